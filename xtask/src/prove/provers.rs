//! Runs Z3 and cvc5 on goals. Their limits count steps, not seconds, so a busy machine changes no result.

use std::io::Write;
use std::process::{Command, Stdio};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::goals::Goal;
use super::on_all_cores;
use crate::shell::{Error, Result, about};

const INSTALL: &str =
    "the proofs need Why3, Z3 and cvc5. On Debian 12: apt-get install --no-install-recommends why3 z3 cvc5";

/// Tried in turn. A false claim gets only the first two.
const ATTEMPTS: [&str; 3] = [
    "z3 -in smt.mbqi=false rlimit=400000",
    "cvc5 --lang=smt2 --force-logic=ALL -q --rlimit=40000",
    "z3 -in smt.mbqi=false smt.random_seed=1 auto_config=false rlimit=3000000",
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
    pub fn open_goals<'a>(&self, goals: &'a [Goal]) -> Result<Vec<&'a Goal>> {
        let bar = progress("Proving", goals.len());
        let proved = on_all_cores(goals, |goal| self.prove(goal).inspect(|_| bar.inc(1)))?;
        Ok(goals.iter().zip(proved).filter(|(_, is_proved)| !is_proved).map(|(goal, _)| goal).collect())
    }

    pub fn prove(&self, goal: &Goal) -> Result<bool> {
        for attempt in &ATTEMPTS[..if goal.is_false_claim() { 2 } else { ATTEMPTS.len() }] {
            let text = if attempt.starts_with("z3") { for_z3(&goal.text) } else { goal.text.clone() };
            if answer(attempt, &text)?.trim() == "unsat" {
                return Ok(true);
            }
        }
        Ok(false)
    }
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

fn answer(attempt: &str, goal: &str) -> Result<String> {
    let mut words = attempt.split(' ');
    let mut command = Command::new(words.next().unwrap_or_default());
    let mut prover = command
        .args(words)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .map_err(about(attempt))?;
    // A prover that gives up early closes the pipe, and its answer says so.
    let _ = prover.stdin.take().map(|mut input| input.write_all(goal.as_bytes()));
    Ok(String::from_utf8_lossy(&prover.wait_with_output().map_err(about(attempt))?.stdout).into())
}
