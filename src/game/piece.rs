//! What can stand on a cell, besides the tank.

use serde::{Deserialize, Serialize};

use super::Direction;

/// A mirror, named for the corner of its cell that holds its right angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Mirror {
    /// `F`, ◸
    TopLeft,
    /// `7`, ◹
    TopRight,
    /// `L`, ◺
    BottomLeft,
    /// `J`, ◿
    BottomRight,
}

impl Mirror {
    /// The way a beam goes on, or `None` if it meets a flat side.
    pub fn reflect(self, heading: Direction) -> Option<Direction> {
        use Direction::{Down, Left, Right, Up};
        match (self, heading) {
            (Self::TopLeft, Up) | (Self::BottomLeft, Down) => Some(Right),
            (Self::TopLeft, Left) | (Self::TopRight, Right) => Some(Down),
            (Self::TopRight, Up) | (Self::BottomRight, Down) => Some(Left),
            (Self::BottomLeft, Left) | (Self::BottomRight, Right) => Some(Up),
            _ => None,
        }
    }
}

/// A piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Piece {
    /// Stops a beam, and never moves.
    Solid,
    /// Wins the game when a beam meets it.
    Goal,
    /// Is pushed by a beam from any side.
    Block,
    /// Turns a beam at its slanted side, and is pushed at the other two.
    Mirror(Mirror),
}

impl Piece {
    /// Every piece.
    pub const ALL: [Self; 7] = [
        Self::Solid,
        Self::Goal,
        Self::Block,
        Self::Mirror(Mirror::TopLeft),
        Self::Mirror(Mirror::TopRight),
        Self::Mirror(Mirror::BottomLeft),
        Self::Mirror(Mirror::BottomRight),
    ];

    /// Its place in [`ALL`](Self::ALL).
    pub fn index(self) -> usize {
        match self {
            Self::Solid => 0,
            Self::Goal => 1,
            Self::Block => 2,
            Self::Mirror(mirror) => 3 + mirror as usize,
        }
    }

    /// The piece that board text writes as `symbol`.
    pub const fn from_symbol(symbol: char) -> Option<Self> {
        Some(match symbol {
            '#' => Self::Solid,
            'G' => Self::Goal,
            'o' => Self::Block,
            'F' | '◸' => Self::Mirror(Mirror::TopLeft),
            '7' | '◹' => Self::Mirror(Mirror::TopRight),
            'L' | '◺' => Self::Mirror(Mirror::BottomLeft),
            'J' | '◿' => Self::Mirror(Mirror::BottomRight),
            _ => return None,
        })
    }

    /// Its character in board text.
    pub fn symbol(self) -> char {
        char::from(b"#GoF7LJ"[self.index()])
    }

    /// The English word.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solid => "solid",
            Self::Goal => "goal",
            Self::Block => "block",
            Self::Mirror(_) => "mirror",
        }
    }

    /// Whether a beam can push it.
    pub fn is_movable(self) -> bool {
        matches!(self, Self::Block | Self::Mirror(_))
    }
}
