use lightedge_formats::{Separator, read_graph};

use crate::{check, check_with, graph, options};

const AB: &str = "a>b:1 b>c:2";

#[test]
fn the_separator_is_told_from_the_content() {
    check(&[
        ("a b 1\nb c 2", AB),
        ("  a   b\t1 \n\tb c 2\n", AB),
        ("a\t\tb\t1\nb\tc\t2\n", AB),
        ("a, b, 1\nb, c, 2\n", AB),
        ("a;b;1;\nb;c;2;\n", AB),
        ("a|b|1\nb|c|2\n", AB),
        (",,a,b,1\n,,b,c,2\n", AB),
        ("sep=;\na;b;1\nb;c;2\n", AB),
        ("```csv\n| from | to | km |\n|---|---|--:|\n| a | b | 1 |\n| b | c | 2 |\n```\n", AB),
        ("a b 1,5\nb c 2\n", "a>b:1.5 b>c:2"),
        ("1 2 3,5\n2 3 4,25\n", "1>2:3.5 2>3:4.25"),
        ("1;2;3,5\n", "1>2:3.5"),
        ("1 2\t3\n2 3\t4\n", "1>2:3 2>3:4"),
        ("Room 1,Room 2\nRoom 2,Room 3\n", "Room 1>Room 2:1 Room 2>Room 3:1"),
        ("Gate 1\tGate 2\t5\n", "Gate 1>Gate 2:5"),
        ("Gate 1\tGate 2\nGate 2\tGate 3\n", "Gate 1>Gate 2:1 Gate 2>Gate 3:1"),
        ("Paris, TX;Rome, GA;4\n", "Paris, TX>Rome, GA:4"),
        ("a;x,b;y,3\n", "a;x>b;y:3"),
        ("(0,0) (0,1) 5\n(0,1) (1,1) 6\n", "(0,0)>(0,1):5 (0,1)>(1,1):6"),
        (
            "New Town   Elm   4\nElm        Oak   5\nOak        Old Mill   6\n",
            "New Town>Elm:4 Elm>Oak:5 Oak>Old Mill:6",
        ),
        ("Ann\tRoom 1\nBob\tRoom 2\n", "!--separator"),
        ("1 -> 2\n2 -> 3\n", "!--columns 1,3"),
    ]);
    check_with(&options(|o| o.separator = Some(Separator::Tab)), &[("Ann\tRoom 1\n", "Ann>Room 1:1")]);
}

#[test]
fn quotes_hold_separators_and_line_ends() {
    check(&[
        ("\"a\",\"b\",\"1\"\n\"b\",\"c\",\"2\"\n", AB),
        ("x, \"y, z\", 3\n", "x>y, z:3"),
        ("\"New Town\"\t \"Old \"\"M\"\"\" 3\n", "New Town>Old \"M\":3"),
        ("5\" pipe,b,1\nb,7\" pipe,2\n", "5\" pipe>b:1 b>7\" pipe:2"),
        ("\"two\r\n\r\n# lines\",b,1\r\nb,c,2", "two\n\n# lines>b:1 b>c:2"),
        ("\"#1\",b,1\n", "#1>b:1"),
        ("a,b,1\n\"b,c,2\nc,d,3\n", "!line 2|quote"),
        ("a,b,1\n\"b,c,2\n\"c,d,3\n", "!line 2|quote"),
    ]);
    assert_eq!(graph("\"x\ny\",b,1\nb,c,2").line(1), 3);
}

