//! Skips the words before and after a formula, and lines of words round it, always with a warning.
//!
//! A line has prose only where a word stands beside something with no connective between. Its
//! formula is then the stretch from its first sign to its last, and all that is bound to that.

use std::ops::Range;

use self::Part::*;
use super::{is_word, item_length, lines, skip_and_warn};
use crate::formula::read::Reason;
use crate::formula::read::scan::{Gap, Kind, Spelling, Token, span_of};
use crate::formula::read::text::{Text, is_among};

/// Words that are hardly ever variables.
const SENTENCE: &str = "is are be the this that these its of we you have does which what \
    whether following given consider let suppose show prove determine decide find check convert \
    simplify solve formula formulas expression clauses variables satisfiable unsatisfiable \
    tautology assignment where here points pts marks hint ist sei formel erfüllbar soit formule";
/// The same, even alone on a line.
const HEADINGS: &str = "exercise problem question example solution answer homework part formula \
    clauses aufgabe beispiel exercice ejercicio";
/// Words that may be connectives, and so are never skipped on their own.
const LOGICAL: &str = "if then else unless only either neither but forall exists assert und oder \
    nicht et ou non no lor land lnot vee wedge neg";

const AS_PROSE: &str =
    "is skipped, like any other words round the formula; check that none belongs to it";

/// What a token or a whole bracket is to a sentence.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// A word that is no variable.
    Prose,
    Word,
    Atom,
    /// A bracket that holds connectives or clauses.
    Group,
    Sign,
    /// A comma, or a connective that is a word too.
    Link,
    Prefix,
    Postfix,
    Label,
    Other,
}

/// What the whole text has.
struct Survey {
    /// Connectives that are not words, so that `and` is more likely English.
    signs: bool,
    sums: bool,
    /// Something that is surely a formula or a clause.
    formula: bool,
}

pub fn skip(text: &Text, tokens: &mut [Token]) {
    let words = tokens.iter().filter(|token| is_word(token.name(text))).count();
    if words == 0 {
        return;
    }
    let survey = Survey {
        signs: tokens.iter().any(Token::is_sign),
        sums: tokens.iter().any(|token| token.spelling == Spelling::Plus),
        formula: tokens.iter().any(|token| match token.kind {
            Kind::Number => token.value > 0,
            Kind::Comma => token.depth > 0,
            _ => token.is_connective() || token.depth > 1,
        }),
    };
    skip_titles(text, tokens, words == 1);
    let total = tokens.len();
    for line in lines(tokens) {
        for stretch in stretches(text, line, &survey) {
            if !stretch.is_empty() && stretch.len() < total {
                skip_and_warn(text, &mut line[stretch], Reason::Prose, AS_PROSE);
            }
        }
    }
}

/// A word that is alone on the first or the last line, and comes nowhere else, may be no clause.
fn skip_titles(text: &Text, tokens: &mut [Token], is_only_word: bool) {
    if tokens.len() < 4 {
        return;
    }
    let is_labelled = |at: usize| at > 0 && tokens[at - 1].kind == Kind::Label;
    let edges = [usize::from(is_labelled(1)), tokens.len() - 1].map(|at| (at, is_labelled(at)));
    for (at, is_labelled) in edges {
        let (word, name) = (tokens[at], tokens[at].name(text));
        let is_alone = tokens[at - usize::from(is_labelled)].starts_line()
            && tokens.get(at + 1).is_none_or(|next| next.starts_line() && !next.is_connective())
            && tokens[..at].last().is_none_or(|it| !it.is_connective() && it.kind != Kind::Not);
        let is_unique = || tokens.iter().filter(|it| it.name(text) == name).count() == 1;
        if word.kind != Kind::Name || !is_word(name) || !is_alone || !is_unique() {
            continue;
        }
        if is_known(text, &word)
            && (is_only_word || name.starts_with(|c: char| c.is_ascii_uppercase()))
        {
            skip_and_warn(text, &mut tokens[at..=at], Reason::Prose, AS_PROSE);
        } else if is_only_word || is_labelled {
            text.warn_about(
                word.span,
                "is read as a clause; if it is a title or a remark, delete it",
            );
        }
    }
}

