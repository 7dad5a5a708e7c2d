//! The rows of the lists of clauses and of variables.

use web_sys::Element;

use crate::formula::{ClauseId, Var};
use crate::reduction::{ClauseState, Puzzle, Reading, Slot, SlotState};
use crate::stage::{Stage, StageCommand, Subject, ViewCommand};
use crate::web::dom::Tag;

/// Which list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Clauses,
    Variables,
}

/// A button in a list. In each row the first stands for the clause or the variable; after it
/// come the clause's literals, or the variable's two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Item {
    pub kind: Kind,
    pub row: u32,
    pub column: u32,
}

impl Item {
    /// The item that an element is, or is part of.
    pub fn of(element: &Element) -> Option<Self> {
        let name = element.closest("[data-item]").ok()??.get_attribute("data-item")?;
        let mut numbers = name.split(' ').map(|number| number.parse::<u32>().ok());
        let kind =
            if numbers.next()?? == Kind::Clauses as u32 { Kind::Clauses } else { Kind::Variables };
        Some(Self { kind, row: numbers.next()??, column: numbers.next()?? })
    }

    pub fn name(self) -> String {
        format!("{} {} {}", self.kind as u32, self.row, self.column)
    }

    pub fn subject(self) -> Subject {
        match (self.kind, self.column.checked_sub(1)) {
            (Kind::Variables, _) => Subject::Var(Var(self.row)),
            (Kind::Clauses, None) => Subject::Clause(ClauseId(self.row)),
            (Kind::Clauses, Some(place)) => {
                Subject::Slot(Slot { clause: ClauseId(self.row), place })
            }
        }
    }

    /// The clause in whose row it is.
    pub fn clause(self) -> Option<ClauseId> {
        (self.kind == Kind::Clauses).then_some(ClauseId(self.row))
    }

    /// What a click on it does.
    pub fn command(self) -> StageCommand {
        match self.kind {
            Kind::Variables if self.column > 0 => {
                StageCommand::Choose(Var(self.row), self.column == 1)
            }
            _ => ViewCommand::FlyTo(self.subject()).into(),
        }
    }
}

/// Describes rows, in the position now and with the picked values.
pub(super) struct Rows<'a> {
    pub stage: &'a Stage,
    pub puzzle: &'a Puzzle,
    pub reading: Reading<'a>,
}

impl<'a> Rows<'a> {
    pub fn new(stage: &'a Stage) -> Option<Self> {
        Some(Self { stage, puzzle: stage.level().puzzle()?, reading: stage.reading_with_picks()? })
    }

    pub fn count(&self, kind: Kind) -> u32 {
        let formula = self.puzzle.formula();
        (if kind == Kind::Clauses { formula.clauses.len() } else { formula.variables.len() }) as u32
    }

    pub fn last_column(&self, kind: Kind, row: u32) -> u32 {
        let formula = self.puzzle.formula();
        match kind {
            Kind::Clauses => formula.clauses.get(ClauseId(row)).len() as u32,
            Kind::Variables => 2 * u32::from(!formula.variable(Var(row)).helper),
        }
    }

    /// A row, in which only `tab_stop` takes the Tab key; the arrow keys reach the others.
    pub fn row(&self, row: u32, tab_stop: Item) -> Tag {
        let button = |column: u32, class: &str, label: &str| {
            let item = Item { row, column, ..tab_stop };
            Tag::new("button", class)
                .with("data-item", &item.name())
                .with("tabindex", if item == tab_stop { "0" } else { "-1" })
                .with("aria-label", label)
        };
        let (class, children) = match tab_stop.kind {
            Kind::Clauses => self.clause(ClauseId(row), &button),
            Kind::Variables => self.variable(Var(row), &button),
        };
        Tag::new("div", &class).children(children)
    }

    fn lit_class(&self, lit: bool, var: Var) -> String {
        let helper = self.puzzle.formula().variable(var).helper;
        ["name", if lit { " lit" } else { "" }, if helper { " helper" } else { "" }].concat()
    }

