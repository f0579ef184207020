//! A cost for each link of a graph, and the graph of those that are open.

use crate::backend::{Links, Table};
use crate::graph::{BothWays, Kept, Nodes};
use crate::{Additive, Stored};

#[derive(Clone)]
pub(super) struct OpenLinks<C> {
    /// A link that has no cost is closed.
    pub costs: Vec<Option<C>>,
    /// The table of the open links, and that table reversed. Only a plain search needs them.
    table: Kept,
    reversed: Kept,
}

impl<C: Additive> OpenLinks<C> {
    pub fn new(costs: Vec<Option<C>>) -> Self {
        Self { costs, table: Kept::default(), reversed: Kept::default() }
    }

    /// The directed graph of the open links. An edge's id there is its link in the table of `links`.
    pub fn graph<'g, N>(&'g self, nodes: &'g Nodes<N>, links: &dyn Links) -> BothWays<'g, N, C> {
        let table = self.table.get_or_init(|| {
            let open = |(link, (from, to))| Some(((from, to, self.costs[link as usize].clone()?), link));
            let (edges, ids): (Vec<_>, Vec<u32>) =
                (0u32..).zip(links.ends_of_links()).filter_map(open).unzip();
            Table::new(nodes.len(), &edges, false).renamed(|position| ids[position as usize])
        });
        let forward = Stored { nodes, table, is_backward: false };
        BothWays { forward, is_directed: true, kept: &self.reversed, negative: None }
    }
}
