//! Keeps a student's work on an exercise in the browser, apart for each exercise and each ID.

use super::changes::Effect;
use super::{Command, Output, ViewerState};
use crate::formats::{Attribute, HandIn, Snapshot, Source};
use crate::formula::canonical_id;
use crate::stage::StageCommand;
use crate::store::Record;

/// The ID that was last typed.
const STUDENT_KEY: &str = "student";

#[derive(Debug, Default)]
pub(super) struct KeptWork {
    /// The generation of the session that the record belongs to, and the record.
    record: Option<(u32, Record)>,
    /// The hand-in that the page last heard of.
    told: String,
    has_failed: bool,
}

impl ViewerState {
    /// Whether the last change to the work could be stored.
    pub fn is_saving(&self) -> bool {
        !self.kept.has_failed
    }

    /// Takes an ID, and remembers it for other exercises. One student's work does not pass to the
    /// next, though Undo brings it back for one who has only corrected a typing error.
    pub(super) fn set_student(&mut self, student: &str) {
        let (before, student) = (canonical_id(self.attributes.student()), student.trim());
        self.storage.write(STUDENT_KEY, Some(student));
        if !before.is_empty() && before != canonical_id(student) {
            self.with_stage(|stage| {
                stage.execute(StageCommand::Restart);
                if stage.game().claim().is_some() {
                    stage.execute(StageCommand::Claim);
                }
            });
        }
        self.set_attribute(Attribute::TypedStudent, Some(student.into()));
    }

    pub(super) fn hand_in(&mut self) {
        let text = self.session.hand_in().filter(|_| !self.attributes.student().is_empty());
        self.outputs.extend(text.map(|text| Output::Work { text, handed_in: true }));
    }

    /// A tab takes up what another has stored before its own user goes on, or sees it again.
    pub(super) fn catch_up_with_other_tabs(&mut self, command: &Command) {
        let is_seen_again = matches!(command, Command::SetStill(false) | Command::HandIn);
        if (is_seen_again || Effect::of(command).is_by_user()) && self.take_up_stored_work() {
            self.keep_work(Effect::Configures);
        }
    }

    /// Returns whether there was any that this tab had not seen.
    fn take_up_stored_work(&mut self) -> bool {
        let generation = self.session.generation();
        let record = self.kept.record.as_mut().filter(|(it, _)| *it == generation);
        let Some(text) = record.and_then(|(_, it)| it.take_unseen(&*self.storage)) else {
            return false;
        };
        // The first release with exercises stored a hand-in.
        if !self.session.resume(&text)
            && let (Ok(work), Some(stage)) = (Snapshot::from_link(&text), self.session.stage_mut())
            && let Err((_, problem)) = work.restore(stage)
        {
            self.session.complain(problem);
        }
        true
    }

    /// Takes up the stored work on a new board or for a new ID, and stores what the user changes.
    pub(super) fn keep_work(&mut self, effect: Effect) {
        if !self.attributes.has(Attribute::Exercise) {
            self.kept = KeptWork::default();
            return;
        } else if matches!(effect, Effect::None | Effect::Continues) {
            return;
        }
        let has_id = self.attributes.filled(Attribute::Student).is_some()
            || self.attributes.get(Attribute::TypedStudent).is_some();
        if let Some(student) = (!has_id).then(|| self.storage.read(STUDENT_KEY)).flatten() {
            self.set_attribute(Attribute::TypedStudent, Some(student));
        }
        let Some(work) = self.work() else { return };
        let key = format!("exercise.{}.{}", work.puzzle, canonical_id(&work.student));
        let generation = self.session.generation();
        let place = self.kept.record.as_ref().map(|(generation, it)| (*generation, it.key()));
        let is_new = place != Some((generation, &key));
        if is_new {
            self.kept.record = Some((generation, Record::new(key)));
        }
        let was_stored = is_new && self.take_up_stored_work();
        let is_blank = is_new && !was_stored && work.moves.is_empty() && work.conflict.is_none();
        let is_changed = is_new || effect != Effect::Configures;
        if is_changed && !was_stored && !is_blank {
            self.store_work();
        }
        let text = self.session.hand_in().unwrap_or_default();
        if std::mem::replace(&mut self.kept.told, text.clone()) != text && !is_blank {
            self.outputs.push(Output::Work { text, handed_in: false });
        }
    }

    fn work(&self) -> Option<HandIn> {
        HandIn::of(self.stage()?.game(), self.attributes.student())
    }

    /// The key says which board it is, so the record leaves the formula out.
    fn store_work(&mut self) {
        let mut work = self.session.capture();
        work.setup.source = Source::default();
        if let Some((_, record)) = &mut self.kept.record {
            self.kept.has_failed = !record.write(&*self.storage, &work.to_link());
        }
    }
}

#[cfg(test)]
mod tests {
    use strum::VariantNames;

    use super::*;
    use crate::element::viewer::{Button, in_browser, with};
    use crate::formula::{ClauseId, Var};
    use crate::game::Row;
    use crate::play::Outlook;
    use crate::reduction::Purpose;
    use crate::store::Memory;
    use crate::words::{caption, warning};

    fn fire_along(state: &mut ViewerState, row: Row) {
        for _ in 0..2 {
            state.run(StageCommand::Visit(row));
        }
    }

