//! Whether programs written against an earlier commit still compile.

use std::process::Command;

use crate::shell::{self, Result, cargo};
use crate::workspace;

/// Run cargo-semver-checks against a commit, on each crate that it has
#[derive(clap::Args)]
pub struct Args {
    /// The released commit, tag or branch
    commit: String,
}

pub fn run(args: &Args) -> Result {
    shell::needs("semver-checks")?;
    let mut git = Command::new("git");
    let released =
        shell::output(git.current_dir(shell::root()).args(["ls-tree", "-r", "--name-only", &args.commit]))?;
    // No break is allowed, whatever the version numbers say.
    let mut command = cargo("semver-checks --all-features --release-type minor");
    for package in workspace::published()? {
        if released.contains(&format!("crates/{}/Cargo.toml", package.name)) {
            command.args(["--package", &package.name]);
        }
    }
    shell::run(command.args(["--baseline-rev", &args.commit]))
}
