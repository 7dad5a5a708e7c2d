//! What a change to the attributes does to a session.

use super::{Attribute, Attributes, SOURCES};
use crate::formula::{Draw, examples};
use crate::player::session::Input;
use crate::player::{Controls, Problem, Session, Setup, Source, element_text};
use crate::reduction::Options;

/// A change to one of these starts the game again.
const GAME: [Attribute; 6] = [
    Attribute::Student,
    Attribute::Moves,
    Attribute::Drive,
    Attribute::Layout,
    Attribute::MirrorsOnly,
    Attribute::FreeTank,
];

impl Attributes {
    /// `None` while a file is on its way, or a draw waits for the student's ID.
    fn source(&self) -> Option<Result<Source, Problem>> {
        let [link, draw, board, formula, src, text] = SOURCES.each_ref().map(|name| self.get(name));
        match (draw.map(str::parse::<Draw>), link) {
            (Some(Err(cause)), _) => return Some(Err(Problem::whole("draw attribute", cause))),
            (Some(Ok(_)), _) if self.student().is_empty() => return None,
            (Some(Ok(draw)), _) => return Some(Ok(Source::Formula(draw.formula(self.student())))),
            (None, Some(block)) => return Some(element_text::source(block, Some("pre"))),
            (None, None) => {}
        }
        Some(Ok(match (board, formula, src, text.unwrap_or_default()) {
            (Some(board), ..) => Source::Board(board.into()),
            (_, Some(formula), ..) => Source::Formula(formula.into()),
            (_, _, Some(src), _) => match self.fetched.clone()? {
                Ok(text) => Source::sniff(text),
                Err(cause) => return Some(Err(Problem::whole(&format!("file {src}"), cause))),
            },
            (.., text) if text.trim().is_empty() && self.has(&Attribute::Editable) => {
                Source::Formula(examples::ALL[0].text.into())
            }
            (.., text) => return Some(element_text::source(text, self.get(&Attribute::Markup))),
        }))
    }

    /// Whether the source that counts has changed, or one before it has been removed.
    fn source_changed(&self) -> bool {
        let counts = SOURCES.iter().position(|name| self.values.iter().any(|(it, _)| it == name));
        let changed = |name: &Attribute| self.changed.contains(name);
        SOURCES[..=counts.unwrap_or(SOURCES.len() - 1)].iter().any(changed)
            || self.has(&Attribute::Draw)
                && [Attribute::Student, Attribute::TypedStudent].iter().any(changed)
    }

    /// Brings a session into line with what has changed. A bad value is reported, and counts as
    /// no value, so that it does not hold up the other attributes.
    pub fn apply(&mut self, session: &mut Session) {
        let mut bad = None;
        let mut report = |subject: &str, cause: String| {
            bad.get_or_insert(Problem::whole(subject, cause));
        };
        let options_fault = self.read_options();
        let controls = self.get(&Attribute::Controls).unwrap_or_default().parse();
        let layout = self.get(&Attribute::Layout).unwrap_or("sealed").parse();
        let step = parse_step(self.get(&Attribute::Step).unwrap_or("0"));
        // A slip in `controls` must not give away the solution of an exercise.
        self.controls =
            controls.map_err(|it| report("controls attribute", it)).unwrap_or(Controls::NONE);
        if let Some(fault) = options_fault {
            report("block's options", fault);
            self.controls = Controls::NONE;
        }
        let options = Options {
            layout: layout.map_err(|it| report("layout attribute", it)).unwrap_or_default(),
            mirrors_only: self.has(&Attribute::MirrorsOnly),
            free_tank: self.has(&Attribute::FreeTank),
        };
        let step = step.map_err(|it| report("step attribute", it)).unwrap_or_default();
        self.activity().map_err(|it| report("activity attribute", it)).ok();
        self.orientation().map_err(|it| report("orientation attribute", it)).ok();
        self.may_fold().map_err(|it| report("fold attribute", it)).ok();
        self.height().map_err(|it| report("block's options", it)).ok();

        session.forget_problem(Input::Attribute);
        if let Some(problem) = self.follow(session, options, step).err().or(bad) {
            session.report(Input::Attribute, problem);
        }
    }

