//! Answers made elsewhere.

use crate::run::{Scratch, TOWNS};

#[track_caller]
fn passes(graph: &str, answer: &str, line: &str) {
    let run = Scratch::new(graph).with("answer", answer).run(&format!("verify {line} graph answer --json"));
    assert_eq!(run.exits(0).json()["passed"], true);
}

#[track_caller]
fn fails(graph: &str, answer: &str, line: &str, check: &str, words: &str) {
    let run = Scratch::new(graph).with("answer", answer).run(&format!("verify {line} graph answer --json"));
    let verdict = run.exits(1).json();
    assert_eq!(
        (&verdict["passed"], &verdict["violation"]["check"]),
        (&false.into(), &check.into()),
        "{verdict}"
    );
    assert!(verdict["violation"]["witness"].as_str().unwrap().contains(words), "{verdict}");
}

#[test]
fn each_of_several_optimal_trees_passes() {
    passes("a b 1\nb c 1\nc a 1\n", "a c 1\nc b 1\n", "mst");
    passes("a b 1\nb c 1\nc a 1\n", "b,a\nb,c\n", "mst");
}

#[test]
fn a_tree_that_is_too_heavy_gets_the_swap() {
    fails("a b 1\nb c 2\nc a 3\n", "a b 1\nc a 3\n", "mst", "cycle_property", "swap c–a for b–c to save 1 ");
    fails(
        "a b 1\nb c 2.25\nc a 3\n",
        "a b\nc a\n",
        "mst --maximum",
        "cycle_property",
        "swap a–b for b–c to gain 1.25 ",
    );
}

#[test]
fn a_forest_must_span_what_was_asked() {
    fails("a b 1\nc d 2\n", "a b 1\n", "mst", "spanning", "c–d");
    fails("a b 1\nc d 2\n", "", "mst", "spanning", "a–b");
    passes("a b 1\nc d 2\n", "a b 1\n", "mst --root b");
    fails("a b 1\nc d 2\n", "a b 1\nc d 2\n", "mst --root b", "spanning", "c–d");
}

#[test]
fn the_right_total_with_a_cycle_fails() {
    fails("a b 1\nb c 1\nc a 1\nc d 1\n", "a b 1\nb c 1\nc a 1\n", "mst", "acyclic", "cycle");
    fails("a b 1\nb c 1\n", "a b 1\nb a 1\n", "mst", "acyclic", "line 2");
}

#[test]
fn an_edge_that_the_graph_lacks_fails() {
    fails("a b 5\nb c 5\n", "a b 5\na c 5\n", "mst", "graph_edges", "line 2: a–c");
    fails("a b 5\nb c 5\n", "x y 5\na b 5\nb c 5\n", "mst", "graph_edges", "\"x\"");
}

#[test]
fn a_row_picks_among_parallel_edges_by_weight_and_line() {
    let graph = "a b 7\nb a 3\na b 3\n";
    passes(graph, "a b\n", "mst");
    passes(graph, "a b\n", "mst --maximum");
    passes(graph, "from,to,weight,line\na,b,3.0,3\n", "mst");
    fails(graph, "a b 7\n", "mst", "cycle_property", "save 4");
    fails(graph, "from,to,weight,line\na,b,3,1\n", "mst", "graph_edges", "not on line 1");
}

#[test]
fn only_a_fractional_weight_has_slack() {
    passes("a b 0.3\n", "a b 0.30000000000000004\n", "mst");
    fails("a b 0.3\n", "a b 0.3001\n", "mst", "graph_edges", "weighs 0.3");
    fails("a b 10000000000000\n", "a b 10000000000001\n", "mst", "graph_edges", "weighs");
}

