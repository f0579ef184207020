//! Routes, with their paths, against petgraph and pathfinding.

#[expect(dead_code, reason = "only the road graphs are raced here")]
#[path = "graphs/cases.rs"]
mod cases;
#[path = "graphs/game.rs"]
mod game;
#[path = "graphs/table.rs"]
mod table;

use std::hint::black_box;
use std::path::PathBuf;

use cases::Case;
use clap::Parser;
use fastrand::Rng;
use game::{Game, Tile};
use lightedge::Digraph;
use lightedge_bench::{Race, against};
use petgraph::algo::bidirectional_dijkstra;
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
    }
    table.print();

    let mut table = Table::default();
    for (side, costs) in [(100, 10..13), (500, 10..13), (100, 10..11), (500, 10..11)] {
        table.column(&format!("{side}×{side}, {}", if costs.len() == 1 { "even" } else { "rough" }));
        note(&mut table, "20 routes by A*, against pathfinding", astar(&Game::new(side, costs)));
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

fn astar(game: &Game) -> Race {
    let moves = |tile: &Tile| game.moves(*tile);
    let towards = |to: Tile| move |tile: &Tile| 10 * (tile.0.abs_diff(to.0) + tile.1.abs_diff(to.1));
    against(
        || {
            game.total(|from, to| {
                Some(lightedge::astar(from, moves, towards(to), |&tile| tile == to).ok()??.distance())
            })
        },
        || {
            game.total(|from, to| {
                Some(pathfinding::prelude::astar(&from, moves, towards(to), |&tile| tile == to)?.1)
            })
        },
    )
}
