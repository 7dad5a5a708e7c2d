//! The words under the board: a caption, and any bad news.

use super::{counted, dead_end};
use crate::formula::{ClauseId, Lit, Var};
use crate::game::{Direction, Ending, IllegalMove, Tank};
use crate::input::grouped;
use crate::player::history::Failure;
use crate::player::{Activity, Level, Outlook, Player, Question, Stage};
use crate::reduction::{Layout, Puzzle};

/// What the caption tells of in place of the last shot, until the next command.
#[derive(Clone, Copy, Debug)]
pub(in crate::player) enum Remark {
    /// The tank has driven.
    Aiming,
    /// The next shot of a solution is from here. The first hint only says why.
    Reason(Tank),
    Hint(Tank),
    /// A hint that needs no solution.
    Method,
    Bump(IllegalMove),
    /// The tank cannot drive to the row that was asked for.
    OutOfReach,
    NoSolution,
    /// The board has gone back, to try the next case of an unsatisfiable formula.
    NextCase,
}

fn is_leaky(puzzle: &Puzzle) -> bool {
    puzzle.map().options().layout == Layout::Paper
}

impl Player {
    /// What has just happened, in a sentence or two.
    pub fn caption(&self) -> String {
        self.caption_for(self.camera.frame().turned)
    }

    /// The same, for a picture that is or is not `turned`.
    pub(crate) fn caption_for(&self, turned: bool) -> String {
        if let Some((puzzle, stage)) = self.level.puzzle().zip(self.stage()) {
            let is_turned = turned && stage == Stage::Size;
            return stage.words(puzzle) + if is_turned { " It is shown turned." } else { "" };
        }
        let tank = self.board().tank();
        match (self.remark, self.shot_on_show()) {
            (Some(Remark::Bump(cause)), _) => format!("Bump: {cause}."),
            (Some(Remark::OutOfReach), _) => "The tank cannot drive there.".into(),
            (Some(Remark::NoSolution), _) => "There is no solution from here.".into(),
            (Some(Remark::NextCase), _) => "The board goes back, to try the next case.".into(),
            (Some(Remark::Reason(aim)), _) => self.hint_reason(aim, turned),
            (Some(Remark::Hint(aim)), _) => self.hint_move(aim, turned),
            (Some(Remark::Method), _) => self.hint_of_method(),
            (Some(Remark::Aiming), _) if turned || self.level.puzzle().is_none() => {
                format!("A shot from here would {}.", self.would(tank, turned))
            }
            (Some(Remark::Aiming), _) => {
                format!("A shot along row {} would {}.", tank.cell.row, self.would(tank, turned))
            }
            (None, Some(shot)) if shot.ending == Ending::Goal => self.victory(turned),
            (None, Some(shot)) => self.level.words(shot, Some(self.board()), turned).done,
            (None, None) if self.timeline().cursor() > 0 => {
                format!("The tank drives to {}.", tank.cell)
            }
            (None, None) => self.opening(),
        }
    }

    /// What a shot by this tank would do, as the end of a sentence.
    pub(super) fn would(&self, tank: Tank, turned: bool) -> String {
        self.level.words(&self.board().preview(tank), Some(self.board()), turned).would
    }

    fn opening(&self) -> String {
        let is_gadget = matches!(&self.level, Level::Plain(_, marks) if !marks.ports.is_empty());
        let shots = counted(self.timeline().len(), "shot");
        match (self.level.puzzle(), self.question(), self.outlook()) {
            (Some(puzzle), ..) if self.has_picks() => self.on_picks(puzzle),
            (.., Outlook::Unsatisfiable) if self.case().is_some() => "Try some values.".into(),
            (.., Outlook::Unsatisfiable | Outlook::Lost(_)) => String::new(),
            (Some(puzzle), ..) if self.exercise || self.activity == Activity::Play => {
                let has_several = puzzle.map().clauses().len() > 1;
                "Follow the labels: set a variable, switch its lane to a clause, send its beam, and \
                 feed that clause."
                    .to_owned()
                    + if has_several { " Take the last clause first." } else { "" }
            }
            (_, Some((_, Question::Satisfy(_))), _) => {
                "The board is ready, and the solver is at work.".into()
            }
            (Some(puzzle), _, Outlook::Winnable) if self.timeline().ends_won() => {
                let link = match is_leaky(puzzle) {
                    true => "Values that make the formula true give a win.",
                    false => "This puzzle can be won only by making the formula true.",
                };
                format!("Satisfiable: {shots} will reach the goal. {link}")
            }
            _ if self.timeline().is_empty() && (is_gadget || !self.level.has_goal()) => {
                "Drive to a row, and fire.".into()
            }
            _ if self.timeline().is_empty() => "Get a beam from the tank to the goal ⊕.".into(),
            _ => format!("The starting position, with {shots} to come."),
        }
    }

