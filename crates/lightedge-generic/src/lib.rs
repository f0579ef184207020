//! **Level 3** of lightedge: the interfaces as traits, and each algorithm once over them.
//! This is the only runnable form of the algorithms; level 4 picks data structures for it.
//!
//! | Algorithm | Runs over |
//! |---|---|
//! | [`prim::Prim`] | [`Adjacency`], [`PriorityQueue`], [`Map`] |
//! | [`dijkstra::Dijkstra`] | [`Adjacency`], [`MonotoneQueue`], [`Map`] |
//! | [`kruskal::Greedy`] | [`WorkList`], [`IndependentSet`]; for graphs, [`UnionFind`] |
//! | [`boruvka::Boruvka`] | [`boruvka::LightEdges`], [`UnionFind`] |
//! | [`bellman_ford::BellmanFord`] | [`Adjacency`], [`bellman_ford::Agenda`], [`Map`] |
//! | [`astar::search`], for any estimate | [`Adjacency`], [`Map`] |
//! | [`index`], a customizable contraction hierarchy | [`index::Length`] |
//!
//! Each but the last two is a value with a `step` method, and running it is a loop over `step`. A clone
//! costs what cloning its structures costs: O(1) if they are persistent. Each trait's doc lists
//! its laws, and `lightedge-audit` checks them on an implementation in one call.
//!
//! Each algorithm but A* is proved correct from this source, given those laws: see the crate's `proofs` folder.
//!
//! "§" refers to Lammich and Nipkow, *Purely Functional, Simple, and Efficient Implementation of
//! Prim and Dijkstra*.
#![no_std]

extern crate alloc;

mod additive;
pub mod astar;
pub mod bellman_ford;
pub mod boruvka;
pub mod dijkstra;
pub mod index;
mod interface;
pub mod kruskal;
mod pair;
pub mod prim;
mod weight;

pub use additive::Additive;
pub use interface::{
    Adjacency, IndependentSet, Map, MonotoneQueue, PriorityQueue, Structure, UnionFind, Via, WorkList,
};
pub use weight::{Reversed, Weight};
