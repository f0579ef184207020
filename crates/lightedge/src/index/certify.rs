//! The certificate of an index. It shares no code with level 3, and trusts only that the shape is closed.
//!
//! A *hill* is a path of kept arcs that first goes up and then goes down, and a query finds the shortest one. A *valley*
//! is a kept arc down and then a kept arc up. Hills are shortest paths if each kept arc is an edge or a valley, and if
//! each edge and each valley has a hill between its ends that is no longer.

use lightedge_generic::index::{Direction, Metric, Shape};

use super::hierarchy::Hierarchy;
use super::lengths::Represents;
use crate::Additive;

/// What is wrong, with the nodes that it is about.
#[derive(Debug, PartialEq)]
pub(crate) enum Fault {
    /// The arc between these nodes is neither an edge nor a valley of its length.
    Unreal(u32, u32),
    /// The edge between these nodes is shorter than every hill.
    Edge(u32, u32),
    /// So is the valley from the first node to the last.
    Valley(u32, u32, u32),
}

/// What is known of one direction of an arc.
#[derive(Clone)]
struct Way<L> {
    kept: L,
    /// The shortest hill between its ends.
    hill: L,
    /// The cheapest edge between its ends.
    edge: L,
    is_valley: bool,
}

/// Checks a metric against the graph's edges, in time linear in the triangles.
pub(super) fn check<L: Represents>(
    hierarchy: &Hierarchy,
    metric: &Metric<L>,
    edges: impl Iterator<Item = (u32, u32, L::Cost)>,
) -> Result<(), Fault> {
    let mut arcs = Arcs::new(hierarchy, metric);
    for (from, to, cost) in edges.filter(|(from, to, _)| from != to) {
        let way = arcs.between(hierarchy.ranks[from as usize], hierarchy.ranks[to as usize]);
        lower(&mut way.ok_or(Fault::Edge(from, to))?.edge, L::of(cost));
    }
    for rank in (0..hierarchy.shape.nodes() as u32).rev() {
        arcs.check_triangles(rank)?;
    }
    (0..hierarchy.shape.nodes() as u32).try_for_each(|rank| arcs.check_row(rank))
}

#[derive(Clone)]
struct Both<L> {
    up: Way<L>,
    down: Way<L>,
}

struct Arcs<'a, L> {
    hierarchy: &'a Hierarchy,
    /// Where the arcs of each rank start. They are in the order of [`Shape::uppers`].
    starts: Vec<usize>,
    arcs: Vec<Both<L>>,
}

impl<'a, L: Represents> Arcs<'a, L> {
    fn new(hierarchy: &'a Hierarchy, metric: &Metric<L>) -> Self {
        let (shape, mut starts, mut arcs) = (&hierarchy.shape, Vec::new(), Vec::new());
        for rank in 0..shape.nodes() as u32 {
            starts.push(arcs.len());
            let [ups, downs] =
                [Direction::Up, Direction::Down].map(|way| ways(shape, rank, metric.row(rank, way)));
            arcs.extend(ups.zip(downs).map(|(up, down)| Both { up, down }));
        }
        Self { hierarchy, starts, arcs }
    }

    fn between(&mut self, from: u32, to: u32) -> Option<&mut Way<L>> {
        let position = self.hierarchy.shape.uppers(from.min(to)).binary_search(&from.max(to)).ok()?;
        let both = &mut self.arcs[self.starts[from.min(to) as usize] + position];
        Some(if from < to { &mut both.up } else { &mut both.down })
    }

    /// Finds the hills of a node's arcs, and judges the valleys through it. The hills of higher nodes must be known.
    fn check_triangles(&mut self, rank: u32) -> Result<(), Fault> {
        let (hierarchy, shape, first) = (self.hierarchy, &self.hierarchy.shape, self.starts[rank as usize]);
        let uppers = shape.uppers(rank);
        let (own, higher) = self.arcs.split_at_mut(first + uppers.len());
        let offset = own.len();
        for (position, &middle) in uppers.iter().enumerate() {
            let Some((near, fars)) = own[first + position..].split_first_mut() else { break };
            let mut row =
                shape.uppers(middle).iter().zip(&mut higher[self.starts[middle as usize] - offset..]);
            for (far, &top) in fars.iter_mut().zip(&uppers[position + 1..]) {
                let valley = |from: u32, to: u32| {
                    Fault::Valley(hierarchy.node_of(from), hierarchy.node_of(rank), hierarchy.node_of(to))
                };
                let (_, across) = row.find(|(other, _)| **other == top).ok_or_else(|| valley(middle, top))?;
                lower(&mut far.up.hill, near.up.kept.plus(&across.up.hill));
                lower(&mut far.down.hill, across.down.hill.plus(&near.down.kept));
                lower(&mut near.up.hill, far.up.kept.plus(&across.down.hill));
                lower(&mut near.down.hill, across.up.hill.plus(&far.down.kept));
                if !across.up.replaces(&near.down.kept.plus(&far.up.kept)) {
                    return Err(valley(middle, top));
                } else if !across.down.replaces(&far.down.kept.plus(&near.up.kept)) {
                    return Err(valley(top, middle));
                }
            }
        }
        Ok(())
    }

