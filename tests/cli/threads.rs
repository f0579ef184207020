//! Where the system refuses a thread, the work goes on without one.

use crate::run::{BINARY, Run, Scratch};

/// No thread can have so large a stack.
fn without_threads(scratch: &Scratch, line: &str) -> Run {
    Run::of(scratch.command(BINARY).env("RUST_MIN_STACK", "200000000000000").args(line.split(' ')))
}

#[test]
fn a_large_forest_needs_no_thread() {
    let scratch = Scratch::new(String::from_iter((0..70_000).map(|node| format!("{node} {} 2\n", node + 1))));
    assert_eq!(without_threads(&scratch, "mst graph --json").exits(0).json()["total"], 140_000);
}

#[test]
fn an_audit_needs_no_thread() {
    for line in ["audit graph --json", "audit --all-graphs 2 --json"] {
        assert_eq!(without_threads(&Scratch::new("a b 1\nb c 2\n"), line).exits(0).json()["passed"], true);
    }
}
