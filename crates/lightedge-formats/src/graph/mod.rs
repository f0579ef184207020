//! A graph as it was read: names, edges, weights and lines.

mod alike;
mod builder;
#[cfg(feature = "lightedge")]
mod convert;
mod interner;
mod labels;
mod linking;
mod names;
mod points;
mod weights;

use std::ops::Range;

use crate::doubt::Doubts;
use crate::message::Message;
pub(crate) use builder::Builder;
pub(crate) use interner::Interner;
pub(crate) use labels::Labels;
pub use names::Names;
pub(crate) use names::{canonical_number, clean};
pub use points::{Geometry, PointList};
pub use weights::{Values, Weights};

/// The edges of a file, in the file's order. Nodes and edges are known by their indexes from 0.
#[derive(Debug)]
pub struct EdgeList {
    names: Names,
    ends: Vec<[u32; 2]>,
    weights: Weights,
    weighted: bool,
    lines: Vec<LineRun>,
    /// The runs of edges that the file calls undirected.
    undirected: Vec<Range<u32>>,
    seems_undirected: bool,
    /// The node numbers that a header declared, if some of them are not in `names`.
    declared: Range<u32>,
    description: String,
    doubts: Doubts,
    labels: Labels,
    points: Option<PointList>,
    /// Of a forest: the line of the graph's file that each row says its edge stands on.
    pub(crate) stated_lines: Vec<Option<u64>>,
    /// Whether it has the header that this crate writes.
    pub(crate) is_own: bool,
}

/// Edges from `edge` on stand on `line`, `line + step`, and so on. A plain file is one run.
#[derive(Clone, Copy, Debug)]
struct LineRun {
    line: u64,
    edge: u32,
    step: u32,
}

impl LineRun {
    fn line_of(self, edge: u32) -> u64 {
        self.line + u64::from((edge - self.edge) * self.step)
    }
}

impl EdgeList {
    /// The nodes' names: in numeric order where a header numbers them, else in order of appearance.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// Each edge's two nodes, from and to.
    pub fn ends(&self) -> &[[u32; 2]] {
        &self.ends
    }

    /// Each edge's weight.
    pub fn weights(&self) -> &Weights {
        &self.weights
    }

    /// Whether the file gives weights. If not, every weight is 1.
    pub fn is_weighted(&self) -> bool {
        self.weighted
    }

    /// The line that an edge stands on, counted from 1.
    pub fn line(&self, edge: usize) -> u64 {
        let after = self.lines.partition_point(|run| run.edge as usize <= edge);
        after.checked_sub(1).map_or(0, |run| self.lines[run].line_of(edge as u32))
    }

    /// Whether the file says that an edge goes both ways.
    pub fn is_undirected(&self, edge: usize) -> bool {
        let next = self.undirected.partition_point(|run| run.end as usize <= edge);
        self.undirected.get(next).is_some_and(|run| run.start as usize <= edge)
    }

    /// How many edges the file says go both ways.
    pub fn undirected_count(&self) -> usize {
        self.undirected.iter().map(ExactSizeIterator::len).sum()
    }

    /// Whether the edges are read as directed, though a comment, a header or a triangular matrix suggests otherwise.
    pub fn seems_undirected(&self) -> bool {
        self.seems_undirected
    }

    /// The number of nodes, the [unlisted](Self::is_unlisted) ones included.
    pub fn node_count(&self) -> usize {
        self.names.len().max(self.declared.len())
    }

    /// The numbers of the [unlisted](Self::is_unlisted) nodes, in order.
    pub fn unlisted(&self) -> impl Iterator<Item = u32> {
        self.declared.clone().filter(|&number| self.names.find(itoa::Buffer::new().format(number)).is_none())
    }

    /// Whether `name` is a declared node that has no edge and no index.
    ///
    /// There are none unless a header declares far more nodes than its edges touch. Such nodes take no memory.
    pub fn is_unlisted(&self, name: &str) -> bool {
        canonical_number(&clean(name)).is_some_and(|number| self.declared.contains(&number))
            && self.names.find(name).is_none()
    }

    /// The index of the node called `name`. An [unlisted](Self::is_unlisted) node is given one.
    pub fn resolve(&mut self, name: &str) -> Option<u32> {
        let name = clean(name);
        let found = self.names.find_once(&name);
        found.or_else(|| {
            self.is_unlisted(&name).then(|| self.names.push_between_searches(&name).ok()).flatten()
        })
    }

    /// The nodes that have this label. GraphML and JSON may give a node a label for people beside its id, which is its name
    /// here. Several nodes may share one.
    pub fn nodes_labelled(&self, label: &str) -> Vec<u32> {
        self.labels.nodes_with(label)
    }

    /// How the file was read: its format, separator, columns and encoding.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// What the reader should know: rows that were skipped, names that look alike, precision that was lost.
    pub fn warnings(&self) -> &[String] {
        &self.doubts.warnings.texts
    }

    /// The same warnings, with the settings that they name.
    pub fn warning_messages(&self) -> &[Message] {
        &self.doubts.warnings.messages
    }

    /// Further warnings, which matter only to a search that follows the edges' directions.
    pub fn direction_warnings(&self) -> &[String] {
        &self.doubts.of_direction.texts
    }

    /// Says where in a workbook the edges were found.
    #[cfg(feature = "xlsx")]
    pub(crate) fn place_in(
        &mut self,
        sheet: &str,
        rival: Option<crate::doubt::Rival>,
    ) -> crate::error::Result<()> {
        self.description = format!("{sheet}, {}", self.description.replace(", comma-separated", ""));
        self.doubts.weigh(rival)
    }
}
