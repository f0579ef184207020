//! Names the formats that are not read, so that none is mistaken for an edge list.

use std::collections::HashSet;

use super::{split_lines, trim};
use crate::error::{Error, ErrorKind, Result};

const EXPORT: &str = "export the edges as CSV with the columns from, to and weight";
const UNPACK: &str = "unpack it first (only gzip is unpacked here)";

fn refuse(what: &str, advice: &str) -> Result<()> {
    Err(Error::new(ErrorKind::Unsupported, format!("this is {what}, which is not read; {advice}")))
}

/// For a zip archive that is no workbook which can be read.
#[cfg(feature = "xlsx")]
pub(crate) fn refuse_zip(start: &[u8]) -> Error {
    let is_open_document = memchr::memmem::find(&start[..start.len().min(512)], b"opendocument").is_some();
    let what = if is_open_document {
        "an OpenDocument workbook (ods)"
    } else {
        "a zip archive, or a workbook that is damaged or not xlsx"
    };
    Error::new(
        ErrorKind::Unsupported,
        format!("this is {what}, which is not read; unpack it, or save it as xlsx or CSV"),
    )
}

pub(super) fn refuse_foreign_bytes(head: &[u8]) -> Result<()> {
    match head {
        [0xd0, 0xcf, 0x11, 0xe0, ..] => refuse("an Excel workbook (xls) or another Office file", EXPORT),
        [b'%', b'P', b'D', b'F', b'-', ..] => refuse("a PDF document", EXPORT),
        [b'P', b'A', b'R', b'1', 0x15, ..] => refuse("a Parquet file", EXPORT),
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => refuse("a binary image file", EXPORT),
        [0x89, b'H', b'D', b'F', ..] => refuse("an HDF5 file", EXPORT),
        [0x93, b'N', b'U', b'M', b'P', b'Y', ..] => refuse("a NumPy array", EXPORT),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => refuse("a bzip2 archive", UNPACK),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => refuse("an xz archive", UNPACK),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => refuse("a Zstandard archive", UNPACK),
        [b'7', b'z', 0xbc, 0xaf, ..] => refuse("a 7z archive", UNPACK),
        [0x1f, 0x8b, ..] => refuse("gzip inside gzip", UNPACK),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => refuse("UTF-32 text", "save it as UTF-8"),
        _ if head.starts_with(b"SQLite format 3\0") => refuse("an SQLite database", EXPORT),
        _ if head.starts_with(b"MATLAB 5.0") => refuse("a MATLAB file", EXPORT),
        _ if head.get(257..262) == Some(b"ustar") && head.contains(&0) => refuse("a tar archive", UNPACK),
        _ => Ok(()),
    }
}

pub(super) fn is_json_object(start: &str) -> bool {
    let Some(rest) = trim(start).strip_prefix('{').map(str::trim_start) else {
        return false;
    };
    let after_key = rest.strip_prefix('"').and_then(|rest| rest.split_once('"'));
    rest == "}" || after_key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// Refuses text that opens as another format does. The tests are narrow, since `graph` and `<a>` are names too.
pub(crate) fn refuse_foreign_text(start: &str) -> Result<()> {
    let start = trim(&start[..start.floor_char_boundary(1 << 14)]).to_ascii_lowercase();
    let lines: Vec<&str> = split_lines(&start).map(trim).filter(|line| !line.is_empty()).collect();
    let is_comment =
        |line: &&&str| line.starts_with(['#', '%']) || line.starts_with("//") || line.starts_with("/*");
    let content: Vec<&str> = lines.iter().filter(|line| !is_comment(line)).copied().collect();
    let Some(first) = content.first() else {
        return Ok(());
    };
    let opens = |prefixes: &[&str]| prefixes.iter().any(|prefix| first.starts_with(prefix));
    let squeezed: String = content.iter().take(12).flat_map(|line| line.split_whitespace()).collect();
    let what = if opens(&["<?xml", "<graphml", "<gexf", "<!doctype", "<html", "<table", "<!--"]) {
        [
            ("<graphml", "GraphML"),
            ("<gexf", "GEXF"),
            ("<osm", "OpenStreetMap XML"),
            ("<workbook", "an XML workbook"),
            ("<html", "HTML"),
        ]
        .into_iter()
        .find(|(tag, _)| start.contains(tag))
        .map_or("XML or HTML", |(_, name)| name)
    } else if is_json_object(&start) || ["[{", "[[", "[\""].iter().any(|open| squeezed.starts_with(open)) {
        "JSON or a program's list"
    } else if opens(&["graph", "creator", "version"]) && squeezed.contains("graph[") {
        "GML"
    } else if opens(&["graph", "digraph", "strict "])
        && (first.contains('{') && !first.ends_with(|c: char| c.is_ascii_digit())
            || content.get(1) == Some(&"{"))
    {
        "Graphviz DOT"
    } else if opens(&["*vertices", "*network"]) {
        "a Pajek network"
    } else if opens(&["33d32945", "section graph", "section comment"]) {
        "a SteinLib (STP) instance"
    } else if opens(&["<number of"]) {
        "a TNTP network"
    } else if opens(&["@relation"]) {
        return refuse("an ARFF table", "save its rows as CSV");
    } else if opens(&["nodedef>"]) {
        "GDF"
    } else if opens(&["leda.graph"]) {
        "a LEDA graph"
    } else if squeezed.starts_with("dln=") {
        "a UCINET DL file"
    } else if opens(&["version https://git-lfs"]) {
        return refuse("a Git LFS pointer", "fetch the file itself with `git lfs pull`");
    } else if is_trivial_graph_format(&lines) {
        "the Trivial Graph Format (TGF)"
    } else {
        return Ok(());
    };
    refuse(what, EXPORT)
}

/// Numbered nodes with labels, a lone `#`, then edges between those numbers.
fn is_trivial_graph_format(lines: &[&str]) -> bool {
    let Some(split) = lines.iter().position(|line| *line == "#") else {
        return false;
    };
    let (nodes, edges) = (&lines[..split], &lines[split + 1..]);
    let ids: HashSet<&str> = nodes.iter().filter_map(|line| line.split_whitespace().next()).collect();
    let joins_ids =
        |line: &&str| line.split_whitespace().take(2).filter(|word| ids.contains(word)).count() == 2;
    ids.len() == nodes.len()
        && ids.iter().all(|id| crate::spelling::is_digits(id))
        && !nodes.iter().any(joins_ids)
        && !edges.is_empty()
        && edges.iter().all(joins_ids)
}
