//! The first rows of a table, seen by column.

use super::sample::SampleRow;
use super::vocabulary::is_meant_as_number;
use crate::error::quoted;
use crate::message::{Advice, COLUMNS};
use crate::spelling::is_number;

pub(crate) const CHOOSE: Advice =
    Advice("choose with", COLUMNS, "FROM,TO,WEIGHT, by name or by number from 1");

#[derive(Clone, Copy)]
pub(super) struct Table<'a> {
    /// Empty without a header.
    pub(super) names: &'a [String],
    pub(super) body: &'a [SampleRow],
    pub(super) width: usize,
}

impl<'a> Table<'a> {
    pub(super) fn name(self, column: usize) -> &'a str {
        self.names.get(column).map_or("", String::as_str)
    }

    /// The columns as a message names them.
    pub(super) fn list(self, columns: &[usize]) -> String {
        let title = |&column: &usize| match self.name(column) {
            "" => (column + 1).to_string(),
            name => quoted(name),
        };
        let more = if columns.len() > 12 { ", …" } else { "" };
        columns.iter().take(12).map(title).collect::<Vec<_>>().join(", ") + more
    }

    /// The columns that hold anything. A table may stand away from the edge of its sheet.
    pub(super) fn used(self) -> Vec<usize> {
        let is_used = |&column: &usize| !self.name(column).is_empty() || self.cells(column).next().is_some();
        let used = Vec::from_iter((0..self.width).filter(is_used));
        if used.len() < self.width.min(3) { (0..self.width).collect() } else { used }
    }

    /// Those that are not empty.
    pub(super) fn cells(self, column: usize) -> impl Iterator<Item = &'a str> {
        self.body.iter().map(move |row| row.get(column)).filter(|cell| !cell.is_empty())
    }

    /// Whether the column has cells, and `test` holds of each.
    pub(super) fn all(self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        self.cells(column).next().is_some() && self.cells(column).all(test)
    }

    pub(super) fn is_numeric(self, column: usize) -> bool {
        self.cells(column).any(is_number)
    }

    pub(super) fn is_meant_as_numeric(self, column: usize) -> bool {
        self.cells(column).any(is_meant_as_number)
    }
}
