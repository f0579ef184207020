//! Tables in which each row is a point.

mod columns;
mod first_row;
mod layout;
mod signs;

use super::matrix::names_sums;
use super::no_edge::is_missing;
use crate::cell::Kind;
use crate::doubt::Rival;
use crate::error::{Error, Result, counted, no_edges, quoted};
use crate::graph::{Builder, EdgeList, Interner, Names, PointList, clean};
use crate::limits::{self, NODES};
use crate::options::Options;
use crate::spelling::{Column, is_number};
use crate::text::{Lines, Row, RowKind, Rows};
use columns::{CHOOSE, Columns};
use layout::Layout;

struct Reader<'a> {
    columns: &'a Columns,
    width: usize,
    numbers: Column,
    names: Interner,
    /// The line and the name of the first point whose name was empty or taken.
    first_renamed: Option<(u64, String)>,
    points: PointList,
}

pub(super) fn read(lines: Lines, options: &Options) -> Result<EdgeList> {
    let mut builder = Builder::new(options);
    let layout = builder.doubts().settle(Layout::detect(lines.block(), options)?)?;
    let columns = builder.doubts().settle(Columns::decide(layout.table(), options)?)?;
    let (dimensions, geometry) = (columns.coordinates.len(), columns.geometry);
    let mut reader = Reader {
        columns: &columns,
        width: layout.width,
        numbers: Column::new("coordinate", layout.separator, options),
        names: Interner::default(),
        first_renamed: None,
        points: PointList { coordinates: Vec::new(), dimensions, lines: Vec::new(), geometry },
    };
    let suit_most_rows = columns.suit_most_rows(layout.table());
    let advised = |error: Error| match suit_most_rows {
        true => error,
        false => {
            error.of_most_rows(format!("most rows lack a coordinate, so to leave a column out, {CHOOSE}"))
        }
    };
    let (mut rows, mut count, mut first_commented) = (Rows::new(lines, layout.separator), 0, None);
    while let Some(row) = rows.next()? {
        if row.kind == RowKind::Data && row.line >= layout.body[0].line {
            count += 1;
            reader.read(&row, count).or_else(|error| builder.tolerate(row.blame(advised(error))))?;
        } else if row.kind == RowKind::Comment && reader.may_be_point(&row) {
            first_commented.get_or_insert(row.line);
        }
    }
    builder.doubts().weigh(first_commented.map(|line| {
        let message = "this row is skipped as a comment, but looks like a point; if it is one, mend or quote its first cell";
        Rival::possible(message).at(line, "")
    }))?;
    if let Some(stated) = layout.count.filter(|&stated| stated != count) {
        return Err(Error::malformed(format!(
            "the file opens with the count {stated}, but has {}",
            counted(count, "point")
        )));
    }
    builder.describe(format!(
        "points, {}, {}",
        layout.separator.describe(),
        columns.describe(layout.table())
    ));
    let (names, points) = reader.finish(&mut builder)?;
    builder.set_points(points);
    builder.finish(names, rows.lines.describe())
}

impl Reader<'_> {
    /// Whether a comment has a number for each coordinate, unless its first cell is a name or a spreadsheet's error.
    fn may_be_point(&self, comment: &Row) -> bool {
        let is_error = |cell: &str| is_missing(cell) || cell.ends_with(['!', '?']) && !cell.contains(' ');
        let is_coordinate = |&column: &usize| match column {
            0 => is_error(comment.get(0)),
            _ => is_number(comment.get(column)),
        };
        comment.may_open_with_a_cell()
            && comment.filled() <= self.width
            && self.columns.coordinates.iter().all(is_coordinate)
    }

    /// `number` counts the rows of points from 1. It is the name of a point that has none.
    fn read(&mut self, row: &Row, number: u64) -> Result<()> {
        if self.points.lines.len() as u64 == NODES {
            return Err(limits::past(NODES, "points"));
        }
        let before = self.points.coordinates.len();
        let outcome = self.read_coordinates(row).and_then(|()| self.name(row, number));
        match outcome {
            Ok(()) => limits::push(&mut self.points.lines, row.line),
            Err(error) => {
                self.points.coordinates.truncate(before);
                self.numbers.forget_from(before);
                Err(error)
            }
        }
    }

    fn read_coordinates(&mut self, row: &Row) -> Result<()> {
        if row.filled() > self.width && row.get(self.width) != "#" {
            let fields = counted(row.filled(), "field");
            return Err(Error::invalid_row(format!(
                "the row has {fields} where {} are expected",
                self.width
            )));
        }
        for &column in &self.columns.coordinates {
            let cell = row.cell(column);
            if cell.text.is_empty() || is_missing(cell.text) {
                return Err(Error::invalid_row(format!(
                    "the coordinate in column {} is missing",
                    column + 1
                )));
            }
            let number = self.numbers.read_cell(cell, self.points.coordinates.len(), row.line)?;
            if cell.kind == Kind::Placeholder {
                return Err(cell.refusal("coordinate"));
            }
            limits::push(&mut self.points.coordinates, number.to_f64())?;
        }
        Ok(())
    }

    /// Each row is a point of its own, so a name that is empty or taken gets its line added.
    fn name(&mut self, row: &Row, number: u64) -> Result<()> {
        let Some(column) = self.columns.name else {
            return self.names.names.push(itoa::Buffer::new().format(number)).map(drop);
        };
        let (mut name, index) = (clean(row.cell(column).name()?), self.points.lines.len() as u32);
        while name.is_empty() || self.names.intern(&name)? != index {
            self.first_renamed.get_or_insert_with(|| (row.line, name.to_string()));
            name = format!("{name} (line {})", row.line).trim_start().to_owned().into();
        }
        Ok(())
    }

    fn finish(mut self, builder: &mut Builder) -> Result<(Names, PointList)> {
        if self.points.lines.is_empty() && builder.rows() == 0 {
            return Err(no_edges("the file has no points"));
        }
        if self.numbers.has_decimal_commas() {
            builder.describe("decimal commas");
        }
        for index in builder.doubts().settle(self.numbers.finish())? {
            let thousands = &mut self.points.coordinates[index as usize];
            *thousands = (*thousands * 1000.0).round();
        }
        builder.doubts().weigh(self.first_renamed.map(|(line, name)| {
            let message = format!(
                "the name {} is empty or repeated, so such points have their line added to it",
                quoted(&name)
            );
            Rival::possible(message).at(line, "")
        }))?;
        let last = self.names.names.iter().last().zip(self.points.lines.last());
        builder.doubts().weigh(last.filter(|(name, _)| names_sums(name)).map(|(name, &line)| {
            let message =
                format!("the last point is called {}; if that row holds sums, remove it", quoted(name));
            Rival::possible(message).at(line, "")
        }))?;
        Ok((self.names.names, self.points))
    }
}
