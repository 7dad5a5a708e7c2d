//! The state of an element as plain data, without its boards. An element that leaves the page
//! keeps this and frees the rest. It is never stored, so it has no version.

use serde::{Deserialize, Serialize};

use super::exercise::Hidden;
use super::history::SavedHistory;
use super::playback::Mode;
use super::{Activity, Attributes, Player, Source, Speed};
use crate::formula::ClauseId;
use crate::reduction::Options;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Saved {
    pub(super) attributes: Attributes,
    pub(super) typed: Option<String>,
    pub(super) source: Source,
    pub(super) options: Options,
    pub(super) draft: Option<String>,
    pub(super) player: Option<SavedPlayer>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SavedPlayer {
    history: SavedHistory,
    activity: Activity,
    mode: Mode,
    speed: Speed,
    chosen: Vec<Option<bool>>,
    folded: bool,
    hidden: (Hidden, bool),
    claim: Option<Vec<u32>>,
}

impl Player {
    pub(super) fn save(&self) -> SavedPlayer {
        let (history, chosen) = (self.history.save(), self.chosen.clone());
        SavedPlayer {
            history,
            activity: self.activity,
            mode: self.playback.mode,
            speed: self.speed,
            chosen,
            folded: self.camera.wants_folds(),
            hidden: (self.hidden, self.exercise),
            claim: self.claim().map(|claim| claim.iter().map(|it| it.0).collect()),
        }
    }

    /// Takes up what a player of the same level saved.
    pub(super) fn restore(&mut self, saved: SavedPlayer) {
        self.history.restore(saved.history);
        if self.timeline().drive().runs().is_empty() {
            self.playback.start(self.history.go_to(self.timeline().cursor()));
            self.playback.animate(f64::INFINITY);
        }
        (self.playback.mode, self.speed, self.chosen) = (saved.mode, saved.speed, saved.chosen);
        self.activity = saved.activity;
        (self.hidden, self.exercise) = saved.hidden;
        self.claim = saved.claim.map(|claim| claim.into_iter().map(ClauseId).collect());
        self.focus_on_step();
        self.stage().into_iter().for_each(|stage| self.show_stage(stage));
        self.update();
        if saved.folded {
            self.camera.want_folds(true);
        }
    }
}

/// Moves as one number for each run, for `#[serde(with)]`.
pub(crate) mod packed_moves {
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::game::{Direction, Move, Moves, Run};

    const MOVES: [Move; 5] = [
        Move::Fire,
        Move::Go(Direction::Up),
        Move::Go(Direction::Down),
        Move::Go(Direction::Left),
        Move::Go(Direction::Right),
    ];

    pub fn serialize<S: Serializer>(moves: &Moves, serializer: S) -> Result<S::Ok, S::Error> {
        let index = |run: &Run| MOVES.iter().take_while(|&&other| other != run.action).count();
        let number = |run: &Run| 5 * u64::from(run.count) + index(run) as u64;
        serializer.collect_seq(moves.runs().iter().map(number))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Moves, D::Error> {
        let run = |n: u64| Run { count: (n / 5) as u32, action: MOVES[(n % 5) as usize] };
        Ok(Vec::deserialize(deserializer)?.into_iter().map(run).collect::<Vec<_>>().into())
    }
}
