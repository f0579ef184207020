//! The weights that the model test runs on, each with arithmetic of the test's own.

use std::time::Duration;

use lightedge::Weight;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub trait Tested: Weight + Serialize + DeserializeOwned + 'static {
    /// Zero, a few small weights, then the extremes. None is negative.
    fn lengths() -> Vec<Self>;

    fn negatives() -> Vec<Self> {
        Vec::new()
    }

    fn invalid() -> Vec<Self> {
        Vec::new()
    }

    /// What `plus` should give.
    fn sum(&self, other: &Self) -> Option<Self> {
        self.plus(other)
    }

    /// Whether `total` is the sum of `weights`, which are sorted, or is `None` because that overflows.
    fn is_total(weights: &[Self], total: Option<&Self>) -> bool {
        weights.iter().try_fold(Self::zero(), |sum, weight| sum.sum(weight)).as_ref() == total
    }
}

macro_rules! integers {
    ($($type:ty),+) => {$(
        impl Tested for $type {
            fn lengths() -> Vec<Self> {
                let middle = 1 << (Self::BITS / 2);
                vec![0, 1, 2, 3, middle - 1, middle, Self::MAX / 3, Self::MAX / 2, Self::MAX / 2 + 1, Self::MAX - 1, Self::MAX]
            }

            fn negatives() -> Vec<Self> {
                let negated = Self::lengths().into_iter().filter_map(Self::checked_neg);
                negated.chain([Self::MIN]).filter(|&weight| weight != 0).collect()
            }

            fn sum(&self, other: &Self) -> Option<Self> {
                self.checked_add(*other)
            }

            /// The true sum fits exactly if the wrapping one wraps as often up as down.
            fn is_total(weights: &[Self], total: Option<&Self>) -> bool {
                let (mut sum, mut wraps): (Self, i32) = (0, 0);
                for &weight in weights {
                    let (next, wrapped) = sum.overflowing_add(weight);
                    wraps += if wrapped { weight.cmp(&0) as i32 } else { 0 };
                    sum = next;
                }
                total == (wraps == 0).then_some(&sum)
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! floats {
    ($($type:ty),+) => {$(
        impl Tested for $type {
            fn lengths() -> Vec<Self> {
                let (least, absorbing) = (Self::from_bits(1), 2.0 / Self::EPSILON);
                let close = [1.0, 1.0 + Self::EPSILON];
                [[0.0, 0.1, 0.2, 0.3, -0.0, least, absorbing, Self::MAX / 2.0, Self::MAX].as_slice(), &close].concat()
            }

            fn negatives() -> Vec<Self> {
                Self::lengths().into_iter().filter(|&weight| weight > 0.0).map(|weight| -weight).collect()
            }

            fn invalid() -> Vec<Self> {
                vec![Self::NAN, Self::INFINITY, Self::NEG_INFINITY]
            }

            fn sum(&self, other: &Self) -> Option<Self> {
                Some(self + other).filter(|sum| sum.is_finite())
            }

            /// Up to rounding, on a scale at which nothing overflows.
            fn is_total(weights: &[Self], total: Option<&Self>) -> bool {
                let scaled = |weight: &Self| weight / 1e6;
                let sum: Self = weights.iter().map(scaled).sum();
                let size: Self = weights.iter().map(|weight| scaled(weight).abs()).sum();
                let rounding = size * Self::EPSILON * (2 + 2 * weights.len()) as Self + Self::MIN_POSITIVE;
                match total {
                    Some(total) => (scaled(total) - sum).abs() <= rounding,
                    None => sum.abs() + rounding >= scaled(&Self::MAX),
                }
            }
        }
    )+};
}

floats!(f32, f64);

impl Tested for Duration {
    fn lengths() -> Vec<Self> {
        let short = [0, 1, 2, 999_999_999, 1_000_000_000, u64::MAX].map(Self::from_nanos);
        [short.as_slice(), &[Self::from_secs(1 << 40), Self::MAX / 2, Self::MAX]].concat()
    }

    fn sum(&self, other: &Self) -> Option<Self> {
        self.checked_add(*other)
    }
}

/// Each further edge doubles what came before, so the sum is neither associative nor commutative.
#[derive(Clone, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Doubling(u16);

impl Weight for Doubling {
    fn zero() -> Self {
        Self(0)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        if other.0 == 0 { Some(self.clone()) } else { self.0.checked_mul(2)?.checked_add(other.0).map(Self) }
    }

    fn radix_key(&self) -> Option<u64> {
        Some(self.0.into())
    }
}

impl Tested for Doubling {
    fn lengths() -> Vec<Self> {
        [0, 1, 2, 3, 7, 255, 256, 20_000, u16::MAX].map(Self).into()
    }
}

/// Words, which are joined, and ordered by length and then as in a dictionary. They have no radix key.
#[derive(Clone, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Word(usize, String);

impl Weight for Word {
    fn zero() -> Self {
        Self(0, String::new())
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        Some(Self(self.0 + other.0, format!("{}{}", self.1, other.1)))
    }
}

impl Tested for Word {
    fn lengths() -> Vec<Self> {
        ["", "a", "b", "ab", "ba", "c", "aab"].map(|word| Self(word.len(), word.into())).into()
    }
}

/// A path weighs as much as its heaviest edge, so most edges are tight and many form circles.
#[derive(Clone, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Bottleneck(u8);

impl Weight for Bottleneck {
    fn zero() -> Self {
        Self(0)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        Some(Self(self.0.max(other.0)))
    }
}

impl Tested for Bottleneck {
    fn lengths() -> Vec<Self> {
        [0, 1, 2, 3, 200, u8::MAX].map(Self).into()
    }
}
