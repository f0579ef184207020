//! A spanning forest, ready to write.

use std::io::{self, Write};

use super::rows::{self, Cell, Cells};
use super::{Output, dot};
use crate::graph::EdgeList;
use crate::number::Number;
use crate::read::vocabulary::OWN_HEADERS;

/// A spanning forest of a graph that was read.
#[derive(Debug)]
pub struct ForestReport<'a> {
    graph: &'a EdgeList,
    edges: &'a [u32],
    total: Number,
    components: usize,
    verified: bool,
    warnings: Option<&'a [String]>,
}

impl<'a> ForestReport<'a> {
    /// The forest of `components` trees that has these `edges` of `graph`. `verified` says that its certificate held.
    pub fn new(
        graph: &'a EdgeList,
        edges: &'a [u32],
        total: Number,
        components: usize,
        verified: bool,
    ) -> Self {
        Self { graph, edges, total, components, verified, warnings: None }
    }

    /// Gives JSON these warnings, in place of the graph's own.
    pub fn warnings(self, warnings: &'a [String]) -> Self {
        Self { warnings: Some(warnings), ..self }
    }

    /// Writes the edges in the order given.
    ///
    /// # Errors
    /// Those of `out`.
    ///
    /// # Panics
    /// If an edge is not the graph's.
    pub fn write(&self, output: Output, out: &mut dyn Write) -> io::Result<()> {
        let Self { graph, edges, total, components, verified, warnings } = *self;
        let edges = edges.iter().map(|&edge| edge as usize);
        let header = OWN_HEADERS[0];
        let rows = self.edges.chunks(512).flat_map(|edges| rows_of(graph, edges));
        match output {
            Output::Table => rows::table(out, header, rows),
            Output::Csv => rows::csv(out, header, rows),
            Output::Json => {
                let (nodes, exact) = (edges.len() + components, graph.weights().is_exact());
                write!(
                    out,
                    "{{\n  \"total\": {total},\n  \"nodes\": {nodes},\n  \"components\": {components},\n"
                )?;
                writeln!(out, "  \"verified\": {verified},\n  \"exact\": {exact},")?;
                rows::json_reading(out, graph, warnings)?;
                write!(out, "  \"edges\": ")?;
                rows::json(out, header, rows)?;
                writeln!(out, "\n}}")
            }
            Output::Dot => {
                let mut is_touched = vec![false; graph.names().len()];
                edges
                    .clone()
                    .flat_map(|edge| graph.ends()[edge])
                    .for_each(|end| is_touched[end as usize] = true);
                dot::write(out, graph, edges, None, &|node| (None, is_touched[node as usize]))
            }
        }
    }
}

/// The edges lie all over the memory. Fetching one column at a time lets the cache misses overlap.
fn rows_of<'a>(graph: &'a EdgeList, edges: &[u32]) -> Vec<Cells<'a>> {
    let ends: Vec<[u32; 2]> = edges.iter().map(|&edge| graph.ends()[edge as usize]).collect();
    let names: Vec<&str> = ends.as_flattened().iter().map(|&end| graph.names().get(end)).collect();
    let weights: Vec<Number> = edges.iter().map(|&edge| graph.weights().get(edge as usize)).collect();
    let row = |(at, &edge): (usize, &u32)| {
        let [from, to] = [2 * at, 2 * at + 1].map(|end| Cell::Name(names[end]));
        [from, to, Cell::Number(weights[at]), Cell::Line(graph.line(edge as usize))]
    };
    edges.iter().enumerate().map(row).collect()
}
