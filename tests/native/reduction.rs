//! The construction, its plans, and the way back to an assignment.

use std::collections::HashSet;
use std::path::Path;

use lasertank::formula::{Formula, sat};
use lasertank::game::{Board, Cell, Moves, Row};
use lasertank::input::{decode, limits};
use lasertank::reduction::{Layout, Marks, Options, Part, Purpose, Puzzle, Tint};

use crate::fixtures::{self, FIGURE_3, all_options, puzzle, random_formula};

fn replay(puzzle: &Puzzle, moves: &Moves) -> Board {
    let mut board = puzzle.board().clone();
    board.play(moves).unwrap();
    board
}

/// Checks all that a plan promises, and returns the assignment that it makes.
fn check_plan(given: &Formula, puzzle: &Puzzle, moves: &Moves) -> Vec<Option<bool>> {
    let board = replay(puzzle, moves);
    assert!(board.won(), "{given} in {:?}", puzzle.map().options());
    let built = puzzle.formula();
    assert!(moves.shots() as usize <= built.variables.len() + 3 * built.clauses.len() + 1);
    let assignment = puzzle.read(&board).assignment();
    for unset in [true, false] {
        let values: Vec<bool> = assignment.iter().map(|value| value.unwrap_or(unset)).collect();
        assert!(given.clauses.satisfied_by(&values), "{given}");
    }
    assignment
}

#[test]
fn the_reference_boards_come_out_cell_for_cell() {
    let free_tank = Options { free_tank: true, ..Options::default() };
    let leak = fixtures::read("leak.cnf");
    for (text, options, name) in [
        (FIGURE_3, Layout::Paper.into(), "figure-3.board"),
        (FIGURE_3, Layout::Sealed.into(), "figure-3-sealed.board"),
        (FIGURE_3, free_tank, "figure-3-free-tank.board"),
        (&leak, Layout::Paper.into(), "leak.board"),
    ] {
        assert_eq!(puzzle(text, options).board().to_text().unwrap(), fixtures::grid(name));
    }
}

#[test]
fn figure_3_has_the_colours_of_the_paper() {
    let puzzle = puzzle(FIGURE_3, Layout::Paper);
    let size = puzzle.board().size();
    let tints = puzzle.map().tints(size.area());
    let letter = |cell| match tints.iter().rfind(|(area, _)| area.contains(cell)) {
        Some(&(_, tint)) => b"rsoVSOA"[tint as usize] as char,
        None => '.',
    };
    let row = |row| (0..size.width).map(move |col| letter(Cell::new(row, col))).chain(['\n']);
    let picture: String = (0..size.height).flat_map(row).collect();
    assert_eq!(picture, fixtures::grid("figure-3.colours"));
}

#[test]
fn mirrors_only_replaces_each_block() {
    let options = Options { mirrors_only: true, ..Options::default() };
    let expected = fixtures::grid("figure-3-sealed.board").replace('o', "F");
    assert_eq!(puzzle(FIGURE_3, options).board().to_text().unwrap(), expected);
}

#[test]
fn the_printed_layout_of_an_unsatisfiable_formula_can_be_won() {
    let puzzle = puzzle(&fixtures::read("leak.cnf"), Layout::Paper);
    assert!(puzzle.solve().is_none());
    assert!(replay(&puzzle, &fixtures::read("leak.moves").parse().unwrap()).won());
}

#[test]
fn figure_3_takes_eight_shots_and_sets_only_a() {
    for options in all_options() {
        let puzzle = puzzle(FIGURE_3, options);
        let moves = puzzle.solve().unwrap();
        assert_eq!(moves.shots(), 8);
        assert_eq!(check_plan(puzzle.formula(), &puzzle, &moves), [Some(true), None, None]);
    }
}

#[test]
fn plans_win_exactly_the_satisfiable_formulas_and_spare_no_variable() {
    let mut rng = fastrand::Rng::with_seed(2);
    for round in 0..300 {
        let formula = random_formula(&mut rng, 5, 10, [2, 3, 6, 40][round % 4]);
        for options in all_options() {
            let puzzle = Puzzle::new(formula.clone(), options).unwrap();
            let moves = puzzle.solve();
            assert_eq!(moves.is_some(), fixtures::satisfiable(&formula), "{formula}");
            let Some(moves) = moves else { continue };
            let assignment = check_plan(&formula, &puzzle, &moves);
            let built = puzzle.formula();
            for var in built.vars().filter(|var| assignment[var.index()].is_some()) {
                let alone = |clause: &[lasertank::formula::Lit]| {
                    let holds = |lit: &&lasertank::formula::Lit| {
                        assignment[lit.var().index()] == Some(lit.is_positive())
                    };
                    clause.iter().filter(holds).all(|lit| lit.var() == var)
                };
                assert!(built.clauses.iter().any(alone), "{var:?} is spare in {built}");
            }
        }
    }
}

