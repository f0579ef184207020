//! Fuzzing of the readers, from the texts of their own tests.

use std::fs::{self, File};
use std::process::Command;

use clap::ValueEnum;

use crate::shell::{self, Result, about, cargo, none_of, read};

/// Holds the build, the seeds, and each target's corpus, log and findings.
const FOLDER: &str = "target/fuzz";

/// Run cargo-fuzz on the readers, all at once; fail on a panic, a hang or over 1 GiB of memory
#[derive(clap::Args)]
pub struct Args {
    /// What to fuzz [default: all]
    targets: Vec<Target>,
    /// How long to run
    #[arg(long, default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..=10_000))]
    minutes: u32,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Target {
    Edges,
    Dimacs,
    Market,
    Matrix,
    Points,
    Tsplib,
    Phylip,
    Answers,
    Graphml,
    Json,
    Workbook,
    Runs,
}

/// The readers have no unsafe code, and a sanitizer would need nightly Rust.
fn cargo_fuzz(verb: &str) -> Command {
    cargo(&format!("fuzz {verb} -s none --fuzz-dir crates/lightedge-formats/fuzz --target-dir {FOLDER}"))
}

fn make(folder: &str) -> Result<String> {
    let path = shell::root().join(FOLDER).join(folder);
    fs::create_dir_all(&path).map_err(about(&path))?;
    Ok(path.display().to_string())
}

pub fn run(args: &Args) -> Result {
    shell::needs("fuzz")?;
    let seeds = make("seeds")?;
    shell::run(
        cargo("test -q -p lightedge-formats --all-features --test formats").env("FUZZ_SEEDS", &seeds),
    )?;
    shell::run(&mut cargo_fuzz("build"))?;
    let mut runs = Vec::new();
    for target in if args.targets.is_empty() { Target::value_variants() } else { &args.targets } {
        let name = format!("{target:?}").to_lowercase();
        let (folder, corpus) = (make(&name)?, make(&format!("{name}/corpus"))?);
        let log = format!("{folder}/log");
        let mut command = cargo_fuzz("run");
        command.args([&name, &corpus, &seeds, "--", &format!("-artifact_prefix={folder}/")]);
        command.arg(format!("-max_total_time={}", args.minutes * 60));
        command.args(["-max_len=4096", "-timeout=20", "-rss_limit_mb=1024", "-print_final_stats=1"]);
        command.stderr(File::create(&log).map_err(about(&log))?);
        runs.push((command.spawn().map_err(about(&command))?, name, log));
    }
    let mut problems = Vec::new();
    for (mut child, name, log) in runs {
        let status = child.wait().map_err(about(&name))?;
        match read(&log)?.lines().find_map(|line| line.strip_prefix("stat::number_of_executed_units:")) {
            Some(count) if status.success() => println!("{name}: {} executions, no fault", count.trim()),
            _ => problems.push(format!("{name} failed: see {log}")),
        }
    }
    none_of(problems)
}
