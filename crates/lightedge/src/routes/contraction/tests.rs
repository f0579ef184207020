//! The limits that keep preparing quick. No answer shows them, since any order of nodes gives right routes.

use super::*;

/// Node 0 leads to each of the others, and then once more to the last, by a lighter edge.
fn star(leaves: u32) -> Contraction<u8> {
    let edges = (1..=leaves).map(|leaf| (0, leaf, 2)).chain([(0, leaves, 1)]);
    Contraction::new(leaves as usize + 1, edges.collect())
}

fn take_out_leaf(star: &mut Contraction<u8>, leaf: u32) {
    assert!(star.rate(leaf, 8).is_some());
    star.take_out(leaf, leaf);
}

#[test]
fn the_limits_grow_with_the_graph() {
    assert_eq!([10, usize::MAX].map(most_arcs), [50, i32::MAX as usize - 96 * 96]);
    assert_eq!([0, 63, 64, 640].map(most_stayed), [64, 64, 65, 74]);
}

#[test]
fn a_hub_is_neither_rated_nor_searched_through() {
    let seen = [96, 97, 200].map(|leaves| {
        let mut star = star(leaves);
        let onward = Without { nodes: &star.nodes, node: 1 }.adjacent(&0).count();
        (onward, star.rate(0, 8).is_some())
    });
    assert_eq!(seen, [(95, true), (0, false), (0, false)]);
}

#[test]
fn only_a_hub_has_parallel_arcs_and_tidying_keeps_the_lightest() {
    let lengths = [97, 98].map(|leaves| {
        let mut star = star(leaves);
        let before = star.nodes[0].longest();
        star.tidy(0);
        assert_eq!(star.nodes[0].links[0].last().map(|link| link.weight), Some(1));
        (before, star.nodes[0].longest())
    });
    assert_eq!(lengths, [(97, 97), (99, 98)]);
}

#[test]
fn a_hub_is_tidied_once_half_its_arcs_are_stale_or_when_it_is_rated() {
    let mut hub = star(199);
    let mut lengths = Vec::from_iter((1..199).map(|leaf| {
        take_out_leaf(&mut hub, leaf);
        hub.nodes[0].longest()
    }));
    lengths.dedup();
    assert_eq!(lengths[..5], [200, 98, 48, 47, 46]);

    let mut hub = star(97);
    take_out_leaf(&mut hub, 1);
    take_out_leaf(&mut hub, 2);
    assert!(hub.nodes[0].is_hub() && hub.rate(0, 8).is_some());
}

#[test]
fn once_many_nodes_have_stayed_the_rest_stay_too() {
    // Hubs are tried in the order of their numbers. The star's is none by then, and the clique's must stay.
    let stays = |centre: u32| {
        let clique = (1..99).flat_map(|from| (1..99).map(move |to| (from, to, 1u8)));
        let edges = clique.chain((100..200).map(|leaf| (centre, leaf, 1)));
        contract(200, edges.collect()).ranks[centre as usize] == CORE
    };
    assert_eq!([0, 99].map(stays), [false, true]);
}
