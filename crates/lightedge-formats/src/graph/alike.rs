//! Names that a person would take for the same.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::Names;
use crate::error::{Result, quoted};
use crate::limits;
use crate::number::Number;

impl Names {
    /// Up to three names that `name` may be a slip for, the nearest first.
    pub fn nearest(&self, name: &str) -> Vec<&str> {
        nearest(self, name)
    }
}

/// Writes `name` without what the eye passes over: case, width, kinds and runs of blanks, a last `.`,
/// and the way that pandas (`7.0`) or R (`1e+05`) writes a whole number.
fn fold(name: &str, folded: &mut String) {
    folded.clear();
    let name = name.strip_suffix(".0").or(name.strip_suffix('.')).unwrap_or(name);
    if name.starts_with(|c: char| c.is_ascii_digit())
        && name.contains("e+")
        && let Ok(number) = name.parse::<Number>()
    {
        return number.append_to(folded);
    }
    if name.bytes().all(|byte| byte.is_ascii_graphic()) {
        folded.push_str(name);
        return folded.make_ascii_lowercase();
    }
    for c in name.nfkc().flat_map(char::to_lowercase) {
        if !c.is_whitespace() {
            folded.push(c);
        } else if !folded.ends_with(' ') {
            folded.push(' ');
        }
    }
}

fn folded(name: &str) -> String {
    let mut text = String::new();
    fold(name, &mut text);
    text
}

pub(super) fn warnings(names: &Names) -> Result<Vec<String>> {
    let mut buffer = String::new();
    let mut keys = limits::collect(names.iter().enumerate().map(|(node, name)| {
        fold(name, &mut buffer);
        (FixedState::default().hash_one(&buffer), node as u32)
    }))?;
    keys.sort_unstable();
    let pairs = keys.windows(2).filter(|pair| pair[0].0 == pair[1].0).map(|pair| (pair[0].1, pair[1].1));
    let pairs = pairs.filter(|&(a, b)| folded(names.get(a)) == folded(names.get(b)));
    let mut warnings = Vec::new();
    if let Some((a, b)) = pairs.clone().min() {
        let (a, b) = (names.get(a), names.get(b));
        let how = if a.to_lowercase() == b.to_lowercase() { "case" } else { "spacing or spelling" };
        let more = match pairs.count() - 1 {
            0 => String::new(),
            more => format!(" (as are {more} more such pairs)"),
        };
        warnings.push(format!(
            "{} and {} differ only in {how}, and are kept apart{more}",
            quoted(a),
            quoted(b)
        ));
    }
    if let Some(name) = names.iter().find(|name| name.contains('\n')) {
        warnings.push(format!("the quoted name {} runs over several lines", quoted(name)));
    }
    Ok(warnings)
}

fn nearest<'a>(names: &'a Names, wanted: &str) -> Vec<&'a str> {
    let bare =
        |name: &str| -> String { folded(name).nfd().filter(|&c| !is_combining_mark(c)).take(64).collect() };
    let wanted = bare(wanted);
    let length = wanted.chars().count();
    let allowed = (length / 3).max(1);
    let mut best: Vec<(usize, &str)> = Vec::new();
    for name in names.iter() {
        let known = bare(name);
        let distance = if known.chars().count().abs_diff(length) <= allowed {
            strsim::osa_distance(&wanted, &known)
        } else {
            usize::MAX
        };
        if distance <= allowed || length >= 3 && known.contains(&wanted) {
            best.insert(best.partition_point(|&(other, _)| other <= distance), (distance, name));
            best.truncate(3);
        }
    }
    best.into_iter().map(|(_, name)| name).collect()
}
