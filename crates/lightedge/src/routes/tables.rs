//! Many distances at once: tables, and lists of pairs.

mod searches;

use std::borrow::{Borrow, Cow};
use std::fmt::{self, Debug};
use std::hash::Hash;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use lightedge_generic::index::Direction;

use super::open_links::OpenLinks;
use crate::backend::cells::{Cells, Row, refuse_past_memory};
use crate::backend::packed::threads;
use crate::backend::{Links, Packed, Table};
use crate::graph::{BothWays, Nodes};
use crate::index::{Budget, Hierarchy, LANES, Oracle, Targets};
use crate::{Additive, Error};
use searches::Failure;

/// This many of a table's searches are tried, to tell how much work they all are.
const SAMPLES: usize = 3;
/// The sweeps of an index start at the targets if the sources are this many times as many.
const TURN_FROM: usize = 4;
/// Roughly how many nodes a sweep passes for each target.
const ANCESTORS_OF_A_TARGET: usize = 16;

/// The memory that one thread's searches may need.
fn search_bytes(nodes: usize) -> usize {
    nodes.saturating_mul(64)
}

fn sweep_bytes<W>(targets: usize) -> usize {
    targets.saturating_mul(LANES * size_of::<Option<W>>())
}

/// A question about many distances, begun by [`Digraph::distances`](crate::Digraph::distances),
/// [`Graph::distances`](crate::Graph::distances) or [`RouteIndex::distances`](crate::RouteIndex::distances).
/// `None` is no path.
///
/// With the feature `threads` it uses all cores. On a graph it certifies each search that it runs. Where those searches
/// would take longer, it prepares an index and certifies that. With floats a distance is right up to rounding.
///
/// ```
/// let roads = lightedge::Digraph::from_edges([("s", "a", 1), ("a", "t", 2)])?;
/// let table = roads.distances().table(&["s", "a"], &["t", "s"])?;
/// assert_eq!(table, [[Some(3), Some(0)], [Some(2), None]]);
/// assert_eq!(roads.distances().to_all(&["a"])?, [[None, Some(0), Some(2)]]);
/// assert_eq!(roads.distances().pairs([(&"s", &"t"), (&"t", &"s")])?, [Some(3), None]);
/// # Ok::<(), lightedge::Error>(())
/// ```
#[must_use = "a query does nothing until it is asked for a table or for pairs"]
pub struct DistanceQuery<'g, N, W> {
    asked: Asked<'g, N, W>,
    packed: Packed,
    progress: &'g (dyn Fn(usize, usize) + Sync),
    preparing: &'g (dyn Fn(usize, usize) + Sync),
}

/// What the question was put to. An index has no oracle if it answers by plain searches.
enum Asked<'g, N, W> {
    Graph(BothWays<'g, N, W>),
    Index(BothWays<'g, N, W>, Option<&'g Oracle<W>>),
    Costs(&'g Nodes<N>, &'g (dyn Links + Sync), &'g OpenLinks<W>, Option<&'g Oracle<W>>),
}

impl<'g, N: Hash + Eq + Debug, W: Additive> DistanceQuery<'g, N, W> {
    fn new(asked: Asked<'g, N, W>) -> Self {
        Self { asked, packed: Packed::default(), progress: &|_, _| {}, preparing: &|_, _| {} }
    }

    pub(super) fn of_graph(graph: BothWays<'g, N, W>) -> Self {
        Self::new(Asked::Graph(graph))
    }

    pub(super) fn of_index(graph: BothWays<'g, N, W>, oracle: Option<&'g Oracle<W>>) -> Self {
        Self::new(Asked::Index(graph, oracle))
    }

    pub(super) fn of_costs(
        nodes: &'g Nodes<N>,
        links: &'g (dyn Links + Sync),
        open: &'g OpenLinks<W>,
        oracle: Option<&'g Oracle<W>>,
    ) -> Self {
        Self::new(Asked::Costs(nodes, links, open, oracle))
    }

    /// Calls `report(done, total)` as the searches finish. Any thread may call it.
    pub fn progress(self, report: &'g (dyn Fn(usize, usize) + Sync)) -> Self {
        Self { progress: report, ..self }
    }

    /// If the query prepares an index before its searches, has `report` told how many parts of that work are done, and
    /// of how many.
    pub fn preparation_progress(self, report: &'g (dyn Fn(usize, usize) + Sync)) -> Self {
        Self { preparing: report, ..self }
    }

    /// Gives a row for each source, with its distance to each target, in the order given. Without an index it takes a
    /// search for each node on the shorter side.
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
        let (asked, packed, nodes) = (self.asked, self.packed, self.asked.searchable_nodes()?);
        let (sources, targets) = (nodes.require_all(sources)?, nodes.require_all(targets)?);
        let (rows, columns) = (sources.len(), targets.len());
        refuse_past_memory::<W>(rows, columns)?;
        let ends = |is_turned: bool| if is_turned { (&targets, &sources) } else { (&sources, &targets) };

