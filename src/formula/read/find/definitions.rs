//! Puts each labelled part wherever its name is used, and joins the others to the formula.

use std::ops::Range;

use super::{declarations, sweep};
use crate::formula::names::{Index, canonical};
use crate::formula::read::fault::{Fault, Result};
use crate::formula::read::scan::{Bracket, Gap, Kind, MOST_TOKENS, Spelling, Token, neighbours};
use crate::formula::read::text::{Text, has_any, is_among, is_in};
use crate::input::limits;

const CLAUSE_STEMS: &str = "c k d cl clause rule constraint premise";
/// Parts of the labels that ask for a formula's negation, or for a proof of it from the others.
const NEGATING_STEMS: &str = "negate conclusion goal query therefore";

const NAME_OR_IFF: &str =
    "= may name a formula, or mean if and only if; keep a single name before it, or write ↔";
const CIRCULAR: &str = "may be the name of a formula, or a variable; \
    define it once and without itself, or write ↔ for its =";
const BOTH: &str = "is both a label and a variable; if the label defines it, write = for the colon";
const AS_NAME: &str =
    "the name before = or ≡ is read as the formula's; if it is a variable, write ↔";
const UNUSED: &str = "names a clause that no formula uses, and is joined to them by and";
const SEVERAL: &str =
    "several formulas have names, and are joined by and; if the names are variables, write ↔";
const NOT_NEGATED: &str = "is skipped as a label; if what follows is to be negated, write ¬";
const LATE_LABEL: &str = "is skipped as a label, though the first line has none";

pub fn resolve(text: &Text, tokens: &mut Vec<Token>) -> Result<()> {
    let mut parts = labelled_parts(text, tokens)?;
    if parts.is_empty() {
        return Ok(());
    }
    declarations::skip(text, tokens, &parts);
    parts.retain(|part| tokens[part.start].kind == Kind::Label);
    let meanings = meanings(text, tokens, &parts)?;
    let mut is_used = vec![false; parts.len()];
    meanings.iter().flatten().for_each(|&index| is_used[index as usize] = true);
    warn(text, tokens, &parts, &is_used);
    *tokens = expand(text, tokens, &parts, &meanings, &is_used)?;
    sweep(tokens);
    Ok(())
}

/// Each label, with what follows it up to the next label or the next whole formula.
fn labelled_parts(text: &Text, tokens: &[Token]) -> Result<Vec<Range<usize>>> {
    let mut parts = Vec::<Range<usize>>::new();
    for (at, token) in tokens.iter().enumerate() {
        let [before, next] = neighbours(tokens, at);
        let open = parts.last_mut().filter(|part| part.end == at);
        let is_apart =
            token.gap == Gap::Line || before.is_separator() || before.kind == Kind::Label;
        let is_unclear = match (token.kind, token.spelling) {
            _ if at == 0 || before.kind == Kind::Stray => false,
            (Kind::Label, spelling) => spelling != Spelling::Plain && !is_apart,
            // `a & b = c` may name something, and `f = g = h` is a calculation.
            (_, Spelling::Equals) if token.depth == 0 => {
                token.gap == Gap::Line
                    || open.as_ref().is_some_and(|it| tokens[it.start].spelling != Spelling::Plain)
                    || next.kind == Kind::Name && tokens.get(at + 2).is_none_or(Token::starts_line)
            }
            _ => false,
        };
        let is_call = token.spelling == Spelling::Word && next.gap == Gap::None;
        let starts_formula = token.starts_line()
            && (before.kind.ends_operand() || before.is_separator())
            && (is_call || token.kind.starts_operand() && token.as_letter_sign(text).is_none());
        match open {
            _ if is_unclear => return Err(Fault::new(token.span, NAME_OR_IFF)),
            _ if token.kind == Kind::Label => parts.push(at..at + 1),
            Some(part) if !starts_formula => part.end += 1,
            _ => {}
        }
    }
    Ok(parts)
}

/// For each token, the part that it stands for, if any.
fn meanings(text: &Text, tokens: &[Token], parts: &[Range<usize>]) -> Result<Vec<Option<u32>>> {
    // A mere colon after a letter may only number its line.
    let defines = |label: &Token| {
        label.spelling != Spelling::Plain
            || label.name(text).len() > 1 && !is_variable_like(label.name(text))
    };
    let (mut names, mut defined) = (Index::default(), Vec::new());
    for (part, index) in parts.iter().zip(0..) {
        let number = names.number(&canonical(tokens[part.start].name(text)));
        if number == defined.len() {
            defined.push(index);
        } else if defines(&tokens[part.start]) {
            // A name that is defined twice stands for neither part.
            defined[number] = u32::MAX;
        }
    }
    let mut meanings = vec![None; tokens.len()];
    for (at, token) in tokens.iter().enumerate().filter(|(_, token)| token.kind == Kind::Name) {
        let Some(number) = names.get(&canonical(token.name(text))) else { continue };
        let part = parts.get(defined[number] as usize).ok_or_else(|| circular(text, token))?;
        match defines(&tokens[part.start]) {
            true => meanings[at] = Some(defined[number]),
            false => text.warn_about(token.span, BOTH),
        }
    }
    Ok(meanings)
}

