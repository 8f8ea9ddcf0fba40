//! The preprocessor's output as plain code and annotations, and the way back from it to the user's own text.

use super::pragmas::Pragmas;
use super::preprocess::{OWN_HEADERS, Output, Preprocessor, header, quoted};
use crate::base::source::{Error, Flaw, Sources, Span, read_file};
use std::collections::HashMap;
use std::ops::Range;

/// Longer lines are matched only at their two ends.
const MOST_PAIRS: usize = 1 << 18;

/// An annotation, with its macros expanded.
#[derive(Clone)]
pub struct Note {
    /// Where it stood in the code.
    pub position: usize,
    pub text: Range<usize>,
    pub is_block: bool,
}

#[derive(Default)]
pub struct Expanded {
    /// The code, with blanks for comments and directives, and after it the annotations.
    pub text: String,
    pub code_end: usize,
    pub notes: Vec<Note>,
    pub pragmas: Pragmas,
    /// Some macro makes a string of its argument, with `#`.
    pub can_quote: bool,
    /// For each line of the text: where it starts, and the file and the line that it came from.
    lines: Vec<(usize, usize, u32)>,
    /// Each file's name, and its index among the sources once it is read.
    files: Vec<(String, Option<u32>)>,
    /// The file that was given, and the names that `#line` gives to parts of it.
    outermost: Vec<usize>,
    aligned: HashMap<usize, Vec<(usize, Span)>>,
}

/// The tokens of a text, without comments.
pub fn tokens(text: &str) -> impl Iterator<Item = Range<usize>> {
    pieces(text).filter(|piece| !text[piece.clone()].starts_with("/*") && !text[piece.clone()].starts_with("//"))
}

pub fn pieces(text: &str) -> impl Iterator<Item = Range<usize>> {
    const OPERATORS: &str = "<==> ==> <<= >>= ... .. -> ++ -- << >> <= >= == != && || ^^ += -= *= /= %= &= |= ^=";
    let (bytes, mut at) = (text.as_bytes(), 0);
    let is_word = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | 128..);
    std::iter::from_fn(move || {
        at += bytes[at..].iter().position(|byte| !byte.is_ascii_whitespace())?;
        let (start, rest) = (at, &text[at..]);
        let next = |at: usize| bytes.get(at).copied().unwrap_or(b'\n');
        match bytes[at] {
            b'/' if next(at + 1) == b'*' => at += rest[2..].find("*/").map_or(rest.len(), |end| end + 4),
            b'/' if next(at + 1) == b'/' => at += rest.find('\n').unwrap_or(rest.len()),
            quote @ (b'"' | b'\'') => {
                at += 1;
                while next(at) != quote && next(at) != b'\n' {
                    at += 1 + usize::from(next(at) == b'\\' && next(at + 1).is_ascii());
                }
                at = bytes.len().min(at + usize::from(next(at) == quote));
            }
            first if first.is_ascii_digit() || first == b'.' && next(at + 1).is_ascii_digit() => {
                let is_sign = |at: usize| {
                    matches!(next(at), b'+' | b'-')
                        && next(at - 1).eq_ignore_ascii_case(if rest.starts_with("0x") { &b'p' } else { &b'e' })
                };
                while is_word(next(at)) || next(at) == b'.' && next(at + 1) != b'.' || at > start && is_sign(at) {
                    at += 1;
                }
            }
            first if is_word(first) || first == b'\\' => {
                at += 1 + bytes[at + 1..].iter().take_while(|byte| is_word(**byte)).count()
            }
            b',' | b';' | b'(' | b')' => at += 1,
            _ => at += OPERATORS.split(' ').find(|it| rest.starts_with(it)).map_or(1, str::len),
        }
        Some(start..at)
    })
}

/// What is inside an annotation's comment. Doxygen's groups and Splint's marks look alike, but are none.
pub fn annotation(comment: &str) -> Option<&str> {
    let inside = comment.strip_prefix("//@").or_else(|| comment.strip_prefix("/*@")?.strip_suffix("*/"))?;
    let is_splint = inside.ends_with('@') && !inside.contains([' ', ';']);
    (!inside.trim_start().starts_with(['{', '}']) && !is_splint && inside.contains(char::is_alphanumeric))
        .then_some(inside)
}

