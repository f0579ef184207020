//! A forest that someone claims is optimal.

use std::io::Read;

use serde::Deserialize;

use super::json::{self, Text};
use crate::error::{Error, Result};
use crate::format;
use crate::graph::{Builder, EdgeList, Interner, Names};
use crate::number::Number;
use crate::options::Options;
use crate::read::columns::Purpose;
use crate::text::{Bytes, Opening};

/// The edges of a claimed forest, and whatever else the file states about it.
#[derive(Debug)]
pub struct ForestAnswer {
    edges: EdgeList,
    /// For each of the answer's names, the graph's node.
    nodes: Vec<Option<u32>>,
    total: Option<Number>,
    node_count: Option<u64>,
    components: Option<u64>,
    is_json: bool,
}

impl ForestAnswer {
    /// The rows, under the answer's own node indexes. [`EdgeList::is_weighted`] says if they state weights.
    pub fn edges(&self) -> &EdgeList {
        &self.edges
    }

    /// The graph's nodes at the ends of a row, where the graph has them.
    pub fn ends(&self, row: usize) -> [Option<u32>; 2] {
        self.edges.ends()[row].map(|end| self.nodes[end as usize])
    }

    /// The line of the graph's file that a row says its edge stands on.
    pub fn stated_line(&self, row: usize) -> Option<u64> {
        self.edges.stated_lines.get(row).copied().flatten()
    }

    /// Where a row stands in the answer: "line 3", or in JSON "edge 2".
    pub fn place(&self, row: usize) -> String {
        format!("{} {}", if self.is_json { "edge" } else { "line" }, self.edges.line(row))
    }

    /// The stated `total`.
    pub fn total(&self) -> Option<Number> {
        self.total
    }

    /// The stated number of `nodes`.
    pub fn node_count(&self) -> Option<u64> {
        self.node_count
    }

    /// The stated number of `components`.
    pub fn components(&self) -> Option<u64> {
        self.components
    }
}

/// Reads an edge list with or without weights, or the CSV or JSON of a [`ForestReport`](crate::ForestReport).
///
/// `graph` has the names that the answer speaks of. An empty file is the forest with no edges.
///
/// # Errors
/// As [`read_graph`](crate::read_graph). A name that the graph lacks is no error.
pub fn read_forest(input: impl Read, graph: &Names, options: &Options) -> Result<ForestAnswer> {
    let mut bytes = Bytes::open(input, options.encoding.as_deref())?;
    if bytes.opening()? == Opening::Json {
        return from_json(json::parse(bytes, "mst")?, graph);
    }
    let edges = format::read(bytes, Purpose::Forest(graph), options)?;
    let nodes =
        edges.names().iter().map(|name| graph.find(&super::meant(name, edges.is_own, graph))).collect();
    Ok(ForestAnswer { edges, nodes, total: None, node_count: None, components: None, is_json: false })
}

#[derive(Deserialize)]
struct Document {
    #[serde(alias = "links")]
    edges: Vec<Edge>,
    total: Option<Text>,
    /// A count, or in node-link JSON a list.
    nodes: Option<Box<serde_json::value::RawValue>>,
    components: Option<u64>,
}

#[derive(Deserialize)]
struct Edge {
    #[serde(alias = "source")]
    from: Text,
    #[serde(alias = "target")]
    to: Text,
    weight: Option<Text>,
    line: Option<u64>,
}

fn from_json(document: Document, graph: &Names) -> Result<ForestAnswer> {
    let (mut builder, mut interner) = (Builder::new(&Options::default()), Interner::default());
    let weighted = document.edges.iter().any(|edge| edge.weight.is_some());
    for (edge, place) in document.edges.iter().zip(1..) {
        let weight = match &edge.weight {
            Some(weight) => weight.number("weight")?,
            None if weighted => {
                return Err(Error::malformed(format!("edge {place} has no weight, though others do")));
            }
            None => Number::ONE,
        };
        builder.state_line(edge.line)?;
        builder.push([interner.intern(&edge.from.0)?, interner.intern(&edge.to.0)?], weight, place, false)?;
    }
    builder.describe("JSON");
    if !weighted {
        builder.set_unweighted();
    }
    Ok(ForestAnswer {
        nodes: interner.names.iter().map(|name| graph.find(name)).collect(),
        edges: builder.finish(interner.names, None)?,
        total: document.total.map(|total| total.number("total")).transpose()?,
        node_count: document
            .nodes
            .filter(|nodes| !nodes.get().starts_with('['))
            .map(|nodes| nodes.get().parse())
            .transpose()
            .map_err(|_| Error::malformed("\"nodes\" is no count"))?,
        components: document.components,
        is_json: true,
    })
}
