//! The list of planted faults.

use super::{Fault, Flaw, GraphFlaw, maps, partition, queue, routes, tree, weight, work};

const fn fault(algorithm: &'static str, name: &'static str, flaw: Flaw, mistake: &'static str) -> Fault {
    Fault { name, algorithm, mistake, misconception: None, flaw, weights: &[1, 2] }
}

impl Fault {
    const fn among(self, weights: &'static [i128]) -> Self {
        Self { weights, ..self }
    }

    const fn taught(self, misconception: &'static str) -> Self {
        Self { misconception: Some(misconception), ..self }
    }
}

/// Every planted fault.
#[rustfmt::skip]
pub static ALL: &[Fault] = &[
    fault("prim", "prim-adds-distances", Flaw::Loop(queue::Flaw::AddsLastPopped),
        "Prim queues a node at its distance from the root, as Dijkstra does.")
        .taught("This is Dijkstra's rule, not Prim's: compare single edges, not distances from the root."),
    fault("prim", "prim-lost-decrease-key", Flaw::Queue(queue::Flaw::NeverLowers),
        "A node keeps the first edge that reached it.")
        .taught("A node kept the first edge that reached it: a lighter edge that is found later replaces that one."),
    fault("prim", "prim-parent-overwritten", Flaw::Loop(queue::Flaw::AlwaysSaysChanged),
        "π is set for every edge, not only for a lighter one.")
        .taught("A node took the last edge that reached it: only a lighter edge replaces the known one."),
    fault("prim", "prim-self-loop-parent", Flaw::Map(maps::Flaw::MarksLate),
        "A node joins the tree only after its edges are relaxed, so a self-loop becomes its parent."),
    fault("prim", "prim-skipped-neighbour", Flaw::Graph(GraphFlaw::SkipsLast),
        "The loop over a node's edges stops one short."),
    fault("prim", "prim-one-way-edges", Flaw::Graph(GraphFlaw::OneWay),
        "An undirected edge is stored at its first end only.")
        .taught("The edges were followed one way only: in a spanning tree they have no direction."),
    fault("prim", "prim-zero-is-absent", Flaw::Graph(GraphFlaw::ZeroIsAbsent),
        "A zero weight is read as no edge.").among(&[0, 1])
        .taught("The edges of weight 0 were left out: they are edges like any other."),
    fault("prim", "prim-max-heap", Flaw::Queue(queue::Flaw::Greatest),
        "The queue gives its greatest entry, as Rust's BinaryHeap does.")
        .taught("The heaviest edge was taken each time, not the lightest."),
    fault("prim", "prim-radix-queue", Flaw::RadixQueue,
        "Prim runs on the radix queue, whose priorities must never fall."),
    fault("prim", "heap-no-sift-up", Flaw::Queue(queue::Flaw::KeepsPlace),
        "The indexed heap lowers a priority without moving its entry.").among(&[1, 2, 3]),
    fault("prim", "dense-set-loses-entries", Flaw::Map(maps::Flaw::SetGrowthLoses),
        "The set of visited nodes moves to a larger array, and does not copy what it held."),
    fault("prim", "stale-annotation", Flaw::Tree(tree::Flaw::StaleAnnotation),
        "After a rotation, the priority search tree's new root keeps the annotation it had below."),
    fault("prim", "red-root", Flaw::Tree(tree::Flaw::RedRoot),
        "The tree's root is not painted black after an insertion."),

    fault("dijkstra", "dijkstra-forgets-distance", Flaw::Loop(queue::Flaw::SubtractsLastPopped),
        "Dijkstra queues a node at its edge's weight, as Prim does.")
        .taught("This is Prim's rule, not Dijkstra's: compare distances from the source, not single edges."),
    fault("dijkstra", "dijkstra-lost-decrease-key", Flaw::Queue(queue::Flaw::NeverLowers),
        "The queue ignores a lower priority for a node that it holds.")
        .taught("A node kept its first estimate: a shorter path that is found later lowers it."),
    fault("dijkstra", "dijkstra-raises-estimate", Flaw::Loop(queue::Flaw::Overwrites),
        "An edge sets its end's estimate without comparing.")
        .taught("Each edge overwrote its end's estimate: only a shorter path may change it."),
    fault("dijkstra", "dijkstra-tie-replaces", Flaw::Loop(queue::Flaw::TieChanges),
        "Relaxing tests ≤ instead of <, so an equal path replaces the known one."),
    fault("dijkstra", "dijkstra-stale-parent", Flaw::Map(maps::Flaw::KeepsFirstParent),
        "A shorter path lowers the distance, but the old parent stays.")
        .taught("A distance was lowered, but the old parent stayed: the two change together."),
    fault("dijkstra", "finished-node-requeued", Flaw::Map(maps::Flaw::NeverFinished),
        "The test for a finished node is missing, so it is queued again."),
    fault("dijkstra", "dijkstra-skipped-neighbour", Flaw::Graph(GraphFlaw::SkipsLast),
        "The loop over a node's edges stops one short."),
    fault("dijkstra", "dijkstra-first-parallel-edge", Flaw::Graph(GraphFlaw::FirstParallelOnly),
        "The graph keeps only the first of parallel edges.")
        .taught("Only the first of parallel edges was used: the lightest counts."),
    fault("dijkstra", "dijkstra-fifo-queue", Flaw::Queue(queue::Flaw::Oldest),
        "The queue is first in, first out, as in breadth-first search.")
        .taught("This is breadth-first search: the nearest node comes next, not the one that was found first."),
    fault("dijkstra", "pop-without-delete", Flaw::Queue(queue::Flaw::PopKeeps),
        "The least entry is read but never deleted."),
    fault("dijkstra", "wrapping-sum", Flaw::Weight(weight::Flaw::Wrapping),
        "A sum of 8-bit weights wraps around.").among(&[200]),
    fault("dijkstra", "saturating-sum", Flaw::Weight(weight::Flaw::Saturating),
        "A sum of 8-bit weights stops at the largest value.").among(&[200]),
    fault("dijkstra", "radix-queue-low-byte", Flaw::Weight(weight::Flaw::LowByteKey),
        "The radix queue looks at a key's lowest byte only.").among(&[1, 256]),
    fault("dijkstra", "stale-entry-surfaces", Flaw::Queue(queue::Flaw::StaleSurfaces),
        "With lazy deletion, a superseded entry is handed out."),
    fault("dijkstra", "purge-drops-live-entry", Flaw::Queue(queue::Flaw::PurgesLive),
        "Purging a node's superseded entry takes the live one too."),
    fault("dijkstra", "handover-loses-entry", Flaw::Queue(queue::Flaw::HandoverLoses),
        "The change from heap to buckets leaves an entry behind."),
    fault("dijkstra", "quick-test-trusts-filler", Flaw::Queue(queue::Flaw::TrustsFiller),
        "The queue's quick test of an offer takes an unused slot's filler for a priority."),
    fault("dijkstra", "missing-page-not-empty", Flaw::Map(maps::Flaw::SharedPage),
        "In a map of two-node pages, the page that stands for the missing ones is also in use."),
    fault("dijkstra", "reused-array-not-cleared", Flaw::Map(maps::Flaw::LeftOver),
        "A reused array still marks a node that the last search finished."),
    fault("dijkstra", "dense-map-loses-entries", Flaw::Map(maps::Flaw::GrowthLoses),
        "A map that moves to a larger array does not copy what it held."),
    fault("dijkstra", "astar-trusts-estimate", Flaw::Routes(routes::Flaw::TrustsEstimate),
        "A* takes an estimate that falls along an edge by more than its weight."),
    fault("dijkstra", "stops-at-first-meeting", Flaw::Routes(routes::Flaw::StopsAtFirstMeeting),
        "A search from both ends takes the first node that both runs have finished.").among(&[2, 3]),
    fault("dijkstra", "index-lacks-shortcuts", Flaw::Routes(routes::Flaw::NoShortcuts),
        "An index ranks the nodes, the first highest, but adds no shortcut."),

    fault("kruskal", "unsorted-work-list", Flaw::Work(work::Flaw::Unsorted),
        "The edges are taken in the order given.")
        .taught("The edges were taken in the order of the file: sort them by weight first."),
    fault("kruskal", "sorted-as-text", Flaw::Work(work::Flaw::AsText),
        "The weights are sorted as text, so 10 comes before 9.").among(&[9, 10])
        .taught("The weights were sorted as text, so 10 came before 9."),
    fault("kruskal", "union-of-non-roots", Flaw::Partition(partition::Flaw::LinksNodes),
        "A union links the edge's ends, not their roots."),
    fault("kruskal", "find-stops-at-parent", Flaw::Partition(partition::Flaw::OneHop),
        "Finding a root goes up one link only."),
    fault("kruskal", "no-cycle-test", Flaw::Partition(partition::Flaw::AlwaysUnites),
        "An edge is chosen even if its ends are in one class.")
        .taught("The test for cycles is missing: an edge within one tree is turned down."),
    fault("kruskal", "stops-one-edge-early", Flaw::StopsEarly,
        "The run ends when two classes are left, not one.")
        .taught("The run ends one edge early: a tree on n nodes has n - 1 edges."),
    fault("kruskal", "radix-sort-ignores-sign", Flaw::Weight(weight::Flaw::SignBlindKey),
        "The radix sort reads signed weights as unsigned.").among(&[-1, 1])
        .taught("The negative weights were put last: they are the lightest."),
    fault("kruskal", "radix-sort-low-byte", Flaw::Weight(weight::Flaw::LowByteKey),
        "The radix sort looks at a key's lowest byte only.").among(&[1, 256]),
    fault("kruskal", "filter-inverted", Flaw::Work(work::Flaw::FilterInverted),
        "Filter-Kruskal drops the edges that it should keep."),
    fault("kruskal", "pivot-ties-lost", Flaw::Work(work::Flaw::PivotTiesLost),
        "An edge as heavy as the pivot is neither in the batch nor kept for later."),
    fault("kruskal", "pivot-taken-twice", Flaw::Work(work::Flaw::PivotTwice),
        "The pivot is both in the batch and kept for later."),
    fault("kruskal", "thread-share-lost", Flaw::Work(work::Flaw::ShareLost),
        "What the last thread's share of the filter kept is never collected."),
];
