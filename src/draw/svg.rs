//! Writes a scene as SVG.

use std::fmt::{self, Display, Formatter};

use super::html::Escaped;
use super::{Form, Ink, Scene, Shape, glyph, glyphs};
use crate::viewport::Point;

/// A number to at most two places.
pub(super) struct Decimal(pub f64);

impl Display for Decimal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        ((self.0 * 100.0).round() / 100.0 + 0.0).fmt(f)
    }
}

struct Document<'a>(&'a Scene, &'a str);

pub(super) fn document(scene: &Scene, title: &str) -> String {
    Document(scene, title).to_string()
}

impl Display for Document<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(scene, title) = self;
        let (width, height) = (Decimal(scene.frame.width), Decimal(scene.frame.height));
        writeln!(
            f,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" role=\"img\" stroke-linecap=\"round\" stroke-linejoin=\"round\">"
        )?;
        writeln!(f, "<title>LaserTank board. {}</title>", Escaped(title))?;
        scene
            .shapes
            .iter()
            .try_for_each(|each| shape(f, each, Point::default(), |ink| ink.on_paper().into()))?;
        writeln!(f, "</svg>")
    }
}

/// A scene as an `<svg>` in the colours of the page, which also gives it its size.
#[cfg(any(target_arch = "wasm32", test))]
pub(super) struct InPage<'a>(pub &'a Scene);

#[cfg(any(target_arch = "wasm32", test))]
impl Display for InPage<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (width, height) = (Decimal(self.0.frame.width), Decimal(self.0.frame.height));
        write!(f, "<svg viewBox=\"0 0 {width} {height}\" aria-hidden=\"true\" ")?;
        f.write_str("stroke-linecap=\"round\" stroke-linejoin=\"round\">")?;
        self.0.shapes.iter().try_for_each(|each| shape(f, each, Point::default(), Ink::in_css))?;
        f.write_str("</svg>")
    }
}

struct Icon(Scene);

/// What a character of board text stands for, as an `<svg>` in the colours of the page.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) fn icon(symbol: char) -> Option<String> {
    glyphs::of_symbol(symbol, 20.0).map(|scene| Icon(scene).to_string())
}

impl Display for Icon {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("<svg class=\"piece\" viewBox=\"0 0 20 20\" aria-hidden=\"true\" ")?;
        f.write_str("stroke-linecap=\"round\" stroke-linejoin=\"round\">")?;
        self.0.shapes.iter().try_for_each(|each| shape(f, each, Point::default(), Ink::in_css))?;
        f.write_str("</svg>")
    }
}

/// Writes a shape moved by `by`. Pieces are written out one by one: with no `id` to refer to,
/// several figures can share a page, and every SVG converter can read them.
fn shape(
    f: &mut Formatter<'_>,
    Shape { ink, opacity, form }: &Shape,
    by: Point,
    colour: fn(Ink) -> String,
) -> fmt::Result {
    let xy = |point: Point| (Decimal(point.x + by.x), Decimal(point.y + by.y));
    let path = |f: &mut Formatter<'_>, points: &[Point]| {
        f.write_str("<path d=\"M")?;
        points.iter().map(|&point| xy(point)).try_for_each(|(x, y)| write!(f, " {x} {y}"))?;
        f.write_str("\"")
    };
    let mut stroke = None;
    match form {
        Form::Pieces { piece, size, corners } => {
            let mut glyph = glyph(*piece, *size);
            glyph.shapes.iter_mut().for_each(|part| part.opacity *= opacity);
            return corners.iter().try_for_each(|&at| {
                glyph.shapes.iter().try_for_each(|part| shape(f, part, at, colour))
            });
        }
        Form::Rects(rects) => {
            f.write_str("<path d=\"")?;
            for rect in rects {
                let ((x, y), width) = (xy(Point::new(rect.x, rect.y)), Decimal(rect.width));
                write!(f, "M{x} {y}h{width}v{}h-{width}z", Decimal(rect.height))?;
            }
            f.write_str("\"")?;
        }
        Form::Polygon(points) => path(f, points)?,
        Form::Line { points, width, dash } => {
            path(f, points)?;
            if *dash > 0.0 {
                write!(f, " stroke-dasharray=\"{}\"", Decimal(*dash))?;
            }
            stroke = Some(*width);
        }
        Form::Circle { centre, radius, width } => {
            let (x, y) = xy(*centre);
            write!(f, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{}\"", Decimal(*radius))?;
            stroke = *width;
        }
        Form::Text { at, size, align, face, .. } => {
            let (x, y) = xy(Point::new(at.x, at.y + 0.34 * size));
            let (anchor, family) = (["start", "middle", "end"][*align as usize], face.family());
            write!(f, "<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\"")?;
            write!(f, " font-size=\"{}\" font-family=\"{family}\"", Decimal(*size))?;
        }
    }
    let colour = colour(*ink);
    match stroke {
        Some(width) => {
            write!(f, " fill=\"none\" stroke=\"{colour}\" stroke-width=\"{}\"", Decimal(width))?
        }
        None => write!(f, " fill=\"{colour}\"")?,
    }
    if *opacity < 1.0 {
        write!(f, " opacity=\"{}\"", Decimal(*opacity))?;
    }
    match form {
        Form::Text { text, .. } => writeln!(f, ">{}</text>", Escaped(text)),
        _ => writeln!(f, "/>"),
    }
}
