//! A stable radix sort of edges by weight.

use lightedge_generic::kruskal::Edge;

use crate::Weight;
use crate::backend::order;

const WIDEST_DIGIT: u32 = 11;

/// Sorts by the highest bits in which the keys differ, then each run that shares those by the
/// next. Fewer than `radix_from` edges, and weights without keys, are sorted by comparison.
pub(super) fn sort<W: Weight>(edges: &mut [Edge<W>], scratch: &mut Vec<Edge<W>>, radix_from: usize) {
    if edges.len() < radix_from || W::zero().radix_key().is_none() {
        return edges.sort_by(|a, b| order(&a.weight, &b.weight));
    }
    let key = |edge: &Edge<W>| edge.weight.radix_key().unwrap_or_default();
    if edges.is_sorted_by_key(key) {
        return;
    }
    let (low, high) =
        edges.iter().map(key).fold((u64::MAX, 0), |(low, high), key| (low.min(key), high.max(key)));
    let bits = (high - low).ilog2() + 1;
    // Digits are no wider than the number of edges can fill.
    let widest = WIDEST_DIGIT.min(edges.len().ilog2());
    scratch.clear();
    scratch.extend_from_slice(edges);
    if bits <= widest {
        return scatter(scratch, edges, bits, |edge| (key(edge) - low) as usize);
    }
    let width = bits.div_ceil(2).min(widest);
    let shift = bits.saturating_sub(2 * width);
    let top = |edge: &Edge<W>| ((key(edge) - low) >> shift) as usize;
    scatter(edges, scratch, width, |edge| top(edge) & ((1 << width) - 1));
    scatter(scratch, edges, width, |edge| top(edge) >> width);
    if shift > 0 {
        for run in edges.chunk_by_mut(|a, b| top(a) == top(b)).filter(|run| run.len() > 1) {
            sort(run, scratch, radix_from);
        }
    }
}

/// One stable counting pass.
fn scatter<W: Weight>(from: &[Edge<W>], to: &mut [Edge<W>], width: u32, digit: impl Fn(&Edge<W>) -> usize) {
    let mut next = vec![0u32; 1 << width];
    from.iter().for_each(|edge| next[digit(edge)] += 1);
    next.iter_mut().fold(0, |start, count| start + std::mem::replace(count, start));
    for edge in from {
        let place = &mut next[digit(edge)];
        to[*place as usize] = edge.clone();
        *place += 1;
    }
}

#[test]
fn it_is_a_stable_sort_at_every_width_of_key() {
    let mut random = fastrand::Rng::with_seed(1);
    for (bits, count) in
        [0, 1, 5, 22, 23, 40, 63].into_iter().flat_map(|bits| [(bits, 2), (bits, 9), (bits, 3000)])
    {
        let edge = |id| Edge { from: 0, to: 0, id, weight: 77 + (random.u64(..1 << bits) >> (id % 3 * 9)) };
        let mut edges = Vec::from_iter((0..count).map(edge));
        let (mut expected, mut scratch) = (edges.clone(), Vec::new());
        expected.sort_by_key(|edge| edge.weight);
        let was_sorted = edges == expected;
        sort(&mut edges, &mut scratch, 9);
        assert_eq!(edges, expected);
        assert_eq!(scratch.is_empty(), count < 9 || was_sorted);
    }
}
