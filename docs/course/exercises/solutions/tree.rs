//! A solution to `starters/tree.rs`.

use lightedge_exercises::{Tree, Verdict};
use lightedge_pst::red_black::Colour;

/// The only place where a tree node is made. `least` must be the least entry of the whole subtree, by
/// priority and then by key. Take constant time: the children have notes too.
pub fn node(left: Tree, entry: (char, u8), colour: Colour, right: Tree) -> Tree {
    let mut least = entry;
    for child in [&left, &right] {
        if let Tree::Node { least: note, .. } = child {
            least = std::cmp::min_by_key(least, *note, |&(key, priority)| (priority, key));
        }
    }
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
    let (below, b, t3) = open(below);
    let (t1, a, t2) = open(below);
    node(node(t1, a, Colour::Black, t2), b, Colour::Red, node(t3, c, Colour::Black, t4))
}

/// A node's left subtree, its entry and its right subtree.
pub fn open(tree: Tree) -> (Tree, (char, u8), Tree) {
    let Tree::Node { left, key, priority, right, .. } = tree else { panic!("a leaf cannot be opened") };
    (*left, (key, priority), *right)
}

/// Hands the work to the judge.
pub fn main() -> Verdict {
    lightedge_exercises::tree(node, rotate)
}
