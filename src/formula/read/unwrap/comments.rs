//! Skips comments, and the rules, fences, prompts and bullets of Markdown and consoles.

use super::{ends_operand, markup};
use crate::formula::read::Reason::Comment;
use crate::formula::read::fault::Result;
use crate::formula::read::text::{
    Edit, Text, first_line, is_in, last_seen, next_seen, split_while,
};

const CELL_ERRORS: &str = "#N/A #DIV/0! #VALUE! #REF! #NAME? #NUM! #NULL!";
const AS_COMMENT: &str = "what follows #, % or // is skipped as a comment, \
    though it looks like more of the formula; if the sign is a connective, write ∧, ∨ or ⊕";
const AS_RULE: &str = "a line of dashes or underscores is skipped as a rule; \
    if it is an overline, or a conclusion to be tested follows it, write ¬";

/// Whether `text` begins with a spreadsheet's error, which must not pass for a comment.
pub fn is_broken_cell(text: &str) -> bool {
    text.as_bytes().get(1).is_some_and(u8::is_ascii_uppercase)
        && CELL_ERRORS.split(' ').any(|error| text.starts_with(error))
}

pub fn skip(text: &mut Text) -> Result<()> {
    // Elsewhere, a `>` that begins a line carries an implication on.
    let is_code = |line: &&str| !line.is_empty() && !line.starts_with(['#', '%', '`', '"', '/']);
    let first = text.split('\n').map(str::trim_start).find(is_code);
    let is_prompted = first.is_some_and(|line| line.starts_with('>')) || text.contains(">>> ");
    let (mut is_doubtful, mut has_rule) = (false, false);
    text.rewrite(|byte| b"#%/(`>.-+=*_".contains(&byte), &mut |before, rest| {
        let is_glued = || before.ends_with(ends_operand) && next_seen(&rest[1..]) != '\n';
        let starts_line = || last_seen(before) == '\n';
        let mut to_line_end = |length: usize| {
            is_doubtful |= !starts_line() && carries_on(before, first_line(&rest[length..]));
            Some(Edit::Skip(first_line(rest).len(), "", Comment))
        };
        match rest.as_bytes() {
            _ if before.ends_with('\\') && !before.ends_with("\\\\") => None,
            [b'#', ..] if is_broken_cell(rest) => {
                let name = split_while(rest, |c| c.is_ascii_alphanumeric() || is_in(c, "#/!?")).0;
                Some(Edit::Refuse(
                    name.len(),
                    "is a spreadsheet's error; put a literal in its place",
                ))
            }
            [b'#' | b'%', ..] if !is_glued() => to_line_end(1),
            [b'/', b'/', ..] => to_line_end(2),
            [b'/', b'*', ..] | [b'(', b'*', b' ', ..] => {
                Some(match rest[2..].find(if rest.starts_with('/') { "*/" } else { "*)" }) {
                    Some(length) => Edit::Skip(length + 4, "\u{200b}", Comment),
                    None => Edit::Refuse(2, "opens a comment that is never closed; close it"),
                })
            }
            [b'`', b'`', b'`', ..] => {
                let ticks = split_while(rest, |c| c == '`');
                let after = split_while(ticks.1, |c| c.is_ascii_alphanumeric()).1;
                let is_fence = starts_line() && next_seen(after) == '\n';
                markup(rest.len() - if is_fence { after } else { ticks.1 }.len(), " ")
            }
            _ if !starts_line() => None,
            [b'>', ..] if is_prompted => markup(1, ""),
            [b'.', b'.', b'.', ..] if is_prompted => markup(3, ""),
            // A minus outside the mathematics cannot be a negation.
            [b'-' | b'+', b' ', b'$' | b'`', ..] | [b'-', b' ', b'\\', b'(', ..] => markup(1, ""),
            [b'-' | b'=' | b'*' | b'_', ..] if is_rule(first_line(rest)) => {
                has_rule |= rest.starts_with(['-', '_']);
                Some(Edit::Skip(first_line(rest).len(), "", Comment))
            }
            _ => None,
        }
    })?;
    if is_doubtful {
        text.warn(AS_COMMENT);
    }
    if has_rule {
        text.warn(AS_RULE);
    }
    Ok(())
}

/// Whether `line` is `-----` or `=== A title ===`.
fn is_rule(line: &str) -> bool {
    let (line, stroke) = (line.trim_end(), &line[..1]);
    let title = line.trim_start_matches(stroke).trim_end_matches(stroke);
    let is_title = title.starts_with(' ')
        && line.ends_with(stroke)
        && title.chars().all(|c| c.is_alphanumeric() || is_in(c, " .:"));
    line.starts_with(&stroke.repeat(3)) && (title.is_empty() || is_title)
}

/// Whether a comment reads like more of the formula `before` it: it is no sentence, and it begins
/// with an operand of the kind that the formula ends with.
fn carries_on(before: &str, comment: &str) -> bool {
    // A number, a letter, or a word.
    let kind = |name: &str| name.chars().filter(|c| c.is_alphabetic()).take(2).count();
    let last =
        before.trim_end_matches([' ', ')', '\'']).rsplit(|c: char| !c.is_alphanumeric()).next();
    let (first, after) =
        split_while(split_while(comment, |c| is_in(c, " (!~¬-")).1, char::is_alphanumeric);
    let is_sentence = next_seen(after).is_alphanumeric() || after.starts_with(':');
    !first.is_empty()
        && !is_sentence
        && last.is_some_and(|last| !last.is_empty() && kind(last) == kind(first))
}
