//! The index's memory, and how it grows. It is a binary of its own because counting allocations slows the timings.

#[expect(dead_code, reason = "only some of the graphs are measured here")]
#[path = "graphs/cases.rs"]
mod cases;

use std::path::PathBuf;

use cases::Case;
use lightedge::{Digraph, RouteIndex};
use lightedge_bench::timed;
use peak_alloc::PeakAlloc;

#[global_allocator]
static COUNTING: PeakAlloc = PeakAlloc;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("\n| Graph | Nodes | Arcs | Graph, MB | Index, MB | Peak, MB | Preparing, s | A route, µs |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    let files = Vec::from_iter(std::env::args_os().skip(1).map(PathBuf::from));
    let mut all = if files.is_empty() { Vec::new() } else { cases::one_way_roads(&files)? };
    all.extend(all.iter().max_by_key(|case| case.nodes).map(ten_copies));
    let star = Case {
        name: "star".into(),
        nodes: 200_000,
        edges: (1..200_000).map(|leaf| (0, leaf, leaf)).collect(),
    };
    let generated = [cases::roads(316), cases::roads(990), cases::grid(200), cases::random(200_000), star];
    all.extend(generated.map(|case| Case { edges: case.arcs(), ..case }));
    all.iter().try_for_each(report)
}

/// Ten copies of a map, each joined to the next by ten two-way roads.
fn ten_copies(map: &Case<u32>) -> Case<u32> {
    let (mut random, mut edges) = (fastrand::Rng::with_seed(13), Vec::new());
    for first in (0..10).map(|copy| copy * map.nodes) {
        edges.extend(map.edges.iter().map(|&(from, to, weight)| (first + from, first + to, weight)));
        for here in (0..if first > 0 { 10 } else { 0 }).map(|_| first + random.u32(..map.nodes)) {
            edges.extend([(here, here - map.nodes, 100_000), (here - map.nodes, here, 100_000)]);
        }
    }
    Case { name: format!("ten copies of {}", map.name), nodes: 10 * map.nodes, edges }
}

/// The index's memory is beyond its graph's. If it answers by plain searches, that includes what those keep.
fn report(case: &Case<u32>) -> Result<(), Box<dyn std::error::Error>> {
    let before = COUNTING.current_usage();
    let megabytes = |bytes: usize| (bytes - before) as f64 / 1e6;
    let graph = Digraph::from_indexed(0..case.nodes, case.edges.iter().copied())?;
    let built = megabytes(COUNTING.current_usage());
    COUNTING.reset_peak_usage();
    let start = std::time::Instant::now();
    let index = RouteIndex::new(graph)?;
    let (seconds, peak) = (start.elapsed().as_secs_f64(), megabytes(COUNTING.peak_usage()));

    let mut random = fastrand::Rng::with_seed(12);
    let mut route = |_| index.route(&random.u32(..case.nodes), &random.u32(..case.nodes)).map(drop);
    route(0)?;
    let micros = timed(|| (0..1000).try_for_each(route), |_| 0).0 * 1e3;
    let (held, Case { name, nodes, edges }) = (megabytes(COUNTING.current_usage()) - built, case);
    println!(
        "| {name} | {nodes} | {} | {built:.1} | {held:.1} | {peak:.1} | {seconds:.2} | {micros:.0} |",
        edges.len()
    );
    Ok(())
}
