//! The persistent union-find.

use lightedge_generic::{Map, Structure, UnionFind};

use super::Tree;
use crate::backend::ensure;

/// Union by size, without path compression, in two red-black trees.
#[derive(Clone, Debug)]
pub struct Partition {
    parent: Tree<u32, u32>,
    /// Missing for a node that has nothing under it.
    size: Tree<u32, u32>,
}

#[expect(clippy::derivable_impls, reason = "the proof needs its source")]
impl Default for Partition {
    fn default() -> Self {
        Self { parent: Tree::default(), size: Tree::default() }
    }
}

impl Partition {
    /// The node above `node` in the union-find forest, or `None` for a root. It takes O(log n) time.
    pub fn parent(&self, node: u32) -> Option<u32> {
        self.parent.get(&node).cloned()
    }

    fn size(&self, node: u32) -> u32 {
        self.size.get(&node).cloned().unwrap_or(1)
    }
}

impl UnionFind for Partition {
    fn find(&self, node: u32) -> u32 {
        let mut top = node;
        while let Some(parent) = self.parent(top) {
            top = parent;
        }
        top
    }

    fn union(&mut self, a: u32, b: u32) -> bool {
        let (top_a, top_b) = (self.find(a), self.find(b));
        if top_a == top_b {
            return false;
        }
        let (size_a, size_b) = (self.size(top_a), self.size(top_b));
        let (larger, smaller) = if size_a >= size_b { (top_a, top_b) } else { (top_b, top_a) };
        self.parent.insert(smaller, larger);
        self.size.insert(larger, size_a + size_b);
        true
    }
}

impl Structure for Partition {
    fn invariant(&self) -> Result<(), String> {
        self.parent.invariant()?;
        self.size.invariant()?;
        let doubling = self.parent.0.iter().all(|(&node, &parent)| self.size(parent) / 2 >= self.size(node));
        ensure(doubling, "a node of the union-find is under one less than twice its size")
    }
}

#[test]
fn a_partition_puts_the_smaller_class_under_the_larger_and_checks_that() {
    let mut partition = Partition::default();
    assert!(partition.union(1, 2) && partition.union(0, 1) && partition.union(3, 4) && partition.union(3, 1));
    assert_eq!(
        [0, 1, 2, 3, 4].map(|node| partition.parent(node)),
        [Some(1), None, Some(1), Some(1), Some(3)]
    );
    assert_eq!((partition.size(1), partition.invariant()), (5, Ok(())));
    partition.size.insert(1, 3);
    assert!(partition.invariant().is_err());
}
