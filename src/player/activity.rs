//! What the user is doing with a formula's board: seeing it built, watching it, or playing it.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::focus::Focus;
use super::{Player, PlayerCommand};
use crate::formula::{ClauseId, Var};

/// How long the parts that a stage adds take to appear.
const APPEAR_MS: f64 = 700.0;

/// Each has its own controls.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Activity {
    Build(Stage),
    #[default]
    Watch,
    Play,
}

/// A step of the construction. Every formula has the same ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "u8", from = "u8")]
pub(crate) enum Stage {
    Start,
    FirstVariable,
    Variables,
    FirstSwitches,
    FirstOr,
    Clauses,
    And,
    Size,
}

/// How many variables have their gadgets, and how many clauses their switches and their ORs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Built {
    pub vars: u32,
    pub switches: u32,
    pub ors: u32,
    pub and: bool,
}

impl Stage {
    pub const ALL: [Self; 8] = [
        Self::Start,
        Self::FirstVariable,
        Self::Variables,
        Self::FirstSwitches,
        Self::FirstOr,
        Self::Clauses,
        Self::And,
        Self::Size,
    ];

    pub fn previous(self) -> Self {
        (self as u8).saturating_sub(1).into()
    }

    pub fn built(self) -> Built {
        let count = |first, all| if self >= all { u32::MAX } else { u32::from(self >= first) };
        Built {
            vars: count(Self::FirstVariable, Self::Variables),
            switches: count(Self::FirstSwitches, Self::Clauses),
            ors: count(Self::FirstOr, Self::Clauses),
            and: self >= Self::And,
        }
    }
}

impl From<u8> for Stage {
    fn from(index: u8) -> Self {
        *Self::ALL.get(usize::from(index)).unwrap_or(&Self::Size)
    }
}

impl From<Stage> for u8 {
    fn from(stage: Stage) -> Self {
        stage as u8
    }
}

/// Reads the `activity` attribute.
impl FromStr for Activity {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let stage = |number: &str| Stage::ALL.get(number.parse::<usize>().ok()?.checked_sub(1)?);
        let activity = match text.split_whitespace().collect::<Vec<_>>()[..] {
            [] | ["watch"] => Some(Self::Watch),
            ["play"] => Some(Self::Play),
            ["build"] => Some(Self::Build(Stage::Start)),
            ["build", number] => stage(number).copied().map(Self::Build),
            _ => None,
        };
        activity.ok_or(format!("\"{text}\" is not an activity: use watch, play, or build 1 to 8"))
    }
}

impl Activity {
    /// The value of the `activity` attribute, unless it is the default.
    pub(super) fn text(self) -> Option<String> {
        match self {
            Self::Watch => None,
            Self::Play => Some("play".into()),
            Self::Build(stage) => Some(format!("build {}", stage as u8 + 1)),
        }
    }

    /// The one that a command belongs to, if it does not belong to all.
    pub(super) fn after(self, command: PlayerCommand) -> Self {
        use PlayerCommand as Do;
        match command {
            Do::Begin(activity) => activity,
            Do::Play | Do::Toggle | Do::Next | Do::Previous | Do::Seek(_) | Do::Solve => {
                Self::Watch
            }
            Do::Choose(..) | Do::ClearPicks | Do::CarryOut | Do::Case(_) => Self::Watch,
            Do::Press(_) | Do::Visit(_) | Do::Leap(_) | Do::Hint => Self::Play,
            Do::Tap { row: Some(_), .. } => Self::Play,
            Do::Undo | Do::Redo | Do::Restart | Do::Rescue if self != Self::Play => Self::Watch,
            _ => self,
        }
    }
}

impl Player {
    pub(crate) fn activity(&self) -> Activity {
        self.activity
    }

    /// Changes the activity and keeps the position, which only the construction cannot.
    pub(super) fn set_activity(&mut self, activity: Activity) {
        match (self.activity, activity) {
            (Activity::Build(_), _) | (_, Activity::Build(_)) => {
                self.execute(PlayerCommand::Begin(activity));
            }
            _ => {
                self.activity = activity;
                self.open_first_clause();
            }
        }
    }

    /// The stage of the construction that is on show, in place of the game.
    pub(crate) fn stage(&self) -> Option<Stage> {
        let Activity::Build(stage) = self.activity else { return None };
        self.level.puzzle().map(|_| stage)
    }

    /// What is built so far. Outside the construction that is everything.
    pub(crate) fn built(&self) -> Built {
        self.stage().unwrap_or(Stage::Size).built()
    }

