//! What the certificates of distances need of a graph.

use lightedge_generic::Adjacency;

/// A graph that can look one edge up. For [`check`](super::check), its weights must be [valid](lightedge_generic::Weight::is_valid), and zero or more.
///
/// # Laws
/// - `follow(from, edge)` is `Some((to, weight))` exactly if `adjacent(from)` lists
///   `(to, weight, edge)`.
pub trait Graph: Adjacency {
    /// The far end and the weight of `edge`, if it leaves `from`.
    fn follow(&self, from: &Self::Node, edge: &Self::Edge) -> Option<(Self::Node, Self::Weight)>;
}
