//! Shows that the proofs bite: they must fail for each change to the proved code.

use std::collections::HashSet;

use serde_json::Value;

use super::generate::Workshop;
use super::planted::PLANTED;
use super::provers::{Provers, progress};
use super::{goals, on_all_cores};
use crate::mutants::unexplained;
use crate::shell::{self, Error, Result, about, cargo, none_of, read, root};

const EQUIVALENT: &str = "xtask/src/prove/equivalent.txt";
/// The least share of mutants that must get as far as a goal, and fail there.
const FAIR_SHARE: f64 = 0.7;

struct Mutant {
    name: String,
    file: String,
    code: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fate {
    FailsAGoal,
    /// By the translator, or by Why3's type checker.
    Refused,
    Survives,
}

pub fn run(original: &Workshop, provers: &Provers, named: &str) -> Result {
    shell::needs("mutants")?;
    let mut mutants = planted()?;
    mutants.extend(generated(original, named)?);
    mutants.retain(|mutant| mutant.name.contains(named));
    let proved = proved_goals(original, provers, &mutants)?;

    let bar = progress("Mutants", mutants.len());
    let fates = on_all_cores(&mutants, |mutant| {
        let fate = fate(mutant, original, provers, &proved)?;
        bar.suspend(|| println!("{fate:?}: {}", mutant.name));
        bar.inc(1);
        Ok(fate)
    })?;
    let with = |wanted| {
        let all = mutants.iter().zip(&fates);
        Vec::from_iter(all.filter(|(_, fate)| **fate == wanted).map(|(mutant, _)| mutant.name.as_str()))
    };
    let (failed, refused, survivors) = (with(Fate::FailsAGoal), with(Fate::Refused), with(Fate::Survives));
    let (all, failed, refused) = (mutants.len(), failed.len(), refused.len());
    println!(
        "Of {all} mutants, {failed} fail a goal, {refused} are refused and {} survive.",
        survivors.len()
    );

    let (survivors, excuses) = (survivors.join("\n"), read(EQUIVALENT)?);
    let mut problems =
        Vec::from_iter(unexplained(&survivors, &excuses).map(|name| format!("survived: {name}")));
    if named.is_empty() && (failed as f64) < FAIR_SHARE * all as f64 {
        problems.push("too few mutants fail a goal".into());
    }
    none_of(problems)
}

/// The goals about the mutants' files as they are. Unless all are proved, a mutant's failure shows nothing.
fn proved_goals(original: &Workshop, provers: &Provers, mutants: &[Mutant]) -> Result<HashSet<String>> {
    let is_mutated = |(file, _): &(String, String)| mutants.iter().any(|mutant| mutant.file == *file);
    let mut stems = original.stems();
    stems.retain(|stem| original.files[stem].functions.iter().any(is_mutated));
    let goals = goals::split(original, &stems)?;
    none_of(goals::judge(original, &goals, &provers.open_goals(&goals)?)?)?;
    Ok(goals.into_iter().map(|goal| goal.text).collect())
}

fn fate(mutant: &Mutant, original: &Workshop, provers: &Provers, proved: &HashSet<String>) -> Result<Fate> {
    let scratch = tempfile::tempdir().map_err(about("a temporary folder"))?;
    let rust = |path: &str| {
        if path == mutant.file { Ok(mutant.code.clone()) } else { std::fs::read_to_string(root().join(path)) }
    };
    let split = Workshop::generate(scratch.path().join("proofs"), &rust).and_then(|workshop| {
        let mut changed = workshop.stems();
        changed.retain(|stem| workshop.without_marks(stem) != original.without_marks(stem));
        goals::split(&workshop, &changed)
    });
    let goals = match split {
        Err(Error::Failed(_)) => return Ok(Fate::Refused),
        other => other?,
    };
    for goal in goals.iter().filter(|goal| !goal.is_false_claim() && !proved.contains(&goal.text)) {
        if !provers.prove(goal)? {
            return Ok(Fate::FailsAGoal);
        }
    }
    Ok(Fate::Survives)
}

fn planted() -> Result<Vec<Mutant>> {
    let mut mutants = Vec::new();
    for planted in PLANTED {
        let code = read(planted.file)?;
        if code.matches(planted.right).count() != 1 {
            return Err(Error::Failed(format!("{} must hold `{}` once", planted.file, planted.right)));
        }
        let name = format!("{}: {}", planted.file, planted.name);
        mutants.push(Mutant {
            name,
            file: planted.file.into(),
            code: code.replace(planted.right, planted.wrong),
        });
    }
    Ok(mutants)
}

/// The changes that cargo-mutants makes to the translated functions, if they compile.
fn generated(original: &Workshop, named: &str) -> Result<Vec<Mutant>> {
    const OUTPUT: &str = "target/proofs/mutants.out";
    let translated = Vec::from_iter(original.files.values().flat_map(|file| &file.functions));
    let mut check = cargo("mutants --workspace --check --profile mutants -o target/proofs -C--lib --re");
    check.arg(regex_syntax::escape(named));
    check.args(
        HashSet::<&String>::from_iter(translated.iter().map(|(file, _)| file))
            .iter()
            .flat_map(|file| ["-f", file]),
    );
    shell::output(&mut check)?;

    let unviable = read(format!("{OUTPUT}/unviable.txt"))?;
    let unreadable = || Error::Failed(format!("{OUTPUT}/mutants.json is not as cargo-mutants 27 writes it"));
    let listed: Vec<Value> =
        serde_json::from_str(&read(format!("{OUTPUT}/mutants.json"))?).map_err(|_| unreadable())?;
    let mut mutants = Vec::new();
    for change in &listed {
        let file = change["file"].as_str().ok_or_else(unreadable)?;
        let mutant = apply(change, file, &read(file)?).ok_or_else(unreadable)?;
        let function = change["function"]["function_name"].as_str().unwrap_or_default();
        let is_translated =
            translated.iter().any(|(other, name)| other == file && *name == short_name(function));
        if is_translated && !unviable.lines().any(|name| name == mutant.name) {
            mutants.push(mutant);
        }
    }
    Ok(mutants)
}

/// `<impl Trait for Type<A>>::method` and `Type<A>::method` are `Type::method`.
fn short_name(function: &str) -> String {
    let Some((owner, method)) = function.rsplit_once("::") else { return function.into() };
    let owner = owner.rsplit(" for ").next().unwrap_or_default().split(['<', '>']).next().unwrap_or_default();
    format!("{}::{method}", if owner == "()" { "Unit" } else { owner })
}

fn apply(change: &Value, file: &str, code: &str) -> Option<Mutant> {
    let offset = |place: &Value| {
        let [line, column] =
            ["line", "column"].map(|key| usize::try_from(place[key].as_u64()?).ok()?.checked_sub(1));
        let start: usize = code.split_inclusive('\n').take(line?).map(str::len).sum();
        Some(start + code[start..].char_indices().nth(column?)?.0)
    };
    let (start, end) = (offset(&change["span"]["start"])?, offset(&change["span"]["end"])?);
    let code = [&code[..start], change["replacement"].as_str()?, &code[end..]].concat();
    Some(Mutant { name: change["name"].as_str()?.into(), file: file.into(), code })
}

#[test]
fn each_planted_mistake_still_has_its_place() {
    assert_eq!(planted().unwrap().len(), PLANTED.len());
}

#[test]
fn functions_are_named_as_the_translator_names_them() {
    let names =
        ["path", "Prim<G, R>::step", "<impl Set<Edge<W>> for Acyclic<U>>::accepts", "<impl Note for ()>::of"];
    assert_eq!(names.map(short_name), ["path", "Prim::step", "Acyclic::accepts", "Unit::of"]);
}
