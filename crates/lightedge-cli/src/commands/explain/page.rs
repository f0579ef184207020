//! Puts the files of `page/`, the trace and the drawings into one HTML file.

use lightedge_audit::{Plan, Trace};
use serde_json::json;

use super::layout::{self, Screen, Sketch};

const HTML: &str = include_str!("../../../page/page.html");
const STYLES: &[&str] = &[
    include_str!("../../../page/frame.css"),
    include_str!("../../../page/graph.css"),
    include_str!("../../../page/levels.css"),
];
/// Each comes after those that it imports.
const SCRIPTS: &[&str] = &[
    include_str!("../../../page/dom.js"),
    include_str!("../../../page/data.js"),
    include_str!("../../../page/graph.js"),
    include_str!("../../../page/structures.js"),
    include_str!("../../../page/panels.js"),
    include_str!("../../../page/levels.js"),
    include_str!("../../../page/numbers.js"),
    include_str!("../../../page/turn.js"),
    include_str!("../../../page/estimates.js"),
    include_str!("../../../page/trail.js"),
    include_str!("../../../page/zoom.js"),
    include_str!("../../../page/main.js"),
];
/// "Your turn" follows a student through this many states of level 1.
const MOST_STATES: usize = 1000;

pub(super) fn html(title: &str, sketch: &Sketch, plan: &Plan, trace: &Trace, hides_fault: bool) -> String {
    let mut data = json!({
        "title": title,
        "labels": sketch.labels,
        "wide": layout::draw(sketch, Screen::Wide),
        "narrow": layout::draw(sketch, Screen::Narrow),
        "trace": trace,
        "choices": trace.choices(plan, MOST_STATES),
    });
    if hides_fault {
        data["trace"]["fault"] = json!({"name": null, "mistake": null});
    }
    // The modules become one, so they need not import each other.
    let lines = SCRIPTS.iter().flat_map(|script| script.lines()).filter(|line| !line.starts_with("import "));
    HTML.replace("/* styles */", &STYLES.concat())
        .replace("/* scripts */", &Vec::from_iter(lines).join("\n"))
        // Last, so that no name is taken for a slot; and with no `<`, so that none can end the element.
        .replace("\"data\": null", &format!("\"data\": {}", data.to_string().replace('<', "\\u003c")))
}
