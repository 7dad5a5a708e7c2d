//! Steps that are not the solver's: those of the values that the user has picked, and those of
//! each case of an unsatisfiable formula.

use super::focus::Focus;
use super::history::Failure;
use super::words::Remark;
use super::{Outlook, Player, Question};
use crate::formula::{ClauseId, Lit, Var};
use crate::reduction::{Case, Reading};

/// With fewer pixels to a cell than this, the whole board is too small to show its lanes.
const LANES_SHOWN: f64 = 7.0;
/// The conflict of no more clauses than this is found so soon that Play may wait for it.
const QUICK_CONFLICT: usize = 100;

impl Player {
    pub(crate) fn has_picks(&self) -> bool {
        self.chosen.iter().any(Option::is_some)
    }

    /// The position as it is seen, with the picked values for the variables that are not set yet.
    pub(crate) fn reading_with_picks(&self) -> Option<Reading<'_>> {
        Some(self.reading()?.supposing(if self.stage().is_some() { &[] } else { &self.chosen }))
    }

    /// Whether a literal of a clause is true, on the board or as picked.
    pub(crate) fn is_true(&self, clause: ClauseId) -> bool {
        self.level.puzzle().zip(self.reading_with_picks()).is_some_and(|(puzzle, reading)| {
            let is_true = |lit: &Lit| reading.value(lit.var()) == Some(lit.is_positive());
            puzzle.map().clauses().get(clause).iter().any(is_true)
        })
    }

    pub(super) fn clause_that_picks_fail(&self) -> Option<ClauseId> {
        let is_false = |lit: Lit| self.chosen(lit.var()) == Some(!lit.is_positive());
        self.level.puzzle()?.last_false_clause(&is_false)
    }

    pub(super) fn shows_lanes_whole(&self) -> bool {
        self.camera.frame().whole_scale(self.board().size()) >= LANES_SHOWN
    }

    /// Picks a value, or takes that pick back, and starts again with the lanes in view.
    pub(super) fn pick(&mut self, var: Var, value: bool) {
        let Some(chosen) = self.chosen.get_mut(var.index()) else { return };
        *chosen = (*chosen != Some(value)).then_some(value);
        self.restart_game();
        if self.shows_lanes_whole() {
            return self.camera.fit();
        }
        let (clause, cells) = (self.clause_that_picks_fail(), vec![self.board().tank().cell]);
        self.focus = Focus { clause, just_met: None, vars: vec![var], cells, by_hand: true };
        self.fold_now();
    }

    /// Takes every pick back, and so brings back the solver's steps.
    pub(super) fn unpick(&mut self) {
        self.drop_picks();
        self.restart_game();
    }

    /// The steps are about to be others than those of the picks.
    pub(super) fn drop_picks(&mut self) {
        self.chosen.fill(None);
    }

    /// Lays out steps that set the picks, and win if any other values let them. Returns false
    /// while the solver is looking for those.
    pub(super) fn lay_out_picks(&mut self) -> bool {
        let Some(puzzle) = self.level.puzzle() else { return true };
        let (formula, clauses) = (puzzle.formula(), puzzle.map().clauses());
        let pick = |var: Var| self.chosen(var).map(|value| var.lit(value));
        let picks: Vec<Lit> = formula.vars().filter_map(pick).collect();
        let (failed, mut values) = (self.clause_that_picks_fail(), puzzle.complete(&self.chosen));
        let has_choice = failed.is_none() && picks.len() < formula.own_vars().count();
        if has_choice && !clauses.satisfied_by(&values) {
            let Some(model) = self.advisor.model_with(clauses, &picks) else { return false };
            values = model.map_or(values, <[bool]>::to_vec);
        }
        let is_false = |lit: Lit| values[lit.var().index()] != lit.is_positive();
        let failing = failed.or_else(|| puzzle.last_false_clause(&is_false));
        let moves = puzzle.attempt(&picks, &values, failing);
        self.history.plan_from_start(&moves, failing.map(|clause| Failure { clause, case: None }));
        self.advisor.forget_after(0);
        if failing.is_none() {
            self.advisor.mark_safe(self.timeline().len());
        }
        true
    }

    /// Goes to the start, with steps that set every variable: as picked, or else to true.
    pub(super) fn lay_out_all_values(&mut self) {
        let Some(puzzle) = self.level.puzzle() else { return };
        let (moves, failing) = puzzle.carry_out(&self.chosen);
        self.go_to(0);
        self.advisor.forget_after(0);
        self.history.plan_from_start(&moves, failing.map(|clause| Failure { clause, case: None }));
    }

    /// The cases of an unsatisfiable formula, if they are few.
    pub(crate) fn cases(&self) -> Option<Vec<Case>> {
        let puzzle = self.level.puzzle().filter(|_| self.outlook() == Outlook::Unsatisfiable)?;
        puzzle.cases(self.advisor.conflict())
    }

    /// The clauses to mark as in conflict. While values are tried, the marks are left to those.
    pub(crate) fn marked_conflict(&self) -> &[ClauseId] {
        let is_trying = self.has_picks() || self.case().is_some() || self.stage().is_some();
        self.claim().unwrap_or(if is_trying || self.is_in_flight() { &[] } else { self.conflict() })
    }

    /// The case that the steps try.
    pub(crate) fn case(&self) -> Option<usize> {
        self.history.failure()?.case
    }

    pub(super) fn next_case(&self) -> Option<usize> {
        let next = self.case()? + 1;
        (next < self.cases()?.len()).then_some(next)
    }

    /// Whether the steps have come to their failure, and no other case follows.
    pub(crate) fn has_failed(&self) -> bool {
        self.history.at_end() && self.history.failure().is_some() && self.next_case().is_none()
    }

    /// Whether there is no solution to show, but attempts that fail would do.
    pub(super) fn has_only_attempts(&self) -> bool {
        let has_own_steps = self.history.has_script() || self.has_picks() || self.board().won();
        self.outlook() == Outlook::Unsatisfiable && !self.exercise && !has_own_steps
    }

    /// Starts the first case, or where there are too many, one attempt. Returns false while it is
    /// not known which.
    pub(super) fn lay_out_first_attempt(&mut self) -> bool {
        if matches!(self.question(), Some((_, Question::Conflict(it))) if it.len() <= QUICK_CONFLICT)
        {
            return false;
        }
        self.restart_game();
        if !self.lay_out_case(0) {
            self.lay_out_all_values();
        }
        true
    }

    /// Goes back to where this case parts from the one before it. Returns whether there is one.
    pub(super) fn lay_out_case(&mut self, index: usize) -> bool {
        let cases = self.cases().unwrap_or_default();
        let Some((puzzle, case)) = self.level.puzzle().zip(cases.get(index)) else { return false };
        let earlier = index.checked_sub(1).map_or(&[][..], |earlier| &cases[earlier].lits);
        let shared = earlier.iter().zip(&case.lits).take_while(|(a, b)| a == b).count();
        let moves = puzzle.attempt(&case.lits, &[], Some(case.failing));
        self.drop_picks();
        self.go_to(0);
        self.history
            .plan_from_start(&moves, Some(Failure { clause: case.failing, case: Some(index) }));
        self.go_to(shared);
        self.playback.start(None);
        self.remark = (index > 0).then_some(Remark::NextCase);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Move;
    use crate::player::solved;

    /// Plays to the end, and returns each warning that was shown.
    fn play(player: &mut Player) -> Vec<String> {
        let mut warnings = Vec::new();
        player.play();
        while player.is_playing() {
            while let Some((ticket, question)) = player.question() {
                player.answer(ticket, question.answer());
            }
            player.tick(50.0);
            warnings.extend(player.warning());
            let is_hidden = player.shot_on_show().is_some() && player.remark.is_some();
            assert!(!is_hidden, "“{}” stands in place of a shot's caption", player.caption());
        }
        warnings.dedup();
        warnings
    }

    #[test]
    fn play_carries_out_the_picks_and_finds_the_other_values() {
        let mut player = solved("(a | !b) & (a | b | !c) & (a | d)");
        player.choose(Var(0), false);
        assert_eq!(player.reading().unwrap().value(Var(0)), None);
        assert_eq!(player.reading_with_picks().unwrap().value(Var(0)), Some(false));
        assert_eq!(play(&mut player), [""; 0]);
        assert_eq!(
            player.caption(),
            "Goal hit! The board reads a = false, b = false, c = false and d = true."
        );
    }

    #[test]
    fn picks_that_fail_are_blamed_and_not_the_values_left_open() {
        let mut player = solved("a & !b");
        player.choose(Var(0), false);
        assert!(player.caption().starts_with("Your values make clause 1 false."));
        assert_eq!(
            play(&mut player),
            ["These values fail: a is false, so clause 1 cannot be met."]
        );
    }

    #[test]
    fn a_pick_puts_a_game_away_that_undo_brings_back_and_play_by_hand_ends_the_picks() {
        let mut player = solved("a | b");
        player.press(Move::Fire);
        player.choose(Var(0), false);
        player.undo();
        assert!(player.timeline().by_hand() && player.timeline().cursor() == 1);
        assert!(!player.has_picks());
        player.choose(Var(0), false);
        player.press(Move::Fire);
        assert!(!player.has_picks());
    }

    #[test]
    fn play_walks_through_each_case_until_all_have_failed() {
        let mut player = solved("(b | c) & a & !a");
        assert_eq!(
            play(&mut player),
            [
                "Case 1 of 2: a = true.",
                "Case 1 of 2 fails: a is true, so clause 3 cannot be met.",
                "Case 2 of 2: a = false.",
                "Case 2 of 2 fails: a is false, so clause 2 cannot be met. No case is left, so the \
                 formula is unsatisfiable."
            ]
        );
        assert_eq!(play(&mut player).len(), 4, "it starts again from the first");
    }

    #[test]
    fn next_step_goes_through_the_cases_too_and_stops_after_the_last() {
        let mut player = solved("(a | b) & (a | !b) & (!a | b) & (!a | !b)");
        let mut failed = Vec::new();
        for _ in 0..40 {
            player.next_step();
            player.finish_motion();
            failed.extend(player.case().filter(|_| player.history.at_end()));
        }
        failed.dedup();
        assert_eq!(failed, [0, 1, 2, 3]);
    }
}
