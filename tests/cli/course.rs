//! Runs each command of the course and of `docs/teaching.md`, and compares what it prints with what is shown.
//!
//! A `console` block is commands after `$ `, each followed by its output. `...` there stands for any text.

#[allow(dead_code, reason = "its `main` only prints the report")]
#[path = "../../crates/lightedge-refine/examples/majority.rs"]
mod majority;

use std::fs;
use std::path::{Path, PathBuf};

use crate::run::{BINARY, Run, Scratch};

const RUN_THE_EXAMPLE: &str = "cargo run -q -p lightedge-refine --example majority";
/// By the exercises' own tests, and by `xtask/src/prove/lesson.rs`.
const TESTED_ELSEWHERE: [&str; 2] = ["cargo exercise ", "cargo xtask prove "];
const PROOFS: &str = concat!(
    include_str!("../../crates/lightedge-generic/proofs/theorems.mlw"),
    include_str!("../../docs/course/exercises/solutions/clause.mlw"),
);

fn course() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/course")
}

fn pages() -> Vec<(PathBuf, String)> {
    let files = fs::read_dir(course()).unwrap().map(|entry| entry.unwrap().path());
    let pages = files.filter(|path| path.extension().is_some_and(|end| end == "md"));
    let read = |path: PathBuf| (path.clone(), fs::read_to_string(path).unwrap());
    pages.chain([course().join("../teaching.md")]).map(read).collect()
}

/// The language and the text of each fenced block.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

fn matches(shown: &str, printed: &str) -> bool {
    let Some((head, rest)) = shown.split_once("...") else { return shown == printed };
    let tails = |tail: &str| (0..=tail.len()).filter_map(|at| tail.get(at..)).any(|tail| matches(rest, tail));
    printed.strip_prefix(head).is_some_and(tails)
}

#[test]
fn every_command_prints_what_is_shown() {
    let mut commands = 0;
    for (path, page) in pages() {
        let scratch = Scratch::new("").with("islands.txt", fs::read(course().join("islands.txt")).unwrap());
        let consoles = blocks(&page).filter(|block| block.0 == "console");
        for session in consoles.map(|block| format!("\n{}", block.1)) {
            for exchange in session.split("\n$ ").skip(1) {
                let (command, shown) = exchange.split_once('\n').unwrap_or((exchange, ""));
                let script = format!("exec 2>&1; lightedge() {{ \"$0\" \"$@\"; }}; {command}");
                let printed = match command {
                    _ if TESTED_ELSEWHERE.iter().any(|start| command.starts_with(start)) => continue,
                    RUN_THE_EXAMPLE => majority::report(),
                    _ => Run::of(scratch.command("sh").args(["-c", &script, BINARY])).stdout,
                };
                assert!(matches(shown.trim_end(), printed.trim_end()), "{path:?}\n$ {command}\n{printed}");
                commands += 1;
            }
        }
    }
    assert!(commands >= 30, "only {commands} commands were found");
}

#[test]
fn no_block_escapes_the_tests() {
    let (doctested, this_file) = (include_str!("../src/lib.rs"), include_str!("course.rs"));
    let squeezed = |code: &str| code.split_whitespace().collect::<String>();
    for (path, page) in pages() {
        let name = path.file_name().unwrap().to_str().unwrap();
        for (language, text) in blocks(&page) {
            let is_run = match language {
                "console" => text.starts_with("$ "),
                // A sample that calls the example cannot be a doctest, so it is a test below.
                "rust" => doctested.contains(name) || squeezed(this_file).contains(&squeezed(text)),
                "mlw" => squeezed(PROOFS).contains(&squeezed(text)),
                _ => false,
            };
            assert!(is_run, "{name}: {text}");
        }
    }
}

#[test]
fn every_exercise_has_a_solution_with_something_to_run() {
    let solutions = fs::read_to_string(course().join("solutions.md")).unwrap();
    let solved: Vec<&str> = solutions.split("\n## ").skip(2).filter(|part| part.contains("```")).collect();
    let pages = pages();
    let exercises = pages.iter().flat_map(|page| page.1.lines()).filter_map(|line| line.strip_prefix("- **"));
    let numbers: Vec<&str> = exercises
        .filter_map(|line| Some(line.split_once("** ")?.0))
        .filter(|number| number.len() == 3)
        .collect();
    assert_eq!(numbers.len(), solved.len());
    assert!(numbers.iter().all(|number| solved.iter().any(|part| part.starts_with(number))), "{numbers:?}");
}

#[test]
fn a_vote_that_ends_the_lead_cannot_also_begin_one() {
    use majority::{check, count};

    let hasty = |tally, vote| match count(tally, vote) {
        (_, 0) => (vote, 1),
        next => next,
    };
    assert_eq!(check(hasty), "On yx, `cancel_pair` fails at step 2: ['x', 'y'] became ['x'].");
}
