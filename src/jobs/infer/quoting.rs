//! Terms of the logic back to expressions, over the variables at a loop's head.

use super::linear::{Linear, either, exact, magnitude, number, opposite};
use crate::base::limits::with_stack;
use crate::base::numeric::{Rat, Rounding};
use crate::base::source::Span;
use crate::program::typed::{
    Attribute, BinaryOp, ConstantId, Expr, ExprKind, FormatId, Machine, Module, Relation, Type, UnaryOp,
};
use crate::proof::logic::{Evaluator, Grid, Node, Sign, Sort, Symbol, Term, TermMap, subterms};
use crate::proof::vc::{Conditions, Held};
use std::cell::Cell;

/// A term shares its parts and an expression does not, so quoting stops after so many.
const MOST_NODES: usize = 120;

/// The way to the elements of an unknown array: a field's number, or `None` for the next index.
#[derive(Clone)]
struct Elements {
    symbol: Symbol,
    whole: Expr,
    way: Vec<Option<i64>>,
    scale: Rat,
}

#[derive(Clone)]
pub struct Quoter<'a> {
    module: &'a Module,
    conditions: &'a Conditions,
    known: TermMap<Linear>,
    arrays: Vec<Elements>,
    nodes_left: Cell<usize>,
}

fn of_kind(kind: ExprKind, ty: Type) -> Expr {
    Expr { kind, ty, span: Span::default() }
}

pub fn step_of_format(format: FormatId) -> Expr {
    of_kind(ExprKind::Attribute(format, Attribute::Step), Type::Real)
}

