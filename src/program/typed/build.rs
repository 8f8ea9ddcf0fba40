//! Shorthand for making expressions and statements.

use super::*;
use crate::base::limits::with_stack;
use crate::base::numeric::Rat;
use crate::base::source::Span;

impl Expr {
    pub fn truth(value: bool, span: Span) -> Expr {
        Expr { kind: ExprKind::Bool(value), ty: Type::Bool, span }
    }

    pub fn integer(value: impl Into<Rat>, span: Span) -> Expr {
        Expr::from_number(value.into(), span)
    }

    /// A stand-in for what is still to be read.
    pub fn missing(span: Span) -> Expr {
        Expr { kind: ExprKind::Hole, ty: Type::Real, span }
    }

    /// Applies a change to this expression and all inside it, parents first.
    pub fn change(&mut self, change: &mut impl FnMut(&mut Expr)) {
        change(self);
        self.operands_mut().into_iter().for_each(|operand| with_stack(|| operand.change(change)));
    }

    /// The expression with each outermost part for which `replacement` has something replaced by that.
    pub fn replaced(&self, replacement: &impl Fn(&Expr) -> Option<Expr>) -> Expr {
        fn replace(expr: &mut Expr, replacement: &impl Fn(&Expr) -> Option<Expr>) {
            match replacement(expr) {
                Some(new) => *expr = new,
                None => {
                    expr.operands_mut().into_iter().for_each(|operand| with_stack(|| replace(operand, replacement)))
                }
            }
        }
        let mut copy = self.clone();
        replace(&mut copy, replacement);
        copy
    }

    pub fn at(self, span: Span) -> Expr {
        Expr { span, ..self }
    }

    pub fn unary(self, op: UnaryOp, ty: Type) -> Expr {
        Expr { span: self.span, kind: ExprKind::Unary(op, self.into()), ty }
    }

    pub fn binary(self, op: BinaryOp, right: Expr, ty: Type) -> Expr {
        Expr { span: self.span, kind: ExprKind::Binary(op, self.into(), right.into()), ty }
    }

    pub fn compare(self, relation: Relation, right: Expr) -> Expr {
        Expr { span: self.span, kind: ExprKind::Compare(self.into(), vec![(relation, right)]), ty: Type::Bool }
    }

    pub fn negation(self) -> Expr {
        match self.kind {
            ExprKind::Bool(value) => Expr::truth(!value, self.span),
            _ => self.unary(UnaryOp::Not, Type::Bool),
        }
    }

    pub fn and(self, right: Expr) -> Expr {
        match (&self.kind, &right.kind) {
            (ExprKind::Bool(true), _) => right,
            (ExprKind::Bool(false), _) | (_, ExprKind::Bool(true)) => self,
            _ => self.binary(BinaryOp::And, right, Type::Bool),
        }
    }

    pub fn all(conditions: impl IntoIterator<Item = Expr>, span: Span) -> Expr {
        conditions.into_iter().fold(Expr::truth(true, span), Expr::and)
    }

    pub fn choose(self, then: Expr, otherwise: Expr, ty: Type) -> Expr {
        Expr { span: self.span, kind: ExprKind::If([self, then, otherwise].into()), ty }
    }

    pub fn over(binder: Binder, counter: VarId, parts: [Expr; 3], ty: Type) -> Expr {
        Expr { span: parts[2].span, kind: ExprKind::Over(binder, counter, parts.into()), ty }
    }

    /// An element of an array, or with a literal a field of a record.
    pub fn part(self, module: &Module, index: Expr) -> Expr {
        let at = index.number().and_then(Rat::to_i64).unwrap_or(0) as usize;
        let ty = module.compound(self.ty).map_or(self.ty, |compound| compound.part(at));
        Expr { span: self.span, kind: ExprKind::Part(self.into(), index.into()), ty }
    }

    pub fn length(&self, module: &Module) -> Expr {
        match module.compound(self.ty).and_then(Compound::length) {
            Some(length) => Expr::integer(length as i64, self.span),
            None => Expr { kind: ExprKind::Length(self.clone().into()), ty: Type::Int, span: self.span },
        }
    }

