//! GraphML: one graph, whose edges' `data` are columns. Elements of other namespaces are passed over.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Read};

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::{Namespace, ResolveResult};
use quick_xml::{NsReader, XmlVersion};

use super::records::{Records, SOURCE, TARGET};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::limits::{self, NAME_BYTES, XML_PART_BYTES};
use crate::text::Bytes;

const NAMESPACE: &str = "http://graphml.graphdrawing.org/xmlns";
const MOST_DEPTH: usize = 200;
const MOST_KEYS: usize = 10_000;
/// The column for what yEd shows on an edge, which is where its users put weights.
const CAPTION: &str = "caption";

/// An element that is open.
#[derive(Clone, Copy, PartialEq)]
enum Element {
    Root,
    /// With its column, if it is for edges.
    Key(Option<usize>),
    Default(usize),
    /// With whether its edges are undirected by default.
    Graph(bool),
    Node,
    /// With its line, and whether it is undirected.
    Edge(u64, bool),
    Data(usize),
    /// Within an edge, but of no meaning to us.
    Decoration,
    Other,
}

struct Reader {
    records: Records,
    open: Vec<Element>,
    /// The column of each key, if it is for edges.
    keys: HashMap<String, Option<usize>>,
    defaults: HashMap<usize, String>,
    /// That of the `data` or `default` that is open.
    text: String,
    has_graph: bool,
}

pub(crate) fn read(bytes: Bytes) -> Result<Records> {
    let mut records = Records::new("GraphML");
    records.details = bytes.describe(None);
    let mut reader = Reader {
        records,
        open: Vec::new(),
        keys: HashMap::new(),
        defaults: HashMap::new(),
        text: String::new(),
        has_graph: false,
    };
    let (mut xml, mut buffer) = (
        NsReader::from_reader(Counted { source: BufReader::new(bytes.bounded()), line: 1, part: 0 }),
        Vec::new(),
    );
    xml.config_mut().expand_empty_elements = true;
    loop {
        let line = xml.get_mut().line;
        xml.get_mut().part = 0;
        buffer.clear();
        let taken = match xml.read_resolved_event_into(&mut buffer) {
            Ok((_, Event::Eof)) => return reader.finish().map_err(|error| error.at(line, "")),
            Ok((namespace, event)) => reader.take(&namespace, event, line),
            Err(error) => Err(refusal(&error)),
        };
        taken.map_err(|error| error.at(line, ""))?;
    }
}

fn refusal(error: &quick_xml::Error) -> Error {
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

fn unsupported(what: &str) -> Error {
    Error::new(
        ErrorKind::Unsupported,
        format!(
            "this GraphML has {what}, and only one plain graph is read; flatten it, or export its edges as CSV"
        ),
    )
}

fn attribute<'a>(tag: &'a BytesStart, name: &str) -> Result<Option<Cow<'a, str>>> {
    let found = tag.try_get_attribute(name).map_err(|error| refusal(&error.into()))?;
    found
        .map(|found| found.normalized_value(XmlVersion::default()))
        .transpose()
        .map_err(|error| refusal(&error))
}

fn required<'a>(tag: &'a BytesStart, name: &str) -> Result<Cow<'a, str>> {
    attribute(tag, name)?
        .ok_or_else(|| Error::malformed(format!("this {} has no {name}", tag.local_name().into_inner())))
}

/// Whether an attribute has one of the words for undirected, and not one of those for directed.
fn says_undirected(
    tag: &BytesStart,
    name: &str,
    [directed, undirected]: [&[&str]; 2],
) -> Result<Option<bool>> {
    let Some(value) = attribute(tag, name)? else { return Ok(None) };
    let is_among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(value.trim()));
    if !is_among(directed) && !is_among(undirected) {
        return Err(Error::malformed(format!(
            "{name} is {}, and not {} or {}",
            quoted(&value),
            directed[0],
            undirected[0]
        )));
    }
    Ok(Some(is_among(undirected)))
}

impl Reader {
    fn take(&mut self, namespace: &ResolveResult, event: Event, line: u64) -> Result<()> {
        match event {
            Event::Start(_) if self.open.len() == MOST_DEPTH => {
                return Err(limits::past(MOST_DEPTH, "nested elements"));
            }
            Event::Start(tag) => {
                let is_ours = match namespace {
                    ResolveResult::Bound(Namespace(name)) => name.starts_with(NAMESPACE),
                    unbound => *unbound == ResolveResult::Unbound,
                };
                let element = self.start(&tag, is_ours, line)?;
                self.open.push(element);
            }
            Event::End(_) => self.end()?,
            Event::Text(text) => self.append(&text),
            Event::CData(text) => self.append(&text),
            Event::GeneralRef(name) => {
                self.append(&unescape(&format!("&{};", &*name)).map_err(|error| refusal(&error.into()))?)
            }
            _ => {}
        }
        Ok(())
    }

