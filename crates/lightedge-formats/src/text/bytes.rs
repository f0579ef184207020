//! Unpacks gzip, and turns a marked or named encoding into UTF-8.

use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::rc::Rc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::GzDecoder;

use super::foreign::{is_json_object, refuse_foreign_bytes};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::limits::{self, UNPACKING, XML_PART_BYTES};
use crate::message::ENCODING;

type Source<'a> = Box<dyn Read + 'a>;

/// A stream that is UTF-8 if `encoding` is known, and else UTF-8 or Windows-1252.
pub(crate) struct Bytes<'a> {
    pub(crate) source: Source<'a>,
    pub(crate) encoding: Option<&'static Encoding>,
    /// How many bytes of gzip have been read, if it is packed.
    pub(crate) gzip: Option<Rc<Cell<u64>>>,
}

/// What a stream opens as.
#[derive(PartialEq)]
pub(crate) enum Opening {
    Zip,
    GraphMl,
    Json,
    Other,
}

const ZIP: &[u8] = b"PK\x03\x04";
/// The bytes that the kind of a stream is told from.
const HEAD: usize = 4096;

impl<'a> Bytes<'a> {
    pub(crate) fn open(input: impl Read + 'a, label: Option<&str>) -> Result<Self> {
        let mut source: Source = Box::new(input);
        let mut head = peek(&mut source, HEAD)?;
        let gzip = head.starts_with(&[0x1f, 0x8b]).then(Rc::<Cell<u64>>::default);
        if let Some(packed) = gzip.clone() {
            let counted = Watched(source, move |read| {
                packed.set(packed.get() + read);
                Ok(())
            });
            source = Box::new(Members(Some(GzDecoder::new(BufReader::new(counted)))));
            head = peek(&mut source, HEAD)?;
        }
        if head.starts_with(ZIP) {
            return Ok(Self { source, encoding: None, gzip });
        }
        refuse_foreign_bytes(&head)?;
        let named = label.map(by_label).transpose()?;
        let marked = Encoding::for_bom(&head);
        io::copy(&mut source.by_ref().take(marked.map_or(0, |(_, length)| length as u64)), &mut io::sink())?;
        let encoding = match (named, marked) {
            // The label "utf-16" names no byte order.
            (Some(named), Some((marked, _))) if named == UTF_16LE && marked == UTF_16BE => Some(marked),
            _ => named
                .or(marked.map(|(marked, _)| marked))
                .or_else(|| unmarked_utf16(&head))
                .or_else(|| declared_by_xml(&head)),
        };
        if encoding.is_some_and(|encoding| encoding != UTF_8) {
            source = Box::new(
                DecodeReaderBytesBuilder::new().encoding(encoding).bom_sniffing(false).build(source),
            );
        }
        Ok(Self { source, encoding, gzip })
    }

    pub(crate) fn opening(&mut self) -> Result<Opening> {
        let mut head = peek(&mut self.source, HEAD)?;
        while is_all_prolog(&String::from_utf8_lossy(&head)) && head.len() <= XML_PART_BYTES as usize {
            let longer = peek(&mut self.source, 8 * head.len())?;
            if longer.len() == std::mem::replace(&mut head, longer.clone()).len() {
                break;
            }
        }
        let text = String::from_utf8_lossy(&head);
        let is_markup = super::trim(&text).starts_with('<');
        Ok(match () {
            () if head.starts_with(ZIP) => Opening::Zip,
            () if is_markup && (text.contains("<graphml") || text.contains(":graphml")) => Opening::GraphMl,
            () if is_json_object(&text) => Opening::Json,
            () => Opening::Other,
        })
    }

    /// The stream, held to the limit on unpacking. That is for formats in which no limit on lines bounds the work.
    pub(crate) fn bounded(self) -> impl Read {
        let mut unpacked = 0;
        Watched(self.source, move |read| {
            unpacked += read;
            let is_past =
                self.gzip.as_ref().is_some_and(|packed| unpacked > (64 << 20) + UNPACKING * packed.get());
            if is_past { Err(limits::past(UNPACKING, "times its packed size")) } else { Ok(()) }
        })
    }

