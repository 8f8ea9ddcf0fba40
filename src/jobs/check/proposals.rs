//! The gate between inference and a proof: a proposal can add claims to a program, and change nothing in it.

use crate::jobs::infer::Proposal;
use crate::program::typed::{Addition, Expr, Module, ProcedureId, ProcedureKind, Type, VarId};

/// `first_new` is the first variable that the program did not have.
fn is_harmless(module: &Module, first_new: usize, addition: &Addition) -> bool {
    match addition {
        Addition::Snapshot(it) => it.variable.0 >= first_new && module[it.variable].ty == module[it.of].ty,
        Addition::Invariant(claim) => claim.ty == Type::Bool,
        Addition::Measure(_) => true,
        Addition::Law(id, arguments) => {
            let suits = |(parameter, argument): (&VarId, &Expr)| match module[*parameter].ty {
                Type::Real => argument.ty != Type::Bool && !argument.ty.is_compound(),
                Type::Int => module.is_integer(argument.ty),
                ty => ty == argument.ty,
            };
            let law = &module[*id];
            law.span.file == Module::PRELUDE
                && law.kind != ProcedureKind::Program
                && law.parameters.len() == arguments.len()
                && law.parameters.iter().zip(arguments).all(suits)
        }
    }
}

impl Proposal {
    /// The module with the clauses added, unless one could do more than claim.
    pub fn added_to(&self, original: &Module, program: ProcedureId) -> Option<Module> {
        let (mut module, mut additions) = (original.clone(), Vec::new());
        module.variables.extend(self.variables.iter().cloned());
        for (clause, place) in &self.clauses {
            is_harmless(&module, original.variables.len(), &clause.form).then_some(())?;
            additions.push((clause.point, &clause.form, module.sources.add_beside(*place, &clause.text)));
        }
        module.add_to_loops(program, &additions);
        Some(module)
    }

    /// The laws that a proof with it leans on.
    pub(super) fn laws(&self) -> impl Iterator<Item = ProcedureId> {
        self.clauses.iter().filter_map(|it| if let Addition::Law(law, _) = it.0.form { Some(law) } else { None })
    }
}
