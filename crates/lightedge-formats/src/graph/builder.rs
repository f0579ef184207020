//! Collects edges as the readers find them.

use std::ops::Range;

use super::{EdgeList, Labels, LineRun, Names, PointList, Weights};
use crate::cell::{Cell, Kind, RECALCULATE};
use crate::doubt::{Doubts, Rival};
use crate::error::{Error, ErrorKind, Result, counted};
use crate::limits::{self, EDGES};
use crate::message::UNDIRECTED;
use crate::number::Number;
use crate::options::Options;
use crate::spelling::{Column, Value};

/// Declared nodes all get an index if there are at most this many, plus four for each edge.
const FREE_NODES: usize = 100_000;

pub(crate) struct Builder {
    list: EdgeList,
    skip_invalid: bool,
    zero_is_distance: bool,
    no_edge: Option<Value>,
    /// The rows that were dropped as invalid, and as no edge.
    skipped: u64,
    closed: u64,
    first_skipped: Option<Error>,
    /// The line of the first weight that is a formula whose stored 0 may be a placeholder.
    first_placeholder: Option<u64>,
    details: Vec<String>,
}

impl Builder {
    pub(crate) fn new(options: &Options) -> Self {
        let list = EdgeList {
            names: Names::default(),
            ends: Vec::new(),
            weights: Weights::new(),
            weighted: true,
            lines: Vec::new(),
            undirected: Vec::new(),
            seems_undirected: false,
            declared: 0..0,
            description: String::new(),
            doubts: Doubts::default(),
            stated_lines: Vec::new(),
            is_own: false,
            labels: Labels::default(),
            points: None,
        };
        let no_edge = options.no_edge.as_deref().map(|text| Value::new(text, options.decimal));
        Self {
            list,
            skip_invalid: options.skip_invalid,
            zero_is_distance: options.zero_is_distance,
            no_edge,
            closed: 0,
            skipped: 0,
            first_skipped: None,
            first_placeholder: None,
            details: Vec::new(),
        }
    }

    /// To add edges to a list that is finished. [`close`](Self::close) ends that.
    pub(super) fn reopen(list: EdgeList) -> Self {
        Self { list, ..Self::new(&Options::default()) }
    }

    pub(super) fn close(mut self) -> Result<EdgeList> {
        self.list.weights.finish().map(|()| self.list)
    }

    pub(crate) fn len(&self) -> usize {
        self.list.ends.len()
    }

    pub(crate) fn ends(&mut self) -> &mut [[u32; 2]] {
        &mut self.list.ends
    }

    /// The ends and the weight of each edge so far.
    pub(crate) fn edges(&self) -> impl Iterator<Item = ([u32; 2], Number)> {
        self.list.ends.iter().enumerate().map(|(edge, &ends)| (ends, self.list.weights.get(edge)))
    }

    /// How many rows there were, whether or not they gave an edge.
    pub(crate) fn rows(&self) -> u64 {
        self.len() as u64 + self.skipped + self.closed
    }

    pub(crate) fn doubts(&mut self) -> &mut Doubts {
        &mut self.list.doubts
    }

    pub(crate) fn skips_invalid(&self) -> bool {
        self.skip_invalid
    }

    pub(crate) fn takes_zero_for_distance(&self) -> bool {
        self.zero_is_distance
    }

    pub(crate) fn has_no_edge_option(&self) -> bool {
        self.no_edge.is_some()
    }

    /// Whether `--no-edge` names this weight. If so, it is counted.
    #[inline]
    pub(crate) fn closes(&mut self, cell: &str) -> bool {
        self.closes_cell(Cell::untyped(cell), 0)
    }

    /// The same for a cell that may have a declared kind. Every weight of a sheet comes by here.
    #[inline]
    pub(crate) fn closes_cell(&mut self, cell: Cell, line: u64) -> bool {
        if cell.kind == Kind::Placeholder {
            self.first_placeholder.get_or_insert(line);
        }
        let closes = self.no_edge.as_ref().is_some_and(|value| value.is_cell(cell));
        self.closed += u64::from(closes);
        closes
    }

