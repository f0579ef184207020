//! TSPLIB and PHYLIP.

use lightedge_formats::{Format, read_graph};

use crate::{check, check_with, options};

fn by_coordinates(kind: &str, rows: &str) -> String {
    let size = rows.lines().count();
    format!(
        "NAME : few\nTYPE : TSP\nDIMENSION : {size}\nEDGE_WEIGHT_TYPE : {kind}\nNODE_COORD_SECTION\n{rows}\nEOF\n"
    )
}

fn explicit(layout: &str, numbers: &str) -> String {
    let head = "NAME: four\nTYPE: TSP (by hand)\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT";
    format!(
        "{head}\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{numbers}\nDISPLAY_DATA_SECTION\n1 5.0 5.0\n"
    )
}

#[test]
fn each_distance_is_rounded_as_its_type_says() {
    let (plane, space) = ("1 0 0\n2 10.2 1.0e1", "1 0 0 0\n2 1 2 2.5");
    check(&[
        (by_coordinates("EUC_2D", plane), "1~2:14 ?"),
        (by_coordinates("CEIL_2D", plane), "1~2:15 ?"),
        (by_coordinates("ATT", plane), "1~2:5 ?"),
        (by_coordinates("MAN_2D", plane), "1~2:20 ?"),
        (by_coordinates("MAX_2D", plane), "1~2:10 ?"),
        (by_coordinates("EUC_3D", space), "1~2:3 ?"),
        (by_coordinates("MAN_3D", space), "1~2:6 ?"),
        (by_coordinates("MAX_3D", space), "1~2:3 ?"),
        // A degree and a half along the equator, which is 166.99 km on that sphere.
        (by_coordinates("GEO", "1 0.0 -0.45\n2 0.0 0.45"), "1~2:167 ?"),
    ]);
}

#[test]
fn coordinates_stay_points_on_request() {
    let graph = read_graph(
        by_coordinates("EUC_2D", "1 0 0\n2 3 4").as_bytes(),
        &options(|options| options.keep_points = true),
    )
    .unwrap();
    assert_eq!((graph.ends().len(), graph.points().unwrap().stated_distance(0, 1)), (0, Some(5.0)));
}

#[test]
fn every_layout_of_a_matrix_gives_the_same_edges() {
    let (by_rows, by_columns) =
        ("1~2:0 1~3:2 1~4:3 2~3:4 2~4:5 3~4:6 ?", "1~2:0 1~3:2 2~3:4 1~4:3 2~4:5 3~4:6 ?");
    for (layouts, numbers, expected) in [
        ("FULL_MATRIX", "9 0 2 3 0 9\n4 5 2 4 9 6 3\n5 6 9", by_rows),
        ("UPPER_ROW LOWER_COL", "0 2 3 4\n5 6", by_rows),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 0 2 3 0 4 5 0 6 0", by_rows),
        ("LOWER_ROW UPPER_COL", "0\n2 4 3 5 6", by_columns),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 0 0 2 4 0 3 5 6 0", by_columns),
    ] {
        check(&Vec::from_iter(layouts.split(' ').map(|layout| (explicit(layout, numbers), expected))));
    }
}

#[test]
fn a_faulty_instance_is_refused_with_its_place() {
    let two = by_coordinates("EUC_2D", "1 0 0\n2 3 4");
    check(&[
        (explicit("UPPER_ROW", "1 2 3 4 5"), "!cut short|row 3"),
        (explicit("UPPER_ROW", "1 2 3 4 5 6 7"), "!line 7|more numbers"),
        (explicit("FULL_MATRIX", "0 1 2 3\n7 0 4 5"), "!line 8|not symmetric"),
        (explicit("FUNCTION", "1"), "!\"FUNCTION\""),
        (two.replace("TSP\n", "ATSP\n"), "!ATSP|symmetric"),
        (two.replace("EUC_2D", "XRAY1"), "!XRAY1"),
        (two.replace("2 3 4\n", ""), "!DIMENSION is 2|1 node"),
        (two.replace("2 3 4", "1 3 4"), "!line 7|twice"),
        (two.replace("2 3 4", "2 3"), "!line 7|1 coordinate"),
    ]);
}

