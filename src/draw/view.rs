//! Puts the layers of a picture together.

use super::labels::{self, Labels};
use super::pieces::{InPlay, Pieces};
use super::{Ink, Scene, action, background, folds, highlight, lanes, unbuilt};
use crate::game::{Ending, Shot};
use crate::play::{Level, Moment};
use crate::stage::{Stage, Subject};
use crate::viewport::{Camera, Point, Rect};

/// All that a player shows now.
pub fn view(stage: &Stage) -> Scene {
    let (camera, mut moment, preview) = (&stage.camera, stage.game().moment(), stage.preview());
    if preview.is_some() && moment.impact == 1.0 {
        moment.beam.clear();
    }
    let pointed = Pointed { subject: stage.subject().filter(|_| stage.built().and), preview };
    let mut scene = picture(stage, camera, &moment, Ink::Backdrop, Some(&pointed));
    if let Some(small) = camera.minimap().filter(|_| stage.built().and) {
        minimap(&mut scene, &small, stage, &moment);
    }
    scene
}

/// What a pointer at this place means: the row that a label there names, or else the place itself.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) fn meant_place(stage: &Stage, at: Point) -> Point {
    let (camera, board) = (&stage.camera, stage.board());
    let shown = camera.rect(board.size().area()).clipped(camera.frame().stage());
    let is_in_margin = camera.frame().turned && at.y > shown.bottom();
    let named = stage
        .level()
        .puzzle()
        .zip(stage.game().reading())
        .filter(|_| is_in_margin)
        .and_then(|(puzzle, reading)| {
            let (supposed, built) = (reading, stage.built());
            Labels { camera, puzzle, board, reading, supposed, conflict: &[], lanes: &[], built }
                .row_named_at(shown, at)
        });
    // The pointer stays in the margin, so that it points at no gadget.
    named.map_or(at, |row| Point::new(row.x, at.y))
}

/// The picture without what is only there to be pointed at.
pub(super) fn still(stage: &Stage, camera: &Camera, moment: &Moment) -> Scene {
    picture(stage, camera, moment, Ink::Board, None)
}

struct Pointed {
    subject: Option<Subject>,
    preview: Option<Shot>,
}

fn picture(
    stage: &Stage,
    camera: &Camera,
    moment: &Moment,
    backdrop: Ink,
    pointed: Option<&Pointed>,
) -> Scene {
    let (level, mut picture) = (stage.level(), Scene::new(camera.screen()));
    let scene = &mut picture;
    let map = level.puzzle().map(|puzzle| puzzle.map());
    let lit = map.zip(pointed.and_then(|pointed| pointed.subject));
    // A figure of the whole board shows all of it alike.
    let in_play = InPlay::new(stage, lit.is_none() && (pointed.is_some() || camera.is_folded()));
    let (supposed, step, built) = (stage.reading_with_picks(), stage.build_step(), stage.built());
    let mut lanes =
        map.zip(supposed).map(|(map, it)| lanes::in_view(camera, map, it)).unwrap_or_default();
    lanes.retain(|lane| lane.lit.var().0 < built.vars);
    let conflict = stage.marked_conflict();

    scene.rects(backdrop, 1.0, vec![camera.screen()]);
    background::board(scene, camera, level, &in_play, built);
    if step.is_none() {
        background::grid(scene, camera);
    }
    let pieces = Pieces::new(camera, stage, moment, &in_play);
    pieces.draw_squeezed(scene);
    folds::folds(scene, camera);
    if let (Some(map), None) = (map, step) {
        lanes.iter().for_each(|lane| lane.draw(scene, camera, map));
        highlight::conflict(scene, camera, map, conflict);
    }
    if let Some((map, subject)) = lit {
        highlight::lanes(scene, camera, map, subject);
    }
    pieces.draw_fixed(scene);
    // A beam goes under the mirrors, so that they show where it turns.
    if let Some(shot) = pointed.and_then(|pointed| pointed.preview.as_ref()) {
        action::preview(scene, camera, shot);
    }
    action::beam(scene, camera, moment);
    pieces.draw_movable(scene);
    action::pushed(scene, camera, moment);
    if let Some((map, step)) = map.zip(step) {
        let to_appear = if pointed.is_some() { stage.still_to_appear() } else { 0.0 };
        unbuilt::cover(scene, camera, map, step, to_appear);
        background::grid(scene, camera);
        lanes.iter().for_each(|lane| lane.draw(scene, camera, map));
    }
    if let Some((map, subject)) = lit {
        highlight::gadgets(scene, camera, map, subject);
    }
    let board = margins(scene, camera, level, backdrop);
    markers(scene, camera, stage, moment);
    match (level, supposed.zip(stage.game().reading())) {
        (Level::Puzzle(puzzle), Some((supposed, reading))) => {
            let (position, lanes) = (stage.board(), &lanes);
            Labels { camera, puzzle, board: position, reading, supposed, conflict, lanes, built }
                .draw(scene, board);
        }
        (Level::Plain(_, marks), _) => {
            let beam = stage.game().shot_on_show().map_or(&[][..], |shot| &shot.path);
            labels::marks(scene, camera, marks, beam);
            labels::plain_folds(scene, camera, board);
        }
        _ => {}
    }
    picture
}

