//! The board that the app opens on, for its page to show until the wasm has loaded.
#![cfg(any(target_arch = "wasm32", test))]

use super::{frame, svg, view};
use crate::formats::{Setup, Source};
use crate::formula::examples;
use crate::viewport::{Orientation, Rect};

/// The first example as the canvas draws it on a screen of this size, in the colours of the page.
pub(crate) fn first_picture(width: f64, height: f64) -> String {
    let source = Source::Formula(examples::ALL[0].text.into());
    let mut stage = Setup { source, ..Setup::default() }.start(false).expect("it is a formula");
    let screen = Rect::new(0.0, 0.0, width, height);
    stage.camera.set_frame(frame(stage.level(), screen, Orientation::Auto, true, false));
    svg::InPage(&view(&stage)).to_string()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_first_picture_takes_every_colour_from_the_page() {
        let svg = super::first_picture(900.0, 500.0);
        assert!(svg.contains("viewBox=\"0 0 900 500\"") && svg.contains("var(--ink-literal)"));
        assert!(!svg.contains("=\"#"));
    }
}
