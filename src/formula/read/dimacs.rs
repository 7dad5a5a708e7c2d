//! Reads DIMACS CNF as it is found in the wild.

use rustc_hash::FxHashSet;

use super::cursor::Cursor;
use super::dimacs_lines::{self as lines, Word, is_word, word};
use super::fault::{Fault, Result, Span};
use crate::formula::Formula;
use crate::formula::names::canonical;
use crate::formula::numbered::Numbered;
use crate::input::{grouped, limits};

/// Reads `text` from the byte `start` on.
pub fn read(text: &str, start: usize) -> Result<Formula> {
    let mut reader = Reader::default();
    reader.read(Cursor { text, at: start })?;
    let is_one_clause = reader.counts.is_some_and(|counts| counts.clauses == 1);
    if !reader.saw_zero && reader.spans_lines && !is_one_clause {
        reader = Reader { clause_a_line: true, ..Reader::default() };
        reader.read(Cursor { text, at: start })?;
    }
    if start > 0 {
        reader.warnings.push("the text above the header is not a comment, and is skipped".into());
    }
    Ok(reader.finish())
}

#[derive(Clone, Copy)]
struct Counts {
    variables: u64,
    clauses: u64,
}

/// What a comment of `Formula`'s own making says about a variable.
struct Naming<'a> {
    number: u32,
    name: &'a str,
    helper: bool,
}

#[derive(Default)]
struct Reader<'a> {
    clauses: Numbered,
    clause_a_line: bool,
    saw_header: bool,
    counts: Option<Counts>,
    saw_zero: bool,
    spans_lines: bool,
    /// A `%` has been seen since the last literal: SATLIB ends its files with `%` and `0`.
    in_trailer: bool,
    /// Zeros past the end of the formula. They are empty clauses only if more literals follow.
    spare_zeros: usize,
    namings: Vec<Naming<'a>>,
    warnings: Vec<String>,
}

impl<'a> Reader<'a> {
    fn read(&mut self, mut cursor: Cursor<'a>) -> Result<()> {
        loop {
            let line = cursor.clone();
            let mut is_first = true;
            while let Some(Word { span, value }) = word(&mut cursor) {
                match value {
                    Some(value) => {
                        self.spans_lines |=
                            is_first && value != 0 && self.clauses.has_open_clause();
                        self.number(value).map_err(|cause| Fault::new(span, cause))?;
                    }
                    None if is_first && lines::is_fence(&line) => {}
                    None => self.other_word(&mut cursor, span, is_first)?,
                }
                is_first = false;
            }
            if self.clause_a_line && self.clauses.has_open_clause() {
                self.clauses.end_clause().map_err(|cause| Fault::new(Span::default(), cause))?;
            }
            if cursor.next().is_none() {
                return Ok(());
            }
        }
    }

    fn is_complete(&self) -> bool {
        self.counts.is_some_and(|counts| counts.clauses == self.clauses.len() as u64)
    }

    fn number(&mut self, value: i64) -> std::result::Result<(), String> {
        if value != 0 {
            self.in_trailer = false;
            (0..std::mem::take(&mut self.spare_zeros))
                .try_for_each(|_| self.clauses.end_clause())?;
            return self.clauses.literal(value);
        }
        self.saw_zero = true;
        if !self.clauses.has_open_clause() && (self.in_trailer || self.is_complete()) {
            self.spare_zeros += 1;
            return Ok(());
        }
        self.clauses.end_clause()
    }

    fn other_word(&mut self, cursor: &mut Cursor<'a>, span: Span, is_first: bool) -> Result<()> {
        let text = cursor.text;
        let found = span.of(text);
        let is_comment = match is_first {
            true => Cursor::new(found).sees(|c| matches!(c, 'c' | 'C' | ';')),
            false => is_word(found, "c") && !self.clauses.has_open_clause(),
        };
        if is_comment || lines::starts_comment(found) {
            let comment = cursor.rest_of_line();
            self.in_trailer |= is_first && is_word(found, "%") && comment.trim().is_empty();
            if self.namings.len() < limits::LITERALS {
                self.namings.extend(naming(comment));
            }
        } else if is_first && is_word(found, "p") {
            self.header(cursor, span)?;
        } else if self.in_trailer && self.is_complete() {
            cursor.at = text.len();
        } else if let Some(dialect) = lines::dialect_of_line(found)
            .filter(|_| is_first && word(cursor).is_some_and(|next| next.value.is_some()))
        {
            return Err(Fault::new(span, dialect));
        } else {
            let mend =
                "is not a literal; DIMACS has whole numbers with spaces between, as in 1 -2 0";
            return Err(Fault::about(text, span, mend));
        }
        Ok(())
    }

