//! The attributes of the `<laser-tank>` element, and what each says.

mod apply;

use serde::{Deserialize, Serialize};
use strum::EnumString;

use super::exercise::Hidden;
use super::{Activity, Block, Controls, Setting, Theme};
use crate::input::{decode_with_warning, limits};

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
}
