//! Reads DIMACS CNF as it is found in the wild.
//!
//! ```text
//! file = { comment | header | [ label ] { integer } } [ "%" "0" ] [ other text ]
//! ```

use super::dimacs_names::{Naming, apply_names, naming};
use crate::formula::Formula;
use crate::formula::numbered::Numbered;
use crate::formula::read::fault::{Fault, Result, Span};
use crate::formula::read::text::{Text, first_line, is_among, is_in, next_seen, split_while};
use crate::formula::read::{Reason, find};
use crate::input::{grouped, limits};

/// Reads `text` from the byte `start` on.
pub fn parse(text: &Text, start: usize) -> Result<Formula> {
    let mut reader = read(text, start, false)?;
    if !text[..start].trim().is_empty() {
        text.skip(Span::new(0, start), Reason::Prose);
        text.warn("the text above the header is not a comment, and is skipped");
    }
    let is_one_clause = reader.counts.is_some_and(|counts| counts.clauses == 1);
    if !reader.saw_zero && reader.spans_lines && !is_one_clause {
        reader = read(text, start, true)?;
        if reader.saw_header {
            text.warn("no clause ends in 0, so each line is read as one clause");
        }
    }
    Ok(without_counts(text, reader))
}

fn read<'a>(text: &'a Text<'a>, at: usize, clause_a_line: bool) -> Result<Reader<'a>> {
    let mut reader = Reader::default();
    reader.read(&mut Words { text, at }, clause_a_line).map(|()| reader)
}

/// The formula that `reader` has read, but for a first line that has counts in place of a header.
fn without_counts(text: &Text, mut reader: Reader) -> Formula {
    let Some((line, counts)) = reader.opening.take().filter(|_| !reader.saw_header) else {
        return reader.finish(text);
    };
    let Ok(rest) = read(text, line.end as usize, !reader.saw_zero) else {
        return reader.finish(text);
    };
    let (clauses, largest) = (rest.clauses.len() as i64, rest.largest);
    let are_counts = largest > 0
        && match counts[..] {
            [only] => clauses > 1 && (only == clauses || only >= largest),
            [first, second] => {
                first >= largest && second == clauses || first == clauses && second == largest
            }
            _ => false,
        };
    // Among clauses that end in 0, the line stands out. Among others it may well be one.
    if are_counts && reader.saw_zero && !rest.spans_lines && rest.lines == clauses {
        text.skip(line, Reason::Declaration);
        text.warn(
            "the first line is read as counts of variables or clauses; \
            end it with 0 if it is a clause",
        );
        return rest.finish(text);
    } else if are_counts && !reader.saw_zero {
        text.warn(
            "the first line is read as a clause; if it counts the variables or clauses, delete it",
        );
    }
    reader.finish(text)
}

/// What stands between spaces, with its value if it is an integer, saturated.
type Word = (Span, Option<i64>);

#[derive(Clone)]
struct Words<'a> {
    text: &'a Text<'a>,
    at: usize,
}

impl<'a> Words<'a> {
    /// The next word of this line.
    #[inline]
    fn next(&mut self) -> Option<Word> {
        let bytes = self.text.as_bytes();
        // Nearly every word of a benchmark is a short integer after one space.
        let start = self.at + usize::from(bytes.get(self.at) == Some(&b' '));
        let digits = start + usize::from(bytes.get(start) == Some(&b'-'));
        let (mut end, mut value) = (digits, 0);
        while let Some(digit @ b'0'..=b'9') = bytes.get(end).filter(|_| end < digits + 12) {
            value = value * 10 + i64::from(digit - b'0');
            end += 1;
        }
        let word = match bytes.get(end) {
            Some(b' ' | b'\n') if value > 0 || (end > digits && digits == start) => {
                self.at = end;
                (Span::new(start, end), Some(if digits > start { -value } else { value }))
            }
            Some(b'\n') if end == start => {
                self.at = end;
                return None;
            }
            _ => self.unusual()?,
        };
        self.text.keep(word.0);
        Some(word)
    }

