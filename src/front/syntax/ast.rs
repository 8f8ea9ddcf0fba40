//! The syntax tree: what was written, with names not yet resolved.

use crate::base::limits;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
pub use crate::program::typed::{BinaryOp, Binder, ProcedureKind, Relation};

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Debug)]
pub enum Declaration {
    Import { path: Name, bindings: Vec<(Name, Name)> },
    Format { name: Name, body: FormatBody },
    Record { name: Name, fields: Vec<(Name, Type)> },
    Constant(Constant),
    Function(Function),
    Procedure(Procedure),
}

/// What follows a format's name, such as `q(1, 15) rounding floor`.
#[derive(Debug)]
pub struct FormatBody {
    pub layout: Option<(Name, Vec<Expr>)>,
    pub modes: Vec<(Name, Name)>,
}

#[derive(Debug)]
pub enum Type {
    /// The second name is the `int` of `D.int`.
    Named(Name, Option<Name>),
    Array {
        element: Box<Type>,
        length: Option<Box<Expr>>,
        span: Span,
    },
}

#[derive(Debug)]
pub struct Constant {
    pub name: Name,
    pub ty: Type,
    pub value: Expr,
}

/// `counter in from..to`.
#[derive(Debug)]
pub struct Range {
    pub counter: Name,
    pub from: Expr,
    pub to: Expr,
}

#[derive(Debug)]
pub struct Parameter {
    pub ghost: bool,
    /// Written with `var`.
    pub changes: bool,
    pub name: Name,
    pub ty: Type,
}

#[derive(Debug)]
pub enum Clause {
    Requires(Expr),
    Ensures(Expr),
    Invariant(Expr),
    /// No components stands for `decreases *`.
    Decreases(Span, Vec<Expr>),
}

#[derive(Debug)]
pub struct Function {
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub clauses: Vec<Clause>,
    pub body: Expr,
}

#[derive(Debug)]
pub struct Procedure {
    pub kind: ProcedureKind,
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub results: Vec<Parameter>,
    pub clauses: Vec<Clause>,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StmtKind {
    Declare {
        ghost: bool,
        name: Name,
        ty: Option<Type>,
        value: Option<Expr>,
    },
    /// With no targets or several, the value is a call.
    Assign {
        targets: Vec<Expr>,
        value: Expr,
    },
    If {
        branches: Vec<(Expr, Vec<Stmt>)>,
        otherwise: Vec<Stmt>,
    },
    While {
        condition: Expr,
        clauses: Vec<Clause>,
        body: Vec<Stmt>,
    },
    For {
        range: Box<Range>,
        clauses: Vec<Clause>,
        body: Vec<Stmt>,
    },
    Assert(Expr),
    Assume(Expr),
    Use(Name, Vec<Expr>),
    Return(Vec<Expr>),
    /// A name by itself, such as `break`.
    Word(Name),
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
    depth: u32,
}

#[derive(Debug)]
pub enum ExprKind {
    Bool(bool),
    Number(Rat),
    Hole,
    Name(Name),
    Member(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    List(Vec<Expr>),
    /// `[element; length]`.
    Repeat(Box<Expr>, Box<Expr>),
    Record(Option<Name>, Vec<(Name, Expr)>),
    Complement(Box<Expr>),
    Call(Name, Vec<Expr>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// `⊕ ⊖ ⊗ ⊘`, which only code may use.
    Circled(BinaryOp, Box<Expr>, Box<Expr>),
    Compare(Box<Expr>, Vec<(Relation, Expr)>),
    If(Box<[Expr; 3]>),
    Over(Binder, Box<Range>, Box<Expr>),
}

impl Expr {
    pub fn new(kind: ExprKind, span: Span) -> Result<Expr, Flaw> {
        let below = kind.operands().iter().map(|operand| operand.depth).max().unwrap_or(0);
        if below >= limits::TREE_DEPTH {
            let message = format!("this expression is past the limit of {} operators deep", limits::TREE_DEPTH);
            return Err(
                Flaw::new(span, message).help("name its parts with `var`; a `real` or a ghost one keeps them exact")
            );
        }
        Ok(Expr { kind, span, depth: below + 1 })
    }
}

impl ExprKind {
    pub fn operands(&self) -> Vec<&Expr> {
        match self {
            ExprKind::Member(operand, _)
            | ExprKind::Negate(operand)
            | ExprKind::Not(operand)
            | ExprKind::Complement(operand) => vec![operand],
            ExprKind::Binary(_, left, right)
            | ExprKind::Circled(_, left, right)
            | ExprKind::Index(left, right)
            | ExprKind::Repeat(left, right) => vec![left, right],
            ExprKind::Call(_, all) | ExprKind::List(all) => all.iter().collect(),
            ExprKind::Record(_, fields) => fields.iter().map(|field| &field.1).collect(),
            ExprKind::If(parts) => parts.iter().collect(),
            ExprKind::Compare(first, rest) => rest.iter().map(|link| &link.1).chain([&**first]).collect(),
            ExprKind::Over(_, range, body) => vec![&range.from, &range.to, body],
            _ => Vec::new(),
        }
    }
}

impl Type {
    pub fn span(&self) -> Span {
        match self {
            Type::Named(name, _) => name.span,
            Type::Array { span, .. } => *span,
        }
    }
}
