//! Decides which column holds the weight.

use std::collections::HashSet;

use super::direction;
use super::table::{CHOOSE, Table};
use super::vocabulary::{Role, is_clock_time, is_identifier, is_label, is_no_weight, is_one_of, rank};
use crate::doubt::{Decision, Rival};
use crate::error::Result;
use crate::spelling::{count, is_digits};

pub(super) fn decide(
    table: Table,
    ends: [usize; 2],
    may_be_weight: &dyn Fn(usize) -> bool,
) -> Result<Decision<Option<usize>>> {
    let mut columns = table.used();
    columns.retain(|&column| {
        !ends.contains(&column) && may_be_weight(column) && !direction::is_its_column(table, column)
    });
    let weight = if table.names.is_empty() {
        by_position(table, ends, &columns)?
    } else {
        by_name(table, ends, &columns)?
    };
    let rival =
        weight.and_then(|weight| unlikely(table, weight).or_else(|| passed_over(table, weight, &columns)));
    Ok(Decision::against(weight, rival))
}

/// No weight was found, so each edge will weigh 1. That is never done in silence while the `unused` columns hold numbers,
/// unless those only number the rows.
pub(super) fn rival_of_none(table: Table, unused: impl Iterator<Item = usize>) -> Option<Rival> {
    let is_list_of_numbers =
        |cell: &str| cell.starts_with(['[', '{', '(']) && cell.contains(|c: char| c.is_ascii_digit());
    let has_numbers =
        |&column: &usize| table.is_numeric(column) || table.cells(column).any(is_list_of_numbers);
    let is_row_number = |column: usize| match table.name(column) {
        "" => {
            table.cells(column).all(is_digits)
                && table.cells(column).collect::<HashSet<_>>().len() == table.body.len()
        }
        name => is_identifier(name),
    };
    let columns = Vec::from_iter(unused.filter(has_numbers).filter(|&column| !is_row_number(column)));
    (!columns.is_empty()).then(|| {
        let columns = table.list(&columns);
        Rival::possible(format!(
            "every weight is 1, and the numbers in {columns} are not used; {CHOOSE}, or leave WEIGHT out"
        ))
    })
}

fn by_position(table: Table, [from, to]: [usize; 2], columns: &[usize]) -> Result<Option<usize>> {
    if let [weight, rest @ ..] = columns
        && !rest.is_empty()
        && (!table.is_numeric(*weight)
            || table.is_numeric(from) != table.is_numeric(to)
            || rest.iter().any(|&column| table.is_meant_as_numeric(column)))
    {
        let count = columns.len() + 2;
        let advice = "and put names that hold the separator in quotes";
        return Err(Rival::equal(format!(
            "there are {count} columns and no header to tell them apart; {CHOOSE}, {advice}"
        ))
        .into());
    }
    Ok(columns.first().copied())
}

/// The one column of the first tier that has any.
fn by_name(table: Table, ends: [usize; 2], columns: &[usize]) -> Result<Option<usize>> {
    let those =
        |test: &dyn Fn(usize) -> bool| Vec::from_iter(columns.iter().copied().filter(|&column| test(column)));
    let rank = |column| rank(table.name(column), Role::Weight);
    let is_worded = |column| table.cells(column).next().is_some() && !table.is_meant_as_numeric(column);
    let is_free = |column| !is_label(table.name(column)) && !table.all(column, is_clock_time);
    // A column called "weight" yields only to another outright name of a weight, such as "cost".
    let outright = those(&|column| rank(column) == Some(0));
    let after_ends = ends[0].max(ends[1]) + 1;
    let tiers = [
        those(&|column| outright == [column] && is_one_of("weight", table.name(column))),
        those(&|column| rank(column).is_some() && !is_worded(column)),
        those(&|column| rank(column).is_some_and(|rank| rank < 2)),
        those(&|column| is_free(column) && table.is_numeric(column)),
        those(&|column| is_free(column) && table.is_meant_as_numeric(column)),
        those(&|column| {
            column == after_ends && table.name(column).is_empty() && table.is_meant_as_numeric(column)
        }),
    ];
    match tiers.iter().find(|tier| !tier.is_empty()) {
        Some(several) if several.len() > 1 => Err(Rival::equal(format!(
            "several columns could be the weight: {}; {CHOOSE}",
            table.list(several)
        ))
        .into()),
        tier => Ok(tier.map(|tier| tier[0])),
    }
}

/// A column that measures something else, by its name or by its values.
fn unlikely(table: Table, weight: usize) -> Option<Rival> {
    let (name, title) = (table.name(weight), table.list(&[weight]));
    let is_outright = rank(name, Role::Weight).is_some_and(|rank| rank < 2);
    let has_stamps =
        table.all(weight, is_time_stamp) && table.cells(weight).any(|cell| !cell.ends_with("00000"));
    let what = if has_stamps { "time stamps" } else { "no lengths or costs" };
    let message = format!(
        "column {title} is read as the weight, but seems to hold {what}; {CHOOSE}, or leave WEIGHT out"
    );
    (!is_outright && (has_stamps || is_no_weight(name))).then(|| Rival::possible(message))
}

/// Seconds or milliseconds since 1970, from 1990 to 2036; or a date written as 20261231.
fn is_time_stamp(cell: &str) -> bool {
    let Some(number) = count(cell.split('.').next().unwrap_or(cell)) else { return false };
    let is_date = (1900..2100).contains(&(number / 10_000))
        && (1..=12).contains(&(number / 100 % 100))
        && (1..=31).contains(&(number % 100));
    is_date || [number, number / 1000].iter().any(|seconds| (631_000_000..2_100_000_000).contains(seconds))
}

/// Beside a weight whose name does not settle the matter, the columns of numbers whose names say nothing.
fn passed_over(table: Table, weight: usize, columns: &[usize]) -> Option<Rival> {
    let is_harmless = |name| {
        is_label(name)
            || is_no_weight(name)
            || [Role::From, Role::To].iter().any(|&role| rank(name, role).is_some())
    };
    let is_rival =
        |&column: &usize| column != weight && table.is_numeric(column) && !is_harmless(table.name(column));
    let rivals = Vec::from_iter(columns.iter().copied().filter(is_rival));
    let is_open = rank(table.name(weight), Role::Weight).is_some_and(|rank| rank > 1) && !rivals.is_empty();
    let (taken, others) = (table.list(&[weight]), table.list(&rivals));
    is_open
        .then(|| Rival::possible(format!("the weight is read from {taken}, and not from {others}; {CHOOSE}")))
}
