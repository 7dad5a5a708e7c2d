//! Turns the browser's events into commands. The viewer takes a key, the wheel or a finger only
//! when it is clearly meant for it, and leaves all else to the page.

use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use super::Viewer;
use crate::player::{Gesture, Point, Speed};
use crate::web::dom::Page;

/// How many pixels a finger may miss a useful row by.
const FINGER_REACH: f64 = 11.0;
/// The keys that a focused button, slider or menu acts on.
const WIDGET_KEYS: [&str; 2] = [" ", "Enter"];
const SLIDER_KEYS: [&str; 6] = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End"];

#[wasm_bindgen]
impl Viewer {
    /// Acts on an event from inside the shadow root. Returns whether anything may have changed.
    pub fn handle(&mut self, event: &Event) -> bool {
        let Some(target) = event.target().and_then(|target| target.dyn_into::<Element>().ok())
        else {
            return false;
        };
        let (kind, id) = (event.type_(), target.id());
        match (kind.as_str(), id.as_str()) {
            ("keydown", _) => return self.key(event.unchecked_ref(), &target),
            ("wheel", "canvas") => return self.wheel(event.unchecked_ref()),
            ("pointerdown" | "pointermove" | "pointerup" | "pointercancel", "canvas") => {
                self.pointer(&kind, event.unchecked_ref());
            }
            ("pointerover" | "focusin", _) if id != "canvas" => {
                return self.point_at(Some(&target));
            }
            ("pointerout" | "focusout", _) => return self.point_at(None),
            ("click", _) => return self.click(event.unchecked_ref(), &target),
            ("input", "slider") => {
                self.seek(self.page.property("slider", "valueAsNumber").as_f64().unwrap_or(0.0))
            }
            ("input", "jump") => self.page.text("not-found", ""),
            ("change", "speed") => {
                let percent = self.page.value("speed").parse::<u32>();
                let speed = percent
                    .map_or(Speed::Fastest, |percent| Speed::Times(f64::from(percent) / 100.0));
                self.with_player(|player| player.speed = speed);
            }
            ("change", "examples") => self.pick_example(),
            ("change", "sealed" | "paper" | "mirrors-only" | "free-tank") => self.pick_options(),
            ("transitionend", _) if target.tag_name() == "I" => self.read_palette(),
            ("scroll", _) => {}
            _ => return false,
        }
        true
    }

    /// The cell at a point of the viewport, if one is there.
    #[wasm_bindgen(unchecked_return_type = "Cell | null")]
    pub fn cell_at(&self, x: f64, y: f64) -> JsValue {
        let at = self.on_canvas(Point::new(x, y));
        let player = self.session.player().filter(|_| self.screen.contains(at));
        let cell = player.and_then(|player| player.camera.cell_at(at));
        crate::web::results::to_js(&cell.map(crate::web::results::Cell::from))
    }

    /// The middle of a cell, as x and y in the viewport.
    pub fn locate(&self, row: u32, col: u32) -> Option<Vec<f64>> {
        let at = self.session.player()?.camera.project(crate::game::Cell::new(row, col).into());
        let rect = self.painter.canvas().get_bounding_client_rect();
        let scale = rect.width() / self.screen.width;
        Some(vec![rect.x() + at.x * scale, rect.y() + at.y * scale])
    }
}

impl Viewer {
    /// A slide deck scales its slides, so the canvas may not be as large as it was laid out.
    fn on_canvas(&self, client: Point) -> Point {
        let rect = self.painter.canvas().get_bounding_client_rect();
        let scale = self.screen.width / rect.width();
        Point::new((client.x - rect.x()) * scale, (client.y - rect.y()) * scale)
    }

    fn place_of(&self, event: &MouseEvent) -> Point {
        self.on_canvas(Point::new(event.client_x().into(), event.client_y().into()))
    }

    /// Whether there is no page round the viewer to scroll.
    pub(super) fn owns_the_screen(&self) -> bool {
        self.attributes.is_on("immersive") || self.is_full_screen()
    }

