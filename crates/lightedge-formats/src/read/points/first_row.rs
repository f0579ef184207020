//! Whether the first row of a table of points is a header.

use super::signs::{is_name_heading, is_numeric};
use crate::doubt::Rival;
use crate::message::HEADER;
use crate::read::no_edge::is_missing;
use crate::read::sample::{ROWS, SampleRow};
use crate::read::vocabulary::is_label;
use crate::spelling::{count, is_infinity, is_number};

/// Whether the first row is a header by any of four signs.
pub(super) fn is_header(first: &SampleRow, later: &[SampleRow]) -> bool {
    let signs = [has_only_words, has_words_over_numbers, stands_over_an_index, numbers_its_columns];
    signs.into_iter().any(|sign| sign(first, later))
}

/// What stands in the place of a coordinate that is not there.
fn is_gap(cell: &str) -> bool {
    is_missing(cell) || is_infinity(cell)
}

fn has_only_words(first: &SampleRow, _: &[SampleRow]) -> bool {
    !first.has_number() && !first.filled().any(is_gap)
}

fn has_words_over_numbers(first: &SampleRow, later: &[SampleRow]) -> bool {
    let over_numbers = Vec::from_iter(
        (0..first.len()).filter(|&column| is_numeric(later, column)).map(|column| first.get(column)),
    );
    let words =
        over_numbers.iter().filter(|cell| cell.contains(char::is_alphabetic) && !is_number(cell)).count();
    2 * words > over_numbers.len() && !first.filled().any(is_gap)
}

/// pandas leaves the corner over its index empty.
fn stands_over_an_index(first: &SampleRow, later: &[SampleRow]) -> bool {
    let has_index = !later.is_empty() && later.iter().all(|row| !row.get(0).is_empty());
    first.get(0).is_empty() && has_index && (first.is_indexed_frame() || !is_numeric(later, 0))
}

/// As `name,1,2` and `country,1990,2000` do.
fn numbers_its_columns(first: &SampleRow, later: &[SampleRow]) -> bool {
    let corner = first.get(0);
    let is_heading = !corner.is_empty() && (is_label(corner) || is_name_heading(corner));
    is_heading && (counts_up_from(first, 1) || is_scale(first, later))
}

fn counts_up_from(row: &SampleRow, column: usize) -> bool {
    count(row.get(column)).is_some_and(|number| row.counts_from(column, number))
}

/// The numbers after the row's opening words, if there are at least two and each is above the one before.
fn rising_numbers(row: &SampleRow) -> Option<Vec<f64>> {
    let cells = row.filled().skip_while(|cell| !is_number(cell));
    let numbers: Vec<f64> = cells.map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    (numbers.len() > 1 && numbers.is_sorted_by(|one, next| one < next)).then_some(numbers)
}

/// Whether the first row's numbers rise as years, doses or wavelengths do in a header, and unlike those of the later rows.
fn is_scale(first: &SampleRow, later: &[SampleRow]) -> bool {
    /// Fewer numbers than this too often rise by chance.
    const LONG_RUN: usize = 6;
    let are_years =
        |numbers: &[f64]| numbers.iter().all(|year| year.fract() == 0.0 && (1800.0..2100.0).contains(year));
    let is_even = |numbers: &[f64]| {
        numbers.len() > 3 && numbers.windows(3).all(|run| run[1] - run[0] == run[2] - run[1])
    };
    let Some(numbers) = rising_numbers(first) else { return false };
    let no_later_row =
        |test: &dyn Fn(&[f64]) -> bool| !later.iter().filter_map(rising_numbers).any(|row| test(&row));
    !later.is_empty()
        && (are_years(&numbers) && no_later_row(&are_years)
            || is_even(&numbers) && no_later_row(&is_even)
            || numbers.len() >= LONG_RUN && no_later_row(&|_| true))
}

/// Whether the row reads `0,1,2`, and either is long or stands over fractions.
fn may_number_the_columns(first: &SampleRow, later: &[SampleRow]) -> bool {
    let start = usize::from(!is_number(first.get(0)));
    let is_fraction = |cell: &str| is_number(cell) && cell.contains(['.', ',']);
    let has_fractions = later.iter().any(|row| row.filled().any(is_fraction));
    counts_up_from(first, start) && (has_fractions || first.len() > start + 3)
}

/// Whether the row gives the number of the later rows, and two dimensions.
fn may_be_the_size(first: &SampleRow, later: &[SampleRow]) -> bool {
    first.len() == 2
        && (3..ROWS - 1).contains(&later.len())
        && count(first.get(0)) == Some(later.len() as u64)
        && first.get(1) == "2"
}

/// A first row of numbers may still be no point.
pub(super) fn rival_of_point(first: &SampleRow, later: &[SampleRow]) -> Option<Rival> {
    let what = if may_number_the_columns(first, later) || is_scale(first, later) {
        "the headings of the columns"
    } else if may_be_the_size(first, later) {
        "the size of the table"
    } else {
        return None;
    };
    let message =
        format!("this row is read as a point; if it holds {what}, pass {HEADER} yes, and else {HEADER} no");
    Some(first.against(Rival::possible(message)))
}
