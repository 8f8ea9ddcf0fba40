//! Blocks that are left early. The runs that leave wait for the end of their block, and are merged in there.

use super::commands::{Lowered, Lowering, Origin};
use super::values::Held;
use crate::program::typed::{Label, Stmt, VarId};
use crate::proof::logic::Term;
use std::collections::BTreeMap;

/// Where runs stand, apart from the commands that they have passed.
#[derive(Clone)]
pub struct Point {
    values: BTreeMap<VarId, Held>,
    origins: Vec<Origin>,
    /// No run gets here.
    is_dead: bool,
}

pub struct Departure {
    label: Label,
    /// Which of the runs that entered the innermost open guard have left here.
    pub condition: Term,
    point: Point,
    open_sites: Vec<usize>,
}

impl Lowering<'_> {
    pub fn point(&self) -> Point {
        Point { values: self.values.clone(), origins: self.origins.clone(), is_dead: self.is_dead }
    }

    /// Returns where they stood before.
    pub fn move_to(&mut self, point: Point) -> Point {
        let values = std::mem::replace(&mut self.values, point.values);
        let origins = std::mem::replace(&mut self.origins, point.origins);
        Point { values, origins, is_dead: std::mem::replace(&mut self.is_dead, point.is_dead) }
    }

    /// Takes in the runs that stand at `other`, which are those that meet the condition.
    pub fn merge(&mut self, condition: Term, other: Point) {
        if other.is_dead {
            return;
        } else if self.is_dead {
            return drop(self.move_to(other));
        }
        for (variable, value) in other.values {
            // One that only some runs have assigned is read only by those.
            let merged = self.values.get(&variable).map_or(value.clone(), |own| value.or_else(condition, own));
            self.values.insert(variable, merged);
        }
        let mut merged: Vec<Origin> = Vec::new();
        for origin in other.origins.iter().chain(&self.origins) {
            let is_same = |other: &&Origin| (other.start, other.state) == (origin.start, origin.state);
            if !merged.iter().any(|other| is_same(&other)) {
                let on =
                    |side: &[Origin]| side.iter().find(is_same).map_or(Term::truth(false), |found| found.condition);
                merged.push(Origin { condition: condition.choose(on(&other.origins), on(&self.origins)), ..*origin });
            }
        }
        self.origins = merged;
    }

    pub fn leave(&mut self, label: Label) {
        let (point, open_sites) = (self.point(), self.open_sites.clone());
        self.departures.push(Departure { label, condition: Term::truth(true), point, open_sites });
        self.is_dead = true;
    }

    /// Whether a run has left since there were so many departures.
    pub fn has_left(&self, since: usize) -> Term {
        Term::any(self.departures[since..].iter().map(|departure| departure.condition))
    }

    /// Takes steps until one gives false, each for the runs that have not left in an earlier one.
    pub fn in_sequence(&mut self, mut step: impl FnMut(&mut Self) -> Lowered<bool>) -> Lowered<()> {
        let mut guards = Vec::new();
        loop {
            let since = self.departures.len();
            if !step(self)? || self.is_dead {
                break;
            }
            if self.departures.len() > since {
                guards.push(self.open_guard(!self.has_left(since)));
            }
        }
        guards.into_iter().rev().for_each(|guard| self.close_guard(guard));
        Ok(())
    }

    pub fn labelled(&mut self, label: Label, body: &[Stmt]) -> Lowered<()> {
        let (since, in_scope) = (self.departures.len(), self.locals.len());
        self.scope(body)?;
        let arrivals: Vec<Departure> = self.departures.extract_if(since.., |it| it.label == label).collect();
        for Departure { condition, point, open_sites, .. } in arrivals.into_iter().rev() {
            self.merge(condition, point);
            self.open_sites.extend(open_sites.into_iter().filter(|site| self.sites[*site].path.end == 0));
        }
        self.open_sites.sort_unstable();
        self.open_sites.dedup();
        for local in &self.locals[in_scope..] {
            self.values.remove(local);
        }
        Ok(())
    }
}