    fn follow(
        &mut self,
        session: &mut Session,
        options: Options,
        step: usize,
    ) -> Result<(), Problem> {
        let exercise = self.controls.is_exercise();
        let source_changed = self.source_changed();
        let before = (session.exercise, session.hidden);
        (session.exercise, session.hidden) = (exercise, self.hidden());
        session.student = self.student().into();
        let restarts = before != (session.exercise, session.hidden)
            || source_changed
            || GAME.iter().any(|name| self.changed.contains(name));
        if restarts {
            // What the user has typed outlives a change to anything but the source.
            let (source, draft) = if session.player().is_some() && !source_changed {
                (session.setup().source.clone(), session.setup().draft.clone())
            } else {
                let Some(source) = self.source() else {
                    if self.has(&Attribute::Draw) {
                        session.unload();
                    }
                    return Ok(());
                };
                (source?, None)
            };
            let moves = self.get(&Attribute::Moves).map(Into::into);
            let drive = self.get(&Attribute::Drive).unwrap_or_default().into();
            session.load(Setup { source, options, moves, step, drive, draft });
            if matches!(&self.fetched, Some(Ok(text)) if text == session.text()) {
                session.file_warning.clone_from(&self.fetch_warning);
            }
        }
        let changed = std::mem::take(&mut self.changed);
        let Some(player) = session.player_mut() else { return Ok(()) };
        let is_due = |name| if restarts { self.has(&name) } else { changed.contains(&name) };
        let picks = self.get(&Attribute::Picks).unwrap_or_default();
        let picked = is_due(Attribute::Picks).then(|| player.set_picks(picks));
        if picked.is_some() || !restarts && changed.contains(&Attribute::Step) {
            player.seek(step);
        }
        if is_due(Attribute::Activity) {
            player.set_activity(self.activity().unwrap_or_default());
        }
        match (self.has(&Attribute::Autoplay), changed.contains(&Attribute::Autoplay)) {
            (true, toggled) if toggled || restarts => player.play(),
            (false, true) => player.pause(),
            _ => {}
        }
        picked.unwrap_or(Ok(())).map_err(|cause| Problem::whole("picks attribute", cause))
    }
}

fn parse_step(text: &str) -> Result<usize, String> {
    match text.trim() {
        "last" => Ok(usize::MAX),
        text => text.parse().map_err(|_| format!("\"{text}\" is not a whole number or \"last\"")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(attributes: &mut Attributes, session: &mut Session, name: &str, value: Option<&str>) {
        attributes.set(name, value.map(Into::into));
        attributes.apply(session);
    }

    #[test]
    fn a_bad_attribute_does_not_hold_up_the_others() {
        for name in ["step", "layout", "controls", "orientation", "fold", "activity", "picks"] {
            let (attributes, session) = &mut Default::default();
            set(attributes, session, name, Some("undefined"));
            set(attributes, session, "formula", Some("a"));
            assert!(session.player().is_some());
            assert_eq!(session.problem().unwrap().subject, format!("{name} attribute"));
            set(attributes, session, name, None);
            assert_eq!(session.problem(), None);
        }
    }

    #[test]
    fn a_blocks_options_count_unless_an_attribute_overrules_them() {
        let (attributes, session) = &mut <(Attributes, Session)>::default();
        attributes.set("markup", Some("pre".into()));
        set(attributes, session, "text", Some("#| layout: paper\n#| height: 400px\na b"));
        assert_eq!((session.setup().options.layout.name(), session.text()), ("paper", "a b"));
        assert_eq!(attributes.height(), Ok(Some(400)));
        set(attributes, session, "layout", Some("sealed"));
        assert_eq!(session.setup().options.layout.name(), "sealed");
    }

    #[test]
    fn a_slip_in_a_blocks_options_gives_no_solution_away() {
        let (attributes, session) = &mut <(Attributes, Session)>::default();
        attributes.set("markup", Some("pre".into()));
        set(attributes, session, "text", Some("#| control: play\na b"));
        assert_eq!(session.problem().unwrap().subject, "block's options");
        assert_eq!(attributes.controls(), Controls::NONE);
    }

    #[test]
    fn a_change_to_a_source_that_does_not_count_leaves_the_game_alone() {
        let (attributes, session) = &mut Default::default();
        set(attributes, session, "formula", Some("a"));
        set(attributes, session, "src", Some("other.cnf"));
        set(attributes, session, "text", Some("b"));
        assert_eq!(session.generation(), 1);
        set(attributes, session, "src", None);
        set(attributes, session, "formula", None);
        assert_eq!(session.text(), "b");
    }
}
