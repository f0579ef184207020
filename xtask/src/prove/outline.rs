//! What the guards read of the proof files' own text: blocks of lines, and which module builds on which.

use std::collections::{BTreeMap, BTreeSet};

use super::generate::stem;

/// A line with the lines indented under it, on one line.
pub struct Block {
    /// As `file.Module`.
    pub module: String,
    pub text: String,
}

fn without_comments(text: &str) -> String {
    let mut parts = text.split("(*");
    let start = parts.next().unwrap_or_default().to_owned();
    // What follows an opening that is never closed is kept, so that nothing can hide there.
    parts.fold(start, |kept, part| {
        kept + " " + part.split_once("*)").filter(|_| !part.starts_with(')')).map_or(part, |(_, after)| after)
    })
}

/// The blocks of the proof file with this stem whose first lines are `wanted`.
pub fn blocks(file: &str, text: &str, wanted: impl Fn(&str) -> bool) -> Vec<Block> {
    let text = without_comments(text);
    let lines = Vec::from_iter(text.lines().filter(|line| !line.trim().is_empty()));
    let indent = |line: &str| line.len() - line.trim_start().len();
    let (mut found, mut module, mut next) = (Vec::new(), String::new(), 0);
    while let Some(line) = lines.get(next) {
        next += 1;
        if let Some(name) = line.strip_prefix("module ") {
            module = format!("{file}.{}", name.trim());
        }
        if wanted(line) {
            // A line that does not begin a declaration goes on with the one before, however it is indented.
            let goes_on = |other: &&&str| indent(other) > indent(line) || !begins_declaration(other);
            let under = lines[next..].iter().take_while(goes_on).count();
            let words = lines[next - 1..next + under].iter().flat_map(|line| line.split_whitespace());
            found.push(Block { module: module.clone(), text: Vec::from_iter(words).join(" ") });
            next += under;
        }
    }
    found
}

fn begins_declaration(line: &str) -> bool {
    const KEYWORDS: &str =
        "module end use clone import scope type constant function predicate let val axiom lemma goal meta";
    let first = line.split_whitespace().next().unwrap_or_default();
    first.starts_with('#') || KEYWORDS.split(' ').any(|keyword| keyword == first)
}

/// For each module, those that it uses and those that it clones.
#[derive(Default)]
pub struct Outline(BTreeMap<String, Vec<(String, bool)>>);

impl Outline {
    /// From the path and the text of each proof file.
    pub fn of(files: &[(String, String)]) -> Self {
        let (mut outline, is_link) = (Self::default(), |word: &str| word == "use" || word == "clone");
        for (file, text) in files.iter().map(|(path, text)| (stem(path), text)) {
            for block in blocks(file, text, |line| line.split_whitespace().any(is_link)) {
                let words = Vec::from_iter(block.text.split(' ').filter(|word| *word != "export"));
                for pair in words.windows(2).filter(|pair| is_link(pair[0])) {
                    let other =
                        if pair[1].contains('.') { pair[1].into() } else { format!("{file}.{}", pair[1]) };
                    outline.0.entry(block.module.clone()).or_default().push((other, pair[0] == "use"));
                }
            }
        }
        outline
    }

    pub fn modules(&self) -> impl Iterator<Item = &String> {
        self.0.keys()
    }

    /// `module`, and all that it uses or clones, however indirectly.
    pub fn seen_from(&self, module: &str) -> BTreeSet<String> {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![module.to_owned()]);
        while let Some(module) = pending.pop() {
            let links = self.0.get(&module).into_iter().flatten();
            pending.extend(links.filter(|_| !seen.contains(&module)).map(|(other, _)| other.clone()));
            seen.insert(module);
        }
        seen
    }

    /// `module`, and those of the modules that it sees which are used as they stand, and not only cloned.
    pub fn used_by(&self, module: &str) -> BTreeSet<String> {
        let seen = self.seen_from(module);
        let links = seen.iter().filter_map(|seen| self.0.get(seen)).flatten();
        links
            .filter(|(_, is_used)| *is_used)
            .map(|(other, _)| other.clone())
            .chain([module.to_owned()])
            .collect()
    }
}
