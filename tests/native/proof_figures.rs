//! The figures of docs/proof.md are what `lasertank render` draws today.

use std::fs;
use std::path::Path;
use std::process::Command;

use lasertank::reduction::workbench::{Gadget, PortSet, Specimen};

use crate::fixtures::{self, FIGURE_3};

fn render(name: &str, source: &str, moves: Option<String>, options: &str) -> String {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("proof-{name}"));
    fs::write(&file, source).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_lasertank"));
    command.arg("render").arg(&file).args(["--format", "svg"]).args(options.split_whitespace());
    if let Some(moves) = moves {
        fs::write(file.with_extension("moves"), moves).unwrap();
        command.arg("--moves").arg(file.with_extension("moves"));
    }
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn the_figures_of_the_proof_are_current() {
    let gadget = |specimen: Specimen| specimen.sketch().to_string().parse::<Gadget>().unwrap();
    let alone = |specimen| gadget(specimen).harness(PortSet(!0)).unwrap();
    let played = |specimen, shots: &[usize]| {
        let harness = alone(specimen);
        let moves = (!shots.is_empty()).then(|| harness.moves(shots).to_string());
        (harness.to_string(), moves, format!("--step {}", shots.len()))
    };
    let table = gadget(Specimen::PrintedOr).truth_table(1000, &mut |_| {}).unwrap();
    let (leak, leak_moves) = (fixtures::read("leak.cnf"), fixtures::read("leak.moves"));
    let figures = [
        ("sealed-board", (FIGURE_3.to_owned(), None, "--step 8".to_owned())),
        ("leak", (leak, Some(leak_moves), "--layout paper --step 46".to_owned())),
        ("literal", played(Specimen::Literal, &[1, 0])),
        ("switch", played(Specimen::Switch, &[1, 0])),
        ("and", played(Specimen::And, &[0, 1, 2])),
        ("printed-or", played(Specimen::PrintedOr, &[])),
        ("printed-or-leak", played(Specimen::PrintedOr, &table.leaks[0].shots)),
        ("sealed-or", played(Specimen::SealedOr(3), &[0, 3])),
    ];
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    let page = fs::read_to_string(docs.join("proof.md")).unwrap();
    assert_eq!(page.matches("](figures/").count(), figures.len());
    for (name, (source, moves, options)) in figures {
        let (link, svg) = (format!("figures/{name}.svg"), render(name, &source, moves, &options));
        if std::env::var_os("REDRAW").is_some() {
            fs::write(docs.join(&link), &svg).unwrap();
        }
        assert!(page.contains(&link), "proof.md does not show {link}");
        let is_current = fs::read_to_string(docs.join(&link)).is_ok_and(|kept| kept == svg);
        assert!(is_current, "{link} is out of date: run this test with REDRAW=1");
    }
}
