//! What was set, as it is read back for marking.

use crate::formats::{Attribute, Block, Source, exercise_in_link};
use crate::formula::Draw;
use crate::input::InputError;
use crate::reduction::{Options, Puzzle};

/// An exercise: one puzzle for all students, or a way to draw one for each.
#[derive(Debug)]
pub struct Exercise {
    pub(super) heading: String,
    pub(super) options: Options,
    pub(super) puzzles: Puzzles,
}

#[derive(Debug)]
pub(super) enum Puzzles {
    /// With the text of its formula.
    One(String, Box<Puzzle>),
    Drawn(Draw),
}

impl Exercise {
    /// Reads a file for marking, an exercise's link, or a plain formula. `options` are those of
    /// the board, unless the text has its own.
    pub fn read(text: &str, mut options: Options) -> Result<Self, InputError> {
        let is_link = !text.trim().contains(char::is_whitespace);
        if let Some(block) = exercise_in_link(text).filter(|_| is_link) {
            return Self::read(&block.map_err(|it| InputError::whole(it.to_string()))?, options);
        }
        if text.contains("<laser-tank ") {
            return Err(InputError::whole("this is the students' page: give the file for marking"));
        }
        let Block { options: settings, fault, body } = Block::parse(text);
        fault.map_or(Ok(()), |fault| Err(InputError::whole(fault)))?;
        let (mut heading, mut draw) = (String::new(), None);
        for (name, value) in settings {
            match name {
                Attribute::Heading => heading = value,
                Attribute::Layout => options.layout = value.parse().map_err(InputError::whole)?,
                Attribute::MirrorsOnly => options.mirrors_only = value != "false",
                Attribute::FreeTank => options.free_tank = value != "false",
                Attribute::Draw => {
                    let blame = |cause| {
                        InputError::whole(format!("such formulas cannot be drawn: {cause}"))
                    };
                    draw = Some(value.parse().map_err(blame)?);
                }
                _ => {}
            }
        }
        let puzzles = match (draw, Source::sniff(body.into())) {
            (Some(draw), _) => Puzzles::Drawn(draw),
            (None, Source::Board(_)) => {
                return Err(InputError::whole("this is a board, and an exercise needs a formula"));
            }
            (None, Source::Formula(formula)) => {
                let start = text.len() - body.len();
                let place = |it: InputError| {
                    InputError::at(text, start + it.span.start..start + it.span.end, it.message)
                };
                let puzzle = reduce(&formula, options).map_err(place)?;
                Puzzles::One(formula, Box::new(puzzle))
            }
        };
        Ok(Self { heading, options, puzzles })
    }

    /// The text of the formula that a student was given.
    pub fn formula_of(&self, student: &str) -> String {
        match &self.puzzles {
            Puzzles::One(text, _) => text.clone(),
            Puzzles::Drawn(draw) => draw.formula(student),
        }
    }

    /// Its title, which may be empty.
    pub fn heading(&self) -> &str {
        &self.heading
    }

    /// The variant of its boards.
    pub fn options(&self) -> Options {
        self.options
    }

    /// Each doubt about how its formula was read.
    pub fn warnings(&self) -> &[String] {
        match &self.puzzles {
            Puzzles::One(_, puzzle) => &puzzle.formula().warnings,
            Puzzles::Drawn(_) => &[],
        }
    }
}

pub(super) fn reduce(formula: &str, options: Options) -> Result<Puzzle, InputError> {
    Puzzle::new(formula.parse()?, options).map_err(|error| InputError::whole(error.to_string()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fault_is_placed_in_the_whole_file() {
        let read = |text| Exercise::read(text, Options::default()).unwrap_err();
        assert_eq!(read("#| exercise\n#| heading: A\na | | b").line, 3);
        assert!(read("#| draw: version=9").message.contains("newer release"));
        assert!(read("<laser-tank exercise>").message.contains("students' page"));
        assert!(read(">..\n..G").message.contains("needs a formula"));
    }
}
