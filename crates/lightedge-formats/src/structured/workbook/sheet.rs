//! One sheet, as comma-separated text with a line for each row, and beside that the kind of each cell.

use std::borrow::Cow;
use std::ops::Range;

use calamine::{DataRef, Dimensions};

use super::Workbook;
use super::archive::Allowance;
use crate::cell::{Kind, Kinds};
use crate::error::{Error, Result, out_of_memory, quoted};
use crate::limits::{self, LINE_BYTES, WORKBOOK_BYTES};

pub(super) struct Sheet {
    /// Every row has as many fields as the widest.
    pub(super) text: String,
    pub(super) kinds: Kinds,
    /// The line of the first formula that has no stored value.
    pub(super) first_uncomputed: Option<u64>,
}

#[derive(Clone)]
struct Stored {
    /// Its row and its column, from 0.
    place: (u32, u32),
    kind: Kind,
    field: Range<u32>,
}

/// A sheet's cells in order, and their fields end to end.
#[derive(Default)]
struct Cells {
    cells: Vec<Stored>,
    fields: String,
}

pub(super) fn read(
    workbook: &mut Workbook,
    name: &str,
    allowance: &Allowance,
    may_have_placeholders: bool,
) -> Result<Sheet> {
    let damaged = |_| Error::malformed(format!("the sheet {} is damaged", quoted(name)));
    let (mut all, mut reader) = (Cells::default(), workbook.worksheet_cells_reader(name).map_err(damaged)?);
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
        let (field, kind) = match (&cell.value, cell.formula.is_some()) {
            (DataRef::Empty, true) => ("0".into(), Kind::Uncomputed),
            (DataRef::Float(0.0) | DataRef::Int(0), true) if may_have_placeholders => {
                ("0".into(), Kind::Placeholder)
            }
            (value, _) => field(value)?,
        };
        if field.is_empty() {
            continue;
        } else if all.cells.last().is_some_and(|last| last.place >= cell.pos) {
            return Err(Error::malformed(format!(
                "the cells of the sheet {} are out of order",
                quoted(name)
            )));
        }
        let start = all.fields.len() as u32;
        append(&mut all.fields, (' ', 0), &field)?;
        limits::push(
            &mut all.cells,
            Stored { place: cell.pos, kind, field: start..all.fields.len() as u32 },
        )?;
    }
    drop(reader);
    if allowance.saw_merged_cells() {
        all.fill_merged(&workbook.merge_cells_by_sheet_name(name).map_err(damaged)?)?;
    }
    all.into_sheet()
}

impl Cells {
    /// A merged cell's value stands in each of its rows that has anything else, as pandas means it for an index of
    /// several levels. The further columns are only marked, since a title or a name may span them for the sake of looks.
    fn fill_merged(&mut self, merged: &[Dimensions]) -> Result<()> {
        if merged.is_empty() {
            return Ok(());
        }
        let mut rows = limits::collect(self.cells.iter().map(|cell| cell.place.0))?;
        rows.dedup();
        let (count, widest) = (self.cells.len(), self.widest());
        for &Dimensions { start, end } in merged {
            let Ok(first) = self.cells[..count].binary_search_by_key(&start, |cell| cell.place) else {
                continue;
            };
            let covered =
                rows[rows.partition_point(|&row| row < start.0)..].iter().take_while(|&&row| row <= end.0);
            for place in covered
                .flat_map(|&row| (start.1..=end.1.clamp(start.1, widest)).map(move |column| (row, column)))
            {
                let cell = match place.1 == start.1 {
                    true => Stored { place, ..self.cells[first].clone() },
                    false => Stored { place, kind: Kind::Merged, field: 0..0 },
                };
                if self.cells.len() as u64 > WORKBOOK_BYTES / 16 {
                    return Err(limits::past(WORKBOOK_BYTES / 16, "cells in a sheet with merged ones"));
                }
                limits::push(&mut self.cells, cell)?;
            }
        }
        // The sort is stable, so a cell that has a value of its own keeps it.
        self.cells.sort_by_key(|cell| cell.place);
        self.cells.dedup_by_key(|cell| cell.place);
        Ok(())
    }