        let is_turned = columns < rows;
        let (starts, others) = ends(is_turned);
        let search =
            |table, &start: &u32, row: &mut Row<W>| searches::to_some(&packed, table, start, others, row);
        if let Some(oracle) =
            self.oracle(starts, |start| search(asked.table(is_turned), start, &mut Vec::new()))
        {
            let is_turned = columns.saturating_mul(TURN_FROM) < rows;
            let (starts, others) = ends(is_turned);
            let mut cells = Cells::new(rows, columns, is_turned, sweep_bytes::<W>(others.len()))?;
            let direction = if is_turned { Direction::Down } else { Direction::Up };
            if self.sweep(&oracle, direction, starts, &oracle.targets(others), &mut cells.searched) {
                return Ok(cells.into_rows());
            }
        }
        let table = asked.table(is_turned);
        let mut cells = Cells::new(rows, columns, is_turned, search_bytes(nodes.len()))?;
        self.search(starts, &mut cells.searched, |start, row| search(table, start, row))?;
        Ok(cells.into_rows())
    }

    /// Gives a row for each source, with its distance to every node, in the order of the graph's `nodes()`.
    ///
    /// # Errors
    /// As [`table`](Self::table).
    pub fn to_all<'a, Q>(
        &self,
        sources: impl IntoIterator<Item = &'a Q>,
    ) -> Result<Vec<Vec<Option<W>>>, Error>
    where
        N: Borrow<Q>,
        Q: Hash + Eq + Debug + ?Sized + 'a,
    {
        let (asked, packed, nodes) = (self.asked, self.packed, self.asked.searchable_nodes()?);
        let (sources, count) = (nodes.require_all(sources)?, nodes.len());
        refuse_past_memory::<W>(sources.len(), count)?;
        let search = |table, &source: &u32, row: &mut Row<W>| searches::to_all(&packed, table, source, row);
        let oracle = self.oracle(&sources, |source| search(asked.table(false), source, &mut Vec::new()));
        let working_bytes = search_bytes(count).max(sweep_bytes::<W>(count));
        let mut rows = Cells::new(sources.len(), count, false, working_bytes)?.searched;
        if !oracle
            .is_some_and(|oracle| self.sweep(&oracle, Direction::Up, &sources, &Targets::All, &mut rows))
        {
            let table = asked.table(false);
            self.search(&sources, &mut rows, |source, row| search(table, source, row))?;
        }
        Ok(rows)
    }

    /// Gives the distance of each `(from, to)`, in the order given. It takes a search for each distinct source.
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
        let (asked, packed, nodes) = (self.asked, self.packed, self.asked.searchable_nodes()?);
        let number = |(position, (from, to))| Ok((nodes.require(from)?, nodes.require(to)?, position));
        let mut pairs: Vec<(u32, u32, usize)> =
            pairs.into_iter().enumerate().map(number).collect::<Result<_, Error>>()?;
        pairs.sort_unstable();
        let group =
            |pairs: &[(u32, u32, usize)]| (pairs[0].0, Vec::from_iter(pairs.iter().map(|pair| pair.1)));
        let groups = Vec::from_iter(pairs.chunk_by(|a, b| a.0 == b.0).map(group));

        let search = |table, (source, targets): &(u32, Vec<u32>), row: &mut Row<W>| {
            searches::to_some(&packed, table, *source, targets, row)
        };
        let oracle = self.oracle(&groups, |group| search(asked.table(false), group, &mut Vec::new()));
        let mut rows = vec![Vec::new(); groups.len()];
        let is_swept = oracle.is_some_and(|oracle| {
            let sweep = |(source, targets): &(u32, Vec<u32>), row: &mut Row<W>| {
                oracle.fill(Direction::Up, &[*source], &oracle.targets(targets), std::slice::from_mut(row))
            };
            self.each(&groups, &mut rows, pairs.len().saturating_mul(ANCESTORS_OF_A_TARGET), sweep).is_ok()
        });
        if !is_swept {
            let table = asked.table(false);
            self.search(&groups, &mut rows, |group, row| search(table, group, row))?;
        }
        let mut distances = vec![None; pairs.len()];
        for (pair, distance) in pairs.iter().zip(rows.into_iter().flatten()) {
            distances[pair.2] = distance;
        }
        Ok(distances)
    }

    /// The index that was given, or else a certified new one if that is less work than a plain search for each job.
    /// `search` runs one of those, and says how many nodes it finished.
    fn oracle<J>(
        &self,
        jobs: &[J],
        search: impl Fn(&J) -> Result<usize, Failure>,
    ) -> Option<Cow<'g, Oracle<W>>> {
        let table = match self.asked {
            Asked::Index(_, oracle) | Asked::Costs(.., oracle) => return oracle.map(Cow::Borrowed),
            Asked::Graph(_) if jobs.len() < self.packed.index_from => return None,
            Asked::Graph(graph) => graph.forward.table,
        };
        let mut samples = (0..SAMPLES).map(|sample| search(&jobs[sample * jobs.len() / SAMPLES]));
        let sampled = samples.try_fold(0, |sum, finished| finished.map(|finished| sum + finished)).ok()?;
        let finished = sampled.saturating_mul(jobs.len()) / SAMPLES;
        if finished < self.packed.index_from.saturating_mul(table.nodes()) / 2 {
            return None;
        }
        let budget = Budget::for_nodes(table.nodes()).in_place_of(finished);
        let oracle = Hierarchy::prepare(&self.packed, table, budget, self.preparing)
            .and_then(|hierarchy| Oracle::of_weights(Arc::new(hierarchy), table))
            .filter(|oracle| oracle.certify_weights(table).is_ok());
        Hierarchy::report_done(self.preparing);
        oracle.map(Cow::Owned)
    }

    /// Fills a row for each start by sweeps of the index, and says whether that decided every cell.
    fn sweep(
        &self,
        oracle: &Oracle<W>,
        direction: Direction,
        starts: &[u32],
        targets: &Targets,
        rows: &mut [Row<W>],
    ) -> bool {
        let count = self.counter(starts.len());
        let batches = Vec::from_iter(starts.chunks(LANES).zip(rows.chunks_mut(LANES)));
        let work = |(starts, rows): (&[u32], &mut [Row<W>])| {
            oracle.fill(direction, starts, targets, rows).map(|()| starts.iter().for_each(|_| count()))
        };
        let nodes = self.asked.nodes().len();
        let swept = match targets {
            Targets::All => nodes,
            Targets::Some { ranks, .. } => nodes.min(ranks.len().saturating_mul(ANCESTORS_OF_A_TARGET)),
        };
        let size = batches.len().saturating_sub(1).saturating_mul(swept);
        threads::each(batches, size, self.packed.table_grain, work).iter().all(Result::is_ok)
    }

    /// Has each job fill its row by a plain search.
    fn search<J: Sync>(
        &self,
        jobs: &[J],
        rows: &mut [Row<W>],
        fill: impl Fn(&J, &mut Row<W>) -> Result<usize, Failure> + Sync,
    ) -> Result<(), Error> {
        let nodes = self.asked.nodes();
        let size = jobs.len().saturating_sub(1).saturating_mul(nodes.len());
        self.each(jobs, rows, size, |job, row| fill(job, row).map(drop)).map_err(|failure| match failure {
            Failure::TooFar(node) => Error::overflow_at(nodes.get(node)),
            Failure::Uncertified(violation) => violation.into(),
        })
    }

    /// Has each job fill its row, and gives the first of their errors. They may pass about `size` nodes in all.
    fn each<J: Sync, E: Send>(
        &self,
        jobs: &[J],
        rows: &mut [Row<W>],
        size: usize,
        fill: impl Fn(&J, &mut Row<W>) -> Result<(), E> + Sync,
    ) -> Result<(), E> {
        let count = self.counter(jobs.len());
        let work = |(job, row): (&J, &mut Row<W>)| fill(job, row).map(|()| count());
        threads::each(jobs.iter().zip(rows).collect(), size, self.packed.table_grain, work)
            .into_iter()
            .collect()
    }

    /// A function that reports one more search of `total` as done.
    fn counter(&self, total: usize) -> impl Fn() + Sync + use<'g, N, W> {
        let (done, progress) = (AtomicUsize::new(0), self.progress);
        move || progress(done.fetch_add(1, Ordering::Relaxed) + 1, total)
    }
}