#[test]
fn phylip_may_be_square_or_a_triangle_and_may_wrap() {
    let lower = "Bb~Aa:3 Cc~Aa:7 Cc~Bb:0 ?";
    check(&[
        ("  3\nAa\nBb 3\nCc 7 0\n", lower),
        ("3\nAa\t0\nBb\t3\t0\nCc\t7\t0\t0\n", lower),
        ("3\nAa\nBb\n 3\nCc 7\n 0\n", lower),
        ("3\nAa 3 7\nBb 0\nCc\n", "Aa~Bb:3 Aa~Cc:7 Bb~Cc:0 ?"),
        ("2\nAa 0.0\n 1.5\nBb 1.5\n 0.0\n", "Aa>Bb:1.5 Bb>Aa:1.5 ?"),
        ("2\nStrain 1  0.0 1.5\nLong_name21.5 0.0\n", "Strain 1>Long_name2:1.5 Long_name2>Strain 1:1.5 ?"),
        (
            "3\nRed fox of the north\nGrey wolf 3\nDog 7 1\n",
            "Grey wolf~Red fox of the north:3 Dog~Red fox of the north:7 Dog~Grey wolf:1 ?",
        ),
        ("4\n11\n12 1\n13 2 3\n14 4 5 6\n", "12~11:1 13~11:2 13~12:3 14~11:4 14~12:5 14~13:6 ?"),
        ("3\nAa\nBb -1\nCc 7 1\n", "Bb~Aa:-1 Cc~Aa:7 Cc~Bb:1 ?--no-edge=-1"),
        ("4\nAa\nBb 3\nCc 7 1\n", "!cut short|row 4"),
        ("4\nAa\nBb 3\nCc 7 1\nDd 1 x 2\n", "!line 5|\"x\""),
        ("4\nAa\nBb 3\nCc 7 1\nAa 1 2 2\n", "!line 5|repeated"),
    ]);
}

#[test]
fn surplus_distances_never_become_part_of_a_name_in_silence() {
    check(&[
        ("3\nAa 0.0 1.5 2.5 9.0\nBb 1.5 0.0 3.5 9.0\nCc 2.5 3.5 0.0 9.0\n", "!--format phylip"),
        ("4\nAa 0 1 2\nBb 1 0 3\nCc 2 3 0\nDd 4 5 6\n", "!--format phylip"),
        ("4\nAa\nBb 3\nCc 7 1\nDd 0.5 9 8 2\n", "!line 5|too many"),
        ("3\nAa\nBb 3\nCc 5 7 1\n", "Bb~Aa:3 Cc 5~Aa:7 Cc 5~Bb:1 ?\"Cc 5\"|one too many"),
        ("3\nSite 1\nSite 2 3\nSea 7 1\n", "Site 2~Site 1:3 Sea~Site 1:7 Sea~Site 2:1 ?"),
    ]);
}

#[test]
fn a_zero_in_a_plain_square_is_a_distance_if_it_joins_twins_or_the_caller_says_so() {
    let (twins, others) = ("3\na 0 0 5\nb 0 0 5\nc 5 5 0\n", "3\na 0 0 5\nb 0 0 6\nc 5 6 0\n");
    let with_zero = "a>b:0 a>c:5 b>a:0 b>c:6 c>a:5 c>b:6 ?";
    check(&[
        (twins, "a>b:0 a>c:5 b>a:0 b>c:5 c>a:5 c>b:5 ?"),
        (others, "a>c:5 b>c:6 c>a:5 c>b:6 ?--no-edge"),
    ]);
    check_with(&options(|options| options.format = Some(Format::Phylip)), &[(others, with_zero)]);
    let half = ",a,b,c\na,0,0,0\nb,1,0,0\nc,2,3,0\n";
    check_with(
        &options(|options| options.zero_is_distance = true),
        &[(others, with_zero), (half, "a>b:0 a>c:0 b>a:1 b>c:0 c>a:2 c>b:3 ?--no-edge 0")],
    );
}

#[test]
fn edges_under_a_count_are_no_phylip() {
    check(&[
        ("2\n1\n0 1\n", "0>1:1"),
        ("3\na b 1\nb c 2\n", "a>b:1 b>c:2"),
        ("3\n2\n0 1\n1 2\n", "0>1:1 1>2:1"),
    ]);
}
