//! Files that would split into two names and a number, but may not be meant so.

use lightedge_formats::{Format, read_graph};

use crate::{check, check_with, graph, options};

#[track_caller]
fn warns(cases: &[(&str, &str)]) {
    for (text, words) in cases {
        let warnings = graph(text).warnings().join("\n");
        assert!(warnings.contains(words) && warnings.is_empty() == words.is_empty(), "{text:?}: {warnings}");
    }
}

#[test]
fn columns_that_hold_no_nodes_are_refused() {
    check(&[
        ("A-B 4\nB-C 5\n", "!column 2|weights|--columns 1,2"),
        ("Edge,Weight\nAB,5\nBC,4\n", "!--"),
        ("to,weight\nb,41.5\nc,7\nc,3\n", "!weights"),
        ("1,2\t4\n2,3\t5\n", "!--columns"),
        ("a, b 4\nb, c 5\n", "!a name and a weight"),
        ("(0, 1)\n(1, 2)\n", "!punctuation"),
        ("a b: 4\nb c: 5\n", "!punctuation"),
        ("1: 2 3\n2: 3 4\n", "!column 1|punctuation"),
        ("Berlin,52.52,13.4\nParis,48.85,2.35\n", "!coordinates|--columns 1,2,3"),
        ("0.5 1 2\n0.6 2 3\n", "!column 1|fractions"),
        ("Id,Label,degree\n1,Ann,3\n2,Bob,2\n", "!weights"),
        ("% bip unweighted\n1 1\n1 2\n", "!bipartite|--columns"),
        ("\"a,b,1\"\n\"b,c,2\"\n", "!one field"),
    ]);
    let told = options(|o| o.columns = vec!["1".into(), "2".into()]);
    check_with(&told, &[("A-B 4\nB-C 5\n", "A-B>4:1 B-C>5:1"), ("% bip unweighted\n1 2\n", "1>2:1")]);
}

#[test]
fn odd_names_are_read_where_they_are_shared_or_the_header_names_the_ends() {
    check(&[
        ("from,to\nA-B,4\nB-C,5\n", "A-B>4:1 B-C>5:1"),
        ("hub 1\nhub 2\n", "hub>1:1 hub>2:1"),
        ("1.1 1.2 4\n1.3 1.4 5\n", "1.1>1.2:4 1.3>1.4:5"),
        ("a: b: 4\nb: c: 5\n", "a:>b::4 b:>c::5"),
    ]);
}

#[test]
fn a_first_row_of_another_kind_needs_the_flag() {
    check(&[
        ("a,a,0\n1,2,5\n2,3,6\n", "a>a:0 1>2:5 2>3:6"),
        ("0,1,2\na,b,1\nb,c,2\n", "!line 1|--header"),
        ("Road network 2026\n1 2 1\n2 3 2\n", "!line 1|--header"),
    ]);
}

#[test]
fn a_weaker_sign_gives_a_warning() {
    warns(&[
        ("level_0,level_1,0\na,b,1\nb,c,2\n", "--header yes"),
        ("4 4 3\n1 2 5\n2 3 6\n3 4 1\n", "--format mtx"),
        ("4 4 1\n1 2 5\n2 3 6\n3 4 1\n", ""),
        ("5 4 1\n1 2 5\n2 3 6\n3 4 1\n4 5 1\n", "--header yes"),
        ("1 pp 2\n2 pp 3\n3 pd 4\n", "column 1 holds only numbers"),
        ("3\n0 1 2\n1 0 3\n2 3 0\n", "--format matrix"),
        ("# Nodes: 30 Edges: 200\n0\t1\n1\t2\n", "cut short"),
        ("# Nodes: 3 Edges: 2\n0\t1\n1\t2\n", ""),
        ("from,to\n5,1e+05\n100000,5\n", "kept apart"),
        ("0 1 -1 -1\n1 0 2 -1\n-1 2 0 3\n-1 -1 3 0\n", "no edge"),
        ("0.0 1.5 -1.0 -1.0\n1.5 0.0 2.0 7.0\n-1.0 2.0 0.0 3.0\n-1.0 7.0 3.0 0.0\n", "no edge"),
        (",a,b,c\na,0,1,9.99e+02\nb,1,0,2\nc,9.99e+02,2,0\n", "no edge"),
        (",a,b,c\na,0,1,999.5\nb,1,0,2\nc,999.5,2,0\n", ""),
        (",a,b,c\na,-,1,0\nb,1,-,2\nc,0,2,-\n", "2 edges of weight 0"),
        (",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2\n", "sums"),
        ("0,1,2,3\n1,0,5,0\n2,5,0,6\n3,0,6,0\n", "labels"),
        ("a b 1\nc d 2\ne f 3\n", ""),
    ]);
}

