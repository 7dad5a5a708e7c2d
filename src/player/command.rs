//! All that a viewer can be told to do. Keys, clicks, attributes and methods become one of these
//! at the edge.

use strum::{EnumString, VariantNames};

use super::{Activity, Answer, Attribute, JobId, Lines, Point, Speed, Stage, Subject};
use crate::formula::{ClauseId, Var};
use crate::game::{Cell, Direction, Move, Row};
use crate::reduction::Options;

/// A command to the state behind an element.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    Player(PlayerCommand),
    /// Sets or removes attributes, all at once.
    SetAttributes(Vec<(Attribute, Option<String>)>),
    /// The file that `src` names, or why it could not be had.
    Fetched(Result<Vec<u8>, String>),
    /// Makes the moves of some move text, as the user's own.
    Move(String),
    /// Text that the user has typed into the text box.
    Type(String),
    /// Text to put in the text box.
    ReplaceText(String),
    /// Brings back what the user last typed.
    RestoreText,
    SetOptions(Options),
    OpenFile {
        name: String,
        bytes: Vec<u8>,
    },
    /// The names of files that have just been opened together.
    Opened(Vec<String>),
    /// A link, or a hand-in to go on from.
    OpenLink(String),
    /// Shows the answer, if the element has the attribute for that.
    Reveal,
    Answer(JobId, Answer),
    /// Stops the solver.
    Cancel,
    /// Whether to leave animation out: for reduced motion, or while nobody can see it.
    SetStill(bool),
    /// Lets so many milliseconds pass.
    Tick(f64),
    /// Shows a fault that the browser found.
    Complain(String),
}

/// A command to one level in play.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum PlayerCommand {
    Play,
    Pause,
    Toggle,
    Next,
    Previous,
    Undo,
    Redo,
    Restart,
    Seek(usize),
    SetSpeed(Speed),
    /// Says why the next shot of a solution is needed, or if that is said, where it is.
    Hint,
    /// Plays a solution from here, in place of the steps still to come.
    Solve,
    /// From a lost position, goes back to the last one that could be won.
    Rescue,
    /// One move by hand. Driving into something is a harmless bump.
    Press(Move),
    /// Drives to a row, or fires if the tank is there.
    Visit(Row),
    /// Drives to the next row that a solution might shoot along.
    Leap(Direction),
    /// A tap on the board: visits the row, and lights the subject unless that fires.
    Tap {
        row: Option<Row>,
        subject: Option<Subject>,
        /// Whether the rows are so small that the board should fold to open this one.
        opens: bool,
    },
    /// Picks a value for a variable, or takes that pick back.
    Choose(Var, bool),
    ClearPicks,
    /// Plays the picked values from the start, with true for all others.
    CarryOut,
    /// Goes to a case of an unsatisfiable formula.
    Case(usize),
    /// Claims that the board cannot be won, or takes that back.
    Claim,
    /// Adds a clause to the claim, or takes it out.
    Blame(ClauseId),
    Begin(Activity),
    View(ViewCommand),
}

/// A command that changes only what is seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ViewCommand {
    Fit,
    Fold,
    /// Opens the gadget in this cell's row, or in its column.
    Open {
        cell: Cell,
        lines: Lines,
    },
    Zoom(f64),
    /// Flies much closer to a place on the board.
    ZoomTo(Point),
    /// Puts a place on the board in the middle.
    CentreOn(Point),
    /// Drags the board by some pixels.
    Pan(Point),
    /// Zooms about `from` on the screen, and drags that place to `to`.
    Pinch {
        from: Point,
        to: Point,
        factor: f64,
    },
    /// Lights a subject, and previews the shot along a row.
    PointAt {
        subject: Option<Subject>,
        row: Option<Row>,
    },
    /// Opens a subject, or if the board does not fold, lights it and flies there.
    FlyTo(Subject),
}

impl PlayerCommand {
    /// Whether it asks to see a step, which a board that is too small to read folds for.
    pub fn shows_a_step(self) -> bool {
        use PlayerCommand::{
            CarryOut, Case, Hint, Next, Play, Previous, Redo, Rescue, Seek, Solve, Undo,
        };
        matches!(
            self,
            Play | Next
                | Previous
                | Undo
                | Redo
                | Seek(1..)
                | Hint
                | Solve
                | Rescue
                | CarryOut
                | Case(_)
        )
    }
}