    fn clause(
        &self,
        clause: ClauseId,
        button: &dyn Fn(u32, &str, &str) -> Tag,
    ) -> (String, Vec<Tag>) {
        let (map, subject, state) =
            (self.puzzle.map(), self.stage.subject(), self.reading.clause(clause));
        let blamed = self.stage.marked_conflict().binary_search(&clause).is_ok();
        let number = self.puzzle.clause_number(clause);
        let is_true = self.stage.is_true(clause);
        let label = format!(
            "Clause {number}, {}{}{}",
            if is_true && state == ClauseState::Open { "satisfied but " } else { "" },
            state.words(),
            if blamed { ", in conflict" } else { "" }
        );
        let mut first = button(0, "number", &label).text(&number);
        if self.stage.game().claim().is_some() {
            first = first.with("aria-pressed", if blamed { "true" } else { "false" });
        }
        let mut tags = vec![first];
        for slot in map.slots(clause) {
            let lit = map.lit(slot);
            let (class, words) = match (self.reading.slot(slot), self.reading.truth(lit)) {
                (SlotState::Used, _) => (" true used", "true, and used"),
                (SlotState::False, _) => (" false", "false"),
                (SlotState::Cut(_), _) if !self.stage.is_watched() => (" cut", "its lane is cut"),
                (_, Some(true)) => (" true", "true"),
                (_, Some(false)) => (" false", "false"),
                (_, None) => ("", "not set"),
            };
            let is_lit =
                subject == Some(Subject::Slot(slot)) || subject == Some(Subject::Var(lit.var()));
            let name = self.puzzle.formula().shown_lit(lit);
            tags.push(Tag::new("span", "join").text(if slot.place == 0 { "(" } else { "∨" }));
            let class = self.lit_class(is_lit, lit.var()) + class;
            tags.push(button(slot.place + 1, &class, &format!("{name}, {words}")).text(&name));
        }
        tags.push(Tag::new("span", "join").text(if tags.len() > 1 { ")" } else { "□" }));
        // A student's claim must not look confirmed.
        let warns = blamed && state.sign().is_empty() && self.stage.game().claim().is_none();
        tags.push(Tag::new("span", "sign").text(if warns { "⚠" } else { state.sign() }));
        let is_bad = blamed || matches!(state, ClauseState::Failed | ClauseState::Jammed);
        let classes = [
            (true, "row"),
            (subject == Some(Subject::Clause(clause)) || subject == Some(Subject::And), " lit"),
            (self.stage.game().current_clause() == Some(clause), " current"),
            (is_bad, " bad"),
            (is_true && !is_bad, " good"),
        ];
        (classes.into_iter().filter(|(on, _)| *on).map(|(_, class)| class).collect(), tags)
    }

    fn variable(&self, var: Var, button: &dyn Fn(u32, &str, &str) -> Tag) -> (String, Vec<Tag>) {
        let (formula, value) = (self.puzzle.formula(), self.reading.value(var));
        let (name, words) = (
            formula.shown_name(var),
            value.map_or("not set", |value| if value { "true" } else { "false" }),
        );
        let is_lit = match self.stage.subject() {
            Some(Subject::Slot(slot)) => self.puzzle.map().lit(slot).var() == var,
            subject => subject == Some(Subject::Var(var)),
        };
        let lead = match (value, self.stage.game().reading().and_then(|it| it.value(var))) {
            (None, _) => "",
            (Some(_), None) => "will be ",
            (Some(_), Some(_)) => "= ",
        };
        let mut tags = vec![
            button(0, &self.lit_class(is_lit, var), &format!("{name}, {words}")).text(&name),
            Tag::new("span", if value.is_some() { "value set" } else { "value" })
                .text(&[lead, words].concat()),
        ];
        if formula.variable(var).helper {
            tags.push(Tag::new("span", "tag").text("helper"));
        } else {
            for (column, value) in [(1, true), (2, false)] {
                let pressed = (self.stage.game().picked(var) == Some(value)).to_string();
                let pick = button(column, "pick", &format!("Make {name} {value}"))
                    .with("aria-pressed", &pressed);
                tags.push(pick.text(&value.to_string()));
            }
        }
        ("row".into(), tags)
    }
}
