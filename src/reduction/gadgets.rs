//! The gadgets, as pictures in board text. Any other letter is an empty cell that names a port.

use super::{Layout, Options};
use crate::game::{Cell, Piece, Size};

/// The piece that each byte of a picture stands for.
static PIECES: [Option<Piece>; 128] = {
    let (mut pieces, mut symbol) = ([None; 128], 0);
    while symbol < pieces.len() {
        pieces[symbol] = Piece::from_symbol(symbol as u8 as char);
        symbol += 1;
    }
    pieces
};

/// Rows of board text, with named ports.
#[derive(Clone, Copy, Debug)]
pub struct Picture(&'static [&'static str]);

impl Picture {
    /// Its rows and columns.
    pub const fn size(self) -> Size {
        Size { height: self.0.len() as u32, width: self.0[0].len() as u32 }
    }

    /// The first cell that shows `symbol`.
    ///
    /// # Panics
    /// If the picture has no such symbol.
    pub const fn find(self, symbol: u8) -> Cell {
        let width = self.0[0].len();
        let mut index = 0;
        while self.0[index / width].as_bytes()[index % width] != symbol {
            index += 1;
        }
        Cell::new((index / width) as u32, (index % width) as u32)
    }

    /// Puts its pieces down, with its top left cell at `corner`.
    #[inline]
    pub fn stamp(self, corner: Cell, put: &mut (impl FnMut(Cell, Piece) + ?Sized)) {
        let mut cell = corner;
        for line in self.0 {
            for &symbol in line.as_bytes() {
                if let Some(piece) = PIECES[usize::from(symbol)] {
                    put(cell, piece);
                }
                cell.col += 1;
            }
            cell = Cell::new(cell.row + 1, corner.col);
        }
    }
}

/// A variable X. The input `p` leads to the output `x`, and `n` to `y`, which is ¬X. The block
/// is in the way of both: a shot through either input pushes it where it shuts that one for good.
#[rustfmt::skip]
pub const LITERAL: Picture = Picture(&[
    "#### ",
    "p7## ",
    "#.#Fy",
    "no.J#",
    "#.## ",
    "#L.x ",
    "#### ",
]);

/// Passes its lane from `i` to `x`, until a beam from above drops the `7` onto `x`. From then on
/// it sends the lane down, out from under the `F`.
#[rustfmt::skip]
pub const SWITCH: Picture = Picture(&[
    "#7",
    "ix",
    "FJ",
]);

/// The OR as printed. An input `a`, `b` or `c` drops its `F` into the row of the output `x`,
/// where it turns the beam of its feed `A`, `B` or `C`. Nothing keeps the `F` in that row.
#[rustfmt::skip]
pub const PRINTED_OR: Picture = Picture(&[
    "#a#b#c#",
    "#F#F#F#",
    "#.....x",
    "C....J#",
    "B..J..#",
    "AJ#####",
]);

/// [`PRINTED_OR`] with a row between its feeds, which a fence needs.
#[rustfmt::skip]
const SPACED_OR: Picture = Picture(&[
    "#a#b#c#",
    "#F#F#F#",
    "#.....x",
    "C....J#",
    "......#",
    "B..J..#",
    "......#",
    "AJ#####",
]);

/// The top stair of the sealed OR. The `F` has one move: down, where it turns the beam of the
/// feed `A` towards the `7`, and so down the stairs.
#[rustfmt::skip]
const FIRST_STAIR: Picture = Picture(&[
    "#F#",
    "#.7",
    "AJ.",
]);

/// Each further stair, two rows down and two columns right. Its `L` takes over the beam.
#[rustfmt::skip]
const STAIR: Picture = Picture(&[
    ".F#",
    "L.7",
    "AJ.",
]);

/// An OR of nothing, through which no beam comes.
#[rustfmt::skip]
const EMPTY_OR: Picture = Picture(&[
    "###",
    "#.#",
    "#.#",
    "###",
]);

