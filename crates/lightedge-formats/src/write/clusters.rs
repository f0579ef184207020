//! Clusters, ready to write.

use std::io::{self, Write};

use super::{Output, rows};
use crate::graph::EdgeList;

/// A division of a graph's nodes into clusters.
#[derive(Debug)]
pub struct ClustersReport<'a> {
    graph: &'a EdgeList,
    labels: &'a [usize],
    verified: bool,
    warnings: &'a [String],
}

impl<'a> ClustersReport<'a> {
    /// `labels` has the cluster of each node that has an index, numbered from 0 with no gaps. Each
    /// [unlisted](EdgeList::is_unlisted) node is a cluster after those. `verified` says that the certificate of the clusters'
    /// forest held, and JSON repeats the `warnings`.
    pub fn new(graph: &'a EdgeList, labels: &'a [usize], verified: bool, warnings: &'a [String]) -> Self {
        Self { graph, labels, verified, warnings }
    }

    /// Writes JSON as a list of clusters, a table as a line for each cluster, and else CSV with a row for each node. Clusters
    /// are numbered from 1 there.
    ///
    /// # Errors
    /// Those of `out`.
    ///
    /// # Panics
    /// If there are more labels than nodes.
    pub fn write(&self, output: Output, out: &mut dyn Write) -> io::Result<()> {
        match output {
            Output::Json => {
                writeln!(out, "{{\n  \"verified\": {},", self.verified)?;
                rows::json_reading(out, self.graph, Some(self.warnings))?;
                write!(out, "  \"clusters\": [")?;
                self.each_cluster(|number, names| {
                    write!(out, "{}\n    ", if number > 1 { "," } else { "" })?;
                    rows::json_names(out, names.iter())
                })?;
                writeln!(out, "\n  ]\n}}")
            }
            Output::Table => {
                writeln!(out, "cluster     size  nodes")?;
                self.each_cluster(|number, names| {
                    writeln!(out, "{number:>7}  {:>7}  {}", names.len(), super::visible(&names.join(", ")))
                })
            }
            Output::Csv | Output::Dot => self.csv(out),
        }
    }

    fn csv(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut text = String::from("node,cluster\n");
        let mut row = |name: &str, label: usize| {
            rows::csv_name(name, &mut text);
            text.extend([",", itoa::Buffer::new().format(label + 1), "\n"]);
            rows::drain_if_full(out, &mut text)
        };
        self.graph.names().iter().zip(self.labels).try_for_each(|(name, &label)| row(name, label))?;
        let unused = self.labels.iter().max().map_or(0, |last| last + 1)..;
        self.graph
            .unlisted()
            .zip(unused)
            .try_for_each(|(node, label)| row(itoa::Buffer::new().format(node), label))?;
        out.write_all(text.as_bytes())
    }

    /// Visits each cluster's number and names.
    fn each_cluster(&self, mut visit: impl FnMut(usize, &[&str]) -> io::Result<()>) -> io::Result<()> {
        let label = |node: &u32| self.labels[*node as usize];
        let (mut nodes, mut numbers) = (Vec::from_iter(0..self.labels.len() as u32), 1..);
        nodes.sort_by_key(label);
        for (members, number) in nodes.chunk_by(|a, b| label(a) == label(b)).zip(&mut numbers) {
            visit(number, &Vec::from_iter(members.iter().map(|&node| self.graph.names().get(node))))?;
        }
        self.graph
            .unlisted()
            .zip(numbers)
            .try_for_each(|(node, number)| visit(number, &[itoa::Buffer::new().format(node)]))
    }
}
