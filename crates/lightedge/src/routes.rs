//! One route, or many: from both ends, by A*, by an index, and in tables.
//!
//! None of these is a second Dijkstra. A search gives the one driver a view of the graph, and a rule for stopping.

pub(crate) mod astar;
mod bidirectional;
mod calls;
mod index;
mod meeting;
mod open_links;
mod tables;
mod weighed;

pub use astar::astar;
pub use index::{Costs, Customized, RouteIndex, UndirectedRouteIndex};
pub use tables::DistanceQuery;
pub use weighed::Weighed;
