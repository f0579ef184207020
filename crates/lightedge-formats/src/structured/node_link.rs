//! Node-link JSON, as NetworkX and D3 write it: `{"nodes": [{"id": …}], "links": [{"source": …, "target": …}]}`.
//!
//! Numbers are taken as they are written, so none passes through a float.

use std::borrow::Cow;
use std::fmt;
use std::io::Read;

use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::records::{Records, SOURCE, TARGET};
use crate::error::{Error, ErrorKind, Result, out_of_memory};
use crate::graph::Interner;
use crate::limits;
use crate::text::Bytes;

/// The whole text, with quotes round the `NaN` and `Infinity` that Python writes bare.
pub(crate) fn json_text(bytes: Bytes) -> Result<String> {
    // Unlike the parser's own buffer, this one reports a lack of memory.
    let mut raw = Vec::new();
    bytes.bounded().read_to_end(&mut raw)?;
    let text = String::from_utf8(raw).map_err(|_| {
        Error::new(ErrorKind::Encoding, "this JSON is not UTF-8; name its encoding with --encoding")
    })?;
    if !text.contains("NaN") && !text.contains("Infinity") {
        return Ok(text);
    }
    let (mut quoted, mut rest, mut is_in_string) = (String::new(), text.as_str(), false);
    while let Some(letter) = rest.chars().next() {
        let word =
            ["NaN", "Infinity", "-Infinity"].into_iter().find(|word| !is_in_string && rest.starts_with(word));
        let length = word
            .map_or(if letter == '\\' { rest.ceil_char_boundary(2) } else { letter.len_utf8() }, str::len);
        let quote = if word.is_some() { "\"" } else { "" };
        quoted.try_reserve(length + 2).map_err(out_of_memory)?;
        quoted.extend([quote, &rest[..length], quote]);
        (rest, is_in_string) = (&rest[length..], is_in_string != (letter == '"'));
    }
    Ok(quoted)
}

/// Calls `each` with every key and value of an object, or with an empty key and every element of a list.
fn members<'a>(json: &'a str, mut each: impl FnMut(&str, &'a str) -> Result<()>) -> Result<()> {
    let mut failure = None;
    let visitor = Members(|key: &str, value| each(key, value).map_err(|error| failure = Some(error)));
    let mut parser = serde_json::Deserializer::from_str(json);
    let parsed = parser.deserialize_any(visitor).and_then(|()| parser.end());
    parsed.map_err(|error| {
        failure.unwrap_or_else(|| Error::malformed(format!("this is not node-link JSON: {error}")))
    })
}

struct Members<F>(F);

impl<'a, F: FnMut(&str, &'a str) -> std::result::Result<(), ()>> Visitor<'a> for Members<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> std::result::Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry::<&RawValue, &RawValue>()? {
            self.0(&plain(key.get()), value.get()).map_err(|()| de::Error::custom(""))?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut list: A) -> std::result::Result<(), A::Error> {
        while let Some(value) = list.next_element::<&RawValue>()? {
            self.0("", value.get()).map_err(|()| de::Error::custom(""))?;
        }
        Ok(())
    }
}

/// A value as a cell: a string without its quotes, and a list, such as the node `[0, 1]`, on one line.
fn plain(json: &str) -> Cow<'_, str> {
    match json.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(text) if !text.contains('\\') => text.into(),
        _ if json.len() > limits::LINE_BYTES => json.into(),
        Some(text) => serde_json::from_str::<String>(json).map_or(text.into(), Cow::Owned),
        None if json == "null" => "".into(),
        None if json.starts_with('[') => {
            String::from_iter(json.lines().map(str::trim)).replace(", ", ",").into()
        }
        None => json.into(),
    }
}

/// The value of the first of `keys` that the object has.
fn value_of<'a>(object: &'a str, keys: &[&str]) -> Result<Option<&'a str>> {
    let mut best = (keys.len(), None);
    members(object, |key, value| {
        best = keys
            .iter()
            .position(|wanted| *wanted == key)
            .filter(|&at| at < best.0)
            .map_or(best, |at| (at, Some(value)));
        Ok(())
    })?;
    Ok(best.1)
}

