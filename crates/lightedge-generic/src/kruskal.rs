//! The greedy algorithm over a work list and an independent set: `minWeightBasis` of Haslbeck,
//! Lammich and Biendarra. Over [`Acyclic`] it is Kruskal's algorithm.

use crate::{IndependentSet, UnionFind, WorkList};

/// What one step did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step<E> {
    /// A lightest element joined the answer.
    Chose(E),
    /// A lightest element was dependent.
    Rejected(E),
    /// Some dependent elements were dropped unsorted.
    Filtered,
}

/// A run of the greedy algorithm. The answer, `T`, is what its steps report as [`Step::Chose`].
#[derive(Clone, Debug)]
pub struct Greedy<L, I> {
    work: L,
    chosen: I,
}

impl<L, I> Greedy<L, I> {
    /// Will choose a minimum basis from `work`.
    pub fn new(work: L, chosen: I) -> Self {
        Self { work, chosen }
    }

    /// Shortens the work list; `None` at the end.
    #[inline]
    pub fn step<E>(&mut self) -> Option<Step<E>>
    where
        L: WorkList<E>,
        I: IndependentSet<E>,
    {
        if self.chosen.is_basis() {
            return self.work.clear().then_some(Step::Filtered);
        }
        if self.work.filter(&|element| !self.chosen.accepts(element)) {
            return Some(Step::Filtered);
        }
        let element = self.work.pop()?;
        Some(if self.chosen.try_insert(&element) { Step::Chose(element) } else { Step::Rejected(element) })
    }

    /// The work list.
    pub fn work(&self) -> &L {
        &self.work
    }

    /// The independent set.
    pub fn chosen(&self) -> &I {
        &self.chosen
    }
}

/// An edge between numbered nodes: an element of the cycle matroid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge<W> {
    /// One end.
    pub from: u32,
    /// The other end.
    pub to: u32,
    /// What tells parallel edges apart.
    pub id: u32,
    /// The weight.
    pub weight: W,
}

/// A forest, known by the partition that it makes of the nodes.
#[derive(Clone, Debug)]
pub struct Acyclic<U> {
    partition: U,
    classes: usize,
}

impl<U: UnionFind> Acyclic<U> {
    /// No edges yet, on the `nodes` nodes of `partition`.
    pub fn new(partition: U, nodes: usize) -> Self {
        Self { partition, classes: nodes }
    }

    /// `uf`.
    pub fn partition(&self) -> &U {
        &self.partition
    }
}

impl<U: UnionFind, W> IndependentSet<Edge<W>> for Acyclic<U> {
    #[inline]
    fn accepts(&self, edge: &Edge<W>) -> bool {
        self.partition.find(edge.from) != self.partition.find(edge.to)
    }

    #[inline]
    fn try_insert(&mut self, edge: &Edge<W>) -> bool {
        let united = self.partition.union(edge.from, edge.to);
        self.classes = self.classes.saturating_sub(usize::from(united));
        united
    }

    fn is_basis(&self) -> bool {
        self.classes <= 1
    }
}
