//! A tree as plain data, and the check of its invariants.

use alloc::boxed::Box;
use core::cmp::min;

use super::node::{Colour, Node, Tree};
use crate::Invalid;

/// A copy of a [`PrioritySearchTree`](super::PrioritySearchTree), node for node.
///
/// It is plain data: draw it, or damage it and see [`validate`](Self::validate) object. No tree
/// can be built from it, so damage never reaches one.
///
/// | Operation | Cost |
/// |---|---|
/// | `validate`, `clone` | O(n) |
///
/// ```
/// use lightedge_pst::Invalid;
/// use lightedge_pst::red_black::{PrioritySearchTree, Shape};
///
/// let mut tree = PrioritySearchTree::new();
/// tree.insert('a', 7);
/// tree.insert('b', 2);
/// let mut shape = tree.shape();
/// assert_eq!(shape.validate(), Ok(()));
///
/// if let Shape::Node { least, .. } = &mut shape {
///     *least = ('a', 7);
/// }
/// assert_eq!(shape.validate(), Err(Invalid::Least { position: 0 }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape<K, P> {
    /// The empty tree, `⟨⟩`.
    Leaf,
    /// `⟨l, (k, p), (b, kp′), r⟩`.
    Node {
        /// The subtree of lesser keys.
        left: Box<Self>,
        /// The key of this node's own entry.
        key: K,
        /// The priority of this node's own entry.
        priority: P,
        /// The node's colour.
        colour: Colour,
        /// The annotation: the least entry of this subtree, by priority and then by key.
        least: (K, P),
        /// The subtree of greater keys.
        right: Box<Self>,
    },
}

impl<K, P> Shape<K, P> {
    /// Copies `tree`. `read` gives a node's entry and its annotation.
    pub(super) fn of<'a, E, A>(tree: &'a Tree<E, A>, read: &impl Fn(&'a Node<E, A>) -> [(K, P); 2]) -> Self {
        let Tree::Branch(root) = tree else { return Self::Leaf };
        let [(key, priority), least] = read(root);
        Self::Node {
            left: Box::new(Self::of(&root.left, read)),
            key,
            priority,
            colour: root.colour,
            least,
            right: Box::new(Self::of(&root.right, read)),
        }
    }

    fn is_red(&self) -> bool {
        matches!(self, Self::Node { colour: Colour::Red, .. })
    }
}

impl<K: Ord, P: Ord> Shape<K, P> {
    /// Checks key order, colours and black heights, and then `invpst`. It takes O(n) time.
    ///
    /// # Errors
    /// The first broken invariant found, and where.
    pub fn validate(&self) -> Result<(), Invalid> {
        self.check_annotated().map(drop)
    }

    /// The invariants of the priority map. Gives the number of entries.
    pub(super) fn check_annotated(&self) -> Result<usize, Invalid> {
        let count = self.check_red_black()?;
        self.check_invpst(&mut 0)?;
        Ok(count)
    }

    /// The invariants of the plain map. Gives the number of entries.
    pub(super) fn check_red_black(&self) -> Result<usize, Invalid> {
        if self.is_red() {
            return Err(Invalid::RedRoot);
        }
        let mut count = 0;
        self.check_subtree(&mut count, &mut None)?;
        Ok(count)
    }

    /// Gives the black height. `count` and `previous` describe the entries further left.
    fn check_subtree<'a>(
        &'a self,
        count: &mut usize,
        previous: &mut Option<&'a K>,
    ) -> Result<usize, Invalid> {
        let Self::Node { left, key, right, .. } = self else {
            return Ok(0);
        };
        let left_height = left.check_subtree(count, previous)?;
        let position = *count;
        *count += 1;
        if previous.replace(key) >= Some(key) {
            return Err(Invalid::Order { position });
        }
        if self.is_red() && (left.is_red() || right.is_red()) {
            return Err(Invalid::RedChild { position });
        }
        let right_height = right.check_subtree(count, previous)?;
        if left_height != right_height {
            return Err(Invalid::BlackHeight { position, left: left_height, right: right_height });
        }
        Ok(left_height + usize::from(!self.is_red()))
    }

    /// `invpst`. Gives the least entry, found from the entries alone and without `min_kp`.
    fn check_invpst(&self, count: &mut usize) -> Result<Option<(&P, &K)>, Invalid> {
        let Self::Node { left, key, priority, least, right, .. } = self else {
            return Ok(None);
        };
        let on_left = left.check_invpst(count)?;
        let position = *count;
        *count += 1;
        let on_right = right.check_invpst(count)?;
        let found = on_left.into_iter().chain(on_right).fold((priority, key), min);
        if found != (&least.1, &least.0) {
            return Err(Invalid::Least { position });
        }
        Ok(Some(found))
    }
}
