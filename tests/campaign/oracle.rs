//! The truth about a small program: what it does on all its inputs, in several formats and ways of rounding.

use vcgen::base::numeric::{FixedLayout, Layout, Rat};
use vcgen::jobs::search::samples;
use vcgen::program::interpreter::{self, Run, Settings, Value};
use vcgen::program::typed::{Expr, ExprKind, FormatId, Module, ProcedureId, Type};

/// Steps in a unit, then the least and the greatest value in steps. Some just meet the generated preconditions.
const LAYOUTS: [(i64, i64, i64); 8] =
    [(4, -32, 32), (2, -8, 8), (3, -300, 301), (1, -8, 8), (2, -201, 200), (5, -43, 41), (4, -3, 2), (1, -1, 1)];
/// Every generated precondition on an unbounded type lies within this distance of zero.
const REACH: i64 = 4;

/// A module with a layout for each format, and one way of using the freedom in its rounding.
pub struct Model {
    pub module: Module,
    pub settings: Settings,
    pub description: String,
}

/// The likeliest come first.
pub fn models(module: &Module) -> Vec<Model> {
    let open: Vec<_> = (0..module.formats.len()).filter(|at| module.formats[*at].layout == Layout::Abstract).collect();
    let is_loose = module.formats.iter().any(|format| format.rounding.is_loose() || format.division.is_loose());
    let mut models = Vec::new();
    for rounding_seed in [None, Some(0), Some(1), Some(2), Some(3)].into_iter().take(if is_loose { 5 } else { 1 }) {
        for turn in 0..if open.is_empty() { 1 } else { LAYOUTS.len() } {
            let layout = |(position, format): (usize, &usize)| {
                let (unit, min, max) = LAYOUTS[(turn + 2 * position) % LAYOUTS.len()];
                let [step, min, max] = [1, min, max].map(|steps| Rat::ratio(steps, unit));
                (FormatId(*format), FixedLayout { step, min, max })
            };
            let layouts: Vec<_> = open.iter().enumerate().map(layout).collect();
            let shown: Vec<_> = layouts.iter().map(|(id, layout)| format!("{}={layout}", module[*id].name)).collect();
            let description = format!("formats {shown:?}, rounding seed {rounding_seed:?}");
            let settings = Settings { fuel: 20_000, max_precision: 384, rounding_seed, ..Settings::default() };
            models.push(Model { module: module.with_layouts(&layouts), settings, description });
        }
    }
    models
}

/// All the values of a small format. For other types, those on a grid near zero.
fn values(module: &Module, ty: Type) -> Vec<Value> {
    let grid = |unit: i64| (-REACH * unit..=REACH * unit).map(move |steps| Rat::ratio(steps, unit));
    let numbers: Vec<Rat> = match (ty, module.fixed_layout(ty), ty.machine().map(|it| &module[it.format].layout)) {
        (Type::Bool, ..) => return vec![Value::Bool(false), Value::Bool(true)],
        (Type::Int, ..) => grid(1).collect(),
        (_, Some(layout), _) => {
            let all = (0..layout.count().to_i64().unwrap()).map(|steps| &layout.min + Rat::from(steps) * &layout.step);
            all.filter(|value| layout.count() <= Rat::from(256) || value.abs() <= Rat::from(2 * REACH)).collect()
        }
        (_, _, Some(Layout::Float(float))) => {
            grid(6).chain([Rat::power_of_two(-140)]).filter_map(|it| float.convert(&it)).collect()
        }
        _ => grid(6).chain([Rat::ratio(1, 1_000)]).collect(),
    };
    numbers.into_iter().map(Value::from).collect()
}

impl Model {
    /// Arrays and records have too many values, so those are sampled.
    fn inputs(&self, id: ProcedureId) -> Vec<Vec<Value>> {
        if self.module[id].parameters.iter().any(|parameter| self.module[*parameter].ty.is_compound()) {
            return samples(&self.module, id, 0, 60);
        }
        let mut inputs = vec![Vec::new()];
        for parameter in &self.module[id].parameters {
            let mut choices = values(&self.module, self.module[*parameter].ty);
            // Only for speed: a value that a clause on it alone rules out need not be paired with the other inputs.
            let is_other = |part: &Expr| matches!(part.kind, ExprKind::Variable(id) if id != *parameter);
            for clause in self.module[id].requires.iter().filter(|clause| !clause.contains(is_other)) {
                let holds = |value: &Value| interpreter::evaluate(&self.module, clause, &[(*parameter, value.clone())]);
                choices.retain(|value| !matches!(holds(value), Ok(Value::Bool(false))));
            }
            let extend = |prefix: &Vec<Value>| {
                choices.iter().map(|last| [&prefix[..], std::slice::from_ref(last)].concat()).collect::<Vec<_>>()
            };
            inputs = inputs.iter().flat_map(extend).collect();
        }
        inputs
    }

    pub fn runs(&self, id: ProcedureId) -> impl Iterator<Item = (Vec<Value>, Run)> {
        self.inputs(id).into_iter().map(move |input| {
            let run = interpreter::run(&self.module, id, &input, &self.settings);
            (input, run)
        })
    }
}
