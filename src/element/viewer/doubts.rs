//! What there is to say about how the text was read.

use super::ViewerState;
use crate::formats::{Input, Problem};
use crate::formula::Skipped;

impl ViewerState {
    /// The problem, if it is with the text in the box.
    pub fn problem_in_text(&self) -> Option<&Problem> {
        self.session.problem.as_ref().filter(|(input, _)| *input == Input::Text).map(|(_, it)| it)
    }

    /// Each doubt about how that text was read, if it could be.
    pub fn warnings(&self) -> impl Iterator<Item = &String> {
        let puzzle = self.stage().filter(|_| self.is_read()).and_then(|it| it.level().puzzle());
        self.session.file_warning.iter().chain(puzzle.map_or(&[][..], |it| &it.formula().warnings))
    }

    /// The parts of that text that were skipped, if it could be read.
    pub fn skipped(&self) -> &[Skipped] {
        if self.is_read() { &self.session.skipped } else { &[] }
    }

    fn is_read(&self) -> bool {
        self.stage().is_some() && self.session.setup().draft.is_none()
    }
}

#[cfg(test)]
mod tests {
    use crate::element::viewer::{Command, with};

    #[test]
    fn text_that_cannot_be_read_has_none_of_the_last_texts_doubts() {
        let mut state = with(&[("editable", ""), ("formula", "F = (a | b) ^ c")]);
        assert_eq!((state.warnings().count(), state.skipped().len()), (1, 1));
        state.run(Command::Type("(a | b) & (c".into()));
        assert_eq!((state.warnings().count(), state.skipped().len()), (0, 0));
        assert!(state.problem_in_text().is_some());
    }
}
