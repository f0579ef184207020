//! Weights that add up as numbers do, which routes need.

use core::time::Duration;

use crate::Weight;

/// A [`Weight`] whose sum is the same in any order: every integer type, `Duration`, pairs of those, and
/// floats up to rounding. A*, searches that run backwards and the index ask for it. It cannot borrow,
/// because a graph keeps such weights between routes.
///
/// # Laws
/// For all valid `a`, `b` and `c` of zero or more, where the sums exist:
/// - **Order of addition.** `a + b` equals `b + a`, and `(a + b) + c` equals `a + (b + c)`.
/// - **Difference.** `(a + b).minus(b)` equals `a`. If `a < b`, then `a.minus(b)` is `None`.
///
/// Floats keep these up to rounding. Where `a` is below `b` by less than a relative 1e-9, or 1e-5 for
/// `f32`, their `a.minus(b)` is zero.
#[diagnostic::on_unimplemented(
    message = "routes need weights that add up in any order, and `{Self}` does not say that it does",
    note = "implement `lightedge::Additive` if its laws hold, or use `shortest_paths`, which needs only `Weight`"
)]
pub trait Additive: Weight + 'static {
    /// The weight of zero or more that gives `self` when it is added to `other`, if there is one.
    fn minus(&self, other: &Self) -> Option<Self>;

    /// A value above all other weights, which the index may use for "no path". A type that has one never saturates.
    #[doc(hidden)]
    fn greatest() -> Option<Self> {
        None
    }

    /// Somewhat more than the error of a sum of this size. It is zero for exact types.
    #[doc(hidden)]
    fn rounding(&self) -> Self {
        Self::zero()
    }
}

macro_rules! exact_difference {
    ($($type:ty),+) => {$(
        impl Additive for $type {
            #[inline]
            fn minus(&self, other: &Self) -> Option<Self> {
                self.checked_sub(*other).filter(|_| self >= other)
            }

            #[inline]
            fn greatest() -> Option<Self> {
                Some(Self::MAX)
            }
        }
    )+};
}

exact_difference!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, Duration);

macro_rules! rounded_difference {
    ($($type:ty: $rounding:literal, $error:literal),+) => {$(
        impl Additive for $type {
            #[inline]
            fn minus(&self, other: &Self) -> Option<Self> {
                (other - self <= $rounding * other.abs()).then(|| (self - other).max(0.0))
            }

            #[inline]
            fn greatest() -> Option<Self> {
                Some(Self::INFINITY)
            }

            #[inline]
            fn rounding(&self) -> Self {
                $error * self.abs()
            }
        }
    )+};
}

rounded_difference!(f32: 1e-5, 1e-6, f64: 1e-9, 1e-13);

#[cfg(feature = "ordered-float")]
macro_rules! wrapped_floats {
    ($($type:ty: $wrap:expr),+) => {$(
        impl Weight for $type {
            #[inline]
            fn zero() -> Self {
                Self::default()
            }

            #[inline]
            fn plus(&self, other: &Self) -> Option<Self> {
                self.into_inner().plus(other).and_then($wrap)
            }

            #[inline]
            fn is_valid(&self) -> bool {
                self.into_inner().is_valid()
            }

            #[inline]
            fn radix_key(&self) -> Option<u64> {
                self.into_inner().radix_key()
            }
        }

        impl Additive for $type {
            #[inline]
            fn minus(&self, other: &Self) -> Option<Self> {
                self.into_inner().minus(other).and_then($wrap)
            }

            #[inline]
            fn greatest() -> Option<Self> {
                Additive::greatest().and_then($wrap)
            }

            #[inline]
            fn rounding(&self) -> Self {
                Some(self.into_inner().rounding()).and_then($wrap).unwrap_or_default()
            }
        }
    )+};
}

#[cfg(feature = "ordered-float")]
wrapped_floats!(
    ordered_float::OrderedFloat<f32>: |float| Some(Self(float)),
    ordered_float::OrderedFloat<f64>: |float| Some(Self(float)),
    ordered_float::NotNan<f32>: |float| Self::new(float).ok(),
    ordered_float::NotNan<f64>: |float| Self::new(float).ok()
);
