//! One decimal number, exact where its digits fit 128 bits.

use std::fmt;

/// A weight, distance or total: an exact decimal, or a float where exactness was lost.
///
/// It prints as a JSON number, an exact one with every digit and no exponent.
#[derive(Clone, Copy, Debug)]
pub struct Number(pub(crate) Repr);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Repr {
    /// `digits` × 10^`exponent`
    Exact {
        digits: i128,
        exponent: i32,
    },
    Rounded(f64),
}

impl Number {
    pub(crate) const ONE: Self = Self::exact(1, 0);

    pub(crate) const fn exact(digits: i128, exponent: i32) -> Self {
        Self(Repr::Exact { digits, exponent })
    }

    /// Exactly `value` / 10^`scale`.
    pub const fn scaled(value: i128, scale: u16) -> Self {
        Self::exact(value, -(scale as i32))
    }

    /// A float, which is not claimed to be exact.
    pub fn rounded(value: f64) -> Self {
        // Adding zero turns -0.0 into 0.0.
        Self(Repr::Rounded(value + 0.0))
    }

    /// Whether the number is below zero.
    pub fn is_negative(self) -> bool {
        match self.0 {
            Repr::Exact { digits, .. } => digits < 0,
            Repr::Rounded(value) => value < 0.0,
        }
    }

    pub(crate) fn is_zero(self) -> bool {
        match self.0 {
            Repr::Exact { digits, .. } => digits == 0,
            Repr::Rounded(value) => value == 0.0,
        }
    }

    /// The nearest float.
    pub fn to_f64(self) -> f64 {
        match self.0 {
            Repr::Rounded(value) => value,
            // Both operands are exact floats here, so the one division rounds correctly.
            Repr::Exact { digits, exponent: exponent @ -18..=0 } if digits.unsigned_abs() < 1 << 53 => {
                digits as f64 / 10i64.pow(exponent.unsigned_abs()) as f64
            }
            Repr::Exact { digits, exponent } => format!("{digits}e{exponent}").parse().unwrap_or(f64::NAN),
        }
    }

    /// The number times 10^`scale`, if that is exactly an `i128`.
    pub fn to_scaled(self, scale: u16) -> Option<i128> {
        let Repr::Exact { digits, exponent } = self.0 else {
            return None;
        };
        let shift = exponent + i32::from(scale);
        if digits == 0 || shift == 0 {
            return Some(digits);
        }
        let power = 10i128.checked_pow(shift.unsigned_abs())?;
        if shift > 0 { digits.checked_mul(power) } else { (digits % power == 0).then(|| digits / power) }
    }

    /// The number times 10^`scale`, rounded down and held within `i128`.
    pub fn floor_scaled(self, scale: u16) -> i128 {
        let (digits, shift) = match self.0 {
            Repr::Exact { digits, exponent } => (digits, exponent + i32::from(scale)),
            // The shortest decimal that is this float, which is what was most likely meant.
            Repr::Rounded(value) => {
                return format!("{value:e}").parse().map_or(0, |exact: Self| exact.floor_scaled(scale));
            }
        };
        match 10i128.checked_pow(shift.unsigned_abs()) {
            Some(power) if shift >= 0 => digits.saturating_mul(power),
            Some(power) => digits.div_euclid(power),
            None if shift >= 0 => digits.signum().saturating_mul(i128::MAX),
            None => digits.signum().min(0),
        }
    }

    /// Whether this differs from `truth` by at most `tolerance` times the size of `truth`.
    ///
    /// With a tolerance of 0, an exact `truth` is matched only by the same decimal.
    pub fn is_close_to(self, truth: Self, tolerance: f64) -> bool {
        if let (Repr::Exact { .. }, Repr::Exact { .. }) = (self.0, truth.0) {
            let scale = self.places().max(truth.places());
            if let (Some(claim), Some(truth)) = (self.to_scaled(scale), truth.to_scaled(scale)) {
                return claim.abs_diff(truth) as f64 <= tolerance * truth.unsigned_abs() as f64;
            }
        }
        if tolerance == 0.0 && matches!(truth.0, Repr::Exact { .. }) {
            return false;
        }
        (self.to_f64() - truth.to_f64()).abs() <= tolerance * truth.to_f64().abs()
    }

    /// The digits after the decimal point, trailing zeros included.
    pub(crate) fn places(self) -> u16 {
        match self.0 {
            Repr::Exact { exponent, .. } => u16::try_from(-exponent).unwrap_or(0),
            Repr::Rounded(_) => 0,
        }
    }

    /// The same number without trailing zeros after the point.
    pub(crate) fn shortest(mut self) -> Self {
        while let Repr::Exact { digits, exponent: exponent @ ..0 } = self.0
            && digits % 10 == 0
        {
            self = Self::exact(digits / 10, exponent + 1);
        }
        self
    }

    pub(crate) fn negated(self) -> Self {
        match self.0 {
            Repr::Exact { digits, exponent } => Self::exact(-digits, exponent),
            Repr::Rounded(value) => Self::rounded(-value),
        }
    }

    /// For a number of at most six digits whose mark turned out to group thousands.
    pub(crate) fn times_thousand(self) -> Self {
        match self.0 {
            Repr::Exact { digits, exponent } => Self::exact(digits, exponent + 3),
            Repr::Rounded(value) => Self::rounded((value * 1000.0).round()),
        }
    }

    /// `Display` without the formatting machinery, which would cost more than the rest of a row.
    pub(crate) fn append_to(self, out: &mut String) {
        let (digits, exponent) = match self.0 {
            Repr::Rounded(value) => return out.push_str(&format!("{value:?}")),
            Repr::Exact { digits: 0, .. } => return out.push('0'),
            Repr::Exact { digits, exponent } => (digits, exponent),
        };
        let mut buffer = itoa::Buffer::new();
        let text = match u64::try_from(digits.unsigned_abs()) {
            Ok(narrow) => buffer.format(narrow),
            Err(_) => buffer.format(digits.unsigned_abs()),
        };
        let zeros = |count| std::iter::repeat_n('0', count);
        if digits < 0 {
            out.push('-');
        }
        let places = exponent.unsigned_abs() as usize;
        if exponent >= 0 {
            out.push_str(text);
            return out.extend(zeros(places));
        }
        let (whole, fraction) = text.split_at(text.len().saturating_sub(places));
        out.push_str(if whole.is_empty() { "0" } else { whole });
        let significant = fraction.trim_end_matches('0');
        if !significant.is_empty() {
            out.push('.');
            out.extend(zeros(places - fraction.len()));
            out.push_str(significant);
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut text = String::new();
        self.append_to(&mut text);
        f.pad(&text)
    }
}
