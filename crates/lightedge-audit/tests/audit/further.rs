//! The algorithms beyond the first three pass on every small graph, and their faults are caught.

use lightedge_audit::further::{FAULTS, FurtherTask};
use lightedge_audit::{Input, Ledger};
use lightedge_testkit::{assert_passes, for_multigraphs};

/// How many graphs there were.
fn sweep(task: FurtherTask, nodes: usize) -> usize {
    let (graphs, mut ledger) = (task.small_graphs(nodes).1, Ledger::new());
    for graph in &graphs {
        task.explore(graph, &mut ledger).unwrap();
        ledger.absorb(task.lockstep(graph).unwrap());
    }
    assert_passes(&ledger);
    graphs.len()
}

#[test]
fn boruvka_passes_on_every_ordering_of_up_to_three_nodes_and_on_larger_samples() {
    assert_eq!(sweep(FurtherTask::Boruvka, 3), 29);
    for_multigraphs(100, (12, 24), -1..=2, |sample| {
        assert_passes(
            &FurtherTask::Boruvka.lockstep(&Input::new(sample.nodes, sample.edges.clone()).unwrap()).unwrap(),
        );
    });
}

#[test]
fn bellman_ford_passes_on_every_digraph_of_up_to_three_nodes_and_on_larger_samples() {
    assert_eq!(sweep(FurtherTask::BellmanFord(0), 3), 4113);
    for_multigraphs(100, (12, 24), -2..=9, |sample| {
        assert_passes(
            &FurtherTask::BellmanFord(0)
                .lockstep(&Input::new(sample.nodes, sample.edges.clone()).unwrap())
                .unwrap(),
        );
    });
}

#[test]
fn each_further_fault_is_caught_by_the_check_that_it_breaks() {
    let caught_by = |fault: &lightedge_audit::further::FurtherFault| {
        (fault.name(), fault.smallest().unwrap().unwrap().violation().check().name())
    };
    let expected = [
        ("boruvka-first-edge", "pick_light_edges"),
        ("boruvka-each-node-picks", "pick_light_edges"),
        ("boruvka-one-way-edges", "pick_light_edges"),
        ("boruvka-one-round", "is_MST"),
        ("boruvka-keeps-tied-cycle", "safe_edge"),
        ("bellman-ford-scans-once", "scan_agenda"),
        ("bellman-ford-loses-node", "scan_agenda"),
        ("bellman-ford-negative-is-zero", "scan_agenda"),
        ("bellman-ford-skips-negative", "scan_agenda"),
    ];
    assert_eq!(Vec::from_iter(FAULTS.iter().map(caught_by)), expected);
}
