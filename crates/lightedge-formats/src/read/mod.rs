//! Rows to edges. Each decision about a table has a module, and `docs/formats.md` lists them.

pub(crate) mod columns;
mod comments;
mod counts;
mod crop;
pub(crate) mod dimacs;
pub(crate) mod direction;
pub(crate) mod edges;
mod ends;
mod first_row;
mod grid;
mod header;
pub(crate) mod layout;
pub(crate) mod market;
mod matrix;
pub(crate) mod no_edge;
pub(crate) mod phylip;
mod points;
pub(crate) mod sample;
pub(crate) mod table;
mod triangle;
pub(crate) mod tsplib;
pub(crate) mod vocabulary;
mod weight;

use crate::error::{Error, Result, no_edges};
use crate::graph::EdgeList;
use crate::message::{COLUMNS, FORMAT};
use crate::options::{Format, Options};
use crate::text::Lines;
use columns::Purpose;
use grid::Grid;
use layout::Layout;
use sample::Sample;

/// Reads a table of text: an edge list, or for a graph perhaps a matrix or points.
pub(crate) fn table(lines: Lines, purpose: Purpose, options: &Options) -> Result<EdgeList> {
    if options.format == Some(Format::Points) && purpose.is_graph() {
        return points::read(lines, options);
    }
    let sample = Sample::best(lines.block(), options)?;
    if purpose.is_graph() && sample.rows.is_empty() {
        return Err(no_edges("the file is empty, or holds only comments"));
    }
    if let Some(grid) = grid_of(&sample, purpose, options)? {
        return matrix::read(lines, &grid, options);
    }
    let graph = edges::read(lines, Layout::detect(&sample, options, purpose)?, options)?;
    if purpose.is_graph() && graph.node_count() == 0 {
        return Err(no_edges("the file is empty below its header"));
    }
    Ok(graph)
}

fn grid_of(sample: &Sample, purpose: Purpose, options: &Options) -> Result<Option<Grid>> {
    let is_open = options.format.is_none() && options.columns.is_empty();
    let may_be_matrix = purpose.is_graph() && (is_open || options.format == Some(Format::Matrix));
    if may_be_matrix { Grid::detect(sample, options) } else { Ok(None) }
}

/// Whether a table says what it is: by labels as a matrix has them, or by a header that names both ends.
#[cfg(feature = "xlsx")]
pub(crate) fn is_headed(start: &str, purpose: Purpose, options: &Options) -> bool {
    Sample::best(start, options).is_ok_and(|sample| {
        let is_named = |row: &sample::SampleRow| vocabulary::names_both_ends(&row.cells) && row.len() < 40;
        sample.rows.iter().take(header::PREAMBLE).any(|row| is_named(row) && !row.has_number())
            || !sample.rows.is_empty() && grid_of(&sample, purpose, options).is_ok_and(|grid| grid.is_some())
    })
}

fn refuse_columns(options: &Options, format: &str) -> Result<()> {
    if options.columns.is_empty() {
        return Ok(());
    }
    Err(Error::malformed(format!(
        "{COLUMNS} is for edge lists, and this is {format}; drop it, or add {FORMAT} edges"
    )))
}
