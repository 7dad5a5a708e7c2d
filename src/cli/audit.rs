//! The command that checks a board's gadgets.

use lasertank::input::grouped;

use super::status_line::StatusLine;
use super::{Answer, Failure, PuzzleArgs, print};

pub fn audit(args: &PuzzleArgs) -> Result<Answer, Failure> {
    let puzzle = args.load()?;
    let rows = grouped(puzzle.board().size().height.into());
    let mut status = StatusLine::new();
    let report = puzzle.audit(&mut |done| {
        status.tick(|| {
            format!("auditing: round {}, row {} of {rows}", done.round, grouped(done.row.into()))
        });
    });
    drop(status);
    print(&report)?;
    Ok(report.outcome.is_ok().into())
}
