//! What one line of a run is: a step, a list of steps, a total, or a heading.

use super::StepKind;
use super::step::{Columns, Grammar, Leniency, Written};
use super::words::{self, is_in, token, tokens};
use crate::read::vocabulary::names_both_ends;
use crate::spelling::{is_digits, is_number};

pub(super) enum Line<'t> {
    /// Blank, a comment, a rule, or plainly a heading.
    Nothing,
    Header(Columns),
    Start(u32),
    Steps(Vec<Written<'t>>),
    /// Words above the first step that look like no step.
    Prose,
    Unreadable,
}

/// The line, and the total that it ends with.
pub(super) fn read<'t>(grammar: &Grammar, text: &'t str, is_first: bool) -> (Line<'t>, Option<&'t str>) {
    let text = uncommented(grammar, text);
    let label = text.split_once(':').map(|(label, _)| label).filter(|label| grammar.node(label).is_none());
    if label.is_some_and(|label| words::words(label).any(|word| is_in(words::PERSONAL, word))) {
        return (Line::Nothing, None);
    }
    if let Some(node) = start(grammar, text) {
        return (Line::Start(node), None);
    }
    if let Some(steps) = steps(grammar, text, is_first, Leniency::Glued) {
        return (Line::Steps(steps), None);
    }
    let (text, total) = split_total(grammar, text);
    let after_label = || steps(grammar, text.split_once([':', '='])?.1, is_first, Leniency::Remarks);
    let has_label = label.is_some_and(|label| words::words(label).any(|word| is_in(words::HEADING, word)));
    match steps(grammar, text, is_first, Leniency::Remarks).or_else(|| after_label().filter(|_| has_label)) {
        Some(steps) => (Line::Steps(steps), total),
        None if total.is_some() && !names_a_node(grammar, text) => (Line::Nothing, total),
        None => (heading(grammar, text, is_first), total),
    }
}

fn uncommented<'t>(grammar: &Grammar, text: &'t str) -> &'t str {
    let opens_comment = |&(at, _): &(usize, char)| {
        let (before, from) = text.split_at(at);
        let is_mark = from.starts_with('#') || from.starts_with("//") || at == 0 && from.starts_with('%');
        is_mark && (at == 0 || before.ends_with([' ', '\t'])) && grammar.names_at(from).is_empty()
    };
    text.char_indices().find(opens_comment).map_or(text, |(at, _)| &text[..at])
}

/// `Start at a`, `Source: a`.
fn start(grammar: &Grammar, text: &str) -> Option<u32> {
    token(text).filter(|(word, _)| is_in(words::START, word) && grammar.node(word).is_none())?;
    grammar.step(text, 1, Leniency::Strict).filter(|step| step.value.is_none()).map(|step| step.nodes[0])
}

fn step<'t>(grammar: &Grammar, text: &'t str, count: usize, leniency: Leniency) -> Option<Written<'t>> {
    let rest = grammar.unnumbered(text);
    // `9 1` on a graph that has no node 9 is a wrong edge, and no numbered node.
    let is_bare = |rest: &&str| {
        count == 1
            && !grammar.columns.are_numbered
            && is_digits(text[..text.len() - rest.len()].trim())
            && !rest.starts_with(['.', ')', ':'])
    };
    let is_number_too = |rest: &&str| words::words(rest).next().is_some_and(is_digits);
    grammar.step(rest.filter(|rest| !(is_bare(rest) && is_number_too(rest))).unwrap_or(text), count, leniency)
}

/// The steps of a line: one if it can be read so, else a list.
fn steps<'t>(grammar: &Grammar, text: &'t str, is_first: bool, most: Leniency) -> Option<Vec<Written<'t>>> {
    let counts: &[usize] = if grammar.kind == StepKind::Edges { &[2, 1] } else { &[1] };
    let leniencies = [Leniency::Strict, Leniency::Glued, Leniency::Remarks];
    leniencies.into_iter().filter(|&leniency| leniency <= most).find_map(|leniency| {
        let one = counts.iter().find_map(|&count| step(grammar, text, count, leniency));
        // A run's first node has no parent, so `1, 3, 2` is three nodes.
        let is_doubtful = |one: &Written| is_first && one.via.is_some_and(|via| via != one.nodes[0]);
        let list = || lists(text).find_map(|items| list(grammar, &items, counts, leniency));
        match one {
            Some(one) if is_doubtful(&one) => list().or(Some(vec![one])),
            Some(one) => Some(vec![one]),
            None => list(),
        }
    })
}

fn list<'t>(
    grammar: &Grammar,
    items: &[&'t str],
    counts: &[usize],
    leniency: Leniency,
) -> Option<Vec<Written<'t>>> {
    let all =
        |count| items.iter().map(|item| step(grammar, item, count, leniency)).collect::<Option<Vec<_>>>();
    let mut steps = counts.iter().find_map(|&count| all(count))?;
    // `a c c b` is two edges, since a tree takes no node twice.
    let nodes = std::collections::BTreeSet::from_iter(steps.iter().map(|step| &step.nodes));
    if grammar.kind == StepKind::Edges && steps[0].nodes.len() == 1 && nodes.len() < steps.len() {
        return None;
    }
    if items[0].split_once(':').is_some_and(|(label, _)| {
        words::words(label).any(|word| is_in(words::REJECTS, word) && word.len() > 1)
    }) {
        steps.iter_mut().for_each(|step| step.is_rejected = true);
    }
    Some(steps)
}

