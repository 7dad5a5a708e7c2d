//! The words under the board.

use super::dead_end;
use crate::game::{Direction, Ending, IllegalMove, Steering, Tank};
use crate::input::grouped;
use crate::player::{Outlook, Player, Question};
use crate::reduction::{Layout, Puzzle};

/// What the caption tells of in place of the last shot, until the next command.
#[derive(Clone, Copy, Debug)]
pub(in crate::player) enum Remark {
    /// The tank has driven.
    Aiming,
    /// The next shot of a solution is from here.
    Hint(Tank),
    Bump(IllegalMove),
    /// The tank cannot drive to the row that was asked for.
    OutOfReach,
    NoSolution,
    /// A value has been picked.
    Picked,
}

impl Player {
    /// What has just happened, in a sentence or two.
    pub fn caption(&self) -> String {
        self.caption_for(self.camera.frame().turned)
    }

    /// The same, for a picture that is or is not `turned`.
    pub(crate) fn caption_for(&self, turned: bool) -> String {
        let would = |tank| self.level.words(&self.board().preview(tank), turned).1;
        let tank = self.board().tank();
        match (self.remark, self.shot_on_show()) {
            (Some(Remark::Bump(cause)), _) => format!("Bump: {cause}."),
            (Some(Remark::OutOfReach), _) => "The tank cannot drive there.".into(),
            (Some(Remark::NoSolution), _) => "There is no solution from here.".into(),
            (Some(Remark::Picked), _) => "Press “Try my values” to watch the tank carry out your \
                                          picks. A variable with no pick counts as true."
                .into(),
            (Some(Remark::Hint(aim)), _) => {
                let way = directions(tank, aim, self.board().steering(), turned);
                format!("Hint: {way}. That will {}.", would(aim))
            }
            (Some(Remark::Aiming), _) if turned => {
                format!("A shot from here would {}.", would(tank))
            }
            (Some(Remark::Aiming), _) => {
                format!("A shot along row {} would {}.", tank.cell.row, would(tank))
            }
            (None, Some(shot)) if shot.ending == Ending::Goal => self.victory(turned),
            (None, Some(shot)) => self.level.words(shot, turned).0,
            (None, None) if self.timeline().cursor() > 0 => {
                format!("The tank drives to {}.", tank.cell)
            }
            (None, None) => self.opening(turned),
        }
    }

