//! The translation of level 3 does, step by step, what the Rust does, and so does that of `arrays.rs`.
//! Why3's interpreter cannot run
//! polymorphic code, so Why3 hands it to OCaml. With both installed: `cargo test -p lightedge-translate -- --ignored`.

mod arrays;
mod models;
mod runs;

use std::fs;
use std::path::Path;
use std::process::Command;

use models::{Arcs, NODES};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use proptest::{collection, option};

const CASES: usize = 300;

/// The calls to make in WhyML, and what the Rust logs for each.
fn cases() -> Vec<(String, Vec<i64>)> {
    let weight = || prop_oneof![12 => 0..3i8, 12 => 60..=127i8, 1 => Just(-1i8)];
    let arcs = collection::vec((0..NODES, 0..NODES, weight()), 0..11);
    let case = (
        arcs,
        collection::vec(0..NODES, 0..4),
        option::weighted(0.3, 0..NODES),
        option::weighted(0.3, weight()),
        collection::vec(0..10u32, 2..8),
    );
    let (mut runner, mut cases) = (TestRunner::deterministic(), Vec::new());
    for _ in 0..CASES {
        let (arcs, starts, target, within, numbers) = case.new_tree(&mut runner).unwrap().current();
        let (listed, graph) = (last_first(&arcs), Arcs(arcs));
        let limits =
            format!("({target:?}) ({:?})", within.map(|weight| format!("Byte ({weight})"))).replace('"', "");
        let roots = Vec::from_iter(starts.iter().rev().copied());
        cases.extend([
            (
                format!("search {listed} {} {limits}", last_first(&starts)),
                runs::search(&graph, &starts, target, within),
            ),
            (format!("span {listed} {}", last_first(&starts)), runs::span(&graph, &roots)),
            (format!("choose {listed}"), runs::choose(&graph)),
            (format!("compute {}", last_first(&numbers)), arrays::run(&numbers)),
        ]);
    }
    cases
}

fn last_first(items: &[impl std::fmt::Debug]) -> String {
    items.iter().fold("Nil".into(), |rest, item| format!("(Cons {item:?} {rest})"))
}

/// What the calls log in WhyML, with `edit` applied to the Rust before it is translated.
fn execute(calls: &[&str], edit: impl Fn(String) -> String) -> Vec<Vec<i64>> {
    let (root, scratch) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."), tempfile::tempdir().unwrap());
    let read = |path: &str| fs::read_to_string(root.join(path));
    let write = |name: &str, text: &str| fs::write(scratch.path().join(name), text).unwrap();
    let run = |tool: &str, arguments: &str| {
        let output =
            Command::new(tool).current_dir(&scratch).args(arguments.split(' ')).output().expect(tool);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    let runs =
        lightedge_translate::expand("runs.mlw", include_str!("runs.mlw"), &|path| read(path).map(&edit));
    let main = format!(
        "use Models use Searches use Trees use Forests use Arrays let main () = begin_log (); {}; log 9999",
        calls.join("; log 9999;\n")
    );
    write("runs.mlw", &format!("{}\nmodule Main {main} end", runs.unwrap().text));
    write("basics.mlw", &read("crates/lightedge-spec/proofs/basics.mlw").unwrap());
    // An unknown value has no code, and nothing reads one.
    let std = read("crates/lightedge-generic/proofs/std.mlw").unwrap();
    write("std.mlw", &std.replace("any int -> 'a", "fun _ -> absurd").replace("any int", "absurd"));
    write("weights.mlw", include_str!("weights.mlw"));
    write("run.drv", include_str!("run.drv"));
    let extracted = run("why3", "extract -L . -D ocaml64 -D ./run.drv --recursive runs.Main");
    let extracted = Vec::from_iter(extracted.lines().map(with_brackets)).join("\n");
    write("runs.ml", &format!("{}{extracted}\nlet () = main ()", include_str!("integers.ml")));
    let log =
        Vec::from_iter(run("ocaml", "-w -a runs.ml").lines().map(|number| number.parse::<i64>().unwrap()));
    log.split(|&number| number == 9999).skip(1).take(calls.len()).map(Vec::from).collect()
}

/// Why3 1.5 omits the brackets around the `try` of a loop, so OCaml takes what follows for its handler.
fn with_brackets(line: &str) -> String {
    if !line.contains("QtContinue") && !line.contains("QtBreak") {
        return line.into();
    }
    line.replace("let exception", "(let exception").replace("-> ()", "-> ())")
}

#[test]
fn the_cases_reach_every_kind_of_result() {
    let logged = Vec::from_iter(cases().into_iter().flat_map(|(_, log)| log));
    for kind in [1000, 1001, 1002, 1003, 2000, 3000, 3001, 3002, 3003] {
        assert!(logged.contains(&kind), "{kind}");
    }
}

#[test]
#[ignore = "needs Why3 and OCaml"]
fn the_translation_does_what_the_rust_does() {
    let cases = cases();
    let logs = execute(&Vec::from_iter(cases.iter().map(|(call, _)| call.as_str())), |code| code);
    assert_eq!(logs.len(), cases.len());
    for ((call, expected), log) in cases.iter().zip(&logs) {
        assert_eq!(log, expected, "{call}");
    }
}

#[test]
#[ignore = "needs Why3 and OCaml"]
fn a_difference_that_shows_only_after_an_error_is_seen() {
    let graph = Arcs(vec![(0, 1, 1), (0, 2, -1)]);
    let call = format!("search {} (Cons 0 Nil) None None", last_first(&graph.0));
    let expected = [runs::search(&graph, &[0], None, None)];
    assert_eq!(execute(&[&call], |code| code), expected);
    assert_ne!(execute(&[&call], |code| code.replace("self.over = true;", "")), expected);
}
