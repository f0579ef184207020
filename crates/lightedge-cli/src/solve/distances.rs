//! Many distances at once.

use lightedge_formats::Number;

use super::{begin, directed, node};
use crate::failure::Result;
use crate::input::Input;
use crate::question::Backend;
use crate::terminal;
use crate::weight::{FileWeight, with_weights};

/// From each of `from` to each of `to`, or with `is_pairs` only to the one at the same position.
pub(crate) struct Wanted<'a> {
    pub(crate) from: &'a [u32],
    pub(crate) to: &'a [u32],
    pub(crate) is_pairs: bool,
    pub(crate) undirected: bool,
}

/// Calls `then` with the certified distance at each row and column. Returns how many pairs have no path.
pub(crate) fn distances(
    input: &Input,
    wanted: &Wanted,
    then: impl FnOnce(&dyn Fn(usize, usize) -> Option<Number>) -> Result<()>,
) -> Result<usize> {
    let scale = input.graph.weights().scale();
    with_weights!(input, |weights| {
        let rows = search(input, weights, wanted)?;
        then(&|row, column| Some(rows[if wanted.is_pairs { 0 } else { row }][column]?.to_number(scale)))?;
        Ok(rows.iter().flatten().filter(|distance| distance.is_none()).count())
    })
}

/// A list of pairs gives one row.
fn search<W: FileWeight>(input: &Input, weights: &[W], wanted: &Wanted) -> Result<Vec<Vec<Option<W>>>> {
    let preparing = begin(input, weights, Backend::Packed, "Preparing")?;
    let graph = directed(input, weights, wanted.undirected)?;
    drop(preparing);
    let [from, to] =
        [wanted.from, wanted.to].map(|side| Vec::from_iter(side.iter().map(|&at| node(input, at))));
    let bar = terminal::progress("Searching", Some(1));
    let report = |done: usize, all: usize| {
        bar.set_length(all as u64);
        bar.set_position(done as u64);
    };
    let report_index = |done: usize, all: usize| {
        report(done, all);
        bar.set_message(if done < all { "Preparing an index" } else { "Searching" });
        if done == all {
            bar.reset();
        }
    };
    let query = graph.distances().progress(&report).preparation_progress(&report_index);
    Ok(if wanted.is_pairs { vec![query.pairs(from.iter().zip(&to))?] } else { query.table(&from, &to)? })
}
