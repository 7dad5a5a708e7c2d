//! Reads and writes the text of a fenced block, which an exercise's file and link have too.

use super::{Attribute, Setup};
use crate::game::Moves;
use crate::reduction::Layout;

/// What starts a line of options, as in Quarto. To a formula it is a comment.
const OPTION_MARK: &str = "#|";
const OPTIONS: &str = "layout, mirrors-only, free-tank, moves, step, drive, picks, activity, \
                       autoplay, editable, controls, theme, orientation, fold, height, reveal, \
                       exercise, heading, student, draw";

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
}