    fn header(&mut self, cursor: &mut Cursor, p: Span) -> Result<()> {
        let text = cursor.text;
        let problem = word(cursor).map_or(p, |word| word.span);
        if !is_word(problem.of(text), "cnf") {
            return Err(Fault::new(p.to(problem), lines::dialect_of_header(problem.of(text))));
        }
        if std::mem::replace(&mut self.saw_header, true) {
            let cause =
                "this is a second header; give one formula, or delete this line to join them";
            return Err(Fault::new(p.to(problem), cause));
        }
        let mut count = || match word(cursor) {
            None => Ok(None),
            Some(Word { value: Some(count @ 0..), .. }) => Ok(Some(count as u64)),
            Some(Word { span, .. }) => {
                Err(Fault::about(text, span, "is not a count; a header is like p cnf 3 2"))
            }
        };
        match (count()?, count()?) {
            (Some(variables), Some(clauses)) => self.counts = Some(Counts { variables, clauses }),
            _ => self.warnings.push("the header lacks a count of variables or clauses".into()),
        }
        // Clauses may follow on this line, where a paste has lost its line ends.
        let mut ahead = cursor.clone();
        if let (Some(Word { span, value: Some(_) }), None) = (word(&mut ahead), word(&mut ahead)) {
            let cause = "may be a top weight, as in weighted CNF, or a literal; \
                         delete it, or move it to the next line";
            return Err(Fault::about(text, span, cause));
        }
        Ok(())
    }

    fn finish(mut self) -> Formula {
        if self.spans_lines && self.counts.is_none() {
            let reading = "a line without a final 0 is read as going on in the next line; \
                           end it with 0 if it is a clause of its own";
            self.warnings.push(reading.into());
        }
        if self.clause_a_line && self.saw_header {
            self.warnings.push("no clause ends in 0, so each line is read as one clause".into());
        }
        let mut formula = self.clauses.finish();
        self.warnings.extend(self.counts.and_then(|counts| disagreement(counts, &formula)));
        formula.warnings = self.warnings;
        apply_names(&mut formula, &self.namings);
        formula
    }
}

/// Unused variables are no disagreement: the header only bounds their numbers.
fn disagreement(declared: Counts, formula: &Formula) -> Option<String> {
    let largest = formula.variables.last().map_or(0, |variable| variable.number.into());
    let clauses = formula.clauses.len() as u64;
    let (mut claims, mut facts) = (Vec::new(), Vec::new());
    for (wrong, noun, claim, fact) in [
        (declared.variables < largest, "variable", declared.variables, largest),
        (declared.clauses != clauses, "clause", declared.clauses, clauses),
    ] {
        if wrong {
            let at_least = if claim == i64::MAX as u64 { "at least " } else { "" };
            let plural = if claim == 1 { "" } else { "s" };
            claims.push(format!("{at_least}{} {noun}{plural}", grouped(claim)));
            facts.push(grouped(fact));
        }
    }
    let (claims, facts) = (claims.join(" and "), facts.join(" and "));
    (!claims.is_empty()).then(|| format!("the header declares {claims}; the file has {facts}"))
}

fn naming(comment: &str) -> Option<Naming<'_>> {
    // One comment names any number of literals, so a long name could blow a small file up.
    const LONGEST_NAME: usize = 1_000;
    let (role, rest) = comment.trim().split_once(' ')?;
    let helper = role == "helper";
    let (number, name) = rest.split_once(" = ").filter(|_| helper || role == "variable")?;
    let is_name = name.len() <= LONGEST_NAME
        && name.starts_with(|c: char| c == '_' || c.is_alphabetic())
        && !name.contains(|c: char| c.is_whitespace() || c.is_control());
    is_name.then_some(Naming { number: number.parse().ok()?, name, helper })
}

/// Takes the names up, unless two variables would then look alike.
fn apply_names(formula: &mut Formula, namings: &[Naming]) {
    if namings.is_empty() {
        return;
    }
    for &Naming { number, name, helper } in namings {
        if let Ok(rank) = formula.variables.binary_search_by_key(&number, |known| known.number) {
            formula.variables[rank].name = Some(name.into());
            formula.variables[rank].helper = helper;
        }
    }
    let names: FxHashSet<_> = formula.vars().map(|var| canonical(&formula.name(var))).collect();
    let distinct = names.len() == formula.variables.len();
    let helpers_last = formula.variables.is_sorted_by_key(|variable| variable.helper);
    for variable in &mut formula.variables {
        variable.name.take_if(|_| !distinct);
        variable.helper &= distinct && helpers_last;
    }
}
