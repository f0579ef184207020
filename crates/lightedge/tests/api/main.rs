//! The public API, used as a program uses it.

mod answers;
mod bad_input;
mod conveniences;
mod faulty_backend;
mod index;
mod matroids;
mod papers;
mod peers;
mod persistent_digraph;
mod points;
mod questions;
mod routes;
mod saturation;
mod searches;
#[cfg(feature = "serde")]
mod stored;
#[cfg(feature = "serde")]
mod stored_index;
mod threads;
mod traps;
mod verify_route;
mod weights;

/// Seeded edges between `nodes` nodes, with weights below `heaviest`.
fn random_edges(seed: u64, nodes: u32, edges: usize, heaviest: u64) -> Vec<(u32, u32, u64)> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..edges).map(|_| (random.u32(..nodes), random.u32(..nodes), random.u64(..heaviest))).collect()
}
