//! Each reader and writer on small texts. A graph is compared as `from>to:weight` words.

mod answers;
mod bytes;
#[cfg(feature = "lightedge")]
mod conversions;
mod distances;
mod doubts;
mod edge_lists;
#[cfg(feature = "graphml")]
mod graphml;
mod matrices;
mod node_link;
mod numbers;
mod points;
mod specifications;
#[cfg(feature = "xlsx")]
mod workbooks;

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::Path;

use lightedge_formats::{EdgeList, Options, read_graph};

fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

/// `cargo xtask fuzz` starts from the texts of these tests. A seed's first byte stands for the options.
fn seed(text: &(impl AsRef<[u8]> + ?Sized)) -> &[u8] {
    let text = text.as_ref();
    if let Some(folder) = std::env::var_os("FUZZ_SEEDS").filter(|_| text.len() < 4096) {
        let name = BuildHasherDefault::<DefaultHasher>::default().hash_one(text);
        for options in [0, 128] {
            let path = Path::new(&folder).join(format!("{name:x}-{options}"));
            std::fs::write(path, [&[options], text].concat()).unwrap();
        }
    }
    text
}

fn graph(text: impl AsRef<[u8]>) -> EdgeList {
    read_graph(seed(&text), &Options::default()).unwrap()
}

fn spell(graph: &EdgeList) -> String {
    let edges = graph.ends().iter().enumerate().map(|(edge, ends)| {
        let [from, to] = ends.map(|end| graph.names().get(end));
        let link = if graph.is_undirected(edge) { '~' } else { '>' };
        format!("{from}{link}{to}:{}", graph.weights().get(edge))
    });
    edges.collect::<Vec<_>>().join(" ")
}

/// The edges and the warnings, or else the refusal.
fn outcome(text: &[u8], options: &Options) -> (String, String) {
    match read_graph(seed(text), options) {
        Ok(graph) => (spell(&graph), [graph.warnings(), graph.direction_warnings()].concat().join("\n")),
        Err(error) => (format!("refused: {error}"), String::new()),
    }
}

/// Each text gives its edges. An expectation that starts with `!` is words of a refusal, between bars. After the edges,
/// ` ?` starts the words of a warning, or asks that there be none if no words follow.
#[track_caller]
fn check_with(options: &Options, cases: &[(impl AsRef<[u8]>, &str)]) {
    let mut faults = String::new();
    let has_all = |text: &str, words: &str| words.split('|').all(|word| text.contains(word));
    for (text, expected) in cases {
        let (got, warnings) = outcome(text.as_ref(), options);
        let holds = match (expected.strip_prefix('!'), expected.split_once(" ?")) {
            (Some(words), _) => got.starts_with("refused") && has_all(&got, words),
            (None, Some((edges, words))) => {
                got == edges && has_all(&warnings, words) && warnings.is_empty() == words.is_empty()
            }
            (None, None) => got == *expected,
        };
        if !holds {
            let text = String::from_utf8_lossy(&text.as_ref()[..text.as_ref().len().min(200)]);
            faults += &format!("\n{text:?}\n  gave {got} ?{warnings}\n  not  {expected}");
        }
    }
    assert!(faults.is_empty(), "{faults}");
}

#[track_caller]
fn check(cases: &[(impl AsRef<[u8]>, &str)]) {
    check_with(&Options::default(), cases);
}
