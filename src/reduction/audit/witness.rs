//! Looks for moves that make a suspected breach happen.

use super::{Breach, Finding};
use crate::game::search::{SearchGoal, Verdict};
use crate::game::{Area, Board, Ending, Move, Moves, Push, Tank};
use crate::reduction::{GadgetMap, Part, Purpose};

/// A search visits every stand of every position, so taller boards get fewer positions.
const STANDS: usize = 40_000_000;
const FEWEST_POSITIONS: usize = 2_000;
const MOST_POSITIONS: usize = 50_000;

/// A stray move is a loose thread: pulling at its gadget may get a piece out altogether.
pub(super) fn find(map: &GadgetMap, board: &Board, breach: Breach) -> Finding {
    let Breach::Stray(suspect) = breach else { return Finding { breach, moves: None } };
    let part = map.part_at(suspect.from);
    let rows = rows_that_serve(map, part);
    let may_fire = |tank: Tank| rows.is_empty() || rows.contains(&tank.cell.row);
    let bound = (STANDS / board.size().height as usize).clamp(FEWEST_POSITIONS, MOST_POSITIONS);
    let search = |is_sought: &dyn Fn(Push) -> bool| {
        let is_met = |_: &Board, _, ending: Ending| ending.push().is_some_and(is_sought);
        match (SearchGoal { may_fire: &may_fire, is_met: &is_met }).search(
            board,
            bound,
            &mut |_| true,
        ) {
            Verdict::Won(moves) => Some(moves),
            _ => None,
        }
    };
    let area = part.map_or(Area::of(suspect.from), |part| map.area(part));
    let Some(moves) = search(&|push| area.contains(push.from) && !area.contains(push.to)) else {
        return Finding { breach, moves: search(&|push| push == suspect) };
    };
    let mut earlier = pushes(board, &moves);
    let push = earlier.pop().unwrap_or(suspect);
    let back = |cell, step: &Push| if step.to == cell { step.from } else { cell };
    let home = earlier.iter().rev().fold(push.from, back);
    Finding { breach: Breach::Escape { home, push }, moves: Some(moves) }
}

/// The rows that work a gadget's clause, which keep its search short on any board. None if it
/// belongs to no clause.
fn rows_that_serve(map: &GadgetMap, part: Option<Part>) -> Vec<u32> {
    let clause = match part {
        Some(Part::Or(clause)) => clause,
        Some(Part::Switch(slot) | Part::Selector(slot)) => slot.clause,
        _ => return Vec::new(),
    };
    let mut rows = Vec::new();
    for slot in map.slots(clause) {
        let lit = map.lit(slot);
        let purposes =
            [Purpose::Select(slot), Purpose::Input(lit), Purpose::Input(!lit), Purpose::Feed(slot)];
        rows.extend(purposes.map(|purpose| map.row(purpose).0));
    }
    rows
}

fn pushes(start: &Board, moves: &Moves) -> Vec<Push> {
    let (mut board, mut pushes) = (start.clone(), Vec::new());
    for run in moves.runs() {
        match run.action {
            Move::Fire => (0..run.count).for_each(|_| pushes.extend(board.fire_quietly().push())),
            Move::Go(_) if board.step(*run).is_err() => break,
            Move::Go(_) => {}
        }
    }
    pushes
}
