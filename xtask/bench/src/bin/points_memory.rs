//! The memory and the time of a million points in the plane, in ordinary and in awkward sets. It is a binary of its own because
//! it counts allocations.

#[path = "points/sets.rs"]
mod sets;

use std::time::Instant;

use lightedge::points::Points;
use peak_alloc::PeakAlloc;
use sets::Set;

#[global_allocator]
static COUNTING: PeakAlloc = PeakAlloc;

const COUNT: usize = 1_000_000;

fn main() -> Result<(), lightedge::Error> {
    println!("\n| Points | Tree, s | Certificate, s | Peak with the input, MB |\n|---|--:|--:|--:|");
    report(sets::uniform(COUNT, 2))?;
    report(sets::blobs(COUNT, 2))?;
    report(sets::of("all equal", COUNT, 2, |_, _, _| 1.5))?;
    report(sets::of("on a line", COUNT, 2, |_, point, axis| (point * 7919 % COUNT * (axis + 1)) as f64))?;
    report(sets::of(
        "one far outlier",
        COUNT,
        2,
        |random, point, _| if point == 5 { 1e12 } else { random.f64() },
    ))?;
    report(sets::of("four places", COUNT, 2, |random, _, _| random.u32(..2).into()))
}

fn report(set: Set) -> Result<(), lightedge::Error> {
    COUNTING.reset_peak_usage();
    let start = Instant::now();
    let tree = Points::new(&set.coordinates, set.dimensions)?.minimum_spanning_tree()?;
    let found = start.elapsed().as_secs_f64();
    tree.verify()?;
    let (certified, peak) = (start.elapsed().as_secs_f64() - found, COUNTING.peak_usage() as f64 / 1e6);
    println!("| {} | {found:.2} | {certified:.2} | {peak:.0} |", set.name);
    Ok(())
}
