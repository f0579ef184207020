//! Edges with named attributes, kept until all of them are known, since any edge may bring a new one.

use std::ops::Range;

use crate::doubt::{Doubts, Rival};
use crate::error::{Error, Result, counted, no_edges, out_of_memory, quoted};
use crate::graph::{EdgeList, Interner};
use crate::limits::{self, EDGES, NAME_BYTES};
use crate::options::{Options, Separator};
use crate::read::columns::{Columns, Purpose};
use crate::read::edges::Reader;
use crate::read::sample::{ROWS, SampleRow};
use crate::text::Row;

const MOST_ATTRIBUTES: usize = 1000;
/// A longer value is no weight and no direction, so only this much of it is kept.
const KEPT_BYTES: usize = 1 << 10;

/// The columns of the two ends.
pub(super) const SOURCE: usize = 0;
pub(super) const TARGET: usize = 1;

pub(crate) struct Records {
    format: &'static str,
    /// What the summary says of the bytes.
    pub(super) details: Vec<String>,
    /// Whether the file says which way its edges go.
    pub(super) declares_direction: bool,
    nodes: Interner,
    names: Vec<String>,
    /// For each column, where in `text` the value is of an edge that has none.
    defaults: Vec<Range<usize>>,
    /// The values, end to end.
    text: String,
    /// The column and the end of each value.
    cells: Vec<(u16, usize)>,
    edges: Vec<Edge>,
}

struct Edge {
    line: u64,
    /// Where its cells end.
    cells: usize,
    is_undirected: bool,
}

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

impl Records {
    pub(super) fn new(format: &'static str) -> Self {
        let (names, defaults) = (vec!["source".into(), "target".into()], vec![0..0; 2]);
        let (details, nodes, text) = (Vec::new(), Interner::default(), String::new());
        Self {
            format,
            details,
            declares_direction: false,
            nodes,
            names,
            defaults,
            text,
            cells: Vec::new(),
            edges: Vec::new(),
        }
    }

    pub(super) fn declare_node(&mut self, name: &str) -> Result<()> {
        check_name(name)?;
        let known = self.nodes.names.len();
        if name.trim().is_empty() || self.nodes.intern(name)? as usize != known {
            return Err(Error::malformed(format!(
                "the node {} has no name, or is declared twice",
                quoted(name)
            )));
        }
        Ok(())
    }

    /// The column of the attribute called `name`, which is added if it is new.
    pub(super) fn column(&mut self, name: &str) -> Result<usize> {
        if let Some(attribute) = self.names[2..].iter().position(|known| known == name) {
            return Ok(2 + attribute);
        }
        if self.names.len() > MOST_ATTRIBUTES || name.len() > KEPT_BYTES {
            return Err(limits::past(MOST_ATTRIBUTES, "attributes of edges, with names of as many bytes"));
        }
        self.names.push(name.into());
        self.defaults.push(0..0);
        Ok(self.names.len() - 1)
    }

    /// Gives the edge that is being read a value.
    pub(super) fn set(&mut self, column: usize, value: &str) -> Result<()> {
        if column <= TARGET {
            check_name(value)?;
        }
        let is_cut = column > TARGET && value.len() > KEPT_BYTES;
        let kept = if is_cut { &value[..value.floor_char_boundary(16)] } else { value };
        self.text.try_reserve(kept.len() + 3).map_err(out_of_memory)?;
        self.text.extend([kept, if is_cut { "…" } else { "" }]);
        limits::push(&mut self.cells, (column as u16, self.text.len()))
    }

    /// Only once every edge is read.
    pub(super) fn set_default(&mut self, column: usize, value: &str) {
        self.defaults[column] = self.text.len()..self.text.len() + value.len();
        self.text.push_str(value);
    }

    pub(super) fn end_edge(&mut self, line: u64, is_undirected: bool) -> Result<()> {
        if self.edges.len() as u64 == EDGES {
            return Err(limits::past(EDGES, "edges"));
        }
        limits::push(&mut self.edges, Edge { line, cells: self.cells.len(), is_undirected })
    }

