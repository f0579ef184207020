//! Has Why3 check the WhyML and split it into goals, and says where an open goal came from.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::process::Command;

use lightedge_translate::FALSE_CLAIM;

use super::generate::Workshop;
use super::on_all_cores;
use super::provers::Open;
use crate::shell::{self, Error, Result, about};

/// The only warnings that are no mistake: the translation names values that it may not need.
const HARMLESS: [&str; 3] =
    ["unused variable", "every field is overwritten", "is already in use in the current scope"];

pub struct Goal {
    /// The stem of the proof file.
    pub file: String,
    /// The file, the module, and the lemma or function, with a number for each further part.
    pub name: String,
    /// In SMT-LIB, without comments.
    pub text: String,
}

impl Goal {
    pub fn is_false_claim(&self) -> bool {
        self.name.contains(FALSE_CLAIM)
    }
}

/// Runs `why3 prove` without a prover, so that it writes each goal to a file, and gives those by name.
fn write_goals(workshop: &Workshop, stem: &str, options: &[&str]) -> Result<BTreeMap<String, String>> {
    let output = tempfile::tempdir_in(&workshop.folder).map_err(about(&workshop.folder))?;
    let mut why3 = Command::new("why3");
    why3.current_dir(&workshop.folder)
        .args(["prove", "-L", ".", "-a", "split_vc", "-a", "split_vc"])
        .args(options);
    let outcome =
        why3.arg("-o").arg(output.path()).arg(format!("{stem}.mlw")).output().map_err(about("why3"))?;
    let said = String::from_utf8_lossy(&outcome.stderr);
    let messages = said.split("File \"").filter(|message| !message.trim().is_empty());
    let complaints =
        Vec::from_iter(messages.filter(|message| !HARMLESS.iter().any(|known| message.contains(known))));
    if !outcome.status.success() || !complaints.is_empty() {
        let located = complaints.iter().map(|message| locate_message(workshop, message));
        return Err(Error::Failed(format!(
            "Why3 objects to {stem}.mlw:\n{}",
            Vec::from_iter(located).join("\n")
        )));
    }
    let mut goals = BTreeMap::new();
    for entry in fs::read_dir(output.path()).map_err(about(output.path()))? {
        let path = entry.map_err(about(output.path()))?.path();
        goals.insert(path.file_stem().unwrap_or_default().to_string_lossy().into(), shell::read(&path)?);
    }
    Ok(goals)
}

/// Turns `x.mlw", line 7, characters 1-2: what` into the place in the source.
fn locate_message(workshop: &Workshop, message: &str) -> String {
    let located = || {
        let (file, rest) = message.split_once("\", line ")?;
        let (line, what) = (rest.split_once(',')?.0.parse().ok()?, rest.split_once(':')?.1);
        Some(format!("{}: {}", workshop.origin(Path::new(file).file_stem()?.to_str()?, line), what.trim()))
    };
    located().unwrap_or_else(|| message.trim().into())
}

/// The goals of these proof files.
pub fn split(workshop: &Workshop, stems: &[String]) -> Result<Vec<Goal>> {
    let data = shell::output(Command::new("why3").arg("--print-datadir"))?;
    let driver = include_str!("smt.drv").replace("DRIVERS", &format!("{}/drivers", data.trim()));
    fs::write(workshop.folder.join("smt.drv"), driver).map_err(about(&workshop.folder))?;
    let of_files = on_all_cores(stems, |stem| {
        let goal = |(name, text): (String, String)| {
            let lines = text.lines().filter(|line| !line.starts_with(';'));
            Goal { file: stem.clone(), name, text: with_field_names(Vec::from_iter(lines).join("\n")) }
        };
        Ok(Vec::from_iter(write_goals(workshop, stem, &["-D", "./smt.drv"])?.into_iter().map(goal)))
    })?;
    Ok(of_files.into_iter().flatten().collect())
}

