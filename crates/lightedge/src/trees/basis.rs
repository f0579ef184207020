//! The greedy algorithm on a caller's matroid.

use lightedge_generic::kruskal::{Greedy, Step};

use crate::backend::order;
use crate::backend::persistent::SortedList;
use crate::{Error, IndependentSet, Weight};

/// Finds a lightest basis of your own matroid, lightest element first, by the code that runs Kruskal's algorithm.
/// Among equal weights the earlier element wins. For a heaviest basis, negate the weights. For k elements it takes
/// O(k log k) time, and calls `try_insert` once for each.
///
/// # Errors
/// [`Error::InvalidElement`].
///
/// ```
/// use lightedge::{IndependentSet, minimum_basis};
///
/// /// At most one offer from each shop.
/// struct Shops(Vec<char>);
///
/// impl IndependentSet<(char, u32)> for Shops {
///     fn accepts(&self, offer: &(char, u32)) -> bool {
///         !self.0.contains(&offer.0)
///     }
///     fn try_insert(&mut self, offer: &(char, u32)) -> bool {
///         self.accepts(offer).then(|| self.0.push(offer.0)).is_some()
///     }
/// }
///
/// let offers = [('a', 7), ('b', 5), ('a', 2)];
/// assert_eq!(minimum_basis(offers, |offer| offer.1, Shops(vec![]))?, [('a', 2), ('b', 5)]);
/// # Ok::<(), lightedge::Error>(())
/// ```
pub fn minimum_basis<E: Clone, W: Weight>(
    elements: impl IntoIterator<Item = E>,
    mut weight: impl FnMut(&E) -> W,
    empty: impl IndependentSet<E>,
) -> Result<Vec<E>, Error> {
    let mut weighed: Vec<(W, E)> = elements.into_iter().map(|element| (weight(&element), element)).collect();
    if let Some(position) = weighed.iter().position(|(weight, _)| !weight.is_valid()) {
        return Err(Error::InvalidElement(position));
    }
    weighed.sort_by(|a, b| order(&a.0, &b.0));
    let mut greedy =
        Greedy::new(SortedList::new(weighed.into_iter().map(|(_, element)| element).collect()), empty);
    let chosen = |step| if let Step::Chose(element) = step { Some(element) } else { None };
    Ok(std::iter::from_fn(|| greedy.step()).filter_map(chosen).collect())
}
