//! Each job, as a user of each library would write it. Dropping the answer is part of the job.

use fastrand::Rng;
use lightedge::{Digraph, Graph};
use lightedge_bench::{Race, against};
use petgraph::algo::dijkstra;
use petgraph::csr::Csr;
use petgraph::graph::DiGraph;

use crate::cases::Case;
use crate::game::{Game, Tile};
use crate::number::Number;

const VALID: &str = "the graph is valid, and no sum overflows";

pub fn full_search<W: Number>(case: &Case<W>) -> Race {
    let arcs = case.arcs();
    let ours = Digraph::from_indexed(0..case.nodes, arcs.iter().copied()).expect(VALID);
    let theirs = Csr::<(), W>::from_sorted_edges(&arcs).expect(VALID);
    let farthest =
        *ours.shortest_paths(&0).expect(VALID).reached().last().expect("the source is reached").node();
    against(
        || W::digest(ours.shortest_paths(&0).expect(VALID).distance(&farthest).into_iter()),
        || W::digest(dijkstra(&theirs, 0, None, |edge| *edge.weight()).remove(&farthest).into_iter()),
    )
}

pub fn forest(case: &Case<u32>) -> Race {
    // The total of a large forest does not fit 32 bits.
    let edges = case.map("", |_, weight| u64::from(weight)).edges;
    let listed = Vec::from_iter(edges.iter().map(|&(a, b, weight)| (a as usize, b as usize, weight)));
    let ours = Graph::from_indexed(0..case.nodes, edges).expect(VALID);
    against(
        || ours.minimum_spanning_forest().total().expect(VALID).into(),
        || {
            pathfinding::prelude::kruskal_indices(case.nodes as usize, &listed)
                .map(|edge| edge.2)
                .sum::<u64>()
                .into()
        },
    )
}

/// 2,000 queries, each to the sixtieth node from its source: on our graph, and on petgraph's.
pub fn short_queries(case: &Case<u32>) -> [Race; 2] {
    let (arcs, mut random) = (case.arcs(), Rng::with_seed(9));
    let ours = Digraph::from_indexed(0..case.nodes, arcs.iter().copied()).expect(VALID);
    let (flat, linked) =
        (Csr::<(), u32>::from_sorted_edges(&arcs).expect(VALID), DiGraph::<(), u32>::from_edges(&arcs));
    let sixtieth = |from: u32| Some((from, *ours.paths().from(&from).search().ok()?.nth(59)?.ok()?.0));
    let queries = Vec::from_iter((0..100_000).filter_map(|_| sixtieth(random.u32(..case.nodes))).take(2000));
    let all = |distance: &dyn Fn(u32, u32) -> Option<u32>| {
        u32::digest(queries.iter().filter_map(|&(from, to)| distance(from, to)))
    };
    let explored = |from: u32, to: u32| {
        let mut search = lightedge::petgraph::explore(&linked, [from.into()], |edge| *edge.weight()).ok()?;
        search.find_map(|step| step.ok().filter(|(node, _)| *node == to.into())).map(|(_, distance)| distance)
    };
    [
        against(
            || all(&|from, to| ours.paths().from(&from).to(&to).run().ok()?.distance(&to)),
            || all(&|from, to| dijkstra(&flat, from, Some(to), |edge| *edge.weight()).get(&to).copied()),
        ),
        against(
            || all(&explored),
            || {
                all(&|from, to| {
                    dijkstra(&linked, from.into(), Some(to.into()), |edge| *edge.weight())
                        .get(&petgraph::graph::NodeIndex::from(to))
                        .copied()
                })
            },
        ),
    ]
}

pub fn on_petgraph(case: &Case<u32>) -> Race {
    let graph = DiGraph::<(), u32>::from_edges(case.arcs());
    let search = || lightedge::petgraph::search(&graph, [0.into()], |edge| *edge.weight()).expect(VALID);
    against(
        || u32::digest(search().map(|step| step.expect(VALID).1)),
        || u32::digest(dijkstra(&graph, 0.into(), None, |edge| *edge.weight()).into_values()),
    )
}

pub fn build_and_search(case: &Case<u32>) -> Race {
    let arcs = case.arcs();
    let source = arcs[0].0;
    against(
        || {
            let graph = Digraph::from_edges(arcs.iter().copied()).expect(VALID);
            graph.shortest_paths(&source).expect(VALID).reached().len() as u128
        },
        || {
            dijkstra(&DiGraph::<(), u32>::from_edges(&arcs), source.into(), None, |edge| *edge.weight()).len()
                as u128
        },
    )
}

pub fn game(game: &Game) -> Race {
    let moves = |tile: &Tile| game.moves(*tile);
    against(
        || {
            game.total(|from, to| {
                Some(lightedge::search([from], moves).until(|&tile| tile == to).ok()??.distance())
            })
        },
        || game.total(|from, to| Some(pathfinding::prelude::dijkstra(&from, moves, |&tile| tile == to)?.1)),
    )
}
