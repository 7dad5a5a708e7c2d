//! Fits clauses to the widths that a layout's OR gadget takes.

use super::Layout;
use crate::formula::{ClauseId, Clauses, Formula, Var};
use crate::input::grouped;

/// A sealed OR of k inputs has about 2k² walls. Chaining at this width keeps the pieces linear
/// in the formula, and leaves the clauses of common benchmarks whole.
const WIDEST_SEALED: usize = 16;

/// What fitting did to a formula.
#[derive(Clone, Debug)]
pub(super) struct Fitting {
    /// The clauses as they were given.
    pub given: Clauses,
    /// For each fitted clause, the given one that it comes from.
    pub origins: Vec<ClauseId>,
    /// What was changed, in words.
    pub notes: Vec<String>,
}

/// Repeats literals to fill a short clause, and chains a long one through helper variables:
/// (a ∨ b ∨ c ∨ d) becomes (a ∨ b ∨ h) ∧ (¬h ∨ c ∨ d).
pub(super) fn fit(formula: &mut Formula, layout: Layout) -> Fitting {
    let (narrowest, widest) = match layout {
        Layout::Paper => (3, 3),
        Layout::Sealed => (1, WIDEST_SEALED),
    };
    let links = |width: usize| width.saturating_sub(3) / (widest - 2);
    let helper_count = formula.clauses.iter().map(|clause| links(clause.len())).sum::<usize>();
    let mut helpers = formula.add_helpers(helper_count as _).map(Var);
    let given = std::mem::take(&mut formula.clauses);
    let mut origins = Vec::with_capacity(given.len() + helper_count);
    let (mut filled, mut chained) = (0, 0);
    for id in given.ids() {
        let mut rest = given.get(id);
        filled += u64::from((1..narrowest).contains(&rest.len()));
        chained += u64::from(rest.len() > widest);
        let mut carried = None;
        for helper in helpers.by_ref().take(links(rest.len())) {
            let (link, later) = rest.split_at(widest - 1 - usize::from(carried.is_some()));
            let literals = carried.into_iter().chain(link.iter().copied());
            formula.clauses.push(literals.chain([helper.lit(true)]));
            origins.push(id);
            (rest, carried) = (later, Some(helper.lit(false)));
        }
        let missing = narrowest.saturating_sub(rest.len() + usize::from(carried.is_some()));
        let filling = rest.last().into_iter().cycle().take(missing);
        formula.clauses.push(carried.into_iter().chain(rest.iter().chain(filling).copied()));
        origins.push(id);
    }
    let clauses = |count| match count {
        1 => "1 clause".to_owned(),
        _ => format!("{} clauses", grouped(count)),
    };
    let mut notes = Vec::new();
    if filled > 0 {
        let count = clauses(filled);
        notes
            .push(format!("The printed OR has three inputs, so a literal is repeated in {count}."));
    }
    if chained > 0 {
        let count = clauses(chained);
        notes.push(format!(
            "An OR here has at most {widest} inputs, so {count} had to be split into parts, which \
             helper variables link."
        ));
    }
    Fitting { given, origins, notes }
}
