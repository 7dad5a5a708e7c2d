//! What a page can take from a viewer: its state, its events, links, figures and files.

use js_sys::Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::Viewer;
use crate::draw::{Figure, html};
use crate::player::{Event, Outlook, Player, Point, Setup};
use crate::web::canvas::Painter;
use crate::web::dom;
use crate::web::errors::refusal;
use crate::web::results::{Assignment, Decoded, to_js};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[derive(Serialize)]
struct Progress {
    step: u32,
    steps: u32,
    won: bool,
    playing: bool,
    outlook: &'static str,
}

impl From<&Player> for Progress {
    fn from(player: &Player) -> Self {
        Self {
            step: player.timeline().cursor() as u32,
            steps: player.timeline().len() as u32,
            won: player.board().won(),
            playing: player.is_playing(),
            outlook: match player.outlook() {
                Outlook::Winnable => "winnable",
                Outlook::Unsatisfiable => "unsatisfiable",
                Outlook::Lost(_) => "lost",
                Outlook::Unknown => "unknown",
            },
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Attempt {
    moves: String,
    assignment: Option<Assignment>,
    unset: Vec<String>,
    by_hand: bool,
}

impl From<&Player> for Attempt {
    fn from(player: &Player) -> Self {
        let decode = |puzzle: &crate::reduction::Puzzle| {
            Decoded::new(puzzle.formula(), &puzzle.read(player.board()).assignment())
        };
        let Decoded { assignment, unset } = player.level().puzzle().map(decode).unwrap_or_default();
        let timeline = player.timeline();
        Self {
            moves: timeline.moves_made().to_string(),
            assignment,
            unset,
            by_hand: timeline.by_hand(),
        }
    }
}

#[derive(Serialize)]
struct Fault {
    message: String,
    line: u32,
    column: u32,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Source<'a> {
    kind: &'static str,
    text: &'a str,
    layout: &'static str,
    mirrors_only: bool,
    free_tank: bool,
}

#[wasm_bindgen]
impl Viewer {
    /// How far the game is.
    #[wasm_bindgen(unchecked_return_type = "Progress | null")]
    pub fn progress(&self) -> JsValue {
        to_js(&self.session.player().map(Progress::from))
    }

    /// The moves so far, and the assignment that they make.
    #[wasm_bindgen(unchecked_return_type = "Attempt | null")]
    pub fn attempt(&self) -> JsValue {
        to_js(&self.session.player().map(Attempt::from))
    }

    /// What the board was made from.
    #[wasm_bindgen(unchecked_return_type = "Source")]
    pub fn source(&self) -> JsValue {
        let Setup { source, options, .. } = self.session.setup();
        let (mirrors_only, free_tank) = (options.mirrors_only, options.free_tank);
        to_js(&Source {
            kind: source.kind(),
            text: source.text(),
            layout: options.layout.name(),
            mirrors_only,
            free_tank,
        })
    }

    /// A number that changes whenever another board is put up.
    pub fn generation(&self) -> u32 {
        self.session.generation()
    }

    /// The state or the position as text. `script` is the text of lasertank.embed.js, for a page.
    pub fn export(
        &self,
        format: &str,
        beam: bool,
        turned: bool,
        script: Option<String>,
    ) -> Result<String, JsValue> {
        match format {
            "link" => Ok(self.session.snapshot().to_link()),
            "tag" => Ok(html::tag(&self.session.snapshot())),
            "html" => Ok(html::page(&self.session.snapshot(), script.as_deref(), "")),
            "board" => self.player()?.level().text_of(self.player()?.board()).map_err(refusal),
            "start" => match self.player()?.level().puzzle() {
                Some(puzzle) => puzzle.board().to_text().map_err(refusal),
                None => Ok(self.session.setup().source.text().into()),
            },
            "moves" => Ok(self.player()?.timeline().moves().to_string() + "\n"),
            "svg" => Figure { player: self.player()?, beam }.svg().map_err(refusal),
            "tex" => Figure { player: self.player()?, beam }.latex(turned).map_err(refusal),
            _ => Err(refusal(format_args!(
                "\"{format}\" is not a format: use link, tag, html, board, start, moves, svg or tex"
            ))),
        }
    }

    /// A new canvas with the whole board on it.
    pub fn bitmap(&self, beam: bool) -> Result<HtmlCanvasElement, JsValue> {
        let (scene, ratio) = Figure { player: self.player()?, beam }.bitmap().map_err(refusal)?;
        let mut painter = Painter::new(dom::create("canvas").unchecked_into(), true)?;
        painter.paint(&scene, Point::new(scene.frame.width * ratio, scene.frame.height * ratio))?;
        Ok(painter.canvas().clone())
    }
}

impl Viewer {
    fn player(&self) -> Result<&Player, JsValue> {
        self.session.player().ok_or_else(|| refusal("There is no board yet."))
    }

    pub(super) fn collect_events(&mut self) -> Array {
        let events = Array::new();
        let add = |kind: &str, detail: JsValue| events.push(&Array::of2(&kind.into(), &detail));
        if let Some(player) = self.session.player_mut() {
            let mut happened = player.take_events();
            happened.dedup();
            for event in happened {
                match event {
                    Event::Step => add("step", to_js(&Progress::from(&*player))),
                    Event::Win => add("win", to_js(&Attempt::from(&*player))),
                };
            }
        }
        if self.session.problem() != self.reported.as_ref() {
            self.reported = self.session.problem().cloned();
            if let Some(problem) = &self.reported {
                let (line, column) = (problem.error.line as u32, problem.error.column as u32);
                add("error", to_js(&Fault { message: problem.to_string(), line, column }));
            }
        }
        events
    }
}
