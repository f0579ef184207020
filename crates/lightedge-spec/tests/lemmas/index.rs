//! The lemma of the index, on every small graph. Each of its conditions is also seen to matter.

use lightedge_spec::index::{Metric, Shape};
use lightedge_spec::{Digraph, Edge};
use lightedge_testkit::for_multigraphs;

use crate::{digraph, small_digraphs};

fn gives_every_distance(metric: &Metric, graph: &Digraph) -> bool {
    graph.nodes().iter().all(|&from| {
        let distances = graph.distances(&[from].into());
        graph.nodes().iter().all(|to| metric.shortest_hill(from, *to).as_ref() == distances.get(to))
    })
}

fn assert_lemma(graph: &Digraph) {
    let shape = Shape::by_elimination(graph);
    let metric = Metric::by_lower_paths(graph, &shape);
    assert!(shape.not_closed(graph).is_none() && metric.not_customized(graph, &shape).is_none());
    assert!(gives_every_distance(&metric, graph) && gives_every_distance(&metric.pruned(graph), graph));
}

#[test]
fn a_customized_metric_on_a_closed_shape_gives_every_distance_and_so_does_its_pruned_form() {
    small_digraphs().iter().for_each(assert_lemma);
    for_multigraphs(60, (7, 18), 0..=4, |sample| {
        assert_lemma(&Digraph::new(0..sample.nodes, Edge::list(sample.edges.iter().copied())));
    });
}

#[test]
fn a_shape_that_is_not_closed_loses_a_valley() {
    let (graph, shape) = (digraph(3, &[(1, 0, 1), (0, 2, 1)]), Shape::new([(0, 1), (0, 2)]));
    let metric = Metric::by_lower_paths(&graph, &shape);
    assert!(metric.not_customized(&graph, &shape).is_none() && !gives_every_distance(&metric, &graph));
    assert!(shape.not_closed(&graph).unwrap().to_string().contains("upper neighbours"));
    assert!(Shape::new([(0, 1)]).not_closed(&graph).unwrap().to_string().contains("the ends of"));
}

#[test]
fn a_metric_that_is_not_customized_gives_a_wrong_distance() {
    let graph = digraph(3, &[(1, 0, 2), (0, 2, 2), (1, 2, 5)]);
    for ([down, across], words) in
        [([2, 3], "no path is as short"), ([2, 5], "the way from"), ([3, 4], "shorter than")]
    {
        let metric = Metric::new([((1, 0), down), ((0, 2), 2), ((1, 2), across)]);
        let witness = metric.not_customized(&graph, &Shape::by_elimination(&graph)).unwrap().to_string();
        assert!(witness.contains(words) && !gives_every_distance(&metric, &graph), "{witness}");
    }
}

#[test]
fn pruning_drops_just_the_arcs_that_a_path_beats() {
    let graph = digraph(3, &[(0, 1, 5), (0, 2, 1), (2, 1, 1)]);
    let pruned = Metric::by_lower_paths(&graph, &Shape::by_elimination(&graph)).pruned(&graph);
    assert_eq!(pruned, Metric::new([((0, 2), 1), ((2, 1), 1)]));
}
