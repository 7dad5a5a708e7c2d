//! The browser's storage, and one record in it that several tabs share.

use std::fmt::Debug;

/// Texts by key. Where storage is blocked, it reads nothing and every write fails.
pub(crate) trait Storage: Debug {
    fn read(&self, key: &str) -> Option<String>;

    /// Sets or removes a text. Returns false if that failed, which leaves the old text in place.
    fn write(&self, key: &str, text: Option<&str>) -> bool;
}

/// A key, and what this tab last read or wrote there.
#[derive(Debug)]
pub(crate) struct Record {
    key: String,
    seen: Option<String>,
}

impl Record {
    pub fn new(key: String) -> Self {
        Self { key, seen: None }
    }

    pub fn key(&self) -> &str {
        &self.key
    }

    /// The text, if this tab has neither read nor written it.
    pub fn unseen(&self, storage: &dyn Storage) -> Option<String> {
        storage.read(&self.key).filter(|text| Some(text) != self.seen.as_ref())
    }

    /// The same, for a tab that will now show that text.
    pub fn take_unseen(&mut self, storage: &dyn Storage) -> Option<String> {
        self.unseen(storage).inspect(|text| self.seen = Some(text.clone()))
    }

    /// Writes the text, unless it is the one that this tab saw last. Returns false if that failed.
    pub fn write(&mut self, storage: &dyn Storage, text: &str) -> bool {
        self.write_with(storage, text, || true)
    }

    /// The same, but it puts the old text back unless `rest` succeeds too. The record goes first,
    /// since a shorter text may free the room that the rest needs.
    pub fn write_with(
        &mut self,
        storage: &dyn Storage,
        text: &str,
        rest: impl FnOnce() -> bool,
    ) -> bool {
        if self.has_seen(text) {
            return rest();
        }
        let old = storage.read(&self.key);
        if !storage.write(&self.key, Some(text)) {
            return false;
        }
        if !rest() {
            storage.write(&self.key, old.as_deref());
            return false;
        }
        self.seen = Some(text.into());
        true
    }

    pub fn has_seen(&self, text: &str) -> bool {
        self.seen.as_deref() == Some(text)
    }
}

/// Storage for tests. Its clones are other tabs.
#[cfg(test)]
#[derive(Clone, Debug, Default)]
pub(crate) struct Memory {
    texts: std::rc::Rc<std::cell::RefCell<std::collections::BTreeMap<String, String>>>,
    limit: std::rc::Rc<std::cell::Cell<Option<usize>>>,
}

#[cfg(test)]
impl Memory {
    /// Leaves room for so many more bytes, or for any number.
    pub fn leave_room(&self, bytes: Option<usize>) {
        let used: usize = self.texts.borrow().values().map(String::len).sum();
        self.limit.set(bytes.map(|bytes| used + bytes));
    }

    pub fn contents(&self) -> std::collections::BTreeMap<String, String> {
        self.texts.borrow().clone()
    }
}

#[cfg(test)]
impl Storage for Memory {
    fn read(&self, key: &str) -> Option<String> {
        self.texts.borrow().get(key).cloned()
    }

    fn write(&self, key: &str, text: Option<&str>) -> bool {
        let mut texts = self.contents();
        texts.remove(key);
        texts.extend(text.map(|text| (key.into(), text.into())));
        let used: usize = texts.values().map(String::len).sum();
        let fits = self.limit.get().is_none_or(|limit| used <= limit);
        if fits {
            self.texts.replace(texts);
        }
        fits
    }
}
