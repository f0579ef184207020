//! The index's certificate trusts neither the arcs nor the hint that it is shown.

use lightedge_certificate::index::{Arc, Fault, Index, check};

/// The valley 0 → 1 → 2, a way round it over 3, and one over 4 that goes down first.
const EDGES: [Arc<u8>; 7] = [(0, 1, 2), (1, 2, 2), (0, 3, 1), (3, 2, 3), (0, 4, 200), (4, 2, 200), (1, 1, 0)];
const RANKS: [u32; 5] = [2, 0, 3, 4, 1];

fn judge(ranks: &[u32], shortcuts: &[(Arc<u8>, [u32; 2])], hint: &[u32]) -> Result<(), Fault> {
    let (arcs, halves): (Vec<_>, Vec<_>) = shortcuts.iter().copied().unzip();
    check(&EDGES, &Index::new(ranks, &[&EDGES, arcs.as_slice()].concat(), &halves), |_, _| hint.to_vec())
}

#[test]
fn a_valley_needs_a_shortcut_or_a_real_way_round_that_has_none() {
    assert_eq!([judge(&RANKS, &[((0, 2, 4), [0, 1])], &[]), judge(&RANKS, &[], &[2, 3])], [Ok(()), Ok(())]);
    for hint in [&[][..], &[0, 1], &[2], &[3], &[2, 1], &[2, 9], &[4, 5]] {
        assert_eq!(judge(&RANKS, &[], hint), Err(Fault::Valley(0, 1)), "{hint:?}");
    }
    // Where 1 is the top, the valley over 4 is left, and it overflows.
    assert_eq!(
        [&[0, 1][..], &[]].map(|hint| judge(&[2, 9, 3, 4, 1], &[], hint)),
        [Ok(()), Err(Fault::Valley(4, 5))]
    );
}

#[test]
fn a_way_round_may_be_longer_only_by_rounding() {
    let judge = |direct: [f64; 2]| {
        let edges = [(0, 1, 0.1), (1, 2, 0.7), (0, 2, direct[0]), (0, 2, direct[1])];
        check(&edges, &Index::new(&[1, 0, 2], &edges, &[]), |_, _| Vec::new()).is_ok()
    };
    assert_eq!([[0.8, 9.0], [9.0, 0.8], [9.0, 0.5], [0.80001, 9.0]].map(judge), [true, true, true, false]);
}

#[test]
fn a_shortcut_must_be_its_two_halves_through_a_lower_node() {
    let wrong = [
        ((0, 2, 3), [0, 1]),
        ((3, 2, 4), [0, 1]),
        ((0, 3, 4), [0, 1]),
        ((0, 2, 202), [0, 5]),
        ((0, 2, 4), [2, 3]),
        ((0, 2, 144), [4, 5]),
        ((0, 2, 4), [0, 7]),
        ((0, 1, 2), [0, 6]),
    ];
    for shortcut in wrong {
        assert_eq!(judge(&RANKS, &[shortcut], &[2, 3]), Err(Fault::Shortcut(7)), "{shortcut:?}");
    }
}

#[test]
fn a_shortcut_stands_for_no_more_edges_than_there_are_nodes() {
    let arcs = [(2, 0, 0), (0, 1, 0), (1, 0, 0), (0, 2, 0), (2, 1, 0), (1, 2, 0), (2, 2, 0)];
    let judge = |ranks: &[u32]| {
        check(&arcs[..4], &Index::new(ranks, &arcs, &[[0, 1], [2, 3], [4, 5]]), |_, _| Vec::new())
    };
    assert_eq!([judge(&[0, 1, 2, 3]), judge(&[0, 1, 2])], [Ok(()), Err(Fault::Shortcut(6))]);
}

#[test]
fn the_edges_must_be_the_graphs_and_their_ends_ranked_apart_below_the_core() {
    assert_eq!(judge(&[7; 5], &[], &[]), Ok(()));
    assert_eq!(
        [&RANKS[..4], &[], &[0, 0, 3, 4, 1]].map(|ranks| judge(ranks, &[], &[])),
        [4, 0, 0].map(|arc| Err(Fault::Ranks(arc)))
    );
    let judge = |edges: &[Arc<u8>], arcs: &[Arc<u8>]| {
        check(edges, &Index::new(&[7; 2], arcs, &[]), |_, _| Vec::new())
    };
    assert_eq!(
        [&[][..], &[(0, 1, 1)], &[(0, 1, 2); 2]].map(|arcs| judge(&[(0, 1, 2)], arcs)),
        [const { Err(Fault::Edges) }; 3]
    );
    assert_eq!(judge(&[(5, 0, 1)], &[(5, 0, 1)]), Err(Fault::Ranks(0)));
}
