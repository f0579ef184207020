use lightedge_formats::Format;

use crate::{check, check_with, graph, options};

const NAMED: &str = "a>b:1 b>c:2 c>a:3";
const NUMBERED: &str = "1>2:5 2>3:6 4>1:7";

#[test]
fn labels_may_stand_above_beside_or_both() {
    check(&[
        (",a,b,c\na,0,1,0\nb,0,0,2\nc,3,0,0\n", NAMED),
        ("from/to;a;b;c\na;-;1;-\nb;-;-;2\nc;3;-;-\n", NAMED),
        ("\ta\tb\tc\na\t\t1\t\nb\t\t\t2\nc\t3\t\t\n", NAMED),
        ("  a b c\na 0 1 inf\nb inf 0 2\nc 3 inf 0\n", NAMED),
        ("Distances 2026,,,\n,,,\nTown,a,b,c\na,,1,\nb,,,2\nc,3,,\n", NAMED),
        (",,a,b,c\n,a,0,1,0\n,b,0,0,2\n,c,3,0,0\n", NAMED),
        ("a,0,1,0\nb,0,0,2\nc,3,0,0\n", NAMED),
        (",c,a,b\na,0,0,1\nb,2,0,0\nc,0,3,0\n", NAMED),
        ("a,b,c,d\n0,1,0,0\n0,0,2,0\n3,0,0,0\n0,0,0,0\n", NAMED),
        (",a,b,c\na,X,1,0\nb,0,X,2\nc,3,0,X\n", NAMED),
        (",a,b,c\na,0,1,NA\nb,1,0,2\nc,NA,2,0\n", "a>b:1 b>a:1 b>c:2 c>b:2"),
        (",a,b,c\na,0\nb,1,0\nc,0,3,0\n", "b>a:1 c>a:0 c>b:3"),
        (",a,b,c,d\na,0\nb,1,0\nc,2,3,0\n", "!cut short"),
        (",a.x,b,c\na x,0,1,0\nb,0,0,2\nc,3,0,0\n", "a x>b:1 b>c:2 c>a x:3"),
        (",V1,V2,V3\n1,0,5,0\n2,0,0,6\n3,7,0,0\n", "1>2:5 2>3:6 3>1:7"),
        (",V1,V2,V3\n1,1,2,5\n2,2,3,6\n3,3,1,7\n", "1>2:5 2>3:6 3>1:7"),
        ("0,1,2,3\n0,5,0,0\n0,0,6,0\n0,0,0,0\n7,0,0,0\n", "0>1:5 1>2:6 3>0:7"),
        (",0,1,2\n0,0,5,0\n1,0,0,6\n2,0,0,0\n", "0>1:5 1>2:6"),
        (",a,b\na,0,1\nb,2,0\n", "a>b:1 b>a:2"),
        (",source,x,target\nsource,0,1,0\nx,0,0,2\ntarget,0,0,0\n", "source>x:1 x>target:2"),
        (",a,b,c\na,0,1,0\nB,0,0,2\nc,3,0,0\n", "a>B:1 B>c:2 c>a:3"),
        (",a,b,c\na,0,1,0\nz,0,0,2\nc,3,0,0\n", "!line 3|\"z\""),
        (",a,b,c\na,0,1,0\nb,0,0,2\n", "!2 rows|3 columns"),
        (",a,b,c\na,0,1,0\nb,0,0\nc,3,0,0\n", "!line 3"),
        (",a,b,c\na,0,1,0\nb,0,0,x\nc,3,0,0\n", "!line 3|column 4"),
        (",1,2,3\n1,,4,5\n2,4,,6\n3,5,6,\n", "!--header"),
    ]);
}

