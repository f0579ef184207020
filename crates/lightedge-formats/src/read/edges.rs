//! Edge lists: one edge a row.

use super::columns::Columns;
use super::comments::Comments;
use super::counts::Counts;
use super::direction::{Declared, Way, Ways, are_named_alike};
use super::ends::rival_of_points;
use super::first_row::{self, FirstRow};
use super::layout::Layout;
use super::table::CHOOSE;
use super::vocabulary::OWN_HEADERS;
use crate::cell::{Cell, Kind};
use crate::doubt::{Doubts, Rival};
use crate::error::{Error, Result, counted, quoted};
use crate::graph::{Builder, EdgeList, Interner, Names};
use crate::message::{COLUMNS, SEPARATOR};
use crate::number::Number;
use crate::options::{Options, Separator};
use crate::spelling::{Column, count, is_number};
use crate::text::{Lines, Row, RowKind, Rows};

pub(super) fn read(lines: Lines, layout: Layout, options: &Options) -> Result<EdgeList> {
    let (columns, comments) = (&layout.columns, Comments::read(lines.block(), options)?);
    let mut reader =
        Reader::new(columns, Interner::default(), layout.separator, layout.doubts.clone(), options);
    let mut rows = Rows::new(lines, layout.separator);
    let (mut commented_edges, mut first_commented) = (0u64, 0);
    while let Some(row) = rows.next()? {
        match row.kind {
            RowKind::Data if row.line >= layout.start => reader.read(&row, Declared::Nothing)?,
            RowKind::Comment if row.line != layout.header_line && reads_as_edge(&row, columns) => {
                first_commented = if commented_edges == 0 { row.line } else { first_commented };
                commented_edges += 1;
            }
            _ => {}
        }
    }
    let (mut builder, mut names) = reader.finish(&format!("edge list, {}", layout.separator.describe()))?;
    comments.apply(&mut builder)?;
    if let Some(first) = layout.preamble.titles.first() {
        builder.describe(format!(
            "{} skipped from line {first}",
            counted(layout.preamble.titles.len(), "title row")
        ));
    }
    builder.doubts().weigh((commented_edges > 0).then(|| {
        let (comments, advice) =
            (counted(commented_edges, "comment"), "put a name that starts with # or % in quotes");
        Rival::possible(format!(
            "skipped {comments} that could be edges, the first on line {first_commented}; {advice}"
        ))
    }))?;
    let rival = rival_in_whole_file(&layout, &names, builder.ends());
    builder.doubts().weigh(rival)?;
    if !layout.is_answer && !columns.tell_direction() {
        builder.doubt_direction_if_each_pair_comes_once(names.len())?;
    }
    let told = if let Some(FirstRow::Told(row)) = &layout.first_row {
        Counts::in_header(row, &builder)
    } else {
        None
    };
    match layout.preamble.counts.as_ref().or(told.as_ref()) {
        Some(counts) if layout.is_answer => counts.pass_over(&mut builder)?,
        Some(counts) => names = counts.apply(names, &mut builder)?,
        None => {}
    }
    builder.finish(names, rows.lines.describe())
}

/// What all the rows hold against the decisions that the first ones led to.
fn rival_in_whole_file(layout: &Layout, names: &Names, ends: &[[u32; 2]]) -> Option<Rival> {
    let is_weighted = layout.columns.weight.is_some();
    let of_first_row = match (&layout.first_row, ends) {
        (Some(FirstRow::Header(header)), _) => first_row::rival_of_header(header, &layout.columns, names),
        (Some(FirstRow::Edge(row)), [first, later @ ..]) if !later.is_empty() => {
            first_row::Edges { row, names, first: *first, later }.rival(is_weighted, layout.separator)
        }
        _ => None,
    };
    let is_open = layout.has_guessed_ends && layout.doubts.warnings.messages.is_empty();
    of_first_row.or_else(|| is_open.then(|| rival_of_points(names, ends, is_weighted)).flatten())
}

/// Turns rows into edges, whatever format they came in.
pub(crate) struct Reader<'a> {
    columns: &'a Columns,
    builder: Builder,
    interner: Interner,
    weights: Column,
    ways: Option<Ways>,
}

