//! Decides which cells are no edge.

use crate::doubt::Rival;
use crate::error::{Result, counted};
use crate::graph::Builder;
use crate::message::NO_EDGE;
use crate::spelling::is_infinity;

/// Whether a cell of a matrix marks no edge, whatever the rest of it holds.
pub(crate) fn is_mark(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—" | "--") || is_infinity(cell)
}

/// How programs write a value that is missing.
pub(super) fn is_missing(cell: &str) -> bool {
    matches!(cell, "NA" | "NaN" | "nan" | "N/A" | "n/a" | "#N/A" | "null" | "NULL" | "None")
}

/// Whether the cell is one of the marks that people strike out a diagonal with.
pub(super) fn is_struck_out(cell: &str) -> bool {
    matches!(cell, "x" | "X" | "×" | "*" | "\\" | "/") || is_missing(cell)
}

/// Whether the cell is a number that often stands for no edge: -1, 999, 9999 and so on, also when written as a float.
#[inline]
pub(super) fn is_stand_in(cell: &str) -> bool {
    let opens_so = matches!(cell.as_bytes(), [b'-', b'1', ..] | [b'9', b'9' | b'.', b'9', ..]);
    opens_so && has_value_of_stand_in(cell)
}

fn has_value_of_stand_in(cell: &str) -> bool {
    let is_nines = |digits: &str| digits.len() > 2 && digits.bytes().all(|byte| byte == b'9');
    let is_such_a_float =
        |number: f64| number == -1.0 || number.fract() == 0.0 && is_nines(&number.to_string());
    is_nines(cell) || cell.parse().is_ok_and(is_such_a_float)
}

/// What is known of a matrix besides its zeros.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Zeros {
    /// Nothing.
    Unknown,
    /// Other cells mark no edge.
    BesideMarks,
    /// It is laid out as a square distance matrix of PHYLIP is.
    MayBePhylip,
}

/// Where a matrix has another mark for no edge, or the caller names one, or it holds distances, a zero off the diagonal is an
/// edge. Elsewhere zero is that mark. The ends must be below `size`, or at most that.
pub(super) fn decide_zeros(builder: &mut Builder, size: usize, known: Zeros, stand_ins: usize) -> Result<()> {
    let is_told = builder.has_no_edge_option();
    let zeros = builder.edges().filter(|([from, to], weight)| from != to && weight.is_zero()).count();
    let (cells, edges) = (counted(zeros, "cell"), counted(zeros, "edge"));
    let (are_edges, rival) = match known {
        _ if zeros == 0 => (known == Zeros::BesideMarks || builder.takes_zero_for_distance(), None),
        _ if builder.takes_zero_for_distance() => {
            let message = format!(
                "0 is read as a distance, in {cells} off the diagonal; if it means no edge, pass {NO_EDGE} 0, and else {NO_EDGE} none"
            );
            (true, (2 * zeros >= size * (size - 1)).then_some(message))
        }
        Zeros::BesideMarks => (
            true,
            Some(format!(
                "{edges} of weight 0, since other cells mark no edge; if 0 means none, pass {NO_EDGE} 0"
            )),
        ),
        Zeros::MayBePhylip if !is_adjacency(builder) && joins_twins(builder, size) => (true, None),
        _ => {
            let is_doubtful = known == Zeros::MayBePhylip && !is_adjacency(builder)
                || looks_like_distances(builder, size, zeros);
            let message = format!(
                "0 is read as no edge, in {cells} off the diagonal; if those are distances of 0, pass {NO_EDGE} none, and else {NO_EDGE} 0"
            );
            (false, is_doubtful.then_some(message))
        }
    };
    builder.drop_zeros(!are_edges && !is_told)?;
    if !are_edges && !is_told {
        builder.describe("0 is no edge");
    }
    let mut rivals = Vec::from_iter(rival);
    if stand_ins > 1 && stand_ins * 10 > builder.len() {
        rivals.push(format!("{stand_ins} cells such as -1 or 999 are read as weights; if they mean no edge, name one with {NO_EDGE}"));
    }
    builder.doubts().weigh(rivals.into_iter().filter(|_| !is_told).map(Rival::possible))
}

/// A matrix of 0 and 1 says which edges there are.
fn is_adjacency(builder: &Builder) -> bool {
    builder.edges().all(|(_, weight)| weight.is_zero() || weight.to_f64() == 1.0)
}

/// Zeros are rare, or stand beside negative numbers, or join nodes whose rows are the same or nearly so.
fn looks_like_distances(builder: &Builder, size: usize, zeros: usize) -> bool {
    let values = || builder.edges().filter(|([from, to], weight)| from != to && !weight.is_zero());
    let is_signed = values().any(|(_, weight)| weight.is_negative());
    !is_adjacency(builder)
        && (is_signed
            || 6 * zeros < values().count()
            || joins_twins(builder, size)
            || joins_near_twins(builder, size))
}

/// Whether each zero joins two nodes whose rows are the same.
fn joins_twins(builder: &Builder, size: usize) -> bool {
    let mut rows = vec![0u64; size + 1];
    for ([from, to], weight) in builder.edges().filter(|([from, to], weight)| from != to && !weight.is_zero())
    {
        let cell = (weight.to_f64().to_bits().rotate_left(to % 61) ^ u64::from(to))
            .wrapping_mul(0x9E37_79B9_7F4A_7C15);
        rows[from as usize] = rows[from as usize].wrapping_add(cell);
    }
    let mut zero_ends = builder.edges().filter(|(_, weight)| weight.is_zero()).map(|(ends, _)| ends);
    zero_ends.all(|[from, to]| rows[from as usize] == rows[to as usize])
}

/// Whether the first few zeros each join two nodes whose rows have the same zeros, and other values that are close.
fn joins_near_twins(builder: &Builder, size: usize) -> bool {
    const MOST_TRIED: usize = 20;
    const CLOSE: f64 = 0.15;
    let row = |node: u32| {
        let mut values = vec![0.0; size + 1];
        builder
            .edges()
            .filter(|([from, _], _)| *from == node)
            .for_each(|([_, to], weight)| values[to as usize] = weight.to_f64());
        values
    };
    let mut zeros =
        builder.edges().filter(|([from, to], weight)| from != to && weight.is_zero()).take(MOST_TRIED);
    // With fewer nodes, close rows are too often chance.
    size > 4
        && zeros.all(|([from, to], _)| {
            let pairs = Vec::from_iter(row(from).into_iter().zip(row(to)));
            let (difference, sum) = pairs
                .iter()
                .fold((0.0, 0.0), |(difference, sum), (a, b)| (difference + (a - b).abs(), sum + a + b));
            pairs.iter().all(|&(a, b)| (a == 0.0) == (b == 0.0)) && difference <= CLOSE * sum
        })
}