#[test]
fn columns_are_found_by_their_names() {
    check(&[
        ("Weight,Target,Source\n1,b,a\n2,c,b\n", AB),
        ("to_node,from_node,Length (km)\nb,a,1\nc,b,2\n", AB),
        ("ToNodeId\tFromNodeId\tcost\nb\ta\t1\nc\tb\t2\n", AB),
        (",source,target,n\n0,a,b,1\n1,b,c,2\n", AB),
        ("id,from,to,lanes,distance,note\n7,a,b,4,1,x\n8,b,c,4,2\n", AB),
        ("from,to,weight,minutes\na,b,1,9\nb,c,2,9\n", AB),
        ("from,to,distance,distance_unit\na,b,1,km\nb,c,2,km\n", AB),
        ("source,target,start,end,weight\na,b,0,9,1\nb,c,0,9,2\n", AB),
        ("km,city,town\n1,a,b\n2,b,c\n", AB),
        ("to,station,km\nb,a,1\nc,b,2\n", AB),
        ("id,station1,station2,gap\n1,a,b,1\n2,b,c,2\n", AB),
        ("V1,V2,V3\na,b,1\nb,c,2\n", AB),
        ("a,b,distance\na,b,1\nb,c,2\n", AB),
        ("u v w\nu v 1\n", "u>v:1"),
        ("from to length (km)\na b 1\nb c 2\n", AB),
        ("\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 1\n\"2\" \"b\" \"c\" 2\n", AB),
        ("\"from\" \"to\" \"weight\"\n\"3\" \"a\" \"b\" 1\n\"7\" \"b\" \"c\" 2\n", AB),
        ("from to weight\n1 a b 1\n2 b c 2\n", AB),
        ("  from to weight\n0    4  5      1\n1    5  6      2\n", "4>5:1 5>6:2"),
        ("from,to,weight\n1,2,3,5\n2,3,4,5\n", "!line 2|4 fields"),
        (",0,1,2\n0,a,b,1\n1,b,c,2\n", AB),
        (",0,1,2\n0,1,2,5\n1,2,0,6\n2,3,4,7\n3,1,4,8\n", "1>2:5 2>0:6 3>4:7 1>4:8"),
        ("from,to,\na,b,1\nb,c,2\n", AB),
        ("from,to,km,,\na,b,1,,Total\nb,c,2,,3\n", AB),
        ("targets,sources,weights\nb,a,1\nc,b,2\n", AB),
        ("Куда;Откуда;Вес\nb;a;1\nc;b;2\n", AB),
        ("7,1,10,1407\n4,1,10,1376\n3,1,10,1369\n2,1,10,1350\n9,1,10,1347\n", "!4 columns|--columns"),
        ("# to from weight\nb a 1\nc b 2\n", AB),
        ("#,from,to,weight\n1,a,b,1\n2,b,c,2\n", AB),
        ("a b 1 red\nb c 2 blue\n", AB),
        ("Source,Target,Type\na,b,Undirected\nb,c,Directed\n", "a~b:1 b>c:1"),
        ("source,target,relation\na,b,friend\n", "a>b:1"),
        ("from,to,cost,distance\na,b,1,2\n", "!cost|distance|--columns"),
        ("from,to,distance,time\na,b,1,2\n", "!distance|time|--columns"),
        ("from,to,red,blue\na,b,1,2\n", "!red|blue|--columns"),
        ("origin_city,origin_state,dest_city,dest_state,km\n1,a,2,b,3\n", "!--columns"),
        ("from,to,span\na,b,12 km\n", "!line 2|12 km"),
        ("from,to,weight\na,b,\nb,c,\n", "!line 2|empty"),
        ("from,to,weight\na,b,one\n", "!line 2"),
        ("a b 1 5\nb c 2 6\n", "!--columns"),
        ("1,2,5,9\n2,3,6,9\n", "!--columns"),
        ("id,x,y\n1,2,3\n", "!points"),
    ]);
    let columns = |names: &str| options(|o| o.columns = names.split(',').map(String::from).collect());
    check_with(
        &columns("2,1,4"),
        &[("b a 9 1\nc b 9 2 x\n", AB), ("p,q,r,s\nb,a,9,1\nc,b,9,2\n", AB), ("a b 1", "!4")],
    );
    check_with(
        &columns("ORIGIN,dest,2020"),
        &[("origin,dest,2019,2020\na,b,9,1\nb,c,9,2\n", AB), ("a,b,1", "!ORIGIN")],
    );
    check_with(&columns("1,2"), &[("a,b,x\nb,c,y\n", "a>b:1 b>c:1")]);
}

#[test]
fn titles_and_comments_are_skipped() {
    check(&[
        ("Roads from A to B\n\nfrom to km\na b 1\nb c 2\n", AB),
        ("Roads from A to B\n\ncity town gap\na b 1\nb c 2\n", AB),
        ("Exported,2026-01-05\nRows,2\n\nfrom,to,km\na,b,1\n,,\nb,c,2\n,,\n", AB),
        ("Ends,,Size\nfrom,to,km\na,b,1\nb,c,2\n", AB),
        ("Survey 2026,,\nplace,other,gap\na,b,1\nb,c,2\n", AB),
        ("Road network 2026\n\nfrom to km\na b 1\nb c 2\n", AB),
        (" u | v | w\n---+---+---\n a | b | 1\n b | c | 2\n(2 rows)\n", AB),
        ("3 2 # n and m\na b 1 # the first\nb c 2 # last\n", AB),
        ("Distances\na b 1\nb c 2\n", AB),
        ("% one\na b 1 # the first\n  # two\n\nb c 2\n", AB),
    ]);
    assert!(graph("a,b,1\n#7,b,2\n").warnings()[0].contains("line 2"));
    assert!(graph("a,b,1\n# a,b,2\n").warnings().is_empty());
}

