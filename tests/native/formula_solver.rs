//! The solver and the search for conflicts, against brute force and published answers.

use std::path::Path;

use lasertank::formula::conflict::{self, ClausesSettled};
use lasertank::formula::sat::{self, Stopped};
use lasertank::formula::{ClauseId, Clauses, Formula};
use lasertank::input::{decode, limits};

use crate::fixtures::has_model;

fn clauses(numbers: &[Vec<i64>]) -> Clauses {
    Formula::from_numbers(numbers).unwrap().clauses
}

fn assert_minimal(all: &Clauses, satisfiable: impl Fn(&Clauses) -> bool) {
    let found = conflict::minimal(all, &mut |_| true).expect("a conflict");
    let without = |spared: Option<ClauseId>| {
        let mut part = Clauses::default();
        let kept = found.clauses.iter().filter(|&&id| Some(id) != spared);
        kept.for_each(|&id| part.push(all.get(id).iter().copied()));
        part
    };
    assert!(found.minimal && found.clauses.is_sorted());
    assert!(!satisfiable(&without(None)), "{all:?}");
    assert!(found.clauses.iter().all(|&id| satisfiable(&without(Some(id)))), "{all:?}");
}

fn pigeonhole(holes: i64) -> Clauses {
    let sits = |pigeon, hole| pigeon * holes + hole + 1;
    let mut all: Vec<Vec<i64>> =
        (0..=holes).map(|pigeon| (0..holes).map(|hole| sits(pigeon, hole)).collect()).collect();
    for hole in 0..holes {
        for first in 0..=holes {
            all.extend((0..first).map(|second| vec![-sits(first, hole), -sits(second, hole)]));
        }
    }
    clauses(&all)
}

#[test]
fn answers_and_conflicts_agree_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut unsatisfiable = 0;
    for _ in 0..3000 {
        let variables = rng.i64(1..8);
        let mut numbers = vec![vec![]; rng.usize(0..45)];
        for clause in &mut numbers {
            let draw = rng.u32(..300);
            let width = [1, 20, 100, 280].partition_point(|&n| n <= draw);
            clause.extend((0..width).map(|_| rng.i64(1..=variables) * [1, -1][rng.usize(..2)]));
        }
        let all = clauses(&numbers);
        let answer = sat::solve(&all);
        assert_eq!(answer.is_some(), has_model(&all), "{numbers:?}");
        if let Some(values) = answer {
            assert!(values.len() == all.var_count() && all.satisfied_by(&values));
            assert_eq!(conflict::minimal(&all, &mut |_| true), None);
        } else {
            assert_minimal(&all, has_model);
            unsatisfiable += 1;
        }
    }
    assert!((500..2500).contains(&unsatisfiable), "{unsatisfiable}");
}

#[test]
fn a_hard_search_can_be_stopped() {
    let hard = pigeonhole(13);
    assert_eq!(sat::solve_with(&hard, &mut |conflicts| conflicts < 1000), Err(Stopped));
    let found = conflict::minimal(&hard, &mut |_| false).unwrap();
    assert_eq!((found.minimal, found.clauses.len()), (false, hard.len()));
}

#[test]
fn a_small_conflict_is_found_among_many_clauses() {
    let mut numbers: Vec<_> = (3..150_000).map(|n| vec![n, -(n + 1), n + 2]).collect();
    for (place, clause) in [[1, 2], [1, -2], [-1, 2], [-1, -2]].into_iter().enumerate() {
        numbers.insert(place * 40_000, clause.to_vec());
    }
    let found = conflict::minimal(&clauses(&numbers), &mut |_| true).unwrap();
    assert_eq!(found.clauses, [0, 40_000, 80_000, 120_000].map(ClauseId));
}

#[test]
fn a_long_chain_is_settled_without_a_call_for_each_clause() {
    let mut numbers: Vec<_> = (1..100_000).map(|n| vec![-n, n + 1]).collect();
    numbers.extend([vec![1], vec![-100_000]]);
    let mut polls: Vec<ClausesSettled> = Vec::new();
    let found = conflict::minimal(&clauses(&numbers), &mut |progress| {
        polls.push(progress);
        polls.len() < 10
    });
    assert!(found.is_some_and(|found| found.minimal && found.clauses.len() == numbers.len()));
    assert!(polls.is_sorted_by_key(|progress| progress.settled));
}

#[test]
#[ignore = "needs the benchmark files in ../shared/cnf"]
fn benchmarks_get_their_published_answers() {
    let beside = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/cnf");
    let beside = std::env::var_os("CNF_DIR").map_or(beside, Into::into);
    let answers = std::fs::read_to_string(beside.join("ANSWERS.tsv")).unwrap();
    for row in answers.lines().skip(1).map(|row| row.split('\t').collect::<Vec<_>>()) {
        let text = decode(std::fs::read(beside.join(row[0])).unwrap(), limits::TEXT_BYTES).unwrap();
        let formula: Formula = text.parse().unwrap();
        assert_eq!(formula.clauses.len().to_string(), row[3], "{}", row[0]);
        match (row[1], sat::solve(&formula.clauses)) {
            ("sat", Some(values)) => assert!(formula.clauses.satisfied_by(&values)),
            ("unsat", None) => assert_minimal(&formula.clauses, |part| sat::solve(part).is_some()),
            (answer, _) => panic!("{} is {answer}", row[0]),
        }
    }
}
