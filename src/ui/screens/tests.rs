//! Checks the rules for imports between screens.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(folder) => folder.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

/// The screens that a source names after `screens::`, alone or in braces.
fn imported(source: &str) -> BTreeSet<String> {
    let paths = source.split("screens::").skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => Vec::from_iter(list.split(';').next().unwrap().split(',')),
        None => vec![rest],
    });
    paths.map(|path| path.trim().chars().take_while(char::is_ascii_lowercase).collect()).collect()
}

#[test]
fn no_screens_import_each_other_in_a_circle_and_none_imports_the_shell() {
    let mut imports = BTreeMap::new();
    for path in fs::read_dir("screens").unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let mut others = imported(&source(&path));
        others.remove(&name);
        imports.insert(name, others);
    }
    assert!(imports["shell"].contains("builder") && imports["builder"].contains("sums"));
    assert!(imports.values().all(|others| !others.contains("shell")));
    // Repeatedly removes the screens that import no remaining screen. Only a cycle would be left.
    for _ in 0..imports.len() {
        let left = BTreeSet::from_iter(imports.keys().cloned());
        imports.retain(|_, others| !others.is_disjoint(&left));
    }
    assert_eq!(imports, BTreeMap::new());
}
