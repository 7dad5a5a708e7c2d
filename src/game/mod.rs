//! The game: pieces, the board, its rules, and board and move text.

mod beam;
mod board;
mod board_text;
mod driving;
mod geometry;
mod grid;
mod lines;
mod moves;
mod piece;
mod reachable_cells;
pub mod search;
pub(crate) mod search_tree;

pub use beam::{Ending, Push, Shot};
pub use board::{Board, Steering, Tank};
pub use board_text::TooLarge;
pub use driving::{IllegalMove, MoveError};
pub use geometry::{Area, Cell, Direction, Row, Size};
pub use grid::OutOfMemory;
pub(crate) use grid::Placer;
pub use moves::{Move, Moves, Run};
pub use piece::{Mirror, Piece};

/// White space, and the invisible marks that editors leave in board and move text.
fn is_blank(symbol: char) -> bool {
    symbol.is_whitespace() || matches!(symbol, '\u{feff}' | '\u{200b}' | '\u{1a}')
}
