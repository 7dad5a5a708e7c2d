//! What the viewer's buttons and the element's methods do.

use wasm_bindgen::prelude::*;

use super::{SEEK_LAG_MS, SHORT_GAME, Viewer};
use crate::game::{Direction, Move};
use crate::player::{Problem, Session, Subject};

#[wasm_bindgen]
impl Viewer {
    /// Carries out the command of a button in viewer.html, or of the method of the same name.
    pub fn command(&mut self, name: &str) {
        match name {
            "cancel" => return self.stop_work("Cancelled."),
            "random" => return self.generate(),
            "clear" => return self.replace_text(String::new()),
            "restore" => return self.restore_text(),
            "locate" => return self.select_fault(),
            "open" => return self.page.get("file").click(),
            "full-screen" => return self.toggle_full_screen(),
            _ => {}
        }
        self.with_player(|player| match name {
            "play" => player.play(),
            "pause" => player.pause(),
            "toggle" => player.toggle(),
            "next" => player.next_step(),
            "previous" => player.previous_step(),
            "undo" => player.undo(),
            "redo" => player.redo(),
            "restart" => player.restart(),
            "hint" => player.hint(),
            "solve" => player.solve(),
            "rescue" => player.last_safe_step().into_iter().for_each(|step| player.seek(step)),
            "carry-out" => player.carry_out(),
            "fire" => player.press(Move::Fire),
            "fit" => player.camera.fit(),
            "zoom-in" => player.zoom(2.0),
            "zoom-out" => player.zoom(0.5),
            _ => {
                let named = Direction::ALL.into_iter().filter(|direction| direction.name() == name);
                named.for_each(|direction| player.press(Move::Go(direction)));
            }
        });
    }

    /// Goes to the position after `step` steps.
    pub fn seek(&mut self, step: f64) {
        self.with_player(|player| player.seek(step as usize));
        let is_long = self.session.player().is_some_and(|it| it.timeline().len() > SHORT_GAME);
        self.lag_ms = if is_long && !self.still { SEEK_LAG_MS } else { 0.0 };
    }

    /// Makes the moves of some move text, as the player's own.
    pub fn make(&mut self, moves: &str) -> Result<(), JsValue> {
        self.session.make(moves).map_err(|problem| problem.error.into())
    }

    /// Multiplies the zoom.
    pub fn zoom(&mut self, factor: f64) {
        self.with_player(|player| player.zoom(factor.max(0.0)));
    }

    /// Flies to a variable or a clause. Returns whether there is one by that name.
    pub fn show(&mut self, query: &str) -> bool {
        let puzzle = self.session.player().and_then(|player| player.level().puzzle());
        let subject = puzzle.and_then(|puzzle| Subject::find(puzzle, query));
        subject.inspect(|&subject| self.with_player(|player| player.fly_to(subject))).is_some()
    }

    /// The most bytes that a file of this name may have.
    pub fn byte_limit(&self, name: &str) -> usize {
        Session::byte_limit(name)
    }

    /// Opens a file with a formula, a board or moves.
    pub fn open(&mut self, name: &str, bytes: Vec<u8>) {
        self.session.open(name, bytes);
        self.text_is_new = true;
    }

    /// Opens a link, or its fragment.
    pub fn open_link(&mut self, link: &str) {
        self.session.open_link(link);
        self.keep_typed();
        self.text_is_new = true;
    }

    /// Shows a fault that the browser found.
    pub fn complain(&mut self, message: &str) {
        self.session.complain(Problem::whole("", message));
    }
}

impl Viewer {
    pub(super) fn is_full_screen(&self) -> bool {
        self.page.root().host().matches(":fullscreen").unwrap_or(false)
    }

    fn toggle_full_screen(&self) {
        let host = self.page.root().host();
        match host.owner_document().filter(|_| self.is_full_screen()) {
            Some(document) => document.exit_fullscreen(),
            None => drop(host.request_fullscreen()),
        }
    }
}
