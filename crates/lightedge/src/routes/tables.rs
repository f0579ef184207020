//! Many distances at once: tables, and lists of pairs.

use std::borrow::{Borrow, Cow};
use std::fmt::{self, Debug};
use std::hash::Hash;
use std::sync::atomic::{AtomicUsize, Ordering};

use lightedge_generic::{Map, dijkstra::Error as StepError};

use super::contraction::contract;
use super::hierarchy::{Hierarchy, Overflow};
use super::meeting::first_in_reach;
use crate::backend::packed::threads;
use crate::backend::{NodeMap, Packed, Table};
use crate::dijkstra::{self, Question};
use crate::error::sum;
use crate::graph::BothWays;
use crate::paths::certify;
use crate::{Additive, Error, Violation};

/// From this many searches on, an index is prepared: on road maps, that costs under a hundred.
const INDEX_FROM: usize = 200;
/// Searches that may touch this many nodes in all are spread over the cores.
const THREADS_FROM: usize = 1 << 14;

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
    progress: &'g (dyn Fn(usize, usize) + Sync),
}

type Row<W> = Vec<Option<W>>;

/// Why a row is missing.
enum Failure {
    /// Only paths that overflow lead to this node.
    TooFar(u32),
    Uncertified(Violation),
}

impl<'g, N: Hash + Eq + Debug, W: Additive> DistanceQuery<'g, N, W> {
    pub(super) fn new(graph: BothWays<'g, N, W>, index: Option<&'g Hierarchy<W>>) -> Self {
        Self { graph, index, progress: &|_, _| {} }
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
        let ends = [nodes.require_all(sources)?, nodes.require_all(targets)?];
        let (rows, columns) = (ends[0].len(), ends[1].len());
        let mut room = Row::<W>::new();
        room.try_reserve_exact(cells(rows, columns)).map_err(|_| Error::TableTooLarge(rows, columns))?;
        drop(std::hint::black_box(room));

        if let Some(index) = self.index(pays_for_table(rows, columns, nodes.len()))? {
            let side = usize::from(rows < columns);
            let swept = index.buckets(1 - side, &ends[1 - side]).and_then(|buckets| {
                let count = ends[1 - side].len();
                self.each(&ends[side], |&node| index.row(side, node, &buckets, count))
            });
            if let Ok(swept) = swept {
                return Ok(if side == 0 { swept } else { turned(swept, rows) });
            }
        }
        let side = usize::from(columns < rows);
        let table = if side == 0 { self.graph.forward.table } else { self.graph.backward().table };
        let searched = self.each(&ends[side], |&node| search(table, node, &ends[1 - side]));
        let searched = searched.map_err(|failure| self.explain(failure))?;
        Ok(if side == 0 { searched } else { turned(searched, rows) })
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
        let index = self.index(pays_for_pairs(groups.len(), pairs.len(), graph.nodes.len()))?;
        let index = index.as_deref();
        let table = graph.table;
        let rows = self.each(&groups, |group| {
            let indexed = index.and_then(|index| {
                group.iter().map(|&(from, to, _)| distance(index, from, to).ok()).collect()
            });
            indexed.map_or_else(
                || search(table, group[0].0, &Vec::from_iter(group.iter().map(|pair| pair.1))),
                Ok,
            )
        });
        let mut distances = vec![None; pairs.len()];
        for (pair, distance) in
            pairs.iter().zip(rows.map_err(|failure| self.explain(failure))?.into_iter().flatten())
        {
            distances[pair.2] = distance;
        }
        Ok(distances)
    }

    /// The index that was given, or a certified new one if that `pays`; neither if it is no help.
    fn index(&self, pays: bool) -> Result<Option<Cow<'g, Hierarchy<W>>>, Error> {
        if self.index.is_some() || !pays {
            return Ok(self.index.filter(|index| index.is_shallow()).map(Cow::Borrowed));
        }
        let table = self.graph.forward.table;
        let Some(index) =
            Some(Hierarchy::new(contract(table.nodes(), table.edges()))).filter(Hierarchy::is_shallow)
        else {
            return Ok(None);
        };
        index.check(&table.edges()).map_err(|fault| Violation::new("valleys", fault.to_string()))?;
        Ok(Some(Cow::Owned(index)))
    }

    /// The rows of all the jobs, or the first of their errors.
    fn each<J: Sync, E: Send>(
        &self,
        jobs: &[J],
        row: impl Fn(&J) -> Result<Row<W>, E> + Sync,
    ) -> Result<Vec<Row<W>>, E> {
        let (done, progress) = (AtomicUsize::new(0), self.progress);
        let work = |job| row(job).inspect(|_| progress(done.fetch_add(1, Ordering::Relaxed) + 1, jobs.len()));
        let size = jobs.len().saturating_sub(1).saturating_mul(self.graph.forward.nodes.len());
        threads::each(jobs.iter().collect(), size, THREADS_FROM, work).into_iter().collect()
    }

    fn explain(&self, failure: Failure) -> Error {
        match failure {
            Failure::TooFar(node) => {
                Error::DistanceOverflow(format!("{:?}", self.graph.forward.nodes.get(node)))
            }
            Failure::Uncertified(violation) => violation.into(),
        }
    }
}

