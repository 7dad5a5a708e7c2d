//! What is being played.

use crate::game::{Board, TooLarge};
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
        self.puzzle().is_some() || self.board().has_goal()
    }

    /// A position of this level as board text, with the level's marks.
    pub fn text_of(&self, board: &Board) -> Result<String, TooLarge> {
        match self {
            Self::Puzzle(_) => board.to_text(),
            Self::Plain(_, marks) => Ok(marks.to_string() + &board.to_text()?),
        }
    }

    /// Whether the two have the same board, on which each cell means the same. Names and comments
    /// may differ.
    pub(crate) fn has_board_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Puzzle(a), Self::Puzzle(b)) => {
                let own_vars = |it: &Puzzle| it.formula().own_vars().count();
                a.map().clauses() == b.map().clauses()
                    && (a.map().options(), a.map().size()) == (b.map().options(), b.map().size())
                    && own_vars(a) == own_vars(b)
            }
            (Self::Plain(a, _), Self::Plain(b, _)) => a == b,
            _ => false,
        }
    }

    #[cfg(test)]
    pub(crate) fn of_formula(text: &str) -> Self {
        Self::Puzzle(Box::new(Puzzle::new(text.parse().unwrap(), Default::default()).unwrap()))
    }

    /// The puzzle, if a formula made the board.
    pub fn puzzle(&self) -> Option<&Puzzle> {
        match self {
            Self::Puzzle(puzzle) => Some(puzzle),
            Self::Plain(..) => None,
        }
    }
}