#[test]
fn carrying_out_an_assignment_wins_or_stops_at_a_false_clause() {
    let mut rng = fastrand::Rng::with_seed(3);
    for options in all_options().cycle().take(80) {
        let formula = random_formula(&mut rng, 4, 4, 6);
        let puzzle = Puzzle::new(formula.clone(), options).unwrap();
        for values in fixtures::assignments(&formula) {
            let chosen: Vec<_> = values.iter().copied().map(Some).collect();
            let (moves, failed) = puzzle.carry_out(&chosen);
            let board = replay(&puzzle, &moves);
            assert_eq!(board.won(), formula.clauses.satisfied_by(&values));
            assert_eq!(board.won(), failed.is_none());
            assert_eq!(puzzle.read(&board).assignment()[..values.len()], chosen);
            for lit in failed.iter().flat_map(|&clause| puzzle.origin(clause).1) {
                assert_ne!(values[lit.var().index()], lit.is_positive());
            }
        }
    }
}

#[test]
fn odd_formulas_get_a_board_and_the_right_answer_in_every_layout() {
    let cases: [(&[&[i64]], bool); 7] = [
        (&[], true),
        (&[&[]], false),
        (&[&[], &[1]], false),
        (&[&[1], &[]], false),
        (&[&[2, 2, 2], &[-2, -2]], false),
        (&[&[1, -1]], true),
        (&[&[2_147_483_647, -7, 3, 4, 5]], true),
    ];
    for (clauses, answer) in cases {
        let clauses: Vec<Vec<i64>> = clauses.iter().map(|clause| clause.to_vec()).collect();
        let formula = Formula::from_numbers(&clauses).unwrap();
        for options in all_options() {
            let puzzle = Puzzle::new(formula.clone(), options).unwrap();
            let text = puzzle.board().to_text().unwrap();
            assert_eq!(&text.parse::<Board>().unwrap(), puzzle.board(), "a cell is put twice");
            let moves = puzzle.solve();
            assert_eq!(moves.is_some(), answer);
            moves.map(|moves| check_plan(&formula, &puzzle, &moves));
        }
    }
}

#[test]
fn a_clause_of_10_000_literals_takes_a_linear_number_of_pieces() {
    let mut clauses: Vec<Vec<i64>> = vec![(1..=10_000).collect()];
    clauses.extend((1..10_000).map(|number| vec![-number]));
    let formula = Formula::from_numbers(&clauses).unwrap();
    for layout in [Layout::Sealed, Layout::Paper] {
        let puzzle = Puzzle::new(formula.clone(), layout.into()).unwrap();
        assert!(puzzle.board().piece_count() < 100 * formula.clauses.literals().len());
        assert!(puzzle.notes().iter().any(|note| note.contains("helper variables")));
        check_plan(&formula, &puzzle, &puzzle.solve().unwrap());
    }
}

#[test]
fn the_map_finds_each_gadget_and_row_again() {
    let mut rng = fastrand::Rng::with_seed(4);
    for options in all_options() {
        let puzzle = Puzzle::new(random_formula(&mut rng, 4, 6, 5), options).unwrap();
        let map = puzzle.map();
        let mut purposes = HashSet::from([map.row(Purpose::Finish)]);
        for slot in map.clauses().ids().flat_map(|clause| map.slots(clause)) {
            let lit = map.lit(slot);
            let parts = [
                Part::Selector(slot),
                Part::Switch(slot),
                Part::Or(slot.clause),
                Part::Literal(lit.var()),
            ];
            for part in parts {
                assert_eq!(map.part_at(map.area(part).corner()), Some(part));
            }
            for purpose in [
                Purpose::Select(slot),
                Purpose::Feed(slot),
                Purpose::Input(lit),
                Purpose::Input(!lit),
            ] {
                assert_eq!(map.purpose(map.row(purpose)), Some(purpose));
                purposes.insert(map.row(purpose));
            }
        }
        let rows = (0..map.size().height).map(Row);
        assert_eq!(rows.filter(|&row| map.purpose(row).is_some()).count(), purposes.len());
    }
}

#[test]
fn marks_survive_a_round_trip_and_prose_is_passed_over() {
    let comments =
        "; tint switch 0 1 2 2\n; label 1 1 not X\n; input 0 1 down A\n; feed 1 0 right\n";
    let text = format!("; input is welcome\n; label 9 9 outside\n{comments}>..\n...");
    let marks = Marks::read(&text, text.parse::<Board>().unwrap().size());
    assert_eq!(marks.tints[0].1, Tint::Switch);
    assert_eq!(marks.to_string(), comments);
}

#[test]
#[ignore = "needs the benchmark files in ../shared/cnf"]
fn benchmark_files_get_their_published_answers_and_winning_plans() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/cnf");
    let answers = std::fs::read_to_string(folder.join("ANSWERS.tsv")).unwrap();
    assert!(answers.lines().count() > 1);
    for line in answers.lines().skip(1) {
        let fields: Vec<&str> = line.split('\t').collect();
        let bytes = std::fs::read(folder.join(fields[0])).unwrap();
        let formula: Formula = decode(bytes, limits::TEXT_BYTES).unwrap().parse().unwrap();
        assert_eq!(formula.clauses.len().to_string(), fields[3], "{line}");
        for layout in [Layout::Sealed, Layout::Paper] {
            let puzzle = Puzzle::new(formula.clone(), layout.into()).unwrap();
            let model = sat::solve(&puzzle.formula().clauses);
            assert_eq!(model.is_some(), fields[1] == "sat", "{line}");
            model.map(|model| check_plan(&formula, &puzzle, &puzzle.plan(&model)));
        }
    }
}
