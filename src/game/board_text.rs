//! Board text: one line a row, one character a cell.

use std::str::FromStr;

use super::{Area, Board, Cell, Direction, Piece, Size, Steering, Tank};
use crate::input::{InputError, grouped, limits};

const FREE_TANK: &str = "tank: free";
const TANKS: [(char, Direction); 4] =
    [('>', Direction::Right), ('<', Direction::Left), ('^', Direction::Up), ('v', Direction::Down)];

/// A board with too many cells to be text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "a board of {} rows and {} columns is past the limit of 256 million cells for board text",
    grouped(.0.height.into()),
    grouped(.0.width.into())
)]
pub struct TooLarge(pub Size);

impl Board {
    /// The board as text, which parses back to the same position.
    pub fn to_text(&self) -> Result<String, TooLarge> {
        let size = self.size();
        if size.cells() > limits::BOARD_CELLS {
            return Err(TooLarge(size));
        }
        let mut text = String::with_capacity(size.cells() as usize + size.height as usize + 16);
        if self.steering() == Steering::Free {
            text.extend([FREE_TANK, "\n"]);
        }
        let tank = self.tank();
        let mut line = vec![b'.'; size.width as usize];
        for row in 0..size.height {
            line.fill(b'.');
            for (cell, piece) in self.pieces_in(Area::new(row..row + 1, 0..size.width)) {
                line[cell.col as usize] = piece.symbol() as u8;
            }
            if row == tank.cell.row {
                line[tank.cell.col as usize] = tank.symbol() as u8;
            }
            text.extend([str::from_utf8(&line).unwrap_or_default(), "\n"]);
        }
        Ok(text)
    }
}

impl Tank {
    /// Its character in board text.
    pub fn symbol(self) -> char {
        TANKS.iter().find(|(_, facing)| *facing == self.facing).map_or('>', |(symbol, _)| *symbol)
    }
}

/// Lines end in LF, CRLF or CR. Blank lines, comments and space round a line are passed over.
impl FromStr for Board {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let mut survey = Survey { text, ..Survey::default() };
        content_lines(text).try_for_each(|line| survey.line(line))?;
        let Survey { height, width, steering, tank, .. } = survey;
        let tank = tank.ok_or_else(|| {
            InputError::whole(match height {
                0 => "there is no board: write one line for each row, such as >..G",
                _ => "the board has no tank: put a > on the cell where it starts",
            })
        })?;
        Self::new(Size { height, width }, tank, steering, |put| {
            let rows = content_lines(text).filter(|line| setting(line).is_none());
            for (row, line) in (0..).zip(rows) {
                for (col, _, symbol) in occupied(line) {
                    if let Some(piece) = Piece::from_symbol(symbol) {
                        put(Cell::new(row, col), piece);
                    }
                }
            }
        })
        .map_err(|error| InputError::whole(error.to_string()))
    }
}

fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.split('\n').flat_map(|line| line.split('\r'));
    lines
        .map(|line| line.trim_matches(super::is_blank))
        .filter(|line| !line.is_empty() && !line.starts_with(';'))
}

/// The column, byte and symbol of each cell that is not empty. Nearly all are, so it passes over
/// them eight at a time.
fn occupied(line: &str) -> impl Iterator<Item = (u32, usize, char)> {
    let (mut col, mut at) = (0, 0);
    std::iter::from_fn(move || {
        let mut rest = &line.as_bytes()[at..];
        while let [b'.', b'.', b'.', b'.', b'.', b'.', b'.', b'.', later @ ..]
        | [b'.', later @ ..] = rest
        {
            rest = later;
        }
        let start = line.len() - rest.len();
        let symbol = line[start..].chars().next()?;
        (col, at) = (col + (start - at) as u32 + 1, start + symbol.len_utf8());
        Some((col - 1, start, symbol))
    })
}

/// What follows `tank:`, if the line starts so.
fn setting(line: &str) -> Option<&str> {
    let (key, rest) = line.split_at_checked(4)?;
    key.eq_ignore_ascii_case("tank").then(|| rest.trim_start().strip_prefix(':'))?.map(str::trim)
}

/// What a first pass over the text learns, before any memory is spent on pieces.
#[derive(Default)]
struct Survey<'a> {
    text: &'a str,
    height: u32,
    width: u32,
    steering: Steering,
    tank: Option<Tank>,
}

impl Survey<'_> {
    /// An error at `part`, which is a slice of the text.
    fn error(&self, part: &str, message: impl Into<String>) -> InputError {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        InputError::at(self.text, start..start + part.len(), message)
    }

    fn line(&mut self, line: &str) -> Result<(), InputError> {
        let Some(value) = setting(line) else { return self.row(line) };
        if self.height > 0 {
            return Err(self.error(line, "this line belongs before the first row of the board"));
        }
        if !value.eq_ignore_ascii_case("free") {
            return Err(self.error(line, format!("the only setting is \"{FREE_TANK}\"")));
        }
        self.steering = Steering::Free;
        Ok(())
    }

    fn row(&mut self, line: &str) -> Result<(), InputError> {
        let width = line.chars().count() as u64;
        if width * u64::from(self.height + 1) > limits::BOARD_CELLS {
            return Err(self.error(&line[..0], "the board is past the limit of 256 million cells"));
        }
        for (col, at, symbol) in occupied(line) {
            if Piece::from_symbol(symbol).is_none() {
                self.tank(Cell::new(self.height, col), symbol)
                    .map_err(|message| self.error(&line[at..at + symbol.len_utf8()], message))?;
            }
        }
        if self.height > 0 && width != u64::from(self.width) {
            let excess = line.char_indices().nth(self.width as usize).map_or(line.len(), |c| c.0);
            let message = format!(
                "this row has {width} cells and the first has {}: make all rows one length, \
                 with . for an empty cell",
                self.width
            );
            return Err(self.error(&line[excess..], message));
        }
        self.width = width as u32;
        self.height += 1;
        Ok(())
    }

    fn tank(&mut self, cell: Cell, symbol: char) -> Result<(), String> {
        let Some(&(_, facing)) = TANKS.iter().find(|(tank, _)| *tank == symbol) else {
            return Err(format!(
                "\"{symbol}\" is not a cell: use . # o G, the mirrors F 7 L J, or > for the tank"
            ));
        };
        if let Some(first) = self.tank {
            return Err(format!("this is a second tank; the first is at {}", first.cell));
        }
        if facing != Direction::Right && self.steering == Steering::Sideways {
            return Err(format!(
                "only a free tank can face {}: put the line \"{FREE_TANK}\" before the board",
                facing.name()
            ));
        }
        self.tank = Some(Tank { cell, facing });
        Ok(())
    }
}
