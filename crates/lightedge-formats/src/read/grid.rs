//! Whether a table is an adjacency matrix, and where its labels stand.

use std::collections::HashSet;

use super::crop::Crop;
use super::no_edge::{is_mark, is_missing, is_struck_out};
use super::sample::{ROWS, Sample, SampleRow, usual_len};
use super::vocabulary::{self, Role, is_meant_as_number};
use crate::doubt::Rival;
use crate::error::Result;
use crate::graph::clean;
use crate::message::{COLUMNS, FORMAT, HEADER};
use crate::options::{Format, Options, Separator};
use crate::spelling::{count, is_number};

pub(super) struct Grid {
    pub(super) separator: Separator,
    /// The row of column labels.
    pub(super) header: Option<SampleRow>,
    pub(super) labels: Vec<String>,
    /// The column of row labels.
    pub(super) label_column: Option<usize>,
    /// The last line before the rows of cells.
    pub(super) after: u64,
    /// The size that the file opens with.
    pub(super) size: Option<u64>,
    /// Whether it may be edges under the numbers that pandas gives its rows and columns.
    pub(super) may_be_frame: bool,
    /// The columns that are passed over. The other fields count the columns that are left.
    pub(super) crop: Crop,
}

fn is_cell(cell: &str) -> bool {
    is_mark(cell) || is_number(cell)
}

/// No weight, and no slip for one.
fn is_word(cell: &str) -> bool {
    cell.chars().count() > 1 && !is_cell(cell) && !is_struck_out(cell) && !is_meant_as_number(cell)
}

fn is_nothing(cell: &str) -> bool {
    is_mark(cell) || is_struck_out(cell) || cell.bytes().all(|byte| b"0.,e+-".contains(&byte))
}

/// Whether the rows hold cells from `column` on. A few slips are left for the reader to name.
fn holds_cells(rows: &[SampleRow], column: usize) -> bool {
    let cells = || rows.iter().take(20).flat_map(|row| row.cells.iter().skip(column).take(50));
    // A lone column of `x` or `NA` is more likely names.
    let has_marks = rows.len() > 1 && rows[0].len() > column + 2 && has_blank_diagonal(rows, column);
    let has_gaps = rows.len() > 2 && rows[0].len() > column + 3 && cells().any(|cell| is_number(cell));
    let is_slip =
        |cell: &&String| !(is_cell(cell) || has_marks && is_struck_out(cell) || has_gaps && is_missing(cell));
    !rows.is_empty() && cells().filter(is_slip).count() * 5 <= cells().count()
}

fn has_blank_diagonal(rows: &[SampleRow], column: usize) -> bool {
    rows.iter().enumerate().all(|(index, row)| is_nothing(row.get(column + index)))
}

fn is_symmetric(rows: &[SampleRow]) -> bool {
    (0..rows.len()).all(|i| (0..i).all(|j| rows[i].get(j) == rows[j].get(i)))
}

/// Whether rows that are read as three edges look like a matrix.
pub(super) fn is_three_by_three(rows: &[SampleRow]) -> bool {
    let margin = rows.first().map_or(0, |row| row.len().saturating_sub(3));
    let is_three =
        |row: &SampleRow| row.len() == margin + 3 && row.cells[..margin].iter().all(String::is_empty);
    rows.len() == 3
        && rows.iter().all(|row| is_three(row) && row.filled().all(is_number))
        && has_blank_diagonal(rows, margin)
}

/// Whether the header only repeats the row labels in another case, or as R spells them:
/// `V1` or `X1` for `1`, `New.York` for `New York`.
fn is_respelled(header: &SampleRow, body: &[SampleRow]) -> bool {
    let Some(labels) = header.cells.get(usize::from(header.get(0).is_empty())..) else {
        return false;
    };
    let is_spelling = |(label, row): (&String, &SampleRow)| {
        let dotted = row.get(0).replace(|c: char| !c.is_alphanumeric() && c != '_', ".");
        let is_spelled = *label == dotted || label.strip_prefix(['V', 'X']) == Some(&dotted);
        row.len() == labels.len() + 1 && (is_spelled || label.to_lowercase() == row.get(0).to_lowercase())
    };
    labels.len() > 2
        && (body.len() == labels.len() || (9..labels.len()).contains(&body.len()))
        && labels.iter().zip(body).all(is_spelling)
        && labels.iter().zip(body).any(|(label, row)| label != row.get(0))
        && holds_cells(body, 1)
        && (labels.len() > 3 || has_blank_diagonal(body, 1))
}

