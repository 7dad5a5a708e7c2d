//! Solves a position, plans the moves, and checks them by replay.

use super::{Answer, Question};
use crate::game::{Board, Moves};
use crate::reduction::Puzzle;

/// How far a board with no formula is searched, unless a bound is given.
pub(crate) const SEARCHED_POSITIONS: usize = 1_000_000;

/// Moves that have been replayed and seen to win.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The moves.
    pub moves: Moves,
    /// The position after them.
    pub end: Board,
}

impl Solution {
    /// Plays `moves` on a copy of `board`, and keeps them if they win.
    pub(super) fn replay(board: &Board, moves: Moves) -> Option<Self> {
        let mut end = board.clone();
        (end.play(&moves).is_ok() && end.won()).then_some(Self { moves, end })
    }
}

/// Solves a position of `puzzle` through its formula, or any other board by a search of up to a
/// million positions. `keep_going` is told of the progress in words, and may stop the work.
///
/// ```
/// let found = lasertank::player::solve(&">o.\n..G".parse()?, None, &mut |_| true)?;
/// assert_eq!(found.expect("it can be won").moves.to_string(), "D F");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Says why there is no answer either way.
pub fn solve(
    board: &Board,
    puzzle: Option<&Puzzle>,
    keep_going: &mut dyn FnMut(&str) -> bool,
) -> Result<Option<Solution>, String> {
    let reading = puzzle.filter(|_| !board.won()).map(|puzzle| puzzle.read(board));
    let question = match reading.map(|reading| reading.remainder()) {
        Some(Ok(remainder)) => Question::Satisfy(remainder.clauses),
        Some(Err(_)) => return Ok(None),
        None => Question::Search(Box::new(board.clone())),
    };
    let moves = match (question.answer_within(SEARCHED_POSITIONS, keep_going), question, reading) {
        (Answer::Model(model), Question::Satisfy(clauses), Some(reading)) => {
            reading.plan(&clauses, &model)
        }
        (Answer::Moves(moves), ..) => moves,
        (Answer::Stopped(why), ..) => return Err(why),
        _ => return Ok(None),
    };
    let strayed = "a piece has left its gadget, so the formula no longer tells how to win";
    Solution::replay(board, moves).map(Some).ok_or_else(|| strayed.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduction::Options;

    fn moves_for(formula: &str) -> Option<Moves> {
        let puzzle = Puzzle::new(formula.parse().unwrap(), Options::default()).unwrap();
        let found = solve(puzzle.board(), Some(&puzzle), &mut |_| true).unwrap();
        assert!(found.iter().all(|solution| solution.end.won()));
        found.map(|solution| solution.moves)
    }

    #[test]
    fn a_formula_is_won_exactly_if_it_is_satisfiable() {
        assert_eq!(moves_for("a & !b").map(|moves| moves.shots()), Some(9));
        assert_eq!(moves_for("a & !a"), None);
        assert_eq!(moves_for("{{a}, □}"), None);
    }

    #[test]
    fn a_search_that_is_stopped_is_not_taken_for_a_loss() {
        let board = ">o.\n###".parse().unwrap();
        assert!(solve(&board, None, &mut |_| true).unwrap().is_none());
        assert!(solve(&board, None, &mut |_| false).unwrap_err().contains("gave up"));
    }
}
