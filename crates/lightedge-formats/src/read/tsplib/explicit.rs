//! TSPLIB's explicit matrices, whose lines may break anywhere.

use crate::error::{Error, Result, quoted};
use crate::graph::Builder;
use crate::limits;
use crate::read::triangle::Shape;
use crate::spelling::ungrouped;

pub(super) struct Matrix {
    shape: Shape,
    size: u64,
    /// Where the next number stands.
    row: u64,
    column: u64,
    /// Of a full matrix: what stands above the diagonal, row by row.
    upper: Vec<f64>,
}

impl Matrix {
    pub(super) fn new(format: &str, size: u64) -> Result<Self> {
        // The matrix is symmetric, so a triangle by columns is the opposite triangle by rows.
        let shape = match format {
            "FULL_MATRIX" => Shape::Square,
            "UPPER_ROW" | "LOWER_COL" => Shape::Upper,
            "LOWER_ROW" | "UPPER_COL" => Shape::Lower,
            "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => Shape::UpperWithDiagonal,
            "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => Shape::LowerWithDiagonal,
            other => {
                return Err(Error::malformed(format!(
                    "the EDGE_WEIGHT_FORMAT {} is no layout of a matrix",
                    quoted(other)
                )));
            }
        };
        limits::check_declared(size, size * size.saturating_sub(1) / 2)?;
        let mut matrix =
            Self { shape, size, row: 0, column: shape.columns(0, size).start, upper: Vec::new() };
        matrix.pass_ended_rows();
        Ok(matrix)
    }

    fn pass_ended_rows(&mut self) {
        while self.row < self.size && self.column >= self.shape.columns(self.row, self.size).end {
            self.row += 1;
            self.column = self.shape.columns(self.row, self.size).start;
        }
    }

    pub(super) fn read(&mut self, cell: &str, line: u64, builder: &mut Builder) -> Result<()> {
        let (row, column, size) = (self.row, self.column, self.size);
        if row == size {
            return Err(Error::malformed(format!(
                "the matrix has more numbers than its DIMENSION of {size} and its layout allow"
            )));
        }
        let weight = ungrouped(cell, "weight")?;
        self.column += 1;
        self.pass_ended_rows();
        if self.shape == Shape::Square && column < row {
            let mirrored = self.upper[(column * (2 * size - column - 1) / 2 + row - column - 1) as usize];
            let (row, column) = (row + 1, column + 1);
            let message = || {
                format!(
                    "the matrix is not symmetric: row {row} has {cell} in column {column}, where row {column} has {mirrored}"
                )
            };
            return if mirrored == weight.to_f64() { Ok(()) } else { Err(Error::malformed(message())) };
        } else if self.shape == Shape::Square && column > row {
            limits::push(&mut self.upper, weight.to_f64())?;
        }
        if row == column || builder.closes(cell) {
            return Ok(());
        }
        builder.push([row.min(column), row.max(column)].map(|end| end as u32 + 1), weight, line, true)
    }

    pub(super) fn finish(&self) -> Result<()> {
        let message = || format!("the matrix is cut short in row {} of {}", self.row + 1, self.size);
        if self.row == self.size { Ok(()) } else { Err(Error::malformed(message())) }
    }
}
