//! Cuts a plain text into tokens, whatever its notation, and skips quotes on the way.

mod name;
mod signs;
mod token;

pub use name::starts_name;
pub use signs::word;
pub use token::{Bracket, Gap, Kind, Op, Spelling, Token, neighbours, span_of};

use super::Reason;
use super::fault::{Fault, Result, Span};
use super::text::{Text, is_among, is_in, next_seen, split_while};
use super::unwrap::SEAM;
use crate::input::limits;

/// More tokens than a formula within the limits needs.
pub const MOST_TOKENS: usize = 10 * limits::LITERALS;
/// More than the sentences round a formula have. Junk is refused here, and not at its end.
const MOST_STRAYS: usize = 1_000;
/// What a program may write right after a number.
const INTEGER_TYPES: &str = "L LL i8 i16 i32 i64 isize";

pub fn tokens(text: &mut Text) -> Result<Vec<Token>> {
    let is_negative = |item: &[u8]| matches!(item, [b'(' | b',' | b' ', b'-', b'1'..=b'9']);
    let mut scanner = Scanner {
        text,
        rest: text,
        tokens: Vec::new(),
        names: Vec::new(),
        gap: Gap::Line,
        depth: 0,
        strays: 0,
        claimed: None,
        quote_end: None,
        in_backticks: false,
        has_lists: text.contains("list(c(") || text.as_bytes().windows(3).any(is_negative),
    };
    while let Some(first) = scanner.rest.chars().next() {
        scanner.step(first)?;
    }
    let Scanner { tokens, names, .. } = scanner;
    text.names = names;
    Ok(tokens)
}

/// The refusal of the first token that has no meaning in a formula.
pub fn refuse_strays(text: &str, tokens: &[Token]) -> Result<()> {
    let Some(stray) = tokens.iter().find(|token| token.kind == Kind::Stray) else { return Ok(()) };
    let (span, cause) = (stray.span, signs::complaint(stray.span.of(text)));
    Err(match span.of(text).chars().next().unwrap_or_default() {
        '!'..='~' => Fault::about(text, span, cause),
        c if c.is_control() => Fault::new(span, &format!("the control character {c} {cause}")),
        c => Fault::about(text, span, &format!("(U+{:04X}) {cause}", c as u32)),
    })
}

struct Scanner<'a> {
    text: &'a Text<'a>,
    rest: &'a str,
    tokens: Vec<Token>,
    names: Vec<String>,
    /// What has been passed since the last token.
    gap: Gap,
    depth: u16,
    strays: usize,
    /// A subscript ahead that a name has taken already, and what is left after it.
    claimed: Option<(&'a str, &'a str)>,
    /// How many bytes are left after the quote or star that closes the open one.
    quote_end: Option<usize>,
    in_backticks: bool,
    /// The text has lists of numbers, so `c(1, 2)` is one too, and no name with indices.
    has_lists: bool,
}

impl<'a> Scanner<'a> {
    /// Moves on until only `left` is left, and returns what was passed.
    fn advance(&mut self, left: &'a str) -> Span {
        let span = Span::new(self.text.len() - self.rest.len(), self.text.len() - left.len());
        self.rest = left;
        span
    }

    fn after_operand(&self) -> bool {
        self.tokens.last().is_some_and(|last| last.kind.ends_operand())
    }

    fn step(&mut self, first: char) -> Result<()> {
        if let Some((_, left)) = self.claimed.take_if(|(from, _)| from.len() >= self.rest.len()) {
            let script = self.advance(if left.len() < self.rest.len() { left } else { self.rest });
            self.text.keep(script);
            return Ok(());
        }
        let after = &self.rest[first.len_utf8()..];
        match first {
            ' ' => (self.rest, self.gap) = (after, self.gap.max(Gap::Space)),
            '\n' => (self.rest, self.gap) = (after, Gap::Line),
            SEAM => self.rest = after,
            '0'..='9' => self.number()?,
            _ if starts_name(first) => self.word()?,
            _ => self.sign(first, after)?,
        }
        Ok(())
    }

    fn sign(&mut self, first: char, after: &'a str) -> Result<()> {
        let is_glued = self.gap == Gap::None && self.after_operand();
        if let Some(left) = self.quote(first, after, is_glued) {
            let quote = self.advance(left);
            self.text.skip(quote, Reason::Markup);
            // What follows a closing quote is no prime, and is not glued to the name.
            self.gap = self.gap.max(if first == '\'' { Gap::Space } else { Gap::None });
            return Ok(());
        }
        let (length, (kind, spelling)) = signs::sign(self.rest, first);
        let (word, left) = split_while(after, |c| c.is_ascii_alphabetic());
        let is_script = after.starts_with(|c: char| c.is_ascii_digit()) && !self.names.is_empty();
        let (kind, left) = match (first, is_glued) {
            ('\\', _) if kind == Kind::Stray => (kind, left),
            ('<', false) if word.len() > 1 && left.starts_with('>') => (Kind::Stray, &left[1..]),
            ('\'', false) => (Kind::Stray, after),
            ('^', true) if is_script => (Kind::Stray, after),
            ('¯', true) if is_in(next_seen(after), "\n)∧∨+·") => (Kind::Prime, after),
            _ => (kind, &self.rest[length..]),
        };
        self.push(kind, spelling, 0, left)
    }

