//! The jobs that programs run most, through the public API, against petgraph and pathfinding.

#[expect(dead_code, reason = "only some of the graphs are raced here")]
#[path = "../graphs/cases.rs"]
mod cases;
#[path = "../graphs/game.rs"]
mod game;
mod jobs;
#[path = "../graphs/number.rs"]
mod number;
#[path = "../graphs/table.rs"]
mod table;

use std::path::PathBuf;

use clap::{Parser, ValueEnum};

use lightedge_bench::Race;
use table::Table;

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench everyday")]
struct Args {
    /// Road graphs in DIMACS form [default: two generated stand-ins]
    roads: Vec<PathBuf>,
    /// What to measure
    #[arg(long, value_enum, value_delimiter = ',', default_value = "full,floats,forest,roads,game")]
    only: Vec<Part>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Full,
    Floats,
    Forest,
    /// Short queries, petgraph's own graph, and building a graph for one search
    Roads,
    Game,
}

fn note(table: &mut Table, job: &str, Race { ours, theirs }: Race) {
    table.ratio(job, ours, theirs);
    table.time(&format!("{job}: ours"), ours);
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let args = Args::parse();
    let wants = |part| args.only.contains(&part);
    let mut roads = args.roads.iter().map(|path| cases::file(path)).collect::<Result<Vec<_>, _>>()?;
    if roads.is_empty() {
        roads = vec![cases::roads(56), cases::roads(316)];
    }
    if [Part::Full, Part::Floats, Part::Forest].into_iter().any(wants) {
        let (generated, mut table) =
            ([cases::grid(700), cases::random(500_000), cases::complete()], Table::default());
        for case in roads.iter().chain(&generated) {
            table.column(&case.name);
            if wants(Part::Full) {
                note(&mut table, "Full search, against petgraph's `Csr`", jobs::full_search(case));
            }
            if wants(Part::Floats) {
                let floats = case.map("", |_, weight| f64::from(weight) / 7.0);
                note(&mut table, "The same with `f64`", jobs::full_search(&floats));
            }
            if wants(Part::Forest) {
                note(&mut table, "Forest and its total, against pathfinding", jobs::forest(case));
            }
        }
        table.print();
    }
    if wants(Part::Roads) {
        let mut table = Table::default();
        for case in &roads {
            table.column(&case.name);
            let [stored, explored] = jobs::short_queries(case);
            note(&mut table, "Queries that finish 60 nodes, against petgraph's `Csr`", stored);
            note(&mut table, "The same on petgraph's own graph, by `explore`", explored);
            note(&mut table, "Full search on petgraph's own graph", jobs::on_petgraph(case));
            note(
                &mut table,
                "`from_edges` and one search, against petgraph's `DiGraph`",
                jobs::build_and_search(case),
            );
        }
        table.print();
    }
    if wants(Part::Game) {
        let mut table = Table::default();
        for side in [100, 500] {
            table.column(&format!("{side}×{side} tiles"));
            note(
                &mut table,
                "Game map by closure, against pathfinding's `dijkstra`",
                jobs::game(&game::Game::new(side, 10..13)),
            );
        }
        table.print();
    }
    Ok(())
}
