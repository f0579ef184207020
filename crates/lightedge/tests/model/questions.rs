//! Inexact A*, tied paths, the next shortest paths and negative weights, on each kind of graph.

use std::collections::BTreeSet;

use fastrand::Rng;
use lightedge::{Digraph, Edge, Error, Graph, Path};
use lightedge_spec::alternatives::{
    has_endless_ties, is_inexact_answer, simple_paths, tied_edges, tied_paths,
};
use lightedge_spec::bellman_ford::{has_negative_cycle, is_negative_cycle};
use lightedge_spec::shortest::{delta, is_path};
use lightedge_spec::{self as spec, weight};

use crate::case::Shape;
use crate::judge::Context;

/// For each node, its route if it has one.
type Routes<'a, W> = Vec<Option<Route<'a, W>>>;

/// The weights are `i8`, so that sums overflow in both directions.
struct Case {
    shape: Shape<i8>,
    graph: spec::Digraph,
    from: usize,
    to: usize,
    estimates: Vec<i8>,
}

type Route<'g, W> = Path<&'g usize, Edge<'g, usize, W>, i8>;

impl Case {
    fn draw(seed: u64, palettes: &[&[i8]]) -> Self {
        let mut random = Rng::with_seed(seed);
        let (nodes, palette) = (random.usize(1..7), palettes[random.usize(..palettes.len())]);
        let edges = (0..random.usize(..=2 * nodes + 2))
            .map(|_| (random.usize(..nodes), random.usize(..nodes), palette[random.usize(..palette.len())]));
        let shape =
            Shape { nodes, edges: edges.collect(), directed: !seed.is_multiple_of(3), bad_edge: None };
        let arcs =
            shape.arcs().map(|(id, from, to)| spec::Edge { id, from, to, weight: shape.edges[id].2.into() });
        let (graph, from, to) =
            (spec::Digraph::new(0..nodes, arcs), random.usize(..nodes), random.usize(..nodes));
        // Half are admissible, and hardly any of those is consistent.
        let most = |node| {
            delta(&graph, &[node].into(), to)
                .filter(|_| seed.is_multiple_of(2))
                .map_or(127, |rest| rest.clamp(0, 127) as i8)
        };
        let estimates = (0..nodes)
            .map(|node| [-3, 0, most(node), random.i8(0..=most(node))][random.usize(..4)])
            .collect();
        Self { shape, graph, from, to, estimates }
    }

    fn edge<W>(&self, edge: &Edge<usize, W>) -> spec::Edge {
        spec::Edge {
            id: edge.id(),
            from: *edge.from(),
            to: *edge.to(),
            weight: self.shape.edges[edge.id()].2.into(),
        }
    }

    /// Its edges, after a check of its nodes and its distance.
    fn edges<W>(&self, route: &Route<W>) -> Vec<spec::Edge> {
        let edges = Vec::from_iter(route.edges().iter().map(|edge| self.edge(edge)));
        assert!(
            route
                .nodes()
                .iter()
                .map(|&&node| node)
                .eq([self.from].into_iter().chain(edges.iter().map(|edge| edge.to)))
        );
        assert_eq!(weight(&edges), route.distance().into());
        edges
    }

    fn has_long_path(&self) -> bool {
        self.graph
            .nodes()
            .iter()
            .flat_map(|&node| simple_paths(&self.graph, self.from, node))
            .any(|path| (0..=path.len()).any(|length| i8::try_from(weight(&path[..length])).is_err()))
    }

    fn judge_inexact(&self, outcome: Result<Option<Vec<spec::Edge>>, Error>) {
        let estimate = |node: usize| self.estimates[node].into();
        match outcome {
            Ok(route) => assert!(
                is_inexact_answer(&self.graph, [self.from, self.to], estimate, route.as_deref()),
                "{route:?}"
            ),
            Err(error) => {
                assert!(matches!(error, Error::DistanceOverflow(_)) && self.has_long_path(), "{error}")
            }
        }
    }

