//! Typed expressions as the text of an annotation, in a spec or in ACSL.

use crate::base::limits::with_stack;
use crate::base::numeric::{Elementary, Overflow, Rat};
use crate::program::typed::{
    Attribute, BinaryOp, Binder, Bits, Compound, Expr, ExprKind, Module, Relation, Type, UnaryOp, VarId,
};

/// How tightly a text binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Open,
    Implication,
    Disjunction,
    Conjunction,
    Comparison,
    Sum,
    Product,
    Signed,
    Atom,
}

type Text = (String, Level);

pub struct Printer<'a> {
    pub module: &'a Module,
    pub is_acsl: bool,
    /// Variables that hold what another held when a loop was entered, and that other.
    pub snapshots: &'a [(VarId, VarId)],
}

pub fn relation_symbol(relation: Relation) -> &'static str {
    ["==", "!=", "<", "<=", ">", ">="][relation as usize]
}

impl Printer<'_> {
    pub fn text(&self, expr: &Expr) -> String {
        self.at(expr, Level::Open)
    }

    fn at(&self, expr: &Expr, least: Level) -> String {
        let (text, level) = with_stack(|| self.form(expr));
        if level < least { format!("({text})") } else { text }
    }

    fn call(&self, name: &str, arguments: &[&Expr]) -> Text {
        let arguments: Vec<String> = arguments.iter().map(|argument| self.text(argument)).collect();
        (format!("{name}({})", arguments.join(", ")), Level::Atom)
    }

    fn built_in(&self, name: &str, arguments: &[&Expr]) -> Text {
        self.call(&format!("{}{name}", if self.is_acsl { "\\" } else { "" }), arguments)
    }

    fn number(&self, value: &Rat) -> Text {
        let text = value.to_readable();
        match text.split_once('/') {
            Some((top, bottom)) if self.is_acsl => (format!("{top}.0 / {bottom}"), Level::Product),
            Some(_) => (text, Level::Product),
            None => (text, if value.is_negative() { Level::Signed } else { Level::Atom }),
        }
    }

    fn form(&self, expr: &Expr) -> Text {
        let (module, slash) = (self.module, if self.is_acsl { "\\" } else { "" });
        match &expr.kind {
            ExprKind::Bool(value) => (format!("{slash}{value}"), Level::Atom),
            ExprKind::Number(value) => self.number(value),
            ExprKind::Pi => (format!("{slash}pi"), Level::Atom),
            ExprKind::Hole => ("?".into(), Level::Atom),
            ExprKind::Variable(_) | ExprKind::Part(..) => self.place(expr),
            ExprKind::Constant(id) => (module[*id].name.clone(), Level::Atom),
            ExprKind::Attribute(format, attribute) => {
                let name = [(Attribute::Step, "step"), (Attribute::Min, "min"), (Attribute::Max, "max")];
                (format!("{}.{}", module[*format].name, name[*attribute as usize].1), Level::Atom)
            }
            ExprKind::Call(id, arguments) if module[*id].span.file == Module::PRELUDE => {
                self.built_in(&module[*id].name, &Vec::from_iter(arguments))
            }
            ExprKind::Call(id, arguments) => self.call(&module[*id].name, &Vec::from_iter(arguments)),
            ExprKind::Unary(op, operand) => self.unary(*op, operand),
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right),
            // ACSL has only the remainder that truncates, which is zero just where the other is.
            ExprKind::Compare(first, rest)
                if let (ExprKind::Binary(BinaryOp::Mod, left, right), [(Relation::Equal, zero)]) =
                    (&first.kind, &rest[..])
                    && self.is_acsl
                    && zero.number().is_some_and(Rat::is_zero) =>
            {
                (
                    format!("{} % {} == 0", self.at(left, Level::Product), self.at(right, Level::Signed)),
                    Level::Comparison,
                )
            }
            ExprKind::Compare(first, rest) => {
                let link = |(relation, next): &(Relation, Expr)| {
                    format!(" {} {}", relation_symbol(*relation), self.at(next, Level::Sum))
                };
                (self.at(first, Level::Sum) + &rest.iter().map(link).collect::<String>(), Level::Comparison)
            }
            ExprKind::If(parts) => {
                let [condition, then, otherwise] = parts.each_ref().map(|part| self.at(part, Level::Disjunction));
                match self.is_acsl {
                    true => (format!("{condition} ? {then} : {otherwise}"), Level::Open),
                    false => (format!("if {condition} then {then} else {otherwise}"), Level::Open),
                }
            }
            ExprKind::Over(binder, counter, parts) => self.over(*binder, &module[*counter].name, parts),
            ExprKind::Convert(None, Overflow::Error, operand) => self.form(operand),
            ExprKind::Convert(_, _, operand) if self.is_acsl => {
                (format!("({}){}", module.type_name(expr.ty), self.at(operand, Level::Atom)), Level::Signed)
            }
            ExprKind::Convert(_, _, operand) => self.call(&module.type_name(expr.ty), &[operand]),
            ExprKind::Parts(items) => {
                (format!("[{}]", items.iter().map(|item| self.text(item)).collect::<Vec<_>>().join(", ")), Level::Atom)
            }
            ExprKind::Length(array) if self.is_acsl => {
                let array = self.at(array, Level::Atom);
                (format!("\\block_length({array}) / sizeof(*{array})"), Level::Product)
            }
            ExprKind::Length(array) => self.call("len", &[array]),
            ExprKind::Provided(_, both) => self.form(&both[1]),
        }
    }

    /// The way to a part, from a name that `root` gives.
    fn path(&self, expr: &Expr, root: &impl Fn(VarId) -> String) -> String {
        let (whole, index) = match &expr.kind {
            ExprKind::Variable(id) => return root(*id),
            ExprKind::Part(whole, index) => (whole, index),
            _ => return self.at(expr, Level::Atom),
        };
        let (text, at) = (self.path(whole, root), index.number().and_then(Rat::to_i64).unwrap_or(0) as usize);
        match (self.module.compound(whole.ty), text.strip_prefix("(*").and_then(|rest| rest.strip_suffix(')'))) {
            (Some(Compound::Record { fields, .. }), Some(pointer)) => format!("{pointer}->{}", fields[at].0),
            (Some(Compound::Record { fields, .. }), None) => format!("{text}.{}", fields[at].0),
            _ => format!("{text}[{}]", self.text(index)),
        }
    }

    fn place(&self, expr: &Expr) -> Text {
        let module = self.module;
        let Some((id, _)) = expr.place() else { return (self.path(expr, &|_| String::new()), Level::Atom) };
        if !self.is_acsl {
            let name = &module[id].name;
            let root = |_| if module[id].is_old { format!("old({name})") } else { name.clone() };
            return (self.path(expr, &root), Level::Atom);
        }
        let earlier = self.snapshots.iter().find(|pair| pair.0 == id).map(|pair| pair.1);
        let text = self.path(expr, &|id| module[earlier.unwrap_or(id)].in_c().into());
        let text = match () {
            () if expr.ty == Type::Bool => format!("\\initialized(&{text})"),
            () if earlier.is_some() => format!("\\at({text}, LoopEntry)"),
            () if module[id].is_old => {
                let name = &module[id].name;
                format!("\\at({}, Pre)", text.replacen(&format!("\\at({name}, Pre)"), name, 1))
            }
            () => text,
        };
        match text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            Some(inside) => (inside.into(), if inside.starts_with('*') { Level::Signed } else { Level::Sum }),
            None => (text, Level::Atom),
        }
    }

    fn unary(&self, op: UnaryOp, operand: &Expr) -> Text {
        let name = match op {
            UnaryOp::Not => return (format!("!{}", self.at(operand, Level::Atom)), Level::Conjunction),
            UnaryOp::Negate => return (format!("-{}", self.at(operand, Level::Atom)), Level::Signed),
            UnaryOp::Truncate if self.is_acsl => "truncate",
            UnaryOp::Truncate => "i256",
            UnaryOp::Abs => "abs",
            UnaryOp::Floor => "floor",
            UnaryOp::Ceil => "ceil",
            UnaryOp::Elementary(Elementary::Ln) if self.is_acsl => "log",
            UnaryOp::Elementary(function) => function.name(),
            UnaryOp::Count(Bits::LeadingZeros, _) => "clz",
            UnaryOp::Count(Bits::TrailingZeros, _) => "ctz",
            UnaryOp::Count(Bits::Ones, _) => "popcount",
        };
        self.built_in(name, &[operand])
    }

    fn binary(&self, op: BinaryOp, left: &Expr, right: &Expr) -> Text {
        use {BinaryOp::*, Level::*};
        let infix = |symbol: &str, level, [a, b]: [Level; 2]| {
            (format!("{} {symbol} {}", self.at(left, a), self.at(right, b)), level)
        };
        // The two languages rank the bit operators differently.
        let bitwise = |symbol| infix(symbol, Open, [Signed, Signed]);
        let quotient = || match right.number().filter(|divisor| divisor.is_integer()) {
            Some(divisor) => format!("{} / {divisor}.0", self.at(left, Product)),
            None => format!("(real){} / {}", self.at(left, Atom), self.at(right, Signed)),
        };
        match op {
            Implies => infix("==>", Implication, [Disjunction, Implication]),
            Or => infix("||", Disjunction, [Disjunction, Conjunction]),
            And => infix("&&", Conjunction, [Conjunction, Conjunction]),
            Add => infix("+", Sum, [Sum, Product]),
            Subtract => infix("-", Sum, [Sum, Product]),
            Multiply => infix("*", Product, [Product, Signed]),
            Remainder => infix("%", Product, [Product, Signed]),
            Divide if self.is_acsl => (quotient(), Product),
            Divide => infix("/", Product, [Product, Signed]),
            Div if self.is_acsl => (format!("\\floor({})", quotient()), Atom),
            Div => infix("div", Product, [Product, Signed]),
            Mod if self.is_acsl => {
                (format!("{} - {} * \\floor({})", self.at(left, Sum), self.at(right, Signed), quotient()), Sum)
            }
            Mod => infix("mod", Product, [Product, Signed]),
            Power if self.is_acsl => self.built_in("pow", &[left, right]),
            Power => (format!("{}^{}", self.at(left, Atom), self.at(right, Atom)), Signed),
            ShiftLeft => bitwise("<<"),
            ShiftRight => bitwise(">>"),
            BitAnd => bitwise("&"),
            BitOr => bitwise("|"),
            BitXor => bitwise(if self.is_acsl { "^" } else { "xor" }),
            Min => self.built_in("min", &[left, right]),
            Max => self.built_in("max", &[left, right]),
        }
    }

    fn over(&self, binder: Binder, counter: &str, [from, to, body]: &[Expr; 3]) -> Text {
        let [from, to] = [from, to].map(|end| self.at(end, Level::Sum));
        let text = match (binder, self.is_acsl) {
            (Binder::All, false) => format!("forall {counter} in {from}..{to} :: {}", self.text(body)),
            (Binder::Any, false) => format!("exists {counter} in {from}..{to} :: {}", self.text(body)),
            (Binder::Sum, false) => format!("sum {counter} in {from}..{to} :: {}", self.text(body)),
            (Binder::All, true) => {
                let body = self.at(body, Level::Implication);
                format!("\\forall integer {counter}; {from} <= {counter} < {to} ==> {body}")
            }
            (Binder::Any, true) => {
                let body = self.at(body, Level::Conjunction);
                format!("\\exists integer {counter}; {from} <= {counter} < {to} && {body}")
            }
            (Binder::Sum, true) => {
                return (
                    format!("\\sum({from}, {to} - 1, \\lambda integer {counter}; {})", self.text(body)),
                    Level::Atom,
                );
            }
            (Binder::Array, _) => return (format!("[{} for {counter} in {from}..{to}]", self.text(body)), Level::Atom),
        };
        (text, Level::Open)
    }
}
