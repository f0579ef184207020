//! The priority map interface (§3.1) over the annotated tree.

use core::borrow::Borrow;
use core::fmt;

use super::iter::InOrder;
use super::node::{Least, annotation, lookup};
use super::shape::Shape;
use super::update::Counted;
use crate::Invalid;

/// The paper's persistent priority map. Among equal priorities the least key wins.
///
/// | Operation | In the paper | Cost |
/// |---|---|---|
/// | `new`, `is_empty` | `empty`, `is_empty` | O(1) |
/// | `peek` | `getmin` | O(1) |
/// | `clone`, `len` | | O(1) |
/// | `get`, `insert`, `remove` | `lookup`, `update`, `delete` | O(log n) |
/// | `pop` | `getmin`, then `delete` | O(log n) |
/// | `iter`, `shape`, `validate` | `inorder`, the tree itself, `invar` | O(n) |
///
/// ```
/// use lightedge_pst::red_black::PrioritySearchTree;
///
/// let mut queue = PrioritySearchTree::new();
/// queue.insert("b", 7);
/// let before = queue.clone();
/// queue.insert("a", 2);
/// assert_eq!(queue.pop(), Some(("a", 2)));
/// assert_eq!(before.peek(), Some((&"b", &7)));
/// ```
pub struct PrioritySearchTree<K, P>(Counted<K, P, Least<K, P>>);

impl<K, P> PrioritySearchTree<K, P> {
    /// A tree without entries. The paper calls it `empty`. It takes O(1) time.
    pub const fn new() -> Self {
        Self(Counted::empty())
    }

    /// The number of entries. It takes O(1) time.
    pub fn len(&self) -> usize {
        self.0.len
    }

    /// Whether there is no entry. The paper calls it `is_empty`. It takes O(1) time.
    pub fn is_empty(&self) -> bool {
        self.0.tree.is_leaf()
    }

    /// The entry of least priority, which is the root's annotation. The paper calls it `getmin`. It takes O(1)
    /// time.
    pub fn peek(&self) -> Option<(&K, &P)> {
        annotation(&self.0.tree).map(|Least((key, priority))| (key, priority))
    }

    /// The entries in key order. The paper calls it `inorder`. It takes O(log n) time to start, and amortised O(1)
    /// for each step.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&K, &P)> + Clone {
        InOrder::new(&self.0)
    }
}

impl<K: Ord + Clone, P: Ord + Clone> PrioritySearchTree<K, P> {
    /// The priority of `key`. The paper calls it `lookup`. It takes O(log n) time.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&P>
    where
        K: Borrow<Q>,
    {
        lookup(&self.0.tree, key)
    }

    /// Sets the priority of `key`, lower or higher, and gives its old one. The paper calls it `update`. It takes
    /// O(log n) time.
    pub fn insert(&mut self, key: K, priority: P) -> Option<P> {
        self.0.update(key, priority)
    }

    /// Removes `key`, and gives its priority. The paper calls it `delete`. It takes O(log n) time.
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<P>
    where
        K: Borrow<Q>,
    {
        self.0.delete(key)
    }

    /// Removes the entry of least priority, by the paper's `getmin` and `delete`. It takes O(log n) time.
    pub fn pop(&mut self) -> Option<(K, P)> {
        let key = self.peek()?.0.clone();
        let priority = self.remove(&key)?;
        Some((key, priority))
    }

    /// A copy of the nodes, with their colours and annotations. It takes O(n) time.
    pub fn shape(&self) -> Shape<K, P> {
        Shape::of(&self.0.tree, &|node| [node.entry.clone(), node.annotation.0.clone()])
    }

    /// Checks key order, colours, black heights and `invpst`, as [`Shape::validate`] does, and then the length. It
    /// takes O(n) time.
    ///
    /// # Errors
    /// The first broken invariant found, and where.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::check_length(self.len(), self.shape().check_annotated()?)
    }
}

impl<K, P> Clone for PrioritySearchTree<K, P> {
    /// Keeps a version of the tree in O(1) time.
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<K, P> Default for PrioritySearchTree<K, P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: fmt::Debug, P: fmt::Debug> fmt::Debug for PrioritySearchTree<K, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

#[test]
fn a_wrong_length_is_reported() {
    let tree = PrioritySearchTree::<u8, u8>(Counted { len: 1, ..Counted::empty() });
    assert_eq!(tree.validate(), Err(Invalid::Length { recorded: 1, counted: 0 }));
}
