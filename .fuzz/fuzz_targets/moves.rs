//! Any bytes give a refusal, or moves that print and read back the same, and lose no piece in play.
#![no_main]

use lasertank::game::{Board, Moves};

const BOARDS: [&str; 2] = [
    ">.o..7.\n.L..o..\n..F.oJ.\n.o.#...\n...L..G",
    "tank: free\n..o.7\n.L...\n.o^oJ\n.F.#.\nG....",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((moves, text)) = lasertank_fuzz::read::<Moves>(bytes) else { return };
    assert_eq!(moves.to_string().parse().as_ref(), Ok(&moves));
    for board in BOARDS {
        let mut board: Board = board.parse().expect("a valid board");
        let pieces = board.piece_count();
        if let Err(error) = board.play(&moves) {
            lasertank_fuzz::check_error(&error.in_text(&text), &text);
        }
        assert_eq!(board.piece_count(), pieces);
        assert_eq!(board.get(board.tank().cell), None);
    }
});
