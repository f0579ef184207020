//! Two runs of Dijkstra's algorithm, one from each end of a route, and the best node at which they meet.

use std::fmt::Debug;

use lightedge_generic::dijkstra::{self, Dijkstra, Error, ErrorOf};
use lightedge_generic::{Adjacency, Map, Via};

use crate::backend::packed::Remembering;
use crate::backend::{Backend, Packed};
use crate::error::sum;
use crate::paths::{Space, explain};
use crate::{Edge, Path, Weight};

/// The most steps that one end takes before the other may have its turn.
const LONGEST_TURN: usize = 32;

/// A route in a stored graph whose weights are of type `W`, with a distance of type `C`.
pub(super) type Route<'g, N, W, C = W> = Path<&'g N, Edge<'g, N, W>, C>;

/// What the two runs found.
pub(super) enum Met<G: Adjacency> {
    /// The steps from the start to where they meet, and those of the backward run from the end to there.
    At([Vec<Via<G>>; 2]),
    Nowhere,
    /// No route fits the type of the weights, and some sum overflowed.
    Overflow,
    /// The run from this end, 0 or 1, could not go on.
    Failed(usize, ErrorOf<G>),
}

impl<'g, N: Debug + 'g, W: 'g, G: Space<Node = u32, Shown = &'g N, ShownEdge = Edge<'g, N, W>>> Met<&G> {
    /// In the caller's terms. The runs began at `ends`, on `views`.
    pub fn into_route(
        self,
        views: &[G; 2],
        [from, to]: [u32; 2],
        cost: impl Fn(Edge<'g, N, W>) -> Option<G::Weight>,
    ) -> Result<Option<Route<'g, N, W, G::Weight>>, crate::Error> {
        let overflow = || explain(&views[0], Error::Overflow(to));
        match self {
            Met::At([out, back]) => {
                let out = out.into_iter().map(|via| views[0].show_edge(via));
                let edges =
                    Vec::from_iter(out.chain(back.into_iter().rev().map(|via| views[1].show_edge(via))));
                let distance = sum(edges.iter().filter_map(|&edge| cost(edge))).ok_or_else(overflow)?;
                Ok(Some(Path::along(views[0].show(&from), edges, distance)))
            }
            Met::Overflow if first_in_reach(&views[0], from, [to]).is_some() => Err(overflow()),
            Met::Overflow | Met::Nowhere => Ok(None),
            Met::Failed(side, error) => Err(explain(&views[side], error)),
        }
    }
}

struct End<G: Adjacency, Q, P, V> {
    run: Dijkstra<G, Q, P, V>,
    /// The distance last finished.
    radius: G::Weight,
    is_done: bool,
}

pub(super) struct Meeting<G: Adjacency, Q, P, V> {
    ends: [End<G, Q, P, V>; 2],
    /// The least sum of a node's distance from one end and its estimate from the other, and that node.
    best: Option<(G::Weight, u32)>,
    has_overflowed: bool,
}

