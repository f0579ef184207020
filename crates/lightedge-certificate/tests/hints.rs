//! Input that the library never gives: wrong hints, and values out of range. That the judges agree
//! with level 1 on every small graph is in the library's `tests/certificates.rs`.

use std::collections::BTreeMap;

use lightedge_certificate::{forest, paths};
use lightedge_generic::{Adjacency, Map, Structure};

#[test]
fn a_forest_out_of_order_cannot_hide_a_swap() {
    let triangle = [(0, 1, 1), (1, 2, 3), (0, 2, 2)];
    let judge = |maximum, chosen: &[usize]| {
        forest::check(3, &triangle, &forest::Question::new(None, maximum), chosen)
    };
    assert_eq!(judge(false, &[0, 1]), Err(forest::Fault::Swap { worse: 1, better: 2 }));
    assert_eq!(judge(false, &[1, 0]), Err(forest::Fault::Unsorted(0)));
    assert_eq!((judge(true, &[1, 2]), judge(true, &[2, 1])), (Ok(()), Err(forest::Fault::Unsorted(1))));
    assert_eq!(judge(false, &[0, 3]), Err(forest::Fault::Foreign(3)));
}

#[test]
fn a_node_or_weight_out_of_range_is_no_panic() {
    let judge =
        |root, edge, chosen: &[usize]| forest::check(2, &[edge], &forest::Question::new(root, false), chosen);
    assert_eq!(judge(Some(1), (1, 0, 1.0), &[0]), Ok(()));
    for chosen in [&[0][..], &[]] {
        assert_eq!(judge(Some(2), (1, 0, 1.0), chosen), Err(forest::Fault::OutOfRange));
        for edge in [(2, 0, 1.0), (0, 2, 1.0), (0, 1, f64::NAN)] {
            assert_eq!(judge(None, edge, chosen), Err(forest::Fault::OutOfRange));
        }
    }
}

/// The nodes 0 to 3 in a ring, with edges of this weight.
struct Ring(f64);

impl Adjacency for Ring {
    type Node = u32;
    type Edge = ();
    type Weight = f64;

    fn adjacent(&self, node: &u32) -> impl Iterator<Item = (u32, f64, ())> {
        [((node + 1) % 4, self.0, ())].into_iter()
    }
}

impl paths::Graph for Ring {
    fn follow(&self, from: &u32, (): &()) -> Option<(u32, f64)> {
        Some(((from + 1) % 4, self.0))
    }
}

struct Model<V>(BTreeMap<u32, V>);

impl<V> Structure for Model<V> {}

impl<V> Map<u32, V> for Model<V> {
    fn get(&self, node: &u32) -> Option<&V> {
        self.0.get(node)
    }

    fn insert(&mut self, node: u32, value: V) {
        self.0.insert(node, value);
    }
}

fn judge_ring(
    finished: &[u32],
    distances: [f64; 4],
    parents: [u32; 3],
    ranks: &[u32],
) -> Result<(), paths::Fault<u32, f64>> {
    let distance = Model((0..).zip(distances).collect());
    let parent = Model((1..).zip(parents.map(|from| (from, ()))).collect());
    let rank = Model((0..).zip(ranks.iter().copied()).collect());
    let answer = paths::Answer::new(finished, &distance, &parent, &rank);
    paths::check(&Ring(distances[1]), &paths::Question::new(&[0], None, None), &answer)
}

#[test]
fn a_rank_must_be_given_and_rise_along_each_last_edge() {
    let judge = |ranks: &[u32]| judge_ring(&[3, 1, 0, 2], [0.0; 4], [0, 1, 2], ranks);
    assert_eq!(judge(&[0, 1, 5, 9]), Ok(()));
    for ranks in [&[0, 1, 5, 5][..], &[0, 1, 5, 4], &[0, 1, 5]] {
        assert_eq!(judge(ranks), Err(paths::Fault::Circle(2)));
    }
}

#[test]
fn a_last_edge_from_a_nearer_node_needs_no_rank() {
    assert_eq!(judge_ring(&[0, 1, 2, 3], [0.0, 2.0, 4.0, 6.0], [0, 1, 2], &[]), Ok(()));
}

#[test]
fn a_last_edge_must_end_at_its_node_and_a_finished_node_needs_a_valid_distance() {
    assert_eq!(judge_ring(&[0, 1, 2, 3], [0.0; 4], [0, 1, 1], &[0, 1, 2, 3]), Err(paths::Fault::Loose(3)));
    assert_eq!(judge_ring(&[0, 1, 2, 3, 4], [0.0; 4], [0, 1, 2], &[0, 1, 2, 3]), Err(paths::Fault::Loose(4)));
    assert_eq!(
        judge_ring(&[3], [0.0, 0.0, 0.0, f64::NAN], [0, 1, 2], &[0, 1, 2, 3]),
        Err(paths::Fault::Beyond(3))
    );
}

#[test]
fn ranks_by_depth_fail_on_one_edge_of_a_circle_and_nowhere_else() {
    // 1 to 3 hang under 0. 4 to 6 form a circle, and 7 hangs under that.
    let parents = [(1, 0), (2, 1), (3, 1), (4, 5), (5, 6), (6, 4), (7, 6)];
    let parent = Model(parents.map(|(node, from)| (node, (from, ()))).into());
    for finished in [[0, 1, 2, 3, 4, 5, 6, 7], [7, 6, 5, 4, 3, 2, 1, 0]] {
        let rank = paths::rank_by_depth(&finished, &parent, Model(BTreeMap::new()));
        let wrong = Vec::from_iter(parents.iter().filter(|(node, from)| rank.0[from] >= rank.0[node]));
        assert!(matches!(wrong[..], [(4..=6, _)]), "{wrong:?}");
    }
}