    fn judge_simple<'g, W: 'g>(&self, listing: impl Iterator<Item = Result<Route<'g, W>, Error>>) {
        let (all, mut listing) = (simple_paths(&self.graph, self.from, self.to), listing.peekable());
        let listed = Vec::from_iter(
            std::iter::from_fn(|| listing.next_if(Result::is_ok)).map(|route| self.edges(&route.unwrap())),
        );
        let fitting = &all[..all.partition_point(|path| weight(path) <= 127)];
        assert!(listed.iter().map(weight).eq(fitting.iter().map(weight)), "{listed:?}");
        assert_eq!(BTreeSet::from_iter(&listed), BTreeSet::from_iter(fitting));
        assert_eq!(
            matches!(listing.next(), Some(Err(Error::DistanceOverflow(_)))),
            fitting.len() < all.len()
        );
        assert!(listing.next().is_none());
    }

    fn judge_ties(&self, graph: &spec::Digraph, outcome: Result<Option<Tied>, Error>) {
        let due = tied_paths(graph, self.from, self.to);
        match outcome {
            Ok(Some((mut paths, edges, count))) => {
                paths.sort();
                assert_eq!(paths, Vec::from_iter(BTreeSet::from_iter(due.clone())));
                assert_eq!(edges, tied_edges(graph, self.from, self.to));
                assert_eq!(
                    count,
                    if has_endless_ties(graph, self.from, self.to) {
                        Err(Error::ZeroCycle)
                    } else {
                        Ok(due.len() as u128)
                    }
                );
            }
            Ok(None) => assert!(due.is_empty()),
            Err(error) => assert!(
                matches!(error, Error::DistanceOverflow(_))
                    && self.has_long_path()
                    && due.iter().all(|path| weight(path) > 127)
            ),
        }
    }

    /// `paths` has each node's path, and says whether the certificate held. Gives which of distances, a cycle and an overflow it was.
    fn judge_signed<W>(&self, outcome: Result<(Routes<W>, bool), Error>) -> usize {
        match outcome {
            Ok((paths, is_certified)) => {
                assert!(is_certified && !has_negative_cycle(&self.graph, self.from));
                for (node, path) in paths.iter().enumerate() {
                    let edges = path.as_ref().map(|path| self.edges(path));
                    assert_eq!(edges.as_ref().map(weight), delta(&self.graph, &[self.from].into(), node));
                    assert!(edges.is_none_or(|edges| is_path(&self.graph, self.from, &edges, node)));
                }
                0
            }
            Err(Error::NegativeCycle(cycle)) => {
                let from_start = |start: usize| {
                    let hop = |here: &mut usize, &id: &usize| {
                        self.graph.succ(*here).find(|edge| edge.id == id).inspect(|edge| *here = edge.to)
                    };
                    let edges = Vec::from_iter(cycle.edges().iter().scan(start, hop));
                    edges.len() == cycle.edges().len() && is_negative_cycle(&self.graph, self.from, &edges)
                };
                assert!((0..self.shape.nodes).any(from_start), "{cycle:?}");
                1
            }
            Err(error) => {
                assert!(matches!(error, Error::DistanceOverflow(_)) && self.has_long_path(), "{error}");
                let fits = |&node: &usize| {
                    delta(&self.graph, &[self.from].into(), node)
                        .is_none_or(|distance| i8::try_from(distance).is_ok())
                };
                assert!(has_negative_cycle(&self.graph, self.from) || !self.graph.nodes().iter().all(fits));
                2
            }
        }
    }
}

/// The paths, the edges and the count.
type Tied = (Vec<Vec<spec::Edge>>, BTreeSet<spec::Edge>, Result<u128, Error>);

