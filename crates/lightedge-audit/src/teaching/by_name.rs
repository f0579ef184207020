//! The persistent backend with its search tree ordered by the nodes' names, as a reader of the page expects it.

use lightedge::backend::{Backend, Persistent, Table, persistent};
use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, MonotoneQueue, PriorityQueue, Structure, UnionFind, Weight, WorkList};
use lightedge_pst::red_black::Shape;

use crate::Input;
use crate::teaching::tape::{Drawing, Drawn};

#[derive(Clone)]
pub(crate) struct ByName {
    /// The nodes, in the order of their names: numbers by their size, and then words regardless of case.
    nodes: Vec<u32>,
    /// For each node, its place in `nodes`.
    ranks: Vec<u32>,
}

impl ByName {
    pub fn new(input: &Input) -> Self {
        let mut nodes = Vec::from_iter(0..input.nodes() as u32);
        nodes.sort_by_cached_key(|&node| {
            let name = input.names().show(node as usize);
            (name.parse::<i128>().map_err(drop), name.to_lowercase(), name)
        });
        let mut ranks = vec![0; nodes.len()];
        (0..).zip(&nodes).for_each(|(rank, &node)| ranks[node as usize] = rank);
        Self { nodes, ranks }
    }

    /// `queue`, with ranks for keys.
    pub fn keyed<Q>(&self, queue: Q) -> Keyed<Q> {
        Keyed { order: self.clone(), queue }
    }

    fn rename(&self, shape: &mut Shape<u32, i128>) {
        if let Shape::Node { left, key, least, right, .. } = shape {
            (*key, least.0) = (self.nodes[*key as usize], self.nodes[least.0 as usize]);
            self.rename(left);
            self.rename(right);
        }
    }
}

pub(crate) struct Keyed<Q> {
    order: ByName,
    queue: Q,
}

impl<W, Q: MonotoneQueue<u32, W>> MonotoneQueue<u32, W> for Keyed<Q> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.queue.priority(&self.order.ranks[*node as usize])
    }

    fn lower(&mut self, node: u32, priority: W) -> bool {
        self.queue.lower(self.order.ranks[node as usize], priority)
    }

    fn pop(&mut self) -> Option<(u32, W)> {
        self.queue.pop().map(|(rank, priority)| (self.order.nodes[rank as usize], priority))
    }
}

impl<W, Q: PriorityQueue<u32, W>> PriorityQueue<u32, W> for Keyed<Q> {}

impl<Q: Structure> Structure for Keyed<Q> {
    fn invariant(&self) -> Result<(), String> {
        self.queue.invariant()
    }
}

impl<Q: Drawn> Drawn for Keyed<Q> {
    fn draw(&self, nodes: u32) -> Drawing {
        let mut drawing = self.queue.draw(nodes);
        if let Drawing::Tree(shape) = &mut drawing {
            self.order.rename(shape);
        }
        drawing
    }
}

impl Backend for ByName {
    type Map<V: Clone> = persistent::Tree<u32, V>;

    fn graph<W: Weight>(&self, table: &Table<W>) -> impl Adjacency<Node = u32, Edge = u32, Weight = W> {
        Persistent.graph(table)
    }

    fn map<V: Clone>(&self, nodes: usize) -> Self::Map<V> {
        Persistent.map(nodes)
    }

    fn priority_queue<W: Weight>(&self, _: usize) -> impl PriorityQueue<u32, W> {
        self.keyed(persistent::Queue::default())
    }

    fn monotone_queue<W: Weight>(&self, nodes: usize) -> impl MonotoneQueue<u32, W> {
        self.priority_queue(nodes)
    }

    fn union_find(&self, nodes: usize) -> impl UnionFind {
        Persistent.union_find(nodes)
    }

    fn work_list<W: Weight>(&self, nodes: usize, edges: &[(u32, u32, W)]) -> impl WorkList<Edge<W>> {
        Persistent.work_list(nodes, edges)
    }
}
