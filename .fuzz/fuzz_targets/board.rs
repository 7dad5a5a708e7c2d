//! Any bytes give a refusal, or a board that prints and reads back the same, and can be fired on.
#![no_main]

use lasertank::game::Board;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((mut board, _)) = lasertank_fuzz::read::<Board>(bytes) else { return };
    for _ in 0..2 {
        let text = board.to_text().expect("a board within the limit");
        let again: Board = text.parse().expect("clean board text");
        assert_eq!((again.size(), again.tank()), (board.size(), board.tank()));
        assert_eq!(
            (again.steering(), again.piece_count()),
            (board.steering(), board.piece_count())
        );
        assert_eq!(again.to_text(), Ok(text));
        board.play_text("4294967295F").expect("a tank may always fire");
    }
});
