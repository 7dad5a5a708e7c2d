//! A formula in any notation, with anything that comes along with a paste, reads back the same or
//! says that it may not; and the skipped spans are just what came along.

use lasertank::formula::{Formula, Reading, Reason};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::formula_properties::{NOTATIONS, print_cnf};

/// What stands before and after a formula, and what it is skipped as.
const WRAPPINGS: &[(&str, &str, Reason)] = &[
    ("# a | b\n", "\n// c", Reason::Comment),
    ("\u{feff}", "\u{200b}", Reason::Invisible),
    ("```text\n", "\n```", Reason::Markup),
    ("<p><b>", "</b></p>", Reason::Markup),
    ("\"", "\"", Reason::Markup),
    ("2. ", "", Reason::Numbering),
    ("(b) ", "", Reason::Numbering),
    ("iv) ", "", Reason::Numbering),
    ("ψ := ", "", Reason::Label),
    ("The formula:\n", "", Reason::Label),
    ("Variables: p, q\n", "", Reason::Declaration),
    ("from sympy import *\n", "\nprint(s.model())", Reason::Code),
    ("Show that ", " is satisfiable", Reason::Prose),
    ("Decide the following\n", "\nand prove that it is so", Reason::Prose),
];

/// More notations, as media garble them. They are laid out like the others.
const MEDIA: &[[&str; 8]] = &[
    ["", " ^ ", "", "(", " _ ", " _ ⊥)", "x#", ":x#"],
    ["", " Ù ", "", "(", " Ú ", " Ú ⊥)", "x#", "Øx#"],
    ["", " ∧ ", "", "( ", " ∨ ", " ∨ ⊥ )", "x #", "¬ x #"],
    ["", " &and; ", "", "(", "&#8744;", ")", "<i>x</i><sub>#</sub>", "&not;x<sub>#</sub>"],
    ["", "∧", "", "(", "∨", " )", "x_#", "(x_# ) \u{305}"],
    ["", " \\land ", "", "\\underbrace{", " \\lor ", "}_{C}", "x_{#}", "\\overline{x_{#}}"],
    ["vec![", ", ", "]", "vec![", ", ", "]", "#", "-#"],
    ["And(", ", ", ")", "Or(", ", ", ")", "Atom('x#')", "Neg(Atom('x#'))"],
    ["", "\n", "\n(check-sat)", "(assert (or ", " ", "))", "x#", "(not x#)"],
];

fn cnf() -> impl Strategy<Value = Vec<Vec<i64>>> {
    vec(vec(prop_oneof![-12..0i64, 1..13i64], 1..5), 1..7)
}

/// The text without its skipped spans, which must be in order.
fn unskipped(text: &str, reading: &Reading) -> String {
    let (mut kept, mut at) = (String::new(), 0);
    for skipped in &reading.skipped {
        assert!(at <= skipped.span.start && !skipped.span.is_empty(), "{text}");
        kept += &text[at..skipped.span.start];
        at = skipped.span.end;
    }
    (kept + &text[at..]).split_whitespace().collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_garbled_cnf_reads_back_the_same(clauses in cnf()) {
        let expected = Formula::from_numbers(&clauses).unwrap().clauses;
        for medium in MEDIA {
            let text = print_cnf(&clauses, medium);
            let read = text.parse::<Formula>().map(|formula| formula.clauses);
            prop_assert_eq!(read, Ok(expected.clone()), "{}", text);
        }
    }

    #[test]
    fn a_wrapped_cnf_reads_back_the_same_or_warns(clauses in cnf()) {
        let expected = Formula::from_numbers(&clauses).unwrap().clauses;
        let printed = NOTATIONS.iter().chain(MEDIA).map(|notation| print_cnf(&clauses, notation));
        let bare: Vec<_> = printed.map(|text| (text.parse::<Formula>().unwrap().warnings, text)).collect();
        for (before, after, _) in WRAPPINGS {
            let mut same = 0;
            for (usual_warnings, text) in &bare {
                let text = format!("{before}{text}{after}");
                let Ok(formula) = text.parse::<Formula>() else { continue };
                // A warning that the notation gets anyway does not excuse a misread wrapping.
                let warns = formula.warnings.iter().any(|it| !usual_warnings.contains(it));
                prop_assert!(formula.clauses == expected || warns, "{}", text);
                same += usize::from(formula.clauses == expected);
            }
            // Refusing a wrapping, or always warning about it, must not pass. Each wrapping
            // suits most notations, though not all.
            prop_assert!(same * 4 > bare.len() * 3, "{:?} is read in only {} notations", before, same);
        }
    }

    #[test]
    fn the_skipped_spans_are_exactly_the_wrapping(clauses in cnf(), notation in prop_oneof![Just(0), 4..9usize]) {
        let bare = print_cnf(&[&[vec![1, 2]], &clauses[..], &[vec![3, 4]]].concat(), &NOTATIONS[notation]);
        let formula = unskipped(&bare, &bare.parse().unwrap());
        for &(before, after, reason) in WRAPPINGS {
            let text = format!("{before}{bare}{after}");
            let reading: Reading = text.parse().unwrap();
            prop_assert_eq!(unskipped(&text, &reading), formula.clone(), "{}", text);
            prop_assert_eq!((reading.skipped[0].span.start, reading.skipped[0].reason), (0, reason));
        }
    }

    #[test]
    fn a_web_pages_copies_are_read_once(clauses in cnf()) {
        let clauses = [&[vec![1, -2]], &clauses[..]].concat();
        let print = |notation| print_cnf(&clauses, notation);
        let latex = print(&["", " \\land ", "", "(", " \\lor ", ")", "x_{#}", "\\overline{x_{#}}"]);
        let mathml = print(&["", "∧", "", "(", "∨", ")", "x#", "x#‾"]);
        let drawn = print(&["", "∧", "", "(", "∨", ")", "x#\u{200b}", "x#\u{200b}\u{200b}"]);
        let column = print(&["", "\n∧\n", "", "(\n", "\n∨\n", "\n)", "x\n#", "x\n#\n¯"]);
        for text in [format!("{mathml}{latex}{drawn}"), format!("{column}\n{{\\displaystyle {latex}}}")] {
            prop_assert_eq!(text.parse::<Formula>(), latex.parse(), "{}", text);
        }
    }
}
