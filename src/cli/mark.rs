//! The command that marks hand-ins.

use std::path::{Path, PathBuf};
use std::{fs, io};

use lasertank::marking::{Exercise, Outcome, Sheet, ZIP_BYTES};

use super::input_file::{bytes_of, name_of};
use super::{Answer, Failure, InputFile, LayoutArgs, print, say};

#[derive(clap::Args)]
pub struct MarkArgs {
    /// The exercise's file for marking, or a formula in any notation
    exercise: PathBuf,
    /// Files with hand-ins, or zips or folders of them
    #[arg(required = true, value_name = "HAND-IN")]
    hand_ins: Vec<PathBuf>,
    #[command(flatten)]
    variant: LayoutArgs,
}

pub fn mark(args: &MarkArgs) -> Result<Answer, Failure> {
    let file = InputFile::text(&args.exercise)?;
    let exercise =
        Exercise::read(&file.text, args.variant.options()).map_err(|it| file.blame(&it))?;
    for warning in exercise.warnings() {
        say(format_args!("warning: {}: {warning}", args.exercise.display()));
    }
    let mut sheet = Sheet::new(exercise);
    args.hand_ins.iter().for_each(|path| add(&mut sheet, path));
    print(sheet.csv())?;
    let rows = sheet.rows();
    let correct = rows.iter().filter(|row| row.result == Outcome::Correct).count();
    say(format_args!("{correct} of {} correct.", rows.len()));
    Ok(Answer::Yes)
}

fn add(sheet: &mut Sheet, path: &Path) {
    let name = name_of(path);
    let added = match path.is_dir() {
        true => files_in(path).map(|files| files.iter().for_each(|file| add(sheet, file))),
        false => bytes_of(path, |_| ZIP_BYTES).map(|bytes| sheet.add(&name, bytes)),
    };
    if let Err(error) = added {
        say(format_args!("warning: cannot read {name}: {error}"));
        sheet.add_unreadable(&name, &format!("it cannot be read: {error}"));
    }
}

/// Hidden files are left out, and so are links to folders, which may lead in a circle.
fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let is_wanted = |path: &PathBuf| {
        let is_hidden = path.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."));
        !is_hidden && (path.is_file() || !path.is_symlink() && path.is_dir())
    };
    let paths: io::Result<Vec<_>> = fs::read_dir(folder)?.map(|it| Ok(it?.path())).collect();
    Ok(paths?.into_iter().filter(is_wanted).collect())
}
