//! Minimum spanning trees of points, or of any items that have distances. No list of all the pairs is ever made.
//!
//! ```
//! use lightedge::points::Points;
//!
//! let points = Points::new(&[0.0, 0.0, 3.0, 4.0, 3.0, 5.0], 2)?; // row by row, and the number of dimensions
//! let tree = points.minimum_spanning_tree()?;
//! tree.verify()?;
//! assert_eq!(tree.total()?, 6.0);
//! assert_eq!(tree.dendrogram().cut_into(2)?, [0, 1, 1]);
//! # Ok::<(), lightedge::Error>(())
//! ```
//!
//! | Input | Algorithm | Time |
//! |---|---|---|
//! | [`Points`] in up to eight dimensions | Borůvka's, with a k-d tree, on all cores | Usually about O(n log n) |
//! | [`Points`] in more dimensions | Prim's | O(n²) distances |
//! | Items and a function, by [`minimum_spanning_tree_by`] | Prim's | O(n²) distances |
//!
//! All take O(n) memory. Both algorithms are proved. The k-d tree, the distances and the certificates here are tested.

mod complete;
mod items;
mod kd_tree;
mod links;
mod nearest;
mod space;
mod tree;

pub use items::{ItemTree, minimum_spanning_tree_by, minimum_spanning_tree_by_with_progress};
pub use space::{Metric, Points};
pub use tree::PointTree;
