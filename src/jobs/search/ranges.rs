//! Reads the linear part of `requires` as limits on each input. They only guide the search.

use super::domain::Domain;
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::program::interpreter;
use crate::program::typed::*;
use std::collections::BTreeMap;

/// A sum of multiples of the inputs, by position, and a constant.
#[derive(Clone, Default)]
struct Linear {
    terms: BTreeMap<usize, Rat>,
    constant: Rat,
}

impl Linear {
    fn plus(mut self, factor: &Rat, other: &Linear) -> Linear {
        other.terms.iter().for_each(|(at, size)| *self.terms.entry(*at).or_default() += factor * size);
        self.constant += factor * &other.constant;
        self
    }

    fn times(&self, factor: &Rat) -> Linear {
        Linear::default().plus(factor, self)
    }
}

/// `form <= 0`, or `form < 0`.
#[derive(Clone)]
struct Limit {
    form: Linear,
    strict: bool,
}

impl Limit {
    /// Narrows the domain of input `at`. The inputs that have no value yet may take any of their domain.
    fn narrow(&self, at: usize, domain: &mut Domain, all: &[Domain], known: &[Option<Rat>]) -> Option<()> {
        let size = self.form.terms.get(&at)?;
        let mut rest = self.form.constant.clone();
        for (other, factor) in self.form.terms.iter().filter(|(other, _)| **other != at) {
            let end = if factor.is_positive() { all[*other].ends.low() } else { all[*other].ends.high() };
            rest += factor * known[*other].as_ref().or(end)?;
        }
        domain.restrict(&(-rest / size), size.is_positive(), self.strict);
        Some(())
    }
}

/// What `requires` says of a program's inputs.
#[derive(Clone)]
pub struct Ranges<'a> {
    /// An end that is irrational may be a step off.
    pub domains: Vec<Domain>,
    /// The limits that tie two or more inputs together.
    relations: Vec<Limit>,
    /// The clauses that the limits do not capture in full.
    pub others: Vec<&'a Expr>,
}

/// The most inputs in one relation: past that, narrowing is slow and tells little.
const RELATED_INPUTS: usize = 32;

impl<'a> Ranges<'a> {
    pub fn new(module: &'a Module, program: ProcedureId) -> Ranges<'a> {
        let parameters = &module[program].parameters;
        let mut reader = Reader { module, parameters, limits: Vec::new(), is_exact: true };
        let mut others = Vec::new();
        for clause in module[program].requires.iter().flat_map(Expr::conjuncts) {
            reader.is_exact = true;
            if reader.clause(clause, true).is_none() || !reader.is_exact {
                others.push(clause);
            }
        }
        let mut domains: Vec<_> = parameters.iter().map(|id| Domain::of(module, module[*id].ty)).collect();
        let (relations, simple): (Vec<_>, Vec<_>) = reader.limits.into_iter().partition(|it| it.form.terms.len() > 1);
        let unknown = vec![None; domains.len()];
        for limit in simple.iter().chain(relations.iter().cycle().take(3 * relations.len())) {
            for at in limit.form.terms.keys().copied() {
                let mut domain = domains[at].clone();
                limit.narrow(at, &mut domain, &domains, &unknown);
                domains[at] = domain;
            }
        }
        Ranges { domains, relations, others }
    }

    /// The domain of one input, given the values of some others.
    pub fn domain_given(&self, at: usize, known: &[Option<Rat>]) -> Domain {
        let mut domain = self.domains[at].clone();
        for limit in &self.relations {
            limit.narrow(at, &mut domain, &self.domains, known);
        }
        domain
    }
}

struct Reader<'a> {
    module: &'a Module,
    parameters: &'a [VarId],
    limits: Vec<Limit>,
    /// Cleared when the limits found say less than the clause.
    is_exact: bool,
}

impl Reader<'_> {
    fn clause(&mut self, clause: &Expr, holds: bool) -> Option<()> {
        match &clause.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => with_stack(|| self.clause(operand, !holds)),
            ExprKind::Variable(_) => {
                let (flag, wanted) = (self.linear(clause)?, Rat::from(i64::from(holds)));
                let gap = Linear { constant: -wanted, ..flag };
                self.push(gap.times(&-Rat::ONE), false).and(self.push(gap, false))
            }
            ExprKind::Compare(first, rest) if first.ty != Type::Bool && (holds || rest.len() == 1) => {
                for (left, relation, right) in clause.links(holds) {
                    let link = match relation {
                        Relation::Less | Relation::LessOrEqual => self.below(left, right, relation == Relation::Less),
                        Relation::Greater | Relation::GreaterOrEqual => {
                            self.below(right, left, relation == Relation::Greater)
                        }
                        Relation::Equal => self.below(left, right, false).and(self.below(right, left, false)),
                        Relation::Unequal => None,
                    };
                    self.is_exact &= link.is_some();
                }
                Some(())
            }
            _ => None,
        }
    }

    fn below(&mut self, small: &Expr, large: &Expr, strict: bool) -> Option<()> {
        let ceiling = self.linear(large)?.times(&-Rat::ONE);
        if let ExprKind::Unary(UnaryOp::Abs, operand) = &small.kind {
            let inner = self.linear(operand)?;
            let above = self.push(ceiling.clone().plus(&Rat::ONE, &inner), strict);
            return above.and(self.push(ceiling.plus(&-Rat::ONE, &inner), strict));
        }
        let form = ceiling.plus(&Rat::ONE, &self.linear(small)?);
        self.push(form, strict)
    }

    fn push(&mut self, mut form: Linear, strict: bool) -> Option<()> {
        form.terms.retain(|_, size| !size.is_zero());
        (1..=RELATED_INPUTS).contains(&form.terms.len()).then(|| self.limits.push(Limit { form, strict }))
    }

    fn linear(&mut self, expr: &Expr) -> Option<Linear> {
        let constant = |form: &Linear| form.terms.is_empty().then(|| form.constant.clone());
        with_stack(|| match &expr.kind {
            ExprKind::Number(value) => Some(Linear { constant: value.clone(), ..Linear::default() }),
            ExprKind::Variable(id) => {
                let at = self.parameters.iter().position(|parameter| parameter == id)?;
                Some(Linear { terms: BTreeMap::from([(at, Rat::ONE)]), constant: Rat::ZERO })
            }
            ExprKind::Unary(UnaryOp::Negate, operand) => Some(self.linear(operand)?.times(&-Rat::ONE)),
            ExprKind::Binary(
                op @ (BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide),
                a,
                b,
            ) => {
                let (a, b) = (self.linear(a)?, self.linear(b)?);
                let form = match (op, constant(&a), constant(&b)) {
                    (BinaryOp::Add, ..) => a.plus(&Rat::ONE, &b),
                    (BinaryOp::Subtract, ..) => a.plus(&-Rat::ONE, &b),
                    (BinaryOp::Multiply, Some(factor), _) => b.times(&factor),
                    (BinaryOp::Multiply, _, Some(factor)) => a.times(&factor),
                    (_, _, Some(divisor)) if !divisor.is_zero() => a.times(&divisor.recip()),
                    _ => return None,
                };
                let is_short = |number: &Rat| number.bits() <= crate::base::limits::NUMBER_BITS;
                (is_short(&form.constant) && form.terms.values().all(is_short)).then_some(form)
            }
            _ => {
                let value = interpreter::enclose(self.module, expr)?;
                self.is_exact &= value.as_point().is_some();
                Some(Linear { constant: (value.low()? + value.high()?) * Rat::HALF, ..Linear::default() })
            }
        })
    }
}
