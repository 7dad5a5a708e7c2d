//! The user's own work in the app or the workbench, and what a link in the address does to it.
//!
//! Opening a link does not overwrite the user's saved work: work on a link is kept for its tab, and
//! a game on it also goes to the recent work. Editing the link's text makes it the user's own.

use super::recent::{Entry, Recent, includes, subject, work_in};
use super::{RecentWork, Record, Storage};
use crate::formats::{Snapshot, exercise_in_link};

/// What a page is to do with its address.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Visit {
    /// Show this record or link, or else what the page starts with.
    Show(Option<String>),
    /// Go to the page for exercises, which keep their work apart.
    Exercise,
}

#[derive(Debug)]
struct OpenLink {
    address: String,
    /// Its formula or drawing, unless it is damaged.
    subject: Option<String>,
    /// The game on it that was last added to the recent work, which the next one takes the place of.
    listed_game: Option<String>,
    is_offer_hidden: bool,
}

#[derive(Debug)]
pub(crate) struct OwnWork<S> {
    /// The storage that lasts, and the one that lasts only as long as the tab.
    browser: S,
    tab: S,
    record: Record,
    link: Option<OpenLink>,
    /// Replaced work that is not in the stored list yet, the latest last.
    replaced: Vec<Entry>,
    is_saving: bool,
}

impl<S: Storage> OwnWork<S> {
    pub fn new(key: &str, browser: S, tab: S) -> Self {
        let record = Record::new(key.into());
        Self { browser, tab, record, link: None, replaced: Vec::new(), is_saving: true }
    }

    /// Whether the last change could be written.
    pub fn is_saving(&self) -> bool {
        self.is_saving
    }

    /// The fragment that the page's address should have.
    pub fn address(&self) -> &str {
        self.link.as_ref().map_or("", |link| &link.address)
    }

    /// Follows the fragment of the address, with its `#`. After a reload, it `resumes` the work on a link.
    pub fn visit(&mut self, address: &str, resumes: bool) -> Visit {
        if exercise_in_link(address).is_some() {
            return Visit::Exercise;
        }
        self.record = Record::new(self.record.key().into());
        self.link = (address.len() > 1).then(|| OpenLink {
            address: address.into(),
            subject: Snapshot::from_link(address).ok().map(|it| subject(it.text())),
            listed_game: None,
            is_offer_hidden: false,
        });
        if self.link.is_none() {
            return Visit::Show(
                self.record.take_unseen(&self.browser).map(|it| self.with_draft(it)),
            );
        }
        let work = self.tab.read(self.record.key()).filter(|_| resumes);
        let work =
            work.and_then(|it| Some(it.strip_prefix(address)?.strip_prefix(' ')?.to_owned()));
        Visit::Show(work.or(Some(address.into())))
    }

    /// The first releases kept the workbench's unreadable text under a key of its own.
    fn draft_key(&self) -> String {
        format!("{}-draft", self.record.key())
    }

    fn with_draft(&self, record: String) -> String {
        let draft = self.browser.read(&self.draft_key()).filter(|it| !it.is_empty());
        let migrated = draft.and_then(|draft| {
            let mut snapshot = Snapshot::from_link(&record).ok()?;
            snapshot.setup.draft = Some(draft);
            Some(snapshot.to_link())
        });
        migrated.unwrap_or(record)
    }

    /// Takes note of work that is about to be replaced. The next [`save`](Self::save) stores it.
    pub fn put_away(&mut self, record: String, time: f64) {
        self.link.iter_mut().for_each(|link| link.listed_game = None);
        self.replaced.push(Entry { record, time: Some(time), offered: false });
    }

    /// Stores the work that the user has changed, or without it only what has been put away.
    pub fn save(&mut self, record: Option<&str>, time: f64) {
        let snapshot =
            record.filter(|_| self.link.is_some()).and_then(|it| Snapshot::from_link(it).ok());
        let is_link = |it: &Snapshot| {
            self.link.as_ref().is_some_and(|link| link.subject == Some(subject(it.text())))
        };
        let is_written = match (record, snapshot.filter(is_link)) {
            (Some(record), Some(snapshot)) => self.save_on_link(record, &snapshot, time),
            (Some(record), None) => self.save_own(record, time),
            (None, _) if self.replaced.is_empty() => return,
            (None, _) => self.list().write(&self.browser, self.record.key()),
        };
        // A game that is still unsaved is not saved by writing the list alone.
        self.is_saving = is_written && (record.is_some() || self.is_saving);
        if is_written {
            self.replaced.clear();
        }
    }

