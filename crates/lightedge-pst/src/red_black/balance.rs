//! Rebalancing. Each case is one equation, with the subtrees `t1` to `t4` and the entries `a` to
//! `c` in key order. Nothing here knows what the annotation is.

use super::node::Colour::{self, Black, Red};
use super::node::Tree::Branch;
use super::node::{Annotation, Tree, node};

type Parts<'a, E, A> = (&'a Tree<E, A>, &'a E, &'a Tree<E, A>);

/// The patterns `R l a r` and `B l a r`. A leaf matches neither.
pub(super) fn open<E, A>(colour: Colour, tree: &Tree<E, A>) -> Option<Parts<'_, E, A>> {
    let Branch(root) = tree else { return None };
    (root.colour == colour).then_some((&root.left, &root.entry, &root.right))
}

/// `paint`: the same tree with a root of this colour.
pub(super) fn paint<E: Clone, A: Annotation<E>>(colour: Colour, tree: &Tree<E, A>) -> Tree<E, A> {
    if let Branch(root) = tree
        && root.colour != colour
    {
        node(&root.left, &root.entry, colour, &root.right)
    } else {
        tree.clone()
    }
}

/// `baliL`: a black node, rotated if an insertion left two reds in a row on its left.
pub(super) fn balance_left<E: Clone, A: Annotation<E>>(
    left: &Tree<E, A>,
    c: &E,
    t4: &Tree<E, A>,
) -> Tree<E, A> {
    if let Some((below, b, t3)) = open(Red, left)
        && let Some((t1, a, t2)) = open(Red, below)
    {
        node(&node(t1, a, Black, t2), b, Red, &node(t3, c, Black, t4))
    } else if let Some((t1, a, below)) = open(Red, left)
        && let Some((t2, b, t3)) = open(Red, below)
    {
        node(&node(t1, a, Black, t2), b, Red, &node(t3, c, Black, t4))
    } else {
        node(left, c, Black, t4)
    }
}

/// `baliR`: the mirror image of `baliL`.
pub(super) fn balance_right<E: Clone, A: Annotation<E>>(
    t1: &Tree<E, A>,
    a: &E,
    right: &Tree<E, A>,
) -> Tree<E, A> {
    if let Some((t2, b, below)) = open(Red, right)
        && let Some((t3, c, t4)) = open(Red, below)
    {
        node(&node(t1, a, Black, t2), b, Red, &node(t3, c, Black, t4))
    } else if let Some((below, c, t4)) = open(Red, right)
        && let Some((t2, b, t3)) = open(Red, below)
    {
        node(&node(t1, a, Black, t2), b, Red, &node(t3, c, Black, t4))
    } else {
        node(t1, a, Black, right)
    }
}

/// `baldL`: a node whose left side lost one of its black height in a deletion.
pub(super) fn refill_left<E: Clone, A: Annotation<E>>(
    t1: &Tree<E, A>,
    a: &E,
    right: &Tree<E, A>,
) -> Tree<E, A> {
    if open(Red, t1).is_some() {
        node(&paint(Black, t1), a, Red, right)
    } else if let Some((below, c, t4)) = open(Red, right)
        && let Some((t2, b, t3)) = open(Black, below)
    {
        let right = balance_right(t3, c, &paint(Red, t4));
        node(&node(t1, a, Black, t2), b, Red, &right)
    } else {
        // The right side is the higher one, so it is no leaf, and it is not red: it is black.
        balance_right(t1, a, &paint(Red, right))
    }
}

/// `baldR`: the mirror image of `baldL`.
pub(super) fn refill_right<E: Clone, A: Annotation<E>>(
    left: &Tree<E, A>,
    c: &E,
    t4: &Tree<E, A>,
) -> Tree<E, A> {
    if open(Red, t4).is_some() {
        node(left, c, Red, &paint(Black, t4))
    } else if let Some((t1, a, below)) = open(Red, left)
        && let Some((t2, b, t3)) = open(Black, below)
    {
        let left = balance_left(&paint(Red, t1), a, t2);
        node(&left, b, Red, &node(t3, c, Black, t4))
    } else {
        balance_left(&paint(Red, left), c, t4)
    }
}
