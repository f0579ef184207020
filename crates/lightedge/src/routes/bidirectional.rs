//! One route in a stored graph, by a bidirectional search.

use std::hash::Hash;

use hashbrown::HashMap;

use super::meeting::{self, Direction, Unmet, Way};
use crate::backend::packed::Packed;
use crate::driver::{Halt, drive};
use crate::paths::{PathIn, Space, explain, spell};
use crate::sums::{exact_sum, is_negligible, total};
use crate::view::{Rows, View};
use crate::{Additive, Edge, Error, Path, Weight, dijkstra, reach};

/// A route in a stored graph whose weights are of type `W`, with a distance of type `C`.
pub(super) type Route<'g, N, W, C = W> = Path<&'g N, Edge<'g, N, W>, C>;

/// A shortest route in a graph of this many nodes, which is given in both directions.
pub(super) fn route<'g, N: Hash + Eq + 'g, W: 'g, G>(
    packed: &Packed,
    nodes: usize,
    (forward, backward): (&G, &G),
    (from, to): (u32, u32),
    cost: impl Fn(Edge<'g, N, W>) -> Option<G::Weight>,
) -> Result<Option<PathIn<G>>, Error>
where
    G: Rows + Space<Weight: Additive, Shown = &'g N, ShownEdge = Edge<'g, N, W>>,
{
    let start = |graph, end| dijkstra::start(packed, graph, packed.fresh_numbers(nodes), [end]);
    let route = match meeting::across(packed, start(forward, from), start(backward, to)) {
        Ok(Some(Way { out, back })) => {
            let out = out.into_iter().map(|via| forward.show_edge(via));
            let edges = out.chain(back.into_iter().rev().map(|via| backward.show_edge(via))).collect();
            simple_route(forward.show(&from), edges, |_, edge| cost(edge).unwrap_or_else(Weight::zero))
        }
        Ok(None) => return Ok(None),
        Err(Unmet::Overflow) => None,
        Err(Unmet::Halted(Direction::Forward, halt)) => return Err(explain(forward, halt)),
        Err(Unmet::Halted(Direction::Backward, halt)) => return Err(explain(backward, halt)),
    };
    route.map_or_else(|| from_one_end(packed, nodes, forward, (from, to)), |route| Ok(Some(route)))
}

/// Decides where a sum was in doubt. It adds only from the start outward, which is how a distance is defined.
#[cold]
fn from_one_end<G: Rows + Space>(
    packed: &Packed,
    nodes: usize,
    graph: &G,
    (from, to): (u32, u32),
) -> Result<Option<PathIn<G>>, Error> {
    let mut run = dijkstra::start(packed, graph, packed.fresh_numbers(nodes), [from]);
    match drive(&mut run, |run, number, _| run.graph().node(number) == to) {
        Ok(end) => {
            Ok(end.map(|(end, distance)| spell(graph, run.graph().path(run.parent(), &end), &to, distance)))
        }
        Err(Halt::TooFar(_) | Halt::Saturated(_)) if !reach::all(graph, from).contains(&to) => Ok(None),
        Err(Halt::TooFar(_)) => Err(Error::overflow_at(graph.show(&to))),
        Err(halt) => Err(explain(graph, halt)),
    }
}

/// The route along a shortest walk, without its cycles; `None` if its sum from `start` on does not fit. The walk has no
/// self-loop, and `cost` is given an edge's position in it and the edge.
pub(super) fn simple_route<'g, N: Hash + Eq, W, C: Additive>(
    start: &'g N,
    edges: Vec<Edge<'g, N, W>>,
    cost: impl Fn(usize, Edge<'g, N, W>) -> C,
) -> Option<Route<'g, N, W, C>> {
    let cost = |position: usize| cost(position, edges[position]);
    // A cycle on a shortest walk weighs nothing, or is lost in the rounding. So are two of its edges in a row.
    let (mut distance, mut previous, mut lightest_pair) = (C::zero(), None, None);
    for cost in (0..edges.len()).map(cost) {
        distance = exact_sum(&distance, &cost)?;
        let pair =
            previous.replace(cost.clone()).map(|previous| if previous < cost { cost } else { previous });
        if lightest_pair.is_none() || pair < lightest_pair {
            lightest_pair = pair;
        }
    }
    if !lightest_pair.is_some_and(|lightest| is_negligible(&lightest, &distance)) {
        return Some(Path::along(start, edges, distance));
    }
    let kept = without_cycles(&edges);
    let distance = total(kept.iter().copied().map(cost))?;
    Some(Path::along(start, kept.into_iter().map(|position| edges[position]).collect(), distance))
}

/// The positions of the edges that are left.
fn without_cycles<N: Hash + Eq, W>(edges: &[Edge<'_, N, W>]) -> Vec<usize> {
    let last_arrival: HashMap<&N, usize> = edges.iter().enumerate().map(|(at, edge)| (edge.to, at)).collect();
    let (mut kept, mut at) = (Vec::with_capacity(edges.len()), 0);
    while let Some(edge) = edges.get(at) {
        let again = last_arrival.get(edge.from).filter(|&&again| again >= at);
        kept.extend(again.is_none().then_some(at));
        at = again.unwrap_or(&at) + 1;
    }
    kept
}

#[test]
fn cycles_are_cut_out_of_a_walk() {
    let stops = [0, 1, 0, 2, 3, 4, 3, 2, 5, 6];
    let edge = |id: usize| Edge { id, from: &stops[id], to: &stops[id + 1], weight: &() };
    assert_eq!(without_cycles(&Vec::from_iter((0..9).map(edge))), [2, 7, 8]);
}
