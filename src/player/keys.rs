//! What each key means while the board has the focus.

use super::{Controls, Player, PlayerCommand, Point, ViewCommand};
use crate::game::{Direction, Move, Steering};

/// Pixels that a key pans by.
const PAN_PIXELS: f64 = 80.0;

impl Player {
    /// The command of a key, named as browsers name it, if `controls` offer that.
    pub(crate) fn key_command(
        &self,
        key: &str,
        shift: bool,
        controls: Controls,
    ) -> Option<PlayerCommand> {
        use PlayerCommand::{Hint, Leap, Next, Press, Previous, Redo, Restart, Toggle, Undo};
        let (play, steps) = (controls.play(), controls.steps());
        let turns = play && self.board().steering() == Steering::Free;
        let pan = |x, y| ViewCommand::Pan(Point::new(x * PAN_PIXELS, y * PAN_PIXELS)).into();
        Some(match key.to_ascii_lowercase().as_str() {
            "arrowup" if play && shift => Leap(Direction::Up),
            "arrowdown" if play && shift => Leap(Direction::Down),
            "arrowup" if play => Press(Move::Go(Direction::Up)),
            "arrowdown" if play => Press(Move::Go(Direction::Down)),
            "arrowleft" if turns => Press(Move::Go(Direction::Left)),
            "arrowright" if turns => Press(Move::Go(Direction::Right)),
            " " | "enter" | "f" if play => Press(Move::Fire),
            "z" if play && shift => Redo,
            "z" | "backspace" if play => Undo,
            "y" if play => Redo,
            "r" if play || steps => Restart,
            "h" if controls.hints() => Hint,
            "arrowleft" | "," if steps => Previous,
            "arrowright" | "." if steps => Next,
            "p" | " " if steps => Toggle,
            "+" | "=" => ViewCommand::Zoom(2.0).into(),
            "-" => ViewCommand::Zoom(0.5).into(),
            "0" => ViewCommand::Fit.into(),
            "w" => pan(0.0, 1.0),
            "s" => pan(0.0, -1.0),
            "a" => pan(1.0, 0.0),
            "d" => pan(-1.0, 0.0),
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::player::solved;

    #[test]
    fn a_key_means_what_the_controls_on_offer_allow() {
        let meaning =
            |key, controls: &str| solved("a").key_command(key, false, controls.parse().unwrap());
        assert_eq!(meaning(" ", "all"), Some(PlayerCommand::Press(Move::Fire)));
        assert_eq!(meaning(" ", "steps"), Some(PlayerCommand::Toggle));
        assert_eq!(meaning(" ", "none"), None);
        assert_eq!(meaning("H", "play"), None);
    }
}
