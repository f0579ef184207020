//! Answers that other tools, or people, wrote.

mod distances;
mod forest;
mod json;
mod run;

pub use distances::{DistanceAnswer, DistanceRow, read_distances};
pub use forest::{ForestAnswer, read_forest};
pub use run::{Run, Step, StepKind, read_run, read_steps};

use crate::graph::Names;

/// The name that an answer's CSV means: without the apostrophe that keeps a spreadsheet from running it, and
/// without the `.0` that a data frame gives whole numbers.
///
/// In a file with our own header every such apostrophe is the guard. In another it is so only if the graph has
/// no node with that apostrophe.
fn meant<'a>(name: &'a str, is_ours: bool, graph: &Names) -> &'a str {
    let is_unknown = || graph.find(name).is_none();
    match (name.strip_prefix('\''), name.strip_suffix(".0")) {
        (Some(bare), _) if crate::write::needs_guard(bare) && (is_ours || is_unknown()) => bare,
        (_, Some(whole)) if is_unknown() && graph.find(whole).is_some() => whole,
        _ => name,
    }
}
