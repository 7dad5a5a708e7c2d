//! The text inside an element, which a Markdown tool may have altered on its way to the page.

use super::{Attribute, Problem, Setup, Source};
use crate::formula::Formula;
use crate::game::{Board, Moves};
use crate::reduction::Layout;

/// What starts a line of options, as in Quarto. To a formula it is a comment.
const OPTION_MARK: &str = "#|";
const OPTIONS: &str = "layout, mirrors-only, free-tank, moves, step, drive, autoplay, editable, \
                       controls, theme, orientation, fold, height, reveal, exercise, \
                       heading, student, draw";
const ADVICE: &str = "Put it in a fenced lasertank block, or in the formula attribute.";
/// A tool that wraps a paragraph fills its lines at least this far.
const WRAPPED_LENGTH: usize = 50;

/// A block of code: its options, and the formula or board under them.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Block<'a> {
    pub options: Vec<(Attribute, String)>,
    /// What is wrong with the first line that names no option.
    pub fault: Option<String>,
    pub body: &'a str,
}

impl<'a> Block<'a> {
    pub fn parse(text: &'a str) -> Self {
        let mut block = Self { body: text, ..Self::default() };
        while let Some(rest) = block.body.trim_start().strip_prefix(OPTION_MARK) {
            let (line, body) = rest.split_once('\n').unwrap_or((rest, ""));
            let (name, value) = line.split_once(':').unwrap_or((line, ""));
            let (name, value) = (name.trim(), value.trim());
            let value =
                value.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(value);
            if OPTIONS.split(", ").any(|known| known == name) {
                block.options.push((name.into(), value.into()));
            } else {
                block.fault.get_or_insert(format!("\"{name}\" is not an option: use {OPTIONS}"));
            }
            block.body = body;
        }
        block
    }
}

/// The name and the value of an attribute or an option. A flag has an empty value.
pub(crate) type Setting = (&'static str, String);

/// What a state has besides its source, and then `more`.
pub(crate) fn settings(setup: &Setup, more: &[Setting]) -> Vec<Setting> {
    let moves = |text: &str| Some(text.parse::<Moves>().ok()?.to_string());
    let settings = [
        ("layout", (setup.options.layout == Layout::Paper).then(|| "paper".into())),
        ("mirrors-only", setup.options.mirrors_only.then(String::new)),
        ("free-tank", setup.options.free_tank.then(String::new)),
        ("moves", setup.moves.as_deref().and_then(moves)),
        ("step", (setup.step > 0).then(|| setup.step.to_string())),
        ("drive", moves(&setup.drive).filter(|it| !it.is_empty())),
    ];
    let own = settings.into_iter().filter_map(|(name, value)| Some((name, value?)));
    own.chain(more.iter().cloned()).collect()
}

/// The text of a block that shows this state.
pub(crate) fn block_text(setup: &Setup, more: &[Setting]) -> String {
    let write = |(name, value): &Setting| match value.replace(['\r', '\n'], " ") {
        value if value.is_empty() => format!("{OPTION_MARK} {name}\n"),
        value if value.starts_with('"') => format!("{OPTION_MARK} {name}: \"{value}\"\n"),
        value => format!("{OPTION_MARK} {name}: {value}\n"),
    };
    let options: String = settings(setup, more).iter().map(write).collect();
    [&options, setup.source.text()].concat().trim_end().to_owned() + "\n"
}

/// The source that an element's text gives. `markup` names the tag that the page found in it:
/// `pre` if the text is a block of code, which no tool alters.
pub(super) fn source(text: &str, markup: Option<&str>) -> Result<Source, Problem> {
    let refuse = |cause: &str| Err(Problem::whole("element's text", format!("{cause}. {ADVICE}")));
    let text = match markup {
        Some("pre") => Block::parse(text).body,
        Some(tag) => {
            return refuse(&format!("a tool has marked it up with <{tag}>, so it may be altered"));
        }
        None if may_have_lost_lines(text) => {
            return refuse("its lines seem to have been joined, as Markdown joins them");
        }
        None => text,
    };
    Ok(Source::sniff(text.trim_matches('\n').into()))
}

/// Whether some spaces were probably line ends, and the text would then mean something else.
fn may_have_lost_lines(text: &str) -> bool {
    // The line end beside each tag becomes one space.
    let is_padded = text.strip_prefix(' ').is_some_and(|it| !it.starts_with(char::is_whitespace))
        || text.strip_suffix(' ').is_some_and(|it| !it.ends_with(char::is_whitespace));
    let is_one_line = !text.contains('\n');
    let is_wrapped = || text.lines().any(|line| line.len() >= WRAPPED_LENGTH);
    if !(is_one_line || is_padded && is_wrapped()) {
        return false;
    }
    let read = text.parse::<Formula>().ok();
    if !is_padded && !read.as_ref().is_some_and(is_one_clause_with_repeats) {
        return false;
    }
    let broken = text.replace(' ', "\n");
    match (read, broken.parse::<Formula>()) {
        (Some(read), Ok(other)) => read.clauses != other.clauses,
        (None, Ok(_)) => true,
        (_, Err(_)) => text.parse::<Board>().is_err() && broken.parse::<Board>().is_ok(),
    }
}

/// Nobody writes that, but clauses that have run together look so.
fn is_one_clause_with_repeats(formula: &Formula) -> bool {
    formula.clauses.len() == 1 && formula.clauses.iter().any(|it| it.len() > formula.vars().len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn options_stand_above_the_text_and_a_wrong_one_is_named() {
        let block = Block::parse("\n#| layout: paper\n#|free-tank\n#| setp: 3\n#.#\n>.G\n");
        let options = [(Attribute::Layout, "paper".into()), (Attribute::FreeTank, String::new())];
        assert_eq!((&block.options[..], block.body), (&options[..], "#.#\n>.G\n"));
        assert!(block.fault.unwrap().starts_with("\"setp\" is not an option"));
    }

    #[test]
    fn every_option_is_an_attribute() {
        assert!(!OPTIONS.split(", ").any(|name| matches!(name.into(), Attribute::Other(_))));
    }

    #[test]
    fn lines_that_were_joined_are_refused_where_that_changes_the_formula() {
        let wrapped = format!(" {}\n-a -b ", "a b -a b a -b ".repeat(5).trim());
        for text in [
            " a b a -b -a b -a -b ",
            "a b a -b -a b -a -b",
            " a -b ",
            " 1 2 -1 -2 ",
            " a | b !a | c ",
            " a | b # the first !a ",
            " >.. ..G ",
            &wrapped,
        ] {
            let problem = source(text, None).expect_err(text);
            assert!(problem.to_string().contains("joined"), "{text}");
            assert!(source(text, Some("pre")).is_ok());
        }
    }

    #[test]
    fn text_that_means_the_same_on_any_lines_is_read() {
        for text in [
            " (A | B) & !A ",
            " (a or b) and not c ",
            " (a | b) (!a | b) ",
            " p cnf 2 2 1 2 0 -1 0 ",
            "a b -c",
            "a | !a",
            " a b\n -a b ",
            "\n  a b\n  -a b\n  ",
            " >.G ",
            " (a | ",
        ] {
            assert!(source(text, None).is_ok(), "{text}");
        }
    }

    #[test]
    fn markup_is_named() {
        let problem = source("(A|B)", Some("sub")).unwrap_err().to_string();
        assert!(problem.starts_with("Cannot read the element's text") && problem.contains("<sub>"));
    }
}
