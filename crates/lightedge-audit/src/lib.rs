//! Holds every step of the shipped algorithms against levels 2 and 1, and shows that the checks
//! can fail.
//!
//! | To | Use |
//! |---|---|
//! | audit one graph | [`Plan`] |
//! | audit every small graph | [`exhaustive`] |
//! | audit Borůvka's algorithm, or Bellman and Ford's | [`further`] |
//! | see the checks catch mistakes | [`faults`] |
//! | audit your own implementation of a level-3 trait | [`own`] |
//! | record one audited run, at every level | [`Trace`] |
//! | judge a run that was worked by hand | [`grade`] |
//! | list the checks | [`checks`] |
//!
//! ```
//! use lightedge::backend::Packed;
//! use lightedge_audit::{Input, Plan, Task};
//!
//! let input = Input::new(3, [(0, 1, 4), (1, 2, 8), (0, 2, 5)])?;
//! let plan = Plan::new(&input, Task::Prim { root: Some(0), maximum: false })?;
//! let ledger = plan.lockstep::<u32>(&Packed::default(), &mut || ())?;
//! assert!(ledger.passed());
//! # Ok::<(), lightedge_audit::Error>(())
//! ```

mod exact;
pub mod exhaustive;
pub mod faults;
pub mod further;
mod input;
mod laws;
mod lockstep;
pub mod own;
mod parts;
mod plan;
mod routes;
mod shipped;
mod teaching;

use lightedge_queue as queue;
pub use lightedge_refine::{Check, Ledger, Violation};
use lightedge_spec as spec;
pub use lightedge_spec::dijkstra::Question;

pub use exact::Exact;
pub use input::{Input, Task};
pub use plan::Plan;
pub use teaching::grade;
pub use teaching::trace::Trace;

/// An input that cannot be audited.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Level 1 refuses it.
    #[error(transparent)]
    Spec(#[from] spec::Error),
    /// The library refuses it.
    #[error(transparent)]
    Library(#[from] lightedge::Error),
    /// A weight or cut-off that the chosen type cannot hold.
    #[error("the weight {0} does not fit the type that was chosen")]
    DoesNotFit(i128),
    /// A planted fault was asked to run under another algorithm than its own.
    #[error("the fault {fault} belongs to {algorithm}")]
    WrongAlgorithm {
        /// The fault's name.
        fault: &'static str,
        /// Its algorithm's name.
        algorithm: &'static str,
    },
}

/// Every check of every level, by level and then in the order of their declarations.
pub fn checks() -> Vec<&'static Check> {
    let modules = [
        spec::safe_edge::CHECKS,
        spec::prim::CHECKS,
        spec::dijkstra::CHECKS,
        spec::routes::CHECKS,
        spec::matroid::CHECKS,
        spec::kruskal::CHECKS,
        spec::boruvka::CHECKS,
        spec::bellman_ford::CHECKS,
        queue::prim::CHECKS,
        queue::dijkstra::CHECKS,
        queue::kruskal::CHECKS,
        queue::boruvka::CHECKS,
        queue::bellman_ford::CHECKS,
        laws::CHECKS,
        own::CHECKS,
        shipped::CHECKS,
    ];
    modules.concat()
}
