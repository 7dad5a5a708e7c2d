//! What the bar over an exercise, or over a question to the class, shows.

use super::ViewerState;
use crate::formats::Attribute;
use crate::input::without_direction_controls;
use crate::words;

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct TaskBar<'a> {
    pub heading: &'a str,
    pub help: String,
    /// The ID in the box, if there is a box, and whether the page has fixed it.
    pub student: Option<(&'a str, bool)>,
    /// Whether the formula waits for that ID.
    pub offers_start: bool,
    /// Whether the student can claim that the board cannot be won, and if so whether they do.
    pub claim: Option<bool>,
    pub offers_hand_in: bool,
    pub offers_reveal: bool,
}

/// What the button "Hand in" opens.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct HandInForm {
    pub words: String,
    /// The text, and a name for its file. There is none until the student has given an ID.
    pub work: Option<(String, String)>,
}

impl ViewerState {
    /// The bar, if the element has one.
    pub fn task_bar(&self) -> Option<TaskBar<'_>> {
        let attributes = &self.attributes;
        let is_exercise = attributes.has(Attribute::Exercise);
        let offers_reveal = attributes.has(Attribute::Reveal) && self.hides_answer();
        let needs_id = attributes.has(Attribute::Draw) && self.stage().is_none();
        let game =
            self.stage().map(|it| it.game()).filter(|it| is_exercise && it.puzzle().is_some());
        let is_fixed = attributes.filled(Attribute::Student).is_some();
        let title = if is_exercise { "Exercise" } else { "Can this board be won?" };
        (is_exercise || offers_reveal || needs_id).then(|| TaskBar {
            heading: attributes.filled(Attribute::Heading).unwrap_or(title),
            help: match game {
                Some(game) => words::work::task(game),
                None if needs_id => "Type your student ID, to get your own puzzle.".into(),
                None => String::new(),
            },
            student: (game.is_some() || needs_id).then_some((attributes.student(), is_fixed)),
            offers_start: needs_id,
            claim: game.filter(|it| !it.board().won()).map(|it| it.claim().is_some()),
            offers_hand_in: game.is_some(),
            offers_reveal,
        })
    }

    pub fn hand_in_form(&self) -> Option<HandInForm> {
        let (game, text) = (self.stage()?.game(), self.session.hand_in()?);
        Some(match self.attributes.student() {
            "" => HandInForm { words: "Type your student ID first.".into(), work: None },
            student => HandInForm {
                words: words::work::hand_in(game, student),
                work: Some((text, format!("hand-in-{}.txt", without_direction_controls(student)))),
            },
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::element::viewer::{Command, Output, with};
    use crate::formula::ClauseId;
    use crate::stage::StageCommand;

    #[test]
    fn the_bar_asks_for_an_id_and_then_follows_the_claim() {
        let mut state =
            with(&[("draw", "version=1 seed=3 variables=5 clauses=6"), ("exercise", "")]);
        assert!(state.task_bar().is_some_and(|bar| bar.offers_start && !bar.offers_hand_in));
        state.run(Command::SetStudent("s1".into()));
        state.run(StageCommand::Claim);
        state.run(StageCommand::Blame(ClauseId(1)));
        let bar = state.task_bar().unwrap();
        assert_eq!((bar.student, bar.claim), (Some(("s1", false)), Some(true)));
        assert!(bar.help.ends_with("So far: clause 2."));
    }

    #[test]
    fn a_question_has_a_bar_only_until_its_answer_is_revealed() {
        let mut state = with(&[("formula", "a"), ("reveal", "")]);
        assert!(state.task_bar().is_some_and(|bar| bar.offers_reveal && bar.student.is_none()));
        state.run(Command::Reveal);
        assert_eq!(state.task_bar(), None);
    }

    #[test]
    fn work_is_handed_in_only_with_an_id() {
        let mut state = with(&[("formula", "a"), ("exercise", "")]);
        for (student, words) in
            [("", "ID first."), ("s1", "s1, and 0 shots, with the goal not hit yet.")]
        {
            state.run(Command::SetStudent(student.into()));
            state.run(Command::HandIn);
            let is_told =
                matches!(state.take_outputs().pop(), Some(Output::Work { handed_in: true, .. }));
            let form = state.hand_in_form().unwrap();
            assert!(form.words.ends_with(words));
            assert_eq!([is_told, form.work.is_some()], [!student.is_empty(); 2]);
        }
    }
}
