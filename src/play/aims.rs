//! What each step of a game on a formula's board is for.

use super::{Effect, Game};
use crate::formula::{ClauseId, Var};
use crate::game::Row;
use crate::reduction::Purpose;

/// A solution clears a clause in at most this many steps.
pub(crate) const CLAUSE_STEPS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Aim {
    Clause(ClauseId),
    Values,
    Goal,
    Other,
}

impl Game {
    fn own_aim(&self, index: usize) -> Option<Aim> {
        let (map, step) = (self.puzzle()?.map(), self.timeline().steps().get(index)?);
        let row = Row(step.tank.cell.row);
        Some(match (step.push.map(|push| Effect::of_push(map, row, push)), map.purpose(row)) {
            (Some(Effect::Sets(_)), _) => Aim::Values,
            (Some(effect), _) if effect.clause().is_some() => Aim::Clause(effect.clause()?),
            (_, Some(Purpose::Select(slot) | Purpose::Feed(slot))) => Aim::Clause(slot.clause),
            (_, Some(Purpose::Finish)) => Aim::Goal,
            _ => Aim::Other,
        })
    }

    /// What a step is for. A lone shot at a variable belongs to the clause that needs it.
    pub fn aim(&self, index: usize) -> Option<Aim> {
        let before = index.checked_sub(1).and_then(|before| self.own_aim(before));
        match (before, self.own_aim(index)?, self.own_aim(index + 1)) {
            (Some(Aim::Values), Aim::Values, _) => Some(Aim::Values),
            (_, Aim::Values | Aim::Other, next @ Some(Aim::Clause(_))) => next,
            (_, own, _) => Some(own),
        }
    }

    /// The clause that a step works on.
    pub fn clause_of_step(&self, index: usize) -> Option<ClauseId> {
        let Aim::Clause(clause) = self.aim(index)? else { return None };
        Some(clause)
    }

    /// The first of the steps that switch a lane to this clause and clear it, if any do.
    pub fn first_step_for(&self, clause: ClauseId) -> Option<usize> {
        let map = self.puzzle()?.map();
        let rows: Vec<_> = map.slots(clause).map(|it| map.row(Purpose::Select(it)).0).collect();
        let switch =
            self.timeline().steps().iter().position(|it| rows.contains(&it.tank.cell.row))?;
        (0..=switch).rev().take_while(|&index| self.clause_of_step(index) == Some(clause)).last()
    }

    /// The clause that the step just made works on.
    pub fn current_clause(&self) -> Option<ClauseId> {
        self.clause_of_step(self.timeline().cursor().checked_sub(1)?)
    }

    /// The variables that a step fires at, with those of the other steps for its clause.
    pub fn vars_of_step(&self, index: usize) -> Vec<Var> {
        let Some(puzzle) = self.puzzle() else { return Vec::new() };
        let near = match self.clause_of_step(index) {
            Some(_) => index.saturating_sub(CLAUSE_STEPS)..index + CLAUSE_STEPS,
            None => index..index + 1,
        };
        let rows = near
            .filter(|&other| self.aim(other) == self.aim(index))
            .filter_map(|other| Some(self.timeline().steps().get(other)?.tank.cell.row));
        let mut vars: Vec<Var> =
            rows.flat_map(|row| puzzle.map().vars_in_rows(row..row + 1)).map(Var).collect();
        vars.dedup();
        vars
    }
}
