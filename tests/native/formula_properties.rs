//! Random formulas, printed in each notation, read back the same and are converted faithfully.

use lasertank::formula::{Formula, Var, sat};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::formula_notations::numbers;

/// Before, between and after the clauses; the same for literals; a literal, with `#` for its
/// number; and a negative one.
pub const NOTATIONS: &[[&str; 8]] = &[
    ["", " ∧ ", "", "(", " ∨ ", ")", "x#", "¬x#"],
    ["φ = ", "∧\n", ".", "(", "∨", ")", "𝑥#", "𝑥̅#"],
    ["", " && ", ";", "(", " || ", ")", "x#", "!x#"],
    ["", "&", "", "(", "|", ")", "#", "-#"],
    ["", " AND ", "", "(", " or ", ")", "var#", "Not var#"],
    ["", " ^ ", "", "(", " v ", " v ⊥)", "p#", "~p#"],
    ["", " /\\ ", "", "[", " \\/ ", "]", "p_#", "~ p_#"],
    ["", "", "", "(", " + ", ")", "A#", "A#'"],
    ["", " · ", "", "(", "+", ")", "A#", "A#’"],
    ["$", "\\wedge ", "$", "\\left(", "\\vee ", "\\right)", "x_{#}", "\\bar{x}_{#}"],
    ["\\begin{align}&", "\\\\&\\land", "\\end{align}", "(", "\\lor ", ")", "x_#", "\\lnot x_#"],
    ["cnf = [", ",\n ", ",]", "[", ", ", "]", "#", "-#"],
    ["[", ",", "]", "(", ",", ",)", "'x#'", "'-x#'"],
    ["{", ", ", "}", "{", ", ", "}", "p#", "¬p#"],
    ["And(", ", ", ")", "Or(", ", ", ")", "x[#]", "Not(x[#])"],
    ["And[", ",", "]", "Or[", ",", "]", "x#", "Not[x#]"],
    ["(and ", "\n ", ")", "(or ", " ", ")", "x#", "(not x#)"],
    ["", "\n", "\n", "", " ", "", "#", "-#"],
    ["", "\r\n", "", "", "\t", "", "x#", "−x#"],
    ["", "\n", "", "", " | ", "", "x#", "-x#"],
    ["c hello\n", " ", "\n", "", "\n", " 0", "#", "-#"],
];

pub fn print_cnf(clauses: &[Vec<i64>], notation: &[&str; 8]) -> String {
    let [start, and, end, open, or, close, positive, negative] = *notation;
    let literal =
        |&n: &i64| if n > 0 { positive } else { negative }.replace('#', &n.abs().to_string());
    let clause = |lits: &Vec<i64>| {
        [open, &lits.iter().map(literal).collect::<Vec<_>>().join(or), close].concat()
    };
    [start, &clauses.iter().map(clause).collect::<Vec<_>>().join(and), end].concat()
}

#[derive(Clone, Debug)]
enum Expr {
    Var(usize),
    Constant(bool),
    Not(Box<Expr>),
    /// And, xor, or, implies, iff: an index into the signs of a notation, the tightest first.
    Binary(usize, Box<Expr>, Box<Expr>),
}

const NAMES: [&str; 4] = ["a", "b", "h1", "x"];

/// Five connectives, then not, false and true. Capitals mark calls.
const SIGNS: &[[&str; 8]] = &[
    ["∧", "⊕", "∨", "→", "↔", "¬", "⊥", "⊤"],
    ["&&", " xor ", "||", "->", "<->", "!", "false", "true"],
    [" and ", " xor ", " or ", " implies ", " iff ", "not ", "FALSE", "TRUE"],
    ["\\land ", "\\oplus ", "\\lor ", "\\to ", "\\iff ", "\\neg ", "\\bot ", "\\top "],
    ["And", "Xor", "Or", "Implies", "Equivalent", "~", "False", "True"],
];

impl Expr {
    fn value(&self, bits: usize) -> bool {
        match self {
            Self::Var(var) => bits >> var & 1 == 1,
            Self::Constant(value) => *value,
            Self::Not(inner) => !inner.value(bits),
            Self::Binary(op, left, right) => {
                let (a, b) = (left.value(bits), right.value(bits));
                [a & b, a ^ b, a | b, !a | b, a == b][*op]
            }
        }
    }

