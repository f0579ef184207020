//! Sums of weights: when one is exact, when it may be compared, and when two differ only by rounding.

use crate::{Additive, Weight};

/// Whether a search can take this weight.
#[inline]
pub(crate) fn is_length<W: Weight>(weight: &W) -> bool {
    weight.is_valid() && *weight >= W::zero()
}

/// The sum, unless it overflows or saturates.
#[inline]
pub(crate) fn exact_sum<W: Weight>(a: &W, b: &W) -> Option<W> {
    a.plus(b).filter(|sum| !sum.is_saturated())
}

/// The sum from the first weight on, unless some part of it overflows or saturates.
#[inline]
pub(crate) fn total<W: Weight>(weights: impl IntoIterator<Item = W>) -> Option<W> {
    weights.into_iter().try_fold(W::zero(), |total, weight| exact_sum(&total, &weight))
}

/// Whether `sum` looks exact although `term`, which went into it, had saturated. A saturated sum compares with an
/// exact one as its true value would. This one may not, so it must not be compared.
#[inline]
pub(crate) fn hides_saturation<W: Weight>(sum: &W, term: &W) -> bool {
    term.is_saturated() && !sum.is_saturated()
}

/// Whether `amount` is no more than the rounding of a sum as large as `scale`. Among exact weights, only zero is.
#[inline]
pub(crate) fn is_negligible<W: Additive>(amount: &W, scale: &W) -> bool {
    exact_sum(scale, amount).is_some_and(|more| scale.minus(&more).is_some())
}

/// The total of weights that come in rising order. A weight of the opposite sign cannot overflow the sum, so those go first.
pub(crate) fn ascending_total<W: Weight>(ascending: &[W]) -> Option<W> {
    let (negative, positive) = ascending.split_at(ascending.partition_point(|weight| *weight < W::zero()));
    let plus = |total: W, weight: &W| exact_sum(&total, weight);
    let (mut total, mut positive) = (W::zero(), positive.iter());
    for weight in negative.iter().rev() {
        while total < W::zero()
            && let Some(opposite) = positive.next()
        {
            total = plus(total, opposite)?;
        }
        total = plus(total, weight)?;
    }
    positive.try_fold(total, plus)
}
