//! GraphML, held against its primer and schema.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use lightedge_formats::limits::XML_PART_BYTES;

use crate::{check, check_with, graph, options};

const NAMESPACE: &str = "http://graphml.graphdrawing.org/xmlns";
const KEY: &str = r#"<key id="w" for="edge" attr.name="weight" attr.type="double"/>"#;

fn file(keys: &str, default: &str, body: &str) -> String {
    let graph = format!(r#"<graph edgedefault="{default}">{body}</graph>"#);
    format!("<?xml version=\"1.0\"?>\n<graphml xmlns=\"{NAMESPACE}\">{keys}\n{graph}</graphml>")
}

fn edge(from: &str, to: &str, more: &str, weight: &str) -> String {
    format!(r#"<edge source="{from}" target="{to}" {more}><data key="w">{weight}</data></edge>"#)
}

#[test]
fn an_edge_overrides_the_graphs_direction() {
    let edges = edge("p", "q", "", "1")
        + &edge("q", "r", r#"directed="true""#, "2")
        + &edge("r", "p", "directed='0'", "3");
    check(&[
        (file(KEY, "undirected", &edges), "p~q:1 q>r:2 r~p:3"),
        (file(KEY, "directed", &edges), "p>q:1 q>r:2 r~p:3"),
        (file(KEY, "both", &edges), "!edgedefault|\"both\""),
    ]);
}

#[test]
fn a_keys_default_stands_in_and_its_domain_is_kept() {
    let edges = edge("p", "q", "", " 2.5\n") + r#"<edge source="q" target="r"/>"#;
    let with_default = r#"<key id="w" attr.name="cost"><default>7</default></key>"#;
    let of_nodes =
        format!(r#"{with_default}<key id="n" for="node" attr.name="weight"><default>9</default></key>"#);
    check(&[
        (file(with_default, "directed", &edges), "p>q:2.5 q>r:7"),
        (file(&of_nodes, "directed", &edges), "p>q:2.5 q>r:7"),
        (file(r#"<key id="w" attr.name="cost"/>"#, "directed", &edges), "!edge 2"),
    ]);
    assert!(graph(file(KEY, "directed", &edges)).warnings()[0].contains("taken as 1 for 1 edge"));
}

#[test]
fn a_boolean_that_is_written_as_a_digit_is_no_weight() {
    let edges = edge("p", "q", "", "1") + &edge("q", "r", "", "0");
    let toll = r#"<key id="w" for="edge" attr.name="toll" attr.type="boolean"/>"#;
    check(&[
        (file(toll, "directed", &edges), "p>q:1 q>r:1 ?"),
        (file(&toll.replace("toll", "weight"), "directed", &edges), "p>q:1 q>r:0 ?"),
    ]);
}

#[test]
fn namespaces_tell_its_elements_from_others() {
    let prefixed = format!(
        r#"<g:graphml xmlns:g="{NAMESPACE}" xmlns:o="urn:other"><g:graph edgedefault="directed">
        <g:edge source="p" target="q"/><o:edge source="x" target="y"/></g:graph></g:graphml>"#
    );
    let drawn = r#"<edge source="p" target="q"><data key="s"><y:Line xmlns:y="urn:y"><y:EdgeLabel>12</y:EdgeLabel></y:Line></data></edge>"#;
    check(&[
        (prefixed, "p>q:1"),
        (file(r#"<key id="s" for="edge" yfiles.type="edgegraphics"/>"#, "directed", drawn), "p>q:12"),
    ]);
}

#[test]
fn nodes_may_be_declared_late_or_stand_alone() {
    let body = edge("R&amp;D", "caf&#233;", "", "<![CDATA[4]]>") + r#"<node id="R&amp;D"/><node id="far"/>"#;
    assert_eq!(Vec::from_iter(graph(file(KEY, "directed", &body)).names().iter()), ["R&D", "far", "café"]);
    check(&[(file("", "directed", r#"<node id="p"/><node id="p"/>"#), "!declared twice")]);
}

#[test]
fn attributes_are_columns() {
    let keys = r#"<key id="a" for="edge" attr.name="length"/><key id="b" for="edge" attr.name="minutes"/>"#;
    let text = file(
        keys,
        "directed",
        r#"<edge source="p" target="q"><data key="a">80</data><data key="b">3</data></edge>"#,
    );
    check(&[(&text, "!\"length\"|\"minutes\"|--columns")]);
    let by_time =
        options(|options| options.columns = ["source", "target", "minutes"].map(String::from).into());
    check_with(&by_time, &[(&text, "p>q:3")]);
}

#[test]
fn what_is_no_plain_graph_is_refused_by_name() {
    let whole = file(KEY, "directed", &edge("p", "q", "", "1"));
    let with_entity = format!(
        "<!DOCTYPE graphml [<!ENTITY e \"5\">]><graphml>{KEY}<graph>{}</graph></graphml>",
        edge("p", "q", "", "&e;")
    );
    check(&[
        (
            file("", "directed", r#"<node id="p"><graph edgedefault="directed"/></node>"#),
            "!line 3|nested graph",
        ),
        (file("", "directed", r#"<hyperedge><endpoint node="p"/></hyperedge>"#), "!hyperedge"),
        (file("", "directed", "</graph><graph>"), "!several graphs"),
        (file("", "directed", r#"<edge source="p"/>"#), "!has no target"),
        (whole.replace("</graph></graphml>", ""), "!cut short"),
        (with_entity, "!entities are not expanded"),
    ]);
}

#[test]
fn a_small_file_that_unpacks_to_one_endless_text_is_refused() {
    let mut packed = GzEncoder::new(Vec::new(), Compression::fast());
    packed
        .write_all(file("", "directed", &" ".repeat(XML_PART_BYTES as usize + (1 << 20))).as_bytes())
        .unwrap();
    check(&[(packed.finish().unwrap(), "!past the limit")]);
}

#[test]
fn a_weight_is_found_wherever_an_editor_keeps_it() {
    let for_nodes = r#"<key id="w" for="node" attr.name="weight" attr.type="double"/>"#;
    let in_data = edge("p", "q", "", "4.5");
    let with = |inside: &str| format!(r#"<edge source="p" target="q">{inside}</edge>"#);
    check(&[
        (file(for_nodes, "undirected", &in_data), "p~q:4.5 ?"),
        (file(&format!("{KEY}{for_nodes}"), "undirected", &in_data), "p~q:4.5 ?"),
        (file(&format!("{for_nodes}{KEY}"), "undirected", &in_data), "p~q:4.5 ?"),
        (
            file("", "undirected", r#"<edge id="7" source="p" target="q" weight="4.5" bend="2"/>"#),
            "p~q:4.5 ?",
        ),
        (file("", "undirected", &with("<weight>4.5</weight>")), "p~q:4.5 ?"),
        (file("", "undirected", &with(r#"<att name="cost" value="4.5"/>"#)), "p~q:4.5 ?"),
        (file(KEY, "undirected", &edge("p", "q", r#"weight="1" width="3""#, "4.5")), "p~q:4.5 ?"),
    ]);
}

#[test]
fn numbers_that_are_not_used_are_never_passed_over_in_silence() {
    let edges = r#"<edge source="p" target="q" toll="4"/><edge source="q" target="r" toll="6"/>"#;
    let text = file("", "undirected", edges);
    check(&[(&text, "p~q:1 q~r:1 ?\"toll\"|--columns")]);
    for (columns, expected) in [("source,target,toll", "p~q:4 q~r:6 ?"), ("source,target", "p~q:1 q~r:1 ?")] {
        let told = options(|options| options.columns = columns.split(',').map(String::from).collect());
        check_with(&told, &[(&text, expected)]);
    }
}

#[test]
fn a_declared_number_is_never_read_as_grouped() {
    let edges = edge("p", "q", "", "1.375") + &edge("q", "r", "", "2,5");
    check(&[(file(KEY, "undirected", &edges), "p~q:1.375 q~r:2.5")]);
}

#[test]
fn a_declared_direction_outweighs_an_attribute() {
    let keys = format!(r#"{KEY}<key id="o" for="edge" attr.name="oneway"/>"#);
    let street = |from, to| edge(from, to, "", "3").replace("</edge>", r#"<data key="o">no</data></edge>"#);
    let both_sides = street("p", "q") + &street("q", "p");
    check(&[
        (file(&keys, "directed", &both_sides), "p>q:3 q>p:3 ?"),
        (file(&keys, "directed", &(both_sides + &street("q", "r"))), "p>q:3 q>p:3 q>r:3 ?\"oneway\"|1 edge"),
    ]);
}

#[test]
fn what_yed_draws_is_weighed_against_what_it_declares() {
    let drawn = |head: &str, caption: &str| {
        let line =
            format!(r#"<y:Arrows source="none" target="{head}"/><y:EdgeLabel>{caption}</y:EdgeLabel>"#);
        let data = format!(r#"<data key="s"><y:Line xmlns:y="urn:y">{line}</y:Line></data>"#);
        let key = r#"<key id="s" for="edge" yfiles.type="edgegraphics"/>"#;
        file(key, "directed", &format!(r#"<edge source="p" target="q">{data}</edge>"#))
    };
    check(&[
        (drawn("standard", "6"), "p>q:6 ?"),
        (drawn("none", "6"), "p>q:6 ?arrowhead|--undirected"),
        (drawn("standard", "10 Gbit/s"), "!--columns"),
    ]);
}

#[test]
fn nodes_are_found_by_their_labels() {
    let nodes = r#"<node id="n0"><data key="l">Ash</data></node><node id="n1" label="Bay"/>
        <node id="n2"><data key="g"><y:Shape xmlns:y="urn:y"><y:NodeLabel> Ash </y:NodeLabel></y:Shape></data></node>"#;
    let graph = graph(file(r#"<key id="l" for="node" attr.name="name"/>"#, "directed", nodes));
    assert_eq!(["Ash", "Bay", "n0"].map(|label| graph.nodes_labelled(label)), [vec![0, 2], vec![1], vec![]]);
}

#[test]
fn a_long_comment_may_come_first() {
    let comment = format!("?>\n<!-- {} -->", "licence, terms\n".repeat(20_000));
    check(&[(file(KEY, "directed", &edge("p", "q", "", "2")).replace("?>", &comment), "p>q:2 ?")]);
}
