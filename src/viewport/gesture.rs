//! Turns the paths of a mouse or of fingers into taps, drags and pinches.

use super::Point;

/// A press that moves further than this, in pixels, is no longer a tap.
const TAP_SLOP: f64 = 8.0;

/// What the pointers did.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// A pointer moved with nothing pressed.
    Hover(Point),
    /// A press ended where it began.
    Tap(Point),
    /// One pointer moved while pressed.
    Drag {
        /// Where the press began.
        start: Point,
        /// Where the pointer was.
        from: Point,
        /// Where it is.
        to: Point,
    },
    /// Two fingers moved.
    Pinch {
        /// Where their middle was.
        from: Point,
        /// Where it is.
        to: Point,
        /// How much further apart they are.
        factor: f64,
    },
}

/// The pointers that are down.
#[derive(Debug, Default)]
pub struct Pointers {
    down: Vec<(i32, Point)>,
    start: Point,
    is_tap: bool,
}

impl Pointers {
    /// A pointer goes down.
    pub fn press(&mut self, id: i32, at: Point) {
        self.cancel(id);
        (self.start, self.is_tap) = (at, self.down.is_empty());
        self.down.push((id, at));
    }

    /// A pointer moves.
    pub fn slide(&mut self, id: i32, to: Point) -> Option<Gesture> {
        let Some(index) = self.down.iter().position(|(down, _)| *down == id) else {
            return Some(Gesture::Hover(to));
        };
        self.is_tap &= self.start.distance(to) <= TAP_SLOP;
        if self.is_tap {
            return None;
        }
        let from = std::mem::replace(&mut self.down[index].1, to);
        let Some(&(_, other)) = self.down.iter().find(|(down, _)| *down != id) else {
            return Some(Gesture::Drag { start: self.start, from, to });
        };
        let apart = |a: Point| ((a.x - other.x).powi(2) + (a.y - other.y).powi(2)).sqrt().max(1.0);
        let (factor, from, to) =
            (apart(to) / apart(from), from.toward(other, 0.5), to.toward(other, 0.5));
        Some(Gesture::Pinch { from, to, factor })
    }

    /// A pointer comes up.
    pub fn release(&mut self, id: i32) -> Option<Gesture> {
        let was_tap = self.is_tap && self.down.iter().any(|(down, _)| *down == id);
        self.cancel(id);
        was_tap.then_some(Gesture::Tap(self.start))
    }

    /// The browser takes a pointer over.
    pub fn cancel(&mut self, id: i32) {
        self.down.retain(|(down, _)| *down != id);
        self.is_tap = false;
    }
}
