//! Moves, and move text: `3D 2F U`.

use std::fmt::{self, Write};
use std::ops::Range;
use std::str::FromStr;

use super::Direction;
use crate::input::{InputError, limits};

/// One key press.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    /// Drive one cell; a free tank that faces elsewhere turns instead.
    Go(Direction),
    /// Fire.
    Fire,
}

const LETTERS: [(char, Move); 5] = [
    ('U', Move::Go(Direction::Up)),
    ('D', Move::Go(Direction::Down)),
    ('L', Move::Go(Direction::Left)),
    ('R', Move::Go(Direction::Right)),
    ('F', Move::Fire),
];

/// A move, repeated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Run {
    /// How many times.
    pub count: u32,
    /// Which move.
    pub action: Move,
}

impl From<Move> for Run {
    fn from(action: Move) -> Self {
        Self { count: 1, action }
    }
}

impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A solution can have millions of runs, and `write!` is slow for that many.
        if self.count != 1 {
            f.write_str(itoa::Buffer::new().format(self.count))?;
        }
        let letter = LETTERS.iter().find(|(_, action)| *action == self.action);
        f.write_char(letter.ok_or(fmt::Error)?.0)
    }
}

/// A list of moves, kept as runs.
///
/// Its text may use either letter case, and commas as well as white space.
///
/// ```
/// let moves: lasertank::game::Moves = "3d2F, U ; a comment".parse()?;
/// assert_eq!(moves.to_string(), "3D 2F U");
/// assert_eq!(moves.shots(), 2);
/// # Ok::<(), lasertank::input::InputError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Moves(Vec<Run>);

impl Moves {
    /// The runs, in order.
    pub fn runs(&self) -> &[Run] {
        &self.0
    }

    /// Appends a run, joined to the last where they repeat one move.
    pub fn push(&mut self, run: Run) {
        match self.0.last_mut() {
            _ if run.count == 0 => {}
            Some(last) if last.action == run.action && last.count <= u32::MAX - run.count => {
                last.count += run.count;
            }
            _ => self.0.push(run),
        }
    }

    /// Removes every move.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// How many times the tank fires.
    pub fn shots(&self) -> u64 {
        let shots = self.0.iter().filter(|run| run.action == Move::Fire);
        shots.map(|run| u64::from(run.count)).sum()
    }
}

/// Keeps the runs as they are, without joining any.
impl From<Vec<Run>> for Moves {
    fn from(runs: Vec<Run>) -> Self {
        Self(runs)
    }
}

impl Extend<Run> for Moves {
    fn extend<I: IntoIterator<Item = Run>>(&mut self, runs: I) {
        runs.into_iter().for_each(|run| self.push(run));
    }
}

impl FromIterator<Run> for Moves {
    fn from_iter<I: IntoIterator<Item = Run>>(runs: I) -> Self {
        let mut moves = Self::default();
        moves.extend(runs);
        moves
    }
}

impl fmt::Display for Moves {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, rest)) = self.0.split_first() else { return Ok(()) };
        first.fmt(f)?;
        rest.iter().try_for_each(|run| f.write_char(' ').and_then(|()| run.fmt(f)))
    }
}

/// Keeps the runs as they were written, so that [`Moves::locate`] can find each again.
impl FromStr for Moves {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        if text.len() > limits::TEXT_BYTES {
            return Err(InputError::whole("the move text is past the limit of 32 MB"));
        }
        let runs = Scanner { text, at: 0 }.map(|item| item.map(|(run, _)| run));
        runs.collect::<Result<_, _>>().map(Self)
    }
}

impl Moves {
    /// The bytes of `text` that hold its run number `index`.
    pub fn locate(text: &str, index: usize) -> Option<Range<usize>> {
        Scanner { text, at: 0 }.nth(index)?.ok().map(|(_, span)| span)
    }
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

impl Scanner<'_> {
    fn skip(&mut self, what: impl Fn(char) -> bool) {
        self.at = self.text.len() - self.text[self.at..].trim_start_matches(what).len();
    }

    fn run(&mut self) -> Result<(Run, Range<usize>), InputError> {
        let (text, start) = (self.text, self.at);
        self.skip(|symbol| symbol.is_ascii_digit());
        let digits = start..self.at;
        let count = match &text[digits.clone()] {
            "" => 1,
            number => number.parse().map_err(|_| {
                InputError::at(text, digits.clone(), "the count is past the limit of 4,294,967,295")
            })?,
        };
        self.skip(|symbol| symbol == ' ');
        let symbol = text[self.at..].chars().next().filter(|&c| !super::is_blank(c) && c != ';');
        let Some(symbol) = symbol else {
            let message = "this count has no move after it: put the count in front, as in 3D";
            return Err(InputError::at(text, digits, message));
        };
        let letter = self.at..self.at + symbol.len_utf8();
        self.at = letter.end;
        match LETTERS.iter().find(|(letter, _)| letter.eq_ignore_ascii_case(&symbol)) {
            Some(&(_, action)) => Ok((Run { count, action }, start..self.at)),
            None => {
                let message = format!(
                    "\"{symbol}\" is not a move: use U, D and F, and L and R for a free tank"
                );
                Err(InputError::at(text, letter, message))
            }
        }
    }
}

impl Iterator for Scanner<'_> {
    type Item = Result<(Run, Range<usize>), InputError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            self.skip(|symbol| super::is_blank(symbol) || symbol == ',');
            if self.text[self.at..].chars().next()? != ';' {
                return Some(self.run());
            }
            self.skip(|symbol| symbol != '\n' && symbol != '\r');
        }
    }
}