    fn save_on_link(&mut self, record: &str, snapshot: &Snapshot, time: f64) -> bool {
        let (key, mut list) = (self.record.key().to_owned(), self.list());
        let is_kept = self.tab.write(&key, Some(&format!("{} {record}", self.address())));
        if let Some(link) = self.link.as_mut().filter(|_| snapshot.has_own_steps()) {
            let last = link.listed_game.replace(record.into());
            list.0.retain(|entry| Some(&entry.record) != last.as_ref());
            list.add(Entry { record: record.into(), time: Some(time), offered: false });
        } else if self.replaced.is_empty() {
            return is_kept;
        }
        list.write(&self.browser, &key) && is_kept
    }

    fn save_own(&mut self, record: &str, time: f64) -> bool {
        // This tab has not shown what is stored: another tab wrote it, or a link was opened over it.
        let unseen = self.record.unseen(&self.browser).filter(|_| !self.record.has_seen(record));
        let unseen = unseen.map(|it| self.with_draft(it));
        let mut list = (unseen.is_some() || !self.replaced.is_empty()).then(|| self.list());
        if let (Some(list), Some(record)) = (&mut list, unseen) {
            list.add(Entry { record, time: Some(time), offered: self.link.is_some() });
        }
        let (key, draft_key, browser) =
            (self.record.key().to_owned(), self.draft_key(), &self.browser);
        let rest =
            || list.is_none_or(|it| it.write(browser, &key)) && browser.write(&draft_key, None);
        let is_written = self.record.write_with(browser, record, rest);
        self.link.take_if(|_| is_written);
        is_written
    }

    /// The stored list, with the work that is waiting to join it.
    fn list(&self) -> Recent {
        let mut list = Recent::read(&self.browser, self.record.key());
        self.replaced.iter().for_each(|entry| list.add(entry.clone()));
        list
    }

    /// The stored work that this tab does not show.
    fn unseen_work(&self) -> Option<String> {
        let record = self.record.unseen(&self.browser).map(|it| self.with_draft(it));
        record.filter(|it| work_in(it).is_some())
    }

    /// All the work that is not part of the record `on_show`, the latest first.
    pub fn recent(&self, on_show: &str) -> Vec<RecentWork> {
        let (mut list, on_show) = (self.list(), Snapshot::from_link(on_show).unwrap_or_default());
        if let Some(record) = self.unseen_work() {
            list.add(Entry { record, time: None, offered: false });
        }
        let summary = |entry: Entry| {
            let work = work_in(&entry.record).filter(|work| !includes(&on_show, work))?;
            Some(RecentWork::new(entry, &work))
        };
        list.0.into_iter().filter_map(summary).collect()
    }

    /// The work to offer in a bar, since a link has taken its place.
    pub fn offer(&self) -> Option<String> {
        match &self.link {
            Some(link) => self.unseen_work().filter(|_| !link.is_offer_hidden),
            None => self.list().0.into_iter().find(|it| it.offered).map(|it| it.record),
        }
    }

    /// Takes that bar down. Its work stays in the list.
    pub fn hide_offer(&mut self) {
        match &mut self.link {
            Some(link) => link.is_offer_hidden = true,
            None => self.change_list(|list| list.iter_mut().for_each(|it| it.offered = false)),
        }
    }

    /// Leaves any link, so that the record which is saved next is the user's own.
    pub fn go_back(&mut self) {
        self.link = None;
        if self.offer().is_some() {
            self.hide_offer();
        }
    }

    /// Takes an entry out of the list.
    pub fn remove(&mut self, record: &str) {
        self.replaced.retain(|entry| entry.record != record);
        self.change_list(|list| list.retain(|entry| entry.record != record));
        if self.unseen_work().is_some_and(|it| it == record) {
            self.browser.write(self.record.key(), None);
        }
    }

