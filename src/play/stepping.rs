//! Moving among the steps: playing, stepping, jumping, undoing and starting again.

use super::playback::Request;
use super::state::Script;
use super::{Cue, Disclosure, Event, Game, StepSource, TimelineError};
use crate::game::Moves;

impl Game {
    /// Plays on. At the end of the steps it looks for more, or starts again if there can be none.
    pub fn play(&mut self) {
        self.interrupt();
        if self.timeline().at_end() {
            if self.source.case().is_some() {
                self.try_case(self.next_case().unwrap_or(0));
            } else if self.is_over() {
                self.go_to(0);
            }
        }
        if !self.timeline().at_end() {
            self.playback.play();
        } else if self.source != StepSource::Recording {
            self.wait_for(Request::Play);
        }
    }

    pub fn pause(&mut self) {
        self.playback.pause(self.timeline().cursor());
    }

    /// Pauses, and takes back any remark.
    pub fn rest(&mut self) {
        self.pause();
        self.remark = None;
    }

    /// Whether no step can follow the position now.
    pub fn is_over(&self) -> bool {
        let has_more = self.source.runs_on() && !self.board().won() || self.next_case().is_some();
        self.timeline().at_end() && !has_more
    }

    /// Shows the next step, and looks for one if there is none.
    pub fn next_step(&mut self) {
        if !self.timeline().at_end() || self.board().won() {
            self.redo();
        } else if let Some(next) = self.next_case() {
            self.try_case(next);
        } else if self.source.runs_on() {
            self.wait_for(Request::Step);
        } else {
            self.animate(f64::INFINITY);
        }
    }

    /// Shows the next step, if there is one.
    pub fn redo(&mut self) {
        self.interrupt();
        self.advance(1);
    }

    /// Takes back the driving since the last shot, or else the last step.
    pub fn previous_step(&mut self) {
        self.seek(self.history.previous_step());
    }

    /// The same, but at the start it brings back the last game that was put away.
    pub fn undo(&mut self) {
        if self.history.bring_back() {
            self.source = StepSource::User;
            self.events.push(Event::Step);
            self.go_to(self.timeline().cursor());
        } else {
            self.previous_step();
        }
    }

    /// Goes to the position after `step` steps, as soon as there are steps.
    pub fn seek(&mut self, step: usize) {
        self.go_to(step);
        if step > 0 && self.lacks_steps() {
            self.playback.wait_for(Request::Seek(step));
        }
    }

    /// Goes to the start, where the steps are those of the picks, the script or the solver.
    pub fn restart(&mut self) {
        let picks = self.source.picks().cloned();
        self.restart_with(picks.unwrap_or_default());
    }

    /// Takes `moves` as the steps from the start, which a restart brings back.
    pub fn load(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        self.go_to(0);
        let result = self.history.plan_from_start(moves);
        self.script = Some(Script { moves: self.timeline().moves(), is_recording: false });
        self.source = self.source_at_start();
        result
    }

    /// Shows the answer that was hidden, from the start.
    pub fn reveal(&mut self, disclosure: Disclosure) {
        (self.disclosure, self.claim) = (disclosure, None);
        self.restart();
    }

    /// Where the steps come from after a restart with no picks.
    pub(super) fn source_at_start(&self) -> StepSource {
        match &self.script {
            Some(Script { is_recording: true, .. }) => StepSource::Recording,
            None if self.disclosure != Disclosure::Everything => StepSource::User,
            _ => StepSource::Solver,
        }
    }

    /// Goes to the start, with other steps in place of all that there are. It is the one way in
    /// which a command drops a whole game, and it keeps the user's own for an undo.
    pub(super) fn start_again(&mut self, source: StepSource, moves: &Moves) {
        if self.has_own_steps() {
            self.history.put_away();
        }
        self.go_to(0);
        // A plan only drives in the tank's own column, and a script has been played before.
        self.history.plan_from_start(moves).ok();
        self.source = source;
    }

    pub(super) fn go_to(&mut self, step: usize) {
        self.interrupt();
        let before = self.timeline().cursor();
        self.playback.start(self.history.go_to(step));
        self.playback.animate(f64::INFINITY);
        if self.timeline().cursor() != before {
            self.events.push(Event::Step);
            self.events.extend(self.timeline().just_won().then_some(Event::Win));
        }
        self.cues.push(Cue::Jumped);
    }

    /// Ends what is being shown, said or waited for, as most commands do first.
    pub(super) fn interrupt(&mut self) {
        self.animate(f64::INFINITY);
        self.playback.stop();
        self.remark = None;
        self.cues.push(Cue::Interrupted);
    }

    pub(super) fn wait_for(&mut self, request: Request) {
        self.interrupt();
        self.advisor.resume();
        self.playback.wait_for(request);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Var;
    use crate::game::Move;
    use crate::play::{Picks, SavedGame, solved};

    #[test]
    fn a_restart_and_its_undoing_are_each_one_step_event() {
        let mut game = solved("a");
        game.press(Move::Fire);
        for command in [Game::restart, Game::undo] {
            game.take_events();
            command(&mut game);
            assert_eq!(game.take_events(), [Event::Step]);
        }
        assert_eq!(game.timeline().cursor(), 1);
    }

    #[test]
    fn undo_brings_the_users_game_back_whatever_has_replaced_it() {
        let replacements: [fn(&mut Game); 5] = [
            Game::restart,
            Game::carry_out,
            |game| game.pick(Var(0), true),
            |game| game.try_case(1),
            Game::play,
        ];
        for replace in replacements {
            let mut game = solved("a & !a");
            game.make(&"D F D F".parse().unwrap()).unwrap();
            replace(&mut game);
            game.settle();
            game.seek(0);
            game.undo();
            assert_eq!(game.timeline().moves_made().to_string(), "D F D F");
            assert!(game.timeline().by_hand() && *game.source() == StepSource::User);
        }
    }

    #[test]
    fn the_solver_goes_on_from_given_steps_unless_they_are_a_recording() {
        for is_recording in [false, true] {
            let mut game = solved("a");
            game.load(&"F".parse().unwrap()).unwrap();
            if is_recording {
                game.restore(&SavedGame::recording(), Picks::default());
            }
            for command in [Game::restart, Game::next_step, Game::next_step, Game::play] {
                command(&mut game);
                game.settle();
            }
            assert_eq!(game.timeline().len() == 1, is_recording);
        }
    }
}
