//! Many distances at once: tables, and lists of pairs.

use std::borrow::{Borrow, Cow};
use std::fmt::{self, Debug};
use std::hash::Hash;
use std::sync::atomic::{AtomicUsize, Ordering};

use hashbrown::HashSet;

use super::hierarchy::Hierarchy;
use super::meeting::Direction;
use crate::backend::cells::{Cells, Row, refuse_past_memory};
use crate::backend::packed::threads;
use crate::backend::{Packed, Table};
use crate::dijkstra::{self, Question};
use crate::graph::BothWays;
use crate::paths::certify;
use crate::sums::total;
use crate::{Additive, Error, Violation, reach};

/// A question about many distances, begun by [`Digraph::distances`](crate::Digraph::distances),
/// [`Graph::distances`](crate::Graph::distances) or [`RouteIndex::distances`](crate::RouteIndex::distances).
/// `None` is no path.
///
/// With the feature `threads` it uses all cores. On a graph it certifies each search that it runs, or, where
/// that pays, prepares an index and certifies that. With floats a distance is right up to rounding.
///
/// ```
/// let roads = lightedge::Digraph::from_edges([("s", "a", 1), ("a", "t", 2)])?;
/// let table = roads.distances().table(&["s", "a"], &["t", "s"])?;
/// assert_eq!(table, [[Some(3), Some(0)], [Some(2), None]]);
/// assert_eq!(roads.distances().pairs([(&"s", &"t"), (&"t", &"s")])?, [Some(3), None]);
/// # Ok::<(), lightedge::Error>(())
/// ```
#[must_use = "a query does nothing until it is asked for a table or for pairs"]
pub struct DistanceQuery<'g, N, W> {
    graph: BothWays<'g, N, W>,
    index: Option<&'g Hierarchy<W>>,
    packed: Packed,
    progress: &'g (dyn Fn(usize, usize) + Sync),
}

/// Why a row is missing.
enum Failure {
    /// Only paths that overflow lead to this node.
    TooFar(u32),
    Uncertified(Violation),
}

impl<'g, N: Hash + Eq + Debug, W: Additive> DistanceQuery<'g, N, W> {
    pub(super) fn new(graph: BothWays<'g, N, W>, index: Option<&'g Hierarchy<W>>) -> Self {
        Self { graph, index, packed: Packed::default(), progress: &|_, _| {} }
    }

    /// O(1). Has `report` told how many searches are done, and of how many. Any thread may call it.
    pub fn progress(self, report: &'g (dyn Fn(usize, usize) + Sync)) -> Self {
        Self { progress: report, ..self }
    }

