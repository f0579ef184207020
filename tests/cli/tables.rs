//! `table`, and `paths` towards a node.

use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::run::{Scratch, refuses, seeded};

const LANES: &str = "q r 0.1\nr p 0.2\np q 4\ns p 1\n";

fn distance(paths: &Value, node: &Value) -> Value {
    let row = paths["reached"].as_array().unwrap().iter().find(|row| row["node"] == *node);
    row.map_or(Value::Null, |row| row["distance"].clone())
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_table_agrees_with_searches_from_each_row_and_towards_each_column(
        edges in vec((0..5, 0..5, 0..4), 1..9),
        flag in prop_oneof![Just(""), Just("--undirected")],
    ) {
        let rows = edges.iter().map(|(from, to, weight)| format!("n{from},n{to},{weight}\n"));
        let scratch = Scratch::new(format!("from,to,weight\n{}", String::from_iter(rows)));
        let ask = |line: &str| scratch.run(&format!("{line} graph --json {flag}")).exits(0).json();
        let table = ask("table");
        let nodes = table["from"].as_array().unwrap();
        for (place, node) in nodes.iter().enumerate() {
            let [from, to] = ["--from", "--to"].map(|side| ask(&format!("paths {side} {}", node.as_str().unwrap())));
            for (other_place, other) in nodes.iter().enumerate() {
                prop_assert_eq!(&table["distances"][place][other_place], &distance(&from, other));
                prop_assert_eq!(&table["distances"][other_place][place], &distance(&to, other));
            }
        }
    }
}

#[test]
fn the_sides_keep_the_order_given_and_no_path_is_an_empty_cell() {
    let csv = |flags| Scratch::new(LANES).run(&format!("table graph {flags}")).exits(0).stdout;
    assert_eq!(csv("--from s --from q --from s --to p --to s"), ",p,s\ns,1,0\nq,0.3,\ns,1,0\n");
    assert_eq!(csv("--to q"), ",q\nq,0\nr,4.2\np,4\ns,5\n");
}

#[test]
fn pairs_are_read_as_an_edge_list_is() {
    let expected =
        json!([{"from": "q", "to": "p", "distance": 0.3}, {"from": "p", "to": "s", "distance": null}]);
    for (pairs, flags) in [
        ("q p\np s\n", ""),
        ("\u{feff}trip;destination;origin\r\n1;p;q\r\n2;s;p\r\n", ""),
        ("p,q\ns,p\n", "--pairs-columns 2,1"),
    ] {
        let run = Scratch::new(LANES)
            .with("pairs", pairs)
            .run(&format!("table graph --pairs pairs --json {flags}"));
        assert_eq!(run.exits(0).json()["pairs"], expected, "{pairs}");
    }
    let scratch = Scratch::new(LANES).with("pairs", "q p\np x\n");
    scratch.run("table graph --pairs pairs").was_refused(&["line 2", "\"x\""]);
    scratch.run("table graph --pairs pairs --from p").was_refused(&["--pairs"]);
}

#[test]
fn towards_a_node_via_is_the_next_on_the_way() {
    let csv = Scratch::new(LANES).run("paths graph --to p").exits(0).stdout;
    assert_eq!(csv, "node,distance,via,line\np,0,,\nr,0.2,p,2\nq,0.3,r,1\ns,1,p,4\n");
}

#[test]
fn what_cannot_be_answered_is_refused() {
    refuses(LANES, "table --from x", &["no node", "\"x\""]);
    refuses(LANES, "table --output dot", &["DOT"]);
    refuses("p q -1\n", "table", &["negative", "line 1"]);
    refuses("p sp 400000 1\na 1 2 1\n", "table", &["memory"]);
}
