//! Cuts a text into tokens, whatever its notation.

use super::cursor::Cursor;
use super::debris::{Debris, Position};
use super::fault::{Fault, Result, Span};
use super::latex::{self, Command};
use super::name;
use super::signs::{self, Gap, Kind, Sign, Spelling, Token, is_among};
use crate::formula::numbered::number_too_large;
use crate::input::limits;

/// Calls that only wrap their argument.
const WRAPPERS: &str = "Bool Symbol exprvar frozenset set list tuple array CNF";
/// Calls that must not pass for a variable with indices.
const FOREIGN_CALLS: &str = "if ite mux forall exists atmost atleast exactly majority distinct";

pub struct Scanner<'a> {
    cursor: Cursor<'a>,
    position: Position,
    debris: Debris,
    depth: usize,
    /// For each open brace, whether it is a bracket, and not just the reach of a font.
    braces: Vec<bool>,
    /// A subscript ahead that a name has taken already.
    claimed: Option<Span>,
    /// The text is laid out in LaTeX's rows and columns.
    in_columns: bool,
    tie_is_space: bool,
    name: String,
    /// Whether a `~` was taken for LaTeX's space.
    pub skipped_tie: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        let is_latex = text.contains('\\');
        let has = |parts: &[&str]| is_latex && parts.iter().any(|part| text.contains(part));
        Self {
            cursor: Cursor::new(text),
            position: Position {
                gap: Gap::Line,
                after_operand: false,
                at_top: true,
                saw_name: false,
            },
            debris: Debris::default(),
            depth: 0,
            braces: Vec::new(),
            claimed: None,
            in_columns: has(&["\\\\"]) && has(&["\\land", "\\wedge", "\\lor", "\\vee"]),
            tie_is_space: has(&["\\neg", "\\lnot", "~\\lor", "~\\land", "~\\vee", "~\\wedge"]),
            name: String::new(),
            skipped_tie: false,
        }
    }

    pub fn next(&mut self) -> Result<Token> {
        let (start, (kind, spelling)) = loop {
            if let Some(claimed) =
                self.claimed.take_if(|span| span.start as usize <= self.cursor.at)
            {
                self.cursor.at = self.cursor.at.max(claimed.end as usize);
            }
            let start = self.cursor.at;
            if let Some(sign) = self.step(start)? {
                break (start, sign);
            }
        };
        match kind {
            Kind::Open(_) => self.depth += 1,
            Kind::Close(_) => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        let span = self.cursor.since(start);
        if self.depth > limits::NESTING {
            return Err(Fault::too_deep(span));
        }
        let gap = self.position.gap;
        self.position = Position {
            gap: Gap::None,
            after_operand: kind.ends_operand(),
            at_top: self.depth == 0,
            saw_name: self.position.saw_name || kind == Kind::Name,
        };
        Ok(Token { kind, spelling, gap, span, name: std::mem::take(&mut self.name) })
    }

    fn widen(&mut self, gap: Gap) {
        self.position.gap = self.position.gap.max(gap);
    }

    fn fault(&self, start: usize, rest: &str) -> Fault {
        Fault::about(self.cursor.text, self.cursor.since(start), rest)
    }

    /// Moves past a token, or past something that is none.
    fn step(&mut self, start: usize) -> Result<Option<Sign>> {
        let mut ahead = self.cursor.clone();
        let Some(first) = ahead.next() else { return Ok(Some((Kind::End, Spelling::Plain))) };
        if matches!(first, ' ' | '\n') || first == '~' && self.tie_is_space {
            self.skipped_tie |= first == '~';
            self.widen(if first == '\n' { Gap::Line } else { Gap::Space });
        } else if name::starts_name(first) {
            return self.word(start, String::new());
        } else if self.debris.skip(&mut self.cursor, first, self.position)? {
            // What follows a closing quote is no prime, and is not glued to the name.
            self.widen(if first == '\'' { Gap::Space } else { Gap::None });
            return Ok(None);
        } else if first.is_ascii_digit() {
            return self.number(start).map(Some);
        } else if first == '&' && (self.in_columns || ahead.peek() == Some('=')) {
            let operand_follows = ahead.after_spaces();
            if self.position.after_operand
                && self.position.gap < Gap::Line
                && (operand_follows.is_alphanumeric() || "-!¬".contains(operand_follows))
            {
                let cause = "& may mean and, or a new column of LaTeX; write \\land or \\lor";
                return Err(Fault::new(ahead.since(start), cause));
            }
            self.widen(Gap::Space);
        } else if first == '}' && self.braces.pop() == Some(false) {
            // The reach of a font ends.
        } else if first == '{' && self.in_columns && ahead.eat("}") {
            // LaTeX's `{}` only spaces the sign beside it.
        } else if first == '{' && is_latex_group(ahead.clone()) {
            self.open_brace(false, ahead.since(start))?;
        } else {
            return self.sign(start, first, ahead);
        }
        self.cursor = ahead;
        Ok(None)
    }

    fn open_brace(&mut self, is_bracket: bool, span: Span) -> Result<()> {
        self.braces.push(is_bracket);
        // Each level of a formula may have a font of its own.
        if self.braces.len() > 2 * limits::NESTING { Err(Fault::too_deep(span)) } else { Ok(()) }
    }

    fn sign(&mut self, start: usize, first: char, mut ahead: Cursor<'a>) -> Result<Option<Sign>> {
        let glued = self.position.after_operand && self.position.gap == Gap::None;
        let complaint = match first {
            '{' => self.open_brace(true, ahead.since(start)).map(|()| None)?,
            '^' if ahead.eat("\\prime") || ahead.eat("{\\prime}") => {
                self.cursor = ahead;
                return Ok(Some((Kind::Prime, Spelling::Plain)));
            }
            '^' if glued && self.position.saw_name && ahead.sees(|c| c.is_ascii_digit()) => {
                Some("may begin a superscript, or mean and; write x^{1}, or ∧")
            }
            '.' if ahead.eat("..") => Some("leaves something out; write the formula in full"),
            '|' if ahead.eat("- ") || ahead.eat("=") => {
                return Err(Fault::new(ahead.since(start), signs::complaint('⊢')));
            }
            ':' if ahead.eat("- ") => Some("begins a rule of Prolog; write body -> head"),
            _ => None,
        };
        if let Some(complaint) = complaint {
            return Err(Fault::about(ahead.text, ahead.since(start), complaint));
        }
        match signs::sign(&mut self.cursor, first) {
            None if first == '\\' => self.command(start),
            None => Err(Fault::new(self.cursor.since(start), signs::complaint(first))),
            sign => Ok(sign),
        }
    }

    fn number(&mut self, start: usize) -> Result<Sign> {
        let digits = Cursor::new(self.cursor.eat_while(|c| c.is_ascii_digit()));
        let mut ahead = self.cursor.clone();
        let is_decimal = ahead.eat(".") && ahead.sees(|c| c.is_ascii_digit());
        if is_decimal || self.cursor.sees(|c| c != 'v' && name::starts_name(c)) {
            self.cursor.eat_while(|c| c == '.' || c.is_alphanumeric());
            let cause = "is not a literal; a variable is a whole number, or begins with a letter";
            return Err(self.fault(start, cause));
        }
        let append = |value: u32, c| value.saturating_mul(10).saturating_add(c as u32 - '0' as u32);
        match digits.fold(0, append) {
            value @ ..=limits::VARIABLE_NUMBER => Ok((Kind::Number(value), Spelling::Plain)),
            _ => Err(Fault::new(self.cursor.since(start), number_too_large())),
        }
    }

    fn word(&mut self, start: usize, begun: String) -> Result<Option<Sign>> {
        let mut name = name::read(&mut self.cursor, start, begun)?;
        self.claimed = name.claimed;
        if let Some(kind) = signs::word(&name.shown).filter(|_| !name.barred) {
            return Ok(Some((kind, Spelling::Word)));
        }
        let mut ahead = self.cursor.clone();
        match ahead.next() {
            // A module in front of a call: `z3.And(`.
            Some('.') if name.shown.len() > 1 => {
                let called = ahead.eat_while(|c| c.is_ascii_alphabetic());
                if ahead.eat("(") && (signs::word(called).is_some() || is_among(called, WRAPPERS)) {
                    self.cursor.next();
                    return Ok(None);
                }
            }
            Some('(') if is_among(&name.shown, WRAPPERS) => {
                if matches!(ahead.after_spaces(), '\'' | '"' | '[' | '{' | '(' | ')') {
                    return Ok(None);
                }
            }
            Some('(' | '[') if is_among(&name.shown, FOREIGN_CALLS) => {
                let cause = "is not a known call; write it with And, Or, Not, Implies and Xor";
                return Err(self.fault(start, cause));
            }
            _ => {}
        }
        if !(self.position.after_operand && matches!(name.shown.as_str(), "v" | "V" | "Λ")) {
            name::indices(&mut self.cursor, &mut name.shown);
        }
        self.name = name.shown;
        Ok(Some((Kind::Name, if name.barred { Spelling::Bar } else { Spelling::Plain })))
    }

    fn command(&mut self, start: usize) -> Result<Option<Sign>> {
        let unknown = "is not a known LaTeX command; the connectives are \\land, \\lor and \\neg";
        let command = latex::command(&mut self.cursor).ok_or_else(|| self.fault(start, unknown))?;
        match command {
            Command::Sign(c) => {
                // `\neg{}x` only ends the command's name.
                if !"([{".contains(c) {
                    self.cursor.eat("{}");
                }
                let complaint = || Fault::new(self.cursor.since(start), signs::complaint(c));
                return signs::character(c).map(Some).ok_or_else(complaint);
            }
            Command::Letter(c) => return self.word(start, c.into()),
            Command::Space => self.widen(Gap::Space),
            Command::Nothing => {}
            Command::Line => {
                self.widen(Gap::Line);
                let mut ahead = self.cursor.clone();
                ahead.eat("[");
                let length = ahead.eat_while(|c| c.is_ascii_digit() || matches!(c, '.' | '-'));
                let units = ["pt]", "em]", "ex]", "mm]", "cm]"];
                if !length.is_empty() && units.iter().any(|unit| ahead.eat(unit)) {
                    self.cursor = ahead;
                }
            }
            Command::Size => drop(self.cursor.eat(".")),
            Command::Aside => drop(self.argument(start)?),
            Command::Font | Command::Colour => {
                if matches!(command, Command::Colour) {
                    self.argument(start)?;
                }
                self.cursor.skip_spaces();
                if self.cursor.eat("{") {
                    self.open_brace(false, self.cursor.since(start))?;
                }
            }
            Command::Begin | Command::End => {
                let environment = self.argument(start)?;
                if matches!(command, Command::Begin) {
                    self.in_columns |= latex::has_columns(environment);
                    if latex::takes_columns(environment) {
                        self.argument(start)?;
                    }
                }
                self.widen(Gap::Line);
            }
        }
        Ok(None)
    }

    fn argument(&mut self, start: usize) -> Result<&'a str> {
        self.cursor.eat("*");
        self.cursor.skip_spaces();
        latex::argument(&mut self.cursor).ok_or_else(|| self.fault(start, "lacks its {argument}"))
    }
}

/// Whether the brace just passed holds a style, as in `{\displaystyle …}`, or one connective.
fn is_latex_group(mut inside: Cursor) -> bool {
    inside.skip_spaces();
    inside.eat("\\")
        && match latex::command(&mut inside) {
            Some(Command::Nothing | Command::Aside) => true,
            Some(Command::Sign(c)) => inside.eat("}") && !"□∅⊤⊥".contains(c),
            _ => false,
        }
}
