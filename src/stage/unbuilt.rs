//! The parts of a board that the construction has not come to yet.

use std::borrow::Cow;

use super::{Built, Stage};
use crate::formula::{ClauseId, Var};
use crate::game::{Area, Board, Cell, OutOfMemory, Piece};
use crate::reduction::{GadgetMap, Part};

/// The areas that are not built. Each reaches as far as no built part lies, since gadgets are
/// drawn larger than they are when zoomed out.
pub(crate) fn unbuilt_areas(map: &GadgetMap, built: Built) -> Vec<Area> {
    let (ors, size) = (map.or_field(), map.size());
    let (floor, clauses) = (size.height - 1, map.clauses().len() as u32);
    let literals = map.literal_field();
    let corner =
        |count: u32| (count < clauses).then(|| map.area(Part::Or(ClauseId(count))).corner());
    let mut areas = Vec::new();
    if built.vars < map.vars_in_rows(literals.rows()).end {
        let top = map.area(Part::Literal(Var(built.vars))).top;
        areas.push(Area::new(top..literals.bottom, literals.cols()));
    }
    if let Some(next) = corner(built.switches) {
        areas.push(Area::new(1..ors.top, next.col + 1..size.width));
        // The selectors of later clauses stand higher up.
        let selector = map.slots(ClauseId(built.switches)).next().map(Part::Selector);
        areas.extend(selector.map(|it| Area::new(1..map.area(it).bottom, ors.left..size.width)));
    }
    if let Some(next) = corner(built.ors) {
        areas.push(Area::new(ors.top..floor, next.col..size.width));
        areas.push(Area::new(next.row..floor, ors.left..size.width));
    }
    if !built.and {
        areas.push(Area::new(1..floor, ors.right..size.width));
    }
    areas
}

impl Stage {
    /// The areas that the step of the construction on show leaves empty.
    pub(crate) fn unbuilt(&self) -> Vec<Area> {
        let building = self.game.puzzle().zip(self.build_step());
        building.map_or(Vec::new(), |(puzzle, step)| unbuilt_areas(puzzle.map(), step.built()))
    }

    /// The position, without the pieces in those areas.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub(crate) fn board_as_built(&self) -> Result<Cow<'_, Board>, OutOfMemory> {
        let (board, unbuilt) = (self.board(), self.unbuilt());
        if unbuilt.is_empty() {
            return Ok(Cow::Borrowed(board));
        }
        let pieces = |put: &mut dyn FnMut(Cell, Piece)| {
            let is_built = |&(cell, _): &(Cell, _)| !unbuilt.iter().any(|area| area.contains(cell));
            board.pieces_in(board.size().area()).filter(is_built).for_each(|it| put(it.0, it.1));
        };
        Board::new(board.size(), board.tank(), board.steering(), pieces).map(Cow::Owned)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduction::{Layout, Options, Puzzle};
    use crate::stage::BuildStep;

    #[test]
    fn a_gadget_is_covered_exactly_until_it_is_built() {
        for options in [Layout::Sealed, Layout::Paper].into_iter().flat_map(Options::variants) {
            let puzzle =
                Puzzle::new("(a | !c) & (b | c | !a) & c".parse().unwrap(), options).unwrap();
            let (map, board) = (puzzle.map(), puzzle.board());
            for built in BuildStep::ALL.map(BuildStep::built) {
                let covers = unbuilt_areas(map, built);
                for (cell, _) in board.pieces_in(board.size().area()) {
                    let is_built = match map.part_at(cell) {
                        Some(Part::Literal(var)) => var.0 < built.vars,
                        Some(Part::Selector(it) | Part::Switch(it)) => it.clause.0 < built.switches,
                        Some(Part::Or(clause)) => clause.0 < built.ors,
                        Some(Part::And) => built.and,
                        None => true,
                    };
                    assert_eq!(
                        covers.iter().any(|it| it.contains(cell)),
                        !is_built,
                        "{cell} {built:?}"
                    );
                }
            }
        }
    }
}
