//! The rules between the crates, as `docs/architecture.md` states them.

use crate::imports;
use crate::shell::{Result, none_of, read, root};
use crate::workspace::{self, Package};

/// Each crate, and the crates of the workspace that it may depend on, without the common prefix.
const MAY_USE: [(&str, &[&str]); 10] = [
    ("-refine", &[]),
    ("-spec", &["-refine"]),
    ("-queue", &["-refine", "-spec"]),
    ("-generic", &[]),
    ("-certificate", &["-generic"]),
    ("-pst", &[]),
    ("", &["-generic", "-certificate", "-pst"]),
    ("-audit", &["-refine", "-spec", "-queue", "-generic", "-pst", ""]),
    ("-formats", &[""]),
    ("-cli", &["-refine", "-spec", "-queue", "-generic", "-certificate", "-pst", "", "-audit", "-formats"]),
];

/// From the most abstract down, with the name that the next level's test gives each.
const LEVELS: [(&str, &str); 4] = [
    ("lightedge-spec", "spec"),
    ("lightedge-queue", "queue"),
    ("lightedge-generic", "generic"),
    ("lightedge", ""),
];

const MOST_OUTSIDE_DEPENDENCIES: usize = 5;
const INPUT_AND_OUTPUT: &[&str] =
    &["std::io", "std::fs", "std::net", "std::env", "std::process", "println!", "print!", "dbg!"];
/// What makes answers in level 3, and so has no place in a certificate. Cargo keeps level 4 out.
const ANSWER_MAKERS: &[&str] =
    &["Queue", "UnionFind", "WorkList", "dijkstra", "prim", "kruskal", "boruvka", "bellman_ford"];

pub fn run() -> Result {
    let mut problems = Vec::from_iter(imports::circle("xtask/translate/src")?);
    for package in workspace::published()? {
        problems.extend(wrong_dependencies(&package));
        problems.extend(package.missing_notices(&package.folder()));
        problems.extend(imports::circle(&format!("crates/{}/src", package.name))?);
        if !["lightedge-formats", "lightedge-cli"].contains(&package.name.as_str()) {
            problems.extend(uses(&format!("crates/{}/src", package.name), INPUT_AND_OUTPUT)?);
        }
    }
    problems.extend(uses("crates/lightedge-certificate/src", ANSWER_MAKERS)?);
    let modules = LEVELS.iter().flat_map(|(level, _)| {
        ["prim", "dijkstra", "kruskal", "boruvka", "bellman_ford"]
            .map(|name| format!("crates/{level}/src/{name}.rs"))
    });
    let tests = LEVELS.windows(2).map(|pair| format!("crates/{}/tests/refines_{}.rs", pair[1].0, pair[0].1));
    problems.extend(
        modules
            .chain(tests)
            .filter(|file| !root().join(file).is_file())
            .map(|file| format!("{file} is missing")),
    );
    none_of(problems)
}

fn wrong_dependencies(package: &Package) -> Vec<String> {
    let name = &package.name;
    let Some((_, allowed)) =
        MAY_USE.iter().find(|(suffix, _)| name.strip_prefix("lightedge") == Some(suffix))
    else {
        return vec![format!("{name} has no rule in xtask/src/rules.rs")];
    };
    let inside =
        Vec::from_iter(package.dependencies.iter().filter_map(|other| other.strip_prefix("lightedge")));
    let forbidden = inside.iter().filter(|other| !allowed.contains(other));
    let mut problems =
        Vec::from_iter(forbidden.map(|other| format!("{name} may not depend on lightedge{other}")));
    if name == "lightedge" && package.dependencies.len() - inside.len() > MOST_OUTSIDE_DEPENDENCIES {
        problems.push(format!("lightedge has more than {MOST_OUTSIDE_DEPENDENCIES} outside dependencies"));
    }
    problems
}

/// A problem for each of the `words` that the code under `path` uses.
fn uses(path: &str, words: &[&str]) -> Result<Vec<String>> {
    let mut problems = Vec::new();
    for file in workspace::rust_files(path)? {
        problems.extend(in_code(&read(&file)?, words).map(|word| format!("{file} may not use {word}")));
    }
    Ok(problems)
}

fn in_code<'a>(text: &'a str, words: &'a [&str]) -> impl Iterator<Item = &'a &'a str> {
    words
        .iter()
        .filter(|word| text.lines().any(|line| !line.trim_start().starts_with("//") && line.contains(**word)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_workspace_keeps_its_rules() {
        run().unwrap_or_else(|error| panic!("{error}"));
    }

    #[test]
    fn a_broken_rule_is_seen() {
        let problems = |name: &str, dependencies: &str| {
            let dependencies = dependencies.split(' ').map(String::from).collect();
            wrong_dependencies(&Package { name: name.into(), version: String::new(), dependencies })
        };
        assert_eq!(problems("lightedge", "lightedge-spec a"), ["lightedge may not depend on lightedge-spec"]);
        assert_eq!(problems("lightedge-queue", "lightedge"), ["lightedge-queue may not depend on lightedge"]);
        assert_eq!(
            (problems("lightedge", "a b c d e").len(), problems("lightedge", "a b c d e f").len()),
            (0, 1)
        );
        assert_eq!(Vec::from_iter(in_code("// dbg!\nuse std::fs;", INPUT_AND_OUTPUT)), [&"std::fs"]);
    }
}
