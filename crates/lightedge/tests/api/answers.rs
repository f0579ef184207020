//! What graphs and answers say of themselves.

use std::cell::Cell;
use std::cmp::Ordering;

use lightedge::backend::{Backend, Persistent};
use lightedge::{Digraph, Error, Graph, PersistentDigraph, Searchable, Weight};
use lightedge_generic::MonotoneQueue;

const EDGES: [(char, char, u8); 2] = [('a', 'b', 4), ('b', 'c', 5)];

#[test]
fn graphs_and_answers_show_their_contents() {
    let (graph, digraph) = (Graph::from_edges(EDGES).unwrap(), Digraph::from_edges(EDGES).unwrap());
    let last_edge = "Edge { id: 1, from: 'b', to: 'c', weight: 5 }";
    for shown in [
        format!("{graph:?}"),
        format!("{digraph:?}"),
        format!("{:?}", PersistentDigraph::from_edges(EDGES).unwrap()),
        format!("{:?}", graph.minimum_spanning_forest()),
    ] {
        assert!(shown.contains(last_edge), "{shown}");
    }
    assert_eq!(format!("{:?}", digraph.shortest_paths(&'a').unwrap()), "{'a': 0, 'b': 4, 'c': 9}");
}

thread_local!(static IS_UPSIDE_DOWN: Cell<bool> = const { Cell::new(false) });

/// A weight that changes its order on demand, which makes a right answer wrong.
#[derive(Clone, Debug, PartialEq)]
struct Fickle(u8);

impl PartialOrd for Fickle {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(if IS_UPSIDE_DOWN.get() { other.0.cmp(&self.0) } else { self.0.cmp(&other.0) })
    }
}

impl Weight for Fickle {
    fn zero() -> Self {
        Self(0)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }
}

#[test]
fn an_answer_of_our_own_fails_its_certificate_when_it_is_wrong() {
    let graph = Graph::from_edges([(0, 1, Fickle(1)), (0, 1, Fickle(2))]).unwrap();
    let (forest, paths) = (graph.minimum_spanning_forest(), graph.shortest_paths(&0).unwrap());
    assert_eq!((forest.verify(), paths.verify()), (Ok(()), Ok(())));
    IS_UPSIDE_DOWN.set(true);
    let wrong = forest.verify().unwrap_err();
    assert_eq!((wrong.check(), wrong.swap()), ("cycle_property", Some((0, 1))));
    assert!(wrong.witness().starts_with("swap 0–1 (Fickle(1))"));
    assert_eq!(paths.verify().unwrap_err().check(), "no_shortcut");
    assert_eq!(paths.verify().unwrap_err().swap(), None);
}

fn assert_disorder_is_seen(mut queue: impl MonotoneQueue<u32, Fickle>) {
    IS_UPSIDE_DOWN.set(false);
    assert!((0..9).all(|node| queue.lower(node.into(), Fickle(node))) && queue.invariant().is_ok());
    assert_eq!((queue.priority(&4), queue.priority(&9)), (Some(&Fickle(4)), None));
    IS_UPSIDE_DOWN.set(true);
    assert!(queue.invariant().is_err());
}

#[test]
fn the_invariant_of_either_persistent_queue_sees_disorder() {
    fn queue_of<G: Searchable<Queue: Default>>() -> G::Queue {
        G::Queue::default()
    }
    assert_disorder_is_seen(Persistent.monotone_queue(9));
    assert_disorder_is_seen(queue_of::<PersistentDigraph<u32, Fickle>>());
}

#[test]
fn another_tools_wrong_answer_is_refused() {
    let graph = Graph::from_edges(EDGES).unwrap();
    assert!(matches!(graph.forest().verify([0]), Err(Error::Certificate(_))));
    assert!(matches!(graph.paths().from(&'a').verify([(&'a', 0, None)]), Err(Error::Certificate(_))));
}

#[test]
fn the_limit_on_nodes_is_exact() {
    let table =
        |nodes| lightedge::backend::Table::from_indexed(nodes, &[(0, u32::MAX, 1)], false).unwrap_err();
    assert!(matches!(table(i32::MAX as u32), Error::UnknownEnd(_)));
    assert_eq!(table(1 << 31), Error::TooLarge);
}
