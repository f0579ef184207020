//! Checks the `route` that an answer gives beside its rows.

use std::collections::HashMap;

use lightedge_formats::Number;

use super::truth::Truth;
use super::{Verdict, decimal, fail};

/// The route goes from a source to the target along edges, and is as long as the target's distance.
pub(super) fn check(truth: &Truth, route: &[String]) -> Verdict<()> {
    let (input, question) = (truth.input, truth.question);
    let mut nodes = Vec::new();
    for name in route {
        match input.graph.names().find(name) {
            Some(node) => nodes.push(node),
            None => {
                return fail(
                    "route",
                    format!("the route passes \"{name}\", which no edge of the graph touches"),
                );
            }
        }
    }
    let (Some(&first), Some(&last)) = (nodes.first(), nodes.last()) else {
        return match question.target.and_then(|target| Some((input.name(target), truth.in_range(target)?))) {
            Some((name, distance)) => {
                fail("route", format!("the route is null, but {name} lies at {distance}"))
            }
            None => Ok(()),
        };
    };
    if !question.sources.contains(&first) {
        return fail("route", format!("the route starts at {}, which is not a source", input.name(first)));
    }
    if let Some(target) = question.target.filter(|&target| target != last) {
        return fail(
            "route",
            format!("the route ends at {}, not at {}", input.name(last), input.name(target)),
        );
    }
    let length = length(truth, &nodes)?;
    match truth.in_range(last) {
        Some(distance) if length.is_close_to(distance, truth.tolerance) => Ok(()),
        Some(distance) => fail(
            "route",
            format!("the route has length {length}, but {} lies at {distance}", input.name(last)),
        ),
        None => fail("route", format!("the route has length {length}, past --within")),
    }
}

/// The length of a walk, by the lightest arc of each hop.
fn length(truth: &Truth, nodes: &[u32]) -> Verdict<Number> {
    let (input, weights) = (truth.input, truth.input.graph.weights());
    let mut lightest: HashMap<_, Option<Number>> =
        nodes.windows(2).map(|hop| ((hop[0], hop[1]), None)).collect();
    for (edge, tail, head) in input.arcs(truth.question.undirected) {
        if let Some(best) = lightest.get_mut(&(tail, head))
            && best.is_none_or(|best| decimal::is_less(weights, weights.get(edge), best))
        {
            *best = Some(weights.get(edge));
        }
    }
    nodes.windows(2).try_fold(decimal::zero(), |length, hop| match lightest[&(hop[0], hop[1])] {
        Some(weight) => Ok(decimal::sum(weights, length, weight)),
        None => fail("route", format!("no edge leads from {} to {}", input.name(hop[0]), input.name(hop[1]))),
    })
}
