//! One step, as it is written: some words, a node or two, and what is said of them.
//!
//! Names may hold any character, so nothing is split first. At each place the graph is asked for a name.

use std::cell::OnceCell;
use std::collections::HashMap;

use super::StepKind;
use super::words::{self, is_in, is_word, token, tokens};
use crate::answers::meant;
use crate::error::{Error, quoted};
use crate::graph::Names;
use crate::spelling::{is_digits, is_number};

/// Bounds the tokens that one name, one gap or one number may have, and with that the work on a line.
const MOST_TOKENS: usize = 48;

#[derive(Default)]
pub(super) struct Written<'t> {
    pub nodes: Vec<u32>,
    pub value: Option<&'t str>,
    pub via: Option<u32>,
    pub is_rejected: bool,
}

/// What a header has told of the rows below it.
#[derive(Default)]
pub(super) struct Columns {
    pub are_numbered: bool,
    pub has_via: bool,
    /// There are columns after the value.
    pub has_more: bool,
}

/// How far a reading may stray from plain steps.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Leniency {
    Strict,
    /// Two names may run together, as in `ac`.
    Glued,
    /// A remark may follow.
    Remarks,
}

pub(super) struct Grammar<'a> {
    pub kind: StepKind,
    pub columns: Columns,
    names: &'a Names,
    /// By their folded names. `None` where two nodes share one.
    folded: OnceCell<HashMap<String, Option<u32>>>,
}

pub(super) fn shape(kind: StepKind) -> &'static str {
    match kind {
        StepKind::Edges => "a step is an edge: two nodes, and its weight if you like",
        StepKind::Nodes => "a step is a node, and its distance if you like",
    }
}

fn fold(name: &str) -> String {
    Vec::from_iter(name.split_whitespace()).join(" ").to_lowercase().replace("\"\"", "\"")
}

impl<'a> Grammar<'a> {
    pub fn new(kind: StepKind, names: &'a Names) -> Self {
        Self { kind, columns: Columns::default(), names, folded: OnceCell::new() }
    }

    pub fn node(&self, name: &str) -> Option<u32> {
        let by_fold = || {
            let mut folded = HashMap::new();
            for (node, name) in (0..).zip(self.names.iter()) {
                folded.entry(fold(name)).and_modify(|shared| *shared = None).or_insert(Some(node));
            }
            folded
        };
        let exact = self.names.find(&meant(name, false, self.names));
        exact.or_else(|| *self.folded.get_or_init(by_fold).get(&fold(name))?)
    }

