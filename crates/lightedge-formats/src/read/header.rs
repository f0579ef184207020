//! Decides which row is the header, and which rows above it are titles.
//!
//! A row is passed over only on evidence that it is no edge. In doubt it is data, and then either reads as an
//! edge or is refused with its line. Each question has an ordered list of rules, and the first that answers decides.

mod titles;
mod words;

use std::collections::HashSet;

use super::sample::SampleRow;
use super::vocabulary::{names_both_ends, numbered_pair, surely_names_both_ends};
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

enum Header {
    InRow(usize),
    Absent,
}

const RULES: [fn(&Finder) -> Option<Header>; 7] = [
    the_caller_says_there_is_none,
    it_has_the_names_that_the_caller_asks_for,
    it_numbers_the_columns_of_a_data_frame,
    it_names_both_ends_and_is_as_wide_as_the_data,
    the_caller_says_there_is_one,
    it_is_the_row_of_words_above_the_data,
    it_names_both_ends,
];

fn the_caller_says_there_is_none(finder: &Finder) -> Option<Header> {
    (finder.options.header == Some(false)).then_some(Header::Absent)
}

fn it_has_the_names_that_the_caller_asks_for(finder: &Finder) -> Option<Header> {
    finder.preamble().iter().position(|row| finder.holds_wanted_names(row)).map(Header::InRow)
}

fn it_numbers_the_columns_of_a_data_frame(finder: &Finder) -> Option<Header> {
    let [first, below, ..] = finder.rows else { return None };
    (first.is_indexed_frame() && is_digits(below.get(0))).then_some(Header::InRow(0))
}

fn it_names_both_ends_and_is_as_wide_as_the_data(finder: &Finder) -> Option<Header> {
    finder.row_that_names_the_ends().filter(|&index| finder.is_as_wide_as_data(index)).map(Header::InRow)
}

/// A first row of numbers is the one row that was meant, however short. It is then read as counts, or as a title.
fn the_caller_says_there_is_one(finder: &Finder) -> Option<Header> {
    if finder.options.header != Some(true) {
        return None;
    }
    let opens_with_counts = finder.rows.first().is_some_and(|row| {
        row.filled().all(is_number) && (super::counts::numbers(row).is_some() || row.len() != finder.width)
    });
    let first_full_row = finder.preamble().iter().position(|row| row.len() >= finder.width.min(3));
    let header = finder.row_that_names_the_ends().or(first_full_row.filter(|_| !opens_with_counts));
    Some(header.map_or(Header::Absent, Header::InRow))
}

fn it_is_the_row_of_words_above_the_data(finder: &Finder) -> Option<Header> {
    let index = match finder.first_weighted_edge() {
        Some(first) if finder.width > 2 => {
            first.checked_sub(1).filter(|&above| finder.is_as_wide_as_data(above))?
        }
        _ => (0..finder.preamble().len()).find(|&index| finder.is_as_wide_as_data(index))?,
    };
    // Under a row that names the ends and has as many fields, this is more likely a row of units.
    let is_subheading = finder
        .row_that_names_the_ends()
        .is_some_and(|named| finder.rows[named].width == finder.rows[index].width);
    (!is_subheading && words::are_names_of_columns(finder, index)).then_some(Header::InRow(index))
}

fn it_names_both_ends(finder: &Finder) -> Option<Header> {
    finder.row_that_names_the_ends().map(Header::InRow)
}

impl Finder<'_> {
    pub(super) fn header(&self) -> Option<usize> {
        match RULES.iter().find_map(|rule| rule(self))? {
            Header::InRow(index) => Some(index),
            Header::Absent => None,
        }
    }

    pub(super) fn is_title(&self, index: usize, header: Option<usize>) -> bool {
        match header {
            Some(header) => titles::is_title_above(self, index, header),
            None => titles::is_title_without_header(self, index),
        }
    }

    /// Whether the comment above the first row is a header.
    pub(super) fn is_commented_header(&self, comment: &SampleRow) -> bool {
        if self.options.header == Some(false) || comment.len() != self.width {
            return false;
        }
        if self.holds_wanted_names(comment) || surely_names_both_ends(&comment.cells) {
            return true;
        }
        let has_numbered_pair = comment.cells.windows(2).any(|pair| numbered_pair(&pair[0], &pair[1]));
        let has_empty_corner = comment.get(0).is_empty();
        !comment.has_number() && (has_numbered_pair || has_empty_corner || names_both_ends(&comment.cells))
    }

    pub(super) fn holds_wanted_names(&self, row: &SampleRow) -> bool {
        let mut names = self.options.columns.iter().filter(|name| !is_digits(name)).peekable();
        names.peek().is_some() && names.all(|name| super::columns::position_of(&row.cells, name).is_some())
    }

    fn preamble(&self) -> &[SampleRow] {
        &self.rows[..self.rows.len().min(PREAMBLE)]
    }

    fn is_as_wide_as_data(&self, index: usize) -> bool {
        self.rows[index].len() == self.width
    }

    fn first_weighted_edge(&self) -> Option<usize> {
        self.preamble().iter().position(|row| {
            let may_be_whole = row.len() == self.width || row.width > row.len() || self.width > 3;
            row.filled().count() >= 3 && row.has_number() && may_be_whole
        })
    }

    /// Of "Roads from A to B" and "from to km", it is the one as wide as the data. Words that nodes may have too, such as
    /// `u` and `v`, count only above the data.
    fn row_that_names_the_ends(&self) -> Option<usize> {
        let first_edge = self.first_weighted_edge();
        let names_the_ends = |&index: &usize| {
            let (cells, is_above_data) =
                (&self.rows[index].cells, index == 0 || first_edge.is_some_and(|edge| index < edge));
            surely_names_both_ends(cells) || is_above_data && names_both_ends(cells)
        };
        let rows = (0..self.preamble().len()).filter(names_the_ends);
        let headers = rows.filter(|&index| words::are_names_of_columns(self, index));
        headers.min_by_key(|&index| (!self.is_as_wide_as_data(index), index))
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
}
