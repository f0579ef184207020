//! The priority search tree of Lammich and Nipkow, written to be read beside §3 of their paper
//! *Purely Functional, Simple, and Efficient Implementation of Prim and Dijkstra*.
//!
//! It is a persistent red-black tree whose one constructor notes in each node the least entry of
//! its subtree. No other code thinks about that annotation, so the same code without it is a
//! plain map. Its updates, lookups and least entry are proved correct from this source, for keys and
//! priorities that keep the laws of `Ord`: see the crate's `proofs` folder.
//!
//! | Type | What it is |
//! |---|---|
//! | [`PrioritySearchTree`] | The priority map |
//! | [`TreeMap`] | The plain map |
//! | [`Shape`] | A copy of a tree's nodes, to draw or to check |

mod balance;
mod iter;
mod node;
mod priority_search_tree;
mod shape;
mod tree_map;
mod update;

pub use iter::Iter;
pub use node::Colour;
pub use priority_search_tree::PrioritySearchTree;
pub use shape::Shape;
pub use tree_map::TreeMap;
