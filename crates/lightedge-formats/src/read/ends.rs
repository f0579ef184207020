//! Decides which two columns hold an edge's ends.
//!
//! Almost any table splits into two names and a number. A wrong split shows in that no name stands in both
//! columns, and that the columns hold different kinds of text.

use std::collections::HashSet;

use super::table::{CHOOSE, Table};
use super::vocabulary::{self, Role, is_clock_time, is_label, is_one_of, numbered_pair, rank, surest};
use crate::doubt::Rival;
use crate::error::{Error, ErrorKind, Result};
use crate::graph::{Names, canonical_number};
use crate::message::{COLUMNS, FORMAT};
use crate::spelling::{is_digits, is_number};

const COORDINATES: &str = "x y lat lon lng long latitude longitude xcoord ycoord easting northing";

pub(super) fn decide(table: Table) -> Result<[usize; 2]> {
    let columns = table.used();
    if table.names.is_empty() {
        let is_arrow = |cell: &str| cell.chars().all(|c| "-<>=–—→↔".contains(c)) || cell == "to";
        if columns.len() > 2 && table.all(columns[1], is_arrow) {
            return Err(Rival::equal(format!(
                "the second column holds arrows, not nodes; pass {COLUMNS} 1,3 or {COLUMNS} 1,3,4"
            ))
            .into());
        }
        return Ok([columns[0], columns[1]]);
    }
    // A departure and an arrival are places only if they are no times.
    let untimed = |(column, name): (usize, &String)| {
        if table.all(column, is_clock_time) { String::new() } else { name.clone() }
    };
    let names = Vec::from_iter(table.names.iter().enumerate().map(untimed));
    let (from, to) = (surest(&names, Role::From), surest(&names, Role::To));
    if let Some(ends) = by_names(table, &from, &to) {
        return Ok(ends);
    }
    if columns.iter().skip(1).filter(|&&column| is_one_of(COORDINATES, table.name(column))).count() > 1
        && columns.len() <= 4
    {
        let message = format!(
            "this looks like the coordinates of points, so pass {FORMAT} points; if it does hold edges, name them with {COLUMNS}"
        );
        return Err(Error::new(ErrorKind::Unsupported, message));
    }
    let has_several = from.len() > 1 && !to.is_empty() || to.len() > 1 && !from.is_empty();
    let Some([first, second]) = by_elimination(table, &columns).filter(|_| !has_several) else {
        return Err(Rival::equal(format!(
            "the header {} does not tell the two ends; {CHOOSE}",
            table.list(&columns)
        ))
        .into());
    };
    Ok(if to == [first] || from == [second] { [second, first] } else { [first, second] })
}

/// The one start and the one end. Of several, the two that go together, as `From_Station` and `To_Station` do.
fn by_names(table: Table, from: &[usize], to: &[usize]) -> Option<[usize; 2]> {
    let mut pairs =
        Vec::from_iter(from.iter().flat_map(|&from| to.iter().map(move |&to| [from, to])).take(100));
    if pairs.len() > 1 {
        pairs.retain(|pair| vocabulary::differ_only_in_role(table.name(pair[0]), table.name(pair[1])));
    }
    pairs.first().copied().filter(|[from, to]| pairs.len() == 1 && from != to)
}

/// What is left once weights and labels are put aside.
fn by_elimination(table: Table, columns: &[usize]) -> Option<[usize; 2]> {
    let mut left = columns.to_vec();
    if left.len() > 2 {
        left.retain(|&column| rank(table.name(column), Role::Weight).is_none());
    }
    if left.len() > 2 {
        left.retain(|&column| !is_one_of(" id index unnamed0 edge edgeid no nr type", table.name(column)));
    }
    let numbered = left.windows(2).find(|pair| numbered_pair(table.name(pair[0]), table.name(pair[1])));
    let texts = Vec::from_iter(left.iter().copied().filter(|&column| !table.is_numeric(column)));
    let candidates = [(numbered.unwrap_or_default(), 2), (&left, 2), (&texts, 2), (&left, 3), (columns, 3)];
    candidates
        .into_iter()
        .find(|(columns, count)| columns.len() == *count)
        .map(|(columns, _)| [columns[0], columns[1]])
}

