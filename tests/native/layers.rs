//! Data flows one way through the crate.

use std::path::Path;

/// Each folder of src, and those that it may use.
const LAYERS: [(&str, &str); 7] = [
    ("input", ""),
    ("formula", "input"),
    ("game", "input"),
    ("reduction", "input formula game"),
    ("player", "input formula game reduction"),
    ("draw", "input formula game reduction player"),
    ("web", "input formula game reduction player draw"),
];

fn sources(folder: &Path) -> Vec<String> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let read = |path: std::path::PathBuf| {
        if path.is_dir() { sources(&path) } else { vec![std::fs::read_to_string(path).unwrap()] }
    };
    paths.flat_map(read).collect()
}

#[test]
fn no_layer_uses_one_above_it() {
    for (layer, allowed) in LAYERS {
        for source in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer)) {
            for path in source.split("crate::").skip(1) {
                let used = path.split(|symbol: char| !symbol.is_alphabetic()).next().unwrap();
                assert!(
                    used == layer || allowed.split(' ').any(|name| name == used),
                    "{layer} uses {used}"
                );
            }
        }
    }
}
