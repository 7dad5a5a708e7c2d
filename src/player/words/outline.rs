//! The steps near the current one, grouped by the clause that they work on.

use std::ops::Range;

use super::effect::Effect;
use crate::formula::ClauseId;
use crate::game::Row;
use crate::player::Player;
use crate::reduction::{GadgetMap, Purpose};

/// A longer run of like steps is shown as several groups.
const LONGEST_GROUP: usize = 6;
/// How many steps to either side are looked at, however many there are.
const REACH: usize = 96;

/// Steps in a row with one aim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    /// "clause 2", "values", "goal" or "other".
    pub title: String,
    /// The steps, counted from 0.
    pub steps: Range<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Aim {
    Clause(ClauseId),
    Values,
    Goal,
    Other,
}

impl Player {
    fn own_aim(&self, map: &GadgetMap, index: usize) -> Option<Aim> {
        let step = self.timeline().steps().get(index)?;
        let row = Row(step.tank.cell.row);
        Some(match (step.push.map(|push| Effect::of_push(map, row, push)), map.purpose(row)) {
            (Some(Effect::Sets(_)), _) => Aim::Values,
            (Some(effect), _) if effect.clause().is_some() => Aim::Clause(effect.clause()?),
            (_, Some(Purpose::Select(slot) | Purpose::Feed(slot))) => Aim::Clause(slot.clause),
            (_, Some(Purpose::Finish)) => Aim::Goal,
            _ => Aim::Other,
        })
    }

    /// A lone shot at a variable belongs to the clause that needs it.
    fn aim(&self, map: &GadgetMap, index: usize) -> Option<Aim> {
        let before = index.checked_sub(1).and_then(|before| self.own_aim(map, before));
        match (before, self.own_aim(map, index)?, self.own_aim(map, index + 1)) {
            (Some(Aim::Values), Aim::Values, _) => Some(Aim::Values),
            (_, Aim::Values | Aim::Other, next @ Some(Aim::Clause(_))) => next,
            (_, own, _) => Some(own),
        }
    }

    /// The clause that the step just made works on.
    pub fn current_clause(&self) -> Option<ClauseId> {
        match self.aim(self.level.puzzle()?.map(), self.timeline().cursor().checked_sub(1)?)? {
            Aim::Clause(clause) => Some(clause),
            _ => None,
        }
    }

    /// At most `count` groups round the current step.
    pub fn outline(&self, count: usize) -> Vec<Group> {
        let Some(puzzle) = self.level.puzzle() else { return Vec::new() };
        let cursor = self.timeline().cursor();
        let first = cursor.saturating_sub(REACH) / LONGEST_GROUP * LONGEST_GROUP;
        let mut runs: Vec<(Aim, Range<usize>)> = Vec::new();
        for index in first..cursor + REACH {
            let Some(aim) = self.aim(puzzle.map(), index) else { break };
            match runs.last_mut() {
                Some((last, steps)) if *last == aim && steps.len() < LONGEST_GROUP => {
                    steps.end += 1
                }
                _ => runs.push((aim, index..index + 1)),
            }
        }
        let current = runs.partition_point(|(_, steps)| steps.end < cursor);
        let start = current.saturating_sub(count / 2).min(runs.len().saturating_sub(count));
        let group = |(aim, steps)| Group {
            title: match aim {
                Aim::Clause(clause) => format!("clause {}", puzzle.clause_number(clause)),
                Aim::Values => "values".into(),
                Aim::Goal => "goal".into(),
                Aim::Other => "other".into(),
            },
            steps,
        };
        runs.into_iter().skip(start).take(count).map(group).collect()
    }
}
