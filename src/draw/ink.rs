//! The colours of a picture, by what they are for.

use std::sync::LazyLock;

use crate::reduction::Tint;

/// A colour's role. A page's theme may give it any value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Ink {
    Backdrop,
    Board,
    /// Solids, outlines and the grid.
    Solid,
    /// The body of a mirror.
    Mirror,
    /// A mirror's face, and the inside of a block, the goal and the beam.
    Shine,
    Tank,
    Beam,
    Gold,
    Text,
    Muted,
    Accent,
    Danger,
    Tint(Tint),
}

/// The names of the inks that are no tint, in the order of [`Ink::index`].
const NAMES: [&str; 12] = [
    "backdrop", "board", "solid", "mirror", "shine", "tank", "beam", "gold", "text", "muted",
    "accent", "danger",
];

/// Each ink's name, and the first colour that colours.css gives it, which is the light one.
static PALETTE: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    let light = |name: &str| {
        let (_, value) = include_str!("colours.css").split_once(&format!("--ink-{name}:"))?;
        value.get(value.find('#')?..)?.get(.."#rrggbb".len())
    };
    let names = NAMES.into_iter().chain(Tint::ALL.map(Tint::name));
    names.map(|name| (name, light(name).expect("colours.css has every ink"))).collect()
});

impl Ink {
    /// Its place in [`palette`](Self::palette).
    pub fn index(self) -> usize {
        match self {
            Self::Backdrop => 0,
            Self::Board => 1,
            Self::Solid => 2,
            Self::Mirror => 3,
            Self::Shine => 4,
            Self::Tank => 5,
            Self::Beam => 6,
            Self::Gold => 7,
            Self::Text => 8,
            Self::Muted => 9,
            Self::Accent => 10,
            Self::Danger => 11,
            Self::Tint(tint) => NAMES.len() + tint as usize,
        }
    }

    /// Each ink's name, and its colour on paper.
    pub fn palette() -> impl Iterator<Item = (&'static str, &'static str)> {
        PALETTE.iter().copied()
    }

    /// Its colour on paper, as `#rrggbb`.
    pub fn on_paper(self) -> &'static str {
        PALETTE[self.index()].1
    }

    /// Its colour in a page that has colours.css.
    pub(super) fn in_css(self) -> String {
        format!("var(--ink-{})", PALETTE[self.index()].0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_ink_has_a_colour_and_the_gadgets_have_the_papers() {
        assert!(Ink::palette().all(|(_, colour)| u32::from_str_radix(&colour[1..], 16).is_ok()));
        assert_eq!(
            Tint::ALL.map(|tint| Ink::Tint(tint).on_paper()),
            ["#ff8c8c", "#b3e6fa", "#dfbfdf", "#fff200", "#00adef", "#bf80bf", "#00ff00"]
        );
    }
}
