//! All the state behind one element. Commands go in, and outputs for the page come out.

use super::exercise::Hidden;
use super::{
    Answer, Attribute, Attributes, Command, Controls, Event, Player, PlayerCommand, Problem,
    Question, Saved, Session, Setting, Setup, Ticket, exercise_in_link,
};
use crate::formula::examples;
use crate::input::InputError;

/// Something that the page must act on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Output {
    /// The orientation, folding, theme or height that is asked for may have changed.
    Reframed,
    /// Another board is up.
    Loaded,
    /// The text has come from somewhere other than the text box.
    TextReplaced,
    Played(Event),
    Failed(Problem),
}

/// Tells the question of one player from that of the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct JobId(u32, Ticket);

#[derive(Debug)]
pub(crate) struct ViewerState {
    session: Session,
    attributes: Attributes,
    /// What the user last typed, which an example or a file may have replaced since.
    typed: Option<String>,
    still: bool,
    outputs: Vec<Output>,
}

impl Default for ViewerState {
    fn default() -> Self {
        let (session, attributes, typed, outputs) = Default::default();
        Self { session, attributes, typed, still: true, outputs }
    }
}

impl ViewerState {
    pub fn session(&self) -> &Session {
        &self.session
    }

    pub fn attributes(&self) -> &Attributes {
        &self.attributes
    }

    pub fn is_editable(&self) -> bool {
        self.attributes.has(&Attribute::Editable) && !self.attributes.has(&Attribute::Exercise)
    }

    /// The controls that are on offer now.
    pub fn controls(&self) -> Controls {
        let (controls, is_exercise) =
            (self.attributes.controls(), self.attributes.has(&Attribute::Exercise));
        match self.player().map_or(Hidden::Nothing, |player| player.hidden) {
            Hidden::Nothing => controls,
            hidden => controls.without_answer(hidden == Hidden::Answer, is_exercise),
        }
    }

    pub fn player(&self) -> Option<&Player> {
        self.session.player()
    }

    pub fn player_mut(&mut self) -> Option<&mut Player> {
        self.session.player_mut()
    }

    /// Whether [`Command::RestoreText`] would change the text.
    pub fn can_restore_text(&self) -> bool {
        self.typed.as_ref().is_some_and(|typed| typed != self.session.text())
    }

    /// The question that a worker should be answering.
    pub fn job(&self) -> Option<(JobId, &Question)> {
        let (ticket, question) = self.player()?.question()?;
        Some((JobId(self.session.generation(), ticket), question))
    }

    /// All that another element needs to show the same.
    pub fn on_show(&self) -> (Setup, Vec<Setting>) {
        let (mut setup, mut settings) = (self.session.snapshot(), self.attributes.of_view());
        if let Some(player) = self.player().filter(|it| !it.hides_answer()) {
            let picks = player.picks_text();
            // The picks make the steps.
            setup.moves.take_if(|_| picks.is_some());
            let activity = player.level().puzzle().and(player.activity().text());
            settings.retain(|(name, _)| *name != "reveal");
            settings.extend(picks.map(|it| ("picks", it)));
            settings.extend(activity.map(|it| ("activity", it)));
        }
        (setup, settings)
    }

    pub fn take_outputs(&mut self) -> Vec<Output> {
        std::mem::take(&mut self.outputs)
    }

    /// Only an illegal move is an error. Other bad input becomes the session's problem.
    pub fn execute(&mut self, command: Command) -> Result<(), InputError> {
        self.change(|state| state.dispatch(command))
    }

    /// Makes a change, and notes the outputs that follow from it.
    fn change<T>(&mut self, change: impl FnOnce(&mut Self) -> T) -> T {
        let (generation, problem) = (self.session.generation(), self.session.problem().cloned());
        let result = change(self);
        if self.session.generation() != generation {
            self.outputs.push(Output::Loaded);
            if self.attributes.has(&Attribute::Exercise) {
                self.with_player(Player::open_next_clause);
            }
        }
        if let Some(player) = self.session.player_mut() {
            player.instant = self.still;
            if self.still {
                player.finish_motion();
                player.camera.finish_refold();
            }
            let mut events = player.take_events();
            events.dedup();
            self.outputs.extend(events.into_iter().map(Output::Played));
        }
        let new_problem = self.session.problem().filter(|&now| Some(now) != problem.as_ref());
        self.outputs.extend(new_problem.cloned().map(Output::Failed));
        result
    }

