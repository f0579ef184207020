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

/// Whether the cell is a number that often stands for no edge.
pub(super) fn is_stand_in(cell: &str) -> bool {
    cell == "-1" || cell.len() > 2 && cell.bytes().all(|byte| byte == b'9')
}

/// Where a matrix has another mark for no edge, or `--no-edge` names one, a zero off the diagonal is an edge.
/// Elsewhere zero is that mark. The ends must be below `size`, or at most that.
pub(super) fn decide_zeros(
    builder: &mut Builder,
    size: usize,
    has_mark: bool,
    stand_ins: usize,
) -> Result<()> {
    let is_told = builder.has_no_edge_option();
    let zeros = builder.edges().filter(|([from, to], weight)| from != to && weight.is_zero()).count();
    let mut rivals = Vec::new();
    if zeros > 0 && has_mark {
        let zeros = counted(zeros, "edge");
        rivals.push(format!(
            "{zeros} of weight 0, since other cells mark no edge; if 0 means none, pass {NO_EDGE} 0"
        ));
    } else if zeros > 0 && looks_like_distances(builder, size, zeros) {
        let zeros = counted(zeros, "cell");
        rivals.push(format!("0 is read as no edge, in {zeros} off the diagonal; if those are distances of 0, pass {NO_EDGE} none, and else {NO_EDGE} 0"));
    }
    builder.drop_zeros(!has_mark && !is_told)?;
    if !has_mark && !is_told {
        builder.describe("0 is no edge");
    }
    if stand_ins > 1 && stand_ins * 10 > builder.len() {
        rivals.push(format!("{stand_ins} cells such as -1 or 999 are read as weights; if they mean no edge, name one with {NO_EDGE}"));
    }
    builder.doubts().weigh(rivals.into_iter().filter(|_| !is_told).map(Rival::possible))
}

/// Zeros are rare, or stand beside negative numbers, or each joins twins: nodes whose rows are the same.
fn looks_like_distances(builder: &Builder, size: usize, zeros: usize) -> bool {
    let (mut rows, mut values, mut is_signed) = (vec![0u64; size + 1], 0, false);
    for ([from, to], weight) in builder.edges().filter(|([from, to], weight)| from != to && !weight.is_zero())
    {
        let cell = (weight.to_f64().to_bits().rotate_left(to % 61) ^ u64::from(to))
            .wrapping_mul(0x9E37_79B9_7F4A_7C15);
        rows[from as usize] = rows[from as usize].wrapping_add(cell);
        (values, is_signed) = (values + 1, is_signed || weight.is_negative());
    }
    let mut zero_ends = builder.edges().filter(|(_, weight)| weight.is_zero()).map(|(ends, _)| ends);
    let joins_twins = zero_ends.all(|[from, to]| rows[from as usize] == rows[to as usize]);
    // A matrix of 0 and 1 says which edges there are.
    let is_adjacency = builder.edges().all(|(_, weight)| weight.is_zero() || weight.to_f64() == 1.0);
    !is_adjacency && (is_signed || 6 * zeros < values || joins_twins || joins_near_twins(builder, size))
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