pub(crate) fn read(bytes: Bytes) -> Result<Records> {
    let mut records = Records::new("node-link JSON");
    records.details = bytes.describe(None);
    let text = json_text(bytes)?;
    let (mut directed, mut nodes, mut links) = (None, "[]", None);
    members(&text, |key, value| {
        match key {
            "directed" => directed = value.parse::<bool>().ok(),
            "nodes" if value.starts_with('[') => nodes = value,
            "links" | "edges" if links.is_some() => {
                return Err(Error::malformed("this JSON has two lists of links"));
            }
            "links" | "edges" => links = Some(value).filter(|list| list.starts_with('[')),
            _ => {}
        }
        Ok(())
    })?;
    let message = "this JSON has no list called \"links\" or \"edges\", and only node-link JSON is read";
    let links = links.ok_or_else(|| Error::new(ErrorKind::Unsupported, message))?;
    records.declares_direction = directed.is_some();

    let nodes = Nodes::read(nodes, links)?;
    nodes.names.iter().try_for_each(|name| records.declare_node(name))?;
    let (mut line, mut counted) = (1, 0);
    members(links, |_, link| {
        let start = link.as_ptr().addr() - text.as_ptr().addr();
        line += memchr::memchr_iter(b'\n', &text.as_bytes()[std::mem::replace(&mut counted, start)..start])
            .count() as u64;
        let read = read_link(&mut records, &nodes, link);
        read.and_then(|()| records.end_edge(line, directed == Some(false)))
            .map_err(|error| error.at(line, link.lines().next().unwrap_or("")))
    })?;
    Ok(records)
}

/// The keys of a link's two ends: NetworkX's and D3's, and then those of vis.js.
const ENDS: [[&str; 2]; 2] = [["source", "target"], ["from", "to"]];

fn read_link(records: &mut Records, nodes: &Nodes, link: &str) -> Result<()> {
    let mut found = [[None; 2]; 2];
    members(link, |key, value| match ENDS.as_flattened().iter().position(|end| *end == key) {
        Some(end) => {
            found[end / 2][end % 2] = Some(value);
            Ok(())
        }
        None => records.column(key).and_then(|column| records.set(column, &plain(value))),
    })?;
    let ends = found.into_iter().find_map(|[from, to]| from.zip(to));
    let (from, to) =
        ends.ok_or_else(|| Error::malformed("a link is an object with a \"source\" and a \"target\""))?;
    records.set(SOURCE, &nodes.name(from)?)?;
    records.set(TARGET, &nodes.name(to)?)
}

struct Nodes<'a> {
    names: Vec<Cow<'a, str>>,
    /// Whether a number at the end of a link is a position in the list of nodes, as in D3.
    is_indexed: bool,
}

impl<'a> Nodes<'a> {
    fn read(list: &'a str, links: &str) -> Result<Self> {
        let (mut names, mut known, mut has_ids) = (Vec::new(), Interner::default(), true);
        members(list, |_, node| {
            let is_object = node.starts_with('{');
            let id = if is_object { value_of(node, &["id"])? } else { Some(node) };
            has_ids &= id.is_some();
            let name = if id.is_some() { id } else { value_of(node, &["name", "label"])? };
            let name = name.map_or_else(|| names.len().to_string().into(), plain);
            known.intern(&name)?;
            limits::push(&mut names, name)
        })?;
        // Numbers are positions unless each is an id.
        let (mut is_indexed, mut has_number) = (false, false);
        let is_running = names.iter().zip(0u64..).all(|(name, position)| name.parse() == Ok(position));
        members(if is_running { "[]" } else { links }, |_, link| {
            members(link, |key, end| {
                if ENDS.as_flattened().contains(&key) && crate::spelling::is_digits(end) {
                    (has_number, is_indexed) = (true, is_indexed || known.names.find(end).is_none());
                }
                Ok(())
            })
        })?;
        let is_indexed = is_indexed || has_number && !has_ids;
        if is_indexed && known.names.len() < names.len() {
            names = limits::collect((0..names.len()).map(|position| position.to_string().into()))?;
        }
        Ok(Self { names, is_indexed })
    }

    /// After a simulation, D3 has put the node itself at the end of a link.
    fn name(&self, end: &'a str) -> Result<Cow<'_, str>> {
        let Some(position) = end.parse::<usize>().ok().filter(|_| self.is_indexed) else {
            let end = if end.starts_with('{') {
                value_of(end, &["id", "name", "label"])?.unwrap_or("null")
            } else {
                end
            };
            return Ok(plain(end));
        };
        let name = self.names.get(position).map(|name| Cow::from(&**name));
        name.ok_or_else(|| {
            Error::malformed(format!(
                "the end {position} is no node's id, and no position in the list of nodes"
            ))
        })
    }
}