impl<'a> Reader<'a> {
    /// `interner` has the nodes that the file declares.
    pub(crate) fn new(
        columns: &'a Columns,
        interner: Interner,
        separator: Separator,
        doubts: Doubts,
        options: &Options,
    ) -> Self {
        let (mut builder, weights) = (Builder::new(options), Column::new("weight", separator, options));
        *builder.doubts() = doubts;
        Self { columns, builder, interner, weights, ways: columns.direction.map(Ways::new) }
    }

    #[inline]
    pub(crate) fn read(&mut self, row: &Row, declared: Declared) -> Result<()> {
        self.read_edge(row, declared).or_else(|error| self.skip(row, error))
    }

    #[inline]
    fn read_edge(&mut self, row: &Row, declared: Declared) -> Result<()> {
        let columns = self.columns;
        if !(columns.widths.0..=columns.widths.1).contains(&row.width()) {
            check_width(row, columns)?;
        }
        let ends = [row.cell(columns.ends[0]).name()?, row.cell(columns.ends[1]).name()?];
        if ends[0].is_empty() || ends[1].is_empty() {
            return Err(missing_name(row));
        }
        let stated = columns.line.map(|column| stated_line(row.get(column))).transpose()?;
        let cell = columns.weight.map(|column| row.cell(column));
        if let (Some(cell), Some(reverse)) = (cell, columns.reverse) {
            return self.read_both_ways(ends, [cell, row.cell(reverse)], row.line);
        }
        if cell.is_some_and(|cell| self.builder.closes_cell(cell, row.line)) {
            return self.keep_nodes(&ends);
        }
        let edge = self.builder.len();
        let weight = cell.map_or(Ok(Number::ONE), |cell| self.weights.read_cell(cell, edge, row.line))?;
        let way = match (declared, &mut self.ways) {
            (Declared::Undirected, _) => Way::Undirected,
            (Declared::Directed, Some(ways)) => ways.overrule(row, edge)?,
            (Declared::Nothing, Some(ways)) => ways.read(row, edge)?,
            (_, None) => Way::Forward,
        };
        stated.into_iter().try_for_each(|line| self.builder.state_line(line))?;
        self.push(ends, weight, row.line, way)
    }

    #[inline]
    fn push(&mut self, [from, to]: [&str; 2], weight: Number, line: u64, way: Way) -> Result<()> {
        self.builder.push([0, 0], weight, line, matches!(way, Way::Both | Way::Undirected))?;
        if way == Way::Backward {
            // The nodes keep the order in which the file names them.
            self.keep_nodes_before(1, &[from, to])?;
        }
        let (from, to) = if way == Way::Backward { (to, from) } else { (from, to) };
        self.interner.enqueue(from)?;
        if self.interner.enqueue(to)? {
            self.interner.drain(self.builder.ends().as_flattened_mut())?;
        }
        Ok(())
    }

    /// As in pgRouting, a negative cost closes its way. So does an empty one for the way back.
    fn read_both_ways(&mut self, ends: [&str; 2], cells: [Cell; 2], line: u64) -> Result<()> {
        let is_negative = |cell: &str| {
            cell.starts_with('-') && is_number(cell) && cell.contains(|c| ('1'..='9').contains(&c))
        };
        let is_closed = [0, 1].map(|back| {
            let Cell { text, .. } = cells[back];
            back == 1 && text.is_empty() || is_negative(text) || self.builder.closes_cell(cells[back], line)
        });
        let is_readable = |cell: Cell| is_number(cell.text) && cell.kind != Kind::Uncomputed;
        if let Some(back) = (0..2).find(|&back| !is_closed[back] && !is_readable(cells[back])) {
            return self.weights.read_cell(cells[back], 0, line).map(drop);
        }
        for (back, way) in
            [Way::Forward, Way::Backward].into_iter().enumerate().filter(|(back, _)| !is_closed[*back])
        {
            let weight = self.weights.read_cell(cells[back], self.builder.len(), line)?;
            self.push(ends, weight, line, way)?;
        }
        if is_closed == [true; 2] { self.keep_nodes(&ends) } else { Ok(()) }
    }

    fn keep_nodes(&mut self, names: &[&str]) -> Result<()> {
        self.keep_nodes_before(0, names)
    }

