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
