//! Skips bullets, final stops, and the numbers and letters of lines, exercises and equations.

use super::{lines, skip as skip_tokens, skip_and_warn};
use crate::formula::read::Reason;
use crate::formula::read::scan::{Gap, Kind, Op, Spelling, Token, span_of};
use crate::formula::read::text::{Text, is_among, split_while};

const BULLETS: &str = "• * · ◦ ▪ ‣ ● ○ ■ ∙ \u{f0b7} \u{f0a7}";
const ROMAN: &str = "i ii iii iv v vi vii viii ix";
const AS_MARK: &str = "is skipped as the number or letter of an exercise; \
                       if it is part of the formula, write ∧ after it";

const AS_NUMBER: &str = "is skipped as an equation's number; \
                         if it is part of the formula, write ∧ before it";

/// What the whole text has, which bears on how each line begins and ends.
struct Survey {
    names: bool,
    connectives: bool,
    sums: bool,
    /// Whether some variable is one of the letters that exercises have: a small one, and a capital.
    letters: [bool; 2],
}

pub fn skip(text: &Text, tokens: &mut [Token]) {
    let has = |wanted: &dyn Fn(&Token) -> bool| tokens.iter().any(wanted);
    let is_variable = |pair: &[Token]| pair[0].gap < Gap::Line && is_letter(pair[1].name(text));
    let survey = Survey {
        names: has(&|token| token.kind == Kind::Name && token.as_letter_sign(text).is_none()),
        connectives: has(&|token| token.is_connective() || token.as_letter_sign(text).is_some()),
        sums: has(&|token| token.spelling == Spelling::Plus),
        letters: [false, true].map(|case| {
            tokens.windows(2).any(|pair| {
                is_variable(pair)
                    && pair[1].name(text).starts_with(|c: char| c.is_ascii_uppercase() == case)
            })
        }),
    };
    skip_bullets(text, tokens);
    let mut left = tokens.len();
    let mut is_first = true;
    for mut line in lines(tokens) {
        left -= line.len();
        let is_count = line.len() <= 2 && line.iter().all(|token| token.kind == Kind::Number);
        if is_first && left > 0 && survey.names && is_count {
            let warning = "is read as counts of variables or clauses, and is skipped";
            skip_and_warn(text, line, Reason::Declaration, warning);
        }
        is_first = false;
        let end = line.len() - skip_equation_number(text, line, &survey);
        line = &mut line[..end];
        skip_stop(text, line, left == 0);
        // As in `2. (a)`.
        for _ in 0..2 {
            let passed =
                line.iter().take_while(|token| matches!(token.kind, Kind::Skipped | Kind::Label));
            let start = passed.count();
            line = &mut line[start..];
            skip_mark(text, line, &survey);
        }
    }
}

fn is_letter(name: &str) -> bool {
    matches!(name.as_bytes(), [b'a'..=b'h' | b'A'..=b'H']) || is_among(name, ROMAN) && name != "v"
}

fn skip_bullets(text: &Text, tokens: &mut [Token]) {
    let is_and =
        |token: &Token| (token.kind, token.spelling) == (Kind::Op(Op::And), Spelling::Plain);
    let is_dash = |line: &[Token]| line[0].spelling == Spelling::Minus && line[1].gap == Gap::Space;
    // Where the first line begins with an and sign, all lines may. So may a dash, if it never
    // negates.
    let is_list = tokens.first().is_some_and(is_and)
        && lines(tokens).filter(|line| is_and(&line[0])).count() > 1;
    let has_other_not =
        tokens.iter().any(|token| token.kind == Kind::Not && token.spelling != Spelling::Minus);
    let mut after_heading = true;
    for line in lines(tokens) {
        let (sign, ends_heading) =
            (line[0].span.of(text), line[line.len() - 1].kind == Kind::Colon);
        let is_dot = !line[0].kind.starts_operand()
            && is_among(sign, BULLETS)
            && (after_heading || line[0].kind == Kind::Stray);
        match line {
            [_] => {}
            [_, _, colon, ..] if colon.kind == Kind::Colon && sign == "-" => {
                skip_tokens(text, &mut line[..1], Reason::Markup)
            }
            _ if is_dot || is_list && is_and(&line[0]) => {
                skip_tokens(text, &mut line[..1], Reason::Markup)
            }
            _ if has_other_not && after_heading && is_dash(line) => {
                let warning =
                    "is skipped as a bullet; if it means not, put it right before its variable";
                skip_and_warn(text, &mut line[..1], Reason::Markup, warning);
            }
            _ => {}
        }
        after_heading = ends_heading || line[0].kind == Kind::Skipped;
    }
}

