//! Steps that are not the solver's: those of the values that the user has picked, and those of
//! each case of an unsatisfiable formula.

use super::{DeadEnd, Disclosure, Game, Outlook, Picks, Question, Remark, StepSource};
use crate::formula::{ClauseId, Lit, Var};
use crate::game::Moves;
use crate::reduction::Case;

/// The conflict of no more clauses than this is found so soon that Play may wait for it.
const QUICK_CONFLICT: usize = 100;

impl Game {
    pub fn picked(&self, var: Var) -> Option<bool> {
        self.source.picks()?.get(var)
    }

    pub fn clause_that_picks_fail(&self) -> Option<ClauseId> {
        let is_false = |lit: Lit| self.picked(lit.var()) == Some(!lit.is_positive());
        self.puzzle()?.last_false_clause(&is_false)
    }

    /// Picks a value for one of the formula's own variables, or takes that pick back, and starts again.
    pub fn pick(&mut self, var: Var, value: bool) {
        if self.puzzle().is_some_and(|it| var.index() < it.formula().own_vars().count()) {
            let mut picks = self.source.picks().cloned().unwrap_or_default();
            picks.toggle(var, value);
            self.restart_with(picks);
        }
    }

    /// Goes to the start, with these picks in place of any others.
    pub fn restart_with(&mut self, picks: Picks) {
        if picks.is_empty() || self.disclosure.hides_answer() {
            let moves = self.script.as_ref().map(|script| script.moves.clone());
            self.start_again(self.source_at_start(), &moves.unwrap_or_default());
        } else {
            self.start_again(StepSource::Values { picks, fails: None }, &Moves::default());
        }
    }

    /// Keeps the steps, but no longer as an attempt of some values.
    pub fn drop_picks(&mut self) {
        if self.source.is_attempt() {
            self.source = StepSource::Solver;
        }
    }

    /// Lays out steps that set the picks, and win if any other values let them, as soon as the
    /// solver has found those. Returns whether there are picks.
    pub(super) fn lay_out_picks(&mut self) -> bool {
        let Some((puzzle, picks)) = self.level.puzzle().zip(self.source.picks()) else {
            return false;
        };
        let (lits, clauses): (Vec<Lit>, _) = (picks.lits().collect(), puzzle.map().clauses());
        let (failed, mut values) = (self.clause_that_picks_fail(), puzzle.complete(picks.values()));
        let has_choice = failed.is_none() && lits.len() < puzzle.formula().own_vars().count();
        if has_choice && !clauses.satisfied_by(&values) {
            let Some(model) = self.advisor.model_with(clauses, &lits) else { return true };
            values = model.map_or(values, <[bool]>::to_vec);
        }
        let is_false = |lit: Lit| values[lit.var().index()] != lit.is_positive();
        let fails = failed.or_else(|| puzzle.last_false_clause(&is_false));
        self.history.plan_from_start(&puzzle.attempt(&lits, &values, fails)).ok();
        self.advisor.trust_plan(self.history.timeline());
        self.source = StepSource::Values { picks: picks.clone(), fails };
        true
    }

    /// Plays steps from the start that set every variable: as picked, or else to true.
    pub fn carry_out(&mut self) {
        let Some(puzzle) = self.puzzle() else { return };
        let picks = self.source.picks().cloned().unwrap_or_default();
        let (moves, fails) = puzzle.carry_out(picks.values());
        self.start_again(StepSource::Values { picks, fails }, &moves);
        self.playback.play();
    }

    /// Why the steps of an attempt have failed, once they have come to their end.
    pub fn failure(&self) -> Option<DeadEnd> {
        let clause = self.source.failing_clause()?;
        let reading =
            self.reading().filter(|_| self.timeline().at_end() && !self.is_in_flight())?;
        Some(DeadEnd::at_clause(self.puzzle()?.map(), reading, clause))
    }

    /// The cases of an unsatisfiable formula, if they are few.
    pub fn cases(&self) -> Option<Vec<Case>> {
        self.puzzle().filter(|_| self.outlook() == Outlook::Unsatisfiable)?.cases(self.conflict())
    }

    pub(super) fn next_case(&self) -> Option<usize> {
        let next = self.source.case()?.checked_add(1)?;
        (next < self.cases()?.len()).then_some(next)
    }

    /// Whether there is no solution to show, but attempts that fail would do.
    pub fn has_only_attempts(&self) -> bool {
        let has_steps =
            self.script.is_some() || self.source.picks().is_some() || self.board().won();
        let may_show = self.disclosure == Disclosure::Everything && !has_steps;
        may_show && self.outlook() == Outlook::Unsatisfiable
    }

    /// Starts the first case, or where there are too many, one attempt. Returns false while it is
    /// not known which.
    pub(super) fn lay_out_first_attempt(&mut self) -> bool {
        match self.question() {
            Some((_, Question::Conflict(it))) if it.len() <= QUICK_CONFLICT => return false,
            _ if self.cases().is_some() => self.try_case(0),
            _ => self.carry_out(),
        }
        true
    }

    /// Goes back to where this case parts from the one before it, if there is such a case.
    pub fn try_case(&mut self, index: usize) {
        let cases = self.cases().unwrap_or_default();
        let Some((puzzle, case)) = self.puzzle().zip(cases.get(index)) else { return };
        let earlier = index.checked_sub(1).map_or(&[][..], |earlier| &cases[earlier].lits);
        let shared = earlier.iter().zip(&case.lits).take_while(|(a, b)| a == b).count();
        let moves = puzzle.attempt(&case.lits, &[], Some(case.failing));
        self.start_again(StepSource::Case { index, fails: case.failing }, &moves);
        self.go_to(shared);
        self.playback.start(None);
        self.remark = (index > 0).then_some(Remark::NextCase);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{Direction, Move};
    use crate::play::solved;

    #[test]
    fn any_move_by_hand_ends_the_picks() {
        for action in [Move::Fire, Move::Go(Direction::Down)] {
            let mut game = solved("a | b");
            game.pick(Var(0), false);
            assert_eq!(game.picked(Var(0)), Some(false));
            game.press(action);
            assert_eq!(game.picked(Var(0)), None);
        }
    }

    #[test]
    fn next_step_goes_through_the_cases_and_stops_after_the_last() {
        let mut game = solved("(a | b) & (a | !b) & (!a | b) & (!a | !b)");
        let mut failed = Vec::new();
        for _ in 0..40 {
            game.next_step();
            game.update();
            failed.extend(game.source().case().filter(|_| game.timeline().at_end()));
        }
        failed.dedup();
        assert_eq!((failed, game.is_over()), (vec![0, 1, 2, 3], true));
    }
}