    fn append(&mut self, text: &str) {
        if matches!(self.open.last(), Some(Element::Data(_) | Element::Default(_)))
            && self.text.len() <= NAME_BYTES
        {
            self.text.push_str(text);
        }
    }

    fn start(&mut self, tag: &BytesStart, is_ours: bool, line: u64) -> Result<Element> {
        let (name, parent) = (tag.local_name().into_inner(), self.open.last().copied());
        Ok(match (parent, if is_ours { name } else { "" }) {
            (None, "graphml") => Element::Root,
            (None, _) => {
                return Err(Error::new(ErrorKind::Unsupported, "this is XML, but its root is not GraphML's"));
            }
            (Some(Element::Root), "key") => Element::Key(self.declare_key(tag)?),
            (Some(Element::Key(Some(column))), "default") => Element::Default(column),
            (Some(Element::Root), "graph") if std::mem::replace(&mut self.has_graph, true) => {
                return Err(unsupported("several graphs"));
            }
            (Some(Element::Root), "graph") => {
                let default = says_undirected(tag, "edgedefault", [&["directed"], &["undirected"]])?;
                self.records.declares_direction = default.is_some();
                Element::Graph(default == Some(true))
            }
            (Some(Element::Node | Element::Edge(..)), "graph") => return Err(unsupported("a nested graph")),
            (Some(Element::Graph(_)), "hyperedge") => return Err(unsupported("a hyperedge")),
            (Some(Element::Graph(_) | Element::Node), "locator") => {
                return Err(unsupported("a graph that is kept in another file"));
            }
            (Some(Element::Graph(_)), "node") => {
                self.records.declare_node(&required(tag, "id")?).map(|()| Element::Node)?
            }
            (Some(Element::Graph(by_default)), "edge") => {
                self.records.set(SOURCE, &required(tag, "source")?)?;
                self.records.set(TARGET, &required(tag, "target")?)?;
                Element::Edge(
                    line,
                    says_undirected(tag, "directed", [&["true", "1"], &["false", "0"]])?
                        .unwrap_or(by_default),
                )
            }
            (Some(Element::Edge(..)), "data") => {
                let key = required(tag, "key")?;
                match self.keys.get(&*key) {
                    Some(column) => column.map_or(Element::Decoration, Element::Data),
                    None => Element::Data(self.records.column(&key)?),
                }
            }
            (Some(Element::Decoration), _) if name == "EdgeLabel" => {
                Element::Data(self.records.column(CAPTION)?)
            }
            (Some(Element::Decoration), _) => Element::Decoration,
            _ => Element::Other,
        })
    }

    /// A key without `for` is for all. One of yEd's, which holds shapes, has a type of its own and no name.
    fn declare_key(&mut self, tag: &BytesStart) -> Result<Option<usize>> {
        let id = required(tag, "id")?;
        if self.keys.len() == MOST_KEYS || id.len() > 1000 {
            return Err(limits::past(MOST_KEYS, "keys, with ids of 1000 bytes"));
        }
        let is_for_edges = matches!(attribute(tag, "for")?.as_deref(), None | Some("edge" | "all"));
        let is_value = is_for_edges && attribute(tag, "yfiles.type")?.is_none();
        let name = attribute(tag, "attr.name")?.unwrap_or(id.clone());
        let column = is_value.then(|| self.records.column(&name)).transpose()?;
        self.keys.insert(id.into_owned(), column);
        Ok(column)
    }

    fn end(&mut self) -> Result<()> {
        match self.open.pop() {
            Some(Element::Edge(line, is_undirected)) => return self.records.end_edge(line, is_undirected),
            Some(Element::Data(column)) => self.records.set(column, self.text.trim())?,
            Some(Element::Default(column)) => {
                _ = self.defaults.insert(column, self.text.trim().chars().take(1000).collect())
            }
            _ => return Ok(()),
        }
        self.text.clear();
        Ok(())
    }

    fn finish(mut self) -> Result<Records> {
        if !self.open.is_empty() {
            return Err(Error::malformed("the GraphML ends before its elements do: it is cut short"));
        }
        self.defaults.iter().for_each(|(&column, value)| self.records.set_default(column, value));
        Ok(self.records)
    }
}

/// Counts lines, and keeps the parser from gathering one endless tag or text.
struct Counted<R> {
    source: BufReader<R>,
    line: u64,
    /// The bytes of the event that is being read.
    part: u64,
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
