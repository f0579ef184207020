//! Lesson 1: the student's specification must accept exactly what `is_mst` accepts.

use lightedge_spec::sets::{subsets, with};
use lightedge_spec::{Edge, EdgeSet, Graph};

use crate::small::{describe, flaw, graphs, show};
use crate::{Verdict, on_each};

/// An edge that an answer might invent.
const INVENTED: Edge = Edge { id: usize::MAX, from: 0, to: 1, weight: -1 };

/// Judges a specification of minimum spanning trees.
pub fn specification(is_right: impl Fn(&Graph, &EdgeSet) -> bool) -> Verdict {
    let agree = |graph: &Graph, answer: &EdgeSet| match (is_right(graph, answer), flaw(graph, answer)) {
        (true, Some(flaw)) => Err(format!("You accept {}, which is wrong: {flaw}.", show(graph, answer))),
        (false, None) => {
            Err(format!("You refuse {}, which is a minimum spanning tree.", show(graph, answer)))
        }
        _ => Ok(()),
    };
    let count = on_each(graphs(4), describe, |graph| {
        let may_invent = (2..=3).contains(&graph.nodes().len());
        let edges = if may_invent { with(graph.edges(), INVENTED) } else { graph.edges().clone() };
        subsets(&edges).iter().try_for_each(|answer| agree(graph, answer))
    });
    Verdict(count.map(|count| format!("you and level 1 agree on every set of edges of {count} graphs.")))
}
