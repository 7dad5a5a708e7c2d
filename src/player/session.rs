//! A player, and the text that it comes from. Bad text leaves the last good board up.

use std::fmt;

use super::exercise::Hidden;
use super::setup::on_moves;
use super::{
    Activity, HAND_IN_START, HandIn, Player, PlayerCommand, Setup, Source, Stage,
    letters_and_digits,
};
use crate::formula::{Skipped, canonical_id};
use crate::game::Moves;
use crate::input::{InputError, decode_with_warning, limits};
use crate::reduction::Options;

/// Input that could not be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// What was being read: "formula", "board", "moves", or the name of a file or attribute.
    pub subject: String,
    /// The cause and the place.
    pub error: InputError,
    /// The line at fault, with a caret under the place; empty if the fault has no place.
    pub excerpt: String,
}

impl Problem {
    /// A fault in `text`.
    pub fn new(subject: &str, error: InputError, text: &str) -> Self {
        let excerpt = if text.trim().is_empty() { String::new() } else { error.excerpt(text) };
        Self { subject: subject.into(), error, excerpt }
    }

    /// A fault with no place in a text.
    pub fn whole(subject: &str, message: impl Into<String>) -> Self {
        Self::new(subject, InputError::whole(message), "")
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { subject, error, excerpt } = self;
        match (subject.is_empty(), excerpt.is_empty()) {
            (true, _) => f.write_str(&error.message),
            (false, true) => write!(f, "Cannot read the {subject}: {}", error.message),
            (false, false) => write!(f, "Cannot read the {subject} at {error}"),
        }
    }
}

/// Which input a problem is with, and so what puts it right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Input {
    /// The formula or the board text.
    Text,
    Attribute,
    Other,
}

/// What a viewer shows.
#[derive(Debug, Default)]
pub struct Session {
    /// What the player was started from; its draft is kept up to date.
    setup: Setup,
    player: Option<Player>,
    problem: Option<(Input, Problem)>,
    /// What was odd about the file that the text came from.
    pub(super) file_warning: Option<String>,
    generation: u32,
    /// Whether the players to come keep their solution back.
    pub exercise: bool,
    /// What they keep to themselves, and whose work they hold.
    pub(super) hidden: Hidden,
    pub(super) student: String,
    /// The names of the files that the source and the moves came from.
    files: [Option<String>; 2],
}

impl Session {
    /// The player of the last text that could be read.
    pub fn player(&self) -> Option<&Player> {
        self.player.as_ref()
    }

    /// The same, to send commands to.
    pub fn player_mut(&mut self) -> Option<&mut Player> {
        self.player.as_mut()
    }

    /// A number that changes whenever the player is replaced.
    pub fn generation(&self) -> u32 {
        self.generation
    }

    /// What the player was started from.
    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// The text as typed, whether or not it could be read.
    pub fn text(&self) -> &str {
        self.setup.draft.as_deref().unwrap_or(self.setup.source.text())
    }

    /// What was wrong with the last input.
    pub fn problem(&self) -> Option<&Problem> {
        self.problem.as_ref().map(|(_, problem)| problem)
    }

    /// The problem, if it is with the [`text`](Self::text).
    pub(crate) fn problem_in_text(&self) -> Option<&Problem> {
        self.problem.as_ref().filter(|(input, _)| *input == Input::Text).map(|(_, it)| it)
    }

    /// Each doubt about how the [`text`](Self::text) was read, if it could be.
    pub(crate) fn warnings(&self) -> impl Iterator<Item = &String> {
        let puzzle = self.player_of_text().and_then(|player| player.level().puzzle());
        self.file_warning.iter().chain(puzzle.map_or(&[][..], |it| &it.formula().warnings))
    }

    /// The parts of the [`text`](Self::text) that were skipped, if it could be read.
    pub(crate) fn skipped(&self) -> &[Skipped] {
        self.player_of_text().map_or(&[], |it| &it.skipped)
    }

    fn player_of_text(&self) -> Option<&Player> {
        self.player.as_ref().filter(|_| self.setup.draft.is_none())
    }

    /// Notes a fault in some input, and leaves the board as it is.
    pub fn complain(&mut self, problem: Problem) {
        self.report(Input::Other, problem);
    }

    pub(super) fn report(&mut self, input: Input, problem: Problem) {
        self.problem = Some((input, problem));
    }

    /// Drops the problem if it is with this input.
    pub(super) fn forget_problem(&mut self, input: Input) {
        self.problem.take_if(|(with, _)| *with == input);
    }

    /// Shows another setup. If its source cannot be read, that text is kept as a draft.
    pub fn load(&mut self, setup: Setup) {
        match setup.try_start(self.exercise, self.hidden) {
            Ok(mut player) => {
                if let Some(old) = &self.player {
                    (player.speed, player.instant) = (old.speed, old.instant);
                }
                (self.player, self.setup, self.problem) = (Some(player), setup, None);
                (self.file_warning, self.files) = Default::default();
                self.generation += 1;
                if let Some(draft) = self.setup.draft.take() {
                    self.edit(draft);
                }
            }
            Err((input, problem)) => {
                if input == Input::Text {
                    self.setup.draft = Some(setup.source.text().into());
                    self.player.iter_mut().for_each(Player::pause);
                } else if self.player.is_none() || setup.source != self.setup.source {
                    self.load(Setup {
                        source: setup.source,
                        options: setup.options,
                        ..Setup::default()
                    });
                }
                self.report(input, problem);
            }
        }
    }

