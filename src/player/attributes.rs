//! The attributes of the `<laser-tank>` element, and what a change to them does to a session.

use serde::{Deserialize, Serialize};
use strum::EnumString;

use super::exercise::Hidden;
use super::session::Input;
use super::{
    Activity, Block, Controls, Problem, Session, Setting, Setup, Source, Theme, element_text,
};
use crate::formula::{Draw, examples};
use crate::input::{decode_with_warning, limits};
use crate::reduction::Options;

/// The name of an attribute.
#[derive(Clone, Debug, PartialEq, Eq, EnumString, Serialize, Deserialize)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Attribute {
    /// Stands for the block in an exercise's link, once that is opened.
    Link,
    Draw,
    Board,
    Formula,
    Src,
    /// Stands for the element's text.
    Text,
    /// Stands for the tag that was found in that text.
    Markup,
    Moves,
    Drive,
    Layout,
    MirrorsOnly,
    FreeTank,
    Step,
    Picks,
    Activity,
    Autoplay,
    Editable,
    Immersive,
    Controls,
    Orientation,
    Fold,
    Theme,
    /// Only a block of code has it, since a tag can have a style.
    Height,
    Reveal,
    Exercise,
    Heading,
    Student,
    /// Stands for the ID in the element's own box.
    TypedStudent,
    #[strum(default)]
    Other(String),
}

/// Which way up the board is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum Orientation {
    /// A formula's board is turned where that gives larger cells.
    #[default]
    Auto,
    Upright,
    Turned,
}

/// Where the board may come from. The first that is set counts.
const SOURCES: [Attribute; 6] = [
    Attribute::Link,
    Attribute::Draw,
    Attribute::Board,
    Attribute::Formula,
    Attribute::Src,
    Attribute::Text,
];
/// A change to one of these starts the game again.
const GAME: [Attribute; 6] = [
    Attribute::Student,
    Attribute::Moves,
    Attribute::Drive,
    Attribute::Layout,
    Attribute::MirrorsOnly,
    Attribute::FreeTank,
];

/// The attributes as last set, and which have changed since they were applied.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Attributes {
    values: Vec<(Attribute, String)>,
    /// The options in the element's text. An attribute of the same name overrules one.
    options: Vec<(Attribute, String)>,
    changed: Vec<Attribute>,
    /// The text of the file that `src` names, or why there is none.
    fetched: Option<Result<String, String>>,
    fetch_warning: Option<String>,
    controls: Controls,
}

impl Attributes {
    /// Sets or removes an attribute. The name `text` stands for the element's text.
    pub fn set(&mut self, name: &str, value: Option<String>) {
        self.put(name.into(), value);
    }

    pub(super) fn put(&mut self, name: Attribute, value: Option<String>) {
        let replaces_link = SOURCES.contains(&name);
        self.values.retain(|(it, _)| *it != name && !(replaces_link && *it == Attribute::Link));
        self.values.extend(value.map(|value| (name.clone(), value)));
        if name == Attribute::Src {
            self.fetched = None;
        }
        self.changed.push(name);
    }

    /// Takes the file that `src` names, or the reason that it could not be had.
    pub fn set_fetched(&mut self, file: Result<Vec<u8>, String>) {
        let decode = |bytes| decode_with_warning(bytes, limits::TEXT_BYTES);
        let decoded = file.and_then(|bytes| decode(bytes).map_err(|error| error.message));
        self.fetch_warning = decoded.as_ref().ok().and_then(|(_, it)| it.map(Into::into));
        self.fetched = Some(decoded.map(|(text, _)| text));
        self.changed.push(Attribute::Src);
    }

