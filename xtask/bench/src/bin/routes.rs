//! Routes, with their paths, against petgraph and pathfinding.

#[expect(dead_code, reason = "only the road graphs are raced here")]
#[path = "graphs/cases.rs"]
mod cases;
#[path = "graphs/game.rs"]
mod game;
#[path = "graphs/table.rs"]
mod table;

use std::collections::BTreeSet;
use std::hint::black_box;
use std::path::PathBuf;

use cases::Case;
use clap::Parser;
use fastrand::Rng;
use game::{Game, Tile};
use lightedge::Digraph;
use lightedge_bench::{Race, against};
use petgraph::algo::{bidirectional_dijkstra, spfa};
use petgraph::graph::DiGraph;
use table::Table;

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench routes")]
struct Args {
    /// Road graphs in DIMACS form [default: two generated stand-ins]
    roads: Vec<PathBuf>,
}

fn note(table: &mut Table, job: &str, Race { ours, theirs }: Race) {
    table.ratio(job, ours, theirs);
    table.time(&format!("{job}: ours"), ours);
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut table = Table::default();
    for case in cases::one_way_roads(&Args::parse().roads)? {
        table.column(&case.name);
        on_roads(&mut table, &case)?;
        note(&mut table, "The ten shortest routes, against pathfinding", ten_shortest(&case)?);
        note(&mut table, "Negative weights, against petgraph's `spfa`", negative_weights(&case)?);
    }
    table.print();

    let mut table = Table::default();
    for (side, costs) in [(100, 10..13), (500, 10..13), (100, 10..11), (500, 10..11)] {
        table.column(&format!("{side}×{side}, {}", if costs.len() == 1 { "even" } else { "rough" }));
        let game = Game::new(side, costs);
        note(&mut table, "20 routes by A*, against pathfinding", astar(&game));
        note(&mut table, "The same with the estimate times 1.2", astar_inexact(&game));
        note(&mut table, "The first 100 tied paths of each, against `astar_bag`", ties(&game));
    }
    table.print();
    Ok(())
}

fn on_roads(table: &mut Table, case: &Case<u32>) -> Result<(), lightedge::Error> {
    let (graph, mut random) =
        (Digraph::from_indexed(0..case.nodes, case.edges.iter().copied())?, Rng::with_seed(11));
    let (sources, targets): (Vec<u32>, Vec<u32>) =
        (0..40).map(|_| (random.u32(..case.nodes), random.u32(..case.nodes))).unzip();
    let total = |distance: &mut dyn FnMut(u32, u32) -> Option<u32>| {
        let pairs = sources.iter().zip(&targets).filter(|(from, to)| from != to);
        pairs.filter_map(|(&from, &to)| distance(from, to)).map(u128::from).sum()
    };

    let linked = DiGraph::<(), u32>::from_edges(&case.edges);
    let from_both_ends = against(
        || total(&mut |from, to| Some(black_box(graph.route(&from, &to).ok()??).distance())),
        || {
            total(&mut |from, to| {
                bidirectional_dijkstra(&linked, from.into(), to.into(), |edge| *edge.weight())
            })
        },
    );
    note(table, "40 of `route`, against petgraph's bidirectional search", from_both_ends);
    Ok(())
}

fn ten_shortest(case: &Case<u32>) -> Result<Race, lightedge::Error> {
    let graph = Digraph::from_indexed(0..case.nodes, case.edges.iter().copied())?;
    let mut rows = vec![Vec::new(); case.nodes as usize];
    case.edges.iter().for_each(|&(from, to, weight)| rows[from as usize].push((to, weight)));
    let mut random = Rng::with_seed(12);
    let pairs = std::iter::repeat_with(|| (random.u32(..case.nodes), random.u32(..case.nodes)));
    let pairs =
        Vec::from_iter(pairs.filter(|(from, to)| matches!(graph.route(from, to), Ok(Some(_)))).take(3));

    let ours = |(from, to): &(u32, u32)| {
        let routes = graph.shortest_simple_paths(from, to).into_iter().flatten().take(10).flatten();
        Vec::from_iter(
            routes.map(|route| (Vec::from_iter(route.nodes().iter().map(|&&node| node)), route.distance())),
        )
    };
    let theirs = |(from, to): &(u32, u32)| {
        let successors = |&node: &u32| rows[node as usize].iter().copied();
        pathfinding::prelude::yen(from, successors, |node| node == to, 10)
    };
    // After a tie, pathfinding can pass over a route. So each of ours must be new, and no longer than its counterpart.
    for pair in &pairs {
        let (ours, theirs) = (ours(pair), theirs(pair));
        assert_eq!(BTreeSet::from_iter(&ours).len(), theirs.len());
        assert!(ours.iter().zip(&theirs).all(|(ours, theirs)| ours.1 <= theirs.1));
    }
    Ok(against(
        || pairs.iter().flat_map(ours).count() as u128,
        || pairs.iter().flat_map(theirs).count() as u128,
    ))
}

