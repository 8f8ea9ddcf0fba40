//! What C asks of an operation, beyond what the core does.

use crate::program::typed::{Expr, ExprKind, Kind, Rule};

const fn rule(kind: Kind, claim: &'static str, breach: &'static str) -> Rule {
    Rule { kind, claim, breach, is_fault: true }
}

pub const SHIFT: Rule = rule(
    Kind::Domain,
    "the shift count is within the type's width",
    "the shift count is outside the width of the promoted type",
);
pub const LEAST_BY_MINUS_ONE: Rule =
    rule(Kind::Division, "the least value is not divided by -1", "the least value is divided by -1");
pub const COUNT_OF_ZERO: Rule =
    rule(Kind::Domain, "the operand is not zero", "the bits of zero are counted, which is undefined");
pub const NEVER_SET: Rule = rule(Kind::Domain, "this has been set", "this is read, but was never set");
pub const NO_RESULT: Rule = rule(Kind::Domain, "the function returns its value", "the function ends without its value");
pub const RETURNS: Rule =
    rule(Kind::Domain, "the function does not return", "the function returns, but is declared not to");
pub const UNREACHABLE: Rule = rule(Kind::Assert, "this is not reached", "this is reached");
pub const NO_OBJECT: Rule =
    rule(Kind::Index, "the pointer points to a live object", "the pointer is null, or its object has gone");
pub const OUTSIDE: Rule = rule(Kind::Index, "the access is inside its object", "the access is outside its object");
pub const STRAY: Rule =
    rule(Kind::Index, "the pointer stays in its object, or one past it", "the pointer leaves its object");
pub const UNRELATED: Rule =
    rule(Kind::Index, "the pointers are into one object", "the pointers are into different objects");
pub const READ_ONLY: Rule = rule(Kind::Index, "the object may be written", "the object is only for reading");
pub const OVERLAP: Rule =
    rule(Kind::Requires, "the source and the destination are apart", "the source and the destination overlap");
pub const REQUIRES: Rule = rule(Kind::Requires, "the callee's `requires` holds", "the callee's `requires` is false");
pub const SOME_ELEMENTS: Rule =
    rule(Kind::Index, "the length of the array is positive", "the length of the array is not positive");
pub const NON_NULL: Rule =
    rule(Kind::Requires, "a `nonnull` parameter gets no null pointer", "a `nonnull` parameter gets a null pointer");

/// These show only that too little was said.
pub const ONE_OBJECT: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Index,
        "the pointer stays at the one object that it is taken to point to; for more, write `requires \\valid(p + (0 .. n - 1))`",
        "the pointer is taken to point to one object; for more, write `requires \\valid(p + (0 .. n - 1))`",
    )
};
pub const ONE_ROW: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Index,
        "the elements are inside one row or member",
        "reaching past a row or a member from one of its elements is not supported; pass the whole array",
    )
};
pub const SAME_ROW: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Index,
        "the pointers are into one row, member or string",
        "this comparison of pointers into different rows, members or strings is not supported",
    )
};
pub const FROM_POINTER_ON: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Index,
        "the range starts at its pointer or after it",
        "a range that starts before its pointer is not supported",
    )
};
pub const SAID_VALID: Rule = Rule {
    is_fault: false,
    ..rule(Kind::Index, "`requires` says that this is valid", "`requires` does not say whether this is valid")
};
pub const SAID_RELATED: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Index,
        "the pointers are into one object; to say so of inputs, first write `requires p <= end`",
        "the pointers are taken to be into different objects; if they are not, first write `requires p <= end`",
    )
};
pub const WRITTEN_ONCE: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Domain,
        "the elements that this writes are different",
        "this may write one element twice, in no set order",
    )
};
pub const PARTLY_SET: Rule = Rule {
    is_fault: false,
    ..rule(Kind::Domain, "all of this has been set", "a copy of what is only partly set is not supported")
};
pub const RESTRICTED: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Requires,
        "the callee has no other way to the object of a `restrict` argument",
        "the callee writes the object of a `restrict` argument, and has another way to it",
    )
};
pub const PURITY: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Requires,
        "the callee is as `pure` or `const` as it is declared",
        "the callee uses memory against its `pure` or `const`, so a compiler may drop or move this call",
    )
};
pub const ADJACENT: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Index,
        "no pointer past its object is compared with one into another",
        "a pointer past its object is compared with one into another, which may lie there",
    )
};
pub const WHOLE_ELEMENTS: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Domain,
        "the size is that of whole elements",
        "a size that is not that of whole elements is not supported",
    )
};
pub const AS_TRUTH: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Domain,
        "a number that is compared with a condition is 0 or 1; write `(x != 0)`",
        "a number that is compared with a condition is neither 0 nor 1; write `(x != 0)`",
    )
};
pub const PLAIN_CHAR: Rule = Rule {
    is_fault: false,
    ..rule(
        Kind::Domain,
        "the sign of plain `char` does not matter; fix it with --char",
        "this depends on the sign of plain `char`; fix it with --char",
    )
};

pub fn provided(rule: &'static Rule, condition: Expr, value: Expr) -> Expr {
    match condition.kind {
        ExprKind::Bool(true) => value,
        _ => Expr { ty: value.ty, span: value.span, kind: ExprKind::Provided(rule, [condition, value].into()) },
    }
}
