//! Gadgets on their own: their truth tables, their leaks, and drawing them.

use lasertank::game::{Board, Cell, Direction, Ending, Mirror, Piece, Size, Steering};
use lasertank::reduction::PortKind;
use lasertank::reduction::workbench::{Edit, Gadget, Gate, PortSet, Sketch, Specimen, TruthTable};

fn gadget(specimen: Specimen) -> Gadget {
    specimen.sketch().to_string().parse().unwrap()
}

fn table(gadget: &Gadget) -> TruthTable {
    let table = gadget.truth_table(1_000_000, &mut |_| {}).unwrap();
    assert!(table.cases.iter().all(|case| case.complete));
    table
}

/// For each row, the sets of outputs that a play can give, as bits.
fn outputs(table: &TruthTable) -> Vec<Vec<u32>> {
    let row = |sets: &[PortSet]| {
        let mut bits: Vec<_> = sets.iter().map(|set| set.0).collect();
        bits.sort_unstable();
        bits
    };
    table.cases.iter().map(|case| row(&case.outputs)).collect()
}

#[test]
fn the_and_needs_both_inputs() {
    let table = table(&gadget(Specimen::And));
    assert_eq!(outputs(&table), [[0], [0], [0], [1]]);
    assert_eq!((table.gate(), table.leaks), (Some(Gate::And), vec![]));
}

#[test]
fn the_literal_gives_either_output_and_never_both() {
    let table = table(&gadget(Specimen::Literal));
    assert_eq!(outputs(&table), [[0b01, 0b10]]);
    assert_eq!(table.leaks, []);
}

#[test]
fn the_switch_gives_its_input_to_both_outputs_and_nothing_without_it() {
    let table = table(&gadget(Specimen::Switch));
    assert_eq!(outputs(&table), [[0b00], [0b11]]);
    assert_eq!(table.leaks, []);
}

#[test]
fn the_sealed_or_needs_any_one_input_and_lets_nothing_out() {
    for width in 1..=6 {
        let table = table(&gadget(Specimen::SealedOr(width)));
        let expected: Vec<_> = (0..1 << width).map(|on| vec![u32::from(on != 0)]).collect();
        assert_eq!(outputs(&table), expected);
        assert_eq!(table.leaks, []);
    }
}

#[test]
fn the_printed_or_has_the_right_table_but_lets_a_mirror_out() {
    let table = table(&gadget(Specimen::PrintedOr));
    assert_eq!(table.gate(), Some(Gate::Or));
    let leak = &table.leaks[0];
    assert_eq!(leak.piece, Some(Piece::Mirror(Mirror::TopLeft)));
    assert_eq!((leak.heading, leak.inputs.0.count_ones()), (Direction::Right, 2));
    assert!(table.leaks.iter().any(|leak| leak.piece.is_none() && leak.heading == Direction::Up));
}

#[test]
fn a_harness_can_be_won_exactly_when_the_table_gives_the_output() {
    for specimen in [Specimen::And, Specimen::PrintedOr, Specimen::SealedOr(3)] {
        let gadget = gadget(specimen);
        for case in table(&gadget).cases {
            let board: Board = gadget.harness(case.inputs).unwrap().to_string().parse().unwrap();
            assert_eq!(crate::search::shots_to_win(&board).is_some(), case.gives(0));
        }
    }
}

/// A few pieces in a square of 4 by 4, with ports on all sides of it.
fn random_gadget(rng: &mut fastrand::Rng) -> Option<Gadget> {
    let mut sketch: Sketch = format!(">.....\n{}", "......\n".repeat(5)).parse().unwrap();
    for _ in 0..7 {
        let cell = Cell::new(rng.u32(1..5), rng.u32(1..5));
        sketch.edit(Edit::Put(cell, *rng.choice(&Piece::ALL).unwrap()));
    }
    for kind in [PortKind::Input, PortKind::Input, PortKind::Feed, PortKind::Output] {
        let (along, rim) = (rng.u32(1..5), 5 * rng.u32(..2));
        let cell = if rng.bool() { Cell::new(along, rim) } else { Cell::new(rim, along) };
        sketch.edit(Edit::Port(cell, kind));
    }
    sketch.to_string().parse().ok()
}

#[test]
fn a_harness_agrees_with_the_table_whichever_way_the_output_points() {
    let mut rng = fastrand::Rng::with_seed(9);
    let mut seen = Vec::new();
    for gadget in (0..3000).filter_map(|_| random_gadget(&mut rng)) {
        let table = table(&gadget);
        // The table does not follow a piece that has left, but the harness does.
        if table.leaks.iter().any(|leak| leak.piece.is_some()) {
            continue;
        }
        for case in table.cases {
            let harness = gadget.harness(case.inputs).unwrap();
            let is_won = crate::search::shots_to_win(&harness.board).is_some();
            assert_eq!(is_won, case.gives(0), "{harness}");
            seen.push((gadget.ports(PortKind::Output).next().unwrap().heading, is_won));
        }
    }
    for heading in Direction::ALL {
        assert!(seen.contains(&(heading, true)) && seen.contains(&(heading, false)), "{heading:?}");
    }
}

