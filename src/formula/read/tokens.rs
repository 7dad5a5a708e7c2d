//! Tokens in their context: drops labels, bullets and full stops, and tells the `v` that is an or
//! from the `v` that is a variable, and `Or(a, b)` from `a or (b)`.

use std::collections::VecDeque;

use super::fault::{Fault, Result, Span};
use super::scan::Scanner;
use super::signs::{Bracket, Gap, Kind, Op, Spelling, Token, is_among};

/// The most words that a label such as `Consider the formula:` has.
const LABEL_WORDS: usize = 12;

pub struct Tokens<'a> {
    pub scanner: Scanner<'a>,
    text: &'a str,
    ahead: VecDeque<Token>,
    previous: Option<Kind>,
    depth: usize,
    letters_are_signs: bool,
    saw_call: bool,
    first_bullet: Option<Span>,
    bullets: usize,
    /// The name before an `=` or `≡` that was just dropped as a label, and that sign's spelling.
    pub label: Option<(Token, Spelling)>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, letters_are_signs: bool) -> Self {
        Self {
            scanner: Scanner::new(text),
            text,
            ahead: VecDeque::new(),
            previous: None,
            depth: 0,
            letters_are_signs,
            saw_call: false,
            first_bullet: None,
            bullets: 0,
            label: None,
        }
    }

    /// A token further on, before its context is considered.
    pub fn peek(&mut self, distance: usize) -> Result<&mut Token> {
        while self.ahead.len() <= distance {
            self.ahead.push_back(self.scanner.next()?);
        }
        Ok(&mut self.ahead[distance])
    }

    fn take(&mut self) -> Result<Token> {
        self.ahead.pop_front().map_or_else(|| self.scanner.next(), Ok)
    }

    /// Drops `count` tokens and returns the last. The gap before them stays.
    fn discard(&mut self, count: usize) -> Result<Token> {
        let mut last = self.take()?;
        let gap = last.gap;
        for _ in 1..count {
            last = self.take()?;
        }
        let next = self.peek(0)?;
        next.gap = next.gap.max(gap);
        Ok(last)
    }

    pub fn next(&mut self) -> Result<Token> {
        let mut after_operand = self.previous.is_some_and(Kind::ends_operand);
        if self.peek(0)?.spelling == Spelling::Dot && after_operand {
            let next = self.peek(1)?;
            if next.kind == Kind::End || next.gap == Gap::Line {
                self.discard(1)?;
            }
        }
        let starts_line = self.peek(0)?.gap == Gap::Line;
        let after_item = matches!(self.previous, None | Some(Kind::Comma | Kind::Semicolon));
        if self.depth == 0 && (after_item || after_operand && starts_line) {
            while self.drop_bullet()? || self.drop_label()? {
                after_operand = false;
                if self.label.is_some() {
                    break;
                }
            }
        }
        let mut token = self.take()?;
        match token.kind {
            Kind::Name if after_operand && self.letters_are_signs => {
                self.letter_as_sign(&mut token)?
            }
            Kind::Op(op)
                if token.spelling == Spelling::Word && self.is_call(&token, after_operand)? =>
            {
                self.saw_call = true;
                token.kind = Kind::Call(op);
            }
            Kind::Op(_) if token.spelling == Spelling::Equals && self.depth == 0 => {
                let cause = "= may name a formula, or mean if and only if; \
                             keep a single name before it, or write ↔";
                return Err(Fault::new(token.span, cause));
            }
            Kind::Open(_) => self.depth += 1,
            Kind::Close(_) => self.depth = self.depth.saturating_sub(1),
            Kind::End if self.bullets == 1 => {
                let span = self.first_bullet.unwrap_or_default();
                return Err(super::term::missing_operand(self.text, span, "before"));
            }
            _ => {}
        }
        self.previous = Some(token.kind);
        Ok(token)
    }

    /// Where the first line begins with an and sign, as a list of bullets does, all lines may.
    fn drop_bullet(&mut self) -> Result<bool> {
        let may_be_bullet = self.previous.is_none() || self.bullets > 0;
        let Token { kind, spelling, gap, span, .. } = *self.peek(0)?;
        let is_bullet = (kind, spelling, gap) == (Kind::Op(Op::And), Spelling::Plain, Gap::Line)
            && may_be_bullet
            && self.peek(1)?.gap != Gap::Line;
        if is_bullet {
            self.first_bullet.get_or_insert(span);
            self.bullets += 1;
            let next = self.discard(1).and_then(|_| self.peek(0))?;
            if !next.kind.starts_operand() && next.spelling != Spelling::Word {
                return Err(super::term::missing_operand(self.text, span, "after"));
            }
        }
        Ok(is_bullet)
    }

    fn drop_label(&mut self) -> Result<bool> {
        for words in 0..=LABEL_WORDS {
            let Token { kind, spelling, gap, .. } = *self.peek(words)?;
            let is_label = match (kind, spelling) {
                _ if words > 0 && gap == Gap::Line => false,
                (Kind::Name | Kind::Number(_), Spelling::Plain) => continue,
                _ if words == 0 => false,
                (Kind::Colon, _) => true,
                (_, Spelling::Equals) => {
                    let declares = is_among(&self.ahead[0].name, "let const var val formula");
                    self.ahead[words - 1].kind == Kind::Name && (words == 1 || declares)
                }
                (_, Spelling::Identical) => words == 1 && is_among(&self.ahead[0].name, "φ ψ Φ Ψ"),
                _ => false,
            };
            if is_label {
                let is_definition =
                    kind != Kind::Colon || self.ahead[words].span.of(self.text) != ":";
                let name = self.discard(words)?;
                self.discard(1)?;
                self.label = is_definition.then_some((name, spelling));
            }
            return Ok(is_label);
        }
        Ok(false)
    }

    fn letter_as_sign(&mut self, token: &mut Token) -> Result<()> {
        let op = match token.name.as_str() {
            _ if token.spelling == Spelling::Bar => return Ok(()),
            "v" | "V" => Op::Or,
            "Λ" => Op::And,
            _ => return Ok(()),
        };
        // At the start of a line, it carries the last line on only if an operand follows.
        let next = self.peek(0)?;
        let leads_on =
            next.kind.starts_operand() && next.gap < Gap::Line && next.name != token.name;
        if token.gap < Gap::Line || leads_on {
            (token.kind, token.spelling) = (Kind::Op(op), Spelling::Letter);
        }
        Ok(())
    }

    fn is_call(&mut self, word: &Token, after_operand: bool) -> Result<bool> {
        let Token { kind, gap, .. } = *self.peek(0)?;
        let spelt = word.span.of(self.text).as_bytes();
        let is_capitalised = matches!(spelt, [b'A'..=b'Z', b'a'..=b'z', ..]);
        let opens_list = self.previous == Some(Kind::Open(Bracket::Round));
        Ok(matches!(kind, Kind::Open(_))
            && match after_operand {
                true => {
                    word.gap == Gap::Line && gap == Gap::None && (is_capitalised || self.saw_call)
                }
                // `(and (or a b) c)` is Lisp.
                false => gap == Gap::None || !opens_list,
            })
    }
}
