//! Borůvka's algorithm on the default backend's union-find.

use lightedge_generic::boruvka::{Boruvka, LightEdges, Step};

use crate::backend::{Backend, Packed};

/// The edges of a minimum spanning forest, in the order they were chosen. `report` gets their number before each round.
pub(crate) fn run<E: Clone>(
    graph: impl LightEdges<E>,
    nodes: usize,
    report: &dyn Fn(usize),
) -> Vec<(u32, u32, E)> {
    let packed = Packed::default();
    let mut boruvka = Boruvka::new(graph, packed.union_find(nodes), nodes as u32);
    let mut chosen = Vec::with_capacity(nodes);
    while let Some(step) = boruvka.step() {
        match step {
            Step::Chose(inner, outer, edge) => chosen.push((inner, outer, edge)),
            Step::Picked => report(chosen.len()),
            Step::Dropped => {}
        }
    }
    chosen
}
