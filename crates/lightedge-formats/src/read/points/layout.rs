//! The separator of a table of points, its header, and where its points begin.

use std::cmp::Reverse;

use super::first_row::{is_header, rival_of_point};
use super::signs::axis_of;
use crate::doubt::Decision;
use crate::error::{Error, ErrorKind, Result};
use crate::options::{DecimalMark, Options, Separator};
use crate::read::sample::{Sample, SampleRow, usual_len};
use crate::read::table::Table;
use crate::spelling::{count, is_number};

pub(super) struct Layout {
    pub(super) separator: Separator,
    pub(super) width: usize,
    /// Empty without a header.
    names: Vec<String>,
    /// The first rows of points. There is at least one.
    pub(super) body: Vec<SampleRow>,
    /// How many points the file says that it has.
    pub(super) count: Option<u64>,
}

/// How well a separator suits the rows. The earlier fields count for more.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    /// Whether it splits most rows. Otherwise one short row would turn `3,4` into a single number with a decimal comma.
    splits: bool,
    /// How many rows have the usual width and hold a number.
    rows: usize,
    /// How many of their cells are no numbers and hold another separator, as `Oak,May` does in `Oak,May 3,12.5`.
    unsplit: Reverse<usize>,
    /// How many of their cells are no numbers.
    words: Reverse<usize>,
}

fn fit(sample: &Sample) -> Fit {
    let width = usual_len(&sample.rows).max(usize::from(sample.separator == Separator::Blanks));
    let usual = || sample.rows.iter().filter(|row| row.len() == width && row.has_number());
    let words = || usual().flat_map(SampleRow::filled).filter(|cell| !is_number(cell));
    let others = match sample.separator {
        Separator::Comma => &[';', '\t'][..],
        _ => &[';', '\t', ','],
    };
    let rows = usual().count();
    Fit {
        splits: width > 1 && 2 * rows >= sample.rows.len().max(1),
        rows,
        unsplit: Reverse(words().filter(|word| word.contains(others)).count()),
        words: Reverse(words().count()),
    }
}

fn best_sample(start: &str, options: &Options) -> Result<Sample> {
    if options.separator.is_some() || start.trim_start().trim_start_matches('"').starts_with("sep=") {
        return Sample::best(start, options);
    }
    let is_open = |&separator: &Separator| {
        separator != Separator::Comma || options.decimal != Some(DecimalMark::Comma) || start.contains('"')
    };
    let samples = Separator::ALL.into_iter().filter(is_open).map(|separator| Sample::take(start, separator));
    let best = samples.min_by_key(|sample| Reverse(fit(sample)));
    best.filter(|sample| fit(sample).rows > 0).map_or_else(|| Sample::best(start, options), Ok)
}

impl Layout {
    pub(super) fn detect(start: &str, options: &Options) -> Result<Decision<Self>> {
        let Sample { separator, rows, comment, .. } = best_sample(start, options)?;
        let width = usual_len(&rows).max(1);
        let is_preamble = |row: &&SampleRow| {
            width > 1 && row.filled().count() == 1 && (row.len() == 1 || !row.has_number())
        };
        let preamble =
            &rows[..rows.iter().take(rows.len().saturating_sub(1)).take_while(is_preamble).count()];
        let count = preamble.last().filter(|_| width > 1).and_then(|row| count(row.get(0)));
        if let Some(row) = preamble.iter().find(|row| row.has_number() && count.is_none()) {
            return Err(
                row.blame(Error::malformed(format!("the row has 1 field where {width} are expected")))
            );
        }
        let rest = &rows[preamble.len()..];
        let Some((first, later)) = rest.split_first() else {
            return Err(Error::new(
                ErrorKind::Empty,
                "there are no points: the file is empty, or holds only comments",
            ));
        };
        let has_header = options.header.unwrap_or_else(|| is_header(first, later));
        if has_header && later.is_empty() {
            return Err(first.blame(Error::new(ErrorKind::Empty, "there are no points below the header")));
        }
        let body = if has_header { later } else { rest };
        let commented =
            comment.filter(|comment| comment.len() == width && !comment.has_number() && names_axes(comment));
        let mut names =
            has_header.then(|| first.clone()).or(commented).map_or(Vec::new(), |header| header.cells);
        let width = usual_len(body).max(1).max(names.len());
        // R gives the column of row names no heading.
        if has_header && first.width + 1 == width {
            names.insert(0, String::new());
        }
        let rival = (options.header.is_none() && !has_header).then(|| rival_of_point(first, later)).flatten();
        Ok(Decision::against(Self { separator, width, names, body: body.to_vec(), count }, rival))
    }

    pub(super) fn table(&self) -> Table<'_> {
        Table { names: &self.names, body: &self.body, width: self.width }
    }
}

fn names_axes(row: &SampleRow) -> bool {
    row.filled().any(|name| axis_of(name).is_some())
}
