//! Proves the shipped source with Why3. `docs/proofs.md` says what is proved, and what is trusted.

mod assumed;
mod coverage;
mod generate;
mod goals;
#[cfg(test)]
mod lesson;
mod mutants;
mod planted;
mod provers;

use std::time::Instant;

use crate::shell::{Result, none_of, read, root};
use generate::{Workshop, stem};
use provers::Provers;

/// Translate the source to WhyML, and prove every goal
#[derive(clap::Args)]
pub struct Args {
    /// Only these proof files, such as dijkstra3 or the path of an exercise. That is no proof of the whole
    files: Vec<String>,
    /// Change the proved code in one place at a time, and require that the proofs fail
    #[arg(long)]
    mutants: bool,
    /// Only the mutants whose names contain this
    #[arg(long, value_name = "TEXT", requires = "mutants")]
    named: Option<String>,
}

pub fn run(args: &Args) -> Result {
    let started = Instant::now();
    let provers = Provers::find()?;
    let mut workshop = Workshop::generate(root().join("target/proofs"), &shipped)?;
    for path in args.files.iter().filter(|file| file.ends_with(".mlw") && !file.starts_with("crates/")) {
        workshop.add(path, &read(path)?, &shipped)?;
    }
    if args.mutants {
        return mutants::run(&workshop, &provers, args.named.as_deref().unwrap_or_default());
    }
    let is_whole = args.files.is_empty();
    let named = args.files.iter().map(|file| stem(file).to_owned());
    let proved = prove(&workshop, &provers, &if is_whole { workshop.stems() } else { named.collect() })?;
    if is_whole {
        none_of([assumed::problems()?, coverage::problems(&workshop)?].concat())?;
    }
    let scope = if is_whole { "all" } else { "only the named files'" };
    println!(
        "Proved {scope} {proved} goals in {} s. Each false claim stayed unproved.",
        started.elapsed().as_secs()
    );
    Ok(())
}

fn shipped(path: &str) -> std::io::Result<String> {
    std::fs::read_to_string(root().join(path))
}

/// Proves the goals of these files, and counts them.
fn prove(workshop: &Workshop, provers: &Provers, stems: &[String]) -> Result<usize> {
    let goals = goals::split(workshop, stems)?;
    let open = provers.open_goals(&goals)?;
    none_of(goals::judge(workshop, &goals, &open)?)?;
    none_of(workshop.stale_hints())?;
    Ok(goals.iter().filter(|goal| !goal.is_false_claim()).count())
}

/// Applies `work` to each item on all cores, and keeps the order.
fn on_all_cores<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> Result<R> + Sync + Send,
) -> Result<Vec<R>> {
    use rayon::prelude::*;

    items.par_iter().with_max_len(1).map(work).collect()
}
