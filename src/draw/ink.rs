//! The colours of a picture, by what they are for.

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

const TABLE: [(&str, &str); 12] = [
    ("backdrop", "#f6f4ef"),
    ("board", "#ffffff"),
    ("solid", "#20232b"),
    ("mirror", "#394563"),
    ("shine", "#ffffff"),
    ("tank", "#1d4ed8"),
    ("beam", "#f0102c"),
    ("gold", "#ffb703"),
    ("text", "#1c1e24"),
    ("muted", "#5b606c"),
    ("accent", "#1d4ed8"),
    ("danger", "#b3121f"),
];
/// As Alexandersson and Restadh print them, in the order of [`Tint::ALL`].
const PAPER: [&str; 7] =
    ["#ff8c8c", "#b3e6fa", "#dfbfdf", "#fff200", "#00adef", "#bf80bf", "#00ff00"];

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
            Self::Tint(tint) => TABLE.len() + tint as usize,
        }
    }

    /// Each ink's name, and its colour on paper.
    pub fn palette() -> impl Iterator<Item = (&'static str, &'static str)> {
        TABLE.into_iter().chain(Tint::ALL.map(Tint::name).into_iter().zip(PAPER))
    }

    /// Its colour on paper, as `#rrggbb`.
    pub fn on_paper(self) -> &'static str {
        Self::palette().nth(self.index()).map_or("", |(_, colour)| colour)
    }
}
