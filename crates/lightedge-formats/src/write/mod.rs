//! Answers to files. A name stays text in each of them.

mod clusters;
mod distances;
mod dot;
mod forest;
pub(crate) mod guard;
mod paths;
mod rows;

use std::borrow::Cow;

pub use clusters::ClustersReport;
pub use distances::DistancesReport;
pub use forest::ForestReport;
pub use paths::{PathsReport, Reached};
pub use rows::write_texts;

/// The forms that an answer is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Output {
    /// Aligned columns, for people.
    Table,
    /// Comma-separated values with a header.
    Csv,
    /// One JSON object.
    Json,
    /// The whole graph for Graphviz, with the answer highlighted.
    Dot,
}

/// `text` with its control characters spelled out (`\n`, `\u{1b}`), so that a terminal shows and does not obey them.
pub fn visible(text: &str) -> Cow<'_, str> {
    let is_hidden =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(is_hidden) {
        return text.into();
    }
    let mut shown = String::new();
    for c in text.chars() {
        if is_hidden(c) {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown.into()
}