/// The first token of the code that the plain output does not have. A string that `#` made loses its comments here.
fn first_difference(code: &mut String, plain: &str) -> Option<Range<usize>> {
    let lines = plain.lines().filter(|line| !line.trim_start().starts_with('#'));
    let mut others = lines.flat_map(|line| tokens(line).map(|token| &line[token]));
    let (mut last, mut strings) = (0..0, Vec::new());
    for token in tokens(code) {
        match (others.next(), &code[token.clone()]) {
            (Some(other), own) if other == own => {}
            (Some(other), own) if other.len() <= own.len() && [other, own].iter().all(|it| it.starts_with('"')) => {
                strings.push((token.clone(), other.to_string() + &" ".repeat(own.len() - other.len())))
            }
            _ => return Some(token),
        }
        last = token;
    }
    strings.into_iter().for_each(|(token, string)| code.replace_range(token, &string));
    others.next().map(|_| last)
}

/// Made safe from the preprocessor, which would take `0..N` for one number and `\abs` for a macro.
fn protected(annotation: &str) -> String {
    let (mut text, mut done) = (String::new(), 0);
    for character in pieces(annotation).filter(|piece| annotation[piece.start..].starts_with('\'')) {
        text.extend([&protected_outside_quotes(&annotation[done..character.start]), &annotation[character.clone()]]);
        done = character.end;
    }
    text + &protected_outside_quotes(&annotation[done..])
}

fn protected_outside_quotes(annotation: &str) -> String {
    let unicode = [
        ("≤", "<="),
        ("≥", ">="),
        ("≠", "!="),
        ("≡", "=="),
        ("∧", "&&"),
        ("∨", "||"),
        ("¬", "!"),
        ("⇒", "==>"),
        ("⇔", "<==>"),
        ("∀", "\\forall "),
        ("∃", "\\exists "),
        ("ℤ", "integer"),
        ("ℝ", "real"),
        ("−", "-"),
    ];
    let text = unicode.iter().fold(annotation.to_string(), |text, (sign, plain)| text.replace(sign, plain));
    text.replace("\\\n", "\n").replace('@', " ").replace("..", " .. ").replace(['\\', '#'], " __acsl_")
}

impl Expanded {
    pub fn of(output: &Output, preprocessor: &Preprocessor, sources: &mut Sources) -> Result<Expanded, Error> {
        let (mut expanded, mut second_pass) = (Expanded::default(), String::new());
        let hidden = expanded.absorb(&output.full, &mut second_pass);
        expanded.code_end = expanded.text.len();
        for (position, is_definition) in hidden {
            let (_, file, line) = expanded.lines[expanded.line_at(position)];
            let Some(file) = expanded.source(file, sources) else { continue };
            let span = sources.line_span(file, line);
            let rest = &sources.files[file as usize].text[span.start as usize..];
            let length =
                rest.match_indices('\n').find(|(at, _)| !rest[..*at].ends_with('\\')).map_or(rest.len(), |it| it.0);
            let message = match is_definition {
                true if !pieces(&rest[..length]).any(|it| annotation(&rest[it]).is_some()) => continue,
                true => "an annotation inside a macro's definition is not supported",
                false => "a directive after a comment on its line is not supported",
            };
            return Err(sources.error(Flaw::new(span, message)));
        }
        if let Some(token) = first_difference(&mut expanded.text, &output.plain) {
            let flaw =
                Flaw::new(expanded.span(token, sources), "a comment that changes a macro's call is not supported");
            return Err(sources.error(flaw.help("move the comment out of the call")));
        }
        if !expanded.notes.is_empty() {
            let output = preprocessor.text(&second_pass)?.replace("__acsl_", "\\");
            expanded.absorb(&output, &mut String::new());
            let marks: Vec<usize> =
                expanded.text.match_indices(NOTE_MARK).map(|it| it.0).filter(|at| *at >= expanded.code_end).collect();
            if marks.len() != expanded.notes.len() {
                return Err(Error::new("a macro's call in an annotation does not end inside it"));
            }
            let ends = marks.iter().skip(1).copied().chain([expanded.text.len()]);
            for (note, (start, end)) in expanded.notes.iter_mut().zip(marks.iter().zip(ends)) {
                note.text = start + NOTE_MARK.len()..end;
            }
        }
        Ok(expanded)
    }

