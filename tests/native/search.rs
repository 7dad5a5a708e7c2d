//! The search for the fewest shots, against a plain search of key presses and against brute force.

use std::collections::{HashSet, VecDeque};

use lasertank::game::search::{Verdict, fewest_shots};
use lasertank::game::{Board, Direction};
use lasertank::reduction::{Layout, Options, Puzzle};

use crate::fixtures::{self, random_formula, satisfiable};

/// The fewest shots that win, with the moves replayed.
pub fn shots_to_win(board: &Board) -> Option<u64> {
    match fewest_shots(board, 2_000_000, &mut |_| true) {
        Verdict::Won(moves) => {
            let mut end = board.clone();
            end.play(&moves).unwrap();
            assert!(end.won(), "{moves} on\n{}", board.to_text().unwrap());
            Some(moves.shots())
        }
        Verdict::Unwinnable { .. } => None,
        Verdict::GaveUp { .. } => panic!("too large to search:\n{}", board.to_text().unwrap()),
    }
}

/// Tries every key in every position, with whole boards as the record of what has been seen.
fn shots_by_key_presses(start: &Board) -> Option<u64> {
    let (mut seen, mut queue) = (HashSet::new(), VecDeque::from([(start.clone(), 0)]));
    while let Some((board, shots)) = queue.pop_front() {
        if board.won() {
            return Some(shots);
        }
        if seen.insert(board.to_text().unwrap()) {
            for direction in Direction::ALL {
                let mut next = board.clone();
                if next.drive(direction, 1).is_ok() {
                    queue.push_front((next, shots));
                }
            }
            let mut next = board;
            next.fire();
            queue.push_back((next, shots + 1));
        }
    }
    None
}

#[test]
fn the_examples_of_the_paper_are_solved() {
    let shots = |name| shots_to_win(&fixtures::read(name).parse().unwrap());
    // One fewer than the paper takes: a shot from below lifts the block out of the goal's row.
    assert_eq!(shots("example-1.board"), Some(2));
    assert_eq!(shots("figure-2.board"), Some(5));
}

#[test]
fn random_boards_take_as_many_shots_as_a_search_of_key_presses_finds() {
    let mut rng = fastrand::Rng::with_seed(6);
    let (mut lost, mut long) = (0, 0);
    for round in 0..1500 {
        let mut cells = *b">G##..............  ";
        cells[15..].fill_with(|| *rng.choice(b"oF7LJ#").unwrap());
        rng.shuffle(&mut cells);
        let rows: Vec<_> = cells.chunks(5).map(|row| str::from_utf8(row).unwrap()).collect();
        let text = ["", "tank: free\n"][round % 2].to_owned() + &rows.join("\n");
        let board = text.parse().unwrap();
        let shots = shots_to_win(&board);
        assert_eq!(shots, shots_by_key_presses(&board), "{text}");
        lost += u32::from(shots.is_none());
        long += u32::from(shots > Some(1));
    }
    assert!(lost > 300 && long > 50, "{lost} lost, {long} long");
}

#[test]
fn a_sealed_board_can_be_won_exactly_when_its_formula_is_satisfiable() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut wanted = [25, 25];
    while wanted != [0, 0] {
        let formula = random_formula(&mut rng, 3, 4, 3);
        let expected = satisfiable(&formula);
        if wanted[usize::from(expected)] == 0 || formula.clauses.literals().len() > 6 {
            continue;
        }
        wanted[usize::from(expected)] -= 1;
        for options in Options::variants(Layout::Sealed) {
            let puzzle = Puzzle::new(formula.clone(), options).unwrap();
            assert_eq!(shots_to_win(puzzle.board()).is_some(), expected, "{formula} {options:?}");
        }
    }
}

#[test]
fn the_search_gives_up_at_its_bound_or_when_told_to() {
    let board: Board = fixtures::read("leak.board").parse().unwrap();
    assert_eq!(fewest_shots(&board, 500, &mut |_| true), Verdict::GaveUp { positions: 500 });
    let stopped = fewest_shots(&board, usize::MAX, &mut |seen| seen < 2000);
    assert!(matches!(stopped, Verdict::GaveUp { positions: 2000..10_000 }), "{stopped:?}");
}

#[test]
fn a_bound_that_holds_every_position_still_gives_an_answer() {
    let board = ">o..\n###G".parse().unwrap();
    assert_eq!(fewest_shots(&board, 3, &mut |_| true), Verdict::Unwinnable { positions: 3 });
}
