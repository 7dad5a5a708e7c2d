//! Which part of the board is in view, and how that changes over time.

use super::{Point, Rect};
use crate::game::{Area, Cell, Size};

/// Room round the board for its labels, in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Insets {
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
    pub left: f64,
}

/// Pixels to a cell: the least at which pieces can be told apart, a comfortable size, the most
/// that fitting chooses, and the most that zooming allows.
const LEGIBLE: f64 = 5.0;
const CLOSE: f64 = 12.0;
const LARGEST_FIT: f64 = 64.0;
const LARGEST: f64 = 128.0;
/// A flight covers all but 1/e of its way in this many milliseconds.
const GLIDE_MS: f64 = 110.0;

#[derive(Clone, Copy, Debug, PartialEq)]
struct View {
    centre: Point,
    scale: f64,
}

/// Maps cells to pixels.
#[derive(Clone, Debug)]
pub struct Camera {
    board: Size,
    screen: Rect,
    /// The screen without its insets.
    stage: Rect,
    view: View,
    goal: Option<View>,
    /// Whether the user has chosen the zoom, which following then keeps.
    chosen: bool,
    /// Whether it goes where the action is. Panning stops that until the next step.
    following: bool,
}

impl Camera {
    /// Shows the whole board on `screen`.
    pub fn new(board: Size, screen: Rect, insets: Insets) -> Self {
        let view = View { centre: Point::default(), scale: 0.0 };
        let mut camera =
            Self { board, screen, stage: screen, view, goal: None, chosen: false, following: true };
        camera.resize(screen, insets);
        camera
    }

    /// Moves to another screen. A board that was all in view stays so.
    pub fn resize(&mut self, screen: Rect, insets: Insets) {
        let scale = if self.shows_all() { 0.0 } else { self.view.scale };
        self.screen = screen;
        self.stage = Rect::new(
            screen.x + insets.left,
            screen.y + insets.top,
            (screen.width - insets.left - insets.right).max(1.0),
            (screen.height - insets.top - insets.bottom).max(1.0),
        );
        self.view = self.bounded(View { scale, ..self.view });
        self.goal = self.goal.map(|goal| self.bounded(goal));
    }

    /// The screen.
    pub fn screen(&self) -> Rect {
        self.screen
    }

    /// Pixels to a cell.
    pub fn scale(&self) -> f64 {
        self.view.scale
    }

    /// Whether single pieces can be told apart.
    pub fn is_legible(&self) -> bool {
        self.view.scale >= LEGIBLE
    }

    /// Whether the whole board is in view.
    pub fn shows_all(&self) -> bool {
        self.view.scale <= self.fitting(self.board.area()).min(LARGEST_FIT) * 1.001
    }

    /// Whether a flight is under way.
    pub fn is_flying(&self) -> bool {
        self.goal.is_some()
    }

    /// Where a place on the board is on the screen.
    pub fn project(&self, point: Point) -> Point {
        let (View { centre, scale }, middle) = (self.view, self.stage.centre());
        Point::new(middle.x + (point.x - centre.x) * scale, middle.y + (point.y - centre.y) * scale)
    }

    /// Where a place on the screen is on the board.
    pub fn unproject(&self, point: Point) -> Point {
        let (View { centre, scale }, middle) = (self.view, self.stage.centre());
        Point::new(centre.x + (point.x - middle.x) / scale, centre.y + (point.y - middle.y) / scale)
    }

    /// Where some cells are on the screen.
    pub fn rect(&self, area: Area) -> Rect {
        let Point { x, y } = self.project(Point::new(area.left.into(), area.top.into()));
        let side = |cells: usize| cells as f64 * self.view.scale;
        Rect::new(x, y, side(area.cols().len()), side(area.rows().len()))
    }

    /// The cell at a place on the screen.
    pub fn cell_at(&self, point: Point) -> Option<Cell> {
        let Point { x, y } = self.unproject(point);
        let cell = Cell::new(y as u32, x as u32);
        (x >= 0.0 && y >= 0.0 && self.board.area().contains(cell)).then_some(cell)
    }

    /// The cells on the screen.
    pub fn visible(&self) -> Area {
        let from = self.unproject(Point::new(self.screen.x, self.screen.y));
        let to = self.unproject(Point::new(self.screen.right(), self.screen.bottom()));
        let Size { height, width } = self.board;
        Area::new(
            from.y as u32..height.min(to.y.ceil() as u32),
            from.x as u32..width.min(to.x.ceil() as u32),
        )
    }

    /// A view of the whole board in a corner of the screen, while this one shows only a part.
    pub fn minimap(&self) -> Option<Self> {
        let side = (self.screen.width.min(self.screen.height) * 0.24).min(170.0);
        let scale = side / f64::from(self.board.width.max(self.board.height));
        let [width, height] =
            [self.board.width, self.board.height].map(|cells| (f64::from(cells) * scale).max(12.0));
        let corner = Point::new(self.screen.right() - 14.0, self.screen.bottom() - 14.0);
        let screen = Rect::new(corner.x - width, corner.y - height, width, height);
        (self.visible() != self.board.area())
            .then(|| Self::new(self.board, screen, Insets::default()))
    }

