//! The words of DIMACS, and how to tell that a text is DIMACS at all.

use super::cursor::Cursor;
use super::fault::Span;

/// What stands between spaces.
pub struct Word {
    pub span: Span,
    /// Its value if it is an integer, saturated.
    pub value: Option<i64>,
}

/// Quotes and backticks come along when a file is pasted from a program or a chat.
fn is_padding(c: char) -> bool {
    matches!(c, ' ' | '"' | '\'' | '`')
}

/// The next word of this line.
#[inline]
pub fn word(cursor: &mut Cursor) -> Option<Word> {
    let bytes = cursor.text.as_bytes();
    // Nearly every word of a benchmark is a short ASCII integer after one space.
    let start = cursor.at + usize::from(bytes.get(cursor.at) == Some(&b' '));
    let digits = start + usize::from(bytes.get(start) == Some(&b'-'));
    let (mut end, mut value) = (digits, 0);
    while let Some(digit @ b'0'..=b'9') = bytes.get(end).filter(|_| end < digits + 12) {
        value = value * 10 + i64::from(digit - b'0');
        end += 1;
    }
    match bytes.get(end) {
        Some(b' ' | b'\n' | b'\r') if value > 0 || (end > digits && digits == start) => {
            cursor.at = end;
            let value = Some(if digits > start { -value } else { value });
            Some(Word { span: Span::new(start, end), value })
        }
        Some(b'\n') if end == start => {
            cursor.at = end;
            None
        }
        _ => unusual_word(cursor),
    }
}

fn unusual_word(cursor: &mut Cursor) -> Option<Word> {
    cursor.eat_while(is_padding);
    let start = cursor.at;
    let mut inside = Cursor::new(cursor.eat_while(|c| !matches!(c, ' ' | '\n' | '"' | '`')));
    inside.peek()?;
    let negative = !inside.eat("+") && inside.eat("-");
    let digits = Cursor::new(inside.eat_while(|c| c.is_ascii_digit()));
    let append = |value: i64, digit| value.saturating_mul(10).saturating_add(digit);
    let value = digits.map(|digit| i64::from(digit as u8 - b'0')).reduce(append);
    // A quote that follows any other number could be a prime, and so a negation.
    let ends_well = inside.all(|c| value == Some(0) && matches!(c, ';' | ',' | '.' | '\''));
    let value = value.filter(|&value| ends_well && !(negative && value == 0));
    Some(Word { span: cursor.since(start), value: value.map(|n| if negative { -n } else { n }) })
}

pub fn is_word(word: &str, expected: &str) -> bool {
    Cursor::new(word).map(|c| c.to_ascii_lowercase()).eq(expected.chars())
}

/// Whether this word makes a comment of the rest of its line, in any notation.
pub fn starts_comment(word: &str) -> bool {
    let cursor = Cursor::new(word);
    ["#", "%", "//"].iter().any(|mark| cursor.clone().eat(mark)) && !is_broken_cell(word)
}

/// Whether `text` begins with a spreadsheet's error, which must not pass for a comment.
pub fn is_broken_cell(text: &str) -> bool {
    let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
    errors.iter().any(|error| text.starts_with(error))
}

/// Whether the line at `cursor` opens or closes a Markdown code block.
pub fn is_fence(cursor: &Cursor) -> bool {
    let mut ahead = cursor.clone();
    ahead.skip_spaces();
    let fence = ahead.eat("```");
    ahead.eat_while(|c| c == '`');
    ahead.eat_while(|c| c.is_ascii_alphanumeric());
    fence && ahead.after_spaces() == '\n'
}

/// Why a line that begins with this word belongs to a dialect that is not read.
pub fn dialect_of_line(first: &str) -> Option<&'static str> {
    let after_x = first.strip_prefix('x');
    match first {
        "a" | "e" | "d" | "r" => Some(QUANTIFIED),
        "h" | "w" => Some(WEIGHTED),
        "k" => Some(CARDINALITY),
        _ if after_x?.bytes().all(|byte| byte == b'-' || byte.is_ascii_digit()) => Some(XOR),
        _ => None,
    }
}

/// Why a file whose header names this problem is not read.
pub fn dialect_of_header(problem: &str) -> &'static str {
    match problem.to_ascii_lowercase().as_str() {
        "wcnf" | "pwcnf" => WEIGHTED,
        "qcnf" | "qbf" => QUANTIFIED,
        "xcnf" | "xnf" => XOR,
        "knf" | "cnf+" => CARDINALITY,
        "dnf" => "DNF is not plain CNF; write its terms with & and |",
        _ => "this kind of DIMACS problem is not plain CNF, whose header begins with p cnf",
    }
}

const WEIGHTED: &str = "weighted CNF (MaxSAT) is not plain CNF; remove the weights";
const QUANTIFIED: &str = "quantified formulas (QDIMACS) are not plain CNF; remove the quantifiers";
const XOR: &str = "xor clauses are not plain CNF; write the formula with xor, | and &";
const CARDINALITY: &str = "cardinality constraints are not plain CNF; encode them as clauses";

/// What speaks for reading a text as DIMACS.
pub enum Evidence {
    /// It has a header. Reading starts at this byte, which is past any title.
    Header(usize),
    /// Its first line ends in 0.
    Clause,
    /// Its first line is integers, which other notations allow too.
    Numbers,
    None,
}

pub fn evidence(text: &str) -> Evidence {
    let mut cursor = Cursor::new(text);
    let (mut start, mut titled) = (0, false);
    loop {
        let mut line = cursor.clone();
        let rest = cursor.rest_of_line();
        if let Some(first) = word(&mut line).filter(|_| !is_fence(&Cursor::new(rest))) {
            let lead = first.span.of(text);
            if is_word(lead, "p") && names_problem(line.clone()) {
                return Evidence::Header(start);
            }
            // `c` and `cfoo` start comments, but `c1 | c2` and `cold` may be formulas.
            let may_be_comment = starts_comment(lead) || is_word(lead, "c") || is_rule(lead);
            let (mut count, mut last) = (1, first.value);
            let all_integers = !may_be_comment
                && std::iter::from_fn(|| word(&mut line))
                    .take_while(|word| !starts_comment(word.span.of(text)))
                    .take_while(|word| !is_word(word.span.of(text), "c"))
                    .all(|word| {
                        (count, last) = (count + 1, word.value);
                        last.is_some()
                    });
            let is_dialect = count > 2 && last == Some(0) && dialect_of_line(lead).is_some();
            if all_integers && (first.value.is_some() || is_dialect) {
                return match last {
                    _ if titled => Evidence::None,
                    Some(0) => Evidence::Clause,
                    _ => Evidence::Numbers,
                };
            }
            titled |= !may_be_comment;
            if !may_be_comment && !lead.starts_with('c') {
                start = cursor.at;
            }
        }
        if cursor.next().is_none() {
            return Evidence::None;
        }
    }
}

/// A comment such as `c-----`.
fn is_rule(word: &str) -> bool {
    ["c--", "c==", "c**", "c#"].iter().any(|start| word.starts_with(start))
}

/// Whether what follows a `p` is the rest of a header, and not of a clause such as `p q r`.
fn names_problem(mut line: Cursor) -> bool {
    let text = line.text;
    let Some(problem) = word(&mut line).map(|word| word.span.of(text)) else { return false };
    let is_kind = problem.len() > 2
        && problem.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'+')
        && super::signs::word(problem).is_none();
    is_word(problem, "cnf")
        || is_word(problem, "wcnf")
        || is_word(problem, "inccnf")
        || is_kind && word(&mut line).is_some_and(|count| count.value > Some(0))
}
