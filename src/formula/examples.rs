//! Formulas worth a lecture.

/// An entry of the examples menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    /// What the menu says.
    pub title: &'static str,
    /// What goes into the text box.
    pub text: &'static str,
}

/// The menu. The page opens on the first.
pub const ALL: &[Example] = &[
    Example { title: "Figure 3 of the paper", text: "(A ∨ B ∨ ¬C) ∧ (A ∨ ¬B ∨ C)" },
    Example {
        title: "The paper's introduction",
        text: "(x ∨ y ∨ ¬z) ∧ (¬x ∨ ¬y ∨ ¬z) ∧ (x ∨ ¬y ∨ z)",
    },
    Example { title: "A smallest unsatisfiable formula", text: "A ∧ ¬A" },
    Example {
        title: "All eight clauses on three variables",
        text: "(A ∨ B ∨ C) ∧ (¬A ∨ ¬B ∨ ¬C) ∧\n\
               (A ∨ B ∨ ¬C) ∧ (A ∨ ¬B ∨ C) ∧\n\
               (A ∨ ¬B ∨ ¬C) ∧ (¬A ∨ B ∨ C) ∧\n\
               (¬A ∨ B ∨ ¬C) ∧ (¬A ∨ ¬B ∨ C)",
    },
    Example {
        title: "Three pigeons, two holes",
        text: "(a₁ ∨ a₂) ∧ (b₁ ∨ b₂) ∧ (c₁ ∨ c₂) ∧\n\
               (¬a₁ ∨ ¬b₁) ∧ (¬a₁ ∨ ¬c₁) ∧ (¬b₁ ∨ ¬c₁) ∧\n\
               (¬a₂ ∨ ¬b₂) ∧ (¬a₂ ∨ ¬c₂) ∧ (¬b₂ ∨ ¬c₂)",
    },
    Example {
        title: "Three colours for a triangle",
        text: "(r₁ ∨ g₁ ∨ b₁) ∧ (r₂ ∨ g₂ ∨ b₂) ∧ (r₃ ∨ g₃ ∨ b₃) ∧\n\
               (¬r₁ ∨ ¬r₂) ∧ (¬g₁ ∨ ¬g₂) ∧ (¬b₁ ∨ ¬b₂) ∧\n\
               (¬r₂ ∨ ¬r₃) ∧ (¬g₂ ∨ ¬g₃) ∧ (¬b₂ ∨ ¬b₃) ∧\n\
               (¬r₁ ∨ ¬r₃) ∧ (¬g₁ ∨ ¬g₃) ∧ (¬b₁ ∨ ¬b₃)",
    },
    Example { title: "Not a CNF: knights and knaves", text: "(A ↔ ¬B) ∧ (B ↔ (A ∧ C))" },
];