/// The top of the AND, whose output `x` leads to the goal.
#[rustfmt::skip]
pub const AND_HEAD: Picture = Picture(&[
    "#####",
    "#FxG#",
    "#.###",
]);

/// One input `i` of the AND. Its beam pushes the block out of the shaft, into the pocket `p`.
pub const AND_INPUT: Picture = Picture(&["iop#"]);

/// The shaft of the AND, between its inputs.
pub const AND_SHAFT: Picture = Picture(&["#.#"]);

/// The bottom of the AND, where the feed `A` is turned up the shaft.
#[rustfmt::skip]
pub const AND_FOOT: Picture = Picture(&[
    "AJ#",
    "###",
]);

/// Passes a beam along its upper row, and stops a tank on both.
#[rustfmt::skip]
pub const FENCE: Picture = Picture(&[
    "7F",
    "LJ",
]);

/// The fence on a row that no solution shoots along.
pub const CLOSED_FENCE: Picture = Picture(&["##"]);

/// The OR gadget of one clause. Its rows and columns count from its own top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Or {
    /// [`PRINTED_OR`], with room for a fence if `spaced`.
    Printed {
        /// Whether a row parts each feed from the next.
        spaced: bool,
    },
    /// A staircase, with a stair for each input.
    Sealed {
        /// The number of inputs, at least one.
        inputs: u32,
    },
    /// The gadget of an empty clause.
    Empty,
}

impl Or {
    /// The gadget for a clause of `inputs` literals.
    pub fn new(inputs: u32, options: Options) -> Self {
        match options.layout {
            _ if inputs == 0 => Self::Empty,
            Layout::Paper => Self::Printed { spaced: options.free_tank },
            Layout::Sealed => Self::Sealed { inputs },
        }
    }

    fn picture(self) -> Picture {
        match self {
            Self::Printed { spaced: false } => PRINTED_OR,
            Self::Printed { spaced: true } => SPACED_OR,
            _ => EMPTY_OR,
        }
    }

    /// Its rows and columns.
    pub fn size(self) -> Size {
        match self {
            Self::Sealed { inputs } => Size { height: 2 * inputs + 2, width: 2 * inputs + 1 },
            _ => self.picture().size(),
        }
    }

    /// The column that an input comes down.
    pub fn input_col(input: u32) -> u32 {
        2 * input + 1
    }

    /// Where an input's mirror stands before it is dropped by one row.
    pub fn mirror(self, input: u32) -> Cell {
        let col = Self::input_col(input);
        Cell::new(if matches!(self, Self::Sealed { .. }) { col } else { 1 }, col)
    }

    /// The row of an input's feed, which comes in from the left.
    pub fn feed_row(self, input: u32) -> u32 {
        match self {
            Self::Sealed { .. } => self.mirror(input).row + const { STAIR.find(b'A').row },
            _ => self.picture().find(b'A' + input as u8).row,
        }
    }

    /// The row by which the output leaves to the right.
    pub fn output_row(self) -> u32 {
        match self {
            Self::Sealed { .. } => self.size().height - 1,
            _ => const { PRINTED_OR.find(b'x').row },
        }
    }

    /// Puts its pieces down, with its top left cell at `corner`.
    #[inline]
    pub fn stamp(self, corner: Cell, put: &mut (impl FnMut(Cell, Piece) + ?Sized)) {
        let Self::Sealed { inputs } = self else { return self.picture().stamp(corner, put) };
        let at = |row, col| corner.offset(Cell::new(row, col));
        put(corner, Piece::Solid);
        for offset in (0..inputs).map(|input| 2 * input) {
            let stair = if offset == 0 { FIRST_STAIR } else { STAIR };
            // Walls run up from each stair to part the inputs, and left to part the feeds.
            for along in 0..offset {
                put(at(along, offset + 2), Piece::Solid);
                put(at(offset + 2, along), Piece::Solid);
            }
            put(at(offset, offset + 2), Piece::Solid);
            stair.stamp(at(offset + 1, offset), put);
        }
        Picture(&["L"]).stamp(at(self.output_row(), 2 * inputs), put);
    }
}