    fn unusual(&mut self) -> Option<Word> {
        let text = self.text;
        // Quotes and fences come along when a file is pasted from a program or a chat.
        let (padding, mut rest) = split_while(&text[self.at..], |c| is_in(c, " \"'`"));
        if padding.ends_with("```") {
            let after_language = split_while(rest, |c| c.is_ascii_alphanumeric()).1;
            let is_fence =
                rest.starts_with(char::is_alphabetic) && next_seen(after_language) == '\n';
            rest = if is_fence { after_language } else { rest };
        }
        if !padding.trim_ascii().is_empty() {
            text.skip(Span::new(self.at, text.len() - rest.len()), Reason::Markup);
        }
        let (word, left) = split_while(rest, |c| !is_in(c, " \n\"`"));
        self.at = text.len() - left.len();
        let (digits, after) =
            split_while(word.strip_prefix(['+', '-']).unwrap_or(word), |c| c.is_ascii_digit());
        let value = match digits.parse().unwrap_or(i64::MAX) {
            _ if digits.is_empty() => None,
            0 => (!word.starts_with('-') && after.chars().all(|c| is_in(c, ";,.'"))).then_some(0),
            // A quote that follows any other number could be a prime, and so a negation.
            size => after.is_empty().then_some(if word.starts_with('-') { -size } else { size }),
        };
        (!word.is_empty()).then(|| (Span::within(text, word), value))
    }

    /// Skips from `first` to the byte `end`.
    fn skip(&mut self, first: Span, end: usize, reason: Reason) {
        self.text.skip(Span::new(first.start as usize, end), reason);
        self.at = end;
    }
}

#[derive(Clone, Copy)]
struct Counts {
    variables: u64,
    clauses: u64,
}

#[derive(Default)]
struct Reader<'a> {
    clauses: Numbered,
    largest: i64,
    /// The lines that begin with a literal.
    lines: i64,
    saw_header: bool,
    counts: Option<Counts>,
    /// The first line of numbers, if it has only one or two, all positive.
    opening: Option<(Span, Vec<i64>)>,
    saw_zero: bool,
    spans_lines: bool,
    /// A `%` has been seen since the last literal: SATLIB ends its files with `%` and `0`.
    in_trailer: bool,
    /// Zeros past the end of the formula. They are empty clauses only if more literals follow.
    spare_zeros: usize,
    namings: Vec<Naming<'a>>,
}

impl<'a> Reader<'a> {
    fn read(&mut self, words: &mut Words<'a>, clause_a_line: bool) -> Result<()> {
        while words.at < words.text.len() {
            if self.largest == 0 && !self.saw_zero && !self.saw_header {
                let mut ahead = words.clone();
                let line: Vec<_> = std::iter::from_fn(|| ahead.next()).take(3).collect();
                let counts: Option<Vec<_>> =
                    line.iter().map(|word| word.1.filter(|&n| n > 0)).collect();
                self.opening = counts.map(|counts| (Span::new(words.at, ahead.at), counts));
            }
            let mut is_first = true;
            while let Some((span, value)) = words.next() {
                match value {
                    Some(value) => {
                        self.spans_lines |=
                            is_first && value != 0 && self.clauses.has_open_clause();
                        self.lines += i64::from(is_first);
                        self.number(value).map_err(|message| Fault { span, message })?;
                    }
                    None => self.other_word(words, span, is_first)?,
                }
                is_first = false;
            }
            if clause_a_line && self.clauses.has_open_clause() {
                self.clauses.end_clause().map_err(|cause| Fault::new(Span::default(), &cause))?;
            }
            words.at += 1;
        }
        Ok(())
    }

    fn is_complete(&self) -> bool {
        self.counts.is_some_and(|counts| counts.clauses == self.clauses.len() as u64)
    }

