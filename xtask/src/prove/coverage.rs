//! Each function of the proved code is translated, or is on the list of those that are not.

use lightedge_translate::functions_of;

use super::generate::Workshop;
use crate::shell::{Error, Result, read};
use crate::workspace::rust_files;

const LIST: &str = "xtask/src/prove/untranslated.txt";

/// The code that the theorems are about.
const PROVED: [&str; 4] = [
    "crates/lightedge-generic/src",
    "crates/lightedge-certificate/src",
    "crates/lightedge-pst/src/red_black",
    "crates/lightedge/src/backend/persistent",
];

pub fn problems(workshop: &Workshop) -> Result<Vec<String>> {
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
            functions_of(&file, &read(&file)?).map_err(|refusal| Error::Failed(refusal.to_string()))?
        {
            let entry = format!("{}: {name}", file.trim_start_matches("crates/"));
            if translated.contains(&&(file.clone(), name)) {
                continue;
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
    assert_eq!([problems(&workshop).unwrap(), workshop.stale_hints()].concat(), [""; 0]);
    workshop.files.remove("prim3");
    assert!(problems(&workshop).unwrap().iter().any(|problem| problem.contains("Prim::step is neither")));
}