    /// What follows the verdict on an unsatisfiable formula, if Play can show why.
    pub(crate) fn offer_of_cases(&self) -> Option<&'static str> {
        let is_watching = self.activity == Activity::Watch && self.has_only_attempts();
        let can_start = is_watching && self.timeline().is_empty() && self.cases().is_some();
        can_start.then_some("Play tries each case, to show why.")
    }

    /// What the picked values make of the formula, before the tank has set them.
    fn on_picks(&self, puzzle: &Puzzle) -> String {
        let clauses = puzzle.map().clauses();
        if let Some(clause) = self.clause_that_picks_fail() {
            let n = puzzle.clause_number(clause);
            return format!(
                "Your values make clause {n} false. Play shows the tank getting stuck on it."
            );
        }
        let is_true = |&clause: &ClauseId| {
            clauses.get(clause).iter().any(|lit| self.chosen(lit.var()) == Some(lit.is_positive()))
        };
        match clauses.ids().filter(is_true).count() {
            met if met == clauses.len() => {
                "Your values make every clause true. Play turns them into a win.".into()
            }
            met => format!(
                "Your values make {} of {} true so far. Pick more, or let Play set the rest.",
                grouped(met as u64),
                counted(clauses.len(), "clause")
            ),
        }
    }

    fn victory(&self, turned: bool) -> String {
        let (Some(puzzle), Some(reading)) = (self.level.puzzle(), self.reading()) else {
            return if self.is_in_flight() { "The way is clear…" } else { "Goal hit!" }.into();
        };
        if self.is_in_flight() {
            return format!(
                "The AND's shaft is clear, so the last shot runs all the way {}…",
                Direction::Up.on_screen(turned).name()
            );
        }
        let (formula, values) = (puzzle.formula(), reading.assignment());
        let is_met = |clause: &[Lit]| {
            clause.iter().any(|lit| values[lit.var().index()] == Some(lit.is_positive()))
        };
        if is_leaky(puzzle) && !formula.clauses.iter().all(is_met) {
            return "Goal hit, but through the leak: a clause has no true literal.".into();
        }
        let (set, unset): (Vec<_>, Vec<_>) =
            formula.own_vars().partition(|var| values[var.index()].is_some());
        let value = |var: &Var| {
            format!("{} = {}", formula.shown_name(*var), values[var.index()] == Some(true))
        };
        let mut text = String::from("Goal hit!");
        if !set.is_empty() {
            text += &format!(" The board reads {}.", dead_end::list(set.iter().map(value)));
        }
        if !unset.is_empty() {
            let names = dead_end::list(unset.iter().map(|&var| formula.shown_name(var)));
            text += &format!(" Not set: {names} (either value will do).");
        }
        text
    }

    /// Bad news about the position, if there is any.
    pub fn warning(&self) -> Option<String> {
        let puzzle = self.level.puzzle();
        if self.stage().is_some() || self.is_in_flight() && self.outlook() != Outlook::Unsatisfiable
        {
            return None;
        }
        if let Some((puzzle, failure)) = puzzle.zip(self.history.failure()) {
            return self.on_attempt(puzzle, failure);
        }
        let dead_end = self.visible_dead_end();
        match dead_end.as_deref().map_or(self.outlook(), Outlook::Lost) {
            Outlook::Unsatisfiable => puzzle.map(|puzzle| self.unsatisfiable(puzzle)),
            Outlook::Lost(_) if self.timeline().ends_won() => None,
            Outlook::Lost(reason) if puzzle.is_some_and(is_leaky) => {
                Some(format!("Dead end, unless the layout leaks: {reason}."))
            }
            Outlook::Lost(reason) => Some(format!("Dead end: {reason}.")),
            Outlook::Winnable | Outlook::Unknown => self.advisor.stopped().map(Into::into),
        }
    }

    /// The point of steps that fail is to watch them fail, so the reason is not foretold.
    fn on_attempt(&self, puzzle: &Puzzle, Failure { clause, case }: Failure) -> Option<String> {
        let reading = self.reading().filter(|_| self.history.at_end() && !self.is_in_flight());
        let reason = reading.map(|reading| dead_end::failed_clause(puzzle, reading, clause));
        let is_unsatisfiable = self.outlook() == Outlook::Unsatisfiable;
        let Some((index, cases)) = case.zip(self.cases()) else {
            return match (reason, is_unsatisfiable) {
                (Some(reason), true) => Some(format!(
                    "These values fail: {reason}. The solver has ruled out all others too."
                )),
                (Some(reason), false) => Some(format!("These values fail: {reason}.")),
                (None, true) => Some("Unsatisfiable: watch these values fail.".into()),
                (None, false) => None,
            };
        };
        let title = format!("Case {} of {}", index + 1, cases.len());
        Some(match reason {
            None => format!("{title}: {}.", cases.get(index)?.words(puzzle)),
            Some(reason) if index + 1 < cases.len() => format!("{title} fails: {reason}."),
            Some(reason) => {
                format!(
                    "{title} fails: {reason}. No case is left, so the formula is unsatisfiable."
                )
            }
        })
    }

    fn unsatisfiable(&self, puzzle: &Puzzle) -> String {
        let verdict = if is_leaky(puzzle) {
            "Unsatisfiable: no assignment exists. This layout is known to leak."
        } else {
            "Unsatisfiable: this board cannot be won."
        };
        match (self.conflict(), self.advisor.stopped()) {
            // Once play has begun, the narration needs the room.
            _ if self.timeline().cursor() > 0 && is_leaky(puzzle) => {
                "Unsatisfiable formula.".into()
            }
            _ if self.timeline().cursor() > 0 => verdict.into(),
            ([], Some(why)) => format!("{verdict} {why}"),
            ([], None) => verdict.into(),
            ([clause], _) => {
                format!("{verdict} Clause {} is empty.", puzzle.clause_number(*clause))
            }
            (conflict, _) => {
                format!("{verdict} In conflict (⚠): {}.", dead_end::clauses(puzzle, conflict))
            }
        }
    }
}
