//! GraphML: one graph, whose edges' `data` are columns. So are an edge's further XML attributes and elements.

mod keys;
mod xml;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::name::{Namespace, ResolveResult};
use quick_xml::{NsReader, XmlVersion};

use super::records::{Place, Records, SOURCE, TARGET};
use crate::doubt::Rival;
use crate::error::{Error, ErrorKind, Result, counted, quoted};
use crate::limits::{self, NAME_BYTES};
use crate::message::UNDIRECTED;
use crate::read::direction::Declared;
use crate::text::Bytes;
use keys::{Field, Keys};
use xml::{Counted, attribute, refusal, required};

const NAMESPACE: &str = "http://graphml.graphdrawing.org/xmlns";
const MOST_DEPTH: usize = 200;
/// The column for what yEd shows on an edge, which is where its users put weights.
const CAPTION: &str = "caption";
/// The XML attributes in which editors keep the label of a node.
const LABELS: [&str; 3] = ["label", "name", "mainText"];

/// An element that is open. One that gathers text knows where that starts in the reader's.
#[derive(Clone, Copy, PartialEq)]
enum Element {
    Root,
    /// With its field, if it is for edges.
    Key(Option<Field>),
    Default(Field, usize),
    /// With the direction that its edges have by default.
    Graph(Declared),
    /// A node, or something in one, with the node's index.
    Node(u32),
    InNode(u32),
    Label(u32, usize),
    /// With its line.
    Edge(u64, Declared),
    Data(Field, usize),
    /// An element of an edge that GraphML does not define. It is an attribute only if it has text.
    Foreign(Field, usize),
    /// Part of how yEd draws an edge.
    Drawing,
    Other,
}

struct Reader {
    records: Records,
    open: Vec<Element>,
    keys: Keys,
    defaults: Vec<(Field, String)>,
    /// That of the open elements which gather text.
    text: String,
    has_graph: bool,
    /// How many directed edges are drawn otherwise than with one arrowhead at their target, and the line of the first.
    drawn_otherwise: Option<(u64, u64)>,
}

