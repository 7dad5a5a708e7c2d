//! Which part of the board is in view, how it is turned and folded, and how that changes over time.

mod folding;
mod zoom;

pub(crate) use zoom::Zoom;

use super::folds::{Opening, Sheet};
use super::projection::{Projection, unturned};
use super::{Frame, Insets, Point, Rect};
use crate::game::{Area, Cell, Size};

/// Pixels to a cell: the least at which pieces can be told apart, a comfortable size, and the most
/// that zooming allows.
const LEGIBLE: f64 = 5.0;
const CLOSE: f64 = 12.0;
const LARGEST: f64 = 192.0;
/// A flight covers all but 1/e of its way in this many milliseconds.
const GLIDE_MS: f64 = 110.0;
/// How long it takes to go from one set of folds to the next.
pub(crate) const REFOLD_MS: f64 = 480.0;

#[derive(Clone, Copy, Debug, PartialEq)]
struct View {
    /// The place on the sheet that is in the middle.
    centre: Point,
    scale: f64,
}

/// Maps cells to pixels.
#[derive(Clone, Debug)]
pub struct Camera {
    board: Size,
    frame: Frame,
    /// What to keep open while it is folded.
    openings: Vec<Opening>,
    /// Whether to fold if the whole board is too small to read.
    folds_wanted: bool,
    sheet: Sheet,
    view: View,
    goal: Option<View>,
    /// The projection from before the sheet last changed, and the milliseconds since.
    refold: Option<(Projection, f64)>,
    /// What all of the above make now.
    projection: Projection,
    /// Whether the user has chosen the zoom, which following then keeps.
    chosen: bool,
    /// Whether it goes where the action is. Panning stops that until the next step.
    following: bool,
    /// A zoom that was restored before the screen was known, and is used again once it is.
    restored: Option<Zoom>,
}

impl Camera {
    /// Shows the whole board on `screen`.
    pub fn new(board: Size, screen: Rect, insets: Insets) -> Self {
        Self::in_frame(board, Frame::plain(screen, insets))
    }

    pub(crate) fn in_frame(board: Size, frame: Frame) -> Self {
        let sheet = Sheet::whole(board);
        let mut camera = Self {
            board,
            frame,
            openings: Vec::new(),
            folds_wanted: false,
            view: View { centre: Point::default(), scale: 0.0 },
            goal: None,
            refold: None,
            projection: Projection { axes: sheet.axes.clone(), scale: 1.0, turned: false },
            sheet,
            chosen: false,
            following: true,
            restored: None,
        };
        camera.jump(camera.view);
        camera
    }

    /// Moves to another screen. A board that was all in view stays so.
    pub fn resize(&mut self, screen: Rect, insets: Insets) {
        self.set_frame(Frame { screen, insets, ..self.frame });
    }

    pub(crate) fn set_frame(&mut self, frame: Frame) {
        let (all, centre) = (self.shows_all(), self.on_board(self.view.centre));
        let goal = self.goal.map(|goal| (self.on_board(goal.centre), goal.scale));
        let restored = self.restored;
        self.refold.take_if(|_| frame.turned != self.frame.turned);
        self.frame = frame;
        self.sheet = self.lay_out();
        self.jump(View {
            centre: self.on_sheet(centre),
            scale: if all { 0.0 } else { self.view.scale },
        });
        if let Some((centre, scale)) = goal {
            self.fly(View { centre: self.on_sheet(centre), scale });
        }
        if let Some(zoom) = restored {
            self.jump_to(zoom);
        }
    }

    pub(crate) fn frame(&self) -> &Frame {
        &self.frame
    }

    pub(crate) fn projection(&self) -> &Projection {
        &self.projection
    }

    /// The screen.
    pub fn screen(&self) -> Rect {
        self.frame.screen
    }

    /// Pixels to a cell that is not folded.
    pub fn scale(&self) -> f64 {
        self.projection.scale
    }

    /// Whether single pieces can be told apart.
    pub fn is_legible(&self) -> bool {
        self.scale() >= LEGIBLE
    }

    /// Whether the whole board is in view, folded or not.
    pub fn shows_all(&self) -> bool {
        self.view.scale <= self.sheet.fitting(self.frame.room()) * 1.001
    }

    /// Whether a flight or a change of folds is under way.
    pub fn is_flying(&self) -> bool {
        self.goal.is_some() || self.refold.is_some()
    }

    /// Where a place on the board is on the screen.
    pub fn project(&self, point: Point) -> Point {
        self.projection.project(point)
    }

