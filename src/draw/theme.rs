//! Whether an element is light or dark, by what the page round it is.

use strum::{EnumString, IntoStaticStr};

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Theme {
    Light,
    Dark,
}

#[cfg(any(target_arch = "wasm32", test))]
impl Theme {
    /// The theme of a page, or none where that is the reader's to choose. The arguments are its
    /// computed `color-scheme`, the lightness of its text from 0 to 1, and whether it paints a
    /// background.
    pub fn of_page(color_scheme: &str, lightness: f64, is_painted: bool) -> Option<Self> {
        match (color_scheme.contains("light"), color_scheme.contains("dark")) {
            (true, true) => return None,
            (true, false) => return Some(Self::Light),
            (false, true) => return Some(Self::Dark),
            // Many pages turn dark without saying so.
            (false, false) => {}
        }
        match lightness {
            0.5.. => Some(Self::Dark),
            0.0 if !is_painted => None,
            _ => Some(Self::Light),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Theme::{self, Dark, Light};

    #[test]
    fn a_page_is_as_it_says_or_else_as_its_text_shows() {
        for (color_scheme, text, is_painted, theme) in [
            ("dark", 0.0, false, Some(Dark)),
            ("light only", 1.0, true, Some(Light)),
            ("light dark", 0.0, true, None),
            ("normal", 0.9, true, Some(Dark)),
            ("normal", 0.0, true, Some(Light)),
            ("normal", 0.1, false, Some(Light)),
            ("normal", 0.0, false, None),
            ("", 0.0, false, None),
        ] {
            assert_eq!(Theme::of_page(color_scheme, text, is_painted), theme, "{text}");
        }
    }
}