    fn dispatch(&mut self, command: Command) -> Result<(), InputError> {
        match command {
            Command::Player(command) => self.play(command),
            Command::Tick(elapsed_ms) => self.with_player(|player| player.tick(elapsed_ms)),
            Command::SetStill(still) => self.still = still,
            Command::Move(text) => self.session.make(&text).map_err(|problem| problem.error)?,
            Command::Answer(job, answer) => self.answer(job, answer),
            Command::Cancel => {
                if let Some((job, _)) = self.job() {
                    self.answer(job, Answer::Stopped("Cancelled.".into()));
                }
            }
            Command::Complain(message) => self.session.complain(Problem::whole("", message)),
            Command::SetOptions(options) => self.session.set_options(options),
            Command::Type(text) => {
                self.session.edit(text);
                self.keep_typed();
            }
            Command::ReplaceText(text) => self.replace(|session| session.edit(text)),
            Command::RestoreText => {
                if let Some(text) = self.typed.clone() {
                    self.replace(|session| session.edit(text));
                }
            }
            Command::OpenFile { name, bytes } => self.replace(|session| session.open(&name, bytes)),
            Command::Opened(names) => self.session.note_opened(&names),
            Command::OpenLink(link) => self.open_link(&link),
            Command::Reveal if self.attributes.has(&Attribute::Reveal) => {
                let exercise = self.session.exercise;
                self.with_player(|player| player.reveal(exercise));
            }
            Command::Reveal => {}
            Command::SetAttributes(changes) => {
                changes.into_iter().for_each(|(name, value)| self.attributes.put(name, value));
                self.apply_attributes();
            }
            Command::Fetched(file) => {
                self.attributes.set_fetched(file);
                self.apply_attributes();
            }
        }
        Ok(())
    }

    fn open_link(&mut self, link: &str) {
        match exercise_in_link(link) {
            Some(Ok(block)) => {
                self.attributes.put(Attribute::Link, Some(block));
                self.apply_attributes();
            }
            Some(Err(error)) => self.session.complain(Problem::whole("", error.to_string())),
            None => {
                if self.attributes.has(&Attribute::Link) && Setup::from_link(link).is_ok() {
                    self.attributes.put(Attribute::Link, None);
                    self.apply_attributes();
                }
                self.replace(|session| session.open_link(link));
                self.keep_typed();
            }
        }
    }

    fn with_player(&mut self, change: impl FnOnce(&mut Player)) {
        self.session.player_mut().map(change);
    }

    fn play(&mut self, command: PlayerCommand) {
        self.with_player(|player| player.execute(command));
    }

    fn answer(&mut self, JobId(generation, ticket): JobId, answer: Answer) {
        if generation == self.session.generation() {
            self.with_player(|player| player.answer(ticket, answer));
        }
    }

    fn replace(&mut self, load: impl FnOnce(&mut Session)) {
        load(&mut self.session);
        self.outputs.push(Output::TextReplaced);
    }

    fn apply_attributes(&mut self) {
        self.attributes.apply(&mut self.session);
        self.outputs.extend([Output::TextReplaced, Output::Reframed]);
    }

    /// Takes the text on show for the user's own, unless it is blank or an example.
    fn keep_typed(&mut self) {
        let text = self.session.text();
        let is_example = examples::ALL.iter().any(|example| example.text == text);
        self.typed = (!is_example && !text.trim().is_empty()).then(|| text.to_owned());
    }

    pub fn save(&self) -> Saved {
        let Setup { source, options, draft, .. } = self.session.setup().clone();
        let (attributes, typed) = (self.attributes.clone(), self.typed.clone());
        Saved { attributes, typed, source, options, draft, player: self.player().map(Player::save) }
    }