    /// Appends the code. Returns the places where the source may hold what the output hides, and whether each defines a macro.
    fn absorb(&mut self, output: &str, second_pass: &mut String) -> Vec<(usize, bool)> {
        let (mut file, mut line, mut at, mut depth, mut hidden) = (0, 0, 0, 0, Vec::new());
        let mut numbers: HashMap<String, usize> =
            self.files.iter().enumerate().map(|(at, it)| (it.0.clone(), at)).collect();
        while at < output.len() {
            let rest = &output[at..];
            let mut end = rest.find('\n').unwrap_or(rest.len());
            if let Some((number, name)) = line_mark(&rest[..end]) {
                file = *numbers.entry(name.clone()).or_insert_with(|| {
                    self.files.push((name, None));
                    self.files.len() - 1
                });
                let flags = rest[..end].rsplit('"').next().unwrap_or_default();
                depth += i32::from(flags.starts_with(" 1")) - i32::from(flags.starts_with(" 2"));
                self.outermost.extend((depth == 0 && self.code_end == 0).then_some(file));
                (line, at) = (number, at + end + 1);
                continue;
            }
            let (start, mut code) = (self.text.len(), String::new());
            let directive = rest[..end].trim_start().strip_prefix('#');
            if let Some(directive) = directive {
                if directive.starts_with("pragma") {
                    self.pragmas.read(directive, start);
                }
                if directive.starts_with("define") && !directive.starts_with("define assert(")
                    || directive.starts_with("undef")
                {
                    second_pass.extend([&rest[..end], "\n"]);
                    let unpasted = directive.replace("%:", "#").replace("##", " ");
                    self.can_quote |= tokens(&unpasted).any(|token| &unpasted[token] == "#");
                    hidden.extend(self.is_users(file).then_some((start, true)));
                }
            } else if !rest[..end].contains('/') {
                code += &rest[..end];
            } else {
                for piece in pieces(rest) {
                    if piece.start >= end {
                        break;
                    }
                    let text = &rest[piece.clone()];
                    if text == "#" && code.trim().is_empty() {
                        hidden.push((start + code.len(), false));
                    }
                    code.extend(std::iter::repeat_n(' ', piece.start - code.len()));
                    if !text.starts_with("/*") && !text.starts_with("//") {
                        code += text;
                        continue;
                    }
                    if let Some(inside) = annotation(text) {
                        let own_line = line as usize + code.matches('\n').count();
                        *second_pass += &format!(
                            "#line {own_line} {}\n{NOTE_MARK} {}\n",
                            quoted(&self.files[file].0),
                            protected(inside)
                        );
                        self.notes.push(Note {
                            position: start + piece.start,
                            text: 0..0,
                            is_block: text.starts_with("/*"),
                        });
                    }
                    code.extend(text.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
                    end = rest[piece.end..].find('\n').map_or(rest.len(), |more| piece.end + more);
                }
            }
            for part in code.split('\n') {
                self.lines.push((self.text.len(), file, line));
                self.text.extend([part, "\n"]);
                line += 1;
            }
            at += end + 1;
        }
        hidden
    }

    fn line_at(&self, offset: usize) -> usize {
        self.lines.partition_point(|line| line.0 <= offset).saturating_sub(1)
    }

    pub fn is_outside_headers(&self, offset: usize) -> bool {
        self.outermost.contains(&self.lines[self.line_at(offset)].1)
    }

    pub fn file_name(&self, offset: usize) -> &str {
        &self.files[self.lines[self.line_at(offset)].1].0
    }

    /// The user's files that the code came from.
    pub fn own_sources(&mut self, sources: &mut Sources) -> Vec<u32> {
        let own: Vec<usize> = (0..self.files.len()).filter(|at| self.is_users(*at)).collect();
        own.into_iter().filter_map(|file| self.source(file, sources)).collect()
    }

    fn is_users(&self, file: usize) -> bool {
        !self.files[file].0.starts_with('<')
    }

    fn source(&mut self, file: usize, sources: &mut Sources) -> Option<u32> {
        let (name, index) = &mut self.files[file];
        if index.is_none() {
            let known = sources.files.iter().rposition(|source| source.path.as_os_str() == name.as_str());
            let own = name.strip_prefix(OWN_HEADERS).and_then(|name| header(&name[1..])).map(String::from);
            let read = || std::path::Path::new(name).is_file().then(|| read_file(name.as_ref()).ok())?;
            *index = known
                .map(|at| at as u32)
                .or_else(|| Some(sources.add(name.as_str().into(), &own.or_else(read).unwrap_or_default())));
        }
        *index
    }

    /// The user's text that these tokens came from. What a macro made stands at its call.
    pub fn span(&mut self, range: Range<usize>, sources: &mut Sources) -> Span {
        let last = range.start + self.text[range.clone()].trim_end().len().saturating_sub(1);
        let first = last.min(range.end - self.text[range].trim_start().len());
        let [first, last] = [first, last].map(|offset| {
            let line = self.line_at(offset);
            if !self.aligned.contains_key(&line) {
                let aligned = self.align(line, sources);
                self.aligned.insert(line, aligned);
            }
            let tokens = &self.aligned[&line];
            tokens[tokens.partition_point(|token| token.0 <= offset).saturating_sub(1)].1
        });
        if first.file != last.file || last.end < first.end { first } else { balanced(first.to(last), sources) }
    }

    fn align(&mut self, line: usize, sources: &mut Sources) -> Vec<(usize, Span)> {
        let (start, file, number) = self.lines[line];
        let file = self.source(file, sources).unwrap_or(0);
        let whole = sources.line_span(file, number);
        let (written, made) =
            (sources.text(whole), &self.text[start..self.lines.get(line + 1).map_or(self.text.len(), |it| it.0)]);
        let from = if start < self.code_end {
            0
        } else {
            ["/*@", "//@"].iter().find_map(|it| written.find(it)).map_or(0, |at| at + 3)
        };
        let to = written.rfind("*/").filter(|at| start >= self.code_end && *at >= from && !written.contains("//@"));
        let old: Vec<_> =
            tokens(&written[from..to.unwrap_or(written.len())]).map(|it| it.start + from..it.end + from).collect();
        let new: Vec<_> = tokens(made).collect();
        let matches = common(
            &old.iter().map(|it| &written[it.clone()]).collect::<Vec<_>>(),
            &new.iter().map(|it| &made[it.clone()]).collect::<Vec<_>>(),
        );
        let span = |tokens: &[Range<usize>]| {
            let ends = tokens.first().zip(tokens.last());
            ends.map_or(whole, |(first, last)| Span {
                file,
                start: whole.start + first.start as u32,
                end: whole.start + last.end as u32,
            })
        };
        let place = |at: usize| {
            let next = matches.partition_point(|pair| pair.1 < at);
            let (after, before) =
                (next.checked_sub(1).map_or(0, |it| matches[it].0 + 1), matches.get(next).map_or(old.len(), |it| it.0));
            match matches.get(next) {
                Some((own, same)) if *same == at => span(&old[*own..=*own]),
                _ if after < before => span(&old[after..before]),
                _ => span(&old[after.saturating_sub(1)..after.max(old.len().min(1))]),
            }
        };
        std::iter::once((start, span(&old)))
            .chain(new.iter().enumerate().map(|(at, token)| (start + token.start, place(at))))
            .collect()
    }
}

const NOTE_MARK: &str = "__vcgen_note";

/// The parser leaves the brackets around a first or a last operand out of an expression.
fn balanced(mut span: Span, sources: &Sources) -> Span {
    let (text, mut depth, mut least) = (&sources.file(span).text, 0i32, 0);
    for byte in sources.text(span).bytes().take(1_000) {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        least = least.min(depth);
    }
    for _ in least..0 {
        span.start =
            text[..span.start as usize].trim_end().strip_suffix('(').map_or(span.start, |rest| rest.len() as u32);
    }
    for _ in least..depth {
        span.end = text[span.end as usize..]
            .trim_start()
            .strip_prefix(')')
            .map_or(span.end, |rest| (text.len() - rest.len()) as u32);
    }
    span
}

fn line_mark(line: &str) -> Option<(u32, String)> {
    let (number, rest) = line.strip_prefix("# ")?.split_once(" \"")?;
    let name =
        rest[..rest.rfind('"')?].replace("\\\\", "\0").replace("\\\"", "\"").replace("\\n", "\n").replace('\0', "\\");
    Some((number.parse().ok()?, name))
}

/// The positions of a longest common subsequence, apart from brackets and commas.
fn common(old: &[&str], new: &[&str]) -> Vec<(usize, usize)> {
    let front = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let back = old[front..].iter().rev().zip(new[front..].iter().rev()).take_while(|(a, b)| a == b).count();
    let (rows, columns) = (old.len() - front - back, new.len() - front - back);
    let mut pairs: Vec<_> = (0..front).map(|at| (at, at)).collect();
    if rows * columns <= MOST_PAIRS {
        let mut best = vec![vec![0u32; columns + 1]; rows + 1];
        let gain = |i: usize, j: usize| {
            u32::from(old[front + i] == new[front + j] && !matches!(old[front + i], "(" | ")" | ","))
        };
        for (i, j) in (0..rows).rev().flat_map(|i| (0..columns).rev().map(move |j| (i, j))) {
            best[i][j] = (best[i + 1][j + 1] + gain(i, j)).max(best[i + 1][j]).max(best[i][j + 1]);
        }
        let (mut i, mut j) = (0, 0);
        while i < rows && j < columns {
            if gain(i, j) > 0 {
                pairs.push((front + i, front + j));
                (i, j) = (i + 1, j + 1);
            } else if best[i + 1][j] >= best[i][j + 1] {
                i += 1;
            } else {
                j += 1;
            }
        }
    }
    pairs.extend((0..back).map(|at| (front + rows + at, front + columns + at)));
    pairs
}
