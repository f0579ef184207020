//! A customizable contraction hierarchy, after Dibbelt, Strasser and Wagner. Nodes are numbered by their ranks.
//!
//! | Phase | Depends on | Code |
//! |---|---|---|
//! | Check that the arcs are closed | The order of the nodes | [`Shape`] |
//! | Give each arc its length, and drop the arcs that no shortest path needs | The costs of the edges | [`Metric`] |
//! | Search upward from both ends, and unpack the route | Two nodes | [`Meeting`] |
//! | Search upward from some sources, and sweep down to each target | The sources | [`sweep`] |
//!
//! All of it is proved for exact lengths and for every order of the nodes: `proofs/index3.mlw` has the theorems.

mod climb;
mod customize;
mod length;
mod meeting;
mod metric;
mod pieces;
mod shape;
mod sweep;

pub use length::Length;
pub use meeting::Meeting;
pub use metric::Metric;
pub use shape::{Direction, Shape};
pub use sweep::sweep;
