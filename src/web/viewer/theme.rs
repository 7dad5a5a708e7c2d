//! Gives the viewer its theme: the one that is asked for, or else that of the page round it.

use web_sys::Element;

use crate::draw::Theme;
use crate::web::dom::Page;

/// What a computed `background-color` is where there is none.
const TRANSPARENT: &str = "rgba(0, 0, 0, 0)";

pub(super) fn render(page: &Page, asked: Option<Theme>) {
    let theme = asked.or_else(|| of_page(page));
    page.attribute("frame", "data-theme", theme.map(Into::into));
}

fn of_page(page: &Page) -> Option<Theme> {
    let probe = page.get("page-colours");
    let host = page.root().host();
    let is_painted = std::iter::successors(host.parent_element(), |it| it.parent_element())
        .any(|it: Element| page.style_of(&it, "background-color") != TRANSPARENT);
    let [color_scheme, text] =
        ["color-scheme", "outline-color"].map(|name| page.style_of(&probe, name));
    // It is written `color(srgb R G B)`.
    let lightness = text.split(' ').skip(1).take(3).map(js_sys::parse_float).sum::<f64>() / 3.0;
    Theme::of_page(&color_scheme, lightness, is_painted)
}
