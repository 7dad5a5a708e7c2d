//! Rejoins what a PDF or Word has parted from its letter: the `1` of `x 1`, and the bar of `x ̅`.

use super::{Edit, Result, SEAM, Text, ends_operand};
use crate::formula::read::text::{has_any, last_seen, next_seen, split_while};

const BARS: [char; 3] = ['\u{304}', '\u{305}', '¯'];

pub fn rejoin(text: &mut Text) -> Result<()> {
    // Without connectives, `a 0` is the end of a clause.
    let has_signs = has_any(text, "∨ ∧ | & + ^ → ↔ ⊕ -> {") || text.contains(" or ");
    let mut depth = 0_usize;
    let mut is_vertical = false;
    text.rewrite(|byte| b" \n()".contains(&byte), &mut |before, rest| {
        let (gap, after) = split_while(rest, |c| c == ' ' || c == '\n');
        if gap.is_empty() {
            depth = if rest.starts_with('(') { depth + 1 } else { depth.saturating_sub(1) };
            return None;
        }
        let (digits, left) = split_while(after, |c| c.is_ascii_digit());
        let is_subscript = has_signs && !digits.is_empty() && ends_in_letter(before) && {
            let next = next_seen(left);
            if gap.contains('\n') {
                // A number on a new line may also be that line's, or the page's.
                is_vertical |= depth > 0 || left.trim_start().starts_with(['∨', '∧']);
                is_vertical && !left.starts_with('.') && (depth > 0 || next != ')')
            } else {
                !left.starts_with(char::is_alphanumeric)
            }
        };
        let is_bar = after.starts_with(&BARS[..2]) && before.ends_with(ends_operand);
        let is_parted = is_subscript || is_bar;
        Some(if is_parted { Edit::Spell(gap.len(), "") } else { Edit::Keep(gap.len()) })
    })
}

/// Whether `text` ends in a letter that stands alone, and is not the `v` that means or.
fn ends_in_letter(text: &str) -> bool {
    let text = text.strip_suffix(BARS).unwrap_or(text);
    let Some(before) = text.strip_suffix(char::is_alphabetic) else { return false };
    let is_sign = text.ends_with(['v', 'V', 'Λ']) && ends_operand(last_seen(before));
    !is_sign && !before.ends_with(|c: char| c.is_alphanumeric() || c == '_' || c == SEAM)
}
