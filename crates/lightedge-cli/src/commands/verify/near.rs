//! A file's graph with weights whose `==` allows the tolerance. The certificate uses `==` only to
//! ask whether a last edge is tight, so another tool may break a near tie its own way.

use std::cmp::Ordering;

use lightedge::Weight;
use lightedge::backend::Table;
use lightedge_certificate::paths::Graph;
use lightedge_generic::Adjacency;

use crate::weight::FileWeight;

#[derive(Clone, Copy, Debug)]
pub(super) struct Near<W> {
    value: W,
    tolerance: f64,
}

impl<W: FileWeight> PartialEq for Near<W> {
    /// The tolerance is relative, so the weights' scale does not matter.
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
            || self.value.to_number(0).is_close_to(other.value.to_number(0), self.tolerance)
    }
}

impl<W: FileWeight> PartialOrd for Near<W> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }
}

impl<W: FileWeight> Weight for Near<W> {
    fn zero() -> Self {
        Self { value: W::zero(), tolerance: 0.0 }
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        Some(Self { value: self.value.plus(&other.value)?, ..*self })
    }
}

pub(super) struct NearGraph<W> {
    pub(super) table: Table<W>,
    pub(super) tolerance: f64,
}

impl<W> NearGraph<W> {
    pub(super) fn near(&self, value: W) -> Near<W> {
        Near { value, tolerance: self.tolerance }
    }
}

impl<W: FileWeight> Adjacency for NearGraph<W> {
    type Node = u32;
    type Edge = u32;
    type Weight = Near<W>;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, Near<W>, u32)> {
        self.table.adjacent(node).map(|(to, weight, link)| (to, self.near(weight), link))
    }
}

impl<W: FileWeight> Graph for NearGraph<W> {
    fn follow(&self, from: &u32, link: &u32) -> Option<(u32, Near<W>)> {
        self.table.follow(from, link).map(|(to, weight)| (to, self.near(weight)))
    }
}
