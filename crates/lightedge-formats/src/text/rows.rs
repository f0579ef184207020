//! Lines to rows of fields.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::{Lines, trim};
use crate::cell::{Cell, Kind};
use crate::error::{Error, Result};
use crate::limits::LINE_BYTES;
use crate::options::Separator;
use crate::spelling::is_digits;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum RowKind {
    Data,
    /// Separators only.
    Empty,
    /// Starts with `#` or `%`. Its fields are split too, since it may be a header or a name.
    Comment,
}

/// The rows of a text. Blank lines, and the rules and fences around a pasted table, are passed over.
pub(crate) struct Rows<'a> {
    pub(crate) lines: Lines<'a>,
    separator: Separator,
    /// Built at the first quote: most files have none.
    /// The second takes a backslash for an escape.
    quotes: [Option<Box<csv_core::Reader>>; 2],
    fields: Vec<Range<usize>>,
    /// The fields' text, where quotes make it differ from the line.
    unquoted: String,
}

pub(crate) struct Row<'a> {
    pub(crate) kind: RowKind,
    pub(crate) line: u64,
    /// The row as written; its last line if it has several.
    pub(crate) raw: &'a str,
    text: &'a str,
    fields: &'a [Range<usize>],
    /// The kinds of the first fields, where the format declares them.
    kinds: &'a [Kind],
}

impl<'a> Row<'a> {
    /// A row that a structured format has split already.
    pub(crate) fn of(line: u64, text: &'a str, fields: &'a [Range<usize>], kinds: &'a [Kind]) -> Self {
        Self { kind: RowKind::Data, line, raw: "", text, fields, kinds }
    }

    /// The trimmed field, which is empty past the row's end.
    #[inline]
    pub(crate) fn get(&self, index: usize) -> &'a str {
        self.fields.get(index).map_or("", |field| trim(&self.text[field.clone()]))
    }

    #[inline]
    pub(crate) fn cell(&self, index: usize) -> Cell<'a> {
        Cell { text: self.get(index), kind: self.kinds.get(index).copied().unwrap_or_default() }
    }

    /// The row with only the columns that it `keeps`. The two vectors are room for those.
    pub(crate) fn cropped(
        &self,
        keeps: impl Fn(usize) -> bool,
        (fields, kinds): &'a mut (Vec<Range<usize>>, Vec<Kind>),
    ) -> Self {
        let kept = (0..self.width()).filter(|&column| keeps(column));
        (*fields, *kinds) = kept.map(|column| (self.fields[column].clone(), self.cell(column).kind)).unzip();
        Self { fields, kinds, ..*self }
    }

    pub(crate) fn width(&self) -> usize {
        self.fields.len()
    }

    /// The width without trailing empty fields.
    pub(crate) fn filled(&self) -> usize {
        (0..self.width()).rfind(|&index| !self.get(index).is_empty()).map_or(0, |last| last + 1)
    }

    /// Whether a comment's mark may be part of its first cell. That is likelier for `#1` and `#N/A` than for `# 1`.
    pub(crate) fn may_open_with_a_cell(&self) -> bool {
        self.get(0).trim_start_matches(['#', '%']).starts_with(|next: char| !next.is_whitespace())
    }

    pub(crate) fn blame(&self, error: Error) -> Error {
        error.at(self.line, self.raw)
    }
}

impl<'a> Rows<'a> {
    pub(crate) fn new(lines: Lines<'a>, separator: Separator) -> Self {
        Self { lines, separator, quotes: [None, None], fields: Vec::new(), unquoted: String::new() }
    }

