//! The marks of one exercise, with a row for each hand-in.

use std::collections::HashMap;

use serde::Serialize;

use super::check::check;
use super::exercise::{Puzzles, reduce};
use super::{Exercise, Outcome, files, find};
use crate::formats::{HandIn, fingerprint};
use crate::formula::canonical_id;
use crate::input::without_direction_controls;

/// By this mark Excel knows that a file is UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
const NOT_FOUND: &str = "the words “LaserTank hand-in” are not in its text";
const HEADER: [&str; 7] = ["student", "file", "result", "clauses met", "clauses", "shots", "note"];

/// One hand-in, or a file that holds none.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Row {
    /// The ID in the hand-in.
    pub student: String,
    /// Inside a zip, its path follows the zip's name.
    pub file: String,
    /// `Correct`, or why not.
    pub result: Outcome,
    /// How many clauses the moves meet, if they could be replayed.
    pub met: Option<usize>,
    /// How many there are.
    pub clauses: Option<usize>,
    /// How many times the tank fires.
    pub shots: Option<u64>,
    /// What else there is to say.
    pub note: String,
    /// The move text, for a replay.
    pub moves: Option<String>,
}

/// An exercise, with the files that have been marked so far.
#[derive(Debug)]
pub struct Sheet {
    exercise: Exercise,
    /// That of the one puzzle, if all students have the same.
    fingerprint: Option<String>,
    rows: Vec<Row>,
}

impl Row {
    fn unmarked(student: &str, file: &str, (result, note): (Outcome, String)) -> Self {
        let (met, clauses, shots, moves) = Default::default();
        Self {
            student: student.into(),
            file: file.into(),
            result,
            met,
            clauses,
            shots,
            note,
            moves,
        }
    }

    fn add_note(&mut self, note: &str) {
        self.note =
            if self.note.is_empty() { note.into() } else { format!("{}; {note}", self.note) };
    }
}

impl Sheet {
    /// A sheet with no rows.
    pub fn new(exercise: Exercise) -> Self {
        let fingerprint = match &exercise.puzzles {
            Puzzles::One(_, puzzle) => Some(fingerprint(puzzle)),
            Puzzles::Drawn(_) => None,
        };
        Self { exercise, fingerprint, rows: Vec::new() }
    }

    /// What is being marked.
    pub fn exercise(&self) -> &Exercise {
        &self.exercise
    }

    /// Marks each hand-in in a file or a zip. Whatever is wrong with it becomes a row.
    pub fn add(&mut self, name: &str, bytes: Vec<u8>) {
        files::texts(name, bytes, &mut |file, text| {
            let unmarked = |fault| Row::unmarked("", file, fault);
            let rows: Vec<Row> = match text.map(|text| find::hand_ins(&text)) {
                Err(fault) => vec![unmarked(fault)],
                Ok(found) if found.is_empty() => {
                    vec![unmarked((Outcome::NoHandIn, NOT_FOUND.into()))]
                }
                Ok(found) => {
                    let damaged = |cause: &str| unmarked((Outcome::Damaged, cause.into()));
                    found
                        .into_iter()
                        .map(|it| it.map_or_else(damaged, |it| self.mark(file, &it)))
                        .collect()
                }
            };
            self.rows.extend(rows);
        });
    }

    /// Adds the row of a file that could not be opened.
    pub fn add_unreadable(&mut self, name: &str, cause: &str) {
        self.rows.push(Row::unmarked("", name, (Outcome::Damaged, cause.into())));
    }

    fn mark(&self, file: &str, work: &HandIn) -> Row {
        let unmarked = |fault| Row::unmarked(&work.student, file, fault);
        let drawn;
        let puzzle = match &self.exercise.puzzles {
            Puzzles::One(_, puzzle) => puzzle,
            Puzzles::Drawn(draw) => {
                match reduce(&draw.formula(&work.student), self.exercise.options) {
                    Ok(puzzle) => {
                        drawn = Box::new(puzzle);
                        &drawn
                    }
                    Err(error) => return unmarked((Outcome::NotChecked, error.message)),
                }
            }
        };
        if self.fingerprint.clone().unwrap_or_else(|| fingerprint(puzzle)) != work.puzzle {
            let note = "it was done on another formula, or in another layout or variant";
            return unmarked((Outcome::OtherExercise, note.into()));
        }
        check(puzzle, work).map_or_else(unmarked, |found| Row {
            met: Some(found.met),
            clauses: Some(puzzle.map().clauses().len()),
            shots: Some(found.moves.shots()),
            moves: Some(found.moves.to_string()),
            ..unmarked((found.outcome, found.note))
        })
    }

    /// The rows by student and by file, with what only their comparison shows.
    pub fn rows(&self) -> Vec<Row> {
        let mut rows = self.rows.clone();
        rows.sort_by_cached_key(|it| {
            (it.student.is_empty(), canonical_id(&it.student), it.file.clone())
        });
        let mut hand_ins: HashMap<String, usize> = HashMap::new();
        let mut players: HashMap<String, Vec<String>> = HashMap::new();
        let has_id = |row: &Row| row.moves.is_some() && !row.student.is_empty();
        for row in rows.iter().filter(|row| has_id(row)) {
            *hand_ins.entry(canonical_id(&row.student)).or_default() += 1;
            if let Some(moves) = row.moves.clone().filter(|_| row.shots > Some(0)) {
                let students = players.entry(moves).or_default();
                students.push(row.student.clone());
                // The rows of one student stand together.
                if let [.., before, last] = &students[..]
                    && canonical_id(before) == canonical_id(last)
                {
                    students.pop();
                }
            }
        }
        for row in rows.iter_mut().filter(|row| has_id(row)) {
            let id = canonical_id(&row.student);
            let same = row.moves.as_ref().and_then(|it| players.get(it)).map_or(&[][..], |it| it);
            match (same.iter().find(|other| canonical_id(other) != id), same.len()) {
                (Some(other), 2) => row.add_note(&format!("same moves as {other}")),
                (Some(other), all) => {
                    row.add_note(&format!("same moves as {other} and {} more", all - 2))
                }
                (None, _) => {}
            }
            if let count @ 2.. = hand_ins[&id] {
                let own = if row.result == Outcome::Correct { "right" } else { "wrong" };
                row.add_note(&format!("{count} hand-ins have this ID, and this one is {own}"));
                row.result = Outcome::Duplicate;
            }
        }
        rows
    }

    /// The rows as CSV for a spreadsheet.
    pub fn csv(&self) -> String {
        let mut writer =
            csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
        let cells = |Row { student, file, result, met, clauses, shots, note, .. }| {
            (as_text(student), as_text(file), result, met, clauses, shots, as_text(note))
        };
        let written = writer.write_record(HEADER).and_then(|()| {
            self.rows().into_iter().try_for_each(|row| writer.serialize(cells(row)))
        });
        let bytes = written.ok().and(writer.into_inner().ok()).expect("memory can be written to");
        BYTE_ORDER_MARK.to_owned() + &String::from_utf8_lossy(&bytes)
    }
}

/// Keeps a spreadsheet from taking a cell for a formula, and a terminal for a command.
fn as_text(cell: String) -> String {
    let cell = without_direction_controls(&cell).replace(char::is_control, " ");
    if cell.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{cell}") } else { cell }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_cell_cannot_reverse_the_rest_of_its_line_or_hide_a_formula_behind_that() {
        assert_eq!(super::as_text("\u{202e}=1".into()), "'=1");
    }
}