    /// Each node whose name opens `text`, the longest first, with the rest of the text.
    pub fn names_at<'t>(&self, text: &'t str) -> Vec<(u32, &'t str)> {
        let ends = tokens(text).take(MOST_TOKENS).map(|(token, from)| text.len() - from.len() + token.len());
        self.names_ending(text, ends)
    }

    fn names_ending<'t>(&self, text: &'t str, ends: impl Iterator<Item = usize>) -> Vec<(u32, &'t str)> {
        let parts = ends.map(|end| text.split_at(end)).filter(|(name, _)| name.trim() == *name);
        let mut found = Vec::from_iter(parts.filter_map(|(name, rest)| Some((self.node(name)?, rest))));
        found.reverse();
        found
    }

    /// The text without `1.`, `(1)` or `Step 1:` in front. A bare number that is also a node is that node.
    pub fn unnumbered<'t>(&self, text: &'t str) -> Option<&'t str> {
        let mut words = tokens(text).filter(|(token, _)| is_word(token));
        let first = words.next()?;
        let is_announced = is_in(words::STEP, first.0) && self.node(first.0).is_none();
        let (number, from) = if is_announced { words.next()? } else { first };
        let rest = &from[number.len()..];
        let is_marked = rest.starts_with(')')
            || rest.strip_prefix('.').is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()));
        let is_name =
            self.names_at(from).first().is_some_and(|(_, after)| !is_marked || after.len() < rest.len());
        let is_edge = || {
            self.kind == StepKind::Edges
                && rest.starts_with(':')
                && self.step(rest, 2, Leniency::Strict).is_some()
        };
        let is_numbering = is_announced || self.columns.are_numbered || !is_name || is_edge();
        (is_digits(number) && is_numbering && words.next().is_some()).then_some(rest)
    }

    /// `text` as one step that names `count` nodes.
    pub fn step<'t>(&self, text: &'t str, count: usize, leniency: Leniency) -> Option<Written<'t>> {
        let mut said = Vec::new();
        for (token, from) in tokens(text).take(MOST_TOKENS) {
            let heads = if count == 2 { self.edges_at(from, leniency) } else { self.nodes_at(from) };
            let step = heads.into_iter().find_map(|(nodes, rest)| self.tail(nodes, rest, &said, leniency));
            let is_known = [words::FILLER, words::ACCEPTS, words::REJECTS, words::START, "from"];
            if step.is_some() || is_word(token) && !is_known.iter().any(|list| is_in(list, token)) {
                return step;
            }
            // A short word that is also a node must not be lost, unless it is applied to one, as in `d(c)`.
            if self.node(token).is_some() && !from[token.len()..].starts_with(['(', '[']) {
                return None;
            }
            said.push(token);
        }
        None
    }

    fn nodes_at<'t>(&self, text: &'t str) -> Vec<(Vec<u32>, &'t str)> {
        self.names_at(text).into_iter().map(|(node, rest)| (vec![node], rest)).collect()
    }

    fn edges_at<'t>(&self, text: &'t str, leniency: Leniency) -> Vec<(Vec<u32>, &'t str)> {
        let mut edges = Vec::new();
        let mut extend = |first, from| {
            edges.extend(self.names_at(from).into_iter().map(|(second, rest)| (vec![first, second], rest)));
        };
        for (first, rest) in self.names_at(text) {
            // A point or a closing bracket follows a step's number, and links nothing.
            let links =
                |token: &str| !is_word(token) && !matches!(token, "." | ")") || is_in(words::LINKS, token);
            let gap = tokens(rest).take(MOST_TOKENS).take_while(|(token, _)| links(token));
            gap.for_each(|(token, from)| extend(first, &from[token.len()..]));
        }
        if let Some((word, _)) =
            token(text).filter(|(word, _)| leniency > Leniency::Strict && self.node(word).is_none())
        {
            let inside = word.char_indices().skip(1).take(MOST_TOKENS).map(|(at, _)| at);
            self.names_ending(text, inside).into_iter().for_each(|(first, rest)| extend(first, rest));
        }
        edges
    }

    /// Reads all that follows the names. `before` has the tokens in front of them.
    fn tail<'t>(
        &self,
        nodes: Vec<u32>,
        text: &'t str,
        before: &[&'t str],
        leniency: Leniency,
    ) -> Option<Written<'t>> {
        let mut step = Written { nodes, ..Written::default() };
        let (mut rest, mut said) = (text, before.to_vec());
        let mut previous = None;
        while let Some((token, after)) = token(rest) {
            let has_value = step.value.is_some() || step.is_rejected;
            let is_announced =
                said.len() > before.len() && said.last().is_some_and(|word| is_in(words::VIA, word));
            if let Some((value, after)) = previous
                .filter(|_| !has_value && !is_announced)
                .and_then(|mark| self.number_at(rest, mark, &step))
            {
                (step.value, rest) = (Some(value), after);
            } else if let Some((via, after)) = self.via_at(rest, &step).filter(|_| has_value || is_announced)
            {
                (step.via, rest) = (Some(via), after);
                said.push("");
            } else if !is_word(token) {
                (previous, rest) = (Some(token), after);
            } else if !has_value && is_in(words::INFINITY, token) {
                (step.is_rejected, rest) = (true, after);
            } else if self.is_harmless(token, &step, after) {
                said.push(token);
                rest = after;
            } else if has_value && self.columns.has_more
                || leniency == Leniency::Remarks && self.is_remark(rest, previous, &said)
            {
                said.extend(words::words(rest));
                break;
            } else {
                return None;
            }
        }
        step.is_rejected |= step.nodes.len() == 2 && words::rejects(&said) == Some(true);
        Some(step)
    }

    /// The longest number that opens `text`. It does not hold `mark`, which stands before it and so is a separator.
    fn number_at<'t>(&self, text: &'t str, mark: &str, step: &Written) -> Option<(&'t str, &'t str)> {
        let is_parent = |number: &str| {
            let last = number.split_once(',').and_then(|(_, last)| self.node(last));
            mark == "(" && step.nodes.len() == 1 && last.is_some()
        };
        let ends = tokens(text).take(MOST_TOKENS).map(|(token, from)| text.len() - from.len() + token.len());
        let separates = |number: &str| number.get(1..).is_some_and(|inner| inner.contains(mark));
        let numbers = ends.map(|end| text.split_at(end));
        numbers.filter(|(number, _)| is_number(number) && !separates(number) && !is_parent(number)).last()
    }

    /// A parent, or a whole path that ends at the step's node.
    fn via_at<'t>(&self, text: &'t str, step: &Written) -> Option<(u32, &'t str)> {
        let &[node] = step.nodes.as_slice() else { return None };
        if step.via.is_some() || self.columns.has_more && !self.columns.has_via {
            return None;
        }
        let (first, after_first) = *self.names_at(text).first()?;
        let (mut last, mut rest) = (first, after_first);
        for _ in 0..MOST_TOKENS {
            let link = rest.trim_start_matches([' ', '-', '–', '>', '→', ',']);
            match self.names_at(link).first().filter(|_| link.len() < rest.len()) {
                Some(&(next, after)) if next == node => return Some((last, after)),
                Some(&next) => (last, rest) = next,
                None => break,
            }
        }
        Some((first, after_first))
    }

    /// A word of the vocabulary. One that is also a node is taken for that node, unless it labels a number: `d=2`.
    fn is_harmless(&self, word: &str, step: &Written, after: &str) -> bool {
        let lists: &[&str] = match step.nodes.len() {
            1 => &[words::FILLER, words::ACCEPTS, words::VIA, words::NO_PARENT, "path"],
            _ => &[words::FILLER, words::ACCEPTS, words::REJECTS, words::CYCLE, words::NEGATIONS],
        };
        let is_label = after.trim_start().starts_with('=');
        // A letter alone is more likely a node that the graph lacks.
        let is_plain =
            self.node(word).is_none() && (word.len() > 1 || step.value.is_some() || step.nodes.len() == 2);
        lists.iter().any(|list| is_in(list, word)) && (is_label || is_plain)
    }

    /// Free text in brackets, after a verdict or with a reason. It must not hide a further step.
    fn is_remark(&self, text: &str, previous: Option<&str>, said: &[&str]) -> bool {
        let words = Vec::from_iter(said.iter().copied().chain(words::words(text)));
        let opens_prose = token(text).is_some_and(|(word, _)| {
            is_in(words::REASONS, word)
                || matches!(previous, Some("(" | "["))
                    && word.chars().filter(|c| c.is_alphabetic()).count() > 2
        });
        let count = if self.kind == StepKind::Edges { 2 } else { 1 };
        let mut pieces = text.split([',', ';']);
        (opens_prose || self.kind == StepKind::Edges && words::rejects(&words).is_some())
            && !pieces.any(|piece| {
                self.step(piece, count, Leniency::Glued).is_some() || self.is_half_an_edge(piece)
            })
    }

    /// Two words with a dash between them, of which one is a node.
    fn is_half_an_edge(&self, text: &str) -> bool {
        let words = Vec::from_iter(words::words(text).take(3));
        words.len() == 2
            && text.contains(['-', '–', '→'])
            && words.iter().any(|word| self.node(word).is_some())
    }

    /// Why `text` is no step: its first word that stands where a node should, and is none.
    pub fn refusal(&self, text: &str) -> Error {
        let wanted = if self.kind == StepKind::Edges { 2 } else { 1 };
        // In `9 3` the 9 is meant as a node.
        let is_step = |rest: &&str| rest.starts_with(['.', ')', ':']) || words::words(text).count() > wanted;
        let (mut rest, mut found) = (self.unnumbered(text).filter(is_step).unwrap_or(text), 0);
        while let Some((token, after)) = token(rest) {
            let is_known = [words::FILLER, words::ACCEPTS, words::REJECTS, words::LINKS]
                .iter()
                .any(|list| is_in(list, token));
            if let Some(&(_, after)) = self.names_at(rest).first() {
                (rest, found) = (after, found + 1);
            } else if let Some(&(_, after)) = self.edges_at(rest, Leniency::Glued).first() {
                (rest, found) = (after, found + 2);
            } else if found == 0 && is_number(token) && after.starts_with(['.', ')']) && after.len() == 1 {
                break;
            } else if !is_word(token) || is_known && token.len() > 1 || found >= wanted && is_number(token) {
                rest = after;
            } else {
                return Error::invalid_row(self.unknown(token, rest, found < wanted));
            }
        }
        Error::invalid_row(format!("cannot read {}: {}", quoted(text), shape(self.kind)))
    }

    /// Whether `name` is a node's name, mistyped. Any short text is near to some short name.
    pub fn is_slip(&self, name: &str) -> bool {
        name.chars().count() > 2 && !self.names.nearest(name).is_empty()
    }

    fn unknown(&self, word: &str, from: &str, is_for_node: bool) -> String {
        let phrase = from.split(|c: char| !c.is_alphabetic() && c != ' ').next().unwrap_or(word).trim();
        match [phrase, word].into_iter().find(|name| self.is_slip(name)) {
            Some(name) => {
                let nearest = Vec::from_iter(self.names.nearest(name).into_iter().map(quoted));
                format!("the graph has no node {}; did you mean {}?", quoted(name), nearest.join(" or "))
            }
            None if is_for_node || word.chars().count() == 1 => {
                format!("the graph has no node {}", quoted(word))
            }
            None => format!("cannot read {}: {}", quoted(from), shape(self.kind)),
        }
    }
}
