//! Whether a position can still be won, and how. The hard part of that is put to the host as a
//! [`Question`], to be answered off the main thread.

use super::history::History;
use super::timeline::Revision;
use super::{Answer, Cause, DeadEnd, Level, Question, Solution, Timeline};
use crate::formula::{ClauseId, Clauses, Lit};
use crate::game::{Board, Moves};
use crate::reduction::{Layout, Puzzle, Remainder};

/// Tells one question from the next, so that a late answer is not taken for a current one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(pub u32);

/// What is known of the position now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outlook<'a> {
    /// It is won, or can be.
    Winnable,
    /// The formula has no satisfying assignment.
    Unsatisfiable,
    /// It could be won once, and no longer can, for this reason.
    Lost(&'a DeadEnd),
    /// Nobody knows yet.
    Unknown,
}

impl Outlook<'_> {
    pub fn is_hopeless(self) -> bool {
        matches!(self, Self::Unsatisfiable | Self::Lost(_))
    }
}

#[derive(Debug)]
struct Loss {
    step: usize,
    dead_end: DeadEnd,
    /// What was left to satisfy, until the clauses in conflict are known.
    unexplained: Option<Remainder>,
}

#[derive(Debug, Default)]
enum Work {
    #[default]
    Idle,
    Asked {
        /// The position that the question is about.
        step: usize,
        question: Question,
        /// The puzzle's clause behind each clause of the question.
        ids: Vec<ClauseId>,
    },
    /// Whether the formula can be satisfied with these literals true.
    AskedOfPicks(Vec<Lit>, Question),
    /// No more is asked until the user wants something, for the reason in this sentence.
    Stopped(String),
}

/// A position that is lost stays lost, so two bounds say all that is known of a timeline. They hold
/// for as many steps as the timeline has kept since, so nobody has to say when it changes.
#[derive(Debug, Default)]
pub(super) struct Advisor {
    /// The timeline that `safe`, `loss` and `work` are about.
    revision: Revision,
    /// The positions after fewer steps than this can be won.
    safe: usize,
    /// The first position known to be lost.
    loss: Option<Loss>,
    /// The last model found, which often serves for the next position too.
    model: Vec<bool>,
    /// The last moves that a search found, and the step that they start from.
    found: Option<(usize, Moves)>,
    /// The last picks that no model agrees with.
    hopeless_picks: Vec<Lit>,
    work: Work,
    questions_asked: u32,
}

/// Only the printed OR has mirrors that can stray into the way of a plan.
fn may_stray(puzzle: &Puzzle, step: usize) -> bool {
    puzzle.map().options().layout == Layout::Paper && step > 0
}

impl Advisor {
    /// Whether the position after `step` steps is still the one that it was at `self.revision`.
    fn still_has(&self, timeline: &Timeline, step: usize) -> bool {
        timeline.steps_kept_since(self.revision).is_none_or(|kept| step <= kept)
    }

    fn safe(&self, timeline: &Timeline) -> usize {
        timeline.steps_kept_since(self.revision).map_or(self.safe, |kept| self.safe.min(kept + 1))
    }

    fn loss(&self, timeline: &Timeline) -> Option<&Loss> {
        self.loss.as_ref().filter(|loss| self.still_has(timeline, loss.step))
    }

    /// Drops all that is about steps which the timeline no longer has.
    fn follow(&mut self, timeline: &Timeline) {
        self.safe = self.safe(timeline);
        if self.loss(timeline).is_none() {
            self.loss = None;
        }
        if matches!(self.work, Work::Asked { .. }) && self.question(timeline).is_none() {
            self.work = Work::Idle;
        }
        self.revision = timeline.revision();
    }

    pub fn question(&self, timeline: &Timeline) -> Option<(Ticket, &Question)> {
        let question = match &self.work {
            Work::Asked { step, question, .. } if self.still_has(timeline, *step) => question,
            Work::AskedOfPicks(_, question) => question,
            _ => return None,
        };
        Some((Ticket(self.questions_asked), question))
    }

    /// Why the last question went unanswered, if no more are asked.
    pub fn stopped(&self) -> Option<&str> {
        let Work::Stopped(why) = &self.work else { return None };
        Some(why)
    }