    fn get(&self, name: &Attribute) -> Option<&str> {
        let mut values = self.values.iter().chain(&self.options);
        values.find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    /// Takes up the options in the element's text, and says what is wrong with them.
    fn read_options(&mut self) -> Option<String> {
        let is_code = self.get(&Attribute::Markup) == Some("pre");
        let text = self.get(&Attribute::Text).filter(|_| is_code).unwrap_or_default();
        let Block { options, fault, .. } = Block::parse(self.get(&Attribute::Link).unwrap_or(text));
        self.options = options;
        fault
    }

    /// Those that say how a state is shown, for a copy of the element to have too.
    pub(crate) fn of_view(&self) -> Vec<Setting> {
        let flags = ["reveal", "exercise"].into_iter().filter(|name| self.is_on(name));
        let names = ["heading", "draw", "controls", "theme", "orientation", "fold"].into_iter();
        let values = names.filter_map(|name| Some((name, self.get(&name.into())?.trim().into())));
        let student = Some(self.student()).filter(|it| !it.is_empty());
        let student = student.map(|it| ("student", it.into()));
        flags.map(|name| (name, String::new())).chain(values).chain(student).collect()
    }

    pub(crate) fn heading(&self) -> Option<&str> {
        self.get(&Attribute::Heading).filter(|it| !it.trim().is_empty())
    }

    /// Whether the page says who the student is, so that they cannot.
    pub(crate) fn fixes_student(&self) -> bool {
        self.get(&Attribute::Student).is_some_and(|it| !it.trim().is_empty())
    }

    pub(crate) fn has_student(&self) -> bool {
        self.fixes_student() || self.get(&Attribute::TypedStudent).is_some()
    }

    /// The student's ID, which is empty until it is known.
    pub(crate) fn student(&self) -> &str {
        let name = if self.fixes_student() { Attribute::Student } else { Attribute::TypedStudent };
        self.get(&name).unwrap_or_default().trim()
    }

    /// An exercise has hints only where they are asked for.
    pub(super) fn hidden(&self) -> Hidden {
        let has_hints = self.get(&Attribute::Controls).is_some_and(|it| !it.trim().is_empty());
        match self.has(&Attribute::Exercise) || self.has(&Attribute::Reveal) {
            false => Hidden::Nothing,
            true if has_hints && self.controls.hints() => Hidden::Answer,
            true => Hidden::AnswerAndAdvice,
        }
    }

    fn activity(&self) -> Result<Activity, String> {
        self.get(&Attribute::Activity).unwrap_or_default().parse()
    }

    pub(crate) fn theme(&self) -> Option<Theme> {
        self.get(&Attribute::Theme)?.parse().ok()
    }

    /// The element's height in pixels, if it has one.
    pub(crate) fn height(&self) -> Result<Option<u16>, String> {
        let parse = |text: &str| {
            let bad = |_| format!("\"{text}\" is not a height: use a number of pixels");
            text.trim_end_matches("px").parse().map_err(bad)
        };
        self.get(&Attribute::Height).map(parse).transpose()
    }

    /// Whether a boolean attribute is on. Templates often write "false" for off, so that counts.
    pub fn is_on(&self, name: &str) -> bool {
        self.has(&name.into())
    }

    pub(crate) fn has(&self, name: &Attribute) -> bool {
        self.get(name).is_some_and(|value| value != "false")
    }

    /// The parts of the viewer on offer.
    pub fn controls(&self) -> Controls {
        self.controls
    }

    pub(crate) fn orientation(&self) -> Result<Orientation, String> {
        let text = self.get(&Attribute::Orientation).unwrap_or("auto");
        let bad = |_| format!("\"{text}\" is not an orientation: use auto, upright or turned");
        text.trim().parse().map_err(bad)
    }

    /// Whether a board that is too small to read may fold.
    pub(crate) fn may_fold(&self) -> Result<bool, String> {
        match self.get(&Attribute::Fold).unwrap_or_default().trim().to_ascii_lowercase().as_str() {
            "auto" | "" => Ok(true),
            "off" => Ok(false),
            text => Err(format!("\"{text}\" is not a way to fold: use auto or off")),
        }
    }

    /// `None` while a file is on its way, or a draw waits for the student's ID.
    fn source(&self) -> Option<Result<Source, Problem>> {
        let [link, draw, board, formula, src, text] = SOURCES.each_ref().map(|name| self.get(name));
        match (draw.map(str::parse::<Draw>), link) {
            (Some(Err(cause)), _) => return Some(Err(Problem::whole("draw attribute", cause))),
            (Some(Ok(_)), _) if self.student().is_empty() => return None,
            (Some(Ok(draw)), _) => return Some(Ok(Source::Formula(draw.formula(self.student())))),
            (None, Some(block)) => return Some(element_text::source(block, Some("pre"))),
            (None, None) => {}
        }
        Some(Ok(match (board, formula, src, text.unwrap_or_default()) {
            (Some(board), ..) => Source::Board(board.into()),
            (_, Some(formula), ..) => Source::Formula(formula.into()),
            (_, _, Some(src), _) => match self.fetched.clone()? {
                Ok(text) => Source::sniff(text),
                Err(cause) => return Some(Err(Problem::whole(&format!("file {src}"), cause))),
            },
            (.., text) if text.trim().is_empty() && self.has(&Attribute::Editable) => {
                Source::Formula(examples::ALL[0].text.into())
            }
            (.., text) => return Some(element_text::source(text, self.get(&Attribute::Markup))),
        }))
    }

    /// Whether the source that counts has changed, or one before it has been removed.
    fn source_changed(&self) -> bool {
        let counts = SOURCES.iter().position(|name| self.values.iter().any(|(it, _)| it == name));
        let changed = |name: &Attribute| self.changed.contains(name);
        SOURCES[..=counts.unwrap_or(SOURCES.len() - 1)].iter().any(changed)
            || self.has(&Attribute::Draw)
                && [Attribute::Student, Attribute::TypedStudent].iter().any(changed)
    }

    /// Brings a session into line with what has changed. A bad value is reported, and counts as
    /// no value, so that it does not hold up the other attributes.
    pub fn apply(&mut self, session: &mut Session) {
        let mut bad = None;
        let mut report = |subject: &str, cause: String| {
            bad.get_or_insert(Problem::whole(subject, cause));
        };
        let options_fault = self.read_options();
        let controls = self.get(&Attribute::Controls).unwrap_or_default().parse();
        let layout = self.get(&Attribute::Layout).unwrap_or("sealed").parse();
        let step = parse_step(self.get(&Attribute::Step).unwrap_or("0"));
        // A slip in `controls` must not give away the solution of an exercise.
        self.controls =
            controls.map_err(|it| report("controls attribute", it)).unwrap_or(Controls::NONE);
        if let Some(fault) = options_fault {
            report("block's options", fault);
            self.controls = Controls::NONE;
        }
        let options = Options {
            layout: layout.map_err(|it| report("layout attribute", it)).unwrap_or_default(),
            mirrors_only: self.has(&Attribute::MirrorsOnly),
            free_tank: self.has(&Attribute::FreeTank),
        };
        let step = step.map_err(|it| report("step attribute", it)).unwrap_or_default();
        self.activity().map_err(|it| report("activity attribute", it)).ok();
        self.orientation().map_err(|it| report("orientation attribute", it)).ok();
        self.may_fold().map_err(|it| report("fold attribute", it)).ok();
        self.height().map_err(|it| report("block's options", it)).ok();

        session.forget_problem(Input::Attribute);
        if let Some(problem) = self.follow(session, options, step).err().or(bad) {
            session.report(Input::Attribute, problem);
        }
    }

    fn follow(
        &mut self,
        session: &mut Session,
        options: Options,
        step: usize,
    ) -> Result<(), Problem> {
        let exercise = self.controls.is_exercise();
        let source_changed = self.source_changed();
        let before = (session.exercise, session.hidden);
        (session.exercise, session.hidden) = (exercise, self.hidden());
        session.student = self.student().into();
        let restarts = before != (session.exercise, session.hidden)
            || source_changed
            || GAME.iter().any(|name| self.changed.contains(name));
        if restarts {
            // What the user has typed outlives a change to anything but the source.
            let (source, draft) = if session.player().is_some() && !source_changed {
                (session.setup().source.clone(), session.setup().draft.clone())
            } else {
                let Some(source) = self.source() else {
                    if self.has(&Attribute::Draw) {
                        session.unload();
                    }
                    return Ok(());
                };
                (source?, None)
            };
            let moves = self.get(&Attribute::Moves).map(Into::into);
            let drive = self.get(&Attribute::Drive).unwrap_or_default().into();
            session.load(Setup { source, options, moves, step, drive, draft });
            if matches!(&self.fetched, Some(Ok(text)) if text == session.text()) {
                session.file_warning.clone_from(&self.fetch_warning);
            }
        }
        let changed = std::mem::take(&mut self.changed);
        let Some(player) = session.player_mut() else { return Ok(()) };
        let is_due = |name| if restarts { self.has(&name) } else { changed.contains(&name) };
        let picks = self.get(&Attribute::Picks).unwrap_or_default();
        let picked = is_due(Attribute::Picks).then(|| player.set_picks(picks));
        if picked.is_some() || !restarts && changed.contains(&Attribute::Step) {
            player.seek(step);
        }
        if is_due(Attribute::Activity) {
            player.set_activity(self.activity().unwrap_or_default());
        }
        match (self.has(&Attribute::Autoplay), changed.contains(&Attribute::Autoplay)) {
            (true, toggled) if toggled || restarts => player.play(),
            (false, true) => player.pause(),
            _ => {}
        }
        picked.unwrap_or(Ok(())).map_err(|cause| Problem::whole("picks attribute", cause))
    }
}

fn parse_step(text: &str) -> Result<usize, String> {
    match text.trim() {
        "last" => Ok(usize::MAX),
        text => text.parse().map_err(|_| format!("\"{text}\" is not a whole number or \"last\"")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(attributes: &mut Attributes, session: &mut Session, name: &str, value: Option<&str>) {
        attributes.set(name, value.map(Into::into));
        attributes.apply(session);
    }

    #[test]
    fn a_bad_attribute_does_not_hold_up_the_others() {
        for name in ["step", "layout", "controls", "orientation", "fold", "activity", "picks"] {
            let (attributes, session) = &mut Default::default();
            set(attributes, session, name, Some("undefined"));
            set(attributes, session, "formula", Some("a"));
            assert!(session.player().is_some());
            assert_eq!(session.problem().unwrap().subject, format!("{name} attribute"));
            set(attributes, session, name, None);
            assert_eq!(session.problem(), None);
        }
    }

    #[test]
    fn a_blocks_options_count_unless_an_attribute_overrules_them() {
        let (attributes, session) = &mut <(Attributes, Session)>::default();
        attributes.set("markup", Some("pre".into()));
        set(attributes, session, "text", Some("#| layout: paper\n#| height: 400px\na b"));
        assert_eq!((session.setup().options.layout.name(), session.text()), ("paper", "a b"));
        assert_eq!(attributes.height(), Ok(Some(400)));
        set(attributes, session, "layout", Some("sealed"));
        assert_eq!(session.setup().options.layout.name(), "sealed");
    }

    #[test]
    fn a_slip_in_a_blocks_options_gives_no_solution_away() {
        let (attributes, session) = &mut <(Attributes, Session)>::default();
        attributes.set("markup", Some("pre".into()));
        set(attributes, session, "text", Some("#| control: play\na b"));
        assert_eq!(session.problem().unwrap().subject, "block's options");
        assert_eq!(attributes.controls(), Controls::NONE);
    }

    #[test]
    fn a_change_to_a_source_that_does_not_count_leaves_the_game_alone() {
        let (attributes, session) = &mut Default::default();
        set(attributes, session, "formula", Some("a"));
        set(attributes, session, "src", Some("other.cnf"));
        set(attributes, session, "text", Some("b"));
        assert_eq!(session.generation(), 1);
        set(attributes, session, "src", None);
        set(attributes, session, "formula", None);
        assert_eq!(session.text(), "b");
    }
}
