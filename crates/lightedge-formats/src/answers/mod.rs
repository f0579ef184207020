//! Answers that other tools, or people, wrote.

mod distances;
mod forest;
mod json;
mod run;

pub use distances::{DistanceAnswer, DistanceRow, read_distances};
pub use forest::{ForestAnswer, read_forest};
pub use run::{Run, Step, StepKind, read_run, read_steps};

use std::borrow::Cow;

use crate::graph::Names;
use crate::write::guard::{unguarded, unguarded_at_start};

/// The name that an answer's CSV means: without the apostrophes that keep a spreadsheet from running it, and
/// without the `.0` that a data frame gives whole numbers.
///
/// In a file with our own header an apostrophe at the start is the guard. Any other is a guard only if that gives a node
/// of the graph, or if the graph has no node with the apostrophe.
fn meant<'a>(name: &'a str, is_ours: bool, graph: &Names) -> Cow<'a, str> {
    let is_known = |name: &str| graph.find(name).is_some();
    if let Some(bare) = unguarded(name).filter(|_| is_ours || !is_known(name)) {
        let older = unguarded_at_start(name).unwrap_or(name);
        return if is_known(&bare) || !is_known(older) { bare.into() } else { older.into() };
    }
    name.strip_suffix(".0").filter(|whole| !is_known(name) && is_known(whole)).unwrap_or(name).into()
}
