//! One route, or many: from both ends, by A*, by an index, and in tables.
//!
//! None of these is a second Dijkstra. Each drives level 3's `step` over some view of the graph.

pub(crate) mod astar;
mod calls;
mod contraction;
mod hierarchy;
mod index;
mod meeting;
mod tables;
mod weighed;

pub use astar::astar;
pub use index::RouteIndex;
pub use tables::DistanceQuery;
pub use weighed::Weighed;
