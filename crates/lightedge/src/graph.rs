//! The graph types. They only hold nodes and edges: `trees` and `paths` add the questions.

mod directed;
mod edge;
mod integer;
mod kept;
mod nodes;
mod persistent;
#[cfg(feature = "serde")]
mod serde_forms;
mod stored;
mod undirected;

pub use directed::Digraph;
pub use edge::Edge;
#[cfg(feature = "petgraph")]
pub(crate) use integer::integer_of;
pub(crate) use kept::Kept;
pub(crate) use nodes::Nodes;
pub use persistent::PersistentDigraph;
pub(crate) use stored::BothWays;
pub use stored::Stored;
pub use undirected::Graph;