impl<G, Q, P, V> Meeting<G, Q, P, V>
where
    G: Adjacency<Node = u32>,
    Q: Remembering<G::Weight>,
    P: Map<u32, Via<G>>,
    V: Map<u32, G::Weight>,
{
    /// The forward run, and the one over the reversed graph.
    pub fn new(runs: [Dijkstra<G, Q, P, V>; 2]) -> Self {
        let ends = runs.map(|run| End { run, radius: Weight::zero(), is_done: false });
        Self { ends, best: None, has_overflowed: false }
    }

    /// On a whole graph. The run with the shorter queue goes on, until the radii add up to the best meeting. An
    /// exhausted run has finished the other end, if any route fits.
    pub fn across(self) -> Met<G> {
        let may_stop = |own: &G::Weight, other: &G::Weight, best: &G::Weight| {
            own.plus(other).is_none_or(|both| both >= *best)
        };
        self.drive(may_stop, |[forward, backward], last| {
            let [ahead, behind] = [forward, backward].map(|end| end.run.queue().size());
            let side = if ahead == behind { 1 - last } else { usize::from(behind < ahead) };
            (!forward.is_done && !backward.is_done).then_some(side)
        })
    }

    /// On a hierarchy, where each run has only the arcs that go up, and so must itself reach the best meeting.
    /// The nearer run goes on.
    pub fn upward(self) -> Met<G> {
        self.drive(
            |own, _, best| own >= best,
            |[forward, backward], _| match (forward.is_done, backward.is_done) {
                (false, false) => Some(usize::from(backward.radius < forward.radius)),
                (true, true) => None,
                (is_forward_done, _) => Some(usize::from(is_forward_done)),
            },
        )
    }

    /// A run is done once it is exhausted, or `may_stop` holds of its radius, the other's and the best meeting.
    /// `next` is told which end had the last turn, and says which has the next, if any.
    #[inline]
    fn drive(
        mut self,
        may_stop: impl Fn(&G::Weight, &G::Weight, &G::Weight) -> bool,
        next: impl Fn(&[End<G, Q, P, V>; 2], usize) -> Option<usize>,
    ) -> Met<G> {
        // Turns grow longer, since changing ends at each step costs more than the few steps that it saves.
        let mut side = 0;
        for steps in (1..LONGEST_TURN).chain(std::iter::repeat(LONGEST_TURN)) {
            if let Err(error) = self.take_turn(side, steps, &may_stop) {
                return Met::Failed(side, error);
            }
            let Some(following) = next(&self.ends, side) else { break };
            side = following;
        }
        match self.best {
            Some((_, node)) => {
                Met::At(self.ends.each_ref().map(|end| dijkstra::path(end.run.parent(), &node)))
            }
            None if self.has_overflowed => Met::Overflow,
            None => Met::Nowhere,
        }
    }

    #[inline]
    fn take_turn(
        &mut self,
        side: usize,
        steps: usize,
        may_stop: impl Fn(&G::Weight, &G::Weight, &G::Weight) -> bool,
    ) -> Result<(), ErrorOf<G>> {
        let [forward, backward] = &mut self.ends;
        let (end, other) = if side == 0 { (forward, &*backward) } else { (backward, &*forward) };
        for _ in 0..steps {
            let (node, distance) = match end.run.step() {
                Ok(Some((node, distance))) if distance.is_saturated() => return Err(Error::Overflow(node)),
                Ok(Some(finished)) => finished,
                Err(bad_weight @ Error::BadWeight { .. }) => return Err(bad_weight),
                exhausted => {
                    self.has_overflowed |= exhausted.is_err();
                    end.is_done = true;
                    break;
                }
            };
            // The other end may only have queued the node. Its estimate then counts each edge to a node finished there.
            match other.run.queue().least(node).map(|rest| distance.plus(rest)) {
                Some(Some(total)) if self.best.as_ref().is_none_or(|(best, _)| total < *best) => {
                    self.best = Some((total, node))
                }
                Some(None) => self.has_overflowed = true,
                _ => {}
            }
            end.radius = distance;
            if self.best.as_ref().is_some_and(|(best, _)| may_stop(&end.radius, &other.radius, best)) {
                end.is_done = true;
                break;
            }
        }
        Ok(())
    }
}

/// The first of `targets` that some path leads to, however long. It tells an overflow from "no route".
#[cold]
pub(super) fn first_in_reach<G: Adjacency<Node = u32>>(
    graph: G,
    source: u32,
    targets: impl IntoIterator<Item = u32>,
) -> Option<u32> {
    let packed = Packed::default();
    let mut run = Dijkstra::new(Free(graph), [source], packed.queue(0), packed.map(0), packed.map(0));
    while let Ok(Some(_)) = run.step() {}
    targets.into_iter().find(|target| run.finished().contains(target))
}

/// The graph with every weight zero.
struct Free<G>(G);

impl<G: Adjacency> Adjacency for Free<G> {
    type Node = G::Node;
    type Edge = ();
    type Weight = u8;

    fn adjacent(&self, node: &G::Node) -> impl Iterator<Item = (G::Node, u8, ())> {
        self.0.adjacent(node).map(|(end, ..)| (end, 0, ()))
    }
}

#[cfg(test)]
mod tests;
