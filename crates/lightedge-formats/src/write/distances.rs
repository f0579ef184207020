//! A table of distances, or those of a list of pairs, ready to write.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::Output;
use super::rows::{self, Cell, drain_if_full};
use crate::graph::EdgeList;
use crate::number::Number;

/// Certified distances between nodes of a graph that was read.
pub struct DistancesReport<'a> {
    graph: &'a EdgeList,
    ends: [&'a [u32]; 2],
    is_pairs: bool,
    distance: &'a dyn Fn(usize, usize) -> Option<Number>,
    warnings: Option<&'a [String]>,
}

impl<'a> DistancesReport<'a> {
    /// `distance(row, column)` is that from `from[row]` to `to[column]`, or `None` if there is no path.
    pub fn table(
        graph: &'a EdgeList,
        from: &'a [u32],
        to: &'a [u32],
        distance: &'a dyn Fn(usize, usize) -> Option<Number>,
    ) -> Self {
        Self { graph, ends: [from, to], is_pairs: false, distance, warnings: None }
    }

    /// Keeps only the diagonal, as a list of pairs.
    pub fn pairs(self) -> Self {
        Self { is_pairs: true, ..self }
    }

    /// Gives JSON these warnings, in place of the graph's own.
    pub fn warnings(self, warnings: &'a [String]) -> Self {
        Self { warnings: Some(warnings), ..self }
    }

    /// The titles, and then each row.
    fn rows(&self) -> impl Iterator<Item = Vec<Cell<'a>>> + Clone {
        let name = |&node: &u32| Cell::Name(self.graph.names().get(node));
        let cell = |row, column| (self.distance)(row, column).map_or(Cell::Nothing, Cell::Number);
        let [from, to] = self.ends;
        let titles = match self.is_pairs {
            true => ["from", "to", "distance"].map(Cell::Name).into(),
            false => [Cell::Nothing].into_iter().chain(to.iter().map(name)).collect(),
        };
        let row = move |row: usize| match self.is_pairs {
            true => vec![name(&from[row]), name(&to[row]), cell(row, row)],
            false => {
                [name(&from[row])].into_iter().chain((0..to.len()).map(|column| cell(row, column))).collect()
            }
        };
        [titles].into_iter().chain((0..from.len()).map(row))
    }

    /// Writes a labelled matrix, or a row for each pair. There is no DOT form, so that gives CSV.
    ///
    /// # Errors
    /// Those of `out`.
    ///
    /// # Panics
    /// If a node is not the graph's, or the two ends of a list of pairs differ in length.
    pub fn write(&self, output: Output, out: &mut dyn Write) -> io::Result<()> {
        let mut text = String::new();
        match output {
            Output::Table => return self.write_aligned(out),
            Output::Json => self.write_json(out, &mut text)?,
            Output::Csv | Output::Dot => self.rows().try_for_each(|row| {
                join(&mut text, ["", ",", "\n"], &row, |cell, text| cell.append_to(text, "", rows::csv_name));
                drain_if_full(out, &mut text)
            })?,
        }
        out.write_all(text.as_bytes())
    }

    fn write_aligned(&self, out: &mut dyn Write) -> io::Result<()> {
        let shown = |cell: &Cell| if let Cell::Nothing = cell { "-".into() } else { cell.shown() };
        let mut widths = Vec::new();
        for row in self.rows() {
            widths.resize(row.len(), 0);
            widths.iter_mut().zip(&row).for_each(|(width, cell)| *width = shown(cell).width().max(*width));
        }
        self.rows().enumerate().try_for_each(|(at, row)| {
            let pad = |(column, cell): (usize, &Cell)| {
                let text = if at + column == 0 { cell.shown() } else { shown(cell) };
                let room = " ".repeat(widths[column] - text.width());
                if column <= usize::from(self.is_pairs) { text + &room } else { room + &text }
            };
            writeln!(out, "{}", Vec::from_iter(row.iter().enumerate().map(pad)).join("  "))
        })
    }

    fn write_json(&self, out: &mut dyn Write, text: &mut String) -> io::Result<()> {
        writeln!(out, "{{\n  \"verified\": true,\n  \"exact\": {},", self.graph.weights().is_exact())?;
        rows::json_reading(out, self.graph, self.warnings)?;
        for (key, nodes) in ["from", "to"].into_iter().zip(self.ends).filter(|_| !self.is_pairs) {
            write!(out, "  \"{key}\": ")?;
            rows::json_names(out, nodes.iter().map(|&node| self.graph.names().get(node)))?;
            writeln!(out, ",")?;
        }
        text.push_str(if self.is_pairs { "  \"pairs\": [" } else { "  \"distances\": [" });
        let value = |cell: &Cell, text: &mut String| cell.append_to(text, "null", rows::json_name);
        for (at, row) in self.rows().skip(1).enumerate() {
            text.push_str(if at == 0 { "\n    " } else { ",\n    " });
            if self.is_pairs {
                let entries =
                    Vec::from_iter(["\"from\": ", "\"to\": ", "\"distance\": "].into_iter().zip(row));
                join(text, ["{", ", ", "}"], &entries, |(key, cell), text| {
                    text.push_str(key);
                    value(cell, text);
                });
            } else {
                join(text, ["[", ", ", "]"], &row[1..], value);
            }
            drain_if_full(out, text)?;
        }
        text.push_str("\n  ]\n}\n");
        Ok(())
    }
}

fn join<T>(
    text: &mut String,
    [open, between, close]: [&str; 3],
    items: &[T],
    append: impl Fn(&T, &mut String),
) {
    text.push_str(open);
    for (at, item) in items.iter().enumerate() {
        text.push_str(if at == 0 { "" } else { between });
        append(item, text);
    }
    text.push_str(close);
}
