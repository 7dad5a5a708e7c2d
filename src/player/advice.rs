//! Whether a position can still be won, and how. The hard part of that is put to the host as a
//! [`Question`], to be answered off the main thread.

use super::state::Remark;
use super::{Answer, Player, Question, dead_end};
use crate::formula::{ClauseId, Clauses};
use crate::game::{Board, Move, Moves};
use crate::reduction::{Layout, Puzzle, Remainder};

/// Tells one question from the next, so that a late answer is not taken for a current one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(pub u32);

/// What is known of the position now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook<'a> {
    /// It is won, or can be.
    Winnable,
    /// The formula has no model.
    Unsatisfiable,
    /// It could be won once, and no longer can, for this reason.
    Lost(&'a str),
    /// Nobody knows yet.
    Unknown,
}

/// What the user asked for, to be done when the outlook is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wish {
    /// Lay out a solution, and go to this step.
    Steps(usize),
    Step,
    Play,
    Hint,
}

#[derive(Debug)]
struct Loss {
    step: usize,
    reason: String,
    /// What was left to satisfy, until the clauses in conflict are known.
    unexplained: Option<Remainder>,
    conflict: Vec<ClauseId>,
}

#[derive(Debug)]
struct Inquiry {
    ticket: Ticket,
    step: usize,
    question: Question,
    ids: Vec<ClauseId>,
}

/// A position that is lost stays lost, so two bounds say all that is known of a history.
#[derive(Debug, Default)]
pub(super) struct Advisor {
    /// The positions after fewer steps than this can be won.
    safe: usize,
    /// The first position known to be lost.
    loss: Option<Loss>,
    /// The last model found, which often serves for the next position too.
    model: Vec<bool>,
    /// The last moves that a search found, and the step that they start from.
    found: Option<(usize, Moves)>,
    inquiry: Option<Inquiry>,
    asked: u32,
    /// Why no more questions are asked until the user wants something.
    pub stopped: Option<String>,
}

impl Advisor {
    pub fn forget_after(&mut self, step: usize) {
        self.safe = self.safe.min(step + 1);
        self.loss.take_if(|loss| loss.step > step);
        self.inquiry.take_if(|inquiry| inquiry.step > step);
        self.found = None;
    }

    fn ask(&mut self, step: usize, question: Question, ids: Vec<ClauseId>) {
        self.asked += 1;
        self.inquiry = Some(Inquiry { ticket: Ticket(self.asked), step, question, ids });
    }

    fn lose(&mut self, step: usize, reason: String, conflict: Vec<ClauseId>) -> &mut Loss {
        self.loss.insert(Loss { step, reason, unexplained: None, conflict })
    }

    fn fits(&self, clauses: &Clauses) -> bool {
        clauses.var_count() <= self.model.len() && clauses.satisfied_by(&self.model)
    }

    /// Settles a position with what is at hand, or else asks about it.
    fn examine(&mut self, puzzle: &Puzzle, board: &Board, step: usize) {
        let reading = puzzle.read(board);
        let Remainder { clauses, ids } = match reading.remainder() {
            Ok(remainder) => remainder,
            Err(clause) => {
                self.lose(step, dead_end::failed_clause(puzzle, reading, clause), vec![clause]);
                return;
            }
        };
        if !self.fits(&clauses) {
            return self.ask(step, Question::Satisfy(clauses), ids);
        }
        if may_stray(puzzle, step) && !wins(board, &reading.plan(&clauses, &self.model)) {
            self.lose(step, dead_end::STRAY_MIRROR.into(), Vec::new());
        } else {
            self.safe = step + 1;
        }
    }
}

/// Only the printed OR has mirrors that can stray into the way of a plan.
fn may_stray(puzzle: &Puzzle, step: usize) -> bool {
    puzzle.map().options().layout == Layout::Paper && step > 0
}

