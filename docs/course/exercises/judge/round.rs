//! Lesson 7: the student's round of Borůvka's algorithm must add only safe edges, however the components break their ties.

use lightedge_spec::boruvka::light_picks;
use lightedge_spec::forest::{Components, closes_cycle};
use lightedge_spec::sets::choices;
use lightedge_spec::{Edge, EdgeSet, Graph};

use crate::small::{describe, flaw, graphs, show};
use crate::{Verdict, on_each};

/// Judges a function that adds the picks of one round to the chosen edges.
pub fn round(join: impl Fn(&EdgeSet, &[Edge]) -> EdgeSet) -> Verdict {
    let count = on_each(graphs(4), describe, |graph| from(graph, &EdgeSet::new(), &join));
    Verdict(
        count.map(|count| format!("on {count} graphs, each of your runs ends in a minimum spanning tree.")),
    )
}

/// Follows every run that goes on from `chosen`.
fn from(graph: &Graph, chosen: &EdgeSet, join: &impl Fn(&EdgeSet, &[Edge]) -> EdgeSet) -> Result<(), String> {
    let components = Components::of(chosen);
    let light = light_picks(graph, |node| components.label(node));
    if light.is_empty() {
        return flaw(graph, chosen).map_or(Ok(()), |flaw| Err(format!("The run is over, yet {flaw}.")));
    }
    choices(light).into_iter().try_for_each(|round| {
        let picks = Vec::from_iter(round.into_iter().map(|(_, (_, edge))| edge));
        let (next, picked) = (join(chosen, &picks), EdgeSet::from_iter(picks));
        match mistake(graph, &(chosen | &picked), &next) {
            None => from(graph, &next, join),
            Some(mistake) => Err(format!(
                "The chosen edges are {}, and the components pick {}.\n{mistake}.",
                show(graph, chosen),
                show(graph, &picked)
            )),
        }
    })
}

/// Why `next` is not a spanning forest of the edges that were `offered`.
fn mistake(graph: &Graph, offered: &EdgeSet, next: &EdgeSet) -> Option<String> {
    let name = |edge: Edge| graph.names().show(edge);
    if let Some(&edge) = next.difference(offered).next() {
        return Some(format!("You add {}, which was neither chosen nor picked", name(edge)));
    }
    if let Some(edge) = closes_cycle(next) {
        return Some(format!("In your result {} closes a cycle, so it is not safe", name(edge)));
    }
    let components = Components::of(next);
    let &apart = offered.iter().find(|edge| !components.connects(edge))?;
    Some(format!("Your result leaves the ends of {} apart", name(apart)))
}
