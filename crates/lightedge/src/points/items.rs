//! The tree of any items, under the caller's own distance.

use std::fmt::{self, Debug};

use lightedge_certificate::points::check_pairs;

use super::complete;
use super::links::Links;
use crate::error::narrow;
use crate::{Dendrogram, Error, Violation, Weight};

/// Finds a minimum spanning tree of the `items`, where `distance` gives the weight of each pair. It must give the same
/// weight for `(a, b)` as for `(b, a)`. Negative weights are allowed, so negating a similarity gives its maximum tree.
///
/// It calls `distance` once for each pair, n(n − 1)/2 times in all, and takes O(n) memory.
///
/// ```
/// let words = ["cart", "card", "word", "ward"];
/// let differences = |a: &&str, b: &&str| a.chars().zip(b.chars()).filter(|(a, b)| a != b).count();
/// let tree = lightedge::points::minimum_spanning_tree_by(&words, differences)?;
/// assert_eq!(tree.total()?, 3);
/// # Ok::<(), lightedge::Error>(())
/// ```
///
/// # Errors
/// [`Error::InvalidDistance`], if a distance is NaN or infinite.
pub fn minimum_spanning_tree_by<T, W: Weight, F: Fn(&T, &T) -> W>(
    items: &[T],
    distance: F,
) -> Result<ItemTree<'_, T, W, F>, Error> {
    minimum_spanning_tree_by_with_progress(items, distance, |_, _| {})
}

/// Like [`minimum_spanning_tree_by`]. Now and then it calls `report` with how much of the work is done, and how much there is.
///
/// # Errors
/// [`Error::InvalidDistance`], if a distance is NaN or infinite.
pub fn minimum_spanning_tree_by_with_progress<T, W: Weight, F: Fn(&T, &T) -> W>(
    items: &[T],
    distance: F,
    report: impl Fn(usize, usize),
) -> Result<ItemTree<'_, T, W, F>, Error> {
    let edges = complete::tree(
        narrow(items.len())?,
        |a, b| distance(&items[a as usize], &items[b as usize]),
        &report,
    )?;
    Ok(ItemTree { items, distance, links: Links::new(items.len(), edges) })
}

/// A minimum spanning tree of some items, which it knows by their positions.
#[derive(Clone)]
pub struct ItemTree<'a, T, W, F> {
    items: &'a [T],
    distance: F,
    links: Links<W>,
}

impl<T, W: Weight, F: Fn(&T, &T) -> W> ItemTree<'_, T, W, F> {
    /// The two items and the distance of each edge, lightest first. The earlier item comes first.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (usize, usize, W)> {
        self.links.edges()
    }

    /// The sum of the edges' distances.
    ///
    /// # Errors
    /// [`Error::TotalOverflow`].
    pub fn total(&self) -> Result<W, Error> {
        self.links.total()
    }

    /// The single-linkage clustering of the items.
    pub fn dendrogram(&self) -> Dendrogram<W> {
        self.links.dendrogram()
    }

    /// Checks the tree's certificate: its edges span the items, and no pair is nearer than an edge on the path between its two.
    /// It calls the distance function for every pair again.
    ///
    /// # Errors
    /// Only if that function gives another weight when it is asked again or the other way round, or through a fault in this
    /// library.
    pub fn verify(&self) -> Result<(), Violation> {
        let distance = |a: u32, b: u32| (self.distance)(&self.items[a as usize], &self.items[b as usize]);
        self.links.verify(|ends| check_pairs(self.items.len() as u32, ends, distance), distance)
    }
}

impl<T, W: Weight, F> Debug for ItemTree<'_, T, W, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.links.edges()).finish()
    }
}
