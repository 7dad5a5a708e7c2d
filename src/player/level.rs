//! What is being played.

use crate::game::Board;
use crate::reduction::{Marks, Puzzle};

/// A starting position, with what is known of its meaning.
#[derive(Clone, Debug)]
pub enum Level {
    /// The puzzle of a formula.
    Puzzle(Box<Puzzle>),
    /// Any other board, with the marks in its comments.
    Plain(Box<Board>, Marks),
}

impl Level {
    /// The starting position.
    pub fn board(&self) -> &Board {
        match self {
            Self::Puzzle(puzzle) => puzzle.board(),
            Self::Plain(board, _) => board,
        }
    }

    /// The puzzle, if a formula made the board.
    pub fn puzzle(&self) -> Option<&Puzzle> {
        match self {
            Self::Puzzle(puzzle) => Some(puzzle),
            Self::Plain(..) => None,
        }
    }
}
