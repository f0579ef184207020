//! Short queries reuse arrays, which must never show in an answer.

use lightedge::backend::Persistent;
use lightedge::{Digraph, Paths};

use crate::random_edges;

fn distances(paths: &Paths<u32, u64>) -> Vec<Option<u64>> {
    (0..3000).map(|node| paths.distance(&node)).collect()
}

#[test]
fn short_queries_from_many_threads_on_two_graphs_keep_their_answers() {
    let graph = |nodes| Digraph::new(0..nodes, random_edges(3, nodes, 3 * nodes as usize, 100)).unwrap();
    let graphs = [graph(3000), graph(700)];
    let query = |source: u32| graphs[source as usize % 2].paths().from(&source).within(u64::from(source) * 5);
    let kept: Vec<Vec<_>> = std::thread::scope(|scope| {
        let threads = [0, 15, 30].map(|first| {
            scope
                .spawn(move || Vec::from_iter((first..first + 15).map(|source| query(source).run().unwrap())))
        });
        threads.map(|thread| thread.join().unwrap()).into()
    });
    for (source, paths) in (0..).zip(kept.iter().flatten()) {
        assert_eq!(distances(paths), distances(&query(source).run_on(&Persistent).unwrap()));
        assert_eq!(paths.clone().verify(), Ok(()));
    }
}

#[test]
fn paused_searches_do_not_disturb_one_another() {
    let graph = Digraph::new(0..3000, random_edges(4, 3000, 9000, 100)).unwrap();
    let search = |source: u32| graph.paths().from(&source).search().unwrap();
    let (mut paused, mut steps) = ([1, 2, 3].map(search), [const { Vec::new() }; 3]);
    for turn in 0..900 {
        steps[turn % 3].extend(paused[turn % 3].next());
        if turn == 40 {
            paused = paused.clone();
        }
    }
    assert_eq!(steps, [1, 2, 3].map(|source| Vec::from_iter(search(source).take(300))));
}

/// It would not compile if an answer or a search had a `Drop` of its own.
#[test]
fn a_graph_may_be_dropped_while_its_unused_answers_are_in_scope() {
    let graph = Digraph::from_edges([(0, 1, 2)]).unwrap();
    let (paths, mut search) = (graph.shortest_paths(&0).unwrap(), graph.paths().from(&0).search().unwrap());
    assert_eq!((paths.distance(&1), search.next()), (Some(2), Some(Ok((&0, 0)))));
    drop(graph);
}
