//! Below each limit everything works, on a stack far smaller than wasm's; past it comes a refusal.

use lasertank::formula::Formula;
use lasertank::input::limits::{LITERALS, NESTING, TEXT_BYTES};

fn read(text: String) -> Result<Formula, String> {
    let small_stack = std::thread::Builder::new().stack_size(128 << 10);
    let reader = small_stack.spawn(move || text.parse::<Formula>().map_err(|error| error.message));
    reader.unwrap().join().unwrap()
}

fn assert_refused(text: String, cause: &str) {
    let message = read(text).map(|formula| formula.clauses.len()).unwrap_err();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn nesting_is_read_up_to_its_limit() {
    for (open, close, levels) in [
        ("(", ")", 1),
        ("!", "", 1),
        ("", "'", 1),
        ("(b & ", " | c)", 1),
        ("Or(b, ", ")", 1),
        ("\\overline{b \\lor ", "}", 2),
    ] {
        let nested = |depth| format!("{}a{}", open.repeat(depth), close.repeat(depth));
        assert!(read(nested(NESTING / levels)).is_ok(), "{open}");
        assert_refused(nested(NESTING / levels + 1), "limit of 1,000");
        assert_refused(nested(200_000), "limit of 1,000");
    }
}

#[test]
fn a_flat_chain_is_not_nesting() {
    let chain = |sign: &str, length| vec!["!a"; length].join(sign);
    for sign in ["&", "|", "->", "<-", "\n"] {
        assert_eq!(read(chain(sign, LITERALS)).unwrap().clauses.literals().len(), LITERALS);
        assert_refused(chain(sign, LITERALS + 1), "limit of 500,000 literals");
    }
    for sign in ["⊕", "<->"] {
        let shown = read(chain(sign, 40_000)).unwrap().converted_from.unwrap();
        assert!(shown.ends_with('…') && (1_900..=2_001).contains(&shown.chars().count()));
        assert_refused(chain(sign, LITERALS), "converted to CNF");
    }
}

#[test]
fn literals_and_empty_clauses_count_towards_one_limit() {
    for clause in ["7 0\n", "0\n", "[7],", "[],"] {
        assert_eq!(read(clause.repeat(LITERALS)).unwrap().clauses.len(), LITERALS);
        assert_refused(clause.repeat(LITERALS + 1), "limit of 500,000 literals");
    }
    let refusal = |clauses: &[Vec<i64>]| Formula::from_numbers(clauses).unwrap_err().message;
    assert!(refusal(&[vec![1; LITERALS + 1]]).contains("500,000"));
    assert!(refusal(&[vec![i64::MIN]]).contains("2,147,483,647"));
    assert!(refusal(&[vec![1], vec![2, 0]]).starts_with("clause 2: 0 is not a literal"));
}

#[test]
fn definitions_cannot_multiply_past_the_limit() {
    let doubling: String = (0..60).map(|n| format!("F{} = F{n} & F{n}\n", n + 1)).collect();
    assert_refused(doubling, "limit of 500,000 literals");
    let nested = format!("(assert {}a{})", "(let ((a (and a a))) ".repeat(60), ")".repeat(60));
    assert_refused(nested, "limit of 500,000 literals");
    let tests = format!("{}a{}", "If(".repeat(60), ", b, c)".repeat(60));
    assert_refused(tests, "limit of 500,000 literals");
    assert_refused(format!("(assert {}", "(not ".repeat(200_000)), "limit of 1,000");
}

#[test]
fn text_is_read_up_to_its_limit() {
    let padded = |length: usize| format!("1 0\nc{}", "x".repeat(length - 5));
    assert_eq!(read(padded(TEXT_BYTES)).unwrap().clauses.len(), 1);
    assert_refused(padded(TEXT_BYTES + 1), "limit of 32 MB");
}

#[test]
fn endless_markup_is_refused_as_that() {
    assert_refused("\\,".repeat(TEXT_BYTES / 2), "more markup or comments");
}
