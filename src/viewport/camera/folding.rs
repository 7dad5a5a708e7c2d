//! When a camera folds its board, and how it goes from one set of folds to the next.

use std::ops::Range;

use super::{Camera, REFOLD_MS, View};
use crate::viewport::folds::{Opening, Sheet};
use crate::viewport::{Lines, Point};

impl Camera {
    /// Whether it may fold, and the whole board is too small to read.
    pub(crate) fn can_fold(&self) -> bool {
        self.frame.whole_scale(self.board) < self.frame.readable
    }

    pub(crate) fn is_folded(&self) -> bool {
        self.can_fold() && self.folds_wanted && !self.openings.is_empty()
    }

    pub(crate) fn wants_folds(&self) -> bool {
        self.folds_wanted
    }

    /// The rows or columns of each fold that there is, or is about to be.
    pub(crate) fn folds(&self, which: Lines) -> impl Iterator<Item = Range<u32>> + '_ {
        self.sheet.axes[which as usize]
            .bands()
            .filter(|band| band.size < 0.9)
            .map(|band| band.lines)
    }

    pub(crate) fn is_in_fold(&self, which: Lines, line: u32) -> bool {
        self.folds(which).any(|fold| fold.contains(&line))
    }

    /// From 0 to 1 as the folds change, slowly at first and at last.
    pub(crate) fn refold_progress(&self) -> f64 {
        let share = self.refold.as_ref().map_or(1.0, |(_, since_ms)| since_ms / REFOLD_MS);
        share * share * (3.0 - 2.0 * share)
    }

    /// Ends a change of folds at once.
    pub(crate) fn finish_refold(&mut self) {
        self.refold = None;
        self.update_projection();
    }

    /// Folds from now on where that is needed. If the user has zoomed into the whole board, that
    /// view is kept, unless `always`.
    pub(crate) fn want_folds(&mut self, always: bool) {
        let zoom = self.goal.unwrap_or(self.view).scale / self.sheet.fitting(self.frame.room());
        if always || !self.chosen || zoom < 1.001 {
            self.folds_wanted = true;
            if self.can_fold() {
                self.chosen = false;
                self.fly(View { scale: 0.0, ..self.view });
            }
            self.change_sheet();
        }
    }

    /// Says what to keep open, from the fullest choice to the barest. With none, nothing folds.
    pub(crate) fn keep_open(&mut self, openings: Vec<Opening>) {
        if openings != self.openings {
            self.openings = openings;
            self.change_sheet();
        }
    }

    pub(super) fn lay_out(&self) -> Sheet {
        if self.is_folded() {
            Sheet::folded(self.board, &self.openings, self.frame.room(), self.frame.readable)
        } else {
            Sheet::whole(self.board)
        }
    }

    /// Starts to blend into the sheet that is wanted now, if that is another.
    pub(super) fn change_sheet(&mut self) {
        let sheet = self.lay_out();
        if sheet != self.sheet {
            let keeps_zoom = self.chosen && self.is_folded() && !self.shows_all();
            let centre: Point = self.on_board(self.view.centre);
            self.refold = Some((self.projection.clone(), 0.0));
            self.sheet = sheet;
            let scale = if keeps_zoom { self.view.scale } else { 0.0 };
            self.jump(View { centre: self.on_sheet(centre), scale });
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::game::{Cell, Size};
    use crate::viewport::{Frame, Insets, Rect};

    fn folded(board: Size, open: &[(u32, u32)], screen: (f64, f64), turned: bool) -> Camera {
        let screen = Rect::new(0.0, 0.0, screen.0, screen.1);
        let frame = Frame { turned, readable: 16.0, ..Frame::plain(screen, Insets::default()) };
        let mut camera = Camera::in_frame(board, frame);
        let near = |line: u32, count| line % count..line % count + 1 + line % 5;
        camera.keep_open(vec![Opening {
            rows: open.iter().map(|it| near(it.0, board.height)).collect(),
            cols: open.iter().map(|it| near(it.1, board.width)).collect(),
            ..Opening::default()
        }]);
        camera.want_folds(true);
        camera
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(11), ..ProptestConfig::default() })]

        #[test]
        fn the_projection_keeps_order_and_cell_at_undoes_it(
            (height, width) in (2..3_000_000_u32, 2..2_000_u32),
            open in prop::collection::vec(any::<(u32, u32)>(), 0..9),
            screen in (50.0..2000.0, 50.0..2000.0),
            (turned, elapsed_ms, zoom) in (any::<bool>(), 0.0..700.0, 0.5..4.0),
            cells in prop::collection::vec(any::<(u32, u32)>(), 20),
        ) {
            let mut camera = folded(Size { height, width }, &open, screen, turned);
            camera.advance(elapsed_ms);
            camera.zoom_at(zoom, Point::new(40.0, 40.0));
            for (row, col) in cells.into_iter().chain(open) {
                let cell = Cell::new(row % height % (height - 1), col % width % (width - 1));
                let at = camera.project(cell.into());
                prop_assert_eq!(camera.cell_at(at), Some(cell));
                let [below, beside] = [Cell::new(1, 0), Cell::new(0, 1)]
                    .map(|by| camera.project(cell.offset(by).into()).minus(at));
                let (down, right) = if turned { (below.x, -beside.y) } else { (below.y, beside.x) };
                let (aslant, askew) = if turned { (below.y, beside.x) } else { (below.x, beside.y) };
                prop_assert!(down > 0.0 && right > 0.0 && aslant == 0.0 && askew == 0.0);
            }
        }
    }

    #[test]
    fn folds_blend_in_and_fit_takes_them_out_again() {
        let board = Size { height: 900, width: 700 };
        let mut camera = folded(board, &[(0, 0), (402, 302)], (800.0, 600.0), false);
        let mut scales = vec![camera.scale()];
        while camera.is_flying() {
            camera.advance(60.0);
            scales.push(camera.scale());
        }
        assert!(
            scales.len() > 5 && scales.is_sorted() && scales[0] < 1.0 && camera.scale() >= 16.0
        );
        camera.fit();
        camera.advance(f64::INFINITY);
        assert_eq!((camera.scale(), camera.folds(Lines::Rows).count()), (scales[0], 0));
    }

    #[test]
    fn a_zoom_into_the_whole_board_is_kept_by_the_next_step() {
        let mut camera = folded(Size { height: 900, width: 700 }, &[(0, 0)], (800.0, 600.0), true);
        camera.fit();
        camera.zoom(20.0, None);
        camera.want_folds(false);
        assert!(!camera.is_folded());
        camera.want_folds(true);
        assert!(camera.is_folded() && camera.shows_all());
    }
}
