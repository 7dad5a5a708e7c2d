//! Skips comments, and the fences, prompts and bullets of Markdown and consoles.

use crate::formula::read::Reason::{Comment, Markup};
use crate::formula::read::fault::Result;
use crate::formula::read::text::{
    Edit, Text, first_line, is_in, last_seen, next_seen, split_while,
};

const CELL_ERRORS: &str = "#N/A #DIV/0! #VALUE! #REF! #NAME? #NUM! #NULL!";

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
    text.rewrite(|byte| b"#%/`>.-+".contains(&byte), &mut |before, rest| {
        let is_glued = || before.ends_with(super::ends_operand) && next_seen(&rest[1..]) != '\n';
        let starts_line = || last_seen(before) == '\n';
        Some(match rest.as_bytes() {
            _ if before.ends_with('\\') && !before.ends_with("\\\\") => return None,
            [b'#', ..] if is_broken_cell(rest) => {
                let name = split_while(rest, |c| c.is_ascii_alphanumeric() || is_in(c, "#/!?")).0;
                Edit::Refuse(name.len(), "is a spreadsheet's error; put a literal in its place")
            }
            [b'#' | b'%', ..] if !is_glued() => Edit::Skip(first_line(rest).len(), "", Comment),
            [b'/', b'/', ..] => Edit::Skip(first_line(rest).len(), "", Comment),
            [b'/', b'*', ..] => match rest[2..].find("*/") {
                Some(length) => Edit::Skip(length + 4, "\u{200b}", Comment),
                None => Edit::Refuse(2, "opens a comment that is never closed; add */"),
            },
            [b'`', b'`', b'`', ..] => {
                let ticks = split_while(rest, |c| c == '`');
                let after = split_while(ticks.1, |c| c.is_ascii_alphanumeric()).1;
                let is_fence = starts_line() && next_seen(after) == '\n';
                Edit::Skip(rest.len() - if is_fence { after } else { ticks.1 }.len(), " ", Markup)
            }
            [b'>', ..] if is_prompted && starts_line() => Edit::Skip(1, "", Markup),
            [b'.', b'.', b'.', ..] if is_prompted && starts_line() => Edit::Skip(3, "", Markup),
            // A minus outside the mathematics cannot be a negation.
            [b'-' | b'+', b' ', b'$' | b'`', ..] | [b'-', b' ', b'\\', b'(', ..]
                if starts_line() =>
            {
                Edit::Skip(1, "", Markup)
            }
            _ => return None,
        })
    })
}
