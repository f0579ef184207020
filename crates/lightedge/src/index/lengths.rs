//! The two types of length that level 3 runs on, each with a value for "no path". Tests hold both against its laws.

use lightedge_generic::index::Length;

use crate::Additive;

/// A length that stands for costs of one type.
pub(super) trait Represents: Length + Send + Sync {
    type Cost: Additive;

    fn of(cost: Self::Cost) -> Self;

    /// The cost, unless this is no path or is in doubt.
    fn cost(&self) -> Option<&Self::Cost>;
}

/// A number whose greatest value stands for no path. It needs no more room than the number, and its lanes vectorise.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Capped<C>(C);

impl<C: Additive> Length for Capped<C> {
    #[inline]
    fn zero() -> Self {
        Self(C::zero())
    }

    /// Only types that have a greatest value are capped.
    #[inline]
    fn none() -> Self {
        Self(C::greatest().unwrap_or_else(C::zero))
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self.0.plus(&other.0).map_or_else(Self::none, Self)
    }

    #[inline]
    fn is_less(&self, other: &Self) -> bool {
        self.0 < other.0
    }

    #[inline]
    fn is_in_doubt(&self) -> bool {
        false
    }
}

impl<C: Additive> Represents for Capped<C> {
    type Cost = C;

    #[inline]
    fn of(cost: C) -> Self {
        Self(cost)
    }

    #[inline]
    fn cost(&self) -> Option<&C> {
        self.is_less(&Self::none()).then_some(&self.0)
    }
}

/// Any other weight. The variants are in the order of the lengths.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Tagged<C> {
    /// A sum saturated, so it must not be compared.
    InDoubt,
    Exact(C),
    /// There is no path, or its sum overflowed.
    NoPath,
}

impl<C: Additive> Length for Tagged<C> {
    #[inline]
    fn zero() -> Self {
        Self::Exact(C::zero())
    }

    #[inline]
    fn none() -> Self {
        Self::NoPath
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Exact(one), Self::Exact(other)) => one.plus(other).map_or(Self::NoPath, Self::of),
            (Self::NoPath, _) | (_, Self::NoPath) => Self::NoPath,
            _ => Self::InDoubt,
        }
    }

    #[inline]
    fn is_less(&self, other: &Self) -> bool {
        self < other
    }

    #[inline]
    fn is_in_doubt(&self) -> bool {
        matches!(self, Self::InDoubt)
    }
}

impl<C: Additive> Represents for Tagged<C> {
    type Cost = C;

    #[inline]
    fn of(cost: C) -> Self {
        if cost.is_saturated() { Self::InDoubt } else { Self::Exact(cost) }
    }

    #[inline]
    fn cost(&self) -> Option<&C> {
        if let Self::Exact(cost) = self { Some(cost) } else { None }
    }
}
