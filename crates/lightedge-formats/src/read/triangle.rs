//! Which part of a symmetric matrix a file writes.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Square,
    Lower,
    LowerWithDiagonal,
    Upper,
    UpperWithDiagonal,
}

impl Shape {
    /// The columns that a row has, counted from 0.
    pub(super) fn columns(self, row: u64, size: u64) -> Range<u64> {
        match self {
            Self::Square => 0..size,
            Self::Lower => 0..row,
            Self::LowerWithDiagonal => 0..row + 1,
            Self::Upper => (row + 1).min(size)..size,
            Self::UpperWithDiagonal => row..size,
        }
    }
}