#[test]
fn unlabelled_nodes_count_from_one() {
    check(&[
        ("0 5 0 0\n0 0 6 0\n0 0 0 0\n7 0 0 0\n", NUMBERED),
        ("4\n0 5 0 0\n0 0 6 0\n0 0 0 0\n7 0 0 0\n", NUMBERED),
        ("0,5,0,0,\n0,0,6,0,\n0,0,0,0,\n7,0,0,0,\n", NUMBERED),
        ("0,5,0,0\n0,0,6,0\n,,,\n0,0,0,0\n7,0,0,0\n", NUMBERED),
        (",5,,\n,,6,\n,,,\n7,,,8\n", "1>2:5 2>3:6 4>1:7 4>4:8"),
        ("-,5,-,-\n-,-,6,-\n-,-,-,-\n7,-,-,-\n", NUMBERED),
        ("sep=,\n0,5,0,0\n0,0,6,0\n0,0,0,0\n7,0,0,0\n", NUMBERED),
        ("X,5,0,7\n5,X,0,0\n0,0,X,0\n7,0,0,X\n", "1>2:5 1>4:7 2>1:5 4>1:7"),
        ("NaN,5,0,7\n5,0,0,0\n0,0,0,0\n7,0,0,0\n", "!line 1"),
        ("ca. 0,5,0,1.5\n5,0,0,0\n0,0,0,0\n1.5,0,0,0\n", "!line 1"),
        (",5,0,1.5\n5,0,0,0\n0,0,0,0\n1.5,0,0,0\n", "!--header"),
        ("0 5 0 0\n0 0 6 0\n7 0 0 0\n", "!3 rows"),
        ("0 5 0 0\n0 0 6\n0 0 0 0\n7 0 0 0\n", "!line 2"),
        ("1 2 5 9\n2 3 6 9\n3 4 7 9\n4 1 8 9\n", "!--format matrix|--columns"),
    ]);
    assert_eq!(graph("0 5 0 0\n0 0 0 0\n0 0 0 0\n0 0 0 0\n").node_count(), 4);
}

#[test]
fn zero_is_an_edge_only_beside_another_mark() {
    check(&[("0 0 - -\n- 0 6 -\n- - 0 -\n- - - 0\n", "1>2:0 2>3:6")]);
}

#[test]
fn three_unlabelled_columns_are_edges_unless_told() {
    let text = "0 1 2\n1 0 3\n2 3 0\n";
    check(&[(text, "0>1:2 1>0:3 2>3:0"), ("0 1 2\n1 2 3\n2 0 4\n", "0>1:2 1>2:3 2>0:4")]);
    assert!(graph(text).warnings()[0].contains("--format matrix"));
    let matrix = options(|o| o.format = Some(Format::Matrix));
    check_with(&matrix, &[(text, "1>2:1 1>3:2 2>1:1 2>3:3 3>1:2 3>2:3"), ("-,4\n-,-\n", "1>2:4")]);
}

#[test]
fn labels_may_mix_words_and_numbers() {
    check(&[(",Elm,7,9\nElm,,2,\n7,,,3\n9,4,,\n", "Elm>7:2 7>9:3 9>Elm:4")]);
}

#[test]
fn a_margin_second_labels_and_remarks_are_passed_over() {
    check(&[
        (",,,,\n,0,5,0,0\n,0,0,6,0\n,0,0,0,0\n,7,0,0,0\n", NUMBERED),
        ("Code,Town,a,b,c\na,Ash,0,1,0\nb,Bay,0,0,2\nc,Cove,3,0,0\n", NAMED),
        ("Town,Code,a,b,c\nAsh,a,0,1,0\nBay,b,0,0,2\nCove,c,3,0,0\n", NAMED),
        (",a,b,c,Remark\na,0,1,0,closed in winter\nb,0,0,2,\nc,3,0,0,by ferry\n", NAMED),
        ("a,4 Long Lane,0,,\nb,17 High Street,1.5,0,\nc,2 Church Walk,2,3,0\n", "b>a:1.5 c>a:2 c>b:3"),
        (",a,b,c\na,0,1,0\nb,0,0,2km\nc,3,0,0\n", "!line 3|column 4"),
    ]);
}

#[test]
fn naming_the_format_that_would_be_found_changes_nothing() {
    let matrix = options(|options| options.format = Some(Format::Matrix));
    for text in ["3\na 0 1 0\nb 0 0 2\nc 3 0 0\n", "Title\n,a,b,c\na,0,1,0\nb,0,0,2\nc,3,0,0\n"] {
        check(&[(text, NAMED)]);
        check_with(&matrix, &[(text, NAMED)]);
    }
}
