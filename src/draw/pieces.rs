//! The pieces in view: in their own shape where there is room, and as specks where there is not.
//! Those in a fold are not drawn at all.

use rustc_hash::FxHashSet;

use super::background::PIECES;
use super::scene::ramp;
use super::spotlight::Spotlight;
use super::{Form, Ink, Scene, glyphs};
use crate::game::{Area, Cell, Ending, Mirror, Piece};
use crate::play::Moment;
use crate::reduction::{GadgetMap, Part};
use crate::stage::Stage;
use crate::viewport::{Camera, Lines, Point, Rect};

/// With this many pixels to a cell, pieces have a shape, and mirrors that only route a beam can be
/// told from the others.
const SHAPED: f64 = 4.5;
const DETAILED: f64 = 9.0;

/// How strongly a piece is drawn.
#[derive(Clone, Copy)]
enum Strength {
    /// It is outside the spotlight, and not meant to move.
    Faint,
    /// It is one of those two.
    Quiet,
    Full,
}

const OPACITIES: [f64; 3] = [0.2, 0.5, 1.0];

/// Whether a piece of a formula's board is one that a solution may push, or one that has strayed.
fn is_meant_to_move(map: &GadgetMap, cell: Cell, piece: Piece) -> bool {
    let is_pushed_from =
        |start: Cell| cell.row >= start.row && cell.col >= start.col && start.distance(cell) <= 1;
    match map.part_at(cell) {
        _ if piece == Piece::Block => true,
        Some(Part::Selector(_)) => false,
        Some(Part::Literal(var)) => is_pushed_from(map.literal_block(var)),
        Some(Part::Switch(slot)) => is_pushed_from(map.switch_mirror(slot)),
        Some(Part::Or(_)) => piece == Piece::Mirror(Mirror::TopLeft),
        Some(Part::And) => piece == Piece::Mirror(Mirror::TopLeft) && cell.row != map.goal().row,
        // The fence of a free tank stands before the literal gadgets.
        None => cell.col >= map.literal_field().left,
    }
}

pub(super) struct Pieces {
    size: f64,
    /// By strength, and then by piece: the top left corner of each.
    corners: [[Vec<Point>; Piece::ALL.len()]; OPACITIES.len()],
    /// How far they have faded in.
    opacity: f64,
    turned: bool,
}

impl Pieces {
    /// The pieces in view, but for the one that is being pushed and those in `remnants`.
    pub fn new(
        camera: &Camera,
        stage: &Stage,
        moment: &Moment,
        spotlight: &Spotlight,
        remnants: &[Area],
    ) -> Self {
        let (board, visible, size) = (stage.board(), camera.visible(), camera.scale());
        let map = stage.level().puzzle().map(|puzzle| puzzle.map());
        // A board with no gadget map has nothing else to show when zoomed out.
        let is_bare =
            map.is_none() && board.piece_count() <= 50_000 && visible.rows().len() <= 50_000;
        let opacity = if is_bare { 1.0 } else { ramp(size, PIECES.0, PIECES.1) };
        let mut all =
            Self { size, corners: Default::default(), opacity, turned: camera.frame().turned };
        if opacity == 0.0 {
            return all;
        }
        let detailed = map.filter(|_| size >= DETAILED);
        let turns = stage.game().shot_on_show().map_or(&[][..], |shot| &shot.path);
        let turns: FxHashSet<Cell> =
            turns.iter().copied().filter(|&it| visible.contains(it)).collect();
        let strength = |cell: Cell, piece: Piece| {
            let moves = piece != Piece::Solid
                && detailed.is_none_or(|map| is_meant_to_move(map, cell, piece));
            let guards_goal = map.is_some_and(|map| is_beside(map.goal(), cell));
            match (spotlight.covers(cell), moves) {
                _ if piece != Piece::Solid && turns.contains(&cell) => Strength::Full,
                (true, _) if moves || piece == Piece::Solid => Strength::Full,
                (false, false) if !guards_goal => Strength::Faint,
                _ => Strength::Quiet,
            }
        };
        let moving = moment.ending.and_then(Ending::push).map(|push| push.to);
        let open_cols = camera.projection().open(Lines::Cols, visible.cols());
        for rows in camera.projection().open(Lines::Rows, visible.rows()) {
            let areas = open_cols.iter().map(|cols| Area::new(rows.clone(), cols.clone()));
            for (cell, piece) in areas.flat_map(|area| board.pieces_in(area)) {
                if Some(cell) != moving && !remnants.iter().any(|area| area.contains(cell)) {
                    let corner =
                        camera.project(cell.into()).minus(Point::new(size / 2.0, size / 2.0));
                    all.corners[strength(cell, piece) as usize][piece.index()].push(corner);
                }
            }
        }
        all
    }

    fn squares<'a>(&self, corners: impl IntoIterator<Item = &'a Point>) -> Vec<Rect> {
        let square = |at: &Point| glyphs::solid(Rect::new(at.x, at.y, self.size, self.size));
        corners.into_iter().map(square).collect()
    }

    /// A solid is a plain square, which is quicker to fill than to stamp.
    pub fn draw_fixed(&self, scene: &mut Scene) {
        for (corners, opacity) in self.corners.iter().zip(OPACITIES) {
            let squares = self.squares(&corners[Piece::Solid.index()]);
            scene.rects(Ink::Solid, self.opacity * opacity * glyphs::SOLID_OPACITY, squares);
        }
    }

    pub fn draw_movable(&self, scene: &mut Scene) {
        for (corners, opacity) in self.corners.iter().zip(OPACITIES) {
            let kinds = Piece::ALL.into_iter().zip(corners);
            for (piece, corners) in kinds.filter(|(it, at)| *it != Piece::Solid && !at.is_empty()) {
                if self.size < SHAPED {
                    scene.rects(Ink::Text, self.opacity * opacity, self.squares(corners));
                } else {
                    let (piece, corners) = (glyphs::on_screen(piece, self.turned), corners.clone());
                    scene.add(
                        Ink::Solid,
                        opacity,
                        Form::Pieces { piece, size: self.size, corners },
                    );
                }
            }
        }
    }
}

/// Whether two cells touch, at a side or at a corner.
fn is_beside(a: Cell, b: Cell) -> bool {
    a.row.abs_diff(b.row) <= 1 && a.col.abs_diff(b.col) <= 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduction::{Layout, Options, Puzzle};

    #[test]
    fn each_gadget_has_one_piece_to_move_for_each_input_and_a_solution_pushes_no_other() {
        for options in [Layout::Sealed, Layout::Paper].into_iter().flat_map(Options::variants) {
            let puzzle =
                Puzzle::new("(a | b | !c) & (!a | b | c)".parse().unwrap(), options).unwrap();
            let (map, mut board) = (puzzle.map(), puzzle.board().clone());
            for &run in puzzle.solve().unwrap().runs() {
                let shot = board.step(run).unwrap();
                let push = shot.and_then(|shot| shot.ending.push());
                assert!(push.is_none_or(|it| is_meant_to_move(map, it.to, it.piece)));
                let count = board.movables().filter(|it| is_meant_to_move(map, it.0, it.1)).count();
                // Three variables, six switches, six inputs of ORs, and two of the AND.
                assert_eq!(count, 17, "{options:?}");
            }
        }
    }
}
