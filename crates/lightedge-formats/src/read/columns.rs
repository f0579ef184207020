//! What each column of an edge list is for: the decisions on ends, weight and direction, put together.

use super::direction::{self, Direction};
use super::sample::SampleRow;
use super::table::Table;
use super::vocabulary::is_one_of;
use super::{ends, weight};
use crate::doubt::{Decision, Rival};
use crate::error::{Error, Result, quoted};
use crate::graph::{Names, clean};
use crate::message::COLUMNS;
use crate::options::Options;
use crate::spelling::{count, is_number};

/// What the rows are. An answer and a list of pairs name the nodes of a graph that is known.
#[derive(Clone, Copy)]
pub(crate) enum Purpose<'a> {
    Graph,
    Forest(&'a Names),
    Pairs(&'a Names),
}

impl<'a> Purpose<'a> {
    pub(crate) fn graph(self) -> Option<&'a Names> {
        if let Self::Forest(graph) | Self::Pairs(graph) = self { Some(graph) } else { None }
    }

    pub(crate) fn is_graph(self) -> bool {
        self.graph().is_none()
    }
}

pub(crate) struct Columns {
    pub(crate) ends: [usize; 2],
    pub(crate) weight: Option<usize>,
    /// The weight of the way back.
    pub(crate) reverse: Option<usize>,
    pub(super) direction: Option<Direction>,
    /// The `line` of a forest. In a graph, a column of that name is more likely a railway's.
    pub(super) line: Option<usize>,
    /// The fewest and the most fields in a row.
    pub(super) widths: (usize, usize),
    /// Empty without a header.
    pub(super) names: Vec<String>,
    /// Whether the columns are a file's attributes. One without a name is then never given, and so is not mentioned.
    are_attributes: bool,
    /// Whether at least half of the first rows would be read without an error.
    pub(super) suits_most_rows: bool,
}

/// What a format with a syntax of its own says of the columns.
#[derive(Clone, Copy)]
pub(crate) struct Declared<'a> {
    pub(crate) ends: [usize; 2],
    pub(crate) may_be_weight: &'a dyn Fn(usize) -> bool,
}

pub(super) fn position_of(names: &[String], wanted: &str) -> Option<usize> {
    let wanted = clean(wanted);
    let exact = names.iter().position(|name| clean(name) == wanted);
    exact.or_else(|| names.iter().position(|name| clean(name).to_lowercase() == wanted.to_lowercase()))
}

impl Columns {
    pub(crate) fn decide(
        names: &[String],
        body: &[SampleRow],
        width: usize,
        declared: Option<Declared>,
        purpose: Purpose,
        options: &Options,
    ) -> Result<Decision<Self>> {
        let table = Table { names, body, width };
        let Decision { choice: (ends, weight), mut rivals } = match purpose {
            _ if !options.columns.is_empty() => Decision::against(named(table, &options.columns)?, None),
            Purpose::Pairs(_) => pair(table, declared.map(|declared| declared.ends))?,
            _ => detected(table, declared)?,
        };
        if let Purpose::Forest(_) = purpose {
            // Each row is held against the graph, which shows a wrong choice.
            rivals.clear();
        }
        let unused =
            Vec::from_iter((0..width).filter(|column| !ends.contains(column) && Some(*column) != weight));
        let (mut direction, mut reverse) = (None, None);
        if purpose.is_graph() {
            let decided = direction::decide(table, ends, weight, &unused);
            (direction, reverse) = decided.choice;
            rivals.extend(decided.rivals);
            if weight.is_none() && options.columns.is_empty() {
                let is_idle = |&column: &usize| {
                    direction.is_none_or(|direction| !direction.is_read_from(table, column))
                };
                rivals.extend(weight::rival_of_none(table, unused.iter().copied().filter(is_idle)));
            }
        }
        let is_line =
            |&column: &usize| matches!(purpose, Purpose::Forest(_)) && is_one_of("line", table.name(column));
        let widths = (0, width.max(ends[0].max(ends[1]).max(weight.unwrap_or(0)) + 1));
        let line = unused.into_iter().find(is_line);
        let mut columns = Self {
            ends,
            weight,
            reverse,
            direction,
            line,
            widths,
            names: names.to_vec(),
            are_attributes: declared.is_some(),
            suits_most_rows: true,
        };
        columns.judge(body);
        Ok(Decision::against(columns, rivals))
    }