    /// Takes the board away, until there is another.
    pub(super) fn unload(&mut self) {
        (self.player, self.setup, self.problem) = Default::default();
    }

    /// Loads a setup that has no moves. Someone who was seeing a board built sees this one built.
    fn start_again(&mut self, setup: Setup) {
        let (stage, generation) = (self.player.as_ref().and_then(Player::stage), self.generation);
        self.load(setup);
        if let (Some(_), Some(player)) = (stage, &mut self.player)
            && self.generation != generation
        {
            player.execute(PlayerCommand::Begin(Activity::Build(Stage::Start)));
        }
    }

    /// Shows newly typed text, from its start.
    pub fn edit(&mut self, text: String) {
        if self.player.is_some() && text == self.setup.source.text() {
            (self.setup.draft, self.problem) = (None, None);
        } else {
            self.start_again(Setup {
                source: Source::sniff(text),
                options: self.setup.options,
                ..Setup::default()
            });
        }
    }

    /// Shows the same formula in another variant, from its start.
    pub fn set_options(&mut self, options: Options) {
        let Setup { source, draft, .. } = self.setup.clone();
        if self.player.is_some() {
            self.start_again(Setup { source, options, draft, ..Setup::default() });
        }
        self.setup.options = options;
    }

    /// The most bytes that a file of this name may have.
    pub fn byte_limit(name: &str) -> usize {
        if has_extension(name, ".board") { limits::BOARD_BYTES } else { limits::TEXT_BYTES }
    }

    /// Opens a file: a formula, a board, or moves for the board that is up.
    pub fn open(&mut self, name: &str, bytes: Vec<u8>) {
        let is = |extension| has_extension(name, extension);
        let (text, warning) = match decode_with_warning(bytes, Self::byte_limit(name)) {
            Ok(decoded) => decoded,
            Err(error) => {
                return self.complain(Problem::whole(&format!("file {name}"), error.message));
            }
        };
        let (source, options) = (self.setup.source.clone(), self.setup.options);
        let (generation, mut files) = (self.generation, self.files.clone());
        let has_shots = || text.parse::<Moves>().is_ok_and(|moves| moves.shots() > 0);
        if self.resume(&text) {
            return;
        } else if self.player.is_some() && (is(".moves") || !is(".cnf") && has_shots()) {
            let draft = self.setup.draft.clone();
            self.load(Setup { source, options, moves: Some(text), draft, ..Setup::default() });
            files[1] = Some(name.into());
        } else {
            self.load(Setup { source: Source::sniff(text), options, ..Setup::default() });
            files = [Some(name.into()), None];
        }
        if self.generation != generation {
            self.files = files;
        }
        self.file_warning = warning.map(Into::into);
    }

    /// Says which of the files that were just opened together are on show.
    pub(super) fn note_opened(&mut self, names: &[String]) {
        let is_open = |name: &&String| self.files.iter().flatten().any(|it| it == *name);
        let (open, left): (Vec<_>, Vec<_>) = names.iter().partition(is_open);
        let list = |names: Vec<&String>| super::words::dead_end::list(names.into_iter().cloned());
        if !open.is_empty() && !left.is_empty() {
            self.file_warning = Some(format!(
                "opened {}, but not {}: one formula or board is open at a time, with one file of moves",
                list(open),
                list(left)
            ));
        }
    }

    /// The student's work as a short text, if the board is a formula's.
    pub fn hand_in(&self) -> Option<String> {
        Some(self.player.as_ref()?.hand_in(&self.student)?.to_string())
    }

    /// Goes on from the work in a hand-in. Returns whether the text is one.
    fn resume(&mut self, text: &str) -> bool {
        if !text.trim_start().starts_with("LaserTank hand-in") {
            return false;
        }
        let work = HandIn::read(&letters_and_digits(text)[HAND_IN_START.len()..]);
        let (player, own) = (self.player.as_mut(), canonical_id(&self.student));
        let resume = |work: HandIn| match canonical_id(&work.student) {
            other if !own.is_empty() && !other.is_empty() && other != own => {
                Err("it is another student's")
            }
            _ => player.ok_or("there is no board yet")?.resume(&work),
        };
        if let Err(cause) = work.and_then(resume) {
            self.complain(Problem::whole("hand-in", cause));
        }
        true
    }

    /// Opens a link, or a hand-in for this board. A link's moves are a history, so a restart does not bring them back.
    pub fn open_link(&mut self, link: &str) {
        if self.resume(link) {
            return;
        }
        match Setup::from_link(link) {
            Ok(setup) => {
                self.load(setup);
                self.player.iter_mut().for_each(|player| player.history.forget_script());
            }
            Err(error) => self.complain(Problem::whole("", error.to_string())),
        }
    }

    /// Makes the moves of some move text as the player's own.
    pub fn make(&mut self, text: &str) -> Result<(), Problem> {
        let player =
            self.player.as_mut().ok_or_else(|| Problem::whole("", "There is no board yet."))?;
        on_moves(text, |moves| player.make(&moves))
    }

    /// The state now.
    pub fn snapshot(&self) -> Setup {
        let Some(timeline) = self.player.as_ref().map(Player::timeline) else {
            return self.setup.clone();
        };
        Setup {
            moves: (!timeline.is_empty()).then(|| timeline.moves().to_string()),
            step: timeline.cursor(),
            drive: timeline.drive().to_string(),
            ..self.setup.clone()
        }
    }
}

fn has_extension(name: &str, extension: &str) -> bool {
    name.to_ascii_lowercase().trim_end_matches(".gz").ends_with(extension)
}