    fn number(&mut self, value: i64) -> std::result::Result<(), String> {
        if value != 0 {
            (self.in_trailer, self.largest) = (false, self.largest.max(value.abs()));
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

    fn other_word(&mut self, words: &mut Words<'a>, span: Span, is_first: bool) -> Result<()> {
        let text = words.text;
        let (found, is_between) = (span.of(text), !self.clauses.has_open_clause());
        let is_label = is_first
            && found.strip_suffix([':', ')', '.']).is_some_and(|label| {
                label.strip_prefix(['c', 'C', '(']).unwrap_or(label).parse::<u32>().is_ok()
            });
        let before_number = || words.clone().next().is_some_and(|next| next.1.is_some());
        let rest_of_line = || first_line(&text[span.end as usize..]);
        let is_comment = if is_first {
            found.starts_with(['c', 'C', ';'])
        } else {
            is_among(found, "c") && is_between
        };
        // After the header, `cnf 3 2` is a comment like any other.
        let is_header = is_first
            && (is_among(found, "p")
                || self.largest == 0
                    && !self.saw_header
                    && find::is_header(found, rest_of_line().split_ascii_whitespace()));
        if is_header {
            self.header(words, span)?;
        } else if is_label && before_number() && (self.saw_header || found.starts_with(['c', 'C']))
        {
            text.skip(span, Reason::Label);
            text.warn_about(
                span,
                "is skipped as a label, and the rest of its line is read as a clause",
            );
        } else if is_comment || find::is_comment(found) {
            let comment = Span::within(text, rest_of_line());
            self.in_trailer |= is_first && found == "%" && comment.of(text).trim().is_empty();
            if self.namings.len() < limits::LITERALS {
                self.namings.extend(naming(text.as_given(comment)));
            }
            let last = comment
                .of(text)
                .trim_end()
                .rsplit(' ')
                .next()
                .and_then(|last| last.parse::<i64>().ok());
            let is_like_clause = if self.saw_header {
                last == Some(0) && before_number()
            } else {
                last.is_some() && self.largest > 0
            };
            if is_comment && found.len() > 1 && is_like_clause {
                text.warn_about(
                    span.to(comment),
                    "is skipped as a comment, though it ends like a clause",
                );
            }
            words.skip(span, comment.end as usize, Reason::Comment);
        } else if self.in_trailer && self.is_complete() {
            words.skip(span, text.len(), Reason::Comment);
        } else if let Some(cause) =
            find::foreign_line(found).filter(|_| is_first && before_number())
        {
            return Err(Fault::new(span, cause));
        } else if is_first
            && is_between
            && self.saw_zero
            && (self.is_complete() || !self.saw_header)
            && is_afterword(&text[span.start as usize..])
        {
            text.warn("the text below the last clause is not a comment, and is skipped");
            words.skip(span, text.len(), Reason::Prose);
        } else {
            let mend =
                "is not a literal; DIMACS has whole numbers with spaces between, as in 1 -2 0";
            return Err(Fault::about(text, span, mend));
        }
        Ok(())
    }

    fn header(&mut self, words: &mut Words, first: Span) -> Result<()> {
        let text = words.text;
        // The `p` or the `cnf` may be missing.
        let mut problem = first;
        if first.of(text).len() == 1 && words.clone().next().is_none_or(|next| next.1.is_none()) {
            problem = words.next().map_or(first, |word| word.0);
            if !is_among(problem.of(text), "cnf") {
                return Err(Fault::new(first.to(problem), find::foreign_problem(problem.of(text))));
            }
        }
        if std::mem::replace(&mut self.saw_header, true) {
            let cause =
                "this is a second header; give one formula, or delete this line to join them";
            return Err(Fault::new(first.to(problem), cause));
        }
        let mut count = || match words.next() {
            None => Ok(None),
            Some((_, Some(count @ 0..))) => Ok(Some(count as u64)),
            Some((span, _)) => {
                Err(Fault::about(text, span, "is not a count; a header is like p cnf 3 2"))
            }
        };
        match (count()?, count()?) {
            (Some(variables), Some(clauses)) => self.counts = Some(Counts { variables, clauses }),
            _ => text.warn("the header lacks a count of variables or clauses"),
        }
        // Clauses may follow on this line, where a paste has lost its line ends.
        let mut ahead = words.clone();
        if let (Some((span, Some(_))), None) = (ahead.next(), ahead.next()) {
            let cause = "may be a top weight, as in weighted CNF, or a literal; \
                delete it, or move it to the next line";
            return Err(Fault::about(text, span, cause));
        }
        Ok(())
    }

    fn finish(self, text: &Text) -> Formula {
        if self.spans_lines && self.counts.is_none() {
            text.warn(
                "a line without a final 0 is read as going on in the next line; \
                end it with 0 if it is a clause of its own",
            );
        }
        let mut formula = self.clauses.finish();
        if let Some(warning) = self.counts.and_then(|counts| disagreement(counts, &formula)) {
            text.warn(&warning);
        }
        apply_names(&mut formula, &self.namings);
        formula
    }
}

/// Whether `rest` is a remark or a solver's log, with no clause or header in it.
fn is_afterword(rest: &str) -> bool {
    let is_clause = |line: &str| {
        line.starts_with("p ")
            || line.ends_with(" 0") && !line.starts_with(['v', 'c']) && !line.contains(':')
    };
    let first = split_while(rest, char::is_alphabetic).0;
    (first.len() > 1 || is_among(first, "s v i") || rest.starts_with(['$', '=', ')', '*']))
        && (rest.starts_with("SAT\n") || !rest.split('\n').map(str::trim).any(is_clause))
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
