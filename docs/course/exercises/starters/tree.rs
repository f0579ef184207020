//! Lesson 5: keep a tree's notes right. Fill in each BLANK, and run `cargo exercise tree`.

use lightedge_exercises::{Tree, Verdict};
use lightedge_pst::red_black::Colour;

/// The only place where a tree node is made. `least` must be the least entry of the whole subtree, by
/// priority and then by key. Take constant time: the children have notes too.
pub fn node(left: Tree, entry: (char, u8), colour: Colour, right: Tree) -> Tree {
    // BLANK: a child may hold a lesser entry.
    let least = entry;
    let (key, priority) = entry;
    Tree::Node { left: Box::new(left), key, priority, colour, least, right: Box::new(right) }
}

/// Mends a black node whose left child and that child's left child are red:
///
/// ```text
///         c black                  b red
///       b red   t4     =>    a black   c black
///    a red  t3               t1  t2    t3  t4
///   t1  t2
/// ```
pub fn rotate(tree: Tree) -> Tree {
    let (below, c, t4) = open(tree);
    // BLANK: this puts the tree together as it was.
    node(below, c, Colour::Black, t4)
}

/// A node's left subtree, its entry and its right subtree.
fn open(tree: Tree) -> (Tree, (char, u8), Tree) {
    let Tree::Node { left, key, priority, right, .. } = tree else { panic!("a leaf cannot be opened") };
    (*left, (key, priority), *right)
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::tree(node, rotate)
}
