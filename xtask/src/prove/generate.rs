//! Writes the WhyML: each crate's `proofs` folder, with the Rust that it asks for translated.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use lightedge_translate::{Expanded, FALSE_CLAIM, MARK, expand};

use crate::shell::{Error, Result, about, read};
use crate::workspace::files_of_kind;

/// A folder of generated files.
pub struct Workshop {
    pub folder: PathBuf,
    /// By the file's stem, which is also its name in a `use`.
    pub files: BTreeMap<String, Expanded>,
}

/// The path and text of each proof file.
pub fn proof_files() -> Result<Vec<(String, String)>> {
    files_of_kind("crates", "mlw")?.into_iter().map(|path| Ok((path.clone(), read(path)?))).collect()
}

pub fn stem(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or_default().trim_end_matches(".mlw")
}

impl Workshop {
    /// Empties `folder` and fills it. `rust` gives the text of a source file.
    pub fn generate(folder: PathBuf, rust: &dyn Fn(&str) -> std::io::Result<String>) -> Result<Self> {
        if folder.exists() {
            fs::remove_dir_all(&folder).map_err(about(&folder))?;
        }
        fs::create_dir_all(&folder).map_err(about(&folder))?;
        let mut workshop = Self { folder, files: BTreeMap::new() };
        proof_files()?.iter().try_for_each(|(path, text)| workshop.add(path, text, rust))?;
        Ok(workshop)
    }

    /// Adds the proof file that has this path and text.
    pub fn add(&mut self, path: &str, text: &str, rust: &dyn Fn(&str) -> std::io::Result<String>) -> Result {
        let expanded = expand(path, &with_false_claims(path, text)?, rust)
            .map_err(|refusal| Error::Failed(refusal.to_string()))?;
        fs::write(self.folder.join(stem(path)).with_extension("mlw"), &expanded.text)
            .map_err(about(&self.folder))?;
        match self.files.insert(stem(path).to_owned(), expanded) {
            Some(_) => Err(Error::Failed(format!("{path}: another proof file has this name"))),
            None => Ok(()),
        }
    }

    pub fn stems(&self) -> Vec<String> {
        self.files.keys().cloned().collect()
    }

    /// A file's WhyML, without the notes of where each line came from.
    pub fn without_marks(&self, stem: &str) -> Vec<&str> {
        let lines = self.files.get(stem).map_or("", |file| &file.text).lines();
        lines.map(|line| line.split_once(" *) ").map_or(line, |(_, code)| code)).collect()
    }

    pub fn stale_hints(&self) -> Vec<String> {
        let places = self.files.values().flat_map(|file| &file.stale_hints);
        places.map(|place| format!("{place}: this hint fits no statement or loop")).collect()
    }

    /// Where a generated line came from. For a contract or hint, also the line of Rust that it belongs to.
    pub fn origin(&self, stem: &str, line: usize) -> String {
        let text = self.files.get(stem).map_or("", |file| &file.text);
        let lines = Vec::from_iter(text.lines().take(line));
        let mut marks = lines.iter().rev().filter_map(|line| line.strip_prefix(MARK)?.split_once(" *) "));
        let Some((place, _)) = marks.clone().next() else { return format!("{stem}.mlw") };
        // A declaration of the proof file's own is indented by two at most.
        let is_declaration = |text: &str| !text.starts_with("   ") && !text.trim().is_empty();
        match marks.find(|(place, text)| place.contains(".rs:") || is_declaration(text)) {
            Some((rust, _)) if rust != place && rust.contains(".rs:") => format!("{rust}, with {place}"),
            _ => place.into(),
        }
    }
}

/// Ends each module with a goal that holds only if its assumptions contradict one another.
fn with_false_claims(path: &str, text: &str) -> Result<String> {
    let modules = text.split_whitespace().filter(|word| ["module", "theory"].contains(word)).count();
    if modules != text.lines().filter(|line| *line == "end").count() {
        return Err(Error::Failed(format!(
            "{path}: each module, and nothing else, must close with `end` in the first column"
        )));
    }
    let (mut module, mut claimed) = ("", String::new());
    for line in text.lines() {
        module = line.strip_prefix("module ").unwrap_or(module);
        if line == "end" {
            claimed += &format!("goal {FALSE_CLAIM}_of_{module}_: false ");
        }
        claimed += &format!("{line}\n");
    }
    Ok(claimed)
}
