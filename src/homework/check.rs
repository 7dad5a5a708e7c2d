//! Decides whether one hand-in is right: by replaying its moves, or by checking its conflict.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::formats::HandIn;
use crate::formula::{ClauseId, Clauses, sat};
use crate::game::{Move, Moves};
use crate::input::InputError;
use crate::reduction::{ClauseState, Puzzle};

/// A longer game is no student's, and could take long to replay.
const MOST_SHOTS: u64 = 200_000;
/// The solver gives up on a claim after so many conflicts, which is about a second.
const MOST_CONFLICTS: u64 = 50_000;
/// A note names no more clauses or literals than this.
const LISTED: usize = 40;

/// What the column `result` says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub enum Outcome {
    /// The moves win, or the claimed clauses do conflict.
    #[serde(rename = "correct")]
    Correct,
    /// The moves do not hit the goal, and nothing is claimed.
    #[serde(rename = "not won")]
    NotWon,
    /// The claimed clauses can all be met.
    #[serde(rename = "no conflict")]
    NoConflict,
    /// The goal is hit with a clause left false, which only the printed layout allows.
    #[serde(rename = "won through the leak")]
    Leak,
    /// The claim is too hard to check, or the game too long.
    #[serde(rename = "not checked")]
    NotChecked,
    /// Another hand-in has this student's ID.
    #[serde(rename = "duplicate ID")]
    Duplicate,
    /// The work was done on another board.
    #[serde(rename = "another exercise")]
    OtherExercise,
    /// The hand-in is cut short or altered, or the file cannot be read.
    #[serde(rename = "damaged")]
    Damaged,
    /// The file holds something else.
    #[serde(rename = "no hand-in")]
    NoHandIn,
    /// The file is past a limit.
    #[serde(rename = "too large")]
    TooLarge,
}

/// What a hand-in comes to.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Finding {
    pub outcome: Outcome,
    pub note: String,
    pub met: usize,
    pub moves: Moves,
}

/// An error is the outcome and the note of work that cannot be replayed.
pub(super) fn check(puzzle: &Puzzle, work: &HandIn) -> Result<Finding, (Outcome, String)> {
    let damaged = |cause: String| (Outcome::Damaged, format!("its moves are wrong: {cause}"));
    let moves: Moves = work.moves.parse().map_err(|it: InputError| damaged(it.message))?;
    if moves.shots() > MOST_SHOTS {
        return Err((Outcome::NotChecked, "it has more than 200,000 shots".into()));
    }
    let mut board = puzzle.board().clone();
    board.play(&moves).map_err(|error| damaged(error.to_string()))?;
    let (reading, clauses) = (puzzle.read(&board), puzzle.map().clauses());
    let met = clauses.ids().filter(|&it| reading.clause(it) == ClauseState::Cleared).count();
    let is_true = |clause: &[_]| clause.iter().any(|&lit| reading.truth(lit) == Some(true));
    let (outcome, note) = match &work.conflict {
        _ if board.won() && clauses.iter().all(is_true) => (Outcome::Correct, String::new()),
        Some(claim) => check_claim(puzzle, claim)?,
        None if board.won() => (Outcome::Leak, "a clause has no true literal".into()),
        None => (Outcome::NotWon, String::new()),
    };
    // Two games are the same however their runs are cut, and wherever the tank was left.
    let end = moves.runs().iter().rposition(|run| run.action == Move::Fire).map_or(0, |at| at + 1);
    Ok(Finding { outcome, note, met, moves: moves.runs()[..end].iter().copied().collect() })
}

