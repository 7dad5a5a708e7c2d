//! Paints a scene on a canvas.

use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Document, HtmlCanvasElement};

use crate::draw::{Face, Form, Ink, Scene, Shape, glyph};
use crate::game::Piece;
use crate::viewport::{Point, Rect};

/// A canvas, with the colours to paint in and the pieces painted in advance.
pub(super) struct Painter {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    palette: Vec<String>,
    /// For each piece, its last size in device pixels and its picture at that size.
    sprites: [Option<(f64, Box<Painter>)>; Piece::ALL.len()],
    /// Device pixels to one of the scene's.
    ratio: f64,
    /// The size and face last set, since the browser is slow to take a font.
    font: Option<(u32, Face)>,
}

impl Painter {
    /// Paints in the paper's colours until it is given others.
    pub fn new(canvas: HtmlCanvasElement, opaque: bool) -> Result<Self, JsValue> {
        let options = Object::new();
        Reflect::set(&options, &"alpha".into(), &(!opaque).into())?;
        let context = canvas.get_context_with_context_options("2d", &options)?;
        let context =
            context.ok_or_else(|| JsError::new("this browser has no canvas"))?.unchecked_into();
        let palette = Ink::palette().map(|(_, colour)| colour.into()).collect();
        Ok(Self { canvas, context, palette, sprites: Default::default(), ratio: 1.0, font: None })
    }

    pub fn on_new_canvas(document: &Document, opaque: bool) -> Result<Self, JsValue> {
        Self::new(document.create_element("canvas")?.unchecked_into(), opaque)
    }

    pub fn canvas(&self) -> &HtmlCanvasElement {
        &self.canvas
    }

    /// Sets a CSS colour for each ink.
    pub fn set_palette(&mut self, palette: Vec<String>) {
        if palette != self.palette {
            (self.palette, self.sprites) = (palette, Default::default());
        }
    }

    /// Paints `scene` over the whole canvas, which it makes `pixels` device pixels large.
    pub fn paint(&mut self, scene: &Scene, pixels: Point) -> Result<(), JsValue> {
        let (width, height) = (pixels.x.round() as u32, pixels.y.round() as u32);
        if (self.canvas.width(), self.canvas.height()) != (width, height) {
            self.canvas.set_width(width);
            self.canvas.set_height(height);
        }
        self.ratio = pixels.x / scene.frame.width;
        self.font = None;
        self.context.set_line_cap("round");
        self.context.set_line_join("round");
        scene.shapes.iter().try_for_each(|shape| self.shape(shape))
    }

    fn shape(&mut self, Shape { ink, opacity, form }: &Shape) -> Result<(), JsValue> {
        let (context, ratio, colour) = (&self.context, self.ratio, &self.palette[ink.index()]);
        let trace = |points: &[Point]| {
            context.begin_path();
            points.iter().for_each(|point| context.line_to(point.x * ratio, point.y * ratio));
        };
        let finish = |width: Option<f64>| match width {
            Some(width) => {
                context.set_stroke_style_str(colour);
                context.set_line_width(width * ratio);
                context.stroke();
            }
            None => {
                context.set_fill_style_str(colour);
                context.fill();
            }
        };
        context.set_global_alpha(*opacity);
        match form {
            Form::Rects(rects) => {
                context.set_fill_style_str(colour);
                for &Rect { x, y, width, height } in rects {
                    let ((x, width), (y, height)) = (snap(x, width, ratio), snap(y, height, ratio));
                    context.fill_rect(x, y, width, height);
                }
            }
            Form::Polygon(points) => {
                trace(points);
                finish(None);
            }
            Form::Line { points, width, dash } => {
                trace(points);
                if *dash > 0.0 {
                    context.set_line_dash(&Array::of1(&(dash * ratio).into()))?;
                }
                finish(Some(*width));
                if *dash > 0.0 {
                    context.set_line_dash(&Array::new())?;
                }
            }
            Form::Circle { centre, radius, width } => {
                context.begin_path();
                context.arc(
                    centre.x * ratio,
                    centre.y * ratio,
                    radius * ratio,
                    0.0,
                    std::f64::consts::TAU,
                )?;
                finish(*width);
            }
            Form::Text { text, at, size, align, face } => {
                let font = ((size * ratio).round() as u32, *face);
                if self.font.replace(font) != Some(font) {
                    context.set_font(&format!("{}px {}", font.0, face.family()));
                }
                context.set_text_align(["left", "center", "right"][*align as usize]);
                context.set_fill_style_str(colour);
                context.fill_text(
                    text,
                    (at.x * ratio).round(),
                    ((at.y + 0.34 * size) * ratio).round(),
                )?;
            }
            Form::Pieces { piece, size, corners } => self.stamp(*piece, *size, corners)?,
        }
        Ok(())
    }

    fn stamp(&mut self, piece: Piece, size: f64, corners: &[Point]) -> Result<(), JsValue> {
        let side = (size * self.ratio).round().max(1.0);
        let sprite = match self.sprites[piece.index()].take() {
            Some((painted, sprite)) if painted == side => sprite,
            stale => {
                let mut sprite = match stale {
                    Some((_, sprite)) => sprite,
                    None => Box::new(Self::on_new_canvas(
                        &self.canvas.owner_document().unwrap_throw(),
                        false,
                    )?),
                };
                sprite.palette.clone_from(&self.palette);
                sprite.paint(&glyph(piece, size), Point::new(side, side))?;
                sprite
            }
        };
        for corner in corners {
            let (x, y) = ((corner.x * self.ratio).round(), (corner.y * self.ratio).round());
            self.context.draw_image_with_html_canvas_element(&sprite.canvas, x, y)?;
        }
        self.sprites[piece.index()] = Some((side, sprite));
        Ok(())
    }
}

/// A span in whole device pixels. Long ones keep their edges, so that neighbours meet; short
/// ones keep their length, so that like things look alike and do not flicker as they move.
fn snap(start: f64, length: f64, ratio: f64) -> (f64, f64) {
    let first = (start * ratio).round();
    let exact = if length < 24.0 { length * ratio } else { (start + length) * ratio - first };
    (first, exact.round().max(1.0))
}
