//! Play in which the answer is hidden. The solver is never asked, so nothing can give it away.

use serde::{Deserialize, Serialize};

use super::hand_in::{HandIn, fingerprint};
use super::playback::Mode;
use super::words::{Remark, dead_end};
use super::{Activity, Player, PlayerCommand, counted};
use crate::formula::ClauseId;

/// What a player keeps to itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Hidden {
    #[default]
    Nothing,
    /// The verdict and the solution. Advice says only what the position shows.
    Answer,
    AnswerAndAdvice,
}

impl Player {
    pub(crate) fn hides_answer(&self) -> bool {
        self.hidden != Hidden::Nothing
    }

    /// Whether a command would show what is hidden.
    pub(super) fn refuses(&self, command: PlayerCommand) -> bool {
        use PlayerCommand::{CarryOut, Case, Choose, Hint, Solve};
        match command {
            Solve | Choose(..) | CarryOut | Case(_) => self.hides_answer(),
            Hint => self.hidden == Hidden::AnswerAndAdvice,
            _ => false,
        }
    }

    /// Nothing waits for a solution: a hint tells the method, and anything else is dropped.
    pub(super) fn update_without_solver(&mut self) {
        if let Mode::Waiting(pending) = self.playback.mode {
            self.remark = (pending.is_hint() && !self.board().won()).then_some(Remark::Method);
            self.playback.mode = Mode::Paused;
            if pending.is_hint() {
                self.open_next_clause();
            }
        }
        self.update_folds();
    }

    /// Why the shots so far have lost a clause, if they have.
    pub(super) fn visible_dead_end(&self) -> Option<String> {
        let has_advice = self.hidden == Hidden::Answer && self.timeline().cursor() > 0;
        let (puzzle, reading) = self.level.puzzle().zip(self.reading()).filter(|_| has_advice)?;
        let clause = reading.remainder().err().filter(|_| !self.board().won())?;
        Some(dead_end::failed_clause(puzzle, reading, clause))
    }

    /// Opens the clause to work on, since the whole board may be too small to have its labels.
    pub(super) fn open_next_clause(&mut self) {
        (self.focus.clause, self.focus.by_hand) = (self.next_clause(), true);
        self.update_folds();
        self.camera.want_folds(false);
    }

    /// Shows the answer, from the start. `exercise` is whether the solution waits to be asked for.
    pub(super) fn reveal(&mut self, exercise: bool) {
        (self.hidden, self.claim, self.exercise) = (Hidden::Nothing, None, exercise);
        self.activity = Activity::Watch;
        self.execute(PlayerCommand::Restart);
    }

    /// The clauses picked as a conflict, in order, if the claim is that the board cannot be won.
    pub(crate) fn claim(&self) -> Option<&[ClauseId]> {
        self.claim.as_deref()
    }

    pub(super) fn toggle_claim(&mut self) {
        self.claim = (self.claim.is_none() && self.hides_answer()).then(Vec::new);
    }

    /// Adds a clause to the claim, or takes it out.
    pub(super) fn blame(&mut self, clause: ClauseId) {
        let count = self.level.puzzle().map_or(0, |puzzle| puzzle.map().clauses().len());
        let Some(claim) = self.claim.as_mut().filter(|_| clause.index() < count) else { return };
        match claim.binary_search(&clause) {
            Ok(place) => drop(claim.remove(place)),
            Err(place) => claim.insert(place, clause),
        }
    }

    /// The work so far, if the board is a formula's.
    pub(crate) fn hand_in(&self, student: &str) -> Option<HandIn> {
        Some(HandIn {
            student: student.into(),
            puzzle: fingerprint(self.level.puzzle()?),
            moves: self.timeline().moves_made().to_string(),
            conflict: self.claim.clone(),
        })
    }

