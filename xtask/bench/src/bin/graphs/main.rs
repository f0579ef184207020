//! The `packed` backend, through the public API, against petgraph, pathfinding and Boost.
//!
//! The contenders take turns within each round, and all their answers must agree.

mod boost;
#[expect(dead_code, reason = "the stand-ins for roads are for the everyday jobs")]
mod cases;
mod number;
mod races;
mod table;

use std::path::{Path, PathBuf};

use clap::{Parser, ValueEnum};

use boost::Boost;
use cases::Case;
use number::Number;
use races::Times;
use table::Table;

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench graphs")]
struct Args {
    /// DIMACS files, to run beside the four generated graphs
    files: Vec<PathBuf>,
    /// What to measure
    #[arg(
        long,
        value_enum,
        value_delimiter = ',',
        default_value = "paths,trees,floats,persistent,short,shapes"
    )]
    only: Vec<Part>,
    /// The runs of each contender, of which the median counts
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Paths,
    Trees,
    Floats,
    Persistent,
    /// A thousand short queries on the grid
    Short,
    /// Awkward weights and shapes
    Shapes,
    /// The grid, and one ten times its size
    Scale,
}

const PEERS: &[&str] = &["ours", "petgraph", "pathfinding"];
const PRIMS: &[&str] = &["ours", "petgraph"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let args = Args::parse();
    let (rounds, wants) = (args.rounds.into(), |part| args.only.contains(&part));
    if [Part::Paths, Part::Trees, Part::Floats, Part::Persistent].into_iter().any(wants) {
        let files = args.files.iter().map(|path| cases::file(path)).collect::<Result<Vec<_>, _>>()?;
        let generated = [|| cases::grid(1000), || cases::random(1_000_000), cases::rmat, cases::complete];
        let (boost, mut table) = (boost::compile(), Table::default());
        if boost.is_none() {
            eprintln!("Boost is left out: it needs a C++ compiler and libboost-graph-dev.");
        }
        for case in generated.iter().map(|generate| generate()).chain(files) {
            table.column(&case.name);
            for part in &args.only {
                match part {
                    Part::Paths => paths(&case, rounds, boost.as_deref(), &mut table),
                    Part::Trees => trees(&case, rounds, &mut table),
                    Part::Floats => against_faster(
                        &case.map("", |_, weight| f64::from(weight) / 7.0),
                        "f64 ",
                        rounds,
                        &mut table,
                    ),
                    Part::Persistent => {
                        let times = races::paths(&case, rounds, &["ours", "persistent"], None);
                        table.ratio(
                            "Dijkstra, packed against persistent",
                            times["ours"],
                            times["persistent"],
                        );
                    }
                    Part::Short | Part::Shapes | Part::Scale => {}
                }
            }
        }
        table.print();
    }
    for (part, run) in
        [(Part::Short, short as fn(usize, &mut Table)), (Part::Shapes, shapes), (Part::Scale, scale)]
    {
        if wants(part) {
            let mut table = Table::default();
            run(rounds, &mut table);
            table.print();
        }
    }
    Ok(())
}

fn faster_peer(times: &Times) -> f64 {
    times["petgraph"].min(times["pathfinding"])
}

fn note(table: &mut Table, job: &str, times: &Times) {
    times.iter().for_each(|(name, &seconds)| table.time(&format!("{job}: {name}"), seconds));
}

fn paths(case: &Case<u32>, rounds: usize, boost: Option<&Path>, table: &mut Table) {
    let names = [PEERS, &["checked"], boost.map(|_| "Boost").as_slice()].concat();
    let times = races::paths(case, rounds, &names, boost.map(|program| Boost::start(program, case)));
    table.ratio("Dijkstra, against the faster Rust peer", times["ours"], faster_peer(&times));
    if let Some(&boost) = times.get("Boost") {
        table.ratio("Dijkstra, against Boost", times["ours"], boost);
    }
    table.ratio("Dijkstra and certificate, against petgraph unchecked", times["checked"], times["petgraph"]);
    note(table, "Dijkstra", &times);
}

fn trees(case: &Case<u32>, rounds: usize, table: &mut Table) {
    let [forest, tree] = races::trees(case, rounds, [&[PEERS, &["checked"]].concat(), PRIMS]);
    table.ratio("Forest, against pathfinding", forest["ours"], forest["pathfinding"]);
    table.ratio("Forest and certificate, against petgraph unchecked", forest["checked"], forest["petgraph"]);
    table.ratio("Prim, against petgraph", tree["ours"], tree["petgraph"]);
    note(table, "Forest", &forest);
    note(table, "Prim", &tree);
}

fn against_faster<W: Number>(case: &Case<W>, kind: &str, rounds: usize, table: &mut Table) {
    let [forest, _] = races::trees(case, rounds, [PEERS, &[]]);
    for (job, times) in [("Dijkstra", races::paths(case, rounds, PEERS, None)), ("Forest", forest)] {
        table.ratio(
            &format!("{kind}{job}, against the faster Rust peer"),
            times["ours"],
            faster_peer(&times),
        );
        table.time(&format!("{kind}{job}: ours"), times["ours"]);
    }
}

fn short(rounds: usize, table: &mut Table) {
    let grid = cases::grid(1000);
    for reach in [1, 5, 25] {
        table.column(&format!("{reach} rows and columns away"));
        let times = races::short_queries(&grid, reach, rounds);
        table.ratio("1,000 queries, against petgraph", times["ours"], times["petgraph"]);
        note(table, "1,000 queries", &times);
    }
}

fn shapes(rounds: usize, table: &mut Table) {
    for case in cases::awkward() {
        table.column(&case.name);
        against_faster(&case, "", rounds, table);
        let [_, tree] = races::trees(&case, rounds, [&[], PRIMS]);
        table.ratio("Prim, against petgraph", tree["ours"], tree["petgraph"]);
        table.time("Prim: ours", tree["ours"]);
    }
}

fn scale(rounds: usize, table: &mut Table) {
    for side in [1000, 3163] {
        table.column(&format!("{side}×{side} grid"));
        let times = races::paths(&cases::grid(side), rounds, PRIMS, None);
        table.ratio("Dijkstra, against petgraph", times["ours"], times["petgraph"]);
        note(table, "Dijkstra", &times);
    }
}