#[test]
fn stated_totals_are_checked() {
    let answer = |head: &str| format!(r#"{{{head}, "edges": [{{"from": "a", "to": "b", "weight": 4}}]}}"#);
    passes("a b 4\n", &answer(r#""total": 4.0, "nodes": 2, "components": 1"#), "mst");
    fails("a b 4\n", &answer(r#""total": 5"#), "mst", "total", "add up to 4");
    fails("a b 4\n", &answer(r#""nodes": 3"#), "mst", "nodes", "has 2");
    fails("a b 4\n", &answer(r#""components": 2"#), "mst", "components", "has 1");
}

#[test]
fn distances_that_only_a_zero_weight_cycle_supports_fail() {
    fails("s a 5\na b 0\nb a 0\n", "s 0\na 1\nb 1\n", "paths --from s", "distance", "its distance is 5");
}

#[test]
fn reachability_must_be_right_both_ways() {
    fails("s a 5\na b 1\n", "s 0\na 5\nb Infinity\n", "paths --from s", "extent", "b is left out");
    fails("s a 5\na b 1\n", "s 0\na 5\n", "paths --from s", "extent", "b is left out");
    fails("s a 5\nb a 1\n", "s 0\na 5\nb 6\n", "paths --from s", "reachable", "no path");
    passes("s a 5\nb a 1\n", "s 0\na 5\nb 6\n", "paths --from s --undirected");
    fails("s a 5\n", "s 0\na 5\nz inf\n", "paths --from s", "node_in_graph", "\"z\"");
    fails("s a 5\n", "s 0\na inf\na 5\n", "paths --from s", "one_row_each", "line 3");
}

#[test]
fn the_tolerance_is_relative_and_zero_for_integers() {
    passes("s a 0.1\na t 0.7\n", "s 0\na 0.1\nt 0.7999999999999999\n", "paths --from s");
    fails(
        "s a 0.1\na t 0.7\n",
        "s 0\na 0.1\nt 0.7999999999999999\n",
        "paths --from s --tolerance 0",
        "distance",
        "0.8",
    );
    fails(
        "s a 100000000000000000001\n",
        "s 0\na 1e20\n",
        "paths --from s",
        "distance",
        "100000000000000000001",
    );
    passes("s a 1000\n", "s 0\na 1001\n", "paths --from s --tolerance 0.002");
}

#[test]
fn a_target_needs_every_nearer_node_and_leaves_ties_free() {
    let graph = "s a 1\ns b 2\ns t 2\ns far 3\n";
    passes(graph, "s 0\na 1\nt 2\n", "paths --from s --to t");
    passes(graph, "s 0\na 1\nb 2\nt 2\n", "paths --from s --to t");
    fails(graph, "s 0\nb 2\nt 2\n", "paths --from s --to t", "extent", "a is left out");
    fails(graph, "s 0\na 1\nb 2\n", "paths --from s --to t", "extent", "t is left out");
    fails(graph, "s 0\na 1\nt 2\n", "paths --from s --within 2", "extent", "b is left out");
    fails(graph, "s 0\na 1\nt 2\n", "paths --from s --within 1.5", "extent", "past --within");
}

#[test]
fn stated_parents_are_checked() {
    let (graph, line) = ("s a 5\na b 0\nb a 0\ns b 9\n", "paths --from s");
    let answer = |a: &str, b: &str| format!("node,distance,via,line\ns,0,,\na,5,{a}\nb,5,{b}\n");
    passes(graph, &answer("s,1", "a,2"), line);
    fails(graph, &answer("s,1", "s,4"), line, "tight_parents", "from s");
    fails(graph, &answer("s,1", "a,3"), line, "tight_parents", "line 3");
    fails(graph, &answer("s,1", ","), line, "tight_parents", "not a source");
    fails(graph, &answer("b,3", "a,2"), line, "parents_reach_source", "leads back");
}

#[test]
fn a_parent_must_have_a_row_unless_its_child_is_beyond_the_target() {
    let (line, head) = ("paths --from s --to t", "node,distance,via,line\ns,0,,\n");
    fails("s t 1\nt x 0\nx t 0\n", &format!("{head}t,1,x,3\n"), line, "tight_parents", "from x");
    passes("s t 1\nt x 1\nx y 1\n", &format!("{head}t,1,s,1\ny,3,x,3\n"), line);
}

#[test]
fn an_overflow_matters_only_if_the_question_needs_that_distance() {
    let (graph, answer) = ("s t 1\ns a 1e308\na b 1e308\nz s 1\n", "s 0\nt 1\n");
    passes(graph, answer, "paths --from s --to t");
    passes(graph, answer, "paths --from s --within 5");
    for question in ["", "--to z"] {
        let line = format!("verify paths graph answer --from s {question}");
        Scratch::new(graph).with("answer", answer).run(&line).was_refused(&["past the limit"]);
    }
}

#[test]
fn the_tolerance_excuses_a_parent_that_is_nearly_tight_but_no_circle() {
    let (graph, head) = ("s a 1000\ns b 1000\na b 1\nb a 1\n", "node,distance,via\ns,0,\n");
    let (bent, round) = (format!("{head}a,1000,s\nb,1001,a\n"), format!("{head}a,1000,b\nb,1000,a\n"));
    passes(graph, &bent, "paths --from s --tolerance 0.002");
    fails(graph, &bent.replace("1001", "1000"), "paths --from s", "tight_parents", "from a");
    fails(graph, &round, "paths --from s --tolerance 0.002", "parents_reach_source", "leads back");
    // Here the distance rises along one edge of the circle.
    let (uneven, round) = (graph.replace("s b 1000", "s b 1001"), round.replace("b,1000", "b,1001"));
    for graph in [uneven.clone(), String::from_iter(uneven.lines().rev().map(|line| format!("{line}\n")))] {
        fails(&graph, &round, "paths --from s --tolerance 0.003", "parents_reach_source", "leads back");
    }
}

#[test]
fn a_stated_route_is_checked() {
    let (graph, line) = ("s t 9\ns a 1\na t 2\n", "paths --from s --to t");
    let rows =
        r#"[{"node": "s", "distance": 0}, {"node": "a", "distance": 1}, {"node": "t", "distance": 3}]"#;
    let answer = |route: &str| format!(r#"{{"route": {route}, "reached": {rows}}}"#);
    passes(graph, &answer(r#"["s", "a", "t"]"#), line);
    for (route, words) in [
        (r#"["s", "t"]"#, "length 9"),
        (r#"["s", "a"]"#, "ends at a"),
        (r#"["a", "t"]"#, "not a source"),
        (r#"["s", "t", "a", "t"]"#, "no edge leads from t to a"),
        ("null", "is null"),
    ] {
        fails(graph, &answer(route), line, "route", words);
    }
}

#[test]
fn a_stated_route_may_be_longer_by_the_tolerance_and_no_more() {
    let graph = "s t 10.05\ns a 4\na t 6\n";
    let answer = r#"{"route": ["s", "t"], "reached":
        [{"node": "s", "distance": 0}, {"node": "a", "distance": 4}, {"node": "t", "distance": 10}]}"#;
    passes(graph, answer, "paths --from s --to t --tolerance 0.0051");
    for tolerance in ["--tolerance 0.0049", "--tolerance 0", ""] {
        let line = format!("paths --from s --to t {tolerance}");
        fails(graph, answer, &line, "route", "length 10.05, but t lies at 10");
    }
    fails(graph, &answer.replace(r#"["s", "t"]"#, r#"["t"]"#), "paths --from s --to t", "route", "source");
}

#[test]
fn the_answer_has_its_own_decimal_mark() {
    passes("a;b;1,325\n", "from,to,weight,line\na,b,1.325,1\n", "mst --decimal comma");
    passes("a;b;1,325\n", "a;b;1,325\n", "mst --decimal comma");
    let scratch = Scratch::new("a b 1325\n").with("answer", "a b 1,325\n");
    scratch.run("verify mst graph answer").was_refused(&["--answer-decimal"]);
    scratch.run("verify mst graph answer --answer-decimal point").exits(0);
}

/// These files were written by version 0.1.0. Later versions must still open them.
#[test]
fn stored_answers_in_each_form_are_opened() {
    for (answer, line) in [
        (include_str!("../fixtures/mst.csv"), "mst"),
        (include_str!("../fixtures/mst.json"), "mst"),
        (include_str!("../fixtures/paths.csv"), "paths --from Alderby --undirected"),
        (include_str!("../fixtures/paths.json"), "paths --from Alderby --to Ivybank"),
    ] {
        passes(TOWNS, answer, line);
        let spoiled = Scratch::new(TOWNS).with("answer", answer.replacen("4.5", "4.6", 1));
        spoiled.run(&format!("verify {line} graph answer")).exits(1);
    }
}
