//! A [`Setup`] as the fragment of a link, and as what the app keeps in the browser.
//!
//! Version 1 is `v1.` and then, in URL-safe base64, a zlib stream of fields. Each field is a line
//! with its name and its length in bytes, then that many bytes, then a line end. A reader passes
//! over fields that it does not know. Links of every version must open in every later release.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::{deflate, inflate};

use super::{Setup, Source};
use crate::input::limits;

const VERSION_1: &str = "v1.";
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
        let mut payload = String::new();
        for (name, value) in fields {
            if let Some(value) = value {
                payload.extend([name, " ", &value.len().to_string(), "\n", value, "\n"]);
            }
        }
        let effort = if payload.len() > 1 << 16 { 1 } else { 6 };
        loop {
            let packed = deflate::compress_to_vec_zlib(payload.as_bytes(), effort);
            let link = VERSION_1.to_owned() + &URL_SAFE_NO_PAD.encode(packed);
            if !link.ends_with(FRAGILE) {
                return link;
            }
            // The end is a checksum, which a field that means nothing changes.
            payload += "pad 0\n\n";
        }
    }

    /// Reads a link, or its fragment alone. It may have gained or lost punctuation on its way:
    /// the checksum tells whether it is whole again.
    pub fn from_link(link: &str) -> Result<Self, LinkError> {
        let fragment = link.rsplit('#').next().unwrap_or(link).trim();
        let Some(encoded) = fragment.strip_prefix(VERSION_1) else {
            let version = fragment.strip_prefix('v').and_then(|rest| rest.split_once('.'));
            let newer = version.is_some_and(|(number, _)| number.parse::<u32>().is_ok());
            return Err(if newer { LinkError::Newer } else { LinkError::Damaged });
        };
        let encoded = encoded.replace("%5C", "").replace('\\', "");
        let encoded = encoded.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', ']', '>', '*']);
        let whole = LOST_ENDS.iter().find_map(|end| Self::unpack(&[encoded, end].concat()));
        whole.ok_or(LinkError::Damaged)
    }

    fn unpack(encoded: &str) -> Option<Self> {
        let packed = URL_SAFE_NO_PAD.decode(encoded).ok()?;
        let payload = inflate::decompress_to_vec_zlib_with_limit(&packed, MOST_BYTES).ok()?;
        let mut rest = str::from_utf8(&payload).ok()?;
        let (mut setup, mut source) = (Self::default(), None);
        while !rest.is_empty() {
            let (head, body) = rest.split_once('\n')?;
            let (name, length) = head.split_once(' ')?;
            let (value, after) = body.split_at_checked(length.parse().ok()?)?;
            rest = after.strip_prefix('\n')?;
            match name {
                "formula" => source = Some(Source::Formula(value.into())),
                "board" => source = Some(Source::Board(value.into())),
                "layout" => setup.options.layout = value.parse().ok()?,
                "mirrors-only" => setup.options.mirrors_only = true,
                "free-tank" => setup.options.free_tank = true,
                "moves" => setup.moves = Some(value.into()),
                "step" => setup.step = value.parse().ok()?,
                "drive" => setup.drive = value.into(),
                "draft" => setup.draft = Some(value.into()),
                _ => {}
            }
        }
        Some(Self { source: source?, ..setup })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A link with no padding, as the first release made them.
    fn unpadded(setup: &Setup) -> String {
        let text = setup.source.text();
        let payload = format!("formula {}\n{text}\n", text.len());
        VERSION_1.to_owned()
            + &URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(payload.as_bytes(), 6))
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
