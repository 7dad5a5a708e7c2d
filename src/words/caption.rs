//! The caption under the board.

use super::{construction, counted, hint, list, of_shot};
use crate::formula::{ClauseId, Lit, Var};
use crate::game::{Direction, Ending, Tank};
use crate::input::grouped;
use crate::play::{Disclosure, Game, Level, Outlook, Question, Remark};
use crate::reduction::{Layout, Puzzle};
use crate::stage::{Activity, BuildStep, Stage};

pub(super) fn is_leaky(puzzle: &Puzzle) -> bool {
    puzzle.map().options().layout == Layout::Paper
}

/// What has just happened, in a sentence or two.
pub(crate) fn caption(stage: &Stage) -> String {
    caption_for(stage, stage.camera.frame().turned)
}

/// The same, for a picture that is or is not `turned`.
pub(crate) fn caption_for(stage: &Stage, turned: bool) -> String {
    let game = stage.game();
    if let Some((puzzle, step)) = game.puzzle().zip(stage.build_step()) {
        let is_turned = turned && step == BuildStep::Size;
        return construction::words(step, puzzle)
            + if is_turned { " It is shown turned." } else { "" };
    }
    let tank = game.board().tank();
    match (game.remark(), game.shot_on_show()) {
        (Some(Remark::Bump(cause)), _) => format!("Bump: {cause}."),
        (Some(Remark::OutOfReach), _) => "The tank cannot drive there.".into(),
        (Some(Remark::NoSolution), _) => "There is no solution from here.".into(),
        (Some(Remark::NextCase), _) => "The board goes back, to try the next case.".into(),
        (Some(Remark::Reason(aim)), _) => hint::reason(game, aim, turned),
        (Some(Remark::Hint(aim)), _) => hint::of_move(stage, aim, turned),
        (Some(Remark::Method), _) => hint::of_method(game),
        (Some(Remark::Aiming), _) if turned || game.puzzle().is_none() => {
            format!("A shot from here would {}.", would(game, tank, turned))
        }
        (Some(Remark::Aiming), _) => {
            format!("A shot along row {} would {}.", tank.cell.row, would(game, tank, turned))
        }
        (None, Some(shot)) if shot.ending == Ending::Goal => victory(game, turned),
        (None, Some(shot)) => of_shot(game.level(), shot, Some(game.board()), turned).done,
        (None, None) if game.timeline().cursor() > 0 => {
            format!("The tank drives to {}.", tank.cell)
        }
        (None, None) => opening(stage),
    }
}

/// What a shot by this tank would do, as the end of a sentence.
pub(super) fn would(game: &Game, tank: Tank, turned: bool) -> String {
    of_shot(game.level(), &game.board().preview(tank), Some(game.board()), turned).would
}

fn opening(stage: &Stage) -> String {
    let game = stage.game();
    let is_by_hand =
        game.disclosure() != Disclosure::Everything || stage.activity() == Activity::Play;
    let is_gadget = matches!(game.level(), Level::Plain(_, marks) if !marks.ports.is_empty());
    let shots = counted(game.timeline().len(), "shot");
    match (game.puzzle(), game.question(), game.outlook()) {
        (Some(puzzle), ..) if game.source().picks().is_some() => on_picks(game, puzzle),
        (.., Outlook::Unsatisfiable) if game.source().case().is_some() => "Try some values.".into(),
        (.., Outlook::Unsatisfiable | Outlook::Lost(_)) => String::new(),
        (Some(puzzle), ..) if is_by_hand => {
            let has_several = puzzle.map().clauses().len() > 1;
            "Follow the labels: set a variable, switch its lane to a clause, send its beam, and \
             feed that clause."
                .to_owned()
                + if has_several { " Take the last clause first." } else { "" }
        }
        (_, Some((_, Question::Satisfy(_))), _) => {
            "The board is ready, and the solver is at work.".into()
        }
        (Some(puzzle), _, Outlook::Winnable) if game.timeline().ends_won() => {
            let link = match is_leaky(puzzle) {
                true => "Values that make the formula true give a win.",
                false => "This puzzle can be won only by making the formula true.",
            };
            format!("Satisfiable: {shots} will reach the goal. {link}")
        }
        _ if game.timeline().is_empty() && (is_gadget || !game.level().has_goal()) => {
            "Drive to a row, and fire.".into()
        }
        _ if game.timeline().is_empty() => "Get a beam from the tank to the goal ⊕.".into(),
        _ => format!("The starting position, with {shots} to come."),
    }
}

/// What the picked values make of the formula, before the tank has set them.
fn on_picks(game: &Game, puzzle: &Puzzle) -> String {
    let clauses = puzzle.map().clauses();
    if let Some(clause) = game.clause_that_picks_fail() {
        let n = puzzle.clause_number(clause);
        return format!(
            "Your values make clause {n} false. Play shows the tank getting stuck on it."
        );
    }
    let is_true = |&clause: &ClauseId| {
        clauses.get(clause).iter().any(|lit| game.picked(lit.var()) == Some(lit.is_positive()))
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

fn victory(game: &Game, turned: bool) -> String {
    let (Some(puzzle), Some(reading)) = (game.puzzle(), game.reading()) else {
        return if game.is_in_flight() { "The way is clear…" } else { "Goal hit!" }.into();
    };
    if game.is_in_flight() {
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
    let value =
        |var: &Var| format!("{} = {}", formula.shown_name(*var), values[var.index()] == Some(true));
    let mut text = String::from("Goal hit!");
    if !set.is_empty() {
        text += &format!(" The board reads {}.", list(set.iter().map(value)));
    }
    if !unset.is_empty() {
        let names = list(unset.iter().map(|&var| formula.shown_name(var)));
        text += &format!(" Not set: {names} (either value will do).");
    }
    text
}
