//! `route`, and `paths --allow-negative`.

use serde_json::{Value, json};

use crate::run::{Scratch, refuses};

const ROADS: &str = "p x 2\nx q 3\np y 4\ny q 1\np q 7\np q 6\nq p 1\nx z 0\nz x 0\n";

#[track_caller]
fn answer(graph: &str, line: &str, code: i32) -> Value {
    Scratch::new(graph).run(&format!("{line} graph --json")).exits(code).json()
}

#[track_caller]
fn lengths(flags: &str) -> Value {
    let answer = answer(ROADS, &format!("route --from p --to q {flags}"), 0);
    assert_eq!(answer["verified"], true);
    answer["routes"].as_array().unwrap().iter().map(|route| route["distance"].clone()).collect()
}

#[test]
fn routes_come_shortest_first_and_repeat_no_node() {
    assert_eq!(lengths(""), json!([5]));
    assert_eq!(lengths("--count 9"), json!([5, 5, 6, 7]));
    assert_eq!(lengths("--all-shortest"), json!([5, 5]));
    assert_eq!(lengths("--all-shortest --count 1"), json!([5]));
    assert_eq!(lengths("--avoid x --avoid y"), json!([6]));
    assert_eq!(lengths("--undirected --count 2"), json!([1, 5]));
    let route = &answer(ROADS, "route --from p --to q --avoid y", 0)["routes"][0];
    assert_eq!(*route, json!({"distance": 5, "nodes": ["p", "x", "q"], "lines": [1, 2]}));
    let csv = Scratch::new("p =x 2\n").run("route graph --from p --to =x").exits(0).stdout;
    assert_eq!(csv, "route,distance,node,line\n1,2,p,\n1,2,'=x,1\n");
}

#[test]
fn no_route_gives_exit_code_1_and_an_end_cannot_be_avoided() {
    assert_eq!(answer("p x 1\nq x 1\n", "route --from p --to q --count 3", 1)["routes"], json!([]));
    refuses(ROADS, "route --from p --to q --avoid q", &["--avoid", "end"]);
}

#[test]
fn too_many_ties_are_refused_at_once_and_the_first_can_be_listed() {
    let diamonds = String::from_iter((0..140).map(|node| format!("n{node} n{} 1\n", node + 1).repeat(2)));
    refuses(&diamonds, "route --from n0 --to n140 --all-shortest", &["2^128", "--count"]);
    refuses(&diamonds, "route --from n0 --to n30 --all-shortest", &["1073741824 routes"]);
    assert_eq!(
        answer(&diamonds, "route --from n0 --to n140 --all-shortest --count 3", 0)["routes"][2]["distance"],
        140
    );
}

#[test]
fn negative_weights_need_their_flag() {
    let graph = "p q 1\np x 4\nx q -6.5\nq r 1\nfar away -1\naway far -1\n";
    refuses(graph, "paths --from p", &["line 3", "--allow-negative"]);
    let found = answer(graph, "paths --from p --to r --allow-negative", 0);
    assert_eq!((&found["route"], &found["verified"]), (&json!(["p", "x", "q", "r"]), &json!(true)));
    assert_eq!(found["reached"][0], json!({"node": "q", "distance": -2.5, "via": "x", "line": 3}));
    assert_eq!(answer(graph, "paths --from q --from x --allow-negative", 0)["reached"][0]["distance"], -6.5);
    assert_eq!(
        answer(graph, "paths --to r --allow-negative", 0)["reached"][0],
        json!({"node": "x", "distance": -5.5, "via": "q", "line": 3})
    );
}

#[test]
fn a_negative_cycle_is_shown_in_the_direction_of_travel() {
    let graph = "p x 1\nx y 3\ny z -5.5\nz x 2\nz q 1\n";
    let cycle = json!({"nodes": ["x", "y", "z"], "lines": [2, 3, 4], "total": -0.5});
    assert_eq!(answer(graph, "paths --from p --allow-negative", 1)["negative_cycle"], cycle);
    assert_eq!(answer(graph, "paths --to q --allow-negative", 1)["negative_cycle"], cycle);
    let both_ways = json!({"nodes": ["x", "y"], "lines": [2, 2], "total": -2});
    assert_eq!(
        answer("p x 1\nx y -1\n", "paths --from p --undirected --allow-negative", 1)["negative_cycle"],
        both_ways
    );
}
