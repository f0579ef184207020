//! The audit of the algorithms that run only when `--algorithm` names them.

use lightedge_audit::Ledger;
use lightedge_audit::further::FurtherTask;
use serde_json::json;

use super::{Findings, report};
use crate::failure::Result;
use crate::terminal::{self, counted};

pub(super) fn on_graph(task: FurtherTask, graph: &lightedge_audit::Input) -> Result<Findings> {
    let _spinner = terminal::progress("Auditing", None);
    let (ledger, run) = (task.lockstep(graph)?, format!("{}, on packed", task.algorithm()));
    Ok(report::findings(&ledger, vec![format!("{run}.")], (!ledger.passed()).then_some(run)))
}

pub(super) fn on_small_graphs(task: FurtherTask, nodes: usize) -> Result<Findings> {
    let (scope, graphs) = task.small_graphs(nodes);
    let bar = terminal::progress("Auditing", Some(graphs.len() as u64));
    let (mut ledger, mut states, mut done, mut culprit) = (Ledger::new(), [0, 0], 0, None);
    for graph in bar.wrap_iter(graphs.iter()) {
        let [upper, lower] = task.explore(graph, &mut ledger)?;
        ledger.absorb(task.lockstep(graph)?);
        (states, done) = ([states[0] + upper, states[1] + lower], done + 1);
        if !ledger.passed() {
            culprit = Some(format!("{} on the graph {graph}", task.algorithm()));
            break;
        }
    }
    let scope = format!(
        "{scope}: {}, {} and {} states at levels 1 and 2.",
        counted(done, "graph"),
        states[0],
        states[1]
    );
    let mut findings = report::findings(&ledger, vec![scope], culprit);
    for (key, value) in [("graphs", json!(done)), ("states", json!(states)), ("runs", json!(done))] {
        findings.json[key] = value;
    }
    Ok(findings)
}
