//! The baseline: the paper's Lemma 1. One byte a cell, and a beam that moves one cell at a time.
//!
//! It is as quick as that allows. A border round the board saves the test for the edge, so the
//! inner loop is one addition and one load. Nothing is allocated or recorded during a replay.

use lasertank::game::{Board, Cell, Direction, Move, Moves, Piece, Steering};

#[derive(Clone, Copy, PartialEq)]
enum Square {
    Empty,
    Piece(Piece),
    Tank,
    Border,
}

const _: () = assert!(size_of::<Square>() == 1);

/// A board with a tank that only drives up and down.
pub struct Dense {
    squares: Vec<Square>,
    stride: usize,
    tank: usize,
    won: bool,
}

impl Dense {
    pub fn new(board: &Board) -> Self {
        assert_eq!(board.steering(), Steering::Sideways);
        let size = board.size();
        let stride = size.width as usize + 2;
        let squares = vec![Square::Border; stride * (size.height as usize + 2)];
        let mut dense = Self { squares, stride, tank: 0, won: board.won() };
        for row in 0..size.height {
            let first = dense.index(Cell::new(row, 0));
            dense.squares[first..][..size.width as usize].fill(Square::Empty);
        }
        for (cell, piece) in board.pieces_in(size.area()) {
            let index = dense.index(cell);
            dense.squares[index] = Square::Piece(piece);
        }
        dense.tank = dense.index(board.tank().cell);
        dense.squares[dense.tank] = Square::Tank;
        dense
    }

    fn index(&self, cell: Cell) -> usize {
        (cell.row as usize + 1) * self.stride + cell.col as usize + 1
    }

    fn offset(&self, direction: Direction) -> isize {
        match direction {
            Direction::Up => -(self.stride as isize),
            Direction::Down => self.stride as isize,
            Direction::Left => -1,
            Direction::Right => 1,
        }
    }

    pub fn play(&mut self, moves: &Moves) {
        for run in moves.runs() {
            match run.action {
                Move::Go(direction) => self.drive(direction, run.count),
                Move::Fire => (0..run.count).for_each(|_| self.fire()),
            }
        }
    }

    fn drive(&mut self, direction: Direction, count: u32) {
        let (mut at, offset) = (self.tank, self.offset(direction));
        for _ in 0..count {
            at = at.wrapping_add_signed(offset);
            assert!(self.squares[at] == Square::Empty, "the tank drives into something");
        }
        self.squares.swap(self.tank, at);
        self.tank = at;
    }

    fn fire(&mut self) {
        let (mut at, mut heading) = (self.tank, Direction::Right);
        loop {
            let offset = self.offset(heading);
            at = at.wrapping_add_signed(offset);
            while matches!(self.squares[at], Square::Empty) {
                at = at.wrapping_add_signed(offset);
            }
            let Square::Piece(piece) = self.squares[at] else { return };
            let onward = match piece {
                Piece::Mirror(mirror) => mirror.reflect(heading),
                _ => None,
            };
            if let Some(onward) = onward {
                heading = onward;
                continue;
            }
            self.won |= piece == Piece::Goal;
            let behind = at.wrapping_add_signed(offset);
            if piece.is_movable() && self.squares[behind] == Square::Empty {
                self.squares.swap(at, behind);
            }
            return;
        }
    }

    /// Whether this is the same position as `board`. Neither can gain or lose a piece.
    pub fn agrees_with(&self, board: &Board) -> bool {
        let mut pieces = board.pieces_in(board.size().area());
        (self.won, self.tank) == (board.won(), self.index(board.tank().cell))
            && pieces.all(|(cell, piece)| self.squares[self.index(cell)] == Square::Piece(piece))
    }
}
