//! Distances that someone claims are the shortest.

use std::io::Read;

use serde::Deserialize;

use super::json::{self, Text};
use crate::doubt::{Decision, Doubts, Rival, Warnings};
use crate::error::{Error, Result, counted, quoted};
use crate::graph::{Interner, Names};
use crate::limits;
use crate::message::Message;
use crate::number::Number;
use crate::options::{Options, Separator};
use crate::read::edges::stated_line;
use crate::read::sample::{Sample, SampleRow};
use crate::read::vocabulary::{OWN_HEADERS, Role, is_label, is_meant_as_number, is_one_of, surest};
use crate::spelling::{Column, is_infinity, is_number};
use crate::text::{Bytes, Lines, Opening, Row, RowKind, Rows, refuse_foreign_text};

/// Claimed distances, and whatever else the file states about the paths.
#[derive(Debug)]
pub struct DistanceAnswer {
    names: Names,
    claims: Vec<Claim>,
    route: Option<Vec<String>>,
    is_json: bool,
    warnings: Warnings,
}

#[derive(Debug)]
struct Claim {
    node: u32,
    distance: Option<Number>,
    via: Option<Option<u32>>,
    line: Option<Option<u64>>,
    place: u64,
}

/// One row of a [`DistanceAnswer`].
#[derive(Clone, Copy, Debug)]
pub struct DistanceRow<'a> {
    answer: &'a DistanceAnswer,
    claim: &'a Claim,
}

impl DistanceAnswer {
    /// The rows in order. The nodes that JSON lists as `unreachable` come last.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = DistanceRow<'_>> {
        self.claims.iter().map(|claim| DistanceRow { answer: self, claim })
    }

    /// The stated `route`, which is empty where it is null.
    pub fn route(&self) -> Option<&[String]> {
        self.route.as_deref()
    }

    /// What the reader should know, such as a column that is not checked.
    pub fn warnings(&self) -> &[String] {
        &self.warnings.texts
    }

    /// The same warnings, with the settings that they name.
    pub fn warning_messages(&self) -> &[Message] {
        &self.warnings.messages
    }
}

impl<'a> DistanceRow<'a> {
    /// The node's name.
    pub fn node(&self) -> &'a str {
        self.answer.names.get(self.claim.node)
    }

    /// The claimed distance, or `None` for a claim that the node is unreachable.
    pub fn distance(&self) -> Option<Number> {
        self.claim.distance
    }

    /// The node before this one, if the answer has a `via`. The inner `None` claims that there is none.
    pub fn via(&self) -> Option<Option<&'a str>> {
        self.claim.via.map(|via| via.map(|node| self.answer.names.get(node)))
    }

    /// The line of the last edge, if the answer has a `line`. The inner `None` claims that there is none.
    pub fn line(&self) -> Option<Option<u64>> {
        self.claim.line
    }

    /// Where the row stands in the answer: "line 3", or in JSON "entry 2".
    pub fn place(&self) -> String {
        format!("{} {}", if self.answer.is_json { "entry" } else { "line" }, self.claim.place)
    }
}

/// Reads `node distance` rows, or the CSV or JSON of a [`PathsReport`](crate::PathsReport).
///
/// `graph` has the names that the answer speaks of.
///
/// # Errors
/// As [`read_graph`](crate::read_graph). A name that the graph lacks is no error.
pub fn read_distances(input: impl Read, graph: &Names, options: &Options) -> Result<DistanceAnswer> {
    let mut bytes = Bytes::open(input, options.encoding.as_deref())?;
    if bytes.opening()? == Opening::Json {
        return from_json(json::parse(bytes, "paths")?);
    }
    let (lines, mut doubts) = (Lines::open(bytes)?, Doubts::default());
    refuse_foreign_text(lines.block())?;
    let (separator, columns) = detect(lines.block(), graph, options)?;
    let columns = doubts.settle(columns)?;
    let mut rows = Rows::new(lines, separator);
    let (mut interner, mut claims) = (Interner::default(), Vec::new());
    let mut distances = Column::new("distance", separator, options);
    while let Some(row) = rows.next()? {
        if row.kind == RowKind::Data && row.line >= columns.start {
            let claim =
                columns.read(&row, graph, &mut interner, |cell| distances.read(cell, claims.len(), row.line));
            limits::push(&mut claims, claim.map_err(|error| row.blame(error))?)?;
        }
    }
    for index in doubts.settle(distances.finish())? {
        let claim: &mut Claim = &mut claims[index as usize];
        claim.distance = claim.distance.map(Number::times_thousand);
    }
    Ok(DistanceAnswer {
        names: interner.names,
        claims,
        route: None,
        is_json: false,
        warnings: doubts.warnings,
    })
}

