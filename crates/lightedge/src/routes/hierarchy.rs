//! A contraction hierarchy, laid out for searches that never go down.

use lightedge_certificate::index::{self as certificate, Arc, Fault};
use lightedge_generic::Adjacency;

use super::contraction::Contracted;
use super::meeting::{Meeting, Met};
use crate::backend::packed::Slates;
use crate::backend::{Table, order};
use crate::error::narrow;
use crate::{Additive, Weight};

#[derive(Clone)]
pub(super) struct Hierarchy<W> {
    pub contracted: Contracted<W>,
    /// How many edges each arc stands for.
    lengths: Vec<u32>,
    /// Each node's number in `upward`, where the high ranks, which every search visits, lie together.
    places: Vec<u32>,
    /// The arcs that do not go down, and reversed those that do not go up. Of parallel ones, the lightest.
    upward: [Table<W>; 2],
    slates: Slates<W>,
}

/// The search for a route gave up, since some sum overflowed.
pub(super) struct Overflow;

impl<W: Weight> Hierarchy<W> {
    /// Each end of an arc must have a rank, and each shortcut must come after its halves.
    pub fn new(contracted: Contracted<W>) -> Self {
        let Contracted { ranks, arcs, halves } = &contracted;
        let mut lengths = Vec::with_capacity(arcs.len());
        lengths.resize(arcs.len() - halves.len(), 1u32);
        for &[first, second] in halves {
            lengths.push(lengths[first as usize].saturating_add(lengths[second as usize]));
        }
        let (mut by_rank, mut places) = (Vec::from_iter(0..ranks.len()), vec![0; ranks.len()]);
        by_rank.sort_by_key(|&node| ranks[node]);
        (0..).zip(by_rank).for_each(|(place, node)| places[node] = place);
        let upward = [false, true].map(|is_backward| {
            let mut links = Vec::new();
            for (arc, (from, to, weight)) in (0..).zip(arcs) {
                let [low, high] =
                    if is_backward { [*to, *from] } else { [*from, *to] }.map(|node| node as usize);
                if low != high && ranks[low] <= ranks[high] {
                    links.push(((places[low], places[high], weight.clone()), arc));
                }
            }
            links.sort_by(|(a, _), (b, _)| (a.0, a.1).cmp(&(b.0, b.1)).then_with(|| order(&a.2, &b.2)));
            links.dedup_by_key(|((low, high, _), _)| (*low, *high));
            let (links, arcs): (Vec<_>, Vec<u32>) = links.into_iter().unzip();
            Table::new(ranks.len(), &links, false).renamed(|position| arcs[position as usize])
        });
        Self { contracted, lengths, places, upward, slates: Slates::new() }
    }

    /// Whether the searches are short. In a large core they are no better than plain ones.
    pub fn is_shallow(&self) -> bool {
        let top = self.contracted.ranks.iter().max();
        self.contracted.ranks.iter().filter(|&rank| Some(rank) == top).count()
            <= 256 + self.places.len() / 256
    }

    /// The ids of the edges that these arcs stand for, in order. Each shortcut knows where its edges go, so they are
    /// opened level by level, and the reads of one level do not wait for one another.
    pub fn unpack(&self, arcs: &[u32]) -> Vec<u32> {
        let first_shortcut = self.contracted.arcs.len() - self.contracted.halves.len();
        let total = arcs.iter().map(|&arc| self.lengths[arc as usize] as usize).sum();
        let (mut edges, mut pending) = (vec![0; total], vec![(0, 0); total + 1]);
        let mut place = |pending: &mut [(usize, usize)], count: &mut usize, arcs: &[u32], mut at: usize| {
            for &arc in arcs {
                (edges[at], pending[*count]) = (arc, (arc as usize, at));
                *count += usize::from(arc as usize >= first_shortcut);
                at += self.lengths[arc as usize] as usize;
            }
        };
        let (mut next, mut count) = (0, 0);
        place(&mut pending, &mut count, arcs, 0);
        while next < count {
            let (shortcut, at) = pending[next];
            place(&mut pending, &mut count, &self.contracted.halves[shortcut - first_shortcut], at);
            next += 1;
        }
        edges
    }
}

