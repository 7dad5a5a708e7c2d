//! How commands and answers change a player. Each entry point changes the parts, and then
//! calls `update` once; nothing that `update` calls comes back to it.

use super::focus::touched;
use super::playback::{Mode, PendingAction};
use super::words::Remark;
use super::{Activity, Answer, Event, Player, PlayerCommand, Ticket, TimelineError};
use crate::game::{Move, Moves, Shot};

impl Player {
    pub(crate) fn execute(&mut self, command: PlayerCommand) {
        if self.refuses(command) {
            return;
        }
        self.dispatch(command);
        if command.shows_a_step() {
            self.camera.want_folds(false);
        }
        // A jump is no journey, and a slider that is dragged must keep up.
        if self.instant || matches!(command, PlayerCommand::Seek(_)) {
            self.camera.finish_refold();
        }
        self.wait_for_folds();
    }

    fn dispatch(&mut self, command: PlayerCommand) {
        let activity = self.activity;
        self.activity = activity.after(command);
        if self.activity == Activity::Play && !matches!(command, PlayerCommand::Begin(_)) {
            self.drop_picks();
        }
        match command {
            PlayerCommand::Begin(_) => self.begin(activity),
            PlayerCommand::Play => self.start_playing(),
            PlayerCommand::Toggle if !self.is_playing() => {
                return self.execute(PlayerCommand::Play);
            }
            PlayerCommand::Pause | PlayerCommand::Toggle => {
                self.playback.pause(self.timeline().cursor());
            }
            PlayerCommand::Next if self.history.at_end() && !self.board().won() => {
                match (self.next_case(), self.history.failure()) {
                    (Some(next), _) => drop(self.lay_out_case(next)),
                    (None, Some(_)) => self.finish_motion(),
                    (None, None) => self.wait_for(PendingAction::Step),
                }
            }
            PlayerCommand::Case(index) => drop(self.lay_out_case(index)),
            PlayerCommand::Next | PlayerCommand::Redo => {
                self.interrupt();
                self.advance(1);
            }
            PlayerCommand::Previous => {
                self.history.keep_restart();
                self.jump(self.history.previous_step());
            }
            PlayerCommand::Undo => self.take_back(),
            PlayerCommand::Restart => self.restart_game(),
            PlayerCommand::Seek(step) => self.jump(step),
            PlayerCommand::Rescue => self.last_safe_step().into_iter().for_each(|it| self.jump(it)),
            PlayerCommand::SetSpeed(speed) => self.speed = speed,
            PlayerCommand::Hint => {
                let has_reason = matches!(self.remark, Some(Remark::Reason(_) | Remark::Hint(_)));
                self.wait_for(if has_reason { PendingAction::Hint } else { PendingAction::Reason });
            }
            PlayerCommand::Solve => {
                self.drop_picks();
                self.wait_for(PendingAction::Solve);
            }
            PlayerCommand::Press(action) => self.make_one(action),
            PlayerCommand::Visit(row) => self.drive_or_fire(row),
            PlayerCommand::Leap(direction) => {
                self.next_useful_row(direction).into_iter().for_each(|row| self.drive_or_fire(row));
            }
            PlayerCommand::Tap { row, subject, opens } => {
                let fires = row.and_then(|row| self.tank_in(row)) == Some(self.board().tank());
                row.into_iter().for_each(|row| self.drive_or_fire(row));
                // After a first tap the board must hold still for the second.
                self.camera.set_following(fires);
                self.pointing.pin(subject.filter(|_| row.is_none()));
                self.pointing.hover(None, None);
                if opens && row.is_some() && self.camera.can_fold() && !self.camera.is_folded() {
                    self.focus_on_row(self.board().tank());
                    self.fold_now();
                }
            }
            PlayerCommand::Choose(var, value) => self.pick(var, value),
            PlayerCommand::Claim => self.toggle_claim(),
            PlayerCommand::Blame(clause) => self.blame(clause),
            PlayerCommand::ClearPicks => self.unpick(),
            PlayerCommand::CarryOut if self.level.puzzle().is_none() => {}
            PlayerCommand::CarryOut => {
                self.lay_out_all_values();
                self.playback.mode = Mode::PLAY;
            }
            PlayerCommand::View(command) => return self.change_view(command),
        }
        self.update();
    }

