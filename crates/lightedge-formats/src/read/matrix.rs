//! Adjacency matrices. The cell in row `i` and column `j` is the edge from `i` to `j`.

use std::cmp::Ordering::{Greater, Less};

use super::crop::Crop;
use super::grid::Grid;
use super::no_edge::{self, Zeros, is_mark, is_missing, is_stand_in, is_struck_out};
use super::vocabulary::is_one_of;
use crate::cell::{Cell, Kind};
use crate::doubt::Rival;
use crate::error::{Error, Result, counted, quoted};
use crate::graph::{Builder, EdgeList, Interner, Names};
use crate::limits;
use crate::message::{Advice, COLUMNS, FORMAT, HEADER, NO_EDGE};
use crate::options::{Options, Separator};
use crate::spelling::{Column, count};
use crate::text::{Lines, Row, RowKind, Rows};

const AS_EDGES: Advice = Advice("if it is an edge list, name its columns with", COLUMNS, "FROM,TO,WEIGHT");

struct Reader<'a> {
    grid: &'a Grid,
    /// Whether the caller says that there is a header.
    header: Option<bool>,
    builder: Builder,
    weights: Column,
    labels: Interner,
    /// For each row so far: its node if it has a label, and whether it holds anything.
    rows: Vec<(Option<u32>, bool)>,
    filled: usize,
    /// The number of cells and the line of the row with the fewest, and of the one filled furthest.
    narrowest: (usize, u64),
    fullest: (usize, u64),
    /// The first column that marks no edge in some row.
    first_mark: usize,
    /// Whether every row so far ends just before the diagonal, and whether every one ends on it.
    is_triangle: [bool; 2],
    /// How many cells hold a number that often stands for no edge.
    stand_ins: usize,
    /// The line of the first `#N/A` of a spreadsheet, which is taken for no edge.
    first_error: Option<u64>,
}

pub(super) fn read(lines: Lines, grid: &Grid, options: &Options) -> Result<EdgeList> {
    let mut reader = Reader {
        grid,
        header: options.header,
        builder: Builder::new(options),
        weights: Column::new("weight", grid.separator, options),
        labels: Interner::default(),
        rows: Vec::new(),
        filled: 0,
        narrowest: (usize::MAX, 0),
        fullest: (0, 0),
        first_mark: usize::MAX,
        is_triangle: [true; 2],
        stand_ins: 0,
        first_error: None,
    };
    if let Some(header) = &grid.header {
        for (column, label) in grid.labels.iter().enumerate() {
            if label.is_empty() || reader.labels.intern(label)? as usize != column {
                let message = format!("the matrix's column label {} is empty or repeated", quoted(label));
                return Err(header.blame(Error::malformed(message).advise(AS_EDGES)));
            }
        }
    }
    let mut rows = Rows::new(lines, grid.separator);
    while let Some(row) = rows.next()? {
        match row.kind {
            _ if grid.header.as_ref().is_some_and(|header| header.line == row.line) => {
                check_labels(&row, &grid.crop).map_err(|error| row.blame(error.not_for_skipping()))?
            }
            _ if row.line <= grid.after => {}
            RowKind::Data if grid.crop.is_empty() => reader.read(&row).map_err(|error| row.blame(error))?,
            RowKind::Data => reader.read_cropped(&row).map_err(|error| row.blame(error))?,
            // Without labels, a row of empty cells may be a node with no edges.
            RowKind::Empty if grid.label_column.is_none() => limits::push(&mut reader.rows, (None, false))?,
            RowKind::Empty | RowKind::Comment => {}
        }
    }
    let (size, node_of_row) = reader.place_rows()?;
    let Reader { mut builder, weights, labels, first_mark, stand_ins, first_error, .. } = reader;
    let is_labelled = !labels.names.is_empty();
    builder.describe(format!(
        "{} matrix, {}",
        if is_labelled { "labelled" } else { "unlabelled" },
        grid.separator.describe()
    ));
    for column in &grid.crop.words {
        builder.describe(format!("column {} passed over", column + 1));
    }
    builder.doubts().weigh(first_error.map(|line| {
        let message = format!("the error #N/A is read as no edge; if that is meant, pass {NO_EDGE} '#N/A'");
        Rival::possible(message).at(line, "")
    }))?;
    builder.settle(weights)?;
    builder.ends().iter_mut().for_each(|[from, _]| *from = node_of_row[*from as usize]);
    let is_like_phylip =
        grid.size.is_some() && grid.header.is_none() && is_labelled && grid.separator != Separator::Comma;
    let zeros = match () {
        () if first_mark < size => Zeros::BesideMarks,
        () if is_like_phylip => Zeros::MayBePhylip,
        () => Zeros::Unknown,
    };
    no_edge::decide_zeros(&mut builder, size, zeros, stand_ins)?;
    weigh_rivals(&mut builder, grid, &labels.names, size)?;
    let names = if is_labelled {
        labels.finish(builder.doubts())?
    } else {
        builder.ends().as_flattened_mut().iter_mut().for_each(|end| *end += 1);
        builder.number_nodes(1..size as u32 + 1)?
    };
    builder.finish(names, rows.lines.describe())
}

