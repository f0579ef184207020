//! Clusters from a spanning forest.

use lightedge_generic::UnionFind;

use crate::backend::{Backend, Packed};
use crate::{Error, Weight};

/// The single-linkage clustering that a spanning forest gives: each of its edges, lightest first, merges two clusters. A
/// maximum forest merges its heaviest edges first, as suits similarities.
///
/// Nodes go by their positions: in [`Graph::nodes`](crate::Graph::nodes), or among the [points](crate::points). A cut gives
/// each node the number of its cluster. Clusters are numbered from 0, in the order of their first nodes.
///
/// ```
/// let graph = lightedge::Graph::from_edges([("a", "b", 2), ("b", "c", 9), ("c", "d", 1)])?;
/// let dendrogram = graph.minimum_spanning_forest().dendrogram();
/// assert_eq!(dendrogram.cut_into(2)?, [0, 0, 1, 1]);
/// assert_eq!(dendrogram.cut_at(1)?, [0, 1, 2, 2]);
/// assert_eq!(dendrogram.linkage(), [(2, 3, 1, 2), (0, 1, 2, 2), (4, 5, 9, 4)]);
/// # Ok::<(), lightedge::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Dendrogram<W> {
    nodes: usize,
    /// In the order of merging.
    edges: Vec<(u32, u32, W)>,
    is_maximum: bool,
}

impl<W: Weight> Dendrogram<W> {
    pub(crate) fn new(nodes: usize, edges: Vec<(u32, u32, W)>, is_maximum: bool) -> Self {
        Self { nodes, edges, is_maximum }
    }

    /// Cuts it into `count` clusters, by leaving out the last merges. If the cut falls among edges of equal weight, other
    /// clusterings are as good.
    ///
    /// # Errors
    /// [`Error::TooFewClusters`] if the forest has more components than `count`, and [`Error::TooManyClusters`] if it has fewer
    /// nodes.
    pub fn cut_into(&self, count: usize) -> Result<Vec<usize>, Error> {
        let merges = self.nodes.checked_sub(count).ok_or(Error::TooManyClusters(count, self.nodes))?;
        let components = self.nodes.saturating_sub(self.edges.len());
        Ok(self.labels(self.edges.get(..merges).ok_or(Error::TooFewClusters(count, components))?))
    }

    /// Cuts it at a distance: two nodes are in one cluster if edges of at most that weight connect them. In a maximum forest
    /// they are edges of at least that weight.
    ///
    /// # Errors
    /// [`Error::InvalidCutOff`], if the distance is NaN or infinite.
    pub fn cut_at(&self, distance: W) -> Result<Vec<usize>, Error> {
        if !distance.is_valid() {
            return Err(Error::InvalidCutOff(format!("{distance:?}")));
        }
        let joins = |(.., weight): &(u32, u32, W)| {
            if self.is_maximum { *weight >= distance } else { *weight <= distance }
        };
        Ok(self.labels(&self.edges[..self.edges.partition_point(joins)]))
    }

    /// The merges, as the rows of SciPy's `linkage`: the two clusters with the lesser first, the weight at which they merge, and
    /// how many nodes they have together. The n nodes are the clusters 0 to n − 1, and row i makes the cluster n + i. A forest of
    /// several components has fewer than n − 1 rows.
    pub fn linkage(&self) -> Vec<(usize, usize, W, usize)> {
        let packed = Packed::default();
        let mut classes = packed.union_find(self.nodes);
        // The number and the size of the cluster that each node stands for.
        let mut clusters = Vec::from_iter((0..self.nodes).map(|node| (node, 1)));
        let mut rows = Vec::with_capacity(self.edges.len());
        for &(a, b, ref weight) in &self.edges {
            let [(one, size), (other, more)] = [a, b].map(|end| clusters[classes.find(end) as usize]);
            classes.union(a, b);
            clusters[classes.find(a) as usize] = (self.nodes + rows.len(), size + more);
            rows.push((one.min(other), one.max(other), weight.clone(), size + more));
        }
        rows
    }

    fn labels(&self, merges: &[(u32, u32, W)]) -> Vec<usize> {
        let packed = Packed::default();
        let mut classes = packed.union_find(self.nodes);
        merges.iter().for_each(|&(a, b, _)| _ = classes.union(a, b));
        let (mut numbers, mut unused) = (vec![None; self.nodes], 0u32..);
        let mut label = |node: u32| {
            *numbers[classes.find(node) as usize].get_or_insert_with(|| unused.next().unwrap_or(0))
        };
        (0..self.nodes as u32).map(|node| label(node) as usize).collect()
    }
}
