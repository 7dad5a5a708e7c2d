//! Points and rectangles that need not lie on whole cells.

use crate::game::{Cell, Direction};

/// A place on the board in cells, or on the screen in CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    /// The point `x` across and `y` down.
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The point that lies `share` of the way to `other`.
    pub fn toward(self, other: Self, share: f64) -> Self {
        Self::new(self.x + (other.x - self.x) * share, self.y + (other.y - self.y) * share)
    }

    /// The point `distance` away in a direction.
    pub fn ahead(self, direction: Direction, distance: f64) -> Self {
        match direction {
            Direction::Up => Self::new(self.x, self.y - distance),
            Direction::Down => Self::new(self.x, self.y + distance),
            Direction::Left => Self::new(self.x - distance, self.y),
            Direction::Right => Self::new(self.x + distance, self.y),
        }
    }

    /// The way from `other` to here.
    pub(crate) fn minus(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }

    /// How far `other` is, along the axes.
    pub fn distance(self, other: Self) -> f64 {
        (other.x - self.x).abs() + (other.y - self.y).abs()
    }
}

/// The middle of a cell.
impl From<Cell> for Point {
    fn from(cell: Cell) -> Self {
        Self::new(f64::from(cell.col) + 0.5, f64::from(cell.row) + 0.5)
    }
}

/// A rectangle on the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    /// The rectangle with this top left corner and size.
    pub const fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height }
    }

    /// The rectangle with these opposite corners.
    pub(crate) fn between(a: Point, b: Point) -> Self {
        Self::new(a.x.min(b.x), a.y.min(b.y), (a.x - b.x).abs(), (a.y - b.y).abs())
    }

    /// The part of it that lies in `other`. If there is none, a side is not positive.
    pub(crate) fn clipped(self, other: Self) -> Self {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        Self::new(x, y, self.right().min(other.right()) - x, self.bottom().min(other.bottom()) - y)
    }

    pub(crate) fn corner(self) -> Point {
        Point::new(self.x, self.y)
    }

    pub(crate) fn far_corner(self) -> Point {
        Point::new(self.right(), self.bottom())
    }

    /// The x of its right edge.
    pub fn right(self) -> f64 {
        self.x + self.width
    }

    /// The y of its bottom edge.
    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    /// Its middle.
    pub fn centre(self) -> Point {
        Point::new(self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    /// The rectangle with each edge moved out by `margin`.
    pub fn grown(self, margin: f64) -> Self {
        Self::new(
            self.x - margin,
            self.y - margin,
            self.width + 2.0 * margin,
            self.height + 2.0 * margin,
        )
    }

    /// Whether it covers `point`.
    pub fn contains(self, point: Point) -> bool {
        (self.x..=self.right()).contains(&point.x) && (self.y..=self.bottom()).contains(&point.y)
    }
}