/// A label may be merged with the one on its left, and is then refused as empty.
fn check_labels(header: &Row, crop: &Crop) -> Result<()> {
    let cells = (0..header.width()).filter(|&column| crop.keeps(column)).map(|column| header.cell(column));
    cells.filter(|cell| cell.kind != Kind::Merged).try_for_each(|cell| cell.name().map(drop))
}

fn counts_up(row: &Row) -> bool {
    (0..row.filled()).all(|column| count(row.get(column)) == Some(column as u64))
}

/// A first row of `0 1 2 3` that is read as weights may be labels. `header` is what the caller says of that.
fn rival_of_counting_row(header: Option<bool>, line: u64) -> Option<Rival> {
    let message = match header {
        None => format!(
            "this row is read as weights; if the first row and column are labels, pass {HEADER} yes, and else {HEADER} no"
        ),
        Some(true) => {
            "this row is read as weights, since the first column does not repeat it as labels would".into()
        }
        Some(false) => return None,
    };
    Some(Rival::possible(message).at(line, ""))
}

/// The signs that the table is not meant as it is read.
fn weigh_rivals(builder: &mut Builder, grid: &Grid, labels: &Names, size: usize) -> Result<()> {
    let edges = builder.len();
    let is_triangle = |side| builder.ends().iter().all(|[from, to]| from.cmp(to) == side);
    if size > 2 && edges == size * (size - 1) / 2 && [Less, Greater].into_iter().any(is_triangle) {
        builder.doubt_direction()?;
    }
    let sums = labels.iter().last().filter(|last| names_sums(last));
    let sums = sums.map(|last| format!("{} is read as a node; if it holds sums, remove it", quoted(last)));
    let frame = grid.may_be_frame.then(|| {
        format!("this is read as a matrix; if it is edges under numbered columns, pass {FORMAT} edges")
    });
    builder.doubts().weigh(sums.into_iter().chain(frame).map(Rival::possible))
}

