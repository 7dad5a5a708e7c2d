//! Reads DIMACS CNF as it is found in the wild.
//!
//! ```text
//! file = { comment | header | [ label ] { integer } } [ "%" "0" ] [ other text ]
//! ```

use super::dimacs_names::{Naming, apply_names, naming};
use crate::formula::Formula;
use crate::formula::numbered::Numbered;
use crate::formula::read::fault::{Fault, Result, Span};
use crate::formula::read::text::{Text, first_line, is_among, is_in, split_while};
use crate::formula::read::{Reason, find};
use crate::input::{grouped, limits};

const FIRST_AS_COUNTS: &str =
    "the first line is read as counts of variables or clauses; end it with 0 if it is a clause";
const GOES_ON: &str = "a line without a final 0 is read as going on in the next line; \
    end it with 0 if it is a clause of its own";
const AS_LABEL: &str = "is skipped as a label, and the rest of its line is read as a clause";
const AS_COMMENT: &str = "is skipped as a comment, though it ends like a clause";
const NO_LITERAL: &str =
    "is not a literal; DIMACS has whole numbers with spaces between, as in 1 -2 0";
const NO_COUNT: &str = "is not a count; a header is like p cnf 3 2";
const SECOND_HEADER: &str =
    "this is a second header; give one formula, or delete this line to join them";
const TOP_WEIGHT: &str = "may be a top weight, as in weighted CNF, or a literal; \
    delete it, or move it to the next line";

/// Reads `text` from the byte `start` on.
pub fn parse(text: &Text, start: usize) -> Result<Formula> {
    let mut reader = Reader::read(text, start, false)?;
    if !text[..start].trim().is_empty() {
        text.skip(Span::new(0, start), Reason::Prose);
        text.warn("the text above the header is not a comment, and is skipped");
    }
    let is_one_clause = reader.counts.is_some_and(|[_, clauses]| clauses == 1);
    if !reader.saw_zero && reader.spans_lines && !is_one_clause {
        reader = Reader::read(text, start, true)?;
        if reader.saw_header {
            text.warn("no clause ends in 0, so each line is read as one clause");
        }
    }
    let reader = without_counts(text, &reader).unwrap_or(reader);
    let mut formula = reader.clauses.finish();
    match reader.counts {
        Some(counts) => check_counts(text, counts, &formula),
        None if reader.spans_lines => text.warn(GOES_ON),
        None if !reader.saw_header && !reader.saw_zero => find::doubt_counts(text, &formula),
        None => {}
    }
    apply_names(&mut formula, &reader.namings);
    Ok(formula)
}

/// The reading without the first line, if that has counts and stands out by lacking a final 0.
fn without_counts<'a>(text: &'a Text<'a>, whole: &Reader) -> Option<Reader<'a>> {
    let start = whole.opening.filter(|_| whole.saw_zero && !whole.saw_header)?;
    let mut words = Words { text, at: start };
    let line = std::iter::from_fn(|| words.next()).take(3);
    let numbers: Vec<_> = line.map(|word| word.1.filter(|&n| n > 0)).collect::<Option<_>>()?;
    let rest = Reader::read(text, words.at, false).ok().filter(|it| it.largest > 0)?;
    let clauses = rest.clauses.len() as i64;
    let has_own_lines = !rest.spans_lines && rest.lines == clauses;
    (has_own_lines && find::are_counts(&numbers, clauses, rest.largest)).then(|| {
        text.skip(Span::new(start, words.at), Reason::Declaration);
        text.warn(FIRST_AS_COUNTS);
        rest
    })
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
        // Quotes come along when a file is pasted from a program.
        let (padding, rest) = split_while(&text[self.at..], |c| is_in(c, " \"'`"));
        if !padding.trim_ascii().is_empty() {
            text.skip(Span::within(text, padding), Reason::Markup);
        }
        let (word, left) = split_while(rest, |c| !is_in(c, " \n\"`"));
        self.at = text.len() - left.len();
        (!word.is_empty()).then(|| (Span::within(text, word), find::integer(word)))
    }

    /// Skips from `first` to the byte `end`.
    fn skip(&mut self, first: Span, end: usize, reason: Reason) {
        self.text.skip(Span::new(first.start as usize, end), reason);
        self.at = end;
    }
}