/// Skips an equation's number at the end of `line`: `(2.1)`, `(*)` or `(C1)`. Returns its length.
fn skip_equation_number(text: &Text, line: &mut [Token], survey: &Survey) -> usize {
    let &mut [.., before, open, inside, close] = line else { return 0 };
    let (rest, number) = line.split_at_mut(line.len() - 3);
    let is_apart =
        (open.gap, open.depth) == (Gap::Space, 0) && open.is(text, "(") && close.is(text, ")");
    let after_operand = before.kind.ends_operand();
    let after_stop = before.spelling == Spelling::Dot && !survey.sums;
    let (mark, is_name) =
        (inside.span.of(text), inside.kind == Kind::Name && before.as_letter_sign(text).is_none());
    let is_joined = || {
        rest.iter().any(|it| it.depth == 0 && it.kind == Kind::Op(Op::And) && it.is_connective())
    };
    match mark.chars().next() {
        _ if !is_apart || !(after_operand || after_stop) => return 0,
        _ if !rest.iter().any(|it| it.kind == Kind::Name) => return 0,
        _ if mark == "0"
            || if survey.sums { mark == "1" } else { is_name && after_operand && is_joined() } =>
        {
            skip_and_warn(text, number, Reason::Numbering, AS_NUMBER);
        }
        Some('0'..='9' | '*' | '†') => skip_tokens(text, number, Reason::Numbering),
        _ => return 0,
    }
    3
}

/// Skips a full stop at the end of `line`, or a question mark at the end of the text.
fn skip_stop(text: &Text, line: &mut [Token], is_last: bool) {
    let (rest, stop) = line.split_at_mut(line.len() - 1);
    let is_stop =
        stop[0].spelling == Spelling::Dot || is_last && stop[0].is(text, "?") && !rest.is_empty();
    if is_stop && rest.last().is_none_or(|before| before.kind.ends_operand()) {
        skip_tokens(text, stop, Reason::Punctuation);
    }
}

/// Skips `1.`, `2.3`, `4b)`, `Q5.`, `(1)`, `[1]`, `a)`, `(ii)` and the like at the start of `line`.
fn skip_mark(text: &Text, line: &mut [Token], survey: &Survey) {
    let whole = span_of(line);
    let inside = whole.of(text).trim_start_matches(['(', '[']);
    let (mark, after) = split_while(inside, |c| c.is_ascii_alphanumeric() || c == '.');
    let (opened, is_closed) = (whole.of(text).len() - inside.len(), after.starts_with([')', ']']));
    let stop = usize::from(is_closed && matches!(after.get(1..3), Some(". " | ": ")));
    let end = whole.end as usize - after.len() + usize::from(is_closed) + stop;
    let (marks, rest) = line.split_at_mut(line.partition_point(|it| it.span.end as usize <= end));
    let ([first, ..], [next, ..]) = (&*marks, &*rest) else { return };
    let is_number = mark.trim_start_matches('Q').starts_with(|c: char| c.is_ascii_digit());
    if opened > usize::from(is_closed) || !is_number && !is_letter(mark.trim_end_matches('.')) {
        return;
    }
    let has = |wanted: fn(&Token) -> bool| rest.iter().any(wanted);
    let is_joined = has(|token| token.depth == 0 && token.is_connective());
    let leads_on = next.kind.starts_operand() && next.as_letter_sign(text).is_none()
        || matches!(next.span.of(text), "And" | "Or");
    let is_apart = next.gap > Gap::None && leads_on;
    let is_digits = is_number && !mark.starts_with('Q');
    let is_variable = if is_digits {
        !has(|it| it.kind == Kind::Name)
    } else {
        survey.letters[usize::from(mark.starts_with(|c: char| c.is_ascii_uppercase()))]
    };
    let is_sure = match (opened, is_closed, mark.contains('.')) {
        // `1)` and `a)`. Several letters are several exercises, which are then joined.
        (0, true, _) => is_number || is_among(mark, "a i"),
        // `1.` and `a.`, where the stop may also mean and.
        (0, _, true)
            if is_digits
                && (next.gap > Gap::None || survey.names && survey.connectives && !survey.sums) =>
        {
            true
        }
        (0, _, true) if is_apart && survey.connectives && !(survey.sums && is_variable) => false,
        // A bare number before names.
        (0, ..) if is_apart && is_digits && survey.connectives && !is_variable => false,
        // `(1)` and `(a)`, which may also be clauses or factors.
        (1, ..) if is_apart && !is_variable => is_digits,
        (1, ..) if is_apart && !survey.sums && (is_joined || next.kind != first.kind) => false,
        _ => return,
    };
    match is_sure {
        true => skip_tokens(text, marks, Reason::Numbering),
        false => skip_and_warn(text, marks, Reason::Numbering, AS_MARK),
    }
}
