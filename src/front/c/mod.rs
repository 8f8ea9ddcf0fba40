//! C with ACSL contracts to the typed core. Promotions, pointers, side effects and calls all end here.

mod acsl;
mod attributes;
mod body;
mod builtins;
mod calls;
mod chunks;
mod commands;
mod comparisons;
mod cursors;
mod declarations;
mod expanded;
mod expressions;
mod functions;
mod initialisers;
mod inputs;
mod literals;
mod loops;
mod memory;
mod options;
mod pointers;
mod pragmas;
mod preprocess;
mod purity;
mod rules;
mod sequencing;
mod slots;
mod statements;
mod statics;
mod targets;
mod top_level;
mod types;
mod unseen;
mod values;

pub use options::{CharSign, DataModel, Options};

use crate::base::source::{Error, Flaw, Span};
use crate::program::typed::{Caution, ConstantId, Expr, Module, ProcedureId};
use chunks::Chunk;
use expanded::{Expanded, tokens};
use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::Path;
use std::rc::Rc;
use types::{CType, Signature, Struct};

type Read<T> = Result<T, Flaw>;

/// The parser recurses on the text's nesting, which is limited.
const STACK_BYTES: usize = 512 << 20;

#[derive(Clone)]
enum Name {
    Type(CType),
    Function(usize),
    Global(usize),
    Value(values::Value),
}

struct Function {
    name: String,
    span: Span,
    signature: Rc<Signature>,
    definition: Option<Read<Chunk>>,
    /// Each with the signature whose names it uses.
    contracts: Vec<(Read<Rc<acsl::Contract>>, Rc<Signature>)>,
    is_static: bool,
    /// Its address is taken, or an attribute makes it an entry.
    has_unseen_callers: bool,
    is_built_in: bool,
    never_returns: bool,
    purity: purity::Purity,
    /// The positions of the parameters that may not be null.
    non_null: Vec<usize>,
    /// What one of its declarations has that is not supported.
    refusal: Option<Flaw>,
    /// A checked function calls it.
    is_reached: bool,
    /// Its own translation, once that is made.
    procedure: Option<Read<ProcedureId>>,
}

struct Global {
    name: String,
    span: Span,
    ty: CType,
    /// The declaration with its initialiser, and its position there.
    definition: Option<(Chunk, usize)>,
    /// That of a constant, once it is read.
    value: Option<Expr>,
}

struct Reader<'a> {
    options: &'a Options,
    module: Module,
    expanded: Expanded,
    /// That of the syntax tree at hand.
    shift: isize,
    names: HashMap<String, Name>,
    structs: Vec<Struct>,
    functions: Vec<Function>,
    globals: Vec<Global>,
    /// The global of each string, and of each `static` in a function, by where it stands in the expanded text.
    statics: HashMap<usize, usize>,
    fixed_pointers: HashMap<ConstantId, Rc<[statics::FixedPointer]>>,
    /// The globals that only annotations declare.
    ghosts: Vec<usize>,
    logic: HashMap<String, acsl::Logic>,
    /// The words of declarations that could not be parsed.
    unreadable: HashMap<String, Flaw>,
    unread: Option<attributes::Unread>,
    last_signature: Option<Rc<Signature>>,
    /// The functions that are being translated.
    active: Vec<usize>,
    body: body::Body,
}

impl Function {
    fn named(name: &str, span: Span, signature: Rc<Signature>) -> Function {
        let (name, contracts) = (name.into(), Vec::new());
        Function {
            name,
            span,
            signature,
            definition: None,
            contracts,
            is_static: false,
            has_unseen_callers: false,
            is_built_in: false,
            never_returns: false,
            purity: purity::Purity::None,
            non_null: Vec::new(),
            refusal: None,
            is_reached: false,
            procedure: None,
        }
    }
}

pub fn is_c(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("c") || extension.eq_ignore_ascii_case("h"))
}

/// Reads the functions that are to be checked, or the one of this name. Those that cannot be read become refusals.
pub fn read(path: &Path, text: &str, options: &Options, only: Option<&str>) -> Result<Module, Error> {
    let mut module = super::elaborate::elaborate(path, "", &[])?;
    module.sources.files.pop();
    module.root = module.sources.add(path.into(), text);
    (module.flags, module.is_c) = (options.words(), true);
    let ((flags, options), preprocessor) = (options.for_file(path)?, preprocess::Preprocessor::new()?);
    if options.compile_commands.is_some() && options.data_model.is_none() {
        let message = "the compile command names no target, so `int`, `long` and pointers are taken to have 32 bits; --data-model says otherwise";
        let span = module.sources.line_span(module.root, 1);
        module.cautions.push(Caution { span, message: message.into(), is_warning: false, owner: None });
    }
    module.has_wide_pointers = options.data_model == Some(DataModel::Lp64);
    let output = preprocessor.file(path, &module.sources.files[module.root as usize].text, &flags, &options)?;
    let mut expanded = Expanded::of(&output, &preprocessor, &mut module.sources)?;
    unseen::refuse(&mut expanded, &options, &mut module.sources)?;
    chunks::blank_hints(&mut expanded.text);
    let (names, structs, functions, globals, logic, unreadable, active, body) = Default::default();
    let mut reader = Reader {
        options: &options,
        module,
        expanded,
        shift: 0,
        names,
        structs,
        functions,
        globals,
        logic,
        unreadable,
        statics: HashMap::new(),
        fixed_pointers: HashMap::new(),
        ghosts: Vec::new(),
        unread: None,
        last_signature: None,
        active,
        body,
    };
    stacker::grow(STACK_BYTES, || reader.file(only));
    let mut module = reader.module;
    super::elaborate::validate(&mut module).map_err(|flaw| module.sources.error(flaw))?;
    Ok(module)
}

