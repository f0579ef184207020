//! The tree and its one constructor (§3.2).

use alloc::sync::Arc;
use core::borrow::Borrow;
use core::cmp::Ordering;

use Tree::{Branch, Leaf};

/// The balance information of a red-black node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Colour {
    /// Has no red child.
    Red,
    /// Counts towards the black height.
    Black,
}

pub(super) enum Tree<E, A> {
    /// `⟨⟩`.
    Leaf,
    Branch(Arc<Node<E, A>>),
}

impl<E, A> Clone for Tree<E, A> {
    fn clone(&self) -> Self {
        match self {
            Leaf => Leaf,
            Branch(root) => Branch(root.clone()),
        }
    }
}

impl<E, A> Tree<E, A> {
    pub fn is_leaf(&self) -> bool {
        match self {
            Leaf => true,
            Branch(_) => false,
        }
    }
}

/// `⟨l, kp, (b, kp′), r⟩`. Never changed once built, so versions share it freely.
pub(super) struct Node<E, A> {
    pub left: Tree<E, A>,
    pub entry: E,
    pub colour: Colour,
    pub annotation: A,
    pub right: Tree<E, A>,
}

/// What a node notes about its subtree of entries `E`.
pub(super) trait Annotation<E>: Sized {
    fn of(left: Option<&Self>, entry: &E, right: Option<&Self>) -> Self;
}

/// The plain map notes nothing.
impl<E> Annotation<E> for () {
    fn of(_: Option<&()>, _: &E, _: Option<&()>) {}
}

/// `kp′`: the entry of least priority in a subtree.
pub(super) struct Least<K, P>(pub (K, P));

impl<K: Clone, P: Ord + Clone> Annotation<(K, P)> for Least<K, P> {
    /// `min_kp`. The candidates come in key order, so the least key wins a tie.
    fn of(left: Option<&Self>, entry: &(K, P), right: Option<&Self>) -> Self {
        let least = left.map_or(entry, |Least(left)| min2(left, entry));
        let least = right.map_or(least, |Least(right)| min2(least, right));
        Least(least.clone())
    }
}

/// `min2`: the entry of lesser priority, or the first of two equals.
fn min2<'a, K, P: Ord>(first: &'a (K, P), second: &'a (K, P)) -> &'a (K, P) {
    if first.1 <= second.1 { first } else { second }
}

/// `node`: the only place where a node is built, which is why `invpst` always holds.
pub(super) fn node<E: Clone, A: Annotation<E>>(
    left: &Tree<E, A>,
    entry: &E,
    colour: Colour,
    right: &Tree<E, A>,
) -> Tree<E, A> {
    Branch(Arc::new(Node {
        left: left.clone(),
        entry: entry.clone(),
        colour,
        annotation: A::of(annotation(left), entry, annotation(right)),
        right: right.clone(),
    }))
}

pub(super) fn annotation<E, A>(tree: &Tree<E, A>) -> Option<&A> {
    let Branch(root) = tree else { return None };
    Some(&root.annotation)
}

/// `lookup`.
pub(super) fn lookup<'a, K: Borrow<Q>, V, A, Q: Ord + ?Sized>(
    mut tree: &'a Tree<(K, V), A>,
    key: &Q,
) -> Option<&'a V> {
    loop {
        let Branch(root) = tree else { return None };
        tree = match key.cmp(root.entry.0.borrow()) {
            Ordering::Less => &root.left,
            Ordering::Equal => return Some(&root.entry.1),
            Ordering::Greater => &root.right,
        };
    }
}