    /// Takes `moves` as the steps from the start, which a restart brings back.
    pub fn load(&mut self, moves: Moves) -> Result<(), TimelineError> {
        self.drop_picks();
        self.go_to(0);
        self.advisor.forget_after(0);
        self.history.set_script(&moves)
    }

    /// Takes the answer to a question, unless that question has been dropped since.
    pub fn answer(&mut self, ticket: Ticket, answer: Answer) {
        if self.question().is_some_and(|(open, _)| open == ticket) {
            if matches!((&answer, self.playback.mode), (Answer::Stopped(_), Mode::Waiting(_))) {
                self.playback.mode = Mode::Paused;
            }
            self.advisor.answer(answer, &self.level, &mut self.history);
            self.update();
        }
    }

    /// What has happened since the last call.
    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    /// The shot of the step just made.
    pub(crate) fn last_shot(&mut self) -> Option<Shot> {
        self.history.last_shot()
    }

    /// Brings the advice up to date, and does what was waiting for a solution if there is one.
    pub(super) fn update(&mut self) {
        if self.hides_answer() {
            return self.update_without_solver();
        }
        let had_conflict = !self.advisor.conflict().is_empty();
        self.advisor.update(&self.level, &mut self.history);
        if let (false, true, &[blamed]) = (had_conflict, self.focus.by_hand, self.conflict()) {
            self.focus.clause = Some(blamed);
        }
        self.update_folds();
        let Mode::Waiting(pending) = self.playback.mode else { return };
        let wants_steps = !pending.is_hint();
        let shows_steps = matches!(pending, PendingAction::Play | PendingAction::Step);
        let is_ready = if wants_steps && self.has_picks() && self.timeline().is_empty() {
            self.lay_out_picks()
        } else if shows_steps && self.has_only_attempts() {
            self.lay_out_first_attempt()
        } else if self.board().won() || self.outlook().is_hopeless() {
            self.playback.mode = Mode::Paused;
            if !self.board().won() && !matches!(pending, PendingAction::Seek(_)) {
                self.remark = Some(Remark::NoSolution);
            }
            false
        } else if let Some(moves) = self.advisor.solution(&self.level, self.history.timeline()) {
            if wants_steps {
                self.lay_out(&moves)
            } else {
                self.give_hint(pending, &moves)
            }
            true
        } else {
            false
        };
        if is_ready {
            self.run_pending(pending);
        }
    }

    fn lay_out(&mut self, solution: &Moves) {
        let planned = self.history.plan(solution);
        self.advisor.forget_after(self.timeline().cursor());
        if planned.is_ok() && self.timeline().ends_won() {
            self.advisor.mark_safe(self.timeline().len());
        }
        if self.timeline().drive().runs().is_empty() && self.activity == Activity::Watch {
            self.focus_on_step();
        }
    }

    fn give_hint(&mut self, pending: PendingAction, solution: &Moves) {
        let mut board = self.board().clone();
        let drive = solution.runs().iter().take_while(|run| run.action != Move::Fire);
        board.play(&drive.copied().collect()).ok();
        let aim = board.tank();
        self.focus_on_row(aim);
        if pending == PendingAction::Reason {
            self.remark = Some(Remark::Reason(aim));
            return;
        }
        self.focus.cells.extend(touched(&board.preview(aim)));
        self.update_folds();
        self.camera.auto_zoom(aim.cell.into(), true);
        self.camera.follow(aim.cell.into());
        self.remark = Some(Remark::Hint(aim));
    }

    fn run_pending(&mut self, pending: PendingAction) {
        self.playback.mode = Mode::Paused;
        match pending {
            PendingAction::Seek(step) if step != self.timeline().cursor() => {
                self.go_to(step);
                self.camera.finish_refold();
            }
            PendingAction::Step => self.advance(1),
            PendingAction::Play | PendingAction::Solve => self.playback.mode = Mode::PLAY,
            PendingAction::Seek(_) | PendingAction::Reason | PendingAction::Hint => {}
        }
    }

