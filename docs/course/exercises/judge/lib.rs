//! The judges of the course's exercises. Each tries small inputs in order of size, so the first
//! failure is a smallest one. What is right is decided by lightedge's levels, never by the student's code.

mod invariant;
mod queue;
mod round;
mod small;
mod specification;
mod step;
mod tree;

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::{ExitCode, Termination};

pub use invariant::invariant;
pub use queue::queue;
pub use round::round;
pub use specification::specification;
pub use step::step;
pub use tree::{Tree, tree};

/// What was covered, or else a smallest counterexample. Returned from `main`, it is printed.
#[derive(Debug)]
pub struct Verdict(Result<String, String>);

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Ok(covered) => write!(f, "Passed: {covered}"),
            Err(counterexample) => write!(f, "Not yet. {counterexample}"),
        }
    }
}

impl Termination for Verdict {
    fn report(self) -> ExitCode {
        println!("{self}");
        if self.0.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }
}

/// Judges each input in turn, and counts them. A failure opens with the input, as `describe` tells it.
fn on_each<T>(
    inputs: impl IntoIterator<Item = T>,
    describe: impl Fn(&T) -> String,
    judge: impl Fn(&T) -> Result<(), String>,
) -> Result<usize, String> {
    let mut count = 0;
    for input in inputs {
        let outcome = catch_unwind(AssertUnwindSafe(|| judge(&input)));
        let outcome = outcome.unwrap_or_else(|_| Err("Your code panics, at the line named above.".into()));
        outcome.map_err(|why| format!("{}\n{why}", describe(&input)))?;
        count += 1;
    }
    Ok(count)
}

/// Every list of `length` items from `options`.
fn lists<T: Copy>(options: &[T], length: usize) -> Vec<Vec<T>> {
    let places = (0..length).map(|place| (place, options.to_vec()));
    let picks = lightedge_spec::sets::choices(places).into_iter();
    picks.map(|pick| pick.into_iter().map(|(_, item)| item).collect()).collect()
}
