//! Where an edge list's titles, counts, header and data stand.

use std::collections::HashSet;

use super::columns::{Columns, Purpose};
use super::counts::Counts;
use super::first_row::FirstRow;
use super::header::Finder;
use super::sample::{Sample, SampleRow, usual_len};
use super::vocabulary::{names_both_ends, surely_names_both_ends};
use crate::doubt::{Doubts, Rival};
use crate::error::Result;
use crate::message::FORMAT;
use crate::options::{Options, Separator};
use crate::spelling::{count, is_number};

pub(super) struct Layout {
    pub(super) separator: Separator,
    pub(super) columns: Columns,
    pub(super) preamble: Preamble,
    /// What the first row was taken for, unless that is sure. The rest of the file may yet show otherwise.
    pub(super) first_row: Option<FirstRow>,
    /// Whether only their place tells that two columns are the ends.
    pub(super) has_guessed_ends: bool,
    /// Whether the rows speak of a graph, and are not the graph.
    pub(super) is_answer: bool,
    pub(super) doubts: Doubts,
    /// The line of the header, which may be a comment; or 0.
    pub(super) header_line: u64,
    /// The line that the data starts on.
    pub(super) start: u64,
}

/// The rows above the data.
#[derive(Default)]
pub(super) struct Preamble {
    pub(super) titles: Vec<u64>,
    pub(super) counts: Option<Counts>,
    header: Option<usize>,
    /// How many rows it has.
    rows: usize,
}

impl Preamble {
    fn find(finder: &Finder) -> Result<Self> {
        let (mut found, header, said) = (Self::default(), finder.header(), finder.options.header);
        for (index, row) in finder.rows[..header.unwrap_or(finder.rows.len())].iter().enumerate() {
            let may_count = said.unwrap_or(row.len() != finder.width);
            if may_count && Counts::absorb(&mut found.counts, row, row.len() > finder.width)? {
            } else if finder.is_title(index, header) {
                found.titles.push(row.line);
            } else if let Some(header) = header
                .map(|header| &finder.rows[header])
                .filter(|header| surely_names_both_ends(&header.cells))
            {
                let advice = "move it below, or put # before it if it is a title";
                let message = format!(
                    "this row looks like an edge, but stands above the header on line {}; {advice}",
                    header.line
                );
                return Err(row.against(Rival::equal(message)).into());
            } else {
                return Ok(found);
            }
            found.rows += 1;
        }
        Ok(Self { header, rows: found.rows + usize::from(header.is_some()), ..found })
    }
}

impl Layout {
    pub(super) fn detect(sample: &Sample, options: &Options, purpose: Purpose) -> Result<Self> {
        let rows = &sample.rows[..];
        let has_weights = rows.iter().any(|row| row.len() == 3 && is_number(row.get(2)));
        let width = usual_len(&sample.rows).max(if has_weights { 3 } else { 2 });
        let finder = Finder { rows, width, options, graph: purpose.graph() };
        let preamble = Preamble::find(&finder)?;
        let (body, plain_header) = (&rows[preamble.rows..], preamble.header.map(|header| &rows[header]));
        let header =
            plain_header.or(sample.comment.as_ref().filter(|comment| finder.is_commented_header(comment)));

        let can_shift = sample.separator.byte().is_none();
        let names = header.map_or(Vec::new(), |header| column_names(header, body, can_shift));
        let width = if header.is_some() { names.len() } else { width };
        let mut doubts = Doubts::default();
        let blame = |error| header.or(body.first()).into_iter().fold(error, |error, row| row.blame(error));
        let mut columns =
            doubts.settle(Columns::decide(&names, body, width, None, purpose, options).map_err(blame)?)?;
        columns.widths = match (options.columns.is_empty(), can_shift) {
            (false, true) if header.is_none() => (0, usize::MAX),
            (false, false) if header.is_none() => (0, body.iter().map(|row| row.width).max().unwrap_or(0)),
            // The caller has named the columns, so most rows may have more than the header does.
            (false, _) => (0, columns.widths.1.max(usual_len(&sample.rows))),
            (true, true) => (width, width),
            (true, false) => columns.widths,
        };
        columns.judge(body);

        let is_open = options.columns.is_empty() && purpose.is_graph();
        if is_open && header.is_none() && options.format.is_none() && super::grid::is_three_by_three(body) {
            doubts.weigh([Rival::possible(format!(
                "three columns are read as edges; if this is a matrix, pass {FORMAT} matrix"
            ))])?;
        }
        let first_row = match (options.header, plain_header) {
            _ if !purpose.is_graph() => None,
            (None, Some(header)) if !finder.holds_wanted_names(header) => {
                Some(FirstRow::Header(header.clone()))
            }
            (None, None) if is_open && preamble.counts.is_none() => body.first().cloned().map(FirstRow::Edge),
            (Some(true), Some(header)) if preamble.counts.is_none() => Some(FirstRow::Told(header.clone())),
            _ => None,
        };
        Ok(Self {
            separator: sample.separator,
            has_guessed_ends: is_open && !names_both_ends(&names) && preamble.counts.is_none(),
            columns,
            preamble,
            first_row,
            is_answer: !purpose.is_graph(),
            doubts,
            header_line: header.map_or(0, |header| header.line),
            start: body.first().map_or_else(|| rows.last().map_or(0, |row| row.line + 1), |row| row.line),
        })
    }
}

/// A name for each column, which is empty where the header has none.
fn column_names(header: &SampleRow, body: &[SampleRow], can_shift: bool) -> Vec<String> {
    let mut names = header.cells.clone();
    names.retain(|name| !(can_shift && name.starts_with(['(', '['])));
    if has_row_numbers(header, body, names.len(), can_shift) {
        names.insert(0, String::new());
    } else if !can_shift && (names.len() == 2 || body.iter().all(|row| row.get(names.len()).is_empty())) {
        // A sheet's columns need no names: the weights beside two ends, or notes beyond a gap.
        let reach = body.iter().map(SampleRow::len).max().unwrap_or(0);
        names.resize(header.width.min(reach).max(names.len()), String::new());
    }
    names
}

/// R and pandas name every column but the first, which numbers the rows.
fn has_row_numbers(header: &SampleRow, body: &[SampleRow], named: usize, can_shift: bool) -> bool {
    let numbers: Option<Vec<u64>> =
        body.iter().map(|row| count(row.get(0)).filter(|_| row.len() == named + 1)).collect();
    let Some(numbers @ [first, ..]) = numbers.as_deref() else {
        return false;
    };
    if header.raw.starts_with('"') && body.iter().all(|row| row.raw.starts_with('"')) {
        return numbers.iter().collect::<HashSet<_>>().len() == numbers.len();
    }
    // Unquoted numbers may be nodes, above which a name is missing.
    let has_words = body.iter().all(|row| !is_number(row.get(1)) && !is_number(row.get(2)));
    *first <= 1
        && numbers.iter().zip(*first..).all(|(&number, expected)| number == expected)
        && (has_words || can_shift && header.raw.starts_with(' ') && named > 2)
}