    /// Notes whether most of these rows could be read.
    pub(crate) fn judge(&mut self, body: &[SampleRow]) {
        let suits = |row: &&SampleRow| {
            (self.widths.0..=self.widths.1).contains(&row.len())
                && self.ends.iter().all(|&end| !row.get(end).is_empty())
                && self.weight.is_none_or(|weight| is_number(row.get(weight)))
        };
        self.suits_most_rows = 2 * body.iter().filter(suits).count() >= body.len();
    }

    /// The ends and the weight, as a message names them.
    pub(super) fn list_read(&self) -> String {
        let table = Table { names: &self.names, body: &[], width: 0 };
        table.list(&Vec::from_iter(self.ends.into_iter().chain(self.weight)))
    }

    pub(crate) fn tell_direction(&self) -> bool {
        self.direction.is_some() || self.reverse.is_some()
    }

    pub(crate) fn describe(&self) -> String {
        let table = Table { names: &self.names, body: &[], width: 0 };
        let direction = self.direction.map(|direction| direction.column);
        let used =
            Vec::from_iter(self.ends.into_iter().chain(self.weight).chain(self.reverse).chain(direction));
        let is_given = |&column: &usize| !self.are_attributes || !self.names[column].is_empty();
        let ignored =
            Vec::from_iter((0..self.names.len()).filter(|column| !used.contains(column)).filter(is_given));
        match (self.names.is_empty(), ignored.is_empty()) {
            (true, _) => format!("no header, columns {}", table.list(&used)),
            (false, true) => format!("columns {}", table.list(&used)),
            (false, false) => format!("columns {} (not {})", table.list(&used), table.list(&ignored)),
        }
    }
}

/// The two ends, and the weight.
type Choice = ([usize; 2], Option<usize>);

fn named(table: Table, wanted: &[String]) -> Result<Choice> {
    let width = table.body.iter().map(|row| row.width).fold(table.width, usize::max) as u64;
    let find = |wanted: &String| {
        let by_number = count(wanted.trim()).filter(|number| (1..=width).contains(number));
        by_number.map(|number| number as usize - 1).or(position_of(table.names, wanted)).ok_or_else(|| {
            let all = table.list(&Vec::from_iter(0..table.width));
            Error::malformed(format!("{COLUMNS} names {}, but the columns are {all}", quoted(wanted)))
        })
    };
    match wanted.iter().map(find).collect::<Result<Vec<_>>>()?[..] {
        [from, to] if from != to => Ok(([from, to], None)),
        [from, to, weight] if from != to && from != weight && to != weight => Ok(([from, to], Some(weight))),
        _ => Err(Error::malformed(format!(
            "{COLUMNS} takes different columns: FROM,TO,WEIGHT, or FROM,TO for weights of 1"
        ))),
    }
}

fn detected(table: Table, declared: Option<Declared>) -> Result<Decision<Choice>> {
    let known = declared.map(|declared| declared.ends);
    let ends = known.map_or_else(|| ends::decide(table), Ok)?;
    let weight = weight::decide(table, ends, declared.map_or(&|_| true, |declared| declared.may_be_weight))?;
    let of_ends = known.is_none().then(|| ends::rival(table, ends, weight.choice)).flatten();
    Ok(Decision::against((ends, weight.choice), of_ends.into_iter().chain(weight.rivals)))
}

fn pair(table: Table, known: Option<[usize; 2]>) -> Result<Decision<Choice>> {
    let ends = known.map_or_else(|| ends::decide(table), Ok)?;
    let is_unclear = table.names.is_empty() && table.used().len() > 2;
    let message = || {
        format!(
            "the pairs are read from columns {}; to read others, pass {COLUMNS} FROM,TO",
            table.list(&ends)
        )
    };
    Ok(Decision::against((ends, None), is_unclear.then(|| Rival::possible(message()))))
}