    /// Ends what is being shown, said or waited for, as most commands do first.
    pub(super) fn interrupt(&mut self) {
        self.finish_motion();
        (self.playback.mode, self.remark) = (Mode::Paused, None);
        self.camera.set_following(true);
        self.pointing.clear_row_and_pin();
    }

    fn wait_for(&mut self, pending: PendingAction) {
        self.interrupt();
        self.advisor.resume();
        self.playback.mode = Mode::Waiting(pending);
    }

    /// Plays on. At the end of the steps it looks for more; after a win or a failure it starts again.
    fn start_playing(&mut self) {
        self.interrupt();
        if self.history.at_end() {
            if self.case().is_some() {
                self.lay_out_case(self.next_case().unwrap_or(0));
            } else if self.board().won() || self.history.failure().is_some() {
                self.go_to(0);
            }
        }
        self.playback.mode = Mode::PLAY;
        if self.history.at_end() {
            self.wait_for(PendingAction::Play);
        }
    }

    /// Goes to the start, where the steps are those of the picks, the script or the solver.
    pub(super) fn restart_game(&mut self) {
        let cursor = self.timeline().cursor();
        self.interrupt();
        self.history.restart();
        if self.has_picks() {
            self.history.plan_from_start(&Moves::default(), None);
        }
        self.advisor.forget_after(0);
        self.events.extend((cursor > 0).then_some(Event::Step));
        self.jump(0);
        self.open_first_clause();
    }

    /// Takes back a restart, or else the driving since the last shot, or else the last step.
    fn take_back(&mut self) {
        if self.history.undo_restart() {
            self.drop_picks();
            self.advisor.forget_after(0);
            self.events.push(Event::Step);
            self.go_to(self.timeline().cursor());
        } else {
            self.jump(self.history.previous_step());
        }
    }

    /// Goes to the position after `step` steps, as soon as there are steps.
    pub(super) fn jump(&mut self, step: usize) {
        self.go_to(step);
        let needs_steps =
            self.timeline().is_empty() && (!self.history.has_script() || self.has_picks());
        if needs_steps && !self.exercise && (step > 0 || self.level.puzzle().is_some()) {
            self.playback.mode = Mode::Waiting(PendingAction::Seek(step));
        }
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
        self.focus_on_step();
        self.camera.follow(self.moment().focus());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Direction;
    use crate::player::{Setup, Source, solved};

    fn unanswered(formula: &str) -> Player {
        Setup { source: Source::Formula(formula.into()), ..Setup::default() }.start(false).unwrap()
    }

    fn answer(player: &mut Player) {
        let (ticket, question) = player.question().unwrap();
        player.answer(ticket, question.answer());
    }

    #[test]
    fn the_last_command_before_the_answer_is_the_one_that_runs() {
        let mut player = unanswered("a");
        player.execute(PlayerCommand::Play);
        player.execute(PlayerCommand::Seek(2));
        answer(&mut player);
        assert_eq!((player.timeline().cursor(), player.playback.mode), (2, Mode::Paused));
    }

    #[test]
    fn a_solution_that_comes_after_a_drive_leaves_the_tank_where_it_is() {
        let mut player = unanswered("a");
        player.execute(PlayerCommand::Press(Move::Go(Direction::Down)));
        answer(&mut player);
        assert_eq!(player.timeline().moves_made().to_string(), "D");
        assert!(player.timeline().ends_won());
    }

    #[test]
    fn a_restart_and_its_undoing_are_each_one_step_event() {
        let mut player = solved("a");
        player.execute(PlayerCommand::Press(Move::Fire));
        for command in [PlayerCommand::Restart, PlayerCommand::Undo] {
            player.take_events();
            player.execute(command);
            assert_eq!(player.take_events(), [Event::Step]);
        }
        assert_eq!(player.timeline().cursor(), 1);
    }
}
