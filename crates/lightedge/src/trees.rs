//! Questions about spanning trees, and their answers.

mod basis;
pub(crate) mod certify;
mod dendrogram;
mod forest;
mod query;

pub use basis::minimum_basis;
pub use dendrogram::Dendrogram;
pub use forest::Forest;
pub use query::{Algorithm, ForestQuery};