struct Columns {
    node: usize,
    distance: usize,
    via: Option<usize>,
    line: Option<usize>,
    width: usize,
    /// The line that the data starts on.
    start: u64,
    is_ours: bool,
}

fn is_distance(cell: &str) -> bool {
    is_number(cell) || is_infinity(cell)
}

/// The separator under which most rows hold a node of the graph and a distance.
fn detect(start: &str, graph: &Names, options: &Options) -> Result<(Separator, Decision<Columns>)> {
    let mut best: Option<(usize, Separator, Decision<Columns>)> = None;
    for separator in
        Separator::ALL.into_iter().filter(|&other| options.separator.is_none_or(|named| named == other))
    {
        let sample = Sample::take(start, separator);
        let decision = Columns::decide(&sample.rows, graph);
        let columns = &decision.choice;
        let fit = |row: &SampleRow| {
            let is_node = graph.find(row.get(columns.node)).is_some();
            usize::from(row.len() > 1)
                + 2 * usize::from(is_distance(row.get(columns.distance)))
                + 4 * usize::from(is_node)
        };
        let fit = if columns.is_ours { usize::MAX } else { sample.rows.iter().map(fit).sum() };
        if best.as_ref().is_none_or(|(best, ..)| fit > *best) {
            best = Some((fit, separator, decision));
        }
    }
    best.map(|(_, separator, columns)| (separator, columns))
        .ok_or_else(|| Error::malformed("no separator fits"))
}

impl Columns {
    fn decide(rows: &[SampleRow], graph: &Names) -> Decision<Self> {
        let plain = Self { node: 0, distance: 1, via: None, line: None, width: 2, start: 0, is_ours: false };
        // pandas heads columns that have no names with their numbers, after its index.
        if let Some(header) = rows.first().filter(|row| row.cells == ["", "0"] || row.cells == ["", "0", "1"])
        {
            let width = header.len();
            return Decision::against(
                Self { node: width - 2, distance: width - 1, width, start: header.line + 1, ..plain },
                None,
            );
        }
        let is_header = |row: &SampleRow| {
            let names_distance = !surest(&row.cells, Role::Weight).is_empty();
            let is_worded = !row.filled().any(is_meant_as_number) && graph.find(row.get(0)).is_none();
            row.len() > 1 && !row.filled().any(is_distance) && (names_distance || is_worded)
        };
        let above_data = rows.iter().take_while(|row| !row.filled().any(is_distance));
        let is_title = |row: &&SampleRow| !is_header(row) && graph.find(row.get(0)).is_none();
        let Some(header) = above_data.take(10).find(|row| !is_title(row)).filter(|row| is_header(row)) else {
            return Decision::against(plain, None);
        };
        Self::by_names(header)
    }

