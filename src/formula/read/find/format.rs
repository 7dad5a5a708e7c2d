//! Tells the file formats apart, and refuses by name those that are not read.

use crate::formula::read::fault::{Fault, Result, Span};
use crate::formula::read::scan;
use crate::formula::read::text::{is_among, look_up};
use crate::formula::read::unwrap::is_broken_cell;

#[derive(Debug, PartialEq)]
pub enum Format {
    /// Like the next, it starts at this byte, which is past any title.
    Dimacs(usize),
    SmtLib(usize),
    /// Its first line is integers, which other notations than DIMACS allow too.
    Numbers,
    Infix,
}

const WEIGHTED: &str = "weighted CNF (MaxSAT) is not plain CNF; remove the weights";
const QUANTIFIED: &str = "quantified formulas (QDIMACS) are not plain CNF; remove the quantifiers";
const XOR: &str = "xor clauses are not plain CNF; write the formula with xor, | and &";
const CARDINALITY: &str = "cardinality constraints are not plain CNF; encode them as clauses";
const ANSWER: &str = "this is a solver's answer, and not a formula; give the file that it solved";
const TPTP: &str = "TPTP is not read; keep the formulas alone, one on each line";
const CIRCUIT: &str = "circuits (AIGER, BLIF, PLA) are not read; convert this to DIMACS";
const OPB: &str = "pseudo-Boolean constraints (OPB) are not read; encode them as clauses";
const MINIZINC: &str = "MiniZinc is not read; keep the constraints alone, one on each line";

const FOREIGN_PROBLEMS: &[(&str, &str)] = &[
    ("wcnf pwcnf", WEIGHTED),
    ("qcnf qbf", QUANTIFIED),
    ("xcnf xnf", XOR),
    ("knf cnf+", CARDINALITY),
    ("dnf", "DNF is not plain CNF; write its terms with & and |"),
];
const FOREIGN_LINES: &[(&str, &str)] =
    &[("a e d r", QUANTIFIED), ("h w", WEIGHTED), ("k", CARDINALITY)];
/// How a line of each other format begins.
const FOREIGN_STARTS: &[(&str, &str)] = &[
    ("s SATISFIABLE", ANSWER),
    ("s UNSATISFIABLE", ANSWER),
    ("aag ", CIRCUIT),
    (".model ", CIRCUIT),
    (".i ", CIRCUIT),
    ("* #variable=", OPB),
    ("var bool:", MINIZINC),
];
const TPTP_ROLES: &str = "axiom hypothesis conjecture negated_conjecture plain lemma definition";
const SMT_OPENINGS: &str = "set-logic set-info set-option declare-const declare-fun declare-sort \
                            define-fun define-const assert let goal goals";

pub fn format(text: &str) -> Result<Format> {
    // Where the title ends, and whether there is anything but comments so far.
    let (mut start, mut is_titled) = (0, false);
    for line in text.split('\n').map(str::trim_ascii).filter(|line| !line.is_empty()) {
        let place = Span::within(text, line);
        let mut words = words(line);
        let Some(first) = words.next().filter(|_| !is_fence(line)) else { continue };
        if is_header(first, words.clone()) {
            return Ok(Format::Dimacs(start));
        } else if is_comment(first) || is_among(first, "c") || is_rule(first) {
            continue;
        } else if let Some(at) = line.find('(').filter(|&at| is_smt(&line[at..])) {
            return Ok(Format::SmtLib(place.start as usize + at));
        } else if let Some(cause) = foreign_start(line) {
            return Err(Fault::new(place, cause));
        } else if let Some((code, _)) = line
            .split_once(['"', '\''])
            .filter(|(_, rest)| rest.trim_start_matches(['"', '\'']).starts_with("p cnf "))
        {
            return Ok(Format::Dimacs(place.start as usize + code.len()));
        }
        let (mut count, mut last) = (1, first);
        let mut literals = words.take_while(|word| !is_comment(word) && !is_among(word, "c"));
        let are_integers = literals.all(|word| {
            (count, last) = (count + 1, word);
            is_integer(word)
        });
        let ends_clause = is_integer(last) && !last.contains(|c| matches!(c, '1'..='9'));
        if are_integers
            && (is_integer(first) || count > 2 && ends_clause && foreign_line(first).is_some())
        {
            return match (is_titled, ends_clause) {
                (true, _) if is_among(text[..start].trim(), "sat") => {
                    Err(Fault::new(place, ANSWER))
                }
                (true, _) => Ok(Format::Infix),
                (_, true) => Ok(Format::Dimacs(0)),
                _ => Ok(Format::Numbers),
            };
        }
        is_titled = true;
        if !first.starts_with('c') || line.ends_with('"') {
            start = place.end as usize;
        }
    }
    Ok(Format::Infix)
}

