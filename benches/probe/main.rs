//! The native half of `scripts/bench`: times and weighs the library, and answers in JSON.
//!
//!   probe replay FILE      the solution, on the sparse board and on the dense one
//!   probe pipeline FILE…   read, reduce, plan and replay, with a model found beforehand
//!   probe solve FILE…      the same with the solver in it, and the moves written out

mod dense;

use std::hint::black_box;
use std::time::Instant;

use lasertank::formula::sat;
use lasertank::game::{Board, Moves};
use lasertank::reduction::{Options, Puzzle};
use peak_alloc::PeakAlloc;
use serde_json::{Value, json};

use dense::Dense;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// Each figure is the best of this many runs, so that the first can warm the caches.
const RUNS: usize = 4;

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let texts = arguments.iter().skip(1).map(|file| std::fs::read_to_string(file).expect(file));
    let answer = match arguments.first().map(String::as_str) {
        Some("replay") => texts.map(|text| replay(&text)).next().expect("a file"),
        Some("pipeline") => pipeline(&texts.collect::<Vec<_>>()),
        Some("solve") => solve(&texts.collect::<Vec<_>>()),
        _ => return eprintln!("scripts/bench runs this program"),
    };
    println!("{answer}");
}

fn milliseconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1e3
}

fn best(mut run: impl FnMut() -> f64) -> f64 {
    (0..RUNS).map(|_| run()).fold(f64::INFINITY, f64::min)
}

/// What `work` returns, and the most heap that it held at once.
fn weigh<T>(work: impl FnOnce() -> T) -> (T, usize) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    (work(), HEAP.peak_usage() - before)
}

fn reduce(text: &str) -> Puzzle {
    Puzzle::new(text.parse().expect("a formula"), Options::default()).expect("memory")
}

fn model(puzzle: &Puzzle) -> Vec<bool> {
    sat::solve(&puzzle.formula().clauses).expect("a satisfiable formula")
}

fn win(board: &mut Board, moves: &Moves) {
    board.play(moves).expect("legal moves");
    assert!(board.won(), "the plan does not win");
}

fn plan_and_replay(puzzle: &Puzzle, model: &[bool]) -> Moves {
    let moves = puzzle.plan(model);
    win(&mut puzzle.board().clone(), &moves);
    moves
}

fn replay(text: &str) -> Value {
    let puzzle = reduce(text);
    let (start, moves) = (puzzle.board(), puzzle.plan(&model(&puzzle)));
    // A clone would share the solids, and so weigh too little.
    let sparse = || {
        Board::new(start.size(), start.tank(), start.steering(), |put| {
            start.pieces_in(start.size().area()).for_each(|(cell, piece)| put(cell, piece));
        })
        .expect("memory")
    };
    let (end, sparse_bytes) = weigh(|| {
        let mut board = sparse();
        win(&mut board, &moves);
        board
    });
    let (_, dense_bytes) = weigh(|| black_box(Dense::new(start)).play(&moves));
    let sparse_ms = best(|| {
        let mut board = sparse();
        milliseconds(|| win(&mut board, &moves))
    });
    let dense_ms = best(|| {
        let mut board = Dense::new(start);
        let time = milliseconds(|| board.play(&moves));
        assert!(board.agrees_with(&end), "the dense and the sparse board disagree");
        time
    });
    json!({
        "sparse": { "ms": sparse_ms, "bytes": sparse_bytes },
        "dense": { "ms": dense_ms, "bytes": dense_bytes },
    })
}

/// The mean over the formulas.
fn pipeline(texts: &[String]) -> Value {
    let models: Vec<_> = texts.iter().map(|text| model(&reduce(text))).collect();
    let run = |(text, model): (&String, &Vec<bool>)| {
        black_box(plan_and_replay(&reduce(text), model));
    };
    let bytes: usize = texts.iter().zip(&models).map(|input| weigh(|| run(input)).1).sum();
    let ms = best(|| milliseconds(|| texts.iter().zip(&models).for_each(run)));
    json!({ "ms": ms / texts.len() as f64, "bytes": bytes / texts.len() })
}

/// The mean time, and the moves for the first formula.
fn solve(texts: &[String]) -> Value {
    let run = |text: &String| {
        let puzzle = reduce(text);
        plan_and_replay(&puzzle, &model(&puzzle)).to_string()
    };
    let ms = best(|| milliseconds(|| texts.iter().for_each(|text| drop(black_box(run(text))))));
    json!({ "ms": ms / texts.len() as f64, "moves": run(&texts[0]) })
}