impl Grid {
    /// Never `None` under `--format matrix`.
    pub(super) fn detect(sample: &Sample, options: &Options) -> Result<Option<Self>> {
        if options.format != Some(Format::Matrix) {
            return Self::in_some_columns(sample, options, false);
        }
        super::refuse_columns(options, "a matrix")?;
        // Naming the format that would be found anyway changes nothing.
        match Self::in_some_columns(sample, options, false) {
            Ok(Some(found)) => Ok(Some(Self { may_be_frame: false, ..found })),
            _ => Self::in_some_columns(sample, options, true),
        }
    }

    fn in_some_columns(sample: &Sample, options: &Options, forced: bool) -> Result<Option<Self>> {
        for crop in Crop::candidates(&sample.rows) {
            let rows = crop.apply(sample);
            if let Ok(Some(grid)) = Self::in_rows(sample, &rows, options, forced)
                && grid.is_convincing(&rows, &sample.rows, &crop)
            {
                return Ok(Some(Self { crop, ..grid }));
            }
        }
        Self::in_rows(sample, &sample.rows, options, forced)
    }

    /// Columns are passed over only if what is left is plainly a matrix: it is square, and either the labels of its rows
    /// and columns agree, or its diagonal or its symmetry shows it.
    fn is_convincing(&self, cropped: &[SampleRow], whole: &[SampleRow], crop: &Crop) -> bool {
        let top = cropped.partition_point(|row| row.line <= self.after);
        let (body, first) = (&cropped[top..], self.label_column.map_or(0, |column| column + 1));
        let widest = body.iter().map(|row| row.width.saturating_sub(first)).max().unwrap_or(0);
        let size = if self.header.is_some() { self.labels.len() } else { widest };
        let is_square = body.len() == size || cropped.len() == ROWS && body.len() < size;
        if let (Some(_), Some(column)) = (&self.header, self.label_column) {
            let labels: HashSet<&str> = self.labels.iter().map(String::as_str).collect();
            return is_square && body.iter().all(|row| labels.contains(&*clean(row.get(column))));
        }
        let is_full_and_symmetric =
            first == 0 && body.iter().all(|row| row.filled().count() == size) && is_symmetric(body);
        // An empty first column may also be that of a node which no edge leads to.
        let has_marked_diagonal =
            body.iter().enumerate().all(|(index, row)| !row.get(first + index).is_empty());
        let may_be_whole =
            crop.margin == 1 && first == 0 && !has_marked_diagonal && has_blank_diagonal(&whole[top..], 0);
        let is_upper_triangle =
            first == 0 && body.len() + 1 == size && body.iter().all(|row| row.get(0).is_empty());
        let is_shown_by_diagonal =
            (is_square || is_upper_triangle) && has_blank_diagonal(body, first) && !may_be_whole;
        size > 2 && (is_shown_by_diagonal || is_square && is_full_and_symmetric)
    }

