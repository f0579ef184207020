//! The certificate of a contraction hierarchy (Geisberger, Sanders, Schultes and Delling).
//!
//! If it passes, then between any two nodes some shortest path, taken by edges and shortcuts, never goes
//! down in rank and then up. That lemma is proved. That [`check`] decides its conditions is tested.

use alloc::vec;
use alloc::vec::Vec;

use lightedge_generic::Additive;

/// The start, end and weight of an edge or a shortcut.
pub type Arc<W> = (u32, u32, W);

/// What an index claims.
#[derive(Debug)]
pub struct Index<'a, W> {
    ranks: &'a [u32],
    arcs: &'a [Arc<W>],
    halves: &'a [[u32; 2]],
}

impl<'a, W> Index<'a, W> {
    /// `arcs` has the graph's edges, and then the shortcuts. For each shortcut, `halves` has the positions of
    /// the two arcs that it stands for. The nodes of the greatest rank are the core.
    pub fn new(ranks: &'a [u32], arcs: &'a [Arc<W>], halves: &'a [[u32; 2]]) -> Self {
        Self { ranks, arcs, halves }
    }
}

/// What is wrong with an index. An arc is named by its position.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// The arcs before the shortcuts are not the graph's edges.
    #[error("the arcs do not begin with the graph's edges")]
    Edges,
    /// An end of this arc has no rank, or both have the same below the core's.
    #[error("the ends of arc {0} are not ranked apart")]
    Ranks(usize),
    /// It is not two earlier arcs through a lower node, does not weigh their sum, or stands for more edges
    /// than there are nodes.
    #[error("arc {0} is no shortcut")]
    Shortcut(usize),
    /// These arcs go down and then up, and no way without a valley was shown to be as short.
    #[error("arcs {0} and {1} form a valley that nothing replaces")]
    Valley(usize, usize),
}

/// Checks a contraction hierarchy of the graph with these `edges`, whose weights must be valid, and zero or more. A
/// *valley* is an arc down in rank followed by an arc up. The check takes O(m log m) time, and calls `witness` for
/// each valley that no single arc replaces.
///
/// `witness(from, to)` should give the arcs of a shortest way without a valley. It is a hint: a wrong one can
/// only make a right index fail. With floats, a valley may be shorter by the rounding that [`Additive`] allows.
///
/// # Errors
/// The first [`Fault`] found.
pub fn check<W: Additive>(
    edges: &[Arc<W>],
    index: &Index<'_, W>,
    witness: impl FnMut(u32, u32) -> Vec<u32>,
) -> Result<(), Fault> {
    if index.arcs.len() != edges.len() + index.halves.len() || index.arcs[..edges.len()] != *edges {
        return Err(Fault::Edges);
    }
    index.check_ranks()?;
    index.check_shortcuts()?;
    index.check_valleys(witness)
}

