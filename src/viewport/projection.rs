//! The one map from cells to the screen. Drawing, labels and hit tests all go through it.

use std::ops::Range;

use strum::EnumString;

use super::axis::{Axis, Band};
use super::{Point, Rect};
use crate::game::{Area, Cell, Direction};

/// The columns of a board, or its rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lines {
    Cols,
    Rows,
}

/// Which way up a page asks for the board to be shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum Orientation {
    /// A formula's board is turned where that gives larger cells.
    #[default]
    Auto,
    Upright,
    Turned,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Projection {
    /// The columns and the rows in pixels, before any turn.
    pub(super) axes: [Axis; 2],
    /// Pixels to a cell that is not folded.
    pub(super) scale: f64,
    /// Whether the board is turned a quarter anticlockwise, so that the tank is at the bottom.
    pub(super) turned: bool,
}

/// Where a point of the screen would be if the board were not `turned`.
pub(super) fn unturned(point: Point, turned: bool) -> Point {
    if turned { Point::new(-point.y, point.x) } else { point }
}

impl Direction {
    /// The way that it points on the screen, if the board is or is not `turned`.
    pub(crate) fn on_screen(self, turned: bool) -> Self {
        match self {
            _ if !turned => self,
            Self::Right => Self::Up,
            Self::Up => Self::Left,
            Self::Left => Self::Down,
            Self::Down => Self::Right,
        }
    }

    /// Undoes [`on_screen`](Self::on_screen).
    pub(crate) fn on_board(self, turned: bool) -> Self {
        if turned { self.on_screen(true).reversed() } else { self }
    }
}

impl Projection {
    pub fn project(&self, point: Point) -> Point {
        let (x, y) = (self.axes[0].place(point.x), self.axes[1].place(point.y));
        if self.turned { Point::new(y, -x) } else { Point::new(x, y) }
    }

    pub fn unproject(&self, point: Point) -> Point {
        let Point { x, y } = unturned(point, self.turned);
        Point::new(self.axes[0].line(x), self.axes[1].line(y))
    }

    pub fn rect(&self, area: Area) -> Rect {
        let corner = |col: u32, row: u32| self.project(Point::new(col.into(), row.into()));
        Rect::between(corner(area.left, area.top), corner(area.right, area.bottom))
    }

    /// The pixels that some rows or columns take together.
    pub fn span(&self, which: Lines, lines: Range<u32>) -> f64 {
        let axis = &self.axes[which as usize];
        axis.place(lines.end.into()) - axis.place(lines.start.into())
    }

    /// The bands of like size among some rows or columns, with their size in pixels.
    pub fn bands(&self, which: Lines, among: Range<u32>) -> impl Iterator<Item = Band> + '_ {
        self.axes[which as usize].bands().filter_map(move |Band { lines, size }| {
            let lines = lines.start.max(among.start)..lines.end.min(among.end);
            (!lines.is_empty()).then_some(Band { lines, size })
        })
    }

    /// Whether the cells of a band are square, and so can be drawn.
    pub fn is_open(&self, band: &Band) -> bool {
        band.size > 0.98 * self.scale
    }

    /// The runs of rows or columns among some that are open.
    pub fn open(&self, which: Lines, among: Range<u32>) -> Vec<Range<u32>> {
        let mut runs: Vec<Range<u32>> = Vec::new();
        for Band { lines, .. } in self.bands(which, among).filter(|band| self.is_open(band)) {
            match runs.last_mut().filter(|last| last.end == lines.start) {
                Some(last) => last.end = lines.end,
                None => runs.push(lines),
            }
        }
        runs
    }

    /// Whether a cell is in no fold.
    pub fn shows(&self, Cell { row, col }: Cell) -> bool {
        let is_open = |which, line| self.bands(which, line..line + 1).all(|it| self.is_open(&it));
        is_open(Lines::Rows, row) && is_open(Lines::Cols, col)
    }

    /// The projection `share` of the way to `other`, which is turned the same way.
    pub(super) fn toward(&self, other: &Self, share: f64) -> Self {
        Self {
            axes: [0, 1].map(|axis| self.axes[axis].toward(&other.axes[axis], share)),
            scale: self.scale + (other.scale - self.scale) * share,
            turned: other.turned,
        }
    }
}
