//! The walk in key order (`inorder`).

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::node::{Node, Tree};
use super::update::Counted;

/// `path` holds the nodes whose entry and right side are to come.
pub(super) struct InOrder<'a, K, V, A> {
    path: Vec<&'a Node<(K, V), A>>,
    remaining: usize,
}

impl<'a, K, V, A> InOrder<'a, K, V, A> {
    pub fn new(map: &'a Counted<K, V, A>) -> Self {
        let mut walk = Self { path: Vec::new(), remaining: map.len };
        walk.descend(&map.tree);
        walk
    }

    fn descend(&mut self, mut tree: &'a Tree<(K, V), A>) {
        while let Tree::Branch(root) = tree {
            self.path.push(root);
            tree = &root.left;
        }
    }
}

impl<'a, K, V, A> Iterator for InOrder<'a, K, V, A> {
    type Item = (&'a K, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        let next = self.path.pop()?;
        self.descend(&next.right);
        self.remaining -= 1;
        Some((&next.entry.0, &next.entry.1))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<K, V, A> ExactSizeIterator for InOrder<'_, K, V, A> {}

impl<K, V, A> Clone for InOrder<'_, K, V, A> {
    fn clone(&self) -> Self {
        Self { path: self.path.clone(), remaining: self.remaining }
    }
}

/// The entries of a [`TreeMap`](super::TreeMap) in key order. It takes amortised O(1) time for each step.
#[must_use = "iterators are lazy"]
pub struct Iter<'a, K, V>(pub(super) InOrder<'a, K, V, ()>);

impl<'a, K, V> Iterator for Iter<'a, K, V> {
    type Item = (&'a K, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<K, V> FusedIterator for Iter<'_, K, V> {}

impl<K, V> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<K: Debug, V: Debug> Debug for Iter<'_, K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
