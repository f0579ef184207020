//! Keeps `docs/proofs.md` true to the proof files.

use super::{PROOFS, lines_of_code};
use crate::shell::{Result, read};
use crate::workspace::{files_of_kind, rust_files};

/// What is trusted, and where it is: files, and folders of Rust.
const TRUSTED: [(&str, &[&str]); 6] = [
    (
        "The definitions say what a right answer is",
        &[
            "crates/lightedge-spec/proofs/graphs.mlw",
            "crates/lightedge-spec/proofs/shortest.mlw",
            "crates/lightedge-spec/proofs/bases.mlw",
            "crates/lightedge-spec/proofs/index1.mlw",
        ],
    ),
    (
        "The contracts say what the traits promise",
        &[
            "crates/lightedge-spec/proofs/weights.mlw",
            "crates/lightedge-generic/proofs/laws.mlw",
            "crates/lightedge-generic/proofs/index/length.mlw",
        ],
    ),
    ("The graph behind a reference keeps the laws", &["crates/lightedge-generic/src/interface.rs"]),
    ("The standard library does what its model says", &["crates/lightedge-generic/proofs/std.mlw"]),
    ("The translation means what the Rust means", &["xtask/translate/src"]),
    (
        "Each goal reaches a prover, and its answer is read rightly",
        &[
            "xtask/src/prove.rs",
            "xtask/src/prove/generate.rs",
            "xtask/src/prove/goals.rs",
            "xtask/src/prove/provers.rs",
            "xtask/src/prove/smt.drv",
        ],
    ),
];

pub fn trusted_table() -> Result<String> {
    let mut table = "| Claim | Rests on | Lines, at most |\n|---|---|--:|\n".to_owned();
    for (claim, paths) in TRUSTED {
        let (mut lines, mut links) = (0, Vec::new());
        for path in paths {
            let files = if path.contains('.') { vec![path.to_string()] } else { rust_files(path)? };
            for file in files {
                lines += lines_of_code(&read(file)?);
            }
            links.push(format!(
                "[{}](../{path})",
                path.trim_end_matches("/src").rsplit('/').next().unwrap_or(path)
            ));
        }
        table += &format!("| {claim} | {} | {} |\n", links.join(", "), lines.next_multiple_of(50));
    }
    Ok(table)
}

/// Each line of a block of WhyML must be a line of some proof file.
pub fn misquoted(page: &str) -> Result<Vec<String>> {
    let proofs = files_of_kind("crates", "mlw")?.into_iter().map(read).collect::<Result<String>>()?;
    let blocks = page.split("```mlw\n").skip(1).filter_map(|rest| rest.split("```").next());
    let is_true = |quoted: &&str| proofs.lines().any(|line| line.trim() == quoted.trim());
    let wrong = blocks.flat_map(str::lines).filter(|quoted| !is_true(quoted));
    Ok(wrong.map(|quoted| format!("{PROOFS}: no proof file has `{quoted}`")).collect())
}

/// Whether a proof file has a lemma, definition, module or translated item of this name.
pub fn defines(proof: &str, name: &str) -> bool {
    const OPENERS: [&str; 11] = [
        "let",
        "rec",
        "ghost",
        "lemma",
        "predicate",
        "function",
        "axiom",
        "module",
        "#fn",
        "#item",
        "#theorem",
    ];
    proof.lines().any(|line| {
        let mut words = line.split([' ', ':']).filter(|word| !word.is_empty());
        words.next().is_some_and(|first| OPENERS.contains(&first))
            && words.take(3).take_while(|word| !word.starts_with('(')).any(|word| word == name)
    })
}

#[test]
fn a_stale_quotation_or_lemma_name_is_reported() {
    let wrong = |quoted: &str| misquoted(&format!("```mlw\n{quoted}\n```")).unwrap().len();
    assert_eq!((wrong("axiom indep_ex: indep nothing"), wrong("axiom indep_ex: indep")), (0, 1));
    let proof = "  let rec ghost frontier (s: state)\n  = other s\n  #fn Prim::step";
    assert_eq!(
        ["frontier", "step", "other", "state"].map(|name| defines(proof, name)),
        [true, true, false, false]
    );
}
