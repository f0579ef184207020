//! The paper's priority search tree, with a corrupted copy of its shape in place of its own.

use lightedge::backend::persistent::{self, Priority};
use lightedge_generic::{MonotoneQueue, Structure};
use lightedge_pst::red_black::{Colour, Shape};

use crate::Exact;
use crate::teaching::tape::{Drawing, Drawn};

#[derive(Clone, Copy, Debug)]
pub(super) enum Flaw {
    StaleAnnotation,
    RedRoot,
}

type Tree<W> = Shape<u32, Priority<W>>;

pub(super) struct Queue<W> {
    flaw: Flaw,
    sound: persistent::Queue<W>,
    shape: Tree<W>,
}

impl<W> Queue<W> {
    pub fn new(flaw: Flaw) -> Self {
        Self { flaw, sound: persistent::Queue::default(), shape: Shape::Leaf }
    }
}

/// The annotation at the node of `wanted`.
fn annotation<W: Exact>(tree: &Tree<W>, wanted: u32) -> Option<(u32, Priority<W>)> {
    match tree {
        Shape::Leaf => None,
        Shape::Node { key, least, .. } if *key == wanted => Some(least.clone()),
        Shape::Node { key, left, right, .. } => annotation(if wanted < *key { left } else { right }, wanted),
    }
}

impl<W: Exact> MonotoneQueue<u32, W> for Queue<W> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.sound.priority(node)
    }

    fn lower(&mut self, node: u32, priority: W) -> bool {
        let changed = self.sound.lower(node, priority);
        let before = std::mem::replace(&mut self.shape, self.sound.shape());
        if let Shape::Node { key, colour, least, .. } = &mut self.shape {
            let rotated = matches!(&before, Shape::Node { key: old, .. } if old != key);
            match (self.flaw, annotation(&before, *key)) {
                (Flaw::StaleAnnotation, Some(stale)) if rotated => *least = stale,
                (Flaw::RedRoot, _) => *colour = Colour::Red,
                _ => {}
            }
        }
        changed
    }

    fn pop(&mut self) -> Option<(u32, W)> {
        // `getmin` believes the root's annotation.
        let Shape::Node { least: (node, priority), .. } = self.shape.clone() else { return None };
        let others: Vec<_> =
            std::iter::from_fn(|| self.sound.pop()).filter(|entry| entry.0 != node).collect();
        for (other, priority) in others {
            self.sound.lower(other, priority);
        }
        self.shape = self.sound.shape();
        Some((node, priority.0))
    }
}

impl<W: Exact> Structure for Queue<W> {
    fn invariant(&self) -> Result<(), String> {
        self.shape.validate().map_err(|invalid| invalid.to_string())
    }
}

impl<W: Exact> Drawn for Queue<W> {
    fn draw(&self, _: u32) -> Drawing {
        Drawing::tree(&self.shape)
    }
}
