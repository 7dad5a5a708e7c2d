//! Why a position cannot be won, in the formula's terms.

use crate::formula::{ClauseId, Lit};
use crate::input::grouped;
use crate::reduction::{ClauseState, Puzzle, Reading, SlotState};

pub const UNEXPLAINED: &str = "the clauses that are left cannot all be met";
pub const SEARCHED: &str = "no position that can be reached has a shot at the goal";
pub const STRAY_MIRROR: &str = "a mirror has been pushed out of its place in an OR";

/// "a", "a and b", "a, b and c", or with many items "a, b, … and 7 more".
pub(in crate::player) fn list(items: impl ExactSizeIterator<Item = String>) -> String {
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
pub(in crate::player) fn clauses(puzzle: &Puzzle, ids: &[ClauseId]) -> String {
    if ids.len() > 3 && ids.len() == puzzle.map().clauses().len() {
        return format!("the formula's {} clauses", grouped(ids.len() as u64));
    }
    let noun = if ids.len() == 1 { "clause" } else { "clauses" };
    format!("{noun} {}", list(ids.iter().map(|&id| puzzle.clause_number(id))))
}

/// What has put literals of these clauses out of reach, ending in ", so " if anything has.
fn causes(puzzle: &Puzzle, reading: Reading<'_>, ids: &[ClauseId]) -> String {
    let (map, formula) = (puzzle.map(), puzzle.formula());
    let mut seen = vec![false; 2 * formula.variables.len()];
    let mut is_new = |lit: Lit| !std::mem::replace(&mut seen[lit.code() as usize], true);
    let mut causes = Vec::new();
    for slot in ids.iter().flat_map(|&clause| map.slots(clause)) {
        let lit = map.lit(slot);
        match reading.slot(slot) {
            SlotState::False if is_new(lit) => {
                causes.push(format!("{} is {}", formula.shown_name(lit.var()), !lit.is_positive()));
            }
            SlotState::Cut(by) if is_new(lit) => causes.push(format!(
                "clause {}'s switch has cut the lane of {} for clause {}",
                puzzle.clause_number(by.clause),
                formula.shown_lit(lit),
                puzzle.clause_number(slot.clause),
            )),
            _ => {}
        }
    }
    if causes.is_empty() { String::new() } else { list(causes.into_iter()) + ", so " }
}

/// Why one clause, which has failed or jammed, cannot be met.
pub fn failed_clause(puzzle: &Puzzle, reading: Reading<'_>, clause: ClauseId) -> String {
    let name = clauses(puzzle, &[clause]);
    if reading.clause(clause) == ClauseState::Jammed {
        return format!("{name}'s block was pushed along the AND, and nothing can bring it back");
    }
    format!("{}{name} cannot be met", causes(puzzle, reading, &[clause]))
}

/// Why some clauses, each of which could be met alone, cannot be met together.
pub fn conflict(puzzle: &Puzzle, reading: Reading<'_>, ids: &[ClauseId]) -> String {
    let all = if ids.len() == 2 { "both" } else { "all" };
    format!("{}{} cannot {all} be met", causes(puzzle, reading, ids), clauses(puzzle, ids))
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
