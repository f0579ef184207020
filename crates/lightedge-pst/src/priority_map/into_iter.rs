//! The iterator that owns a map.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::iter::{FusedIterator, from_fn};

use super::without_value;
use crate::wide::{Node, Tree};

/// The entries of a map in key order, from `into_iter`. They are moved out, or cloned where another version shares
/// them. It takes amortised O(1) time for each step, and O(log n) to clone.
///
/// ```
/// # use lightedge_pst::PriorityMap;
/// let map = PriorityMap::from([('b', 1, "bee"), ('a', 2, "ant")]);
/// assert!(map.clone().into_iter().eq([('a', 2), ('b', 1)]));
/// assert!(map.into_iter().with_values().eq([('a', 2, "ant"), ('b', 1, "bee")]));
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct IntoIter<K, P, V = ()> {
    /// The rest of the present leaf, and the subtrees after it. Both are stacks, the next on top.
    entries: Vec<(K, P, V)>,
    nodes: Vec<Node<K, P, V>>,
    remaining: usize,
}

impl<K: Clone, P: Clone, V: Clone> IntoIter<K, P, V> {
    pub(super) fn new(tree: Tree<K, P, V>) -> Self {
        let remaining = tree.len();
        Self { entries: Vec::new(), nodes: Vec::from_iter(tree.into_root()), remaining }
    }

    /// The remaining entries, each with its value. It takes O(1) time.
    pub fn with_values(mut self) -> impl Iterator<Item = (K, P, V)> {
        from_fn(move || self.next_entry())
    }

    fn next_entry(&mut self) -> Option<(K, P, V)> {
        self.remaining = self.remaining.checked_sub(1)?;
        while self.entries.is_empty() {
            match self.nodes.pop()? {
                Node::Leaf(leaf) => self.entries.extend(Arc::unwrap_or_clone(leaf).into_slots().rev()),
                Node::Branch(branch) => {
                    let slots = Arc::unwrap_or_clone(branch).into_slots();
                    self.nodes.extend(slots.rev().map(|(_, _, child)| child));
                }
            }
        }
        self.entries.pop()
    }
}

impl<K: Clone, P: Clone, V: Clone> Iterator for IntoIter<K, P, V> {
    type Item = (K, P);

    fn next(&mut self) -> Option<(K, P)> {
        self.next_entry().map(without_value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<K: Clone, P: Clone, V: Clone> ExactSizeIterator for IntoIter<K, P, V> {}
impl<K: Clone, P: Clone, V: Clone> FusedIterator for IntoIter<K, P, V> {}

impl<K: Clone + Debug, P: Clone + Debug, V: Clone> Debug for IntoIter<K, P, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