    fn by_names(header: &SampleRow) -> Decision<Self> {
        let called = |list| header.cells.iter().position(|name| is_one_of(list, name));
        let (via, line) = (called("via"), called("line"));
        let named_node =
            called("node vertex nodeid vertexid").or(surest(&header.cells, Role::To).first().copied());
        let named_distance = called("distance dist").or(surest(&header.cells, Role::Weight).first().copied());
        let mut free = Vec::from_iter(
            (0..header.len())
                .filter(|&column| ![named_node, named_distance, via, line].contains(&Some(column))),
        );
        // A data frame's index is the node only if nothing else is.
        let unnamed = usize::from(named_node.is_none()) + usize::from(named_distance.is_none());
        while free.len() > unnamed && is_one_of(" unnamed0 unnamed01 index", header.get(free[0])) {
            free.remove(0);
        }
        let mut free = free.into_iter();
        let node = named_node.or_else(|| free.next()).unwrap_or(0);
        let distance = named_distance.or_else(|| free.next()).unwrap_or(1);
        let is_harmless = |&column: &usize| named_node.is_some() && is_label(header.get(column));
        let unread = Vec::from_iter(
            free.filter(|column| !is_harmless(column)).map(|column| quoted(header.get(column))),
        );
        let rival = (!unread.is_empty()).then(|| {
            let ([node, distance], unread) =
                ([node, distance].map(|column| quoted(header.get(column))), unread.join(", "));
            let advice = "the columns that are read are called node, distance, via and line";
            Rival::possible(format!(
                "the answer is read from {node} and {distance}, and {unread} is not checked; {advice}"
            ))
        });
        let is_ours = header.cells.join(",") == OWN_HEADERS[1];
        Decision::against(
            Self { node, distance, via, line, width: header.len(), start: header.line + 1, is_ours },
            rival,
        )
    }

    fn read(
        &self,
        row: &Row,
        graph: &Names,
        interner: &mut Interner,
        mut number: impl FnMut(&str) -> Result<Number>,
    ) -> Result<Claim> {
        let mut intern = |name| interner.intern(&super::meant(name, self.is_ours, graph));
        if row.filled() > self.width || row.get(self.node).is_empty() {
            return Err(Error::invalid_row(format!(
                "the row has {} where a node and its distance are expected; \
                 put a name with blanks in quotes, and name further columns in a header",
                counted(row.filled(), "field")
            )));
        }
        let distance = row.get(self.distance);
        let is_unreachable = is_infinity(distance) || distance.eq_ignore_ascii_case("unreachable");
        let via = self.via.map(|column| Some(row.get(column)).filter(|via| !via.is_empty()));
        Ok(Claim {
            node: intern(row.get(self.node))?,
            distance: (!is_unreachable).then(|| number(distance)).transpose()?,
            via: via.map(|via| via.map(&mut intern).transpose()).transpose()?,
            line: self.line.map(|column| stated_line(row.get(column))).transpose()?,
            place: row.line,
        })
    }
}

#[derive(Deserialize)]
struct Document {
    reached: Vec<Entry>,
    unreachable: Option<Vec<Text>>,
    #[serde(default, deserialize_with = "json::present")]
    route: Option<Option<Vec<Text>>>,
}

#[derive(Deserialize)]
struct Entry {
    node: Text,
    #[serde(deserialize_with = "Option::deserialize")]
    distance: Option<Text>,
    #[serde(default, deserialize_with = "json::present")]
    via: Option<Option<Text>>,
    #[serde(default, deserialize_with = "json::present")]
    line: Option<Option<u64>>,
}

fn from_json(document: Document) -> Result<DistanceAnswer> {
    let unreachable = document.unreachable.into_iter().flatten();
    let entries = document.reached.into_iter().chain(unreachable.map(|node| Entry {
        node,
        distance: None,
        via: None,
        line: None,
    }));
    let (mut interner, mut claims) = (Interner::default(), Vec::new());
    for (entry, place) in entries.zip(1..) {
        let claim = Claim {
            node: interner.intern(&entry.node.0)?,
            distance: entry.distance.map_or(Ok(None), |distance| distance.distance())?,
            via: entry.via.map(|via| via.map(|via| interner.intern(&via.0)).transpose()).transpose()?,
            line: entry.line,
            place,
        };
        limits::push(&mut claims, claim)?;
    }
    let route = document.route.map(|route| route.into_iter().flatten().map(|node| node.0).collect());
    Ok(DistanceAnswer { names: interner.names, claims, route, is_json: true, warnings: Warnings::default() })
}