    /// With only the brackets that precedence needs, where `loosest` may go without.
    fn print(&self, signs: &[&str; 8], loosest: Option<usize>) -> String {
        match self {
            Self::Var(var) => NAMES[*var].into(),
            Self::Constant(value) => signs[6 + usize::from(*value)].into(),
            Self::Not(inner) => format!("{}{}", signs[5], inner.print(signs, None)),
            Self::Binary(op, left, right) => {
                let (a, b) = (left.print(signs, op.checked_sub(1)), right.print(signs, Some(*op)));
                match signs[*op] {
                    call if signs[0] == "And" => format!("{call}({a}, {b})"),
                    sign if Some(*op) <= loosest => format!("{a}{sign}{b}"),
                    sign => format!("({a}{sign}{b})"),
                }
            }
        }
    }

    fn size(&self) -> usize {
        match self {
            Self::Not(inner) => inner.size(),
            Self::Binary(_, left, right) => 1 + left.size() + right.size(),
            _ => 1,
        }
    }
}

fn expr() -> impl Strategy<Value = Expr> {
    let leaf = prop_oneof![9 => (0..4usize).prop_map(Expr::Var), 1 => any::<bool>().prop_map(Expr::Constant)];
    leaf.prop_recursive(6, 24, 2, |inner| {
        let boxed = inner.prop_map(Box::new);
        prop_oneof![
            1 => boxed.clone().prop_map(Expr::Not),
            4 => (0..5usize, boxed.clone(), boxed).prop_map(|(op, a, b)| Expr::Binary(op, a, b)),
        ]
    })
}

/// Each row of the truth table has exactly one model of the clauses if it is true, and else none.
fn assert_faithful(expr: &Expr, text: &str) -> Formula {
    let formula: Formula = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
    let occurs = |var: Var| formula.clauses.literals().iter().any(|lit| lit.var() == var);
    assert!(formula.vars().all(occurs), "{text}");
    assert!(formula.clauses.literals().len() <= 12 * expr.size(), "{text}");
    for bits in 0..1 << NAMES.len() {
        let mut clauses = formula.clauses.clone();
        for var in formula.own_vars() {
            let place = NAMES.iter().position(|&name| name == formula.name(var)).unwrap();
            clauses.push([var.lit(bits >> place & 1 == 1)]);
        }
        let model = sat::solve(&clauses);
        assert_eq!(model.is_some(), expr.value(bits), "{text} at {bits:04b}");
        if let Some(model) = model {
            clauses.push(formula.vars().map(|var| var.lit(!model[var.index()])));
            assert_eq!(sat::solve(&clauses), None, "{text} at {bits:04b}");
        }
    }
    formula
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_cnf_reads_back_the_same_in_each_notation(
        clauses in vec(vec(prop_oneof![-12..0i64, 1..13i64], 1..5), 1..7),
    ) {
        let expected = Formula::from_numbers(&clauses).unwrap();
        prop_assert_eq!(numbers(&expected), clauses.clone());
        for notation in NOTATIONS {
            let text = print_cnf(&clauses, notation);
            let read = text.parse::<Formula>().map(|formula| formula.clauses);
            prop_assert_eq!(read, Ok(expected.clauses.clone()), "{}", text);
        }
    }

    #[test]
    fn conversion_keeps_the_truth_table_in_each_notation(expr in expr()) {
        for signs in SIGNS {
            assert_faithful(&expr, &expr.print(signs, Some(4)));
        }
    }

    #[test]
    fn what_is_shown_and_printed_reads_back_the_same(expr in expr()) {
        let formula: Formula = expr.print(&SIGNS[1], Some(4)).parse().unwrap();
        if let Some(shown) = &formula.converted_from {
            prop_assert!(assert_faithful(&expr, shown).warnings.is_empty());
        }
        let plain = Formula { converted_from: None, warnings: Vec::new(), ..formula };
        prop_assert_eq!(plain.to_string().parse(), Ok(plain));
    }
}
