//! Runs Z3 and cvc5 on goals. Their limits count steps, not seconds, so a busy machine changes no result.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::goals::Goal;
use super::on_all_cores;
use crate::shell::{Error, Result, about};

const INSTALL: &str =
    "the proofs need Why3, Z3 and cvc5. On Debian 12: apt-get install --no-install-recommends why3 z3 cvc5";

/// Tried in turn. A false claim gets only the first two.
const ATTEMPTS: [&str; 4] = [
    "z3 -in smt.mbqi=false rlimit=400000",
    "cvc5 --lang=smt2 --force-logic=ALL -q --rlimit=40000",
    "z3 -in smt.mbqi=false smt.random_seed=1 auto_config=false rlimit=3000000",
    "cvc5 --lang=smt2 --force-logic=ALL -q --rlimit=600000",
];

/// Shows that the provers are installed.
pub struct Provers(());

impl Provers {
    pub fn find() -> Result<Self> {
        let runs =
            |tool| Command::new(tool).arg("--version").output().is_ok_and(|output| output.status.success());
        if ["why3", "z3", "cvc5"].into_iter().all(runs) {
            Ok(Self(()))
        } else {
            Err(Error::Failed(INSTALL.into()))
        }
    }

    /// The goals that no attempt proves.
    pub fn open_goals<'a>(&self, goals: &'a [Goal]) -> Result<Vec<Open<'a>>> {
        let bar = progress("Proving", goals.len());
        let outcomes = on_all_cores(goals, |goal| self.attempt(goal).inspect(|_| bar.inc(1)))?;
        let open = |(goal, outcome): (_, Outcome)| Some(Open { goal, complaint: outcome.err()? });
        Ok(goals.iter().zip(outcomes).filter_map(open).collect())
    }

    pub fn prove(&self, goal: &Goal) -> Result<bool> {
        Ok(self.attempt(goal)?.is_ok())
    }

    fn attempt(&self, goal: &Goal) -> Result<Outcome> {
        let mut complaints = Vec::new();
        for attempt in &ATTEMPTS[..if goal.is_false_claim() { 2 } else { ATTEMPTS.len() }] {
            let text = if attempt.starts_with("z3") { for_z3(&goal.text) } else { goal.text.clone() };
            match outcome(attempt, &answer(attempt, &text)?) {
                Ok(()) => return Ok(Ok(())),
                Err(said) => complaints.push(said),
            }
        }
        // Z3 4.8 sometimes crashes on a claim that is false. It is enough that one prover tried it to the end.
        let was_tried = goal.is_false_claim() && complaints.contains(&None);
        Ok(Err(complaints.into_iter().flatten().next().filter(|_| !was_tried)))
    }
}

/// A goal that is not proved.
pub struct Open<'a> {
    pub goal: &'a Goal,
    /// What a prover said, if it failed and did not just give up.
    pub complaint: Option<String>,
}

/// That a goal is proved, or else the prover's complaint if it has one.
type Outcome = std::result::Result<(), Option<String>>;

fn outcome(attempt: &str, output: &Output) -> Outcome {
    const GAVE_UP: [&str; 4] = ["sat", "unknown", "canceled", "resource limit"];
    let (answer, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    if answer.trim() == "unsat" {
        return Ok(());
    }
    let gives_up =
        |line: &&str| GAVE_UP[..2].contains(line) || GAVE_UP[2..].iter().any(|words| line.contains(words));
    let mut lines =
        answer.lines().chain(errors.lines()).map(str::trim).filter(|line| !line.is_empty()).peekable();
    let said = match lines.peek() {
        Some(_) => Vec::from_iter(lines.filter(|line| !gives_up(line)).take(3)).join(" "),
        None => format!("nothing, and ended with {}", output.status),
    };
    let prover = attempt.split(' ').next().unwrap_or_default();
    Err((!said.is_empty())
        .then(|| format!("{prover} failed, or is not a version that the proofs work with. It said: {said}")))
}

pub fn progress(message: &'static str, length: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} [{bar:30}] {pos}/{len}, {elapsed}");
    let bar = ProgressBar::new(length as u64)
        .with_style(style.unwrap_or(ProgressStyle::default_bar()).progress_chars("=> "));
    bar.with_message(message).with_finish(ProgressFinish::AndClear)
}

/// Z3 4.8 tells the instances of a polymorphic datatype apart only if `(_ is C)` is spelled `is-C`.
fn for_z3(goal: &str) -> String {
    let mut parts = goal.split("(_ is ");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| text + "is-" + &part.replacen(')', "", 1))
}

fn answer(attempt: &str, goal: &str) -> Result<Output> {
    let mut words = attempt.split(' ');
    let mut command = Command::new(words.next().unwrap_or_default());
    let mut prover = command
        .args(words)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .map_err(about(attempt))?;
    // A prover that gives up early closes the pipe, and its answer says so.
    let _ = prover.stdin.take().map(|mut input| input.write_all(goal.as_bytes()));
    prover.wait_with_output().map_err(about(attempt))
}

#[test]
fn a_prover_that_fails_is_quoted_and_one_that_gives_up_is_not() {
    let said = |stdout: &str, stderr: &str| {
        outcome(
            "z3 -in",
            &Output { status: Default::default(), stdout: stdout.into(), stderr: stderr.into() },
        )
    };
    assert_eq!([said("unsat\n", ""), said("unknown\n", ""), said("sat", "")], [Ok(()), Err(None), Err(None)]);
    for (stdout, stderr, words) in [
        ("(error \"unknown constant x\")\nunsat", "", "unknown constant x"),
        ("", "unrecognized option", "unrecognized option"),
        ("", "", "nothing"),
    ] {
        assert!(
            said(stdout, stderr)
                .unwrap_err()
                .is_some_and(|said| said.starts_with("z3") && said.contains(words))
        );
    }
}
