//! Decides whether the words of one row are names of columns, or are nodes.

use super::Finder;
use crate::read::sample::SampleRow;
use crate::read::vocabulary::{
    Role, is_meant_as_number, names_both_ends, numbered_pair, rank, surely_names_both_ends,
};
use crate::spelling::is_number;

struct Candidate<'a> {
    finder: &'a Finder<'a>,
    index: usize,
    row: &'a SampleRow,
    /// The row's cells that are not empty. There are at least two.
    words: Vec<&'a str>,
    below: &'a [SampleRow],
}

/// Each rule says yes or no, or leaves the question to the next.
const RULES: [fn(&Candidate) -> Option<bool>; 6] = [
    |row| row.names_the_weight().then_some(true),
    |row| row.names_both_ends_and_more().then_some(true),
    |row| row.begins_with_a_node().then_some(false),
    |row| surely_names_both_ends(&row.row.cells).then_some(true),
    |row| (row.words.len() == 2).then(|| row.heads_two_columns()),
    |row| Some(row.stands_over_numbered_nodes() || row.stands_over_weights()),
];

pub(super) fn are_names_of_columns(finder: &Finder, index: usize) -> bool {
    let (row, below) = (&finder.rows[index], &finder.rows[index + 1..]);
    let candidate = Candidate { finder, index, row, words: row.filled().collect(), below };
    if row.has_number() || candidate.words.len() < 2 {
        return false;
    }
    RULES.iter().find_map(|rule| rule(&candidate)).unwrap_or(false)
}

impl Candidate<'_> {
    fn names_the_weight(&self) -> bool {
        self.words.len() > 2
            && self.words.iter().any(|word| word.len() > 1 && rank(word, Role::Weight).is_some())
    }

    /// A third cell such as `1O` is more likely a mistyped weight.
    fn names_both_ends_and_more(&self) -> bool {
        let further = &self.words[2..];
        !further.is_empty()
            && names_both_ends(&self.row.cells)
            && !further.iter().any(|word| is_meant_as_number(word))
    }

    fn begins_with_a_node(&self) -> bool {
        self.finder.names_a_node(self.index, self.words[..2].iter().copied())
    }

    /// Two words over rows with weights are an edge that lacks its own.
    fn heads_two_columns(&self) -> bool {
        let is_no_lone_letter = self.words[0].len() > 1 || self.finder.graph.is_some();
        let sounds_like_ends =
            names_both_ends(&self.row.cells) && is_no_lone_letter || self.numbers_its_ends();
        self.row.len() == self.finder.width
            && (self.stands_over_numbered_nodes() || sounds_like_ends && !self.below.is_empty())
    }

    fn stands_over_numbered_nodes(&self) -> bool {
        !self.below.is_empty() && self.below.iter().all(|row| row.filled().take(2).all(is_number))
    }

    /// In a row of three, the last must be a plain word and no mistyped weight.
    fn stands_over_weights(&self) -> bool {
        let may_have_digits = self.numbers_its_ends();
        let is_plain = |word: &&str| {
            !is_meant_as_number(word) && (may_have_digits || !word.contains(|c: char| c.is_ascii_digit()))
        };
        self.below.iter().any(SampleRow::has_number)
            && (self.row.len() > 3 || self.words[2..].iter().all(is_plain))
    }

    /// Whether it begins like `node1` and `node2`, and no node below begins like that too.
    fn numbers_its_ends(&self) -> bool {
        let stem = self.words[0].trim_end_matches(|c: char| c.is_ascii_digit() || matches!(c, 'a' | 'A'));
        numbered_pair(self.words[0], self.words[1])
            && !self.below.iter().any(|row| row.get(0).starts_with(stem))
    }
}
