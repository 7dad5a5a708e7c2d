//! The viewer inside a `<laser-tank>` element. `www/element/element.js` hands it the shadow root,
//! events, the clock and the worker's results; it never calls back, so it is never re-entered.

mod commands;
mod editor;
mod exports;
mod input;
mod lists;
mod rows;
mod status;
mod work;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::ShadowRoot;

use self::lists::Lists;
use self::work::Work;
use super::canvas::Painter;
use super::dom::{Page, Tag};
use crate::draw::{self, Ink};
use crate::player::{Attributes, Player, Point, Pointers, Problem, Rect, Session};

/// Laying out text costs several frames of the canvas, and nobody can read at a sprint or while
/// dragging the slider. So the words follow now and then, or once the slider rests.
const SPRINT_LAG_MS: f64 = 750.0;
const SEEK_LAG_MS: f64 = 100.0;
/// With no more steps than this, the lists are short, and keep up.
const SHORT_GAME: usize = 100;

/// The state behind one element.
#[wasm_bindgen]
pub struct Viewer {
    page: Page,
    painter: Painter,
    session: Session,
    attributes: Attributes,
    pointers: Pointers,
    lists: Lists,
    work: Work,
    /// The canvas in CSS pixels, and in device pixels.
    screen: Rect,
    pixels: Point,
    /// Whether to leave animation out.
    still: bool,
    /// The session's generation that the camera and the lists were last fitted to.
    fitted: Option<u32>,
    /// Whether the session's text came from anywhere but the text box.
    text_is_new: bool,
    /// Whether the last event moved the camera and nothing else.
    only_panned: bool,
    /// How much longer the words may lag behind the canvas.
    lag_ms: f64,
    /// What the user last typed, which an example or a file may have replaced since.
    typed: Option<String>,
    /// The last problem that an `error` event told of.
    reported: Option<Problem>,
}

#[wasm_bindgen]
impl Viewer {
    /// Takes over a shadow root that holds a fresh copy of viewer.html.
    #[wasm_bindgen(constructor)]
    pub fn new(root: ShadowRoot) -> Result<Viewer, JsValue> {
        let page = Page::new(root);
        page.children("inks", Ink::palette().map(|_| Tag::new("i", "")).collect());
        let mut swatch = page.get("inks").first_element_child();
        for (name, _) in Ink::palette() {
            let element: web_sys::HtmlElement = swatch.unwrap_throw().unchecked_into();
            element.style().set_property("color", &format!("var(--ink-{name})"))?;
            swatch = element.next_element_sibling();
        }
        editor::offer_examples(&page);
        Ok(Self {
            painter: Painter::new(page.get("canvas").unchecked_into(), true)?,
            page,
            session: Session::default(),
            attributes: Attributes::default(),
            pointers: Pointers::default(),
            lists: Lists::default(),
            work: Work::default(),
            screen: Rect::default(),
            pixels: Point::default(),
            still: true,
            fitted: None,
            text_is_new: true,
            only_panned: false,
            lag_ms: 0.0,
            typed: None,
            reported: None,
        })
    }

    /// Notes an attribute's new value, for [`apply`](Self::apply).
    pub fn set_attribute(&mut self, name: &str, value: Option<String>) {
        self.attributes.set(name, value);
    }

    /// Takes the file that `src` names, or else the reason that it could not be had.
    pub fn set_fetched(&mut self, bytes: Option<Vec<u8>>, failure: String) {
        self.attributes.set_fetched(bytes.ok_or(failure));
        self.apply();
    }

    /// Acts on the attributes that have changed.
    pub fn apply(&mut self) {
        self.attributes.apply(&mut self.session);
        self.text_is_new = true;
    }

    /// Takes the canvas's size, in CSS pixels and in device pixels.
    pub fn resize(&mut self, width: f64, height: f64, device_width: f64, device_height: f64) {
        (self.screen, self.pixels) =
            (Rect::new(0.0, 0.0, width, height), Point::new(device_width, device_height));
        self.fit_camera();
        self.read_palette();
    }

    /// Says whether to leave animation out: for reduced motion, or while nobody can see it.
    pub fn set_still(&mut self, still: bool) {
        self.still = still;
        if let Some(player) = self.session.player_mut() {
            player.instant = still;
            if still {
                self.lag_ms = 0.0;
                player.finish_motion();
            }
        }
    }

    /// Lets time pass, and paints. Returns whether another frame is needed.
    pub fn frame(&mut self, elapsed_ms: f64) -> Result<bool, JsValue> {
        let Some(player) =
            self.session.player_mut().filter(|_| self.pixels.x >= 1.0 && self.pixels.y >= 1.0)
        else {
            return Ok(false);
        };
        let phase = |player: &Player| {
            (
                player.timeline().cursor(),
                player.is_in_flight(),
                player.is_playing(),
                player.camera.shows_all(),
            )
        };
        let before = phase(player);
        player.tick(elapsed_ms);
        self.painter.paint(&draw::view(player), self.pixels)?;
        let (changed, moving) = (phase(player) != before, player.is_moving());
        let rested = self.lag_ms > 0.0 && self.lag_ms <= elapsed_ms;
        self.lag_ms = (self.lag_ms - elapsed_ms).max(0.0);
        if player.is_sprinting() && self.lag_ms > 0.0 {
            status::transport(&self.page, player);
        } else if changed || rested {
            let is_sprinting = player.is_sprinting();
            self.lag_ms = 0.0;
            self.render();
            self.lag_ms = if is_sprinting { SPRINT_LAG_MS } else { 0.0 };
        }
        Ok(moving || self.lag_ms > 0.0)
    }

    /// Brings everything but the canvas up to date.
    pub fn render(&mut self) {
        if std::mem::take(&mut self.only_panned) {
            return;
        }
        if self.fitted.replace(self.session.generation()) != Some(self.session.generation()) {
            self.fit_camera();
            self.set_still(self.still);
            self.lists.reset(&self.page);
            self.lag_ms = 0.0;
        }
        self.render_editor();
        self.render_status();
        self.render_work();
        if self.lag_ms == 0.0 {
            self.lists.render(&self.page, self.session.player());
        }
    }

    /// The events to dispatch since the last call.
    #[wasm_bindgen(unchecked_return_type = "[type: string, detail: unknown][]")]
    pub fn take_events(&mut self) -> Array {
        self.collect_events()
    }
}

impl Viewer {
    fn fit_camera(&mut self) {
        if let Some(player) = self.session.player_mut().filter(|_| self.screen.width > 0.0) {
            let insets = draw::insets(player.level(), self.screen.width);
            player.camera.resize(self.screen, insets);
        }
    }

    /// Asks the browser for each ink, so that a theme can use any colour that CSS can.
    fn read_palette(&mut self) {
        let Some(window) = web_sys::window() else { return };
        let swatches =
            std::iter::successors(self.page.get("inks").first_element_child(), |swatch| {
                swatch.next_element_sibling()
            });
        let colour =
            |swatch| window.get_computed_style(&swatch).ok()??.get_property_value("color").ok();
        let colours = swatches.map(|swatch| colour(swatch).filter(|colour| !colour.is_empty()));
        if let Some(palette) = colours.collect() {
            self.painter.set_palette(palette);
        }
    }

    fn with_player(&mut self, command: impl FnOnce(&mut Player)) {
        self.session.player_mut().into_iter().next().map(command);
    }
}
