//! `lightedge audit --faults`

use clap::ValueEnum;
use lightedge_audit::faults::{ALL, Catch};
use lightedge_audit::further::FAULTS;
use serde_json::{Value, json};

use super::{Audited, Findings};
use crate::failure::Result;

/// What the report says of a planted fault.
struct Fault {
    name: &'static str,
    algorithm: &'static str,
    mistake: &'static str,
}

pub(super) fn audit(only: Option<Audited>) -> Result<Findings> {
    let is_wanted = |algorithm: &str| only.is_none() || only == Audited::from_str(algorithm, false).ok();
    let mut outcomes = Vec::new();
    for fault in ALL.iter().filter(|fault| is_wanted(fault.algorithm())) {
        outcomes.push((
            Fault { name: fault.name(), algorithm: fault.algorithm(), mistake: fault.mistake() },
            fault.smallest()?,
        ));
    }
    for fault in FAULTS.iter().filter(|fault| is_wanted(fault.algorithm())) {
        outcomes.push((
            Fault { name: fault.name(), algorithm: fault.algorithm(), mistake: fault.mistake() },
            fault.smallest()?,
        ));
    }
    let catches = || outcomes.iter().filter_map(|(_, catch)| catch.as_ref());
    let (caught, hidden) = (catches().count(), catches().filter(|catch| catch.answer_is_right()).count());
    let passed = caught == outcomes.len();

    let mut lines: Vec<_> =
        outcomes.iter().flat_map(|(fault, catch)| paragraph(fault, catch.as_ref())).collect();
    lines.push(format!(
        "{}: {caught} of {} faults were caught, {hidden} of them in a run whose final answer is right.",
        if passed { "Passed" } else { "FAILED" },
        outcomes.len()
    ));
    let faults = Vec::from_iter(outcomes.iter().map(|(fault, catch)| entry(fault, catch.as_ref())));
    Ok(Findings { passed, lines, json: json!({"passed": passed, "faults": faults}) })
}

fn paragraph(fault: &Fault, catch: Option<&Catch>) -> Vec<String> {
    let mut lines = vec![format!("{} ({}): {}", fault.name, fault.algorithm, fault.mistake)];
    match catch {
        Some(catch) => {
            let right = if catch.answer_is_right() { " (the final answer is still right)" } else { "" };
            lines.push(format!("  smallest graph: {}{right}", catch.input()));
            lines.push(format!("  level {}: {}", catch.violation().check().level(), catch.violation()));
        }
        None => lines.push("  NOT CAUGHT".into()),
    }
    lines.push(String::new());
    lines
}

fn entry(fault: &Fault, catch: Option<&Catch>) -> Value {
    let violation = catch.map(Catch::violation);
    json!({
        "name": fault.name,
        "algorithm": fault.algorithm,
        "mistake": fault.mistake,
        "caught_by": violation.map(|violation| violation.check().name()),
        "level": violation.map(|violation| violation.check().level()),
        "step": violation.map(|violation| violation.step()),
        "witness": violation.map(|violation| violation.witness().to_string()),
        "graph": catch.map(|catch| catch.input().to_string()),
        "answer_is_right": catch.map(Catch::answer_is_right),
    })
}
