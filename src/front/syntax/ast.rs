//! The syntax tree: what was written, with names not yet resolved.

use crate::base::limits;
use crate::base::numeric::Rat;
use crate::base::source::{Flaw, Span};
pub use crate::program::typed::{BinaryOp, ProcedureKind, Relation};

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Debug)]
pub enum Declaration {
    Import { path: Name, bindings: Vec<(Name, Name)> },
    Format { name: Name, body: FormatBody },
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
pub struct Type {
    pub name: Name,
    /// The `int` of `D.int`.
    pub member: Option<Name>,
}

#[derive(Debug)]
pub struct Constant {
    pub name: Name,
    pub ty: Type,
    pub value: ConstantValue,
}

#[derive(Debug)]
pub enum ConstantValue {
    Scalar(Expr),
    List { length: Expr, elements: Vec<Expr> },
    Comprehension { length: Expr, element: Expr, range: Box<Range> },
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
        targets: Vec<Name>,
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
    Member(Name, Name),
    Index(Name, Box<Expr>),
    Call(Name, Vec<Expr>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// `⊕ ⊖ ⊗ ⊘`, which only code may use.
    Circled(BinaryOp, Box<Expr>, Box<Expr>),
    Compare(Box<Expr>, Vec<(Relation, Expr)>),
    If(Box<[Expr; 3]>),
    Quantifier {
        universal: bool,
        range: Box<Range>,
        body: Box<Expr>,
    },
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
            ExprKind::Index(_, operand) | ExprKind::Negate(operand) | ExprKind::Not(operand) => vec![operand],
            ExprKind::Binary(_, left, right) | ExprKind::Circled(_, left, right) => vec![left, right],
            ExprKind::Call(_, arguments) => arguments.iter().collect(),
            ExprKind::If(parts) => parts.iter().collect(),
            ExprKind::Compare(first, rest) => rest.iter().map(|link| &link.1).chain([&**first]).collect(),
            ExprKind::Quantifier { range, body, .. } => vec![&range.from, &range.to, body],
            _ => Vec::new(),
        }
    }
}