    pub fn outlook(&self, level: &Level, timeline: &Timeline) -> Outlook<'_> {
        let cursor = timeline.cursor();
        match self.loss(timeline) {
            Some(loss) if loss.step == 0 && level.puzzle().is_some() => Outlook::Unsatisfiable,
            _ if timeline.board().won() || cursor < self.safe(timeline) => Outlook::Winnable,
            Some(loss) if loss.step <= cursor => Outlook::Lost(&loss.dead_end),
            _ => Outlook::Unknown,
        }
    }

    /// The clauses to blame for the first position that is lost.
    pub fn conflict(&self, timeline: &Timeline) -> &[ClauseId] {
        self.loss(timeline).map_or(&[], |loss| &loss.dead_end.clauses)
    }

    /// The first position that is known to be lost.
    pub fn lost_step(&self, timeline: &Timeline) -> Option<usize> {
        self.loss(timeline).map(|loss| loss.step)
    }

    pub fn last_safe_step(&self, timeline: &Timeline) -> Option<usize> {
        self.safe(timeline).checked_sub(1)
    }

    /// Takes note of steps that were planned from its advice. If they win, none needs examining.
    pub fn trust_plan(&mut self, timeline: &Timeline) {
        self.follow(timeline);
        if timeline.ends_won() {
            self.mark_safe(timeline.len());
        }
    }

    fn mark_safe(&mut self, step: usize) {
        self.safe = self.safe.max(step + 1);
    }

    /// Asks whether the position after `step` steps can be won, on a board with no formula.
    pub fn search(&mut self, history: &mut History, step: usize) {
        self.follow(history.timeline());
        let board = history.look_at(step, Board::clone);
        self.ask(step, Question::Search(Box::new(board)), Vec::new());
    }

    /// Lets questions be asked again, after one went unanswered.
    pub fn resume(&mut self) {
        if matches!(self.work, Work::Stopped(_)) {
            self.work = Work::Idle;
        }
    }

    fn ask(&mut self, step: usize, question: Question, ids: Vec<ClauseId>) {
        self.questions_asked += 1;
        self.work = Work::Asked { step, question, ids };
    }

    fn lose(&mut self, step: usize, dead_end: DeadEnd) -> &mut Loss {
        self.loss.insert(Loss { step, dead_end, unexplained: None })
    }

    fn model_satisfies(&self, clauses: &Clauses) -> bool {
        clauses.var_count() <= self.model.len() && clauses.satisfied_by(&self.model)
    }

    /// Works out what it can about the position now, and asks about the rest.
    pub fn update(&mut self, level: &Level, history: &mut History) {
        self.follow(history.timeline());
        let Some(puzzle) = level.puzzle() else { return };
        while let Some(step) = self.step_in_doubt(history.timeline()) {
            history.look_at(step, |board| self.examine(puzzle, board, step));
        }
        if matches!(self.work, Work::Idle)
            && let Some(loss) = &mut self.loss
            && let Some(Remainder { clauses, ids }) = loss.unexplained.take()
        {
            let step = loss.step;
            self.ask(step, Question::Conflict(clauses), ids);
        }
    }

    /// The position to examine next: the start, then the position now. After a loss, a binary
    /// search finds the first position that was lost.
    fn step_in_doubt(&self, timeline: &Timeline) -> Option<usize> {
        let (safe, cursor) = (self.safe, timeline.cursor());
        match &self.loss {
            _ if !matches!(self.work, Work::Idle) => None,
            Some(loss) => (safe < loss.step).then(|| safe.midpoint(loss.step)),
            None if safe == 0 => Some(0),
            None => (safe <= cursor && !timeline.board().won()).then_some(cursor),
        }
    }

    /// Marks a position as safe or lost, or else asks about it.
    fn examine(&mut self, puzzle: &Puzzle, board: &Board, step: usize) {
        let reading = puzzle.read(board);
        let Remainder { clauses, ids } = match reading.remainder() {
            Ok(remainder) => remainder,
            Err(clause) => {
                self.lose(step, DeadEnd::at_clause(puzzle.map(), reading, clause));
                return;
            }
        };
        if !self.model_satisfies(&clauses) {
            self.ask(step, Question::Satisfy(clauses), ids);
        } else if may_stray(puzzle, step)
            && Solution::replay(board, reading.plan(&clauses, &self.model)).is_none()
        {
            self.lose(step, DeadEnd::new(Cause::StrayMirror));
        } else {
            self.mark_safe(step);
        }
    }

    /// Takes the answer to the open question.
    pub fn answer(&mut self, answer: Answer, level: &Level, history: &mut History) {
        self.follow(history.timeline());
        let (step, question, ids) = match std::mem::take(&mut self.work) {
            Work::Asked { step, question, ids } => (step, question, ids),
            Work::AskedOfPicks(picks, _) => {
                return match answer {
                    Answer::Model(model) => self.model = model,
                    Answer::Stopped(why) => self.work = Work::Stopped(why),
                    _ => self.hopeless_picks = picks,
                };
            }
            Work::Idle | Work::Stopped(_) => return,
        };
        match (answer, question, level.puzzle()) {
            (Answer::Model(model), _, puzzle) => {
                self.model = model;
                if !puzzle.is_some_and(|puzzle| may_stray(puzzle, step)) {
                    self.mark_safe(step);
                }
            }
            (Answer::Moves(moves), ..) => {
                self.mark_safe(step);
                self.found = Some((step, moves));
            }
            (Answer::No, Question::Satisfy(clauses), _) => {
                let loss = self.lose(step, DeadEnd::new(Cause::Unexplained));
                loss.unexplained = Some(Remainder { clauses, ids });
            }
            (Answer::No, ..) => drop(self.lose(step, DeadEnd::new(Cause::Unexplained))),
            (Answer::Conflict(found), _, Some(puzzle)) => {
                let conflict: Vec<_> =
                    found.iter().filter_map(|id| ids.get(id.index())).copied().collect();
                let explain = |board: &Board| {
                    DeadEnd::in_conflict(puzzle.map(), puzzle.read(board), conflict)
                };
                self.lose(step, history.look_at(step, explain));
            }
            (Answer::Conflict(_), _, None) => {}
            (Answer::Stopped(why), ..) => self.work = Work::Stopped(why),
        }
    }

    /// A model in which `picks` are true, if there is one. If that is not known, it asks, and
    /// returns nothing at all.
    pub fn model_with(&mut self, clauses: &Clauses, picks: &[Lit]) -> Option<Option<&[bool]>> {
        if self.model_satisfies(clauses) && picks.iter().all(|lit| lit.holds(&self.model)) {
            return Some(Some(&self.model));
        }
        if self.hopeless_picks == picks || self.loss.as_ref().is_some_and(|loss| loss.step == 0) {
            return Some(None);
        }
        let is_stale = matches!(&self.work, Work::AskedOfPicks(asked, _) if asked != picks);
        if is_stale || matches!(self.work, Work::Idle) {
            let mut clauses = clauses.clone();
            picks.iter().for_each(|&lit| clauses.push([lit]));
            self.questions_asked += 1;
            self.work = Work::AskedOfPicks(picks.to_vec(), Question::Satisfy(clauses));
        }
        None
    }

    /// Winning moves from the position now. If too little is known, it asks, and returns none.
    pub fn solution(&mut self, level: &Level, timeline: &Timeline) -> Option<Moves> {
        self.follow(timeline);
        let (board, cursor) = (timeline.board(), timeline.cursor());
        if !matches!(self.work, Work::Idle) {
            return None;
        }
        let Some(puzzle) = level.puzzle() else {
            let found = self.found.take().filter(|(step, _)| *step == cursor);
            let solution = found.and_then(|(_, moves)| Solution::replay(board, moves));
            if solution.is_none() {
                self.ask(cursor, Question::Search(Box::new(board.clone())), Vec::new());
            }
            return solution.map(|solution| solution.moves);
        };
        let reading = puzzle.read(board);
        // At the start all clauses remain, which spares a pass over a large board.
        if cursor == 0 && self.model_satisfies(puzzle.map().clauses()) {
            return Some(reading.plan(puzzle.map().clauses(), &self.model));
        }
        let Remainder { clauses, ids } = reading.remainder().ok()?;
        if self.model_satisfies(&clauses) {
            return Some(reading.plan(&clauses, &self.model));
        }
        self.ask(cursor, Question::Satisfy(clauses), ids);
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Var;
    use crate::game::{Move, Steering};
    use crate::reduction::Purpose;

    fn start(formula: &str) -> (Advisor, Level, History) {
        let level = Level::of_formula(formula);
        let history = History::new(level.board().clone());
        (Advisor::default(), level, history)
    }

    /// Answers every question, and returns how many there were.
    fn settle(advisor: &mut Advisor, level: &Level, history: &mut History) -> usize {
        let mut count = 0;
        advisor.update(level, history);
        while let Some((_, question)) = advisor.question(history.timeline()) {
            advisor.answer(question.answer(), level, history);
            advisor.update(level, history);
            count += 1;
        }
        count
    }

    fn set(level: &Level, history: &mut History, var: u32, value: bool) {
        let row = level.puzzle().unwrap().map().row(Purpose::Input(Var(var).lit(!value)));
        let route = history.timeline().board().tank().route(row, Steering::Sideways);
        history.make(&route.chain([Move::Fire.into()]).collect()).unwrap();
    }

    #[test]
    fn a_model_serves_for_as_long_as_it_fits() {
        let (mut advisor, level, mut history) = start("a & (b | c)");
        assert_eq!(settle(&mut advisor, &level, &mut history), 1);
        set(&level, &mut history, 0, true);
        assert_eq!(settle(&mut advisor, &level, &mut history), 0);
        assert_eq!(advisor.outlook(&level, history.timeline()), Outlook::Winnable);
    }

    #[test]
    fn the_first_lost_position_is_found_and_forgotten_with_its_step() {
        let (mut advisor, level, mut history) = start("a & b & (c | d)");
        for (var, value) in [(0, true), (1, false), (2, true), (3, true)] {
            set(&level, &mut history, var, value);
        }
        settle(&mut advisor, &level, &mut history);
        assert_eq!(advisor.last_safe_step(history.timeline()), Some(1));
        assert_eq!(advisor.conflict(history.timeline()), [ClauseId(1)]);
        history.go_to(1);
        set(&level, &mut history, 1, true);
        assert_eq!(advisor.conflict(history.timeline()), []);
        assert_eq!(advisor.outlook(&level, history.timeline()), Outlook::Unknown);
    }

    #[test]
    fn after_a_cancel_nothing_is_asked_until_it_is_resumed() {
        let (mut advisor, level, mut history) = start("a");
        advisor.update(&level, &mut history);
        advisor.answer(Answer::Stopped("Cancelled.".into()), &level, &mut history);
        assert_eq!(settle(&mut advisor, &level, &mut history), 0);
        assert_eq!(advisor.stopped(), Some("Cancelled."));
        advisor.resume();
        assert_eq!(settle(&mut advisor, &level, &mut history), 1);
    }
}
