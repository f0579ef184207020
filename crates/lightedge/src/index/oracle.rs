//! A hierarchy under some costs, and the questions that it answers.

use std::sync::Arc;

use lightedge_generic::index::{Direction, Meeting, Metric, Shape, sweep};

use super::certify::{self, Fault};
use super::hierarchy::Hierarchy;
use super::lengths::{Capped, Represents, Tagged};
use crate::Additive;
use crate::backend::Table;

/// How many sources one sweep serves. More lanes share more of the work, and waste more when sources are few.
pub(crate) const LANES: usize = 8;

/// The index cannot tell, since a sum that may matter overflowed or saturated. A plain search must decide.
#[derive(Debug)]
pub(crate) struct Undecided;

/// The nodes that a sweep goes to.
pub(crate) enum Targets {
    /// Every node, in the column of its own number.
    All,
    /// Distinct ranks from the highest down, and for each column the position of its rank among those.
    Some { ranks: Vec<u32>, positions: Vec<u32> },
}

#[derive(Clone)]
pub(crate) struct Oracle<C> {
    hierarchy: Arc<Hierarchy>,
    form: Form<C>,
}

#[derive(Clone)]
enum Form<C> {
    Capped(Lengths<Capped<C>>),
    Tagged(Lengths<Tagged<C>>),
}

/// Evaluates the expression with the lengths of whichever form the oracle has.
macro_rules! with_lengths {
    ($oracle:expr, |$lengths:ident| $answer:expr) => {
        match &$oracle.form {
            Form::Capped($lengths) => $answer,
            Form::Tagged($lengths) => $answer,
        }
    };
}

impl<C> Oracle<C> {
    pub fn hierarchy(&self) -> &Arc<Hierarchy> {
        &self.hierarchy
    }
}

impl<C: Additive> Oracle<C> {
    /// `cost` gives each link of the graph's table a length of zero or more, or closes it by `None`.
    ///
    /// A type that is no built-in number must pass the certificate, or there is no oracle. That keeps `verify()` from
    /// failing on pairs whose second parts are floats that cancel.
    pub fn new<W>(
        hierarchy: Arc<Hierarchy>,
        table: &Table<W>,
        cost: impl Fn(u32) -> Option<C>,
    ) -> Option<Self> {
        let costs = (0..table.link_count() as u32).map(&cost);
        if C::greatest().is_some() {
            return Some(Self { form: Form::Capped(Lengths::new(&hierarchy.shape, costs)), hierarchy });
        }
        let oracle = Self { form: Form::Tagged(Lengths::new(&hierarchy.shape, costs)), hierarchy };
        oracle.certify(table, cost).is_ok().then_some(oracle)
    }

    pub fn of_weights(hierarchy: Arc<Hierarchy>, table: &Table<C>) -> Option<Self> {
        Self::new(hierarchy, table, |link| Some(table.end(link).1.clone()))
    }

    fn certify<W>(&self, table: &Table<W>, cost: impl Fn(u32) -> Option<C>) -> Result<(), Fault> {
        let edges = table.links().filter_map(|(from, link)| Some((from, table.end(link).0, cost(link)?)));
        with_lengths!(self, |lengths| certify::check(&self.hierarchy, &lengths.metric, edges))
    }

    pub fn certify_weights(&self, table: &Table<C>) -> Result<(), Fault> {
        self.certify(table, |link| Some(table.end(link).1.clone()))
    }

    pub fn distance(&self, from: u32, to: u32) -> Result<Option<C>, Undecided> {
        with_lengths!(self, |lengths| lengths.read(lengths.meet(&self.hierarchy, from, to).distance()))
    }

    /// The links of a shortest walk. It has no cycle but those that cost nothing.
    pub fn links(&self, from: u32, to: u32) -> Result<Option<Vec<u32>>, Undecided> {
        let most = self.hierarchy.ranks.len().saturating_mul(2);
        with_lengths!(self, |lengths| {
            let meeting = lengths.meet(&self.hierarchy, from, to);
            let Some(_) = lengths.read(meeting.distance())? else { return Ok(None) };
            meeting.edges(&lengths.metric, most).map(Some).ok_or(Undecided)
        })
    }

    /// Puts these nodes in the order that suits a sweep.
    pub fn targets(&self, nodes: &[u32]) -> Targets {
        let rank = |node: &u32| self.hierarchy.ranks[*node as usize];
        let mut ranks = Vec::from_iter(nodes.iter().map(rank));
        ranks.sort_unstable_by(|one, other| other.cmp(one));
        ranks.dedup();
        let position = |node| ranks.partition_point(|&higher| higher > rank(node)) as u32;
        Targets::Some { positions: nodes.iter().map(position).collect(), ranks }
    }

    /// Fills a row for each of up to [`LANES`] sources. With `Down` the distances are to the sources.
    pub fn fill(
        &self,
        direction: Direction,
        sources: &[u32],
        targets: &Targets,
        rows: &mut [Vec<Option<C>>],
    ) -> Result<(), Undecided> {
        let hierarchy = &*self.hierarchy;
        with_lengths!(self, |lengths| match sources.len() {
            1 => lengths.fill::<1>(hierarchy, direction, sources, targets, rows),
            2..=4 => lengths.fill::<4>(hierarchy, direction, sources, targets, rows),
            _ => lengths.fill::<LANES>(hierarchy, direction, sources, targets, rows),
        })
    }
}

