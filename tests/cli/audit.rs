//! `lightedge audit`

use serde_json::Value;

use crate::run::{Scratch, TOWNS, refuses};

const HARD: &str = "a b 1\na b 1\nb b 0\nb c 1\nc a 1\nc d 0\nd c 0\nx y 2\n";

fn evaluated(report: &Value, name: &str) -> u64 {
    let checks = report["checks"].as_array().unwrap().iter().filter(|check| check["name"] == name);
    checks.map(|check| check["evaluated"].as_u64().unwrap()).sum()
}

#[test]
fn loops_parallel_edges_ties_and_components_pass_at_every_level() {
    let report = Scratch::new(HARD).run("audit graph --json").exits(0).json();
    assert_eq!((&report["passed"], &report["violation"]), (&true.into(), &Value::Null));
    assert_eq!(evaluated(&report, "certificate"), 7, "three algorithms on two backends, and the index");
    for level in 1..=4 {
        assert!(report["checks"].as_array().unwrap().iter().any(|check| check["level"] == level));
    }
}

#[test]
fn flags_narrow_the_audit() {
    let line = "audit graph --json --algorithm prim --from Elmstow --backend persistent --maximum";
    let report = Scratch::new(TOWNS).run(line).exits(0).json();
    assert_eq!(report["scope"], serde_json::json!(["Prim from Elmstow, on persistent: 9 steps."]));
    assert_eq!((evaluated(&report, "light_edge"), evaluated(&report, "coupling")), (8, 0));
}

#[test]
fn an_audit_takes_every_question_that_paths_takes() {
    let scratch = Scratch::new("s a 1\nr a 2\na t 3\nt u 0.5\ns u 20\n");
    let scope = |flags: &str| {
        let report = scratch.run(&format!("audit graph --json --backend packed --from s --from r {flags}"));
        report.exits(0).json()["scope"].to_string()
    };
    assert!(
        scope("--to t --within 6")
            .contains("Dijkstra from s or r to t within 6 (edges directed), on packed: 4 steps")
    );
    assert!(scope("--within 3.99").contains("within 3.99 (edges directed), on packed: 3 steps"));
    assert!(scope("--algorithm prim").contains("Prim from r"));
    scratch.run("audit graph --algorithm prim --to t").was_refused(&["--algorithm dijkstra"]);
    scratch.run("explain graph --json --from s --from r").exits(2);
}

#[test]
fn a_fault_is_reported_with_its_step_and_the_users_names() {
    let scratch = Scratch::new("s a 2.5\ns b 3\na b 1\n");
    let report = scratch.run("audit graph --json --fault dijkstra-forgets-distance").exits(1).json();
    assert_eq!((&report["passed"], &report["violation"]["step"]), (&false.into(), &2.into()));
    assert_eq!(report["violation"]["witness"], "after a is finished, b should be at 3, not 1");
    assert!(
        scratch
            .run("audit graph --fault dijkstra-forgets-distance")
            .stdout
            .contains("FAILED: Dijkstra from s")
    );
}

#[test]
fn a_fault_that_the_graph_does_not_show_is_said_to_be_so() {
    let run = Scratch::new("a b 1\n").run("audit graph --fault unsorted-work-list").exits(0);
    assert!(run.stdout.contains("does not show unsorted-work-list"));
}

#[test]
fn a_negative_weight_leaves_dijkstra_out_unless_it_was_asked_for() {
    assert!(Scratch::new("a b -1\n").run("audit graph").exits(0).stdout.contains("Dijkstra is left out"));
    refuses("a b -1\n", "audit --algorithm dijkstra", &["line 1", "negative"]);
}

#[test]
fn weights_past_64_bits_are_audited_and_floats_are_refused() {
    Scratch::new("a b 1e30\nb c 1\na c 2e30\n").run("audit graph").exits(0);
    refuses("a b 1e300\nb c 1e-300\n", "audit", &["exact", "verify"]);
}

#[test]
fn a_graph_past_the_limit_is_sent_to_verify() {
    let chain: String = (0..8000).map(|node| format!("{node} {} 1\n", node + 1)).collect();
    refuses(chain, "audit", &["16001", "15000", "verify", "--limit"]);
}

#[test]
fn flags_that_do_not_go_together_are_refused() {
    refuses(HARD, "audit --fault no-such-fault", &["prim-adds-distances"]);
    refuses(HARD, "audit --fault red-root --algorithm kruskal", &["--algorithm prim"]);
    refuses(HARD, "audit --from q", &["--from"]);
    for line in ["audit", "audit --all-graphs 5", "audit --faults graph", "audit --faults --from a"] {
        Scratch::new(HARD).run(line).was_refused(&["error"]);
    }
}

#[test]
fn all_graphs_states_its_scope() {
    let report = Scratch::new("").run("audit --all-graphs 3 --json").exits(0).json();
    assert_eq!((&report["passed"], &report["graphs"]), (&true.into(), &(1 + 2 + 26 + 1 + 16 + 4096).into()));
    let scope = report["scope"].to_string();
    assert!(
        scope.contains("{absent, 0, 1, 2}") && scope.contains("every ordering") && scope.contains("radix")
    );
}

#[test]
fn every_planted_fault_is_caught() {
    let report = Scratch::new("").run("audit --faults --json").exits(0).json();
    let faults = report["faults"].as_array().unwrap();
    assert!(report["passed"] == true && faults.len() >= 25);
    assert!(faults.iter().all(|fault| fault["caught_by"].is_string() && fault["level"].is_u64()));
}
