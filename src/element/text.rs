//! The text inside an element, which a Markdown tool may have altered on its way to the page.

use crate::formats::{Block, Problem, Source};
use crate::formula::Formula;
use crate::game::Board;

const ADVICE: &str = "Put it in a fenced lasertank block, or in the formula attribute.";
/// A tool that wraps a paragraph fills its lines at least this far.
const WRAPPED_LENGTH: usize = 50;

/// The source that an element's text gives. `markup` names the tag that the page found in it:
/// `pre` if the text is a block of code, which no tool alters.
pub(super) fn source(text: &str, markup: Option<&str>) -> Result<Source, Problem> {
    let refuse = |cause: &str| Err(Problem::whole("element's text", format!("{cause}. {ADVICE}")));
    let text = match markup {
        Some("pre") => Block::parse(text).body,
        Some(tag) => {
            return refuse(&format!("a tool has marked it up with <{tag}>, so it may be altered"));
        }
        None if may_have_lost_lines(text) => {
            return refuse("its lines seem to have been joined, as Markdown joins them");
        }
        None => text,
    };
    Ok(Source::sniff(text.trim_matches('\n').into()))
}

/// Whether some spaces were probably line ends, and the text would then mean something else.
fn may_have_lost_lines(text: &str) -> bool {
    // The line end beside each tag becomes one space.
    let is_padded = text.strip_prefix(' ').is_some_and(|it| !it.starts_with(char::is_whitespace))
        || text.strip_suffix(' ').is_some_and(|it| !it.ends_with(char::is_whitespace));
    let is_one_line = !text.contains('\n');
    let is_wrapped = || text.lines().any(|line| line.len() >= WRAPPED_LENGTH);
    if !(is_one_line || is_padded && is_wrapped()) {
        return false;
    }
    let read = text.parse::<Formula>().ok();
    if !is_padded && !read.as_ref().is_some_and(is_one_clause_with_repeats) {
        return false;
    }
    let broken = text.replace(' ', "\n");
    match (read, broken.parse::<Formula>()) {
        (Some(read), Ok(other)) => read.clauses != other.clauses,
        (None, Ok(_)) => true,
        (_, Err(_)) => text.parse::<Board>().is_err() && broken.parse::<Board>().is_ok(),
    }
}

/// Nobody writes that, but clauses that have run together look so.
fn is_one_clause_with_repeats(formula: &Formula) -> bool {
    formula.clauses.len() == 1 && formula.clauses.iter().any(|it| it.len() > formula.vars().len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_that_were_joined_are_refused_where_that_changes_the_formula() {
        let wrapped = format!(" {}\n-a -b ", "a b -a b a -b ".repeat(5).trim());
        for text in [
            " a b a -b -a b -a -b ",
            "a b a -b -a b -a -b",
            " a -b ",
            " 1 2 -1 -2 ",
            " a | b !a | c ",
            " a | b # the first !a ",
            " >.. ..G ",
            &wrapped,
        ] {
            let problem = source(text, None).expect_err(text);
            assert!(problem.to_string().contains("joined"), "{text}");
            assert!(source(text, Some("pre")).is_ok());
        }
    }

    #[test]
    fn text_that_means_the_same_on_any_lines_is_read() {
        for text in [
            " (A | B) & !A ",
            " (a or b) and not c ",
            " (a | b) (!a | b) ",
            " p cnf 2 2 1 2 0 -1 0 ",
            "a b -c",
            "a | !a",
            " a b\n -a b ",
            "\n  a b\n  -a b\n  ",
            " >.G ",
            " (a | ",
        ] {
            assert!(source(text, None).is_ok(), "{text}");
        }
    }

    #[test]
    fn markup_is_named() {
        let problem = source("(A|B)", Some("sub")).unwrap_err().to_string();
        assert!(problem.starts_with("Cannot read the element's text") && problem.contains("<sub>"));
    }
}
