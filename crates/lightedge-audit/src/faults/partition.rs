//! A union-find with one mistake.

use lightedge_generic::{Structure, UnionFind};

use crate::teaching::tape::{Drawing, Drawn};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Flaw {
    LinksNodes,
    OneHop,
    AlwaysUnites,
}

pub(super) struct Partition {
    flaw: Flaw,
    /// A root is its own parent.
    parent: Vec<u32>,
}

impl Partition {
    pub fn new(flaw: Flaw, nodes: usize) -> Self {
        Self { flaw, parent: (0..nodes as u32).collect() }
    }
}

impl UnionFind for Partition {
    fn find(&self, node: u32) -> u32 {
        let hops = if self.flaw == Flaw::OneHop { 1 } else { self.parent.len() };
        let upward = std::iter::successors(Some(node), |&node| {
            Some(self.parent[node as usize]).filter(|&up| up != node)
        });
        upward.take(hops + 1).last().unwrap_or(node)
    }

    fn union(&mut self, a: u32, b: u32) -> bool {
        let roots = (self.find(a), self.find(b));
        if roots.0 != roots.1 {
            let (above, below) = if self.flaw == Flaw::LinksNodes { (a, b) } else { roots };
            self.parent[below as usize] = above;
        }
        roots.0 != roots.1 || self.flaw == Flaw::AlwaysUnites
    }
}

impl Structure for Partition {}

impl Drawn for Partition {
    fn draw(&self, _: u32) -> Drawing {
        Drawing::Forest((0..).zip(&self.parent).map(|(node, &up)| (up != node).then_some(up)).collect())
    }
}
