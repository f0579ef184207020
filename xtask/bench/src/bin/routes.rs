//! Routes, with their paths, against petgraph, fast_paths and pathfinding.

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
use lightedge::{Digraph, RouteIndex};
use lightedge_bench::{Race, against, race, timed};
use petgraph::algo::bidirectional_dijkstra;
use petgraph::graph::DiGraph;
use table::Table;

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench routes")]
struct Args {
    /// Road graphs in DIMACS form [default: two generated stand-ins]
    roads: Vec<PathBuf>,
}

const VALID: &str = "the graph is valid, and no sum overflows";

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
        (0..1000).map(|_| (random.u32(..case.nodes), random.u32(..case.nodes))).unzip();
    let total = |count: usize, distance: &mut dyn FnMut(u32, u32) -> Option<u32>| {
        let pairs = sources.iter().zip(&targets).take(count).filter(|(from, to)| from != to);
        pairs.filter_map(|(&from, &to)| distance(from, to)).map(u128::from).sum()
    };

    let linked = DiGraph::<(), u32>::from_edges(&case.edges);
    let from_both_ends = against(
        || total(40, &mut |from, to| Some(black_box(graph.route(&from, &to).ok()??).distance())),
        || {
            total(40, &mut |from, to| {
                bidirectional_dijkstra(&linked, from.into(), to.into(), |edge| *edge.weight())
            })
        },
    );
    note(table, "40 of `route`, against petgraph's bidirectional search", from_both_ends);

    let mut input = fast_paths::InputGraph::new();
    case.edges
        .iter()
        .for_each(|&(from, to, weight)| _ = input.add_edge(from as usize, to as usize, weight as usize));
    input.freeze();
    let (mut index, mut fast) = (None, None);
    let ours = &mut || index.insert(RouteIndex::new(graph.clone()).expect(VALID)).verify().is_ok().into();
    let times =
        race(3, &mut [ours, &mut || (fast.insert(fast_paths::prepare(&input)).get_num_nodes() > 0).into()]);
    note(
        table,
        "Preparing and certifying, against fast_paths' preparing",
        Race { ours: times[0], theirs: times[1] },
    );

    let (index, fast) = index.zip(fast).expect("each has run");
    let mut calculator = fast_paths::create_calculator(&fast);
    let mut by_fast_paths = |from, to| {
        Some(black_box(calculator.calc_path(&fast, from as usize, to as usize)?).get_weight() as u32)
    };
    let indexed = against(
        || total(1000, &mut |from, to| Some(black_box(index.route(&from, &to).ok()??).distance())),
        || total(1000, &mut by_fast_paths),
    );
    note(table, "1,000 routes by the index, against fast_paths", indexed);

    table.time("Certifying alone", timed(|| index.verify(), |_| 0).0);
    let sum = |rows: Vec<Vec<Option<u32>>>| rows.into_iter().flatten().flatten().map(u128::from).sum();
    let by_graph = &mut || sum(graph.distances().table(&sources, &targets).expect(VALID));
    let times =
        race(3, &mut [by_graph, &mut || sum(index.distances().table(&sources, &targets).expect(VALID))]);
    table.time("A table of 1,000 by 1,000, from the graph", times[0]);
    table.time("The same from an index", times[1]);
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