fn is_known(text: &Text, token: &Token) -> bool {
    let name = token.name(text);
    token.kind == Kind::Name
        && is_word(name)
        && (is_among(name, SENTENCE) || is_among(name, HEADINGS))
}

/// The tokens before and after the formula of `line` that are prose.
fn stretches(text: &Text, line: &[Token], survey: &Survey) -> [Range<usize>; 2] {
    let is_loose = |pair: &[Token]| match pair[1].kind {
        Kind::Stray | Kind::Colon => is_known(text, &pair[0]),
        _ if pair[1].spelling == Spelling::Dot => is_known(text, &pair[0]),
        kind => {
            pair[0].kind.ends_operand()
                && (kind.starts_operand() || kind == Kind::Label)
                && pair.iter().any(|it| it.kind == Kind::Name && is_word(it.name(text)))
        }
    };
    if !line.windows(2).any(is_loose) {
        return [0..0, 0..0];
    }
    let (starts, parts) = parts(text, line, survey);
    let is_strong = |at: &usize| match parts[*at] {
        Link => !survey.signs && line[starts[*at]].kind != Kind::Comma,
        part => part == Sign || part == Group,
    };
    let is_bound = |right: &usize| match (parts[right - 1], parts[*right]) {
        (Prose | Other, _) | (_, Prose | Other | Label) => false,
        (Word, Word | Atom | Group | Prefix) | (Atom | Group | Postfix, Word) => {
            line[starts[*right]].gap == Gap::None
        }
        (Atom | Group | Postfix, Atom | Group | Prefix) => {
            line[starts[*right]].gap == Gap::None
                || survey.sums
                || parts[right - 1] == Group && parts[*right] == Group
        }
        _ => true,
    };
    let core = (0..parts.len()).find(is_strong).zip((0..parts.len()).rfind(is_strong)).map(
        |(first, last)| {
            let start = (1..=first).rev().find(|at| !is_bound(at)).unwrap_or(0);
            start..(last + 1..parts.len()).find(|at| !is_bound(at)).unwrap_or(parts.len())
        },
    );
    let checked = |items: Range<usize>, neighbour: Option<Part>| {
        let tokens = starts[items.start]..starts[items.end];
        let words = &line[tokens.clone()];
        let known = words.iter().filter(|token| is_known(text, token)).count();
        let is_prose = known > 0
            && (survey.formula || neighbour.is_some() || known > 1 && words.len() > 2)
            || survey.formula && neighbour != Some(Word) && are_foreign_words(text, words, survey);
        if is_prose { tokens } else { 0..0 }
    };
    let is_of_clause = |pair: &[Token]| match (pair[0].kind, pair[1].kind) {
        (Kind::Not, Kind::Number) | (Kind::Number, Kind::Comma) => pair[1].gap == Gap::None,
        (Kind::Not, _) => pair[0].spelling != Spelling::Word && pair[0].gap > Gap::None,
        _ => pair[1].is(text, "0"),
    };
    match core
        .filter(|core| parts[core.clone()].iter().any(|part| matches!(part, Word | Atom | Group)))
    {
        Some(core) => [
            checked(0..core.start, Some(parts[core.start])),
            checked(core.end..parts.len(), Some(parts[core.end - 1])),
        ],
        // Words with a negation among them, or a 0 after them, are a clause.
        None if !survey.signs && line.windows(2).any(is_of_clause) => [0..0, 0..0],
        None => [checked(0..parts.len(), None), 0..0],
    }
}

/// Whether these are a sentence though no word is known, and not part of a formula with a slip in
/// it.
fn are_foreign_words(text: &Text, tokens: &[Token], survey: &Survey) -> bool {
    let names =
        || tokens.iter().filter(|token| token.kind == Kind::Name).map(|token| token.name(text));
    let words = names().filter(|name| is_word(name) && !is_among(name, LOGICAL)).count();
    words >= 3
        || words > 0
            && words == names().count()
            && !survey.sums
            && !span_of(tokens).of(text).contains('\\')
}

