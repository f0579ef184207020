//! A step of Prim's algorithm at levels 1 and 2.

use lightedge_queue::prim::{Prim, State};
use lightedge_refine::Refinement;
use lightedge_spec::Mention;
use lightedge_spec::cut::crossing;

use super::frame::{Entry, Kind, Level1, Level2, Parent, Scene, ids};
use super::{Moment, Order, counted, of_weight};
use crate::teaching::allowed;

pub(super) fn scene(
    level: &Prim,
    Order { best, better }: Order,
    moment: Moment,
    from: &State,
    to: &State,
) -> Scene {
    let (graph, before, after) = (level.0.graph(), level.abstraction(from), level.abstraction(to));
    let (names, cut) = (graph.names(), before.nodes());
    let crossing = ids(crossing(graph, &cut));
    let edges = after.tree.difference(&before.tree).map(|&edge| Mention::Edge(edge));
    let roots = after.roots.difference(&before.roots).map(|&root| Mention::Node(root));
    let chosen: Vec<_> = edges.chain(roots).collect();
    let allowed = if chosen.is_empty() { Vec::new() } else { allowed::prim(&level.0, &before) };

    let root = after.roots.first().map(|&root| names.show(root));
    let why = match (moment, chosen.first(), root) {
        (_, _, None) => "The graph has no nodes, so there is nothing to span.".to_owned(),
        (Moment::Start, _, Some(root)) => {
            format!(
                "The tree begins as the root {root} alone, and every {best} spanning tree holds that much."
            )
        }
        (Moment::End, _, Some(root)) => format!(
            "No edge crosses the cut, so the run ends with a {best} spanning {}: {}{}.",
            if after.roots.len() > 1 {
                "forest".to_owned()
            } else {
                format!("tree of all that {root} reaches")
            },
            counted(after.tree.len(), "edge"),
            of_weight(names, &after.tree)
        ),
        (_, Some(&Mention::Edge(edge)), _) => format!(
            "{} is a light edge, and so a safe one: {}.",
            names.show(edge),
            match crossing.len() {
                1 => "no other edge crosses the cut".to_owned(),
                count => format!("of the {count} edges that cross the cut, none is {better}"),
            }
        ),
        (_, Some(&root), _) => {
            format!("No edge crosses the cut, so a new tree may begin at {}.", names.show(root))
        }
        (_, None, Some(root)) => format!(
            "Level 1 does not see this step: level 2 only takes the root {root} from Q and queues its neighbours."
        ),
    };
    Scene {
        kind: if before == after { Kind::Unseen } else { Kind::Choose },
        why,
        level1: Level1 {
            nodes: after.nodes().into_iter().collect(),
            edges: ids(after.tree),
            cut: cut.into_iter().collect(),
            crossing,
            allowed: allowed.into_iter().collect(),
            chosen: chosen.into_iter().collect(),
            ..Level1::default()
        },
        level2: Level2 {
            queue: Entry::sorted(names, &to.queue),
            parents: Parent::all(&to.parent),
            ..Level2::default()
        },
    }
}