#[test]
fn a_first_row_that_may_be_data_is_never_dropped() {
    check(&[
        ("a b x\nb c 2\n", "!line 1"),
        ("x y 1O\nb c 2\n", "!line 1"),
        ("x y l2\nb c 2\n", "!line 1"),
        ("x,y,NaN\nb,c,2\n", "!line 1"),
        ("x,y,\nb,c,2\n", "!line 1"),
        ("x y\nb c 2\nc d 3\n", "!line 1"),
        ("a b 1\nb,c,2\nc,d,3\n", "!line 1"),
        ("New York Boston 4\nb c 2\nc d 3\n", "!line 1"),
        ("a b 1\nfrom to weight\nb c 2\n", "!line 1|header"),
        ("source target 5\nsource a 1\n", "source>target:5 source>a:1"),
        ("origin,destination,2019\na,b,1\n", "!--header"),
        ("u v\nv w\n", "u>v:1 v>w:1"),
        ("ann bob\ncy di\n", "ann>bob:1 cy>di:1"),
        ("n1 n2\nn3 n4\n", "n1>n2:1 n3>n4:1"),
        ("source,target\na,b\n", "a>b:1"),
        ("Person A,Person B\nann,bob\n", "ann>bob:1"),
        ("left right\n1 2\n", "1>2:1"),
        ("from,to\na,b\nfrom,to\nb,c\n", "!--header"),
    ]);
    let late = format!("x y oops\n{}y c 2\n", "b c 2\n".repeat(300));
    check(&[(late, "!line 1|--header")]);
    check_with(&options(|o| o.header = Some(true)), &[("0,1,2\na,b,1\nb,c,2\n", AB)]);
    check_with(&options(|o| o.header = Some(false)), &[("from,to\na,b\n", "from>to:1 a>b:1")]);
}

#[test]
fn a_row_of_another_shape_is_refused() {
    check(&[
        ("a b 1\nb c\n", "!line 2|weight"),
        ("a b\nb c\nc d 5\n", "!line"),
        ("from,to,weight\na,b,1,5\n", "!line 2|4 fields"),
        ("a,b,1\nb,c,2\nc,d,1,5\n", "!line 3"),
        ("from,to,weight\na,b,1\nTotal,,1\n", "!line 3|name"),
        ("from,to,weight\n,,km\na,b,1\n", "!line 2"),
        ("from,to,weight\n", "!no edges"),
    ]);
}

#[test]
fn a_skipped_row_is_counted_and_keeps_its_nodes() {
    let graph = read_graph(&b"a b 1\nx y NaN\nb\nb c 2\n"[..], &options(|o| o.skip_invalid = true)).unwrap();
    assert_eq!((crate::spell(&graph).as_str(), graph.node_count(), graph.line(1)), (AB, 5, 4));
    assert!(graph.warnings()[0].contains("2 invalid rows"));
}

#[test]
fn opening_counts_declare_nodes_and_are_checked() {
    let nodes = |text| graph(text).names().iter().collect::<Vec<_>>().join(" ");
    assert_eq!(nodes("4\n2\n2 1 5\n1 0 6\n"), "0 1 2 3");
    assert_eq!(nodes("4 1\n4 2 5\n"), "1 2 3 4");
    assert_eq!(nodes("3\n0 1 5\n"), "0 1 2");
    assert_eq!(nodes("3 1\n0,1,5\n"), "0 1 2");
    assert_eq!(nodes("3\n2\n1 2\n2 3\n"), "1 2 3");
    assert_eq!(nodes("2\n0\n"), "0 1");
    check(&[
        ("3 2\na b 1\nb c 2\n", AB),
        ("3\n3\n0 1 5\n1 2 6\n", "!declares 3 edges but holds 2"),
        ("1 2\n2 3 4\n", "!line 1"),
        ("2\n2\n0 1 5\n1 2 6\n", "!2 nodes"),
        ("1 2\n2 3\n3 4\n", "1>2:1 2>3:1 3>4:1"),
        ("3 2\n1 2\n2 3\n", "!--header"),
        ("9000000000 1\n1 2 3\n", "!limit"),
    ]);
    check_with(&options(|o| o.header = Some(true)), &[("3 2\n1 2\n2 3\n", "1>2:1 2>3:1")]);
}

#[test]
fn names_are_text_in_nfc() {
    assert_eq!(graph("007 7 1\n7 NA 1\n7.0 C# 1\n").node_count(), 5);
    assert_eq!(graph("K\u{f6}ln,\u{a0}b ,1\nKo\u{308}ln,b,2\n").node_count(), 2);
    assert_eq!(graph("a_long_shared_prefix_1 a_long_shared_prefix_2 1\n").node_count(), 2);
    let towns = graph("Lyon,Paris,1\nparis,Düren,2\n");
    assert!(towns.warnings()[0].contains("differ only in case"));
    assert_eq!(towns.names().nearest("Lyons"), ["Lyon"]);
    assert_eq!(towns.names().nearest("duren"), ["Düren"]);
}

#[test]
fn nodes_are_numbered_as_they_appear_whatever_their_names_are_like() {
    let name = |node: usize| match node % 4 {
        0 => node.to_string(),
        1 => format!("n{node}"),
        2 => format!("Übungsplatz {node}"),
        _ => (node + 40_000_000).to_string(),
    };
    let text: String = (0..3000).map(|node| format!("{},{},1\n", name(node / 2), name(node + 1))).collect();
    let graph = graph(text);
    assert!(graph.names().iter().eq((0..=3000).map(name)));
    assert!(graph.ends().iter().copied().eq((0..3000).map(|node| [node / 2, node + 1])));
}