    /// How much the parts that the stage adds have still to appear, from 1 to 0.
    pub(crate) fn still_to_appear(&self) -> f64 {
        if self.instant { 0.0 } else { self.appear_ms / APPEAR_MS }
    }

    /// The command for the stage after this one, or before it. After the last comes the solution.
    pub(crate) fn stage_command(&self, forward: bool) -> Option<PlayerCommand> {
        Some(PlayerCommand::Begin(match (self.stage()?, forward) {
            (Stage::Size, true) => Activity::Watch,
            (stage, true) => Activity::Build((stage as u8 + 1).into()),
            (stage, false) => Activity::Build(stage.previous()),
        }))
    }

    /// Shows a stage: the gadgets that it adds where they would be lost on the whole board.
    pub(super) fn show_stage(&mut self, stage: Stage) {
        let Some(map) = self.level.puzzle().map(|puzzle| puzzle.map()) else { return };
        let count = map.vars_in_rows(map.literal_field().rows()).end;
        let has_vars = count > 0;
        let (clause, vars) = match stage {
            Stage::FirstVariable if has_vars => (None, vec![Var(0)]),
            Stage::Variables if count > 3 && !self.shows_lanes_whole() => {
                (None, [0, 1, count - 1].map(Var).into())
            }
            Stage::FirstSwitches | Stage::FirstOr if has_vars => (Some(ClauseId(0)), Vec::new()),
            _ => return self.camera.fit(),
        };
        let cells = vec![self.board().tank().cell];
        self.focus = Focus { clause, just_met: None, vars, cells, by_hand: true };
        self.fold_now();
    }

    /// Goes from the activity `from` to the one that is set now.
    pub(super) fn begin(&mut self, from: Activity) {
        match (from, self.activity) {
            (_, Activity::Build(stage)) => {
                self.jump(0);
                let adds = !matches!(from, Activity::Build(last) if last >= stage);
                self.appear_ms = if adds { APPEAR_MS } else { 0.0 };
                self.show_stage(stage);
            }
            (_, Activity::Play) if self.has_picks() => self.unpick(),
            (Activity::Build(_), _) => {
                self.jump(0);
                self.camera.fit();
            }
            // There would be nothing left to do.
            (Activity::Watch, Activity::Play)
                if self.board().won() || self.history.failure().is_some() =>
            {
                self.restart_game();
            }
            _ => {
                self.playback.pause(self.timeline().cursor());
                self.remark = None;
            }
        }
        self.open_first_clause();
    }

    /// A whole board may be too small for the labels that a new player is told to follow.
    pub(super) fn open_first_clause(&mut self) {
        if self.activity == Activity::Play && self.timeline().cursor() == 0 {
            self.open_next_clause();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Move;
    use crate::player::solved;

    #[test]
    fn the_construction_only_ever_adds_and_then_gives_way_to_the_solution() {
        let mut player = solved("(a | b) & !a");
        player.seek(3);
        player.execute(PlayerCommand::Begin(Activity::Build(Stage::Start)));
        let mut seen = Vec::new();
        while let Some(next) = player.stage_command(true) {
            assert_eq!((player.board(), player.warning()), (player.level().board(), None));
            let Built { vars, switches, ors, and } = player.built();
            seen.push([vars, switches, ors, and.into()]);
            player.execute(next);
        }
        assert_eq!((seen.len(), seen[0]), (Stage::ALL.len(), [0; 4]));
        assert!(seen.windows(2).all(|pair| (0..4).all(|part| pair[0][part] <= pair[1][part])));
        assert!(player.caption().starts_with("Satisfiable"));
    }

    #[test]
    fn a_command_brings_up_the_controls_that_it_belongs_to() {
        let mut player = solved("a");
        for (command, activity) in [
            (PlayerCommand::Begin(Activity::Build(Stage::And)), Activity::Build(Stage::And)),
            (PlayerCommand::Press(Move::Fire), Activity::Play),
            (PlayerCommand::Undo, Activity::Play),
            (PlayerCommand::Seek(1), Activity::Watch),
            (PlayerCommand::Restart, Activity::Watch),
        ] {
            player.execute(command);
            assert_eq!(player.activity(), activity);
        }
    }

    #[test]
    fn an_activity_reads_back_from_its_text() {
        let all =
            Stage::ALL.map(Activity::Build).into_iter().chain([Activity::Watch, Activity::Play]);
        for activity in all {
            assert_eq!(activity.text().unwrap_or_default().parse(), Ok(activity));
        }
        for text in ["build 0", "build 9", "play 1", "solve"] {
            assert!(text.parse::<Activity>().unwrap_err().contains(text));
        }
    }
}
