//! Lesson 5: trees built with the student's `node` and rotation must pass the shipped `validate`.
//!
//! Keys are inserted in falling order, for which one rotation is enough.

use lightedge_pst::Invalid;
use lightedge_pst::red_black::{Colour, Shape};

use crate::{Verdict, lists, on_each};

/// A priority search tree as plain data.
pub type Tree = Shape<char, u8>;

type Entry = (char, u8);

/// The seventh insertion is the first to rotate a node that has subtrees.
const MOST_ENTRIES: usize = 7;

/// Judges the constructor of a tree node, and the rotation that mends two reds in a row on the left.
pub fn tree(node: impl Fn(Tree, Entry, Colour, Tree) -> Tree, rotate: impl Fn(Tree) -> Tree) -> Verdict {
    let builder = Builder { node: &node, rotate: &rotate };
    let priorities = (1..=MOST_ENTRIES).flat_map(|length| lists(&[1, 2, 3], length));
    let inputs = priorities.map(|priorities| Vec::from_iter(('a'..).zip(priorities)));
    let describe = |entries: &Vec<Entry>| {
        let shown = entries.iter().rev().map(|(key, priority)| format!("{key} at {priority}"));
        format!("Insert {}.", Vec::from_iter(shown).join(", then "))
    };
    let count = on_each(inputs, describe, |entries| {
        let tree =
            entries.iter().rev().fold(Shape::Leaf, |tree, &entry| blacken(builder.insert(tree, entry)));
        flaw(&tree, entries)
            .map_or(Ok(()), |flaw| Err(format!("{flaw} The tree is:{}", draw(&tree, 1, "root"))))
    });
    Verdict(count.map(|count| format!("{count} trees hold their entries, are balanced, and keep `invpst`.")))
}

struct Builder<'a> {
    node: &'a dyn Fn(Tree, Entry, Colour, Tree) -> Tree,
    rotate: &'a dyn Fn(Tree) -> Tree,
}

impl Builder<'_> {
    /// Inserts an entry whose key is less than all others.
    fn insert(&self, tree: Tree, entry: Entry) -> Tree {
        let Shape::Node { left, key, priority, colour, right, .. } = tree else {
            return (self.node)(Shape::Leaf, entry, Colour::Red, Shape::Leaf);
        };
        let left = self.insert(*left, entry);
        let has_two_reds = left_of_red(&left).and_then(left_of_red).is_some();
        let tree = (self.node)(left, (key, priority), colour, *right);
        if has_two_reds && colour == Colour::Black { (self.rotate)(tree) } else { tree }
    }
}

fn left_of_red(tree: &Tree) -> Option<&Tree> {
    if let Shape::Node { left, colour: Colour::Red, .. } = tree { Some(left) } else { None }
}

fn blacken(mut tree: Tree) -> Tree {
    if let Shape::Node { colour, .. } = &mut tree {
        *colour = Colour::Black;
    }
    tree
}

fn flaw(tree: &Tree, entries: &[Entry]) -> Option<String> {
    if contents(tree) != entries {
        return Some(
            "From left to right, the tree does not hold just those entries in the order of their keys."
                .into(),
        );
    }
    Some(match tree.validate().err()? {
        Invalid::Least { position } => {
            format!(
                "The note at {} is not the least entry of its subtree, by priority and then by key.",
                entries[position].0
            )
        }
        Invalid::RedChild { position } => format!("{} is red and has a red child.", entries[position].0),
        Invalid::BlackHeight { position, left, right } => {
            format!(
                "Below {}, paths pass {left} black nodes on the left and {right} on the right.",
                entries[position].0
            )
        }
        other => format!("It is invalid: {other}."),
    })
}

fn contents(tree: &Tree) -> Vec<Entry> {
    let Shape::Node { left, key, priority, right, .. } = tree else { return Vec::new() };
    [contents(left), vec![(*key, *priority)], contents(right)].concat()
}

fn draw(tree: &Tree, depth: usize, place: &str) -> String {
    let Shape::Node { left, key, priority, colour, least, right } = tree else { return String::new() };
    let colour = if *colour == Colour::Red { "red" } else { "black" };
    let line = format!("{place}: {key} at {priority}, {colour}, notes {} at {}", least.0, least.1);
    format!(
        "\n{}{line}{}{}",
        "  ".repeat(depth),
        draw(left, depth + 1, "left"),
        draw(right, depth + 1, "right")
    )
}
