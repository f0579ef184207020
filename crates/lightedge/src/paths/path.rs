//! One shortest path.

/// A shortest path: its nodes of type `N`, its edges of type `E`, and its distance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path<N, E, W> {
    pub(super) nodes: Vec<N>,
    pub(super) edges: Vec<E>,
    pub(super) distance: W,
}

impl<N, E, W: Clone> Path<N, E, W> {
    /// O(1). From the source to the end, both included.
    pub fn nodes(&self) -> &[N] {
        &self.nodes
    }

    /// O(1). One fewer than the nodes: edge `i` leaves node `i`.
    pub fn edges(&self) -> &[E] {
        &self.edges
    }

    /// O(1). The sum of its weights.
    pub fn distance(&self) -> W {
        self.distance.clone()
    }
}
