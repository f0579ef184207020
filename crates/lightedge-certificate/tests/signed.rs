//! The certificate of distances with negative weights refuses each kind of wrong answer.

use std::collections::BTreeMap;

use lightedge_certificate::paths::{Graph, rank_by_depth};
use lightedge_certificate::signed::{Fault, check};
use lightedge_generic::{Adjacency, Map, Structure};

struct Arcs<'a>(&'a [(u8, u8, i8)]);

impl Adjacency for Arcs<'_> {
    type Node = u8;
    type Edge = usize;
    type Weight = i8;

    fn adjacent(&self, node: &u8) -> impl Iterator<Item = (u8, i8, usize)> {
        self.0.iter().enumerate().filter(move |(_, arc)| arc.0 == *node).map(|(id, arc)| (arc.1, arc.2, id))
    }
}

impl Graph for Arcs<'_> {
    fn follow(&self, from: &u8, id: &usize) -> Option<(u8, i8)> {
        self.0.get(*id).filter(|arc| arc.0 == *from).map(|arc| (arc.1, arc.2))
    }
}

struct Table<V>(BTreeMap<u8, V>);

impl<V> Structure for Table<V> {}

impl<V> Map<u8, V> for Table<V> {
    fn get(&self, key: &u8) -> Option<&V> {
        self.0.get(key)
    }

    fn insert(&mut self, key: u8, value: V) {
        self.0.insert(key, value);
    }
}

/// The nodes have these distances in order, and these last edges.
fn judge(arcs: &[(u8, u8, i8)], distances: &[i8], last_edges: &[usize]) -> Result<(), Fault<u8>> {
    let (distance, reached) =
        (Table((0..).zip(distances.iter().copied()).collect()), Vec::from_iter(0..distances.len() as u8));
    let parent = Table(last_edges.iter().map(|&id| (arcs[id].1, (arcs[id].0, id))).collect());
    check(
        &Arcs(arcs),
        &0,
        &reached,
        &distance,
        &parent,
        &rank_by_depth(&reached, &parent, Table(BTreeMap::new())),
    )
}

#[test]
fn a_tight_cycle_of_plus_and_minus_one_does_not_pass_for_a_path() {
    let arcs = [(0, 1, 5), (1, 2, 1), (2, 1, -1)];
    assert_eq!(judge(&arcs, &[0, 5, 6], &[0, 1]), Ok(()));
    assert!(matches!(judge(&arcs, &[0, -9, -8], &[2, 1]), Err(Fault::Cycle(_))));
}

#[test]
fn each_other_fault_is_named() {
    let arcs = [(0, 1, 2), (0, 2, 5), (2, 1, -4)];
    assert_eq!(judge(&arcs, &[0, 1, 5], &[2, 1]), Ok(()));
    assert_eq!(judge(&arcs, &[1, 2, 6], &[2, 1]), Err(Fault::Source));
    assert_eq!(judge(&arcs, &[0, 0, 5], &[2, 1]), Err(Fault::Loose(1)));
    assert_eq!(judge(&arcs, &[0, 2, 5], &[0, 1]), Err(Fault::Shortcut(2, 1)));
    assert_eq!(judge(&arcs, &[0, 2], &[0]), Err(Fault::Shortcut(0, 2)));
    assert_eq!(judge(&[(0, 1, -100), (1, 0, -100)], &[0, -100], &[0]), Err(Fault::Shortcut(1, 0)));
    assert_eq!(judge(&[(0, 1, 100), (1, 0, 100)], &[0, 100], &[0]), Ok(()));
}