fn check_claim(
    puzzle: &Puzzle,
    claim: &[ClauseId],
) -> Result<(Outcome, String), (Outcome, String)> {
    let all = puzzle.map().clauses();
    if !claim.is_sorted_by(|a, b| a < b) || claim.last().is_some_and(|it| it.index() >= all.len()) {
        return Err((
            Outcome::Damaged,
            "it claims a clause twice, or one that is not there".into(),
        ));
    }
    if claim.is_empty() {
        return Ok((
            Outcome::NoConflict,
            "claims that it cannot be won, and picks no clause".into(),
        ));
    }
    let mut claimed = Clauses::default();
    claim.iter().for_each(|&clause| claimed.push(all.get(clause).iter().copied()));
    let numbers = listed(claim.iter().map(|&it| puzzle.clause_number(it)));
    let note = format!("claims a conflict in the clauses {numbers}");
    Ok(match sat::solve_with(&claimed, &mut |conflicts| conflicts < MOST_CONFLICTS) {
        Ok(None) => (Outcome::Correct, note),
        Ok(Some(values)) => {
            let meeting: BTreeSet<_> =
                claimed.iter().filter_map(|it| it.iter().find(|lit| lit.holds(&values))).collect();
            let names = listed(meeting.into_iter().map(|&lit| puzzle.formula().lit_name(lit)));
            (Outcome::NoConflict, format!("{note}, but {{{names}}} meets them all"))
        }
        Err(_) => (Outcome::NotChecked, note),
    })
}

fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = (items.len() > LISTED).then(|| "…".into());
    items.take(LISTED).chain(more).collect::<Vec<_>>().join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::homework::exercise::reduce;
    use crate::reduction::{Layout, Options};

    fn outcome(puzzle: &Puzzle, moves: &str, claim: Option<&[u32]>) -> Outcome {
        let conflict = claim.map(|claim| claim.iter().copied().map(ClauseId).collect());
        let work = HandIn { moves: moves.into(), conflict, ..HandIn::default() };
        check(puzzle, &work).map_or_else(|(outcome, _)| outcome, |finding| finding.outcome)
    }

    #[test]
    fn only_a_replay_that_wins_is_correct() {
        let puzzle = reduce("(a | b) & !a", Options::default()).unwrap();
        let moves = puzzle.solve().unwrap().to_string();
        assert_eq!(outcome(&puzzle, &moves, None), Outcome::Correct);
        assert_eq!(outcome(&puzzle, moves.trim_end_matches('F'), None), Outcome::NotWon);
        assert_eq!(outcome(&puzzle, "999D", None), Outcome::Damaged);
        assert_eq!(outcome(&puzzle, "won", None), Outcome::Damaged);
        assert_eq!(outcome(&puzzle, "4294967295F", None), Outcome::NotChecked);
        assert_eq!(outcome(&puzzle, "", Some(&[0, 1])), Outcome::NoConflict);
    }

    #[test]
    fn a_claim_is_correct_only_if_the_clauses_that_it_picks_conflict() {
        let puzzle = reduce("a & b & !a", Options::default()).unwrap();
        for (claim, expected) in [
            (&[0, 2][..], Outcome::Correct),
            (&[0, 1, 2], Outcome::Correct),
            (&[0, 1], Outcome::NoConflict),
            (&[], Outcome::NoConflict),
            (&[0, 3], Outcome::Damaged),
            (&[9, 0], Outcome::Damaged),
        ] {
            assert_eq!(outcome(&puzzle, "", Some(claim)), expected, "{claim:?}");
        }
    }

    #[test]
    fn a_win_through_the_leak_is_not_correct() {
        let puzzle = reduce(include_str!("../../tests/fixtures/leak.cnf"), Layout::Paper.into());
        let moves = include_str!("../../tests/fixtures/leak.moves");
        assert_eq!(outcome(&puzzle.unwrap(), moves, None), Outcome::Leak);
    }

    #[test]
    fn the_note_on_a_false_claim_has_literals_that_meet_its_clauses() {
        let puzzle = reduce("a & (!a | !b) & b", Options::default()).unwrap();
        let (_, note) = check_claim(&puzzle, &[ClauseId(0), ClauseId(1)]).unwrap();
        assert_eq!(note, "claims a conflict in the clauses 1, 2, but {a, ¬b} meets them all");
    }
}
