//! The short list of work that has been replaced.

use serde::{Deserialize, Serialize};

use super::Storage;
use crate::formats::{Snapshot, Source};
use crate::formula::examples;
use crate::game::Moves;
use crate::reduction::Layout;
use crate::reduction::workbench::{Drawing, Specimen};
use crate::words::counted;

/// The oldest entries go once there are more than so many, or they take more than so many bytes.
const MOST_ENTRIES: usize = 20;
const MOST_BYTES: usize = 1_500_000;
/// A summary quotes so many lines of the text, each up to so many characters.
const QUOTED_LINES: usize = 12;
const QUOTED_LENGTH: usize = 160;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Entry {
    /// The work, as the fragment of a link.
    pub record: String,
    /// When it was replaced, in milliseconds since 1970, if that is known.
    pub time: Option<f64>,
    /// Whether the page is to offer it, because the user may not know that it was replaced.
    #[serde(default)]
    pub offered: bool,
}

/// The entries, the latest first.
#[derive(Debug, Default)]
pub(super) struct Recent(pub Vec<Entry>);

impl Recent {
    /// The list that belongs to the record with this key.
    pub fn read(storage: &dyn Storage, key: &str) -> Self {
        let list = storage.read(&format!("{key}.recent"));
        let mut entries: Vec<Entry> =
            list.and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default();
        // The first releases kept one piece of work here.
        let earlier = storage.read(&format!("{key}.earlier")).filter(|it| !it.is_empty());
        entries.extend(earlier.map(|record| Entry { record, time: None, offered: true }));
        Self(entries)
    }

    pub fn write(&self, storage: &dyn Storage, key: &str) -> bool {
        let text = serde_json::to_string(&self.0).ok();
        storage.write(&format!("{key}.recent"), text.as_deref())
            && storage.write(&format!("{key}.earlier"), None)
    }

    /// Adds an entry, in place of those that hold nothing more than it does.
    pub fn add(&mut self, entry: Entry) {
        let Some(new) = work_in(&entry.record) else { return };
        self.0.retain(|old| work_in(&old.record).is_none_or(|old| !includes(&new, &old)));
        self.0.insert(0, entry);
        let mut bytes = 0;
        let fitting = self.0.iter().take(MOST_ENTRIES).take_while(|entry| {
            bytes += entry.record.len();
            bytes <= MOST_BYTES
        });
        let kept = fitting.count().max(1);
        self.0.truncate(kept);
    }
}

/// The snapshot in a record, if it has a text or a game that the user would miss.
pub(super) fn work_in(record: &str) -> Option<Snapshot> {
    Snapshot::from_link(record).ok().filter(|it| it.has_own_steps() || is_own_text(it.text()))
}

/// Whether a text is neither blank, nor an example, nor one of the construction's gadgets.
pub(crate) fn is_own_text(text: &str) -> bool {
    let drawn = subject(text);
    !text.trim().is_empty()
        && !examples::ALL.iter().any(|example| example.text == text)
        && !Specimen::all().any(|gadget| gadget.sketch().to_string() == drawn)
}

/// What the user wrote or drew. Switching the inputs of a gadget changes its board, but not this.
pub(super) fn subject(text: &str) -> String {
    Drawing::from_board_text(text).text
}

/// Whether all of the user's work in `old` is also in `new`.
pub(super) fn includes(new: &Snapshot, old: &Snapshot) -> bool {
    let (a, b) = (&new.setup, &old.setup);
    let goes_on = || {
        let moves = a.moves.as_ref().zip(b.moves.as_ref());
        (&a.source, a.options) == (&b.source, b.options)
            && new.has_own_steps()
            && moves.is_some_and(|(new, old)| new.starts_with(old))
    };
    subject(new.text()) == subject(old.text()) && (!old.has_own_steps() || goes_on())
}

/// An entry as the list shows it.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub(crate) struct RecentWork {
    pub record: String,
    pub time: Option<f64>,
    /// The start of the formula, or of the board's rows.
    pub text: String,
    pub is_board: bool,
    /// Its game and its variant, in words.
    pub details: String,
}

