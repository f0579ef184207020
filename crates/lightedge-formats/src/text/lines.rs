//! Bytes to numbered lines of text, a block at a time.

use std::io::{self, Read};
use std::ops::Range;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::{Bytes, first_line};
use crate::cell::Kinds;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{self, LINE_BYTES};
use crate::message::ENCODING;

/// The layout is told from the first block, which must hold a few of the longest lines.
const FIRST_BLOCK: usize = 2 * LINE_BYTES;
const BLOCK: usize = 1 << 17;

pub(crate) struct Lines<'a> {
    bytes: Bytes<'a>,
    /// What the text has shown itself to be, where no encoding was marked or named.
    found: Option<&'static Encoding>,
    /// Whole lines only.
    block: String,
    next: usize,
    /// The start of the line that the block stopped before.
    unfinished: Vec<u8>,
    at_end: bool,
    number: u64,
    /// The kinds of the cells, if the text is a sheet's.
    pub(crate) kinds: Option<&'a Kinds>,
}

impl<'a> Lines<'a> {
    pub(crate) fn open(bytes: Bytes<'a>) -> Result<Self> {
        let mut lines = Self { bytes, at_end: false, ..Self::of("") };
        lines.fill(FIRST_BLOCK)?;
        Ok(lines)
    }

    pub(crate) fn of(text: &str) -> Self {
        let bytes = Bytes { source: Box::new(io::empty()), encoding: None, gzip: None };
        Self {
            bytes,
            found: None,
            block: text.into(),
            next: 0,
            unfinished: Vec::new(),
            at_end: true,
            number: 0,
            kinds: None,
        }
    }

    /// The current block. Before any line is taken, that is the start of the file.
    pub(crate) fn block(&self) -> &str {
        &self.block
    }

    /// The number of the line last taken.
    pub(crate) fn number(&self) -> u64 {
        self.number
    }

    pub(crate) fn describe(&self) -> Vec<String> {
        self.bytes.describe(self.found)
    }

    /// Where the next line stands in the block, without its line end.
    #[inline]
    pub(crate) fn advance(&mut self) -> Result<Option<Range<usize>>> {
        while self.next == self.block.len() {
            if self.at_end {
                return Ok(None);
            }
            self.fill(BLOCK)?;
        }
        let start = self.next;
        let (length, with_end) = first_line(&self.block.as_bytes()[start..]);
        self.next += with_end;
        self.number += 1;
        if length > LINE_BYTES {
            return Err(too_long().at(self.number, &self.block[start..]));
        }
        Ok(Some(start..start + length))
    }

    fn fill(&mut self, size: usize) -> Result<()> {
        let mut bytes = std::mem::take(&mut self.block).into_bytes();
        bytes.clear();
        bytes.append(&mut self.unfinished);
        self.next = 0;
        self.at_end = self.bytes.source.by_ref().take(size as u64).read_to_end(&mut bytes)? < size;
        if let Some(offset) = memchr::memchr(0, &bytes) {
            let message = format!(
                "there is a NUL byte here, so this is a binary file and not text; \
                           if it is UTF-16, name it with {ENCODING}"
            );
            return Err(Error::new(ErrorKind::Encoding, message).at(self.line_at(&bytes, offset), ""));
        }
        if !self.at_end {
            // A last CR may be the first half of a CRLF.
            let settled = bytes.strip_suffix(b"\r").unwrap_or(&bytes);
            let end = memchr::memrchr2(b'\n', b'\r', settled).map_or(0, |end| end + 1);
            if end == 0 && settled.len() > LINE_BYTES {
                let start = String::from_utf8_lossy(&bytes[..1024]);
                super::refuse_foreign_text(if self.number == 0 { &start } else { "" })?;
                return Err(too_long().at(self.number + 1, &start));
            }
            self.unfinished.extend(bytes.drain(end..));
        }
        self.block = self.decode(bytes)?;
        Ok(())
    }

    fn line_at(&self, bytes: &[u8], offset: usize) -> u64 {
        let ends = memchr::memchr2_iter(b'\n', b'\r', &bytes[..offset]);
        self.number + 1 + ends.filter(|&end| !bytes[end..].starts_with(b"\r\n")).count() as u64
    }

    fn refuse(&self, bytes: &[u8], offset: usize, cause: &str) -> Error {
        let start = memchr::memrchr2(b'\n', b'\r', &bytes[..offset]).map_or(0, |end| end + 1);
        let line = &bytes[start..start + first_line(&bytes[start..]).0];
        let message = format!("{cause}; save the file as UTF-8, or name its encoding with {ENCODING}");
        Error::new(ErrorKind::Encoding, message)
            .at(self.line_at(bytes, offset), &String::from_utf8_lossy(line))
    }

    fn decode(&mut self, bytes: Vec<u8>) -> Result<String> {
        let known = self.bytes.encoding.or(self.found);
        if self.found == Some(WINDOWS_1252) {
            return self.decode_western(&bytes);
        }
        match String::from_utf8(bytes) {
            Ok(text) => {
                // The transcoder marks what it could not read.
                if let Some(encoding) = known.filter(|&encoding| encoding != UTF_8)
                    && let Some(offset) = text.find('\u{fffd}')
                {
                    let cause = format!("this is not {} text, or it is cut short", encoding.name());
                    return Err(self.refuse(text.as_bytes(), offset, &cause));
                }
                if known.is_none() && !text.is_ascii() {
                    self.found = Some(UTF_8);
                }
                Ok(text)
            }
            Err(error) if known.is_none() => {
                self.found = Some(WINDOWS_1252);
                self.decode_western(error.as_bytes())
            }
            Err(error) => {
                let cause = "this line is not UTF-8, unlike the text before it";
                Err(self.refuse(error.as_bytes(), error.utf8_error().valid_up_to(), cause))
            }
        }
    }

    /// Any bytes decode as Windows-1252, so look for signs that they are something else.
    fn decode_western(&self, bytes: &[u8]) -> Result<String> {
        let is_control = |byte: &&u8| matches!(byte, 1..=8 | 14..=25 | 28..=31);
        if bytes.iter().filter(is_control).count() * 32 > bytes.len() {
            return Err(Error::new(ErrorKind::Encoding, "this is a binary file, not text"));
        }
        let mut offset = 0;
        let mut utf8 = None;
        for run in bytes.chunk_by(|a, b| a.is_ascii() == b.is_ascii()) {
            if !run[0].is_ascii() {
                if str::from_utf8(run).is_ok() {
                    utf8.get_or_insert(offset);
                // Western words seldom have four accented letters in a row, and five bytes are unassigned.
                } else if run.iter().filter(|&&byte| byte != 0xa0).count() >= 4
                    || run.iter().any(|byte| matches!(byte, 0x81 | 0x8d | 0x8f | 0x90 | 0x9d))
                {
                    return Err(self.refuse(bytes, offset, "the text is neither UTF-8 nor Windows-1252"));
                }
            }
            offset += run.len();
        }
        if let Some(offset) = utf8 {
            let stray = str::from_utf8(bytes).err().map_or(offset, |error| error.valid_up_to());
            return Err(self.refuse(bytes, stray, "the file mixes UTF-8 with another encoding"));
        }
        Ok(WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned())
    }
}

pub(super) fn too_long() -> Error {
    limits::past(LINE_BYTES, "bytes in a line")
}
