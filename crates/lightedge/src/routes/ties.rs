//! Finds the edges that lie on a shortest walk, by A* that goes on until no node can tie.

mod answer;

use std::cell::RefCell;
use std::fmt::Debug;
use std::hash::Hash;

use lightedge_generic::{Adjacency, Map};

use super::astar::{Bounded, Guided};
use crate::backend::packed::{NodeMap, Numbers, Packed};
use crate::driver::drive;
use crate::paths::Space;
use crate::sums::exact_sum;
use crate::view::Rows;
use crate::{Additive, Closure, Error, Weight, dijkstra};
pub use answer::AllShortestPaths;
use answer::Step;

pub(super) type TiesIn<G> =
    AllShortestPaths<<G as Space>::Shown, <G as Space>::ShownEdge, <G as Adjacency>::Weight>;

/// Finds all the shortest paths from `start` to the nearest goals, or `None` if no goal is in reach. A path ends at the first
/// goal that it meets. It takes O(m log m) time, where m counts the edges explored, however many paths tie.
///
/// The arguments are those of [`astar()`](crate::astar()), and the estimate must be consistent, as one of zero always is.
///
/// # Errors
/// As for [`astar()`](crate::astar()).
///
/// ```
/// let steps = |&(x, y): &(u32, u32)| [((x + 1, y), 1u32), ((x, y + 1), 1)];
/// let ties = lightedge::all_shortest_paths((0, 0), steps, |_| 0, |&place| place == (3, 2))?.unwrap();
/// assert_eq!((ties.distance(), ties.count()?, ties.paths().count()), (5, 10, 10));
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn all_shortest_paths<N, W, I>(
    start: N,
    successors: impl FnMut(&N) -> I,
    estimate: impl FnMut(&N) -> W,
    is_goal: impl FnMut(&N) -> bool,
) -> Result<Option<AllShortestPaths<N, usize, W>>, Error>
where
    N: Hash + Eq + Clone + Debug,
    W: Additive,
    I: IntoIterator<Item = (N, W)>,
{
    let graph = Closure::new(successors);
    let start = graph.number(start).ok_or(Error::TooLarge)?;
    run(&Guided::new(graph, estimate, is_goal), Packed::default().growing_numbers(), start, None)
}

/// The same between two nodes of a stored graph. A walk may pass its target there, and return to it.
pub(super) fn between<G: Rows + Space<Weight: Additive>>(
    graph: G,
    nodes: usize,
    (from, to): (u32, u32),
) -> Result<Option<TiesIn<G>>, Error> {
    let guided = Guided::new(graph, |_: &G::Key| Weight::zero(), |_: &G::Key| false);
    run(&guided, Packed::default().fresh_numbers(nodes), from, Some(to))
}

/// An edge that the search has met.
struct Met<G: Adjacency> {
    from: u32,
    to: u32,
    edge: G::Edge,
    weight: G::Weight,
}

/// Notes each edge as it is listed, so that the graph is asked about each node only once.
struct Noting<'a, G: Adjacency, R> {
    guided: &'a R,
    met: RefCell<Vec<Met<G>>>,
}

impl<G: Adjacency, R: Rows<Edge = G::Edge, Weight = Bounded<G::Weight>>> Adjacency for Noting<'_, G, R> {
    type Node = u32;
    type Edge = G::Edge;
    type Weight = R::Weight;

    #[inline]
    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, R::Weight, G::Edge)> {
        self.leaving(*node)
    }
}

impl<G: Adjacency, R: Rows<Edge = G::Edge, Weight = Bounded<G::Weight>>> Rows for Noting<'_, G, R> {
    #[inline]
    fn leaving(&self, from: u32) -> impl Iterator<Item = (u32, R::Weight, G::Edge)> {
        let mut met = self.met.borrow_mut();
        self.guided.leaving(from).inspect(move |(to, weight, edge)| {
            met.push(Met { from, to: *to, edge: edge.clone(), weight: weight.distance.clone() })
        })
    }

    #[inline]
    fn failure(&self) -> Option<Error> {
        self.guided.failure()
    }
}

