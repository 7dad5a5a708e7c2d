//! The attributes of the `<laser-tank>` element, and what a change to them does to a session.

use super::{Controls, Problem, Session, Setup, Source};
use crate::formula::examples;
use crate::input::{decode, limits};
use crate::reduction::Options;

/// The attributes as last set, and which kinds have changed since they were applied.
#[derive(Debug, Default)]
pub struct Attributes {
    values: Vec<(String, String)>,
    fetched: Option<Result<Source, Problem>>,
    changed: Changes,
    controls: Controls,
}

#[derive(Debug, Default)]
struct Changes {
    source: bool,
    steps: bool,
    step: bool,
    autoplay: bool,
}

impl Attributes {
    /// Sets or removes an attribute. The name `text` stands for the element's text.
    pub fn set(&mut self, name: &str, value: Option<String>) {
        self.values.retain(|(known, _)| known != name);
        self.values.extend(value.map(|value| (name.to_owned(), value)));
        let changed = match name {
            "text" if ["formula", "board", "src"].iter().any(|other| self.get(other).is_some()) => {
                return;
            }
            "formula" | "board" | "text" => &mut self.changed.source,
            "src" => {
                self.fetched = None;
                &mut self.changed.source
            }
            "layout" | "mirrors-only" | "free-tank" | "moves" => &mut self.changed.steps,
            "step" => &mut self.changed.step,
            "autoplay" => &mut self.changed.autoplay,
            _ => return,
        };
        *changed = true;
    }

    /// Takes the file that `src` names, or the reason that it could not be had.
    pub fn set_fetched(&mut self, file: Result<Vec<u8>, String>) {
        let subject = format!("file {}", self.get("src").unwrap_or_default());
        let text =
            file.and_then(|bytes| decode(bytes, limits::TEXT_BYTES).map_err(|error| error.message));
        self.fetched =
            Some(text.map(Source::sniff).map_err(|cause| Problem::whole(&subject, cause)));
        self.changed.source = true;
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.values.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    /// Whether a boolean attribute is on. Templates often write "false" for off, so that counts.
    pub fn is_on(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| value != "false")
    }

    /// The parts of the viewer on offer.
    pub fn controls(&self) -> Controls {
        self.controls
    }

    /// `None` while a file is on its way.
    fn source(&self) -> Option<Result<Source, Problem>> {
        let text = self.get("text").unwrap_or_default();
        Some(Ok(match (self.get("board"), self.get("formula"), self.get("src")) {
            (Some(board), ..) => Source::Board(board.into()),
            (_, Some(formula), _) => Source::Formula(formula.into()),
            (.., Some(_)) => return self.fetched.clone(),
            _ if text.trim().is_empty() && self.is_on("editable") => {
                Source::Formula(examples::ALL[0].text.into())
            }
            _ => Source::sniff(text.trim_matches('\n').into()),
        }))
    }

    fn step(&self) -> Result<usize, Problem> {
        let text = self.get("step").unwrap_or("0").trim();
        match text.parse() {
            Ok(step) => Ok(step),
            Err(_) if text == "last" => Ok(usize::MAX),
            Err(_) => Err(Problem::whole(
                "step attribute",
                format!("\"{text}\" is not a whole number or \"last\""),
            )),
        }
    }

    /// Brings a session into line with what has changed.
    pub fn apply(&mut self, session: &mut Session) {
        if let Err(problem) = self.try_apply(session) {
            session.complain(problem);
        }
    }

    fn try_apply(&mut self, session: &mut Session) -> Result<(), Problem> {
        let controls = self.get("controls").unwrap_or_default().parse();
        self.controls = controls.map_err(|cause| Problem::whole("controls attribute", cause))?;
        let layout = self.get("layout").unwrap_or("sealed").parse();
        let layout = layout.map_err(|cause| Problem::whole("layout attribute", cause))?;
        let options = Options {
            layout,
            mirrors_only: self.is_on("mirrors-only"),
            free_tank: self.is_on("free-tank"),
        };
        let step = self.step()?;
        session.forget_problem_with("attribute");
        let exercise = self.controls.is_exercise();
        self.changed.steps |= std::mem::replace(&mut session.exercise, exercise) != exercise;

        if self.changed.source || self.changed.steps {
            // What the user has typed outlives a change to anything but the source.
            let source = match session.player() {
                Some(_) if !self.changed.source => session.setup().source.clone(),
                _ => match self.source() {
                    Some(source) => source?,
                    None => return Ok(()),
                },
            };
            let draft = session.setup().draft.clone().filter(|_| !self.changed.source);
            let moves = self.get("moves").map(Into::into);
            session.load(Setup { source, options, moves, step, draft, ..Setup::default() });
            self.changed.autoplay |= self.is_on("autoplay");
        } else if let Some(player) = session.player_mut().filter(|_| self.changed.step) {
            player.seek(step);
        }
        let changed = std::mem::take(&mut self.changed);
        match session.player_mut().filter(|_| changed.autoplay) {
            Some(player) if self.is_on("autoplay") => player.play(),
            Some(player) if player.is_playing() => player.pause(),
            _ => {}
        }
        Ok(())
    }
}
