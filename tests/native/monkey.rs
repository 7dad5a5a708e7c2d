//! Any command at any time, with the solver's answers coming late, leaves a player whole.

use lasertank::draw::{self, Form};
use lasertank::formula::Var;
use lasertank::game::Row;
use lasertank::player::{
    Answer, Controls, Gesture, Insets, Player, Point, Rect, Session, Setup, Source, Speed, Subject,
};

use crate::fixtures::{self, all_options, random_formula};

const KEYS: &str = "ArrowUp ArrowDown ArrowDown ArrowLeft ArrowRight f f f z y r h , . p + - 0 w d";

fn poke(player: &mut Player, rng: &mut fastrand::Rng) {
    let at = Point::new(rng.f64() * 800.0, rng.f64() * 600.0);
    let size = player.board().size();
    match rng.u8(..22) {
        0..6 => {
            let key = rng.choice(KEYS.split(' ').collect::<Vec<_>>()).unwrap();
            assert!(player.key(key, rng.bool(), Controls::default()));
        }
        6..9 => player.tick(rng.f64() * 900.0),
        9..12 => {
            if let Some((ticket, question)) = player.question() {
                let cancelled = rng.u8(..6) == 0;
                player.answer(
                    ticket,
                    if cancelled {
                        Answer::Stopped("Cancelled.".into())
                    } else {
                        question.answer()
                    },
                );
            }
        }
        12 => player.seek(rng.usize(..30)),
        13 => player.solve(),
        14 => player.choose(Var(rng.u32(..4)), rng.bool()),
        15 => player.carry_out(),
        16 => player.visit(Row(rng.u32(..size.height))),
        17 => player.gesture(Gesture::Hover(at), 0.0, true),
        18 => player.gesture(Gesture::Tap(at), 11.0, true),
        19 => player.gesture(
            Gesture::Pinch { from: at, to: Point::default(), factor: rng.f64() * 3.0 },
            0.0,
            true,
        ),
        20 => player.camera.resize(
            Rect::new(0.0, 0.0, at.x + 1.0, at.y + 1.0),
            Insets { left: 99.0, ..Insets::default() },
        ),
        _ => {
            (player.speed, player.instant) =
                (if rng.bool() { Speed::Fastest } else { Speed::default() }, rng.bool());
            let found = player.level().puzzle().and_then(|puzzle| Subject::find(puzzle, "1"));
            found.into_iter().for_each(|subject| player.fly_to(subject));
        }
    }
}

fn check(player: &Player) {
    let mut replayed = player.level().board().clone();
    replayed.play(&player.timeline().moves_made()).unwrap();
    assert_eq!(&replayed, player.board());
    let warning = player.warning().unwrap_or_default();
    assert!(!player.caption().is_empty() || !warning.is_empty());
    assert!(!warning.starts_with("Dead end") || !player.board().won());
    assert!(player.outline(4).len() <= 4);
    assert!(!player.is_playing() || player.is_moving() || player.question().is_some(), "stuck");
    assert!(player.subject().is_none_or(|subject| player.card(subject).is_some()));
    for shape in draw::view(player).shapes {
        if let Form::Line { points, .. } | Form::Polygon(points) = shape.form {
            assert!(points.iter().all(|point| point.x.is_finite() && point.y.is_finite()));
        }
    }
}

#[test]
fn random_commands_never_break_a_player_or_its_link() {
    let mut rng = fastrand::Rng::with_seed(7);
    let odd =
        ["p cnf 0 0", "{{p}, □}", "□", "a xor b xor !a"].map(|text| Source::Formula(text.into()));
    let boards =
        [fixtures::read("example-1.board"), "tank: free\n.o.\n7>J\n.G.".into(), ">".into()];
    let fixed: Vec<Source> = odd.into_iter().chain(boards.map(Source::Board)).collect();
    for (round, options) in all_options().cycle().take(240).enumerate() {
        let random =
            Source::Formula(random_formula(&mut rng, 4, [3, 30][round % 2], 4).to_string());
        let source = if rng.u8(..3) == 0 { rng.choice(&fixed).unwrap().clone() } else { random };
        let mut session = Session::default();
        session.exercise = rng.u8(..5) == 0;
        session.load(Setup { source, options, ..Setup::default() });
        for _ in 0..150 {
            poke(session.player_mut().unwrap(), &mut rng);
            check(session.player().unwrap());
        }
        let mut copy = Session::default();
        copy.open_link(&session.snapshot().to_link());
        assert_eq!(copy.player().unwrap().board(), session.player().unwrap().board());
    }
}
