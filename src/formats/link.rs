//! A [`Snapshot`] as the fragment of a link, which is also what is kept in the browser.
//!
//! Version 1 is `v1.` and then [`fields`] in URL-safe base64. The link of an exercise starts with
//! `x1.` instead, so that nothing takes it for a formula to solve. Links of every version must open
//! in every later release.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{Snapshot, Source};
use crate::input::{fields, limits};

const VERSION_1: &str = "v1.";
const EXERCISE_1: &str = "x1.";
/// Chat programs and Markdown take these for punctuation at the end of a link.
const FRAGILE: [char; 2] = ['_', '-'];
/// What a link that was made with such an end may have lost.
const LOST_ENDS: [&str; 7] = ["", "_", "-", "__", "_-", "-_", "--"];
/// Room for a formula, a draft of it and moves, each at its limit.
const MOST_BYTES: usize = 3 * limits::TEXT_BYTES + 1024;

/// A link that cannot be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    /// It is cut short or altered.
    #[error(
        "This link is damaged: part of it is missing or changed. Ask for the whole link again."
    )]
    Damaged,
    /// Its version is not known.
    #[error("This link comes from a newer release of LaserTank, or is damaged.")]
    Newer,
}

/// The named texts that a link is made of. A name may occur several times.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct LinkFields(Vec<(String, String)>);

impl LinkFields {
    /// Reads a link, or its fragment alone.
    pub fn read(link: &str) -> Result<Self, LinkError> {
        read(VERSION_1, link).map(Self)
    }

    /// The fragment, without its `#`.
    pub fn link(&self) -> String {
        write(VERSION_1, self.0.iter().map(|(name, value)| (&**name, &**value)).collect())
    }

    /// Adds a field, if it has a value.
    pub fn add(&mut self, name: &str, value: Option<impl Into<String>>) {
        self.0.extend(value.map(|value| (name.into(), value.into())));
    }

    pub fn take(&mut self, name: &str) -> Option<String> {
        let place = self.0.iter().rposition(|(known, _)| known == name)?;
        Some(self.0.remove(place).1)
    }

    /// Every value of a name, in order.
    #[cfg(any(target_arch = "wasm32", test))]
    pub fn take_all(&mut self, name: &str) -> Vec<String> {
        self.0.extract_if(.., |(known, _)| known == name).map(|(_, value)| value).collect()
    }

    fn add_json<T: Serialize + Default + PartialEq>(&mut self, name: &str, value: Option<&T>) {
        let value = value.filter(|it| **it != T::default());
        self.add(name, value.and_then(|it| serde_json::to_string(it).ok()));
    }

    /// A value that only a later release can read counts as absent, as an unknown field does.
    fn take_json<T: DeserializeOwned + Default>(&mut self, name: &str) -> T {
        self.take(name).and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default()
    }
}

impl Snapshot {
    /// The fragment of its link, without the `#`.
    pub fn to_link(&self) -> String {
        self.fields().link()
    }

    pub fn fields(&self) -> LinkFields {
        let (setup, mut fields) = (&self.setup, LinkFields::default());
        fields.add(setup.source.kind(), Some(setup.source.text()));
        fields.add("layout", Some(setup.options.layout.name()));
        fields.add("mirrors-only", setup.options.mirrors_only.then_some(""));
        fields.add("free-tank", setup.options.free_tank.then_some(""));
        fields.add("moves", setup.moves.as_deref());
        fields.add("step", Some(setup.step.to_string()));
        fields.add("drive", Some(&setup.drive).filter(|drive| !drive.is_empty()));
        fields.add("picks", self.picks.as_deref());
        fields.add("activity", self.activity.map(|activity| activity.to_string()));
        self.add_details(&mut fields);
        fields
    }

    /// Reads a link, or its fragment alone.
    pub fn from_link(link: &str) -> Result<Self, LinkError> {
        Self::from_fields(LinkFields::read(link)?).ok_or(LinkError::Damaged)
    }

    pub fn from_fields(mut fields: LinkFields) -> Option<Self> {
        let mut snapshot = Self::default();
        let setup = &mut snapshot.setup;
        let formula = fields.take("formula").map(Source::Formula);
        setup.source = formula.or(fields.take("board").map(Source::Board))?;
        setup.options.layout = fields.take("layout").as_deref().unwrap_or("sealed").parse().ok()?;
        setup.options.mirrors_only = fields.take("mirrors-only").is_some();
        setup.options.free_tank = fields.take("free-tank").is_some();
        setup.moves = fields.take("moves");
        setup.step = fields.take("step").as_deref().unwrap_or("0").parse().ok()?;
        setup.drive = fields.take("drive").unwrap_or_default();
        snapshot.picks = fields.take("picks");
        snapshot.activity = fields.take("activity").and_then(|it| it.parse().ok());
        snapshot.take_details(&mut fields);
        Some(snapshot)
    }

