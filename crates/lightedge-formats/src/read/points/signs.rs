//! What a column's name and its cells say about it.

use crate::read::no_edge::is_missing;
use crate::read::sample::SampleRow;
use crate::read::vocabulary::{is_one_of, words};
use crate::spelling::is_number;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axis {
    Latitude,
    Longitude,
    Plain,
}

pub(super) fn axis_of(name: &str) -> Option<Axis> {
    let has = |list: &str| words(name).iter().any(|word| is_one_of(list, word));
    if has("lat latitude latitud latitudine breitengrad") {
        Some(Axis::Latitude)
    } else if has("lon lng longitude longitud longitudine langengrad") || is_one_of("long longdeg", name) {
        Some(Axis::Longitude)
    } else {
        is_one_of("x y z xcoord ycoord zcoord easting northing", name).then_some(Axis::Plain)
    }
}

/// Whether this is what people write above a column of names.
pub(super) fn is_name_heading(name: &str) -> bool {
    is_one_of("name label node city town country place station point site sample code", name)
}

/// Whether most of the rows have a number in this column.
pub(super) fn is_numeric(rows: &[SampleRow], column: usize) -> bool {
    let cells =
        || rows.iter().map(|row| row.get(column)).filter(|cell| !cell.is_empty() && !is_missing(cell));
    cells().next().is_some() && 2 * cells().filter(|cell| is_number(cell)).count() >= cells().count()
}
