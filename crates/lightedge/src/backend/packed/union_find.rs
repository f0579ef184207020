//! Union-find in one array, by size. A union also hangs both its nodes right under the root.
//! `proofs/partitions.mlw` proves that it keeps the laws.

use std::hint::select_unpredictable;

use lightedge_generic::{Structure, UnionFind};

use crate::backend::ensure;

/// For each node its parent, or for a root the size of its class, negated.
#[derive(Clone, Debug)]
pub(crate) struct Classes(Vec<i32>);

impl Classes {
    pub fn new(nodes: usize) -> Self {
        Self(vec![-1; nodes])
    }

    /// The parent, or a root itself.
    #[inline]
    fn above(&self, node: usize) -> usize {
        select_unpredictable(self.0[node] < 0, node, self.0[node].cast_unsigned() as usize)
    }

    /// The root, and what it stores. Most nodes are within two steps of theirs, and taking
    /// those without a test costs less than guessing the depth wrongly.
    #[inline]
    fn root(&self, start: u32) -> (usize, i32) {
        let mut node = self.above(self.above(start as usize));
        while self.0[node] >= 0 {
            node = self.0[node] as usize;
        }
        (node, self.0[node])
    }
}

impl UnionFind for Classes {
    #[inline]
    fn find(&self, node: u32) -> u32 {
        self.root(node).0 as u32
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn union(&mut self, a: u32, b: u32) -> bool {
        let ((root_a, size_a), (root_b, size_b)) = (self.root(a), self.root(b));
        let larger = select_unpredictable(size_a <= size_b, root_a, root_b);
        for node in [a as usize, b as usize, root_a, root_b] {
            self.0[node] = larger as i32;
        }
        // `larger` was among those four, so its size goes in last.
        self.0[larger] = size_a + select_unpredictable(root_a == root_b, 0, size_b);
        root_a != root_b
    }
}

impl Structure for Classes {
    fn invariant(&self) -> Result<(), String> {
        let mut sizes = vec![0; self.0.len()];
        for node in 0..self.0.len() {
            // Union by size keeps every node within 31 steps of its root.
            let ancestors = std::iter::successors(Some(node), |&node| usize::try_from(self.0[node]).ok());
            sizes[ancestors.take(32).last().unwrap_or(node)] -= 1;
        }
        let right = sizes.iter().zip(&self.0).all(|(&size, &stored)| size == stored.min(0));
        ensure(right, "a class of the union-find has no root, or the wrong size")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_smaller_class_goes_under_the_larger() {
        let mut classes = Classes::new(9);
        let unions = [(0, 1), (2, 1), (3, 4), (4, 2), (1, 3), (5, 6), (7, 8), (5, 7)];
        assert_eq!(
            unions.map(|(a, b)| classes.union(a, b)),
            [true, true, true, true, false, true, true, true]
        );
        assert_eq!(classes.0, [-5, 0, 0, 0, 0, -4, 5, 5, 7]);
        assert_eq!([8, 4, 0].map(|node| classes.find(node)), [5, 0, 0]);
        assert_eq!(Classes(vec![-5, 0, 1, 2, 3]).find(4), 0);
    }

    #[test]
    fn invariant_sees_a_circle_and_a_wrong_size() {
        assert!(Classes(vec![-2, 0, -1]).invariant().is_ok());
        assert!(Classes(vec![1, 0, -1]).invariant().is_err());
        assert!(Classes(vec![-1, 0, -1]).invariant().is_err());
    }
}
