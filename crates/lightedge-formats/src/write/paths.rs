//! Shortest paths, ready to write.

use std::borrow::Cow;
use std::io::{self, Write};

use super::rows::{self, Cell, Cells};
use super::{Output, dot};
use crate::graph::EdgeList;
use crate::number::Number;
use crate::read::vocabulary::OWN_HEADERS;

/// A node that a search finished.
#[derive(Clone, Copy, Debug)]
pub struct Reached {
    node: u32,
    distance: Number,
    edge: Option<u32>,
}

impl Reached {
    /// `node` lies at `distance`, and its path ends with `edge`, which a source lacks.
    pub fn new(node: u32, distance: Number, edge: Option<u32>) -> Self {
        Self { node, distance, edge }
    }

    /// The node.
    pub fn node(&self) -> u32 {
        self.node
    }

    /// Its distance.
    pub fn distance(&self) -> Number {
        self.distance
    }
}

/// The result of a search in a graph that was read.
#[derive(Debug)]
pub struct PathsReport<'a> {
    graph: &'a EdgeList,
    reached: &'a [Reached],
    verified: bool,
    undirected: bool,
    complete: bool,
    route: Option<&'a [Reached]>,
    warnings: Option<&'a [String]>,
}

impl<'a> PathsReport<'a> {
    /// A search that finished the nodes `reached`. `verified` says that its certificate held.
    pub fn new(graph: &'a EdgeList, reached: &'a [Reached], verified: bool) -> Self {
        Self { graph, reached, verified, undirected: false, complete: true, route: None, warnings: None }
    }

    /// Says that every edge was taken both ways.
    pub fn undirected(self) -> Self {
        Self { undirected: true, ..self }
    }

    /// Says that the search had a cut-off, so the other nodes are not known to be unreachable.
    pub fn cut_off(self) -> Self {
        Self { complete: false, ..self }
    }

    /// Says that the search had a target, and gives the nodes on the way: none if there is no path.
    pub fn route(self, route: &'a [Reached]) -> Self {
        Self { route: Some(route), complete: self.complete && route.is_empty(), ..self }
    }

    /// Gives JSON these warnings, in place of the graph's own.
    pub fn warnings(self, warnings: &'a [String]) -> Self {
        Self { warnings: Some(warnings), ..self }
    }

    fn cells(&self, reached: &Reached) -> Cells<'a> {
        let name = |node| Cell::Name(self.graph.names().get(node));
        let (via, line) = reached.edge.map_or((Cell::Nothing, Cell::Nothing), |edge| {
            let [from, to] = self.graph.ends()[edge as usize];
            (name(if to == reached.node { from } else { to }), Cell::Line(self.graph.line(edge as usize)))
        });
        [name(reached.node), Cell::Number(reached.distance), via, line]
    }

    /// Writes the nodes in the order given. With a target, the table has and DOT highlights only the route.
    ///
    /// # Errors
    /// Those of `out`.
    ///
    /// # Panics
    /// If a node or edge is not the graph's.
    pub fn write(&self, output: Output, out: &mut dyn Write) -> io::Result<()> {
        let header = OWN_HEADERS[1];
        let rows = self.reached.iter().map(|reached| self.cells(reached));
        let shown = self.route.unwrap_or(self.reached);
        match output {
            Output::Table => rows::table(out, header, shown.iter().map(|reached| self.cells(reached))),
            Output::Csv => rows::csv(out, header, rows),
            Output::Json => {
                self.write_json_head(out)?;
                rows::json(out, header, rows)?;
                writeln!(out, "\n}}")
            }
            Output::Dot => {
                let mut nodes = vec![(None, false); self.graph.names().len()];
                self.reached
                    .iter()
                    .for_each(|reached| nodes[reached.node as usize].0 = Some(reached.distance));
                shown.iter().for_each(|reached| nodes[reached.node as usize].1 = true);
                let edges = shown.iter().filter_map(|reached| Some(reached.edge? as usize));
                let both_ways = |edge| self.undirected || self.graph.is_undirected(edge);
                dot::write(out, self.graph, edges, Some(&both_ways), &|node| {
                    let (distance, is_shown) = nodes[node as usize];
                    (distance.map(|distance| distance.to_string()), is_shown)
                })
            }
        }
    }

    fn write_json_head(&self, out: &mut dyn Write) -> io::Result<()> {
        let names = self.graph.names();
        write!(
            out,
            "{{\n  \"verified\": {},\n  \"exact\": {}",
            self.verified,
            self.graph.weights().is_exact()
        )?;
        if self.complete {
            let mut is_reached = vec![false; names.len()];
            self.reached.iter().for_each(|reached| is_reached[reached.node as usize] = true);
            let listed = names
                .iter()
                .zip(is_reached)
                .filter(|(_, is_reached)| !is_reached)
                .map(|(name, _)| Cow::from(name));
            write!(out, ",\n  \"unreachable\": ")?;
            rows::json_names(
                out,
                listed.chain(self.graph.unlisted().map(|number| number.to_string().into())),
            )?;
        }
        match self.route {
            None => {}
            Some([]) => write!(out, ",\n  \"route\": null")?,
            Some(route) => {
                write!(out, ",\n  \"route\": ")?;
                rows::json_names(out, route.iter().map(|reached| names.get(reached.node)))?;
            }
        }
        writeln!(out, ",")?;
        rows::json_reading(out, self.graph, self.warnings)?;
        write!(out, "  \"reached\": ")
    }
}