impl RecentWork {
    pub(super) fn new(Entry { record, time, .. }: Entry, work: &Snapshot) -> Self {
        let (setup, text) = (&work.setup, subject(work.text()));
        let is_board = matches!(setup.source, Source::Board(_));
        let is_quoted =
            |line: &&str| !(line.trim().is_empty() || is_board && line.starts_with(';'));
        let lines = text.lines().filter(is_quoted).take(QUOTED_LINES);
        let cut = |line: &str| line.chars().take(QUOTED_LENGTH).collect::<String>();
        let moves = setup.moves.as_ref().filter(|_| work.has_own_steps());
        let shots = moves.and_then(|text| text.parse::<Moves>().ok()).map(|it| it.shots() as usize);
        let game = shots.map(|shots| format!(", with a game of {}", counted(shots, "shot")));
        let is_formula = !is_board;
        let details = [
            Some(if is_board { "A board" } else { "A formula" }),
            game.as_deref(),
            (is_formula && setup.options.layout == Layout::Paper).then_some(", as printed"),
            (is_formula && setup.options.mirrors_only).then_some(", mirrors only"),
            (is_formula && setup.options.free_tank).then_some(", free tank"),
        ];
        let text = lines.map(cut).collect::<Vec<_>>().join("\n");
        Self { record, time, text, is_board, details: details.into_iter().flatten().collect() }
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::formats::Setup;
    use crate::store::Memory;

    /// The record of a formula, with moves that count as the user's.
    pub fn record(formula: &str, moves: &str) -> String {
        let moves = Some(moves.to_owned()).filter(|it| !it.is_empty());
        let setup = Setup { source: Source::Formula(formula.into()), moves, ..Setup::default() };
        Snapshot::from(setup).to_link()
    }

    fn listed(records: &[String]) -> Vec<String> {
        let mut recent = Recent::default();
        for record in records {
            recent.add(Entry { record: record.clone(), time: None, offered: false });
        }
        recent.0.into_iter().map(|entry| entry.record).collect()
    }

    #[test]
    fn an_entry_replaces_only_those_whose_work_it_holds() {
        let all = [("a", ""), ("a", "F"), ("a", "D F"), ("b", ""), ("a", "F D F")];
        let all = all.map(|(formula, moves)| record(formula, moves));
        assert_eq!(listed(&all), [4, 3, 2].map(|index| all[index].clone()));
    }

    #[test]
    fn an_example_or_a_gadget_is_listed_only_with_a_game() {
        let gadget = Specimen::And.sketch().to_string();
        let harness = Drawing { text: gadget.clone(), inputs: vec![true, false] }.board_text();
        for text in [examples::ALL[0].text, &gadget, &harness] {
            assert_eq!(listed(&[record(text, ""), record(" ", "")]), [""; 0]);
            assert_eq!(listed(&[record(text, "F")]).len(), 1);
        }
    }

    #[test]
    fn the_list_stays_short_but_always_has_the_latest_entry() {
        let many: Vec<_> = (0..30).map(|number| record(&format!("x{number}"), "")).collect();
        assert!(listed(&many).iter().eq(many[10..].iter().rev()));
        let mut rng = fastrand::Rng::with_seed(19);
        let large = record(&(0..2_000_000).map(|_| rng.alphanumeric()).collect::<String>(), "");
        assert!(listed(&[many[0].clone(), large.clone()]) == [large]);
    }

    #[test]
    fn the_earlier_work_of_the_first_releases_moves_into_the_list() {
        let storage = Memory::default();
        storage.write("state.earlier", Some(&record("a", "")));
        assert!(Recent::read(&storage, "state").write(&storage, "state"));
        let entry = Entry { record: record("a", ""), time: None, offered: true };
        assert_eq!(Recent::read(&storage, "state").0, [entry]);
    }

    #[test]
    fn a_summary_quotes_the_text_and_counts_the_shots() {
        let entry = Entry { record: record("a b\n\n-a", "D F 2F"), time: None, offered: false };
        let RecentWork { text, details, .. } =
            RecentWork::new(entry.clone(), &work_in(&entry.record).unwrap());
        assert_eq!([text, details], ["a b\n-a", "A formula, with a game of 3 shots"]);
    }
}