/// Calls `$ask` on the case's graph, and on a graph of other weights that is weighed by the case's.
macro_rules! on_each_graph {
    ($case:expr, |$graph:ident| $ask:expr) => {{
        let (shape, cost) =
            (&$case.shape, |edge: Edge<usize, u8>| $case.shape.edges.get(edge.id()).map(|edge| edge.2));
        let (nodes, edges) = shape.indexed();
        let twice = shape.edges.iter().chain(&shape.edges).map(|&(from, to, _)| (from, to, 9u8));
        if shape.directed {
            let ($graph, other) =
                (Digraph::from_indexed(nodes, edges).unwrap(), Digraph::new(0..shape.nodes, twice).unwrap());
            $ask;
            let $graph = other.weighed(cost);
            $ask;
        } else {
            let ($graph, other) =
                (Graph::from_indexed(nodes, edges).unwrap(), Graph::new(0..shape.nodes, twice).unwrap());
            $ask;
            let $graph = other.weighed(cost);
            $ask;
        }
    }};
}

#[test]
fn inexact_astar_ties_and_the_next_shortest_paths_agree_with_level_1() {
    for seed in 0..1500 {
        let case = Case::draw(seed, &[&[0, 0, 1], &[1, 1, 2], &[1, 2, 3, 9], &[0, 1, 40, 63, 127]]);
        let (_context, from, to) = (Context("questions", &(seed, &case.shape)), &case.from, &case.to);
        let (estimate, is_goal) = (|&node: &usize| case.estimates[node], |node: &usize| node == to);
        on_each_graph!(case, |graph| {
            case.judge_inexact(
                graph
                    .astar_inexact(from, estimate, is_goal)
                    .map(|route| route.map(|route| case.edges(&route))),
            );
            case.judge_simple(graph.shortest_simple_paths(from, to).unwrap());
            let shown = |ties: lightedge::AllShortestPaths<_, _, _>| -> Tied {
                (
                    ties.paths().map(|path| case.edges(&path)).collect(),
                    ties.edges().map(|(_, edge)| case.edge(&edge)).collect(),
                    ties.count(),
                )
            };
            case.judge_ties(&case.graph, graph.all_shortest_paths(from, to).map(|ties| ties.map(shown)));
        });

        let lists = Vec::from_iter((0..case.shape.nodes).map(|node| Vec::from_iter(case.graph.succ(node))));
        let successors = |&node: &usize| lists[node].iter().map(|edge| (edge.to, edge.weight as i8));
        let edges = |path: Path<usize, usize, i8>| {
            Vec::from_iter(path.nodes().iter().zip(path.edges()).map(|(&node, &at)| lists[node][at]))
        };
        case.judge_inexact(
            lightedge::astar_inexact(*from, successors, estimate, is_goal).map(|path| path.map(edges)),
        );
        let lightest = |node: &usize| {
            if node == to { 0 } else { successors(node).map(|(_, weight)| weight).min().unwrap_or(0) }
        };
        let shown = |ties: lightedge::AllShortestPaths<usize, usize, i8>| -> Tied {
            (
                ties.paths().map(edges).collect(),
                ties.edges().map(|(node, at)| lists[node][at]).collect(),
                ties.count(),
            )
        };
        let ending_at_the_goal = spec::Digraph::new(
            0..case.shape.nodes,
            case.graph.edges().iter().copied().filter(|edge| edge.from != *to),
        );
        match lightedge::all_shortest_paths(*from, successors, lightest, is_goal) {
            // A distance plus an estimate may overflow where no distance does.
            Err(Error::DistanceOverflow(_)) if tied_paths(&case.graph, *from, *to).is_empty() => {}
            outcome => case.judge_ties(&ending_at_the_goal, outcome.map(|ties| ties.map(shown))),
        }
    }
}

#[test]
fn negative_weights_agree_with_level_1() {
    let mut seen = [0; 3];
    for seed in 0..2500 {
        let case = Case::draw(
            seed,
            &[&[-1, 1, 1, 0, 2], &[-4, 3, 5, 9], &[-128, -100, -1, 1, 100, 127, 127], &[0, 90, 127]],
        );
        let _context = Context("bellman_ford", &(seed, &case.shape));
        on_each_graph!(case, |graph| {
            let outcome = graph.bellman_ford(&case.from);
            let shown = outcome.map(|paths| {
                ((0..case.shape.nodes).map(|node| paths.path(&node)).collect(), paths.verify().is_ok())
            });
            seen[case.judge_signed(shown)] += 1;
        });
    }
    assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
}
