//! The columns of a table that may be no part of its matrix: an empty margin, a second column of labels, and remarks.

use super::no_edge::{is_mark, is_struck_out};
use super::sample::{Sample, SampleRow};
use super::vocabulary::{is_meant_as_number, names_both_ends};

/// Columns to pass over.
#[derive(Clone, Default)]
pub(super) struct Crop {
    /// How many empty columns stand on the left.
    pub(super) margin: usize,
    /// Columns of words, in rising order.
    pub(super) words: Vec<usize>,
}

fn is_word(cell: &str) -> bool {
    !is_mark(cell) && !is_struck_out(cell) && cell.contains(char::is_alphabetic) && !is_weight_with_unit(cell)
}

/// `12km` is a slip for a weight, and `12 Mill Road` is an address.
fn is_weight_with_unit(cell: &str) -> bool {
    is_meant_as_number(cell) && cell.split_whitespace().count() < 3
}

impl Crop {
    /// Each way to crop the sample that is worth trying. There are none for a table that has only the matrix.
    pub(super) fn candidates(rows: &[SampleRow]) -> Vec<Self> {
        let first_filled = |row: &SampleRow| row.cells.iter().position(|cell| !cell.is_empty());
        let margin =
            rows.iter().filter(|row| row.filled().count() > 1).filter_map(first_filled).min().unwrap_or(0);
        let is_edge_list = rows.iter().take(10).any(|row| !row.has_number() && names_both_ends(&row.cells));
        let mut crops = Vec::new();
        if !is_edge_list {
            let with_words = columns_of_words(rows, margin).into_iter().filter(|words| !words.is_empty());
            crops.extend(with_words.map(|words| Self { margin, words }));
        }
        // In an upper triangle without its diagonal, the first column of the matrix is empty too.
        let margins = [margin, margin.saturating_sub(1)].into_iter().filter(|&margin| margin > 0);
        crops.extend(margins.map(|margin| Self { margin, words: Vec::new() }));
        crops
    }

    pub(super) fn is_empty(&self) -> bool {
        self.margin == 0 && self.words.is_empty()
    }

    pub(super) fn keeps(&self, column: usize) -> bool {
        column >= self.margin && !self.words.contains(&column)
    }

    /// Where a column of the cropped table stands in the file.
    pub(super) fn in_file(&self, column: usize) -> usize {
        self.words.iter().fold(self.margin + column, |column, &passed| column + usize::from(passed <= column))
    }

    /// A row of which nothing would be left is a title, and stays as it is.
    pub(super) fn apply(&self, sample: &Sample) -> Vec<SampleRow> {
        let crop = |row: &SampleRow| {
            let kept = row.cells.iter().enumerate().filter(|(column, _)| self.keeps(*column));
            let mut cells = Vec::from_iter(kept.map(|(_, cell)| cell.clone()));
            cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
            let width = (0..row.width).filter(|&column| self.keeps(column)).count();
            Some(SampleRow { cells, width, line: row.line, raw: row.raw.clone() })
        };
        sample.rows.iter().map(|row| crop(row).unwrap_or_else(|| row.clone())).collect()
    }
}

/// The choices of columns to pass over: either of two columns of labels or neither, each time with the remarks.
fn columns_of_words(rows: &[SampleRow], margin: usize) -> Vec<Vec<usize>> {
    const MOST_REMARKS: usize = 3;
    let body = Vec::from_iter(rows.iter().filter(|row| row.cells.len() > margin + 2 && row.has_number()));
    let cells = |column: usize| body.iter().map(move |row| row.get(column));
    let is_remark = |&column: &usize| cells(column).all(|cell| cell.is_empty() || is_word(cell));
    let widest = rows.iter().map(SampleRow::len).max().unwrap_or(0);
    let mut remarks = Vec::from_iter((margin + 3..widest).rev().take_while(is_remark).take(MOST_REMARKS + 1));
    remarks.reverse();
    if body.len() < 2 || remarks.len() > MOST_REMARKS {
        return Vec::new();
    }
    // An empty column just before the remarks is a gap, or the last column of a triangle.
    let gaps = remarks.iter().take_while(|&&column| cells(column).all(str::is_empty)).count();
    // A heading with nothing under it is no remark, since it may be the node of a row that was cut off.
    let fewest_kept = if gaps == remarks.len() { gaps } else { 0 };
    let remarks = (fewest_kept..=gaps).rev().map(|kept| &remarks[kept..]);
    // Only a header, if it has numbers for labels, may lack a word there.
    let has_second_labels =
        cells(margin + 1).skip(1).all(|cell| !is_mark(cell) && cell.contains(char::is_alphabetic));
    let labels: &[&[usize]] = if has_second_labels { &[&[margin + 1], &[margin]] } else { &[&[]] };
    remarks.flat_map(|remarks| labels.iter().map(move |labels| [labels, remarks].concat())).collect()
}