/// The room that a table needs. Turning one over takes a second copy.
fn cells(rows: usize, columns: usize) -> usize {
    rows.saturating_mul(columns).saturating_mul(1 + usize::from(rows != columns))
}

/// A sweep of the index is short, but each cell costs about as much as a node of a plain search.
fn pays_for_table(rows: usize, columns: usize, nodes: usize) -> bool {
    rows.min(columns) >= INDEX_FROM && 2 * rows.max(columns) <= nodes
}

/// The index needs a route for each pair, of perhaps a hundred steps. A plain search serves all those of a source.
fn pays_for_pairs(sources: usize, pairs: usize, nodes: usize) -> bool {
    sources >= INDEX_FROM && 100 * (pairs / sources) <= nodes
}

fn distance<W: Additive>(index: &Hierarchy<W>, from: u32, to: u32) -> Result<Option<W>, Overflow> {
    let weight = |arc: u32| index.contracted.arcs[arc as usize].2.clone();
    index.way(from, to)?.map(|way| sum(way.into_iter().map(weight)).ok_or(Overflow)).transpose()
}

/// Is shown each node as it is finished, and says whether all the targets now are.
fn all_finished(nodes: usize, targets: &[u32]) -> impl FnMut(u32) -> bool {
    let mut wanted = NodeMap::for_nodes(nodes);
    targets.iter().for_each(|&target| wanted.insert(target, ()));
    let mut left = wanted.nodes().len();
    move |node| {
        left -= usize::from(wanted.contains(&node));
        left == 0
    }
}

/// One certified search, until each target is finished.
fn search<W: Additive>(table: &Table<W>, source: u32, targets: &[u32]) -> Result<Row<W>, Failure> {
    let mut question = Question { sources: vec![source], target: None, within: None };
    let is_last = all_finished(table.nodes(), targets);
    let (found, error) = dijkstra::run_until(&Packed::default(), table, &mut question, is_last);
    if let Some(StepError::Overflow(_)) = error {
        let missing =
            targets.iter().copied().filter(|target| found.distance.get(target).is_none_or(W::is_saturated));
        if let Some(target) = first_in_reach(table, source, missing) {
            return Err(Failure::TooFar(target));
        }
        question.target = found.order.last().copied();
    }
    certify::of_search(table, &question, &found, |node| node).map_err(Failure::Uncertified)?;
    Ok(targets.iter().map(|target| found.distance.get(target).cloned()).collect())
}

/// The table with its columns for rows, of which there are `count`.
fn turned<W>(columns: Vec<Row<W>>, count: usize) -> Vec<Row<W>> {
    let mut rows = Vec::from_iter((0..count).map(|_| Vec::with_capacity(columns.len())));
    for column in columns {
        rows.iter_mut().zip(column).for_each(|(row, cell)| row.push(cell));
    }
    rows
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

#[test]
fn an_index_pays_for_many_searches_that_each_want_few_nodes() {
    let tables = [(200, 300, 600), (300, 200, 599), (199, 300, 600)];
    assert_eq!(
        tables.map(|(rows, columns, nodes)| pays_for_table(rows, columns, nodes)),
        [true, false, false]
    );
    let lists = [(200, 600, 300), (200, 600, 299), (199, 199, 300)];
    assert_eq!(
        lists.map(|(sources, pairs, nodes)| pays_for_pairs(sources, pairs, nodes)),
        [true, false, false]
    );
}

#[test]
fn a_table_that_may_be_turned_needs_twice_the_room() {
    assert_eq!([cells(3, 3), cells(3, 4), cells(usize::MAX, 2)], [9, 24, usize::MAX]);
}

#[test]
fn a_search_ends_at_the_last_of_its_targets() {
    assert_eq!([0, 5, 1, 2].map(all_finished(9, &[2, 5, 2])), [false, false, false, true]);
}
