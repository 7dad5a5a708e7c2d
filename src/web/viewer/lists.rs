//! The formula as read: two scrolling lists that hold only the rows in view.

use std::ops::Range;

use wasm_bindgen::JsCast;
use web_sys::Element;

use super::rows::{Item, Kind, Rows};
use crate::input::grouped;
use crate::stage::{Stage, Subject};
use crate::web::dom::{Page, Tag};

/// The height of a row in pixels, which the styles are told.
const ROW: f64 = 30.0;
/// Browsers cannot scroll much further than this, so a longer list scrolls faster.
const TALLEST: f64 = 8e6;

#[derive(Debug)]
struct List {
    /// The ids of the box that scrolls, of its full-height content, and of the rows in that.
    ids: [&'static str; 3],
    tab_stop: Item,
    /// The row that was last scrolled to, so that the user can scroll away from it.
    revealed: Option<u32>,
}

/// How a list's scroll position and its rows relate.
struct Window {
    height: f64,
    /// Pixels of rows that pass for each pixel scrolled.
    pace: f64,
}

impl List {
    fn new(kind: Kind, ids: [&'static str; 3]) -> Self {
        Self { ids, tab_stop: Item { kind, row: 0, column: 0 }, revealed: None }
    }

    fn window(&self, page: &Page, count: u32) -> Window {
        let full = f64::from(count) * ROW;
        page.length(self.ids[1], "height", full.min(TALLEST));
        let height = f64::from(page.get(self.ids[0]).client_height());
        Window {
            height,
            pace: if full > TALLEST { (full - height) / (TALLEST - height) } else { 1.0 },
        }
    }

    fn reveal(&self, page: &Page, count: u32, row: u32) {
        let (Window { height, pace }, scroller) = (self.window(page, count), page.get(self.ids[0]));
        let (top, wanted) = (f64::from(scroller.scroll_top()) * pace, f64::from(row) * ROW);
        if wanted < top || wanted + ROW > top + height {
            scroller.set_scroll_top(((wanted - (height - ROW) / 2.0) / pace) as i32);
        }
    }

    /// Scrolls to `wanted`, and returns the rows in view and where the first of them starts.
    fn scroll(&mut self, page: &Page, rows: &Rows<'_>, wanted: Option<u32>) -> (Range<u32>, f64) {
        let count = rows.count(self.tab_stop.kind);
        if let Some(row) = wanted.filter(|_| wanted != self.revealed) {
            self.reveal(page, count, row);
        }
        self.revealed = wanted;
        let Window { height, pace } = self.window(page, count);
        let scrolled = f64::from(page.get(self.ids[0]).scroll_top());
        let first = ((scrolled * pace / ROW) as u32).min(count);
        let shown = first..count.min(first + (height / ROW) as u32 + 2);
        (shown, scrolled - (scrolled * pace - f64::from(first) * ROW))
    }

    fn fill(&mut self, page: &Page, rows: &Rows<'_>, (shown, top): (Range<u32>, f64)) {
        if !shown.contains(&self.tab_stop.row) {
            self.tab_stop = Item { row: shown.start, column: 0, ..self.tab_stop };
        }
        page.length(self.ids[2], "top", top);
        page.children(self.ids[2], shown.map(|row| rows.row(row, self.tab_stop)).collect());
    }
}

#[derive(Debug)]
pub(super) struct Lists {
    lists: [List; 2],
    /// Whether the pointer or the focus is in a list, which then must not scroll by itself.
    pub pointed: bool,
}

impl Default for Lists {
    fn default() -> Self {
        let clauses = List::new(Kind::Clauses, ["clauses", "clauses-all", "clause-rows"]);
        let variables = List::new(Kind::Variables, ["variables", "variables-all", "variable-rows"]);
        Self { lists: [clauses, variables], pointed: false }
    }
}

impl Lists {
    pub fn reset(&mut self, page: &Page) {
        *self = Self::default();
        page.length("frame", "--row", ROW);
        self.lists.iter().for_each(|list| page.get(list.ids[0]).set_scroll_top(0));
    }

    pub fn select(&mut self, item: Item) {
        self.lists[item.kind as usize].tab_stop = item;
    }

