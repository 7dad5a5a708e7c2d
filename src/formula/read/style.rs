//! One look at a whole text, to settle the signs that mean different things in different company.
//!
//! Where two readings are both likely, the text is refused. Where one is far likelier, it is taken,
//! with a warning that names the other.

use super::fault::{Fault, Result, Span, shortened};
use super::signs::{Bracket, Gap, Kind, Op, Spelling, Token};
use super::tokens::Tokens;
use crate::formula::numbered::too_many_literals;
use crate::input::limits;

/// What a text uses. A span is the first place where it does.
#[derive(Default)]
pub struct Style {
    pub letters_are_signs: bool,
    /// `+` for or, so that a product needs no sign.
    pub sums: bool,
    /// Primes or overlines, which also come with products that have no sign.
    pub marks: bool,
    /// A binary connective other than a full stop.
    pub connectives: bool,
    /// A connective other than and, so that literals in a row are no clause.
    pub beyond_and: bool,
    /// Literals with only spaces between them.
    pub rows: bool,
    pub warnings: Vec<String>,
    names: bool,
    zero: bool,
    beyond_one: bool,
    commas: bool,
    caret: Option<Span>,
    other_and: bool,
    /// A sign beside which `^` is surely and.
    vouched: bool,
    other_or: bool,
    prefix_not: bool,
    prime: bool,
    lisp: bool,
    letter_sign: Option<Span>,
    /// A connective that is not a letter.
    true_signs: bool,
    /// A `v` that cannot be a sign, since it lacks an operand.
    v_is_name: bool,
    neighbours_of_v: bool,
    lines: usize,
    dashed_lines: usize,
    first: Span,
    letter_run: Option<(Span, String)>,
    word: Option<String>,
    glued_v: Option<(Span, String)>,
    predicate: Option<String>,
    t_or_f: bool,
    other_capitals: bool,
    other_names: bool,
}

impl Style {
    pub fn of(text: &str) -> Result<Self> {
        let mut style = Self::survey(text, true)?;
        if let Some(letter) = style.letter_sign {
            let v = letter.quote(text);
            let both = format!("{v} may be a variable, or mean or; rename it, or write |");
            if style.lisp || style.v_is_name && style.rows && !style.true_signs {
                style = Self::survey(text, false)?;
                style.warn(format!("{v} is read as a variable; if it means or, write |"));
            } else if style.rows && !style.true_signs {
                return Err(Fault::new(letter, both));
            } else if style.neighbours_of_v && !style.true_signs {
                style.warn(format!("{v} between variables is read as or, and not as a variable"));
            }
        }
        style.judge(text)?;
        Ok(style)
    }

    /// Whether numbers are variables, and not the constants 0 and 1.
    pub fn numbered(&self) -> bool {
        !self.names && (self.beyond_one || !self.zero || self.commas || self.rows)
    }

    fn warn(&mut self, warning: impl Into<String>) {
        self.warnings.push(warning.into());
    }

    fn survey(text: &str, letters_are_signs: bool) -> Result<Self> {
        let mut style = Self { letters_are_signs, ..Self::default() };
        let mut tokens = Tokens::new(text, letters_are_signs);
        let mut previous = (Kind::End, Spelling::Plain);
        let (mut atoms, mut repeats) = (0, 0);
        loop {
            let token = tokens.next()?;
            tokens.label = None;
            if token.gap == Gap::Line && token.kind != Kind::End {
                style.first = if style.lines == 0 { token.span } else { style.first };
                style.lines += 1;
                let is_dash =
                    token.spelling == Spelling::Minus && tokens.peek(0)?.gap == Gap::Space;
                style.dashed_lines += usize::from(is_dash);
            }
            style.note(&token, previous);
            // The parser counts exactly. This only spares it the wait for a hopeless text.
            atoms += usize::from(token.kind.is_atom());
            if atoms > 2 * limits::LITERALS {
                return Err(Fault::new(token.span, too_many_literals()));
            }
            let is_padding = matches!(token.kind, Kind::Comma | Kind::Semicolon);
            let repeated = token.kind == previous.0 && !token.kind.is_atom() && !is_padding;
            repeats = if repeated { repeats + 1 } else { 0 };
            let is_broken =
                matches!((previous.0, token.kind), (Kind::Op(_) | Kind::Not, Kind::Op(_)));
            if token.kind == Kind::End || is_broken || repeats > limits::NESTING {
                break;
            }
            previous = (token.kind, token.spelling);
        }
        if tokens.scanner.skipped_tie {
            style.warn("~ is read as LaTeX's space; if it means not, write \\neg");
        }
        Ok(style)
    }

    fn note(&mut self, token: &Token, (previous, previous_spelling): (Kind, Spelling)) {
        let is_literal = |kind| matches!(kind, Kind::Name | Kind::Number(_));
        self.rows |= token.gap == Gap::Space
            && is_literal(previous)
            && (is_literal(token.kind) || token.kind == Kind::Not);
        if previous_spelling == Spelling::Letter && !token.kind.starts_operand() {
            (self.v_is_name, self.rows) = (true, true);
        }
        self.marks |= token.spelling == Spelling::Bar || token.kind == Kind::Prime;
        match token.kind {
            Kind::Name => self.note_name(token),
            Kind::Number(number) => {
                self.zero |= number == 0;
                self.beyond_one |= number > 1;
            }
            Kind::Not => self.prefix_not |= token.spelling != Spelling::Bar,
            Kind::Prime => self.prime = true,
            Kind::Comma => self.commas = true,
            Kind::Op(op) | Kind::Call(op) => {
                self.lisp |= token.kind == Kind::Op(op) && previous == Kind::Open(Bracket::Round);
                self.note_connective(op, token);
            }
            _ => {}
        }
    }

