//! Any bytes give a refusal, or a well-formed formula that prints and reads back the same.
#![no_main]

use lasertank::formula::{Formula, sat};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((formula, _)) = lasertank_fuzz::read::<Formula>(bytes) else { return };
    let mut occurs = vec![false; formula.variables.len()];
    formula.clauses.literals().iter().for_each(|lit| occurs[lit.var().index()] = true);
    assert!(!occurs.contains(&false));
    assert!(formula.variables.is_sorted_by(|a, b| a.number < b.number && a.helper <= b.helper));

    let printed: Formula = formula.to_string().parse().expect("clean DIMACS");
    assert_eq!(printed.clauses, formula.clauses);
    assert!(printed.warnings.is_empty());
    if formula.vars().all(|var| formula.name(var).len() <= 1_000) {
        assert_eq!(printed.variables, formula.variables);
    }
    if let Ok(Some(values)) = sat::solve_with(&formula.clauses, &mut |_| false) {
        assert!(formula.clauses.satisfied_by(&values));
    }
});