    fn pointer(&mut self, kind: &str, event: &PointerEvent) {
        let (id, at, is_finger) =
            (event.pointer_id(), self.place_of(event), event.pointer_type() == "touch");
        let gesture = match kind {
            "pointerdown" if event.button() == 0 => {
                self.painter.canvas().set_pointer_capture(id).ok();
                self.pointers.press(id, at);
                self.page.flag("card", "data-above", at.y > self.screen.height / 2.0);
                None
            }
            "pointermove" => self.pointers.slide(id, at),
            "pointerup" => self.pointers.release(id),
            _ => {
                self.pointers.cancel(id);
                None
            }
        };
        let is_ours = |gesture: &Gesture| match gesture {
            Gesture::Drag { .. } => !is_finger || self.owns_the_screen(),
            Gesture::Hover(_) => !is_finger,
            _ => true,
        };
        if let Some(gesture) = gesture.filter(is_ours) {
            let (reach, by_hand) =
                (if is_finger { FINGER_REACH } else { 0.0 }, self.attributes.controls().play());
            self.with_player(|player| player.gesture(gesture, reach, by_hand));
            self.only_panned = matches!(gesture, Gesture::Drag { .. });
        }
    }

    fn wheel(&mut self, event: &WheelEvent) -> bool {
        // Browsers report a pinch on a touchpad as the wheel with Control held.
        let pinch = event.ctrl_key() || event.meta_key();
        if !pinch && !self.owns_the_screen() {
            return false;
        }
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        let factor = (-pixels * if pinch { 0.01 } else { 0.003 }).clamp(-0.4, 0.4).exp();
        let at = self.place_of(event);
        self.with_player(|player| {
            player.gesture(Gesture::Pinch { from: at, to: at, factor }, 0.0, false)
        });
        true
    }

    fn key(&mut self, event: &KeyboardEvent, target: &Element) -> bool {
        let key = event.key();
        let is = |selector| target.matches(selector).unwrap_or(false);
        // A slide deck cannot see into the shadow root, and would act on what is typed there.
        let is_typing =
            is("textarea, select, input:not([type=range])") && !["Tab", "Escape"].contains(&&*key);
        let works_widget = is("button, summary") && WIDGET_KEYS.contains(&&*key)
            || is("[type=range]") && SLIDER_KEYS.contains(&&*key);
        if is_typing || works_widget {
            event.stop_propagation();
            let jumps = key == "Enter" && target.id() == "jump";
            if jumps {
                let found = self.show(&self.page.value("jump"));
                self.page.text("not-found", if found { "" } else { "No such clause or variable." });
            }
            return jumps;
        }
        let is_undo = key.eq_ignore_ascii_case("z") || key == "y";
        if event.alt_key() || (event.ctrl_key() || event.meta_key()) && !is_undo {
            return false;
        }
        let controls = self.attributes.controls();
        let mut taken = self.lists.key(&self.page, self.session.player(), target, &key);
        if !taken
            && self
                .session
                .player_mut()
                .is_some_and(|player| player.key(&key, event.shift_key(), controls))
        {
            taken = true;
            // The next Space must fire, not press the button that was last clicked.
            Page::focus(&self.page.get("canvas"));
        }
        if taken {
            event.prevent_default();
            event.stop_propagation();
        }
        taken
    }

    fn point_at(&mut self, target: Option<&Element>) -> bool {
        let Some(player) = self.session.player_mut() else { return false };
        let subject = target.and_then(super::rows::Item::of).map(|item| item.subject());
        let changes = subject != player.subject() || player.row_card().is_some();
        player.point_at(subject);
        self.lists.pointed = subject.is_some();
        changes
    }

    fn click(&mut self, event: &MouseEvent, target: &Element) -> bool {
        let data = |name: &str| target.closest(&format!("[{name}]")).ok()??.get_attribute(name);
        if let Some(item) = super::rows::Item::of(target) {
            self.lists.select(item);
            self.with_player(|player| item.activate(player));
        } else if let Some(step) = data("data-step").and_then(|step| step.parse::<u32>().ok()) {
            self.seek(step.into());
        } else if let Some(name) = data("data-command") {
            // After a click on a button for playing, Space must fire, not press that button again.
            if event.detail() > 0 && data("data-playing").is_some() {
                Page::focus(&self.page.get("canvas"));
            }
            self.command(&name);
        } else {
            return false;
        }
        true
    }
}