#[derive(Default)]
struct Reader<'a> {
    clauses: Numbered,
    largest: i64,
    /// The lines that begin with a literal.
    lines: i64,
    saw_header: bool,
    /// The header's counts of variables and clauses.
    counts: Option<[u64; 2]>,
    /// Where the first literal begins.
    opening: Option<usize>,
    saw_zero: bool,
    spans_lines: bool,
    /// A `%` has been seen since the last literal: SATLIB ends its files with `%` and `0`.
    in_trailer: bool,
    /// Zeros past the end of the formula. They are empty clauses only if more literals follow.
    spare_zeros: usize,
    namings: Vec<Naming<'a>>,
}

impl<'a> Reader<'a> {
    /// Reads from the byte `at` to the end.
    fn read(text: &'a Text<'a>, at: usize, clause_a_line: bool) -> Result<Self> {
        let (mut reader, mut words) = (Self::default(), Words { text, at });
        while words.at < text.len() {
            let mut is_first = true;
            while let Some((span, value)) = words.next() {
                match value {
                    Some(value) => reader.number(span, value, is_first)?,
                    None => reader.other_word(&mut words, span, is_first)?,
                }
                is_first = false;
            }
            if clause_a_line && reader.clauses.has_open_clause() {
                reader.clauses.end_clause().map_err(|cause| Fault::new(Span::default(), &cause))?;
            }
            words.at += 1;
        }
        Ok(reader)
    }

    fn is_complete(&self) -> bool {
        self.counts.is_some_and(|[_, clauses]| clauses == self.clauses.len() as u64)
    }

    fn number(&mut self, span: Span, value: i64, is_first: bool) -> Result<()> {
        let (is_open, fault) = (self.clauses.has_open_clause(), |message| Fault { span, message });
        self.opening.get_or_insert(span.start as usize);
        self.lines += i64::from(is_first);
        self.saw_zero |= value == 0;
        if value != 0 {
            self.spans_lines |= is_first && is_open;
            (self.in_trailer, self.largest) = (false, self.largest.max(value.abs()));
            for _ in 0..std::mem::take(&mut self.spare_zeros) {
                self.clauses.end_clause().map_err(fault)?;
            }
            self.clauses.literal(value).map_err(fault)
        } else if !is_open && (self.in_trailer || self.is_complete()) {
            self.spare_zeros += 1;
            Ok(())
        } else {
            self.clauses.end_clause().map_err(fault)
        }
    }

