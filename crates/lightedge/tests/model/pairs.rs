//! Pairs whose second part saturates. Level 1 sums exactly, and each entry point must give its answer or an overflow.

use fastrand::Rng;
use lightedge::Error;
use lightedge_spec as spec;

use crate::case::{PathCase, Shape};
use crate::judge::Context;
use crate::routes::entries;
use crate::weights::Tested;

type Pair = (u8, i8);

impl Tested for Pair {
    fn lengths() -> Vec<Self> {
        let seconds = [-128, -100, -60, 20, 60, 100, 127];
        let large = [1, 2, 3].into_iter().flat_map(|first| seconds.map(|second| (first, second)));
        [(0, 0), (1, -1), (1, 2), (0, 1), (0, 100), (200, 0)].into_iter().chain(large).collect()
    }
}

/// An integer that orders and adds as the pair would if it had no limits.
fn exactly((first, second): Pair) -> i128 {
    (i128::from(first) << 32) + i128::from(second)
}

fn is_small(shape: &Shape<Pair>) -> bool {
    shape.edges.iter().all(|&(.., (first, second))| first < 3 && second.unsigned_abs() < 3)
}

#[test]
fn a_route_of_pairs_is_a_shortest_one_or_an_overflow() {
    let (mut right, mut refused) = (0, 0);
    for seed in 0..if crate::FEW { 0 } else { 1500 } {
        let PathCase { shape, .. } = PathCase::<Pair>::draw(&mut Rng::with_seed(seed));
        let arc =
            |(id, from, to): (usize, _, _)| spec::Edge { id, from, to, weight: exactly(shape.edges[id].2) };
        let distances = spec::Digraph::new(0..shape.nodes, shape.arcs().map(arc)).distances(&[0].into());
        entries(&shape, &mut |name, ask| {
            for to in 0..shape.nodes {
                let (_context, least) = (Context(name, &(to, &shape)), distances.get(&to).copied());
                match ask(0, to) {
                    Err(Error::DistanceOverflow(_)) if !is_small(&shape) => refused += 1,
                    outcome => {
                        let (distance, ids) = outcome.unwrap().unzip();
                        let sum = |ids: Vec<usize>| ids.iter().map(|&id| exactly(shape.edges[id].2)).sum();
                        assert_eq!(distance.map(exactly), least);
                        assert!(ids.flatten().is_none_or(|ids| Some(sum(ids)) == least));
                        right += usize::from(!is_small(&shape));
                    }
                }
            }
        });
    }
    assert!(crate::FEW || refused > 1000 && right > 2 * refused, "{right} and {refused}");
}
