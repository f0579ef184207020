//! Level 3 for a reader: each `step` of `lightedge-generic` as pseudocode, and the line of each recorded call.

use super::frame::Called;
use super::{Moment, counted};
use crate::teaching::tape::Call;
use crate::{Plan, Task};

const PRIM: &[&str] = &[
    "Q.lower(root, 0)",
    "while u = Q.pop() or a new root:",
    "  S.insert(u)",
    "  for v, w in G.adjacent(u):",
    "    if not S.contains(v):",
    "      if Q.lower(v, w):",
    "        π.insert(v, u)",
];

const DIJKSTRA: &[&str] = &[
    "Q.lower(source, 0)",
    "while u, d = Q.pop():",
    "  V.insert(u, d)",
    "  for v, w in G.adjacent(u):",
    "    if not V.contains(v):",
    "      if Q.lower(v, d + w):",
    "        π.insert(v, u)",
];

const KRUSKAL: &[&str] = &[
    "L = the edges, by weight",
    "while L is not empty:",
    "  if one class is left: L.clear()",
    "  else if not L.filter(cycles):",
    "    u, v = L.pop()",
    "    if U.union(u, v): choose u–v",
];

pub(super) fn listing(task: &Task) -> &'static [&'static str] {
    match task {
        Task::Prim { .. } => PRIM,
        Task::Dijkstra(_) => DIJKSTRA,
        Task::Kruskal { .. } => KRUSKAL,
    }
}

pub(super) fn calls(plan: &Plan, moment: Moment, calls: &[Call]) -> Vec<Called> {
    let names = plan.names();
    let name = |node: u32| names.show(node as usize);
    let yes = |reply: bool| Some(if reply { "yes" } else { "no" }.to_owned());
    let dropped = |any: bool| Some(if any { "dropped some" } else { "dropped none" }.to_owned());
    let or_empty = |reply: Option<String>| Some(reply.unwrap_or_else(|| "empty".to_owned()));
    let contains = if matches!(plan.task, Task::Prim { .. }) { "S.contains" } else { "V.contains" };
    // Prim also asks `S` when it looks for a new root, which is before it lists any edges.
    let mut in_inner_loop = false;
    let called = |call: &Call| {
        let (line, function, arguments, reply) = match *call {
            Call::Lower { node, priority, changed } => {
                let line = if moment == Moment::Start { 1 } else { 6 };
                (line, "Q.lower", vec![name(node), names.show(priority)], yes(changed))
            }
            Call::Pop(entry) => {
                let entry = entry.map(|(node, priority)| format!("{}, {}", name(node), names.show(priority)));
                (2, "Q.pop", vec![], or_empty(entry))
            }
            Call::Visit(node) => (3, "S.insert", vec![name(node)], None),
            Call::Finish { node, distance } => (3, "V.insert", vec![name(node), names.show(distance)], None),
            Call::Adjacent { node, edges } => {
                in_inner_loop = true;
                (4, "G.adjacent", vec![name(node)], Some(counted(edges, "edge")))
            }
            Call::Contains { node, found } => {
                (if in_inner_loop { 5 } else { 2 }, contains, vec![name(node)], yes(found))
            }
            Call::SetParent { node, from } => (7, "π.insert", vec![name(node), name(from)], None),
            Call::Clear { dropped: any } => (3, "L.clear", vec![], dropped(any)),
            Call::Filter { dropped: any } => (4, "L.filter", vec![], dropped(any)),
            Call::Take(id) => {
                let edge = id.and_then(|id| plan.edge(id as usize));
                (5, "L.pop", vec![], or_empty(edge.map(|edge| names.show(edge))))
            }
            Call::Union { ends, united } => (6, "U.union", ends.map(name).into(), yes(united)),
        };
        Called { line, function, arguments, reply }
    };
    calls.iter().map(called).collect()
}
