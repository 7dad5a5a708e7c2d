//! Reads one name, with its overline, subscript and indices.

use super::cursor::Cursor;
use super::fault::{Fault, Result, Span};
use super::latex;
use crate::formula::names::raised;

pub struct Name {
    pub shown: String,
    pub barred: bool,
    /// A subscript that lies further on and belongs to this name, as in `\bar{x}_1` and `x'_1`.
    pub claimed: Option<Span>,
}

pub fn starts_name(c: char) -> bool {
    c == '_' || (c.is_alphabetic() && raised(c).is_none())
}

/// The letter under a macron that Unicode has fused with it.
fn under_macron(c: char) -> Option<char> {
    let place = "āēīōūȳḡĀĒĪŌŪȲḠᾱ".chars().position(|fused| fused == c)?;
    "aeiouygAEIOUYGα".chars().nth(place)
}

/// Reads the name that began at the byte `start`, and of which `shown` has been read.
pub fn read(cursor: &mut Cursor, start: usize, mut shown: String) -> Result<Name> {
    let (mut letters, mut barred_letters) = (shown.chars().count(), 0);
    let (mut last_is_barred, mut in_index) = (false, false);
    loop {
        let mut ahead = cursor.clone();
        let Some(c) = ahead.next() else { break };
        let fused = if c.is_ascii() { None } else { under_macron(c) };
        match fused.unwrap_or(c) {
            '\u{304}' | '\u{305}' | '¯' => {
                barred_letters += usize::from(!last_is_barred);
                last_is_barred = true;
            }
            '_' if ahead.peek() == Some('{') => break,
            '\\' if ahead.peek() == Some('_') => {}
            c if raised(c).is_some() => break,
            c if c.is_alphabetic() => {
                shown.push(c);
                // The bar of `x̄_i` need not cover the index.
                if !in_index {
                    letters += 1;
                    last_is_barred = fused.is_some();
                    barred_letters += usize::from(last_is_barred);
                } else if fused.is_some() {
                    barred_letters += letters + 1;
                }
            }
            c @ ('_' | '\u{300}'..='\u{36F}') => {
                in_index |= c == '_' && letters > 0;
                shown.push(c);
            }
            c if c.is_numeric() => shown.push(c),
            _ => break,
        }
        *cursor = ahead;
    }
    let mut barred = barred_letters > 0;
    if barred && barred_letters != letters {
        let cause = "may be one negated name, or a product with only some letters negated; \
                     write ¬ before the name, or · between the letters";
        return Err(Fault::about(cursor.text, cursor.since(start), cause));
    }
    let mut claimed = None;
    if !scripts(cursor, &mut shown, &mut barred)? {
        let mut ahead = cursor.clone();
        if !ahead.eat_while(|c| matches!(c, '}' | '\'')).is_empty() {
            let start = ahead.at;
            claimed = scripts(&mut ahead, &mut shown, &mut barred)?.then(|| ahead.since(start));
        }
    }
    Ok(Name { shown, barred, claimed })
}

/// Appends any subscripts and superscripts, and tells whether there were some.
fn scripts(cursor: &mut Cursor, shown: &mut String, barred: &mut bool) -> Result<bool> {
    let first = cursor.at;
    loop {
        let (start, mut ahead) = (cursor.at, cursor.clone());
        match ahead.next() {
            Some(c) if raised(c).is_some() || matches!(c, '⁰' | '¹' | '²' | '³' | '⁴'..='⁹') =>
            {
                shown.push(c);
            }
            Some(',') if start > first && ahead.sees(|c| raised(c).is_some()) => shown.push(','),
            // The bar of x̅₁̅₂̅ runs on over the subscript.
            Some('\u{304}' | '\u{305}') if start > first => *barred = true,
            Some(mark @ ('_' | '^')) if ahead.peek() == Some('{') => {
                let script = latex::argument(&mut ahead).ok_or_else(|| {
                    Fault::new(ahead.since(start), "this script is never closed; add }")
                })?;
                let is_seen = |c: &char| *c != ' ' && !c.is_control();
                let script: String = Cursor::new(script).filter(is_seen).collect();
                // Such braces hold a formula: the caret was a connective.
                if mark == '^' && !script.chars().all(|c| c.is_alphanumeric() || "(),".contains(c))
                {
                    break;
                }
                let bare = script.chars().all(char::is_alphanumeric);
                shown.push(mark);
                shown.push_str(&if bare { script } else { format!("{{{script}}}") });
            }
            Some('_') if ahead.sees(char::is_alphanumeric) => {
                shown.push('_');
                shown.extend(Cursor::new(ahead.eat_while(|c| c.is_ascii_alphanumeric())));
            }
            _ => break,
        }
        *cursor = ahead;
    }
    Ok(cursor.at > first)
}

/// Appends indices such as `[1][2]` or `(a, b)`, which hold nothing but words and commas.
pub fn indices(cursor: &mut Cursor, shown: &mut String) {
    while let Some((open, close)) = [("[", "]"), ("(", ")")]
        .into_iter()
        .find(|(open, _)| cursor.clone().eat(open) && !shown.ends_with(')'))
    {
        let mut ahead = cursor.clone();
        ahead.next();
        let mut inside = String::from(open);
        loop {
            ahead.skip_spaces();
            let index = ahead.eat_while(|c| c == '_' || c.is_alphanumeric());
            if index.is_empty() {
                return;
            }
            inside.extend(Cursor::new(index));
            ahead.skip_spaces();
            if !ahead.eat(",") {
                break;
            }
            inside.push(',');
        }
        if !ahead.eat(close) {
            return;
        }
        shown.push_str(&inside);
        shown.push_str(close);
        *cursor = ahead;
    }
}