    fn fitting(&self, area: Area) -> f64 {
        (self.stage.width / area.cols().len() as f64)
            .min(self.stage.height / area.rows().len() as f64)
    }

    /// The nearest view that wastes no screen beside the board.
    fn bounded(&self, View { centre, scale }: View) -> View {
        let scale = scale.min(LARGEST).max(self.fitting(self.board.area()).min(LARGEST_FIT));
        let axis = |centre: f64, cells: u32, pixels: f64| {
            let reach = (pixels / scale).min(cells.into()) / 2.0;
            centre.max(reach).min(f64::from(cells) - reach)
        };
        let x = axis(centre.x, self.board.width, self.stage.width);
        View { centre: Point::new(x, axis(centre.y, self.board.height, self.stage.height)), scale }
    }

    fn jump(&mut self, view: View) {
        self.view = self.bounded(view);
        self.goal = None;
    }

    fn fly(&mut self, view: View) {
        self.goal = Some(self.bounded(view)).filter(|&goal| goal != self.view);
    }

    /// Drags the board by some pixels.
    pub fn pan(&mut self, by: Point) {
        let View { centre, scale } = self.view;
        self.centre_on(Point::new(centre.x - by.x / scale, centre.y - by.y / scale));
    }

    /// Puts a place on the board in the middle.
    pub fn centre_on(&mut self, centre: Point) {
        self.jump(View { centre, ..self.view });
    }

    /// Zooms, keeping what is at `anchor` on the screen where it is.
    pub fn zoom_at(&mut self, factor: f64, anchor: Point) {
        let scale = self.bounded(View { scale: self.view.scale * factor, ..self.view }).scale;
        let centre = self.unproject(anchor).toward(self.view.centre, self.view.scale / scale);
        self.jump(View { centre, scale });
        self.chosen = true;
    }

    /// Flies closer or further, to a place on the board or else straight ahead.
    pub fn zoom(&mut self, factor: f64, to: Option<Point>) {
        let View { centre, scale } = self.goal.unwrap_or(self.view);
        self.fly(View { centre: to.unwrap_or(centre), scale: scale * factor });
        self.chosen = true;
    }

    /// Flies out to the whole board.
    pub fn fit(&mut self) {
        self.zoom(0.0, None);
    }

    /// Flies to some cells, near enough to read them.
    pub fn show(&mut self, area: Area) {
        let centre = self.unproject(self.rect(area).centre());
        let scale = self.view.scale.max(CLOSE * 2.0).min(self.fitting(area) * 0.8);
        self.fly(View { centre, scale });
        self.chosen = true;
    }

    /// Until the user chooses a zoom: comes close if the whole board is too small to read, or
    /// goes back out if the action is too quick to follow.
    pub(in crate::player) fn auto_zoom(&mut self, action: Point, close: bool) {
        if !self.chosen && self.fitting(self.board.area()) < LEGIBLE {
            let view =
                self.bounded(View { centre: action, scale: if close { CLOSE } else { 0.0 } });
            if view.scale != self.goal.unwrap_or(self.view).scale {
                self.fly(view);
            }
        }
    }

    /// Pans just enough to keep `action` in the middle third of the screen.
    pub(in crate::player) fn follow(&mut self, action: Point) {
        let View { centre, scale } = self.goal.unwrap_or(self.view);
        let near = |centre: f64, action: f64, pixels: f64| {
            let slack = pixels / scale / 6.0;
            centre.max(action - slack).min(action + slack)
        };
        let x = near(centre.x, action.x, self.stage.width);
        let view =
            View { centre: Point::new(x, near(centre.y, action.y, self.stage.height)), scale };
        if self.is_flying() { self.fly(view) } else { self.jump(view) }
    }

    pub(in crate::player) fn is_following(&self) -> bool {
        self.following
    }

    pub(in crate::player) fn set_following(&mut self, following: bool) {
        self.following = following;
    }

    /// Lets time pass. An infinite time ends a flight.
    pub fn advance(&mut self, elapsed_ms: f64) {
        let Some(goal) = self.goal else { return };
        let share = 1.0 - (-elapsed_ms / GLIDE_MS).exp();
        // A goal that is off the screen is brought into view before the camera closes in on it.
        let gap = self.view.centre.distance(goal.centre);
        let scale = goal.scale.min(self.stage.height / (gap * (1.0 - share)).max(1e-9));
        let next = View {
            centre: self.view.centre.toward(goal.centre, share),
            scale: self.view.scale * (scale / self.view.scale).powf(share),
        };
        let arrived = next.centre.distance(goal.centre) * goal.scale < 1.0
            && (next.scale / goal.scale - 1.0).abs() < 0.004;
        if arrived { self.jump(goal) } else { self.view = next }
    }
}