    fn other_word(&mut self, words: &mut Words<'a>, span: Span, is_first: bool) -> Result<()> {
        let text = words.text;
        let (found, is_between) = (span.of(text), !self.clauses.has_open_clause());
        let is_c =
            is_first && found.starts_with(['c', 'C', ';']) || is_between && is_among(found, "c");
        let before_number = words.clone().next().is_some_and(|next| next.1.is_some());
        let leads_clause = is_first && before_number;
        let label = found.trim_start_matches(['c', 'C', '(']).strip_suffix([':', ')', '.']);
        let is_label = label.and_then(find::integer).is_some() && leads_clause;
        let rest = || first_line(&text[span.end as usize..]);
        // After the header, `cnf 3 2` is a comment like any other.
        let may_be_header = is_first && self.largest == 0 && !self.saw_header;
        let has_ended = self.saw_zero && is_between && (self.is_complete() || !self.saw_header);
        if is_first && is_among(found, "p") || may_be_header && find::is_header(found, rest()) {
            return self.header(words, span);
        } else if is_label && (self.saw_header || is_c) {
            text.skip(span, Reason::Label);
            text.warn_about(span, AS_LABEL);
        } else if is_c || find::is_comment(found) {
            let comment = rest();
            self.in_trailer |= is_first && found == "%" && comment.trim().is_empty();
            if self.namings.len() < limits::LITERALS {
                self.namings.extend(naming(text.as_given(Span::within(text, comment))));
            }
            let last = comment.split_ascii_whitespace().next_back().and_then(find::integer);
            let is_like_clause = match self.saw_header {
                true => last == Some(0) && leads_clause,
                false => last.is_some() && self.largest > 0,
            };
            words.skip(span, span.end as usize + comment.len(), Reason::Comment);
            let cuts_clause = !is_first && !is_between && before_number && last.is_some();
            if is_c && found.len() > 1 && is_like_clause || cuts_clause {
                text.warn_about(span.to(Span::within(text, comment)), AS_COMMENT);
            }
        } else if self.in_trailer && self.is_complete() {
            words.skip(span, text.len(), Reason::Comment);
        } else if let Some(cause) = find::foreign_line(found).filter(|_| leads_clause) {
            return Err(Fault::new(span, cause));
        } else if is_first && has_ended && is_afterword(&text[span.start as usize..]) {
            text.warn("the text below the last clause is not a comment, and is skipped");
            words.skip(span, text.len(), Reason::Prose);
        } else {
            return Err(Fault::about(text, span, NO_LITERAL));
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
            return Err(Fault::new(first.to(problem), SECOND_HEADER));
        }
        let mut count = || match words.next() {
            None => Ok(None),
            Some((_, Some(count @ 0..))) => Ok(Some(count as u64)),
            Some((span, _)) => Err(Fault::about(text, span, NO_COUNT)),
        };
        match (count()?, count()?) {
            (Some(variables), Some(clauses)) => self.counts = Some([variables, clauses]),
            _ => text.warn("the header lacks a count of variables or clauses"),
        }
        // Clauses may follow on this line, where a paste has lost its line ends.
        let mut ahead = words.clone();
        match (ahead.next(), ahead.next()) {
            (Some((span, Some(_))), None) => Err(Fault::about(text, span, TOP_WEIGHT)),
            _ => Ok(()),
        }
    }
}

/// Whether `rest` is a remark or a solver's log, with no clause or header in it.
fn is_afterword(rest: &str) -> bool {
    let is_clause = |line: &str| {
        line.starts_with("p ")
            || line.ends_with(" 0") && !line.starts_with(['v', 'c']) && !line.contains(':')
    };
    let first = split_while(rest, char::is_alphabetic).0;
    let is_drawn = rest.starts_with(['$', '=', ')', '*']) || rest.starts_with("---");
    (first.len() > 1 || is_among(first, "s v i") || is_drawn)
        && (rest.starts_with("SAT\n") || !rest.split('\n').map(str::trim).any(is_clause))
}

/// Unused variables are no disagreement: the header only bounds their numbers.
fn check_counts(text: &Text, [variables, clauses]: [u64; 2], formula: &Formula) {
    let largest = formula.variables.last().map_or(0, |variable| variable.number.into());
    let (largest, found) = (variables.max(largest), formula.clauses.len() as u64);
    let found = [(variables, largest, "variable"), (clauses, found, "clause")];
    let (mut claims, mut facts) = (String::new(), String::new());
    for (claim, fact, noun) in found.into_iter().filter(|(claim, fact, _)| claim != fact) {
        let and = if claims.is_empty() { "" } else { " and " };
        let at_least = if claim == i64::MAX as u64 { "at least " } else { "" };
        let plural = if claim == 1 { "" } else { "s" };
        claims += &format!("{and}{at_least}{} {noun}{plural}", grouped(claim));
        facts += &format!("{and}{}", grouped(fact));
    }
    if !claims.is_empty() {
        text.warn(&format!("the header declares {claims}; the file has {facts}"));
    }
}