#[test]
fn a_comment_or_a_triangle_suggests_that_edges_go_both_ways() {
    for (text, seems) in [
        ("# Undirected graph: roads.txt\n0\t1\n", true),
        ("# Directed graph: roads.txt\n0\t1\n", false),
        ("% sym posweighted\n1 2 4\n", true),
        ("% asym posweighted\n1 2 4\n", false),
        (",a,b,c\na,0,1,2\nb,,0,3\nc,,,0\n", true),
        (",a,b,c\na,0,1,2\nb,,0,\nc,,3,0\n", false),
    ] {
        let graph = graph(text);
        assert_eq!((graph.seems_undirected(), graph.undirected_count()), (seems, 0), "{text}");
    }
}

#[test]
fn zeros_between_rows_that_are_nearly_equal_look_like_distances() {
    let rows = "a,0,0,0,2,7,8\nb,0,0,0,3,8,8\nc,0,0,0,2,7,9\nd,2,3,2,0,5,6\ne,7,8,7,5,0,0\nf,8,8,9,6,0,0\n";
    warns(&[(&format!(",a,b,c,d,e,f\n{rows}"), "--no-edge")]);
}

#[test]
fn every_pair_listed_once_suggests_that_edges_go_both_ways() {
    let pairs = (0..5).flat_map(|from| (0..from).map(move |to| format!("n{from},n{to},{}\n", from + 2 * to)));
    let text = format!("from,to,km\n{}", String::from_iter(pairs));
    assert!(graph(&text).direction_warnings()[0].contains("--undirected"));
    assert!(graph(text + "n0,n1,5\n").direction_warnings().is_empty());
}

#[test]
fn ends_that_share_no_name_are_doubted_beside_columns_that_do() {
    let text = "First,Second,Way A,Way B\np,q,up,down\nq,r,in,out\nr,s,left,right\n";
    let expected = "up>down:1 in>out:1 left>right:1 ?\"First\", \"Second\"|--columns";
    check_with(&options(|options| options.header = Some(true)), &[(text, expected)]);
}

#[test]
fn either_value_of_header_settles_a_first_row_that_counts_up() {
    let text = "0,1,2,3\n1,0,5,0\n2,5,0,0\n3,0,0,0\n";
    let as_weights = "1>2:1 1>3:2 1>4:3 2>1:1 2>3:5 3>1:2 3>2:5 4>1:3 ?";
    check_with(&options(|options| options.header = Some(true)), &[(text, "1>2:5 2>1:5 ?")]);
    check_with(&options(|options| options.header = Some(false)), &[(text, as_weights)]);
}

#[test]
fn skipping_is_suggested_only_where_it_settles_the_matter() {
    let refusal = |text: &str, format, skip_invalid| {
        let options = options(|options| (options.format, options.skip_invalid) = (format, skip_invalid));
        read_graph(text.as_bytes(), &options).err()
    };
    for (text, format, is_suggested) in [
        ("a,b,1\nb,c,?\nc,d,2\n", None, true),
        ("from,to,km\na,b,far\nb,c,far\nc,d,2\n", None, false),
        ("x,y\n0,0\n3,?\n1,1\n", Some(Format::Points), true),
        ("name,lat,lon\nAsh,60N,5E\nBay,61N,6E\n", Some(Format::Points), false),
    ] {
        assert_eq!(refusal(text, format, false).unwrap().is_skippable(), is_suggested, "{text}");
        assert!(!is_suggested || refusal(text, format, true).is_none(), "{text}");
    }
    assert!(!refusal("p sp 2 1\na 1 2 x\n", None, true).unwrap().is_skippable());
}
