//! `update` and `delete` (§3.1): each builds one new path and shares the rest.

use core::borrow::Borrow;
use core::cmp::Ordering::{Equal, Greater, Less};

use super::balance::{balance_left, balance_right, open, paint, refill_left, refill_right};
use super::node::Colour::{Black, Red};
use super::node::Tree::{Branch, Leaf};
use super::node::{Annotation, Node, Tree, lookup, node};

/// A tree and its size: all that the plain map and the priority map have in common.
pub(super) struct Counted<K, V, A> {
    pub tree: Tree<(K, V), A>,
    pub len: usize,
}

impl<K, V, A> Counted<K, V, A> {
    pub const fn empty() -> Self {
        Self { tree: Leaf, len: 0 }
    }
}

impl<K, V, A> Clone for Counted<K, V, A> {
    fn clone(&self) -> Self {
        Self { tree: self.tree.clone(), len: self.len }
    }
}

impl<K: Ord + Clone, V: Clone, A: Annotation<(K, V)>> Counted<K, V, A> {
    /// `update`. Gives the value that was replaced.
    pub fn update(&mut self, key: K, value: V) -> Option<V> {
        let old = lookup(&self.tree, &key).cloned();
        self.tree = paint(Black, &with(&self.tree, &(key, value)));
        self.len = self.len.saturating_add(usize::from(old.is_none()));
        old
    }

    /// `delete`. Gives the value that was deleted.
    pub fn delete<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let old = lookup(&self.tree, key)?.clone();
        self.tree = paint(Black, &without(&self.tree, key));
        self.len = self.len.saturating_sub(1);
        Some(old)
    }
}

/// The black height stays. A red root may get a red child, which the black node above mends.
fn with<K: Ord + Clone, V: Clone, A: Annotation<(K, V)>>(
    tree: &Tree<(K, V), A>,
    new: &(K, V),
) -> Tree<(K, V), A> {
    let Branch(root) = tree else { return node(&Leaf, new, Red, &Leaf) };
    let Node { left, entry, colour, right, .. } = &**root;
    match (new.0.cmp(&entry.0), colour) {
        (Less, Black) => balance_left(&with(left, new), entry, right),
        (Less, Red) => node(&with(left, new), entry, Red, right),
        (Equal, _) => node(left, new, *colour, right),
        (Greater, Black) => balance_right(left, entry, &with(right, new)),
        (Greater, Red) => node(left, entry, Red, &with(right, new)),
    }
}

/// A tree with a black root loses one of its black height; any other tree keeps it.
fn without<K: Borrow<Q> + Clone, V: Clone, A: Annotation<(K, V)>, Q: Ord + ?Sized>(
    tree: &Tree<(K, V), A>,
    key: &Q,
) -> Tree<(K, V), A> {
    let Branch(root) = tree else { return Leaf };
    match (key.cmp(root.entry.0.borrow()), &root.right) {
        (Less, _) => replace_left(root, &without(&root.left, key)),
        (Greater, _) => replace_right(root, &root.entry, &without(&root.right, key)),
        (Equal, Leaf) => root.left.clone(),
        (Equal, Branch(right)) => {
            let (successor, right) = split_first(right);
            replace_right(root, successor, &right)
        }
    }
}

/// The leftmost entry, and the tree without it.
fn split_first<E: Clone, A: Annotation<E>>(root: &Node<E, A>) -> (&E, Tree<E, A>) {
    match &root.left {
        Leaf => (&root.entry, root.right.clone()),
        Branch(left) => {
            let (first, left) = split_first(left);
            (first, replace_left(root, &left))
        }
    }
}

/// `root` after a deletion on its left.
fn replace_left<E: Clone, A: Annotation<E>>(root: &Node<E, A>, left: &Tree<E, A>) -> Tree<E, A> {
    match open(Black, &root.left) {
        Some(_) => refill_left(left, &root.entry, &root.right),
        None => node(left, &root.entry, Red, &root.right),
    }
}

/// `root`, now holding `entry`, after a deletion on its right.
fn replace_right<E: Clone, A: Annotation<E>>(root: &Node<E, A>, entry: &E, right: &Tree<E, A>) -> Tree<E, A> {
    match open(Black, &root.right) {
        Some(_) => refill_right(&root.left, entry, right),
        None => node(&root.left, entry, Red, right),
    }
}
