//! Decides what each labelled part is: a declaration, which is skipped; a definition, which is put
//! wherever its name is used; or a part of the formula.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{skip, skip_and_warn, sweep};
use crate::formula::names::canonical;
use crate::formula::read::Reason;
use crate::formula::read::fault::{Fault, Result};
use crate::formula::read::scan::{Bracket, Gap, Kind, MOST_TOKENS, Spelling, Token};
use crate::formula::read::text::{Text, has_any, is_among};
use crate::input::limits;

const VARIABLE_LISTS: &str = "var atom symbol letter literal";
const VARIABLE_SETS: &str = "U V X";
const COUNTS: &str = "num count clauses";
const COUNT_LETTERS: &str = "n m k";
const CLAUSE_STEMS: &str = "c k d cl clause rule constraint premise";

pub fn resolve(text: &Text, tokens: &mut Vec<Token>) -> Result<()> {
    let parts = labelled_parts(text, tokens)?;
    if parts.is_empty() {
        return Ok(());
    }
    // Which part each name stands for, and whether it is used.
    let mut defined = FxHashMap::<Box<str>, u32>::default();
    let is_nested = tokens.iter().any(|token| token.depth > 1);
    for (part, index) in parts.iter().zip(0..) {
        let (is_alone, label) = (part.len() == tokens.len(), tokens[part.start]);
        if !is_alone && skip_declaration(text, &mut tokens[part.clone()], is_nested) {
            continue;
        }
        if !label.name(text).is_empty() {
            // A name that is given twice stands for neither.
            let known = defined.entry(canonical(label.name(text))).or_insert(index);
            *known = if *known == index { index } else { u32::MAX };
        }
    }
    let mut meanings = vec![None; tokens.len()];
    let mut is_used = vec![false; parts.len()];
    for (token, meaning) in
        tokens.iter().zip(&mut meanings).filter(|(token, _)| token.kind == Kind::Name)
    {
        let Some(&index) = defined.get(&canonical(token.name(text))) else { continue };
        let label = parts.get(index as usize).map(|part| tokens[part.start]);
        match label {
            Some(label)
                if label.spelling != Spelling::Plain
                    || !is_variable_like(label.name(text)) && label.name(text).len() > 1 =>
            {
                (*meaning, is_used[index as usize]) = (Some(index), true);
            }
            Some(_) => text.warn_about(
                token.span,
                "is both a label and a variable; if the label defines it, write = for the colon",
            ),
            None => return Err(circular(text, token)),
        }
    }
    warn(text, tokens, &parts, &is_used);
    *tokens = expand(text, tokens, &parts, &meanings, &is_used)?;
    sweep(tokens);
    Ok(())
}

/// Each label, with what follows it up to the next label or the next whole formula.
fn labelled_parts(text: &Text, tokens: &[Token]) -> Result<Vec<Range<usize>>> {
    let mut parts = Vec::<Range<usize>>::new();
    for (at, token) in tokens.iter().enumerate() {
        let previous = tokens[..at].last();
        let open = parts.last_mut().filter(|part| part.end == at);
        let is_apart =
            |it: &Token| token.gap == Gap::Line || it.is_separator() || it.kind == Kind::Label;
        let is_equation = (token.spelling, token.depth) == (Spelling::Equals, 0)
            && token.kind != Kind::Label
            && previous.is_none_or(|it| it.kind != Kind::Stray);
        // `a & b = c` may name something, and `f = g = h` is a calculation.
        let is_name = || {
            tokens.get(at + 1).is_some_and(|next| next.kind == Kind::Name)
                && tokens.get(at + 2).is_none_or(Token::starts_line)
        };
        if token.kind == Kind::Label
            && !previous.is_none_or(is_apart)
            && token.spelling != Spelling::Plain
            || is_equation
                && (token.gap == Gap::Line
                    || is_name()
                    || open
                        .as_ref()
                        .is_some_and(|part| tokens[part.start].spelling != Spelling::Plain))
        {
            let cause = "= may name a formula, or mean if and only if; keep a single name before it, or write ↔";
            return Err(Fault::new(token.span, cause));
        }
        let is_new = token.starts_line()
            && (token.kind.starts_operand()
                || tokens.get(at + 1).is_some_and(|next| next.gap == Gap::None)
                    && token.spelling == Spelling::Word)
            && token.as_letter_sign(text).is_none()
            && previous.is_some_and(|it| it.kind.ends_operand() || it.is_separator());
        match open {
            _ if token.kind == Kind::Label => parts.push(at..at + 1),
            Some(part) if !is_new => part.end += 1,
            _ => {}
        }
    }
    Ok(parts)
}

