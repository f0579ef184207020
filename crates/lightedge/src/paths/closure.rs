//! Searches over a graph given by its successors.

use std::cell::{Cell, RefCell};
use std::fmt::{self, Debug};
use std::hash::Hash;

use lightedge_generic::Adjacency;

use super::{Finds, Search, Space};
use crate::backend::packed::{NodeMap, Packed, Queue};
use crate::graph::Nodes;
use crate::view::{Renumbered, Rows};
use crate::{Error, Weight, dijkstra};

/// Starts a [`Search`] of the graph in which `successors(node)` lists the `(end, weight)` of each edge from `node`.
/// The graph may be infinite. `successors` is called once for each node yielded, and a path's edges are positions
/// in what it returned.
///
/// So [`until`](Search::until) asks for the goal's successors too, which pathfinding's `dijkstra` does not.
/// [`astar()`](crate::astar()) never does, and takes an estimate of zero.
///
/// A negative weight is reported when the search comes to it. One that lies beyond where you
/// stop cannot be seen, and may make the distances so far wrong.
///
/// ```
/// // From 1 to 10, where adding one costs 2 and doubling costs 3.
/// let mut search = lightedge::search([1u64], |&n| [(n + 1, 2), (n * 2, 3)]);
/// let path = search.until(|&n| n == 10)?.unwrap();
/// assert_eq!((path.nodes(), path.distance()), (&[1, 2, 4, 5, 10][..], 10));
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn search<N, W, I, F>(sources: impl IntoIterator<Item = N>, successors: F) -> Search<Closure<N, F>>
where
    N: Hash + Eq + Clone + Debug,
    W: Weight,
    I: IntoIterator<Item = (N, W)>,
    F: FnMut(&N) -> I,
{
    let graph = Closure::new(successors);
    let sources: Vec<u32> = sources.into_iter().filter_map(|source| graph.number(source)).collect();
    let packed = Packed::default();
    Search::new(dijkstra::start(&packed, graph, packed.growing_numbers(), sources))
}

/// The graph of [`search()`], which numbers nodes as it meets them.
#[derive(Clone)]
pub struct Closure<N, F> {
    nodes: RefCell<Nodes<N>>,
    successors: RefCell<F>,
    /// The numbers ran out.
    full: Cell<bool>,
}

impl<N: Hash + Eq, F> Closure<N, F> {
    pub(crate) fn new(successors: F) -> Self {
        Self { nodes: Nodes::new().into(), successors: successors.into(), full: false.into() }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn number(&self, node: N) -> Option<u32> {
        self.nodes.borrow_mut().intern(node).inspect_err(|_| self.full.set(true)).ok()
    }
}

impl<N: Hash + Eq, W: Weight, I: IntoIterator<Item = (N, W)>, F: FnMut(&N) -> I> Adjacency for Closure<N, F> {
    type Node = u32;
    type Edge = usize;
    type Weight = W;

    #[inline]
    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, W, usize)> {
        self.leaving(*node)
    }
}

impl<N: Hash + Eq, W: Weight, I: IntoIterator<Item = (N, W)>, F: FnMut(&N) -> I> Rows for Closure<N, F> {
    #[inline]
    fn leaving(&self, node: u32) -> impl Iterator<Item = (u32, W, usize)> {
        let successors = self.successors.borrow_mut()(self.nodes.borrow().get(node));
        let numbered = successors.into_iter().enumerate();
        numbered.map_while(|(position, (end, weight))| Some((self.number(end)?, weight, position)))
    }

    #[inline]
    fn failure(&self) -> Option<Error> {
        if self.full.get() { Some(Error::TooLarge) } else { None }
    }
}

impl<N, W, I, F> Space for Closure<N, F>
where
    N: Hash + Eq + Clone + Debug,
    W: Weight,
    I: IntoIterator<Item = (N, W)>,
    F: FnMut(&N) -> I,
{
    type Key = N;
    type Shown = N;
    type ShownEdge = usize;
    type View = Renumbered<Self>;
    type Queue = Queue<W>;
    type Map<V: Clone> = NodeMap<V>;

    #[inline]
    fn with_key<R>(&self, node: &u32, look: impl FnOnce(&N) -> R) -> R {
        look(self.nodes.borrow().get(*node))
    }

    fn show(&self, node: &u32) -> N {
        self.nodes.borrow().get(*node).clone()
    }

    fn show_edge(&self, (_, position): (u32, usize)) -> usize {
        position
    }

    fn edge_id(&self, position: &usize) -> usize {
        *position
    }
}

impl<N, W, I, F, Q> Finds<Q> for Closure<N, F>
where
    N: Hash + Eq + std::borrow::Borrow<Q>,
    W: Weight,
    I: IntoIterator<Item = (N, W)>,
    F: FnMut(&N) -> I,
    Q: Hash + Eq + ?Sized,
{
    fn find(&self, key: &Q) -> Option<u32> {
        self.nodes.borrow().find(key)
    }
}

impl<N, F> Debug for Closure<N, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Closure").finish_non_exhaustive()
    }
}

#[test]
fn a_search_fails_once_the_numbers_have_run_out() {
    let graph = Closure::new(|&node: &u8| [(node, 1)]);
    let source = graph.number(7);
    graph.full.set(true);
    assert_eq!(format!("{graph:?}"), "Closure { .. }");
    let packed = Packed::default();
    let mut search = Search::<Closure<_, _>>::new(dijkstra::start(
        &packed,
        graph,
        packed.growing_numbers(),
        Vec::from_iter(source),
    ));
    assert_eq!(search.next(), Some(Err(Error::TooLarge)));
}