impl<'a> Quoter<'a> {
    pub fn new(module: &'a Module, conditions: &'a Conditions) -> Quoter<'a> {
        let known = conditions.formats.iter().map(|(id, format)| (format.step, step_of_format(*id).into())).collect();
        Quoter { module, conditions, known, arrays: Vec::new(), nodes_left: Cell::new(0) }
    }

    /// From now on the term is called so, unless it has a name.
    pub fn name(&mut self, term: Term, place: Expr) {
        if term.is_closed() {
            return;
        }
        let (constant, parts) = if term.sort() == Sort::Bool { Default::default() } else { term.linear() };
        let (term, value) = match &parts[..] {
            [(part, times)] => (*part, Linear::from(place).minus(constant).scaled(&times.recip())),
            _ => (term, place.into()),
        };
        self.known.entry(term).or_insert(value);
    }

    /// Names all that a place holds.
    pub fn name_all(&mut self, held: &Held, place: &Expr) {
        let Held::Parts(parts) = held else { return self.name(held.term(), place.clone()) };
        if parts.rest.is_some() && !self.module.is_c {
            self.name(parts.length, place.length(self.module));
        }
        parts
            .known
            .iter()
            .take(64)
            .for_each(|(at, part)| self.name_all(part, &place.clone().part(self.module, number(*at))));
        let elements = self.elements(held, place, Vec::new());
        self.arrays.extend(elements);
    }

    /// Calls the elements of an array by another place from now on.
    pub fn rename_elements(&mut self, held: &Held, place: &Expr) {
        let elements = self.elements(held, place, Vec::new());
        self.arrays.splice(..0, elements);
    }

    fn elements(&self, held: &Held, whole: &Expr, way: Vec<Option<i64>>) -> Vec<Elements> {
        let further = |step| [way.clone(), vec![step]].concat();
        match held {
            Held::Parts(parts) if let Some((_, element)) = &parts.rest => self.elements(element, whole, further(None)),
            _ if way.is_empty() => Vec::new(),
            Held::Parts(record) => {
                record.known.iter().flat_map(|(at, field)| self.elements(field, whole, further(Some(*at)))).collect()
            }
            Held::Term(term) => {
                let (scale, unit) = if term.sort() == Sort::Bool { (Rat::ONE, *term) } else { term.primitive() };
                let Node::Apply(symbol @ Symbol::Array(..), _) = *unit.node() else { return Vec::new() };
                vec![Elements { symbol, whole: whole.clone(), way, scale: scale.recip() }]
            }
        }
    }

    pub fn linear(&self, term: Term) -> Option<Linear> {
        self.nodes_left.set(MOST_NODES);
        self.sum(term)
    }

    pub fn expr(&self, term: Term) -> Option<Expr> {
        self.nodes_left.set(MOST_NODES);
        self.whole(term)
    }

    fn whole(&self, term: Term) -> Option<Expr> {
        Some(self.sum(term)?.expr())
    }

    fn sum(&self, term: Term) -> Option<Linear> {
        self.nodes_left.set(self.nodes_left.get().checked_sub(1)?);
        if let Some(known) = self.known.get(&term) {
            return Some(known.clone());
        } else if let Some(value) = value_of_closed(term) {
            return Some(value.into());
        }
        with_stack(|| self.operation(term))
    }

    /// The expression and a factor that is kept apart from it.
    fn factor(&self, term: Term) -> Option<(Expr, Rat)> {
        let mut sum = self.sum(term)?;
        Some(if sum.parts.len() == 1 && sum.constant.is_zero() { sum.parts.remove(0) } else { (sum.expr(), Rat::ONE) })
    }

    fn product(&self, term: Term) -> Option<Linear> {
        let (mut sides, mut scale): ([Option<Expr>; 2], _) = (Default::default(), Rat::ONE);
        for (factor, times) in term.factors() {
            let divisor = if let Node::Inverse(divisor) = *factor.node() { Some(divisor) } else { None };
            let (expr, own) = self.factor(divisor.unwrap_or(factor))?;
            scale = scale * if divisor.is_some() { own.recip() } else { own }.pow(times);
            let side = &mut sides[usize::from(divisor.is_some())];
            for _ in 0..times {
                *side = Some(side.take().map_or(expr.clone(), |rest| exact(BinaryOp::Multiply, rest, expr.clone())));
            }
        }
        let [top, bottom] = sides;
        let value = bottom
            .into_iter()
            .fold(top.unwrap_or_else(|| number(1)), |top, bottom| exact(BinaryOp::Divide, top, bottom));
        Some(Linear::from(value).scaled(&scale))
    }

    fn operation(&self, term: Term) -> Option<Linear> {
        let all = |parts: &[Term]| parts.iter().map(|part| self.whole(*part)).collect::<Option<Vec<_>>>();
        let expr = match &*term.node() {
            Node::Bool(value) => Expr::truth(*value, Span::default()),
            Node::Sum(constant, parts) => {
                let add = |sum: Linear, (part, times): &(Term, Rat)| Some(sum.plus(self.sum(*part)?.scaled(times)));
                return parts.iter().try_fold(constant.clone().into(), add);
            }
            Node::Product(_) | Node::Inverse(_) => return self.product(term),
            Node::Group(inner) => return self.sum(*inner),
            Node::Abs(inner) => {
                let (inner, scale) = self.factor(*inner)?;
                return Some(Linear::from(magnitude(inner)).scaled(&scale.abs()));
            }
            Node::Choice(condition, then, otherwise) => {
                let ty = if term.sort() == Sort::Bool { Type::Bool } else { Type::Real };
                self.whole(*condition)?.choose(self.whole(*then)?, self.whole(*otherwise)?, ty)
            }
            Node::Round(Grid::Integers(format), mode, value) => return self.rounded(*format, *mode, *value),
            Node::Apply(symbol, arguments) => return self.application(*symbol, all(arguments)?),
            Node::Compare(sign, value) => self.sum(*value)?.is(match sign {
                Sign::Zero => Relation::Equal,
                Sign::NonNegative => Relation::GreaterOrEqual,
                Sign::Positive => Relation::Greater,
            }),
            Node::Not(inner) => opposite(self.whole(*inner)?),
            Node::And(parts) => Expr::all(all(parts)?, Span::default()),
            Node::Or(parts) => all(parts)?.into_iter().reduce(either)?,
            Node::Variable { .. } | Node::Round(..) | Node::ForAll { .. } => return None,
        };
        Some(expr.into())
    }

    fn rounded(&self, grid: usize, mode: Rounding, value: Term) -> Option<Linear> {
        let op = match mode {
            Rounding::Floor => UnaryOp::Floor,
            Rounding::Zero => UnaryOp::Truncate,
            _ => {
                let is_it = |id: &usize| self.module.formats[*id].rounding == mode && (!mode.is_loose() || *id == grid);
                let format = FormatId((0..self.module.formats.len()).find(is_it)?);
                let (step, overflow) = (&self.module[format].fixed()?.step, self.module[format].overflow);
                let kind = ExprKind::Convert(Some(mode), overflow, self.whole(value.scaled(step))?.into());
                let converted = of_kind(kind, Type::Machine(Machine { format, integer: false }));
                return Some(Linear::from(converted).scaled(&step.recip()));
            }
        };
        Some(self.whole(value)?.unary(op, Type::Int).into())
    }

    fn application(&self, symbol: Symbol, arguments: Vec<Expr>) -> Option<Linear> {
        let (module, mut arguments) = (self.module, arguments.into_iter());
        let expr = match symbol {
            Symbol::Pi => of_kind(ExprKind::Pi, Type::Real),
            Symbol::Elementary(function) => arguments.next()?.unary(UnaryOp::Elementary(function), Type::Real),
            Symbol::Power => exact(BinaryOp::Power, arguments.next()?, arguments.next()?),
            Symbol::BitAnd => exact(BinaryOp::BitAnd, arguments.next()?, arguments.next()?),
            Symbol::Table(index, _) => {
                let name = &self.conditions.theory.tables[index].name;
                let id = ConstantId(module.constants.iter().rposition(|constant| constant.name == *name)?);
                let element = of_kind(ExprKind::Constant(id), module[id].ty).part(module, arguments.next()?);
                let step = module.step_of(element.ty).unwrap_or(Rat::ONE);
                return Some(Linear::from(element).scaled(&step.recip()));
            }
            Symbol::Array(..) => {
                let Elements { whole, way, scale, .. } = self.arrays.iter().find(|known| known.symbol == symbol)?;
                let inward = |whole: Expr, step: &Option<i64>| {
                    Some(whole.part(module, step.map(number).or_else(|| arguments.next())?))
                };
                return Some(Linear::from(way.iter().try_fold(whole.clone(), inward)?).scaled(scale));
            }
            Symbol::Function(..) | Symbol::Total(..) => return None,
        };
        Some(expr.into())
    }
}

/// The number that a closed term is, if it is one rational.
pub fn value_of_closed(term: Term) -> Option<Rat> {
    (term.is_closed() && term.sort() != Sort::Bool).then(|| Evaluator::new(96).number(term)?.exact().cloned())?
}

/// The term with numbers for its rounded constants, and with its groups opened.
pub fn plain(term: Term) -> Term {
    let simpler = |part: Term| match *part.node() {
        Node::Round(..) => Some((part, Term::from(value_of_closed(part)?))),
        Node::Group(inner) => Some((part, inner)),
        _ => None,
    };
    (0..3).fold(term, |term, _| term.substitute(subterms([term]).into_iter().filter_map(simpler).collect::<Vec<_>>()))
}
