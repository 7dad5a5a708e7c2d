//! The rules of the game, and board and move text.

use lasertank::game::{Board, Cell, Ending, Moves, Piece};

use crate::fixtures;

fn after(board: &str, moves: &str) -> Board {
    let mut board: Board = board.parse().unwrap();
    board.play_text(moves).unwrap();
    board
}

fn board_error(text: &str) -> String {
    text.parse::<Board>().unwrap_err().to_string()
}

fn move_error(board: &str, moves: &str) -> String {
    board.parse::<Board>().unwrap().play_text(moves).unwrap_err().to_string()
}

#[test]
fn all_250_cases_from_a_port_of_the_original_game_agree() {
    let cases = fixtures::read("rules.jsonl");
    assert_eq!(cases.lines().count(), 250);
    for line in cases.lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let [board, moves, expected] =
            ["board", "moves", "after"].map(|key| case[key].as_str().unwrap());
        let played = after(board, moves);
        assert_eq!(played.to_text().unwrap(), expected, "{line}");
        assert_eq!(played, expected.parse().unwrap());

        let mut stepped: Board = board.parse().unwrap();
        for &run in moves.parse::<Moves>().unwrap().runs() {
            stepped.step(run).unwrap();
        }
        assert_eq!(stepped, played);
    }
}

#[test]
fn example_1_is_won_by_its_last_shot_only() {
    let board = fixtures::read("example-1.board");
    assert!(!after(&board, "F D F D").won());
    assert!(after(&board, "F D F D F").won());
}

#[test]
fn a_shot_reports_its_corners_and_its_push() {
    let mut board: Board = ">.7\n...\n..o\n...".parse().unwrap();
    let shot = board.fire();
    assert_eq!(shot.path, [Cell::new(0, 0), Cell::new(0, 2), Cell::new(2, 2)]);
    assert_eq!(shot.ending.push().map(|push| push.to), Some(Cell::new(3, 2)));
    assert_eq!(board.fire().ending, Ending::Stuck(Piece::Block));
}

#[test]
fn a_beam_ends_at_the_tank_and_pushes_nothing_onto_it_or_the_goal() {
    assert_eq!(after(">7\n..\nLJ", "").fire().ending, Ending::Tank);
    assert_eq!(after(">7\no.\nLJ", "").fire().ending, Ending::Stuck(Piece::Block));
    assert_eq!(after(">oG", "").fire().ending, Ending::Stuck(Piece::Block));
    assert_eq!(after(">", "").fire().ending, Ending::Edge);
}

#[test]
fn a_huge_count_stops_costing_once_nothing_changes() {
    assert_eq!(after(">o...", "4294967295F").to_text().unwrap(), ">...o\n");
}

#[test]
fn move_text_prints_as_it_parses() {
    let text = "U 0D 10L R 4294967295F 2D";
    assert_eq!(text.parse::<Moves>().unwrap().to_string(), text);
}

#[test]
fn illegal_moves_name_their_cause_and_place() {
    let board = ">.\n..\n#.";
    assert_eq!(
        move_error(board, "F ; first\n D 4000000000D"),
        "line 2, column 4: the tank drives into the solid at row 2, column 0"
    );
    assert!(move_error(board, "U").contains("off the edge"));
    assert!(move_error(board, "F R").starts_with("line 1, column 3: this tank only drives"));
    assert!(move_error(board, "F X").starts_with("line 1, column 3: \"X\" is not a move"));
    assert!(move_error(board, "F 3").contains("no move after it"));
    assert!(move_error(board, "4294967296F").contains("past the limit"));
}

#[test]
fn bad_boards_name_their_cause_and_place() {
    assert!(board_error(">..\n.x.").starts_with("line 2, column 2: \"x\" is not a cell"));
    assert!(board_error(">..\n..").starts_with("line 2, column 3: this row has 2 cells"));
    assert!(board_error(">.>").starts_with("line 1, column 3: this is a second tank"));
    assert!(board_error("^..").contains("tank: free"));
    assert!(board_error("...").contains("no tank"));
    assert!(board_error("; nothing").contains("no board"));
    assert!(board_error(">\ntank: free").starts_with("line 2, column 1: this line belongs before"));
}

#[test]
fn line_ends_indents_and_blank_lines_do_not_change_a_board() {
    let clean: Board = "tank: free\n>.F\n.oG\n".parse().unwrap();
    for text in ["\u{feff}Tank:Free\r\n>.F \r\n\r\n.oG\u{1a}", "  tank: free\r  >.◸\r; x\r  .oG"]
    {
        assert_eq!(text.parse::<Board>().unwrap(), clean);
    }
}
