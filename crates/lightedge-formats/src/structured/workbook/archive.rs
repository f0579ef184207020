//! A workbook's zip archive, of which no part is parsed before its size is known to be within the limits.
//!
//! The sizes that an archive states may be false, so a part is unpacked once to measure it. That happens when the parser
//! first asks for the part, so a sheet or a picture that is never read counts for nothing.

use std::cell::Cell;
use std::collections::HashMap;
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};

use zip::ZipArchive;

use crate::error::{Error, Result};
use crate::limits::{self, WORKBOOK_BYTES};
use crate::text::refuse_zip;

/// The parts that are no sheets, such as the shared strings, are held in memory at several times their size.
const MOST_HELD_BYTES: u64 = WORKBOOK_BYTES / 4;
/// The time to look through all the sheets is bounded by this.
const MOST_BYTES_IN_ALL: u64 = 4 * WORKBOOK_BYTES;

/// How many more bytes the parser may unpack, and what was seen in those so far.
pub(super) struct Allowance {
    left: Cell<u64>,
    left_in_all: Cell<u64>,
    was_exceeded: Cell<bool>,
    saw_merged_cells: Cell<bool>,
}

impl Allowance {
    /// The allowance for opening the workbook, which reads the parts that are no sheets.
    pub(super) fn new() -> Self {
        Self {
            left: MOST_HELD_BYTES.into(),
            left_in_all: MOST_BYTES_IN_ALL.into(),
            was_exceeded: false.into(),
            saw_merged_cells: false.into(),
        }
    }

    pub(super) fn renew_for_a_sheet(&self) {
        self.left.set(WORKBOOK_BYTES.min(self.left_in_all.get()));
    }

    /// Whether a part that was read so far may have merged cells. Listing them takes a second pass over a sheet.
    pub(super) fn saw_merged_cells(&self) -> bool {
        self.saw_merged_cells.get()
    }

    /// The parser has failed. That is a refusal for size if it was stopped here, and else it is `other`.
    pub(super) fn explain(&self, other: Error) -> Error {
        let unit =
            "bytes in a sheet once it is unpacked, or a quarter of that in the parts that all sheets share";
        if self.was_exceeded.take() { limits::past(WORKBOOK_BYTES, unit) } else { other }
    }
}

/// Looks for the tag of a merged cell in the bytes that are written to it.
#[derive(Default)]
struct MergeFinder {
    /// The end of the bytes so far, where the tag may have begun.
    tail: Vec<u8>,
    is_found: bool,
}

impl Write for MergeFinder {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        const TAG: &[u8] = b"mergeCell";
        self.tail.extend_from_slice(bytes);
        self.is_found |= memchr::memmem::find(&self.tail, TAG).is_some();
        self.tail.drain(..self.tail.len().saturating_sub(TAG.len()));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub(super) struct Guarded<'a> {
    file: Cursor<&'a [u8]>,
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The parts that have not been measured, by the position where their data starts.
    unmeasured: HashMap<u64, Vec<usize>>,
    allowance: &'a Allowance,
}

impl<'a> Guarded<'a> {
    pub(super) fn new(file: &'a [u8], allowance: &'a Allowance) -> Result<Self> {
        let mut archive = ZipArchive::new(Cursor::new(file)).map_err(|_| refuse_zip(file))?;
        let mut unmeasured = HashMap::<u64, Vec<usize>>::new();
        for index in 0..archive.len() {
            let start = archive.by_index_raw(index).ok().and_then(|part| part.data_start());
            unmeasured.entry(start.ok_or_else(|| refuse_zip(file))?).or_default().push(index);
        }
        Ok(Self { file: Cursor::new(file), archive, unmeasured, allowance })
    }

    /// Whether the workbook asks to have its formulas worked out when it is opened, as do those that a library wrote.
    pub(super) fn asks_for_recalculation(&mut self) -> bool {
        let mut text = Vec::new();
        if let Ok(part) = self.archive.by_name("xl/workbook.xml") {
            // A part that cannot be read is refused when the workbook is opened.
            let _ = part.take(1 << 20).read_to_end(&mut text);
        }
        let text = String::from_utf8_lossy(&text);
        let value = text.split_once("fullCalcOnLoad=").and_then(|(_, rest)| rest.get(1..));
        value.is_some_and(|value| value.starts_with(['1', 't']))
    }

    fn measure(&mut self, index: usize) -> io::Result<()> {
        let Allowance { left, left_in_all, was_exceeded, saw_merged_cells } = self.allowance;
        let mut finder = MergeFinder::default();
        let size = io::copy(&mut self.archive.by_index(index)?.take(left.get() + 1), &mut finder)?;
        saw_merged_cells.set(saw_merged_cells.get() || finder.is_found);
        left_in_all.set(left_in_all.get().saturating_sub(size));
        was_exceeded.set(size > left.get());
        left.set(left.get().checked_sub(size).ok_or(io::ErrorKind::FileTooLarge)?);
        Ok(())
    }
}

impl Read for Guarded<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let position = self.file.position();
        if let Some(parts) = self.unmeasured.get(&position).cloned() {
            parts.into_iter().try_for_each(|index| self.measure(index))?;
            self.unmeasured.remove(&position);
        }
        self.file.read(buffer)
    }
}

impl Seek for Guarded<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.file.seek(position)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tag_of_a_merged_cell_is_found_however_its_bytes_are_split() {
        for (text, has_tag) in [("<c/><x:mergeCell ref", true), ("<c>merge</c><c>Cell</c>", false)] {
            for length in 1..=text.len() {
                let mut finder = MergeFinder::default();
                text.as_bytes().chunks(length).for_each(|chunk| finder.write_all(chunk).unwrap());
                assert_eq!(finder.is_found, has_tag, "{text} in chunks of {length}");
            }
        }
    }
}
