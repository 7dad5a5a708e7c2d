//! Boards, formulas and generators that several tests use.

use std::path::PathBuf;

use lasertank::formula::{Clauses, Formula};
use lasertank::player::{Player, Setup, Source};
use lasertank::reduction::{Layout, Options, Puzzle};

pub const FIGURE_3: &str = "(A | B | !C) & (A | !B | C)";

pub fn path(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests", "fixtures", name].iter().collect()
}

pub fn read(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap()
}

/// A fixture without its comment lines.
pub fn grid(name: &str) -> String {
    read(name).split_inclusive('\n').filter(|line| !line.starts_with(';')).collect()
}

pub fn puzzle(text: &str, options: impl Into<Options>) -> Puzzle {
    Puzzle::new(text.parse().unwrap(), options.into()).unwrap()
}

pub fn all_options() -> impl Iterator<Item = Options> + Clone {
    [Layout::Sealed, Layout::Paper].into_iter().flat_map(Options::variants)
}

/// Up to `clauses` clauses of up to `width` literals, with repeats and tautologies.
pub fn random_formula(rng: &mut fastrand::Rng, vars: i64, clauses: usize, width: usize) -> Formula {
    let clause = |rng: &mut fastrand::Rng| {
        (0..rng.usize(1..=width)).map(|_| rng.i64(1..=vars) * [1, -1][rng.usize(..2)]).collect()
    };
    let numbers: Vec<Vec<i64>> = (0..rng.usize(1..=clauses)).map(|_| clause(rng)).collect();
    Formula::from_numbers(&numbers).unwrap()
}

fn all_values(count: usize) -> impl Iterator<Item = Vec<bool>> {
    (0..1_u32 << count).map(move |bits| (0..count).map(|rank| bits >> rank & 1 == 1).collect())
}

/// Every assignment of a formula's variables.
pub fn assignments(formula: &Formula) -> impl Iterator<Item = Vec<bool>> + use<> {
    all_values(formula.variables.len())
}

/// By trying every assignment.
pub fn has_model(clauses: &Clauses) -> bool {
    all_values(clauses.var_count()).any(|values| clauses.satisfied_by(&values))
}

pub fn satisfiable(formula: &Formula) -> bool {
    has_model(&formula.clauses)
}

/// Answers a player's questions until it has none.
pub fn settle(player: &mut Player) {
    while let Some((ticket, question)) = player.question() {
        player.answer(ticket, question.answer());
    }
}

/// A player of a formula, with its solution laid out.
pub fn start(text: &str, options: impl Into<Options>) -> Player {
    let setup =
        Setup { source: Source::Formula(text.into()), options: options.into(), ..Setup::default() };
    let mut player = setup.start(false).unwrap();
    settle(&mut player);
    player
}
