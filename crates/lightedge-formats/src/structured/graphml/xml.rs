//! What the reader of GraphML needs of XML itself.

use std::borrow::Cow;
use std::io::{self, BufRead, BufReader, Read};

use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;

use crate::error::{Error, ErrorKind, Result};
use crate::limits::{self, XML_PART_BYTES};

pub(super) fn refusal(error: &quick_xml::Error) -> Error {
    let cause: String = crate::write::visible(&error.to_string()).chars().take(200).collect();
    match error {
        quick_xml::Error::Io(error) if error.get_ref().is_some_and(|inner| inner.is::<Error>()) => {
            Error::new(ErrorKind::Limit, error.to_string())
        }
        quick_xml::Error::Io(error) => io::Error::new(error.kind(), error.to_string()).into(),
        quick_xml::Error::Escape(_) => Error::malformed(cause + "; entities are not expanded"),
        _ => Error::malformed(String::from("this is not well-formed XML: ") + &cause),
    }
}

pub(super) fn attribute<'a>(tag: &'a BytesStart, name: &str) -> Result<Option<Cow<'a, str>>> {
    let found = tag.try_get_attribute(name).map_err(|error| refusal(&error.into()))?;
    found
        .map(|found| found.normalized_value(XmlVersion::default()))
        .transpose()
        .map_err(|error| refusal(&error))
}

pub(super) fn required<'a>(tag: &'a BytesStart, name: &str) -> Result<Cow<'a, str>> {
    attribute(tag, name)?
        .ok_or_else(|| Error::malformed(format!("this {} has no {name}", tag.local_name().into_inner())))
}

/// Counts lines, and keeps the parser from gathering one endless tag or text.
pub(super) struct Counted<R> {
    source: BufReader<R>,
    pub(super) line: u64,
    /// The bytes of the event that is being read.
    pub(super) part: u64,
}

impl<R: Read> Counted<R> {
    pub(super) fn new(source: R) -> Self {
        Self { source: BufReader::new(source), line: 1, part: 0 }
    }
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.fill_buf()?.read(buffer)?;
        self.consume(read);
        Ok(read)
    }
}

impl<R: Read> BufRead for Counted<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.part > XML_PART_BYTES {
            return Err(io::Error::other(limits::past(XML_PART_BYTES, "bytes in one tag or text")));
        }
        self.source.fill_buf()
    }

    fn consume(&mut self, amount: usize) {
        self.line += self.source.buffer().iter().take(amount).filter(|&&byte| byte == b'\n').count() as u64;
        self.part += amount as u64;
        self.source.consume(amount);
    }
}