    #[inline]
    pub(crate) fn next(&mut self) -> Result<Option<Row<'_>>> {
        let (mut range, comment) = loop {
            let Some(range) = self.lines.advance()? else {
                return Ok(None);
            };
            let raw = &self.lines.block()[range.clone()];
            if raw.as_bytes().first().is_some_and(u8::is_ascii_alphanumeric) {
                break (range, false);
            }
            let content = trim(raw);
            let empty_cells = self.separator == Separator::Tab && raw.contains('\t');
            if (empty_cells || !content.is_empty()) && !is_decoration(content) {
                break (range, content.starts_with(['#', '%']));
            }
        };
        let line = self.lines.number();
        let plain = split(&self.lines.block()[range.clone()], self.separator, &mut self.fields)
            || comment && !self.has_long_note(range.clone());
        if !plain {
            range = self.split_quoted(range).map_err(|error| error.at(line, ""))?;
        }
        let raw = &self.lines.block()[range];
        let text = if plain { raw } else { &self.unquoted };
        let kinds = self.lines.kinds.map_or(&[][..], |kinds| kinds.of_line(line));
        let mut row = Row { kind: RowKind::Data, line, raw, text, fields: &self.fields, kinds };
        if comment {
            row.kind = RowKind::Comment;
        } else if row.get(0).is_empty() && row.filled() == 0 {
            row.kind = RowKind::Empty;
        }
        Ok(Some(row))
    }

    /// Whether a comment is a row with a quoted field that goes on below, as `#7,b,"see` does.
    fn has_long_note(&self, line: Range<usize>) -> bool {
        let (text, below) = (&self.lines.block()[line.clone()], &self.lines.block().as_bytes()[line.end..]);
        let Some(separator) = self.separator.byte() else { return false };
        let is_open = text.matches('"').count() % 2 == 1
            && text.as_bytes().windows(2).any(|pair| pair == [separator, b'"']);
        let closes_at = |at: usize| {
            !matches!(below[at - 1], b'\n' | b'\r')
                && below[at - 1] != separator
                && below.get(at + 1).is_none_or(|next| [separator, b'\n', b'\r'].contains(next))
        };
        is_open && memchr::memchr(b'"', &below[..below.len().min(4096)]).is_some_and(closes_at)
    }

    /// Whether the line's quotes make sense only if a backslash escapes one, as in what R's `write.table` writes.
    fn has_escapes(&self, line: &[u8]) -> bool {
        let is_gap = |byte: Option<&u8>| {
            byte.is_none_or(|&byte| is_blank(byte) || Some(byte) == self.separator.byte())
        };
        let before = |at: usize| at.checked_sub(1).map(|before| &line[before]);
        let (escaped, bare): (Vec<_>, Vec<_>) =
            memchr::memchr_iter(b'"', line).partition(|&at| before(at) == Some(&b'\\'));
        let is_field =
            |pair: &[usize]| pair.len() == 2 && is_gap(before(pair[0])) && is_gap(line.get(pair[1] + 1));
        bare.chunks(2).all(is_field)
            && (escaped.len() % 2 == 1 || escaped.iter().any(|&at| !is_gap(line.get(at + 1))))
    }

    /// Splits a row that holds a quote, and gives the place of its last line.
    ///
    /// Only quoted fields go through the CSV reader, which knows neither blanks before a quote nor runs of
    /// separators.
    fn split_quoted(&mut self, mut line: Range<usize>) -> Result<Range<usize>> {
        self.fields.clear();
        self.unquoted.clear();
        let byte = self.separator.byte();
        let (mut at, text) = (line.start, &self.lines.block()[line.clone()]);
        let has_escapes = text.contains("\\\"") && self.has_escapes(text.as_bytes());
        loop {
            let rest = self.lines.block()[at..line.end]
                .trim_start_matches(|c| matches!(c, ' ' | '\u{feff}') || c == '\t' && byte != Some(b'\t'));
            at = line.end - rest.len();
            let start = self.unquoted.len();
            if rest.starts_with('"') {
                at = self.read_quoted(at, &mut line, has_escapes)?;
            } else if rest.is_empty() && byte.is_none() {
                return Ok(line);
            } else {
                let length = field_length(rest.as_bytes(), self.separator);
                self.unquoted.push_str(&rest[..length]);
                at += length + 1;
            }
            self.fields.push(start..self.unquoted.len());
            if at > line.end {
                return Ok(line);
            }
        }
    }

    /// Appends the quoted field at `at`, and gives the place after its separator. The field may go on over lines.
    fn read_quoted(&mut self, mut at: usize, line: &mut Range<usize>, has_escapes: bool) -> Result<usize> {
        let (delimiter, terminator) = self.separator.byte().map_or((b' ', b'\t'), |byte| (byte, b'\n'));
        let reader = self.quotes[usize::from(has_escapes)].get_or_insert_with(|| {
            Box::new(
                ReaderBuilder::new()
                    .delimiter(delimiter)
                    .terminator(Terminator::Any(terminator))
                    .escape(has_escapes.then_some(b'\\'))
                    .build(),
            )
        });
        let unclosed = || Error::malformed("a quote opens here and is not closed at the end of a field");
        let (mut field, mut buffer, mut spans_lines) = (Vec::new(), [0; 128], false);
        loop {
            let rest = &self.lines.block().as_bytes()[at..line.end];
            let end_of_line = rest.is_empty();
            let input = if end_of_line { std::slice::from_ref(&delimiter) } else { rest };
            let (result, read, written) = reader.read_field(input, &mut buffer);
            at += read;
            if let ReadFieldResult::Field { .. } = result {
                field.extend(&buffer[..written]);
                break;
            }
            if !end_of_line {
                field.extend(&buffer[..written]);
                continue;
            }
            // The reader took the separator as text, so the quote is still open.
            *line = self.lines.advance()?.ok_or_else(unclosed)?;
            (at, spans_lines) = (line.start, true);
            field.push(b'\n');
            if self.unquoted.len() + field.len() > LINE_BYTES {
                return Err(super::lines::too_long().advise("a quote opens here and may lack its end"));
            }
        }
        // Two stray quotes would else swallow the rows between them.
        if spans_lines && !self.lines.block().as_bytes()[line.start..at - 1].trim_ascii_end().ends_with(b"\"")
        {
            return Err(unclosed());
        }
        self.unquoted.push_str(&String::from_utf8_lossy(&field));
        Ok(at)
    }
}

