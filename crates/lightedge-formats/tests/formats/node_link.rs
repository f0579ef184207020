//! Node-link JSON, and NetworkX's lines of dictionaries.

use crate::{check, graph};

#[test]
fn a_declared_direction_is_honoured_and_no_number_passes_through_a_float() {
    let links = r#"[{"source": "p", "target": 7, "weight": 0.10000000000000000001}]"#;
    check(&[
        (format!(r#"{{"directed": true, "links": {links}}}"#), "p>7:0.10000000000000000001"),
        (format!(r#"{{"edges": {links}, "directed": false}}"#), "p~7:0.10000000000000000001"),
        (format!(r#"{{"edges": {links}, "links": []}}"#), "!two lists"),
    ]);
}

#[test]
fn an_end_is_an_id_a_position_or_the_node_itself() {
    let file = |nodes: &str, from: &str, to: &str| {
        format!(r#"{{"nodes": [{nodes}], "links": [{{"source": {from}, "target": {to}, "value": 3}}]}}"#)
    };
    check(&[
        (file(r#"{"id": 1}, {"id": 0}"#, "0", "1"), "0>1:3"),
        (file(r#"{"name": "p"}, {"name": "q"}"#, "1", "0"), "q>p:3"),
        (file(r#"{"name": "p"}, {"name": "q"}"#, "1", "2"), "!no position"),
        (file(r#"{"id": "p"}, {"id": "q"}"#, r#"{"id": "q", "x": 1.5}"#, r#"{"id": "p"}"#), "q>p:3"),
        (file(r#"{"id": [0, 1]}, {"id": [0, 2]}"#, "[0, 1]", "[0,2]"), "[0,1]>[0,2]:3"),
    ]);
    assert_eq!(graph(file(r#"{"id": "p"}, {"id": "q"}, {"id": "far"}"#, "\"p\"", "\"q\"")).node_count(), 3);
}

#[test]
fn other_json_and_bad_links_are_refused_with_their_place() {
    check(&[
        (r#"{"type": "FeatureCollection", "features": []}"#, "!only node-link JSON"),
        ("{\"links\": [\n{\"source\": 1, \"target\": 2},\n{\"source\": 1}]}", "!line 3|\"target\""),
        (r#"{"links": [{"source": "p", "target": "q", "weight": NaN}]}"#, "!NaN|edge 1"),
        (r#"{"links": [{"source": "p", "target": "\u0000"}]}"#, "!NUL"),
        (r#"{"links": [{"source": "p", "target": "q"}"#, "!not node-link JSON"),
    ]);
}

#[test]
fn a_dictionary_on_each_line_gives_the_columns() {
    check(&[
        ("p q {'weight': 2}\nq r {'note': 'x, y: {z}', 'weight': 0.5}\n", "p>q:2 q>r:0.5"),
        ("p q {}\nq r {}\n", "p>q:1 q>r:1"),
        ("New Bay,St. Jo's,{'km': np.float64(2.5)}\n", "New Bay>St. Jo's:2.5"),
        ("(0, 0) (0, 1) {'weight': 4}\n", "(0, 0)>(0, 1):4"),
        ("p q {'weight': 2}\nNew Bay q {'weight': 3}\n", "!line 2|another delimiter"),
    ]);
}

#[test]
fn a_weight_is_found_in_a_nested_object() {
    let file =
        |rest: &str| format!(r#"{{"directed": true, "links": [{{"source": 0, "target": 1, {rest}}}]}}"#);
    check(&[
        (file(r#""id": 0, "data": {"weight": "2.5"}"#), "0>1:2.5 ?"),
        (file(r#""attributes": {"km": 7, "colour": "red"}"#), "0>1:7 ?"),
        (file(r#""cost": 3, "style": {"width": 2}"#), "0>1:3 ?"),
        (file(r#""data": {"toll": 7}"#), "0>1:1 ?\"toll\"|--columns"),
    ]);
}

#[test]
fn ids_stay_ids_beside_an_end_that_is_not_declared() {
    let file = |nodes: &str, links: [(&str, &str); 2]| {
        let links = links.map(|(from, to)| format!(r#"{{"source": {from}, "target": {to}, "weight": 3}}"#));
        format!(r#"{{"directed": true, "nodes": [{nodes}], "links": [{}]}}"#, links.join(","))
    };
    let ids = r#"{"id": 1}, {"id": 2}, {"id": 7}, {"id": 8}"#;
    check(&[
        (file(ids, [("1", "2"), ("2", "3")]), "1>2:3 2>3:3 ?\"3\"|position"),
        (file(ids, [("1", "2"), ("2", "30")]), "1>2:3 2>30:3 ?\"30\""),
        (file(ids, [("0", "1"), ("2", "3")]), "1>2:3 7>8:3 ?position"),
    ]);
    let links = [("\"p\"", "\"q\""), ("\"q\"", "\"p\"")];
    for key in ["key", "code"] {
        let nodes = format!(r#"{{"{key}": "p"}}, {{"{key}": "q"}}, {{"{key}": "far"}}"#);
        assert_eq!(Vec::from_iter(graph(file(&nodes, links)).names().iter()), ["p", "q", "far"]);
    }
}

#[test]
fn a_declared_direction_outweighs_an_attribute() {
    let links = r#"[{"source": "p", "target": "q", "oneway": true}, {"source": "q", "target": "r"}]"#;
    check(&[
        (format!(r#"{{"directed": true, "links": {links}}}"#), "p>q:1 q>r:1"),
        (format!(r#"{{"links": {links}}}"#), "p>q:1 q~r:1"),
    ]);
}