    /// Goes on from earlier work.
    pub(super) fn resume(&mut self, work: &HandIn) -> Result<(), &'static str> {
        if self.level.puzzle().is_none_or(|puzzle| fingerprint(puzzle) != work.puzzle) {
            return Err("it is work on another board");
        }
        self.restart();
        let made = work.moves.parse().ok().and_then(|moves| self.make(&moves).ok());
        self.finish_motion();
        self.open_next_clause();
        self.claim = work.conflict.as_ref().map(|_| Vec::new());
        work.conflict.iter().flatten().for_each(|&clause| self.blame(clause));
        made.ok_or("one of its moves cannot be made")
    }

    /// The clauses of the claim, if it has any.
    pub(crate) fn claim_in_words(&self) -> Option<String> {
        Some(dead_end::clauses(self.level.puzzle()?, self.claim().filter(|it| !it.is_empty())?))
    }

    /// What a hand-in would hold, as the end of a sentence.
    pub(crate) fn work_in_words(&self) -> String {
        let shots = counted(self.timeline().moves_made().shots() as usize, "shot");
        match self.claim_in_words() {
            _ if self.board().won() => format!("your win, in {shots}"),
            Some(clauses) => format!("your claim that {clauses} cannot be met"),
            None if self.claim.is_some() => "a claim with no clause picked".into(),
            None => format!("{shots}, with the goal not hit yet"),
        }
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantNames;

    use crate::formula::{ClauseId, Var};
    use crate::game::Row;
    use crate::player::{Button, Command, Outlook, PlayerCommand, ViewerState, with};
    use crate::reduction::Purpose;

    fn fire_along(state: &mut ViewerState, row: Row) {
        for _ in 0..2 {
            state.execute(PlayerCommand::Visit(row).into()).unwrap();
        }
    }

    /// Makes the first variable true, by a shot at its block along the other literal's row.
    fn set_first(state: &mut ViewerState) {
        let map = state.player().unwrap().level().puzzle().unwrap().map();
        fire_along(state, map.row(Purpose::Input(Var(0).lit(false))));
    }

    #[test]
    fn no_command_asks_the_solver_or_makes_a_shot_for_the_student() {
        let mut rng = fastrand::Rng::with_seed(15);
        for (formula, controls) in [("a & !a", "all"), ("(a | b) & !a", "all"), ("a", "steps")] {
            let attributes = [("formula", formula), ("controls", controls), ("step", "last")];
            let mut state =
                with(&[&attributes[..], &[("exercise", ""), ("autoplay", "")]].concat());
            for _ in 0..1500 {
                let button: Button = rng.choice(Button::VARIANTS).unwrap().parse().unwrap();
                let command = match rng.u8(..8) {
                    0 => PlayerCommand::Seek(rng.usize(..9)).into(),
                    1 => PlayerCommand::Choose(Var(0), rng.bool()).into(),
                    2 => PlayerCommand::Visit(Row(rng.u32(..30))).into(),
                    _ if matches!(button, Button::Clear | Button::Restore) => continue,
                    _ => button.command().unwrap_or(Command::Tick(400.0)),
                };
                state.execute(command).unwrap();
                let player = state.player().unwrap();
                assert!(state.job().is_none() && player.conflict().is_empty());
                assert!(player.outlook() == Outlook::Unknown || player.board().won());
                assert!(player.timeline().steps().iter().all(|step| step.by_hand));
                let words = player.caption() + &player.warning().unwrap_or_default();
                assert!(!words.contains("atisfiable") && !words.contains("solution"), "{words}");
            }
        }
    }

    #[test]
    fn a_dead_end_is_told_only_where_controls_name_hints() {
        for (controls, is_told) in [("", false), ("play clauses", false), ("play hints", true)] {
            let mut state =
                with(&[("formula", "b & !a"), ("exercise", ""), ("controls", controls)]);
            set_first(&mut state);
            let player = state.player().unwrap();
            let sign = player.reading().unwrap().clause(ClauseId(1)).sign();
            assert_eq!((player.warning().is_some(), sign == "✗"), (is_told, is_told), "{controls}");
        }
    }

    #[test]
    fn hints_tell_the_method_and_leave_the_values_to_the_student() {
        let mut state = with(&[("formula", "a | b"), ("exercise", ""), ("controls", "all")]);
        let hint = |state: &mut ViewerState| {
            state.execute(PlayerCommand::Hint.into()).unwrap();
            state.player().unwrap().caption()
        };
        assert!(hint(&mut state).contains("needs a true literal"));
        assert!(hint(&mut state).contains("needs a true literal"));
        set_first(&mut state);
        assert!(hint(&mut state).contains("a is true, but no switch"));
    }

    #[test]
    fn reveal_needs_its_attribute_and_lasts_for_one_formula() {
        let mut exercise = with(&[("formula", "a"), ("exercise", "")]);
        exercise.execute(Command::Reveal).unwrap();
        assert!(exercise.job().is_none());
        let mut state = with(&[("formula", "a"), ("reveal", "")]);
        assert!(state.job().is_none() && !state.controls().steps());
        state.execute(Command::Reveal).unwrap();
        assert!(state.job().is_some() && state.controls().steps());
        state.execute(Command::Type("b".into())).unwrap();
        assert!(state.job().is_none());
    }

    #[test]
    fn work_resumes_only_on_its_own_board_and_for_its_own_student() {
        let mut state = with(&[("formula", "a & !a"), ("exercise", ""), ("student", "s1")]);
        set_first(&mut state);
        for command in [PlayerCommand::Claim, PlayerCommand::Blame(ClauseId(1))] {
            state.execute(command.into()).unwrap();
        }
        let text = state.session().hand_in().unwrap();
        let mut again = with(&[("formula", "a & !a"), ("exercise", ""), ("student", "s1")]);
        again.execute(Command::OpenLink(text.clone())).unwrap();
        assert_eq!(again.session().hand_in().as_ref(), Some(&text));
        assert_eq!(again.player().unwrap().focus.clause, Some(ClauseId(1)));
        for (formula, student, cause) in
            [("a & b", "S1", "another board"), ("a & !a", "s2", "another student")]
        {
            let mut other = with(&[("formula", formula), ("exercise", ""), ("student", student)]);
            other.execute(Command::OpenLink(text.clone())).unwrap();
            assert!(other.session().problem().unwrap().to_string().contains(cause));
        }
    }

    #[test]
    fn a_drawn_formula_waits_for_an_id_and_follows_it() {
        let draw = "version=1 seed=3 variables=5 clauses=6";
        let mut state = with(&[("draw", draw), ("exercise", ""), ("editable", "")]);
        assert!(state.player().is_none() && state.session().problem().is_none());
        let texts = ["s1", "s2"].map(|id| {
            let typed = vec![("typed-student".into(), Some(id.into()))];
            state.execute(Command::SetAttributes(typed)).unwrap();
            state.session().text().to_owned()
        });
        assert!(texts[0] != texts[1] && texts[0].starts_with("p cnf 5 6") && !state.is_editable());
    }
}
