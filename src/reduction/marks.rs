//! Colours, labels and ports for a board that no formula made. They live in the comments of its
//! text, so any reader of board text takes the board, and a comment that fits no form is prose.
//!
//! ```text
//! ; tint switch 4 4 3 2      the tint, its top row and left column, its height and width
//! ; label 5 1 X              a row, a column and the text to show there
//! ; input 0 1 down A         also feed and output: the cell, the beam's direction and a name
//! ```

use std::fmt;

use super::Tint;
use crate::game::{Area, Cell, Direction, Size};
use crate::input::without_direction_controls;

/// What a beam at a port is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PortKind {
    /// A beam that may be on or off.
    Input,
    /// A beam that is always to be had.
    Feed,
    /// A beam that the gadget gives.
    Output,
}

impl PortKind {
    /// Every kind.
    pub const ALL: [Self; 3] = [Self::Input, Self::Feed, Self::Output];

    /// Its word in a comment.
    pub fn name(self) -> &'static str {
        ["input", "feed", "output"][self as usize]
    }
}

/// A cell by which a beam enters or leaves a gadget.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Port {
    /// What the beam is for.
    pub kind: PortKind,
    /// Where it passes.
    pub cell: Cell,
    /// The way it travels.
    pub heading: Direction,
    /// What it is called; may be empty.
    pub name: String,
}

impl Port {
    /// Whether this is an output, and the shot's beam leaves the board through it.
    pub(crate) fn is_exit_of(&self, shot: &crate::game::Shot) -> bool {
        let (from, to) = (shot.path[shot.path.len() - 2], shot.end());
        self.kind == PortKind::Output
            && shot.ending == crate::game::Ending::Edge
            && shot.heading == self.heading
            && from.distance(self.cell) + self.cell.distance(to) == from.distance(to)
    }
}

/// The marks on a board. [`Display`](fmt::Display) writes them as comment lines.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// Tinted rectangles; a later one covers an earlier one.
    pub tints: Vec<(Area, Tint)>,
    /// Text to show on cells.
    pub labels: Vec<(Cell, String)>,
    /// Inputs, feeds and outputs.
    pub ports: Vec<Port>,
}

impl Marks {
    /// The marks in the comments of board text that lie on a board of this size.
    pub fn read(text: &str, size: Size) -> Self {
        let mut marks = Self::default();
        // A search for one character is many times quicker than one for either.
        let lines = text.split('\n').flat_map(|line| line.split('\r'));
        for comment in lines.filter_map(|line| line.trim().strip_prefix(';')) {
            marks.add(Words(comment), size.area());
        }
        marks
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.tints.is_empty() && self.labels.is_empty() && self.ports.is_empty()
    }

    fn add(&mut self, mut words: Words<'_>, board: Area) -> Option<()> {
        match words.next() {
            "tint" => {
                let name = words.next();
                let tint = Tint::ALL.into_iter().find(|tint| tint.name() == name)?;
                let corner = words.cell(board)?;
                let height = words.number()?.min(board.bottom - corner.row);
                let width = words.number()?.min(board.right - corner.col);
                self.tints.push((Area::at(corner, Size { height, width }), tint));
            }
            "label" => self.labels.push((words.cell(board)?, words.rest())),
            word => {
                let kind = PortKind::ALL.into_iter().find(|kind| kind.name() == word)?;
                let (cell, way) = (words.cell(board)?, words.next());
                let heading = Direction::ALL.into_iter().find(|heading| heading.name() == way)?;
                self.ports.push(Port { kind, cell, heading, name: words.rest() });
            }
        }
        Some(())
    }
}

impl fmt::Display for Marks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (area, tint) in &self.tints {
            let (height, width) = (area.rows().len(), area.cols().len());
            writeln!(f, "; tint {} {} {} {height} {width}", tint.name(), area.top, area.left)?;
        }
        for (cell, text) in &self.labels {
            writeln!(f, "; label {} {} {text}", cell.row, cell.col)?;
        }
        for Port { kind, cell, heading, name } in &self.ports {
            let line =
                format!("; {} {} {} {} {name}", kind.name(), cell.row, cell.col, heading.name());
            writeln!(f, "{}", line.trim_end())?;
        }
        Ok(())
    }
}

/// The unread part of a comment.
struct Words<'a>(&'a str);

impl<'a> Words<'a> {
    fn next(&mut self) -> &'a str {
        let text = self.0.trim_start();
        let word;
        (word, self.0) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        word
    }

    /// A label or a name, which is shown among other text.
    fn rest(&self) -> String {
        without_direction_controls(self.0).trim().to_owned()
    }

    fn number(&mut self) -> Option<u32> {
        self.next().parse().ok()
    }

    fn cell(&mut self, board: Area) -> Option<Cell> {
        Some(Cell::new(self.number()?, self.number()?)).filter(|&cell| board.contains(cell))
    }
}
