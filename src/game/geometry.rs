//! Cells, directions and rectangles. Rows and columns count from 0 at the top left.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

/// A row of the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row(pub u32);

/// A place on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Cell {
    /// Counted from the top.
    pub row: u32,
    /// Counted from the left.
    pub col: u32,
}

impl Cell {
    /// The cell in this row and column.
    pub const fn new(row: u32, col: u32) -> Self {
        Self { row, col }
    }

    /// The cell so many rows below and columns to the right of this one.
    pub const fn offset(self, by: Self) -> Self {
        Self::new(self.row + by.row, self.col + by.col)
    }

    /// The cell `distance` away, if a board of this size has it.
    pub fn toward(self, direction: Direction, distance: u32, size: Size) -> Option<Self> {
        let Self { row, col } = self;
        let cell = match direction {
            Direction::Up => Self::new(row.checked_sub(distance)?, col),
            Direction::Down => Self::new(row.checked_add(distance)?, col),
            Direction::Left => Self::new(row, col.checked_sub(distance)?),
            Direction::Right => Self::new(row, col.checked_add(distance)?),
        };
        size.area().contains(cell).then_some(cell)
    }

    /// The number of cells to `other`, along rows and columns.
    pub fn distance(self, other: Self) -> u32 {
        self.row.abs_diff(other.row) + self.col.abs_diff(other.col)
    }

    /// Whether `other` lies straight ahead of this cell.
    pub fn faces(self, direction: Direction, other: Self) -> bool {
        match direction {
            Direction::Up => self.col == other.col && other.row < self.row,
            Direction::Down => self.col == other.col && other.row > self.row,
            Direction::Left => self.row == other.row && other.col < self.col,
            Direction::Right => self.row == other.row && other.col > self.col,
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {}, column {}", self.row, self.col)
    }
}

/// The way a tank faces or a beam travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[allow(missing_docs)]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
}

impl Direction {
    /// All four.
    pub const ALL: [Self; 4] = [Self::Up, Self::Down, Self::Left, Self::Right];

    /// Whether this is up or down.
    pub fn is_vertical(self) -> bool {
        matches!(self, Self::Up | Self::Down)
    }

    /// The opposite direction.
    pub fn reversed(self) -> Self {
        match self {
            Self::Up => Self::Down,
            Self::Down => Self::Up,
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    /// The English word.
    pub fn name(self) -> &'static str {
        match self {
            Self::Up => "up",
            Self::Down => "down",
            Self::Left => "left",
            Self::Right => "right",
        }
    }
}

/// How many rows and columns something has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Size {
    /// The number of rows.
    pub height: u32,
    /// The number of columns.
    pub width: u32,
}

impl Size {
    /// The number of cells.
    pub fn cells(self) -> u64 {
        u64::from(self.height) * u64::from(self.width)
    }

    /// A rectangle of this size at the top left.
    pub fn area(self) -> Area {
        Area::at(Cell::new(0, 0), self)
    }
}

/// A rectangle of cells. `bottom` and `right` lie just outside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub struct Area {
    pub top: u32,
    pub left: u32,
    pub bottom: u32,
    pub right: u32,
}

impl Area {
    /// The cells in these rows and columns.
    pub fn new(rows: Range<u32>, cols: Range<u32>) -> Self {
        Self { top: rows.start, left: cols.start, bottom: rows.end, right: cols.end }
    }

    /// The rectangle with this top left cell.
    pub fn at(corner: Cell, size: Size) -> Self {
        Self::new(corner.row..corner.row + size.height, corner.col..corner.col + size.width)
    }

    /// One cell.
    pub fn of(cell: Cell) -> Self {
        Self::at(cell, Size { height: 1, width: 1 })
    }

    /// The top left cell.
    pub fn corner(self) -> Cell {
        Cell::new(self.top, self.left)
    }

    /// The rows that it covers.
    pub fn rows(self) -> Range<u32> {
        self.top..self.bottom
    }

    /// The columns that it covers.
    pub fn cols(self) -> Range<u32> {
        self.left..self.right
    }

    /// Whether it covers `cell`.
    pub fn contains(self, cell: Cell) -> bool {
        self.rows().contains(&cell.row) && self.cols().contains(&cell.col)
    }

    /// The cells that both cover, if there are any.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let rows = self.top.max(other.top)..self.bottom.min(other.bottom);
        let cols = self.left.max(other.left)..self.right.min(other.right);
        (!rows.is_empty() && !cols.is_empty()).then(|| Self::new(rows, cols))
    }

    /// Up to four rectangles that cover the cells that `hole` does not.
    pub(crate) fn without(self, hole: Self) -> Vec<Self> {
        let Some(hole) = self.intersection(hole) else { return vec![self] };
        let sides = [
            Self { bottom: hole.top, ..self },
            Self { left: self.left, right: hole.left, ..hole },
            Self { left: hole.right, right: self.right, ..hole },
            Self { top: hole.bottom, ..self },
        ];
        sides.into_iter().filter_map(|side| side.intersection(self)).collect()
    }

    /// The smallest rectangle that covers both.
    pub fn hull(self, other: Self) -> Self {
        Self::new(
            self.top.min(other.top)..self.bottom.max(other.bottom),
            self.left.min(other.left)..self.right.max(other.right),
        )
    }
}