    /// A search for each node on the shorter side. A row for each source, with its distance to each target,
    /// in the order given.
    ///
    /// # Errors
    /// [`Error::UnknownNode`]; [`Error::NegativeWeight`] if any edge has one; [`Error::DistanceOverflow`] if a
    /// distance in the table does not fit; [`Error::TableTooLarge`] if the system would not give its memory.
    pub fn table<'a, Q>(
        &self,
        sources: impl IntoIterator<Item = &'a Q>,
        targets: impl IntoIterator<Item = &'a Q>,
    ) -> Result<Vec<Vec<Option<W>>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized + 'a,
    {
        let nodes = self.graph.searchable()?.forward.nodes;
        let (sources, targets) = (nodes.require_all(sources)?, nodes.require_all(targets)?);
        let (rows, columns) = (sources.len(), targets.len());
        let ends = |direction| match direction {
            Direction::Forward => (&sources, &targets),
            Direction::Backward => (&targets, &sources),
        };
        let cells = |direction| Cells::new(rows, columns, direction == Direction::Backward, nodes.len());
        refuse_past_memory::<W>(rows, columns)?;
        // An upward search is short, but each cell costs about as much as a node of a plain search.
        let pays = rows.min(columns) >= self.packed.index_from && 2 * rows.max(columns) <= nodes.len();
        if let Some(index) = self.index(pays) {
            let direction = if rows < columns { Direction::Backward } else { Direction::Forward };
            let ((starts, others), packed) = (ends(direction), &self.packed);
            if let Some(buckets) = index.buckets(packed, direction.opposite(), others) {
                let mut cells = cells(direction)?;
                let fill = |&start: &u32, row: &mut _| index.fill(packed, direction, start, &buckets, row);
                if self.each(starts, &mut cells.searched, fill).is_ok() {
                    return Ok(cells.into_rows());
                }
            }
        }
        let (direction, table) = match columns < rows {
            true => (Direction::Backward, self.graph.backward().table),
            false => (Direction::Forward, self.graph.forward.table),
        };
        let ((starts, others), packed) = (ends(direction), &self.packed);
        let mut cells = cells(direction)?;
        self.each(starts, &mut cells.searched, |&start, row| search(packed, table, start, others, row))
            .map_err(|failure| self.explain(failure))?;
        Ok(cells.into_rows())
    }

    /// A search for each distinct source. The distance of each `(from, to)`, in the order given.
    ///
    /// # Errors
    /// As [`table`](Self::table).
    pub fn pairs<'a, Q>(
        &self,
        pairs: impl IntoIterator<Item = (&'a Q, &'a Q)>,
    ) -> Result<Vec<Option<W>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized + 'a,
    {
        let graph = self.graph.searchable()?.forward;
        let number =
            |(position, (from, to))| Ok((graph.nodes.require(from)?, graph.nodes.require(to)?, position));
        let mut pairs: Vec<(u32, u32, usize)> =
            pairs.into_iter().enumerate().map(number).collect::<Result<_, Error>>()?;
        pairs.sort_unstable();
        let groups = Vec::from_iter(pairs.chunk_by(|a, b| a.0 == b.0));
        // The index needs a route for each pair, of perhaps a hundred steps. A plain search serves all those of a source.
        let pays =
            groups.len() >= self.packed.index_from && 100 * (pairs.len() / groups.len()) <= graph.nodes.len();
        let (index, packed, table) = (self.index(pays), &self.packed, graph.table);
        let mut rows = Vec::from_iter(groups.iter().map(|group| vec![None; group.len()]));
        let fill = |group: &&[(u32, u32, usize)], row: &mut [Option<W>]| {
            let (source, targets) = (group[0].0, Vec::from_iter(group.iter().map(|pair| pair.1)));
            let indexed = index.as_deref().and_then(|index| look_up(packed, index, source, &targets, row));
            indexed.map_or_else(|| search(packed, table, source, &targets, row), Ok)
        };
        self.each(&groups, &mut rows, fill).map_err(|failure| self.explain(failure))?;
        let mut distances = vec![None; pairs.len()];
        for (pair, distance) in pairs.iter().zip(rows.into_iter().flatten()) {
            distances[pair.2] = distance;
        }
        Ok(distances)
    }

    /// The index that was given, or a certified new one if that `pays`; neither if it is no help.
    fn index(&self, pays: bool) -> Option<Cow<'g, Hierarchy<W>>> {
        let table = self.graph.forward.table;
        match self.index {
            Some(index) => index.is_shallow().then_some(Cow::Borrowed(index)),
            None if pays => Some(Cow::<Hierarchy<W>>::Owned(Hierarchy::prepare(table)))
                .filter(|index| index.is_shallow() && index.check(&table.edges()).is_ok()),
            None => None,
        }
    }

    /// Has each job fill its row, and gives the first of their errors.
    fn each<J: Sync, E: Send>(
        &self,
        jobs: &[J],
        rows: &mut [Row<W>],
        fill: impl Fn(&J, &mut [Option<W>]) -> Result<(), E> + Sync,
    ) -> Result<(), E> {
        let (done, progress) = (AtomicUsize::new(0), self.progress);
        let work = |(job, row): (&J, &mut Row<W>)| {
            fill(job, row).map(|()| progress(done.fetch_add(1, Ordering::Relaxed) + 1, jobs.len()))
        };
        let size = jobs.len().saturating_sub(1).saturating_mul(self.graph.forward.nodes.len());
        let outcomes = threads::each(jobs.iter().zip(rows).collect(), size, self.packed.table_grain, work);
        outcomes.into_iter().collect()
    }

    fn explain(&self, failure: Failure) -> Error {
        match failure {
            Failure::TooFar(node) => Error::overflow_at(self.graph.forward.nodes.get(node)),
            Failure::Uncertified(violation) => violation.into(),
        }
    }
}

