//! One value that holds all that is needed to show the same thing again.

use super::{Input, Problem, Setup};
use crate::game::Moves;
use crate::play::{Picks, SavedGame, TimelineError};
use crate::stage::{Activity, SavedView, Stage, StageCommand};

/// Links, tags, blocks, pages and stored work are all written from this, and read into it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Snapshot {
    pub setup: Setup,
    /// The picked values, by name.
    pub picks: Option<String>,
    /// Without it, the activity is play by hand after a drive, and otherwise watching.
    pub activity: Option<Activity>,
    /// Without it, the moves are given steps, and any picks make steps of their own.
    pub game: Option<SavedGame>,
    pub view: SavedView,
}

impl From<Setup> for Snapshot {
    fn from(setup: Setup) -> Self {
        Self { setup, ..Self::default() }
    }
}

impl Snapshot {
    /// A stage as it is now. `origin` has the text and the options that it was made from.
    pub fn of(stage: &Stage, origin: &Setup) -> Self {
        let (game, timeline) = (stage.game(), stage.timeline());
        let setup = Setup {
            source: origin.source.clone(),
            options: origin.options,
            moves: (!timeline.is_empty()).then(|| timeline.moves().to_string()),
            step: game.step_wanted(),
            drive: timeline.drive().to_string(),
            draft: origin.draft.clone(),
        };
        let picks = game.source().picks().zip(game.puzzle());
        let usual = if timeline.has_driven() { Activity::Play } else { Activity::Watch };
        Self {
            setup,
            picks: picks.map(|(picks, puzzle)| picks.text(puzzle.formula())),
            activity: Some(stage.activity()).filter(|it| *it != usual),
            game: Some(game.save()),
            view: stage.save_view(),
        }
    }

    /// The text as it was typed, whether or not it could be read.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn text(&self) -> &str {
        self.setup.draft.as_deref().unwrap_or(self.setup.source.text())
    }

    /// Whether it has steps that are the user's work.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    pub fn has_own_steps(&self) -> bool {
        self.setup.moves.is_some() && self.game.as_ref().is_some_and(SavedGame::has_own_steps)
    }

    /// Brings a stage with the same board into this state. Picks that cannot be read are left out,
    /// and are reported last, as a problem with an attribute.
    pub fn restore(&self, stage: &mut Stage) -> Result<(), (Input, Problem)> {
        let Setup { moves, step, drive, .. } = &self.setup;
        let bad_moves = |problem| (Input::Other, problem);
        let puzzle = stage.level().puzzle().filter(|_| !stage.game().disclosure().hides_answer());
        let picks = self.picks.as_ref().zip(puzzle).map(|(it, on)| Picks::parse(it, on.formula()));
        let fault = picks.clone().and_then(Result::err);
        let picks = picks.and_then(Result::ok);

        if let Some(text) = moves.as_deref().or(self.game.as_ref().map(|_| "")) {
            on_moves(text, |moves| stage.load(moves)).map_err(bad_moves)?;
        }
        match (&self.game, picks) {
            (Some(game), picks) => stage.restore_game(game, picks.unwrap_or_default()),
            (None, Some(picks)) => stage.restart_with(picks),
            (None, None) => {}
        }
        stage.execute(StageCommand::Seek(*step));
        if !drive.is_empty() && stage.game().source().picks().is_none() {
            on_moves(drive, |moves| stage.make(&moves)).map_err(bad_moves)?;
        }
        self.activity.into_iter().for_each(|activity| stage.set_activity(activity));
        stage.restore_view(&self.view);
        fault.map_or(Ok(()), |it| Err((Input::Attribute, Problem::whole("picks attribute", it))))
    }
}

/// Parses move text and uses it, with any error at its place in the text.
pub(crate) fn on_moves(
    text: &str,
    apply: impl FnOnce(Moves) -> Result<(), TimelineError>,
) -> Result<(), Problem> {
    let applied = text.parse().and_then(|moves| apply(moves).map_err(|error| error.in_text(text)));
    applied.map_err(|error| Problem::new("moves", error, text))
}
