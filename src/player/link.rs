//! A [`Setup`] as the fragment of a link, and as what the app keeps in the browser.
//!
//! Version 1 is `v1.` and then [`fields`] in URL-safe base64. The link of an exercise starts with
//! `x1.` instead, so that nothing takes it for a formula to solve. Links of every version must open
//! in every later release.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::{Setup, Source};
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

impl Setup {
    /// The fragment, without its `#`.
    pub fn to_link(&self) -> String {
        let step = self.step.to_string();
        let fields = [
            (self.source.kind(), Some(self.source.text())),
            ("layout", Some(self.options.layout.name())),
            ("mirrors-only", self.options.mirrors_only.then_some("")),
            ("free-tank", self.options.free_tank.then_some("")),
            ("moves", self.moves.as_deref()),
            ("step", Some(&step)),
            ("drive", Some(self.drive.as_str()).filter(|drive| !drive.is_empty())),
            ("draft", self.draft.as_deref()),
        ];
        write(VERSION_1, fields.into_iter().filter_map(|(name, it)| Some((name, it?))).collect())
    }

    /// Reads a link, or its fragment alone.
    pub fn from_link(link: &str) -> Result<Self, LinkError> {
        Self::from_fields(read(VERSION_1, link)?).ok_or(LinkError::Damaged)
    }

    fn from_fields(fields: Vec<(String, String)>) -> Option<Self> {
        let (mut setup, mut source) = (Self::default(), None);
        for (name, value) in fields {
            match name.as_str() {
                "formula" => source = Some(Source::Formula(value)),
                "board" => source = Some(Source::Board(value)),
                "layout" => setup.options.layout = value.parse().ok()?,
                "mirrors-only" => setup.options.mirrors_only = true,
                "free-tank" => setup.options.free_tank = true,
                "moves" => setup.moves = Some(value),
                "step" => setup.step = value.parse().ok()?,
                "drive" => setup.drive = value,
                "draft" => setup.draft = Some(value),
                _ => {}
            }
        }
        Some(Self { source: source?, ..setup })
    }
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
        let other = fragment(link).strip_prefix(['v', 'x']).and_then(|rest| rest.split_once('.'));
        let newer = other.is_some_and(|(number, _)| number.parse::<u32>().is_ok());
        return Err(if newer { LinkError::Newer } else { LinkError::Damaged });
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
            let link = setup.to_link();
            assert!(link.ends_with(|it: char| it.is_ascii_alphanumeric()), "{link}");
            assert_eq!(Setup::from_link(&link), Ok(setup));
        }
    }

    #[test]
    fn a_link_that_has_lost_its_end_to_a_chat_program_opens() {
        let fragile: Vec<_> = setups().filter(|it| unpadded(it).ends_with(FRAGILE)).collect();
        assert!(fragile.len() > 2);
        for setup in fragile {
            assert_eq!(Setup::from_link(unpadded(&setup).trim_end_matches(FRAGILE)), Ok(setup));
        }
    }

    #[test]
    fn a_link_that_has_gained_punctuation_or_escapes_opens() {
        for setup in setups() {
            let altered = setup.to_link().replace('_', "\\_") + ").";
            assert_eq!(Setup::from_link(&altered), Ok(setup));
        }
    }
}
