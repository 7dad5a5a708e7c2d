//! Writes a state as a `<laser-tank>` tag, or as a page round one.

use std::fmt::{self, Display, Formatter, Write};

use super::{Figure, FigureView};
use crate::game::Moves;
use crate::player::{Player, Setup};

use crate::reduction::Layout;

/// Text that stays text in HTML and XML, in an element or in a quoted attribute.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|symbol| match symbol {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\n' | '\r' | '\t' => f.write_char(symbol),
            // XML has no way to write these at all.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
            _ => f.write_char(symbol),
        })
    }
}

fn attributes(setup: &Setup) -> String {
    let mut text =
        format!(" {}=\"{}\"", setup.source.kind(), Escaped(setup.source.text().trim_end()));
    let flags = [
        (setup.options.layout == Layout::Paper, " layout=\"paper\""),
        (setup.options.mirrors_only, " mirrors-only"),
        (setup.options.free_tank, " free-tank"),
    ];
    text.extend(flags.into_iter().filter(|(on, _)| *on).map(|(_, flag)| flag));
    if let Some(moves) = setup.moves.as_ref().and_then(|moves| moves.parse::<Moves>().ok()) {
        text += &format!(" moves=\"{moves}\"");
    }
    if setup.step > 0 {
        text += &format!(" step=\"{}\"", setup.step);
    }
    text
}

/// The element that shows this state.
pub fn tag(setup: &Setup) -> String {
    format!("<laser-tank{}></laser-tank>", attributes(setup))
}

/// Captioned figures of the steps from `first` on, as many as make a page of modest size.
pub fn stills(player: &mut Player, first: usize) -> String {
    stills_with(player, first, FigureView::default())
}

/// The same, for any view.
pub fn stills_with(player: &mut Player, first: usize, view: FigureView) -> String {
    const MOST_BYTES: usize = 4 << 20;
    let mut markup = String::new();
    for step in first..=player.timeline().len() {
        player.seek(step);
        let svg = match (Figure { player, beam: true }).svg_with(view) {
            Ok(_) if markup.len() > MOST_BYTES => {
                return markup + "<p>The later steps are left out.</p>";
            }
            Ok(svg) => svg,
            Err(error) => {
                return format!("<p>{error} The live page needs lasertank.embed.js beside it.</p>");
            }
        };
        let caption = Escaped(&player.caption_for(view.turned)).to_string();
        markup +=
            &format!("<figure>{svg}<figcaption>Step {step}. {caption}</figcaption></figure>\n");
    }
    markup
}

/// A page that shows this state. With the text of `lasertank.embed.js` it needs no other file.
/// Without, it looks for that script beside itself, and shows the markup `fallback` until then.
pub fn page(setup: &Setup, script: Option<&str>, fallback: &str) -> String {
    let script = match script {
        Some(code) => format!("<script>{}</script>", code.replace("</script", "<\\/script")),
        None => "<script src=\"lasertank.embed.js\"></script>".into(),
    };
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>LaserTank</title>
<link rel="icon" href="data:,">
<style>
body {{ margin: 0; font-family: system-ui, sans-serif; }}
@media (min-width: 46em) {{ laser-tank:defined {{ height: 100vh; }} }}
figure {{ margin: 2em 1em; text-align: center; }}
svg {{ max-width: 100%; height: auto; max-height: 88vh; }}
</style>
<main><laser-tank{} editable immersive>{fallback}</laser-tank></main>
{script}
</html>
"#,
        attributes(setup)
    )
}