/// Each way to cut a line into two or more items, the likeliest first.
fn lists(text: &str) -> impl Iterator<Item = Vec<&str>> {
    let by_mark = [";", ")", ", ", ",", "|", "\t", "  ", "->", "→", "=>"]
        .into_iter()
        .map(move |mark| cut(text, mark, 1));
    let by_words = (1..=4).map(move |size| cut(text, " ", size));
    let by_dash = ["-", "–"].into_iter().map(move |mark| cut(text, mark, 1));
    let as_sentence = std::iter::once_with(move || cut_sentence(text));
    let ways = std::iter::once(cut_at_numbers(text)).chain(by_mark).chain(as_sentence);
    ways.chain(by_words).chain(by_dash).filter(|items| items.len() > 1)
}

/// `1) a-b 2) b-c`, cut before each number that goes on with the count.
fn cut_at_numbers(text: &str) -> Vec<&str> {
    let (mut items, mut rest) = (Vec::new(), text);
    let Some(mark) = [")", ". "].into_iter().find(|mark| text.starts_with(&format!("1{mark}"))) else {
        return items;
    };
    while let Some(at) = rest.find(&format!(" {}{mark}", items.len() + 2)) {
        items.push(&rest[..at]);
        rest = &rest[at + 1..];
    }
    items.push(rest);
    items
}

/// `ab, bc and cd`.
fn cut_sentence(text: &str) -> Vec<&str> {
    let Some((most, last)) = text.rsplit_once(" and ") else { return Vec::new() };
    [cut(most, ",", 1), vec![last]].concat()
}

/// Cuts after every `size` pieces that end in `mark`. Round brackets hold their content together.
fn cut<'t>(text: &'t str, mark: &str, size: usize) -> Vec<&'t str> {
    let (mut items, mut start, mut end, mut pieces, mut depth) = (Vec::new(), 0, 0, 0, 0);
    for piece in text.split_inclusive(mark) {
        end += piece.len();
        depth += piece.matches('(').count() as isize - piece.matches(')').count() as isize;
        pieces += usize::from(depth <= 0 && words::words(piece).next().is_some());
        if pieces == size || end == text.len() && words::words(&text[start..]).next().is_some() {
            items.push(
                text[start..end].strip_suffix(mark).filter(|_| mark != ")").unwrap_or(&text[start..end]),
            );
            (start, pieces) = (end, 0);
        }
    }
    items
}

/// What stands before `Total: 10`, `MST weight = 2 + 3 + 5 = 10` or `Cost 10`, and that number.
fn split_total<'t>(grammar: &Grammar, text: &'t str) -> (&'t str, Option<&'t str>) {
    let names_total = |(word, from): &(&str, &str)| {
        let is_alone =
            || is_in("weight cost length", word) && !names_a_node(grammar, &text[..text.len() - from.len()]);
        grammar.node(word).is_none() && (is_in(words::TOTAL, word) || is_alone())
    };
    let Some((_, from)) = tokens(text).take(4096).find(names_total) else { return (text, None) };
    let claim = from.rsplit('=').next().unwrap_or(from);
    let pieces = claim.split([' ', '\t', ':', '(', ')', '|', '*', ';']).map(|piece| {
        piece
            .trim_start_matches(|c: char| c.is_alphabetic() || c == ',')
            .trim_end_matches(|c: char| !c.is_ascii_digit())
    });
    match Vec::from_iter(pieces.filter(|piece| is_number(piece)))[..] {
        [total] => (&text[..text.len() - from.len()], Some(total)),
        _ => (text, None),
    }
}

/// In a sentence, "a" is an article.
fn names_a_node(grammar: &Grammar, text: &str) -> bool {
    let is_article = |from: &str| {
        from.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("a "))
            && words::words(&from[2..]).next().is_some_and(|next| next.len() > 2)
    };
    tokens(text).take(4096).any(|(_, from)| !is_article(from) && !grammar.names_at(from).is_empty())
}

fn heading<'t>(grammar: &Grammar, text: &str, is_first: bool) -> Line<'t> {
    let words = Vec::from_iter(words::words(text).map(String::from));
    let has = |list| words.iter().any(|word| is_in(list, word));
    let Some(first) = words.first() else { return Line::Nothing };
    let are_numbered = is_in(words::STEP, first);
    let titles = &words[usize::from(are_numbered)..];
    let names_ends = titles.len() > 1 && names_both_ends(&titles[..2]);
    let names_steps = titles.first().is_some_and(|title| is_in("edge node nodes vertex", title));
    let has_step = text
        .split([':', ',', ';'])
        .skip(1)
        .any(|piece| steps(grammar, piece, false, Leniency::Glued).is_some());
    if is_first && (names_ends || names_steps) && !words.iter().any(|word| is_digits(word)) && !has_step {
        let has_more = titles.len() > if names_ends { 3 } else { 2 };
        return Line::Header(Columns { are_numbered, has_via: has(words::VIA) || has("path"), has_more });
    }
    let is_like_name = |word: &String| word.chars().count() < 3 && !is_digits(word) || grammar.is_slip(word);
    let names_node = names_a_node(grammar, text);
    if has(words::HEADING)
        && !has_step
        && (!names_node || is_first && !is_digits(first) && grammar.node(first).is_none())
    {
        Line::Nothing
    } else if is_first && !names_node && !is_digits(first) && !words.iter().take(3).any(is_like_name) {
        Line::Prose
    } else {
        Line::Unreadable
    }
}