    fn in_rows(sample: &Sample, rows: &[SampleRow], options: &Options, forced: bool) -> Result<Option<Self>> {
        let size = opening_size(rows);
        let skipped = usize::from(size.is_some());
        let grid = |first: usize, header: Option<(usize, usize)>, label_column| {
            let labels = header.map(|(row, column)| {
                rows[row].cells[column..].iter().map(|label| clean(label).into()).collect()
            });
            let after = first.checked_sub(1).map_or(sample.declaration, |above| rows[above].line);
            let header = header.map(|(row, _)| rows[row].clone());
            let is_frame =
                header.as_ref().is_some_and(|header| header.is_indexed_frame() && header.len() <= 4);
            Self {
                may_be_frame: !forced && is_frame && !has_blank_diagonal(&rows[first..], 1),
                separator: sample.separator,
                header,
                labels: labels.unwrap_or_default(),
                label_column,
                after,
                size,
                crop: Crop::default(),
            }
        };
        for top in skipped..rows.len().min(10) {
            let (header, body) = (&rows[top], &rows[top + 1..]);
            if options.header != Some(false) && is_respelled(header, body) {
                return Ok(Some(grid(top + 1, None, Some(0))));
            }
            if options.header != Some(false)
                && let Some((labels, label_column)) = labelled(header, body, forced, options)?
            {
                return Ok(Some(grid(top + 1, Some((top, labels)), label_column)));
            }
            let body = &rows[top..];
            let is_struck =
                is_struck_out(header.get(0)) && body.get(1).is_some_and(|row| row.get(1) == header.get(0));
            if holds_cells(&body[..1], is_struck.into())
                && header.filled().any(is_cell)
                && (forced || is_unlabelled(body)?)
            {
                return Ok(Some(grid(top, None, None)));
            }
            if has_row_labels_only(body, forced) {
                return Ok(Some(grid(top, None, Some(0))));
            }
            let is_title =
                header.filled().count() == 1 || !header.has_number() && header.len() != usual_len(rows);
            // A header may lack the name of a column of row numbers.
            let is_as_wide = (header.width..=header.width + 1).contains(&body[body.len() - 1].width);
            if !is_title || is_as_wide && vocabulary::names_both_ends(&header.cells) {
                break;
            }
        }
        Ok(forced.then(|| grid(skipped, None, None)))
    }
}

/// The `n` or `n n` above rows that are at least so wide.
fn opening_size(rows: &[SampleRow]) -> Option<u64> {
    let [first, second, ..] = rows else {
        return None;
    };
    let size = super::counts::numbers(first).filter(|size| size.first() == size.last())?[0];
    (first.width < second.width && size <= second.width as u64).then_some(size)
}

/// The column that the header's labels start in, and the column of the row labels.
fn labelled(
    header: &SampleRow,
    body: &[SampleRow],
    forced: bool,
    options: &Options,
) -> Result<Option<(usize, Option<usize>)>> {
    let Some(first) = body.first() else {
        return Ok(None);
    };
    let margin =
        body.iter().filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty())).min().unwrap_or(0);
    let widest = body.iter().map(SampleRow::len).max().unwrap_or(0);
    let row_labels: HashSet<_> = body.iter().map(|row| clean(row.get(margin))).collect();
    let is_told = options.header == Some(true);
    // Between blanks an empty corner leaves no trace, so the header is one cell short.
    let lacks_corner = widest == header.len() + 1 && header.width < first.width;
    let start = if lacks_corner { margin } else { margin + 1 };
    let Some(labels) = header.cells.get(start..).filter(|labels| labels.len() > 1) else {
        return Ok(None);
    };
    let column_labels: HashSet<_> = labels.iter().map(|label| clean(label)).collect();
    let has_label_column = row_labels.len() == body.len() && holds_cells(body, margin + 1);
    if has_label_column && row_labels.is_subset(&column_labels) && column_labels.len() == labels.len() {
        let is_complete = body.len() == labels.len() || body.len() > 8;
        let corner = header.get(margin);
        let is_worded = !labels.iter().any(|label| is_cell(label));
        let is_sure = is_told
            || is_worded && (is_complete || labels.len() > 2)
            || is_complete
                && match corner {
                    _ if lacks_corner => labels.len() > 2 && has_blank_diagonal(body, margin + 1),
                    "" => {
                        labels.iter().any(|label| is_word(label))
                            || has_numbers_for_labels(header, labels, body)?
                    }
                    // A symmetric matrix's first row and column agree too, so a slip in its corner is no label.
                    corner => {
                        !(is_cell(corner)
                            || is_meant_as_number(corner) && corner.contains(char::is_alphanumeric))
                            && corner != first.get(margin + 1)
                            && labels.iter().all(|label| !is_number(label) || count(label).is_some())
                            && (labels.len() > 2 || has_blank_diagonal(body, margin + 1))
                    }
                };
        if is_sure {
            return Ok(Some((start, Some(margin))));
        }
    }
    let is_edge_header = vocabulary::names_both_ends(&header.cells);
    if !forced
        && (is_edge_header || header.filled().any(|name| vocabulary::rank(name, Role::Weight) == Some(0)))
    {
        return Ok(None);
    }
    // Without an index, pandas still numbers the columns.
    let is_frame = header.counts_from(0, 0) && header.len() > 3 && !has_blank_diagonal(body, 1);
    if !is_told && header.has_number() && !is_frame {
        return Ok(None);
    }
    // The labels of rows and columns differ, which the reader will say.
    if has_label_column
        && !is_cell(first.get(margin))
        && widest <= header.len() + 1
        && (forced || labels.len() > 2)
    {
        return Ok(Some((start, Some(margin))));
    }
    let is_square = header.len() == body.len() || header.len() > body.len() && body.len() > 8;
    if holds_cells(body, 0) && widest <= header.len() && !header.filled().all(is_mark) {
        if forced
            || is_square
                && has_blank_diagonal(body, 0)
                && (header.len() > 3 || is_symmetric(body) && header.len() > 2)
        {
            return Ok(Some((0, None)));
        }
        if is_square && header.len() == 3 && has_blank_diagonal(body, 0) {
            let message = format!(
                "this may head three edges or a matrix of three nodes; settle it with {FORMAT} edges|matrix"
            );
            return Err(header.against(Rival::equal(message)).into());
        }
    }
    Ok(None)
}

