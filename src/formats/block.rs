//! Reads and writes the text of a fenced block, which an exercise's file and link have too.

use super::{Attribute, Setting, Snapshot};

/// What starts a line of options, as in Quarto. To a formula it is a comment.
const OPTION_MARK: &str = "#|";

/// A block of code: its options, and the formula or board under them.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Block<'a> {
    pub options: Vec<Setting>,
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
            match name.parse().ok().filter(|it: &Attribute| it.is_of_block()) {
                Some(option) => block.options.push((option, value.into())),
                None => block.fault = block.fault.or_else(|| Some(not_an_option(name))),
            }
            block.body = body;
        }
        block
    }
}

fn not_an_option(name: &str) -> String {
    let options = Attribute::all().filter(|it| it.is_of_block()).map(Attribute::name);
    format!("\"{name}\" is not an option: use {}", options.collect::<Vec<_>>().join(", "))
}

/// The text of a block that shows a snapshot, with `more` options.
pub(crate) fn block_text(snapshot: &Snapshot, more: &[Setting]) -> String {
    let write = |(option, value): &Setting| match (option.name(), value.replace(['\r', '\n'], " "))
    {
        (name, value) if value.is_empty() => format!("{OPTION_MARK} {name}\n"),
        (name, value) if value.starts_with('"') => format!("{OPTION_MARK} {name}: \"{value}\"\n"),
        (name, value) => format!("{OPTION_MARK} {name}: {value}\n"),
    };
    let options: String = snapshot.settings().iter().chain(more).map(write).collect();
    [&options, snapshot.setup.source.text()].concat().trim_end().to_owned() + "\n"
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
}
