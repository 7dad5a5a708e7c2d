//! What a snapshot keeps of a game, besides its steps, its position and its picks.

use serde::{Deserialize, Serialize};

use super::state::Script;
use super::timeline::SavedTimeline;
use super::{Game, Picks, Remark, StepSource};
use crate::formula::ClauseId;
use crate::game::Moves;

/// The default is all that is known of a link of the first releases: its steps may be the user's,
/// and a restart does not bring them back.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub(crate) struct SavedGame {
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<StepSource>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    by_hand: Vec<(usize, usize)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    script: Option<SavedScript>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    earlier: Vec<SavedTimeline>,
    #[serde(skip_serializing_if = "Option::is_none")]
    claim: Option<Vec<ClauseId>>,
    /// On a board with no formula, the step at which a search found no win. It is searched again.
    #[serde(skip_serializing_if = "Option::is_none")]
    searched: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
struct SavedScript {
    /// Left out where the steps are the script's.
    #[serde(skip_serializing_if = "Option::is_none")]
    moves: Option<String>,
    recording: bool,
}

impl SavedGame {
    /// A game whose steps are a recording.
    pub fn recording() -> Self {
        let script = Some(SavedScript { moves: None, recording: true });
        Self { source: Some(StepSource::Recording), script, ..Self::default() }
    }

    /// Whether it adds nothing to a game whose steps are simply given.
    pub fn adds_nothing(&self) -> bool {
        let script = self.script.clone().filter(|it| *it != SavedScript::default());
        let source = self.source.clone().filter(|it| *it != StepSource::Solver);
        Self { script, source, ..self.clone() } == Self::default()
    }

    /// Whether the steps are the user's work, if there are any.
    pub fn has_own_steps(&self) -> bool {
        matches!(self.source, None | Some(StepSource::User)) || !self.by_hand.is_empty()
    }
}

impl Game {
    pub fn save(&self) -> SavedGame {
        let timeline = self.timeline();
        let script = self.script.as_ref().map(|Script { moves, is_recording }| SavedScript {
            moves: (*moves != timeline.moves()).then(|| moves.to_string()),
            recording: *is_recording,
        });
        let is_fresh = timeline.is_empty() && self.source == self.source_at_start();
        SavedGame {
            source: (!is_fresh).then(|| self.source.clone()),
            by_hand: timeline.runs_by_hand(),
            script,
            earlier: self.history.earlier().to_vec(),
            claim: self.claim.clone(),
            searched: self.advisor.lost_step(timeline).filter(|_| self.puzzle().is_none()),
        }
    }

    /// Takes up a saved game, once its steps are loaded. What does not fit this level is left out.
    pub fn restore(&mut self, saved: &SavedGame, picks: Picks) {
        self.history.restore(&saved.by_hand, saved.earlier.clone());
        self.script = saved.script.as_ref().map(|SavedScript { moves, recording }| {
            let own: Option<Moves> = moves.as_ref().map(|text| text.parse().unwrap_or_default());
            let moves = own.unwrap_or_else(|| self.timeline().moves());
            Script { moves, is_recording: *recording }
        });
        let clauses = self.puzzle().map_or(0, |puzzle| puzzle.map().clauses().len());
        let fits = |source: &StepSource| {
            source.failing_clause().is_none_or(|clause| clause.index() < clauses)
                && !(source.is_attempt() && self.disclosure.hides_answer())
        };
        self.source = match saved.source.clone().filter(fits) {
            Some(StepSource::Values { fails, .. }) => StepSource::Values { picks, fails },
            Some(source) => source,
            None if self.timeline().is_empty() => self.source_at_start(),
            None => StepSource::User,
        };
        self.set_claim(saved.claim.as_deref().filter(|_| self.disclosure.hides_answer()));
        let may_search = self.puzzle().is_none() && !self.disclosure.hides_answer();
        if let Some(step) = saved.searched.filter(|&it| may_search && it <= self.timeline().len()) {
            self.advisor.search(&mut self.history, step);
        }
    }

    /// Shows the position as it was left: with a remark or none, and with or without the last beam.
    pub fn restore_remark(&mut self, remark: Option<Remark>, shows_beam: bool) {
        let is_on_board = |remark: &Remark| match remark {
            Remark::Reason(aim) | Remark::Hint(aim) => {
                self.board().size().area().contains(aim.cell)
            }
            _ => true,
        };
        self.remark = remark.filter(is_on_board);
        if !shows_beam {
            self.playback.start(None);
        }
    }
}

/// Moves as move text, for `#[serde(with)]`.
pub(crate) mod move_text {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::game::Moves;

    pub fn serialize<S: Serializer>(moves: &Moves, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(moves)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Moves, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(D::Error::custom)
    }
}
