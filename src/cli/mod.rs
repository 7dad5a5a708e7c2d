//! The parts of the command line: its commands, their files and their two output streams.

pub mod audit;
pub mod commands;
mod progress;
pub mod render;
mod source;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use lasertank::reduction::{Layout, Options, Puzzle};
use source::Source;

/// What a command found out.
pub enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

/// Why a command could not do its work.
pub type Failure = Box<dyn std::error::Error>;

/// A formula and a variant of the construction.
#[derive(clap::Args)]
pub struct PuzzleArgs {
    /// The formula, in any notation
    file: PathBuf,
    /// The construction with its repair, or as printed
    #[arg(long, default_value = "sealed", value_name = "sealed|paper")]
    layout: Layout,
    /// Replace each block by a mirror
    #[arg(long)]
    mirrors_only: bool,
    /// Let the tank turn, and fence it in
    #[arg(long)]
    free_tank: bool,
}

impl PuzzleArgs {
    fn options(&self) -> Options {
        Options { layout: self.layout, mirrors_only: self.mirrors_only, free_tank: self.free_tank }
    }

    fn load(&self) -> Result<Puzzle, Failure> {
        let source = Source::text(&self.file)?;
        let puzzle = Puzzle::new(source.parse()?, self.options())?;
        source.pass_on_notes(puzzle.formula(), puzzle.notes());
        Ok(puzzle)
    }
}

/// Writes a result. A reader that has had enough, such as `head`, is no failure.
fn print(result: impl Display) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write!(out, "{result}").and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write the result: {error}").into())
        }
        _ => Ok(()),
    }
}

/// Writes a message, if anyone is there to read it.
pub fn say(message: impl Display) {
    writeln!(io::stderr(), "{message}").ok();
}
