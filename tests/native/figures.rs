//! Scenes, and the figures and pages that are written from them.

use lasertank::draw::{self, Figure, FigureView, Form, html};
use lasertank::formula::examples;
use lasertank::formula::random::three_sat;
use lasertank::player::{Player, Point, Setup, Source};
use lasertank::reduction::{Layout, Options};

use crate::fixtures::{FIGURE_3, start};

const HOSTILE: &str = r#"</svg><script>alert("&")</script>\input{x}$%#_^~"#;

fn labelled_board() -> Setup {
    let text = format!("; label 0 1 {HOSTILE}\n; input 1 0 right {HOSTILE}\n>..\n..G");
    Setup { source: Source::Board(text), ..Setup::default() }
}

/// The number of things that a painter has to paint.
fn cost(player: &Player) -> usize {
    let cost = |form: &Form| match form {
        Form::Rects(rects) => rects.len(),
        Form::Pieces { corners, .. } => corners.len(),
        _ => 1,
    };
    draw::view(player).shapes.iter().map(|shape| cost(&shape.form)).sum()
}

#[test]
fn an_svg_has_the_papers_colours_and_a_beam_only_if_asked() {
    let mut player = start(FIGURE_3, Layout::Paper);
    player.seek(3);
    let svg = |beam| Figure { player: &player, beam }.svg().unwrap();
    for colour in ["#fff200", "#00adef", "#b3e6fa", "#bf80bf", "#dfbfdf", "#00ff00", "#ff8c8c"] {
        assert!(svg(false).contains(colour), "{colour}");
    }
    assert!(svg(true).contains("#f0102c") && !svg(false).contains("#f0102c"));
    assert!(svg(true).contains("¬A</text>"));
}

#[test]
fn a_board_that_needs_no_fold_is_the_same_figure_folded_or_not() {
    let player = start(FIGURE_3, Layout::Sealed);
    let svg =
        |folded| Figure { player: &player, beam: true }.svg_with(FigureView::new(false, folded));
    assert!(svg(true) == svg(false));
}

#[test]
fn latex_has_a_grid_of_the_boards_size_with_the_pieces_on_it() {
    let player = start(FIGURE_3, Layout::Paper);
    let latex = Figure { player: &player, beam: true }.latex(true).unwrap();
    assert!(latex.contains("(0,0) grid (24,43)") && latex.contains(r"\ltput\ltBlock(2,10)"));
    assert!(latex.contains("rotate=90") && latex.contains(r"{$\neg A$}"));
}

#[test]
fn every_example_fits_latex_in_every_variant() {
    for example in examples::ALL {
        for options in [Layout::Sealed, Layout::Paper].into_iter().flat_map(Options::variants) {
            let source = Source::Formula(example.text.into());
            let player = Setup { source, options, ..Setup::default() }.start(true).unwrap();
            assert!(Figure { player: &player, beam: true }.latex(false).is_ok(), "{example:?}");
        }
    }
}

#[test]
fn markup_and_commands_in_labels_stay_text() {
    let setup = labelled_board();
    let player = setup.start(false).unwrap();
    let figure = Figure { player: &player, beam: true };
    let svg = figure.svg().unwrap();
    assert!(svg.contains("&lt;/svg&gt;&lt;script&gt;") && !svg.contains("<script"));
    let latex = figure.latex(false).unwrap();
    assert!(latex.contains(r"\char92}input") && !latex.contains(r"\input"));
    for markup in [html::tag(&setup), html::page(&setup, Some("\"</script>\""), "")] {
        assert!(markup.contains("alert(&quot;&amp;&quot;)") && !markup.contains("<script>alert"));
        assert!(markup.matches("</script>").count() <= 1);
    }
}

#[test]
fn a_board_too_large_for_a_format_names_the_limit() {
    let player = start(&three_sat(5000, 5000, 1).unwrap(), Layout::Sealed);
    let figure = Figure { player: &player, beam: true };
    assert!(
        figure
            .svg()
            .unwrap_err()
            .to_string()
            .contains("too large for SVG, where the limit is 200,000")
    );
    assert!(figure.latex(false).unwrap_err().to_string().contains("too large for LaTeX"));
    assert!(figure.bitmap().unwrap_err().to_string().contains("too large for PNG"));
}

#[test]
fn the_shapes_of_a_frame_follow_the_screen_at_every_zoom_not_the_board() {
    let mut player = start(&three_sat(10_000, 20_000, 1).unwrap(), Layout::Sealed);
    player.seek(30_000);
    let map = player.level().puzzle().unwrap().map().clone();
    for corner in [map.goal(), map.or_field().corner(), map.literal_field().corner()] {
        player.camera.zoom_at(0.0, Point::default());
        while player.camera.scale() < 100.0 {
            player.camera.zoom_at(1.3, Point::default());
            player.camera.centre_on(corner.into());
            assert!(
                (5..5000).contains(&cost(&player)),
                "{} at {}",
                cost(&player),
                player.camera.scale()
            );
        }
    }
}