/// Fills `row` from the index, unless some sum overflows.
fn look_up<W: Additive>(
    packed: &Packed,
    index: &Hierarchy<W>,
    source: u32,
    targets: &[u32],
    row: &mut [Option<W>],
) -> Option<()> {
    let weight = |arc: u32| index.contracted.arcs[arc as usize].2.clone();
    for (&target, cell) in targets.iter().zip(row) {
        if let Some(way) = index.way(packed, source, target).ok()? {
            *cell = Some(total(way.into_iter().map(weight))?);
        }
    }
    Some(())
}

/// Fills `row` by one certified search, which goes on until each target is finished.
fn search<W: Additive>(
    packed: &Packed,
    table: &Table<W>,
    source: u32,
    targets: &[u32],
    row: &mut [Option<W>],
) -> Result<(), Failure> {
    let question = Question { sources: vec![source], target: None, within: None };
    let until_all = |left: &mut HashSet<u32>| {
        dijkstra::run_until(packed, table, &question, |node| {
            left.remove(&node);
            left.is_empty()
        })
    };
    let (found, last) = until_all(&mut targets.iter().copied().collect()).or_else(|_| {
        // The overflow does not matter if the search only went on for targets that no path leads to.
        let reached = reach::all(table, source);
        let mut left = targets.iter().copied().filter(|target| reached.contains(target)).collect();
        let outcome = until_all(&mut left);
        let unfinished = targets.iter().find(|&target| left.contains(target));
        outcome.map_err(|_| Failure::TooFar(*unfinished.unwrap_or(&source)))
    })?;
    let question = Question { target: last, ..question };
    certify::of_search(table, &question, &found, |node| node).map_err(Failure::Uncertified)?;
    row.iter_mut().zip(targets).for_each(|(cell, &target)| *cell = found.distance_of(target).cloned());
    Ok(())
}

impl<N, W> Clone for DistanceQuery<'_, N, W> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<N, W> Debug for DistanceQuery<'_, N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DistanceQuery").field("graph", &self.graph.forward).finish_non_exhaustive()
    }
}

/// Small graphs reach no threshold of the routes through the public API, so this lowers them.
#[test]
fn at_the_least_thresholds_routes_and_tables_agree_with_a_full_search() {
    let packed = Packed::least_thresholds();
    for mut random in (0..60).map(fastrand::Rng::with_seed) {
        let edges = Vec::from_iter(
            (0..random.u32(..900)).map(|_| (random.u32(..300), random.u32(..300), random.u32(..9))),
        );
        let graph = crate::Digraph::new(0..300, edges).unwrap();
        let [sources, targets] =
            [(); 2].map(|()| Vec::from_iter((0..random.u32(1..4)).map(|_| random.u32(..300))));
        let query = DistanceQuery { packed, ..graph.distances() };
        for (from, row) in sources.iter().zip(query.table(&sources, &targets).unwrap()) {
            let paths = graph.paths().from(from).run_on(&crate::backend::Persistent).unwrap();
            let route =
                |to| graph.both_ways().route(&packed, from, to).unwrap().map(|route| route.distance());
            assert!(targets.iter().map(|to| paths.distance(to)).eq(row.clone()));
            assert!(targets.iter().map(route).eq(row.clone()));
            assert_eq!(query.pairs(targets.iter().map(|to| (from, to))), Ok(row));
        }
    }
}

/// A table would need that many rows and columns both, which no test can afford.
#[test]
fn positions_in_the_buckets_may_be_past_16_bits() {
    let packed = Packed::default();
    let graph = crate::Digraph::from_edges([(0, 1, 2), (1, 2, 3)]).unwrap();
    let (index, many) =
        (Hierarchy::prepare(graph.stored().table), Vec::from_iter((0..70_000).map(|at| at % 3)));
    let (buckets, mut row) =
        (index.buckets(&packed, Direction::Backward, &many).unwrap(), vec![None; many.len()]);
    assert!(index.fill(&packed, Direction::Forward, 1, &buckets, &mut row).is_ok());
    assert!(many.iter().map(|&node| [None, Some(0), Some(3)][node as usize]).eq(row));
}
