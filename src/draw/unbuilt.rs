//! Hides the parts of a board that the construction has not come to yet.

use super::{Ink, Scene};
use crate::formula::{ClauseId, Var};
use crate::game::Area;
use crate::player::{Built, Camera, Stage};
use crate::reduction::{GadgetMap, Part};

/// `to_appear` is how much the parts that this stage adds are still hidden, from 1 to 0.
pub(super) fn cover(
    scene: &mut Scene,
    camera: &Camera,
    map: &GadgetMap,
    stage: Stage,
    to_appear: f64,
) {
    for (stage, opacity) in [(stage.previous(), to_appear), (stage, 1.0)] {
        let areas = areas(map, stage.built()).into_iter();
        scene.rects(Ink::Board, opacity, areas.map(|area| camera.rect(area)).collect());
    }
}

/// Each reaches as far as no built part lies, since from afar gadgets are drawn larger than they are.
fn areas(map: &GadgetMap, built: Built) -> Vec<Area> {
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduction::{Layout, Options, Puzzle};

    #[test]
    fn a_gadget_is_covered_exactly_until_it_is_built() {
        for options in [Layout::Sealed, Layout::Paper].into_iter().flat_map(Options::variants) {
            let puzzle =
                Puzzle::new("(a | !c) & (b | c | !a) & c".parse().unwrap(), options).unwrap();
            let (map, board) = (puzzle.map(), puzzle.board());
            for built in Stage::ALL.map(Stage::built) {
                let covers = areas(map, built);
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
