//! The shortest paths that tie, as the graph of their edges.

use std::fmt::{self, Debug};
use std::ops::Range;

use hashbrown::HashSet;

use crate::sums::total;
use crate::{Error, Path, Weight};

/// An edge that lies on a shortest walk.
#[derive(Clone)]
pub(super) struct Step<E, W> {
    pub from: u32,
    pub to: u32,
    /// Whether its end is no farther than its start. Only such edges can form a cycle.
    pub is_level: bool,
    pub weight: W,
    pub edge: E,
}

impl<E, W> Step<E, W> {
    pub fn shown<F>(self, show: impl FnOnce(E) -> F) -> Step<F, W> {
        Step {
            from: self.from,
            to: self.to,
            is_level: self.is_level,
            weight: self.weight,
            edge: show(self.edge),
        }
    }
}

/// All the shortest paths between two ends, with nodes of type `N` and edges of type `E`. There may be exponentially many, so
/// it holds their edges, and lists the paths only on demand.
///
/// Parallel edges give different paths, and self-loops are ignored. With floats, sums tie if they differ by no more than a
/// relative 1e-13, or 1e-6 for `f32`.
///
/// ```
/// let roads = lightedge::Digraph::from_edges([("s", "a", 1), ("a", "t", 2), ("s", "t", 3), ("s", "t", 4)])?;
/// let ties = roads.all_shortest_paths(&"s", &"t")?.unwrap();
/// assert_eq!((ties.distance(), ties.count()?, ties.edges().len()), (3, 2, 3));
/// assert!(ties.paths().any(|path| path.nodes() == [&"s", &"a", &"t"]));
/// # Ok::<(), lightedge::Error>(())
/// ```
#[derive(Clone)]
pub struct AllShortestPaths<N, E, W> {
    distance: W,
    /// The goals come first.
    nodes: Vec<N>,
    start: u32,
    goals: u32,
    /// Those from one node stand together, and `rows` says where.
    steps: Vec<Step<E, W>>,
    rows: Vec<Range<usize>>,
    count: Result<u128, Error>,
}

impl<N, E, W> AllShortestPaths<N, E, W> {
    pub(super) fn new(
        distance: W,
        nodes: Vec<N>,
        (start, goals): (u32, u32),
        steps: Vec<Step<E, W>>,
    ) -> Self {
        let (mut rows, mut first) = (vec![0..0; nodes.len()], 0);
        for row in steps.chunk_by(|one, other| one.from == other.from) {
            rows[row[0].from as usize] = first..first + row.len();
            first += row.len();
        }
        let mut all = Self { distance, nodes, start, goals, steps, rows, count: Ok(0) };
        all.count = all.count_paths();
        all
    }

    fn leaving(&self, node: u32) -> &[Step<E, W>] {
        &self.steps[self.rows[node as usize].clone()]
    }

    /// Takes each node once all the edges into it have been taken. A cycle leaves some nodes untaken.
    fn count_paths(&self) -> Result<u128, Error> {
        let (mut untaken, mut ways) = (vec![0usize; self.nodes.len()], vec![Some(0u128); self.nodes.len()]);
        self.steps.iter().for_each(|step| untaken[step.to as usize] += 1);
        ways[self.start as usize] = Some(1);
        let (mut ready, mut taken) =
            (Vec::from_iter((untaken[self.start as usize] == 0).then_some(self.start)), 0);
        let sum = |a: Option<u128>, b: Option<u128>| a?.checked_add(b?);
        while let Some(node) = ready.pop() {
            taken += 1;
            for &Step { to, .. } in self.leaving(node) {
                ways[to as usize] = sum(ways[to as usize], ways[node as usize]);
                untaken[to as usize] -= 1;
                ready.extend((untaken[to as usize] == 0).then_some(to));
            }
        }
        if taken < self.nodes.len() {
            return Err(Error::ZeroCycle);
        }
        ways[..self.goals as usize].iter().copied().fold(Some(0), sum).ok_or(Error::TooManyPaths)
    }