    /// Makes the first variable true, by a shot at its block along the other literal's row.
    fn set_first(state: &mut ViewerState) {
        let map = state.game().level().puzzle().unwrap().map();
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
                    0 => StageCommand::Seek(rng.usize(..9)).into(),
                    1 => StageCommand::Choose(Var(0), rng.bool()).into(),
                    2 => StageCommand::Visit(Row(rng.u32(..30))).into(),
                    _ if matches!(button, Button::Clear | Button::Restore) => continue,
                    _ => button.command().unwrap_or(Command::Tick(400.0)),
                };
                state.run(command);
                let (stage, game) = (state.stage().unwrap(), state.game());
                assert!(state.job().is_none() && game.conflict().is_empty());
                assert!(game.outlook() == Outlook::Unknown || game.board().won());
                assert!(game.timeline().steps().iter().all(|step| step.by_hand));
                let words = caption(stage) + &warning(stage).unwrap_or_default();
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
            let (stage, game) = (state.stage().unwrap(), state.game());
            let sign = game.reading().unwrap().clause(ClauseId(1)).sign();
            assert_eq!((warning(stage).is_some(), sign == "✗"), (is_told, is_told), "{controls}");
        }
    }

    #[test]
    fn hints_tell_the_method_and_leave_the_values_to_the_student() {
        let mut state = with(&[("formula", "a | b"), ("exercise", ""), ("controls", "all")]);
        let hint = |state: &mut ViewerState| {
            state.run(StageCommand::Hint);
            caption(state.stage().unwrap())
        };
        assert!(hint(&mut state).contains("needs a true literal"));
        assert!(hint(&mut state).contains("needs a true literal"));
        set_first(&mut state);
        assert!(hint(&mut state).contains("a is true, but no switch"));
    }

    #[test]
    fn work_resumes_only_on_its_own_board_and_for_its_own_student() {
        let mut state = with(&[("formula", "a & !a"), ("exercise", ""), ("student", "s1")]);
        set_first(&mut state);
        for command in [StageCommand::Claim, StageCommand::Blame(ClauseId(1))] {
            state.run(command);
        }
        let text = state.session().hand_in().unwrap();
        let mut again = with(&[("formula", "a & !a"), ("exercise", ""), ("student", "s1")]);
        again.run(Command::OpenLink(text.clone()));
        assert_eq!(again.session().hand_in().as_ref(), Some(&text));
        assert_eq!(again.stage().unwrap().focus().clause, Some(ClauseId(1)));
        for (formula, student, cause) in
            [("a & b", "S1", "another board"), ("a & !a", "s2", "another student")]
        {
            let mut other = with(&[("formula", formula), ("exercise", ""), ("student", student)]);
            other.run(Command::OpenLink(text.clone()));
            assert!(other.session().problem().unwrap().to_string().contains(cause));
        }
    }

    #[test]
    fn a_drawn_formula_waits_for_an_id_and_follows_it() {
        let draw = "version=1 seed=3 variables=5 clauses=6";
        let mut state = with(&[("draw", draw), ("exercise", ""), ("editable", "")]);
        assert!(state.stage().is_none() && state.session().problem().is_none());
        let texts = ["s1", "s2"].map(|id| {
            state.run(Command::SetStudent(id.into()));
            state.session().text().to_owned()
        });
        assert!(texts[0] != texts[1] && texts[0].starts_with("p cnf 5 6") && !state.is_editable());
    }

    fn tab(storage: &Memory) -> ViewerState {
        in_browser(storage, &[("formula", "a"), ("exercise", "")])
    }

    fn moves(state: &ViewerState) -> String {
        state.game().timeline().moves_made().to_string()
    }

    /// A browser in which the student s1 has made some moves.
    fn with_work() -> Memory {
        let storage = Memory::default();
        let mut state = tab(&storage);
        state.run(Command::SetStudent("s1".into()));
        state.run(Command::Move("D F".into()));
        storage
    }

    #[test]
    fn undo_takes_a_restart_back_after_a_reload() {
        let storage = with_work();
        tab(&storage).run(StageCommand::Restart);
        let mut reloaded = tab(&storage);
        assert_eq!(moves(&reloaded), "");
        reloaded.run(StageCommand::Undo);
        assert_eq!([moves(&reloaded), moves(&tab(&storage))], ["D F"; 2]);
    }

    #[test]
    fn an_idle_tab_writes_nothing_and_goes_on_from_the_other_tabs_work() {
        let storage = with_work();
        let mut idle = tab(&storage);
        tab(&storage).run(Command::Move("D F".into()));
        let stored = storage.contents();
        idle.run(Command::SetStill(true));
        assert_eq!(storage.contents(), stored);
        idle.run(Command::Move("U".into()));
        assert_eq!(moves(&tab(&storage)), "D F D F U");
    }

    #[test]
    fn each_id_has_its_own_work() {
        let mut state = tab(&with_work());
        for (student, expected) in [("s2", ""), (" S1", "D F")] {
            state.run(Command::SetStudent(student.into()));
            assert_eq!(moves(&state), expected);
        }
    }

    #[test]
    fn work_that_does_not_fit_leaves_the_stored_work_and_says_so() {
        let storage = with_work();
        let mut state = tab(&storage);
        storage.leave_room(Some(0));
        state.run(Command::Move("2D F U F 3D F".into()));
        assert_eq!((state.is_saving(), moves(&tab(&storage))), (false, "D F".into()));
        storage.leave_room(None);
        state.run(Command::Move("U".into()));
        assert_eq!((state.is_saving(), moves(&tab(&storage))), (true, moves(&state)));
    }
}
