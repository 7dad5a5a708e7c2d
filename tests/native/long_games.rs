//! Long lines and long games take short cuts, which must lead where the long way does.

use lasertank::formula::Formula;
use lasertank::game::{Board, Cell, Direction, Move, Moves, Piece, Row, Size, Steering, Tank};
use lasertank::player::Timeline;
use lasertank::reduction::{Options, Puzzle};

const SIZE: Size = Size { height: 20_000, width: 7 };

/// Pieces at random, thicker further down, beside a free column for the tank.
fn tall_board(seed: u64) -> Board {
    let tank = Tank { cell: Cell::new(0, 0), facing: Direction::Right };
    Board::new(SIZE, tank, Steering::Sideways, |put| {
        let mut rng = fastrand::Rng::with_seed(seed);
        for (row, col) in
            (0..SIZE.height).flat_map(|row| (1..SIZE.width).map(move |col| (row, col)))
        {
            if rng.u32(..3 * SIZE.height) < SIZE.height / 2 + row {
                put(Cell::new(row, col), *rng.choice(&Piece::ALL).unwrap());
            }
        }
    })
    .unwrap()
}

/// Shots along random rows, but for those that would push a piece into the tank's way.
fn random_shots(board: &Board, shots: usize, rng: &mut fastrand::Rng) -> Moves {
    let (mut board, mut moves) = (board.clone(), Moves::default());
    for _ in 0..shots {
        let (tank, row) = (board.tank(), Row(rng.u32(..SIZE.height)));
        if board.preview(tank.aiming_along(row)).ending.push().is_none_or(|push| push.to.col > 0) {
            for run in tank.route(row, Steering::Sideways).chain([Move::Fire.into()]) {
                board.step(run).unwrap();
                moves.push(run);
            }
        }
    }
    moves
}

/// Looks along every line from every cell, and compares that with going cell by cell.
fn assert_sees_its_own_pieces(board: &Board) {
    for (row, col) in (0..SIZE.height).flat_map(|row| (0..SIZE.width).map(move |col| (row, col))) {
        let from = Cell::new(row, col);
        for direction in Direction::ALL.into_iter().filter(|way| col > 0 || !way.is_vertical()) {
            let mut way = (1..).map_while(|far| Some((far, from.toward(direction, far, SIZE)?)));
            let expected = way.find_map(|(far, cell)| Some((far, board.get(cell)?)));
            assert_eq!(board.ahead(from, direction), expected, "{direction:?} from {from}");
        }
    }
}

#[test]
fn a_beam_finds_the_next_piece_on_a_long_line_after_many_pushes_and_their_undoing() {
    let start = tall_board(1);
    let moves = random_shots(&start, 6_000, &mut fastrand::Rng::with_seed(2));
    let mut timeline = Timeline::new(start.clone());
    timeline.record(&moves, true).unwrap();
    assert_ne!(
        timeline.board().movables().collect::<Vec<_>>(),
        start.movables().collect::<Vec<_>>()
    );
    assert_sees_its_own_pieces(timeline.board());
    timeline.seek(0);
    assert_sees_its_own_pieces(timeline.board());
    assert!(*timeline.board() == start);
}

#[test]
fn a_jump_in_a_long_game_lands_on_the_position_that_its_moves_lead_to() {
    let (start, mut rng) = (tall_board(3), fastrand::Rng::with_seed(4));
    let mut timeline = Timeline::new(start.clone());
    // The second game branches off in the middle of the first.
    for branch in [0, 5_000] {
        timeline.seek(branch);
        timeline.record(&random_shots(timeline.board(), 12_000, &mut rng), true).unwrap();
        for _ in 0..8 {
            timeline.seek(rng.usize(..=timeline.len()));
            let mut expected = start.clone();
            expected.play(&timeline.moves_made()).unwrap();
            assert!(*timeline.board() == expected, "at step {}", timeline.cursor());
        }
    }
}

#[test]
fn a_plan_wins_where_thousands_of_variables_are_set_in_scattered_order() {
    let literal = |index: i64| (1 + index * 7919 % 5_000) * if index % 3 == 0 { -1 } else { 1 };
    let clauses: Vec<_> = (0..5_000).map(|index| vec![literal(index)]).collect();
    let puzzle = Puzzle::new(Formula::from_numbers(&clauses).unwrap(), Options::default()).unwrap();
    let mut board = puzzle.board().clone();
    board.play(&puzzle.solve().unwrap()).unwrap();
    assert!(board.won());
}
