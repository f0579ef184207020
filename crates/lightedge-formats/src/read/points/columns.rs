//! Which columns of a table of points are coordinates, and which one has the names.

use std::collections::HashSet;

use super::signs::{Axis, axis_of, is_numeric};
use crate::doubt::{Decision, Rival};
use crate::error::{Error, Result, quoted};
use crate::graph::Geometry;
use crate::message::{Advice, COLUMNS};
use crate::options::Options;
use crate::read::table::Table;
use crate::read::vocabulary::{is_identifier, is_meant_as_number, is_one_of};
use crate::spelling::count;

const CHOOSE: Advice = Advice("list the coordinates with", COLUMNS, "X,Y,…, by name or by number from 1");
const NAMES: &str = "name label node city town place station point site sample code";
/// What a column of numbers may be called that says which kind a point is of, and not where it is.
const CLASSES: &str = "class cluster label target group species category type";

pub(super) struct Columns {
    pub(super) name: Option<usize>,
    pub(super) coordinates: Vec<usize>,
    pub(super) geometry: Geometry,
}

fn is_named_as_names(table: Table, column: usize) -> bool {
    let name = table.name(column);
    let is_index = name.is_empty() && !table.names.is_empty() && column == 0;
    is_index || is_identifier(name) || is_one_of(NAMES, name)
}

/// Whether most of the column's cells differ, as names do and the kinds of things do not.
fn tells_rows_apart(table: Table, column: usize) -> bool {
    2 * HashSet::<&str>::from_iter(table.cells(column)).len() > table.body.len()
}

fn counts_up(table: Table, column: usize) -> bool {
    let numbers = || table.body.iter().map(|row| count(row.get(column)));
    let first = numbers().next().flatten().filter(|&first| first < u64::MAX / 2);
    table.body.len() > 2
        && first.is_some_and(|first| numbers().eq((first..).map(Some).take(table.body.len())))
}

impl Columns {
    pub(super) fn decide(table: Table, options: &Options) -> Result<Decision<Self>> {
        let (listed, rivals) = match &options.columns[..] {
            [] => detected(table),
            wanted => (wanted.iter().map(|wanted| find(table, wanted)).collect::<Result<_>>()?, Vec::new()),
        };
        // The list may begin with the column of names.
        let is_name = |&column: &usize| {
            listed.len() > 1
                && axis_of(table.name(column)).is_none()
                && (!is_numeric(table.body, column) || is_named_as_names(table, column))
        };
        let listed_name = listed.first().copied().filter(is_name).filter(|_| !options.columns.is_empty());
        let mut coordinates = listed[usize::from(listed_name.is_some())..].to_vec();
        if coordinates.is_empty() {
            return Err(
                table.body[0].blame(Error::malformed(format!("no column holds only numbers; {CHOOSE}")))
            );
        }
        let axes = Vec::from_iter(coordinates.iter().map(|&column| axis_of(table.name(column))));
        let geometry = match axes[..] {
            [Some(Axis::Latitude), Some(Axis::Longitude)] => Geometry::Globe,
            [Some(Axis::Longitude), Some(Axis::Latitude)] => {
                coordinates.reverse();
                Geometry::Globe
            }
            _ => Geometry::Unstated,
        };
        let name = listed_name.or_else(|| column_of_names(table, &coordinates));
        Ok(Decision::against(Self { name, coordinates, geometry }, rivals))
    }

    pub(super) fn describe(&self, table: Table) -> String {
        let names = self
            .name
            .map_or("numbered from 1".into(), |column| format!("named by column {}", table.list(&[column])));
        format!("coordinates {}, {names}", table.list(&self.coordinates))
    }
}

fn find(table: Table, wanted: &str) -> Result<usize> {
    let by_name = table.names.iter().position(|name| name.to_lowercase() == wanted.trim().to_lowercase());
    let by_number = || {
        count(wanted.trim())?
            .checked_sub(1)
            .map(|column| column as usize)
            .filter(|&column| column < table.width)
    };
    by_name.or_else(by_number).ok_or_else(|| {
        let all = table.list(&Vec::from_iter(0..table.width));
        Error::malformed(format!("{COLUMNS} names {}, but the columns are {all}", quoted(wanted)))
    })
}

/// Of the other columns, one that is called a name, or else one of words, or else an id or a first column that counts up.
fn column_of_names(table: Table, coordinates: &[usize]) -> Option<usize> {
    let open = Vec::from_iter(
        (0..table.width).filter(|column| !coordinates.contains(column) && tells_rows_apart(table, *column)),
    );
    let first = |test: &dyn Fn(usize) -> bool| open.iter().copied().find(|&column| test(column));
    first(&|column| is_one_of(NAMES, table.name(column)) && !is_numeric(table.body, column))
        .or_else(|| first(&|column| !is_numeric(table.body, column)))
        .or_else(|| first(&|column| is_named_as_names(table, column)))
        .or_else(|| {
            first(&|column| {
                column == 0
                    && (counts_up(table, 0)
                        || table.names.is_empty() && table.all(0, |cell| count(cell).is_some()))
            })
        })
}

/// The coordinates of a table that the caller says nothing about.
fn detected(table: Table) -> (Vec<usize>, Vec<Rival>) {
    let with_axis = |axis: Axis| {
        Vec::from_iter((0..table.width).filter(|&column| axis_of(table.name(column)) == Some(axis)))
    };
    let (latitudes, longitudes) = (with_axis(Axis::Latitude), with_axis(Axis::Longitude));
    if let ([latitude], [longitude]) = (&latitudes[..], &longitudes[..]) {
        return (vec![*latitude, *longitude], Vec::new());
    }
    let is_id = |column: usize| {
        is_named_as_names(table, column) && !is_one_of(CLASSES, table.name(column))
            || column == 0 && is_one_of(NAMES, table.name(0))
    };
    let has_numbers =
        |&column: &usize| is_numeric(table.body, column) || axis_of(table.name(column)).is_some();
    let numeric = Vec::from_iter((0..table.width).filter(has_numbers).filter(|&column| !is_id(column)));
    let plain = with_axis(Axis::Plain);
    let is_taken = |column: &usize| {
        if plain.len() > 1 { plain.contains(column) } else { !is_one_of(CLASSES, table.name(*column)) }
    };
    let (taken, mut left): (Vec<_>, Vec<_>) = numeric.into_iter().partition(is_taken);
    // Numbers with units, or with a slip in most rows.
    left.extend((1..table.width).filter(|column| {
        !has_numbers(column)
            && !is_id(*column)
            && table.all(*column, |cell| is_meant_as_number(cell) && cell.split_whitespace().count() < 3)
    }));

    let mut rivals = Vec::new();
    if !left.is_empty() {
        rivals.push(format!(
            "the numbers of column {} are not read as coordinates; {CHOOSE}",
            table.list(&left)
        ));
    }
    if !latitudes.is_empty() && !longitudes.is_empty() {
        rivals.push(format!(
            "there are several latitudes or longitudes, and all are read as plain coordinates; {CHOOSE}"
        ));
    }
    let first = table.used().first().copied().filter(|first| taken.len() > 1 && taken[0] == *first);
    if first.is_some_and(|first| counts_up(table, first) && axis_of(table.name(first)).is_none()) {
        rivals.push(format!(
            "the first column counts up and is read as a coordinate, but it may be names; {CHOOSE}"
        ));
    }
    (taken, rivals.into_iter().map(Rival::possible).collect())
}
