//! What inference proposes for a loop, and how a user would write it.

use super::Context;
pub use crate::program::typed::Addition as Form;
use crate::program::typed::{BinaryOp, Expr, ExprKind, Snapshot};

#[derive(Clone)]
pub struct Clause {
    pub point: u32,
    pub form: Form,
    /// As a user would write it. C has no text for a snapshot, and needs none.
    pub text: String,
}

impl Context<'_> {
    pub fn clause(&self, point: u32, form: Form) -> Clause {
        let (module, is_c) = (&self.module, self.module.is_c);
        let list = form.expressions().iter().map(|expr| self.text(expr)).collect::<Vec<_>>().join(", ");
        let text = match &form {
            Form::Snapshot(_) if is_c => String::new(),
            Form::Snapshot(Snapshot { variable, of, .. }) => {
                format!("ghost var {} := {};", module[*variable].name, module[*of].name)
            }
            Form::Invariant(_) if is_c => format!("loop invariant {list};"),
            Form::Invariant(_) => format!("invariant {list}"),
            Form::Measure(_) if is_c => format!("loop variant {list};"),
            Form::Measure(_) => format!("decreases {list}"),
            Form::Law(law, _) => format!("use {}({list});", module[*law].name),
        };
        Clause { point, form, text }
    }
}

/// The array and the ends in `forall k in 0..len(a) :: low <= k && k <= high || a[k] == …`.
fn written_range(form: &Form) -> Option<[&Expr; 3]> {
    let Form::Invariant(Expr { kind: ExprKind::Over(_, _, parts), .. }) = form else { return None };
    let (ExprKind::Length(array), ExprKind::Binary(BinaryOp::Or, listed, _)) = (&parts[1].kind, &parts[2].kind) else {
        return None;
    };
    let [low, high] = listed.conjuncts()[..] else { return None };
    Some([array, low.as_bound()?.0, high.as_bound()?.1])
}

impl Context<'_> {
    /// ACSL has no word for the length of what a pointer points to. It says with `loop assigns` what stays as it is.
    pub fn as_frame(&self, clause: &Clause, all: &[&Clause]) -> Option<String> {
        written_range(&clause.form).filter(|_| self.module.is_c)?;
        let location = |snapshot: &Snapshot| {
            let variable = &self.module[snapshot.of];
            let mut ranges = all.iter().filter(|it| it.point == clause.point).filter_map(|it| written_range(&it.form));
            match ranges.find(|range| range[0].reads(snapshot.of)) {
                Some([array, low, high]) => format!("{}[{} .. {}]", self.text(array), self.text(low), self.text(high)),
                None => variable.name.strip_prefix("the offset of ").unwrap_or(variable.in_c()).replace("[0].", "->"),
            }
        };
        let changed =
            self.snapshots.iter().filter(|it| it.point == clause.point && !self.module[it.of].name.is_empty());
        Some(format!("loop assigns {};", changed.map(location).collect::<Vec<_>>().join(", ")))
    }
}
