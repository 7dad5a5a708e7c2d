//! The `lasertank` command.

mod cli;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use cli::{Answer, PuzzleArgs, commands};

/// Turns formulas into LaserTank puzzles, and solves, plays and draws them.
#[derive(Parser)]
#[command(version, after_help = EXIT_CODES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_CODES: &str = "A file may be - for standard input.
Exit 0: yes (done, solved, won). Exit 1: no (unsatisfiable, not won, leaks). Exit 2: bad input.";

#[derive(Subcommand)]
enum Command {
    /// Print the formula as read, in clean DIMACS
    Cnf {
        /// The formula, in any notation
        file: PathBuf,
    },
    /// Print the formula's board
    Reduce(PuzzleArgs),
    /// Print winning moves for a formula or a board, or the clauses in conflict
    Solve(PuzzleArgs),
    /// Print a board after some moves
    Play {
        /// The board text
        board: PathBuf,
        /// The move text
        moves: PathBuf,
    },
    /// Print the assignment that moves make on the formula's board
    Decode {
        #[command(flatten)]
        puzzle: PuzzleArgs,
        /// The move text
        moves: PathBuf,
    },
    /// Print a figure of a formula's board or of board text, or a page
    Render(cli::render::RenderArgs),
    /// Check that every piece is confined to its gadget, or show one that escapes
    Audit(PuzzleArgs),
    /// Mark hand-ins by replay, and print the sheet as CSV
    Mark(cli::mark::MarkArgs),
}

fn main() -> ExitCode {
    let result = match Cli::parse().command {
        Command::Cnf { file } => commands::cnf(&file),
        Command::Reduce(puzzle) => commands::reduce(&puzzle),
        Command::Solve(puzzle) => commands::solve(&puzzle),
        Command::Play { board, moves } => commands::play(&board, &moves),
        Command::Decode { puzzle, moves } => commands::decode(&puzzle, &moves),
        Command::Render(args) => cli::render::render(&args),
        Command::Audit(puzzle) => cli::audit::audit(&puzzle),
        Command::Mark(args) => cli::mark::mark(&args),
    };
    match result {
        Ok(Answer::Yes) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Err(failure) => {
            cli::say(format_args!("error: {failure}"));
            ExitCode::from(2)
        }
    }
}
