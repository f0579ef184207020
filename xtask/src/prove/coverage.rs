//! Each function of the proved code is translated, or is on the list of those that are not.

use lightedge_translate::functions_of;

use super::generate::Workshop;
use crate::shell::{Error, Result, read};
use crate::workspace::rust_files;

const LIST: &str = "xtask/src/prove/untranslated.txt";

/// The code that the theorems are about.
const PROVED: [&str; 13] = [
    "crates/lightedge-generic/src",
    "crates/lightedge-certificate/src",
    "crates/lightedge-pst/src/red_black",
    "crates/lightedge/src/backend.rs",
    "crates/lightedge/src/backend/packed/heap.rs",
    "crates/lightedge/src/backend/packed/node_map.rs",
    "crates/lightedge/src/backend/packed/union_find.rs",
    "crates/lightedge/src/backend/persistent",
    "crates/lightedge/src/backend/persistent.rs",
    "crates/lightedge/src/backend/table.rs",
    "crates/lightedge/src/kruskal.rs",
    "crates/lightedge/src/lists/numbered.rs",
    "crates/lightedge/src/prim.rs",
];

/// The translation takes these to do what they usually do, so a proved type's own must be translated too.
const IMPLICIT: [&str; 13] = [
    "clone",
    "cloned",
    "as_ref",
    "as_deref",
    "as_slice",
    "borrow",
    "eq",
    "ne",
    "drop",
    "deref",
    "deref_mut",
    "index",
    "index_mut",
];

/// The files of the proved code that the translator reads.
pub fn read_files() -> Result<Vec<String>> {
    let (list, mut files) =
        (read(LIST)?, PROVED.iter().map(|path| rust_files(path)).collect::<Result<Vec<_>>>()?.concat());
    files.retain(|file| {
        !list.lines().any(|line| line.starts_with(&format!("{} # ", file.trim_start_matches("crates/"))))
    });
    Ok(files)
}

pub fn problems(workshop: &Workshop, rust: &dyn Fn(&str) -> Result<String>) -> Result<Vec<String>> {
    let list = read(LIST)?;
    let mut listed = Vec::from_iter(list.lines().filter_map(|line| Some(line.split_once(" # ")?.0)));
    let translated = Vec::from_iter(workshop.files.values().flat_map(|file| &file.functions));
    let mut problems = Vec::new();
    for file in PROVED.iter().map(|path| rust_files(path)).collect::<Result<Vec<_>>>()?.concat() {
        if let Some(position) = listed.iter().position(|whole| file.strip_prefix("crates/") == Some(whole)) {
            listed.swap_remove(position);
            continue;
        }
        for name in
            functions_of(&file, &rust(&file)?).map_err(|refusal| Error::Failed(refusal.to_string()))?
        {
            let entry = format!("{}: {name}", file.trim_start_matches("crates/"));
            if translated.contains(&&(file.clone(), name.clone())) {
                continue;
            }
            if let Some((owner, method)) = name.split_once("::")
                && IMPLICIT.contains(&method)
                && workshop.files.values().flat_map(|proof| &proof.types).any(|(_, proved)| proved == owner)
            {
                problems.push(format!("{entry} must be translated, since the translation relies on it"));
            }
            match listed.iter().position(|other| *other == entry) {
                Some(position) => _ = listed.swap_remove(position),
                None => problems.push(format!("{entry} is neither translated nor in {LIST}")),
            }
        }
    }
    problems.extend(listed.iter().map(|entry| format!("{LIST} has, needlessly: {entry}")));
    Ok(problems)
}

#[test]
fn the_proved_code_translates_and_none_is_left_out() {
    let scratch = tempfile::tempdir().unwrap();
    let rust = |path: &str| std::fs::read_to_string(crate::shell::root().join(path));
    let mut workshop = Workshop::generate(scratch.path().join("proofs"), &rust).unwrap();
    assert_eq!([problems(&workshop, &|path| read(path)).unwrap(), workshop.stale_hints()].concat(), [""; 0]);
    workshop.files.remove("prim3");
    assert!(
        problems(&workshop, &|path| read(path))
            .unwrap()
            .iter()
            .any(|problem| problem.contains("Prim::step is neither"))
    );
}
