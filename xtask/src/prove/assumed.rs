//! Holds all that the proofs assume against a pinned list, and requires a proved model of it.

use super::generate::{proof_files, stem};
use crate::shell::{Result, read};

const PINNED: &str = "xtask/src/prove/assumed.txt";

/// With any of these, WhyML takes something on trust or may skip a goal. A `clone` keeps the contracts
/// that it does not instantiate.
const ON_TRUST: [&str; 9] =
    ["axiom", "val", "assume", "clone", "diverges", "partial", "meta", "alias", "raises"];
/// Why3's own theories that may be used. The provers know both natively.
const LIBRARY: [&str; 2] = ["int.Int", "map.Map"];

/// A line that takes something on trust, with the lines indented under it.
struct Assumption {
    /// As `file.Module`.
    module: String,
    text: String,
}

impl Assumption {
    /// The module that this clones, as `file.Module`.
    fn cloned(&self) -> Option<String> {
        let module = self.text.strip_prefix("clone ")?.split(' ').find(|word| *word != "export")?;
        let (file, _) = self.module.split_once('.')?;
        Some(if module.contains('.') { module.into() } else { format!("{file}.{module}") })
    }
}

pub fn problems() -> Result<Vec<String>> {
    let files = proof_files()?;
    let stems = Vec::from_iter(files.iter().map(|(path, _)| stem(path)));
    let found = Vec::from_iter(files.iter().flat_map(|(path, text)| assumptions(stem(path), text, &stems)));
    Ok([unpinned(&found, &read(PINNED)?), without_model(&found)].concat())
}

fn without_comments(text: &str) -> String {
    let mut parts = text.split("(*");
    let start = parts.next().unwrap_or_default().to_owned();
    // What follows an opening that is never closed is kept, so that nothing can hide there.
    parts.fold(start, |kept, part| {
        kept + " " + part.split_once("*)").filter(|_| !part.starts_with(')')).map_or(part, |(_, after)| after)
    })
}

fn assumptions(file: &str, text: &str, stems: &[&str]) -> Vec<Assumption> {
    let text = without_comments(text);
    let lines = Vec::from_iter(text.lines().filter(|line| !line.trim().is_empty()));
    let indent = |line: &str| line.len() - line.trim_start().len();
    let (mut found, mut module, mut next) = (Vec::new(), String::new(), 0);
    while let Some(line) = lines.get(next) {
        next += 1;
        if let Some(name) = line.strip_prefix("module ") {
            module = format!("{file}.{}", name.trim());
        }
        let is_hypothesis = file == "theorems" && line.contains("requires");
        if is_hypothesis || is_on_trust(line, stems) {
            let under = lines[next..].iter().take_while(|other| indent(other) > indent(line)).count();
            let words = lines[next - 1..next + under].iter().flat_map(|line| line.split_whitespace());
            found.push(Assumption { module: module.clone(), text: Vec::from_iter(words).join(" ") });
            next += under;
        }
    }
    found
}

fn is_on_trust(line: &str, stems: &[&str]) -> bool {
    let words =
        Vec::from_iter(line.split(|letter: char| !letter.is_alphanumeric() && !"_'".contains(letter)));
    let is_known = |theory: &str| {
        LIBRARY.contains(&theory) || theory.split_once('.').is_none_or(|(file, _)| stems.contains(&file))
    };
    let is_plain_use = match Vec::from_iter(line.split_whitespace())[..] {
        ["use", theory] | ["use", "export", theory] | ["use", theory, "as", _] => {
            is_known(theory) && !theory.contains(',')
        }
        _ => false,
    };
    words.iter().any(|word| ON_TRUST.contains(word))
        || line.contains(['"'])
        || line.contains("[@")
        || words.contains(&"use") && !is_plain_use
}

fn unpinned(found: &[Assumption], pinned: &str) -> Vec<String> {
    let found =
        Vec::from_iter(found.iter().map(|assumption| format!("{}: {}", assumption.module, assumption.text)));
    let pinned = Vec::from_iter(pinned.lines().filter(|line| !line.starts_with('#')));
    let new = found
        .iter()
        .filter(|line| !pinned.contains(&line.as_str()))
        .map(|line| format!("{PINNED} lacks: {line}"));
    let gone = pinned
        .iter()
        .filter(|line| !found.iter().any(|other| other == *line))
        .map(|line| format!("{PINNED} has, needlessly: {line}"));
    new.chain(gone).collect()
}

/// A model is a `clone` of the module that keeps no axiom, and gives a body for each `val`. Why3 then
/// makes a goal of each law.
fn without_model(found: &[Assumption]) -> Vec<String> {
    let has_model = |law: &Assumption| {
        let name = law
            .text
            .split([' ', ':'])
            .find(|word| !["val", "ghost", "function", "predicate", "constant"].contains(word));
        let body = format!("val {} =", name.unwrap_or_default());
        found.iter().any(|model| {
            model.cloned().is_some_and(|module| module == law.module)
                && !model.text.contains("axiom")
                && (law.text.starts_with("axiom") || model.text.contains(&body))
        })
    };
    let laws = found.iter().filter(|law| law.text.starts_with("axiom ") || law.text.starts_with("val "));
    laws.filter(|law| !has_model(law))
        .map(|law| format!("{} has no model of: {}", law.module, law.text))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_assumptions_are_those_pinned_and_have_models() {
        assert_eq!(problems().unwrap(), [""; 0]);
    }

    #[test]
    fn a_new_assumption_is_seen_wherever_it_stands() {
        let new =
            |line: &str| unpinned(&assumptions("a", &format!("module A\n  {line}\nend"), &["a"]), "").len();
        for line in [
            "axiom x: false",
            "let f () = assume{false}",
            "use real.Real",
            "use int.Int, real.Real",
            "let f [@vc:x] ()",
        ] {
            assert_eq!(new(line), 1, "{line}");
        }
        assert_eq!(
            new("(* val *) use a.B (* x *)") + new("use export int.Int") + new("lemma interval: true"),
            0
        );
        assert_eq!(new("function f = (*) axiom x: false (* *)"), 1);
    }

    #[test]
    fn a_law_needs_a_model_that_proves_it() {
        let lacking = |model: &str| {
            let text = format!("module A\n  axiom x: p\n  val f () : int\nend\nmodule B\n  {model}\nend");
            without_model(&assumptions("a", &text, &["a"])).len()
        };
        assert_eq!(lacking("clone a.A with val f = g"), 0);
        assert_eq!(
            (lacking("clone a.A with type t = int"), lacking("clone a.A with val f = g, axiom x")),
            (1, 2)
        );
    }
}