fn wins(board: &Board, moves: &Moves) -> bool {
    let mut board = board.clone();
    board.play(moves).is_ok() && board.won()
}

impl Player {
    /// The work that the player is waiting for. When it changes, earlier work can be dropped.
    pub fn question(&self) -> Option<(Ticket, &Question)> {
        self.advisor.inquiry.as_ref().map(|inquiry| (inquiry.ticket, &inquiry.question))
    }

    /// What is known of the position now.
    pub fn outlook(&self) -> Outlook<'_> {
        let cursor = self.timeline.cursor();
        match &self.advisor.loss {
            Some(loss) if loss.step == 0 && self.level.puzzle().is_some() => Outlook::Unsatisfiable,
            _ if self.board().won() || cursor < self.advisor.safe => Outlook::Winnable,
            Some(loss) if loss.step <= cursor => Outlook::Lost(&loss.reason),
            _ => Outlook::Unknown,
        }
    }

    pub(super) fn is_hopeless(&self) -> bool {
        matches!(self.outlook(), Outlook::Unsatisfiable | Outlook::Lost(_))
    }

    /// The clauses to blame if the position cannot be won, in order.
    pub fn conflict(&self) -> &[ClauseId] {
        let loss = self.advisor.loss.as_ref().filter(|_| self.is_hopeless());
        loss.map_or(&[], |loss| &loss.conflict)
    }

    /// From a lost position, the last step after which the game could still be won.
    pub fn last_safe_step(&self) -> Option<usize> {
        self.advisor.safe.checked_sub(1).filter(|_| matches!(self.outlook(), Outlook::Lost(_)))
    }

    /// Says what the next shot of a solution from here is.
    pub fn hint(&mut self) {
        self.interrupt();
        self.ask_for(Wish::Hint);
    }

    /// Plays a solution from here, in place of the steps still to come.
    pub fn solve(&mut self) {
        self.interrupt();
        self.ask_for(Wish::Play);
    }

    pub(super) fn ask_for(&mut self, wish: Wish) {
        self.wish = Some(wish);
        self.advisor.stopped = None;
        self.consult();
    }

    /// Takes the answer to a question, unless that question has been dropped since.
    pub fn answer(&mut self, ticket: Ticket, answer: Answer) {
        let advisor = &mut self.advisor;
        let Some(Inquiry { step, question, ids, .. }) =
            advisor.inquiry.take_if(|inquiry| inquiry.ticket == ticket)
        else {
            return;
        };
        match (answer, question, self.level.puzzle()) {
            (Answer::Model(model), _, puzzle) => {
                advisor.model = model;
                if !puzzle.is_some_and(|puzzle| may_stray(puzzle, step)) {
                    advisor.safe = advisor.safe.max(step + 1);
                }
            }
            (Answer::Moves(moves), ..) => {
                advisor.safe = step + 1;
                advisor.found = Some((step, moves));
            }
            (Answer::No, Question::Satisfy(clauses), _) => {
                let loss = advisor.lose(step, dead_end::UNEXPLAINED.into(), Vec::new());
                loss.unexplained = Some(Remainder { clauses, ids });
            }
            (Answer::No, ..) => drop(advisor.lose(step, dead_end::SEARCHED.into(), Vec::new())),
            (Answer::Conflict(found), _, Some(puzzle)) => {
                let conflict: Vec<_> =
                    found.iter().filter_map(|id| ids.get(id.index())).copied().collect();
                let explain =
                    |board: &Board| dead_end::conflict(puzzle, puzzle.read(board), &conflict);
                advisor.lose(step, self.timeline.visit(step, explain), conflict);
            }
            (Answer::Conflict(_), _, None) => {}
            (Answer::Stopped(why), ..) => {
                advisor.stopped = Some(why);
                self.playing = self.playing.filter(|_| self.wish.is_none());
                self.wish = None;
            }
        }
        self.consult();
    }

    /// Works out what it can about the position now, and grants the wish that waited for that.
    pub(super) fn consult(&mut self) {
        while let Some(step) = self.step_in_doubt() {
            let Some(puzzle) = self.level.puzzle() else { break };
            self.timeline.visit(step, |board| self.advisor.examine(puzzle, board, step));
        }
        let (advisor, cursor) = (&mut self.advisor, self.timeline.cursor());
        if advisor.inquiry.is_none()
            && advisor.stopped.is_none()
            && let Some(loss) = &mut advisor.loss
            && let Some(Remainder { clauses, ids }) = loss.unexplained.take()
        {
            let step = loss.step;
            advisor.ask(step, Question::Conflict(clauses), ids);
        }
        let Some(wish) = self.wish else { return };
        if self.is_hopeless() || self.board().won() {
            (self.wish, self.playing) = (None, None);
            if !self.board().won() && !matches!(wish, Wish::Steps(_)) {
                self.remark = Some(Remark::Plain("There is no solution from here.".into()));
            }
        } else if let Some(moves) = self.solution() {
            self.wish = None;
            self.grant(wish, &moves);
        } else if self.level.puzzle().is_none() && self.advisor.inquiry.is_none() {
            self.advisor.ask(cursor, Question::Search(Box::new(self.board().clone())), Vec::new());
        }
    }

    /// The start first, then the position now, and after a loss the search for where it began.
    fn step_in_doubt(&self) -> Option<usize> {
        let Advisor { safe, loss, inquiry: None, stopped: None, .. } = &self.advisor else {
            return None;
        };
        let cursor = self.timeline.cursor();
        match loss {
            Some(loss) => (*safe < loss.step).then(|| safe.midpoint(loss.step)),
            None if *safe == 0 => Some(0),
            None => (*safe <= cursor && !self.board().won()).then_some(cursor),
        }
    }

    /// Winning moves from the position now, if what is known is enough to give them.
    fn solution(&mut self) -> Option<Moves> {
        let (advisor, cursor) = (&mut self.advisor, self.timeline.cursor());
        let board = self.timeline.board();
        let Some(puzzle) = self.level.puzzle() else {
            let (_, moves) = advisor.found.take().filter(|(step, _)| *step == cursor)?;
            return wins(board, &moves).then_some(moves);
        };
        if advisor.inquiry.is_some() || advisor.stopped.is_some() {
            return None;
        }
        let reading = puzzle.read(board);
        if cursor == 0 && advisor.fits(puzzle.map().clauses()) {
            return Some(reading.plan(puzzle.map().clauses(), &advisor.model));
        }
        let Remainder { clauses, ids } = reading.remainder().ok()?;
        if advisor.fits(&clauses) {
            return Some(reading.plan(&clauses, &advisor.model));
        }
        advisor.ask(cursor, Question::Satisfy(clauses), ids);
        None
    }

    fn grant(&mut self, wish: Wish, moves: &Moves) {
        if wish == Wish::Hint {
            let mut board = self.board().clone();
            let drive = moves.runs().iter().take_while(|run| run.action != Move::Fire);
            board.play(&drive.copied().collect()).ok();
            self.camera.direct(board.tank().cell.into(), true);
            self.camera.follow(board.tank().cell.into());
            self.remark = Some(Remark::Hint(board.tank()));
            return;
        }
        // The drive so far is the start of the first new step, unless the steps only lie ready.
        let drive = self.timeline.drive().clone();
        let recorded = self.rewrite(moves, false);
        let first = self.timeline.len().saturating_sub(moves.shots() as usize);
        if recorded.is_ok() && self.timeline.ends_won() {
            self.advisor.safe = self.timeline.len() + 1;
        }
        self.timeline.seek(first);
        match wish {
            Wish::Steps(step) if step != first => self.seek(step),
            Wish::Steps(_) => drop(self.roam(&drive)),
            Wish::Step => self.advance(1),
            _ => self.play(),
        }
    }
}