/// Covers what reaches into the margins, and returns what is left in view of the board.
fn margins(scene: &mut Scene, camera: &Camera, level: &Level, backdrop: Ink) -> Rect {
    let (whole, room) = (camera.rect(level.board().size().area()), camera.frame().stage());
    let shown = whole.clipped(room);
    if whole.width > shown.width + 1.0 || whole.height > shown.height + 1.0 {
        scene.frames(backdrop, &[shown], scene.frame.width.max(scene.frame.height));
    }
    scene.frames(Ink::Muted, &[shown], 1.0);
    shown
}

fn markers(scene: &mut Scene, camera: &Camera, stage: &Stage, moment: &Moment) {
    let hit = (moment.ending == Some(Ending::Goal) && moment.impact > 0.0).then_some(moment.impact);
    let goal = stage.level().puzzle().map(|puzzle| puzzle.map().goal().into());
    if let Some(goal) = goal.or(moment.beam.last().copied().filter(|_| hit.is_some())) {
        action::goal(scene, camera, goal, hit);
    }
    action::beam_head(scene, camera, moment);
    action::tank(scene, camera, moment);
}

fn minimap(scene: &mut Scene, small: &Camera, stage: &Stage, moment: &Moment) {
    let mut inset = Scene::new(small.screen().grown(5.0));
    inset.rects(Ink::Backdrop, 1.0, vec![inset.frame]);
    background::board(&mut inset, small, stage.level(), &InPlay::default(), stage.built());
    action::beam(&mut inset, small, moment);
    action::tank(&mut inset, small, moment);
    inset.frames(
        Ink::Accent,
        &[background::at_least(small.rect(stage.camera.visible()), 5.0)],
        2.0,
    );
    scene.shapes.append(&mut inset.shapes);
    scene.frames(Ink::Muted, &[inset.frame], 1.0);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::labels::text_width;
    use crate::draw::{Align, Form, frame};
    use crate::formats::{Setup, Source};
    use crate::formula::random::three_sat;
    use crate::reduction::{Layout, Options, Purpose};
    use crate::viewport::Orientation;

    const SCREENS: [(f64, f64); 3] = [(878.0, 520.0), (698.0, 480.0), (390.0, 588.0)];

    /// Shows `look` each step of a solution, on each screen, as the element would frame it.
    fn each_step(text: &str, options: Options, mut look: impl FnMut(&Stage, &Scene)) {
        for (width, height) in SCREENS {
            let setup = Setup { source: Source::Formula(text.into()), options, ..Setup::default() };
            let mut stage = setup.start(false).unwrap();
            let (ticket, question) = stage.game().question().unwrap();
            stage.answer(ticket, question.answer());
            let screen = Rect::new(0.0, 0.0, width, height);
            stage.camera.set_frame(frame(stage.level(), screen, Orientation::Auto, true, false));
            assert!(!stage.timeline().is_empty());
            for step in 1..=stage.timeline().len() {
                stage.seek(step);
                look(&stage, &view(&stage));
            }
        }
    }

    fn texts(scene: &Scene) -> Vec<(&str, Rect)> {
        let shapes = scene.shapes.iter().filter_map(|shape| {
            let Form::Text { text, at, size, align, .. } = &shape.form else { return None };
            let width = 0.9 * text_width(text, *size);
            let lead = match align {
                Align::Start => 0.0,
                Align::Middle => width / 2.0,
                Align::End => width,
            };
            Some((text.as_str(), Rect::new(at.x - lead, at.y - size / 2.0, width, *size)))
        });
        shapes.collect()
    }

    fn overlap(a: Rect, b: Rect) -> bool {
        a.clipped(b).width > 0.5 && a.clipped(b).height > 0.5
    }

    #[test]
    fn in_every_variant_all_that_a_shot_touches_is_in_view_and_readable() {
        for options in [Layout::Sealed, Layout::Paper].into_iter().flat_map(Options::variants) {
            each_step(&three_sat(150, 24, 3).unwrap(), options, |stage, _| {
                let frame = stage.camera.frame();
                for &cell in &stage.game().shot_on_show().unwrap().path {
                    let rect = stage.camera.rect(crate::game::Area::of(cell));
                    assert!(rect.width.min(rect.height) >= frame.readable - 1e-6, "{rect:?}");
                    assert!(frame.stage().contains(rect.centre()));
                }
            });
        }
    }

    #[test]
    fn long_names_are_cut_short_rather_than_left_out() {
        let text = "(alice_is_coming | bob_stays_at_home | carol_brings_cake) & dave_is_late & eve";
        each_step(text, Options::default(), |stage, scene| {
            if stage.game().current_clause() == Some(crate::formula::ClauseId(0)) {
                let names = texts(scene).into_iter().filter(|(text, _)| text.contains("bo"));
                assert!(names.count() >= 2, "{:?}", texts(scene));
            }
        });
    }

    #[test]
    fn a_label_that_is_moved_aside_still_points_to_its_own_row() {
        let mut moved = 0;
        each_step("(A | B | !C) & (A | !B | C)", Options::default(), |stage, scene| {
            let map = stage.level().puzzle().unwrap().map();
            let below = stage.camera.rect(stage.board().size().area()).bottom();
            for (text, rect) in texts(scene).into_iter().filter(|it| it.0 == "¬B" && it.1.y > below)
            {
                let place = meant_place(stage, rect.centre());
                let row = crate::game::Row(stage.camera.unproject(place).y as u32);
                let Some(Purpose::Select(slot) | Purpose::Feed(slot)) = map.purpose(row) else {
                    panic!("{text} points to {row:?}");
                };
                assert_eq!((slot.clause.0, slot.place), (1, 1));
                moved +=
                    usize::from((place.x - rect.centre().x).abs() > stage.camera.scale() / 2.0);
            }
        });
        assert!(moved > 0);
    }

    #[test]
    fn two_folds_of_columns_never_claim_one_clause() {
        let text = "(a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p) & (!a|!b) & !a";
        each_step(text, Options::default(), |_, scene| {
            let texts = texts(scene);
            let tallied = texts.windows(2).filter(|pair| pair[1].0.contains("met"));
            let starts_at_1 = tallied.filter(|pair| pair[0].0.contains(" 1"));
            assert!(starts_at_1.count() <= 1, "{texts:?}");
        });
    }

    #[test]
    fn a_label_on_a_cell_makes_way_for_the_beam() {
        let source = Source::Board("; label 1 2 A\n.....\n>...G\n.....\n".into());
        let mut stage = Setup { source, ..Setup::default() }.start(true).unwrap();
        let screen = Rect::new(0.0, 0.0, 400.0, 300.0);
        stage.camera.set_frame(frame(stage.level(), screen, Orientation::Auto, true, false));
        let centre = stage.camera.project(crate::game::Cell::new(1, 2).into());
        assert!(texts(&view(&stage))[0].1.contains(centre));
        stage.make(&"F".parse().unwrap()).unwrap();
        assert!(texts(&view(&stage))[0].1.bottom() < centre.y);
    }

    #[test]
    fn labels_keep_off_the_board_and_each_other_and_the_clauses_rows_have_theirs() {
        for text in [
            "(A | B | !C) & (A | !B | C)".into(),
            three_sat(4, 5, 2).unwrap(),
            three_sat(250, 40, 1).unwrap(),
        ] {
            each_step(&text, Options::default(), |stage, scene| {
                let (texts, board) = (texts(scene), stage.camera.rect(stage.board().size().area()));
                for (index, (text, rect)) in texts.iter().enumerate() {
                    assert!(!overlap(*rect, board), "{text} is on the board");
                    assert!(
                        scene.frame.grown(1.0).clipped(*rect).width > rect.width - 0.1,
                        "{text} is cut off"
                    );
                    let other = texts[..index].iter().find(|other| overlap(other.1, *rect));
                    assert_eq!(other, None, "it overlaps {text}");
                }
                let (Some(clause), Some(puzzle)) =
                    (stage.game().current_clause(), stage.level().puzzle())
                else {
                    return;
                };
                for slot in puzzle.map().slots(clause) {
                    let name = puzzle.formula().shown_lit(puzzle.map().lit(slot));
                    let names = |verb: &str| {
                        texts
                            .iter()
                            .filter(|(text, _)| text.strip_prefix(verb) == Some(&name))
                            .count()
                    };
                    let n = puzzle.clause_number(clause);
                    let is_named = if stage.camera.frame().turned {
                        names("") >= 2
                    } else {
                        ["switch", "feed"].iter().all(|verb| {
                            names(&format!("{verb} {n}: ")) + names(&format!("{verb} ")) > 0
                        })
                    };
                    assert!(is_named, "{name} in {texts:?}");
                }
            });
        }
    }

    #[test]
    fn a_cut_lane_keeps_its_name_in_a_narrow_margin() {
        each_step("(!A | B) & !B", Options::default(), |_, scene| {
            assert_eq!(texts(scene).iter().find(|(text, _)| text.contains('…')), None);
        });
    }

    #[test]
    fn crowded_selectors_share_a_heading_that_stands_under_them() {
        let source = Source::Formula(three_sat(4, 5, 2).unwrap());
        let mut stage = Setup { source, ..Setup::default() }.start(true).unwrap();
        let screen = Rect::new(0.0, 0.0, 878.0, 520.0);
        stage.camera.set_frame(frame(stage.level(), screen, Orientation::Turned, true, false));
        let field = stage.camera.rect(stage.level().puzzle().unwrap().map().selector_field());
        let scene = view(&stage);
        let headings: Vec<_> =
            texts(&scene).into_iter().filter(|it| it.0.contains("switch")).collect();
        let [("switches", place)] = headings[..] else { panic!("{headings:?}") };
        assert!((field.x..field.right()).contains(&place.centre().x));
    }
}
