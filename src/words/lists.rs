//! Counts and lists of things.

use crate::formula::ClauseId;
use crate::input::grouped;
use crate::reduction::Puzzle;

/// "1 shot", or "1,200 shots".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count as u64), if count == 1 { "" } else { "s" })
}

/// "a", "a and b", "a, b and c", or with many items "a, b, … and 7 more".
pub(crate) fn list(items: impl ExactSizeIterator<Item = String>) -> String {
    let total = items.len();
    let mut shown: Vec<String> = items.take(if total > 6 { 5 } else { 6 }).collect();
    if total > shown.len() {
        shown.push(format!("{} more", grouped((total - shown.len()) as u64)));
    }
    match shown.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
        None => String::new(),
    }
}

/// "clause 3", or "clauses 1, 2 and 5".
pub(crate) fn clauses(puzzle: &Puzzle, ids: &[ClauseId]) -> String {
    if ids.len() > 3 && ids.len() == puzzle.map().clauses().len() {
        return format!("the formula's {} clauses", grouped(ids.len() as u64));
    }
    let noun = if ids.len() == 1 { "clause" } else { "clauses" };
    format!("{noun} {}", list(ids.iter().map(|&id| puzzle.clause_number(id))))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_is_cut_but_never_by_one_item() {
        let of = |count: u32| list((1..count + 1).map(|number| number.to_string()));
        assert_eq!([of(0), of(1), of(2)], ["", "1", "1 and 2"]);
        assert_eq!([of(6), of(7)], ["1, 2, 3, 4, 5 and 6", "1, 2, 3, 4, 5 and 2 more"]);
    }
}
