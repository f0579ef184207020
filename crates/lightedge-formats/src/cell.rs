//! A cell, with the type that its file declares for it. What a file declares is never guessed again.

use crate::error::{Error, Result, quoted};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Kind {
    /// Text, or a cell of a format that declares no types. Its meaning is guessed from how it is written.
    #[default]
    Text,
    /// A number, written with a decimal point and no grouping.
    Number,
    /// A spreadsheet's error value, such as `#N/A`.
    Error,
    /// A formula that has no stored value. Its text is 0, so that its table still looks like one of numbers.
    Uncomputed,
    /// A formula whose stored 0 may only be a placeholder.
    Placeholder,
    /// It has no text, since it is merged with the cell on its left.
    Merged,
}

#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    pub(crate) text: &'a str,
    pub(crate) kind: Kind,
}

pub(crate) const RECALCULATE: &str = "open the workbook in a spreadsheet program, and save it again";

impl<'a> Cell<'a> {
    pub(crate) fn untyped(text: &'a str) -> Self {
        Self { text, kind: Kind::Text }
    }

    /// The cell as the name of a node. It may be empty.
    #[inline]
    pub(crate) fn name(self) -> Result<&'a str> {
        match self.kind {
            Kind::Text | Kind::Number => Ok(self.text),
            _ => Err(self.refusal("node")),
        }
    }

    /// Why a cell that is neither text nor a number cannot be the `noun`.
    #[cold]
    pub(crate) fn refusal(self, noun: &str) -> Error {
        match self.kind {
            Kind::Uncomputed | Kind::Placeholder => {
                let message = format!("the {noun} is a formula that has not been worked out; {RECALCULATE}");
                Error::invalid_row(message).not_for_skipping()
            }
            Kind::Merged => Error::invalid_row(format!(
                "the {noun} is missing, since its cell is merged with the one on its left"
            )),
            _ => {
                Error::invalid_row(format!("the {noun} {} is an error of the spreadsheet", quoted(self.text)))
            }
        }
    }
}

/// The kinds of a sheet's cells, row by row.
#[derive(Default)]
pub(crate) struct Kinds {
    /// The line of each row that has a cell, and where that row's kinds end.
    rows: Vec<(u64, usize)>,
    kinds: Vec<Kind>,
}

impl Kinds {
    /// The cells must come in order.
    #[cfg(feature = "xlsx")]
    pub(crate) fn add(&mut self, line: u64, column: usize, kind: Kind) -> Result<()> {
        self.rows.pop_if(|last| last.0 == line);
        let start = self.rows.last().map_or(0, |before| before.1);
        self.kinds.try_reserve(column + 1).map_err(crate::error::out_of_memory)?;
        self.kinds.resize(start + column, Kind::Text);
        self.kinds.push(kind);
        crate::limits::push(&mut self.rows, (line, self.kinds.len()))
    }

    pub(crate) fn of_line(&self, line: u64) -> &[Kind] {
        // Most sheets have no empty rows, and then the row's position is known without a search.
        let guess = line.wrapping_sub(self.rows.first().map_or(0, |first| first.0)) as usize;
        let guessed = self.rows.get(guess).filter(|row| row.0 == line).map(|_| guess);
        let searched = || self.rows.binary_search_by_key(&line, |row| row.0).ok();
        let Some(row) = guessed.or_else(searched) else { return &[] };
        &self.kinds[row.checked_sub(1).map_or(0, |before| self.rows[before].1)..self.rows[row].1]
    }
}
