//! One route, or many: from both ends, by A*, by an index, and in tables.
//!
//! None of these is a second Dijkstra. Each gives the one driver a view of the graph, and a rule for stopping.

pub(crate) mod astar;
mod bidirectional;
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