    fn note_connective(&mut self, op: Op, token: &Token) {
        let spelling = token.spelling;
        self.connectives |= spelling != Spelling::Dot;
        self.beyond_and |= op != Op::And || spelling == Spelling::Dot;
        self.sums |= spelling == Spelling::Plus;
        self.true_signs |= spelling != Spelling::Letter;
        self.other_and |= op == Op::And && spelling != Spelling::Caret;
        self.other_or |= op == Op::Or && spelling != Spelling::Letter;
        self.vouched |= op == Op::Xor || matches!(spelling, Spelling::Vee | Spelling::Letter);
        if spelling == Spelling::Caret {
            self.caret.get_or_insert(token.span);
        }
        if (op, spelling) == (Op::Or, Spelling::Letter) {
            self.letter_sign.get_or_insert(token.span);
        }
    }

    fn note_name(&mut self, token: &Token) {
        let name = token.name.as_str();
        self.names = true;
        self.v_is_name |= matches!(name, "v" | "V");
        self.neighbours_of_v |= matches!(name, "u" | "w" | "U" | "W");
        if matches!(name, "T" | "F") {
            self.t_or_f = true;
        } else {
            self.other_names = true;
            self.other_capitals |= name.starts_with(|c: char| c.is_ascii_uppercase());
        }
        if name.chars().filter(|c| c.is_alphabetic()).nth(1).is_none() {
            return;
        }
        let (stem, indices) = name.split_once('(').unwrap_or((name, ""));
        if indices.contains(char::is_alphabetic) && !stem.contains('{') {
            self.predicate.get_or_insert_with(|| shortened(name));
        }
        let factors = factors(stem);
        if factors.clone().nth(1).is_none() {
            return;
        }
        let found = || (token.span, shortened(name));
        let signs = factors.clone().skip(1).step_by(2);
        if factors.clone().count() % 2 == 1 && signs.clone().all(|factor| factor == "v") {
            self.glued_v.get_or_insert_with(found);
        }
        if is_word_like(stem) {
            self.word.get_or_insert_with(|| shortened(name));
        } else {
            self.letter_run.get_or_insert_with(found);
        }
    }

    fn judge(&mut self, text: &str) -> Result<()> {
        if self.dashed_lines > 1 && self.dashed_lines == self.lines {
            let cause =
                "may be a bullet, or mean not; delete it, or put it right before its variable";
            return Err(Fault::about(text, self.first, cause));
        }
        if let Some(caret) = self.caret.filter(|_| self.other_and) {
            return Err(Fault::new(caret, "^ may mean and, or xor; write & or xor in its place"));
        }
        if let Some((span, name)) = self.glued_v.take().filter(|_| !self.other_or) {
            let spaced = factors(&name).collect::<Vec<_>>().join(" ");
            let both = format!("{name} may be one name, or {spaced}");
            if self.caret.is_some() || self.letter_sign.is_some() {
                return Err(Fault::new(span, format!("{both}; put spaces round v, or rename it")));
            }
            self.warn(format!("{both}; it is read as one name"));
        }
        if self.sums || self.marks && !self.connectives && !self.commas {
            if let Some((span, name)) = &self.letter_run {
                let factors: Vec<_> = factors(name).collect();
                let (both, product) = (factors.join(" and "), factors.join("·"));
                let mend =
                    format!("write {product}, or keep the name and write | and ! for or and not");
                return Err(Fault::new(
                    *span,
                    format!("{name} may be one name, or {both}; {mend}"),
                ));
            }
            if let Some(word) = self.word.take() {
                self.warn(format!("{word} is read as one name, and not as a product of letters"));
            }
        }
        if self.caret.is_some() && !self.vouched {
            self.warn("^ is read as and; if it means exclusive or, write xor");
        }
        if self.prime && self.prefix_not {
            self.warn("a prime is read as not; if it is part of a name, rename that variable");
        }
        if let Some(name) = self.predicate.take() {
            self.warn(format!("{name} is read as one variable, and not as a call or a product"));
        }
        if self.t_or_f && self.other_names && !self.other_capitals {
            self.warn("T and F are read as variables; for the constants, write true and false");
        }
        Ok(())
    }
}

/// The variables that a name would be as a product: each a letter and any digits. A name that has
/// letters in its subscript or index is no product.
fn factors(name: &str) -> impl Iterator<Item = &str> + Clone {
    let is_letter = |c: char| super::name::starts_name(c) && c != '_';
    let has_word_index = name.split(['_', '^']).skip(1).any(|index| index.starts_with(is_letter))
        || name.contains(['{', '['])
        || name.starts_with('_');
    let mut rest = if has_word_index { "" } else { name };
    std::iter::from_fn(move || {
        let first = rest.chars().next()?.len_utf8();
        let factor;
        (factor, rest) =
            rest.split_at(rest[first..].find(is_letter).map_or(rest.len(), |n| first + n));
        Some(factor)
    })
}

/// Products are written in capitals or in the order of the alphabet, and words seldom are.
fn is_word_like(name: &str) -> bool {
    let letters = name.trim_end_matches(|c: char| c == '_' || c.is_numeric());
    letters.chars().nth(2).is_some()
        && letters.chars().all(char::is_alphabetic)
        && letters.chars().any(|c| !c.is_ascii_uppercase())
        && !letters.chars().is_sorted_by(|a, b| a < b)
}
