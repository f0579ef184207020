//! Decides whether a row above the data is a title, which is passed over.

use super::{Finder, PREAMBLE};
use crate::read::vocabulary::surely_names_both_ends;
use crate::spelling::is_number;

pub(super) fn is_title_above(finder: &Finder, index: usize, header: usize) -> bool {
    !finder.is_as_wide_as_data(index) || lacks_a_weight(finder, index) || is_set_apart(finder, index, header)
}

pub(super) fn is_title_without_header(finder: &Finder, index: usize) -> bool {
    let is_said_to_be_no_edge = index == 0 && finder.options.header == Some(true);
    is_said_to_be_no_edge || is_prose_above_a_table(finder, index) && !opens_with_a_node(finder, index)
}

fn lacks_a_weight(finder: &Finder, index: usize) -> bool {
    let row = &finder.rows[index];
    finder.width > 2 && (row.filled().count() < 3 || !row.has_number())
}

/// Whether an empty line lies between the row and a header that is surely one, and the row opens with no node.
fn is_set_apart(finder: &Finder, index: usize, header: usize) -> bool {
    let (row, header_row) = (&finder.rows[index], &finder.rows[header]);
    let has_gap = header_row.line - row.line > (header - index) as u64;
    has_gap
        && surely_names_both_ends(&header_row.cells)
        && !row.filled().take(2).any(is_number)
        && !opens_with_a_node(finder, index)
}

fn is_prose_above_a_table(finder: &Finder, index: usize) -> bool {
    let row = &finder.rows[index];
    let is_sentence = row.len() > finder.width.max(3) && !row.has_number();
    let has_table = (index + 1..finder.rows.len()).any(|below| finder.is_as_wide_as_data(below));
    index < PREAMBLE && (row.filled().count() == 1 || is_sentence) && has_table
}

/// The row may be an edge with another separator, so its words count as well as its cells.
fn opens_with_a_node(finder: &Finder, index: usize) -> bool {
    let row = &finder.rows[index];
    let words = row.raw.split([' ', '\t', ',', ';', '|', '"']).filter(|word| !word.is_empty());
    finder.names_a_node(index, words.take(2).chain(row.filled().take(2)))
}