fn stem(name: &str) -> &str {
    name.trim_end_matches(|c: char| c == '_' || c.is_numeric())
}

fn is_variable_like(name: &str) -> bool {
    stem(name).len() == 1 && !stem(name).starts_with(|c| is_in(c, "CEFKSf"))
}

fn warn(text: &Text, tokens: &[Token], parts: &[Range<usize>], is_used: &[bool]) {
    let (mut formulas, has_uses) = (0, is_used.contains(&true));
    for (part, &is_used) in parts.iter().zip(is_used) {
        let (label, body) = (tokens[part.start], &tokens[part.start + 1..part.end]);
        let (name, sign) = (label.name(text), label.spelling);
        let is_clause = is_among(stem(name), CLAUSE_STEMS) && stem(name) != name;
        let is_atom = matches!(body, [only] if only.kind.is_atom()) && !is_used;
        if sign == Spelling::Plain {
            if has_any(&label.span.of(text).to_ascii_lowercase(), NEGATING_STEMS) {
                text.warn_about(label.span, NOT_NEGATED);
            }
            continue;
        }
        let may_be_iff = is_atom || !is_clause && is_variable_like(name);
        if sign == Spelling::Identical || sign == Spelling::Equals && may_be_iff {
            text.warn(AS_NAME);
        }
        formulas += usize::from(!is_used && !is_clause);
        if formulas > 1 {
            text.warn(SEVERAL);
        } else if is_clause && !is_used && has_uses {
            text.warn_about(label.span, UNUSED);
        }
    }
    // Among names, a late label is plain to see, unless it is glued to them as in `a; b:c`.
    let is_glued = |at: usize| tokens.get(at + 1).is_some_and(|next| next.gap == Gap::None);
    if let Some(&Range { start: at @ 1.., .. }) = parts.first()
        && tokens[at - 1].kind != Kind::Skipped
        && (is_glued(at) || tokens.iter().all(|token| token.kind != Kind::Name))
    {
        text.warn_about(tokens[at].span, LATE_LABEL);
    }
}

fn circular(text: &Text, name: &Token) -> Fault {
    let quoted = name.span.quote(text);
    Fault::new(name.span, &format!("{} {CIRCULAR}", quoted.trim_end_matches([' ', '=', ':'])))
}

/// The parts that no other uses, with each defined name replaced by its meaning in brackets.
fn expand(
    text: &Text,
    tokens: &[Token],
    parts: &[Range<usize>],
    meanings: &[Option<u32>],
    is_used: &[bool],
) -> Result<Vec<Token>> {
    let (mut out, mut bytes, mut is_reached) = (Vec::new(), 0, vec![false; parts.len()]);
    let mut definitions = parts.iter().zip(is_used).filter(|(_, used)| **used).peekable();
    // What is left of each part that is being copied, and the bracket that closes it.
    let mut open = vec![(0..tokens.len(), None)];
    while let Some((left, closer)) = open.last_mut() {
        let Some(at) = left.next() else {
            out.extend(*closer);
            open.pop();
            continue;
        };
        let token = tokens[at];
        bytes += token.name(text).len();
        if let Some((part, _)) = definitions.next_if(|(part, _)| part.start == at) {
            left.start = part.end;
        }
        let Some(index) = meanings[at] else {
            let line_end = Token { span: token.span, ..Token::NONE };
            out.push(if token.kind == Kind::Label { line_end } else { token });
            continue;
        };
        if open.len() > limits::NESTING {
            return Err(circular(text, &token));
        } else if out.len() > MOST_TOKENS || bytes > limits::TEXT_BYTES {
            return Err(Fault::too_large(token.span));
        }
        let is_barred = token.spelling == Spelling::Bar;
        out.extend(is_barred.then_some(Token { kind: Kind::Not, ..token }));
        let opener = Token { kind: Kind::Open(Bracket::Round), spelling: Spelling::Plain, ..token };
        out.push(if is_barred { Token { gap: Gap::None, ..opener } } else { opener });
        let closer = Token { kind: Kind::Close(Bracket::Round), gap: Gap::None, ..opener };
        let Range { start, end } = parts[index as usize];
        let padding = tokens[start..end].iter().rev().take_while(|it| it.is_separator()).count();
        open.push((start + 1..end - padding, Some(closer)));
        is_reached[index as usize] = true;
    }
    match (0..parts.len()).find(|&index| is_used[index] && !is_reached[index]) {
        Some(index) => Err(circular(text, &tokens[parts[index].start])),
        None => Ok(out),
    }
}