impl Reader<'_> {
    fn file(&mut self, only: Option<&str>) {
        let (chunks, mut called) = (chunks::split(&self.expanded.text[..self.expanded.code_end]), HashSet::new());
        let mut lemmas = Vec::new();
        for chunk in &chunks {
            let contract = self.global_notes(chunk.range.start, &mut lemmas);
            let function = self.top_level(chunk);
            match (contract, function, self.last_signature.take()) {
                (Some(contract), Some(id), Some(signature)) => self.functions[id].contracts.push((contract, signature)),
                (Some(contract), ..) => self.misplaced(contract),
                _ => {}
            }
            let is_inside = |note: &&expanded::Note| chunk.range.contains(&note.position) && !chunk.is_function;
            if let Some(note) = self.expanded.notes.iter().find(is_inside).cloned() {
                let flaw = types::unsupported(self.place(note.text), "an annotation inside a declaration");
                self.module.refusals.push((String::new(), flaw));
            }
            self.note_uses(chunk, function, &mut called);
        }
        self.global_notes(self.expanded.code_end, &mut lemmas)
            .into_iter()
            .for_each(|contract| self.misplaced(contract));
        // A `static` function is checked where it is called. The second pass takes those that only seemed to be.
        let count = self.functions.len();
        for (id, is_late) in (0..count).map(|id| (id, false)).chain((0..count).rev().map(|id| (id, true))) {
            let function = &self.functions[id];
            let is_put_off = only.is_none()
                && function.is_static
                && !function.has_unseen_callers
                && function.contracts.is_empty()
                && called.contains(&id);
            if is_put_off != is_late || is_late && function.is_reached {
                continue;
            }
            let is_renamed = |chunk: &Chunk| self.expanded.is_outside_headers(chunk.range.start);
            let is_own = function.span.file == self.module.root || function.definition.iter().flatten().any(is_renamed);
            let is_wanted = only.map_or(is_own || !function.contracts.is_empty(), |name| name == function.name);
            if is_wanted && function.definition.is_some() && !function.is_built_in {
                self.procedure(id)
                    .map(drop)
                    .unwrap_or_else(|flaw| self.module.refusals.push((self.functions[id].name.clone(), flaw)));
            } else if is_wanted
                && !function.is_built_in
                && (only.is_some() || function.span.file == self.module.root && !function.contracts.is_empty())
            {
                self.module.refusals.push((function.name.clone(), self.undefined(id, function.span)));
            }
        }
        for (name, claim) in lemmas.into_iter().filter(|lemma| only.is_none_or(|name| name == lemma.0)) {
            self.lemma(&name, &claim).unwrap_or_else(|flaw| self.module.refusals.push((name, flaw)));
        }
    }

    /// Notes the other functions that a body names, and those whose addresses a first value holds.
    fn note_uses(&mut self, chunk: &Chunk, own: Option<usize>, called: &mut HashSet<usize>) {
        let text = &self.expanded.text[chunk.range.clone()];
        let text = &text[text.find(if chunk.is_function { '{' } else { '=' }).unwrap_or(text.len())..];
        for word in tokens(text).filter(|it| !text.as_bytes()[it.start].is_ascii_digit()) {
            let Some(Name::Function(id)) = self.names.get(&text[word.clone()]) else { continue };
            if !chunk.is_function {
                self.functions[*id].has_unseen_callers = true;
            } else if Some(*id) != own {
                called.insert(*id);
            }
        }
    }

    fn misplaced(&mut self, contract: Read<Rc<acsl::Contract>>) {
        let flaw =
            contract.map(|it| Flaw::new(self.place(it.range.clone()), "this contract stands before no function"));
        self.module.refusals.push((String::new(), flaw.unwrap_or_else(|flaw| flaw)));
    }

    fn undefined(&self, id: usize, span: Span) -> Flaw {
        Flaw::new(span, format!("`{}` has no definition here", self.functions[id].name))
            .help("`#include` the source file that defines it")
    }

    fn find(&self, name: &str) -> Option<Name> {
        self.body.frame.scopes.iter().rev().chain([&self.names]).find_map(|scope| scope.get(name)).cloned()
    }

    fn is_type_name(&self, name: &str) -> bool {
        matches!(
            self.body.frame.scopes.iter().rev().chain([&self.names]).find_map(|scope| scope.get(name)),
            Some(Name::Type(_))
        )
    }

    fn bind(&mut self, name: String, meaning: Name) {
        self.body.frame.scopes.last_mut().unwrap_or(&mut self.names).insert(name, meaning);
    }

    fn place(&mut self, range: Range<usize>) -> Span {
        self.body.call_of_built_in.unwrap_or_else(|| self.expanded.span(range, &mut self.module.sources))
    }

    fn range<T>(&self, node: &lang_c::span::Node<T>) -> Range<usize> {
        let [start, end] = [node.span.start, node.span.end]
            .map(|at| at.saturating_add_signed(self.shift).min(self.expanded.text.len()));
        start..end.max(start)
    }

    fn span<T>(&mut self, node: &lang_c::span::Node<T>) -> Span {
        self.place(self.range(node))
    }
}
