//! A contraction hierarchy, laid out for searches that never go down.

use lightedge_certificate::index::{self as certificate, Arc, Fault};
use lightedge_generic::Adjacency;

use super::contraction::{CORE, Contracted, contract};
use super::meeting::{self, Direction, Way};
use crate::backend::packed::Packed;
use crate::backend::{Table, order};
use crate::dijkstra::{self, Run};
use crate::driver::drive;
use crate::error::narrow;
use crate::sums::exact_sum;
use crate::view::View;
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
}

/// The search for a route gave up, since some sum overflowed or saturated.
pub(super) struct Overflow;

impl<W: Weight> Hierarchy<W> {
    /// Each end of an arc must have a rank, and each shortcut must come after its halves.
    pub fn new(contracted: Contracted<W>) -> Self {
        let Contracted { ranks, arcs, halves } = &contracted;
        let mut lengths = vec![1u32; arcs.len()];
        for (shortcut, &[first, second]) in (arcs.len() - halves.len()..).zip(halves) {
            lengths[shortcut] = lengths[first as usize].saturating_add(lengths[second as usize]);
        }
        let (mut by_rank, mut places) = (Vec::from_iter(0..ranks.len()), vec![0; ranks.len()]);
        by_rank.sort_by_cached_key(|&node| ranks[node]);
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
        Self { contracted, lengths, places, upward }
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
    /// Contracts the graph, whose weights must be zero or more.
    pub fn prepare(table: &Table<W>) -> Self {
        let hierarchy = Self::new(contract(table.nodes(), table.edges()));
        if !Self::may_saturate() || hierarchy.check(&table.edges()).is_ok() {
            return hierarchy;
        }
        Self::new(Contracted { ranks: vec![CORE; table.nodes()], arcs: table.edges(), halves: Vec::new() })
    }

    /// Pairs can, and the numbers that have radix keys cannot. A way that replaces a valley may saturate although the
    /// witness for it did not. No certificate can then hold, so all the nodes stay in the core.
    pub fn may_saturate() -> bool {
        W::zero().radix_key().is_none()
    }

    fn upward_search(&self, packed: &Packed, direction: Direction, node: u32) -> Run<&Table<W>> {
        let (arcs, numbers) = (&self.upward[direction as usize], packed.fresh_numbers(self.places.len()));
        dijkstra::start(packed, arcs, numbers, [self.places[node as usize]])
    }

    /// The arcs of a shortest way that has no valley.
    pub fn way(&self, packed: &Packed, from: u32, to: u32) -> Result<Option<Vec<u32>>, Overflow> {
        let [up, down] = &self.upward;
        let forward = self.upward_search(packed, Direction::Forward, from);
        let way = meeting::upward(packed, forward, self.upward_search(packed, Direction::Backward, to));
        Ok(way.map_err(|_| Overflow)?.map(|Way { out, back }| {
            let back = back.iter().rev().map(|&(_, link)| down.id(link));
            out.iter().map(|&(_, link)| up.id(link)).chain(back).collect()
        }))
    }

    pub fn check(&self, edges: &[Arc<W>]) -> Result<(), Fault> {
        let Contracted { ranks, arcs, halves } = &self.contracted;
        let witness = |from, to| self.way(&Packed::default(), from, to).ok().flatten().unwrap_or_default();
        certificate::check(edges, &certificate::Index::new(ranks, arcs, halves), witness)
    }

    /// Each place above `node`, with its distance.
    fn above(&self, packed: &Packed, direction: Direction, node: u32) -> Result<Vec<(u32, W)>, Overflow> {
        let (mut run, mut places) = (self.upward_search(packed, direction, node), Vec::new());
        let searched = drive(&mut run, |run, number, distance| {
            places.push((run.graph().node(number), distance.clone()));
            false
        });
        searched.map(|_| places).map_err(|_| Overflow)
    }

    /// For each place, those of `nodes` whose upward search comes there, by position and with their distances. This is
    /// the many-to-many method of Knopp, Sanders, Schultes, Schulz and Wagner. It gives up where they would not fit.
    pub fn buckets(&self, packed: &Packed, direction: Direction, nodes: &[u32]) -> Option<Table<W>> {
        let mut entries = Vec::new();
        for (position, &node) in (0..).zip(nodes) {
            let above = self.above(packed, direction, node).ok()?;
            // The table is a second copy of the entries.
            entries.try_reserve(entries.len() + 2 * above.len()).ok()?;
            entries.extend(above.into_iter().map(|(place, distance)| (place, position, distance)));
            narrow(entries.len()).ok()?;
        }
        entries.shrink_to_fit();
        Some(Table::new(self.places.len(), &entries, false))
    }

    /// Fills an empty `row` with the distances between `node` and the nodes whose `buckets` these are.
    pub fn fill(
        &self,
        packed: &Packed,
        direction: Direction,
        node: u32,
        buckets: &Table<W>,
        row: &mut [Option<W>],
    ) -> Result<(), Overflow> {
        for (place, distance) in self.above(packed, direction, node)? {
            for (position, rest, _) in buckets.adjacent(&place) {
                let total = exact_sum(&distance, &rest).ok_or(Overflow)?;
                let cell = &mut row[position as usize];
                let known = cell.take().unwrap_or_else(|| total.clone());
                *cell = Some(std::hint::select_unpredictable(total < known, total, known));
            }
        }
        Ok(())
    }
}
