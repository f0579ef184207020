//! Tables of points.

use lightedge_formats::{Format, Geometry, Options, read_graph};

use crate::{options, seed};

/// Each point as `name=x,y`, and then ` ?` and the warnings; or else the refusal.
fn outcome(text: &str, change: impl FnOnce(&mut Options)) -> String {
    let mut options = options(change);
    options.format = Some(Format::Points);
    let graph = match read_graph(seed(text), &options) {
        Ok(graph) => graph,
        Err(error) => return format!("!{error}"),
    };
    let points = graph.points().unwrap();
    let rows = points
        .coordinates()
        .chunks(points.dimensions())
        .map(|row| Vec::from_iter(row.iter().map(f64::to_string)).join(","));
    let named = Vec::from_iter(graph.names().iter().zip(rows).map(|(name, row)| format!("{name}={row}")));
    let globe = if points.geometry() == Geometry::Globe { "globe " } else { "" };
    format!(
        "{globe}{}{}",
        named.join(" "),
        String::from_iter(graph.warnings().iter().map(|warning| format!(" ?{warning}")))
    )
}

/// An expectation is the whole outcome, or else its start and then words that it holds, between bars.
#[track_caller]
fn check(columns: &str, cases: &[(&str, &str)]) {
    let faults = cases.iter().filter_map(|(text, expected)| {
        let got = outcome(text, |options| {
            options.columns = columns.split_terminator(',').map(String::from).collect()
        });
        let holds = expected.split_once('|').map_or(got == *expected, |(start, words)| {
            got.starts_with(start) && words.split('|').all(|word| got.contains(word))
        });
        (!holds).then(|| format!("\n{text:?}\n  gave {got}\n  not  {expected}"))
    });
    assert_eq!(String::from_iter(faults), "");
}

const NUMBERED: &str = "1=0.5,7 2=3,4";
const NAMED: &str = "Ash=0.5,7 Bay=3,4";

#[test]
fn names_and_a_header_may_each_be_there_or_not() {
    check(
        "",
        &[
            ("0.5,7\n3,4\n", NUMBERED),
            ("x,y\n0.5,7\n3,4\n", NUMBERED),
            ("# x y\n0.5 7\n3 4 # the last\n", NUMBERED),
            ("2\n5.0e-01 7.0e+00\n3 4\n", NUMBERED),
            ("0,5;7\n3;4\n", NUMBERED),
            ("0,5 7\n3 4\n", NUMBERED),
            ("Ash,0.5,7\nBay,3,4\n", NAMED),
            ("0.5\t7\tAsh\n3\t4\tBay\n", NAMED),
            ("Shops in 2026\n\nname,height,width\nAsh,0.5,7\nBay,3,4\n", NAMED),
            ("a b\nAsh 0.5 7\nBay 3 4\n", NAMED),
            ("farm,2025,2026\nAsh,0.5,7\nBay,3,4\n", "farm=2025,2026 |--header"),
            ("name,2025,2026\nAsh,0.5,7\nBay,3,4\n", NAMED),
            (",0,1\n0,0.5,7\n1,3,4\n", "0=0.5,7 1=3,4"),
            ("id,x,y\n17,0.5,7\n4,3,4\n", "17=0.5,7 4=3,4"),
            ("a,b,kind\n0.5,7,oak\n3,4,oak\n", NUMBERED),
            ("Elm Upper  0.5  7\nBay  3  4\n", "Elm Upper=0.5,7 Bay=3,4"),
            ("4\n2.5\n", "1=4 2=2.5"),
            ("3,4\n", "1=3,4"),
        ],
    );
}

#[test]
fn latitude_comes_before_longitude_and_other_numbers_are_passed_over() {
    check(
        "",
        &[
            ("city,lng,lat,people\nAsh,7,0.5,900\nBay,4,3,20\n", "globe Ash=0.5,7 Bay=3,4"),
            ("Latitude (°),Longitude (°)\n0.5,7\n3,4\n", "globe 1=0.5,7 2=3,4"),
        ],
    );
}

#[test]
fn a_column_that_may_be_meant_otherwise_gets_a_warning_that_columns_settles() {
    let (counting, with_class) = ("1 0.5 7\n2 3 4\n3 9 9\n", "a,b,class\n0.5,7,1\n3,4,2\n");
    check(
        "",
        &[
            (counting, "1=1,0.5,7 |counts up|--columns"),
            (with_class, "1=0.5,7 2=3,4 ?|\"class\"|--columns"),
            ("x,y,demand\n0.5,7,1\n3,4,2\n", "1=0.5,7 2=3,4 ?|\"demand\""),
            ("a,b\n1,2km\n3,4km\n", "|\"b\"|--columns"),
            ("0,1\n0.5,7\n3,4\n", "1=0,1 |--header"),
            ("x,y\n0,5\n1,3\n2,8\n", "1=0,5 2=1,3 3=2,8"),
        ],
    );
    check("2,3", &[(counting, "1=0.5,7 2=3,4 3=9,9"), ("7 0.5 7\n4 3 4\n", "7=0.5,7 4=3,4")]);
    check("1,2,3", &[(counting, "1=1,0.5,7 2=2,3,4 3=3,9,9"), ("Ash,0.5,7\nBay,3,4\n", NAMED)]);
    check("a,b", &[(with_class, NUMBERED), ("x,y\n1,2\n", "!|\"a\"|\"x\", \"y\"")]);
}

