//! Rows of cells as a table, as CSV, or as a JSON array of objects.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::guard::guarded;
use super::{Output, visible};
use crate::graph::EdgeList;
use crate::number::Number;

#[derive(Clone, Copy)]
pub(super) enum Cell<'a> {
    Name(&'a str),
    Number(Number),
    Line(u64),
    Nothing,
}

pub(super) type Cells<'a> = [Cell<'a>; 4];

impl Cell<'_> {
    #[inline]
    pub(super) fn append_to(self, out: &mut String, nothing: &str, name: impl Fn(&str, &mut String)) {
        match self {
            Self::Name(text) => name(text, out),
            Self::Number(number) => number.append_to(out),
            Self::Line(line) => out.push_str(itoa::Buffer::new().format(line)),
            Self::Nothing => out.push_str(nothing),
        }
    }

    pub(super) fn shown(self) -> String {
        let mut text = String::new();
        self.append_to(&mut text, "", |name, out| out.push_str(&visible(name)));
        text
    }
}

/// Numbers are aligned on their decimal points.
pub(super) fn table<'a>(
    out: &mut dyn Write,
    header: &str,
    rows: impl Iterator<Item = Cells<'a>> + Clone,
) -> io::Result<()> {
    let titles: Vec<&str> = header.split(',').collect();
    let is_name = |column: usize| matches!(titles[column], "from" | "to" | "node" | "via");
    let fraction = |column, text: &str| {
        text.find('.').filter(|_| !is_name(column)).map_or(0, |point| text.len() - point)
    };
    let (mut wholes, mut fractions) = ([0; 4], [0; 4]);
    for row in rows.clone() {
        for (column, text) in row.map(Cell::shown).iter().enumerate() {
            wholes[column] = wholes[column].max(text.width() - fraction(column, text));
            fractions[column] = fractions[column].max(fraction(column, text));
        }
    }
    let mut write = |texts: [String; 4], is_title: bool| {
        let mut line = String::new();
        for (column, text) in texts.iter().enumerate() {
            let room = (wholes[column] + fractions[column]).max(titles[column].len()) - text.width();
            let after = match () {
                () if is_name(column) => room,
                () if is_title => 0,
                () => fractions[column] - fraction(column, text),
            };
            line.extend([&" ".repeat(room - after), text, &" ".repeat(after + 2)].map(String::as_str));
        }
        writeln!(out, "{}", line.trim_end())
    };
    write(std::array::from_fn(|column| titles[column].into()), true)?;
    rows.into_iter().try_for_each(|row| write(row.map(Cell::shown), false))
}

pub(super) fn csv<'a>(
    out: &mut dyn Write,
    header: &str,
    rows: impl Iterator<Item = Cells<'a>>,
) -> io::Result<()> {
    let mut text = format!("{header}\n");
    for row in rows {
        for (cell, end) in row.into_iter().zip([',', ',', ',', '\n']) {
            cell.append_to(&mut text, "", csv_name);
            text.push(end);
        }
        drain_if_full(out, &mut text)?;
    }
    out.write_all(text.as_bytes())
}

/// Writes rows of text in aligned columns for [`Output::Table`], and else as CSV that no spreadsheet will run.
///
/// # Errors
/// Those of `out`.
pub fn write_texts<const N: usize>(
    rows: &[[String; N]],
    output: Output,
    out: &mut dyn Write,
) -> io::Result<()> {
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| visible(&row[column]).width()).max().unwrap_or(0));
    rows.iter().try_for_each(|row| {
        let mut line = String::new();
        for (column, text) in row.iter().enumerate() {
            if output == Output::Table {
                let text = visible(text);
                line.extend([&*text, &" ".repeat(widths[column] - text.width() + 2)]);
            } else {
                line.push_str(if column == 0 { "" } else { "," });
                csv_name(text, &mut line);
            }
        }
        writeln!(out, "{}", line.trim_end())
    })
}

pub(super) fn csv_name(name: &str, out: &mut String) {
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return out.push_str(name);
    }
    // Beyond what CSV demands: a name that opens a comment, or that a spreadsheet with another separator would split.
    let needs_quotes = name.starts_with(['#', '%'])
        || name.bytes().any(|byte| matches!(byte, b',' | b'"' | b';' | b'\t' | b'\n' | b'\r'));
    let name = guarded(name);
    if needs_quotes {
        out.extend(["\"", &name.replace('"', "\"\""), "\""]);
    } else {
        out.push_str(&name);
    }
}

pub(super) fn json<'a>(
    out: &mut dyn Write,
    header: &str,
    rows: impl Iterator<Item = Cells<'a>>,
) -> io::Result<()> {
    let keys: Vec<String> = header.split(',').map(|key| format!("\"{key}\": ")).collect();
    let mut text = String::from("[");
    let mut before = "\n    {";
    for row in rows {
        text.push_str(std::mem::replace(&mut before, ",\n    {"));
        for ((cell, key), end) in row.into_iter().zip(&keys).zip([", ", ", ", ", ", "}"]) {
            text.push_str(key);
            cell.append_to(&mut text, "null", json_name);
            text.push_str(end);
        }
        drain_if_full(out, &mut text)?;
    }
    text.push_str(if before.starts_with(',') { "\n  ]" } else { "]" });
    out.write_all(text.as_bytes())
}

/// The keys `read` and `warnings`, each with its comma. Without `warnings` they are the graph's own.
pub(super) fn json_reading(
    out: &mut dyn Write,
    graph: &EdgeList,
    warnings: Option<&[String]>,
) -> io::Result<()> {
    write!(out, "  \"read\": {},\n  \"warnings\": ", serde_json::Value::from(graph.description()))?;
    json_names(out, warnings.unwrap_or(graph.warnings()).iter())?;
    writeln!(out, ",")
}

pub(super) fn json_names(
    out: &mut dyn Write,
    names: impl Iterator<Item = impl AsRef<str>>,
) -> io::Result<()> {
    let mut text = String::from("[");
    for (index, name) in names.enumerate() {
        text.push_str(if index == 0 { "" } else { ", " });
        json_name(name.as_ref(), &mut text);
        drain_if_full(out, &mut text)?;
    }
    text.push(']');
    out.write_all(text.as_bytes())
}

pub(super) fn json_name(name: &str, out: &mut String) {
    if name.bytes().all(|byte| byte >= b' ' && byte != b'"' && byte != b'\\') {
        out.extend(["\"", name, "\""]);
    } else {
        out.push_str(&serde_json::Value::from(name).to_string());
    }
}

pub(super) fn drain_if_full(out: &mut dyn Write, text: &mut String) -> io::Result<()> {
    if text.len() >= 1 << 16 {
        out.write_all(text.as_bytes())?;
        text.clear();
    }
    Ok(())
}
