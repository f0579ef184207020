//! The trace, and the file that `explain` writes.

use std::fs;

use lightedge_audit::{Input, Plan, Task, Trace, faults};
use serde_json::{Value, json};

use crate::run::{Scratch, TOWNS};

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn trace(graph: &str, flags: &str) -> Value {
    Scratch::new(graph).run(&format!("explain graph --json {flags}")).json()
}

#[test]
fn the_trace_evaluates_each_check_as_often_as_the_audit_does() {
    let scratch = Scratch::new(TOWNS);
    for algorithm in ["prim", "dijkstra", "kruskal"] {
        let counts = |command: &str| {
            let out = scratch.run(&format!("{command} graph --algorithm {algorithm} --json")).exits(0).json();
            let count = |check: &Value| (check["name"].to_string(), check["evaluated"].as_u64());
            list(&out["checks"]).iter().map(count).collect::<std::collections::BTreeMap<_, _>>()
        };
        let (traced, mut audited) = (counts("explain"), counts("audit --backend persistent"));
        if algorithm == "dijkstra" {
            // After the search, the audit goes on to routes and their index.
            audited.retain(|name, _| {
                !["\"is_shortest_route\"", "\"consistent_estimate\""].contains(&name.as_str())
            });
            audited.entry("\"certificate\"".into()).and_modify(|count| *count = count.map(|count| count - 1));
        }
        assert_eq!(traced, audited);
    }
}

#[test]
fn the_trace_of_each_fault_ends_where_the_audit_catches_it() {
    for fault in faults::ALL {
        let catch = fault.smallest().unwrap().unwrap();
        let task = match fault.algorithm() {
            "prim" => Task::Prim { root: Some(0), maximum: false },
            "dijkstra" => Task::paths_from(0),
            _ => Task::Kruskal { maximum: false },
        };
        let trace = json!(Trace::record(&Plan::new(catch.input(), task).unwrap(), Some(fault)).unwrap());
        let (last, earlier) = list(&trace["steps"]).split_last().unwrap();
        assert_eq!(last["why"], catch.violation().to_string(), "{}", fault.name());
        assert_eq!(
            (&last["step"], &last["violations"][0]),
            (&trace["violation"]["step"], &trace["violation"])
        );
        assert!(earlier.iter().all(|frame| frame["violations"] == json!([])));
    }
}

#[test]
fn a_step_of_prim_is_shown_at_every_level() {
    let trace = trace("a b 4\na c 0.5\nb c 3\n", "--from a");
    let kinds = Vec::from_iter(list(&trace["steps"]).iter().map(|frame| frame["kind"].clone()));
    assert_eq!(kinds, ["start", "unseen", "choose", "choose", "end"]);
    let (entry, frame) = (|node, value| json!({"node": node, "value": value}), &trace["steps"][2]);
    assert_eq!((&frame["level1"]["cut"], &frame["level1"]["crossing"]), (&json!([0]), &json!([0, 1])));
    assert_eq!(frame["level2"]["queue"], json!([entry(1, "3")]));
    let call = |call: &Value| {
        format!("{} {} {} {}", call["line"], call["function"], call["arguments"], call["reply"])
    };
    assert_eq!(
        Vec::from_iter(list(&frame["level3"]).iter().map(|each| call(each).replace('"', ""))),
        [
            "2 Q.pop [] c, 0.5",
            "3 S.insert [c] null",
            "4 G.adjacent [c] 2 edges",
            "5 S.contains [a] yes",
            "5 S.contains [b] no",
            "6 Q.lower [b,3] yes",
            "7 π.insert [b,c] null"
        ]
    );
    let root = &trace["steps"][1]["level4"]["root"];
    assert_eq!((&root["entry"], &root["least"]), (&entry(1, "4"), &entry(2, "0.5")));
    assert_eq!((&root["red"], &root["right"]["red"]), (&json!(false), &json!(true)));
    assert!(trace["steps"][4]["why"].as_str().unwrap().ends_with("2 edges, of weight 3.5."));
}

#[test]
fn the_search_tree_is_ordered_by_the_names_that_are_shown() {
    fn in_order(branch: &Value, names: &Value) -> String {
        let Some(node) = branch["entry"]["node"].as_u64() else { return String::new() };
        let name = names[node as usize].as_str().unwrap();
        format!("{}{name} {}", in_order(&branch["left"], names), in_order(&branch["right"], names))
    }
    let trace = trace("from,to,w\nz,i,1\nz,E,1\nz,10,1\nz,9,1\nz,b,1\n", "");
    assert_eq!((&trace["passed"], &trace["nodes"]), (&json!(true), &json!(["z", "i", "E", "10", "9", "b"])));
    assert_eq!(in_order(&trace["steps"][1]["level4"]["root"], &trace["nodes"]), "9 10 b E i ");
}