    /// Where a place on the screen is on the board.
    pub fn unproject(&self, point: Point) -> Point {
        self.projection.unproject(point)
    }

    /// Where some cells are on the screen.
    pub fn rect(&self, area: Area) -> Rect {
        self.projection.rect(area)
    }

    /// The cell at a place on the screen.
    pub fn cell_at(&self, point: Point) -> Option<Cell> {
        let Point { x, y } = self.unproject(point);
        let cell = Cell::new(y as u32, x as u32);
        (x >= 0.0 && y >= 0.0 && self.board.area().contains(cell)).then_some(cell)
    }

    /// The cells in view.
    pub fn visible(&self) -> Area {
        let stage = self.frame.stage().grown(0.01);
        let cells =
            Rect::between(self.unproject(stage.corner()), self.unproject(stage.far_corner()));
        Area::new(
            cells.y as u32..self.board.height.min(cells.bottom().ceil() as u32),
            cells.x as u32..self.board.width.min(cells.right().ceil() as u32),
        )
    }

    /// A view of the whole board in a corner of the screen, while this one shows only a part.
    pub fn minimap(&self) -> Option<Self> {
        if self.shows_all() || self.visible() == self.board.area() {
            return None;
        }
        let (stage, turned) = (self.frame.stage(), self.frame.turned);
        let side = (stage.width.min(stage.height) * 0.26).min(170.0);
        let scale = side / f64::from(self.board.width.max(self.board.height));
        let [cols, rows] =
            [self.board.width, self.board.height].map(|cells| (f64::from(cells) * scale).max(12.0));
        let (width, height) = if turned { (rows, cols) } else { (cols, rows) };
        let screen =
            Rect::new(stage.right() - 8.0 - width, stage.bottom() - 8.0 - height, width, height);
        Some(Self::in_frame(
            self.board,
            Frame { turned, ..Frame::plain(screen, Insets::default()) },
        ))
    }

    fn on_sheet(&self, point: Point) -> Point {
        Point::new(self.sheet.axes[0].place(point.x), self.sheet.axes[1].place(point.y))
    }

    fn on_board(&self, point: Point) -> Point {
        Point::new(self.sheet.axes[0].line(point.x), self.sheet.axes[1].line(point.y))
    }

    /// The nearest view that wastes no screen beside the board.
    fn bounded(&self, View { centre, scale }: View) -> View {
        let scale = scale.min(LARGEST).max(self.sheet.fitting(self.frame.room()));
        let along = |axis: usize, centre: f64| {
            let length = self.sheet.axes[axis].length();
            let reach = (self.frame.room()[axis] / scale).min(length) / 2.0;
            centre.max(reach).min(length - reach)
        };
        View { centre: Point::new(along(0, centre.x), along(1, centre.y)), scale }
    }

    /// The same, but it may leave as much room beside the board as the whole view does. A zoom
    /// about any point of the board can then keep that point where it is.
    fn loosely_bounded(&self, view: View) -> View {
        let (fitting, scale) = (self.sheet.fitting(self.frame.room()), self.bounded(view).scale);
        let along = |axis: usize, centre: f64| {
            let length = self.sheet.axes[axis].length();
            let reach = length * (fitting / scale) / 2.0;
            centre.max(reach).min(length - reach)
        };
        View { centre: Point::new(along(0, view.centre.x), along(1, view.centre.y)), scale }
    }

    fn update_projection(&mut self) {
        let (View { centre, scale }, turned) = (self.view, self.frame.turned);
        let middle = unturned(self.frame.stage().centre(), turned);
        let offsets = [middle.x - centre.x * scale, middle.y - centre.y * scale];
        let axes = [0, 1].map(|axis| self.sheet.axes[axis].scaled(scale, offsets[axis]));
        let target = Projection { axes, scale, turned };
        self.projection = match &self.refold {
            Some((from, _)) => from.toward(&target, self.refold_progress()),
            None => target,
        };
    }

    fn jump(&mut self, view: View) {
        (self.view, self.goal, self.restored) = (self.loosely_bounded(view), None, None);
        self.update_projection();
    }

    fn fly(&mut self, view: View) {
        self.restored = None;
        self.goal = Some(self.bounded(view)).filter(|&goal| goal != self.view);
    }

    /// Drags the board by some pixels.
    pub fn pan(&mut self, by: Point) {
        let (View { centre, scale }, by) = (self.view, unturned(by, self.frame.turned));
        self.jump(View {
            centre: Point::new(centre.x - by.x / scale, centre.y - by.y / scale),
            scale,
        });
    }

