//! Pairs as weights: the second part decides where the first ties.

use core::time::Duration;

use crate::{Additive, Weight};

/// What may come first. Rounding could make two sums tie against the order of their second parts,
/// so a float may not. No public path names this trait or the next.
#[diagnostic::on_unimplemented(message = "the first part of a pair must be an integer or a `Duration`")]
pub trait First: Additive {}

/// What may come second.
#[diagnostic::on_unimplemented(
    message = "the second part of a pair must be a built-in number or a `Duration`"
)]
pub trait Second: Additive {
    /// The greatest value.
    const HIGHEST: Self;
    /// The least value.
    const LOWEST: Self;

    /// The difference, of either sign.
    fn less(&self, other: &Self) -> Option<Self>;
}

macro_rules! parts {
    (exact: $($exact:ty: $lowest:ident),+; rounded: $($float:ty),+) => {
        $(
            impl First for $exact {}

            impl Second for $exact {
                const HIGHEST: Self = Self::MAX;
                const LOWEST: Self = Self::$lowest;

                fn less(&self, other: &Self) -> Option<Self> {
                    self.checked_sub(*other)
                }
            }
        )+
        $(
            impl Second for $float {
                const HIGHEST: Self = Self::MAX;
                const LOWEST: Self = Self::MIN;

                fn less(&self, other: &Self) -> Option<Self> {
                    self.minus(other).or_else(|| self.plus(&-other))
                }
            }
        )+
    };
}

parts! {
    exact: u8: MIN, u16: MIN, u32: MIN, u64: MIN, u128: MIN, usize: MIN,
        i8: MIN, i16: MIN, i32: MIN, i64: MIN, i128: MIN, isize: MIN, Duration: ZERO;
    rounded: f32, f64
}

/// A second criterion, such as the fewest changes among the quickest routes.
///
/// A sum whose second part overflows is not above all others, as a missing sum must be. So that part stops
/// at the limit of its type, and [`is_saturated`](Weight::is_saturated) says so.
impl<A: First, B: Second> Weight for (A, B) {
    #[inline]
    fn zero() -> Self {
        (A::zero(), B::zero())
    }

    #[inline]
    fn plus(&self, other: &Self) -> Option<Self> {
        let limit = if other.1 < B::zero() { B::LOWEST } else { B::HIGHEST };
        Some((self.0.plus(&other.0)?, self.1.plus(&other.1).unwrap_or(limit)))
    }

    #[inline]
    fn is_valid(&self) -> bool {
        self.1.is_valid()
    }

    #[inline]
    fn is_saturated(&self) -> bool {
        self.1 == B::HIGHEST || self.1 == B::LOWEST && self.1 != B::zero()
    }
}

impl<A: First + 'static, B: Second + 'static> Additive for (A, B) {
    #[inline]
    fn minus(&self, other: &Self) -> Option<Self> {
        Some((self.0.minus(&other.0)?, self.1.less(&other.1)?)).filter(|rest| *rest >= Self::zero())
    }

    #[inline]
    fn rounding(&self) -> Self {
        (A::zero(), self.1.rounding())
    }
}
