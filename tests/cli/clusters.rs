//! `clusters`, trees of points, and pictures.

use serde_json::{Value, json};

use crate::run::{Scratch, has_total, refuses};

const SQUARE: &str = "name,x,y\np,0,0\nq,6,8\nr,6,8\ns,6,9\n";

#[track_caller]
fn clusters(text: &str, flags: &str) -> Value {
    let answer = Scratch::new(text).run(&format!("clusters graph --json {flags}")).exits(0).json();
    assert_eq!((&answer["verified"], &answer["warnings"]), (&json!(true), &json!([])));
    answer["clusters"].clone()
}

#[test]
fn clusters_come_in_the_order_of_first_mention() {
    let graph = "d e 1\na d 9\na b 2\nb c 2.5\nx y 7\n";
    assert_eq!(clusters(graph, "--count 3"), json!([["d", "e"], ["a", "b", "c"], ["x", "y"]]));
    assert_eq!(clusters(graph, "--within 2"), json!([["d", "e"], ["a", "b"], ["c"], ["x"], ["y"]]));
    assert_eq!(clusters(",a,b,c\na,0,0,4\nb,0,0,7\nc,4,7,0\n", "--within 0"), json!([["a", "b"], ["c"]]));
    assert_eq!(clusters("x,y\n5,5\n0,0\n5,6\n", "--format points --count 2"), json!([["1", "3"], ["2"]]));
    let csv = Scratch::new("=a b 1\nb c 5\n").run("clusters graph --count 2").exits(0).stdout;
    assert_eq!(csv, "node,cluster\n'=a,1\nb,1\nc,2\n");
    refuses(graph, "clusters --count 1", &["2 components"]);
    refuses(graph, "clusters --count 8", &["7 nodes"]);
}

#[test]
fn a_declared_node_without_edges_is_a_cluster() {
    let graph = "p sp 300000 1\na 5 9 1\n";
    let all = clusters(graph, "--count 299999");
    assert_eq!(
        (all.as_array().unwrap().len(), &all[1], &all[2]),
        (299_999, &json!(["5", "9"]), &json!(["2"]))
    );
    refuses(graph, "clusters --count 2", &["299999 components"]);
}

#[test]
fn merges_are_the_rows_of_a_linkage() {
    let run = Scratch::new(SQUARE).run("clusters graph --format points --merges").exits(0);
    assert_eq!(run.stdout, "left,right,distance,size\n1,2,0.0,2\n3,4,1.0,3\n0,5,10.0,4\n");
}

#[test]
fn points_have_one_total_with_or_without_a_list_of_pairs() {
    let total = |flags: &str| {
        Scratch::new(SQUARE).run(&format!("mst graph --format points --json {flags}")).exits(0).json()["total"].clone()
    };
    assert_eq!([total(""), total("--root s"), total("--metric manhattan")], [11.0, 11.0, 15.0]);
    assert_eq!(total("--maximum"), total("--maximum --algorithm kruskal"));
    has_total(SQUARE, "--format points", "11.0");
    for (kind, total) in [("EUC_2D", 13), ("CEIL_2D", 15), ("MAX_2D", 12), ("MAN_2D", 15)] {
        let text = format!(
            "DIMENSION: 4\nEDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n1 0 0\n2 4 3\n3 5.3 3\n4 4 10.1\n"
        );
        assert_eq!(Scratch::new(&text).run("mst graph --json").exits(0).json()["total"], total);
        has_total(&text, "", &total.to_string());
    }
}

#[test]
fn the_tree_of_points_passes_verify() {
    let scratch = Scratch::new(include_str!("../../crates/lightedge-cli/examples/cities.csv"));
    scratch.run("mst graph --format points -o tree").exits(0);
    scratch.run("verify mst graph tree --format points").exits(0);
}

#[test]
fn a_refusal_about_points_names_the_line_or_the_flag() {
    refuses("city,lat,lon\nAsh,50.5,4.5\nBay,48.2,11.5\nCove,53.1,10.2\n", "mst", &["--format points"]);
    refuses("lat,lon\n10,20\n120,30\n", "mst --format points", &["line 3", "latitude"]);
    refuses("x,y\n-1e308,0\n1.7e308,0\n", "mst --format points", &["lines 2 and 3", "overflows"]);
    refuses("a b 1\n", "mst --metric manhattan", &["--format points"]);
}

#[test]
fn a_file_that_is_named_as_a_picture_and_gets_csv_is_warned_of() {
    let scratch = Scratch::new("a b 1\nb c 2\n");
    for command in ["mst graph", "clusters graph --count 2"] {
        let warns =
            |flags: &str| scratch.run(&format!("{command} {flags}")).exits(0).stderr.contains("--output svg");
        assert!(warns("-o tree.svg") && !warns("-o tree.svg --output svg") && !warns("-o tree.csv"));
    }
}

#[test]
fn a_picture_has_the_tree_alone_a_colour_for_each_cluster_and_names_as_text() {
    let graph = "from,to,km\n<script>,b&c,1\nb&c,d,9\nd,e,1\ne,<script>,20\n";
    let picture = Scratch::new(graph).run("clusters graph --count 2 --output svg").exits(0).stdout;
    assert!(
        picture.contains(">&lt;script&gt;</text>")
            && picture.contains(">b&amp;c</text>")
            && !picture.contains("<script")
    );
    let paths = Vec::from_iter(picture.lines().filter(|line| line.starts_with("<path")));
    assert_eq!(
        Vec::from_iter(paths.iter().map(|path| (path.matches('M').count(), path.contains("dasharray")))),
        [(1, true), (1, false), (1, false)]
    );
    let rooted = Scratch::new("a b 1\nc d 1\nd e 1\n").run("mst graph --root a --output svg").exits(0).stdout;
    assert_eq!(rooted.matches("<circle").count(), 2);
    for alone in ["x,y\n1,1\n", "x,y\n1,1\n1,1\n", "x\n-1e308\n0\n5e307\n"] {
        let picture = Scratch::new(alone).run("mst graph --format points --output svg").exits(0).stdout;
        assert!(!picture.contains("NaN") && !picture.contains("inf"), "{picture}");
    }
}
