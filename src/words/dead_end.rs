//! Why a position cannot be won.

use super::{clauses, list};
use crate::play::{Cause, DeadEnd, Level, Obstacle};
use crate::reduction::Puzzle;

/// The reason for a dead end, as the end of a sentence.
pub(crate) fn reason(level: &Level, dead_end: &DeadEnd) -> String {
    let Some(puzzle) = level.puzzle() else {
        return "no position that can be reached has a shot at the goal".into();
    };
    let (names, so) = (clauses(puzzle, &dead_end.clauses), obstacles(puzzle, &dead_end.obstacles));
    // A clause whose lane is cut may well be satisfied, and only its block is out of reach.
    let has_cut = dead_end.obstacles.iter().any(|it| matches!(it, Obstacle::Cut { .. }));
    let done = if has_cut { "cleared" } else { "satisfied" };
    match dead_end.cause {
        Cause::Failed => format!("{so}{names} cannot be {done}"),
        Cause::Jammed => {
            format!("{names}'s block was pushed along the AND, and nothing can bring it back")
        }
        Cause::Conflict if dead_end.clauses.len() == 2 => {
            format!("{so}{names} cannot both be {done}")
        }
        Cause::Conflict => format!("{so}{names} cannot all be {done}"),
        Cause::Unexplained => "the clauses that are left cannot all be cleared".into(),
        Cause::StrayMirror => "a mirror has been pushed out of its place in an OR".into(),
    }
}

/// What has put literals out of reach, ending in ", so " if anything has.
fn obstacles(puzzle: &Puzzle, obstacles: &[Obstacle]) -> String {
    let formula = puzzle.formula();
    let words = obstacles.iter().map(|obstacle| match *obstacle {
        Obstacle::False(lit) => {
            format!("{} is {}", formula.shown_name(lit.var()), !lit.is_positive())
        }
        Obstacle::Cut { slot, by } => format!(
            "clause {}'s switch has cut the lane of {} for clause {}",
            puzzle.clause_number(by.clause),
            formula.shown_lit(puzzle.map().lit(slot)),
            puzzle.clause_number(slot.clause),
        ),
    });
    if obstacles.is_empty() { String::new() } else { list(words) + ", so " }
}
