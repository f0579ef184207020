//! A list that is kept in the repository, so that a change to what it lists fails the run until it is written anew.

use std::collections::BTreeSet;

use crate::shell::{Result, about, read, root};

pub struct Pinned {
    pub file: &'static str,
    pub heading: &'static str,
}

impl Pinned {
    /// A problem for each line that is in only one of `found` and the file. With `repin`, the file is written instead.
    pub fn differences(&self, found: &[String], repin: bool) -> Result<Vec<String>> {
        let Self { file, heading } = self;
        if repin {
            let text = format!("# {heading} A difference fails the run.\n{}\n", found.join("\n"));
            std::fs::write(root().join(file), text).map_err(about(file))?;
        }
        let text = read(file)?;
        let pinned = BTreeSet::from_iter(text.lines().filter(|line| !line.starts_with('#')));
        let found = BTreeSet::from_iter(found.iter().map(String::as_str));
        let new = found.difference(&pinned).map(|line| format!("{file} lacks: {line}"));
        Ok(new
            .chain(pinned.difference(&found).map(|line| format!("{file} has, needlessly: {line}")))
            .collect())
    }
}
