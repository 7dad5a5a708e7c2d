//! Finds `φ =`, `C1:`, `let f =` and the like, and leaves one token in the place of each.

use super::{is_word, item_length, lines, skip as skip_tokens};
use crate::formula::read::Reason;
use crate::formula::read::scan::{Bracket, Gap, Kind, Spelling, Token, span_of};
use crate::formula::read::text::{Text, is_among};

/// The most tokens in a label such as `Consider the formula:` or `vector<vector<int>> f =`.
const LONGEST: usize = 20;
const DECLARATIONS: &str =
    "let const var val formula bool boolean auto static final def assign wire int";
const LINKS: &str = "where with and";

pub fn skip(text: &Text, tokens: &mut [Token]) {
    let (mut is_continued, mut has_label) = (false, false);
    for line in lines(tokens) {
        if has_label && is_among(span_of(line).of(text), "where with") {
            skip_tokens(text, line, Reason::Label);
        }
        let mut at = 0;
        while at < line.len() {
            let previous = line[..at].last().copied();
            let starts_item =
                previous.map_or(!is_continued, |it| it.is_separator() || it.kind == Kind::Skipped);
            let Some((length, name)) = label(text, &line[at..], starts_item, previous) else {
                at += item_length(&line[at..]);
                continue;
            };
            if has_label
                && previous.is_some_and(|link| {
                    link.kind != Kind::Skipped && is_among(link.span.of(text), LINKS)
                })
            {
                skip_tokens(text, &mut line[at - 1..at], Reason::Label);
                line[at].gap = Gap::Line;
            }
            let tokens = &mut line[at..at + length];
            let sign = tokens[length - 1];
            // A plain colon may only number its line, but `:=` defines.
            let spelling = if sign.kind == Kind::Colon && sign.span.of(text) != ":" {
                Spelling::Tight
            } else {
                sign.spelling
            };
            let value = name
                .filter(|&name| tokens[name].kind == Kind::Name)
                .map_or(u32::MAX, |name| tokens[name].value);
            let label =
                Token { kind: Kind::Label, spelling, value, span: span_of(tokens), ..tokens[0] };
            skip_tokens(text, tokens, Reason::Label);
            tokens[0] = label;
            (at, has_label) = (at + length, true);
        }
        let last = line[line.len() - 1];
        is_continued = last.is_connective() && last.spelling != Spelling::Word
            || last.kind == Kind::Not && last.span.of(text) != "!";
    }
}

/// The length of the label that begins `tokens`, and which of them is the formula's name.
fn label(
    text: &Text,
    tokens: &[Token],
    starts_item: bool,
    previous: Option<Token>,
) -> Option<(usize, Option<usize>)> {
    let is_equals =
        |at: usize| tokens.get(at).is_some_and(|sign| sign.spelling == Spelling::Equals);
    let is_colon = |at: usize| {
        tokens.get(at).is_some_and(|sign| sign.kind == Kind::Colon && sign.span.of(text) != "::")
    };
    let first = tokens[0];
    let after_word = previous.is_some_and(|it| {
        is_word(it.span.of(text)) && (it.kind == Kind::Name || is_among(it.span.of(text), LINKS))
            || it.spelling == Spelling::Dot && first.gap > Gap::None
    });
    if !starts_item && !after_word {
        return None;
    }
    let tokens = &tokens[..tokens.len().min(LONGEST)];
    let is_greek = tokens.get(1).is_some_and(|sign| sign.spelling == Spelling::Identical)
        && is_among(first.name(text), "φ ψ Φ Ψ");
    // A PDF may copy φ as any character, or as none.
    let is_name =
        first.kind == Kind::Name && first.spelling == Spelling::Plain || first.kind == Kind::Stray;
    let arguments = match tokens.get(1) {
        Some(open) if open.kind == Kind::Open(Bracket::Round) => {
            &tokens[1..1 + item_length(&tokens[1..])]
        }
        _ => &[],
    };
    let sign = 1 + arguments.len();
    if is_name
        && (is_equals(sign) || is_greek || is_colon(sign) && tokens.get(sign)?.span.of(text) != ":")
        && !arguments.iter().any(Token::is_connective)
    {
        return Some((sign + 1, Some(0)));
    } else if is_equals(0)
        && text[..first.span.start as usize].trim_start_matches([' ', '\n']).is_empty()
    {
        return Some((1, None));
    } else if !starts_item {
        return None;
    }
    if let Some(sign) = (2..tokens.len())
        .find(|&at| is_equals(at))
        .filter(|&sign| is_declaration(text, &tokens[..sign]))
    {
        let typed = tokens[..sign].windows(2).position(|pair| {
            pair[0].span.to(pair[1].span).of(text).ends_with(": ")
                || pair[1].kind == Kind::Colon && text[pair[1].span.end as usize..].starts_with(' ')
        });
        return Some((
            sign + 1,
            typed.or(tokens[..sign].iter().rposition(|token| token.kind == Kind::Name)),
        ));
    }
    let is_plain = |token: &&Token| {
        matches!(token.kind, Kind::Name | Kind::Number) && token.spelling == Spelling::Plain
            || token.kind == Kind::Stray
                && token.span.of(text).starts_with(|c: char| c.is_ascii_digit())
    };
    let words = tokens.iter().take_while(is_plain).count();
    (words > 0 && is_colon(words)).then_some((words + 1, (words == 1).then_some(0)))
}

/// `let f`, `int[][] f`, `std::vector<Clause> f` or `let f: Vec<Vec<i32>>`.
fn is_declaration(text: &Text, tokens: &[Token]) -> bool {
    let spelt = span_of(tokens).of(text);
    let has_type = spelt.contains("[]")
        || spelt.contains('<')
            && !spelt.contains("<-")
            && !spelt.contains("<=")
            && !spelt.contains("<>")
        || spelt.contains(": list[")
        || spelt.contains(": List[");
    let fits = |token: &Token| {
        token.kind == Kind::Name
            || has_type && token.span.of(text).starts_with(|c| "<>[]:,".contains(c))
    };
    is_word(tokens[0].name(text))
        && (has_type || is_among(tokens[0].name(text), DECLARATIONS))
        && tokens.iter().all(fits)
}
