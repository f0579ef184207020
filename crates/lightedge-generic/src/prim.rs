//! Prim's algorithm over a graph, a priority map and maps: Figure 3 (§5.5).

use crate::{Adjacency, Map, PriorityQueue, Via, Weight};

/// A run of Prim's algorithm. Weights must be valid; wrap them in
/// [`Reversed`](crate::Reversed) for a maximum tree.
///
/// Figure 3 relaxes before it deletes `u`, and infers the tree's nodes from `Q` and `π`. This
/// deletes first and keeps those nodes as a set, so that a self-loop is never a parent and most
/// edges cost one test.
///
/// It is proved under a weaker law than that of [`Adjacency`]: the graph may leave out a node's self-loops, and its edges to
/// nodes that this run has asked about before. So a graph whose weights are computed need compute each only once.
#[derive(Clone, Debug)]
pub struct Prim<G, R, Q, P, S> {
    graph: G,
    roots: R,
    queue: Q,
    parent: P,
    in_tree: S,
}

impl<G, R, Q, P, S> Prim<G, R, Q, P, S>
where
    G: Adjacency,
    R: Iterator<Item = G::Node>,
    Q: PriorityQueue<G::Node, G::Weight>,
    P: Map<G::Node, Via<G>>,
    S: Map<G::Node, ()>,
{
    /// Will span the component of each of `roots` in turn: give one node for a tree, and all
    /// nodes for the forest.
    pub fn new(graph: G, mut roots: R, mut queue: Q, parent: P, in_tree: S) -> Self {
        if let Some(root) = roots.next() {
            queue.lower(root, Weight::zero());
        }
        Self { graph, roots, queue, parent, in_tree }
    }

    /// Brings one node into the tree and returns it; `None` at the end. Its entry in
    /// [`parent`](Self::parent), unless it is a root, is the edge chosen.
    #[inline]
    pub fn step(&mut self) -> Option<G::Node> {
        let node = match self.queue.pop() {
            Some((node, _)) => node,
            None => self.next_root()?,
        };
        self.in_tree.insert(node.clone(), ());
        for (end, weight, edge) in self.graph.adjacent(&node) {
            if !self.in_tree.contains(&end) && self.queue.lower(end.clone(), weight) {
                self.parent.insert(end, (node.clone(), edge));
            }
        }
        Some(node)
    }

    /// The next root that is in no tree yet.
    fn next_root(&mut self) -> Option<G::Node> {
        loop {
            let root = self.roots.next()?;
            if !self.in_tree.contains(&root) {
                return Some(root);
            }
        }
    }

    /// `Q`.
    pub fn queue(&self) -> &Q {
        &self.queue
    }

    /// `π`.
    pub fn parent(&self) -> &P {
        &self.parent
    }

    /// The nodes that steps have returned.
    pub fn in_tree(&self) -> &S {
        &self.in_tree
    }
}
