//! Trees of points against quitefastmst, and the tree under a distance function against kodama.

mod sets;

use std::error::Error;
use std::path::Path;
use std::process::Command;

use lightedge::points::{Points, minimum_spanning_tree_by};
use lightedge_bench::{Race, against, median, timed};
use rayon::ThreadPoolBuilder;
use sets::Set;

const PEER: &str = include_str!("peer.py");
const ROUNDS: usize = 5;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let whole_numbers = sets::of("whole numbers", 300_000, 2, |random, _, _| random.u32(..500).into());
    let all = [
        sets::uniform(300_000, 2),
        sets::blobs(300_000, 2),
        whole_numbers,
        sets::uniform(200_000, 3),
        sets::blobs(200_000, 3),
        sets::blobs(100_000, 5),
    ];
    println!(
        "| Points | quitefastmst, s | One thread, s | Times as fast | Two threads, s | Certificate, s |"
    );
    println!("|---|--:|--:|--:|--:|--:|");
    let ratios = all.iter().map(report).collect::<Result<Vec<_>>>()?;
    match ratios.into_iter().product::<Option<f64>>() {
        Some(product) => println!("| Geometric mean | | | {:.2} | | |", product.powf(1.0 / all.len() as f64)),
        None => println!("\nThe peer is left out, since python3 cannot import numpy and quitefastmst."),
    }
    let Race { ours, theirs } = against_kodama(&sets::uniform(10_000, 50));
    println!(
        "\nBy a function, on 10000 × 50: {ours:.2} s against kodama's {theirs:.2} s, or {:.2} times as fast.",
        theirs / ours
    );
    Ok(())
}

/// Prints a row, and gives how many times as fast one thread is as the peer.
fn report(set: &Set) -> Result<Option<f64>> {
    let file = tempfile::NamedTempFile::new()?;
    std::fs::write(&file, Vec::from_iter(set.coordinates.iter().flat_map(|value| value.to_le_bytes())))?;
    let [one, two] = [1, 2].map(|threads| ThreadPoolBuilder::new().num_threads(threads).build());
    let (one, two) = (one?, two?);
    let find = || Points::new(&set.coordinates, set.dimensions)?.minimum_spanning_tree();
    let tree = find()?;
    tree.verify()?;
    let (mut peer, mut alone, mut together, mut certificate) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        if let Some((seconds, total)) = quitefastmst(file.path(), set.dimensions) {
            assert!((total / tree.total()? - 1.0).abs() < 1e-6, "the totals differ on {}", set.name);
            peer.push(seconds);
        }
        alone.push(one.install(|| timed(find, |_| 0).0));
        together.push(two.install(|| timed(find, |_| 0).0));
        certificate.push(timed(|| tree.verify(), |_| 0).0);
    }
    let ([alone, together, certificate], peer) =
        ([alone, together, certificate].map(median), (!peer.is_empty()).then(|| median(peer)));
    let [theirs, ratio] = [peer, peer.map(|peer| peer / alone)]
        .map(|value| value.map_or(String::new(), |value| format!("{value:.3}")));
    println!("| {} | {theirs} | {alone:.3} | {ratio} | {together:.3} | {certificate:.3} |", set.name);
    Ok(peer.map(|peer| peer / alone))
}

/// Its seconds and its total.
fn quitefastmst(file: &Path, dimensions: usize) -> Option<(f64, f64)> {
    let output =
        Command::new("python3").args(["-c", PEER]).arg(file).arg(dimensions.to_string()).output().ok()?;
    let (seconds, total) = std::str::from_utf8(&output.stdout).ok()?.trim().split_once(' ')?;
    seconds.parse().ok().zip(total.parse().ok())
}

fn against_kodama(set: &Set) -> Race {
    let rows = Vec::from_iter(set.coordinates.chunks(set.dimensions));
    let distance =
        |a: &&[f64], b: &&[f64]| a.iter().zip(*b).map(|(a, b)| (a - b) * (a - b)).sum::<f64>().sqrt();
    let digest =
        |heights: &mut dyn Iterator<Item = f64>| heights.map(|height| u128::from(height.to_bits())).sum();
    against(
        || {
            minimum_spanning_tree_by(&rows, distance)
                .map_or(0, |tree| digest(&mut tree.dendrogram().linkage().iter().map(|row| row.2)))
        },
        || {
            let mut matrix = Vec::with_capacity(rows.len() * (rows.len() - 1) / 2);
            for (position, row) in rows.iter().enumerate() {
                matrix.extend(rows[position + 1..].iter().map(|other| distance(row, other)));
            }
            let dendrogram = kodama::linkage(&mut matrix, rows.len(), kodama::Method::Single);
            digest(&mut dendrogram.steps().iter().map(|step| step.dissimilarity))
        },
    )
}