#[test]
fn nodes_stand_where_the_teacher_puts_them() {
    let explain =
        |positions| Scratch::new("a b 1\nb c 2\n").with("at", positions).run("explain graph --positions at");
    let page = explain("node,x,y\nc (4, 0)\na 0 0\nb,2,1.5\n").exits(0).stdout;
    let data = page.split_once("application/json\">").unwrap().1.split_once("</script>").unwrap().0;
    let nodes = &serde_json::from_str::<Value>(data).unwrap()["data"]["wide"]["nodes"];
    let [x, y] = ["x", "y"].map(|axis| [0, 1, 2].map(|node| nodes[node][axis].as_f64().unwrap()));
    assert!(x[0] < x[1] && x[1] < x[2] && y[1] < y[0] && y[0] == y[2], "{nodes}");

    explain("a 0 0\nb 1 1\n").was_refused(&["c has no position"]);
    explain("a 0 0\nb 0 0\n").was_refused(&["line 2", "another node"]);
    explain("a 0 0\nz 1 1\n").was_refused(&["line 2", "no node \"z\""]);
    explain("a 0 0\nb NaN 1\n").was_refused(&["line 2", "its x and y"]);
}

#[test]
fn kruskal_shows_its_discards_and_its_union_find() {
    let trace = trace("a b 1\nb c 2\na c 3\nc d 4\n", "--algorithm kruskal");
    let frame = &trace["steps"][3];
    assert_eq!((&frame["kind"], &frame["level1"]["discarded"]), (&json!("discard"), &json!([2])));
    assert_eq!(frame["level2"]["classes"], json!([[0, 1, 2], [3]]));
    assert_eq!(frame["level4"]["parents"], json!([null, 0, 0, null]));
}

#[test]
fn a_corrupted_tree_is_drawn_as_the_check_saw_it() {
    let trace = trace("a b 1\n", "--fault red-root");
    assert_eq!(
        (&trace["violation"]["check"], &trace["steps"][0]["level4"]["root"]["red"]),
        (&json!("Q_invar"), &json!(true))
    );
}

#[test]
fn a_maximum_tree_is_traced_with_its_own_weights() {
    let input = Input::new(3, [(0, 1, 1), (1, 2, 2), (0, 2, 3)]).unwrap();
    let trace =
        json!(Trace::record(&Plan::new(&input, Task::Kruskal { maximum: true }).unwrap(), None).unwrap());
    let end = list(&trace["steps"]).last().unwrap();
    assert_eq!((&trace["passed"], &end["level1"]["edges"]), (&json!(true), &json!([1, 2])));
    assert!(end["why"].as_str().unwrap().ends_with("maximum spanning tree: 2 edges, of weight 5."));
}

#[test]
fn nodes_that_a_file_only_declares_are_on_the_page() {
    assert_eq!(list(&trace("p sp 5 1\na 2 4 1\n", "")["nodes"]).len(), 5);
}

#[test]
fn the_page_is_one_file_in_which_no_name_is_markup() {
    let scratch = Scratch::new("from,to,km\n</script><b>,<!--,1\n/* scripts */,<!--,2\n");
    let trace = scratch.run("explain graph -o page.html --json").exits(0).json();
    let page = fs::read_to_string(scratch.path("page.html")).unwrap();
    assert_eq!(page.matches("</script>").count(), 2);
    assert!(["<b>", "<!--", " src=", "\nimport ", "https:"].iter().all(|text| !page.contains(text)));
    let data = page.split_once("application/json\">").unwrap().1.split_once("</script>").unwrap().0;
    assert_eq!(serde_json::from_str::<Value>(data).unwrap()["data"]["trace"], trace);
    assert_eq!(scratch.run("explain graph").exits(0).stdout, page);
}

#[test]
fn a_fault_that_shows_exits_with_one_and_still_writes_the_page() {
    let scratch = Scratch::new(TOWNS);
    assert!(
        scratch
            .run("explain graph --fault prim-max-heap -o page.html")
            .exits(1)
            .stderr
            .contains("light_edge")
    );
    assert!(scratch.path("page.html").is_file());
    let unseen = scratch.run("explain graph --fault prim-zero-is-absent --json").exits(0);
    assert!(unseen.stderr.contains("does not show"));
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    let chain = |edges: usize| String::from_iter((0..edges).map(|node| format!("n{node} n{} 1\n", node + 1)));
    Scratch::new(chain(59)).run("explain graph --json").exits(0);
    for graph in [chain(60), "a b 1\n".repeat(501), "p sp 99999999 1\na 1 2 1\n".into()] {
        Scratch::new(graph).run("explain graph -o page.html").was_refused(&["60 nodes and 500 edges"]);
    }
    Scratch::new("a b -1\n").run("explain graph --algorithm dijkstra").was_refused(&["negative"]);
    Scratch::new(TOWNS).run("explain graph --algorithm kruskal --fault red-root").was_refused(&["prim"]);
    Scratch::new(TOWNS).run("explain graph -o graph").was_refused(&["input"]);
}