    /// Takes up what an element saved, in a state that is new.
    pub fn restore(&mut self, saved: Saved) {
        let Saved { attributes, typed, source, options, draft, player } = saved;
        (self.attributes, self.typed) = (attributes, typed);
        self.session.exercise = self.attributes.controls().is_exercise();
        self.session.hidden = self.attributes.hidden();
        self.change(|state| {
            match (player, draft) {
                (Some(saved), draft) => {
                    state.session.load(Setup { source, options, draft, ..Setup::default() });
                    state.with_player(|player| player.restore(saved));
                }
                (None, Some(draft)) => {
                    state.session.set_options(options);
                    state.session.edit(draft);
                }
                (None, None) => {}
            }
            state.apply_attributes();
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Var;
    use crate::player::{Activity, Stage, block_text, with};

    fn settle(state: &mut ViewerState) {
        while let Some((job, question)) = state.job() {
            state.execute(Command::Answer(job, question.answer())).unwrap();
        }
    }

    fn put_back(state: &ViewerState) -> ViewerState {
        let data = serde_json::to_value(state.save()).unwrap();
        let mut again = ViewerState::default();
        again.restore(serde_json::from_value(data).unwrap());
        again
    }

    #[test]
    fn saved_state_keeps_who_made_each_step_and_the_moves_attribute() {
        let mut state = with(&[("board", ">o..\n...G"), ("moves", "F D F")]);
        state.execute(Command::Move("D F U".into())).unwrap();
        let mut again = put_back(&state);
        let timeline = again.player().unwrap().timeline();
        assert_eq!(
            (timeline.moves_made().to_string().as_str(), timeline.by_hand()),
            ("D F U", true)
        );
        again.execute(PlayerCommand::Restart.into()).unwrap();
        assert_eq!(again.player().unwrap().timeline().moves().to_string(), "F D F");
    }

    #[test]
    fn saved_state_still_waits_for_its_step() {
        let mut again = put_back(&with(&[("formula", "a"), ("step", "3")]));
        settle(&mut again);
        assert_eq!(again.player().unwrap().timeline().cursor(), 3);
    }

    #[test]
    fn saved_state_keeps_text_that_cannot_be_read() {
        for formula in ["a", "(a"] {
            let mut state = with(&[("formula", formula), ("editable", "")]);
            state.execute(Command::Type("(b |".into())).unwrap();
            let again = put_back(&state);
            assert_eq!(again.session().text(), "(b |");
            assert_eq!(again.session().problem(), state.session().problem());
        }
    }

    #[test]
    fn an_answer_to_an_earlier_board_is_dropped() {
        let mut state = with(&[("formula", "a & !a")]);
        let (old, _) = state.job().unwrap();
        state.execute(Command::Type("a".into())).unwrap();
        state.execute(Command::Answer(old, Answer::No)).unwrap();
        settle(&mut state);
        assert!(state.player().unwrap().timeline().ends_won());
    }

    #[test]
    fn a_problem_is_put_out_once() {
        let mut state = with(&[("formula", "a"), ("layout", "open")]);
        let failures = |state: &mut ViewerState| {
            state.take_outputs().iter().filter(|it| matches!(it, Output::Failed(_))).count()
        };
        assert_eq!(failures(&mut state), 1);
        state.execute(Command::SetAttributes(vec![("theme".into(), None)])).unwrap();
        assert_eq!(failures(&mut state), 0);
    }

    #[test]
    fn another_element_shows_the_same_picks_stage_or_play() {
        let formula = "(a | b) & (!a | c) & (!b | !c)";
        let pick = |var, value| PlayerCommand::Choose(Var(var), value);
        for commands in [
            vec![pick(0, false), PlayerCommand::Seek(3)],
            vec![pick(0, true), pick(2, false), PlayerCommand::Seek(usize::MAX)],
            vec![pick(1, true), PlayerCommand::Begin(Activity::Build(Stage::FirstOr))],
            vec![PlayerCommand::Seek(2), PlayerCommand::Begin(Activity::Play)],
        ] {
            let mut state = with(&[("formula", formula)]);
            for command in commands {
                state.execute(command.into()).unwrap();
                settle(&mut state);
            }
            let (setup, settings) = state.on_show();
            let mut copy = with(&[("text", &block_text(&setup, &settings)), ("markup", "pre")]);
            settle(&mut copy);
            let seen = |state: &ViewerState| {
                let player = state.player().unwrap();
                let words = (player.caption(), player.warning(), player.picks_text());
                (
                    words,
                    player.activity(),
                    player.board().clone(),
                    state.session().problem().cloned(),
                )
            };
            assert_eq!(seen(&copy), seen(&state));
        }
    }

    #[test]
    fn text_that_cannot_be_read_has_none_of_the_last_texts_warnings() {
        let mut state = with(&[("editable", ""), ("formula", "(a | b) ^ c")]);
        assert_eq!(state.session().warnings().count(), 1);
        state.execute(Command::Type("(a | b) & (c".into())).unwrap();
        assert_eq!(state.session().warnings().count(), 0);
    }
}
