//! Writes a position as a TikZ picture that looks like the paper's figures.
//!
//! The paper typesets every cell, which fills pdfTeX's memory at about 7,500 cells. Here the tints
//! are rectangles under one grid, so that only the pieces take memory.

use super::svg::Decimal;
use super::{Figure, Ink};
use crate::formula::with_subscript;
use crate::game::{Area, Cell, Direction};
use crate::play::Level;
use crate::reduction::{Purpose, Tint};

/// The symbols are drawn here because the paper's come from a font that few installations have.
const PREAMBLE: &str = r"% A LaserTank board. To use it in another document, copy the lines between the two marks
% into its preamble, and the tikzpicture into its body.
\documentclass{article}
% -- preamble from here
\usepackage{tikz}
\newcommand{\ltsymbol}[2]{\newsavebox{#1}\AtBeginDocument{\sbox{#1}{\tikz[x=3.6pt,y=3.6pt]{%
  \useasboundingbox (-1,-1) rectangle (1,1); #2}}}}
\ltsymbol{\ltSolid}{\fill (-1,-1) rectangle (1,1);}
\ltsymbol{\ltGoal}{\draw (0,0) circle (1.3) (-1.3,0) -- (1.3,0) (0,-1.3) -- (0,1.3);}
\ltsymbol{\ltBlock}{\draw (-1,-1) rectangle (1,1); \fill (0,0) circle (0.2);}
\ltsymbol{\ltUL}{\draw (-1,1) -- (1,1) -- (-1,-1) -- cycle;}
\ltsymbol{\ltUR}{\draw (1,1) -- (1,-1) -- (-1,1) -- cycle;}
\ltsymbol{\ltLL}{\draw (-1,-1) -- (-1,1) -- (1,-1) -- cycle;}
\ltsymbol{\ltLR}{\draw (1,-1) -- (-1,-1) -- (1,1) -- cycle;}
\ltsymbol{\ltInput}{\draw[densely dotted,->] (-1.2,0) -- (1.2,0);}
";
const PIECES: [&str; 7] = ["Solid", "Goal", "Block", "UL", "UR", "LL", "LR"];
/// The page is cut to the picture, with no package needed for that.
const BEGIN: &str = r"% -- to here
\begin{document}
\setbox0=\hbox{%
";
/// It is defined in the picture, so that any earlier copy of the preamble still serves.
const PUT: &str = r"\def\ltput#1(#2,#3){\pgftext[at=\pgfpointxy{#2.5}{#3.5}]{\usebox#1}}
";
const END: &str = r"\end{tikzpicture}}
\pdfpagewidth=\dimexpr\wd0+8pt\relax \pdfpageheight=\dimexpr\ht0+\dp0+8pt\relax
\hoffset=\dimexpr4pt-1in\relax \voffset=\hoffset
\shipout\box0
\end{document}
";

pub(super) fn document(figure: Figure<'_>, turned: bool) -> String {
    let board = figure.player.board();
    let angle = match board.tank().facing {
        Direction::Right => 0,
        Direction::Up => 90,
        Direction::Left => 180,
        Direction::Down => 270,
    };
    let mut text = String::from(PREAMBLE);
    text += &format!(
        "\\ltsymbol{{\\ltTank}}{{\\draw[rotate={angle}] (-1,-0.65) -- (1.1,0) -- (-1,0.65) -- cycle (-1,0) -- (1.1,0);}}\n"
    );
    for (name, ink) in Tint::ALL
        .map(|tint| (tint.name(), Ink::Tint(tint)))
        .into_iter()
        .chain([("beam", Ink::Beam)])
    {
        text += &format!(
            "\\definecolor{{lt-{name}}}{{HTML}}{{{}}}\n",
            ink.on_paper()[1..].to_ascii_uppercase()
        );
    }
    text += BEGIN;
    // Coordinates count cells from the top left.
    text += "\\begin{tikzpicture}[x=12.4pt, y=-12.4pt";
    text += if turned { ", rotate=90, transform shape]\n" } else { "]\n" };
    text += PUT;
    text += &floor(figure);
    text += &symbols(figure);
    text += &overlay(figure);
    text + END
}

fn rectangle(Area { top, left, bottom, right }: Area) -> String {
    format!("({left},{top}) rectangle ({right},{bottom})")
}

/// The tints of what is built, and the grid.
fn floor(figure: Figure<'_>) -> String {
    let (whole, unbuilt) = (figure.player.board().size().area(), figure.player.unbuilt());
    let tints = match figure.player.level() {
        Level::Puzzle(puzzle) => puzzle.map().tints(whole),
        Level::Plain(_, marks) => marks.tints.clone(),
    };
    let mut text = String::new();
    for (area, tint) in tints {
        let built = unbuilt.iter().fold(vec![area], |parts, &hole| {
            parts.into_iter().flat_map(|part| part.without(hole)).collect()
        });
        for part in built {
            text += &format!("\\fill[lt-{}] {};\n", tint.name(), rectangle(part));
        }
    }
    let Area { bottom, right, .. } = whole;
    text + &format!(
        "\\draw[line width=0.4pt, step=12.4pt] (0,0) grid ({right},{bottom}) {};\n",
        rectangle(whole)
    )
}

/// The pieces that are built, the tank, and an arrow at each literal's input.
fn symbols(figure: Figure<'_>) -> String {
    let (board, unbuilt) = (figure.player.board(), figure.player.unbuilt());
    let tank = board.tank().cell;
    let pieces = board.pieces_in(board.size().area()).map(|(cell, it)| (cell, PIECES[it.index()]));
    let inputs = figure.player.level().puzzle().into_iter().flat_map(|puzzle| {
        let map = puzzle.map();
        let lits = puzzle.formula().vars().flat_map(|var| [var.lit(true), var.lit(false)]);
        lits.map(|lit| Cell::new(map.row(Purpose::Input(lit)).0, map.literal_field().left))
    });
    let arrows = inputs.filter(|&cell| cell != tank && board.get(cell).is_none());
    pieces
        .chain([(tank, "Tank")])
        .chain(arrows.map(|cell| (cell, "Input")))
        .filter(|(cell, _)| !unbuilt.iter().any(|area| area.contains(*cell)))
        .map(|(cell, name)| format!("\\ltput\\lt{name}({},{})\n", cell.col, cell.row))
        .collect()
}

/// The labels and the beam.
fn overlay(figure: Figure<'_>) -> String {
    let label = |options: &str, x: f64, row: u32, text: &str| {
        let y = Decimal(f64::from(row) + 0.5);
        format!("\\node[{options}] at ({},{y}) {{${}$}};\n", Decimal(x), maths(text))
    };
    let mut text = String::new();
    match figure.player.level() {
        Level::Puzzle(puzzle) => {
            let vars = puzzle.formula().vars().take(figure.player.built().vars as usize);
            for lit in vars.flat_map(|var| [var.lit(true), var.lit(false)]) {
                let row = puzzle.map().row(Purpose::Input(lit)).0;
                text += &label(
                    "anchor=east, inner sep=2pt",
                    0.0,
                    row,
                    &puzzle.formula().shown_lit(lit),
                );
            }
        }
        Level::Plain(_, marks) => {
            let ports = marks.ports.iter().map(|port| (&port.cell, &port.name));
            for (cell, name) in marks.labels.iter().map(|(cell, name)| (cell, name)).chain(ports) {
                text += &label("font=\\scriptsize", f64::from(cell.col) + 0.5, cell.row, name);
            }
        }
    }
    let corner =
        |point: &crate::viewport::Point| format!("({},{})", Decimal(point.x), Decimal(point.y));
    let corners: Vec<String> = figure.moment().beam.iter().map(corner).collect();
    if !corners.is_empty() {
        text += &format!(
            "\\draw[lt-beam, line width=1.6pt, line join=round] {};\n",
            corners.join(" -- ")
        );
    }
    text
}

const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho \
                     varsigma sigma tau upsilon phi chi psi omega";

/// Text for maths mode, in which no character of a name can act as a command.
fn maths(name: &str) -> String {
    let (mut text, mut lowered) = (String::new(), false);
    let words: Vec<String> = name.split(' ').map(|word| with_subscript(word.into())).collect();
    for symbol in words.join(" ").chars().take(60) {
        let digit = ('₀'..='₉').contains(&symbol).then(|| symbol as u32 - '₀' as u32);
        if digit.is_some() != lowered {
            text += if lowered { "}" } else { "_{" };
            lowered = !lowered;
        }
        let greek =
            (symbol as usize).checked_sub('α' as usize).and_then(|at| GREEK.split(' ').nth(at));
        text += &match (symbol, digit, greek.filter(|name| *name != "-")) {
            (_, Some(digit), _) => digit.to_string(),
            (_, _, Some(name)) => format!("\\{name} "),
            ('¬', ..) => "\\neg ".into(),
            ('∨', ..) => "\\vee ".into(),
            ('∧', ..) => "\\wedge ".into(),
            ('_', ..) => "\\_".into(),
            (' ', ..) => "\\ ".into(),
            _ if symbol.is_ascii_alphanumeric() => symbol.into(),
            _ if symbol.is_ascii_graphic() => {
                format!("\\mbox{{\\ttfamily\\char{}}}", symbol as u32)
            }
            // pdflatex stops at most other characters, so their code is shown.
            _ => format!("\\mbox{{\\tiny U+{:04X}}}", symbol as u32),
        };
    }
    text + if lowered { "}" } else { "" }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::{Setup, Source};
    use crate::stage::{Activity, BuildStep, StageCommand};

    #[test]
    fn a_step_of_the_construction_has_only_the_pieces_and_tints_that_are_built() {
        let source = Source::Formula("(a | !b) & b".into());
        let mut stage = Setup { source, ..Setup::default() }.start(true).unwrap();
        for step in BuildStep::ALL {
            stage.execute(StageCommand::Begin(Activity::Build(step)));
            let (built, text) =
                (step.built(), document(Figure { player: &stage, beam: true }, false));
            let count = |names: &[&str]| -> usize {
                names.iter().map(|name| text.matches(&format!("\\ltput\\lt{name}(")).count()).sum()
            };
            assert_eq!(count(&PIECES), stage.board_as_built().unwrap().piece_count(), "{built:?}");
            assert_eq!(count(&["Input"]), 2 * built.vars.min(2) as usize, "{built:?}");
            assert_eq!(text.contains(r"\fill[lt-or]"), built.ors > 0, "{built:?}");
            assert_eq!(text.contains(r"\fill[lt-and]"), built.and, "{built:?}");
        }
    }

    #[test]
    fn a_number_in_a_name_is_a_subscript_and_no_underscore_is_a_typewriters() {
        assert_eq!(maths("x_1"), "x_{1}");
        assert_eq!(maths("feed β12"), r"feed\ \beta _{12}");
        assert_eq!(maths("is_red"), r"is\_red");
    }
}
