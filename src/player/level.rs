//! What is being played.

use crate::game::{Board, Piece, TooLarge};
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

    /// Whether there is a goal to hit.
    pub fn has_goal(&self) -> bool {
        let pieces = || self.board().pieces_in(self.board().size().area());
        self.puzzle().is_some() || pieces().any(|(_, piece)| piece == Piece::Goal)
    }

    /// A position of this level as board text, with the level's marks.
    pub fn text_of(&self, board: &Board) -> Result<String, TooLarge> {
        match self {
            Self::Puzzle(_) => board.to_text(),
            Self::Plain(_, marks) => Ok(marks.to_string() + &board.to_text()?),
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