#[derive(Clone)]
struct Lengths<L> {
    metric: Metric<L>,
    /// Whether every distance is known to be below the limit of `L`, so that `none` means that there is no path.
    is_bounded: bool,
}

impl<L: Represents> Lengths<L> {
    fn new(shape: &Shape, costs: impl Iterator<Item = Option<L::Cost>>) -> Self {
        let (mut total, mut heaviest) = (L::zero(), L::zero());
        let length = |cost: Option<L::Cost>| {
            let Some(length) = cost.map(L::of) else { return L::none() };
            (total, heaviest) = (total.plus(&length), longer(heaviest.clone(), &length));
            length
        };
        let metric = Metric::new(shape, &Vec::from_iter(costs.map(length)));
        let is_bounded =
            total.cost().is_some() || beyond_any_distance(shape, &metric, &heaviest).cost().is_some();
        Self { is_bounded, metric }
    }

    #[inline]
    fn meet(&self, hierarchy: &Hierarchy, from: u32, to: u32) -> Meeting<L> {
        Meeting::new(
            &hierarchy.shape,
            &self.metric,
            hierarchy.ranks[from as usize],
            hierarchy.ranks[to as usize],
        )
    }

    #[inline]
    fn is_decided(&self, length: &L) -> bool {
        self.is_bounded && !length.is_in_doubt() || length.cost().is_some()
    }

    #[inline]
    fn read(&self, length: &L) -> Result<Option<L::Cost>, Undecided> {
        if self.is_decided(length) { Ok(length.cost().cloned()) } else { Err(Undecided) }
    }

    fn fill<const K: usize>(
        &self,
        hierarchy: &Hierarchy,
        direction: Direction,
        sources: &[u32],
        targets: &Targets,
        rows: &mut [Vec<Option<L::Cost>>],
    ) -> Result<(), Undecided> {
        // Spare lanes repeat the sources.
        let lanes = std::array::from_fn(|lane| hierarchy.ranks[sources[lane % sources.len()] as usize]);
        let (shape, metric) = (&hierarchy.shape, &self.metric);
        match targets {
            Targets::All => {
                let mut swept = Vec::with_capacity(shape.nodes());
                sweep::<L, K>(shape, metric, direction, lanes, (0..shape.nodes() as u32).rev(), &mut swept);
                swept.reverse();
                self.copy_out(&swept, &hierarchy.ranks, rows)
            }
            Targets::Some { ranks, positions } => {
                let mut swept = Vec::with_capacity(ranks.len());
                sweep::<L, K>(shape, metric, direction, lanes, ranks.iter().copied(), &mut swept);
                self.copy_out(&swept, positions, rows)
            }
        }
    }

    /// Gives each row the lengths of its lane, from these positions of the sweep.
    fn copy_out<const K: usize>(
        &self,
        swept: &[[L; K]],
        positions: &[u32],
        rows: &mut [Vec<Option<L::Cost>>],
    ) -> Result<(), Undecided> {
        /// This many positions stay in the cache while each row takes its lane.
        const BLOCK: usize = 256;
        if !swept.as_flattened().iter().all(|length| self.is_decided(length)) {
            return Err(Undecided);
        }
        rows.iter_mut().for_each(Vec::clear);
        for block in positions.chunks(BLOCK) {
            for (lane, row) in rows.iter_mut().enumerate().take(K) {
                row.extend(block.iter().map(|&position| swept[position as usize][lane].cost().cloned()));
            }
        }
        Ok(())
    }
}

/// The longer of two lengths, where one that is in doubt may be of any size.
fn longer<L: Represents>(one: L, other: &L) -> L {
    if other.is_in_doubt() {
        L::none()
    } else if one.is_less(other) {
        other.clone()
    } else {
        one
    }
}

/// A length that no distance exceeds, if it fits. On a path that is too long, the first node that is too far would be
/// one edge beyond a distance that the index finds.
fn beyond_any_distance<L: Represents>(shape: &Shape, metric: &Metric<L>, heaviest_edge: &L) -> L {
    let [rise, fall] =
        [Direction::Up, Direction::Down].map(|direction| longest_climb(shape, metric, direction));
    rise.plus(&fall).plus(heaviest_edge)
}

/// The greatest length of any arcs that lead from a node to one of its ancestors. The ranks are in postorder, so going
/// down them passes each node's ancestors last at their depths.
fn longest_climb<L: Represents>(shape: &Shape, metric: &Metric<L>, direction: Direction) -> L {
    let (mut by_depth, mut longest): (Vec<L>, L) = (Vec::new(), L::zero());
    for rank in (0..shape.nodes() as u32).rev() {
        let climbs =
            metric.row(rank, direction).iter().map(|(depth, length)| by_depth[*depth as usize].plus(length));
        let own = climbs.fold(L::zero(), |own, climb| longer(own, &climb));
        longest = longer(longest, &own);
        by_depth.truncate(shape.depth(rank));
        by_depth.push(own);
    }
    longest
}
