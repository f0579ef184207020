//! An edge list as a graph of the crate `lightedge`.

use std::str::FromStr;

use lightedge::{Digraph, Graph, Weight};

use super::EdgeList;
use crate::error::{Error, ErrorKind, Result, quoted};

impl EdgeList {
    /// The directed graph of these edges, with the nodes' names as its nodes and with weights of the type that you choose.
    /// It needs the feature `lightedge`. Look at [`warnings`](Self::warnings) and
    /// [`direction_warnings`](Self::direction_warnings) before you trust it.
    ///
    /// An edge's id is its index here. An edge that the file calls undirected also gets an edge back, and those come after
    /// all the others. [Unlisted](Self::is_unlisted) nodes are left out.
    ///
    /// ```
    /// let file = "from,to,km\nAsh,Bay,4.5\nBay,Cove,2\n".as_bytes();
    /// let roads = lightedge_formats::read_graph(file, &Default::default())?.to_digraph::<f64>()?;
    /// assert_eq!(roads.shortest_paths("Ash")?.distance("Cove"), Some(6.5));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `W` cannot hold some weight, as an integer type cannot hold 4.5. The error names its line.
    pub fn to_digraph<W: Weight + FromStr>(&self) -> Result<Digraph<String, W>> {
        let mut edges = self.edges_as::<W>()?;
        for edge in (0..edges.len()).filter(|&edge| self.is_undirected(edge)) {
            let (from, to, weight) = edges[edge].clone();
            edges.push((to, from, weight));
        }
        Digraph::from_indexed(self.names.iter().map(String::from), edges).map_err(refused)
    }

    /// The undirected graph of these edges, whichever way the file says that they go. The rest is as for
    /// [`to_digraph`](Self::to_digraph).
    ///
    /// # Errors
    /// If `W` cannot hold some weight.
    pub fn to_graph<W: Weight + FromStr>(&self) -> Result<Graph<String, W>> {
        Graph::from_indexed(self.names.iter().map(String::from), self.edges_as()?).map_err(refused)
    }

    fn edges_as<W: Weight + FromStr>(&self) -> Result<Vec<(u32, u32, W)>> {
        let convert = |(edge, &[from, to]): (usize, &[u32; 2])| {
            let text = self.weights.get(edge).to_string();
            let weight = text.parse().ok().filter(W::is_valid).ok_or_else(|| {
                let message = format!(
                    "the weight {} does not fit the type {}",
                    quoted(&text),
                    std::any::type_name::<W>()
                );
                Error::new(ErrorKind::Unsupported, message).at(self.line(edge), "")
            })?;
            Ok((from, to, weight))
        };
        self.ends.iter().enumerate().map(convert).collect()
    }
}

fn refused(error: lightedge::Error) -> Error {
    Error::new(ErrorKind::Limit, error.to_string())
}
