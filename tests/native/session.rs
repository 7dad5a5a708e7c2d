//! Sessions: typing, files, attributes and links.

use lasertank::game::{Direction, Move};
use lasertank::player::{Attributes, LinkError, Session, Setup, Source};
use lasertank::reduction::{Layout, Options};

use crate::fixtures::{self, FIGURE_3, all_options, settle};

fn typed(text: &str) -> Session {
    let mut session = Session::default();
    session.edit(text.into());
    settle(session.player_mut().unwrap());
    session
}

fn board_text(session: &Session) -> String {
    session.player().unwrap().board().to_text().unwrap()
}

fn reopened(session: &Session) -> Session {
    let mut copy = Session::default();
    copy.open_link(&format!("https://example.org/course/#{}", session.snapshot().to_link()));
    copy
}

#[test]
fn a_typing_error_keeps_the_last_board_and_the_text_even_through_a_link() {
    let mut session = typed(FIGURE_3);
    let board = board_text(&session);
    session.edit("(a | b) &\n(c | d".into());
    session.set_options(Options::default());
    for session in [&session, &reopened(&session)] {
        assert_eq!(board_text(session), board);
        assert_eq!(session.text(), "(a | b) &\n(c | d");
        assert_eq!(session.problem().unwrap().error.line, 2);
    }
    session.edit(FIGURE_3.into());
    assert_eq!(session.problem(), None);
}

#[test]
fn a_link_opens_exactly_the_state_that_made_it() {
    let mut rng = fastrand::Rng::with_seed(5);
    for options in all_options().cycle().take(64) {
        let mut session = typed("(größe | ¬β₂) & (β₂ | x) & x");
        session.set_options(options);
        let player = session.player_mut().unwrap();
        for _ in 0..rng.usize(..60) {
            settle(player);
            match rng.u8(..12) {
                0 => player.undo(),
                1 => player.next_step(),
                2..6 => player.press(Move::Fire),
                6 => player.press(Move::Go(*rng.choice(&Direction::ALL).unwrap())),
                _ => player.leap(Direction::Down),
            }
        }
        let copy = reopened(&session);
        assert_eq!(copy.problem(), None);
        assert_eq!(copy.snapshot(), session.snapshot());
        assert_eq!(copy.player().unwrap().board(), session.player().unwrap().board());
    }
}

/// Never change this fixture or this expectation: links that people have shared must keep opening.
#[test]
fn a_link_of_version_1_still_opens() {
    let expected = Setup {
        source: Source::Formula("(A ∨ B ∨ ¬C) ∧ (A ∨ ¬B ∨ C)".into()),
        options: Options { layout: Layout::Paper, mirrors_only: true, free_tank: true },
        moves: Some("15D R F 11U R F 9D R F".into()),
        step: 2,
        drive: "3D".into(),
        draft: Some("(A ∨".into()),
    };
    assert_eq!(Setup::from_link(&fixtures::read("version-1.link")), Ok(expected));
}

#[test]
fn every_cut_or_changed_link_is_called_damaged_or_opens_unchanged() {
    let setup = typed(FIGURE_3).snapshot();
    let link = setup.to_link();
    for end in 0..link.len() {
        assert_eq!(Setup::from_link(&link[..end]), Err(LinkError::Damaged), "cut at {end}");
        let changed = format!("{}x{}", &link[..end], &link[end + 1..]);
        assert!(Setup::from_link(&changed).ok().is_none_or(|opened| opened == setup));
    }
    assert_eq!(Setup::from_link("#v2.abc"), Err(LinkError::Newer));
}

#[test]
fn files_are_told_apart_by_what_is_in_them() {
    let mut session = typed(FIGURE_3);
    session.open("a.txt", fixtures::read("leak.board").into());
    session.open("b.txt", fixtures::read("leak.moves").into());
    session.player_mut().unwrap().seek(usize::MAX);
    assert!(session.player().unwrap().board().won());

    session.open("c.moves", "F\n9U".into());
    assert_eq!(
        session.problem().unwrap().to_string(),
        "Cannot read the moves at line 2, column 1: the tank drives into the solid at row 0, column 0"
    );
    session.open("d.txt", fixtures::read("leak.cnf").into());
    assert!(session.problem().is_none() && session.player().unwrap().level().puzzle().is_some());
}

#[test]
fn attributes_are_live_and_a_bad_one_is_named() {
    let (mut attributes, mut session) = (Attributes::default(), Session::default());
    let mut set = |session: &mut Session, name: &str, value: &str| {
        attributes.set(name, Some(value.into()));
        attributes.apply(session);
        session.player_mut().into_iter().for_each(settle);
    };
    set(&mut session, "formula", FIGURE_3);
    set(&mut session, "layout", "printed");
    assert!(session.problem().unwrap().to_string().contains("layout attribute"));
    set(&mut session, "layout", "paper");
    assert_eq!((board_text(&session), session.problem()), (fixtures::grid("figure-3.board"), None));
    set(&mut session, "step", "last");
    assert!(session.player().unwrap().board().won());

    session.edit("x".into());
    set(&mut session, "free-tank", "");
    assert_eq!(session.text(), "x");
    set(&mut session, "controls", "play");
    assert!(session.player().unwrap().timeline().is_empty(), "an exercise hides its solution");
}
