//! One route, or many: by bidirectional search, by A*, by an index, in tables, all that tie, and the next shortest.
//!
//! None of these is a second Dijkstra. A search gives the one driver a view of the graph, and a rule for stopping. Only inexact A*
//! and negative weights need loops of their own, which are at level 3.

pub(crate) mod astar;
mod bidirectional;
mod calls;
mod index;
mod inexact;
mod meeting;
mod more_calls;
mod negative;
mod open_links;
mod tables;
mod ties;
mod weighed;
mod yen;

pub use astar::astar;
pub use index::{Costs, Customized, RouteIndex, UndirectedRouteIndex};
pub use inexact::astar_inexact;
pub use negative::WeighedPaths;
pub use tables::DistanceQuery;
pub use ties::{AllShortestPaths, all_shortest_paths};
pub use weighed::Weighed;