/// The greatest sum that ties with `sum`.
fn at_most<W: Additive>(sum: &W) -> W {
    exact_sum(sum, &sum.rounding()).unwrap_or_else(|| sum.clone())
}

/// The goals are those of `guided`, and the `target` if there is one.
fn run<G, H, T>(
    guided: &Guided<G, H, T>,
    numbers: Numbers,
    start: u32,
    target: Option<u32>,
) -> Result<Option<TiesIn<G>>, Error>
where
    G: Rows + Space<Weight: Additive>,
    H: FnMut(&G::Key) -> G::Weight,
    T: FnMut(&G::Key) -> bool,
{
    let noting = Noting::<G, _> { guided, met: RefCell::default() };
    let (mut run, mut goals) = (dijkstra::start(&Packed::default(), &noting, numbers, [start]), Vec::new());
    // The first goal sets the cut-off. Each later one ties with it.
    while let Some((number, reached)) = drive(&mut run, |run, &number, reached| {
        let node = run.graph().numbers.node(number);
        guided.ends_at(node, reached) || target == Some(node)
    })
    .map_err(|halt| guided.explain(halt))?
    {
        guided.take_end()?;
        if goals.is_empty() {
            let bound = at_most(&reached.bound);
            run = run.until(None, Some(Bounded { distance: reached.distance, bound }));
        }
        goals.push(number);
    }
    let (numbers, finished) = (&run.graph().numbers, run.finished());
    let distance_of = |number: u32| finished.get(&number).map(|reached| &reached.distance);
    let Some(distance) = goals.first().and_then(|&goal| distance_of(goal)) else { return Ok(None) };

    let tight = |Met { from, to, edge, weight }: Met<G>| {
        let (start, end) = (numbers.find(from)?, numbers.find(to)?);
        let (before, after) = (distance_of(start)?, distance_of(end)?);
        let is_tight = from != to && exact_sum(before, &weight)? <= at_most(after);
        is_tight.then(|| Step {
            from: start,
            to: end,
            is_level: *after <= at_most(before),
            weight,
            edge: (from, edge),
        })
    };
    let (steps, mut positions) =
        (noting.met.take().into_iter().filter_map(tight).collect(), finished.sibling());
    let (kept, steps) = leading_to(&goals, steps, &mut positions);
    let graph = guided.graph();
    let nodes = kept.iter().map(|&number| graph.show(&numbers.node(number))).collect();
    let steps = steps.into_iter().map(|step| step.shown(|via| graph.show_edge(via))).collect();
    let start = numbers.find(start).and_then(|number| positions.get(&number)).copied().unwrap_or(0);
    Ok(Some(AllShortestPaths::new(distance.clone(), nodes, (start, goals.len() as u32), steps)))
}

/// Keeps the nodes from which the steps lead to a goal, the goals first, and the steps between them. Their ends become positions
/// in that list, which `positions` also gets.
fn leading_to<E, W>(
    goals: &[u32],
    mut steps: Vec<Step<E, W>>,
    positions: &mut NodeMap<u32>,
) -> (Vec<u32>, Vec<Step<E, W>>) {
    // For each node its last step in, and for each step the one before it into the same node.
    let (mut last_in, mut earlier) = (positions.sibling(), Vec::with_capacity(steps.len()));
    for (index, step) in steps.iter().enumerate() {
        earlier.push(last_in.get(&step.to).copied());
        last_in.insert(step.to, index);
    }
    let (mut kept, mut done) = (goals.to_vec(), 0);
    (0..).zip(goals).for_each(|(position, &goal)| positions.insert(goal, position));
    while let Some(node) = kept.get(done) {
        for index in std::iter::successors(last_in.get(node).copied(), |&index| earlier[index]) {
            if !positions.contains(&steps[index].from) {
                positions.insert(steps[index].from, kept.len() as u32);
                kept.push(steps[index].from);
            }
        }
        done += 1;
    }
    steps.retain_mut(|step| {
        positions
            .get(&step.from)
            .zip(positions.get(&step.to))
            .map(|(&from, &to)| (step.from, step.to) = (from, to))
            .is_some()
    });
    (kept, steps)
}
