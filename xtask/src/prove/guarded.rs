//! Wrong changes under which every goal could still be proved. The guards must refuse each, with no prover.

use super::generate::{Workshop, proof_files};
use super::{coverage, guards, shipped, statements, surroundings};
use crate::shell::read;

fn workshop() -> (tempfile::TempDir, Workshop) {
    let scratch = tempfile::tempdir().unwrap();
    let workshop = Workshop::generate(scratch.path().join("proofs"), &shipped).unwrap();
    (scratch, workshop)
}

#[track_caller]
fn changed(text: &str, right: &str, wrong: &str) -> String {
    assert!(text.contains(right), "{right}");
    text.replacen(right, wrong, 1)
}

#[test]
fn the_shipped_proofs_pass_the_guards() {
    assert_eq!(guards(&workshop().1, &|path| read(path), false).unwrap(), [""; 0]);
}

#[test]
fn a_weaker_statement_or_definition_is_refused() {
    for (file, right, wrong) in [
        (
            "forest_certificate",
            "  #fn check\n    requires { ",
            "  #fn check\n    requires { not question.Question.maximum /\\ ",
        ),
        (
            "theorems",
            "lists_sources sources /\\ target",
            "within = None /\\ lists_sources sources /\\ target",
        ),
        ("shortest", "Here -> is_source v", "Here -> false"),
        ("laws", "exists x. q k = Some x /\\ le x p", "exists x. q k = Some x /\\ le x p\n  /\\ false"),
    ] {
        let ((_scratch, mut workshop), mut files) = (workshop(), proof_files().unwrap());
        let (path, text) =
            files.iter_mut().find(|(path, _)| path.ends_with(&format!("/{file}.mlw"))).unwrap();
        *text = changed(text, right, wrong);
        workshop.files.remove(file);
        workshop.add(path, text, &shipped).unwrap();
        assert!(!statements::problems(&workshop, &files, false).unwrap().is_empty(), "{wrong}");
    }
}

#[test]
fn a_name_that_gets_another_meaning_outside_the_proved_files_is_refused() {
    let (_scratch, workshop) = workshop();
    let shadow = "fn priority(&self, _: &u32) -> Option<&W> { None }";
    for (file, right, wrong, words) in [
        (
            "backend/persistent/queue.rs",
            "use crate::backend::order;",
            "use crate::sums::order;".into(),
            "imports.txt lacks",
        ),
        (
            "lib.rs",
            "Additive, IndependentSet, Weight};",
            "Additive, IndependentSet}; pub use sums::Weight;".into(),
            "lacks",
        ),
        ("lib.rs", "mod prim;", "#[path = \"sums.rs\"] mod prim;".into(), "another path"),
        (
            "sums.rs",
            "use ",
            format!("impl<W> crate::backend::persistent::Queue<W> {{ {shadow} }} use "),
            "may implement",
        ),
        (
            "sums.rs",
            "use ",
            format!("use crate::backend::persistent::Queue as Q; impl<W> Q<W> {{ {shadow} }} use "),
            "may implement",
        ),
        ("sums.rs", "use ", "type Q<W> = crate::backend::persistent::Queue<W>; use ".into(), "may implement"),
        ("view.rs", "\nuse ", "\nmethods!(Table); use crate::backend::Table; use ".into(), "may implement"),
    ] {
        let file = format!("crates/lightedge/src/{file}");
        let rust = |path: &str| {
            read(path).map(|text| if path == file { changed(&text, right, &wrong) } else { text })
        };
        let problems = surroundings::problems(&workshop, &rust, false).unwrap();
        assert!(problems.iter().any(|problem| problem.contains(words)), "{wrong}: {problems:?}");
    }
}

#[test]
fn a_proved_types_clone_cannot_be_left_out() {
    let (_scratch, mut workshop) = workshop();
    workshop
        .files
        .values_mut()
        .for_each(|file| file.functions.retain(|(_, name)| name != "PrioritySearchTree::clone"));
    let problems = coverage::problems(&workshop, &|path| read(path)).unwrap();
    assert!(problems.iter().any(|problem| problem.contains("PrioritySearchTree::clone must be translated")));
}
