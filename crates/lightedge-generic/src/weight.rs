//! What an edge's weight must be able to do.

use core::cmp::Ordering;
use core::fmt::Debug;
use core::time::Duration;

/// A weight: every integer type, `f32`, `f64`, `Duration`, a pair of those, or a type of your own.
///
/// # Laws
/// For all valid `a`, `b` and `c`:
/// - **Order.** `partial_cmp` is a total order, and `zero()` is valid.
/// - **Identity.** `a.plus(zero)` and `zero.plus(a)` equal `a`.
/// - **Monotone.** A sum is valid. If `a <= b`, then `a + c <= b + c` and `c + a <= c + b`,
///   where the sums exist.
/// - **Overflow.** Among weights that are not negative, a missing sum stands for a value above
///   all others: if `a <= b` and `a + c` is missing, so is `b + c`.
/// - **Radix.** Either no weight has a radix key, or all have, and keys order as weights do.
///
/// Addition need not be associative: a distance is always summed from the source outward.
///
/// ```
/// use lightedge_generic::Weight;
///
/// /// A route is as hard as its steepest road.
/// #[derive(Clone, Debug, PartialEq, PartialOrd)]
/// struct Gradient(u32);
///
/// impl Weight for Gradient {
///     fn zero() -> Self {
///         Gradient(0)
///     }
///     fn plus(&self, other: &Self) -> Option<Self> {
///         Some(Gradient(self.0.max(other.0)))
///     }
/// }
/// assert_eq!(Gradient(12).plus(&Gradient(5)), Some(Gradient(12)));
/// ```
pub trait Weight: Clone + PartialOrd + Debug + Send + Sync {
    /// The weight of the empty path.
    fn zero() -> Self;

    /// The sum, or `None` if the type cannot hold it.
    fn plus(&self, other: &Self) -> Option<Self>;

    /// False for values that are no weights, such as NaN and the infinities.
    fn is_valid(&self) -> bool {
        true
    }

    /// A number that orders as the weight does. With it, radix queues and sorts replace comparisons.
    fn radix_key(&self) -> Option<u64> {
        None
    }

    /// Whether a sum has stopped at a limit of the type, and may stand for more. `lightedge` reports such a
    /// distance or total as an overflow.
    fn is_saturated(&self) -> bool {
        false
    }
}

const SIGN: u64 = 1 << 63;

macro_rules! exact_weight {
    ($($type:ty),+: $zero:expr, $key:expr) => {$(
        impl Weight for $type {
            #[inline]
            fn zero() -> Self {
                $zero
            }

            #[inline]
            fn plus(&self, other: &Self) -> Option<Self> {
                self.checked_add(*other)
            }

            #[inline]
            fn radix_key(&self) -> Option<u64> {
                let key: fn(Self) -> Option<u64> = $key;
                key(*self)
            }
        }
    )+};
}

exact_weight!(u64: 0, Some);
exact_weight!(u8, u16, u32, usize: 0, |weight| Some(weight as u64));
exact_weight!(i8, i16, i32, i64, isize: 0, |weight| Some(weight as u64 ^ SIGN));
exact_weight!(u128, i128: 0, |_| None);
exact_weight!(Duration: Duration::ZERO, |_| None);

macro_rules! float_weight {
    ($($type:ty),+) => {$(
        impl Weight for $type {
            #[inline]
            fn zero() -> Self {
                0.0
            }

            #[inline]
            fn plus(&self, other: &Self) -> Option<Self> {
                Some(self + other).filter(Self::is_valid)
            }

            #[inline]
            fn is_valid(&self) -> bool {
                // As `is_finite`, which compiles to many more instructions beside a test of the sign.
                self * 0.0 >= 0.0
            }

            #[inline]
            fn radix_key(&self) -> Option<u64> {
                // Adding zero turns -0.0 into 0.0, so that equal weights have equal keys.
                let bits = (f64::from(*self) + 0.0).to_bits();
                Some(if bits & SIGN == 0 { bits ^ SIGN } else { !bits })
            }
        }
    )+};
}

float_weight!(f32, f64);

/// A weight under the reversed order. A minimum tree over these is a maximum tree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reversed<W>(pub W);

impl<W: PartialOrd> PartialOrd for Reversed<W> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        other.0.partial_cmp(&self.0)
    }
}

impl<W: Weight> Weight for Reversed<W> {
    fn zero() -> Self {
        Self(W::zero())
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        self.0.plus(&other.0).map(Self)
    }

    fn is_valid(&self) -> bool {
        self.0.is_valid()
    }

    fn radix_key(&self) -> Option<u64> {
        self.0.radix_key().map(|key| !key)
    }

    fn is_saturated(&self) -> bool {
        self.0.is_saturated()
    }
}
