//! Workbooks, put together here from their parts.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{check, check_with, graph, options, seed};

const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const ROADS: &str = "from|to|km\np|q|1.5\nq|r|2";

/// Each sheet has a name, and rows whose cells stand between bars. A cell is text after `'`, or if it is no number.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let mut parts = Vec::new();
    let mut add = |path: &str, text: String| {
        parts.push(format!("{path}\n{text}"));
        archive.start_file(path, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    };
    let relation = |id, kind, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{RELATIONS}/{kind}" Target="{target}"/>"#)
    };
    let (mut listed, mut relations) = (String::new(), String::new());
    for (id, (name, rows)) in sheets.iter().enumerate() {
        listed += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>"#);
        relations += &relation(id, "worksheet", &format!("worksheets/{id}.xml"));
        let rows = String::from_iter(rows.lines().zip(1..).map(row));
        add(
            &format!("xl/worksheets/{id}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        );
    }
    add(
        "_rels/.rels",
        format!("<Relationships>{}</Relationships>", relation(0, "officeDocument", "xl/workbook.xml")),
    );
    add(
        "xl/workbook.xml",
        format!(r#"<workbook xmlns:r="{RELATIONS}"><sheets>{listed}</sheets></workbook>"#),
    );
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{relations}</Relationships>"));
    seed(&parts.join("\0"));
    archive.finish().unwrap().into_inner()
}

fn row((cells, number): (&str, u32)) -> String {
    let cell = |(text, column): (&str, char)| match text.parse::<f64>() {
        Ok(_) => format!(r#"<c r="{column}{number}"><v>{text}</v></c>"#),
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