    /// What a summary should say of the bytes: nothing for plain UTF-8.
    pub(crate) fn describe(&self, found: Option<&'static Encoding>) -> Vec<String> {
        let encoding = self.encoding.or(found).filter(|&encoding| encoding != UTF_8).map(Encoding::name);
        encoding.into_iter().chain(self.gzip.as_ref().map(|_| "gzip")).map(String::from).collect()
    }
}

/// A stream that reports how many bytes each read gave.
struct Watched<R, F>(R, F);

impl<R: Read, F: FnMut(u64) -> Result<()>> Read for Watched<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.0.read(buffer)?;
        self.1(read as u64).map(|()| read).map_err(io::Error::other)
    }
}

/// The members of a gzip file, one after another. Zeros may pad each, as on a tape.
struct Members<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for Members<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let read = member.read(buffer)?;
            if read > 0 || buffer.is_empty() {
                return Ok(read);
            }
            while member.get_mut().fill_buf()?.first() == Some(&0) {
                member.get_mut().consume(1);
            }
            let has_more = !member.get_mut().fill_buf()?.is_empty();
            self.0 = self.0.take().filter(|_| has_more).map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
}

/// Whether the text opens as XML does, and ends before the name of the root is whole. Comments may come first.
fn is_all_prolog(text: &str) -> bool {
    let (mut rest, mut has_prolog) = (super::trim(text), false);
    while let Some((_, close)) =
        [("<!--", "-->"), ("<?", "?>"), ("<!", ">")].into_iter().find(|(open, _)| rest.starts_with(open))
    {
        (rest, has_prolog) = (rest.split_once(close).map_or("", |(_, after)| after.trim_start()), true);
    }
    has_prolog && !rest.contains(['>', ' ', '\n'])
}

/// The first bytes of `source`, which is left as it was.
fn peek(source: &mut Source, length: usize) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    source.by_ref().take(length as u64).read_to_end(&mut head)?;
    let rest = std::mem::replace(source, Box::new(io::empty()));
    // A terminal reports its end of input once, so it must not be asked again.
    let again = Cursor::new(head.clone());
    *source = if head.len() < length { Box::new(again) } else { Box::new(again.chain(rest)) };
    Ok(head)
}

/// The `encoding` of an XML declaration, which is in ASCII whatever it says.
fn declared_by_xml(head: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(head);
    let declaration = head.strip_prefix("<?xml")?.split_once("?>")?.0;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    by_label(label).ok().filter(|encoding| encoding.is_ascii_compatible())
}

fn by_label(label: &str) -> Result<&'static Encoding> {
    let standard = match label.to_ascii_lowercase().replace('_', "-").as_str() {
        "utf16" | "utf16le" | "utf-16-le" => "utf-16le",
        "utf16be" | "utf-16-be" => "utf-16be",
        "utf-8-sig" => "utf-8",
        "latin-1" | "ansi" => "windows-1252",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "macroman" | "mac-roman" => "macintosh",
        _ => label,
    };
    Encoding::for_label_no_replacement(standard.as_bytes()).ok_or_else(|| {
        let message = format!(
            "{ENCODING} {} is not known; use a label such as utf-8, utf-16le, windows-1252 or shift_jis",
            quoted(label)
        );
        Error::new(ErrorKind::Encoding, message)
    })
}

/// In UTF-16 the digits, separators and line ends each have a zero byte, always on the same side.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let head = &head[..head.len().min(512)];
    let zeros = |side: usize| head.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let most = |side: usize| zeros(side) * 6 > head.len() && zeros(1 - side) * 8 < zeros(side);
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| most(side)).map(|(_, encoding)| encoding)
}
