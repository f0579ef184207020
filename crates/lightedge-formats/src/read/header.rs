//! Decides which row is the header, and which rows above it are titles.
//!
//! A row is passed over only on evidence that it is no edge. In doubt it is data, and then either reads as an
//! edge or is refused with its line.

use std::collections::HashSet;

use super::sample::SampleRow;
use super::vocabulary::{
    self, Role, is_meant_as_number, names_both_ends, numbered_pair, surely_names_both_ends,
};
use crate::graph::Names;
use crate::options::Options;
use crate::spelling::{is_digits, is_number};

/// A header is looked for in this many rows.
pub(super) const PREAMBLE: usize = 30;

pub(super) struct Finder<'a> {
    pub(super) rows: &'a [SampleRow],
    /// The number of cells in a row of data.
    pub(super) width: usize,
    pub(super) options: &'a Options,
    pub(super) graph: Option<&'a Names>,
}

impl Finder<'_> {
    pub(super) fn header(&self) -> Option<usize> {
        let preamble = &self.rows[..self.rows.len().min(PREAMBLE)];
        if self.options.header == Some(false) {
            return None;
        }
        if let Some(named) = preamble.iter().position(|row| self.holds_wanted_names(row)) {
            return Some(named);
        }
        let is_frame = |row: &SampleRow| {
            row.is_indexed_frame() && self.rows.get(1).is_some_and(|below| is_digits(below.get(0)))
        };
        if preamble.first().is_some_and(is_frame) {
            return Some(0);
        }
        let is_full = |row: &SampleRow| row.len() >= self.width.min(3);
        let first_number = preamble.iter().position(|row| self.could_be_weighted_edge(row));
        let known = (0..preamble.len()).filter(|&index| {
            let cells = &preamble[index].cells;
            let is_early = index == 0 || first_number.is_some_and(|first| index < first);
            (is_early && names_both_ends(cells) || surely_names_both_ends(cells)) && self.is_header(index)
        });
        // Of "Roads from A to B" and "from to km", the header is the one as wide as the data.
        let known = known.min_by_key(|&index| (preamble[index].len() != self.width, index));
        if let Some(index) = known.filter(|&index| preamble[index].len() == self.width) {
            return Some(index);
        }
        if self.options.header == Some(true) {
            // A row of numbers is the one row that was meant, however short.
            let numbers = preamble.first().filter(|row| row.filled().all(is_number));
            let is_counts =
                numbers.is_some_and(|row| super::counts::numbers(row).is_some() || row.len() != self.width);
            return known.or(preamble.iter().position(is_full).filter(|_| !is_counts));
        }
        let unknown = match first_number {
            Some(first) if self.width > 2 => {
                first.checked_sub(1).filter(|&index| preamble[index].len() == self.width)
            }
            _ => preamble.iter().position(|row| row.len() == self.width),
        };
        // Under a header that is not quite one, such as a row of units, the first guess stands.
        let is_above =
            |index: &usize| known.is_none_or(|known| preamble[known].width != preamble[*index].width);
        unknown.filter(is_above).filter(|&index| self.is_header(index)).or(known)
    }

    /// Whether the comment above the first row is a header.
    pub(super) fn is_commented_header(&self, comment: &SampleRow) -> bool {
        let is_numbered = comment.cells.windows(2).any(|pair| numbered_pair(&pair[0], &pair[1]));
        let is_worded = !comment.has_number()
            && (is_numbered || comment.get(0).is_empty() || names_both_ends(&comment.cells));
        let is_wanted =
            is_worded || self.holds_wanted_names(comment) || surely_names_both_ends(&comment.cells);
        self.options.header != Some(false) && comment.len() == self.width && is_wanted
    }

    pub(super) fn holds_wanted_names(&self, row: &SampleRow) -> bool {
        let mut names = self.options.columns.iter().filter(|name| !is_digits(name)).peekable();
        names.peek().is_some() && names.all(|name| super::columns::position_of(&row.cells, name).is_some())
    }

    fn could_be_weighted_edge(&self, row: &SampleRow) -> bool {
        row.filled().count() >= 3
            && row.has_number()
            && (row.len() == self.width || row.width > row.len() || self.width > 3)
    }

    /// Whether one of `words` is a node: of the graph, or in a row below `index`.
    fn names_a_node<'w>(&self, index: usize, mut words: impl Iterator<Item = &'w str>) -> bool {
        let below: HashSet<&str> = self.rows[index + 1..]
            .iter()
            .filter(|row| row.cells != self.rows[index].cells)
            .flat_map(|row| row.filled().take(if self.width > 3 { 4 } else { 2 }))
            .collect();
        words.any(|word| below.contains(word) || self.graph.is_some_and(|graph| graph.find(word).is_some()))
    }

    fn is_header(&self, index: usize) -> bool {
        let (row, below) = (&self.rows[index], &self.rows[index + 1..]);
        if row.has_number() {
            return false;
        }
        let cells: Vec<&str> = row.filled().collect();
        let is_known = names_both_ends(&row.cells);
        let names_weight =
            cells.iter().any(|cell| cell.len() > 1 && vocabulary::rank(cell, Role::Weight).is_some());
        if cells.len() > 2
            && (names_weight || is_known && !cells[2..].iter().any(|cell| is_meant_as_number(cell)))
        {
            return true;
        }
        let [first, second, rest @ ..] = &cells[..] else {
            return false;
        };
        if self.names_a_node(index, [*first, *second].into_iter()) {
            return false;
        }
        let numbers_below = !below.is_empty() && below.iter().all(|row| row.filled().take(2).all(is_number));
        let stem = first.trim_end_matches(|c: char| c.is_ascii_digit() || matches!(c, 'a' | 'A'));
        let is_numbered =
            numbered_pair(first, second) && !below.iter().any(|row| row.get(0).starts_with(stem));
        let is_sure = surely_names_both_ends(&row.cells);
        if rest.is_empty() {
            // Two names over rows with weights are an edge that lacks its own.
            let is_worded = is_known && (first.len() > 1 || self.graph.is_some()) || is_numbered;
            return is_sure || row.len() == self.width && (numbers_below || is_worded && !below.is_empty());
        }
        let is_plain = |cell: &&str| {
            !is_meant_as_number(cell) && (is_numbered || !cell.contains(|c: char| c.is_ascii_digit()))
        };
        is_sure
            || numbers_below
            || below.iter().any(SampleRow::has_number) && (row.len() > 3 || rest.iter().all(is_plain))
    }

    pub(super) fn is_title(&self, index: usize, header: Option<usize>) -> bool {
        let row = &self.rows[index];
        let words = row.raw.split([' ', '\t', ',', ';', '|', '"']).filter(|word| !word.is_empty());
        let names_a_node = || self.names_a_node(index, words.clone().take(2).chain(row.filled().take(2)));
        match header {
            Some(header) => {
                let is_set_apart = self.rows[header].line - row.line > (header - index) as u64
                    && surely_names_both_ends(&self.rows[header].cells)
                    && !row.filled().take(2).any(is_number);
                row.len() != self.width
                    || self.width > 2 && (row.filled().count() < 3 || !row.has_number())
                    || is_set_apart && !names_a_node()
            }
            None if index == 0 && self.options.header == Some(true) => true,
            None => {
                let is_prose =
                    row.filled().count() == 1 || row.len() > self.width.max(3) && !row.has_number();
                let has_table = self.rows[index + 1..].iter().any(|row| row.len() == self.width);
                index < PREAMBLE && is_prose && has_table && !names_a_node()
            }
        }
    }
}