/// Under an empty corner, numbers that head both rows and columns are labels, or a symmetric matrix's first row.
fn has_numbers_for_labels(header: &SampleRow, labels: &[String], body: &[SampleRow]) -> Result<bool> {
    let margin = header.len() - labels.len();
    let are_whole = labels.iter().all(|label| count(label).is_some());
    let has_diagonal = body.iter().enumerate().any(|(index, row)| !row.get(margin + index).is_empty());
    if has_diagonal && are_whole {
        return Ok(true);
    }
    if has_diagonal || are_whole && labels.is_sorted_by_key(|label| count(label)) {
        let message = format!(
            "this row may hold the labels of a matrix or its first weights; \
                       pass {HEADER} yes for labels, or {HEADER} no"
        );
        return Err(header.against(Rival::equal(message)).into());
    }
    Ok(false)
}

fn is_unlabelled(rows: &[SampleRow]) -> Result<bool> {
    let widest = rows.iter().map(SampleRow::len).max().unwrap_or(0);
    let is_used = |column: &usize| rows.iter().any(|row| !row.get(*column).is_empty());
    let used = (0..widest).filter(is_used).take(4).count();
    let is_offset_list = used <= 3 && rows.iter().all(|row| row.filled().count() == used);
    let is_wide = |row: &&SampleRow| row.width >= 4;
    let has_word_column = (0..widest.min(8)).any(|column| rows.iter().all(|row| !is_cell(row.get(column))));
    if widest < 4
        || is_offset_list
        || has_word_column
        || rows.iter().filter(is_wide).count() * 2 <= rows.len()
        || !holds_cells(rows, 0)
    {
        return Ok(false);
    }
    if rows.len() > widest && !has_blank_diagonal(&rows[..widest], 0) {
        return Ok(false);
    }
    let could_be_edge =
        |row: &SampleRow| row.filled().all(is_number) && (0..2).all(|end| count(row.get(end)).is_some());
    if widest <= 6
        && rows.len() == widest
        && rows.iter().all(could_be_edge)
        && !has_blank_diagonal(rows, 0)
        && !is_symmetric(rows)
    {
        let message = format!(
            "these rows may be a matrix, or edges with further columns; \
                       pass {FORMAT} matrix, or {COLUMNS} FROM,TO,WEIGHT"
        );
        return Err(rows[0].against(Rival::equal(message)).into());
    }
    Ok(true)
}

fn has_row_labels_only(rows: &[SampleRow], forced: bool) -> bool {
    let width = rows[0].width;
    let is_square = rows.len() + 1 == width || rows.len() + 1 < width && rows.len() > 8;
    rows.iter().all(|row| !is_cell(row.get(0)) && row.width == width)
        && holds_cells(rows, 1)
        && (forced || width > 3 && is_square && has_blank_diagonal(rows, 1))
}
