//! One game in progress: its steps, where the next one comes from, and whether it can still be won.
//!
//! Nothing here knows of pixels or of words. A [`Game`] lists [`Cue`]s for whatever shows it, and
//! leaves slow work to its host as a [`Question`].

mod advisor;
mod aims;
mod attempts;
mod by_hand;
mod claim;
mod clock;
mod dead_end;
mod disclosure;
mod effect;
mod history;
mod level;
mod motion;
mod picks;
mod planning;
mod playback;
mod question;
mod saved;
mod solution;
mod source;
mod state;
mod stepping;
mod timeline;

pub use advisor::Ticket;
pub use level::Level;
pub use motion::Moment;
pub use playback::Speed;
pub use question::{Answer, Question};
pub use solution::{Solution, solve};
pub use state::Event;
pub use timeline::{Action, Timeline, TimelineError};

pub(crate) use advisor::Outlook;
pub(crate) use aims::{Aim, CLAUSE_STEPS};
pub(crate) use dead_end::{Cause, DeadEnd, Obstacle};
pub(crate) use disclosure::Disclosure;
pub(crate) use effect::Effect;
pub(crate) use picks::Picks;
pub(crate) use saved::SavedGame;
#[cfg(target_arch = "wasm32")]
pub(crate) use saved::move_text;
#[cfg(target_arch = "wasm32")]
pub(crate) use solution::SEARCHED_POSITIONS;
pub(crate) use source::StepSource;
pub(crate) use state::{Cue, Game, Remark};

/// A game on a formula's board, with its questions answered.
#[cfg(test)]
pub(crate) fn solved(formula: &str) -> Game {
    let mut game = Game::new(Level::of_formula(formula), Disclosure::Everything);
    game.settle();
    game
}
