//! The steps, grouped by the clause that they work on.

use std::ops::Range;

use super::effect::Effect;
use crate::formula::{ClauseId, Var};
use crate::game::Row;
use crate::player::Player;
use crate::reduction::{GadgetMap, Purpose, Puzzle};

/// In an outline, a longer run of like steps is several groups.
const LONGEST_GROUP: usize = 6;
/// How many steps to either side an outline looks at, however many there are.
const REACH: usize = 96;
/// A solution meets a clause in at most this many steps.
const CLAUSE_STEPS: usize = 4;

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

impl Aim {
    fn title(self, puzzle: &Puzzle) -> String {
        match self {
            Self::Clause(clause) => format!("clause {}", puzzle.clause_number(clause)),
            Self::Values => "values".into(),
            Self::Goal => "goal".into(),
            Self::Other => "other".into(),
        }
    }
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
        self.work_of_step(self.timeline().cursor().checked_sub(1)?).0
    }

    /// The clause that a step works on, and the variables that it and that clause's other steps
    /// fire at.
    pub(in crate::player) fn work_of_step(&self, index: usize) -> (Option<ClauseId>, Vec<Var>) {
        let Some(map) = self.level.puzzle().map(Puzzle::map) else { return (None, Vec::new()) };
        let (clause, near) = match self.aim(map, index) {
            Some(Aim::Clause(clause)) => {
                (Some(clause), index.saturating_sub(CLAUSE_STEPS)..index + CLAUSE_STEPS)
            }
            _ => (None, index..index + 1),
        };
        let rows = near
            .filter(|&other| self.aim(map, other) == self.aim(map, index))
            .filter_map(|other| Some(self.timeline().steps().get(other)?.tank.cell.row));
        let mut vars: Vec<Var> =
            rows.flat_map(|row| map.vars_in_rows(row..row + 1)).map(Var).collect();
        vars.dedup();
        (clause, vars)
    }

    /// The runs of steps with one aim among `steps`, each of at most `longest`.
    fn runs(
        &self,
        map: &GadgetMap,
        steps: Range<usize>,
        longest: usize,
    ) -> Vec<(Aim, Range<usize>)> {
        let mut runs: Vec<(Aim, Range<usize>)> = Vec::new();
        for index in steps {
            let Some(aim) = self.aim(map, index) else { break };
            match runs.last_mut() {
                Some((last, steps)) if *last == aim && steps.len() < longest => steps.end += 1,
                _ => runs.push((aim, index..index + 1)),
            }
        }
        runs
    }

    /// At most `count` groups round the current step.
    pub fn outline(&self, count: usize) -> Vec<Group> {
        let Some(puzzle) = self.level.puzzle() else { return Vec::new() };
        let cursor = self.timeline().cursor();
        let first = cursor.saturating_sub(REACH) / LONGEST_GROUP * LONGEST_GROUP;
        let runs = self.runs(puzzle.map(), first..cursor + REACH, LONGEST_GROUP);
        let current = runs.partition_point(|(_, steps)| steps.end < cursor);
        let start = current.saturating_sub(count / 2).min(runs.len().saturating_sub(count));
        let group = |(aim, steps): (Aim, _)| Group { title: aim.title(puzzle), steps };
        runs.into_iter().skip(start).take(count).map(group).collect()
    }

    /// Groups that cover all the steps: one for each aim if there are at most `short` steps, and
    /// otherwise about `count` of like length, which start where an aim does.
    pub(crate) fn chapters(&self, short: usize, count: usize) -> Vec<Group> {
        let (Some(puzzle), total) = (self.level.puzzle(), self.timeline().len()) else {
            return Vec::new();
        };
        let map = puzzle.map();
        if total <= short {
            let group = |(aim, steps): (Aim, _)| Group { title: aim.title(puzzle), steps };
            return self.runs(map, 0..total, total).into_iter().map(group).collect();
        }
        let start = |chapter: usize| {
            let even = (total as u64 * chapter as u64 / count as u64) as usize;
            let begins =
                |&index: &usize| index == 0 || self.aim(map, index - 1) != self.aim(map, index);
            (even..total.min(even + CLAUSE_STEPS)).find(begins).unwrap_or(even)
        };
        let chapter = |steps: Range<usize>| {
            let clause = |index| self.work_of_step(index).0.map(|it| puzzle.clause_number(it));
            let last = steps.clone().rev().take(2).find_map(clause);
            let title = match (clause(steps.start), last) {
                (Some(first), Some(last)) if first != last => format!("clauses {first}–{last}"),
                _ => self.aim(map, steps.start).unwrap_or(Aim::Other).title(puzzle),
            };
            Group { title, steps }
        };
        (0..count)
            .map(|at| start(at)..start(at + 1))
            .filter(|it| !it.is_empty())
            .map(chapter)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::player::solved;

    #[test]
    fn chapters_cover_every_step_once_however_many_there_are() {
        let text: String = (1..=30).map(|number| format!("{number} 0\n")).collect();
        let player = solved(&text);
        for (short, count, first, last) in
            [(200, 3, "clause 30", "goal"), (20, 3, "clauses 30–21", "clauses 10–1")]
        {
            let chapters = player.chapters(short, count);
            assert!(chapters.iter().flat_map(|it| it.steps.clone()).eq(0..player.timeline().len()));
            assert_eq!([&chapters[0].title, &chapters[chapters.len() - 1].title], [first, last]);
        }
    }
}
