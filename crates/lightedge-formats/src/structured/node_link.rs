//! Node-link JSON, as NetworkX and D3 write it: `{"nodes": [{"id": …}], "links": [{"source": …, "target": …}]}`.
//!
//! Numbers are taken as they are written, so none passes through a float.

mod nodes;

use std::borrow::Cow;
use std::fmt;
use std::io::Read;

use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::records::{Place, Records, SOURCE, TARGET};
use crate::error::{Error, ErrorKind, Result, out_of_memory};
use crate::limits;
use crate::message::ENCODING;
use crate::read::direction::Declared;
use crate::text::Bytes;
use nodes::Nodes;

/// The whole text, with quotes round the `NaN` and `Infinity` that Python writes bare.
pub(crate) fn json_text(bytes: Bytes) -> Result<String> {
    // Unlike the parser's own buffer, this one reports a lack of memory.
    let mut raw = Vec::new();
    bytes.bounded().read_to_end(&mut raw)?;
    let text = String::from_utf8(raw).map_err(|_| {
        Error::new(ErrorKind::Encoding, format!("this JSON is not UTF-8; name its encoding with {ENCODING}"))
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
            // graphology says so among its options.
            "options" if value.starts_with('{') => match value_of(value, &["type"])? {
                Some("\"directed\"") => directed = directed.or(Some(true)),
                Some("\"undirected\"") => directed = directed.or(Some(false)),
                _ => {}
            },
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
    let direction = match directed {
        Some(true) => Declared::Directed,
        Some(false) => Declared::Undirected,
        None => Declared::Nothing,
    };

    let mut nodes = Nodes::read(nodes, links)?;
    nodes.names.iter().try_for_each(|name| records.declare_node(name).map(drop))?;
    std::mem::take(&mut nodes.labels)
        .into_iter()
        .try_for_each(|(node, label)| records.label_node(node, &label))?;
    records.rivals.extend(nodes.rival.take());
    let (mut line, mut counted) = (1, 0);
    members(links, |_, link| {
        let start = link.as_ptr().addr() - text.as_ptr().addr();
        line += memchr::memchr_iter(b'\n', &text.as_bytes()[std::mem::replace(&mut counted, start)..start])
            .count() as u64;
        let read = read_link(&mut records, &nodes, link);
        read.and_then(|()| records.end_edge(line, direction))
            .map_err(|error| error.at(line, link.lines().next().unwrap_or("")))
    })?;
    Ok(records)
}

/// The keys of a link's two ends: NetworkX's and D3's, and then those of vis.js.
const ENDS: [[&str; 2]; 2] = [["source", "target"], ["from", "to"]];

/// Objects in a link are looked into to this depth, since `data` or `attributes` may hold its weight.
const MOST_NESTED: usize = 3;

/// Visits the value at each end of each link.
fn each_end<'a>(links: &'a str, mut visit: impl FnMut(&'a str) -> Result<()>) -> Result<()> {
    members(links, |_, link| {
        members(link, |key, end| if ENDS.as_flattened().contains(&key) { visit(end) } else { Ok(()) })
    })
}

fn read_link(records: &mut Records, nodes: &Nodes, link: &str) -> Result<()> {
    let mut found = [[None; 2]; 2];
    members(link, |key, value| match ENDS.as_flattened().iter().position(|end| *end == key) {
        Some(end) => {
            found[end / 2][end % 2] = Some(value);
            Ok(())
        }
        None => read_attribute(records, key, value, 0),
    })?;
    let ends = found.into_iter().find_map(|[from, to]| from.zip(to));
    let (from, to) =
        ends.ok_or_else(|| Error::malformed("a link is an object with a \"source\" and a \"target\""))?;
    records.set_end(SOURCE, &nodes.name(from)?)?;
    records.set_end(TARGET, &nodes.name(to)?)
}

fn read_attribute(records: &mut Records, key: &str, value: &str, depth: usize) -> Result<()> {
    let place = if depth == 0 { Place::Usual } else { Place::Unusual };
    if !value.starts_with('{') || depth == MOST_NESTED {
        return records.set_named(key, place, &plain(value), !value.starts_with('"'));
    }
    // The object has a column of its own too, so the columns after it keep their numbers whatever it holds.
    records.column(key, place)?;
    members(value, |inner, value| read_attribute(records, inner, value, depth + 1))
}
