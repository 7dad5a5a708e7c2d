//! The text as the stages see it: made plain, with each character's place in the original, and
//! with the account of what has been skipped and doubted.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ops::{Deref, Range};

use super::fault::{Fault, Result, Span};
use super::{Reading, Reason, Skipped};
use crate::formula::Formula;
use crate::input::limits;

/// Junk is refused here, and not at its end.
const MOST_EDITS: usize = 8 * limits::LITERALS;
const TOO_MUCH: &str = "the text has more markup or comments than the largest formula needs";

/// What to do with so many bytes.
pub enum Edit {
    Keep(usize),
    /// They stand for this character.
    Put(usize, char),
    /// They stand for these characters.
    Spell(usize, &'static str),
    /// They are no part of the formula, and leave this gap.
    Skip(usize, &'static str, Reason),
    /// The message goes on from a quotation of them.
    Refuse(usize, &'static str),
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Unread,
    Formula,
    Skipped(Reason),
}

#[derive(Clone, Default)]
pub struct Text<'a> {
    original: &'a str,
    plain: Cow<'a, str>,
    /// For each rewriting, the new and the old offset after each edit that changed a length.
    shifts: Vec<Vec<(u32, u32)>>,
    /// One for each byte of the original, as far as any has been given.
    roles: RefCell<Vec<Role>>,
    warnings: RefCell<Vec<String>>,
    /// The names that tokens refer to, as they are to be shown.
    pub names: Vec<String>,
}

impl Deref for Text<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.plain
    }
}

impl<'a> Text<'a> {
    pub fn new(original: &'a str) -> Self {
        Self { original, plain: original.into(), ..Self::default() }
    }

    /// Asks `rule` about each character whose first byte `stops` it. The rule is given the new
    /// text so far and the old text from there on.
    pub fn rewrite(
        &mut self,
        stops: fn(u8) -> bool,
        rule: &mut dyn FnMut(&str, &str) -> Option<Edit>,
    ) -> Result<()> {
        let stops: [bool; 256] = std::array::from_fn(|n| n & 0xC0 != 0x80 && stops(n as u8));
        let (old, mut new, mut shifts) = (&*self.plain, String::new(), Vec::new());
        let (mut copied, mut at, mut buffer) = (0, 0, [0; 4]);
        while let Some(distance) = old.as_bytes()[at..].iter().position(|&b| stops[b as usize]) {
            let start = at + distance;
            new.push_str(&old[copied..start]);
            copied = start;
            let length = |length| Span::new(start, start + length);
            let (taken, gap) = match rule(&new, &old[start..]).unwrap_or(Edit::Keep(1)) {
                Edit::Keep(n) => {
                    at = start + n;
                    continue;
                }
                Edit::Refuse(n, cause) => return Err(Fault::about(old, length(n), cause)),
                _ if shifts.len() > MOST_EDITS => return Err(Fault::new(length(0), TOO_MUCH)),
                Edit::Put(n, c) => (n, &*c.encode_utf8(&mut buffer)),
                Edit::Spell(n, plain) => (n, plain),
                Edit::Skip(n, gap, reason) => {
                    self.skip(length(n), reason);
                    (n, gap)
                }
            };
            new.push_str(gap);
            (at, copied) = (start + taken, start + taken);
            if gap.len() != taken {
                shifts.push((new.len() as u32, at as u32));
            }
        }
        if copied > 0 {
            self.plain = (new + &old[copied..]).into();
            self.shifts.push(shifts);
        }
        Ok(())
    }

    /// The bytes of the original that `span` came from.
    pub fn origin(&self, span: Span) -> Range<usize> {
        let undo = |at: u32, shifts: &Vec<(u32, u32)>| {
            let passed = shifts.partition_point(|&(new, _)| new <= at);
            let (new, old) = passed.checked_sub(1).map_or((0, 0), |last| shifts[last]);
            (old + (at - new)).min(shifts.get(passed).map_or(u32::MAX, |next| next.1))
        };
        let place = |at| {
            let at = self.shifts.iter().rfold(at, undo) as usize;
            (0..=at).rfind(|&at| self.original.is_char_boundary(at)).unwrap_or(0)
        };
        place(span.start)..place(span.end)
    }

