//! One description of a picture, the [`Scene`], and the writers of figures and pages.

mod action;
mod figure;
mod glyphs;
mod ground;
pub mod html;
mod ink;
mod labels;
mod latex;
mod scene;
mod spotlight;
mod svg;
mod view;

pub use figure::{Figure, FigureTooLarge};
pub use glyphs::glyph;
pub use ink::Ink;
pub use labels::insets;
pub use scene::{Align, Face, Form, Scene, Shape};
#[cfg(target_arch = "wasm32")]
pub(crate) use svg::icon;
pub use view::view;
