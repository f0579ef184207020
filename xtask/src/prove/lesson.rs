//! The course's lesson on proofs does what it says.

use super::generate::Workshop;
use super::provers::Provers;
use super::{prove, shipped};
use crate::shell::read;

const STARTER: &str = "docs/course/exercises/starters/clause.mlw";
const SOLUTION: &str = "docs/course/exercises/solutions/clause.mlw";

/// What is said of the file `stem`, with `exercise` in the place of the starter.
fn outcome(
    stem: &str,
    exercise: &str,
    rust: &dyn Fn(&str) -> std::io::Result<String>,
) -> Result<usize, String> {
    let folder = tempfile::tempdir().unwrap();
    let mut workshop = Workshop::generate(folder.path().join("proofs"), rust).unwrap();
    workshop.add(STARTER, exercise, rust).unwrap();
    prove(&workshop, &Provers::find().unwrap(), &[stem.into()]).map_err(|error| error.to_string())
}

/// The lesson shows the first of these failures, but for the numbers of lines and goals.
#[track_caller]
fn is_shown(failure: &str) {
    let without_numbers = |text: &str| text.replace(|letter: char| letter.is_ascii_digit(), "");
    let lesson = without_numbers(&read("docs/course/6-proof.md").unwrap());
    assert!(lesson.contains(&without_numbers(failure.lines().next().unwrap())), "{failure}");
}

#[test]
#[ignore = "needs Why3"]
fn the_starter_and_wrong_clauses_fail_and_the_solution_is_proved() {
    let starter = read(STARTER).unwrap();
    is_shown(&outcome("clause", &starter, &shipped).unwrap_err());
    for (clause, kind) in [
        ("forall v. is_source v -> Q.view queue v = Some zero_weight", "loop invariant init"),
        ("forall v. Q.view queue v = None", "loop invariant preservation"),
        ("forall v. Q.view queue v <> None -> is_source v", "postcondition"),
    ] {
        let attempt = starter.replace("invariant { true }", &format!("invariant {{ {clause} }}"));
        let failure = outcome("clause", &attempt, &shipped).unwrap_err();
        assert!(failure.contains(&format!("not proved: {kind}")), "{clause}: {failure}");
    }
    assert!(outcome("clause", &read(SOLUTION).unwrap(), &shipped).unwrap() > 0);
}

#[test]
#[ignore = "needs Why3"]
fn a_cut_off_that_leaves_out_its_own_distance_fails_a_goal() {
    let broken = |path: &str| Ok(shipped(path)?.replace("distance > *within", "distance >= *within"));
    is_shown(&outcome("dijkstra3", &read(STARTER).unwrap(), &broken).unwrap_err());
}