    fn cells_of(&self, edge: usize) -> Range<usize> {
        edge.checked_sub(1).map_or(0, |before| self.edges[before].cells)..self.edges[edge].cells
    }

    fn row<'a>(&'a self, edge: usize, fields: &'a mut Vec<Range<usize>>) -> Row<'a> {
        fields.clone_from(&self.defaults);
        for cell in self.cells_of(edge) {
            let (column, end) = self.cells[cell];
            fields[usize::from(column)] = cell.checked_sub(1).map_or(0, |before| self.cells[before].1)..end;
        }
        Row::of(self.edges[edge].line, &self.text, fields)
    }

    /// The first edges, and the first that has each attribute.
    fn sample(&self) -> Vec<SampleRow> {
        let (mut is_seen, mut fields, mut sample) = (vec![false; self.names.len()], Vec::new(), Vec::new());
        for edge in 0..self.edges.len() {
            let mut columns = self.cells[self.cells_of(edge)].iter().map(|cell| usize::from(cell.0));
            if edge < ROWS || columns.any(|column| !is_seen[column]) {
                self.cells[self.cells_of(edge)].iter().for_each(|cell| is_seen[usize::from(cell.0)] = true);
                let row = self.row(edge, &mut fields);
                let cells = (0..row.filled()).map(|column| row.get(column).into()).collect();
                sample.push(SampleRow { line: row.line, raw: String::new(), cells, width: row.width() });
            }
        }
        sample
    }

    /// NetworkX and Gephi leave out a `weight` of 1.
    fn default_weight(&mut self, column: usize) -> Option<Rival> {
        let has_none =
            |&edge: &usize| self.cells[self.cells_of(edge)].iter().all(|cell| usize::from(cell.0) != column);
        let is_open = self.names[column].eq_ignore_ascii_case("weight") && self.defaults[column].is_empty();
        let missing =
            is_open.then(|| (0..self.edges.len()).filter(has_none).count()).filter(|&missing| missing > 0)?;
        self.set_default(column, "1");
        Some(Rival::possible(format!(
            "the weight is taken as 1 for {} without one; if that is not meant, add the weights",
            counted(missing, "edge")
        )))
    }

    pub(crate) fn read(mut self, purpose: Purpose, options: &Options) -> Result<EdgeList> {
        let (sample, mut doubts) = (self.sample(), Doubts::default());
        // An attribute that is declared and never given says nothing.
        for (column, name) in self.names.iter_mut().enumerate().skip(2) {
            if sample.iter().all(|row| row.get(column).is_empty()) {
                name.clear();
            }
        }
        let decided = Columns::decide(
            &self.names,
            &sample,
            self.names.len(),
            Some([SOURCE, TARGET]),
            purpose,
            options,
        )?;
        let columns = doubts.settle(decided)?;
        doubts.weigh(columns.weight.and_then(|weight| self.default_weight(weight)))?;
        let (mut reader, mut fields) = (
            Reader::new(&columns, std::mem::take(&mut self.nodes), Separator::Comma, doubts, options),
            Vec::new(),
        );
        for edge in 0..self.edges.len() {
            let row = self.row(edge, &mut fields);
            let name_edge = |error: Error| {
                error.advise(&format!(
                    "that is edge {}, from {} to {}",
                    edge + 1,
                    quoted(row.get(SOURCE)),
                    quoted(row.get(TARGET))
                ))
            };
            reader.read(&row, self.edges[edge].is_undirected).map_err(name_edge)?;
        }
        drop((self.text, self.cells, self.edges));
        let (mut builder, names) = reader.finish(self.format)?;
        if !self.declares_direction && !columns.tell_direction() {
            builder.doubt_direction_unless_opposed()?;
        }
        if names.is_empty() && purpose.is_graph() {
            return Err(no_edges("the file holds an empty graph"));
        }
        builder.finish(names, self.details)
    }
}
