//! A student's work on an exercise, in words.

use super::{clauses, counted};
use crate::play::Game;

/// The clauses of the claim, if it has any.
fn claimed(game: &Game) -> Option<String> {
    Some(clauses(game.puzzle()?, game.claim().filter(|it| !it.is_empty())?))
}

/// What the student is to do next.
pub(crate) fn task(game: &Game) -> String {
    let has_restarted = game.can_undo() && game.timeline().moves_made().runs().is_empty();
    if game.board().won() {
        "The goal is hit. Now hand in your work.".into()
    } else if game.claim().is_some() {
        let picked = claimed(game).unwrap_or("none".into());
        format!("Tick clauses that cannot all be satisfied. So far: {picked}.")
    } else if has_restarted {
        "Undo brings the earlier shots back.".into()
    } else {
        "Win the board or show that nobody can, then hand in.".into()
    }
}

/// What a hand-in would hold.
pub(crate) fn hand_in(game: &Game, student: &str) -> String {
    let shots = counted(game.timeline().moves_made().shots() as usize, "shot");
    let work = match claimed(game) {
        _ if game.board().won() => format!("your win, in {shots}"),
        Some(clauses) => format!("your claim that no assignment satisfies {clauses}"),
        None if game.claim().is_some() => "a claim with no clause picked".into(),
        None => format!("{shots}, with the goal not hit yet"),
    };
    format!("This text has your ID, {student}, and {work}.")
}
