//! How programs start a player, and keep its position.

use super::{Level, LinkError, Player, Problem, Session, Setup};
use crate::formats::Snapshot;
use crate::play::{Disclosure, Game};

impl Player {
    /// A level at its start, with no steps yet.
    pub fn new(level: Level) -> Self {
        Self::of(Game::new(level, Disclosure::Everything))
    }
}

impl Setup {
    /// A player in this state. For an `exercise`, no solution is laid out unasked.
    pub fn start(&self, exercise: bool) -> Result<Player, Problem> {
        let (level, _) = self.source.level(self.options)?;
        let mut player = Player::of(Game::new(level, Disclosure::open(exercise)));
        let (moves, drive) = (self.moves.clone(), self.drive.clone());
        let position = Self { moves, step: self.step, drive, ..Self::default() };
        Snapshot::from(position).restore(&mut player).map_err(|(_, problem)| problem)?;
        player.take_events();
        Ok(player)
    }

    /// The fragment of its link, without the `#`.
    pub fn to_link(&self) -> String {
        Snapshot::from(self.clone()).to_link()
    }

    /// Reads a link, or its fragment alone.
    pub fn from_link(link: &str) -> Result<Self, LinkError> {
        Snapshot::from_link(link).map(|snapshot| snapshot.setup)
    }
}

impl Session {
    /// The player of the last text that could be read.
    pub fn player(&self) -> Option<&Player> {
        self.stage()
    }

    /// The same, to send commands to.
    pub fn player_mut(&mut self) -> Option<&mut Player> {
        self.stage_mut()
    }

    /// Shows another setup. If its source cannot be read, that text is kept as a draft.
    pub fn load(&mut self, setup: Setup) {
        self.show(setup.into());
    }

    /// The text, the steps and the position now.
    pub fn snapshot(&self) -> Setup {
        self.capture().setup
    }
}