    /// Enters nodes at once, though the last `unnamed` edges have not had their names yet.
    fn keep_nodes_before(&mut self, unnamed: usize, names: &[&str]) -> Result<()> {
        let named = self.builder.len() - unnamed;
        self.interner.drain(self.builder.ends()[..named].as_flattened_mut())?;
        names.iter().filter(|name| !name.is_empty()).try_for_each(|name| self.interner.intern(name).map(drop))
    }

    /// Drops the edge and keeps its nodes, unless the row is a header again, or is too broken to tell them.
    #[cold]
    fn skip(&mut self, row: &Row, error: Error) -> Result<()> {
        let columns = self.columns;
        let error = match columns.suits_most_rows {
            true => error,
            false => error.of_most_rows(format!(
                "most rows are like this one, so if {} are not the columns to read, {CHOOSE}, or leave WEIGHT out",
                columns.list_read()
            )),
        };
        self.builder.tolerate(row.blame(error))?;
        let ends = columns.ends.map(|end| row.cell(end).name().unwrap_or_default());
        let is_header =
            columns.ends.iter().all(|&end| columns.names.get(end).is_some_and(|name| name == row.get(end)));
        let is_lone_node = row.width() > 1 && columns.weight.is_none_or(|weight| row.get(weight).is_empty());
        let is_told = row.filled() <= columns.widths.1 && (!ends.contains(&"") || is_lone_node);
        if is_told && !is_header { self.keep_nodes(&ends) } else { Ok(()) }
    }

    /// `format` opens the description of how the file was read.
    pub(crate) fn finish(self, format: &str) -> Result<(Builder, Names)> {
        let Self { columns, mut builder, mut interner, weights, ways } = self;
        interner.drain(builder.ends().as_flattened_mut())?;
        builder.describe(format!("{format}, {}", columns.describe()));
        if columns.weight.is_none() {
            builder.set_unweighted();
        }
        builder.settle(weights)?;
        builder.set_own(columns.names.join(",") == OWN_HEADERS[0]);
        match ways {
            Some(ways) => ways.finish(&mut builder, &columns.names)?,
            None if are_named_alike(
                columns.ends.map(|end| columns.names.get(end).map_or("", String::as_str)),
            ) =>
            {
                builder.doubt_direction_unless_opposed()?;
            }
            None => {}
        }
        let names = interner.finish(builder.doubts())?;
        Ok((builder, names))
    }
}

pub(crate) fn stated_line(cell: &str) -> Result<Option<u64>> {
    // A data frame writes whole numbers as floats once their column has a gap.
    match count(cell.strip_suffix(".0").unwrap_or(cell)) {
        None if !cell.is_empty() => {
            Err(Error::invalid_row(format!("the line {} is not a line number", quoted(cell))))
        }
        line => Ok(line),
    }
}

#[cold]
fn missing_name(row: &Row) -> Error {
    let error = Error::invalid_row("an edge needs two nodes, and a name is missing");
    if row.filled() == 1 && row.get(0).contains([',', ';', '|', ' ', '\t']) {
        return error
            .advise(format!("the whole row is one field: remove quotes around it, or pass {SEPARATOR}"));
    }
    error
}

#[cold]
fn check_width(row: &Row, columns: &Columns) -> Result<()> {
    let (least, most) = columns.widths;
    let has_comment = row.get(most).starts_with(['#', '%']);
    let fields = row.filled();
    if fields >= least && (fields <= most || has_comment) {
        return Ok(());
    }
    let cause = match columns.weight {
        Some(weight) if fields == weight => ": the weight is missing".into(),
        _ if fields > most => {
            format!(
                "; put a name or number that holds the separator in quotes, or pass {SEPARATOR} or {COLUMNS}"
            )
        }
        _ if fields == 1 => format!("; if it holds more, name what stands between them with {SEPARATOR}"),
        _ => String::new(),
    };
    Err(Error::invalid_row(format!(
        "the row has {} where {most} are expected{cause}",
        counted(fields, "field")
    )))
}

/// Whether a comment may be meant as an edge, as `#1,#2,5` may.
fn reads_as_edge(row: &Row, columns: &Columns) -> bool {
    row.may_open_with_a_cell()
        && columns.ends.iter().all(|&end| !row.get(end).is_empty())
        && row.filled() <= columns.widths.1
        && columns.weight.is_none_or(|weight| is_number(row.get(weight)))
}
