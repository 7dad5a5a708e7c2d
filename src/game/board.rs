//! A position of the game.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::grid::Grid;
use super::{Area, Cell, Direction, OutOfMemory, Piece, Placer, Push, Size};

/// How the tank may move.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Steering {
    /// It faces right, and drives up and down.
    #[default]
    Sideways,
    /// A direction turns it if it faces elsewhere, and otherwise drives it.
    Free,
}

/// Where the tank stands and aims.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Tank {
    /// Where it stands.
    pub cell: Cell,
    /// Where it aims.
    pub facing: Direction,
}

/// A board with its pieces and tank. Memory follows the pieces and the sides, not the area.
///
/// ```
/// use lasertank::game::Board;
///
/// let mut board: Board = ">o.\n..G".parse()?;
/// board.play_text("F D F")?;
/// assert!(board.won());
/// assert_eq!(board.to_text()?, "..o\n>.G\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Board {
    size: Size,
    // Solids and goals never move, so copies of a board share them.
    fixed: Arc<Grid>,
    movable: Grid,
    steering: Steering,
    tank: Tank,
    won: bool,
}

impl Board {
    /// Builds a board from a function that lists its pieces, each cell at most once and in any
    /// order. The function runs twice. Neither side may reach 2²⁹ cells.
    pub fn new(
        size: Size,
        tank: Tank,
        steering: Steering,
        pieces: impl Fn(&mut dyn FnMut(Cell, Piece)),
    ) -> Result<Self, OutOfMemory> {
        Self::build(size, tank, steering, &|placer| {
            pieces(&mut |cell, piece| placer.put(cell, piece))
        })
    }

    /// As [`new`](Self::new), for millions of pieces.
    pub(crate) fn build(
        size: Size,
        tank: Tank,
        steering: Steering,
        pieces: &dyn Fn(&mut Placer),
    ) -> Result<Self, OutOfMemory> {
        let [fixed, movable] = Grid::fixed_and_movable(size, pieces)?;
        Ok(Self { size, fixed: Arc::new(fixed), movable, steering, tank, won: false })
    }

    /// Its rows and columns.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The tank.
    pub fn tank(&self) -> Tank {
        self.tank
    }

    /// How the tank may move.
    pub fn steering(&self) -> Steering {
        self.steering
    }

    /// Whether a beam has met the goal.
    pub fn won(&self) -> bool {
        self.won
    }

    /// Whether there is a goal to hit.
    pub(crate) fn has_goal(&self) -> bool {
        self.pieces_in(self.size().area()).any(|(_, piece)| piece == Piece::Goal)
    }

    /// The number of pieces, solids included.
    pub fn piece_count(&self) -> usize {
        self.fixed.len() + self.movable.len()
    }

    /// The piece on a cell of the board.
    #[inline]
    pub fn get(&self, cell: Cell) -> Option<Piece> {
        self.movable.get(cell).or_else(|| self.fixed.get(cell))
    }

    /// The block or mirror on a cell of the board.
    pub fn movable_at(&self, cell: Cell) -> Option<Piece> {
        self.movable.get(cell)
    }

    /// The pieces in `area`: the fixed ones, then the movable ones, each in reading order.
    pub fn pieces_in(&self, area: Area) -> impl Iterator<Item = (Cell, Piece)> + '_ {
        let area = area.intersection(self.size.area()).unwrap_or(Area::new(0..0, 0..0));
        self.fixed.within(area).chain(self.movable.within(area))
    }

    /// How many blocks and mirrors are in these rows of a column.
    pub(crate) fn movables_in_col(&self, col: u32, rows: std::ops::Range<u32>) -> usize {
        self.movable.count_in_col(col, rows)
    }

    /// Every block and mirror, in reading order.
    pub fn movables(&self) -> impl Iterator<Item = (Cell, Piece)> + '_ {
        self.movable.within(self.size.area())
    }

    /// The nearest piece ahead of `from`, and how far away it is.
    #[inline]
    pub fn ahead(&self, from: Cell, direction: Direction) -> Option<(u32, Piece)> {
        let movable = self.movable.ahead(from, direction);
        if let Some((1, _)) = movable {
            return movable;
        }
        match (self.fixed.ahead(from, direction), movable) {
            (Some(fixed), Some(movable)) => Some(if fixed.0 < movable.0 { fixed } else { movable }),
            (None, only) | (only, None) => only,
        }
    }

    /// How many empty cells lie ahead of `from`, up to a piece or the edge.
    pub fn room(&self, from: Cell, direction: Direction) -> u32 {
        self.ahead(from, direction)
            .map_or_else(|| self.to_edge(from, direction), |(far, _)| far - 1)
    }

    pub(super) fn to_edge(&self, from: Cell, direction: Direction) -> u32 {
        match direction {
            Direction::Up => from.row,
            Direction::Down => self.size.height - 1 - from.row,
            Direction::Left => from.col,
            Direction::Right => self.size.width - 1 - from.col,
        }
    }

    // Undo and search revisit positions that the rules have already produced, and so set the
    // parts of a position directly.

    /// Puts the tank where an earlier position had it.
    pub(crate) fn place_tank(&mut self, tank: Tank) {
        self.tank = tank;
    }

    /// Makes a push that a shot was found to make, or takes one back if it is reversed.
    pub(crate) fn apply(&mut self, push: Push) {
        self.movable.shift(push.from, push.to);
    }

    pub(crate) fn set_won(&mut self, won: bool) {
        self.won = won;
    }
}
