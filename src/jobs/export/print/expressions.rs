//! Terms. Each operation runs in a type that holds its operands and its result, so none can overflow.

use super::Printer;
use super::spelling::{Binding, Text, short_name};
use crate::base::limits::with_stack;
use crate::base::numeric::{Range, Rat, Rounding};
use crate::jobs::export::Language;
use crate::machine::integers::{Binary, Node, Place, Storage, Term, Unary};
use crate::program::typed::Relation;

/// A term with its text, unless it is a literal, whose text depends on the type that is chosen.
struct Operand<'t>(&'t Term, Option<Text>);

impl Printer<'_> {
    /// The term, where a value of the type is expected.
    pub(super) fn expression(&mut self, term: &Term, storage: Storage) -> Text {
        let operand = self.operand(term);
        self.converted(operand, storage, false)
    }

    fn operand<'t>(&mut self, term: &'t Term) -> Operand<'t> {
        Operand(term, with_stack(|| self.natural(term)))
    }

    fn converted(&mut self, Operand(term, text): Operand, storage: Storage, is_typed: bool) -> Text {
        match text {
            Some(text) => self.cast(text, storage),
            None => self.literal(&term.range.low, storage, is_typed),
        }
    }

    /// A type of at least 32 bits, so that C's promotions change nothing. An operand's own is preferred.
    fn working_type(&mut self, operands: &[&Operand], result: &Range) -> Storage {
        let all = operands.iter().fold(result.clone(), |all, operand| all.hull(&operand.0.range));
        let own =
            operands.iter().filter_map(|operand| Some(operand.1.as_ref()?.storage)).filter(|own| *own != Storage::Wide);
        // What has been worked out in a wide type goes back to a narrow one as soon as it fits.
        let held = operands
            .iter()
            .filter(|operand| !matches!(*operand.0.node, Node::Binary(..) | Node::Unary(..) | Node::Select(..)));
        let least = held.filter_map(|operand| Some(operand.1.as_ref()?.storage.bits())).fold(32, u32::max);
        let standard = [
            Storage::Signed(32),
            Storage::Unsigned(32),
            Storage::Signed(64),
            Storage::Unsigned(64),
            Storage::Signed(128),
            Storage::Unsigned(128),
        ];
        let suits = |storage: &Storage| {
            storage.bits() >= least && storage.holds(&all) && (storage.bits() < 128 || self.has_128_bits)
        };
        own.chain(standard).filter(suits).min_by_key(|storage| storage.bits()).unwrap_or_else(|| {
            // One spare bit leaves room for the bias of a rounding, and for the magnitude of the least value.
            let needs = self.needs();
            needs.wide_bits = needs.wide_bits.max(all.bits().max(u64::from(least) + 1) + 1);
            Storage::Wide
        })
    }

    /// The term in whichever type comes naturally; `None` for a literal.
    fn natural(&mut self, term: &Term) -> Option<Text> {
        Some(match &*term.node {
            Node::Literal => return None,
            Node::Slot(slot) => self.read(&Place::of(*slot), self.storage(*slot)),
            Node::Part(place, storage) => self.read(place, *storage),
            Node::Store(storage, value) => {
                let operand = self.operand(value);
                self.converted(operand, *storage, true)
            }
            Node::Truncate(storage, value) => self.truncation(*storage, value),
            Node::Unary(op, operand) => self.unary(*op, operand, &term.range),
            Node::Binary(op @ (Binary::And | Binary::Or), a, b) => {
                let (sign, binding) = if *op == Binary::And { ("&&", Binding::And) } else { ("||", Binding::Or) };
                let [a, b] = [a, b].map(|side| match self.expression(side, Storage::Bool) {
                    side if side.binding == binding => side.text,
                    side => side.at(Binding::Comparison),
                });
                Text::new(format!("{a} {sign} {b}"), Storage::Bool, binding)
            }
            Node::Binary(Binary::ShiftRight(rounding), a, count) => self.shift(*rounding, a, count),
            Node::Binary(Binary::Compare(relation), a, b) => self.comparison(*relation, a, b),
            Node::Binary(op, a, b) => self.binary(*op, a, b, &term.range),
            Node::Select(condition, a, b) => {
                let (condition, a, b) = (self.expression(condition, Storage::Bool), self.operand(a), self.operand(b));
                let storage =
                    if are_conditions(&a, &b) { Storage::Bool } else { self.working_type(&[&a, &b], &term.range) };
                let is_typed = a.1.is_none() && b.1.is_none();
                let (a, b) = (self.converted(a, storage, is_typed), self.converted(b, storage, is_typed));
                let text = match self.language {
                    Language::C => {
                        format!("{} ? {} : {}", condition.at(Binding::Or), a.at(Binding::Or), b.at(Binding::Or))
                    }
                    Language::Rust => format!("if {} {{ {} }} else {{ {} }}", condition.text, a.text, b.text),
                };
                Text::new(text, storage, Binding::Loose)
            }
        })
    }

    /// An index or the count of a shift, which is small and may be of any built-in type.
    pub(super) fn count(&mut self, term: &Term) -> Text {
        match self.operand(term) {
            Operand(_, Some(text)) if text.storage != Storage::Wide && !self.is_in_halves(text.storage) => text,
            operand => self.converted(operand, Storage::Signed(32), false),
        }
    }

    fn unary(&mut self, op: Unary, term: &Term, result: &Range) -> Text {
        if op == Unary::Not {
            let operand = self.expression(term, Storage::Bool);
            return Text::new(format!("!{}", operand.at(Binding::Atom)), Storage::Bool, Binding::Prefix);
        }
        if op == Unary::PowerOfTwo {
            let storage = self.working_type(&[], &term.unary(op).range);
            let one = self.literal(&Rat::ONE, storage, true).text;
            if storage == Storage::Wide {
                let count = self.expression(term, Storage::Signed(32));
                return self.helper("wide_shl", &[&one, &count.text], storage);
            }
            return Text::new(format!("{one} << {}", self.count(term).at(Binding::Prefix)), storage, Binding::Bits);
        }
        let operand = self.operand(term);
        let helpers = [(Unary::BitLength, "length"), (Unary::Ones, "ones"), (Unary::Root, "root")];
        if let Some((_, name)) = helpers.into_iter().find(|helper| helper.0 == op) {
            let storage = self.working_type(&[&operand], result);
            let operand = self.converted(operand, storage, true);
            let call = self.typed_helper(name, &[&operand.text], storage);
            return if op == Unary::Root { call } else { Text { storage: Storage::Signed(32), ..call } };
        }
        let storage = self.working_type(&[&operand], &result.hull(&Range::new(-1, 0)));
        let operand = self.converted(operand, storage, true);
        match (op, storage) {
            (Unary::Negate, Storage::Wide) => self.helper("wide_neg", &[&operand.text], storage),
            (Unary::Negate, _) => Text::new(format!("-{}", operand.at(Binding::Atom)), storage, Binding::Prefix),
            _ => self.function("abs", &[&operand.text], storage),
        }
    }

    /// An operation that is a method in Rust and a helper in C.
    fn function(&mut self, name: &str, arguments: &[&str], storage: Storage) -> Text {
        match (storage, self.language) {
            (Storage::Wide, _) | (_, Language::C) => self.typed_helper(name, arguments, storage),
            _ => {
                Text::new(format!("{}::{name}({})", short_name(storage), arguments.join(", ")), storage, Binding::Atom)
            }
        }
    }

    fn binary(&mut self, op: Binary, left: &Term, right: &Term, result: &Range) -> Text {
        let (a, b) = (self.operand(left), self.operand(right));
        // A remainder overflows where its quotient does.
        let result = match op {
            Binary::Remainder | Binary::Modulo => {
                result.hull(&left.binary(Binary::Quotient(Rounding::Zero), right).range)
            }
            _ => result.clone(),
        };
        let storage = self.working_type(&[&a, &b], &result);
        let (a, b) = (self.converted(a, storage, false), self.converted(b, storage, false));
        let (arguments, is_wide) = ([a.text.as_str(), b.text.as_str()], storage == Storage::Wide);
        let are_natural = !left.range.low.is_negative() && !right.range.low.is_negative();
        let (name, sign, binding) = match op {
            Binary::Compare(relation) => return self.comparison(relation, left, right),
            Binary::Min => return self.function("min", &arguments, storage),
            Binary::Max => return self.function("max", &arguments, storage),
            Binary::Modulo if !are_natural => return self.function("rem_euclid", &arguments, storage),
            Binary::Quotient(rounding) if rounding == Rounding::Zero || rounding == Rounding::Floor && are_natural => {
                ("div", "/", Binding::Product)
            }
            Binary::Quotient(rounding) => {
                return self.typed_helper(&format!("div_{}", rounding.name()), &arguments, storage);
            }
            Binary::Add => ("add", "+", Binding::Sum),
            Binary::Subtract => ("sub", "-", Binding::Sum),
            Binary::Multiply => ("mul", "*", Binding::Product),
            Binary::Remainder | Binary::Modulo => ("rem", "%", Binding::Product),
            Binary::BitAnd | Binary::And => ("and", "&", Binding::Bits),
            Binary::BitOr | Binary::Or => ("or", "|", Binding::Bits),
            Binary::BitXor => ("xor", "^", Binding::Bits),
            Binary::ShiftRight(rounding) => return self.shift(rounding, left, right),
        };
        if is_wide {
            return self.function(name, &arguments, storage);
        }
        let (left_binding, right_binding) = match binding {
            Binding::Sum => (Binding::Sum, Binding::Product),
            Binding::Product => (Binding::Product, Binding::Prefix),
            _ => (Binding::Prefix, Binding::Prefix),
        };
        Text::new(format!("{} {sign} {}", a.at(left_binding), b.at(right_binding)), storage, binding)
    }

    fn typed_helper(&mut self, name: &str, arguments: &[&str], storage: Storage) -> Text {
        match storage {
            Storage::Wide => self.helper(&format!("wide_{name}"), arguments, storage),
            _ => self.helper(&format!("{name}_{}", short_name(storage)), arguments, storage),
        }
    }

    /// What a compiler knows of the term's range. A test that only the contract decides stays in the code.
    fn evident_range(&self, term: &Term) -> Range {
        match &*term.node {
            Node::Slot(slot) => self.storage(*slot).range(),
            Node::Part(_, storage) => storage.range(),
            Node::Store(storage, value) => {
                self.evident_range(value).overlap(&storage.range()).unwrap_or(storage.range())
            }
            _ => term.range.clone(),
        }
    }

    /// Compilers warn of a comparison whose outcome they can see, so such a one is written as its outcome.
    fn comparison(&mut self, relation: Relation, left: &Term, right: &Term) -> Text {
        let outcome = |order| Text::new(relation.holds(order).to_string(), Storage::Bool, Binding::Atom);
        let (a, b) = (self.evident_range(left), self.evident_range(right));
        let (least, most) = (a.low.cmp(&b.high), a.high.cmp(&b.low));
        if least == most || (least.is_eq() || most.is_eq()) && relation.holds(least) == relation.holds(most) {
            return outcome(least);
        } else if left.is_same_as(right) {
            return outcome(std::cmp::Ordering::Equal);
        }
        let (a, b, both) = (self.operand(left), self.operand(right), left.range.hull(&right.range));
        let own = a.1.iter().chain(&b.1).map(|text| text.storage).max_by_key(|storage| storage.bits());
        let storage = match own.filter(|own| own.bits() < 32 && own.holds(&both)) {
            Some(own) => own,
            None => self.working_type(&[&a, &b], &both),
        };
        let (a, b) = (self.converted(a, storage, false), self.converted(b, storage, false));
        let sign = crate::front::print::relation_symbol(relation);
        let text = match storage {
            Storage::Wide => {
                format!("{} {sign} 0", self.helper("wide_cmp", &[&a.text, &b.text], Storage::Signed(32)).text)
            }
            Storage::Bool => format!("{} {sign} {}", a.at(Binding::Atom), b.at(Binding::Atom)),
            _ => format!("{} {sign} {}", a.at(Binding::Sum), b.at(Binding::Sum)),
        };
        Text::new(text, Storage::Bool, Binding::Comparison)
    }

    fn shift(&mut self, rounding: Rounding, value: &Term, count: &Term) -> Text {
        let operand = self.operand(value);
        // Past this count a shift changes nothing more, and it must stay below the width of the type.
        let longest = Rat::from(value.range.bits() as i64 + if rounding == Rounding::Floor { -1 } else { 1 });
        let mut storage = self.working_type(&[&operand], &value.range);
        let is_too_long = count.range.high >= i64::from(storage.bits()).into() || storage == Storage::Wide;
        let count = match count.range.high > longest && (is_too_long || rounding != Rounding::Floor) {
            true => count.binary(Binary::Min, &Term::literal(longest)),
            false => count.clone(),
        };
        let divisor = count.unary(Unary::PowerOfTwo).range;
        if rounding != Rounding::Floor || count.range.high >= i64::from(storage.bits()).into() {
            storage = self.working_type(&[&operand], &divisor);
        }
        let operand = self.converted(operand, storage, true);
        if storage == Storage::Wide || !matches!(rounding, Rounding::Floor | Rounding::Zero) {
            let count = self.expression(&count, Storage::Signed(32));
            return match rounding {
                Rounding::Floor => {
                    self.helper("wide_shl", &[&operand.text, &format!("-{}", count.at(Binding::Atom))], storage)
                }
                _ => self.typed_helper(&format!("shr_{}", rounding.name()), &[&operand.text, &count.text], storage),
            };
        }
        if rounding == Rounding::Zero {
            let divisor = self.literal(&divisor.low, storage, false);
            return Text::new(
                format!("{} / {}", operand.at(Binding::Product), divisor.text),
                storage,
                Binding::Product,
            );
        }
        let count = self.count(&count);
        Text::new(format!("{} >> {}", operand.at(Binding::Prefix), count.at(Binding::Prefix)), storage, Binding::Bits)
    }

    /// A sum, difference or product that wraps needs only the low bits of its operands.
    fn truncation(&mut self, storage: Storage, value: &Term) -> Text {
        let (name, sign, a, b) = match &*value.node {
            Node::Binary(Binary::Add, a, b) => ("add", "+", a, b),
            Node::Binary(Binary::Subtract, a, b) => ("sub", "-", a, b),
            Node::Binary(Binary::Multiply, a, b) => ("mul", "*", a, b),
            _ => return self.low_bits(value, storage),
        };
        if storage.bits() == 128 && !self.has_128_bits {
            return self.low_bits(value, storage);
        }
        if self.language == Language::Rust {
            let (a, b) = (self.low_bits(a, storage), self.low_bits(b, storage));
            return self.function(&format!("wrapping_{name}"), &[&a.text, &b.text], storage);
        }
        let unsigned = Storage::Unsigned(storage.bits().max(32));
        let [a, b] = [a, b].map(|side| self.low_bits(side, unsigned).at(Binding::Prefix));
        self.cast(Text::new(format!("{a} {sign} {b}"), unsigned, Binding::Sum), storage)
    }

    fn low_bits(&mut self, term: &Term, storage: Storage) -> Text {
        match term.value() {
            Some(_) => self.literal(&term.wrapped(&storage.range()).range.low, storage, false),
            None => self.expression(term, storage),
        }
    }
}

fn are_conditions(a: &Operand, b: &Operand) -> bool {
    [a, b].iter().any(|operand| operand.1.as_ref().is_some_and(|text| text.storage == Storage::Bool))
        && [a, b].iter().all(|operand| Storage::Bool.holds(&operand.0.range))
}
