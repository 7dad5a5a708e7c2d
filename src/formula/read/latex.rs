//! What LaTeX's commands mean in a formula.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::cursor::Cursor;
use super::signs::is_among;

#[derive(Clone, Copy)]
pub enum Command {
    /// The same as this sign.
    Sign(char),
    /// A Greek letter, which starts a name.
    Letter(char),
    Space,
    Nothing,
    Line,
    /// A size for the bracket that follows.
    Size,
    /// Changes only the look of its argument.
    Font,
    /// Like `Font`, after an argument that is a colour.
    Colour,
    /// Prints nothing of the formula, nor does its argument.
    Aside,
    Begin,
    End,
}

const COMMANDS: &[(&str, Command)] = &[
    ("vee lor or", Command::Sign('∨')),
    ("wedge land and & cdot times ast bullet", Command::Sign('∧')),
    ("neg lnot not sim textasciitilde", Command::Sign('¬')),
    ("overline bar widebar", Command::Sign('¯')),
    ("{ lbrace", Command::Sign('{')),
    ("} rbrace", Command::Sign('}')),
    ("langle lparen", Command::Sign('(')),
    ("rangle rparen", Command::Sign(')')),
    ("lbrack", Command::Sign('[')),
    ("rbrack", Command::Sign(']')),
    ("left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr", Command::Size),
    (", ; : quad qquad enspace thinspace space", Command::Space),
    ("! ( ) displaystyle textstyle nonumber notag rm it bf sf tt allowbreak", Command::Nothing),
    ("\\ [ ] newline cr item", Command::Line),
    ("mid vert |", Command::Sign('|')),
    ("to rightarrow Rightarrow longrightarrow Longrightarrow implies supset", Command::Sign('→')),
    ("gets leftarrow Leftarrow longleftarrow Longleftarrow impliedby", Command::Sign('←')),
    ("iff leftrightarrow Leftrightarrow odot", Command::Sign('↔')),
    ("longleftrightarrow Longleftrightarrow", Command::Sign('↔')),
    ("equiv", Command::Sign('≡')),
    ("oplus veebar xor nleftrightarrow", Command::Sign('⊕')),
    ("neq ne", Command::Sign('≠')),
    ("uparrow barwedge", Command::Sign('↑')),
    ("downarrow", Command::Sign('↓')),
    ("top", Command::Sign('⊤')),
    ("bot perp", Command::Sign('⊥')),
    ("Box square", Command::Sign('□')),
    ("emptyset varnothing", Command::Sign('∅')),
    ("coloneqq coloneq triangleq colon", Command::Sign(':')),
    ("dots ldots cdots dotsb bigvee bigwedge", Command::Sign('…')),
    ("forall exists", Command::Sign('∀')),
    ("vdash models vDash", Command::Sign('⊢')),
    ("text textit textbf textrm textsf texttt textsc mbox emph ensuremath boxed", Command::Font),
    ("mathrm mathit mathbf mathsf mathtt mathcal mathbin mathrel mathord mathop", Command::Font),
    ("boldsymbol bm operatorname", Command::Font),
    ("textcolor", Command::Colour),
    ("label tag hspace vspace phantom hphantom vphantom color", Command::Aside),
    ("begin", Command::Begin),
    ("end", Command::End),
];

/// In the order of Unicode, which has a final sigma before sigma.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
                     omicron pi rho - sigma tau upsilon phi chi psi omega";

/// Moves past the command whose backslash `cursor` has just passed, and tells what it means.
pub fn command(cursor: &mut Cursor) -> Option<Command> {
    // A program's string doubles each backslash.
    let mut doubled = cursor.clone();
    if doubled.eat("\\")
        && let Some(command) = named(doubled.eat_while(|c| c.is_ascii_alphabetic()))
    {
        *cursor = doubled;
        return Some(command);
    }
    let start = cursor.at;
    if cursor.eat_while(|c| c.is_ascii_alphabetic()).is_empty() {
        // Before a line end, the backslash joins two lines of a program.
        if matches!(cursor.next(), Some(' ' | '\n') | None) {
            cursor.at += usize::from(cursor.text[start..].starts_with("\r\n"));
            return Some(Command::Space);
        }
    }
    named(&cursor.text[start..cursor.at])
}

fn named(name: &str) -> Option<Command> {
    static BY_NAME: LazyLock<FxHashMap<&str, Command>> = LazyLock::new(|| {
        let mut table = FxHashMap::default();
        for &(names, command) in COMMANDS {
            table.extend(names.split(' ').map(|name| (name, command)));
        }
        table
    });
    BY_NAME.get(name).copied().or_else(|| {
        let name = Some(name.strip_prefix("var").unwrap_or(name)).filter(|name| name.len() > 1)?;
        let place = GREEK.split(' ').position(|letter| letter.eq_ignore_ascii_case(name))?;
        let alpha = if name.starts_with(|c: char| c.is_ascii_uppercase()) { 'Α' } else { 'α' };
        char::from_u32(alpha as u32 + place as u32).map(Command::Letter)
    })
}

/// Moves past an argument in braces, and returns what is inside. It must close soon.
pub fn argument<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    const LONGEST: usize = 200;
    let mut ahead = cursor.clone();
    ahead.eat("{").then_some(())?;
    let (start, mut depth) = (ahead.at, 1);
    loop {
        let end = ahead.at;
        match ahead.next().filter(|&c| c != '\n' && end - start < LONGEST)? {
            '{' => depth += 1,
            '}' if depth > 1 => depth -= 1,
            '}' => {
                *cursor = ahead;
                return Some(&cursor.text[start..end]);
            }
            _ => {}
        }
    }
}

/// Whether `&` separates columns in this environment.
pub fn has_columns(environment: &str) -> bool {
    let plain = "equation displaymath math verbatim lstlisting center document itemize enumerate";
    !is_among(environment.trim_end_matches('*'), plain)
}

/// Whether this environment is followed by a description of its columns.
pub fn takes_columns(environment: &str) -> bool {
    is_among(environment.trim_end_matches('*'), "array tabular alignat alignedat")
}
