//! Level 4 of the index: it finds an order of the nodes, and picks a type of length for level 3.
//!
//! Nothing here knows the nodes' names. [`RouteIndex`](crate::RouteIndex) and the tables put their questions by number.

mod certify;
mod hierarchy;
mod lengths;
mod oracle;

pub(crate) use certify::Fault;
pub(crate) use hierarchy::{Budget, Hierarchy, Report};
pub(crate) use oracle::{LANES, Oracle, Targets, Undecided};