/// Each node gets a random height, and each edge gains the difference between its ends. That makes about a third of the edges
/// negative, and leaves the weight of every cycle as it was.
fn negative_weights(case: &Case<u32>) -> Result<Race, lightedge::Error> {
    let mean = case.edges.iter().map(|edge| i64::from(edge.2)).sum::<i64>() / case.edges.len().max(1) as i64;
    let mut random = Rng::with_seed(13);
    let heights = Vec::from_iter((0..case.nodes).map(|_| random.i64(0..=4 * mean)));
    let shifted = |&(from, to, weight): &(u32, u32, u32)| {
        (from, to, i64::from(weight) + heights[to as usize] - heights[from as usize])
    };
    let edges = Vec::from_iter(case.edges.iter().map(shifted));
    let graph = Digraph::from_indexed(0..case.nodes, edges.iter().copied())?;
    let mut linked = DiGraph::<(), i64>::from_edges(&edges);
    (linked.node_count()..case.nodes as usize).for_each(|_| _ = linked.add_node(()));
    let sources = [(); 3].map(|()| random.u32(..case.nodes));

    let ours = |source: &u32| {
        let paths = graph.bellman_ford(source).ok()?;
        Some((0..case.nodes).filter_map(|node| paths.distance(&node)).sum::<i64>().unsigned_abs())
    };
    let theirs = |&source: &u32| {
        let paths = spfa(&linked, source.into(), |edge| *edge.weight()).ok()?;
        Some(paths.distances.iter().filter(|&&distance| distance < i64::MAX).sum::<i64>().unsigned_abs())
    };
    Ok(against(
        || sources.iter().filter_map(ours).map(u128::from).sum(),
        || sources.iter().filter_map(theirs).map(u128::from).sum(),
    ))
}

/// The Manhattan distance to `goal`, at a given cost for each step.
fn towards(goal: Tile, step: u32) -> impl Fn(&Tile) -> u32 {
    move |tile| step * (tile.0.abs_diff(goal.0) + tile.1.abs_diff(goal.1))
}

fn astar(game: &Game) -> Race {
    let moves = |tile: &Tile| game.moves(*tile);
    let ours =
        |from, to| Some(lightedge::astar(from, moves, towards(to, 10), |&tile| tile == to).ok()??.distance());
    let theirs =
        |from, to| Some(pathfinding::prelude::astar(&from, moves, towards(to, 10), |&tile| tile == to)?.1);
    against(|| game.total(ours), || game.total(theirs))
}

/// The two searches may find different paths here, so they must agree only on the number of paths found.
fn astar_inexact(game: &Game) -> Race {
    let moves = |tile: &Tile| game.moves(*tile);
    let ours = |from, to| lightedge::astar_inexact(from, moves, towards(to, 12), |&tile| tile == to).ok()?;
    let theirs = |from, to| pathfinding::prelude::astar(&from, moves, towards(to, 12), |&tile| tile == to);
    against(
        || game.total(|from, to| black_box(ours(from, to)).map(|_| 1)),
        || game.total(|from, to| black_box(theirs(from, to)).map(|_| 1)),
    )
}

fn ties(game: &Game) -> Race {
    let moves = |tile: &Tile| game.moves(*tile);
    let ours = |from, to| {
        let ties = lightedge::all_shortest_paths(from, moves, towards(to, 10), |&tile| tile == to).ok()??;
        Some(ties.distance() + ties.paths().take(100).map(black_box).count() as u32)
    };
    let theirs = |from, to| {
        let (paths, distance) =
            pathfinding::prelude::astar_bag(&from, moves, towards(to, 10), |&tile| tile == to)?;
        Some(distance + paths.take(100).map(black_box).count() as u32)
    };
    against(|| game.total(ours), || game.total(theirs))
}
