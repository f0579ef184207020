//! Borůvka's algorithm over a source of light edges and a partition. It is a case of the generic algorithm of §5.1, and
//! `proofs/boruvka3.mlw` proves it.

use alloc::vec::Vec;

use crate::UnionFind;

/// An undirected graph on the nodes `0..n`, which can find the light edges of its components.
///
/// # Laws
/// - `light_edges`: the list has exactly one entry `(inner, outer, edge)` for each component that some edge leaves. The edge
///   joins the node `inner` of that component to the node `outer` of another, and no lighter edge leaves the component.
///   Ties may be broken in any way.
pub trait LightEdges<E> {
    /// Finds a light edge for each component. Two nodes are in one component if their entries of `component` are equal.
    /// From one call to the next, components only merge.
    fn light_edges(&mut self, component: &[u32]) -> Vec<(u32, u32, E)>;
}

/// What one step did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step<E> {
    /// A round began: each component picked a light edge.
    Picked,
    /// A pick joined the answer, with these two ends.
    Chose(u32, u32, E),
    /// A pick was dropped, since earlier picks of its round had connected its ends.
    Dropped,
}

/// A run of Borůvka's algorithm. The answer is what its steps report as [`Step::Chose`].
///
/// Where weights tie, the picks of one round can close a cycle. So they are added one by one, and one that would close a
/// cycle is dropped. That is right however the ties were broken.
#[derive(Clone, Debug)]
pub struct Boruvka<G, U, E> {
    graph: G,
    partition: U,
    nodes: u32,
    picks: Vec<(u32, u32, E)>,
    /// How many of the picks have had their turn.
    taken: usize,
}

impl<G: LightEdges<E>, U: UnionFind, E: Clone> Boruvka<G, U, E> {
    /// Will find a minimum spanning forest of `graph`. `partition` has each of its `nodes` nodes alone.
    pub fn new(graph: G, partition: U, nodes: u32) -> Self {
        Self { graph, partition, nodes, picks: Vec::new(), taken: 0 }
    }

    /// Takes the next pick, or begins a round if none is left. It gives `None` once no edge leaves any component.
    #[inline]
    pub fn step(&mut self) -> Option<Step<E>> {
        if self.taken == self.picks.len() {
            let component = self.components();
            self.picks = self.graph.light_edges(&component);
            self.taken = 0;
            return if self.picks.is_empty() { None } else { Some(Step::Picked) };
        }
        let (inner, outer, edge) = self.picks[self.taken].clone();
        self.taken += 1;
        Some(if self.partition.union(inner, outer) { Step::Chose(inner, outer, edge) } else { Step::Dropped })
    }

    /// For each node, the node that stands for its component.
    fn components(&self) -> Vec<u32> {
        let mut component = Vec::with_capacity(self.nodes as usize);
        for node in 0..self.nodes {
            component.push(self.partition.find(node));
        }
        component
    }

    /// The picks of this round that have not had their turn, in order.
    pub fn picks(&self) -> &[(u32, u32, E)] {
        &self.picks[self.taken..self.picks.len()]
    }

    /// The components of the chosen edges.
    pub fn partition(&self) -> &U {
        &self.partition
    }
}
