//! Edges with named attributes, kept until all of them are known, since any edge may bring a new one.

mod attributes;

use std::ops::Range;

use crate::cell::Kind;
use crate::doubt::{Doubts, Rival};
use crate::error::{Error, Result, counted, no_edges, out_of_memory, quoted};
use crate::graph::{EdgeList, Interner, Labels};
use crate::limits::{self, EDGES, NAME_BYTES};
use crate::options::{Options, Separator};
use crate::read::columns::{Columns, Purpose};
use crate::read::direction::Declared;
use crate::read::edges::Reader;
use crate::read::sample::{ROWS, SampleRow};
use crate::text::Row;
use attributes::Attributes;
pub(super) use attributes::Place;

/// A longer value is no weight and no direction, so only this much of it is kept.
const KEPT_BYTES: usize = 1 << 10;

/// The columns of the two ends.
pub(super) const SOURCE: usize = 0;
pub(super) const TARGET: usize = 1;

pub(crate) struct Records {
    format: &'static str,
    /// What the summary says of the bytes.
    pub(super) details: Vec<String>,
    /// What the format's own reader has doubts about.
    pub(super) rivals: Vec<Rival>,
    nodes: Interner,
    labels: Labels,
    attributes: Attributes,
    /// Some columns, each with the value of an edge that has none: where that is in `text`, and its kind.
    defaults: Vec<(usize, Range<usize>, Kind)>,
    /// The values, end to end.
    text: String,
    values: Vec<Value>,
    edges: Vec<Edge>,
}

struct Value {
    column: u16,
    kind: Kind,
    /// Where it ends in the text.
    end: usize,
}

struct Edge {
    line: u64,
    /// Where its values end.
    values: usize,
    direction: Declared,
}

/// The fields of one edge, and their kinds.
#[derive(Default)]
struct Fields(Vec<Range<usize>>, Vec<Kind>);

/// An answer must be able to hold the name, and to be read back.
fn check_name(name: &str) -> Result<()> {
    if name.len() > NAME_BYTES {
        return Err(limits::past(NAME_BYTES, "bytes in a name"));
    }
    if name.contains('\0') {
        return Err(Error::malformed(format!("the name {} holds a NUL character", quoted(name))));
    }
    Ok(())
}

/// A number that is declared as one, but is written with a comma or in words, is left to the guesses for text.
fn kind_of(value: &str, is_declared_number: bool) -> Kind {
    let is_plain = || value.bytes().all(|byte| byte.is_ascii_digit() || b".-+eE".contains(&byte));
    let has_one_point = || value.bytes().filter(|&byte| byte == b'.').count() < 2;
    if is_declared_number && is_plain() && has_one_point() { Kind::Number } else { Kind::Text }
}

impl Records {
    pub(super) fn new(format: &'static str) -> Self {
        Self {
            format,
            details: Vec::new(),
            rivals: Vec::new(),
            nodes: Interner::default(),
            labels: Labels::default(),
            attributes: Attributes::new(),
            defaults: Vec::new(),
            text: String::new(),
            values: Vec::new(),
            edges: Vec::new(),
        }
    }

    /// Gives the node's index.
    pub(super) fn declare_node(&mut self, name: &str) -> Result<u32> {
        check_name(name)?;
        let known = self.nodes.names.len() as u32;
        if name.trim().is_empty() || self.nodes.intern(name)? != known {
            return Err(Error::malformed(format!(
                "the node {} has no name, or is declared twice",
                quoted(name)
            )));
        }
        Ok(known)
    }

    pub(super) fn label_node(&mut self, node: u32, label: &str) -> Result<()> {
        self.labels.add(node, label)
    }

    /// The column of the attribute called `name`, which is added if it is new. Only an unusual attribute may have none.
    pub(super) fn column(&mut self, name: &str, place: Place) -> Result<Option<usize>> {
        self.attributes.column(name, place)
    }

    /// Gives the edge that is being read one of its ends.
    pub(super) fn set_end(&mut self, end: usize, name: &str) -> Result<()> {
        check_name(name)?;
        self.push(end, [name, ""], Kind::Text)
    }

    /// Gives the edge that is being read a value.
    pub(super) fn set(&mut self, column: usize, value: &str, is_declared_number: bool) -> Result<()> {
        if value.len() > KEPT_BYTES {
            return self.push(column, [&value[..value.floor_char_boundary(16)], "…"], Kind::Text);
        }
        self.push(column, [value, ""], kind_of(value, is_declared_number))
    }

    pub(super) fn set_named(
        &mut self,
        name: &str,
        place: Place,
        value: &str,
        is_declared_number: bool,
    ) -> Result<()> {
        self.column(name, place)?.map_or(Ok(()), |column| self.set(column, value, is_declared_number))
    }

    fn push(&mut self, column: usize, parts: [&str; 2], kind: Kind) -> Result<()> {
        self.text.try_reserve(parts[0].len() + parts[1].len()).map_err(out_of_memory)?;
        self.text.extend(parts);
        limits::push(&mut self.values, Value { column: column as u16, kind, end: self.text.len() })
    }

    /// Only once every edge is read.
    pub(super) fn set_default(&mut self, column: usize, value: &str, is_declared_number: bool) {
        let place = self.text.len()..self.text.len() + value.len();
        self.defaults.push((column, place, kind_of(value, is_declared_number)));
        self.text.push_str(value);
    }

