//! Turns the advisor's answers into steps and hints.

use super::playback::Request;
use super::{Answer, Cue, Disclosure, Game, Remark, StepSource, Ticket};
use crate::game::{Move, Moves};

impl Game {
    /// Says why the next shot of a solution is needed, or if that is said, where it is.
    pub fn hint(&mut self) {
        match self.remark {
            Some(Remark::Reason(_) | Remark::Hint(_)) => self.hint_move(),
            _ => self.wait_for(Request::Reason),
        }
    }

    /// Says where the next shot of a solution is.
    pub fn hint_move(&mut self) {
        self.wait_for(Request::Hint);
    }

    /// Plays a solution from here, in place of the steps still to come.
    pub fn solve(&mut self) {
        self.drop_picks();
        self.wait_for(Request::Solve);
    }

    /// Takes the answer to a question, unless that question has been dropped since.
    pub fn answer(&mut self, ticket: Ticket, answer: Answer) {
        if self.question().is_some_and(|(open, _)| open == ticket) {
            if matches!(answer, Answer::Stopped(_)) && self.playback.request().is_some() {
                self.playback.stop();
            }
            self.advisor.answer(answer, &self.level, &mut self.history);
        }
    }

    /// Brings the advice up to date, and does what was waiting for a solution if there is one.
    pub fn update(&mut self) {
        if self.disclosure.hides_answer() {
            return self.update_without_solver();
        }
        self.advisor.update(&self.level, &mut self.history);
        // A board with no formula is searched only when the user asks for that.
        if self.lacks_steps() && self.puzzle().is_some() && !self.lay_out_picks() {
            self.lay_out_solution();
        }
        if let Some(request) = self.playback.request()
            && self.prepare(request)
        {
            self.grant(request);
        }
    }

    /// Nothing waits for a solution: a hint tells the method, and any other request is dropped.
    fn update_without_solver(&mut self) {
        let Some(request) = self.playback.request() else { return };
        self.playback.stop();
        if request.is_hint() && !self.board().won() {
            self.remark = Some(Remark::Method);
            self.cues.push(Cue::Hinted);
        }
    }

    /// Whether there are no steps, and some are to be laid out without being asked for.
    pub(super) fn lacks_steps(&self) -> bool {
        let is_given = self.script.is_some() && self.source.picks().is_none();
        self.timeline().is_empty() && !is_given && self.disclosure == Disclosure::Everything
    }

    /// Gets ready what a request needs. Returns false while the solver is at work on that, and if
    /// there is no solution.
    fn prepare(&mut self, request: Request) -> bool {
        let shows_steps = matches!(request, Request::Play | Request::Step);
        if !request.is_hint() && request != Request::Solve && !self.timeline().at_end() {
            true
        } else if !request.is_hint() && self.timeline().is_empty() && self.lay_out_picks() {
            !self.timeline().is_empty()
        } else if shows_steps && self.has_only_attempts() {
            self.lay_out_first_attempt()
        } else if self.board().won() || self.outlook().is_hopeless() {
            self.playback.stop();
            if !self.board().won() && !matches!(request, Request::Seek(_)) {
                self.remark = Some(Remark::NoSolution);
            }
            false
        } else if request.is_hint() {
            let solution = self.advisor.solution(&self.level, self.history.timeline());
            solution.map(|moves| self.give_hint(request, &moves)).is_some()
        } else {
            self.lay_out_solution()
        }
    }

    fn grant(&mut self, request: Request) {
        self.playback.stop();
        match request {
            Request::Seek(step) if step != self.timeline().cursor() => self.go_to(step),
            Request::Step => self.advance(1),
            Request::Play | Request::Solve => self.playback.play(),
            Request::Seek(_) | Request::Reason | Request::Hint => {}
        }
    }

    /// Puts a solution in place of the steps still to come. Returns whether it has one yet.
    fn lay_out_solution(&mut self) -> bool {
        if self.outlook().is_hopeless() {
            return false;
        }
        let Some(moves) = self.advisor.solution(&self.level, self.history.timeline()) else {
            return false;
        };
        // Moves past the limit on steps are cut short there.
        self.history.plan(&moves).ok();
        self.advisor.trust_plan(self.history.timeline());
        self.source = StepSource::Solver;
        self.cues.push(Cue::Planned);
        true
    }

    fn give_hint(&mut self, request: Request, solution: &Moves) {
        let mut board = self.board().clone();
        let drive = solution.runs().iter().take_while(|run| run.action != Move::Fire);
        board.play(&drive.copied().collect()).ok();
        let remark = if request == Request::Reason { Remark::Reason } else { Remark::Hint };
        self.remark = Some(remark(board.tank()));
        self.cues.push(Cue::Hinted);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Direction;
    use crate::play::Level;

    fn unanswered(formula: &str) -> Game {
        let mut game = Game::new(Level::of_formula(formula), Disclosure::Everything);
        game.update();
        game
    }

    #[test]
    fn the_last_command_before_the_answer_is_the_one_that_runs() {
        let mut game = unanswered("a");
        game.play();
        game.seek(2);
        game.settle();
        assert_eq!((game.timeline().cursor(), game.is_playing()), (2, false));
    }

    #[test]
    fn a_solution_that_comes_after_a_drive_leaves_the_tank_where_it_is() {
        let mut game = unanswered("a");
        game.press(Move::Go(Direction::Down));
        game.settle();
        assert_eq!(game.timeline().moves_made().to_string(), "D");
        assert!(game.timeline().ends_won());
    }

    #[test]
    fn a_hint_before_the_answer_does_not_keep_the_solution_from_being_laid_out() {
        let mut game = unanswered("a");
        game.hint();
        game.settle();
        assert!(matches!(game.remark(), Some(Remark::Reason(_))) && game.timeline().ends_won());
    }
}