/// The cells of the two ends, in the rows that have both.
struct Ends<'a> {
    cells: [Vec<&'a str>; 2],
    sets: [HashSet<&'a str>; 2],
}

impl<'a> Ends<'a> {
    fn of(table: Table<'a>, ends: [usize; 2]) -> Self {
        // A first row without any number may be a header that was not recognised.
        let is_unlike = table.body.iter().enumerate().all(|(at, row)| row.has_number() == (at > 0));
        let rows = table
            .body
            .iter()
            .skip(is_unlike.into())
            .filter(|row| ends.iter().all(|&end| !row.get(end).is_empty()));
        let cells = ends.map(|end| Vec::from_iter(rows.clone().map(|row| row.get(end))));
        Self { sets: cells.each_ref().map(|cells| cells.iter().copied().collect()), cells }
    }

    fn rows(&self) -> usize {
        self.cells[0].len()
    }

    fn count(&self, side: usize, test: fn(&str) -> bool) -> usize {
        self.cells[side].iter().filter(|cell| test(cell)).count()
    }

    fn is_mostly(&self, side: usize, test: fn(&str) -> bool) -> bool {
        2 * self.count(side, test) > self.rows()
    }

    /// Whether the test holds of every cell on this side, and of none on the other.
    fn only(&self, side: usize, test: fn(&str) -> bool) -> bool {
        self.count(side, test) == self.rows() && self.count(1 - side, test) == 0
    }

    /// Why one side surely holds no nodes.
    fn strong_sign(&self, side: usize, is_weighted: bool) -> Option<&'static str> {
        // `A-B 4`, `AB 4` or `1,2<tab>4`.
        let is_pair_and_weight = side == 1
            && self.count(1, is_number) == self.rows()
            && self.count(0, |cell| is_number(cell) && !cell.contains(',')) == 0
            && (self.sets[0].len() == self.rows() || self.count(1, is_fraction) > 0);
        let holds_node =
            |cell: &&str| before_number(cell).is_some_and(|node| self.sets[1 - side].contains(node));
        if self.count(side, has_stray_punctuation) == self.rows() {
            Some("has punctuation that is hardly part of a name")
        } else if self.is_mostly(side, is_fraction) && self.count(1 - side, is_fraction) == 0 {
            Some("holds fractions, which are more likely weights or coordinates than names")
        } else if !is_weighted && is_pair_and_weight {
            Some("holds only numbers, which are more likely weights than names")
        } else if !is_weighted
            && self.only(side, |cell| before_number(cell).is_some())
            && self.cells[side].iter().any(holds_node)
        {
            Some("seems to hold a name and a weight, with another separator between them")
        } else {
            None
        }
    }

    /// Why one side may hold no nodes.
    fn weak_sign(&self, side: usize) -> Option<&'static str> {
        if self.count(side, is_clock_time) == self.rows() {
            Some("holds times, which are hardly nodes")
        } else if self.only(side, is_number) && self.sets[1 - side].len() > 1 {
            Some("holds only numbers and the other end none, so one of them may be coordinates or weights")
        } else {
            None
        }
    }
}

/// What the first rows hold against these ends.
pub(super) fn rival(table: Table, columns: [usize; 2], weight: Option<usize>) -> Option<Rival> {
    let ends = Ends::of(table, columns);
    let used = Vec::from_iter(columns.iter().chain(&weight).map(|column| (column + 1).to_string()));
    let advice = format!("if the rows are edges as they stand, pass {COLUMNS} {}", used.join(","));
    let shared = ends.sets[0].intersection(&ends.sets[1]).count();
    let are_apart = ends.rows() > 1 && shared == 0;
    if vocabulary::names_both_ends(table.names) {
        return are_apart.then(|| better_column(table, &ends, columns, weight)).flatten();
    }
    let sign = |test: &dyn Fn(usize) -> Option<&'static str>| {
        [1, 0].into_iter().find_map(|side| {
            Some(format!("column {} {}", columns[side] + 1, test(side).filter(|_| are_apart)?))
        })
    };
    if let Some(mut sign) = sign(&|side| ends.strong_sign(side, weight.is_some())) {
        if sign.contains("coordinates") || sign.contains("fractions") {
            sign += &format!("; if each row is a point, pass {FORMAT} points");
        }
        return Some(
            table.body[0]
                .against(Rival::equal(format!("{sign}; write each edge as FROM,TO,WEIGHT, or {advice}"))),
        );
    }
    let has_named_weight = weight.is_some_and(|weight| rank(table.name(weight), Role::Weight).is_some());
    let is_named_as_points = !has_named_weight
        && (0..table.width).filter(|&column| is_one_of(COORDINATES, table.name(column))).count() > 1
        && !numbered_pair(table.name(columns[0]), table.name(columns[1]));
    let are_fractions = 4 * shared < ends.rows() && (0..2).any(|side| ends.is_mostly(side, is_fraction));
    let points = (is_named_as_points || are_fractions)
        .then(|| format!("the rows look like the coordinates of points, which {FORMAT} points reads"));
    let sign = points
        .or_else(|| sign(&|side| ends.weak_sign(side)))
        .map(|sign| Rival::possible(format!("{sign}; {advice}")));
    let better =
        || better_column(table, &ends, columns, weight).or_else(|| better_pair(table, columns, weight));
    sign.or_else(|| better().filter(|_| are_apart))
}

