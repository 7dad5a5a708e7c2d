//! Each stage of the pipeline alone, for tuning: `cargo bench`.

use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};
use lasertank::formula::{Formula, random, sat};
use lasertank::reduction::{Options, Puzzle};

const CLAUSES: u32 = 10_000;

fn stages(criterion: &mut Criterion) {
    let text = random::three_sat(CLAUSES / 2, CLAUSES, 1).unwrap();
    let formula: Formula = text.parse().unwrap();
    let reduce = |formula| Puzzle::new(formula, Options::default()).unwrap();
    let puzzle = reduce(formula.clone());
    let model = sat::solve(&formula.clauses).unwrap();
    let moves = puzzle.plan(&model);

    let mut group = criterion.benchmark_group("3-SAT");
    group.throughput(Throughput::Elements(CLAUSES.into()));
    group.bench_function("read", |timer| timer.iter(|| text.parse::<Formula>().unwrap()));
    group.bench_function("reduce", |timer| {
        timer.iter_batched(|| formula.clone(), reduce, BatchSize::LargeInput);
    });
    group.bench_function("solve", |timer| timer.iter(|| sat::solve(&formula.clauses)));
    group.bench_function("plan", |timer| timer.iter(|| puzzle.plan(&model)));
    group.bench_function("replay", |timer| {
        timer.iter_batched_ref(
            || puzzle.board().clone(),
            |board| assert!(board.play(&moves).is_ok() && board.won()),
            BatchSize::PerIteration,
        );
    });
    group.finish();
}

criterion_group!(benches, stages);
criterion_main!(benches);