/// Why3 1.5 declares a record's fields by name, but in a `match` calls them `MAKER_proj_N`.
fn with_field_names(mut goal: String) -> String {
    let calls = goal.split('(').filter_map(|call| Some(call.split_once("_proj_")?.0));
    let is_maker = |name: &&str| name.contains("qtmk") && !name.contains(char::is_whitespace);
    for maker in BTreeSet::from_iter(calls.filter(is_maker).map(|name| format!("({name}"))) {
        let fields = goal.split_once(&format!("{maker} ")).map(|(_, declaration)| first_words(declaration));
        let numbered = fields.unwrap_or_default().into_iter().zip(1..);
        goal = numbered.fold(goal.clone(), |text, (field, number)| {
            text.replace(&format!("{maker}_proj_{number} "), &format!("({field} "))
        });
    }
    goal
}

/// The first word in each pair of brackets, up to a bracket that closes none.
fn first_words(text: &str) -> Vec<&str> {
    let (mut words, mut depth) = (Vec::new(), 0);
    for (at, bracket) in text.match_indices(['(', ')']) {
        match (bracket, depth) {
            ("(", 0) => words.extend(text[at + 1..].split_whitespace().next()),
            (")", 0) => break,
            _ => {}
        }
        depth += if bracket == "(" { 1 } else { -1 };
    }
    words
}

/// A problem for each goal that is open, and for each false claim of which no part is.
pub fn judge(workshop: &Workshop, goals: &[Goal], open: &[Open]) -> Result<Vec<String>> {
    let claim = |goal: &Goal| goal.name.trim_end_matches(|letter: char| letter.is_ascii_digit()).to_owned();
    let mut problems = Vec::new();
    for goal in goals.iter().filter(|goal| goal.is_false_claim() && goal.name == claim(goal)) {
        if !open.iter().any(|other| claim(other.goal) == goal.name) {
            problems
                .push(format!("{} was proved, so the assumptions there contradict one another", goal.name));
        }
    }
    // A prover that fails says nothing of a false claim either.
    let complaints = open.iter().filter_map(|open| Some((open.complaint.as_ref()?, &open.goal.name)));
    for (complaint, goal) in BTreeMap::from_iter(complaints) {
        problems.push(format!("{complaint} (at {goal})"));
    }
    let failed = Vec::from_iter(open.iter().map(|open| open.goal).filter(|goal| !goal.is_false_claim()));
    for of_file in failed.chunk_by(|a, b| a.file == b.file) {
        let printed =
            write_goals(workshop, &of_file[0].file, &["-D", "why3", "--debug=print_locs,print_attributes"])?;
        problems.extend(
            of_file
                .iter()
                .map(|goal| describe(workshop, goal, printed.get(&goal.name).map_or("", String::as_str))),
        );
    }
    Ok(problems)
}

/// `printed` ends in `goal NAME #"FILE" LINE 4 5# : #"FILE" LINE 8 9# [@expl:KIND] FORMULA`.
fn describe(workshop: &Workshop, goal: &Goal, printed: &str) -> String {
    let claim = printed.rsplit("\ngoal ").next().unwrap_or_default();
    let place = |text: &str| {
        let (file, rest) = text.split_once('"')?;
        Some((
            Path::new(file).file_stem()?.to_str()?.to_owned(),
            rest.split_whitespace().next()?.parse().ok()?,
        ))
    };
    let mut places =
        claim.split("#\"").skip(1).take(2).filter_map(place).filter(|(file, _)| *file == goal.file);
    let origin =
        places.by_ref().last().map_or(goal.file.clone(), |(file, line)| workshop.origin(&file, line));
    let kind = claim
        .split("[@expl:")
        .skip(1)
        .take(2)
        .last()
        .and_then(|rest| rest.split(']').next())
        .unwrap_or("goal");
    format!("{origin}: not proved: {kind} ({})", goal.name.replace("qtvc", " "))
}

#[test]
fn a_records_fields_get_their_declared_names() {
    let goal = |uses: &str| format!("(((tqtmk (left t)(entry (pair Int Int))(right t)))) {uses}");
    assert_eq!(with_field_names(goal("(tqtmk_proj_3 x) (tqtmk_proj_1 x)")), goal("(right x) (left x)"));
}
