//! A graph, and the calls that put a question about it.

use std::collections::HashSet;

use fastrand::Rng;
use lightedge::Algorithm;

use crate::weights::Tested;

pub type Triple<W> = (usize, usize, W);

/// A multigraph on the nodes `0..nodes`. An edge's id is its position.
#[derive(Clone, Debug)]
pub struct Shape<W> {
    pub nodes: usize,
    pub edges: Vec<Triple<W>>,
    pub directed: bool,
    /// The one edge whose weight must be refused.
    pub bad_edge: Option<usize>,
}

fn pick<T: Clone>(random: &mut Rng, items: &[T]) -> T {
    items[random.usize(..items.len())].clone()
}

impl<W: Tested> Shape<W> {
    /// Half have only small weights, so that ties happen. Half are simple, as some entry points need.
    fn draw(random: &mut Rng, directed: bool, weights: &[W], bad: &[W]) -> Self {
        let (nodes, is_simple) = (random.usize(1..8), random.bool());
        let weights = if random.bool() { &weights[..4] } else { weights };
        let mut shape = Self { nodes, edges: Vec::new(), directed, bad_edge: None };
        for _ in 0..random.usize(..=3 * nodes) {
            shape.edges.push((random.usize(..nodes), random.usize(..nodes), pick(random, weights)));
            if is_simple && !shape.is_simple() {
                shape.edges.pop();
            }
        }
        if !bad.is_empty() && !shape.edges.is_empty() && random.u8(..10) == 0 {
            let id = random.usize(..shape.edges.len());
            (shape.edges[id].2, shape.bad_edge) = (pick(random, bad), Some(id));
        }
        shape
    }

    /// No self-loops, and no parallel edges.
    pub fn is_simple(&self) -> bool {
        let mut seen = HashSet::new();
        self.arcs().all(|(_, from, to)| from != to && seen.insert((from, to)))
    }

    pub fn has_lone_node(&self) -> bool {
        HashSet::<usize>::from_iter(self.edges.iter().flat_map(|edge| [edge.0, edge.1])).len() < self.nodes
    }

    /// The id, start and end of each way that an edge can be taken.
    pub fn arcs(&self) -> impl Iterator<Item = (usize, usize, usize)> {
        let both = self.edges.iter().enumerate().map(|(id, &(from, to, _))| [(id, from, to), (id, to, from)]);
        both.flat_map(|ways| ways.into_iter().take(if self.directed { 1 } else { 2 }))
    }

    /// For each node, the end and id of each arc that leaves it.
    pub fn successors(&self) -> Vec<Vec<(usize, usize)>> {
        let mut lists = vec![Vec::new(); self.nodes];
        self.arcs().for_each(|(id, from, to)| lists[from].push((to, id)));
        lists
    }

    /// Whether the edge leads from one node to the other.
    pub fn leads(&self, id: usize, from: usize, to: usize) -> bool {
        let ends = (self.edges[id].0, self.edges[id].1);
        ends == (from, to) || !self.directed && ends == (to, from)
    }

    pub fn listed(&self) -> impl Iterator<Item = Triple<W>> {
        self.edges.iter().cloned()
    }

    /// The nodes backwards, and the edges by their positions there, so that no node is its own number.
    pub fn indexed(&self) -> (Vec<usize>, Vec<(u32, u32, W)>) {
        let position = |node| (self.nodes - 1 - node) as u32;
        let edges = self.listed().map(|(from, to, weight)| (position(from), position(to), weight));
        ((0..self.nodes).rev().collect(), edges.collect())
    }
}

#[derive(Clone, Debug)]
pub enum PathCall<W> {
    From(usize),
    To(usize),
    Within(W),
}

#[derive(Clone, Debug)]
pub struct PathCase<W> {
    pub shape: Shape<W>,
    pub calls: Vec<PathCall<W>>,
    /// The nodes whose whole paths are asked for.
    pub watched: Vec<usize>,
}

impl<W: Tested> PathCase<W> {
    pub fn draw(random: &mut Rng) -> Self {
        let (directed, lengths) = (random.bool(), W::lengths());
        let shape = Shape::draw(random, directed, &lengths, &[W::negatives(), W::invalid()].concat());
        let mut calls = Vec::new();
        for _ in 0..pick(random, &[0, 1, 1, 1, 1, 1, 1, 2, 2, 4]) {
            calls.push(PathCall::From(random.usize(..shape.nodes)));
        }
        for _ in 0..pick(random, &[0, 0, 0, 1, 1, 2]) {
            calls.push(PathCall::To(random.usize(..shape.nodes)));
        }
        for _ in 0..pick(random, &[0, 0, 0, 1, 1, 2]) {
            let among = if random.bool() { &lengths[..4] } else { &lengths };
            calls.push(PathCall::Within(pick(random, among)));
        }
        random.shuffle(&mut calls);
        Self { watched: (0..shape.nodes).collect(), shape, calls }
    }

    pub fn sources(&self) -> Vec<usize> {
        self.calls
            .iter()
            .filter_map(|call| if let PathCall::From(node) = call { Some(*node) } else { None })
            .collect()
    }

    pub fn target(&self) -> Option<usize> {
        self.calls
            .iter()
            .rev()
            .find_map(|call| if let PathCall::To(node) = call { Some(*node) } else { None })
    }

    pub fn within(&self) -> Option<&W> {
        self.calls
            .iter()
            .rev()
            .find_map(|call| if let PathCall::Within(weight) = call { Some(weight) } else { None })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TreeCall {
    Root(usize),
    Maximum,
    By(Algorithm),
}

#[derive(Clone, Debug)]
pub struct TreeCase<W> {
    pub shape: Shape<W>,
    pub calls: Vec<TreeCall>,
}

impl<W: Tested> TreeCase<W> {
    pub fn draw(random: &mut Rng) -> Self {
        let weights = if random.bool() { W::lengths() } else { [W::lengths(), W::negatives()].concat() };
        let shape = Shape::draw(random, false, &weights, &W::invalid());
        let call = |random: &mut Rng| match random.u8(..6) {
            0 | 1 => TreeCall::Root(random.usize(..shape.nodes)),
            2 | 3 => TreeCall::Maximum,
            4 => TreeCall::By(Algorithm::Prim),
            _ => TreeCall::By(Algorithm::Kruskal),
        };
        let calls = (0..pick(random, &[0, 1, 1, 2, 3, 4])).map(|_| call(random)).collect();
        Self { shape, calls }
    }

    pub fn root(&self) -> Option<usize> {
        self.calls
            .iter()
            .rev()
            .find_map(|call| if let TreeCall::Root(node) = call { Some(*node) } else { None })
    }

    pub fn is_maximum(&self) -> bool {
        self.calls.contains(&TreeCall::Maximum)
    }

    pub fn is_by_kruskal(&self) -> bool {
        let asked = self.calls.iter().rfind(|call| matches!(call, TreeCall::By(_)));
        self.root().is_none() && asked != Some(&TreeCall::By(Algorithm::Prim))
    }
}

/// The value, after it has been stored and opened.
pub fn reopened<T: serde::Serialize + serde::de::DeserializeOwned>(value: &T) -> T {
    // A `Value` keeps floats exactly, and text keeps 128-bit integers.
    match serde_json::to_value(value) {
        Ok(stored) => serde_json::from_value(stored).unwrap(),
        Err(_) => serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap(),
    }
}