/// Where the ends share no name, two other columns of words that do share one.
fn better_pair(table: Table, columns: [usize; 2], weight: Option<usize>) -> Option<Rival> {
    let is_free =
        |&column: &usize| !columns.contains(&column) && Some(column) != weight && !table.is_numeric(column);
    let free = Vec::from_iter((0..table.width.min(12)).filter(is_free));
    let is_chained = |pair: &&[usize]| {
        let Ends { sets: [from, to], .. } = Ends::of(table, [pair[0], pair[1]]);
        from.len() > 1
            && !from.is_disjoint(&to)
            && table.body.iter().any(|row| row.get(pair[0]) != row.get(pair[1]))
    };
    let (taken, better) = (table.list(&columns), table.list(free.windows(2).find(is_chained)?));
    Some(Rival::possible(format!(
        "the ends are read from {taken}, which share no name, though {better} do; {CHOOSE}"
    )))
}

/// Where the ends share no name, a column that shares some with one of them.
fn better_column(table: Table, ends: &Ends, columns: [usize; 2], weight: Option<usize>) -> Option<Rival> {
    let is_free = |&column: &usize| !columns.contains(&column) && Some(column) != weight;
    let may_be_nodes = |&column: &usize| {
        !table.is_numeric(column)
            || !is_label(table.name(column))
                && rank(table.name(column), Role::Weight).is_none()
                && !vocabulary::is_no_weight(table.name(column))
    };
    let shares =
        |&column: &usize| table.cells(column).any(|cell| ends.sets.iter().any(|set| set.contains(cell)));
    let better = (0..table.width).filter(is_free).filter(may_be_nodes).find(shares)?;
    let (taken, better) = (table.list(&columns), table.list(&[better]));
    Some(Rival::possible(format!(
        "the ends are read from {taken}, which share no name, though {better} has some of theirs; {CHOOSE}"
    )))
}

/// Whole numbers that no header names may be points, which only the whole file shows: a list of them with a
/// running number has far more names than rows, and bare pairs seldom repeat one.
pub(super) fn rival_of_points(names: &Names, ends: &[[u32; 2]], is_weighted: bool) -> Option<Rival> {
    let number = |[from, _]: &[u32; 2]| canonical_number(names.get(*from));
    let is_running = || {
        number(&ends[0]).is_some_and(|first| {
            first <= 1 && ends.iter().map(number).eq((first..).map(Some).take(ends.len()))
        })
    };
    let is_sparse = if is_weighted {
        ends.len() > 3 && names.len() > ends.len() + 2 && is_running()
    } else {
        ends.len() > 4 && 5 * names.len() > 8 * ends.len()
    };
    let columns = if is_weighted { "1,2,3" } else { "1,2" };
    let message = format!(
        "the rows look like the coordinates of points, which {FORMAT} points reads; if they are edges, pass {COLUMNS} {columns}"
    );
    (is_sparse && names.iter().all(is_number)).then(|| Rival::possible(message))
}

fn is_fraction(cell: &str) -> bool {
    is_number(cell) && cell.contains(['.', ','])
}

/// `(0`, `1]` or `a:`.
fn has_stray_punctuation(cell: &str) -> bool {
    cell.ends_with([':', ';', ',']) || cell.contains(['(', '[', '{']) != cell.contains([')', ']', '}'])
}

/// The `b` of `b 4`.
fn before_number(cell: &str) -> Option<&str> {
    let (name, number) = cell.rsplit_once([' ', '\t', ',', ';', ':'])?;
    (is_digits(number) || is_fraction(number)).then(|| name.trim_end())
}