impl From<PlayerCommand> for Command {
    fn from(command: PlayerCommand) -> Self {
        Self::Player(command)
    }
}

impl From<ViewCommand> for PlayerCommand {
    fn from(command: ViewCommand) -> Self {
        Self::View(command)
    }
}

impl From<ViewCommand> for Command {
    fn from(command: ViewCommand) -> Self {
        Self::Player(command.into())
    }
}

/// The name of a button, which the element's `command` method takes too. The manual lists those
/// up to `fold`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, VariantNames)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), serde(rename_all = "kebab-case"))]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Button {
    Next,
    Previous,
    Restart,
    Undo,
    Redo,
    Hint,
    Solve,
    Cancel,
    Build,
    Reveal,
    Fit,
    Fold,
    Play,
    Pause,
    Toggle,
    Watch,
    ByHand,
    Rescue,
    CarryOut,
    ClearPicks,
    Claim,
    HandIn,
    Fire,
    Up,
    Down,
    Left,
    Right,
    ZoomIn,
    ZoomOut,
    FullScreen,
    Random,
    Clear,
    Restore,
    Locate,
    Open,
}

impl Button {
    /// The button of this name, if an element that is or is not `editable` has it.
    pub fn named(name: &str, editable: bool) -> Result<Self, String> {
        let button = name.parse().map_err(|_| {
            let documented = Self::VARIANTS[..=Self::Fold as usize].join(", ");
            format!("\"{name}\" is not a command: use one of {documented}")
        })?;
        match button {
            Self::Random | Self::Clear | Self::Restore | Self::Locate | Self::Open if !editable => {
                Err(format!("the command \"{name}\" needs the attribute editable"))
            }
            _ => Ok(button),
        }
    }

    /// Its command. Those that act on the page, or read its fields, have none.
    pub fn command(self) -> Option<Command> {
        let go = |direction| PlayerCommand::Press(Move::Go(direction));
        Some(Command::Player(match self {
            Self::Next => PlayerCommand::Next,
            Self::Previous => PlayerCommand::Previous,
            Self::Restart => PlayerCommand::Restart,
            Self::Undo => PlayerCommand::Undo,
            Self::Redo => PlayerCommand::Redo,
            Self::Hint => PlayerCommand::Hint,
            Self::Solve => PlayerCommand::Solve,
            Self::Play => PlayerCommand::Play,
            Self::Pause => PlayerCommand::Pause,
            Self::Toggle => PlayerCommand::Toggle,
            Self::Build => PlayerCommand::Begin(Activity::Build(Stage::Start)),
            Self::Watch => PlayerCommand::Begin(Activity::Watch),
            Self::ByHand => PlayerCommand::Begin(Activity::Play),
            Self::Rescue => PlayerCommand::Rescue,
            Self::CarryOut => PlayerCommand::CarryOut,
            Self::ClearPicks => PlayerCommand::ClearPicks,
            Self::Claim => PlayerCommand::Claim,
            Self::Fire => PlayerCommand::Press(Move::Fire),
            Self::Up => go(Direction::Up),
            Self::Down => go(Direction::Down),
            Self::Left => go(Direction::Left),
            Self::Right => go(Direction::Right),
            Self::Fit => ViewCommand::Fit.into(),
            Self::Fold => ViewCommand::Fold.into(),
            Self::ZoomIn => ViewCommand::Zoom(2.0).into(),
            Self::ZoomOut => ViewCommand::Zoom(0.5).into(),
            Self::Cancel => return Some(Command::Cancel),
            Self::Reveal => return Some(Command::Reveal),
            Self::Clear => return Some(Command::ReplaceText(String::new())),
            Self::Restore => return Some(Command::RestoreText),
            Self::FullScreen | Self::HandIn | Self::Random | Self::Locate | Self::Open => {
                return None;
            }
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_misspelt_name_is_refused_with_the_names_that_there_are() {
        let refusal = Button::named("nxet", true).unwrap_err();
        assert!(refusal.starts_with("\"nxet\" is not a command: use one of next, previous,"));
    }

    #[test]
    fn only_an_editable_element_has_the_editors_buttons() {
        for name in ["random", "clear", "restore", "locate", "open"] {
            assert!(Button::named(name, true).is_ok());
            assert!(Button::named(name, false).unwrap_err().contains("editable"));
        }
        assert_eq!(Button::named("carry-out", false), Ok(Button::CarryOut));
    }
}
