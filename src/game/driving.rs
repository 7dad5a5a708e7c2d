//! The rules of driving, and of playing a list of moves.

use serde::{Deserialize, Serialize};

use super::{Board, Cell, Direction, Move, Moves, Piece, Row, Run, Shot, Steering, Tank};
use crate::input::InputError;

/// A move that the tank cannot make.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum IllegalMove {
    /// A piece is in the way.
    #[error("the tank drives into the {} at {cell}", piece.name())]
    Piece {
        /// Which piece.
        piece: Piece,
        /// Where it stands.
        cell: Cell,
    },
    /// The board ends.
    #[error("the tank drives off the edge of the board")]
    Edge,
    /// The tank is not free.
    #[error("this tank only drives up and down; L and R need a free tank")]
    Sideways,
}

/// An illegal move in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("move {}: {cause}", index + 1)]
pub struct MoveError {
    /// Which run, counted from 0.
    pub index: usize,
    /// What is wrong with it.
    pub cause: IllegalMove,
}

impl MoveError {
    /// The error at its place in `text`, from which the moves were parsed.
    pub fn in_text(self, text: &str) -> InputError {
        let span = Moves::locate(text, self.index).unwrap_or(0..0);
        InputError::at(text, span, self.cause.to_string())
    }
}

impl Board {
    /// Makes one run of moves, and returns its last shot if it fires. An illegal run changes
    /// nothing. Firing stops early once a shot moves no piece, since the rest would repeat it.
    pub fn step(&mut self, run: Run) -> Result<Option<Shot>, IllegalMove> {
        let mut last = None;
        match run.action {
            Move::Go(direction) => self.drive(direction, run.count)?,
            Move::Fire => {
                for _ in 0..run.count {
                    if last.insert(self.fire()).ending.push().is_none() {
                        break;
                    }
                }
            }
        }
        Ok(last)
    }

    /// Presses a direction `count` times. An illegal drive changes nothing.
    pub fn drive(&mut self, direction: Direction, count: u32) -> Result<(), IllegalMove> {
        let Tank { cell: from, facing } = self.tank();
        let (facing, distance) = match self.steering() {
            _ if count == 0 => return Ok(()),
            Steering::Free => (direction, count - u32::from(facing != direction)),
            Steering::Sideways if direction.is_vertical() => (facing, count),
            Steering::Sideways => return Err(IllegalMove::Sideways),
        };
        let away =
            |distance| from.toward(direction, distance, self.size()).ok_or(IllegalMove::Edge);
        match self.ahead(from, direction) {
            Some((far, piece)) if far <= distance => {
                return Err(IllegalMove::Piece { piece, cell: away(far)? });
            }
            _ => self.place_tank(Tank { cell: away(distance)?, facing }),
        }
        Ok(())
    }

    /// Plays moves up to the first illegal one.
    pub fn play(&mut self, moves: &Moves) -> Result<(), MoveError> {
        for (index, run) in moves.runs().iter().enumerate() {
            match run.action {
                Move::Go(direction) => {
                    self.drive(direction, run.count).map_err(|cause| MoveError { index, cause })?;
                }
                Move::Fire => {
                    (0..run.count).all(|_| self.fire_quietly().push().is_some());
                }
            }
        }
        Ok(())
    }

    /// Plays move text. An illegal move is an error at its place in the text.
    pub fn play_text(&mut self, text: &str) -> Result<(), InputError> {
        self.play(&text.parse()?).map_err(|error| error.in_text(text))
    }
}

impl Tank {
    /// The tank in the same column, in `row`, facing right.
    pub fn aiming_along(self, row: Row) -> Self {
        Self { cell: Cell::new(row.0, self.cell.col), facing: Direction::Right }
    }

    /// The moves that take this tank up or down its column to `row`, and leave it facing right.
    pub fn route(self, row: Row, steering: Steering) -> impl Iterator<Item = Run> {
        let direction = if row.0 < self.cell.row { Direction::Up } else { Direction::Down };
        let distance = row.0.abs_diff(self.cell.row);
        let free = steering == Steering::Free;
        let turns_first = free && distance > 0 && self.facing != direction;
        let turns_last = free && (distance > 0 || self.facing != Direction::Right);
        let runs = [
            Run { count: distance + u32::from(turns_first), action: Move::Go(direction) },
            Run { count: u32::from(turns_last), action: Move::Go(Direction::Right) },
        ];
        runs.into_iter().filter(|run| run.count > 0)
    }
}
