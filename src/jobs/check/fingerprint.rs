//! An obligation as text that depends on its logic alone, and not on names, lines or other declarations.

use crate::proof::logic::{Grid, Node, Sort, Symbol, Term, TermMap};
use crate::proof::vc::Task;
use crate::proof::vc::{Template, Theory};
use std::fmt::Write;

struct Writer<'a> {
    theory: &'a Theory,
    numbers: TermMap<usize>,
    symbols: Vec<Symbol>,
    /// The formats whose loose roundings have been met.
    grids: Vec<usize>,
    text: String,
}

pub fn fingerprint(task: &Task) -> String {
    let theory = &task.conditions.theory;
    let mut writer =
        Writer { theory, numbers: TermMap::default(), symbols: Vec::new(), grids: Vec::new(), text: String::new() };
    let roots: Vec<usize> = task
        .hypotheses
        .iter()
        .map(|hypothesis| hypothesis.0)
        .chain([task.goal])
        .map(|term| writer.term(term))
        .collect();
    let mut described = 0;
    while let Some(symbol) = writer.symbols.get(described).copied() {
        writer.definition(symbol);
        described += 1;
    }
    format!("{}{roots:?}{:?}", writer.text, theory.laws.keys())
}

fn position<T: PartialEq>(known: &mut Vec<T>, item: T) -> usize {
    known.iter().position(|other| *other == item).unwrap_or_else(|| {
        known.push(item);
        known.len() - 1
    })
}

impl Writer<'_> {
    fn term(&mut self, term: Term) -> usize {
        if let Some(number) = self.numbers.get(&term) {
            return *number;
        }
        let node = term.node();
        let counter = if let Node::ForAll { counter, .. } = *node { Some(counter) } else { None };
        let step = if let Sort::Multiple(step) = term.sort() { Some(step).filter(|step| *step != term) } else { None };
        let operands: Vec<usize> = node
            .operands()
            .into_iter()
            .chain(counter)
            .chain(step)
            .map(|part| crate::base::limits::with_stack(|| self.term(part)))
            .collect();
        let head = match &*node {
            Node::Bool(value) => value.to_string(),
            Node::Sum(constant, parts) => {
                format!("{constant} {:?}", parts.iter().map(|part| &part.1).collect::<Vec<_>>())
            }
            Node::Product(factors) => format!("{:?}", factors.iter().map(|factor| factor.1).collect::<Vec<_>>()),
            Node::Round(Grid::Integers(format), mode, _) => format!("{mode:?} {}", position(&mut self.grids, *format)),
            Node::Round(Grid::Floats(layout), mode, _) => format!("{mode:?} {layout:?}"),
            Node::Round(Grid::Multiples(_), mode, _) => format!("{mode:?}"),
            Node::Apply(symbol, _) => position(&mut self.symbols, *symbol).to_string(),
            Node::Compare(sign, _) => format!("{sign:?}"),
            _ => String::new(),
        };
        writeln!(
            self.text,
            "{:?} {:?} {head} {operands:?}",
            std::mem::discriminant(&*node),
            std::mem::discriminant(&term.sort())
        )
        .ok();
        self.numbers.insert(term, self.numbers.len());
        self.numbers.len() - 1
    }

    fn template(&mut self, template: &Option<Template>) -> Vec<usize> {
        let terms =
            template.iter().flat_map(|template| template.parameters.iter().chain([&template.guard, &template.body]));
        terms.map(|term| self.term(*term)).collect()
    }

    fn definition(&mut self, symbol: Symbol) {
        let theory = self.theory;
        let line = match symbol {
            // The laws speak of the prelude's own functions, and not of others with the same definition.
            Symbol::Function(index, _) => {
                let prelude_name = theory.prelude.iter().find(|entry| *entry.1 == index).map(|entry| entry.0);
                format!("function {prelude_name:?} {:?}", self.template(&theory.functions[index]))
            }
            Symbol::Table(index, _) => {
                let elements: Vec<usize> =
                    theory.tables[index].elements.iter().map(|element| self.term(*element)).collect();
                format!("table {elements:?} {:?}", self.template(&theory.tables[index].formula))
            }
            Symbol::Array(index, _) => format!("array {:?}", self.template(&Some(theory.arrays[index].1.clone()))),
            Symbol::Total(index, _) => format!("sum {:?}", self.template(&Some(theory.summands[index].clone()))),
            _ => format!("{symbol:?}"),
        };
        writeln!(self.text, "{line}").ok();
    }
}