    /// Judges the edges and the kept arcs between a node and its upper neighbours.
    fn check_row(&self, rank: u32) -> Result<(), Fault> {
        let node = |rank: u32| self.hierarchy.node_of(rank);
        for (&upper, both) in
            self.hierarchy.shape.uppers(rank).iter().zip(&self.arcs[self.starts[rank as usize]..])
        {
            for (way, from, to) in [(&both.up, rank, upper), (&both.down, upper, rank)] {
                if !is_no_longer(&way.hill, &way.edge) {
                    return Err(Fault::Edge(node(from), node(to)));
                } else if way.kept.cost().is_some() && !way.is_valley && !is_same(&way.kept, &way.edge) {
                    return Err(Fault::Unreal(node(from), node(to)));
                }
            }
        }
        Ok(())
    }
}

/// One direction of each of a node's arcs. The metric lists those that it keeps in the same order, by their depths.
fn ways<L: Represents>(shape: &Shape, rank: u32, kept: &[(u32, L)]) -> impl Iterator<Item = Way<L>> {
    let mut kept = kept.iter().peekable();
    shape.uppers(rank).iter().map(move |&upper| {
        let hop = kept.next_if(|(depth, _)| *depth as usize == shape.depth(upper));
        let kept = hop.map_or_else(L::none, |(_, length)| length.clone());
        Way { hill: kept.clone(), kept, edge: L::none(), is_valley: false }
    })
}

impl<L: Represents> Way<L> {
    /// Whether its hill is no longer than this valley between the same ends. It notes whether the arc is that valley.
    #[inline]
    fn replaces(&mut self, valley: &L) -> bool {
        self.is_valley |= is_same(&self.kept, valley);
        is_no_longer(&self.hill, valley)
    }
}

#[inline]
fn lower<L: Represents>(known: &mut L, offer: L) {
    *known = if offer.is_less(known) { offer } else { known.clone() };
}

#[inline]
fn is_same<L: Represents>(one: &L, other: &L) -> bool {
    !one.is_less(other) && !other.is_less(one)
}

/// With floats, the rival may be shorter by the rounding that [`Additive`] allows. A hill that is in doubt passes, since
/// a plain search then answers. A rival that is in doubt is replaced by no other hill.
#[inline]
fn is_no_longer<L: Represents>(hill: &L, rival: &L) -> bool {
    !rival.is_less(hill)
        || hill.cost().zip(rival.cost()).is_some_and(|(hill, rival)| rival.minus(hill).is_some())
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use lightedge_generic::index::Length;

    use super::*;
    use crate::backend::Table;
    use crate::index::Budget;

    thread_local!(static LOSES_SUMS: Cell<bool> = const { Cell::new(false) });

    /// While `LOSES_SUMS` is set, a metric gets no shortcuts.
    #[derive(Clone)]
    struct Faulty(u8);

    impl Length for Faulty {
        fn zero() -> Self {
            Self(0)
        }

        fn none() -> Self {
            Self(u8::MAX)
        }

        fn plus(&self, other: &Self) -> Self {
            if LOSES_SUMS.get() { Self::none() } else { Self(self.0.saturating_add(other.0)) }
        }

        fn is_less(&self, other: &Self) -> bool {
            self.0 < other.0
        }

        fn is_in_doubt(&self) -> bool {
            false
        }
    }

    impl Represents for Faulty {
        type Cost = u8;

        fn of(cost: u8) -> Self {
            Self(cost)
        }

        fn cost(&self) -> Option<&u8> {
            (self.0 < u8::MAX).then_some(&self.0)
        }
    }

    /// Judges a metric that was made from `costs`, on a cycle round the nodes in either direction and a self-loop.
    fn verdict(costs: [u8; 7], loses_sums: bool) -> Result<(), Fault> {
        let edges = [(0, 1, 1), (1, 2, 1), (2, 0, 1), (1, 0, 9), (2, 1, 9), (0, 2, 9), (1, 1, 0)];
        let table = Table::from_indexed(3, &edges, false).unwrap();
        let hierarchy = Hierarchy::with_ranks(&table, &[1, 0, 2], Budget::for_nodes(3)).unwrap();
        let lengths = Vec::from_iter((0..7).map(|link| Faulty(costs[table.id(link) as usize])));
        LOSES_SUMS.set(loses_sums);
        let metric = Metric::new(&hierarchy.shape, &lengths);
        LOSES_SUMS.set(false);
        check(&hierarchy, &metric, edges.into_iter())
    }

    #[test]
    fn each_kind_of_wrong_metric_is_named() {
        assert_eq!(verdict([1, 1, 1, 9, 9, 9, 0], false), Ok(()));
        assert_eq!(verdict([1, 1, 0, 9, 9, 9, 0], false), Err(Fault::Unreal(2, 0)));
        assert_eq!(verdict([1, 1, 1, 9, 9, 1, 0], false), Err(Fault::Unreal(0, 2)));
        assert_eq!(verdict([1, 2, 1, 9, 9, 9, 0], false), Err(Fault::Edge(1, 2)));
        assert_eq!(verdict([2, 1, 1, 9, 9, 9, 0], false), Err(Fault::Edge(0, 1)));
        assert_eq!(verdict([1, 1, 1, 9, 9, 9, 0], true), Err(Fault::Valley(0, 1, 2)));
        assert_eq!(verdict([9, 9, 9, 1, 1, 1, 0], true), Err(Fault::Valley(2, 1, 0)));
    }
}
