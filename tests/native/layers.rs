//! Data flows one way through the crate.

use std::path::{Path, PathBuf};

/// Each folder of src, and those that it may use.
const LAYERS: [(&str, &str); 9] = [
    ("input", ""),
    ("formula", "input"),
    ("game", "input"),
    ("reduction", "input formula game"),
    ("player", "input formula game reduction"),
    ("draw", "input formula game reduction player"),
    ("marking", "input formula game reduction player draw"),
    ("web", "input formula game reduction player draw"),
    ("cli", "input formula game reduction player draw marking"),
];

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// The layers that are named after `crate::`, `lasertank::` or `super::`, alone or in braces.
/// No module inside a layer has the name of one, so `super::` cannot mean anything else.
fn layers_used(source: &str) -> Vec<&'static str> {
    let code: String = source.lines().filter(|line| !line.trim().starts_with("//")).collect();
    let paths = ["crate::", "lasertank::", "super::"].iter().flat_map(|it| code.split(it).skip(1));
    let is_break = |symbol: char| !symbol.is_alphanumeric() && symbol != '_';
    let names = paths.flat_map(|path| match path.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(is_break).collect(),
        None => vec![path.split(is_break).next().unwrap()],
    });
    let layer = |name| LAYERS.iter().map(|(layer, _)| *layer).find(|layer| *layer == name);
    names.filter_map(layer).collect()
}

#[test]
fn every_way_to_name_a_layer_is_seen() {
    let source = "use crate::{web::A, draw};\nuse super::super::player::B;\nlasertank::game::c();";
    assert_eq!(layers_used(source), ["web", "draw", "game", "player"]);
}

#[test]
fn no_layer_uses_one_above_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in files(&src).into_iter().filter(|file| file.parent() != Some(&src)) {
        let layer = file.strip_prefix(&src).unwrap().iter().next().unwrap().to_str().unwrap();
        let (_, allowed) = LAYERS.iter().find(|(name, _)| *name == layer).expect(layer);
        for used in layers_used(&std::fs::read_to_string(&file).unwrap()) {
            assert!(
                used == layer || allowed.split(' ').any(|name| name == used),
                "{} uses {used}",
                file.display()
            );
        }
    }
}