    pub(crate) fn state_line(&mut self, line: Option<u64>) -> Result<()> {
        limits::push(&mut self.list.stated_lines, line)
    }

    pub(crate) fn set_labels(&mut self, labels: Labels) {
        self.list.labels = labels;
    }

    pub(crate) fn set_points(&mut self, points: PointList) {
        self.list.points = Some(points);
    }

    pub(crate) fn set_own(&mut self, is_own: bool) {
        self.list.is_own = is_own;
    }

    /// Adds a phrase to the description of how the file was read.
    pub(crate) fn describe(&mut self, detail: impl Into<String>) {
        self.details.push(detail.into());
    }

    pub(crate) fn set_unweighted(&mut self) {
        self.list.weighted = false;
    }

    pub(crate) fn doubt_direction(&mut self) -> Result<()> {
        let is_new = !std::mem::replace(&mut self.list.seems_undirected, true);
        let message =
            format!("the edges are read as directed, but seem to go both ways; if so, pass {UNDIRECTED}");
        self.doubts().weigh(is_new.then(|| Rival::of_direction(message)))
    }

    /// For a file that gives neither end the lead. If it listed each way apart, many edges would have an opposite.
    pub(crate) fn doubt_direction_unless_opposed(&mut self) -> Result<()> {
        let mut listed = limits::collect(self.list.ends.iter().copied())?;
        listed.sort_unstable();
        let opposed =
            listed.iter().filter(|&&[from, to]| from != to && listed.binary_search(&[to, from]).is_ok());
        if 10 * opposed.count() < listed.len() { self.doubt_direction() } else { Ok(()) }
    }

    /// A list that has each pair of four or more nodes exactly once is most likely half of a table of distances.
    pub(crate) fn doubt_direction_if_each_pair_comes_once(&mut self, nodes: usize) -> Result<()> {
        let count = nodes as u64 * (nodes as u64).saturating_sub(1) / 2;
        if nodes < 4 || !(count..=count + nodes as u64).contains(&(self.len() as u64)) {
            return Ok(());
        }
        let mut pairs =
            limits::collect(self.list.ends.iter().map(|&[from, to]| [from.min(to), from.max(to)]))?;
        pairs.retain(|[from, to]| from != to);
        pairs.sort_unstable();
        let comes_once = pairs.len() as u64 == count && pairs.windows(2).all(|two| two[0] != two[1]);
        if comes_once { self.doubt_direction() } else { Ok(()) }
    }

    /// `edges` must rise.
    pub(crate) fn make_directed(&mut self, edges: &[u32]) -> Result<()> {
        let mut edges = edges.iter().copied().peekable();
        for mut run in std::mem::take(&mut self.list.undirected) {
            while let Some(edge) = edges.next_if(|&edge| edge < run.end) {
                limits::push(&mut self.list.undirected, std::mem::replace(&mut run.start, edge + 1)..edge)?;
            }
            limits::push(&mut self.list.undirected, run)?;
        }
        self.list.undirected.retain(|run| !run.is_empty());
        Ok(())
    }

    #[inline]
    pub(crate) fn push(&mut self, ends: [u32; 2], weight: Number, line: u64, undirected: bool) -> Result<()> {
        let list = &mut self.list;
        let edge = list.ends.len() as u32;
        if u64::from(edge) == EDGES {
            return Err(limits::past(EDGES, "edges"));
        }
        limits::push(&mut list.ends, ends)?;
        list.weights.push(weight)?;
        match list.lines.last_mut() {
            Some(run) if run.line_of(edge) == line => {}
            Some(run) if run.edge + 1 == edge && run.line == line => run.step = 0,
            _ => limits::push(&mut list.lines, LineRun { line, edge, step: 1 })?,
        }
        match list.undirected.last_mut() {
            _ if !undirected => {}
            Some(run) if run.end == edge => run.end += 1,
            _ => limits::push(&mut list.undirected, edge..edge + 1)?,
        }
        Ok(())
    }