    /// Puts a place on the board in the middle.
    pub fn centre_on(&mut self, centre: Point) {
        self.jump(self.bounded(View { centre: self.on_sheet(centre), ..self.view }));
    }

    /// Zooms, keeping what is at `anchor` on the screen where it is.
    pub fn zoom_at(&mut self, factor: f64, anchor: Point) {
        let scale = self.bounded(View { scale: self.view.scale * factor, ..self.view }).scale;
        let anchor = self.on_sheet(self.unproject(anchor));
        self.jump(View { centre: anchor.toward(self.view.centre, self.view.scale / scale), scale });
        self.chosen = true;
    }

    /// Flies closer or further, to a place on the board or else straight ahead. From a folded
    /// board that is all in view, further is the whole board.
    pub fn zoom(&mut self, factor: f64, to: Option<Point>) {
        let View { centre, scale } = self.goal.unwrap_or(self.view);
        if factor < 1.0 && self.is_folded() && self.shows_all() && self.goal.is_none() {
            return self.fit();
        }
        self.fly(View { centre: to.map_or(centre, |to| self.on_sheet(to)), scale: scale * factor });
        self.chosen = true;
    }

    /// Goes out to the whole board, with no folds.
    pub fn fit(&mut self) {
        self.folds_wanted = false;
        self.change_sheet();
        self.fly(View { scale: 0.0, ..self.view });
        self.chosen = true;
    }

    /// Flies to some cells, near enough to read them.
    pub fn show(&mut self, area: Area) {
        let corner = |col: u32, row: u32| self.on_sheet(Point::new(col.into(), row.into()));
        let rect = Rect::between(corner(area.left, area.top), corner(area.right, area.bottom));
        let fitting = (self.frame.room()[0] / rect.width).min(self.frame.room()[1] / rect.height);
        let scale = self.view.scale.max(CLOSE * 2.0).min(fitting * 0.8);
        self.fly(View { centre: rect.centre(), scale });
        self.chosen = true;
    }

    /// For a board that may not fold, until the user chooses a zoom: comes close if the whole is
    /// too small to read, or goes back out if the action is too quick to follow.
    pub(crate) fn auto_zoom(&mut self, action: Point, close: bool) {
        if !self.chosen && !self.can_fold() && self.frame.whole_scale(self.board) < LEGIBLE {
            let view =
                self.bounded(View { centre: action, scale: if close { CLOSE } else { 0.0 } });
            if view.scale != self.goal.unwrap_or(self.view).scale {
                self.fly(view);
            }
        }
    }

    /// Pans just enough to keep `action` in the middle third of the screen.
    pub(crate) fn follow(&mut self, action: Point) {
        let (View { centre, scale }, action) =
            (self.goal.unwrap_or(self.view), self.on_sheet(action));
        let near = |axis: usize, centre: f64, action: f64| {
            let slack = self.frame.room()[axis] / scale / 6.0;
            centre.max(action - slack).min(action + slack)
        };
        let centre = Point::new(near(0, centre.x, action.x), near(1, centre.y, action.y));
        if self.goal.is_some() {
            self.fly(View { centre, scale })
        } else {
            self.jump(self.bounded(View { centre, scale }))
        }
    }

    pub(crate) fn is_following(&self) -> bool {
        self.following
    }

    pub(crate) fn set_following(&mut self, following: bool) {
        self.following = following;
    }

    /// Lets time pass. An infinite time ends a flight.
    pub fn advance(&mut self, elapsed_ms: f64) {
        self.refold.take_if(|(_, since_ms)| {
            *since_ms += elapsed_ms;
            *since_ms >= REFOLD_MS
        });
        if let Some(goal) = self.goal {
            let share = 1.0 - (-elapsed_ms / GLIDE_MS).exp();
            // A goal that is off the screen is brought into view before the camera closes in on it.
            let gap = self.view.centre.distance(goal.centre);
            let scale = goal.scale.min(self.frame.room()[1] / (gap * (1.0 - share)).max(1e-9));
            self.view = View {
                centre: self.view.centre.toward(goal.centre, share),
                scale: self.view.scale * (scale / self.view.scale).powf(share),
            };
            if self.view.centre.distance(goal.centre) * goal.scale < 1.0
                && (self.view.scale / goal.scale - 1.0).abs() < 0.004
            {
                self.jump(goal);
            }
        }
        self.update_projection();
    }
}
