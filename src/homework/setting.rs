//! What a lecturer sets, in each form that it can be given out in.

use serde::Deserialize;

use super::{Exercise, scorm};
use crate::draw::html;
use crate::formats::{Attribute, Setting, Setup, Snapshot, Source, block_text, exercise_link};
use crate::input::InputError;
use crate::reduction::Options;

/// An exercise as it is set.
#[derive(Clone, Debug, Deserialize)]
pub struct Homework {
    /// Its title.
    pub heading: String,
    /// What each student gets.
    pub task: Task,
    /// The variant of the board.
    pub options: Options,
    /// Whether students get hints, and are told of dead ends.
    pub hints: bool,
}

/// Where the formulas of an exercise come from.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Task {
    /// One for all.
    Formula(String),
    /// One for each student, by the text of a `draw` attribute.
    Draw(String),
}

impl Homework {
    /// `mode` is the flag `exercise` or `reveal`.
    fn parts(&self, mode: Attribute) -> (Snapshot, Vec<Setting>) {
        let (formula, draw) = match &self.task {
            Task::Formula(text) => (text.as_str(), ""),
            Task::Draw(draw) => ("", draw.as_str()),
        };
        let controls = if self.hints { "all" } else { "" };
        let values = [
            (Attribute::Heading, self.heading.trim()),
            (Attribute::Draw, draw),
            (Attribute::Controls, controls),
        ];
        let values = values.into_iter().filter(|(_, value)| !value.is_empty());
        let settings = [(mode, "")].into_iter().chain(values).map(|(name, it)| (name, it.into()));
        let source = Source::Formula(formula.into());
        (Setup { source, options: self.options, ..Setup::default() }.into(), settings.collect())
    }

    /// The file for marking, which is also the text of a fenced block. It fails if that could not
    /// be marked with.
    pub fn file(&self) -> Result<String, InputError> {
        let (snapshot, settings) = self.parts(Attribute::Exercise);
        let text = block_text(&snapshot, &settings);
        Exercise::read(&text, self.options).map(|_| text)
    }

    /// The fragment of its link.
    pub fn link(&self) -> Result<String, InputError> {
        Ok(exercise_link(&self.file()?))
    }

    /// The fragment of a link that hides the answer until Reveal is pressed.
    pub fn link_for_class(&self) -> String {
        let (snapshot, settings) = self.parts(Attribute::Reveal);
        exercise_link(&block_text(&snapshot, &settings))
    }

    /// Its element.
    pub fn tag(&self) -> String {
        let (snapshot, settings) = self.parts(Attribute::Exercise);
        html::tag_with(&snapshot, &settings)
    }

    /// A page that needs no other file. `script` is the text of `lasertank.embed.js`.
    pub fn page(&self, script: &str) -> String {
        let (snapshot, settings) = self.parts(Attribute::Exercise);
        html::page_with(&snapshot, &settings, Some(script), "")
    }

    /// A SCORM 1.2 package. `scripts` are the site's files that its page needs, with their names.
    pub fn scorm(&self, scripts: &[(&str, &[u8])]) -> Result<Vec<u8>, InputError> {
        let (snapshot, settings) = self.parts(Attribute::Exercise);
        let page = html::page_with(&snapshot, &settings, None, "");
        Ok(scorm::package(self.heading.trim(), &self.file()?, &page, scripts))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn homework(task: Task) -> Homework {
        let options = Options { free_tank: true, ..Options::default() };
        Homework { heading: "\"Week\" 7:\n\"<b>\"".into(), task, options, hints: false }
    }

    #[test]
    fn the_file_and_the_link_read_back_as_what_was_set() {
        let set = homework(Task::Formula("a b\n-a".into()));
        for text in [set.file().unwrap(), format!("https://example.org/#{}\n", set.link().unwrap())]
        {
            let read = Exercise::read(&text, Options::default()).unwrap();
            assert_eq!((read.heading(), read.options()), ("\"Week\" 7: \"<b>\"", set.options));
            assert_eq!(read.formula_of("s1"), "a b\n-a\n");
        }
    }

    #[test]
    fn a_drawn_exercise_carries_no_formula_and_a_bad_one_is_refused() {
        let draw = |clauses| {
            homework(Task::Draw(format!("version=1 seed=1 variables=5 clauses={clauses}")))
        };
        assert!(draw(9).tag().starts_with("<laser-tank free-tank exercise heading=\"&quot;Week"));
        assert!(draw(1).link().unwrap_err().message.contains("2 to 25 clauses"));
    }
}