    fn change_list(&mut self, change: impl FnOnce(&mut Vec<Entry>)) {
        let mut list = Recent::read(&self.browser, self.record.key());
        change(&mut list.0);
        self.is_saving &= list.write(&self.browser, self.record.key());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Memory;
    use crate::store::recent::tests::record;

    /// A new tab at an address, and what it shows.
    fn tab(browser: &Memory, address: &str) -> (OwnWork<Memory>, Option<String>) {
        let mut work = OwnWork::new("state", browser.clone(), Memory::default());
        let Visit::Show(shown) = work.visit(address, false) else { panic!("it is an exercise") };
        (work, shown)
    }

    fn with_own(formula: &str) -> Memory {
        let browser = Memory::default();
        tab(&browser, "").0.save(Some(&record(formula, "")), 0.0);
        browser
    }

    fn texts(work: &OwnWork<Memory>, on_show: &str) -> Vec<String> {
        work.recent(&record(on_show, "")).into_iter().map(|it| it.text).collect()
    }

    #[test]
    fn a_tab_that_has_changed_nothing_writes_nothing() {
        let browser = with_own("old");
        let ((mut idle, _), (mut busy, _)) = (tab(&browser, ""), tab(&browser, ""));
        busy.save(Some(&record("new", "")), 0.0);
        let stored = browser.contents();
        idle.save(None, 0.0);
        idle.save(Some(&record("old", "")), 0.0);
        assert_eq!(browser.contents(), stored);
    }

    #[test]
    fn work_that_another_tab_overwrites_goes_to_the_list() {
        let browser = Memory::default();
        let ((mut first, _), (mut second, _)) = (tab(&browser, ""), tab(&browser, ""));
        first.save(Some(&record("first", "")), 0.0);
        second.save(Some(&record("second", "")), 0.0);
        second.save(Some(&record("second | more", "")), 0.0);
        let (third, shown) = tab(&browser, "");
        assert_eq!(shown, Some(record("second | more", "")));
        assert_eq!((texts(&third, "second | more"), third.offer()), (vec!["first".into()], None));
    }

    #[test]
    fn a_game_on_a_link_survives_a_reload_and_its_tab_but_leaves_the_own_work_alone() {
        let (browser, address) = (with_own("mine"), format!("#{}", record("shared", "")));
        let (mut work, shown) = tab(&browser, &address);
        assert_eq!((shown, work.offer()), (Some(address.clone()), Some(record("mine", ""))));
        for moves in ["F", "D F"] {
            work.save(Some(&record("shared", moves)), 0.0);
        }
        assert_eq!(work.visit(&address, true), Visit::Show(Some(record("shared", "D F"))));
        let (later, shown) = tab(&browser, "");
        assert_eq!(
            (shown, texts(&later, "mine")),
            (Some(record("mine", "")), vec!["shared".into()])
        );
    }

    #[test]
    fn an_edited_link_becomes_the_own_work_and_offers_what_it_replaced() {
        let browser = with_own("mine");
        let (mut work, _) = tab(&browser, &format!("#{}", record("shared", "")));
        for text in ["edited", "edited | again"] {
            work.save(Some(&record(text, "")), 0.0);
        }
        assert_eq!((work.address(), work.offer()), ("", Some(record("mine", ""))));
        work.hide_offer();
        assert_eq!((work.offer(), texts(&work, "edited | again")), (None, vec!["mine".into()]));
    }

    #[test]
    fn a_write_that_does_not_fit_changes_nothing_and_is_made_up_for_later() {
        for room in [0, 40] {
            let browser = with_own("mine");
            let (stored, (mut work, _)) = (browser.contents(), tab(&browser, ""));
            browser.leave_room(Some(room));
            work.put_away(record("mine", ""), 0.0);
            work.save(Some(&record("a | longer | formula", "")), 0.0);
            assert_eq!((browser.contents(), work.is_saving()), (stored, false));
            browser.leave_room(None);
            work.save(Some(&record("next", "")), 0.0);
            assert!(work.is_saving());
            assert_eq!(texts(&tab(&browser, "").0, "next"), ["mine"]);
        }
    }

    #[test]
    fn the_draft_of_the_first_releases_opens_with_its_record_and_then_goes() {
        let browser = with_own("mine");
        browser.write("state-draft", Some("(mine"));
        let (mut work, shown) = tab(&browser, "");
        assert_eq!(Snapshot::from_link(&shown.unwrap()).unwrap().text(), "(mine");
        work.save(Some(&record("(mine)", "")), 0.0);
        assert_eq!(tab(&browser, "").1, Some(record("(mine)", "")));
    }

    #[test]
    fn an_entry_can_be_removed_and_an_exercise_is_sent_to_its_page() {
        let (mut work, _) = tab(&Memory::default(), "");
        work.put_away(record("gone", ""), 0.0);
        work.save(None, 0.0);
        work.remove(&record("gone", ""));
        assert_eq!(texts(&work, ""), [""; 0]);
        work.go_back();
        assert_eq!(work.visit("#x1.abc", false), Visit::Exercise);
    }
}
