//! `verify()` covers all that an answer shows, whatever its backend did.

use lightedge::backend::{Backend, NodeMap, Packed, Table};
use lightedge::{Digraph, Graph, Weight};
use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, MonotoneQueue, PriorityQueue, Structure, UnionFind, WorkList};

#[derive(Clone, Copy, PartialEq)]
enum Faulty {
    /// The work list hands the right edges out with a weight of zero.
    LosesWeights,
    /// It hands them out in the order given.
    DoesNotSort,
    /// The queue gives its newest entry.
    Stack,
    /// It does so, and gives the last one twice.
    Repeats,
}

struct List<T>(Vec<T>, Option<T>, bool);

impl<T> Structure for List<T> {}

impl<W: Weight> WorkList<Edge<W>> for List<Edge<W>> {
    fn pop(&mut self) -> Option<Edge<W>> {
        self.0.pop()
    }

    fn clear(&mut self) -> bool {
        self.0.drain(..).count() > 0
    }

    fn remaining(&self) -> Vec<Edge<W>> {
        self.0.clone()
    }
}

impl<W: Weight> MonotoneQueue<u32, W> for List<(u32, W)> {
    fn priority(&self, _: &u32) -> Option<&W> {
        None
    }

    fn lower(&mut self, node: u32, priority: W) -> bool {
        self.0.push((node, priority));
        true
    }

    fn pop(&mut self) -> Option<(u32, W)> {
        let Some(entry) = self.0.pop() else { return self.1.take().filter(|_| self.2) };
        Some(self.1.insert(entry).clone())
    }
}

static PACKED: std::sync::LazyLock<Packed> = std::sync::LazyLock::new(Packed::default);

impl Backend for Faulty {
    type Map<V: Clone> = NodeMap<V>;

    fn graph<W: Weight>(&self, table: &Table<W>) -> impl Adjacency<Node = u32, Edge = u32, Weight = W> {
        table
    }

    fn map<V: Clone>(&self, nodes: usize) -> NodeMap<V> {
        PACKED.map(nodes)
    }

    fn priority_queue<W: Weight>(&self, nodes: usize) -> impl PriorityQueue<u32, W> {
        PACKED.priority_queue(nodes)
    }

    fn monotone_queue<W: Weight>(&self, _: usize) -> impl MonotoneQueue<u32, W> {
        List(Vec::new(), None, *self == Self::Repeats)
    }

    fn union_find(&self, nodes: usize) -> impl UnionFind {
        PACKED.union_find(nodes)
    }

    fn work_list<W: Weight>(&self, _: usize, edges: &[(u32, u32, W)]) -> impl WorkList<Edge<W>> {
        let edge = |(id, (from, to, weight)): (usize, &(u32, u32, W))| {
            let weight = if *self == Self::LosesWeights { W::zero() } else { weight.clone() };
            Edge { from: *from, to: *to, id: id as u32, weight }
        };
        List(edges.iter().enumerate().rev().map(edge).collect(), None, false)
    }
}

#[test]
fn a_forest_fails_if_its_total_is_not_the_sum_of_its_edges_from_the_lightest_on() {
    let graph = Graph::from_edges([(0, 1, 5), (1, 2, 4)]).unwrap();
    for backend in [Faulty::LosesWeights, Faulty::DoesNotSort] {
        assert_eq!(graph.forest().run_on(&backend).unwrap().verify().unwrap_err().check(), "total");
    }
}

#[test]
fn paths_fail_if_their_nodes_are_not_listed_once_each_and_nearest_first() {
    let verdict = |weights: [u8; 2], backend| {
        let graph = Digraph::from_edges([(0, 1, weights[0]), (0, 2, weights[1])]).unwrap();
        graph.paths().from(&0).run_on(&backend).unwrap().verify().map_err(|violation| violation.check())
    };
    assert_eq!(verdict([2, 1], Faulty::Stack), Ok(()));
    assert_eq!(verdict([1, 2], Faulty::Stack), Err("nearest_first"));
    assert_eq!(verdict([2, 1], Faulty::Repeats), Err("one_row_each"));
}
