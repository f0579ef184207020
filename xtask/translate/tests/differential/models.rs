//! The plainest structures over five nodes. `runs.mlw` has a twin of each.

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Adjacency, Map, MonotoneQueue, PriorityQueue, Structure, UnionFind, WorkList};

pub const NODES: usize = 5;

pub struct Arcs(pub Vec<(usize, usize, i8)>);

impl Adjacency for Arcs {
    type Node = usize;
    type Edge = usize;
    type Weight = i8;

    fn adjacent(&self, node: &usize) -> impl Iterator<Item = (usize, i8, usize)> {
        let leaving = self.0.iter().enumerate().filter(move |(_, (from, ..))| from == node);
        leaving.map(|(id, &(_, to, weight))| (to, weight, id))
    }
}

#[derive(Default)]
pub struct Table<V>([Option<V>; NODES]);

impl<V: Copy> Table<V> {
    pub fn entries(&self) -> impl Iterator<Item = (usize, V)> {
        (0..NODES).filter_map(|key| Some((key, self.0[key]?)))
    }
}

impl<V> Structure for Table<V> {}

impl<V> Map<usize, V> for Table<V> {
    fn get(&self, key: &usize) -> Option<&V> {
        self.0[*key].as_ref()
    }

    fn insert(&mut self, key: usize, value: V) {
        self.0[key] = Some(value);
    }
}

impl MonotoneQueue<usize, i8> for Table<i8> {
    fn priority(&self, key: &usize) -> Option<&i8> {
        self.get(key)
    }

    fn lower(&mut self, key: usize, priority: i8) -> bool {
        let is_lower = !self.rules_out(&key, &priority);
        if is_lower {
            self.insert(key, priority);
        }
        is_lower
    }

    fn pop(&mut self) -> Option<(usize, i8)> {
        let least = self.entries().min_by_key(|&(_, priority)| priority)?;
        self.0[least.0] = None;
        Some(least)
    }

    fn rules_out(&self, key: &usize, priority: &i8) -> bool {
        self.get(key).is_some_and(|known| known <= priority)
    }
}

impl PriorityQueue<usize, i8> for Table<i8> {}

pub struct Labels(pub [u32; NODES]);

impl Structure for Labels {}

impl UnionFind for Labels {
    fn find(&self, node: u32) -> u32 {
        self.0[node as usize]
    }

    fn union(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.0 = self.0.map(|label| if label == a { b } else { label });
        a != b
    }
}

/// It pops from the end, whatever the weights, and filters only when three edges are left.
pub struct Stack(pub Vec<Edge<i8>>);

impl Structure for Stack {}

impl WorkList<Edge<i8>> for Stack {
    fn pop(&mut self) -> Option<Edge<i8>> {
        self.0.pop()
    }

    fn clear(&mut self) -> bool {
        !std::mem::take(&mut self.0).is_empty()
    }

    fn remaining(&self) -> Vec<Edge<i8>> {
        self.0.clone()
    }

    fn filter(&mut self, dependent: &(dyn Fn(&Edge<i8>) -> bool + Sync)) -> bool {
        let before = self.0.len();
        self.0.retain(|edge| before != 3 || !dependent(edge));
        self.0.len() < before
    }
}
