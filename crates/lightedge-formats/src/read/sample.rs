//! The first rows of a file, and the separator that makes the best table of them.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::vocabulary;
use crate::doubt::Rival;
use crate::error::{Error, Result};
use crate::message::SEPARATOR;
use crate::options::{Options, Separator};
use crate::spelling::{count, is_number};
use crate::text::{Lines, RowKind, Rows, split_lines, trim};

pub(crate) const ROWS: usize = 200;

#[derive(Clone)]
pub(crate) struct SampleRow {
    pub(crate) line: u64,
    pub(crate) raw: String,
    /// Without trailing empty ones.
    pub(crate) cells: Vec<String>,
    /// With them.
    pub(crate) width: usize,
}

impl SampleRow {
    pub(crate) fn get(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    pub(crate) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    pub(crate) fn has_number(&self) -> bool {
        self.filled().any(is_number)
    }

    /// Whether the cells from `column` on are two or more, and read `first`, `first + 1` and so on.
    pub(crate) fn counts_from(&self, column: usize, first: u64) -> bool {
        self.len() > column + 1
            && self.cells[column..]
                .iter()
                .zip(first..=u64::MAX)
                .all(|(cell, number)| count(cell) == Some(number))
    }

    /// Whether this is `,0,1,2`, which pandas writes above an index and columns that have no names.
    pub(crate) fn is_indexed_frame(&self) -> bool {
        self.get(0).is_empty() && self.counts_from(1, 0)
    }

    pub(crate) fn blame(&self, error: Error) -> Error {
        error.at(self.line, &self.raw)
    }

    pub(crate) fn against(&self, rival: Rival) -> Rival {
        rival.at(self.line, &self.raw)
    }
}

pub(crate) struct Sample {
    pub(crate) separator: Separator,
    pub(crate) rows: Vec<SampleRow>,
    /// The last comment above the first row, without its mark.
    pub(crate) comment: Option<SampleRow>,
    /// The line that declares the separator, or 0.
    pub(crate) declaration: u64,
    /// Why the sample has no rows, if it is not for lack of them.
    failure: Option<Error>,
}

impl Sample {
    pub(crate) fn take(start: &str, separator: Separator) -> Self {
        let mut sample = Self { separator, rows: Vec::new(), comment: None, declaration: 0, failure: None };
        let mut rows = Rows::new(Lines::of(start), separator);
        while sample.rows.len() < ROWS {
            let row = match rows.next() {
                Ok(Some(row)) => row,
                Ok(None) => break,
                // The full reading meets this fault again, unless it is only that the sample ends.
                Err(error) => {
                    sample.failure = sample.rows.is_empty().then_some(error);
                    break;
                }
            };
            let has_remarks = separator == Separator::Blanks && row.kind == RowKind::Data;
            let remark = (2..row.filled()).find(|&index| has_remarks && row.get(index) == "#");
            let cells = (0..remark.unwrap_or(row.filled())).map(|index| row.get(index).into()).collect();
            let width = remark.unwrap_or(row.width());
            let mut kept = SampleRow { line: row.line, raw: row.raw.into(), cells, width };
            match row.kind {
                RowKind::Data if sample.rows.is_empty() && declared_separator(row.raw).is_some() => {
                    sample.declaration = row.line
                }
                RowKind::Data => sample.rows.push(kept),
                RowKind::Comment if sample.rows.is_empty() && kept.len() > 1 => {
                    kept.cells[0] = trim(kept.cells[0].trim_start_matches(['#', '%'])).into();
                    if kept.cells[0].is_empty() && separator.byte().is_none() {
                        kept.cells.remove(0);
                    }
                    sample.comment = Some(kept);
                }
                RowKind::Comment | RowKind::Empty => {}
            }
        }
        sample
    }