/// What `item` is, after the parts `before`. It is glued if no space follows it.
fn part(text: &Text, item: &[Token], is_glued: bool, before: &[Part], survey: &Survey) -> Part {
    let (first, has) = (item[0], |wanted: &dyn Fn(&Token) -> bool| item.iter().any(wanted));
    let is_link = |token: &Token| token.is_connective() || token.as_letter_sign(text).is_some();
    let is_list = |token: &Token| token.kind == Kind::Comma || token.depth > 1;
    match (first.kind, first.spelling, before) {
        (Kind::Open(_), ..) if has(&Token::is_sign) => Group,
        // Lisp has its connective first.
        (Kind::Open(_), ..)
            if !survey.signs && item.get(1).is_some_and(|head| head.spelling == Spelling::Word) =>
        {
            Group
        }
        _ if has(&|token| is_known(text, token)) => Prose,
        (Kind::Open(_), ..) if has(&is_link) || !survey.signs && has(&is_list) => Group,
        (Kind::Name, _, [.., Atom | Group | Word]) if is_link(&first) => Link,
        (Kind::Name, ..) if is_word(first.name(text)) => Word,
        (Kind::Op(_), Spelling::Word, _) if is_glued => Prefix,
        (Kind::Op(_), Spelling::Word | Spelling::Equals, _) | (Kind::Comma, ..) => Link,
        (Kind::Op(_), Spelling::Dot, _) if !is_glued || !survey.sums => Other,
        (Kind::Op(_), ..) => Sign,
        // A hyphen or an exclamation mark, a dash, and `whether or not`.
        (Kind::Not, _, [.., Prose | Word]) if first.gap == Gap::None => Other,
        (Kind::Not, Spelling::Minus, _) if !is_glued => Other,
        (Kind::Not, Spelling::Word, [.., Prose, Link])
            if text[..first.span.start as usize].ends_with(" or ") =>
        {
            Prose
        }
        (Kind::Not | Kind::Call(_), ..) => Prefix,
        (Kind::Prime, ..) => Postfix,
        (Kind::Label, ..) => Label,
        (kind, ..) if kind.starts_operand() => Atom,
        _ => Other,
    }
}

/// The token at which each part of `line` starts, with its end after them; and the parts.
fn parts(text: &Text, line: &[Token], survey: &Survey) -> (Vec<usize>, Vec<Part>) {
    let (mut starts, mut parts, mut at) = (vec![0], Vec::new(), 0);
    while at < line.len() {
        let (item, after) = line[at..].split_at(item_length(&line[at..]));
        let is_glued = after.first().is_some_and(|next| next.gap == Gap::None);
        parts.push(part(text, item, is_glued, &parts, survey));
        at += item.len();
        starts.push(at);
    }
    // A word beside another is prose, unless a sign holds it; and a link needs an operand on each
    // side.
    let around = |parts: &[Part], at: usize| {
        [at.wrapping_sub(1), at + 1].map(|at| parts.get(at).copied().unwrap_or(Other))
    };
    let is_held = |side: &Part| matches!(side, Sign | Prefix) || *side == Link && !survey.signs;
    for at in 0..parts.len() {
        let sides = around(&parts, at);
        if parts[at] == Prose && starts[at + 1] - starts[at] > 1 && sides.contains(&Sign) {
            parts[at] = Group;
        } else if parts[at] == Word
            && !survey.sums
            && sides.iter().any(|side| matches!(side, Word | Prose))
            && !sides.iter().any(is_held)
        {
            parts[at] = Prose;
        }
    }
    for at in 0..parts.len() {
        if parts[at] == Link
            && around(&parts, at).iter().any(|side| matches!(side, Prose | Other | Link | Label))
        {
            parts[at] = Other;
        }
    }
    (starts, parts)
}