    fn widest(&self) -> u32 {
        self.cells.iter().map(|cell| cell.place.1).max().unwrap_or(0)
    }

    fn into_sheet(self) -> Result<Sheet> {
        let mut sheet = Sheet { text: String::new(), kinds: Kinds::default(), first_uncomputed: None };
        let (widest, mut last_row) = (self.widest(), 0);
        for row in self.cells.chunk_by(|one, other| one.place.0 == other.place.0) {
            let (number, mut last_column) = (row[0].place.0, 0);
            append(&mut sheet.text, ('\n', number - std::mem::replace(&mut last_row, number)), "")?;
            for &Stored { place: (_, column), kind, ref field } in row {
                let commas = column - std::mem::replace(&mut last_column, column);
                append(
                    &mut sheet.text,
                    (',', commas),
                    &self.fields[field.start as usize..field.end as usize],
                )?;
                sheet.kinds.add(u64::from(number) + 1, column as usize, kind)?;
                if kind == Kind::Uncomputed {
                    sheet.first_uncomputed.get_or_insert(u64::from(number) + 1);
                }
            }
            append(&mut sheet.text, (',', widest - last_column), "")?;
        }
        Ok(sheet)
    }
}

fn append(text: &mut String, (mark, times): (char, u32), value: &str) -> Result<()> {
    let more = times as usize + value.len();
    if (text.len() + more) as u64 > WORKBOOK_BYTES {
        return Err(limits::past(WORKBOOK_BYTES, "bytes in a sheet's cells"));
    }
    text.try_reserve(more).map_err(out_of_memory)?;
    text.extend(std::iter::repeat_n(mark, times as usize));
    text.push_str(value);
    Ok(())
}

/// A cell as a field of CSV, and its kind. A date is text, so that a weight which Excel took for one is refused.
fn field<'a>(value: &'a DataRef) -> Result<(Cow<'a, str>, Kind)> {
    let (text, kind) = match value {
        DataRef::SharedString(text) => return Ok((text_field(text)?, Kind::Text)),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            return Ok((text_field(text)?, Kind::Text));
        }
        DataRef::Int(number) => (number.to_string(), Kind::Number),
        // An integer is much quicker to print than a float.
        DataRef::Float(number) if number.fract() == 0.0 && (1.0..1e15).contains(&number.abs()) => {
            ((*number as i64).to_string(), Kind::Number)
        }
        DataRef::Float(number) if number.fract() == 0.0 => (number.to_string(), Kind::Number),
        // Excel itself shows fifteen digits, which hides the rounding of its sums.
        DataRef::Float(number) => {
            (format!("{number:.14e}").parse().unwrap_or(*number).to_string(), Kind::Number)
        }
        DataRef::Bool(flag) => (flag.to_string(), Kind::Text),
        DataRef::DateTime(moment) => {
            let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
            (format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}"), Kind::Text)
        }
        DataRef::Error(error) => (format!("\"{error}\""), Kind::Error),
        DataRef::Empty => (String::new(), Kind::Text),
    };
    Ok((text.into(), kind))
}

fn text_field(text: &str) -> Result<Cow<'_, str>> {
    if text.len() > LINE_BYTES {
        return Err(limits::past(LINE_BYTES, "bytes in a cell"));
    }
    let text = text.trim();
    if !text.bytes().any(|byte| matches!(byte, b'\n' | b'\r' | 0 | b'#' | b'%' | b',' | b'"')) {
        return Ok(text.into());
    }
    let text = text.replace(['\n', '\r', '\0'], " ");
    let needs_quotes = text.starts_with(['#', '%']) || text.contains([',', '"']);
    Ok(if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }.into())
}
