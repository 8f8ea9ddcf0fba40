//! Identifiers that are legal, distinct, and clash with nothing of the language or its library.

use super::Language;
use std::collections::HashSet;

/// With those of C++ and later standards, since the code may be included there, and the common macros.
const C_KEYWORDS: &str = "alignas alignof and and_eq asm assert auto bitand bitor bool break case catch char class \
    compl complex concept const const_cast consteval constexpr constinit continue decltype default delete do double \
    dynamic_cast else enum errno explicit export extern false float for friend goto i386 if imaginary inline int \
    linux long main mutable namespace new noexcept noreturn not not_eq nullptr offsetof operator or or_eq private \
    protected public register reinterpret_cast requires restrict return short signed sizeof static static_assert \
    static_cast stderr stdin stdout struct switch template this thread_local throw true try typedef typeid typename \
    typeof typeof_unqual union unix unsigned using virtual void volatile while xor xor_eq BUFSIZ CHAR_BIT EDOM EOF \
    ERANGE HUGE_VAL I INFINITY M_E M_LN10 M_LN2 M_PI M_PI_2 M_PI_4 M_SQRT2 NAN NULL";

/// Each is taken with the suffixes `f` and `l` too.
const C_MATHS: &str = "acos acosh asin asinh atan atan2 atanh cabs cacos cacosh carg casin casinh catan catanh cbrt \
    ccos ccosh ceil cexp cimag clog clog10 conj copysign cos cosh cpow cproj creal csin csinh csqrt ctan ctanh drem \
    erf erfc exp exp10 exp2 expm1 fabs fdim finite floor fma fmax fmin fmod frexp gamma hypot ilogb isinf isnan j0 j1 \
    jn ldexp lgamma llrint llround log log10 log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward pow \
    pow10 remainder remquo rint round roundeven scalb scalbln scalbn signbit significand sin sincos sinh sqrt tan \
    tanh tgamma trunc y0 y1 yn";

const C_LIBRARY: &str = "abort abs aligned_alloc alloca asctime atexit atof atoi atol atoll bcmp bcopy bsearch bzero \
    calloc clearerr clock close ctime difftime div execl execle execlp execv execve execvp exit fclose feclearexcept \
    fegetenv fegetexceptflag fegetround feholdexcept feof feraiseexcept ferror fesetenv fesetexceptflag fesetround \
    fetestexcept feupdateenv fflush ffs ffsl ffsll fgetc fgetpos fgets fopen fork fpclassify fprintf fputc fputs \
    fread free freopen fscanf fseek fsetpos ftell fwrite getc getchar getenv gets gettext gmtime imaxabs imaxdiv \
    index isalnum isalpha isascii isblank iscntrl isdigit isfinite isgraph isgreater isgreaterequal isless \
    islessequal islessgreater islower isnormal isprint ispunct isspace isunordered isupper iswalnum iswalpha iswblank \
    iswcntrl iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper iswxdigit isxdigit labs ldiv llabs lldiv \
    localtime longjmp malloc memchr memcmp memcpy memmove mempcpy memset mktime open perror printf putc putchar puts \
    qsort raise rand random read realloc remove rename rewind rindex scanf select setbuf setjmp setlocale setvbuf \
    signal sleep snprintf sprintf srand sscanf stpcpy stpncpy strcasecmp strcat strchr strcmp strcoll strcpy strcspn \
    strdup strerror strftime strlen strncasecmp strncat strncmp strncpy strndup strnlen strpbrk strrchr strspn strstr \
    strtod strtof strtok strtol strtold strtoll strtoul strtoull strxfrm system time tmpfile tmpnam toascii tolower \
    toupper towlower towupper ungetc vfprintf vfscanf vprintf vscanf vsnprintf vsprintf vsscanf write FILE";

const RUST_KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern \
    false final fn for gen if impl in let loop macro main match mod move mut override priv pub ref return self Self \
    static struct super trait true try type typeof unsafe unsized use virtual where while yield None Some Ok Err";

const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma \
    sigma tau upsilon phi chi psi omega";

fn is_among(words: &str, name: &str) -> bool {
    words.split(' ').any(|word| word == name)
}

pub struct Names {
    pub language: Language,
    globals: HashSet<String>,
    locals: HashSet<String>,
    /// Every local name so far, which a later global must avoid.
    ever_local: HashSet<String>,
}

impl Names {
    pub fn new(language: Language) -> Names {
        Names { language, globals: HashSet::new(), locals: HashSet::new(), ever_local: HashSet::new() }
    }

    pub fn global(&mut self, wanted: &str) -> String {
        let name = self.free(wanted, true, &self.ever_local);
        self.globals.insert(name.clone());
        name
    }

    pub fn local(&mut self, wanted: &str) -> String {
        let name = self.free(wanted, false, &self.locals);
        self.locals.insert(name.clone());
        self.ever_local.insert(name.clone());
        name
    }

    /// Frees a local name at the end of its scope.
    pub fn release(&mut self, name: &str) {
        self.locals.remove(name);
    }

    fn free(&self, wanted: &str, is_global: bool, locals: &HashSet<String>) -> String {
        let stem = ascii(wanted);
        let mut name = if self.is_reserved(&stem, is_global) { format!("{stem}_") } else { stem.clone() };
        for number in 2.. {
            if !self.globals.contains(&name) && !locals.contains(&name) && !self.is_reserved(&name, is_global) {
                break;
            }
            name = format!("{stem}_{number}");
        }
        name
    }

    fn is_reserved(&self, name: &str, is_global: bool) -> bool {
        if self.language == Language::Rust {
            return is_among(RUST_KEYWORDS, name);
        }
        let starts = ["INT", "UINT", "SIZE_", "PTRDIFF_", "SIG_", "WCHAR_", "WINT_", "RAND_", "LONG_", "CHAR_"];
        let is_limit = starts.iter().any(|start| name.starts_with(start))
            && ["_MIN", "_MAX", "_C", "_WIDTH"].iter().any(|end| name.ends_with(end));
        let is_type = name.ends_with("_t")
            && ["int", "uint", "size", "ptrdiff", "wchar", "float", "double", "time", "clock", "div"]
                .iter()
                .any(|start| name.starts_with(start));
        let is_maths = [Some(name), name.strip_suffix(['f', 'l'])].iter().flatten().any(|stem| is_among(C_MATHS, stem));
        is_among(C_KEYWORDS, name) || is_limit || is_type || is_global && (is_maths || is_among(C_LIBRARY, name))
    }
}

/// Spells out what is not ASCII, and keeps clear of the prefixes of the implementation and of the helpers.
fn ascii(name: &str) -> String {
    let greek = |c: char, first: char| GREEK.split(' ').nth(c as usize - first as usize).unwrap_or_default();
    let spelt: String = (name.chars())
        .map(|c| match c {
            'α'..='ω' => greek(c, 'α').into(),
            'Α'..='Ω' => greek(c, 'Α').to_uppercase(),
            _ if c.is_ascii_alphanumeric() || c == '_' => c.to_string(),
            _ => format!("u{:04x}", c as u32),
        })
        .collect();
    match spelt.starts_with('_') || spelt.to_lowercase().starts_with("vcgen") {
        true => format!("v_{}", spelt.trim_start_matches('_')),
        false => spelt,
    }
}