fn words(line: &str) -> impl Iterator<Item = &str> + Clone {
    let words = line.split([' ', '"', '`']).map(|word| word.trim_start_matches('\''));
    words.filter(|word| !word.is_empty())
}

fn is_integer(word: &str) -> bool {
    let digits = word.strip_prefix(['+', '-']).unwrap_or(word);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) && word != "-0"
        || word.trim_end_matches([';', ',', '.', '\'']) == "0"
}

fn is_fence(line: &str) -> bool {
    line.starts_with("```") && line.trim_start_matches('`').chars().all(char::is_alphanumeric)
}

/// A comment such as `c-----`.
fn is_rule(word: &str) -> bool {
    matches!(
        word.as_bytes(),
        [b'c', b'-', b'-', ..] | [b'c', b'=', b'=', ..] | [b'c', b'*' | b'#', ..]
    ) && !word.ends_with(char::is_alphanumeric)
}

/// Whether this word makes a comment of the rest of its line, in any notation.
pub fn is_comment(word: &str) -> bool {
    (word.starts_with(['#', '%']) || word.starts_with("//")) && !is_broken_cell(word)
}

/// Whether these words are a DIMACS header, and not a clause such as `p q r`.
pub fn is_header<'a>(first: &str, mut rest: impl Iterator<Item = &'a str>) -> bool {
    let is_count = |word: Option<&str>| word.is_some_and(|word| word.parse::<u64>().is_ok());
    if !is_among(first, "p cnf pcnf") {
        return false;
    }
    let Some(second) = rest.next() else { return false };
    if is_count(Some(second)) {
        return is_count(rest.next());
    }
    let is_problem = second.len() > 2
        && second.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'+')
        && scan::word(second, "").is_none();
    let has_size =
        is_problem && rest.next().is_some_and(|size| size != "0" && is_count(Some(size)));
    first.len() == 1 && (is_among(second, "cnf wcnf inccnf") || has_size)
}

fn is_smt(line: &str) -> bool {
    let opening = line.strip_prefix('(').map(|rest| rest.split_once(' ').unwrap_or((rest, "(")));
    opening.is_some_and(|(command, rest)| {
        is_among(command, SMT_OPENINGS)
            && (command.contains('-') || rest.starts_with(|c: char| c == '(' || c.is_alphabetic()))
    })
}

fn foreign_start(line: &str) -> Option<&'static str> {
    let is_tptp = line.get(..4).is_some_and(|call| is_among(call, "cnf( fof( tff( thf("))
        && line.split(',').nth(1).is_some_and(|role| is_among(role.trim(), TPTP_ROLES));
    let named = FOREIGN_STARTS.iter().find(|(start, _)| line.starts_with(start));
    named.map(|&(_, cause)| cause).or(is_tptp.then_some(TPTP))
}

/// Why a line of DIMACS that begins with this word is not read.
pub fn foreign_line(first: &str) -> Option<&'static str> {
    let is_xor = first.strip_prefix('x').is_some_and(|rest| rest.is_empty() || is_integer(rest));
    look_up(first, FOREIGN_LINES)
        .filter(|_| first.starts_with(|c: char| c.is_ascii_lowercase()))
        .or(is_xor.then_some(XOR))
}

/// Why a file whose header names this problem is not read.
pub fn foreign_problem(problem: &str) -> &'static str {
    look_up(problem, FOREIGN_PROBLEMS)
        .unwrap_or("this kind of DIMACS problem is not plain CNF, whose header begins with p cnf")
}