/// Skips `n = 3` or `U = {u1, u2}`, and tells whether the part was such a one.
fn skip_declaration(text: &Text, part: &mut [Token], is_nested: bool) -> bool {
    let (label, name) = (part[0].span.of(text).to_ascii_lowercase(), part[0].name(text));
    let is_flat = part.len() > 1
        && !part[1..]
            .iter()
            .any(|token| token.is_connective() || token.kind == Kind::Not || token.depth > 1);
    let is_number =
        is_flat && part[1].kind == Kind::Number && part[2..].iter().all(Token::is_separator);
    let is_set = is_flat && matches!(part[1].kind, Kind::Open(_)) && is_among(name, VARIABLE_SETS);
    let lists_variables = has_any(label.strip_prefix("var ").unwrap_or(&label), VARIABLE_LISTS);
    let is_count = is_number && (has_any(&label, COUNTS) || is_among(name, COUNT_LETTERS));
    if is_flat && lists_variables || is_count || is_set && is_nested {
        skip(text, part, Reason::Declaration);
    } else if is_set {
        let warning = "is skipped as the set of variables; if it is a clause, delete its name";
        skip_and_warn(text, part, Reason::Declaration, warning);
    }
    part[0].kind == Kind::Skipped
}

fn stem(name: &str) -> &str {
    name.trim_end_matches(|c: char| c == '_' || c.is_numeric())
}

fn is_variable_like(name: &str) -> bool {
    stem(name).len() == 1 && !"CEFKSf".contains(stem(name))
}

fn warn(text: &Text, tokens: &[Token], parts: &[Range<usize>], is_used: &[bool]) {
    let mut named = 0;
    for (part, &is_used) in parts.iter().zip(is_used) {
        let (label, body) = (tokens[part.start], &tokens[part.start + 1..part.end]);
        let is_clause = is_among(stem(label.name(text)), CLAUSE_STEMS)
            && stem(label.name(text)) != label.name(text);
        let is_equation = label.kind == Kind::Label
            && matches!(label.spelling, Spelling::Equals | Spelling::Identical);
        let is_atom = matches!(body, [only] if only.kind.is_atom()) && !is_used;
        named += usize::from(
            label.kind == Kind::Label
                && label.spelling != Spelling::Plain
                && !is_used
                && !is_clause,
        );
        if is_equation
            && (label.spelling == Spelling::Identical
                || !is_clause && is_variable_like(label.name(text))
                || is_atom)
        {
            text.warn(
                "the name before = or ≡ is read as the formula's; if it is a variable, write ↔",
            );
        }
        if named > 1 {
            text.warn("several formulas have names, and are joined by and; if the names are variables, write ↔");
        }
    }
    let is_numbers = tokens.iter().all(|token| token.kind != Kind::Name);
    if is_numbers && parts[0].start > 0 && tokens[parts[0].start].kind == Kind::Label {
        text.warn_about(
            tokens[parts[0].start].span,
            "is skipped as a label, though the first line has none",
        );
    }
}

fn circular(text: &Text, name: &Token) -> Fault {
    let cause = "may be the name of a formula, or a variable; define it once and without itself, or write ↔ for its =";
    Fault::new(
        name.span,
        &format!("{} {cause}", name.span.quote(text).trim_end_matches([' ', '=', ':'])),
    )
}

/// The parts that no other uses, with each defined name replaced by its meaning in brackets.
fn expand(
    text: &Text,
    tokens: &[Token],
    parts: &[Range<usize>],
    meanings: &[Option<u32>],
    is_used: &[bool],
) -> Result<Vec<Token>> {
    let (mut out, mut is_reached) = (Vec::new(), vec![false; parts.len()]);
    let mut definitions =
        parts.iter().zip(is_used).filter(|(_, used)| **used).map(|(part, _)| part).peekable();
    // What is left of each part that is being copied, and the name that it stands for.
    let mut open = vec![(0..tokens.len(), None::<Token>)];
    while let Some((left, name)) = open.last_mut() {
        let Some(at) = left.next() else {
            out.extend(name.map(|name| Token { kind: Kind::Close(Bracket::Round), ..name }));
            open.pop();
            continue;
        };
        let (token, is_top) = (tokens[at], name.is_none());
        if let Some(part) = definitions.next_if(|part| is_top && part.start == at) {
            left.start = part.end;
        }
        let Some(index) = meanings[at] else {
            let is_label = token.kind == Kind::Label;
            out.push(if is_label {
                Token { kind: Kind::Skipped, gap: Gap::Line, ..token }
            } else {
                token
            });
            continue;
        };
        if open.len() > limits::NESTING {
            return Err(circular(text, &token));
        } else if out.len() > MOST_TOKENS {
            return Err(Fault::too_large(token.span));
        }
        out.extend((token.spelling == Spelling::Bar).then_some(Token { kind: Kind::Not, ..token }));
        let bracket = Token { spelling: Spelling::Plain, gap: Gap::None, ..token };
        out.push(Token {
            kind: Kind::Open(Bracket::Round),
            gap: if token.spelling == Spelling::Bar { Gap::None } else { token.gap },
            ..bracket
        });
        let part = parts[index as usize].clone();
        let padding =
            tokens[part.clone()].iter().rev().take_while(|token| token.is_separator()).count();
        open.push((part.start + 1..part.end - padding, Some(bracket)));
        is_reached[index as usize] = true;
    }
    match (0..parts.len()).find(|&index| is_used[index] && !is_reached[index]) {
        Some(index) => Err(circular(text, &tokens[parts[index].start])),
        None => Ok(out),
    }
}
