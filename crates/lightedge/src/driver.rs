//! The one loop that calls level 3's `step` for a search. It owns overflow and a graph's failure, so that a caller
//! gives only its rule for stopping.

use lightedge_generic::dijkstra::{self, Dijkstra, Finished};
use lightedge_generic::{Adjacency, Map, MonotoneQueue, Via};

use crate::view::View;
use crate::{Error, Weight};

/// Why a search cannot go on. Nodes have the numbers that the graph gave them.
pub(crate) enum Halt<N, E, W> {
    /// Every node whose distance fits is finished, and this one is left.
    TooFar(N),
    /// This node's turn came at a saturated distance, so nothing is known of the nodes after it.
    Saturated(N),
    /// The edge's weight is negative or invalid.
    BadWeight { from: N, to: N, edge: E, weight: W },
    /// The graph could not list a node's edges.
    Failed(Error),
}

pub(crate) type HaltOf<G> = Halt<<G as Adjacency>::Node, <G as Adjacency>::Edge, <G as Adjacency>::Weight>;

/// Finishes nodes until `is_last` holds of one, and returns that one; `None` if the search ends first. `is_last` is
/// shown the run, the node under the run's numbers, and its distance, which is exact.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn drive<G, Q, P, V>(
    run: &mut Dijkstra<G, Q, P, V>,
    mut is_last: impl FnMut(&Dijkstra<G, Q, P, V>, &G::Node, &G::Weight) -> bool,
) -> Result<Option<Finished<G>>, HaltOf<G>>
where
    G: View,
    Q: MonotoneQueue<G::Node, G::Weight>,
    P: Map<G::Node, Via<G>>,
    V: Map<G::Node, G::Weight>,
{
    loop {
        let step = run.step();
        let view = run.graph();
        if let Some(error) = view.failure() {
            return Err(Halt::Failed(error));
        }
        match step {
            Ok(Some((node, distance))) if distance.is_saturated() => {
                return Err(Halt::Saturated(view.node(&node)));
            }
            Ok(Some((node, distance))) if !is_last(run, &node, &distance) => {}
            Ok(last) => return Ok(last),
            Err(dijkstra::Error::Overflow(node)) => return Err(Halt::TooFar(view.node(&node))),
            Err(dijkstra::Error::BadWeight { from, to, edge, weight }) => {
                return Err(Halt::BadWeight { from: view.node(&from), to: view.node(&to), edge, weight });
            }
        }
    }
}
