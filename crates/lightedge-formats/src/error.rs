//! Why a file was refused.

use std::fmt::Display;
use std::io;

use crate::message::{Message, Setting};
use crate::write::visible;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// A refusal: the cause, and the line where there is one.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    line: Option<u64>,
    excerpt: Option<String>,
    /// Whether so many rows are like this one that skipping them would not settle the matter.
    is_usual: bool,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The bytes could not be read or unpacked.
    Io,
    /// The bytes are not text in the encoding that was found or named.
    Encoding,
    /// The file is in a format that is not read.
    Unsupported,
    /// The file holds no graph.
    Empty,
    /// The file can be read in more than one way, and an option settles it.
    Ambiguous,
    /// One row is unreadable. [`Options::skip_invalid`](crate::Options::skip_invalid) drops such rows.
    InvalidRow,
    /// The file breaks its format's rules, or disagrees with its own header.
    Malformed,
    /// The file is past one of the [`limits`](crate::limits), or memory ran out.
    Limit,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), line: None, excerpt: None, is_usual: false }))
    }

    pub(crate) fn invalid_row(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidRow, message)
    }

    pub(crate) fn malformed(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Malformed, message)
    }

    /// Names the place, unless one is named already.
    pub(crate) fn at(mut self, line: u64, text: &str) -> Self {
        if self.0.line.is_none() {
            self.0.line = Some(line);
            self.0.excerpt = (!text.is_empty()).then(|| shorten(&text.replace('\t', "  "), 120));
        }
        self
    }

    pub(crate) fn advise(mut self, advice: impl Display) -> Self {
        self.0.message = format!("{}; {advice}", self.0.message);
        self
    }

    /// Says that most rows have this row's fault, so that `advice` is the cure unless the message has one.
    /// An error that is not about one row stays as it is.
    pub(crate) fn of_most_rows(self, advice: impl Display) -> Self {
        if self.0.kind != ErrorKind::InvalidRow {
            return self;
        }
        let is_advised =
            self.0.is_usual || self.message().settings().any(|setting| setting == Setting::Columns);
        if is_advised { self } else { self.advise(advice) }.not_for_skipping()
    }

    pub(crate) fn not_for_skipping(mut self) -> Self {
        self.0.is_usual = true;
        self
    }

    /// What the error displays: its line, its cause, and any settings that would settle the matter.
    pub fn message(&self) -> Message {
        let place = self.0.line.map(|line| format!("line {line}: ")).unwrap_or_default();
        Message::new(&(place + &self.0.message))
    }

    /// Whether [`Options::skip_invalid`](crate::Options::skip_invalid) is a fair cure: one row is unreadable, and most
    /// of the file's first rows are not.
    pub fn is_skippable(&self) -> bool {
        self.0.kind == ErrorKind::InvalidRow && !self.0.is_usual
    }

    /// What kind of fault this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The start of the line at fault, safe to print on a terminal.
    pub fn excerpt(&self) -> Option<&str> {
        self.0.excerpt.as_deref()
    }
}

pub(crate) fn no_edges(cause: &str) -> Error {
    Error::new(ErrorKind::Empty, format!("no edges: {cause}"))
}

pub(crate) fn out_of_memory<E>(_: E) -> Error {
    Error::new(ErrorKind::Limit, "the input is past the limit of the memory available")
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        let error = match error.downcast::<Self>() {
            Ok(ours) => return ours,
            Err(error) => error,
        };
        let message = match error.kind() {
            io::ErrorKind::OutOfMemory => return out_of_memory(error),
            io::ErrorKind::UnexpectedEof => "the gzip data ends too soon: the file is cut short".into(),
            io::ErrorKind::IsADirectory => "this is a folder, not a file".into(),
            _ => error.to_string(),
        };
        Self::new(ErrorKind::Io, message)
    }
}

fn shorten(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", visible(&text[..end])),
        None => visible(text).into_owned(),
    }
}

/// A cell of the input, as a message quotes it.
pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", shorten(text, 48))
}

/// `count` with its noun: "1 row", "2 rows".
pub(crate) fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    let count = count.try_into().unwrap_or(u64::MAX);
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
