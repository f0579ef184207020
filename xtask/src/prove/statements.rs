//! Pins what the proofs claim: each theorem, each contract that unproved code relies on, each law, and every
//! definition that those use. A goal can be made easy by changing any of them.

use std::collections::BTreeSet;

use super::generate::{Workshop, stem};
use super::outline::{self, Block, Outline};
use super::pinned::Pinned;
use crate::shell::Result;

const PINNED: Pinned = Pinned {
    file: "xtask/src/prove/statements.txt",
    heading: "Each theorem and public contract, and each definition that those or the laws use, as `file.Module: text`.",
};

/// The words that the name of a definition follows.
const DEFINERS: [&str; 4] = ["type", "constant", "function", "predicate"];

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && !"_'".contains(letter))
        .filter(|word| !word.is_empty())
}

/// The names that a block defines. After `with`, a definition may go on to define another.
fn defined(block: &Block) -> impl Iterator<Item = &str> {
    let pairs = words(&block.text).zip(words(&block.text).skip(1));
    pairs.filter(|(before, _)| DEFINERS.contains(before) || *before == "with").map(|(_, name)| name)
}

/// `files` has the path and the text of each proof file.
pub fn problems(workshop: &Workshop, files: &[(String, String)], repin: bool) -> Result<Vec<String>> {
    let in_all_files = |keywords: &[&str]| {
        let is_wanted = |line: &str| words(line).any(|word| keywords.contains(&word));
        Vec::from_iter(files.iter().flat_map(|(path, text)| outline::blocks(stem(path), text, is_wanted)))
    };
    let mut statements = Vec::new();
    for (file, expanded) in &workshop.files {
        statements.extend(expanded.statements.iter().map(|statement| Block {
            module: format!("{file}.{}", statement.module),
            text: format!("{} {}", statement.header, statement.clauses).trim_end().into(),
        }));
    }
    let (mut definitions, laws) = (in_all_files(&DEFINERS), in_all_files(&["val", "axiom", "clone"]));
    definitions.retain(|definition| !definition.text.starts_with("clone "));
    let used = used(&definitions, statements.iter().chain(&laws), &Outline::of(files));
    let pinned = statements.iter().chain(used.into_iter().map(|position| &definitions[position]));
    PINNED
        .differences(&Vec::from_iter(pinned.map(|block| format!("{}: {}", block.module, block.text))), repin)
}

/// The positions of the definitions that `roots` use, however indirectly. A name stands for every definition of it in
/// sight, so there may be too many, but none is missed.
fn used<'a>(
    definitions: &'a [Block],
    roots: impl Iterator<Item = &'a Block>,
    outline: &Outline,
) -> BTreeSet<usize> {
    let (mut used, mut pending) = (BTreeSet::new(), Vec::from_iter(roots));
    let names = Vec::from_iter(definitions.iter().map(|definition| Vec::from_iter(defined(definition))));
    while let Some(user) = pending.pop() {
        let (mentioned, in_sight) = (BTreeSet::from_iter(words(&user.text)), outline.seen_from(&user.module));
        for (position, definition) in definitions.iter().enumerate() {
            let is_mentioned = names[position].iter().any(|name| mentioned.contains(name));
            if is_mentioned && in_sight.contains(&definition.module) && used.insert(position) {
                pending.push(definition);
            }
        }
    }
    used
}
