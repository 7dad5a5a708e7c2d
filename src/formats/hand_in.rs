//! A student's work as a short text. It says what was done, and nothing of how well.
//!
//! Between its first and its last line are [`fields`] in hexadecimal, so only its letters and digits
//! matter, and no editor or platform has anything to alter. Every version must be read by every
//! later release.

use std::fmt::{self, Write};

use crate::formula::{ClauseId, fnv};
use crate::input::fields;
use crate::play::Game;
use crate::reduction::Puzzle;
use crate::stage::Stage;

/// The start of every version, and the rest of version 1's first line, without their spaces.
pub(crate) const HAND_IN_START: &str = "lasertankhandin";
const VERSION_1: &str = "1start";
const LINE_BYTES: usize = 20;
const MOST_BYTES: usize = 1 << 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct HandIn {
    pub student: String,
    /// The [`fingerprint`] of the puzzle that the work was done on.
    pub puzzle: String,
    pub moves: String,
    /// The clauses that are claimed to conflict, if the claim is that it cannot be won.
    pub conflict: Option<Vec<ClauseId>>,
}

/// What tells one board from another, however its formula was written.
pub(crate) fn fingerprint(puzzle: &Puzzle) -> String {
    let options = puzzle.map().options();
    let mut text =
        format!("{} {} {}", options.layout.name(), options.mirrors_only, options.free_tank);
    for clause in puzzle.map().clauses().iter() {
        text.push(';');
        text.extend(clause.iter().map(|lit| format!(" {}", lit.code())));
    }
    format!("{:016x}", fnv(&text))
}

/// The letters and digits of a text, in lower case.
pub(crate) fn letters_and_digits(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).map(|it| it.to_ascii_lowercase()).collect()
}

impl HandIn {
    /// The work so far, if the board is a formula's.
    pub fn of(game: &Game, student: &str) -> Option<Self> {
        Some(Self {
            student: student.into(),
            puzzle: fingerprint(game.puzzle()?),
            moves: game.timeline().moves_made().to_string(),
            conflict: game.claim().map(<[_]>::to_vec),
        })
    }

    /// Reads a text that starts as a hand-in does, and no other.
    pub fn parse(text: &str) -> Option<Result<Self, &'static str>> {
        let is_hand_in = text.trim_start().starts_with("LaserTank hand-in");
        is_hand_in.then(|| Self::read(&letters_and_digits(text)[HAND_IN_START.len()..]))
    }

    /// Goes on from this work.
    pub fn resume(&self, stage: &mut Stage) -> Result<(), &'static str> {
        const ILLEGAL: &str = "one of its moves cannot be made";
        if stage.level().puzzle().is_none_or(|puzzle| fingerprint(puzzle) != self.puzzle) {
            return Err("it is work on another board");
        }
        let moves = self.moves.parse().map_err(|_| ILLEGAL)?;
        stage.resume(&moves, self.conflict.as_deref()).map_err(|_| ILLEGAL)
    }

    /// Reads the [`letters_and_digits`] that follow [`HAND_IN_START`].
    pub fn read(rest: &str) -> Result<Self, &'static str> {
        match rest.strip_prefix(VERSION_1) {
            Some(digits) => Self::unpack(digits).ok_or("part of it is missing or changed"),
            None => Err("its first line is changed, or comes from a newer release of LaserTank"),
        }
    }

    fn unpack(digits: &str) -> Option<Self> {
        let byte = |at: usize| u8::from_str_radix(digits.get(2 * at..2 * at + 2)?, 16).ok();
        let mut work = Self::default();
        for (name, value) in fields::unpack(&(0..).map_while(byte).collect::<Vec<_>>(), MOST_BYTES)?
        {
            match name.as_str() {
                "student" => work.student = value,
                "puzzle" => work.puzzle = value,
                "moves" => work.moves = value,
                "conflict" => {
                    let clause = |number: &str| number.parse::<u32>().ok()?.checked_sub(1);
                    let clauses = value.split_whitespace().map(|it| clause(it).map(ClauseId));
                    work.conflict = Some(clauses.collect::<Option<_>>()?);
                }
                _ => {}
            }
        }
        Some(work)
    }
}

impl fmt::Display for HandIn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let numbers = |ids: &Vec<ClauseId>| ids.iter().map(|id| format!("{} ", id.0 + 1)).collect();
        let conflict: Option<String> = self.conflict.as_ref().map(numbers);
        let mut all =
            vec![("student", &*self.student), ("puzzle", &self.puzzle), ("moves", &self.moves)];
        all.extend(conflict.as_ref().map(|it| ("conflict", it.trim_end())));
        f.write_str("LaserTank hand-in 1 start\n")?;
        for line in fields::pack(&all).chunks(LINE_BYTES) {
            line.iter().try_for_each(|byte| write!(f, "{byte:02x}"))?;
            f.write_char('\n')?;
        }
        f.write_str("stop\n")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduction::{Layout, Options};

    fn read(text: &str) -> Result<HandIn, &'static str> {
        HandIn::read(letters_and_digits(text).strip_prefix(HAND_IN_START).unwrap_or_default())
    }

    #[test]
    fn a_hand_in_reads_back_and_any_change_to_it_is_noticed() {
        let conflict = Some(vec![ClauseId(0), ClauseId(11)]);
        let work =
            HandIn { student: "Zoë\n1".into(), puzzle: "f".into(), moves: "D F".into(), conflict };
        let text = work.to_string();
        assert_eq!(read(&text.to_uppercase().replace('\n', " ")), Ok(work.clone()));
        for at in 0..text.len() - "\nstop\n".len() {
            assert!(read(&text[..at]).is_err(), "cut at {at}");
            let changed = format!("{}7{}", &text[..at], &text[at + 1..]);
            assert!(read(&changed).ok().is_none_or(|it| it == work), "changed at {at}");
        }
    }

    #[test]
    fn a_fingerprint_is_of_the_board_and_not_of_the_notation() {
        let of = |text: &str, layout: Layout| {
            fingerprint(&Puzzle::new(text.parse().unwrap(), Options::from(layout)).unwrap())
        };
        let usual = of("(a | b) & !a", Layout::Sealed);
        assert_eq!(of("p cnf 2 2\n1 2 0\n-1 0\n", Layout::Sealed), usual);
        assert_ne!(of("(a | b) & !b", Layout::Sealed), usual);
        assert_ne!(of("(a | b) & !a", Layout::Paper), usual);
    }
}
