//! Which columns of a table of points are coordinates, and which one has the names.

use std::collections::HashSet;

use super::signs::{Axis, axis_of, is_name_heading, is_numeric};
use crate::doubt::{Decision, Rival};
use crate::error::{Error, Result, quoted};
use crate::graph::Geometry;
use crate::message::{Advice, COLUMNS};
use crate::options::Options;
use crate::read::sample::SampleRow;
use crate::read::table::Table;
use crate::read::vocabulary::{is_clock_time, is_identifier, is_meant_as_number, is_one_of, words};
use crate::spelling::{count, is_number};

pub(super) const CHOOSE: Advice =
    Advice("list the coordinates with", COLUMNS, "X,Y,…, by name or by number from 1");
/// What a column of numbers may be called that says which kind a point is of, and not where it is.
const CLASSES: &str = "class cluster label target group species category type";

pub(super) struct Columns {
    pub(super) name: Option<usize>,
    pub(super) coordinates: Vec<usize>,
    pub(super) geometry: Geometry,
}

/// Whether the column's heading says that it holds names or ids.
fn is_named_as_names(table: Table, column: usize) -> bool {
    let name = table.name(column);
    let is_index = name.is_empty() && !table.names.is_empty() && column == 0;
    is_index || is_name_heading(name) || is_identifier(name) && !may_measure(table, column)
}

/// A heading such as `price_index` or `votes_no` ends as that of an id may, but its column can be a measurement.
fn may_measure(table: Table, column: usize) -> bool {
    let words = words(table.name(column));
    let is_surely_id = words.len() < 2 || words[0] == "unnamed" || words[words.len() - 1].ends_with("id");
    let numbers_the_rows = column == 0 && all_differ(table, 0) && table.all(0, |cell| count(cell).is_some());
    !is_surely_id && !numbers_the_rows
}

fn distinct_cells(table: Table, column: usize) -> usize {
    HashSet::<&str>::from_iter(table.cells(column)).len()
}

fn all_differ(table: Table, column: usize) -> bool {
    distinct_cells(table, column) == table.body.len()
}

/// Whether most of the column's cells differ, as names do and the kinds of things do not.
fn tells_rows_apart(table: Table, column: usize) -> bool {
    2 * distinct_cells(table, column) > table.body.len()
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

    /// Whether at least half of the first rows have a number for each coordinate.
    pub(super) fn suit_most_rows(&self, table: Table) -> bool {
        let suits = |row: &&SampleRow| self.coordinates.iter().all(|&column| is_number(row.get(column)));
        2 * table.body.iter().filter(suits).count() >= table.body.len()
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

/// The column of names is one of those that are no coordinates. One whose cells all differ is preferred.
fn column_of_names(table: Table, coordinates: &[usize]) -> Option<usize> {
    let others = (0..table.width).filter(|column| !coordinates.contains(column));
    let candidates = others.filter(|&column| tells_rows_apart(table, column));
    let ranked =
        candidates.filter_map(|column| Some((!all_differ(table, column), claim(table, column)?, column)));
    ranked.min().map(|(.., column)| column)
}

/// Why a column may hold the names. The strongest reason comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    WordsCalledNames,
    Words,
    Ids,
    RowNumbers,
}

fn claim(table: Table, column: usize) -> Option<Claim> {
    let is_untitled_count = || table.names.is_empty() && table.all(column, |cell| count(cell).is_some());
    if !is_numeric(table.body, column) {
        Some(if is_name_heading(table.name(column)) { Claim::WordsCalledNames } else { Claim::Words })
    } else if is_named_as_names(table, column) {
        Some(Claim::Ids)
    } else {
        (column == 0 && (counts_up(table, column) || is_untitled_count())).then_some(Claim::RowNumbers)
    }
}

fn with_axis(table: Table, axis: Axis) -> Vec<usize> {
    (0..table.width).filter(|&column| axis_of(table.name(column)) == Some(axis)).collect()
}

/// A column called `label` holds ids only if it is the first. Elsewhere it holds classes.
fn is_id(table: Table, column: usize) -> bool {
    is_named_as_names(table, column) && (column == 0 || !is_one_of(CLASSES, table.name(column)))
}

fn has_numbers(table: Table, column: usize) -> bool {
    is_numeric(table.body, column) || axis_of(table.name(column)).is_some()
}

/// Whether the cells are numbers with units, or with a slip in most rows. Dates and addresses are not.
fn has_unreadable_numbers(table: Table, column: usize) -> bool {
    let is_date = |cell: &str| is_clock_time(cell) || cell.matches('/').count() == 2;
    let is_meant =
        |cell: &str| is_meant_as_number(cell) && cell.split_whitespace().count() < 3 && !is_date(cell);
    !has_numbers(table, column) && table.all(column, is_meant)
}

/// The coordinates of a table that the caller says nothing about.
fn detected(table: Table) -> (Vec<usize>, Vec<Rival>) {
    let (latitudes, longitudes) = (with_axis(table, Axis::Latitude), with_axis(table, Axis::Longitude));
    if let ([latitude], [longitude]) = (&latitudes[..], &longitudes[..]) {
        return (vec![*latitude, *longitude], Vec::new());
    }
    let plain = with_axis(table, Axis::Plain);
    let is_taken = |column: &usize| {
        if plain.len() > 1 { plain.contains(column) } else { !is_one_of(CLASSES, table.name(*column)) }
    };
    let open = (0..table.width).filter(|&column| !is_id(table, column));
    let (taken, mut left): (Vec<_>, Vec<_>) =
        open.clone().filter(|&column| has_numbers(table, column)).partition(is_taken);
    left.extend(open.filter(|&column| column > 0 && has_unreadable_numbers(table, column)));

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
