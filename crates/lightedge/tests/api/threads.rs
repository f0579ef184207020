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

#[test]
fn a_paused_search_can_be_read_from_other_threads() {
    let graph = Digraph::from_edges([(0, 1, 2), (1, 2, 2)]).unwrap();
    let mut search = graph.paths().from(&0).search().unwrap();
    search.nth(1);
    let read = || std::panic::catch_unwind(|| [1, 2].map(|node| search.distance(&node))).unwrap();
    assert_eq!(std::thread::scope(|scope| scope.spawn(read).join().unwrap()), [Some(2), None]);
}

/// It would not compile if an answer or a search had a `Drop` of its own.
#[test]
fn a_graph_may_be_dropped_while_its_unused_answers_are_in_scope() {
    let graph = Digraph::from_edges([(0, 1, 2)]).unwrap();
    let (paths, mut search) = (graph.shortest_paths(&0).unwrap(), graph.paths().from(&0).search().unwrap());
    assert_eq!((paths.distance(&1), search.next()), (Some(2), Some(Ok((&0, 0)))));
    drop(graph);
}

/// A process has one global pool, so this test runs itself again for each case.
#[cfg(feature = "threads")]
#[test]
fn work_goes_to_the_programs_pool_and_stays_here_if_threads_are_refused() {
    const CASE: &str = "LIGHTEDGE_POOL_CASE";
    if let Ok(case) = std::env::var(CASE) {
        let is_built = case == "built" && rayon::ThreadPoolBuilder::new().build_global().is_ok();
        let report = |_, _| assert_eq!(rayon::current_thread_index().is_some(), is_built);
        let graph = Digraph::new(0..20_000, [(0, 1, 7)]).unwrap();
        let distances = graph.distances().progress(&report).pairs([(&0, &1), (&1, &0)]);
        // Without threads, the program must still be able to make the pool that rayon falls back on.
        let fallback = rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread();
        assert!(is_built || fallback.build_global().is_ok());
        return assert_eq!(distances, Ok(vec![Some(7), None]));
    }
    for (case, stack) in [("built", 1u64 << 21), ("refused", 1 << 60)] {
        let run = std::process::Command::new(std::env::current_exe().unwrap())
            .args(["work_goes_to_the_programs_pool", "--test-threads=1", "--nocapture"])
            .envs([(CASE, case), ("RUST_MIN_STACK", &stack.to_string())])
            .output()
            .unwrap();
        let has_passed = String::from_utf8_lossy(&run.stdout).contains(" 1 passed");
        assert!(has_passed && run.stderr.is_empty(), "{case}: {run:?}");
    }
}
