//! The persistent graph: a red-black tree of adjacency lists.

use std::sync::Arc;

use lightedge_generic::Adjacency;
use lightedge_pst::red_black::TreeMap;

use crate::Weight;
use crate::backend::Table;

/// The far end, the weight and the name of each edge that leaves a node.
type List<W> = Arc<Vec<(u32, W, u32)>>;

pub(crate) struct Lists<W>(TreeMap<u32, List<W>>);

/// What an edge is called by.
#[derive(Clone, Copy)]
pub(crate) enum Names {
    /// Its position in the table.
    Links,
    /// Its position among the edges that the table was made from.
    Ids,
}

impl<W: Weight> Lists<W> {
    pub fn new(table: &Table<W>, names: Names) -> Self {
        let mut lists: TreeMap<u32, List<W>> = TreeMap::new();
        for node in 0..table.nodes() as u32 {
            lists.insert(node, list(table, node, names));
        }
        Self(lists)
    }
}

fn list<W: Weight>(table: &Table<W>, node: u32, names: Names) -> List<W> {
    let mut edges = Vec::new();
    for (to, weight, link) in table.adjacent(&node) {
        let name = match names {
            Names::Links => link,
            Names::Ids => table.id(link),
        };
        edges.push((to, weight, name));
    }
    Arc::new(edges)
}

impl<W: Weight> Adjacency for Lists<W> {
    type Node = u32;
    type Edge = u32;
    type Weight = W;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, u32)> {
        let edges = match self.0.get(node) {
            Some(edges) => edges.as_slice(),
            None => &[],
        };
        edges.iter().cloned()
    }
}
