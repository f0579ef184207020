//! Workbooks, put together here from their parts.

use std::io::{Cursor, Write};

use lightedge_formats::limits::WORKBOOK_BYTES;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{check, check_with, graph, options, seed};

const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const ROADS: &str = "from|to|km\np|q|1.5\nq|r|2";

/// Each sheet has a name, and rows whose cells stand between bars. A cell is text after `'`, an error after `#`, and a
/// formula after `=`, which its stored value follows. Else it is text if it is no number. A line such as `A2:A3` merges cells.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let mut parts = Vec::new();
    let mut add = |path: &str, text: String| {
        parts.push(format!("{path}\n{text}"));
        archive.start_file(path, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    };
    let relation = |id, kind, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{RELATIONS}/{kind}" Target="{target}"/>"#)
    };
    let (mut listed, mut relations) = (String::new(), String::new());
    for (id, (name, rows)) in sheets.iter().enumerate() {
        listed += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>"#);
        relations += &relation(id, "worksheet", &format!("worksheets/{id}.xml"));
        let is_range = |line: &&str| line.len() == 5 && line.find(':') == Some(2);
        let merged = String::from_iter(
            rows.lines().filter(is_range).map(|range| format!(r#"<mergeCell ref="{range}"/>"#)),
        );
        let rows = String::from_iter(rows.lines().filter(|line| !is_range(line)).zip(1..).map(row));
        add(
            &format!("xl/worksheets/{id}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData><mergeCells>{merged}</mergeCells></worksheet>"),
        );
    }
    add(
        "_rels/.rels",
        format!("<Relationships>{}</Relationships>", relation(0, "officeDocument", "xl/workbook.xml")),
    );
    add(
        "xl/workbook.xml",
        format!(
            r#"<workbook xmlns:r="{RELATIONS}"><sheets>{listed}</sheets><calcPr fullCalcOnLoad="1"/></workbook>"#
        ),
    );
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{relations}</Relationships>"));
    seed(&parts.join("\0"));
    archive.finish().unwrap().into_inner()
}

fn row((cells, number): (&str, u32)) -> String {
    let cell = |(text, column): (&str, char)| match text.parse::<f64>() {
        Ok(_) => format!(r#"<c r="{column}{number}"><v>{text}</v></c>"#),
        Err(_) if text.starts_with('#') => format!(r#"<c r="{column}{number}" t="e"><v>{text}</v></c>"#),
        Err(_) if text.starts_with('=') => {
            format!(r#"<c r="{column}{number}"><f>Z1*2</f><v>{}</v></c>"#, &text[1..])
        }
        Err(_) => format!(
            r#"<c r="{column}{number}" t="inlineStr"><is><t>{}</t></is></c>"#,
            text.trim_start_matches('\'')
        ),
    };
    format!(r#"<row r="{number}">{}</row>"#, String::from_iter(cells.split('|').zip('A'..).map(cell)))
}

#[test]
fn a_sheet_is_read_as_any_table_is() {
    check(&[
        (
            workbook(&[(
                "S",
                "Roads of the shire\n\nfrom|to|km\n'007|7|0.30000000000000004\n7|Elm, Upper|2",
            )]),
            "007>7:0.3 7>Elm, Upper:2",
        ),
        (workbook(&[("S", "|p|q\np|0|4\nq|5|0")]), "p>q:4 q>p:5"),
        (workbook(&[("S", "from|to|km\np|q|1\nq|r|far")]), "!line 3|sheet \"S\""),
    ]);
    assert_eq!(graph(workbook(&[("S", &format!("\n\n{ROADS}"))])).line(0), 4);
}

#[test]
fn the_one_sheet_with_a_graph_is_found_and_several_need_the_flag() {
    let two = workbook(&[("Road", ROADS), ("Rail", "from|to|km\np|r|9")]);
    check(&[
        (&workbook(&[("Notes", "Surveyed in spring"), ("Road", ROADS), ("Spare", "")]), "p>q:1.5 q>r:2"),
        (&two, "!\"Road\"|\"Rail\"|--sheet"),
    ]);
    for (sheet, expected) in [("rail", "p>r:9"), ("1", "p>q:1.5 q>r:2"), ("3", "!the sheets are")] {
        check_with(&options(|options| options.sheet = Some(sheet.into())), &[(&two, expected)]);
    }
    check_with(&options(|options| options.sheet = Some("1".into())), &[("p q 1\n", "!for workbooks")]);
}

#[test]
fn a_workbook_that_is_cut_short_is_refused() {
    let whole = workbook(&[("S", ROADS)]);
    check(&Vec::from_iter((8..whole.len() - 22).step_by(97).map(|end| (&whole[..end], "!"))));
}

#[test]
fn a_number_stays_a_number_beside_text_with_a_decimal_comma() {
    check(&[(workbook(&[("S", "from|to|km\np|q|1.375\nq|r|2,5")]), "p>q:1.375 q>r:2.5")]);
}

#[test]
fn a_formula_counts_only_by_a_value_that_was_worked_out() {
    let sheet = |rows: &str| workbook(&[("S", rows)]);
    check(&[
        (sheet("from|to|km\np|q|=6\nq|r|2"), "p>q:6 q>r:2 ?"),
        (sheet("from|to|km\np|q|=\nq|r|2"), "!line 2|formula|save it again"),
        (sheet("from|to|km\np|q|=0\nq|r|2"), "p>q:0 q>r:2 ?formula"),
        (sheet("from|to|km\n=|q|1\nq|r|2"), "!line 2|formula"),
        (sheet("|p|q|r\np|0|4|=\nq|4|0|1\nr|2|1|0"), "!line 2|formula"),
    ]);
}

#[test]
fn an_error_is_neither_a_node_nor_a_weight() {
    let sheet = |rows: &str| workbook(&[("S", rows)]);
    check(&[
        (sheet("from|to|km\np|q|1\nq|#N/A|2"), "!line 3|#N/A"),
        (sheet("from|to|km\np|q|1\n#REF!|r|2"), "!line 3|#REF!"),
        (sheet("from|to|km\np|q|1\nq|r|#DIV/0!"), "!line 3|#DIV/0!"),
        (sheet("from|to|km\np|q|1\nq|'#N/A|2"), "p>q:1 q>#N/A:2"),
    ]);
}

#[test]
fn a_merged_cell_stands_in_each_of_its_rows() {
    check(&[
        (workbook(&[("S", "from|to|km\np|q|1\n|r|2\nq|r|3\nA2:A3")]), "p>q:1 p>r:2 q>r:3 ?"),
        (workbook(&[("S", "from|to|km\np|q|1\nr||2\nA3:B3")]), "!line 3|merged"),
    ]);
}

#[test]
fn a_matrix_may_start_anywhere() {
    check(&[(workbook(&[("S", "\n\n||0|5|0|0\n||0|0|6|0\n||0|0|0|0\n||7|0|0|0")]), "1>2:5 2>3:6 4>1:7 ?")]);
}

#[test]
fn a_part_that_is_not_read_counts_for_nothing() {
    let mut archive = ZipWriter::new_append(Cursor::new(workbook(&[("S", ROADS)]))).unwrap();
    archive.start_file("xl/media/scan.bmp", SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    archive.write_all(&vec![0; WORKBOOK_BYTES as usize / 4 + 1]).unwrap();
    check(&[(archive.finish().unwrap().into_inner(), "p>q:1.5 q>r:2 ?")]);
}