    fn push(&mut self, kind: Kind, spelling: Spelling, value: u32, left: &'a str) -> Result<()> {
        let span = self.advance(left);
        self.depth = self.depth.saturating_sub(matches!(kind, Kind::Close(_)).into());
        let gap = std::mem::replace(&mut self.gap, Gap::None);
        self.tokens.push(Token { kind, spelling, gap, depth: self.depth, value, span });
        self.depth += u16::from(matches!(kind, Kind::Open(_)));
        self.strays += usize::from(kind == Kind::Stray);
        if self.strays > MOST_STRAYS {
            refuse_strays(self.text, &self.tokens)
        } else if usize::from(self.depth) > limits::NESTING {
            Err(Fault::too_deep(span))
        } else if self.tokens.len() > MOST_TOKENS || self.names.len() > 3 * limits::LITERALS {
            Err(Fault::too_large(span))
        } else {
            Ok(())
        }
    }

    /// What is left after a quote, a `$` or Markdown's emphasis, if `first` begins one.
    fn quote(&mut self, first: char, after: &'a str, is_glued: bool) -> Option<&'a str> {
        match first {
            '"' | '$' | '«' | '»' => {}
            '\'' | '*' if self.quote_end == Some(after.len()) => self.quote_end = None,
            // After a search that fails, the quote stays open, so that none is made again.
            '\'' if !is_glued && self.quote_end.is_none() => {
                let end = closing_quote(after);
                self.quote_end = Some(end.unwrap_or(usize::MAX));
                // Lisp's quote is never closed.
                end.or(after.starts_with("((").then_some(0))?;
            }
            '`' if self.in_backticks || !is_glued => {
                self.in_backticks ^= true;
                return Some(after.trim_start_matches('`'));
            }
            '*' if !self.after_operand() && after.starts_with(char::is_alphabetic) => {
                let left = split_while(after, char::is_alphanumeric).1.strip_prefix('*')?;
                self.quote_end = Some(left.len());
            }
            '*' => {
                let left = after.strip_prefix('*')?;
                let has_exponent = left.starts_with(|c: char| c == '(' || c.is_alphanumeric());
                return Some(left).filter(|_| !(is_glued && has_exponent));
            }
            _ => return None,
        }
        Some(after)
    }

    fn number(&mut self) -> Result<()> {
        let (digits, left) = split_while(self.rest, |c| c.is_ascii_digit());
        let is_decimal = matches!(left.as_bytes(), [b'.', b'0'..=b'9', ..]);
        let (suffix, beyond) = split_while(left, |c| c.is_ascii_alphanumeric());
        let value = digits.parse().unwrap_or(u32::MAX);
        if self.has_lists && is_among(suffix, INTEGER_TYPES) {
            self.push(Kind::Number, Spelling::Plain, value, left)?;
            self.text.skip(self.advance(beyond), Reason::Code);
            return Ok(());
        } else if is_decimal || left.starts_with(|c| c != 'v' && starts_name(c)) {
            let left = split_while(left, |c| c == '.' || c == '_' || c.is_alphanumeric()).1;
            return self.push(Kind::Stray, Spelling::Plain, 0, left);
        }
        self.push(Kind::Number, Spelling::Plain, value, left)
    }

    fn word(&mut self) -> Result<()> {
        let mut name = name::read(self.text, self.rest)?;
        if let Some(abbreviation @ ("e.g. " | "i.e. ")) = self.rest.get(..5) {
            (name.shown, name.left) = (abbreviation.replace(['.', ' '], ""), &self.rest[4..]);
        }
        self.claimed = name.claimed;
        if let Some(kind) = word(&name.shown, name.left).filter(|_| !name.barred) {
            return self.push(kind, Spelling::Word, 0, name.left);
        }
        let is_sign = self.after_operand() && matches!(name.shown.as_str(), "v" | "V" | "Λ");
        let previous = self.tokens.last().unwrap_or(&Token::NONE);
        let is_list = self.has_lists && matches!(name.left.as_bytes(), [b'(', b'0'..=b'9', ..]);
        if !is_sign && !is_list && !super::find::is_call(&name.shown, name.left, previous) {
            name.take_indices();
        }
        let spelling = if name.barred { Spelling::Bar } else { Spelling::Plain };
        self.names.push(name.shown);
        self.push(Kind::Name, spelling, self.names.len() as u32 - 1, name.left)
    }
}

/// The bytes left after the quote that closes one just opened. Any others on the way are primes.
fn closing_quote(mut inside: &str) -> Option<usize> {
    let after_word = split_while(inside, |c| c.is_alphanumeric() || is_in(c, "_-~!¬")).1;
    if let Some(left) = after_word.strip_prefix('\'')
        && !left.starts_with(|c: char| c == '\'' || c.is_alphanumeric())
    {
        return Some(left.len());
    }
    // `('a b')` ends at the bracket, but `'(A + B')'` does not.
    let mut depth = 0;
    loop {
        let (passed, left) = inside.split_once('\'')?;
        depth += passed.bytes().map(|b| i32::from(b == b'(') - i32::from(b == b')')).sum::<i32>();
        inside = left;
        if is_in(next_seen(left), ",;]}\n") || depth == 0 && left.starts_with(')') {
            return Some(left.len());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scanned(given: &str) -> Vec<(Kind, Gap, u16)> {
        let tokens = tokens(&mut Text::new(given)).unwrap();
        tokens.iter().map(|token| (token.kind, token.gap, token.depth)).collect()
    }

    #[test]
    fn a_token_knows_its_gap_and_its_depth() {
        let (open, close) = (Kind::Open(Bracket::Round), Kind::Close(Bracket::Round));
        let expected = [(open, Gap::Line, 0), (Kind::Name, Gap::Space, 1), (close, Gap::None, 0)];
        assert_eq!(scanned("( x_{1,2})"), expected);
    }

    #[test]
    fn a_quote_is_skipped_and_a_prime_is_not() {
        assert_eq!(scanned("'a' b'"), scanned("a b'"));
        assert_eq!(scanned("b'")[1].0, Kind::Prime);
    }
}