/// A Markdown fence, the rule under a table's header, or psql's `(2 rows)`.
fn is_decoration(line: &str) -> bool {
    line.strip_prefix("```").is_some_and(|rest| rest.bytes().all(|byte| byte.is_ascii_alphabetic()))
        || line.strip_prefix('(').and_then(|rest| rest.strip_suffix(" rows)")).is_some_and(is_digits)
        || line.contains("---") && line.bytes().all(|byte| b"-|+: \t".contains(&byte))
}

fn is_blank(byte: u8) -> bool {
    byte == b' ' || byte == b'\t'
}

#[inline]
fn field_length(rest: &[u8], separator: Separator) -> usize {
    let end = match separator.byte() {
        Some(separator) => rest.iter().position(|&byte| byte == separator),
        None if separator == Separator::Blanks => rest.iter().position(|&byte| is_blank(byte)),
        None => (0..rest.len()).find(|&at| {
            rest[at] == b'\t' || rest[at] == b' ' && rest.get(at + 1).is_none_or(|&next| is_blank(next))
        }),
    };
    end.unwrap_or(rest.len())
}

/// Splits a line as if quotes meant nothing, and says whether it has none.
#[inline]
fn split(line: &str, separator: Separator, fields: &mut Vec<Range<usize>>) -> bool {
    let bytes = line.as_bytes();
    fields.clear();
    let mut start = 0;
    if let Some(separator) = separator.byte() {
        let mut plain = true;
        for (at, &byte) in bytes.iter().enumerate() {
            plain &= byte != b'"';
            if byte == separator {
                fields.push(start..at);
                start = at + 1;
            }
        }
        fields.push(start..bytes.len());
        return plain;
    }
    while let Some(blanks) = bytes[start..].iter().position(|&byte| !is_blank(byte)) {
        start += blanks;
        let end = start + field_length(&bytes[start..], separator);
        fields.push(start..end);
        start = end;
    }
    !bytes.contains(&b'"')
}
