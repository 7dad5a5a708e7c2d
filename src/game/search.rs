//! Breadth-first search of every position that can be reached. Driving is free, so a position is
//! where the pieces stand and which cells the tank can reach, and its depth is its number of shots.

use super::reachable_cells::ReachableCells;
use super::search_tree::Tree;
use super::{Board, Ending, Move, Moves, Tank};

/// How many shots are tried between two calls of `keep_going`.
const SHOTS_PER_POLL: u32 = 1 << 14;

/// What a search found out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// These moves win, and none win in fewer shots.
    Won(Moves),
    /// No position that can be reached has a shot at the goal.
    Unwinnable {
        /// How many there are.
        positions: usize,
    },
    /// The search met its bound, ran out of memory or was told to stop.
    GaveUp {
        /// How many positions it had seen.
        positions: usize,
    },
}

/// Looks for the win with the fewest shots, among at most `max_positions` positions of under
/// 100 bytes each, whatever the board. `keep_going` is told how many have been seen.
///
/// ```
/// use lasertank::game::search::{Verdict, fewest_shots};
///
/// let verdict = fewest_shots(&">o.\n..G".parse()?, 100, &mut |_| true);
/// assert_eq!(verdict, Verdict::Won("D F".parse()?));
/// # Ok::<(), lasertank::input::InputError>(())
/// ```
pub fn fewest_shots(
    board: &Board,
    max_positions: usize,
    keep_going: &mut dyn FnMut(usize) -> bool,
) -> Verdict {
    if board.won() {
        return Verdict::Won(Moves::default());
    }
    let goal = SearchGoal { may_fire: &|_| true, is_met: &|_, _, ending| ending == Ending::Goal };
    goal.search(board, max_positions, keep_going)
}

/// A search for some other shot than one at the goal.
pub(crate) struct SearchGoal<'a> {
    /// Whether to try a shot from here.
    pub may_fire: &'a dyn Fn(Tank) -> bool,
    /// Whether the shot from this tank on this board, which has this ending, is the one sought.
    pub is_met: &'a dyn Fn(&Board, Tank, Ending) -> bool,
}

impl SearchGoal<'_> {
    pub fn search(
        &self,
        start: &Board,
        max_positions: usize,
        keep_going: &mut dyn FnMut(usize) -> bool,
    ) -> Verdict {
        let (mut cells, mut next_cells) = (ReachableCells::default(), ReachableCells::default());
        cells.survey(start, start.tank().cell);
        let mut tree = Tree::new(start.clone(), cells.name(), max_positions);
        let mut tried = 0_u32;
        while let Some((last_shooter, _)) = tree.advance() {
            cells.survey(tree.board(), last_shooter.cell);
            let name = cells.name();
            for tank in cells.stands(start.steering()) {
                if tried.is_multiple_of(SHOTS_PER_POLL) && !keep_going(tree.len()) {
                    return Verdict::GaveUp { positions: tree.len() };
                }
                tried = tried.wrapping_add(1);
                if !(self.may_fire)(tank) {
                    continue;
                }
                let (_, ending) = tree.board().trace(tank, |_| {});
                if (self.is_met)(tree.board(), tank, ending) {
                    return Verdict::Won(moves(start, &tree.shots_ending_with(tank)));
                }
                let Some(push) = ending.push() else { continue };
                let mut name = name;
                if cells.may_change(push) {
                    tree.peek(push, &mut |board| next_cells.survey(board, tank.cell));
                    name = next_cells.name();
                }
                if tree.add(tank, Some(push), name).is_err() {
                    return Verdict::GaveUp { positions: tree.len() };
                }
            }
        }
        Verdict::Unwinnable { positions: tree.len() }
    }
}

/// The moves that fire from each of these stands in turn.
fn moves(start: &Board, shots: &[Tank]) -> Moves {
    let (mut board, mut cells, mut moves) =
        (start.clone(), ReachableCells::default(), Moves::default());
    for &stand in shots {
        cells.survey(&board, board.tank().cell);
        cells.route(board.tank(), stand, board.steering(), &mut moves);
        moves.push(Move::Fire.into());
        board.place_tank(stand);
        board.fire_quietly();
    }
    moves
}
