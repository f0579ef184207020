//! A step of Dijkstra's algorithm at levels 1 and 2.

use lightedge_queue::dijkstra::{Dijkstra, State};
use lightedge_refine::Refinement;
use lightedge_spec::Mention;

use super::frame::{Entry, Kind, Level1, Level2, Parent, Scene, ids};
use super::{Moment, counted};

pub(super) fn scene(level: &Dijkstra, moment: Moment, from: &State, to: &State) -> Scene {
    let (graph, before, after) = (level.0.graph(), level.abstraction(from), level.abstraction(to));
    let (names, cut) = (graph.names(), &before.finished);
    let leaving = graph.edges().iter().filter(|edge| cut.contains(&edge.from) && !cut.contains(&edge.to));
    let node = after.finished.difference(cut).next().copied();
    let edge = node.and_then(|node| after.last.get(&node).copied());
    let allowed = if moment == Moment::Step { level.0.candidates(&before) } else { Vec::new() };

    let why = match (moment, node) {
        (Moment::Start, _) => {
            let sources = level.0.question().sources.iter().map(|&source| names.show(source));
            let sources = Vec::from_iter(sources).join(" and ");
            format!("The empty path puts {sources} at 0; every other node is at ∞, and none is finished.")
        }
        (Moment::End, _) => format!(
            "{}, so the search ends with {} finished, each at its true distance.",
            if to.queue.is_empty() {
                "No unfinished node has an estimate"
            } else {
                "No node is left to ask for"
            },
            counted(after.finished.len(), "node")
        ),
        (_, Some(node)) => format!(
            "{} may be finished at {}: no unfinished node has a smaller estimate, so no path over one can be shorter.",
            names.show(node),
            names.show(after.estimate.get(&node))
        ),
        (_, None) => "The step finishes no node.".to_owned(),
    };
    Scene {
        kind: if before == after { Kind::Unseen } else { Kind::Choose },
        why,
        level1: Level1 {
            nodes: after.finished.iter().copied().collect(),
            edges: ids(after.finished.iter().filter_map(|node| after.last.get(node).copied())),
            estimates: Entry::sorted(names, &after.estimate),
            cut: cut.iter().copied().collect(),
            crossing: ids(leaving.copied()),
            allowed: allowed.into_iter().map(Mention::Node).collect(),
            chosen: node.map(Mention::Node).into_iter().chain(edge.map(Mention::Edge)).collect(),
            ..Level1::default()
        },
        level2: Level2 {
            queue: Entry::sorted(names, &to.queue),
            parents: Parent::all(&to.parent),
            finished: Entry::sorted(names, &to.finished),
            ..Level2::default()
        },
    }
}
