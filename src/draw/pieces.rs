//! The pieces in view: in their own shape where there is room, and as specks where there is not.

use super::background::PIECES;
use super::scene::ramp;
use super::{Form, Ink, Scene, glyphs};
use crate::game::{Area, Cell, Ending, Piece};
use crate::play::Moment;
use crate::reduction::Part;
use crate::stage::Stage;
use crate::viewport::{Camera, Lines, Point, Rect};

/// With this many pixels to a cell, pieces have a shape.
const SHAPED: f64 = 4.5;
/// How much is left of a gadget that is out of play.
pub(super) const RECEDED: f64 = 0.35;

/// The gadgets that the clause in focus uses. With none, all are in play.
#[derive(Debug, Default)]
pub(super) struct InPlay(Vec<Area>);

impl InPlay {
    /// All is in play unless others `recede`, and some clause is being worked on.
    pub fn new(stage: &Stage, recede: bool) -> Self {
        let focus = stage.focus();
        let has_begun = stage.timeline().cursor() > 0 || stage.camera.is_folded();
        let recede =
            recede && has_begun && !stage.is_too_fast_to_read() && stage.build_step().is_none();
        let (Some(puzzle), Some(clause), true) = (stage.level().puzzle(), focus.clause, recede)
        else {
            return Self::default();
        };
        let map = puzzle.map();
        let own = map.slots(clause).flat_map(|slot| {
            [Part::Selector(slot), Part::Switch(slot), Part::Literal(map.lit(slot).var())]
        });
        let parts = own
            .chain([Part::Or(clause), Part::And])
            .chain(focus.vars.iter().copied().map(Part::Literal))
            .chain(focus.cells.iter().filter_map(|&cell| map.part_at(cell)));
        let cells = focus.cells.iter().copied().map(Area::of);
        Self(parts.map(|part| map.area(part)).chain(cells).collect())
    }

    pub fn has(&self, cell: Cell) -> bool {
        self.0.is_empty() || self.0.iter().any(|area| area.contains(cell))
    }
}

pub(super) struct Pieces {
    size: f64,
    /// By whether they are in play, and then by piece: the top left corner of each.
    shaped: [[Vec<Point>; Piece::ALL.len()]; 2],
    /// The opacity of a part of the board, with its solids and its other pieces.
    squeezed: Vec<(f64, [Vec<Rect>; 2])>,
    turned: bool,
}

impl Pieces {
    /// The pieces in view, but for the one that is being pushed.
    pub fn new(camera: &Camera, stage: &Stage, moment: &Moment, in_play: &InPlay) -> Self {
        let (board, visible, size) = (stage.board(), camera.visible(), camera.scale());
        let moving = moment.ending.and_then(Ending::push).map(|push| push.to);
        // A board with no gadget map has nothing else to show from afar.
        let is_bare = stage.level().puzzle().is_none()
            && board.piece_count() <= 50_000
            && visible.rows().len() <= 50_000;
        let mut all = Self {
            size,
            shaped: Default::default(),
            squeezed: Vec::new(),
            turned: camera.frame().turned,
        };
        for rows in camera.projection().bands(Lines::Rows, visible.rows()) {
            for cols in camera.projection().bands(Lines::Cols, visible.cols()) {
                let least = rows.size.min(cols.size);
                let opacity = if is_bare { 1.0 } else { ramp(least, PIECES.0, PIECES.1) };
                if opacity == 0.0 {
                    continue;
                }
                let (has_shape, mut specks) =
                    (least >= SHAPED.max(0.8 * size), [Vec::new(), Vec::new()]);
                for (cell, piece) in board.pieces_in(Area::new(rows.lines.clone(), cols.lines)) {
                    if Some(cell) == moving {
                        continue;
                    } else if has_shape {
                        let corner =
                            camera.project(cell.into()).minus(Point::new(size / 2.0, size / 2.0));
                        all.shaped[usize::from(in_play.has(cell))][piece.index()].push(corner);
                    } else {
                        specks[usize::from(piece != Piece::Solid)]
                            .push(glyphs::solid(camera.rect(Area::of(cell))));
                    }
                }
                all.squeezed.push((opacity, specks));
            }
        }
        all
    }

    pub fn draw_squeezed(&self, scene: &mut Scene) {
        for (opacity, [solids, others]) in &self.squeezed {
            scene.rects(Ink::Solid, opacity * glyphs::SOLID_OPACITY, solids.clone());
            scene.rects(Ink::Text, *opacity, others.clone());
        }
    }

    /// A solid is a plain square, which is quicker to fill than to stamp.
    pub fn draw_fixed(&self, scene: &mut Scene) {
        for (corners, opacity) in self.shaped.iter().zip([RECEDED, 1.0]) {
            let square = |at: &Point| glyphs::solid(Rect::new(at.x, at.y, self.size, self.size));
            let squares = corners[Piece::Solid.index()].iter().map(square).collect();
            scene.rects(Ink::Solid, opacity * glyphs::SOLID_OPACITY, squares);
        }
    }

    pub fn draw_movable(self, scene: &mut Scene) {
        for (corners, opacity) in self.shaped.into_iter().zip([RECEDED, 1.0]) {
            for (piece, corners) in Piece::ALL.into_iter().zip(corners) {
                if piece != Piece::Solid && !corners.is_empty() {
                    let piece = glyphs::on_screen(piece, self.turned);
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