#[test]
fn a_header_of_years_or_doses_is_never_a_point_in_silence() {
    check(
        "",
        &[
            ("country,1990,2000\nAsh,5,7\nBay,3,4\n", "Ash=5,7 Bay=3,4"),
            ("Farm name,Farm code,1990,2000\nAsh,A,5,7\nBay,B,3,4\n", "Ash=5,7 Bay=3,4"),
            ("farm,1990,2000\nAsh,5,7\nBay,3,4\n", "farm=1990,2000 |--header"),
            ("drug,10,20,30,40\nAsh,5,7,8,9\nBay,3,4,1,1\n", "drug=10,20,30,40 |--header"),
            ("0.5,1,2,4,8,16\n5,7,8,9,1,1\n3,4,1,1,2,2\n", "1=0.5,1,2,4,8,16 |--header"),
            ("Ash,1990,2000\nBay,1985,1999\n", "Ash=1990,2000 Bay=1985,1999"),
            ("Red line,3,7\nBay,3,4\n", "Red line=3,7 Bay=3,4"),
        ],
    );
}

#[test]
fn a_measurement_whose_heading_ends_like_an_id_is_a_coordinate() {
    check(
        "",
        &[
            ("town,votes_yes,votes_no\nAsh,5,7\nBay,3,4\n", "Ash=5,7 Bay=3,4"),
            ("price_index,wage\n0.5,7\n3,4\n", NUMBERED),
            ("shop_no,a,b,owner_id\n17,0.5,7,8\n4,3,4,8\n", "17=0.5,7 4=3,4"),
        ],
    );
}

#[test]
fn blanks_and_dates_among_the_words_do_no_harm() {
    check(
        "",
        &[
            ("Ash,May 3 2026,7\nBay,May 4 2026,4\n", "Ash=7 Bay=4"),
            ("a,when\n7,2026/05/03\n4,2026/05/03\n", "1=7 2=4"),
        ],
    );
}

#[test]
fn names_that_all_differ_are_preferred() {
    check("", &[("key,name,x,y\nA,Ash,1,1\nB,Bay,2,2\nC,Ash,3,3\n", "A=1,1 B=2,2 C=3,3")]);
}

#[test]
fn a_point_that_is_skipped_as_a_comment_gets_a_warning() {
    check(
        "",
        &[
            ("x,y\n#DIV/0!,1\n0.5,7\n3,4\n", "1=0.5,7 2=3,4 ?line 2|comment"),
            ("0.5,7\n#N/A,1\n3,4\n", "1=0.5,7 2=3,4 ?line 2|comment"),
            ("Ash,0.5,7\n#12,1,1\nBay,3,4\n", "Ash=0.5,7 Bay=3,4 ?line 2|comment"),
            ("#x,y\n0.5,7\n#1,1\n# 2,2\n3,4\n", NUMBERED),
        ],
    );
}

#[test]
fn points_with_one_name_stay_apart() {
    check("", &[("Ash,1,1\nBay,2,2\nAsh,3,3\n", "Ash=1,1 Bay=2,2 Ash (line 3)=3,3 ?|repeated")]);
}

#[test]
fn a_last_row_that_may_hold_sums_gets_a_warning() {
    check("", &[("Ash,1,1\nBay,2,5\nTotal,3,6\n", "Ash=1,1 Bay=2,5 Total=3,6 ?|sums")]);
}

#[test]
fn a_bad_coordinate_is_refused_with_its_line_or_skipped() {
    check(
        "",
        &[
            ("x,y\n0,0\n3,\n1,1\n", "!line 3|missing"),
            ("0,0\n3\n1,1\n", "!line 2|missing"),
            ("NaN,0\n3,4\n1,1\n", "!line 1|missing"),
            ("Ash,NA,NA\nBay,3,4\nCove,1,1\n", "!line 1|missing"),
            ("0,0\ninf,4\n1,1\n", "!line 2|inf"),
            ("0,0\n3,4,5\n1,1\n", "!line 2|3 fields"),
            ("0,0\n1e999,4\n", "!line 2|range"),
            ("3\n0,0\n3,4\n", "!|count 3|2 points"),
            ("a,b,c\n0,0,NA\n3,4,NA\n1,1,2\n", "!line 2|missing|--columns"),
            ("@relation shops\n@data\n0,0\n3,4\n", "!|ARFF"),
            ("x,y\n", "!|no points"),
            ("Ash,oak\nBay,elm\n", "!|numbers"),
        ],
    );
    assert!(
        outcome("0,0\n3,\n1,1\n", |options| options.skip_invalid = true)
            .starts_with("1=0,0 3=1,1 ?skipped 1")
    );
}