    /// How many paths there are. They were counted without being listed.
    ///
    /// # Errors
    /// [`Error::TooManyPaths`] if there are 2¹²⁸ or more. [`Error::ZeroCycle`] if edges of weight zero form a cycle on a shortest
    /// walk, since counting the paths is then intractable. On a [`Graph`](crate::Graph), one such edge is a cycle.
    /// [`paths`](Self::paths) works in both cases.
    pub fn count(&self) -> Result<u128, Error> {
        self.count.clone()
    }

    /// Whether a path that has come to `node` can go on to a goal without a node that is `on_path`. It can once it takes an edge
    /// that is not level, since every node on the path is then nearer than all that follow.
    fn has_way_on(&self, node: u32, on_path: &[bool]) -> bool {
        let (mut seen, mut pending) = (HashSet::<u32>::from([node]), vec![node]);
        while let Some(node) = pending.pop() {
            if node < self.goals || self.leaving(node).iter().any(|step| !step.is_level) {
                return true;
            }
            pending.extend(
                self.leaving(node)
                    .iter()
                    .map(|step| step.to)
                    .filter(|&to| !on_path[to as usize] && seen.insert(to)),
            );
        }
        false
    }
}

impl<N: Clone, E: Clone, W: Weight> AllShortestPaths<N, E, W> {
    /// The distance that the paths share.
    pub fn distance(&self) -> W {
        self.distance.clone()
    }

    /// Each edge that lies on any shortest walk, with the node that it leaves. Unlike a path, a walk may go round a cycle of weight
    /// zero.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (N, E)> {
        self.steps.iter().map(|step| (self.nodes[step.from as usize].clone(), step.edge.clone()))
    }

    /// Lists the paths lazily. None repeats a node. Each takes time in proportion to its length, unless edges of weight zero form
    /// cycles, and then at most O(nm).
    pub fn paths(&self) -> impl Iterator<Item = Path<N, E, W>> {
        let mut on_path = vec![false; self.nodes.len()];
        on_path[self.start as usize] = true;
        let is_at_goal = self.start < self.goals;
        // The steps of the path so far, and the steps that may come next.
        let (mut taken, mut untried) =
            (Vec::<usize>::new(), if is_at_goal { 0..0 } else { self.rows[self.start as usize].clone() });
        let has_cycle = self.count == Err(Error::ZeroCycle);
        let longer_paths = std::iter::from_fn(move || {
            loop {
                let is_open = |&index: &usize| {
                    let to = self.steps[index].to;
                    !on_path[to as usize] && (!has_cycle || self.has_way_on(to, &on_path))
                };
                let Some(index) = untried.find(is_open) else {
                    let last = taken.pop()?;
                    on_path[self.steps[last].to as usize] = false;
                    untried = last + 1..self.rows[self.steps[last].from as usize].end;
                    continue;
                };
                let to = self.steps[index].to;
                taken.push(index);
                on_path[to as usize] = true;
                if to < self.goals {
                    untried = 0..0;
                    return Some(self.spell(&taken));
                }
                untried = self.rows[to as usize].clone();
            }
        });
        is_at_goal.then(|| self.spell(&[])).into_iter().chain(longer_paths)
    }

    fn spell(&self, taken: &[usize]) -> Path<N, E, W> {
        let steps = || taken.iter().map(|&index| &self.steps[index]);
        let nodes = [self.start].into_iter().chain(steps().map(|step| step.to));
        Path {
            nodes: nodes.map(|node| self.nodes[node as usize].clone()).collect(),
            edges: steps().map(|step| step.edge.clone()).collect(),
            distance: total(steps().map(|step| step.weight.clone())).unwrap_or_else(|| self.distance()),
        }
    }
}

impl<N, E, W: Debug> Debug for AllShortestPaths<N, E, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("AllShortestPaths");
        fields
            .field("distance", &self.distance)
            .field("edges", &self.steps.len())
            .field("count", &self.count)
            .finish()
    }
}
