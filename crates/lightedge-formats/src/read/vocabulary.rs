//! What people call their columns.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::spelling::{is_infinity, is_number};

/// The headers of the CSV that this crate writes: a forest's, and that of paths.
pub(crate) const OWN_HEADERS: [&str; 2] = ["from,to,weight,line", "node,distance,via,line"];

// Each list has the words that settle the matter, then those that count only in their absence.
const FROM: [&str; 2] = [
    "from source origin src orig von origen origem origine desde quelle sources origins откуда 起点",
    "start begin depart departure de van parent sender u i",
];
const TO: [&str; 2] = [
    "to target destination dst dest tgt nach destino destinazione hasta ziel targets \
     destinations куда 终点",
    "end sink finish arrival arrivee vers para naar child receiver recipient v j",
];
const WEIGHT: [&str; 2] = [
    "weight weights cost costs distance distances length dist len wt gewicht kosten distanz entfernung lange \
     laenge poids cout longueur peso costo coste custo distancia distanza afstand расстояние вес 距离 权重",
    "w km kms miles mi meters metres kilometers kilometres time minutes min mins hours seconds duration \
     price fare euros eur usd dollars latency delay value",
];
const LABEL: &str = "id index idx key no nr num row line label name type kind color colour edgeid rowid fid osmid gid uid code zip";
/// Those labels that tell one row or line of transport from another.
const IDENTIFIER: &str = "id index idx key no nr num row line edgeid rowid fid osmid gid uid";
/// Words for what columns of numbers hold that is no length or cost.
const NO_WEIGHT: &str = "timestamp stamp ts date datetime epoch unix unixtime year month day speed maxspeed kph kmh mph velocity \
     lanes lane x y z x1 y1 x2 y2 lat lon lng latitude longitude bearing heading width capacity";

/// The lower-case words of a column's name, without accents or a unit in brackets.
pub(super) fn words(name: &str) -> Vec<String> {
    let name = name.split(['(', '[']).next().unwrap_or(name);
    let mut spaced = String::new();
    let mut previous = ' ';
    for c in name.nfkd().filter(|&c| !is_combining_mark(c)).take(80) {
        if c.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.extend(if c.is_alphanumeric() { c } else { ' ' }.to_lowercase());
        previous = c;
    }
    spaced.split_whitespace().map(String::from).collect()
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Whether the name, less case and punctuation, is a word of the list.
pub(crate) fn is_one_of(list: &str, name: &str) -> bool {
    is_in(list, &words(name).concat())
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    From,
    To,
    Weight,
}

/// How surely a name has a role: 0 for a word that settles it, 1 for such a word among others, 2 and 3 likewise
/// for the weaker words.
pub(crate) fn rank(name: &str, role: Role) -> Option<usize> {
    let words = words(name);
    let joined = words.concat();
    let stem = ["nodeid", "node", "vertex", "id"]
        .iter()
        .find_map(|tail| joined.strip_suffix(tail))
        .unwrap_or(&joined);
    let holds = |list: &str| words.iter().any(|word| word.len() > 1 && word != "de" && is_in(list, word));
    let (lists, rivals) = match role {
        Role::From => (FROM, [TO[0], WEIGHT[0], WEIGHT[1]]),
        Role::To => (TO, [FROM[0], WEIGHT[0], WEIGHT[1]]),
        Role::Weight => (WEIGHT, ["unit units type", LABEL, "start end departure arrival stamp"]),
    };
    lists.iter().enumerate().find_map(|(tier, list)| {
        if is_in(list, &joined) || role != Role::Weight && stem.len() > 1 && is_in(list, stem) {
            Some(2 * tier)
        } else {
            (holds(list) && !rivals.into_iter().any(holds)).then_some(2 * tier + 1)
        }
    })
}

/// The columns that have the role most surely.
pub(crate) fn surest(names: &[String], role: Role) -> Vec<usize> {
    let ranks: Vec<_> = names.iter().take(1000).map(|name| rank(name, role)).collect();
    let best = ranks.iter().flatten().min();
    (0..ranks.len()).filter(|&column| best.is_some() && ranks[column].as_ref() == best).collect()
}

pub(crate) fn names_both_ends(cells: &[String]) -> bool {
    !surest(cells, Role::From).is_empty() && !surest(cells, Role::To).is_empty()
}

/// Whether both ends have names that nodes seldom have, such as `from` and `to`.
pub(crate) fn surely_names_both_ends(cells: &[String]) -> bool {
    [Role::From, Role::To].iter().all(|&role| cells.iter().take(1000).any(|cell| rank(cell, role) == Some(0)))
}

/// Whether a column only labels its row, so that its numbers are no weights.
pub(crate) fn is_label(name: &str) -> bool {
    let words = words(name);
    words.last().is_none_or(|last| is_in(LABEL, last))
        || words[0] == "unnamed"
        || is_in(LABEL, &words.concat())
}

/// Whether a column's numbers are surely no measure of anything.
pub(super) fn is_identifier(name: &str) -> bool {
    let words = words(name);
    let is_known = |word: &String| is_in(IDENTIFIER, word);
    words.last().is_some_and(is_known)
        || is_known(&words.concat())
        || words.first().is_some_and(|first| first == "unnamed")
}

/// Whether a name is that of a time stamp, a speed, a coordinate or the like.
pub(super) fn is_no_weight(name: &str) -> bool {
    let words = words(name);
    words.iter().chain([&words.concat()]).any(|word| is_in(NO_WEIGHT, word))
        || words.ends_with(&["km".into(), "h".into()])
}

/// Whether the names are the same once the words for a start and an end are taken out.
pub(super) fn differ_only_in_role(from: &str, to: &str) -> bool {
    let rest = |name, lists: [&str; 2]| {
        Vec::from_iter(words(name).into_iter().filter(|word| !lists.iter().any(|list| is_in(list, word))))
    };
    rest(from, FROM) == rest(to, TO)
}

/// `8:05`, `08:05:30`, `8:05 PM`, or a date such as `2026-12-31`, with or without a time.
pub(super) fn is_clock_time(cell: &str) -> bool {
    let shape = String::from_iter(cell.chars().take(10).map(|c| if c.is_ascii_digit() { '0' } else { c }));
    let is_clock =
        shape.trim_start_matches('0').starts_with(":00") && (1..=2).contains(&shape.find(':').unwrap_or(0));
    is_clock && !shape.contains(":000") || shape == "0000-00-00"
}

/// Whether the names are `node1` and `node2`, `City A` and `City B`, or the like.
pub(crate) fn numbered_pair(first: &str, second: &str) -> bool {
    let (first, second) = (first.to_lowercase(), second.to_lowercase());
    [('1', '2'), ('0', '1'), ('a', 'b')].into_iter().any(|(one, two)| {
        first.strip_suffix(one).is_some_and(|stem| {
            stem.starts_with(char::is_alphabetic) && Some(stem) == second.strip_suffix(two)
        })
    })
}

/// Whether a cell is a number, or what stands where one was meant: `1O`, `$4`, `NaN`, `#DIV/0!`, `?`.
pub(crate) fn is_meant_as_number(cell: &str) -> bool {
    is_number(cell)
        || is_infinity(cell.trim_start_matches('-'))
        || cell.starts_with('#')
        || !cell.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_alphabetic)
        || is_one_of("nan na null none nil tbd unknown missing", cell)
}
