//! The red-black tree without an annotation.

use core::borrow::Borrow;
use core::fmt;

use super::iter::{InOrder, Iter};
use super::node::lookup;
use super::shape::Shape;
use super::update::Counted;
use crate::Invalid;

/// A persistent ordered map: the code of [`PrioritySearchTree`](super::PrioritySearchTree)
/// without the annotation.
///
/// | Operation | Cost |
/// |---|---|
/// | `new`, `clone`, `len`, `is_empty` | O(1) |
/// | `get`, `contains_key`, `insert`, `remove` | O(log n) |
/// | `iter` | O(log n) to start, amortised O(1) a step |
/// | `validate` | O(n) |
///
/// A change clones the O(log n) entries on its path, so put a large value in an `Arc`.
///
/// ```
/// use lightedge_pst::red_black::TreeMap;
///
/// let mut parent = TreeMap::new();
/// parent.insert('b', 'a');
/// let before = parent.clone();
/// parent.insert('b', 'c');
/// assert_eq!((before.get(&'b'), parent.get(&'b')), (Some(&'a'), Some(&'c')));
/// ```
pub struct TreeMap<K, V>(Counted<K, V, ()>);

impl<K, V> TreeMap<K, V> {
    /// A map without entries. The paper calls it `empty`. It takes O(1) time.
    pub const fn new() -> Self {
        Self(Counted::empty())
    }

    /// The number of entries. It takes O(1) time.
    pub fn len(&self) -> usize {
        self.0.len
    }

    /// Whether there is no entry. It takes O(1) time.
    pub fn is_empty(&self) -> bool {
        self.0.tree.is_leaf()
    }

    /// The entries in key order. It takes O(log n) time to start, and amortised O(1) for each step.
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter(InOrder::new(&self.0))
    }
}

impl<K: Ord, V> TreeMap<K, V> {
    /// The value of `key`. The paper calls it `lookup`. It takes O(log n) time.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        lookup(&self.0.tree, key)
    }

    /// Whether `key` has a value. It takes O(log n) time.
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.get(key).is_some()
    }

    /// Checks key order, colours, black heights and the length. It takes O(n) time.
    ///
    /// # Errors
    /// The first broken invariant found, and where.
    pub fn validate(&self) -> Result<(), Invalid> {
        let keys = Shape::of(&self.0.tree, &|node| [(&node.entry.0, ()); 2]);
        Invalid::check_length(self.len(), keys.check_red_black()?)
    }
}

impl<K: Ord + Clone, V: Clone> TreeMap<K, V> {
    /// Sets the value of `key`, and gives its old one. The paper calls it `update`. It takes O(log n) time.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        self.0.update(key, value)
    }

    /// Removes `key`, and gives its value. The paper calls it `delete`. It takes O(log n) time.
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.0.delete(key)
    }
}

impl<K, V> Clone for TreeMap<K, V> {
    /// Keeps a version of the map in O(1) time.
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<K, V> Default for TreeMap<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for TreeMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<'a, K, V> IntoIterator for &'a TreeMap<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

#[test]
fn a_wrong_length_is_reported() {
    let map = TreeMap::<u8, u8>(Counted { len: 1, ..Counted::empty() });
    assert_eq!(map.validate(), Err(Invalid::Length { recorded: 1, counted: 0 }));
}