    pub(super) fn end_edge(&mut self, line: u64, direction: Declared) -> Result<()> {
        if self.edges.len() as u64 == EDGES {
            return Err(limits::past(EDGES, "edges"));
        }
        limits::push(&mut self.edges, Edge { line, values: self.values.len(), direction })
    }

    fn values_of(&self, edge: usize) -> Range<usize> {
        edge.checked_sub(1).map_or(0, |before| self.edges[before].values)..self.edges[edge].values
    }

    fn columns_of(&self, edge: usize) -> impl Iterator<Item = usize> {
        self.values[self.values_of(edge)].iter().map(|value| usize::from(value.column))
    }

    fn row<'a>(&'a self, edge: usize, Fields(fields, kinds): &'a mut Fields) -> Row<'a> {
        fields.clear();
        fields.resize(self.attributes.len(), 0..0);
        kinds.clear();
        kinds.resize(self.attributes.len(), Kind::Text);
        for (column, place, kind) in &self.defaults {
            (fields[*column], kinds[*column]) = (place.clone(), *kind);
        }
        for index in self.values_of(edge) {
            let Value { column, kind, end } = self.values[index];
            let start = index.checked_sub(1).map_or(0, |before| self.values[before].end);
            (fields[usize::from(column)], kinds[usize::from(column)]) = (start..end, kind);
        }
        Row::of(self.edges[edge].line, &self.text, fields, kinds)
    }

    /// The first edges, and the first that has each attribute.
    fn sample(&self) -> Vec<SampleRow> {
        let (mut is_seen, mut fields, mut sample) =
            (vec![false; self.attributes.len()], Fields::default(), Vec::new());
        for edge in 0..self.edges.len() {
            if edge < ROWS || self.columns_of(edge).any(|column| !is_seen[column]) {
                let row = self.row(edge, &mut fields);
                self.columns_of(edge).for_each(|column| is_seen[column] = true);
                let cells = (0..row.filled()).map(|column| row.get(column).into()).collect();
                sample.push(SampleRow { line: row.line, raw: String::new(), cells, width: row.width() });
            }
        }
        sample
    }

    /// NetworkX and Gephi leave out a `weight` of 1.
    fn default_weight(&mut self, column: usize) -> Option<Rival> {
        let has_none = |&edge: &usize| self.columns_of(edge).all(|other| other != column);
        let has_default = self.defaults.iter().any(|default| default.0 == column && !default.1.is_empty());
        let is_open = self.attributes.name(column).eq_ignore_ascii_case("weight") && !has_default;
        let missing =
            is_open.then(|| (0..self.edges.len()).filter(has_none).count()).filter(|&missing| missing > 0)?;
        self.set_default(column, "1", true);
        Some(Rival::possible(format!(
            "the weight is taken as 1 for {} without one; if that is not meant, add the weights",
            counted(missing, "edge")
        )))
    }

    /// A column for the way back is read even where the file declares its edges directed, since it is there for nothing else.
    fn rival_of_reverse(&self, columns: &Columns) -> Option<Rival> {
        let reverse =
            columns.reverse.filter(|_| self.edges.iter().any(|edge| edge.direction == Declared::Directed))?;
        Some(Rival::of_direction(format!(
            "the file declares its edges directed, but {} is read as the weight of a way back; if that is not meant, rename it",
            quoted(self.attributes.name(reverse))
        )))
    }

    fn decide_columns(
        &mut self,
        purpose: Purpose,
        options: &Options,
        doubts: &mut Doubts,
    ) -> Result<Columns> {
        if let Some(numbers) = self.attributes.sort() {
            self.values.iter_mut().for_each(|value| value.column = numbers[usize::from(value.column)]);
            self.defaults.iter_mut().for_each(|default| default.0 = numbers[default.0].into());
        }
        let mut columns = doubts.settle(self.attributes.decide(&self.sample(), purpose, options)?)?;
        if let Some(rival) = columns.weight.and_then(|weight| self.default_weight(weight)) {
            doubts.weigh([rival])?;
            columns.judge(&self.sample());
        }
        doubts.weigh(self.rival_of_reverse(&columns))?;
        Ok(columns)
    }

    pub(crate) fn read(mut self, purpose: Purpose, options: &Options) -> Result<EdgeList> {
        let mut doubts = Doubts::default();
        doubts.weigh(std::mem::take(&mut self.rivals))?;
        let columns = self.decide_columns(purpose, options, &mut doubts)?;
        let mut reader =
            Reader::new(&columns, std::mem::take(&mut self.nodes), Separator::Comma, doubts, options);
        let mut fields = Fields::default();
        for edge in 0..self.edges.len() {
            let row = self.row(edge, &mut fields);
            let name_edge = |error: Error| {
                let [from, to] = [SOURCE, TARGET].map(|end| quoted(row.get(end)));
                error.advise(format!("that is edge {}, from {from} to {to}", edge + 1))
            };
            reader.read(&row, self.edges[edge].direction).map_err(name_edge)?;
        }
        let declares_direction = self.edges.iter().any(|edge| edge.direction != Declared::Nothing);
        drop((self.text, self.values, self.edges));
        let (mut builder, names) = reader.finish(self.format)?;
        if !declares_direction && !columns.tell_direction() {
            builder.doubt_direction_unless_opposed()?;
        }
        if names.is_empty() && purpose.is_graph() {
            return Err(no_edges("the file holds an empty graph"));
        }
        builder.set_labels(self.labels);
        builder.finish(names, self.details)
    }
}
