//! A [`Snapshot`] as the attributes of a tag, or the options of a block.
//!
//! The parts that people write by hand have attributes of their own. The others are packed into
//! `state`, with a hash of the first kind, so that it is ignored once any of those is edited.

use super::{Attribute, LinkFields, Setting, Snapshot};
use crate::formula::fnv;
use crate::game::Moves;
use crate::play::SavedGame;
use crate::reduction::Layout;
use crate::stage::SavedView;

impl Snapshot {
    /// All that it has besides its formula or board.
    pub fn settings(&self) -> Vec<Setting> {
        let mut settings = self.plain_settings();
        let is_plain = self.game.as_ref().is_none_or(SavedGame::adds_nothing)
            && self.view == SavedView::default()
            && self.setup.draft.is_none();
        if !is_plain {
            let mut fields = LinkFields::default();
            fields.add("for", Some(self.hash(&settings)));
            self.add_details(&mut fields);
            settings.push((Attribute::State, fields.link()));
        }
        settings
    }

    /// Takes up the `state` attribute, if it was written for what this has from the other attributes.
    pub fn add_state(&mut self, state: &str) -> Result<(), String> {
        let damaged = |_| "part of it is missing or changed. Copy the tag again, or remove it";
        let mut fields = LinkFields::read(state).map_err(damaged)?;
        if fields.take("for") == Some(self.hash(&self.plain_settings())) {
            self.take_details(&mut fields);
        }
        Ok(())
    }

    fn plain_settings(&self) -> Vec<Setting> {
        let (setup, options) = (&self.setup, self.setup.options);
        let moves = |text: &str| Some(text.parse::<Moves>().ok()?.to_string());
        let settings = [
            (Attribute::Layout, (options.layout == Layout::Paper).then(|| "paper".into())),
            (Attribute::MirrorsOnly, options.mirrors_only.then(String::new)),
            (Attribute::FreeTank, options.free_tank.then(String::new)),
            (Attribute::Moves, setup.moves.as_deref().and_then(moves)),
            (Attribute::Step, (setup.step > 0).then(|| setup.step.to_string())),
            (Attribute::Drive, moves(&setup.drive).filter(|it| !it.is_empty())),
            (Attribute::Picks, self.picks.clone()),
            (Attribute::Activity, self.activity.map(|activity| activity.to_string())),
        ];
        settings.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
    }

    /// White space and control characters do not count, since pages and their tools change them.
    fn hash(&self, settings: &[Setting]) -> String {
        let values = settings.iter().flat_map(|(name, value)| [name.name(), value]);
        let all = values.chain([self.setup.source.text()]).flat_map(str::chars);
        let visible: String = all.filter(|it| !it.is_whitespace() && !it.is_control()).collect();
        format!("{:x}", fnv(&visible))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::{Setup, Source};
    use crate::game::Move;
    use crate::stage::{StageCommand, solved};

    fn after(command: StageCommand) -> Snapshot {
        let mut stage = solved("a");
        stage.execute(command);
        Snapshot::of(&stage, &Setup { source: Source::Formula("a".into()), ..Setup::default() })
    }

    #[test]
    fn a_step_of_the_solution_needs_no_state() {
        let names = after(StageCommand::Seek(2)).settings().into_iter().map(|(name, _)| name);
        assert!(names.eq([Attribute::Moves, Attribute::Step]));
    }

    #[test]
    fn the_state_counts_only_while_the_other_attributes_are_unchanged() {
        let whole = after(StageCommand::Press(Move::Fire));
        let (_, state) = whole.settings().pop().unwrap();
        let mut same = Snapshot { game: None, view: SavedView::default(), ..whole.clone() };
        let mut edited = same.clone();
        edited.setup.step = 0;
        assert_eq!([same.add_state(&state), edited.add_state(&state)], [Ok(()), Ok(())]);
        assert_eq!((same, edited.game), (whole.clone(), None));
        assert!(whole.clone().add_state(&state[..20]).is_err());
    }
}
