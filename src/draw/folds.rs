//! How a fold looks: a plain band, like the collapsed lines of a diff. Where there is room, each
//! clause in it has a narrow stripe in the colour of its state.

use std::ops::Range;

use super::scene::ramp;
use super::{Ink, Scene};
use crate::formula::{ClauseId, Var};
use crate::game::{Area, Board, Cell};
use crate::reduction::{ClauseState, GadgetMap, Part, Reading, Tint};
use crate::viewport::{Camera, Lines, Rect};

/// A stripe needs this many pixels, of which one parts it from the next.
const STRIPE: f64 = 5.0;
/// How much darker than the backdrop a band is.
const SHADE: f64 = 0.06;

/// Where some rows or columns are on the screen, across all that is in view. The rows of an upright
/// board reach into the margin that has their names.
pub(super) fn strip(camera: &Camera, which: Lines, lines: Range<u32>) -> Rect {
    let visible = camera.visible();
    let area = match which {
        Lines::Rows => Area::new(lines, visible.cols()),
        Lines::Cols => Area::new(visible.rows(), lines),
    };
    let (frame, rect) = (camera.frame(), camera.rect(area).clipped(camera.frame().stage()));
    let reach = if which == Lines::Rows && !frame.turned { frame.insets.left } else { 0.0 };
    Rect { x: rect.x - reach, width: rect.width + reach, ..rect }
}

/// The lines whose folds run from left to right on the screen, and so can hold a label.
pub(super) fn level_lines(camera: &Camera) -> Lines {
    if camera.frame().turned { Lines::Cols } else { Lines::Rows }
}

/// Covers all the rows and columns whose cells are not square, as they also are while folds change.
pub(super) fn bands(scene: &mut Scene, camera: &Camera) {
    let visible = camera.visible();
    for (which, among) in [(Lines::Cols, visible.cols()), (Lines::Rows, visible.rows())] {
        for band in camera.projection().bands(which, among) {
            let opacity = ramp(1.0 - band.size / camera.scale(), 0.02, 0.3);
            let rect = strip(camera, which, band.lines);
            scene.rects(Ink::Backdrop, opacity, vec![rect]);
            scene.rects(Ink::Solid, SHADE * opacity, vec![rect]);
        }
    }
}

/// The gadgets that are folded but for an edge, and that have none of the cells in `focus`. Such
/// an edge would mean nothing, so it is not drawn.
pub(super) fn remnants(camera: &Camera, map: &GadgetMap, focus: &[Cell]) -> Vec<Area> {
    let edges =
        |which| camera.folds(which).flat_map(|fold| [fold.start.saturating_sub(1), fold.end]);
    let mut parts = Vec::new();
    for row in edges(Lines::Rows) {
        parts.extend(map.vars_in_rows(row..row + 1).map(|rank| Part::Literal(Var(rank))));
        parts.extend(map.clauses_in_rows(row..row + 1).map(|place| Part::Or(ClauseId(place))));
    }
    for col in edges(Lines::Cols) {
        parts.extend(map.clauses_in_cols(col..col + 1).map(|place| Part::Or(ClauseId(place))));
    }
    if camera.folds(Lines::Rows).next().is_some() && camera.refold_progress() == 1.0 {
        let open = camera.projection().open(Lines::Cols, camera.visible().cols()).into_iter();
        let clauses = open.flat_map(|cols| map.clauses_in_cols(cols)).map(ClauseId);
        parts.extend(clauses.flat_map(|clause| map.slots(clause)).map(Part::Switch));
    }
    let is_edge = |which, lines: Range<u32>| {
        let open: usize =
            camera.projection().open(which, lines.clone()).iter().map(Range::len).sum();
        open > 0 && 3 * open <= lines.len()
    };
    let is_remnant = |area: &Area| {
        (is_edge(Lines::Rows, area.rows()) || is_edge(Lines::Cols, area.cols()))
            && !focus.iter().any(|&cell| area.contains(cell))
    };
    parts.into_iter().map(|part| map.area(part)).filter(is_remnant).collect()
}

/// The places of the clauses in a fold. An OR that it cuts through counts where its middle is.
pub(super) fn hidden_clauses(map: &GadgetMap, which: Lines, fold: Range<u32>) -> Range<u32> {
    let is_hidden = |&place: &u32| {
        let lines = lines_of(map, which, place);
        fold.contains(&lines.start.midpoint(lines.end))
    };
    let touched = match which {
        Lines::Rows => map.clauses_in_rows(fold.clone()),
        Lines::Cols => map.clauses_in_cols(fold.clone()),
    };
    let ends = touched.clone().find(is_hidden).zip(touched.clone().rfind(is_hidden));
    ends.map_or(0..0, |(first, last)| first..last + 1)
}

fn lines_of(map: &GadgetMap, which: Lines, place: u32) -> Range<u32> {
    let or = map.area(Part::Or(ClauseId(place)));
    if which == Lines::Rows { or.rows() } else { or.cols() }
}

/// How many of some clauses have their block in its pocket, beside the shaft.
pub(super) fn cleared(board: &Board, map: &GadgetMap, places: Range<u32>) -> usize {
    let [first, last] = [places.start, places.end - 1].map(|it| map.and_block(ClauseId(it)));
    board.movables_in_col(first.col + 1, first.row..last.row + 1)
}

/// A stripe for each hidden clause: green once it is cleared, red once it cannot be, and otherwise
/// the violet of its OR. With no room for that, a band is green once all its clauses are cleared.
/// Only the level bands have stripes, so that no two cross.
pub(super) fn stripes(
    scene: &mut Scene,
    camera: &Camera,
    map: &GadgetMap,
    board: &Board,
    reading: Reading<'_>,
) {
    let which = level_lines(camera);
    let mut stripe = |lines: Range<u32>, state: ClauseState| {
        let (ink, opacity) = match state {
            ClauseState::Cleared => (Ink::Tint(Tint::And), 0.16),
            ClauseState::Failed | ClauseState::Jammed => (Ink::Danger, 0.2),
            ClauseState::Open | ClauseState::Armed(_) => (Ink::Tint(Tint::Or), 0.16),
        };
        let rect = strip(camera, which, lines);
        let rect = Rect { y: rect.y + 0.75, height: rect.height - 1.5, ..rect };
        scene.rects(ink, opacity * camera.refold_progress(), vec![rect]);
    };
    for fold in camera.folds(which) {
        let places = hidden_clauses(map, which, fold.clone());
        if camera.projection().span(which, fold.clone()) >= STRIPE * places.len() as f64 {
            for place in places {
                let own = lines_of(map, which, place);
                let lines = own.start.max(fold.start)..own.end.min(fold.end);
                stripe(lines, reading.clause(ClauseId(place)));
            }
        } else if !places.is_empty() && cleared(board, map, places.clone()) >= places.len() {
            stripe(fold, ClauseState::Cleared);
        }
    }
}
