//! Level 4 as plain data: the shape of the very structure that the algorithm runs on.

use lightedge::backend::persistent::{self, Priority};
use lightedge_generic::{MonotoneQueue, Structure, UnionFind};
use lightedge_pst::red_black::Shape;

use super::Tape;
use crate::Exact;

#[derive(Clone)]
pub(crate) enum Drawing {
    Tree(Shape<u32, i128>),
    /// For each node, the node above it.
    Forest(Vec<Option<u32>>),
    /// A planted fault's queue, in the order that it keeps.
    List(Vec<(u32, i128)>),
}

impl Drawing {
    pub fn tree<W: Exact>(shape: &Shape<u32, Priority<W>>) -> Self {
        Self::Tree(widen(shape))
    }
}

fn widen<W: Exact>(shape: &Shape<u32, Priority<W>>) -> Shape<u32, i128> {
    let Shape::Node { left, key, priority, colour, least, right } = shape else { return Shape::Leaf };
    Shape::Node {
        left: Box::new(widen(left)),
        key: *key,
        priority: priority.0.exact(),
        colour: *colour,
        least: (least.0, least.1.0.exact()),
        right: Box::new(widen(right)),
    }
}

/// A structure that can be drawn.
pub(crate) trait Drawn {
    fn draw(&self, nodes: u32) -> Drawing;
}

impl<W: Exact> Drawn for persistent::Queue<W> {
    fn draw(&self, _: u32) -> Drawing {
        Drawing::tree(&self.shape())
    }
}

impl Drawn for persistent::Partition {
    fn draw(&self, nodes: u32) -> Drawing {
        Drawing::Forest((0..nodes).map(|node| self.parent(node)).collect())
    }
}

/// Passes every call on. The shape is drawn as it is checked, so the drawing is what the check saw.
pub(crate) struct Filmed<S> {
    pub(super) structure: S,
    pub(super) tape: Tape,
}

impl<S: Structure + Drawn> Structure for Filmed<S> {
    fn invariant(&self) -> Result<(), String> {
        self.tape.with(|reel| reel.drawing = Some(self.structure.draw(reel.nodes)));
        self.structure.invariant()
    }
}

impl<W, S: MonotoneQueue<u32, W> + Drawn> MonotoneQueue<u32, W> for Filmed<S> {
    fn priority(&self, node: &u32) -> Option<&W> {
        self.structure.priority(node)
    }

    fn lower(&mut self, node: u32, priority: W) -> bool {
        self.structure.lower(node, priority)
    }

    fn rules_out(&self, key: &u32, priority: &W) -> bool {
        self.structure.rules_out(key, priority)
    }

    fn pop(&mut self) -> Option<(u32, W)> {
        self.structure.pop()
    }
}

impl<S: UnionFind + Drawn> UnionFind for Filmed<S> {
    fn find(&self, node: u32) -> u32 {
        self.structure.find(node)
    }

    fn union(&mut self, a: u32, b: u32) -> bool {
        self.structure.union(a, b)
    }
}
