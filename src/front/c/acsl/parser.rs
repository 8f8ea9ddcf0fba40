//! The syntax of ACSL.

use crate::base::limits::C_NESTING;
use std::ops::Range;

/// An operator with its operands. A name or a literal is its own `op`, and has none.
#[derive(Clone)]
pub struct Term {
    pub op: String,
    pub parts: Vec<Term>,
    pub range: Range<usize>,
}

#[derive(Clone)]
pub struct Clause {
    pub word: &'static str,
    /// Empty outside any.
    pub behaviour: String,
    pub terms: Vec<Term>,
    pub range: Range<usize>,
}

pub struct Contract {
    pub clauses: Vec<Clause>,
    pub range: Range<usize>,
}

pub struct Definition {
    pub name: String,
    /// Each is a name whose one part is its type.
    pub parameters: Vec<Term>,
    /// A predicate has none.
    pub result: Option<Term>,
    pub body: Term,
    pub range: Range<usize>,
}

pub enum Item {
    Clause(Clause),
    Definition(Definition),
    Lemma(String, Term),
    Ghost(Range<usize>),
}

type Parsed<T> = Result<T, (Range<usize>, String)>;

/// From the loosest. Comparisons chain, and `==>` groups to the right.
const LEVELS: [&[&str]; 12] = [
    &["<==>"],
    &["==>"],
    &["||"],
    &["^^"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &RELATIONS,
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];
/// In the order of `Relation`.
pub const RELATIONS: [&str; 6] = ["==", "!=", "<", "<=", ">", ">="];
const CLAUSES: [&str; 9] =
    ["requires", "ensures", "assigns", "assumes", "assert", "check", "loop invariant", "loop variant", "loop assigns"];
const TYPE_WORDS: &str =
    "integer real boolean void char short int long float double signed unsigned _Bool const volatile struct enum";
const MOST_TOKENS: usize = 20_000;

impl Contract {
    pub fn has_ensures(&self) -> bool {
        self.clauses.iter().any(|clause| clause.word == "ensures")
    }
}

pub struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Range<usize>>,
    /// Where each comment ends.
    ends: Vec<usize>,
    is_type_name: &'a dyn Fn(&str) -> bool,
    at: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(
        text: &'a str,
        tokens: Vec<Range<usize>>,
        ends: Vec<usize>,
        is_type_name: &'a dyn Fn(&str) -> bool,
    ) -> Parser<'a> {
        Parser { text, tokens, ends, is_type_name, at: 0, depth: 0 }
    }

    fn peek(&self, ahead: usize) -> &'a str {
        self.tokens.get(self.at + ahead).map_or("", |token| &self.text[token.clone()])
    }

    fn eat(&mut self, word: &str) -> bool {
        let is_next = self.peek(0) == word;
        self.at += usize::from(is_next);
        is_next
    }

    fn fail<T>(&self, wanted: &str) -> Parsed<T> {
        let found = if self.peek(0).is_empty() {
            "its end".into()
        } else {
            format!("`{}`", self.peek(0).chars().take(40).collect::<String>())
        };
        let token = self.tokens.get(self.at).or(self.tokens.last()).cloned().unwrap_or_default();
        Err((token, format!("this annotation is not understood: expected {wanted}, but found {found}")))
    }

    fn expect(&mut self, word: &str) -> Parsed<()> {
        if self.eat(word) { Ok(()) } else { self.fail(&format!("`{word}`")) }
    }

    fn since(&self, start: usize) -> Range<usize> {
        self.tokens[start].start..self.tokens[self.at - 1].end
    }

    fn node(&self, op: &str, parts: Vec<Term>, start: usize) -> Term {
        Term { op: op.into(), parts, range: self.since(start) }
    }

    fn is_name(&self, ahead: usize) -> bool {
        self.peek(ahead).starts_with(|c: char| c.is_alphabetic() || c == '_')
    }

    fn name(&mut self) -> Parsed<Term> {
        if !self.is_name(0) {
            return self.fail("a name");
        }
        self.at += 1;
        Ok(self.node(&self.text[self.tokens[self.at - 1].clone()], Vec::new(), self.at - 1))
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub fn items(&mut self) -> Parsed<Vec<Item>> {
        let (mut items, mut behaviour) = (Vec::new(), String::new());
        if self.tokens.len() > MOST_TOKENS {
            return Err((self.tokens[0].clone(), format!("this annotation is past the limit of {MOST_TOKENS} tokens")));
        }
        while self.at < self.tokens.len() {
            let (start, first, both) = (self.at, self.peek(0), format!("{} {}", self.peek(0), self.peek(1)));
            let word = CLAUSES.into_iter().chain(["complete", "disjoint"]).find(|word| *word == first || *word == both);
            self.at += if word.is_some_and(|word| word.contains(' ')) { 2 } else { 1 };
            items.push(match (word, first) {
                (Some(word), _) => {
                    let terms = self.clause_terms(word)?;
                    if !CLAUSES.contains(&word) {
                        behaviour.clear();
                    }
                    Item::Clause(Clause { word, behaviour: behaviour.clone(), terms, range: self.since(start) })
                }
                (_, "behavior") => {
                    if items.iter().any(|it| matches!(it, Item::Clause(it) if it.behaviour == self.peek(0))) {
                        return self.fail("a name that no other behavior has");
                    }
                    behaviour = self.name()?.op;
                    self.expect(":")?;
                    items.push(Item::Clause(Clause {
                        word: "behavior",
                        behaviour: behaviour.clone(),
                        terms: Vec::new(),
                        range: self.since(start),
                    }));
                    continue;
                }
                // Every function is checked to end.
                (_, "terminates") => {
                    self.expect("\\true").and_then(|()| self.expect(";"))?;
                    continue;
                }
                (_, "ghost") => {
                    let end =
                        self.ends.iter().copied().find(|end| *end >= self.tokens[start].end).unwrap_or(self.text.len());
                    self.at = self.tokens.partition_point(|token| token.end <= end);
                    items.push(Item::Ghost(self.tokens[start].end..self.tokens[self.at - 1].end));
                    continue;
                }
                (_, "lemma") => {
                    let name = self.name()?.op;
                    self.label().and_then(|()| self.expect(":"))?;
                    Item::Lemma(name, self.term()?)
                }
                (_, "predicate" | "logic") => Item::Definition(self.definition(first == "logic")?),
                _ => {
                    self.at = start;
                    return self.fail("a clause such as `requires`");
                }
            });
            self.expect(";")?;
        }
        Ok(items)
    }

    fn clause_terms(&mut self, word: &str) -> Parsed<Vec<Term>> {
        while self.is_name(0) && self.peek(1) == ":" {
            self.at += 2;
        }
        match word {
            "complete" | "disjoint" => self
                .expect("behaviors")
                .and_then(|()| if self.peek(0) == ";" { Ok(Vec::new()) } else { self.list(Self::name) }),
            "assigns" | "loop assigns" if self.eat("\\nothing") => Ok(Vec::new()),
            "assigns" | "loop assigns" => self.list(Self::term),
            _ => Ok(vec![self.term()?]),
        }
    }

    /// One label, as in `p{L}`, is the state at hand.
    fn label(&mut self) -> Parsed<()> {
        if self.eat("{") { self.name().and_then(|_| self.expect("}")) } else { Ok(()) }
    }

    fn definition(&mut self, has_result: bool) -> Parsed<Definition> {
        let (result, name) = (has_result.then(|| self.type_name()).transpose()?, self.name()?);
        self.label()?;
        let mut parameters = Vec::new();
        if self.eat("(") {
            parameters = self.binders()?;
            self.expect(")")?;
        }
        self.expect("=")?;
        Ok(Definition { name: name.op, parameters, result, body: self.term()?, range: name.range })
    }

    fn is_type(&self, ahead: usize) -> bool {
        TYPE_WORDS.split(' ').any(|word| word == self.peek(ahead)) || (self.is_type_name)(self.peek(ahead))
    }

    fn type_name(&mut self) -> Parsed<Term> {
        let start = self.at;
        while self.is_type(0) || self.at > start && self.peek(0) == "*" {
            self.at += 1 + usize::from(matches!(self.peek(0), "struct" | "enum") && self.is_name(1));
        }
        if self.at == start { self.fail("a type") } else { Ok(self.node("type", Vec::new(), start)) }
    }

    fn binders(&mut self) -> Parsed<Vec<Term>> {
        let mut last: Option<Term> = None;
        self.list(|this| {
            let ty = match last.take().filter(|_| !this.is_type(0)) {
                Some(ty) => ty,
                None => this.type_name()?,
            };
            last = Some(ty.clone());
            let name = this.name()?;
            if this.eat("[") {
                this.expect("]")?;
            }
            Ok(Term { parts: vec![ty], ..name })
        })
    }

    fn term(&mut self) -> Parsed<Term> {
        self.nested(|this| {
            let (start, first) = (this.at, this.level(0)?);
            if this.eat("..") {
                return this.level(0).map(|last| this.node("..", vec![first, last], start));
            } else if !this.eat("?") {
                return Ok(first);
            }
            let then = this.term()?;
            let otherwise = this.expect(":").and_then(|()| this.term())?;
            Ok(this.node("?:", vec![first, then, otherwise], start))
        })
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<Term>) -> Parsed<Term> {
        self.depth += 1;
        let term = if self.depth > C_NESTING {
            self.fail(&format!("no more than the limit of {C_NESTING} levels"))
        } else {
            parse(self)
        };
        self.depth -= 1;
        term
    }

    fn level(&mut self, level: usize) -> Parsed<Term> {
        let Some(operators) = LEVELS.get(level) else { return self.prefixed() };
        let (start, mut left) = (self.at, self.level(level + 1)?);
        let mut is_chain = false;
        while let Some(op) = operators.iter().find(|op| **op == self.peek(0)) {
            self.at += 1;
            let right = if *op == "==>" { self.nested(|this| this.level(level))? } else { self.level(level + 1)? };
            left = match left.parts.last().filter(|_| is_chain) {
                Some(last) => {
                    let middle = if left.op == "&&" { last.parts[1].clone() } else { last.clone() };
                    let link = Term {
                        op: op.to_string(),
                        range: middle.range.start..right.range.end,
                        parts: vec![middle, right],
                    };
                    self.node("&&", vec![left, link], start)
                }
                None => self.node(op, vec![left, right], start),
            };
            is_chain = RELATIONS.contains(op);
        }
        Ok(left)
    }

    fn prefixed(&mut self) -> Parsed<Term> {
        let (start, word) = (self.at, self.peek(0));
        let parts = match word {
            "-" | "+" | "!" | "~" | "*" | "&" => {
                self.at += 1;
                vec![self.nested(Self::prefixed)?]
            }
            "(" if self.is_type(1) => {
                self.at += 1;
                let ty = self.type_name()?;
                self.expect(")")?;
                return self.nested(Self::prefixed).map(|value| self.node("(type)", vec![ty, value], start));
            }
            "\\forall" | "\\exists" | "\\lambda" | "\\let" => {
                self.at += 1;
                let mut parts = match word {
                    "\\let" => vec![self.name()?, self.expect("=").and_then(|()| self.term())?],
                    _ => self.binders()?,
                };
                parts.push(self.expect(";").and_then(|()| self.term())?);
                parts
            }
            _ => return self.postfixed(),
        };
        Ok(self.node(word, parts, start))
    }

    fn postfixed(&mut self) -> Parsed<Term> {
        let (start, word) = (self.at, self.peek(0));
        let is_fraction = word.starts_with('.') && !word.ends_with('.');
        if !is_fraction && !word.starts_with(|c: char| c.is_alphanumeric() || "_\\'(?".contains(c)) {
            return self.fail("a term");
        }
        self.at += 1;
        let mut term = match word {
            "(" => self.term().and_then(|inner| self.expect(")").map(|()| inner))?,
            _ if self.eat("(") => {
                let mut parts = vec![self.node(word, Vec::new(), start)];
                parts.extend(self.list(Self::term)?);
                self.expect(")").map(|()| self.node("()", parts, start))?
            }
            _ => self.node(word, Vec::new(), start),
        };
        while let op @ ("[" | "." | "->") = self.peek(0) {
            self.at += 1;
            let inner =
                if op == "[" { self.term().and_then(|index| self.expect("]").map(|()| index))? } else { self.name()? };
            term = self.node(op, vec![term, inner], start);
        }
        Ok(term)
    }
}