    fn opening(&self, turned: bool) -> String {
        let steps = grouped(self.timeline().len() as u64);
        let noun = if self.timeline().len() == 1 { "shot" } else { "shots" };
        match (self.question(), self.outlook()) {
            (_, Outlook::Unsatisfiable | Outlook::Lost(_)) => String::new(),
            (Some((_, Question::Satisfy(_))), _) if !self.exercise => {
                "The board is ready, and the solver is at work.".into()
            }
            (_, Outlook::Winnable)
                if self.timeline().ends_won() && self.level.puzzle().is_some() =>
            {
                let several = self.level.puzzle().is_some_and(|it| it.map().clauses().len() > 1);
                let beyond = if turned { "above it" } else { "to its right" };
                let order = format!(
                    " The last clause goes first, since a switch cuts off all that lie {beyond}."
                );
                let order = if several && !self.history.has_script() { &order } else { "" };
                format!("Satisfiable: {steps} {noun} will reach the goal.{order}")
            }
            _ if self.timeline().is_empty() && !self.level.has_goal() => {
                "Drive to a row, and fire.".into()
            }
            _ if self.timeline().is_empty() => "Get a beam from the tank to the goal ⊕.".into(),
            _ => format!("The starting position, with {steps} {noun} to come."),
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
        let (formula, assignment) = (puzzle.formula(), reading.assignment());
        let values: Vec<bool> = assignment.iter().map(|value| value.unwrap_or(true)).collect();
        let leaky = puzzle.map().options().layout == Layout::Paper;
        if leaky && !formula.clauses.satisfied_by(&values) {
            return "Goal hit, but through the leak: the board's assignment fails the formula."
                .into();
        }
        let (set, unset): (Vec<_>, Vec<_>) =
            formula.own_vars().partition(|var| assignment[var.index()].is_some());
        let value = |var: &crate::formula::Var| {
            format!("{} = {}", formula.shown_name(*var), values[var.index()])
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
        if self.is_in_flight() && self.outlook() != Outlook::Unsatisfiable {
            return None;
        }
        let leaky = puzzle.is_some_and(|puzzle| puzzle.map().options().layout == Layout::Paper);
        if let (Some(puzzle), Some(clause), Some(reading)) =
            (puzzle, self.history.failing(), self.reading())
        {
            // The point of carrying out bad values is to watch them fail, so it is not foretold.
            let reason = || dead_end::failed_clause(puzzle, reading, clause);
            return match (self.history.at_end() && !self.is_in_flight(), self.outlook()) {
                (true, Outlook::Unsatisfiable) => {
                    Some(format!("Unsatisfiable, so all values fail. Here {}.", reason()))
                }
                (true, _) => Some(format!("These values fail: {}.", reason())),
                (false, Outlook::Unsatisfiable) => {
                    Some("Unsatisfiable: watch this attempt fail.".into())
                }
                (false, _) => None,
            };
        }
        match self.outlook() {
            Outlook::Unsatisfiable => puzzle.map(|puzzle| self.unsatisfiable(puzzle, leaky)),
            Outlook::Lost(_) if self.timeline().ends_won() => None,
            Outlook::Lost(reason) if leaky => {
                Some(format!("Dead end, unless the layout leaks: {reason}."))
            }
            Outlook::Lost(reason) => Some(format!("Dead end: {reason}.")),
            Outlook::Winnable | Outlook::Unknown => self.advisor.stopped().map(Into::into),
        }
    }

    fn unsatisfiable(&self, puzzle: &Puzzle, leaky: bool) -> String {
        let verdict = if leaky {
            "Unsatisfiable: no assignment exists. This layout is known to leak."
        } else {
            "Unsatisfiable: this board cannot be won."
        };
        match (self.conflict(), self.advisor.stopped()) {
            // Once play has begun, the narration needs the room.
            _ if self.timeline().cursor() > 0 && leaky => "Unsatisfiable formula.".into(),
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

fn directions(from: Tank, to: Tank, steering: Steering, turned: bool) -> String {
    let (rows, facing) = (from.cell.row.abs_diff(to.cell.row), to.facing.on_screen(turned).name());
    let way = if to.cell.row < from.cell.row { Direction::Up } else { Direction::Down };
    let unit = if turned { "cell" } else { "row" };
    let plural = if rows == 1 { "" } else { "s" };
    let drive =
        format!("drive {} {unit}{plural} {}", grouped(rows.into()), way.on_screen(turned).name());
    match rows {
        _ if from == to => "fire from here".into(),
        _ if from.cell.col != to.cell.col => {
            format!("drive to {}, face {facing} and fire", to.cell)
        }
        0 => format!("turn {facing} and fire"),
        _ if steering == Steering::Free => format!("{drive}, face {facing} and fire"),
        _ => format!("{drive} and fire"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Cell;

    #[test]
    fn directions_say_only_what_has_to_change() {
        let tank = |row, col, facing| Tank { cell: Cell::new(row, col), facing };
        let from = tank(5, 0, Direction::Right);
        for (to, words) in [
            (from, "fire from here"),
            (tank(4, 0, Direction::Right), "drive 1 row up and fire"),
            (tank(1205, 0, Direction::Right), "drive 1,200 rows down and fire"),
            (tank(5, 0, Direction::Up), "turn up and fire"),
            (tank(2, 3, Direction::Left), "drive to row 2, column 3, face left and fire"),
        ] {
            assert_eq!(directions(from, to, Steering::Sideways, false), words);
        }
        assert_eq!(
            directions(from, tank(2, 0, Direction::Right), Steering::Sideways, true),
            "drive 3 cells left and fire"
        );
        assert_eq!(
            directions(from, tank(5, 0, Direction::Right), Steering::Sideways, true),
            "fire from here"
        );
        assert_eq!(
            directions(from, tank(5, 0, Direction::Down), Steering::Free, true),
            "turn right and fire"
        );
        assert_eq!(
            directions(from, tank(4, 0, Direction::Right), Steering::Free, false),
            "drive 1 row up, face right and fire"
        );
    }
}