impl<'g, N, W> Asked<'g, N, W> {
    fn nodes(self) -> &'g Nodes<N> {
        match self {
            Self::Graph(graph) | Self::Index(graph, _) => graph.forward.nodes,
            Self::Costs(nodes, ..) => nodes,
        }
    }

    /// The nodes, unless an edge is negative. An index has no such edge.
    fn searchable_nodes(self) -> Result<&'g Nodes<N>, Error> {
        if let Self::Graph(graph) = self {
            graph.searchable()?;
        }
        Ok(self.nodes())
    }

    /// The table for plain searches. It may have to be built first, so an index asks for it only if it must.
    fn table(self, is_backward: bool) -> &'g Table<W>
    where
        W: Additive,
    {
        let graph = match self {
            Self::Graph(graph) | Self::Index(graph, _) => graph,
            Self::Costs(nodes, links, open, _) => open.graph(nodes, links),
        };
        if is_backward { graph.backward().table } else { graph.forward.table }
    }
}

impl<N, W> Clone for Asked<'_, N, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<N, W> Copy for Asked<'_, N, W> {}

impl<N, W> Clone for DistanceQuery<'_, N, W> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<N, W> Debug for DistanceQuery<'_, N, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DistanceQuery").field("nodes", &self.asked.nodes().len()).finish_non_exhaustive()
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
