//! Where terms live.
//!
//! A thread works in a private layer over a frozen one. So each proof starts from the same terms, with the same
//! numbers, whichever thread runs it and whatever ran there before.

use super::{Grid, Node, Sort, Symbol, Term};
use crate::base::numeric::Rat;
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::sync::Arc;

struct Entry {
    node: Arc<Node>,
    sort: Sort,
    is_closed: bool,
}

#[derive(Default)]
struct Layer {
    entries: Vec<Entry>,
    known: FxHashMap<Arc<Node>, Term>,
}

/// A frozen set of terms that threads can share.
#[derive(Clone, Default)]
pub struct Arena(Arc<Layer>);

#[derive(Default)]
struct Current {
    frozen: Arena,
    own: Layer,
}

thread_local!(static CURRENT: RefCell<Current> = RefCell::default());

/// Puts the thread's earlier terms back, also after a panic.
struct Restore(Current);

impl Drop for Restore {
    fn drop(&mut self) {
        CURRENT.set(std::mem::take(&mut self.0));
    }
}

impl Arena {
    /// Runs `build` with no terms, and keeps those that it makes.
    pub fn collect<T>(build: impl FnOnce() -> T) -> (Arena, T) {
        Arena::default().enter(|| {
            let result = build();
            (Arena(Arc::new(CURRENT.take().own)), result)
        })
    }

    /// Runs `work` with these terms. Those that it makes are gone afterwards.
    pub fn enter<T>(&self, work: impl FnOnce() -> T) -> T {
        let _restore = Restore(CURRENT.replace(Current { frozen: self.clone(), own: Layer::default() }));
        work()
    }
}

/// A deterministic measure of the work done so far.
pub fn term_count() -> usize {
    CURRENT.with_borrow(|current| current.frozen.0.entries.len() + current.own.entries.len())
}

impl Term {
    fn read<T>(self, read: impl FnOnce(&Entry) -> T) -> T {
        CURRENT.with_borrow(|Current { frozen, own }| {
            let (index, frozen) = (self.0 as usize, &frozen.0.entries);
            read(frozen.get(index).unwrap_or_else(|| &own.entries[index - frozen.len()]))
        })
    }

    pub fn node(self) -> Arc<Node> {
        self.read(|entry| entry.node.clone())
    }

    pub fn sort(self) -> Sort {
        self.read(|entry| entry.sort)
    }

    pub fn is_integer(self) -> bool {
        self.sort() == Sort::Int
    }

    /// Whether it is the step of an abstract format.
    pub fn is_step(self) -> bool {
        self.sort() == Sort::Multiple(self)
    }

    /// Whether it is built from numbers and built-in functions alone.
    pub fn is_closed(self) -> bool {
        self.read(|entry| entry.is_closed)
    }

    /// Whether it belongs to the shared arena, and so outlives the present proof.
    pub fn is_shared(self) -> bool {
        CURRENT.with_borrow(|current| (self.0 as usize) < current.frozen.0.entries.len())
    }

    /// The node must be in normal form already.
    pub(super) fn intern(node: Node) -> Term {
        let find =
            |Current { frozen, own }: &Current| own.known.get(&node).or_else(|| frozen.0.known.get(&node)).copied();
        if let Some(term) = CURRENT.with_borrow(find) {
            return term;
        }
        let term = Term(term_count() as u32);
        let is_opaque =
            matches!(node, Node::Variable { .. }) || matches!(node, Node::Apply(symbol, _) if symbol.sort().is_some());
        let is_closed = !is_opaque && node.operands().into_iter().all(Term::is_closed);
        let entry = Entry { sort: sort_of(&node, term), is_closed, node: Arc::new(node) };
        CURRENT.with_borrow_mut(|current| {
            current.own.known.insert(entry.node.clone(), term);
            current.own.entries.push(entry);
        });
        term
    }

    /// A variable that no other term mentions yet.
    pub fn variable(name: &str, sort: Sort) -> Term {
        Term::intern(Node::Variable { serial: term_count() as u32, name: name.into(), sort: Some(sort) })
    }

    /// The step of an abstract format: 1 over a positive integer.
    pub fn step(name: &str) -> Term {
        Term::intern(Node::Variable { serial: term_count() as u32, name: name.into(), sort: None })
    }
}

fn coarsest(a: Sort, b: Sort) -> Sort {
    match (a, b) {
        (Sort::Int, other) | (other, Sort::Int) => other,
        _ if a == b => a,
        _ => Sort::Real,
    }
}

fn sort_of(node: &Node, itself: Term) -> Sort {
    let whole = |number: &Rat| if number.is_integer() { Sort::Int } else { Sort::Real };
    match node {
        Node::Variable { sort, .. } => sort.unwrap_or(Sort::Multiple(itself)),
        Node::Sum(constant, parts) => parts
            .iter()
            .fold(whole(constant), |sort, (part, times)| coarsest(sort, coarsest(part.sort(), whole(times)))),
        Node::Product(factors) => {
            match factors.iter().filter(|(factor, _)| !factor.is_integer()).collect::<Vec<_>>()[..] {
                [] => Sort::Int,
                [(only, 1)] => only.sort(),
                _ => Sort::Real,
            }
        }
        Node::Abs(operand) | Node::Group(operand) => operand.sort(),
        Node::Choice(_, then, otherwise) => coarsest(then.sort(), otherwise.sort()),
        Node::Round(Grid::Integers(_), ..) | Node::Apply(Symbol::BitAnd, _) => Sort::Int,
        Node::Round(Grid::Multiples(step), ..) => Sort::Multiple(*step),
        Node::Apply(symbol, _) => symbol.sort().unwrap_or(Sort::Real),
        Node::Inverse(_) | Node::Round(..) => Sort::Real,
        Node::Bool(_) | Node::Compare(..) | Node::Not(_) | Node::And(_) | Node::Or(_) | Node::ForAll { .. } => {
            Sort::Bool
        }
    }
}
