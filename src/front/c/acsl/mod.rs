//! Annotations in ACSL: where they stand, and what each clause becomes.

mod frames;
mod parser;
mod quantifiers;
mod terms;

pub use parser::{Clause, Contract, Definition, Term};

use super::body::root;
use super::expanded::{Note, tokens};
use super::memory::Lvalue;
use super::pointers::{either, implies};
use super::types::{Signature, unsupported};
use super::values::Value;
use super::{Name, Read, Reader};
use crate::base::source::Flaw;
use crate::program::typed::*;
use lang_c::ast::ExternalDeclaration;
use parser::{Item, Parser};
use std::rc::Rc;

/// A `predicate` or `logic` function. One that is recursive becomes a function of the core.
#[derive(Clone)]
pub struct Logic {
    definition: Rc<Definition>,
    function: Option<FunctionId>,
}

impl Reader<'_> {
    /// The items of the annotations that stand just before this position.
    fn items_before(&mut self, position: usize) -> Read<Vec<Item>> {
        let (notes, text) = (&self.expanded.notes, &self.expanded.text);
        let last = notes.partition_point(|note| note.position <= position);
        let first = notes[..last].partition_point(|note| note.position < text[..position].trim_end().len());
        if first == last || self.body.is_ghost {
            return Ok(Vec::new());
        }
        self.body.frame.used_notes.extend(notes[first..last].iter().map(|note| note.position));
        let words = |note: &Note| {
            tokens(&text[note.text.clone()])
                .map(|it| note.text.start + it.start..note.text.start + it.end)
                .collect::<Vec<_>>()
        };
        let (all, ends): (Vec<_>, Vec<_>) = (
            notes[first..last].iter().flat_map(words).collect(),
            notes[first..last].iter().map(|it| it.text.end).collect(),
        );
        let has_block = notes[first..last].iter().any(|note| note.is_block);
        let has_behaviour = |note: &&Note| has_block && words(note).into_iter().any(|word| &text[word] == "behavior");
        if let Some(note) = notes[first..last - 1].iter().find(has_behaviour).cloned() {
            return Err(unsupported(self.place(note.text), "a second annotation after one with a `behavior`"));
        }
        let parsed = Parser::new(text, all, ends, &|name| self.is_type_name(name)).items();
        parsed.map_err(|(range, message)| {
            Flaw::new(self.place(range), message).help("docs/c.md lists the annotations that are understood")
        })
    }

    /// Takes in the definitions before a declaration. Returns the contract among them.
    pub(super) fn global_notes(
        &mut self,
        position: usize,
        lemmas: &mut Vec<(String, Term)>,
    ) -> Option<Read<Rc<Contract>>> {
        let mut clauses = Vec::new();
        for item in match self.items_before(position) {
            Ok(items) => items,
            Err(flaw) => return Some(Err(flaw)),
        } {
            match item {
                Item::Clause(clause) => clauses.push(clause),
                Item::Lemma(name, claim) => lemmas.push((name, claim)),
                Item::Definition(definition) => {
                    let (name, span) = (definition.name.clone(), self.place(definition.range.clone()));
                    if self
                        .logic
                        .insert(name.clone(), Logic { definition: definition.into(), function: None })
                        .is_some()
                    {
                        self.module
                            .refusals
                            .push((String::new(), unsupported(span, &format!("a second definition of `{name}`"))));
                    }
                }
                Item::Ghost(range) => {
                    for mut chunk in super::chunks::split(&self.expanded.text[range.clone()]) {
                        (chunk.range, chunk.bulk) =
                            (range.start + chunk.range.start..range.start + chunk.range.end, Vec::new());
                        if let Err(flaw) = self.parse(chunk.range.clone(), &[], ["", ""]) {
                            let flaw = flaw.help("give ghost declarations a comment of their own");
                            self.module.refusals.push((String::new(), flaw));
                            break;
                        }
                        // In a scope of their own, the names that it declares can be told from the others.
                        let (first, outer) = (self.globals.len(), self.body.frame.scopes.len());
                        self.body.frame.scopes.push(Default::default());
                        let is_function = chunk.is_function || self.top_level(&chunk).is_some();
                        let declared: Vec<_> = self.body.frame.scopes.drain(outer..).flatten().collect();
                        let hides = |(name, meaning): &(String, Name)| match (self.names.get(name), meaning) {
                            (Some(Name::Type(old)), Name::Type(new)) if name.starts_with("struct ") => {
                                !old.form.is_like(&new.form)
                            }
                            (old, _) => old.is_some(),
                        };
                        if is_function || declared.iter().any(hides) {
                            let flaw = Flaw::new(
                                self.place(chunk.range),
                                "ghost code may not hide a name or declare a function",
                            );
                            self.module.refusals.push((String::new(), flaw));
                            continue;
                        }
                        self.names.extend(declared);
                        self.ghosts.extend(first..self.globals.len());
                    }
                }
            }
        }
        Some(Ok(Rc::new(Contract { range: clauses.first()?.range.clone(), clauses })))
    }

    /// Translates the assertions and ghost code before a statement. Returns the clauses of a loop.
    pub(super) fn statement_notes(&mut self, position: usize) -> Read<Vec<Clause>> {
        let mut of_loop = Vec::new();
        for item in self.items_before(position)? {
            match item {
                Item::Clause(clause) if clause.word.starts_with("loop") => of_loop.push(clause),
                Item::Clause(Clause { word: "assert" | "check", terms, range, .. }) => {
                    let (claim, span) = (self.claim(&terms[0])?, self.place(range));
                    self.annotating(|this| {
                        this.emit(StmtKind::Assert(claim), span);
                        Ok(())
                    })?;
                }
                Item::Ghost(range) => self.ghost_code(range)?,
                Item::Clause(Clause { range, .. })
                | Item::Lemma(_, Term { range, .. })
                | Item::Definition(Definition { range, .. }) => {
                    return Err(unsupported(self.place(range), "this annotation inside a function"));
                }
            }
        }
        Ok(of_loop)
    }

    pub(super) fn plain_notes(&mut self, position: usize) -> Read<()> {
        let clauses = self.statement_notes(position)?;
        clauses.first().map_or(Ok(()), |clause| {
            Err(Flaw::new(self.place(clause.range.clone()), "no loop follows this annotation"))
        })
    }

    fn ghost_code(&mut self, range: std::ops::Range<usize>) -> Read<()> {
        let (span, parsed) = (self.place(range.clone()), self.parse(range, &[], ["void f(void) {", "}"])?);
        let Some(ExternalDeclaration::FunctionDefinition(code)) = parsed.declaration() else {
            return Err(unsupported(span, "this ghost code"));
        };
        let (shift, first) = (std::mem::replace(&mut self.shift, parsed.shift), self.module.variables.len());
        self.body.is_ghost = true;
        self.body.frame.scopes.push(Default::default());
        let (statements, ()) = self.collected(|this| this.contents_of(&code.node.statement))?;
        let declared = self.body.frame.scopes.pop().unwrap_or_default();
        (self.shift, self.body.is_ghost) = (shift, false);
        self.body.ghosts.extend(
            (first..self.module.variables.len())
                .map(VarId)
                .filter(|id| !self.body.extents.first_values.contains_key(id)),
        );
        self.body
            .ghosts
            .extend(self.ghosts.iter().filter_map(|id| Some(root(&self.body.globals.get(id)?.spots[0].1.place))));
        if declared.keys().any(|name| self.find(name).is_some())
            || Stmt::escapes(&statements)
            || Stmt::assigned(&statements).iter().any(|id| !self.body.ghosts.contains(id))
        {
            return Err(Flaw::new(
                span,
                "ghost code may change only ghost variables, and may not hide a name or leave a block",
            ));
        }
        declared.into_iter().for_each(|(name, meaning)| self.bind(name, meaning));
        self.body.out.extend(statements);
        Ok(())
    }

    pub(super) fn annotating<T>(&mut self, translate: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        let outer = (std::mem::replace(&mut self.body.is_annotation, true), self.body.effects.len());
        let result = translate(self);
        self.body.is_annotation = outer.0;
        self.body.effects.truncate(outer.1);
        result
    }

    pub(super) fn with_names<T>(
        &mut self,
        names: impl IntoIterator<Item = (String, Value)>,
        translate: impl FnOnce(&mut Self) -> Read<T>,
    ) -> Read<T> {
        self.body.frame.scopes.push(names.into_iter().map(|(name, value)| (name, Name::Value(value))).collect());
        let result = translate(self);
        self.body.frame.scopes.pop();
        result
    }

    fn at_entry<T>(&mut self, is_at_entry: bool, translate: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        self.at_label([is_at_entry, false], translate)
    }

    fn at_label<T>(&mut self, label: [bool; 2], translate: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        let outer = [self.body.is_at_entry, self.body.is_at_loop_entry];
        [self.body.is_at_entry, self.body.is_at_loop_entry] = label;
        let result = translate(self);
        [self.body.is_at_entry, self.body.is_at_loop_entry] = outer;
        result
    }

    /// Calls `each` on every contract of a function, with the names that it gives the parameters.
    fn contracts(
        &mut self,
        id: usize,
        formals: &[Lvalue],
        mut each: impl FnMut(&mut Self, &Contract) -> Read<()>,
    ) -> Read<()> {
        let scopes = std::mem::take(&mut self.body.frame.scopes);
        for (contract, signature) in self.functions[id].contracts.clone() {
            let Signature { parameters, .. } = &*signature;
            let names = parameters.iter().zip(formals).map(|(it, formal)| (it.0.clone(), Value::Place(formal.clone())));
            self.with_names(names, |this| each(this, &*contract?))?;
        }
        self.body.frame.scopes = scopes;
        Ok(())
    }

    /// That a behaviour applies. Outside any, it is true.
    fn assumptions(&mut self, contract: &Contract, behaviour: &str) -> Read<Expr> {
        let own = contract.clauses.iter().filter(|clause| clause.word == "assumes" && clause.behaviour == behaviour);
        let claims = own.map(|clause| self.claim(&clause.terms[0])).collect::<Read<Vec<_>>>()?;
        Ok(Expr::all(claims, self.place(contract.range.clone())))
    }

    pub(super) fn requires(&mut self, id: usize, formals: &[Lvalue]) -> Read<Vec<Expr>> {
        let mut found = Vec::new();
        if self.is_in_own_requires() {
            self.contracts(id, formals, |this, contract| {
                let mut certain = contract.clauses.iter().filter(|it| it.word == "requires" && it.behaviour.is_empty());
                certain.try_for_each(|clause| this.annotating(|this| this.relate_early(&clause.terms[0])))
            })?;
            // The terms are read again below, with their guards.
            self.body.passed.clear();
        }
        self.contracts(id, formals, |this, contract| {
            for clause in &contract.clauses {
                if clause.word.starts_with("loop")
                    || matches!(clause.word, "assert" | "check")
                    || clause.word == "assumes" && clause.behaviour.is_empty()
                {
                    return Err(Flaw::new(
                        this.place(clause.range.clone()),
                        format!("`{}` cannot stand here", clause.word),
                    ));
                } else if clause.word == "requires" {
                    let applies = this.assumptions(contract, &clause.behaviour)?;
                    this.body.extents.is_certain = clause.behaviour.is_empty();
                    let claim = this.claim(&clause.terms[0])?;
                    this.body.extents.is_certain = false;
                    found.extend(
                        claim.conjuncts().into_iter().map(|part| implies(applies.clone(), part.clone()).at(part.span)),
                    );
                }
            }
            Ok(())
        })?;
        // The order of clauses means nothing in ACSL, but here one that may be undefined needs those that guard it.
        let is_buffer = |whole: &Expr| matches!(self.module.array(whole.ty), Some((_, None)));
        let divides = |it: &Expr| matches!(&it.kind, ExprKind::Binary(BinaryOp::Divide | BinaryOp::Remainder, _, divisor) if divisor.number().is_none());
        found.sort_by_key(|clause| {
            let reads = clause.contains(|it| matches!(&it.kind, ExprKind::Part(whole, _) if is_buffer(whole)));
            let has_condition = clause.contains(|it| divides(it) || matches!(it.kind, ExprKind::Provided(..)));
            (reads && !clause.contains(|it| matches!(it.kind, ExprKind::Length(_))), has_condition)
        });
        Ok(found)
    }

    /// `assigned` has what the body may change.
    pub(super) fn ensures(&mut self, id: usize, formals: &[Lvalue], assigned: &[VarId]) -> Read<Vec<Expr>> {
        let mut found = Vec::new();
        self.body.is_ensures = true;
        self.contracts(id, formals, |this, contract| {
            for (at, clause) in contract.clauses.iter().enumerate() {
                let (span, applies) = (
                    this.place(clause.range.clone()),
                    this.at_entry(true, |this| this.assumptions(contract, &clause.behaviour))?,
                );
                let is_alike = |other: &&Clause| (other.word, &other.behaviour) == (clause.word, &clause.behaviour);
                let claim = match clause.word {
                    "ensures" => this.claim(&clause.terms[0])?,
                    "assigns" if !contract.clauses[..at].iter().any(|it| is_alike(&it)) => {
                        let listed: Vec<&Term> =
                            contract.clauses.iter().filter(is_alike).flat_map(|it| &it.terms).collect();
                        this.function_frame(&listed, assigned, span)?
                    }
                    "complete" | "disjoint" => this.at_entry(true, |this| this.coverage(contract, clause))?.at(span),
                    _ => continue,
                };
                let own = if clause.word == "ensures" { claim.span } else { span };
                found.push(implies(applies, claim).at(own));
            }
            Ok(())
        })?;
        self.body.is_ensures = false;
        Ok(found)
    }

    fn coverage(&mut self, contract: &Contract, clause: &Clause) -> Read<Expr> {
        let mut names: Vec<&str> =
            contract.clauses.iter().map(|it| it.behaviour.as_str()).filter(|it| !it.is_empty()).collect();
        names.dedup();
        if let Some(stranger) = clause.terms.iter().find(|term| !names.contains(&term.op.as_str())) {
            return Err(Flaw::new(self.place(stranger.range.clone()), "there is no such behavior"));
        }
        names.retain(|name| clause.terms.is_empty() || clause.terms.iter().any(|term| term.op == *name));
        let (each, span) = (
            names.into_iter().map(|name| self.assumptions(contract, name)).collect::<Read<Vec<_>>>()?,
            self.place(clause.range.clone()),
        );
        let any = |all: &[Expr]| all.iter().cloned().fold(Expr::truth(false, span), either);
        let is_alone = |at: usize| each[at].clone().and(any(&each[..at])).negation().at(span);
        Ok(if clause.word == "complete" { any(&each) } else { Expr::all((0..each.len()).map(is_alone), span) })
    }

    /// The invariants and the variant.
    pub(super) fn loop_clauses(&mut self, clauses: &[Clause]) -> Read<(Vec<Expr>, Option<Measure>)> {
        let (mut invariants, mut variant) = (Vec::new(), None);
        self.body.loop_entries = Some(Vec::new());
        for clause in clauses {
            let span = self.place(clause.range.clone());
            match clause.word {
                "loop invariant" => invariants.push(self.claim(&clause.terms[0])?),
                "loop variant" if variant.is_some() => return Err(Flaw::new(span, "`loop variant` is given twice")),
                "loop variant" => {
                    variant =
                        Some(Measure::Stated(span, vec![self.annotating(|this| this.quantity(&clause.terms[0]))?.expr]))
                }
                _ => {}
            }
        }
        self.body.out.extend(self.body.loop_entries.take().into_iter().flatten());
        Ok((invariants, variant))
    }
}
