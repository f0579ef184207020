//! Mutation testing of the code that judges, and of the code that it judges.

use std::collections::BTreeSet;

use clap::ValueEnum;

use crate::shell::{self, Result, about, cargo, none_of, read};

/// The least share of viable mutants that the tests must catch.
const TARGET: f64 = 0.95;

/// Run cargo-mutants; fail on an unexplained survivor, or if under 95% are caught
#[derive(clap::Args)]
pub struct Args {
    /// What to mutate [default: all but backend and api, which take many hours]
    parts: Vec<Part>,
    /// Only this share of each part, such as 0/4
    #[arg(long, value_name = "K/N")]
    shard: Option<String>,
    /// Passed on to cargo-mutants; --iterate repeats only the survivors of the last run
    #[arg(last = true)]
    more: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Part {
    Spec,
    Queue,
    Generic,
    Pst,
    Certificate,
    /// The library's data structures
    Backend,
    /// The rest of the library
    Api,
}

impl Part {
    fn package(self) -> &'static str {
        match self {
            Self::Spec => "lightedge-spec",
            Self::Queue => "lightedge-queue",
            Self::Generic => "lightedge-generic",
            Self::Pst => "lightedge-pst",
            Self::Certificate => "lightedge-certificate",
            Self::Backend | Self::Api => "lightedge",
        }
    }

    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    /// The flags that pick its files from the package.
    fn files(self) -> &'static str {
        match self {
            Self::Backend => "--file crates/lightedge/src/backend/**",
            Self::Api => "--exclude crates/lightedge/src/backend/**",
            _ => "",
        }
    }

    /// The tests that must notice, in rounds. Each round after the first gets only the survivors.
    fn rounds(self) -> &'static [&'static str] {
        const LIBRARY: [&str; 4] = [
            "-C--lib",
            "-C--test=api --cargo-test-arg=-- --cargo-test-arg=--skip=million --cargo-test-arg=--skip=thousand --cargo-test-arg=--skip=threads_",
            "-C--test=model --cargo-test-arg=-- --cargo-test-arg=--skip=large",
            "-C--tests",
        ];
        match self {
            Self::Certificate => &["-C--tests", "-C--package=lightedge -C--test=certificates"],
            Self::Backend => &LIBRARY,
            Self::Api => &LIBRARY[1..],
            _ => &["-C--tests"],
        }
    }
}

pub fn run(args: &Args) -> Result {
    shell::needs("mutants")?;
    let (mut caught, mut viable, mut problems) = (0, 0, Vec::new());
    let usual = [Part::Spec, Part::Queue, Part::Generic, Part::Pst, Part::Certificate];
    for part in if args.parts.is_empty() { &usual[..] } else { &args.parts } {
        let (package, name) = (part.package(), part.name());
        let folder =
            format!("target/mutants/{name}{}", args.shard.as_deref().unwrap_or("").replace('/', "-of-"));
        std::fs::create_dir_all(shell::root().join(&folder)).map_err(about(&folder))?;
        let list = |name| read(format!("{folder}/mutants.out/{name}.txt"));
        let mut tally = Tally::default();
        for (round, tests) in part.rounds().iter().enumerate() {
            mutate(args, *part, &folder, tests, (round > 0).then_some(tally.missed.as_str()))?;
            tally.add_round(&(list("caught")? + &list("timeout")?), &list("missed")?);
        }
        let (killed, missed) = (tally.caught.len(), tally.missed);
        let excuses = read(format!("crates/{package}/equivalent-mutants.txt")).unwrap_or_default();
        problems.extend(unexplained(&missed, &excuses).map(|mutant| format!("survived: {mutant}")));
        println!("{name}: {killed} of {} viable mutants caught", killed + missed.lines().count());
        caught += killed;
        viable += killed + missed.lines().count();
    }
    // A repeat of the survivors alone says nothing about the share.
    if (caught as f64) < TARGET * viable as f64 && !args.more.iter().any(|flag| flag == "--iterate") {
        problems.push(format!("only {caught} of {viable} viable mutants were caught"));
    }
    none_of(problems)
}

/// A later round may repeat a mutant that was caught: cargo-mutants does not filter the deletions of fields.
#[derive(Default)]
struct Tally {
    caught: BTreeSet<String>,
    /// One on each line.
    missed: String,
}

impl Tally {
    fn add_round(&mut self, caught: &str, missed: &str) {
        self.caught.extend(caught.lines().map(String::from));
        self.missed = missed
            .lines()
            .filter(|name| !self.caught.contains(*name))
            .flat_map(|name| [name, "\n"])
            .collect();
    }
}

fn mutate(args: &Args, part: Part, folder: &str, tests: &str, survivors: Option<&str>) -> Result {
    let (package, files) = (part.package(), part.files());
    let mut command = cargo(&format!(
        "mutants -p {package} {files} -o {folder} --all-features --profile mutants --minimum-test-timeout 10 {tests}"
    ));
    command
        .args(&args.more)
        .args(args.shard.iter().filter(|_| survivors.is_none()).flat_map(|shard| ["--shard", shard]));
    if let Some(missed) = survivors {
        let names = Vec::from_iter(missed.lines().map(|name| format!("^{}$", regex_syntax::escape(name))));
        command.args(["--re", &format!("^$|{}", names.join("|"))]);
    }
    // A part of each family of graphs is enough to catch a mutant, and many times faster.
    command.env("LIGHTEDGE_FEW_CASES", "1").env("RUST_BACKTRACE", "0");
    // 2 and 3 stand for survivors and timeouts, which the caller counts.
    let status = command.status().map_err(about(&command))?;
    none_of(Vec::from_iter(
        (!matches!(status.code(), Some(0 | 2 | 3))).then(|| format!("cargo-mutants: {status}")),
    ))
}

/// An excuse is `FILE: MUTATION # REASON`, without the line and column, and excuses one survivor.
pub fn unexplained<'a>(missed: &'a str, excuses: &'a str) -> impl Iterator<Item = &'a str> {
    let mut excused: Vec<_> =
        excuses.lines().filter_map(|line| Some(line.split_once(" # ")?.0.trim())).collect();
    missed.lines().filter(move |mutant| {
        let parts: Vec<_> = mutant.splitn(4, ':').collect();
        let name = format!("{}:{}", parts[0], parts[parts.len() - 1]);
        excused.iter().position(|excuse| *excuse == name).map(|at| excused.swap_remove(at)).is_none()
    })
}

#[test]
fn an_excuse_needs_a_reason_and_covers_one_survivor() {
    let missed =
        "a.rs:1:2: replace < with <= in f\na.rs:9:2: replace < with <= in f\nb.rs:3:4: delete ! in g";
    let excuses = "a.rs: replace < with <= in f # keys differ\nb.rs: delete ! in g";
    assert_eq!(Vec::from_iter(unexplained(missed, excuses)), Vec::from_iter(missed.lines().skip(1)));
}

#[test]
fn a_mutant_is_counted_once_and_stays_caught() {
    let mut tally = Tally::default();
    tally.add_round("a\nb\n", "c\nd\n");
    tally.add_round("a\nc\n", "b\nd\n");
    assert_eq!((tally.caught.len(), tally.missed.as_str()), (3, "d\n"));
}
