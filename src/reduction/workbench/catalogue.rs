//! The gadgets of the construction, each alone on a board, stamped from the same pictures.

use super::Sketch;
use crate::game::Direction::{self, Down, Right};
use crate::game::{Area, Cell, Piece, Size};
use crate::reduction::PortKind::{self, Feed, Input, Output};
use crate::reduction::gadgets::{
    AND_FOOT, AND_HEAD, AND_INPUT, AND_SHAFT, LITERAL, Or, Picture, SWITCH,
};
use crate::reduction::{Port, Tint};

/// Leaves the tank a column, and a free cell all round for drawing on.
const CORNER: Cell = Cell::new(1, 2);
const LETTERS: [&str; 8] = ["A", "B", "C", "D", "E", "F", "G", "H"];

/// A gadget of the construction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Specimen {
    /// The AND of two inputs.
    And,
    /// The literal gadget.
    Literal,
    /// The switch.
    Switch,
    /// The OR of three inputs, as printed.
    PrintedOr,
    /// The sealed OR of 1 to 8 inputs.
    SealedOr(u32),
}

impl Specimen {
    /// Reads `and`, `literal`, `switch`, `printed-or`, or `sealed-or-1` to `sealed-or-8`.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "and" => Self::And,
            "literal" => Self::Literal,
            "switch" => Self::Switch,
            "printed-or" => Self::PrintedOr,
            _ => match name.strip_prefix("sealed-or-")?.as_bytes() {
                &[digit @ b'1'..=b'8'] => Self::SealedOr((digit - b'0').into()),
                _ => return None,
            },
        })
    }

    #[cfg(any(target_arch = "wasm32", test))]
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let sealed = (1..=LETTERS.len() as u32).map(Self::SealedOr);
        [Self::And, Self::Literal, Self::Switch, Self::PrintedOr].into_iter().chain(sealed)
    }

    /// The gadget with its colour and ports.
    pub fn sketch(self) -> Sketch {
        match self {
            Self::And => and(),
            Self::Literal => literal(),
            Self::Switch => switch(),
            Self::PrintedOr => or(Or::Printed { spaced: false }, 3),
            Self::SealedOr(inputs) => {
                let inputs = inputs.clamp(1, LETTERS.len() as u32);
                or(Or::Sealed { inputs }, inputs)
            }
        }
    }
}

/// A sketch whose cells count from the gadget's top left.
struct Stand(Sketch);

impl Stand {
    fn new(size: Size, tint: Tint) -> Self {
        let area = Area::at(CORNER, size);
        let mut sketch = Sketch::blank(Size { height: area.bottom + 1, width: area.right + 1 });
        sketch.marks.tints.push((area, tint));
        Self(sketch)
    }

    fn put(&mut self, cell: Cell, piece: Piece) {
        self.0.put(cell.offset(CORNER), Some(piece));
    }

    fn stamp(&mut self, picture: Picture, row: u32) {
        picture.stamp(Cell::new(row, 0), &mut |cell, piece| self.put(cell, piece));
    }

    fn port(&mut self, kind: PortKind, cell: Cell, heading: Direction, name: &str) {
        let cell = cell.offset(CORNER);
        self.0.marks.ports.push(Port { kind, cell, heading, name: name.to_owned() });
    }
}

fn and() -> Sketch {
    let body = [AND_INPUT, AND_SHAFT, AND_INPUT, AND_SHAFT, AND_FOOT];
    let (top, width) = (AND_HEAD.size().height, AND_INPUT.size().width);
    let foot = top + body.len() as u32 - 1;
    let mut stand = Stand::new(Size { height: foot + AND_FOOT.size().height, width }, Tint::And);
    // The goal and its walls are the puzzle's, not the gadget's.
    AND_HEAD.stamp(Cell::new(0, 0), &mut |cell, piece| {
        if cell.col < AND_SHAFT.size().width {
            stand.put(cell, piece);
        }
    });
    (top..).zip(body).for_each(|(row, picture)| stand.stamp(picture, row));
    stand.port(Input, Cell::new(top + 2, 0), Right, "A");
    stand.port(Input, Cell::new(top, 0), Right, "B");
    stand.port(Feed, Cell::new(foot, 0), Right, "");
    stand.port(Output, Cell::new(const { AND_HEAD.find(b'x').row }, width - 1), Right, "X");
    stand.0
}

fn literal() -> Sketch {
    let mut stand = Stand::new(LITERAL.size(), Tint::Literal);
    stand.stamp(LITERAL, 0);
    let negative = const { LITERAL.find(b'y') };
    stand.port(Feed, const { LITERAL.find(b'p') }, Right, "X");
    stand.port(Feed, const { LITERAL.find(b'n') }, Right, "¬X");
    stand.port(Output, Cell::new(const { LITERAL.find(b'x').row }, negative.col), Right, "X");
    stand.port(Output, negative, Right, "¬X");
    stand.0
}

/// With a cell on each side for its ports, since its own are full.
fn switch() -> Sketch {
    let (inner, inset) = (SWITCH.size(), Cell::new(1, 1));
    let size = Size { height: inner.height + 2, width: inner.width + 2 };
    let mut stand = Stand::new(size, Tint::SwitchField);
    stand.0.marks.tints.push((Area::at(inset.offset(CORNER), inner), Tint::Switch));
    SWITCH.stamp(inset, &mut |cell, piece| stand.put(cell, piece));
    let [lane, top, bottom] = const { [SWITCH.find(b'i'), SWITCH.find(b'7'), SWITCH.find(b'F')] }
        .map(|cell| cell.offset(inset));
    stand.port(Input, Cell::new(lane.row, 0), Right, "X");
    stand.port(Feed, Cell::new(0, top.col), Down, "");
    stand.port(Output, Cell::new(lane.row, size.width - 1), Right, "right");
    stand.port(Output, Cell::new(size.height - 1, bottom.col), Down, "down");
    stand.0
}

fn or(or: Or, inputs: u32) -> Sketch {
    let mut stand = Stand::new(or.size(), Tint::Or);
    or.stamp(Cell::new(0, 0), &mut |cell, piece| stand.put(cell, piece));
    for (input, name) in (0..inputs).zip(LETTERS) {
        stand.port(Input, Cell::new(0, Or::input_col(input)), Down, name);
        stand.port(Feed, Cell::new(or.feed_row(input), 0), Right, "");
    }
    // The sealed OR's last mirror stands on its rim, so its port lies just beyond.
    let col = or.size().width - u32::from(matches!(or, Or::Printed { .. }));
    stand.port(Output, Cell::new(or.output_row(), col), Right, "X");
    stand.0
}
