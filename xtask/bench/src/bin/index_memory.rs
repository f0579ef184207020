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
    println!(
        "\n| Graph | Nodes | Arcs | Graph, MB | Index, MB | Peak, MB | Preparing and certifying, s | A route, µs |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    let files = Vec::from_iter(std::env::args_os().skip(1).map(PathBuf::from));
    let mut all = if files.is_empty() { Vec::new() } else { cases::one_way_roads(&files)? };
    let star = Case {
        name: "star".into(),
        nodes: 200_000,
        edges: (1..200_000).map(|leaf| (0, leaf, leaf)).collect(),
    };
    let generated = [cases::roads(100), cases::roads(316), cases::random(50_000), cases::complete(), star];
    all.extend(generated.map(|case| Case { edges: case.arcs(), ..case }));
    all.iter().try_for_each(report)
}

/// The index's memory is beyond its graph's, and includes one thread's arrays.
fn report(case: &Case<u32>) -> Result<(), Box<dyn std::error::Error>> {
    let before = COUNTING.current_usage();
    let megabytes = |bytes: usize| (bytes - before) as f64 / 1e6;
    let graph = Digraph::from_indexed(0..case.nodes, case.edges.iter().copied())?;
    let built = megabytes(COUNTING.current_usage());
    COUNTING.reset_peak_usage();
    let start = std::time::Instant::now();
    let index = RouteIndex::new(graph)?;
    index.verify()?;
    let (seconds, peak) = (start.elapsed().as_secs_f64(), megabytes(COUNTING.peak_usage()));

    let mut random = fastrand::Rng::with_seed(12);
    let mut route = |_| index.route(&random.u32(..case.nodes), &random.u32(..case.nodes)).map(drop);
    route(0)?;
    let micros = timed(|| (0..50).try_for_each(route), |_| 0).0 * 1e6 / 50.0;
    let (held, Case { name, nodes, edges }) = (megabytes(COUNTING.current_usage()) - built, case);
    println!(
        "| {name} | {nodes} | {} | {built:.1} | {held:.1} | {peak:.1} | {seconds:.2} | {micros:.0} |",
        edges.len()
    );
    Ok(())
}
