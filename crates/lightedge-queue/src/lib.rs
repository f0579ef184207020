//! **Level 2** of lightedge: the algorithms over a queue, maps and a partition as mathematical
//! objects. Ties in the queue, and among parallel edges, are still free choices.
//!
//! Each module has a [`Level`](lightedge_refine::Level) that is a
//! [`Refinement`](lightedge_refine::Refinement) of the module of the same name in [`lightedge_spec`].
//!
//! | Module | State | Abstraction |
//! |---|---|---|
//! | [`prim`] | `Q`, `π` | `A Q π` |
//! | [`dijkstra`] | `Q`, `V`, `π` | `coupling` |
//! | [`kruskal`] | Work list, partition | Forget the partition |
//! | [`boruvka`] | List of picks, partition | Forget the partition and the order |
//! | [`bellman_ford`] | Distances, last edges, agenda | Forget the agenda |
//!
//! ```
//! use lightedge_refine::{Both, Ledger, explore};
//! use lightedge_spec::{self as spec, Edge, Graph};
//!
//! let triangle = Graph::new([], Edge::list([(0, 1, 1), (1, 2, 1), (2, 0, 1)]));
//! let level = lightedge_queue::prim::Prim(spec::prim::Prim::tree(&triangle, 0)?);
//! let mut ledger = Ledger::new();
//! explore(&Both(&level), &mut ledger);
//! assert!(ledger.passed());
//! # Ok::<(), spec::Error>(())
//! ```

pub mod bellman_ford;
pub mod boruvka;
pub mod dijkstra;
pub mod kruskal;
mod partition;
pub mod prim;
mod relax;

pub use relax::{Parents, Queue};
