//! What each key does while the board has the focus.

use super::{Controls, Player, Point};
use crate::game::{Direction, Move, Steering};

/// Pixels that a key pans by.
const STRIDE: f64 = 80.0;

impl Player {
    /// Acts on a key, named as browsers name it. Returns false if the key is not ours.
    pub fn key(&mut self, key: &str, shift: bool, controls: Controls) -> bool {
        let (play, steps) = (controls.play(), controls.steps());
        let turns = play && self.board().steering() == Steering::Free;
        match key.to_ascii_lowercase().as_str() {
            "arrowup" if play && shift => self.leap(Direction::Up),
            "arrowdown" if play && shift => self.leap(Direction::Down),
            "arrowup" if play => self.press(Move::Go(Direction::Up)),
            "arrowdown" if play => self.press(Move::Go(Direction::Down)),
            "arrowleft" if turns => self.press(Move::Go(Direction::Left)),
            "arrowright" if turns => self.press(Move::Go(Direction::Right)),
            " " | "enter" | "f" if play => self.press(Move::Fire),
            "z" if play && shift => self.redo(),
            "z" | "backspace" if play => self.undo(),
            "y" if play => self.redo(),
            "r" if play || steps => self.restart(),
            "h" if controls.hints() => self.hint(),
            "arrowleft" | "," if steps => self.previous_step(),
            "arrowright" | "." if steps => self.next_step(),
            "p" | " " if steps => self.toggle(),
            "+" | "=" => self.zoom(2.0),
            "-" => self.zoom(0.5),
            "0" => self.camera.fit(),
            "w" => self.pan(Point::new(0.0, STRIDE)),
            "s" => self.pan(Point::new(0.0, -STRIDE)),
            "a" => self.pan(Point::new(STRIDE, 0.0)),
            "d" => self.pan(Point::new(-STRIDE, 0.0)),
            _ => return false,
        }
        true
    }
}
