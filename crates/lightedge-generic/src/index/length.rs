//! The arithmetic of the index.

/// The length of a path, or a value that stands for no path.
///
/// # Laws
/// Lengths are the whole numbers from zero up to some limit, and [`none`](Self::none) is that limit. A sum stops at the
/// limit. So a distance below the limit is found exactly, and any other is found as `none`.
pub trait Length: Clone {
    /// The length of the empty path.
    fn zero() -> Self;

    /// The value for no path, which is above all others.
    fn none() -> Self;

    /// The sum, or `none` if the sum is not below it.
    fn plus(&self, other: &Self) -> Self;

    /// Whether this length is strictly less than the other.
    fn is_less(&self, other: &Self) -> bool;

    /// Always false under the laws. A type whose sums can fail in another way may mark such a sum, and make it less than
    /// any other. No arc is dropped for a marked sum, so the mark reaches every answer that the sum could have changed.
    fn is_in_doubt(&self) -> bool;
}

#[inline]
pub(super) fn is_path<L: Length>(length: &L) -> bool {
    length.is_less(&L::none())
}

#[inline]
pub(super) fn least<L: Length>(known: &L, offer: L) -> L {
    if offer.is_less(known) { offer } else { known.clone() }
}