    pub fn render(&mut self, page: &Page, stage: Option<&Stage>) {
        let Some(rows) = stage.and_then(Rows::new) else { return };
        notes(page, &rows);
        let (clause, var) = match rows.stage.subject() {
            Some(Subject::Var(var)) => (None, Some(var)),
            Some(Subject::Clause(clause)) => (Some(clause), None),
            Some(Subject::Slot(slot)) => {
                (Some(slot.clause), Some(rows.puzzle.map().lit(slot).var()))
            }
            _ => (
                rows.stage
                    .marked_conflict()
                    .first()
                    .copied()
                    .or(rows.stage.game().current_clause()),
                None,
            ),
        };
        // Measuring one list after filling the other would lay the page out once more.
        let wanted = [clause.map(|clause| clause.0), var.map(|var| var.0)];
        let views = [0, 1].map(|index| {
            let list = &mut self.lists[index];
            list.scroll(page, &rows, if self.pointed { list.revealed } else { wanted[index] })
        });
        self.lists.iter_mut().zip(views).for_each(|(list, view)| list.fill(page, &rows, view));
    }

    /// Moves the focus within a list. Returns false if the key is not for that.
    pub fn key(&mut self, page: &Page, stage: &Stage, target: &Element, key: &str) -> bool {
        let (Some(Item { kind, row, column }), Some(rows)) = (Item::of(target), Rows::new(stage))
        else {
            return false;
        };
        let (row, column) = match key {
            "ArrowUp" => (row.saturating_sub(1), column),
            "ArrowDown" => (row + 1, column),
            "ArrowLeft" => (row, column.saturating_sub(1)),
            "ArrowRight" => (row, column + 1),
            "Home" => (0, column),
            "End" => (u32::MAX, column),
            _ => return false,
        };
        self.focus(page, &rows, Item { kind, row, column });
        true
    }

    /// Moves the focus to the first value of the variable that was last in hand.
    pub fn focus_values(&mut self, page: &Page, stage: &Stage) {
        let item = Item { column: 1, ..self.lists[Kind::Variables as usize].tab_stop };
        if let Some(rows) = Rows::new(stage).filter(|rows| rows.count(item.kind) > 0) {
            self.focus(page, &rows, item);
        }
    }

    /// Moves the focus to an item, or to the nearest that there is.
    fn focus(&mut self, page: &Page, rows: &Rows<'_>, Item { kind, row, column }: Item) {
        let row = row.min(rows.count(kind) - 1);
        let item = Item { kind, row, column: column.min(rows.last_column(kind, row)) };
        let list = &mut self.lists[kind as usize];
        list.reveal(page, rows.count(kind), row);
        list.tab_stop = item;
        let view = list.scroll(page, rows, list.revealed);
        list.fill(page, rows, view);
        if let Ok(Some(button)) =
            page.root().query_selector(&format!("[data-item='{}']", item.name()))
        {
            page.focus(button.unchecked_into());
        }
    }
}

/// What there is to say about how the formula was read and built.
fn notes(page: &Page, rows: &Rows<'_>) {
    let (formula, size) = (rows.puzzle.formula(), rows.puzzle.board().size());
    let conversion = match formula.variables.last().is_some_and(|variable| variable.helper) {
        true => ". That is not a CNF, so it was converted, with helper variables.",
        false => ". That is not a CNF, so it was converted.",
    };
    let converted = formula.converted_from.iter().map(|original| {
        Tag::new("p", "").children(vec![
            Tag::new("span", "").text("Read as "),
            Tag::new("span", "name").text(original),
            Tag::new("span", "").text(conversion),
        ])
    });
    let fitted = rows.puzzle.notes().iter().map(|note| Tag::new("p", "").text(note));
    page.children("notes", converted.chain(fitted).collect());
    page.text("clause-total", &grouped(formula.clauses.len() as u64));
    page.text("variable-total", &grouped(formula.variables.len() as u64));
    page.text(
        "board-size",
        &format!("{} × {} cells", grouped(size.height.into()), grouped(size.width.into())),
    );
    page.flag("jump", "data-few", formula.clauses.len() <= 4);
}
