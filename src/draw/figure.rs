//! The whole board at one step, to take away.

use super::{Scene, insets, latex, svg, view};
use crate::game::Size;
use crate::input::grouped;
use crate::player::{Camera, Moment, Player, Rect};

/// Pixels to a cell, where the format has room.
const CELL: f64 = 20.0;
const SVG_PIECES: usize = 200_000;
/// The longest side that every browser's canvas allows at any shape, and the least useful cell.
const PNG_SIDE: f64 = 4096.0;
const PNG_CELL: f64 = 3.0;
/// pdfTeX's usual main memory holds this many cells, if those with a piece count twice.
const TEX_CELLS: u64 = 7_500;
const TEX_SIDE: u32 = 1_000;

/// A board that a format cannot hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "This board, of {} rows and {} columns, is too large for {format}, where the limit is {limit}.",
    grouped(size.height.into()),
    grouped(size.width.into())
)]
pub struct FigureTooLarge {
    size: Size,
    format: &'static str,
    limit: &'static str,
}

/// A player's position as a figure.
#[derive(Clone, Copy, Debug)]
pub struct Figure<'a> {
    /// Whose position.
    pub player: &'a Player,
    /// Whether to draw the beam of the step just made.
    pub beam: bool,
}

impl Figure<'_> {
    fn check(
        self,
        fits: bool,
        format: &'static str,
        limit: &'static str,
    ) -> Result<(), FigureTooLarge> {
        if fits {
            Ok(())
        } else {
            Err(FigureTooLarge { size: self.player.board().size(), format, limit })
        }
    }

    pub(super) fn moment(self) -> Moment {
        let moment = self.player.final_moment();
        Moment { beam: if self.beam { moment.beam } else { Vec::new() }, ..moment }
    }

    fn scene(self, cell: f64) -> Scene {
        let (size, room) = (self.player.board().size(), insets(self.player.level(), f64::MAX));
        let width = f64::from(size.width) * cell + room.left + room.right;
        let height = f64::from(size.height) * cell + room.top + room.bottom;
        let camera = Camera::new(size, Rect::new(0.0, 0.0, width, height), room);
        view::still(self.player, &camera, &self.moment())
    }

    /// An SVG document.
    pub fn svg(self) -> Result<String, FigureTooLarge> {
        let Size { height, width } = self.player.board().size();
        let shapes = self.player.board().piece_count().max((height + width) as usize);
        self.check(shapes <= SVG_PIECES, "SVG", "200,000 pieces")?;
        Ok(svg::document(&self.scene(CELL), &self.player.caption()))
    }

    /// A scene to paint into a bitmap, and the device pixels to use for each of its own.
    pub fn bitmap(self) -> Result<(Scene, f64), FigureTooLarge> {
        let Size { height, width } = self.player.board().size();
        let cell = ((PNG_SIDE - 300.0) / f64::from(height.max(width))).floor();
        self.check(cell >= PNG_CELL, "PNG", "1,265 cells to a side")?;
        let scene = self.scene(cell.min(CELL));
        let doubles = 2.0 * scene.frame.width.max(scene.frame.height) <= PNG_SIDE;
        Ok((scene, if doubles { 2.0 } else { 1.0 }))
    }

    /// A LaTeX document with a `ytableau`, `turned` a quarter as the paper's Figure 3 is.
    pub fn latex(self, turned: bool) -> Result<String, FigureTooLarge> {
        let size = self.player.board().size();
        let load = size.cells() + self.player.board().piece_count() as u64;
        let fits = load <= TEX_CELLS && size.height.max(size.width) <= TEX_SIDE;
        self.check(fits, "LaTeX", "7,500 cells and pieces together, and 1,000 to a side")?;
        Ok(latex::document(self, turned))
    }
}