    /// That two values of one form are the same throughout.
    pub fn same_as(self, module: &mut Module, other: Expr) -> Expr {
        let span = self.span;
        let same_part = |module: &mut Module, index: Expr| {
            let (own, others) = (self.clone().part(module, index.clone()), other.clone().part(module, index));
            own.same_as(module, others)
        };
        match module.compound(self.ty) {
            None => self.compare(Relation::Equal, other),
            Some(Compound::Record { fields, .. }) => {
                Expr::all((0..fields.len() as i64).map(|at| same_part(module, Expr::integer(at, span))), span)
            }
            Some(Compound::Array { .. }) => {
                let counter = module.add_variable("k", Type::Int, span);
                let body = same_part(module, Expr::variable(module, counter, span));
                let all =
                    Expr::over(Binder::All, counter, [Expr::integer(0, span), self.length(module), body], Type::Bool);
                self.length(module).compare(Relation::Equal, other.length(module)).and(all)
            }
        }
    }
}

impl Module {
    pub fn add_variable(&mut self, name: &str, ty: Type, span: Span) -> VarId {
        self.variables.push(Variable { name: name.into(), ty, ghost: false, is_old: false, spelling: None, span });
        VarId(self.variables.len() - 1)
    }

    /// Makes a parameter one that the call changes. Returns the result that holds its new value.
    pub fn add_change(&mut self, procedure: &mut Procedure, parameter: VarId) -> VarId {
        self.variables.push(self[parameter].clone());
        self.variables[parameter.0].is_old = true;
        let result = VarId(self.variables.len() - 1);
        procedure.results.push(result);
        procedure.changed.push((parameter, result));
        result
    }
}

impl Procedure {
    pub fn empty(kind: ProcedureKind, name: &str, span: Span) -> Procedure {
        let (parameters, results, changed, requires, ensures, body) = Default::default();
        let (name, measure) = (name.into(), Measure::unknown());
        Procedure {
            kind,
            name,
            parameters,
            results,
            changed,
            requires,
            ensures,
            measure,
            body,
            exit: 2,
            span,
            premises: Vec::new(),
            harness: None,
        }
    }
}

impl Function {
    pub fn empty(name: &str, span: Span) -> Function {
        let (parameters, requires, measure) = (Vec::new(), Vec::new(), Measure::unknown());
        Function {
            name: name.into(),
            parameters,
            result: Type::Real,
            requires,
            measure,
            body: Expr::missing(span),
            span,
        }
    }
}

impl Constant {
    pub fn new(name: &str, value: Expr, span: Span) -> Constant {
        Constant { name: name.into(), ty: value.ty, value, span, evaluated: Default::default() }
    }
}

impl Measure {
    pub fn unknown() -> Measure {
        Measure::Guessed(String::new(), Vec::new())
    }
}

impl Stmt {
    /// Applies a change to each expression of the block's code, parents first. Annotations are left as they are.
    pub fn change_code(block: &mut [Stmt], change: &mut impl FnMut(&mut Expr)) {
        for stmt in block {
            let own: Vec<&mut Expr> = match &mut stmt.kind {
                StmtKind::Assign(target, value) => vec![target, value],
                StmtKind::Call { arguments, .. } => arguments.iter_mut().collect(),
                StmtKind::If { branches, .. } => branches.iter_mut().map(|branch| &mut branch.0).collect(),
                StmtKind::Loop(repeat) => match &mut repeat.head {
                    super::LoopHead::While { condition, .. } => vec![condition],
                    super::LoopHead::For { from, to, .. } => vec![from, to],
                },
                _ => Vec::new(),
            };
            own.into_iter().for_each(|expr| expr.change(change));
            stmt.blocks_mut().into_iter().for_each(|inner| with_stack(|| Stmt::change_code(inner, change)));
        }
    }

    /// The statements in a block with the label, if they need one. To leave as the last step is to do nothing.
    pub fn enclosed(label: Label, mut body: Vec<Stmt>) -> Vec<Stmt> {
        fn drop_last_exits(label: Label, block: &mut Vec<Stmt>) {
            match block.last_mut() {
                Some(Stmt { kind: StmtKind::Leave(last), .. }) if *last == label => drop(block.pop()),
                Some(last @ Stmt { kind: StmtKind::If { .. } | StmtKind::Block(..), .. }) => {
                    last.blocks_mut().into_iter().for_each(|inner| with_stack(|| drop_last_exits(label, inner)));
                }
                _ => {}
            }
        }
        drop_last_exits(label, &mut body);
        let mut is_left = false;
        Stmt::walk(&body, &mut |stmt| is_left |= matches!(stmt.kind, StmtKind::Leave(left) if left == label));
        let Some(span) = body.first().map(|first| first.span).filter(|_| is_left) else { return body };
        vec![Stmt { ghost: body.iter().all(|stmt| stmt.ghost), kind: StmtKind::Block(label, body), span }]
    }
}

impl StmtKind {
    pub fn at(self, span: Span) -> Stmt {
        Stmt { kind: self, span, ghost: false }
    }
}