impl Reader<'_> {
    fn read_cropped(&mut self, row: &Row) -> Result<()> {
        let crop = &self.grid.crop;
        if let Some(column) = (0..crop.margin).find(|&column| !row.get(column).is_empty()) {
            return Err(Error::malformed(format!(
                "column {} is beside the matrix, but this row fills it",
                column + 1
            )));
        }
        self.read(&row.cropped(|column| crop.keeps(column), &mut Default::default()))
    }

    fn read(&mut self, row: &Row) -> Result<()> {
        let index = self.rows.len() as u32;
        let first = self.grid.label_column.map_or(0, |column| column + 1);
        let label = self.grid.label_column.map(|column| row.cell(column).name()).transpose();
        let node = label.map_err(Error::not_for_skipping)?.map(|label| self.node(label)).transpose()?;
        limits::push(&mut self.rows, (node, true))?;
        let cells = row.width().saturating_sub(first);
        self.narrowest = self.narrowest.min((cells, row.line));
        self.fullest = self.fullest.max((row.filled().saturating_sub(first), row.line));
        for (past_diagonal, holds) in self.is_triangle.iter_mut().enumerate() {
            *holds &= cells == self.filled + past_diagonal;
        }
        if index == 0 && cells > 3 && self.labels.names.is_empty() && counts_up(row) {
            self.builder.doubts().weigh(rival_of_counting_row(self.header, row.line))?;
        }
        // Stop at once on a long edge list, which can never turn out square.
        self.filled += 1;
        if self.filled > self.fullest.0.max(cells) + 100 {
            return Err(Error::malformed(format!(
                "the matrix has more rows than its {cells} columns; {AS_EDGES}"
            )));
        }
        let mut typed = Cell::untyped("");
        for column in 0..cells {
            let own = row.cell(first + column);
            typed = if own.kind == Kind::Merged { typed } else { own };
            let (cell, is_diagonal) = (typed.text, column as u32 == node.unwrap_or(index));
            if is_diagonal && is_struck_out(cell) || self.builder.closes_cell(typed, row.line) {
                continue;
            }
            // Under --skip-invalid a missing value is a cell to skip, which leaves 0 the mark.
            if is_mark(cell) || is_missing(cell) && !self.builder.skips_invalid() {
                self.first_mark = self.first_mark.min(column);
                if typed.kind == Kind::Error {
                    self.first_error.get_or_insert(row.line);
                }
                continue;
            }
            self.stand_ins += usize::from(is_stand_in(cell));
            match self.weights.read_cell(typed, self.builder.len(), row.line) {
                // It would be dropped later, and that copies every edge.
                Ok(_) if is_diagonal && cell == "0" => {}
                Ok(weight) => self.builder.push([index, column as u32], weight, row.line, false)?,
                Err(error) => {
                    let place = format!(
                        "it stands in column {} of a matrix",
                        self.grid.crop.in_file(first + column) + 1
                    );
                    self.builder.tolerate(row.blame(error.advise(&place)))?;
                }
            }
        }
        Ok(())
    }

    fn node(&mut self, label: &str) -> Result<u32> {
        let known = self.labels.names.len();
        let node = self.labels.intern(label)?;
        if label.is_empty() || self.grid.header.is_some() == (node as usize == known) {
            let fault = if self.grid.header.is_some() {
                "is not among the column labels"
            } else {
                "is empty or repeated"
            };
            return Err(Error::malformed(format!(
                "the matrix's row label {} {fault}; {AS_EDGES}",
                quoted(label)
            )));
        }
        Ok(node)
    }

    /// Checks that the matrix is square, and gives its size and the node of each row.
    fn place_rows(&mut self) -> Result<(usize, Vec<u32>)> {
        let filled = self.filled;
        // The cells that a lower triangle leaves out are empty ones.
        let is_triangle = filled > 2 && self.is_triangle.contains(&true);
        let narrowest = if is_triangle { filled.max(self.grid.labels.len()) } else { self.narrowest.0 };
        let fullest = self.fullest.0;
        let stated = if self.grid.header.is_some() { self.grid.labels.len() } else { narrowest };
        let reach = self.rows.iter().rposition(|(_, filled)| *filled).map_or(0, |last| last + 1);
        let counts_empty_rows = filled < stated && (reach..=self.rows.len()).contains(&stated);
        // One more cell than rows is a separator at the end of each line.
        let has_trailing_separator = self.grid.header.is_none() && filled + 1 == stated && fullest < stated;
        let size = if has_trailing_separator && !counts_empty_rows { filled } else { stated };
        if let Some((cells, line)) =
            [(fullest > size).then_some(self.fullest), (narrowest < size).then_some(self.narrowest)]
                .into_iter()
                .flatten()
                .next()
        {
            let (cells, line, size) = match self.grid.header {
                None if filled >= fullest => (narrowest, self.narrowest.1, fullest),
                _ => (cells, line, size),
            };
            let message = format!(
                "this row of the matrix has {} where {size} are expected; {AS_EDGES}",
                counted(cells, "cell")
            );
            return Err(Error::malformed(message).at(line, ""));
        }
        if filled == 0
            || filled != size && !counts_empty_rows
            || self.grid.size.is_some_and(|opening| opening != size as u64)
        {
            let (rows, columns) =
                (counted(filled, "row"), counted(if filled == 0 { 0 } else { size }, "column"));
            let message =
                format!("the matrix has {rows} and {columns}, so it is cut short or not square; {AS_EDGES}");
            return Err(Error::malformed(message));
        }
        if counts_empty_rows || is_triangle {
            self.first_mark = 0;
        }
        let mut next = 0;
        let mut is_taken = vec![false; size + 1];
        let mut nodes = Vec::new();
        for &(label, is_filled) in &self.rows {
            let node = label.unwrap_or(next);
            if is_filled && std::mem::replace(&mut is_taken[node as usize], true) {
                let label = quoted(self.labels.names.get(node));
                return Err(Error::malformed(format!("the matrix has two rows labelled {label}")));
            }
            next += u32::from(is_filled || counts_empty_rows);
            nodes.push(node);
        }
        Ok((size, nodes))
    }
}

/// Whether a spreadsheet's row or column of sums might have this label.
pub(super) fn names_sums(label: &str) -> bool {
    is_one_of("total totals sum grandtotal all", label)
}
