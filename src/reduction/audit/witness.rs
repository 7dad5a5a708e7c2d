//! Looks for moves that make a suspected breach happen.

use super::licence::Licence;
use super::{Breach, Finding};
use crate::game::search::{Quest, Verdict};
use crate::game::{Board, Ending, Move, Moves, Push, Tank};
use crate::reduction::{GadgetMap, Part, Purpose};

/// A search visits every stand of every position, so taller boards get fewer positions.
const STANDS: usize = 40_000_000;
const POSITIONS: usize = 50_000;

pub(super) fn find(map: &GadgetMap, board: &Board, breach: Breach) -> Finding {
    let unproven = Finding { breach, moves: None };
    let (Breach::Escape { push: suspect, .. } | Breach::Stray(suspect)) = breach else {
        return unproven;
    };
    let part = map.part_at(suspect.from);
    let rows = rows_that_serve(map, part);
    let may_fire = |tank: Tank| rows.is_empty() || rows.contains(&tank.cell.row);
    let is_met = |ending: Ending| match (breach, ending.push()) {
        (Breach::Escape { .. }, Some(push)) => {
            map.part_at(push.from) == part && !Licence(map).confines(push)
        }
        (_, push) => push == Some(suspect),
    };
    let bound = POSITIONS.min(STANDS / board.size().height as usize).max(500);
    let quest = Quest { may_fire: &may_fire, is_met: &is_met };
    let Verdict::Won(moves) = quest.search(board, bound, &mut |_| true) else { return unproven };
    let breach = match (breach, pushes(board, &moves).as_slice()) {
        // The search may have got another piece of the same gadget out sooner.
        (Breach::Escape { .. }, [earlier @ .., push]) => {
            let back = |cell, step: &Push| if step.to == cell { step.from } else { cell };
            Breach::Escape { home: earlier.iter().rev().fold(push.from, back), push: *push }
        }
        _ => breach,
    };
    Finding { breach, moves: Some(moves) }
}

/// The rows that work an OR, which keep its search short on any board. None for other gadgets.
fn rows_that_serve(map: &GadgetMap, part: Option<Part>) -> Vec<u32> {
    let Some(Part::Or(clause)) = part else { return Vec::new() };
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
