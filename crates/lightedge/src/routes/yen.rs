//! The paths between two nodes that repeat no node, shortest first, by Yen's method as Lawler improved it.
//!
//! The paths not yet listed fall into *branches*. A branch has the paths that follow a listed one for some edges, and then take
//! none of some edges. One backward search gives each node's distance to the target. That bounds a branch from below, so it is
//! searched only once its bound is the least of all, and then by A* with those distances as the estimate.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use hashbrown::HashSet;
use lightedge_generic::astar::{self, Hop};
use lightedge_generic::{Adjacency, Map};

use super::inexact;
use crate::backend::{NodeMap, Packed, order};
use crate::driver::{Halt, drive};
use crate::paths::{PathIn, Space, explain};
use crate::sums::{exact_sum, is_length, total};
use crate::view::Rows;
use crate::{Error, Weight, dijkstra, reach};

struct Branch<G: Adjacency> {
    /// The position of the listed path that it follows, and for how many edges.
    path: usize,
    shared: usize,
    /// The links that it may not take next.
    barred: Vec<u32>,
    /// No path of the branch is shorter.
    bound: G::Weight,
    /// Once it has been searched: the rest of its shortest path, whose whole distance is then the bound.
    rest: Option<Vec<Hop<G>>>,
}

/// The greatest branch has the least bound. Of those, one that has been searched comes first.
impl<G: Adjacency> Ord for Branch<G> {
    fn cmp(&self, other: &Self) -> Ordering {
        let tie = |branch: &Self| (branch.rest.is_none(), branch.path, branch.shared);
        order(&other.bound, &self.bound).then(tie(other).cmp(&tie(self)))
    }
}

impl<G: Adjacency> PartialOrd for Branch<G> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<G: Adjacency> PartialEq for Branch<G> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<G: Adjacency> Eq for Branch<G> {}

pub(super) struct SimplePaths<G: Adjacency> {
    graph: G,
    nodes: usize,
    from: u32,
    to: u32,
    to_target: Remaining<G::Weight>,
    /// An empty path, which the first branch follows, and then the paths listed so far.
    listed: Vec<Vec<Hop<G>>>,
    branches: BinaryHeap<Branch<G>>,
    /// Whether some branch has paths, but none whose distance fits.
    has_overflow: bool,
}

/// Each node's distance to the target.
struct Remaining<W> {
    distances: NodeMap<W>,
    /// Whether the backward search stopped at an overflow, so that a node without a distance may still have a way.
    is_partial: bool,
}

impl<W: Weight> Remaining<W> {
    /// A lower bound, or `None` if the node has no way to the target.
    #[inline]
    fn of(&self, node: u32) -> Option<W> {
        self.distances
            .get(&node)
            .filter(|distance| !distance.is_saturated())
            .cloned()
            .or_else(|| self.is_partial.then(W::zero))
    }
}

/// The graph without the nodes and links that a branch may not take.
struct Detours<'a, G: Adjacency> {
    graph: &'a G,
    to_target: &'a Remaining<G::Weight>,
    passed: &'a HashSet<u32>,
    barred: &'a [u32],
}

impl<G: Rows<Edge = u32>> Adjacency for Detours<'_, G> {
    type Node = u32;
    type Edge = u32;
    type Weight = G::Weight;

    #[inline]
    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, G::Weight, u32)> {
        self.leaving(*node)
    }
}

impl<G: Rows<Edge = u32>> Rows for Detours<'_, G> {
    #[inline]
    fn leaving(&self, node: u32) -> impl Iterator<Item = (u32, G::Weight, u32)> {
        let is_open = |end: u32, link: &u32| {
            !self.passed.contains(&end) && !self.barred.contains(link) && self.to_target.of(end).is_some()
        };
        self.graph.leaving(node).filter(move |(end, _, link)| is_open(*end, link))
    }
}

impl<G: Rows<Edge = u32> + Space> SimplePaths<G> {
    /// `backward` is the `graph` with its edges reversed.
    pub fn new(graph: G, backward: &G, nodes: usize, (from, to): (u32, u32)) -> Result<Self, Error> {
        let packed = Packed::default();
        let mut run = dijkstra::start(&packed, backward, packed.own_numbers(nodes), [to]);
        let is_partial = match drive(&mut run, |_, _, _| false) {
            Ok(_) => false,
            Err(Halt::TooFar(_) | Halt::Saturated(_)) => true,
            Err(halt) => return Err(explain(backward, halt)),
        };
        let to_target = Remaining { distances: run.into_maps().0, is_partial };
        let all = Branch { path: 0, shared: 0, barred: Vec::new(), bound: Weight::zero(), rest: None };
        Ok(Self {
            graph,
            nodes,
            from,
            to,
            to_target,
            listed: vec![Vec::new()],
            branches: [all].into(),
            has_overflow: false,
        })
    }