    pub fn as_given(&self, span: Span) -> &'a str {
        &self.original[self.origin(span)]
    }

    pub fn skip(&self, span: Span, reason: Reason) {
        self.assign(span, Role::Skipped(reason));
    }

    /// Notes a part of the formula. Only the check in [`finish`](Self::finish) needs to know.
    #[inline]
    pub fn keep(&self, span: Span) {
        if cfg!(debug_assertions) {
            self.assign(span, Role::Formula);
        }
    }

    fn assign(&self, span: Span, role: Role) {
        let (bytes, mut roles) = (self.origin(span), self.roles.borrow_mut());
        let length = roles.len().max(bytes.end);
        roles.resize(length, Role::Unread);
        let is_open = |old: &&mut Role| role != Role::Formula || **old == Role::Unread;
        roles[bytes].iter_mut().filter(is_open).for_each(|old| *old = role);
    }

    pub fn warn(&self, warning: &str) {
        self.warn_about(Span::default(), warning);
    }

    /// Warns in words that go on from a quotation of `span`, unless they have been said before.
    pub fn warn_about(&self, span: Span, rest: &str) {
        let mut warnings = self.warnings.borrow_mut();
        if !warnings.iter().any(|known| known.ends_with(rest)) {
            warnings.push(format!("{} {rest}", span.quote(self)).trim_start().into());
        }
    }

    pub fn finish(self, mut formula: Formula) -> Reading {
        let (original, roles) = (self.original, self.roles.into_inner());
        let has_role = |at| roles.get(at).is_some_and(|&role| role != Role::Unread);
        let lost = || original.char_indices().find(|&(at, c)| !c.is_whitespace() && !has_role(at));
        debug_assert_eq!(lost(), None, "a character of {original:?} is not accounted for");
        let (mut skipped, mut end) = (Vec::<Skipped>::new(), 0);
        for run in roles.chunk_by(|a, b| a == b) {
            end += run.len();
            let Role::Skipped(reason) = run[0] else { continue };
            let Span { start, end } = Span::within(original, original[end - run.len()..end].trim());
            let span = start as usize..end as usize;
            let is_near = |last: &Skipped| original[last.span.end..span.start].trim().is_empty();
            match skipped.last_mut() {
                _ if span.is_empty() => {}
                Some(last) if last.reason == reason && is_near(last) => last.span.end = span.end,
                _ => skipped.push(Skipped { span, reason }),
            }
        }
        formula.warnings = self.warnings.into_inner();
        Reading { formula, skipped }
    }
}

/// Splits off the characters at the start of `text` that are `wanted`.
pub fn split_while(text: &str, wanted: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !wanted(c)).unwrap_or(text.len()))
}

/// The first character that is not a space, with `\n` for the end of the text.
pub fn next_seen(text: &str) -> char {
    text.chars().find(|&c| c != ' ').unwrap_or('\n')
}

/// The same from the end. So that asking often stays linear, it gives a space after very many.
pub fn last_seen(text: &str) -> char {
    let ends = text.chars().rev().chain(['\n']);
    ends.take(64).find(|&c| c != ' ' && c != super::unwrap::SEAM).unwrap_or(' ')
}

pub fn first_line(text: &str) -> &str {
    &text[..text.find('\n').unwrap_or(text.len())]
}

/// Whether `word` begins as a sentence does: `And`, but not `AND`.
pub fn is_capitalised(word: &str) -> bool {
    matches!(word.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..])
}

/// Whether `c` is one of the characters of `set`.
pub fn is_in(c: char, set: &str) -> bool {
    set.contains(c)
}

/// Whether `word` is one of the words of `list`, in any letter case.
pub fn is_among(word: &str, list: &str) -> bool {
    let mut words = list.as_bytes().split(|&byte| byte == b' ');
    words.any(|listed| listed.eq_ignore_ascii_case(word.as_bytes()))
}

/// The value of the first row of `table` that lists `word`.
pub fn look_up<T: Copy>(word: &str, table: &[(&str, T)]) -> Option<T> {
    table.iter().find(|(list, _)| is_among(word, list)).map(|&(_, value)| value)
}

/// Whether `text` holds any of the words of `list`, even inside a longer one.
pub fn has_any(text: &str, list: &str) -> bool {
    list.split(' ').any(|part| text.contains(part))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_survive_rewritings_that_grow_and_shrink() {
        let mut text = Text::new("a_$b ∧ c");
        text.rewrite(|byte| byte == b'_', &mut |_, _| Some(Edit::Put(1, '∨'))).unwrap();
        let mut unwrap = |_: &str, _: &str| Some(Edit::Skip(1, "", Reason::Markup));
        text.rewrite(|byte| byte == b'$', &mut unwrap).unwrap();
        assert_eq!(&*text, "a∨b ∧ c");
        let given = |(at, c): (usize, char)| text.as_given(Span::new(at, at + c.len_utf8()));
        let places: Vec<_> = text.char_indices().map(given).collect();
        assert_eq!(places, ["a", "_$", "b", " ", "∧", " ", "c"]);
    }

    #[test]
    #[cfg(debug_assertions)]
    #[should_panic(expected = "not accounted for")]
    fn a_character_that_is_dropped_without_a_reason_is_caught() {
        let text = Text::new("a b");
        text.keep(Span::new(0, 1));
        text.finish(Formula::default());
    }

    #[test]
    fn a_long_gap_is_not_taken_for_the_start_of_a_line() {
        let gap = " ".repeat(100);
        assert_eq!(["", "  ", "a  ", &format!("a{gap}")].map(last_seen), ['\n', '\n', 'a', ' ']);
    }
}
