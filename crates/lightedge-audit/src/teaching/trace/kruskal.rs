//! A step of Kruskal's algorithm at levels 1 and 2.

use std::collections::BTreeMap;

use lightedge_queue::kruskal::{Kruskal, State};
use lightedge_refine::Refinement;
use lightedge_spec::cut::crossing;
use lightedge_spec::{Edge, Graph, Mention, Node, NodeSet};

use super::frame::{Kind, Level1, Level2, Scene, ids};
use super::{Moment, Order, counted, of_weight};
use crate::teaching::allowed;

pub(super) fn scene(
    level: &Kruskal,
    Order { best, better }: Order,
    moment: Moment,
    from: &State,
    to: &State,
) -> Scene {
    let (graph, before, after) = (&level.0.0.0, level.abstraction(from), level.abstraction(to));
    let names = graph.names();
    let chosen = after.chosen.difference(&before.chosen).next().copied();
    let discarded = Vec::from_iter(&(&before.remaining - &after.remaining) - &after.chosen);
    let cut = chosen.or(discarded.first().copied()).map(|edge| cut_at(graph, from, edge)).unwrap_or_default();
    let allowed = if moment == Moment::Step { allowed::kruskal(&level.0, &before) } else { Vec::new() };
    let mut classes: BTreeMap<Node, Vec<Node>> = BTreeMap::new();
    to.partition.iter().for_each(|(&node, &class)| classes.entry(class).or_default().push(node));

    let why = match (moment, chosen, discarded.as_slice()) {
        (Moment::Start, ..) => {
            "Nothing is chosen yet: every edge remains, and every node is a tree of its own.".into()
        }
        (Moment::End, ..) => format!(
            "No edge remains, so the run ends with a {best} spanning {}: {}{}.",
            if classes.len() == 1 { "tree" } else { "forest" },
            counted(after.chosen.len(), "edge"),
            of_weight(names, &after.chosen)
        ),
        (_, Some(edge), _) => format!(
            "{} may be chosen: no remaining edge is {better}, and it joins two trees, so it closes no cycle.",
            names.show(edge)
        ),
        (_, None, &[edge]) => format!(
            "{} may be discarded: both its ends are in one tree, so it would close a cycle.",
            names.show(edge)
        ),
        (_, None, edges) => {
            format!("{} may be discarded at once: each would close a cycle.", counted(edges.len(), "edge"))
        }
    };
    Scene {
        kind: match chosen {
            Some(_) => Kind::Choose,
            None if before == after => Kind::Unseen,
            None => Kind::Discard,
        },
        why,
        level1: Level1 {
            nodes: Vec::from_iter(NodeSet::from_iter(
                after.chosen.iter().flat_map(|edge| [edge.from, edge.to]),
            )),
            edges: ids(after.chosen),
            remaining: ids(after.remaining),
            crossing: ids(crossing(graph, &cut)),
            cut: cut.into_iter().collect(),
            allowed: allowed.into_iter().collect(),
            chosen: chosen.map(Mention::Edge).into_iter().collect(),
            discarded: ids(discarded),
            ..Level1::default()
        },
        level2: Level2 {
            work: ids(to.work.iter().copied()),
            classes: classes.into_values().collect(),
            ..Level2::default()
        },
    }
}

/// The smaller of the trees at the edge's ends. An edge that Kruskal chooses is a light edge of that cut (§5.1).
fn cut_at(graph: &Graph, state: &State, edge: Edge) -> NodeSet {
    let forest = graph.restrict_edges(&state.chosen);
    let [first, second] = [edge.from, edge.to].map(|end| forest.reachable(&NodeSet::from([end])));
    if second.len() < first.len() { second } else { first }
}
