//! The room that a screen has for a board, and the size of cell that follows from it.

use super::Rect;
use super::folds::{Sheet, USUAL_CLAUSE};
use crate::game::Size;

/// Room round the board for its labels, in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Insets {
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
    pub left: f64,
}

/// The screen, and how a board is put on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Frame {
    pub screen: Rect,
    pub insets: Insets,
    pub turned: bool,
    /// A board whose cells would have fewer pixels than this may be folded.
    pub readable: f64,
    /// How much larger than usual the labels are.
    pub text_scale: f64,
}

impl Frame {
    /// Upright, and never folded.
    pub fn plain(screen: Rect, insets: Insets) -> Self {
        Self { screen, insets, turned: false, readable: 0.0, text_scale: 1.0 }
    }

    /// The screen without its insets.
    pub fn stage(&self) -> Rect {
        let (screen, insets) = (self.screen, self.insets);
        Rect::new(
            screen.x + insets.left,
            screen.y + insets.top,
            (screen.width - insets.left - insets.right).max(1.0),
            (screen.height - insets.top - insets.bottom).max(1.0),
        )
    }

    /// The pixels that the columns have, and the rows.
    pub(super) fn room(&self) -> [f64; 2] {
        let Rect { width, height, .. } = self.stage();
        if self.turned { [height, width] } else { [width, height] }
    }

    /// The pixels to a cell that a board gets when it is whole.
    pub fn whole_scale(&self, board: Size) -> f64 {
        Sheet::whole(board).fitting(self.room())
    }

    /// The pixels to a cell that a usual clause gets when all else is folded.
    pub fn folded_scale(&self) -> f64 {
        (self.room()[0] / USUAL_CLAUSE[0]).min(self.room()[1] / USUAL_CLAUSE[1])
    }
}
