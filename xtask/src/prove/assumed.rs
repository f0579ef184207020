//! Holds all that the proofs assume against a pinned list, and requires a proved model of it.

use std::collections::BTreeSet;

use super::generate::{proof_files, stem};
use super::outline::{self, Outline};
use super::pinned::Pinned;
use crate::shell::Result;

const PINNED: Pinned = Pinned {
    file: "xtask/src/prove/assumed.txt",
    heading: "All that the proofs take on trust, and each clone, as `file.Module: text`.",
};
/// The proof files of the final theorems.
const FINAL: [&str; 2] = ["lists.", "packed_prim."];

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
    /// The name of the function that this assumes, if it is a `val`.
    fn law(&self) -> Option<&str> {
        let mut words = self.text.strip_prefix("val ")?.split([' ', ':']);
        words.find(|word| !["ghost", "function", "predicate", "constant"].contains(word))
    }

    /// The module that this clones, as `file.Module`.
    fn cloned(&self) -> Option<String> {
        let module = self.text.strip_prefix("clone ")?.split(' ').find(|word| *word != "export")?;
        let (file, _) = self.module.split_once('.')?;
        Some(if module.contains('.') { module.into() } else { format!("{file}.{module}") })
    }
}

pub fn problems(repin: bool) -> Result<Vec<String>> {
    let files = proof_files()?;
    let stems = Vec::from_iter(files.iter().map(|(path, _)| stem(path)));
    let found = Vec::from_iter(files.iter().flat_map(|(path, text)| assumptions(stem(path), text, &stems)));
    let left = left_in_final_theorems(&found, &Outline::of(&files));
    Ok([PINNED.differences(&listed(&found), repin)?, without_model(&found), left].concat())
}

fn assumptions(file: &str, text: &str, stems: &[&str]) -> Vec<Assumption> {
    let found = outline::blocks(file, text, |line| is_on_trust(line, stems));
    found.into_iter().map(|block| Assumption { module: block.module, text: block.text }).collect()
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

fn listed(found: &[Assumption]) -> Vec<String> {
    found.iter().map(|assumption| format!("{}: {}", assumption.module, assumption.text)).collect()
}

/// The assumed functions that `module` has, of its own or from a clone that gives them no body, each as it is named there.
fn unproved(found: &[Assumption], module: &str) -> Vec<String> {
    let mut left = Vec::new();
    for assumption in found.iter().filter(|assumption| assumption.module == module) {
        let Some(cloned) = assumption.cloned() else {
            left.extend(assumption.law().map(String::from));
            continue;
        };
        let head = assumption.text.split(" with ").next().unwrap_or_default();
        let scope = match head.split_once(" as ") {
            Some((_, scope)) => format!("{scope}."),
            None if head.contains(" export ") => String::new(),
            None => format!("{}.", cloned.rsplit('.').next().unwrap_or_default()),
        };
        let is_given = |name: &String| assumption.text.contains(&format!("val {name} ="));
        left.extend(
            unproved(found, &cloned)
                .into_iter()
                .filter(|name| !is_given(name))
                .map(|name| scope.clone() + &name),
        );
    }
    left
}

/// The final theorems may assume nothing of a structure, and neither may a module that they use.
fn left_in_final_theorems(found: &[Assumption], outline: &Outline) -> Vec<String> {
    let is_final = |module: &&String| FINAL.iter().any(|file| module.starts_with(file));
    let used =
        BTreeSet::from_iter(outline.modules().filter(is_final).flat_map(|module| outline.used_by(module)));
    let structures = used.iter().filter(|module| !module.starts_with("weights."));
    let left =
        structures.flat_map(|module| unproved(found, module).into_iter().map(move |name| (module, name)));
    left.map(|(module, name)| format!("{module} is part of a final theorem, but assumes {name}")).collect()
}

/// A model is a `clone` of the module that keeps no axiom, and gives a body for each `val`. Why3 then
/// makes a goal of each law.
fn without_model(found: &[Assumption]) -> Vec<String> {
    let has_model = |law: &Assumption| {
        let body = format!("val {} =", law.law().unwrap_or_default());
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
        assert_eq!(problems(false).unwrap(), [""; 0]);
    }

    #[test]
    fn a_new_assumption_is_seen_wherever_it_stands() {
        let new = |line: &str| assumptions("a", &format!("module A\n  {line}\nend"), &["a"]).len();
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
    fn a_law_that_a_final_theorem_gives_no_body_is_seen_through_clones_and_uses() {
        let left = |instance: &str| {
            let laws = "module Law\n  val f () : int\nend\nmodule Run\n  clone Law as L\nend";
            let lists =
                format!("module Part\n  clone a.Run with {instance}\nend\nmodule Last\n  use Part\nend");
            let files = [("a.mlw".to_owned(), laws.to_owned()), ("lists.mlw".into(), lists)];
            let found = files.iter().flat_map(|(path, text)| assumptions(stem(path), text, &["a"]));
            left_in_final_theorems(&Vec::from_iter(found), &Outline::of(&files))
        };
        assert_eq!(left("val L.f = g"), [""; 0]);
        assert_eq!(left("type L.t = int"), ["lists.Part is part of a final theorem, but assumes Run.L.f"]);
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