pub(crate) fn read(bytes: Bytes) -> Result<Records> {
    let mut records = Records::new("GraphML");
    records.details = bytes.describe(None);
    let mut reader = Reader {
        records,
        open: Vec::new(),
        keys: Keys::default(),
        defaults: Vec::new(),
        text: String::new(),
        has_graph: false,
        drawn_otherwise: None,
    };
    let (mut xml, mut buffer) = (NsReader::from_reader(Counted::new(bytes.bounded())), Vec::new());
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

fn unsupported(what: &str) -> Error {
    Error::new(
        ErrorKind::Unsupported,
        format!(
            "this GraphML has {what}, and only one plain graph is read; flatten it, or export its edges as CSV"
        ),
    )
}

/// The direction that the attribute called `name` gives, by one of the words for directed or for undirected.
fn direction(name: &str, value: &str, [directed, undirected]: [&[&str]; 2]) -> Result<Declared> {
    let is_among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(value.trim()));
    match (is_among(directed), is_among(undirected)) {
        (true, _) => Ok(Declared::Directed),
        (_, true) => Ok(Declared::Undirected),
        _ => Err(Error::malformed(format!(
            "{name} is {}, and not {} or {}",
            quoted(value),
            directed[0],
            undirected[0]
        ))),
    }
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
        use Element::{Data, Default, Foreign, Label};
        if let Some(Data(_, start) | Default(_, start) | Foreign(_, start) | Label(_, start)) =
            self.open.last()
            && self.text.len() - start <= NAME_BYTES
        {
            self.text.push_str(&text[..text.floor_char_boundary(NAME_BYTES + 1)]);
        }
    }

    fn start(&mut self, tag: &BytesStart, is_ours: bool, line: u64) -> Result<Element> {
        let (name, text) = (tag.local_name().into_inner(), self.text.len());
        let Some(&parent) = self.open.last() else {
            let refusal = || Error::new(ErrorKind::Unsupported, "this is XML, but its root is not GraphML's");
            return (is_ours && name == "graphml").then_some(Element::Root).ok_or_else(refusal);
        };
        Ok(match (parent, if is_ours { name } else { "" }) {
            (Element::Root, "key") => Element::Key(self.keys.declare(tag, &mut self.records)?),
            (Element::Key(Some(field)), "default") => Element::Default(field, text),
            (Element::Root, "graph") => self.start_graph(tag)?,
            (Element::Node(_) | Element::Edge(..), "graph") => return Err(unsupported("a nested graph")),
            (Element::Graph(_), "hyperedge") => return Err(unsupported("a hyperedge")),
            (Element::Graph(_) | Element::Node(_), "locator") => {
                return Err(unsupported("a graph that is kept in another file"));
            }
            (Element::Graph(_), "node") => self.start_node(tag)?,
            (Element::Node(node), "data")
                if attribute(tag, "key")?.is_some_and(|key| self.keys.is_label(&key)) =>
            {
                Element::Label(node, text)
            }
            (Element::InNode(node), _) if name == "NodeLabel" => Element::Label(node, text),
            (Element::Node(node) | Element::InNode(node), _) => Element::InNode(node),
            (Element::Graph(by_default), "edge") => {
                Element::Edge(line, self.start_edge(tag)?.unwrap_or(by_default))
            }
            (Element::Edge(..), "data") => {
                let field = self.keys.field(&required(tag, "key")?, &mut self.records)?;
                field.map_or(Element::Drawing, |field| Element::Data(field, text))
            }
            (Element::Drawing, _) => self.start_drawing(tag)?,
            // What is within a caption is its style.
            (Element::Data(..), _) if self.open.contains(&Element::Drawing) => Element::Other,
            (Element::Edge(..) | Element::Data(..) | Element::Foreign(..), _) => self.start_foreign(tag)?,
            _ => Element::Other,
        })
    }

    fn start_graph(&mut self, tag: &BytesStart) -> Result<Element> {
        if std::mem::replace(&mut self.has_graph, true) {
            return Err(unsupported("several graphs"));
        }
        let Some(word) = attribute(tag, "edgedefault")? else { return Ok(Element::Graph(Declared::Nothing)) };
        direction("edgedefault", &word, [&["directed"], &["undirected"]]).map(Element::Graph)
    }

    fn start_node(&mut self, tag: &BytesStart) -> Result<Element> {
        let node = self.records.declare_node(&required(tag, "id")?)?;
        for other in tag
            .attributes()
            .with_checks(false)
            .flatten()
            .filter(|other| LABELS.contains(&other.key.into_inner()))
        {
            let label = other.normalized_value(XmlVersion::default()).map_err(|error| refusal(&error))?;
            self.records.label_node(node, &label)?;
        }
        Ok(Element::Node(node))
    }

    /// Gives the edge's own direction, if it has one.
    fn start_edge(&mut self, tag: &BytesStart) -> Result<Option<Declared>> {
        let (mut own, mut has_end) = (None, [false; 2]);
        for found in tag.attributes().with_checks(false) {
            let found = found.map_err(|error| refusal(&error.into()))?;
            let value = || found.normalized_value(XmlVersion::default()).map_err(|error| refusal(&error));
            match found.key.into_inner() {
                name @ ("source" | "target") => {
                    let end = if name == "source" { SOURCE } else { TARGET };
                    if !std::mem::replace(&mut has_end[end], true) {
                        self.records.set_end(end, &value()?)?;
                    }
                }
                "directed" => {
                    own = Some(direction("directed", &value()?, [&["true", "1"], &["false", "0"]])?)
                }
                name if ["id", "sourceport", "targetport"].contains(&name) || name.starts_with("xml") => {}
                _ => {
                    let name = found.key.local_name().into_inner();
                    self.records.set_named(name, Place::Unusual, &value().unwrap_or_default(), false)?;
                }
            }
        }
        match has_end.iter().position(|has| !has) {
            Some(end) => Err(Error::malformed(format!("this edge has no {}", ["source", "target"][end]))),
            None => Ok(own),
        }
    }

    fn start_drawing(&mut self, tag: &BytesStart) -> Result<Element> {
        match tag.local_name().into_inner() {
            "EdgeLabel" => {
                let column = self.records.column(CAPTION, Place::Usual)?;
                let field = column.map(Field::untyped);
                return Ok(field.map_or(Element::Other, |field| Element::Data(field, self.text.len())));
            }
            "Arrows" => {
                let has_head = |end| attribute(tag, end).map(|head| head.is_some_and(|head| head != "none"));
                let is_drawn_forward = !has_head("source")? && has_head("target")?;
                let edge = self.open.iter().find(|open| matches!(open, Element::Edge(_, Declared::Directed)));
                if let (Some(&Element::Edge(line, _)), false) = (edge, is_drawn_forward) {
                    self.drawn_otherwise.get_or_insert((0, line)).0 += 1;
                }
            }
            _ => {}
        }
        Ok(Element::Drawing)
    }

    /// `<weight>4</weight>`, or `<att name="weight" value="4"/>`.
    fn start_foreign(&mut self, tag: &BytesStart) -> Result<Element> {
        let [name, value] = ["name", "value"].map(|name| attribute(tag, name).ok().flatten());
        let name = name.as_deref().unwrap_or(tag.local_name().into_inner());
        let Some(column) = self.records.column(name, Place::Unusual)? else { return Ok(Element::Other) };
        value.into_iter().try_for_each(|value| self.records.set(column, &value, false))?;
        Ok(Element::Foreign(Field::untyped(column), self.text.len()))
    }

    fn end(&mut self) -> Result<()> {
        let start = match self.open.pop() {
            Some(Element::Edge(line, direction)) => return self.records.end_edge(line, direction),
            Some(Element::Foreign(_, start)) if self.text[start..].trim().is_empty() => start,
            Some(Element::Data(field, start) | Element::Foreign(field, start)) => {
                let (value, is_number) = field.value(self.text[start..].trim());
                self.records.set(field.column, value, is_number).map(|()| start)?
            }
            Some(Element::Label(node, start)) => {
                self.records.label_node(node, &self.text[start..]).map(|()| start)?
            }
            Some(Element::Default(field, start)) => {
                self.defaults.retain(|(other, _)| other.column != field.column);
                self.defaults.push((field, self.text[start..].trim().chars().take(1000).collect()));
                start
            }
            _ => return Ok(()),
        };
        self.text.truncate(start);
        Ok(())
    }

    fn finish(mut self) -> Result<Records> {
        if !self.open.is_empty() {
            return Err(Error::malformed("the GraphML ends before its elements do: it is cut short"));
        }
        for (field, value) in &self.defaults {
            let (value, is_number) = field.value(value);
            self.records.set_default(field.column, value, is_number);
        }
        self.records.rivals.extend(self.drawn_otherwise.map(|(count, line)| {
            let edges = counted(count, "edge");
            let message = format!(
                "the file declares its edges directed, but draws {edges} without one arrowhead at the target; \
                 if the edges go both ways, pass {UNDIRECTED}"
            );
            Rival::of_direction(message).at(line, "")
        }));
        Ok(self.records)
    }
}