    /// Passes an error on, unless it is an unreadable row and those are to be skipped.
    pub(crate) fn tolerate(&mut self, error: Error) -> Result<()> {
        if error.kind() != ErrorKind::InvalidRow || !self.skip_invalid {
            return Err(error);
        }
        self.skipped += 1;
        self.first_skipped.get_or_insert(error);
        Ok(())
    }

    /// Applies the decimal mark that the whole column settled on.
    pub(crate) fn settle(&mut self, column: Column) -> Result<()> {
        if column.has_decimal_commas() {
            self.describe("decimal commas");
        }
        let mut thousands = self.doubts().settle(column.finish())?.into_iter().peekable();
        if thousands.peek().is_some() {
            self.list.weights = self.list.weights.rebuilt(self.len(), |edge, weight| {
                thousands.next_if_eq(&(edge as u32)).map_or(weight, |_| weight.times_thousand())
            })?;
        }
        Ok(())
    }

    /// Drops the edges of weight zero, but only self-loops unless `all`.
    pub(crate) fn drop_zeros(&mut self, all: bool) -> Result<()> {
        let is_kept = |[from, to]: [u32; 2], weight: Number| !weight.is_zero() || !all && from != to;
        if self.edges().all(|(ends, weight)| is_kept(ends, weight)) {
            return Ok(());
        }
        let old = std::mem::replace(&mut self.list, Self::new(&Options::default()).list);
        for (edge, &ends) in old.ends.iter().enumerate() {
            let weight = old.weights.get(edge);
            if is_kept(ends, weight) {
                self.push(ends, weight, old.line(edge), old.is_undirected(edge))?;
            }
        }
        self.list.doubts = old.doubts;
        Ok(())
    }

    /// Says that the ends are node numbers within `declared`, and makes them indexes.
    pub(crate) fn number_nodes(&mut self, declared: Range<u32>) -> Result<Names> {
        let mut names = Names::default();
        let mut add = |number: u32| names.push(itoa::Buffer::new().format(number)).map(drop);
        let ends = self.list.ends.as_flattened_mut();
        if declared.len() <= FREE_NODES + 2 * ends.len() {
            declared.clone().try_for_each(&mut add)?;
            ends.iter_mut().for_each(|end| *end -= declared.start);
        } else {
            let mut used = limits::collect(ends.iter().copied())?;
            limits::push(&mut used, declared.start)?;
            used.sort_unstable();
            used.dedup();
            used.iter().copied().try_for_each(&mut add)?;
            ends.iter_mut().for_each(|end| *end = used.partition_point(|number| number < end) as u32);
            self.list.declared = declared;
        }
        Ok(names)
    }

    /// `details` end the description.
    pub(crate) fn finish(
        mut self,
        names: Names,
        details: impl IntoIterator<Item = String>,
    ) -> Result<EdgeList> {
        self.list.weights.finish()?;
        self.details.extend(details);
        if self.closed > 0 {
            self.describe(format!("{} taken for no edge", counted(self.closed, "weight")));
        }
        if !self.list.weighted {
            self.describe("no weights, so every weight is 1");
        }
        self.list.doubts.weigh(self.first_placeholder.map(|line| {
            let message = "a formula is read as 0, but that may be a placeholder that was never worked out";
            Rival::possible(format!("{message}; {RECALCULATE}")).at(line, "")
        }))?;
        if let Some(first) = self.first_skipped {
            if self.list.ends.is_empty()
                && self.list.points.as_ref().is_none_or(|points| points.lines.is_empty())
            {
                return Err(first
                    .advise("no row is left once the invalid ones are skipped")
                    .not_for_skipping());
            }
            self.list
                .doubts
                .warn(format!("skipped {}, the first at {first}", counted(self.skipped, "invalid row")));
        }
        if !self.list.weights.is_exact() {
            let warning =
                "the weights do not fit 128 bits on one scale, so they are floats and results are rounded";
            self.list.doubts.warn(warning);
        }
        Ok(EdgeList { names, description: self.details.join(", "), ..self.list })
    }
}
