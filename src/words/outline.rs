//! The steps, grouped by the clause that they work on.

use std::ops::Range;

use crate::play::{Aim, CLAUSE_STEPS, Game};
use crate::reduction::Puzzle;

/// In an outline, a longer run of like steps is several groups.
const LONGEST_GROUP: usize = 6;
/// How many steps to either side an outline looks at, however many there are.
const REACH: usize = 96;

/// Steps in a row with one aim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    /// "clause 2", "values", "goal" or "other".
    pub title: String,
    /// The steps, counted from 0.
    pub steps: Range<usize>,
}

fn title(aim: Aim, puzzle: &Puzzle) -> String {
    match aim {
        Aim::Clause(clause) => format!("clause {}", puzzle.clause_number(clause)),
        Aim::Values => "values".into(),
        Aim::Goal => "goal".into(),
        Aim::Other => "other".into(),
    }
}

/// The runs of steps with one aim among `steps`, each of at most `longest`.
fn runs(game: &Game, steps: Range<usize>, longest: usize) -> Vec<(Aim, Range<usize>)> {
    let mut runs: Vec<(Aim, Range<usize>)> = Vec::new();
    for index in steps {
        let Some(aim) = game.aim(index) else { break };
        match runs.last_mut() {
            Some((last, steps)) if *last == aim && steps.len() < longest => steps.end += 1,
            _ => runs.push((aim, index..index + 1)),
        }
    }
    runs
}

/// At most `count` groups round the current step.
pub(crate) fn outline(game: &Game, count: usize) -> Vec<Group> {
    let Some(puzzle) = game.puzzle() else { return Vec::new() };
    let cursor = game.timeline().cursor();
    let first = cursor.saturating_sub(REACH) / LONGEST_GROUP * LONGEST_GROUP;
    let runs = runs(game, first..cursor + REACH, LONGEST_GROUP);
    let current = runs.partition_point(|(_, steps)| steps.end < cursor);
    let start = current.saturating_sub(count / 2).min(runs.len().saturating_sub(count));
    let group = |(aim, steps): (Aim, _)| Group { title: title(aim, puzzle), steps };
    runs.into_iter().skip(start).take(count).map(group).collect()
}

/// Groups that cover all the steps: one for each aim if there are at most `short` steps, and
/// otherwise about `count` of like length, which start where an aim does.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) fn chapters(game: &Game, short: usize, count: usize) -> Vec<Group> {
    let (Some(puzzle), total) = (game.puzzle(), game.timeline().len()) else {
        return Vec::new();
    };
    if total <= short {
        let group = |(aim, steps): (Aim, _)| Group { title: title(aim, puzzle), steps };
        return runs(game, 0..total, total).into_iter().map(group).collect();
    }
    let start = |chapter: usize| {
        let even = (total as u64 * chapter as u64 / count as u64) as usize;
        let begins = |&index: &usize| index == 0 || game.aim(index - 1) != game.aim(index);
        (even..total.min(even + CLAUSE_STEPS)).find(begins).unwrap_or(even)
    };
    let chapter = |steps: Range<usize>| {
        let clause = |index| game.clause_of_step(index).map(|it| puzzle.clause_number(it));
        let last = steps.clone().rev().take(2).find_map(clause);
        let title = match (clause(steps.start), last) {
            (Some(first), Some(last)) if first != last => format!("clauses {first}–{last}"),
            _ => title(game.aim(steps.start).unwrap_or(Aim::Other), puzzle),
        };
        Group { title, steps }
    };
    (0..count).map(|at| start(at)..start(at + 1)).filter(|it| !it.is_empty()).map(chapter).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::play::solved;

    #[test]
    fn chapters_cover_every_step_once_however_many_there_are() {
        let text: String = (1..=30).map(|number| format!("{number} 0\n")).collect();
        let game = solved(&text);
        for (short, count, first, last) in
            [(200, 3, "clause 30", "goal"), (20, 3, "clauses 30–21", "clauses 10–1")]
        {
            let chapters = chapters(&game, short, count);
            assert!(chapters.iter().flat_map(|it| it.steps.clone()).eq(0..game.timeline().len()));
            assert_eq!([&chapters[0].title, &chapters[chapters.len() - 1].title], [first, last]);
        }
    }
}