impl<W: Additive> Index<'_, W> {
    fn rank(&self, node: u32) -> u32 {
        self.ranks[node as usize]
    }

    fn check_ranks(&self) -> Result<(), Fault> {
        let core = self.ranks.iter().max();
        for (position, &(from, to, _)) in self.arcs.iter().enumerate() {
            let (one, other) = (self.ranks.get(from as usize), self.ranks.get(to as usize));
            if one.is_none() || other.is_none() || one == other && from != to && one != core {
                return Err(Fault::Ranks(position));
            }
        }
        Ok(())
    }

    /// The bound on a shortcut's edges keeps a route from unpacking into exponentially many.
    fn check_shortcuts(&self) -> Result<(), Fault> {
        let mut edge_counts = vec![1; self.arcs.len() - self.halves.len()];
        for halves in self.halves {
            let (position, [first, second]) = (edge_counts.len(), halves.map(|half| half as usize));
            if first.max(second) >= position {
                return Err(Fault::Shortcut(position));
            }
            let (whole, down, up) = (&self.arcs[position], &self.arcs[first], &self.arcs[second]);
            let is_joined = (whole.0, down.1, whole.1) == (down.0, up.0, up.1);
            let is_valley = self.rank(down.1) < self.rank(whole.0).min(self.rank(whole.1));
            let is_sum = down.2.plus(&up.2).is_some_and(|sum| sum == whole.2 && !sum.is_saturated());
            edge_counts.push(edge_counts[first] + edge_counts[second]);
            if !(is_joined && is_valley && is_sum && edge_counts[position] <= self.ranks.len()) {
                return Err(Fault::Shortcut(position));
            }
        }
        Ok(())
    }

    /// The lightest arc from each node to each other, in the order of their ends.
    fn lightest_arcs(&self) -> Vec<usize> {
        let ends = |&arc: &usize| (self.arcs[arc].0, self.arcs[arc].1);
        let mut arcs = Vec::from_iter(0..self.arcs.len());
        arcs.sort_by_cached_key(ends);
        let lighter = |a: usize, b: usize| if self.arcs[b].2 < self.arcs[a].2 { b } else { a };
        let parallel = arcs.chunk_by(|a, b| ends(a) == ends(b));
        parallel.filter_map(|arcs| arcs.iter().copied().reduce(lighter)).collect()
    }

    /// For each node, those of the sorted `arcs` that leave it.
    fn by_start<'a>(&self, arcs: &'a [usize]) -> Vec<&'a [usize]> {
        let mut rows: Vec<&[usize]> = vec![&[]; self.ranks.len()];
        for row in arcs.chunk_by(|&a, &b| self.arcs[a].0 == self.arcs[b].0) {
            rows[self.arcs[row[0]].0 as usize] = row;
        }
        rows
    }

    /// A valley over a heavier parallel arc is replaced by whatever replaces that over the lightest.
    fn check_valleys(&self, mut witness: impl FnMut(u32, u32) -> Vec<u32>) -> Result<(), Fault> {
        let lightest = self.lightest_arcs();
        let is_upward = |&arc: &usize| self.rank(self.arcs[arc].0) < self.rank(self.arcs[arc].1);
        let ups = Vec::from_iter(lightest.iter().copied().filter(is_upward));
        let (leaving, rising) = (self.by_start(&lightest), self.by_start(&ups));
        for &down in &lightest {
            let (from, low, _) = self.arcs[down];
            if self.rank(from) <= self.rank(low) {
                continue;
            }
            for &up in rising[low as usize] {
                let (to, valley) = (self.arcs[up].1, self.arcs[down].2.plus(&self.arcs[up].2));
                let row = leaving[from as usize];
                let direct = row.binary_search_by_key(&to, |&arc| self.arcs[arc].1).map(|at| row[at] as u32);
                let replaces =
                    |way: &[u32]| self.weigh(from, way, to).is_some_and(|way| is_no_longer(&way, &valley));
                if from != to && !direct.is_ok_and(|arc| replaces(&[arc])) && !replaces(&witness(from, to)) {
                    return Err(Fault::Valley(down, up));
                }
            }
        }
        Ok(())
    }

    /// The weight of these arcs, if they lead from `from` to `to` and only go down once they have, and if no sum saturates.
    fn weigh(&self, from: u32, way: &[u32], to: u32) -> Option<W> {
        let (mut here, mut total, mut has_descended) = (from, W::zero(), false);
        for &arc in way {
            let (start, end, weight) = self.arcs.get(arc as usize)?;
            let descends = self.rank(*end) < self.rank(*start);
            if *start != here || has_descended && !descends {
                return None;
            }
            (here, total, has_descended) =
                (*end, total.plus(weight).filter(|sum| !sum.is_saturated())?, descends);
        }
        (here == to).then_some(total)
    }
}

/// A valley without a weight has overflowed, so it is longer than any way that has one.
fn is_no_longer<W: Additive>(way: &W, valley: &Option<W>) -> bool {
    valley.as_ref().is_none_or(|valley| way <= valley || valley.minus(way).is_some())
}
