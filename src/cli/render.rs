//! The command that writes figures and pages.

use std::path::{Path, PathBuf};

use lasertank::draw::{Figure, FigureView, html};
use lasertank::player::{Player, Setup};

use super::commands::solution;
use super::{Answer, Failure, InputFile, PuzzleArgs, print, say};

/// Where the element's script is looked for: from the working directory, and then in the checkout
/// that this command was built from. Cargo cannot build the wasm along with the command.
const SCRIPTS: [&str; 5] = [
    "lasertank.embed.js",
    "node_modules/lasertank/lasertank.embed.js",
    "pkg/lasertank.embed.js",
    concat!(env!("CARGO_MANIFEST_DIR"), "/pkg/lasertank.embed.js"),
    concat!(env!("CARGO_MANIFEST_DIR"), "/dist/lasertank.embed.js"),
];

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Svg,
    Tex,
    Html,
}

#[derive(clap::Args)]
pub struct RenderArgs {
    #[command(flatten)]
    puzzle: PuzzleArgs,
    /// What to write
    #[arg(long, default_value = "svg")]
    format: Format,
    /// How many steps of the solution are made
    #[arg(long, default_value_t = 0, value_name = "N")]
    step: usize,
    /// Take the steps from this move text, not from the solver
    #[arg(long, value_name = "FILE")]
    moves: Option<PathBuf>,
    /// Leave the step's beam out
    #[arg(long)]
    no_beam: bool,
    /// Turn the figure a quarter, as the paper does
    #[arg(long)]
    turned: bool,
    /// Squeeze the rows and columns that the step does not need (not for LaTeX)
    #[arg(long)]
    folded: bool,
    /// Write HTML with still figures, even if the element's script is at hand
    #[arg(long, conflicts_with = "script")]
    stills: bool,
    /// The lasertank.embed.js to put inside HTML [default: one in ., node_modules or pkg]
    #[arg(long, value_name = "FILE")]
    script: Option<PathBuf>,
}

pub fn render(args: &RenderArgs) -> Result<Answer, Failure> {
    if args.folded && matches!(args.format, Format::Tex) {
        return Err(
            "a LaTeX figure cannot be folded: use --format svg, or leave --folded out".into()
        );
    }
    let ((file, source), options) = (args.puzzle.source()?, args.puzzle.options());
    let mut setup = Setup { source, options, ..Setup::default() };
    let mut player = setup.start(true).map_err(|problem| file.blame(&problem.error))?;
    if let Some(puzzle) = player.level().puzzle() {
        // The player does not hand out what it skipped, so the text is read again to report that.
        file.formula()?;
        puzzle.notes().iter().for_each(|note| say(format_args!("note: {note}")));
    }
    if let Some(path) = &args.moves {
        let file = InputFile::text(path)?;
        player.load(file.parse()?).map_err(|error| file.blame(&error.in_text(&file.text)))?;
        setup.moves = Some(file.text);
    } else if args.step > 0 {
        if !solve(&mut player)? {
            say("Unsatisfiable: there is no solution to take a step from.");
            return Ok(Answer::No);
        }
        setup.moves = Some(player.timeline().moves().to_string());
    }
    let steps = player.timeline().len();
    if args.step > steps {
        return Err(format!("--step {} is past the last step, which is {steps}", args.step).into());
    }
    player.seek(args.step);
    setup.step = args.step;
    let figure = Figure { player: &player, beam: !args.no_beam };
    let view = FigureView::new(args.turned, args.folded);
    print(match args.format {
        Format::Svg => figure.svg_with(view)?,
        Format::Tex => figure.latex(args.turned)?,
        Format::Html => match script(args)? {
            Some(script) => html::page(&setup, Some(&script), ""),
            None => {
                if player.timeline().is_empty() {
                    solve(&mut player)?;
                }
                html::page(&setup, None, &html::stills_with(&mut player, args.step, view))
            }
        },
    })?;
    Ok(Answer::Yes)
}

/// Gives the player a solution for its steps, if there is one.
fn solve(player: &mut Player) -> Result<bool, Failure> {
    let moves = solution(player.level()).map_err(|why| format!("{why} Give --moves."))?;
    Ok(moves.map(|moves| player.load(moves)).transpose()?.is_some())
}

fn script(args: &RenderArgs) -> Result<Option<String>, Failure> {
    if args.stills {
        return Ok(None);
    }
    let found = || SCRIPTS.into_iter().map(Path::new).find(|path| path.is_file());
    let Some(path) = args.script.as_deref().or_else(found) else {
        say("note: no lasertank.embed.js was found, so the page shows still figures until that \
             script lies beside it. To put it inside, give --script.");
        return Ok(None);
    };
    Ok(Some(InputFile::text(path)?.text))
}
