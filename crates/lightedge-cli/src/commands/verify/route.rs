//! Checks the `route` that an answer gives beside its rows: it finds the edges that the names stand for, and the library
//! judges those.

use std::collections::HashMap;

use super::truth::Truth;
use super::{Verdict, decimal, fail};
use crate::failure::Result;
use crate::solve;

/// The route goes from a source to the target along edges, and is as long as the target's distance.
pub(super) fn judge(truth: &Truth, route: &[String]) -> Result<Verdict<()>> {
    let (arcs, end) = match resolve(truth, route) {
        Ok(Some(route)) => route,
        verdict => return Ok(verdict.map(drop)),
    };
    let violation = solve::judge_route(truth.input, truth.question, (&arcs, end), truth.tolerance)?;
    Ok(violation.map_or(Ok(()), |violation| fail("route", violation.witness().into())))
}

/// The route's arcs and its last node, or `None` if the answer rightly says that there is no route.
fn resolve(truth: &Truth, route: &[String]) -> Verdict<Option<(Vec<usize>, u32)>> {
    let (input, target) = (truth.input, truth.question.target);
    let find = |name: &String| match input.graph.names().find(name) {
        Some(node) => Ok(node),
        None => fail("route", format!("the route passes \"{name}\", which no edge of the graph touches")),
    };
    let nodes = route.iter().map(find).collect::<Verdict<Vec<u32>>>()?;
    match (nodes.last(), target) {
        (Some(&last), Some(target)) if last != target => {
            fail("route", format!("the route ends at {}, not at {}", input.name(last), input.name(target)))
        }
        (Some(&last), _) => Ok(Some((lightest_arcs(truth, &nodes)?, last))),
        (None, _) => match target.and_then(|target| Some((input.name(target), truth.in_range(target)?))) {
            Some((name, distance)) => {
                fail("route", format!("the route is null, but {name} lies at {distance}"))
            }
            None => Ok(None),
        },
    }
}

/// For each hop of a walk, the position of its lightest arc.
fn lightest_arcs(truth: &Truth, nodes: &[u32]) -> Verdict<Vec<usize>> {
    let (input, weights) = (truth.input, truth.input.graph.weights());
    let mut lightest: HashMap<_, Option<(usize, usize)>> =
        nodes.windows(2).map(|hop| ((hop[0], hop[1]), None)).collect();
    for (arc, (edge, tail, head)) in input.arcs(truth.question.undirected).enumerate() {
        if let Some(best) = lightest.get_mut(&(tail, head))
            && best.is_none_or(|(_, best)| decimal::is_less(weights, weights.get(edge), weights.get(best)))
        {
            *best = Some((arc, edge));
        }
    }
    let arc = |hop: &[u32]| match lightest[&(hop[0], hop[1])] {
        Some((arc, _)) => Ok(arc),
        None => fail("route", format!("no edge leads from {} to {}", input.name(hop[0]), input.name(hop[1]))),
    };
    nodes.windows(2).map(arc).collect()
}
