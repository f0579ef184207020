//! Proves the shipped source with Why3. `docs/proofs.md` says what is proved, and what is trusted.

mod assumed;
mod coverage;
mod generate;
mod goals;
#[cfg(test)]
mod guarded;
#[cfg(test)]
mod lesson;
mod mutants;
mod outline;
mod pinned;
mod planted;
mod provers;
mod statements;
mod surroundings;

use std::time::Instant;

use crate::shell::{Result, none_of, read, root};
use generate::{Workshop, stem};
use provers::Provers;

/// Translate the source to WhyML, and prove every goal
#[derive(clap::Args)]
pub struct Args {
    /// Only these proof files, such as dijkstra3 or the path of an exercise. That is no proof of the whole
    files: Vec<String>,
    /// Write the pinned lists anew, after a change that is meant to alter a statement, an assumption or an import
    #[arg(long, conflicts_with_all = ["files", "mutants"])]
    pin: bool,
    /// Change the proved code in one place at a time, and require that the proofs fail
    #[arg(long)]
    mutants: bool,
    /// Only the mutants whose names contain this
    #[arg(long, value_name = "TEXT", requires = "mutants")]
    named: Option<String>,
}

pub fn run(args: &Args) -> Result {
    let started = Instant::now();
    let mut workshop = Workshop::generate(root().join("target/proofs"), &shipped)?;
    if args.pin {
        return none_of(guards(&workshop, &|path| read(path), true)?);
    }
    let provers = Provers::find()?;
    for path in args.files.iter().filter(|file| file.ends_with(".mlw") && !file.starts_with("crates/")) {
        workshop.add(path, &read(path)?, &shipped)?;
    }
    if args.mutants {
        return mutants::run(&workshop, &provers, args.named.as_deref().unwrap_or_default());
    }
    let is_whole = args.files.is_empty();
    let named = args.files.iter().map(|file| stem(file).to_owned());
    if is_whole {
        none_of(guards(&workshop, &|path| read(path), false)?)?;
    }
    let proved = prove(&workshop, &provers, &if is_whole { workshop.stems() } else { named.collect() })?;
    let scope = if is_whole { "all" } else { "only the named files'" };
    println!(
        "Proved {scope} {proved} goals in {} s. Each false claim stayed unproved.",
        started.elapsed().as_secs()
    );
    Ok(())
}

/// What keeps the goals from saying less than they seem to. `rust` gives the text of a source file.
fn guards(workshop: &Workshop, rust: &dyn Fn(&str) -> Result<String>, repin: bool) -> Result<Vec<String>> {
    let pinned = [
        assumed::problems(repin)?,
        statements::problems(workshop, &generate::proof_files()?, repin)?,
        surroundings::problems(workshop, rust, repin)?,
    ];
    Ok([pinned.concat(), coverage::problems(workshop, rust)?].concat())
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
