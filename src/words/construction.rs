//! The narration of the construction.

use super::counted;
use crate::formula::{ClauseId, Var};
use crate::input::grouped;
use crate::reduction::{Layout, Puzzle};
use crate::stage::BuildStep;

pub(super) fn words(step: BuildStep, puzzle: &Puzzle) -> String {
    let (formula, clauses) = (puzzle.formula(), puzzle.map().clauses());
    let (vars, block) = (formula.variables.len(), puzzle.map().options().block_name());
    let first = || {
        let clause = clauses.get(ClauseId(0));
        match clause.len() {
            ..=4 => format!("Clause 1 is ({})", formula.shown_clause(clause)),
            length => format!("Clause 1 has {length} literals"),
        }
    };
    match step {
        BuildStep::Start => format!(
            "A reduction turns a formula into a puzzle without solving it. This one has {} and {}. \
             Start with a tank and a goal.",
            counted(vars, "variable"),
            counted(clauses.len(), "clause")
        ),
        BuildStep::FirstVariable | BuildStep::Variables if vars == 0 => {
            "Each variable would become a gadget, but this formula has none.".into()
        }
        BuildStep::FirstVariable => format!(
            "{0} becomes a yellow gadget with two lanes, {0} and {1}. One shot shuts one of them \
             for good, and the other is then the true literal.",
            formula.shown_name(Var(0)),
            formula.shown_lit(Var(0).lit(false))
        ),
        BuildStep::Variables => format!(
            "Every variable gets the same gadget, which makes {} and {}. Shooting at these gadgets \
             chooses the values.",
            counted(vars, "gadget"),
            counted(2 * vars, "lane")
        ),
        BuildStep::FirstSwitches | BuildStep::FirstOr | BuildStep::Clauses
            if clauses.is_empty() =>
        {
            "Each clause would get switches and an OR, but this formula has none.".into()
        }
        BuildStep::FirstSwitches => format!(
            "{}. Each literal gets a blue switch on its lane, and a selector in the red field \
             that aims a shot at that switch.",
            first()
        ),
        BuildStep::FirstOr => "Its switches lead into a violet OR. It lets a shot through only \
                          after the beam of a true literal has opened it."
            .into(),
        BuildStep::Clauses => format!(
            "Every clause gets its own switches and OR on the same lanes, so all must use the same \
             values. Here that is {}.",
            counted(clauses.len(), "OR")
        ),
        BuildStep::And => format!(
            "The green AND joins them. It has a {block} for each clause in the way of the goal, \
             which that clause's OR can clear."
        ),
        BuildStep::Size => size(puzzle),
    }
}

/// The board's sides, as polynomials in the formula's size.
fn size(puzzle: &Puzzle) -> String {
    let (map, size) = (puzzle.map(), puzzle.board().size());
    let (clauses, fence) = (map.clauses(), u8::from(map.options().free_tank));
    let [v, c, l] = [puzzle.formula().variables.len(), clauses.len(), clauses.literals().len()]
        .map(|count| grouped(count as u64));
    let [height, width] = [size.height, size.width].map(|cells| grouped(cells.into()));
    // An empty clause has an OR of its own size.
    if clauses.is_empty() || clauses.iter().any(<[_]>::is_empty) {
        return format!(
            "The board measures {height} by {width} cells. Each variable, clause and literal adds \
             a fixed number: polynomial size."
        );
    }
    let margin = 10 + 2 * fence;
    let (counts, rows, cols) = if clauses.iter().all(|clause| clause.len() == 3) {
        let each =
            if map.options().layout == Layout::Paper { 9 + 5 * fence } else { 11 + 3 * fence };
        (format!("V = {v} variables and C = {c} clauses"), format!("{each}C"), "7C")
    } else {
        let counts = format!("V = {v} variables, C = {c} clauses and L = {l} literals");
        (counts, format!("2C + {}L", 3 + fence), "C + 2L")
    };
    format!(
        "With {counts}, the board's sides are 7V + {rows} + 4 = {height} cells and \
         {cols} + {margin} = {width} cells: polynomial size."
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduction::Options;

    /// The value of a sum such as "7V + 11C + 4".
    fn evaluate(sum: &str, puzzle: &Puzzle) -> usize {
        let clauses = puzzle.map().clauses();
        let term = |term: &str| {
            let factor = term.trim_end_matches(char::is_alphabetic).parse().unwrap_or(1);
            factor
                * match term.chars().last().unwrap() {
                    'V' => puzzle.formula().variables.len(),
                    'C' => clauses.len(),
                    'L' => clauses.literals().len(),
                    _ => 1,
                }
        };
        sum.split(" + ").map(term).sum()
    }

    #[test]
    fn the_polynomials_give_the_boards_size_in_every_variant() {
        let wide: String = (1..=40).map(|number| format!("{number} ")).collect::<String>() + "0";
        for options in [Layout::Sealed, Layout::Paper].into_iter().flat_map(Options::variants) {
            for text in ["a", "(a|b|!c) & (a|!b|c)", "(a|b) & (c|d|e|f) & !a", "a xor b", &wide] {
                let puzzle = Puzzle::new(text.parse().unwrap(), options).unwrap();
                let words = size(&puzzle);
                let (rows, cols) =
                    words.split_once(" are ").unwrap().1.split_once(" and ").unwrap();
                let found =
                    [rows, cols].map(|it| evaluate(it.split_once(" = ").unwrap().0, &puzzle));
                let size = puzzle.board().size();
                assert_eq!(found, [size.height as usize, size.width as usize], "{words}");
            }
        }
    }

    #[test]
    fn a_formula_with_nothing_in_it_has_words_for_every_step() {
        for text in ["p cnf 0 0", "□", "{{p}, □}"] {
            let puzzle = Puzzle::new(text.parse().unwrap(), Options::default()).unwrap();
            assert!(BuildStep::ALL.iter().all(|&step| words(step, &puzzle).ends_with('.')));
        }
    }
}
