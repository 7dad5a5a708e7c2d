//! Where a camera looks, in a form that can be shown again on another screen.

use serde::{Deserialize, Serialize};

use super::{Camera, View};
use crate::viewport::Point;

/// A view of a part of the board.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Zoom {
    /// The column and the row that are in the middle of the screen.
    centre: (f64, f64),
    /// Pixels to a cell.
    scale: f64,
}

impl Camera {
    /// Where the camera will come to rest, unless it then shows the whole board.
    pub(crate) fn resting_zoom(&self) -> Option<Zoom> {
        let View { centre, scale } = self.goal.unwrap_or(self.view);
        let Point { x, y } = self.on_board(centre);
        let is_close = scale > self.sheet.fitting(self.frame.room()) * (1.0 + 1e-9);
        self.restored.or(is_close.then_some(Zoom { centre: (x, y), scale }))
    }

    /// Shows a view at once, with no animation.
    pub(crate) fn restore(&mut self, folds_wanted: bool, zoom: Option<Zoom>) {
        (self.folds_wanted, self.chosen, self.refold) = (folds_wanted, zoom.is_some(), None);
        self.sheet = self.lay_out();
        self.jump_to(zoom.unwrap_or(Zoom { centre: (0.0, 0.0), scale: 0.0 }));
        self.restored = zoom;
    }

    pub(super) fn jump_to(&mut self, Zoom { centre: (x, y), scale }: Zoom) {
        self.jump(View { centre: self.on_sheet(Point::new(x, y)), scale });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Size;
    use crate::viewport::{Insets, Rect};

    #[test]
    fn the_first_zoom_keeps_the_cell_under_the_fingers_where_it_is() {
        let (board, screen) = (Size { height: 90, width: 20 }, Rect::new(0.0, 0.0, 390.0, 400.0));
        for place in [Point::new(1.0, 3.0), Point::new(19.0, 50.0), Point::new(6.0, 89.0)] {
            let mut camera = Camera::new(board, screen, Insets::default());
            let fingers = camera.project(place);
            for _ in 0..30 {
                camera.zoom_at(1.1, fingers);
                assert!(camera.project(place).distance(fingers) < 1e-6);
            }
        }
    }

    #[test]
    fn a_zoom_is_restored_even_if_the_screen_is_known_only_later() {
        let on = |screen| Camera::new(Size { height: 90, width: 70 }, screen, Insets::default());
        let phone = Rect::new(0.0, 0.0, 300.0, 400.0);
        let mut first = on(phone);
        assert_eq!(first.resting_zoom(), None);
        first.zoom_at(1.3, Point::new(290.0, 390.0));
        let mut second = on(Rect::new(0.0, 0.0, 2000.0, 2000.0));
        second.restore(false, first.resting_zoom());
        second.resize(phone, Insets::default());
        assert_eq!((second.visible(), second.scale()), (first.visible(), first.scale()));
    }
}
