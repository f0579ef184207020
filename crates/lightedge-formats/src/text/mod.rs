//! Bytes to text, and text to rows.

mod bytes;
mod foreign;
mod lines;
mod rows;

pub(crate) use bytes::{Bytes, Opening};
pub(crate) use foreign::refuse_foreign_text;
#[cfg(feature = "xlsx")]
pub(crate) use foreign::refuse_zip;
pub(crate) use lines::Lines;
pub(crate) use rows::{Row, RowKind, Rows};

/// Removes blanks from both ends, with the invisible marks that editors and `cat` leave there.
#[inline]
pub(crate) fn trim(text: &str) -> &str {
    let bytes = text.as_bytes();
    if bytes.first().is_some_and(u8::is_ascii_graphic) && bytes.last().is_some_and(u8::is_ascii_graphic) {
        return text;
    }
    text.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{1a}')
    })
}

pub(crate) fn split_lines(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (length, with_end) = first_line(text.as_bytes());
        let line = &text[..length];
        text = &text[with_end..];
        (with_end > 0).then_some(line)
    })
}

/// The length of the first line, without and with its LF, CRLF or CR.
#[inline]
fn first_line(bytes: &[u8]) -> (usize, usize) {
    match memchr::memchr2(b'\n', b'\r', bytes) {
        Some(end) if bytes[end..].starts_with(b"\r\n") => (end, end + 2),
        Some(end) => (end, end + 1),
        None => (bytes.len(), bytes.len()),
    }
}
