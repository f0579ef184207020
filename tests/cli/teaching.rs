//! `grade` and `explain`. What the page shows is tested in a browser, by `tests/browser/run`.

mod explain;
mod grade;
mod homework;
mod legal_runs;

use serde_json::Value;

/// The paths of all keys, with the elements of a list taken together.
fn keys(value: &Value, path: &str) -> Vec<String> {
    match value {
        Value::Array(items) => items.iter().flat_map(|item| keys(item, path)).collect(),
        Value::Object(fields) => {
            let below = |(key, value)| {
                [vec![format!("{path}/{key}")], keys(value, &format!("{path}/{key}"))].concat()
            };
            fields.iter().flat_map(below).collect()
        }
        _ => Vec::new(),
    }
}

#[test]
fn json_keeps_the_keys_of_the_stored_samples() {
    let scratch = crate::run::Scratch::new("a b 1\na c 2\n").with("steps", "a c\n");
    for (sample, line) in [
        (include_str!("../fixtures/grade.json"), "grade graph steps --algorithm kruskal"),
        (include_str!("../fixtures/trace-prim.json"), "explain graph --fault prim-max-heap"),
        (include_str!("../fixtures/trace-dijkstra.json"), "explain graph --algorithm dijkstra"),
        (include_str!("../fixtures/trace-kruskal.json"), "explain graph --algorithm kruskal"),
    ] {
        let today = keys(&scratch.run(&format!("{line} --json")).json(), "");
        let stored = keys(&serde_json::from_str(sample).unwrap(), "");
        assert!(stored.len() > 5);
        assert_eq!(stored.iter().find(|key| !today.contains(key)), None, "{line}");
    }
}
