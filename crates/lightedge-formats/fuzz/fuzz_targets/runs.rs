//! Runs worked by hand, and lists of pairs.
#![no_main]

use std::sync::LazyLock;

use lightedge_formats::{EdgeList, Options, StepKind, read_graph, read_pairs, read_run};

static GRAPH: LazyLock<EdgeList> =
    LazyLock::new(|| read_graph("a,b,1\nb,New Town,2\n1,é,3\n".as_bytes(), &Options::default()).unwrap());

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (options, text) = lightedge_formats_fuzz::options(data);
    let names = GRAPH.names();
    for kind in [StepKind::Edges, StepKind::Nodes] {
        for step in read_run(text, kind, names, &options).unwrap_or_default().steps() {
            assert!(step.nodes().iter().chain(&step.via()).all(|&node| (node as usize) < names.len()));
        }
    }
    if let Ok(pairs) = read_pairs(text, names, &options) {
        assert!(pairs.ends().as_flattened().iter().all(|&node| (node as usize) < pairs.names().len()));
    }
});