impl<W: Additive> Hierarchy<W> {
    /// The arcs of a shortest way that has no valley.
    pub fn way(&self, from: u32, to: u32) -> Result<Option<Vec<u32>>, Overflow> {
        let [up, down] = &self.upward;
        let met = self.slates.lend(self.places.len(), |[forward, backward]| {
            Meeting::new([
                forward.search(up, self.places[from as usize]),
                backward.search(down, self.places[to as usize]),
            ])
            .upward()
        });
        match met {
            Met::At([out, back]) => {
                let back = back.iter().rev().map(|&(_, link)| down.id(link));
                Ok(Some(out.iter().map(|&(_, link)| up.id(link)).chain(back).collect()))
            }
            Met::Nowhere => Ok(None),
            Met::Overflow | Met::Failed(..) => Err(Overflow),
        }
    }

    pub fn check(&self, edges: &[Arc<W>]) -> Result<(), Fault> {
        let Contracted { ranks, arcs, halves } = &self.contracted;
        let witness = |from, to| self.way(from, to).ok().flatten().unwrap_or_default();
        certificate::check(edges, &certificate::Index::new(ranks, arcs, halves), witness)
    }

    /// Calls `each` with every place above `node` and its distance: forward if `side` is 0, and else backward.
    fn sweep(
        &self,
        side: usize,
        node: u32,
        mut each: impl FnMut(u32, W) -> Result<(), Overflow>,
    ) -> Result<(), Overflow> {
        self.slates.lend(self.places.len(), |[slate, _]| {
            let mut search = slate.search(&self.upward[side], self.places[node as usize]);
            while let Some((place, distance)) = search.step().map_err(|_| Overflow)? {
                each(place, Some(distance).filter(|distance| !distance.is_saturated()).ok_or(Overflow)?)?;
            }
            Ok(())
        })
    }

    /// For each place, those of `nodes` whose sweep comes there, by position and with their distances. This is the
    /// many-to-many method of Knopp, Sanders, Schultes, Schulz and Wagner.
    pub fn buckets(&self, side: usize, nodes: &[u32]) -> Result<Table<W>, Overflow> {
        let mut entries = Vec::new();
        for (position, &node) in (0..).zip(nodes) {
            self.sweep(side, node, |place, distance| {
                entries.push((place, position, distance));
                narrow(entries.len()).map(drop).map_err(|_| Overflow)
            })?;
        }
        Ok(Table::new(self.places.len(), &entries, false))
    }

    /// The distances between `node` and each of the `count` nodes whose `buckets` these are, from the other side.
    pub fn row(
        &self,
        side: usize,
        node: u32,
        buckets: &Table<W>,
        count: usize,
    ) -> Result<Vec<Option<W>>, Overflow> {
        let mut row: Vec<Option<W>> = vec![None; count];
        self.sweep(side, node, |place, distance| {
            for (position, rest, _) in buckets.adjacent(&place) {
                let total = distance.plus(&rest).filter(|total| !total.is_saturated()).ok_or(Overflow)?;
                let cell = &mut row[position as usize];
                let known = cell.take().unwrap_or_else(|| total.clone());
                *cell = Some(std::hint::select_unpredictable(total < known, total, known));
            }
            Ok(())
        })?;
        Ok(row)
    }
}

#[test]
fn a_hierarchy_is_shallow_up_to_a_core_of_256_nodes_and_one_in_256() {
    let is_shallow = |core: u32| {
        let ranks = Vec::from_iter((0..1024).map(|node| node.min(1024 - core)));
        Hierarchy::<u8>::new(Contracted { ranks, arcs: Vec::new(), halves: Vec::new() }).is_shallow()
    };
    assert_eq!([1, 260, 261, 1024].map(is_shallow), [true, true, false, false]);
}