    /// Writes the parts that have no attribute of their own.
    pub(super) fn add_details(&self, fields: &mut LinkFields) {
        fields.add("draft", self.setup.draft.as_deref());
        fields.add_json("game", self.game.as_ref());
        fields.add_json("view", Some(&self.view));
    }

    pub(super) fn take_details(&mut self, fields: &mut LinkFields) {
        self.setup.draft = fields.take("draft");
        (self.game, self.view) = (Some(fields.take_json("game")), fields.take_json("view"));
    }
}

/// Whether a text was meant as a link, even if most of it is missing.
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) fn is_link(text: &str) -> bool {
    text.contains('#') || version_of(text).is_some()
}

fn version_of(link: &str) -> Option<u32> {
    fragment(link).strip_prefix(['v', 'x'])?.split_once('.')?.0.parse().ok()
}

/// The fragment of the link of an exercise, which is given as the text of a block.
pub(crate) fn exercise_link(block: &str) -> String {
    write(EXERCISE_1, vec![("block", block)])
}

/// The block in a link, if it is the link of an exercise.
pub(crate) fn exercise_in_link(link: &str) -> Option<Result<String, LinkError>> {
    let block = |fields: Vec<(String, String)>| {
        let found = fields.into_iter().find(|(name, _)| name == "block");
        found.map(|(_, block)| block).ok_or(LinkError::Damaged)
    };
    fragment(link).starts_with(EXERCISE_1).then(|| read(EXERCISE_1, link).and_then(block))
}

fn fragment(link: &str) -> &str {
    link.rsplit('#').next().unwrap_or(link).trim()
}

fn write(version: &str, mut all: Vec<(&str, &str)>) -> String {
    loop {
        let link = version.to_owned() + &URL_SAFE_NO_PAD.encode(fields::pack(&all));
        if !link.ends_with(FRAGILE) {
            return link;
        }
        // The end is a checksum, which a field that means nothing changes.
        all.push(("pad", ""));
    }
}

/// A link may have gained or lost punctuation on its way. The checksum tells when it is whole.
fn read(version: &str, link: &str) -> Result<Vec<(String, String)>, LinkError> {
    let Some(encoded) = fragment(link).strip_prefix(version) else {
        return Err(version_of(link).map_or(LinkError::Damaged, |_| LinkError::Newer));
    };
    let encoded = encoded.replace("%5C", "").replace('\\', "");
    let encoded = encoded.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', ']', '>', '*']);
    let unpack =
        |end| fields::unpack(&URL_SAFE_NO_PAD.decode([encoded, end].concat()).ok()?, MOST_BYTES);
    LOST_ENDS.into_iter().find_map(unpack).ok_or(LinkError::Damaged)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::Setup;

    fn opened(link: &str) -> Result<Setup, LinkError> {
        Snapshot::from_link(link).map(|snapshot| snapshot.setup)
    }

    /// A link with no padding, as the first release made them.
    fn unpadded(setup: &Setup) -> String {
        let packed = fields::pack(&[("formula", setup.source.text())]);
        VERSION_1.to_owned() + &URL_SAFE_NO_PAD.encode(packed)
    }

    /// Formulas whose links end in every way.
    fn setups() -> impl Iterator<Item = Setup> {
        let mut rng = fastrand::Rng::with_seed(14);
        (0..600).map(move |_| {
            let name: String = (0..rng.usize(1..30)).map(|_| rng.lowercase()).collect();
            Setup { source: Source::Formula(name), ..Setup::default() }
        })
    }

    #[test]
    fn a_link_ends_in_a_letter_or_a_digit() {
        for setup in setups() {
            let link = Snapshot::from(setup.clone()).to_link();
            assert!(link.ends_with(|it: char| it.is_ascii_alphanumeric()), "{link}");
            assert_eq!(opened(&link), Ok(setup));
        }
    }

    #[test]
    fn a_link_that_has_lost_its_end_to_a_chat_program_opens() {
        let fragile: Vec<_> = setups().filter(|it| unpadded(it).ends_with(FRAGILE)).collect();
        assert!(fragile.len() > 2);
        for setup in fragile {
            assert_eq!(opened(unpadded(&setup).trim_end_matches(FRAGILE)), Ok(setup));
        }
    }

    #[test]
    fn a_link_that_has_gained_punctuation_or_escapes_opens() {
        for setup in setups() {
            let altered = Snapshot::from(setup.clone()).to_link().replace('_', "\\_") + ").";
            assert_eq!(opened(&altered), Ok(setup));
        }
    }
}
