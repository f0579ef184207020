//! Each phase of the index against level 1. The index has no queue, and so no level 2.

use lightedge_generic::index::{Direction, Length, Meeting, Metric, Shape, sweep};
use lightedge_spec::routes::wrong_route;
use lightedge_spec::{Digraph, Edge, Node, index as spec};
use lightedge_testkit::{for_multigraphs, small_simple_graphs};

/// The laws' own model, with a limit that sums often reach.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Small(i128);

const LIMIT: i128 = 9;

impl Length for Small {
    fn zero() -> Self {
        Self(0)
    }

    fn none() -> Self {
        Self(LIMIT)
    }

    fn plus(&self, other: &Self) -> Self {
        Self(LIMIT.min(self.0 + other.0))
    }

    fn is_less(&self, other: &Self) -> bool {
        self.0 < other.0
    }

    fn is_in_doubt(&self) -> bool {
        false
    }
}

fn checked(shape: &spec::Shape, graph: &Digraph) -> Option<Shape> {
    let (mut starts, mut heads) = (vec![0], Vec::new());
    for &node in graph.nodes() {
        heads.extend(shape.uppers(node).into_iter().map(|upper| upper as u32));
        starts.push(heads.len() as u32);
    }
    Shape::new(
        starts,
        heads,
        &Vec::from_iter(graph.edges().iter().map(|edge| (edge.from as u32, edge.to as u32))),
    )
}

#[test]
fn a_shape_passes_the_check_exactly_if_it_is_closed() {
    let mut seen = [0; 2];
    for arcs in small_simple_graphs(5, false, &[0]) {
        let shape = spec::Shape::new(arcs.iter().map(|&(a, b, _)| (a, b)));
        for edges in [vec![], vec![(3, 1, 0), (2, 2, 0)], vec![(0, 4, 0)]] {
            let graph = Digraph::new(0..5, Edge::list(edges));
            let is_closed = shape.not_closed(&graph).is_none();
            assert_eq!(checked(&shape, &graph).is_some(), is_closed, "{shape:?}");
            seen[usize::from(is_closed)] += 1;
        }
    }
    assert!(seen.iter().all(|&count| count > 10), "{seen:?}");
}

#[test]
fn rows_that_are_not_well_formed_are_refused() {
    let passes =
        |starts: &[u32], heads: &[u32], edge| Shape::new(starts.into(), heads.into(), &[edge]).is_some();
    assert!(passes(&[0, 2, 3, 3], &[1, 2, 2], (0, 0)));
    let rows: [(&[u32], &[u32]); 8] = [
        (&[], &[]),
        (&[1, 2, 3, 3], &[1, 2, 2]),
        (&[0, 2, 3, 4], &[1, 2, 2]),
        (&[0, 3, 2, 3], &[1, 2, 2]),
        (&[0, 2, 3, 3], &[2, 1, 2]),
        (&[0, 2, 3, 3], &[2, 2, 2]),
        (&[0, 1, 2, 2], &[1, 1]),
        (&[0, 1, 1, 1], &[3]),
    ];
    assert!(rows.iter().all(|(starts, heads)| !passes(starts, heads, (0, 0))));
    assert!([(3, 3), (0, 3), (3, 0)].into_iter().all(|edge| !passes(&[0, 2, 3, 3], &[1, 2, 2], edge)));
}

/// The arcs that level 3 keeps, as level 1 sees them.
fn kept(shape: &Shape, metric: &Metric<Small>) -> spec::Metric {
    let mut lengths = Vec::new();
    for (node, direction) in
        (0..shape.nodes() as u32).flat_map(|node| [(node, Direction::Up), (node, Direction::Down)])
    {
        for &(depth, Small(length)) in metric.row(node, direction) {
            let upper =
                *shape.uppers(node).iter().find(|&&upper| shape.depth(upper) == depth as usize).unwrap();
            let (from, to) = if direction == Direction::Up { (node, upper) } else { (upper, node) };
            lengths.push(((from as Node, to as Node), length));
        }
    }
    spec::Metric::new(lengths)
}

fn customized(graph: &Digraph) -> (Shape, Metric<Small>) {
    let shape = checked(&spec::Shape::by_elimination(graph), graph).unwrap();
    let metric = Metric::new(&shape, &Vec::from_iter(graph.edges().iter().map(|edge| Small(edge.weight))));
    (shape, metric)
}

#[test]
fn the_metric_is_the_pruned_one_of_level_1() {
    for_multigraphs(200, (8, 24), 0..=1, |sample| {
        let graph = Digraph::new(0..sample.nodes, Edge::list(sample.edges.iter().copied()));
        let (shape, metric) = customized(&graph);
        let lower_paths = spec::Metric::by_lower_paths(&graph, &spec::Shape::by_elimination(&graph));
        assert_eq!(kept(&shape, &metric), lower_paths.pruned(&graph));
    });
}

#[test]
fn each_query_gives_the_distance_if_that_is_below_the_limit_and_a_route_of_that_weight() {
    for_multigraphs(200, (9, 20), 0..=LIMIT, |sample| {
        let graph = Digraph::new(0..sample.nodes, Edge::list(sample.edges.iter().copied()));
        let ((shape, metric), edges) = (customized(&graph), Vec::from_iter(graph.edges().iter().copied()));
        let nodes = sample.jumbled(&Vec::from_iter(0..sample.nodes as u32));
        let swept = |direction, source: u32| {
            let mut found = Vec::new();
            sweep(&shape, &metric, direction, [nodes[0], source], nodes.iter().copied(), &mut found);
            found
        };
        for (position, &from) in nodes.iter().enumerate() {
            let mut distances = graph.distances(&[from as Node].into());
            distances.retain(|_, distance| *distance < LIMIT);
            for (&to, [_, outward]) in nodes.iter().zip(swept(Direction::Up, from)) {
                let meeting = Meeting::new(&shape, &metric, from, to);
                let least = Small(distances.get(&(to as Node)).copied().unwrap_or(LIMIT));
                assert_eq!(
                    [*meeting.distance(), outward, swept(Direction::Down, to)[position][1]],
                    [least; 3]
                );

                let ids = meeting.edges(&metric, usize::MAX);
                let route = ids.as_ref().map(|ids| Vec::from_iter(ids.iter().map(|&id| edges[id as usize])));
                assert!(
                    wrong_route(&graph, &distances, [from as Node, to as Node], route.as_deref()).is_none()
                );
                let count = ids.as_ref().map_or(0, Vec::len);
                assert_eq!(meeting.edges(&metric, count), ids);
                assert!(count == 0 || meeting.edges(&metric, count - 1).is_none());
            }
        }
    });
}

#[test]
fn an_arc_of_more_edges_than_are_written_out_unpacks_in_order() {
    // The path runs from the highest node down to the lowest, and then to the second highest.
    let stops = Vec::from_iter([99].into_iter().chain((0..98).rev()).chain([98]));
    let graph = Digraph::new(0..100, Edge::list(stops.windows(2).map(|hop| (hop[0], hop[1], 0))));
    let (shape, metric) = customized(&graph);
    assert_eq!(Meeting::new(&shape, &metric, 99, 98).edges(&metric, 99), Some((0..99).collect()));
}