    /// The sample under the separator that is named, declared by the file, or that fits best.
    pub(crate) fn best(start: &str, options: &Options) -> Result<Self> {
        let first_line = split_lines(start).map(trim).find(|line| !line.is_empty()).unwrap_or("");
        let own = vocabulary::OWN_HEADERS.contains(&first_line).then_some(Separator::Comma);
        let mut best = match options.separator.or(declared_separator(first_line)).or(own) {
            Some(separator) => Self::take(start, separator),
            None => Self::fittest(start)?,
        };
        best.failure.take().map_or(Ok(best), Err)
    }

    fn fittest(start: &str) -> Result<Self> {
        let occurs =
            |separator: &Separator| separator.byte().is_none_or(|byte| start.as_bytes().contains(&byte));
        let samples = Separator::ALL.into_iter().filter(occurs).map(|separator| Self::take(start, separator));
        let best = samples.min_by_key(|sample| (Reverse(sample.fit()), sample.rows.is_empty()));
        let best = best.unwrap_or_else(|| Self::take(start, Separator::Blanks));
        if best.separator != Separator::Blanks || best.rows.iter().all(|row| row.len() < 3) {
            return Ok(best);
        }
        // Blanks find numbers in pairs of names such as "Ann<tab>Room 1".
        let tabs = Self::take(start, Separator::Tab);
        let is_pair = |row: &SampleRow| {
            row.len() == 2 && !row.get(0).is_empty() && !is_number(row.get(1)) && !row.raw.contains('"')
        };
        if !tabs.rows.iter().all(is_pair) || best.rows.iter().all(|row| row.filled().all(is_number)) {
            return Ok(best);
        }
        if best.rows.iter().any(|row| row.len() != 3) {
            return Ok(tabs);
        }
        let message = format!(
            "the rows hold tabs and spaces, and either may separate the fields; \
                       name one with {SEPARATOR} tab|blanks"
        );
        Err(best.rows[0].against(Rival::equal(message)).into())
    }

    /// How well the rows of one width look like edges. A known header doubles it.
    fn fit(&self) -> usize {
        let mut by_width = BTreeMap::<usize, (usize, usize)>::new();
        for row in &self.rows {
            let (points, factor) = by_width.entry(row.width).or_insert((0, 1));
            if *points == 0 && vocabulary::names_both_ends(&row.cells) {
                (*points, *factor) = (4, 2);
            } else {
                *points += self.row_fit(row);
            }
        }
        by_width.values().map(|(points, factor)| points * factor).max().unwrap_or(0)
    }

    fn row_fit(&self, row: &SampleRow) -> usize {
        let splits_other_fields = self.separator.byte().is_none()
            && !row.raw.contains('"')
            && row.filled().any(|cell| cell.contains([',', ';', '|']) && !is_number(cell));
        match row.filled().count() {
            3 if splits_other_fields && is_number(row.get(2)) => 2,
            2 if splits_other_fields => 1,
            _ if splits_other_fields => 0,
            _ if row.width >= 4 && row.has_number() => 4,
            0 | 1 => 0,
            2 => 2,
            _ if row.has_number() => 4,
            _ => 1,
        }
    }
}

/// The commonest number of cells above one. Of equally common ones, the last seen: titles come first.
pub(crate) fn usual_len(rows: &[SampleRow]) -> usize {
    let mut tally = BTreeMap::<usize, (usize, u64)>::new();
    for row in rows.iter().filter(|row| row.len() > 1) {
        let (count, last) = tally.entry(row.len()).or_default();
        (*count, *last) = (*count + 1, row.line);
    }
    tally.into_iter().max_by_key(|&(_, votes)| votes).map_or(0, |(len, _)| len)
}

/// Excel's `sep=;` line.
fn declared_separator(line: &str) -> Option<Separator> {
    let rest = line.trim_start_matches('"').strip_prefix("sep=")?;
    Separator::ALL
        .into_iter()
        .find(|separator| separator.byte().is_some() && separator.byte() == rest.bytes().next())
}