    /// Puts the branch back with its shortest path, if it has one that fits.
    fn search(&mut self, mut branch: Branch<G>) -> Result<(), Error> {
        let path = &self.listed[branch.path];
        let (shared, fork) = (&path[..branch.shared], path.get(branch.shared).map_or(self.from, |hop| hop.0));
        let passed = shared.iter().map(|hop| hop.0).chain([fork]).collect();
        let detours = Detours {
            graph: &self.graph,
            to_target: &self.to_target,
            passed: &passed,
            barred: &branch.barred,
        };
        let estimate = |node| self.to_target.of(node).unwrap_or_else(Weight::zero);
        let rest = match inexact::search(
            &detours,
            Packed::default().fresh_numbers(self.nodes),
            fork,
            estimate,
            |node| node == self.to,
        ) {
            Ok(Some((_, rest))) => rest,
            Ok(None) => return Ok(()),
            Err(astar::Error::TooFar(_)) => {
                self.has_overflow |= reach::all(&detours, fork).contains(&self.to);
                return Ok(());
            }
            Err(error) => return Err(inexact::explain(&self.graph, error)),
        };
        let weights = || shared.iter().chain(&rest).map(|(.., weight)| weight.clone());
        match total(weights()) {
            Some(distance) => {
                (branch.bound, branch.rest) = (distance, Some(rest));
                self.branches.push(branch);
            }
            // A saturated sum may stand for less than the paths that are still to come.
            None if weights().try_fold(G::Weight::zero(), |sum, weight| sum.plus(&weight)).is_some() => {
                return Err(self.overflow());
            }
            None => self.has_overflow = true,
        }
        Ok(())
    }

    /// Lists the path that `branch` has found, and divides the branch's other paths by where they leave that one.
    fn list(&mut self, branch: Branch<G>, rest: Vec<Hop<G>>) -> Result<PathIn<G>, Error> {
        let path = [&self.listed[branch.path][..branch.shared], &rest].concat();
        let (mut passed, mut so_far, mut barred) = (HashSet::new(), G::Weight::zero(), branch.barred);
        for (shared, (node, link, weight)) in path.iter().enumerate() {
            passed.insert(*node);
            if shared >= branch.shared {
                barred.push(*link);
                let detours = Detours {
                    graph: &self.graph,
                    to_target: &self.to_target,
                    passed: &passed,
                    barred: &barred,
                };
                let bound = |(end, weight, _): (u32, G::Weight, u32)| {
                    let onward = Some(weight).filter(is_length).and_then(|weight| {
                        exact_sum(&exact_sum(&so_far, &weight)?, &self.to_target.of(end)?)
                    });
                    onward.unwrap_or_else(|| so_far.clone())
                };
                let (least, barred) =
                    (detours.leaving(*node).map(bound).min_by(order), std::mem::take(&mut barred));
                self.branches.extend(least.map(|bound| Branch {
                    path: self.listed.len(),
                    shared,
                    barred,
                    bound,
                    rest: None,
                }));
            }
            so_far = exact_sum(&so_far, weight).ok_or_else(|| self.overflow())?;
        }
        let spelled = inexact::spell_hops(&self.graph, &path, self.to);
        self.listed.push(path);
        spelled
    }

    fn overflow(&self) -> Error {
        Error::overflow_at(self.graph.show(&self.to))
    }

    fn next_path(&mut self) -> Result<Option<PathIn<G>>, Error> {
        while let Some(mut branch) = self.branches.pop() {
            match branch.rest.take() {
                Some(rest) => return self.list(branch, rest).map(Some),
                None => self.search(branch)?,
            }
        }
        if self.has_overflow { Err(self.overflow()) } else { Ok(None) }
    }
}

/// It ends after an error.
impl<G: Rows<Edge = u32> + Space> Iterator for SimplePaths<G> {
    type Item = Result<PathIn<G>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_path()
            .inspect_err(|_| (self.branches, self.has_overflow) = (BinaryHeap::new(), false))
            .transpose()
    }
}