#[test]
fn the_moves_of_every_leak_show_it_on_the_harness() {
    let mut rng = fastrand::Rng::with_seed(8);
    let gadgets = (0..300).filter_map(|_| random_gadget(&mut rng));
    let mut seen = [0, 0];
    for gadget in gadgets.chain([gadget(Specimen::PrintedOr)]) {
        for leak in table(&gadget).leaks {
            let harness = gadget.harness(leak.inputs).unwrap();
            let (port, moved) = (&gadget.ports(PortKind::Output).next().unwrap(), &harness.marks);
            let twin = moved.ports.iter().find(|it| it.kind == PortKind::Output).unwrap().cell;
            let (row, col) = (leak.cell.row + twin.row, leak.cell.col + twin.col);
            let rim = Cell::new(row - port.cell.row, col - port.cell.col);
            let beyond = rim.toward(leak.heading, 1, harness.board.size()).unwrap();

            let mut board = harness.board.clone();
            let moves = harness.moves(&leak.shots);
            let shots = moves.runs().iter().filter_map(|&run| board.step(run).unwrap());
            let shot = shots.last().unwrap();
            if leak.piece.is_some() {
                let pushed = matches!(shot.ending, Ending::Pushed(push) if push.to == beyond);
                assert!(pushed, "{leak:?}\n{harness}");
            } else {
                let crosses = |leg: &[Cell]| {
                    leg[0].faces(leak.heading, beyond) && rim.faces(leak.heading, leg[1])
                };
                assert!(shot.path.windows(2).any(crosses), "{leak:?}\n{harness}");
            }
            seen[usize::from(leak.piece.is_some())] += 1;
        }
    }
    assert!(seen[0] > 100 && seen[1] > 100, "{seen:?}");
}

#[test]
fn a_table_that_meets_its_bound_says_so_and_names_no_gate() {
    let table = gadget(Specimen::PrintedOr).truth_table(5, &mut |_| {}).unwrap();
    assert!(table.cases[0].complete && !table.cases[7].complete);
    assert_eq!(table.gate(), None);
}

#[test]
fn ports_that_cannot_work_are_named() {
    let error = |marks: &str| format!(">#...\n{marks}").parse::<Gadget>().unwrap_err().message;
    assert!(error("").contains("needs an output"));
    let blocked = error("; input 0 2 right A\n; output 0 4 right X");
    assert!(blocked.starts_with("the input at row 0, column 2, heading right, has a piece"));
    assert!(error("; input 0 2 left A\n; output 0 4 right X").contains("in line with another"));
    assert!(error(&"; input 0 2 down A\n".repeat(9)).contains("limited to 8 inputs"));
}

#[test]
fn drawing_keeps_the_comments_and_the_tank() {
    let mut sketch: Sketch = "; Mine.\n>..\n.o.\n; label 1 2 z".parse().unwrap();
    for edit in [
        Edit::Put(Cell::new(0, 0), Piece::Solid),
        Edit::Put(Cell::new(9, 9), Piece::Solid),
        Edit::Resize(Size { height: 3, width: 2 }),
        Edit::Port(Cell::new(0, 1), PortKind::Input),
        Edit::Port(Cell::new(2, 1), PortKind::Output),
        Edit::Steer(Steering::Free),
        Edit::Tank(Cell::new(0, 0)),
    ] {
        sketch.edit(edit);
    }
    let text = "; Mine.\ntank: free\nv.\n.o\n..\n; input 0 1 down A\n; output 2 1 down X\n";
    assert_eq!(sketch.to_string(), text);
    assert_eq!(text.parse(), Ok(sketch));
}

#[test]
fn the_eraser_takes_the_tint_of_a_cell_and_all_of_it_with_the_last_piece() {
    let mut sketch: Sketch = ">.o.\n.o..\n; tint or 0 1 2 3".parse().unwrap();
    let mut tinted_after = |edit| {
        sketch.edit(edit);
        let cells = sketch.to_string().parse::<Sketch>().unwrap().tints().collect::<Vec<_>>();
        cells.iter().map(|tint| if tint.is_some() { 't' } else { '.' }).collect::<String>()
    };
    assert_eq!(tinted_after(Edit::Put(Cell::new(0, 2), Piece::Solid)), ".ttt.ttt");
    assert_eq!(tinted_after(Edit::Port(Cell::new(1, 3), PortKind::Output)), ".ttt.ttt");
    assert_eq!(tinted_after(Edit::Erase(Cell::new(0, 2))), ".t.t.ttt");
    assert_eq!(tinted_after(Edit::Erase(Cell::new(1, 1))), "........");
}
