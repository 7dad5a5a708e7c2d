//! The audit passes what is sound, and flags every board that lies.

use std::path::Path;

use lasertank::formula::Formula;
use lasertank::game::search::{Verdict, fewest_shots};
use lasertank::game::{Board, Cell, Piece};
use lasertank::input::decode;
use lasertank::reduction::audit::{Breach, Finding, check};
use lasertank::reduction::{Layout, Options, Part, Puzzle};

use crate::fixtures::{self, FIGURE_3, puzzle, random_formula};
use crate::search::shots_to_win;

fn assert_passes(formula: &Formula) {
    for options in Options::variants(Layout::Sealed) {
        let report = Puzzle::new(formula.clone(), options).unwrap().audit(&mut |_| {});
        assert!(report.outcome.is_ok(), "{report}{options:?}");
    }
}

/// The board with one cell changed.
fn with(board: &Board, changed: Cell, piece: Option<Piece>) -> Board {
    Board::new(board.size(), board.tank(), board.steering(), |put| {
        let kept = board.pieces_in(board.size().area()).filter(|&(cell, _)| cell != changed);
        kept.chain(piece.map(|piece| (changed, piece))).for_each(|(cell, piece)| put(cell, piece));
    })
    .unwrap()
}

#[test]
fn every_sealed_board_passes() {
    let wide: Vec<i64> = (1..=40).collect();
    for odd in [vec![], vec![vec![]], vec![vec![1], vec![], vec![-1, 1]], vec![wide, vec![-7]]] {
        assert_passes(&Formula::from_numbers(&odd).unwrap());
    }
    let mut rng = fastrand::Rng::with_seed(9);
    (0..100).for_each(|_| assert_passes(&random_formula(&mut rng, 6, 10, 6)));
}

#[test]
fn a_benchmark_of_a_hundred_million_cells_passes() {
    let shared = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/cnf/uf250-01.cnf");
    let text = match std::fs::read(shared) {
        Ok(bytes) => decode(bytes, usize::MAX).unwrap(),
        Err(_) => lasertank::formula::random::three_sat(250, 1065, 1).unwrap(),
    };
    assert_passes(&text.parse().unwrap());
}

#[test]
fn a_pass_counts_just_the_pieces_that_the_gadgets_move() {
    let pass = puzzle(FIGURE_3, Layout::Sealed).audit(&mut |_| {}).outcome.unwrap();
    // Three literals' blocks, six switches, six mirrors in the ORs and two blocks in the AND.
    assert_eq!(pass.loose, 3 + 6 + 6 + 2);
}

#[test]
fn the_printed_layout_is_flagged_with_moves_that_get_a_mirror_out() {
    for options in Options::variants(Layout::Paper) {
        let puzzle = puzzle(&fixtures::read("leak.cnf"), options);
        let outcome = puzzle.audit(&mut |_| {}).outcome;
        let Err(Finding { breach: Breach::Escape { home, push }, moves: Some(moves) }) = outcome
        else {
            panic!("{outcome:?}");
        };
        let mut board = puzzle.board().clone();
        assert_eq!(board.get(home), Some(push.piece));
        board.play(&moves).unwrap();
        assert_eq!((board.get(home), board.get(push.to)), (None, Some(push.piece)));
        assert!(matches!(puzzle.map().part_at(home), Some(Part::Or(_))));
        assert_eq!(puzzle.map().part_at(push.to), None);
    }
}

#[test]
fn moves_are_found_for_the_leak_of_any_printed_board() {
    let mut rng = fastrand::Rng::with_seed(10);
    for options in Options::variants(Layout::Paper).into_iter().cycle().take(200) {
        let formula = random_formula(&mut rng, 4, 6, 5);
        let report = Puzzle::new(formula.clone(), options).unwrap().audit(&mut |_| {});
        assert!(matches!(report.outcome, Err(Finding { moves: Some(_), .. })), "{formula}{report}");
    }
}

/// Audits changed boards of an unsatisfiable formula, and searches those that pass. Returns how
/// many passed, and the boards that did not.
fn audit_mutants(puzzle: &Puzzle, changes: &[(Cell, Option<Piece>)]) -> (usize, Vec<Board>) {
    let mutants = changes.iter().map(|&(cell, piece)| with(puzzle.board(), cell, piece));
    let (passed, flagged): (Vec<_>, _) =
        mutants.partition(|board| check(puzzle.map(), board, &mut |_| {}).is_ok());
    for board in &passed {
        assert_eq!(shots_to_win(board), None, "passed:\n{}", board.to_text().unwrap());
    }
    (passed.len(), flagged)
}

#[test]
fn every_removal_that_makes_an_unsatisfiable_formula_winnable_is_flagged() {
    for text in ["A & !A", "(A | A) & !A", "(A | B) & !A & !B"] {
        for options in Options::variants(Layout::Sealed) {
            let puzzle = puzzle(text, options);
            let pieces = puzzle.board().pieces_in(puzzle.board().size().area());
            let removals: Vec<_> = pieces.map(|(cell, _)| (cell, None)).collect();
            let (passed, flagged) = audit_mutants(&puzzle, &removals);
            let lies = |board| matches!(fewest_shots(board, 3000, &mut |_| true), Verdict::Won(_));
            let liars = flagged.iter().filter(|board| lies(board)).take(3).count();
            assert!(passed > 20 && liars == 3, "{text}: {passed} passed, {liars} could be won");
        }
    }
}

#[test]
fn no_board_with_a_piece_added_or_swapped_passes_and_lies() {
    for options in Options::variants(Layout::Sealed) {
        let puzzle = puzzle("A & !A", options);
        let area = puzzle.board().size().area();
        let cells = area.rows().flat_map(|row| (1..area.right).map(move |col| Cell::new(row, col)));
        let changes: Vec<_> =
            cells.flat_map(|cell| Piece::ALL.map(|it| (cell, Some(it)))).collect();
        let (passed, flagged) = audit_mutants(&puzzle, &changes);
        assert!(passed > 100 && flagged.len() > 100, "{passed} passed, {} not", flagged.len());
    }
}

#[test]
fn the_command_says_yes_to_a_pass_and_no_with_moves_to_a_leak() {
    let run = |layout| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_lasertank"));
        command.arg("audit").arg(fixtures::path("leak.cnf")).args(["--layout", layout]);
        let output = command.output().unwrap();
        (output.status.code(), String::from_utf8(output.stdout).unwrap())
    };
    let (code, text) = run("sealed");
    assert!(code == Some(0) && text.starts_with("Passed"), "{text}");
    let (code, text) = run("paper");
    assert!(code == Some(1) && text.contains("outside that gadget"), "{text}");
    let moves = text.lines().find_map(|line| line.strip_prefix("Moves: ")).unwrap();
    fixtures::read("leak.board").parse::<Board>().unwrap().play_text(moves).unwrap();
}
