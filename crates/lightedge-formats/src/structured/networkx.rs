//! What NetworkX's `write_edgelist` writes by default: `u v {'weight': 3}`.

use super::records::{Place, Records, SOURCE, TARGET};
use crate::error::{Error, Result};
use crate::read::direction::Declared;
use crate::text::{Lines, split_lines, trim};

const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];

fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with('#')
}

/// What stands before the attributes, the separator after that, and what stands between the braces.
fn split(line: &str) -> Option<(&str, char, &str)> {
    let opens = |&(at, _): &(usize, &str)| {
        line[..at].ends_with(SEPARATORS) && line[at + 1..].starts_with(['\'', '"', '}'])
    };
    let (at, _) = line.match_indices('{').find(opens)?;
    Some((&line[..at - 1], line[..at].chars().next_back()?, line[at + 1..].strip_suffix('}')?))
}

pub(crate) fn is_likely(start: &str) -> bool {
    let first = split_lines(start).map(trim).find(|line| !is_comment(line));
    first.and_then(split).is_some_and(|(ends, separator, _)| parts(ends, separator).len() > 1)
}

pub(crate) fn read(mut lines: Lines) -> Result<Records> {
    let mut records = Records::new("NetworkX edge list");
    while let Some(range) = lines.advance()? {
        let (text, line) = (trim(&lines.block()[range]), lines.number());
        if !is_comment(text) {
            read_edge(&mut records, text)
                .and_then(|()| records.end_edge(line, Declared::Nothing))
                .map_err(|error| error.at(line, text))?;
        }
    }
    records.details = lines.describe();
    Ok(records)
}

fn read_edge(records: &mut Records, text: &str) -> Result<()> {
    let malformed = || {
        Error::malformed(
            "a row of a NetworkX edge list is two names and a dictionary; for names with blanks, write it with another delimiter",
        )
    };
    let (ends, separator, entries) = split(text).ok_or_else(malformed)?;
    // NetworkX quotes no name, so an apostrophe in one is only a letter.
    let plain = Vec::from_iter(ends.split(separator).filter(|name| !name.is_empty()));
    let [from, to] = <[&str; 2]>::try_from(plain)
        .or_else(|_| parts(ends, separator).try_into())
        .map_err(|_| malformed())?;
    records.set_end(SOURCE, from)?;
    records.set_end(TARGET, to)?;
    for entry in parts(entries, ',') {
        let [name, value] = parts(entry, ':')[..] else { return Err(malformed()) };
        records.set_named(unquoted(name), Place::Usual, plain_value(value), unquoted(value) == value)?;
    }
    Ok(())
}

/// Splits Python's text at each `separator` outside quotes and brackets.
fn parts(text: &str, separator: char) -> Vec<&str> {
    let (mut depth, mut quote, mut is_escaped) = (0usize, None, false);
    let is_cut = |c: char| {
        match (quote, c) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) => quote = (c != open).then_some(open),
            (None, '\'' | '"') => quote = Some(c),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth = depth.saturating_sub(1),
            (None, _) => return c == separator && depth == 0,
        }
        false
    };
    text.split(is_cut).map(trim).filter(|part| !part.is_empty()).collect()
}

fn unquoted(text: &str) -> &str {
    ['\'', '"'].into_iter().find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote)).unwrap_or(text)
}

/// NumPy and `decimal` wrap their numbers, as in `np.float64(2.5)`.
fn plain_value(value: &str) -> &str {
    let is_wrapped = value.starts_with("np.") || value.starts_with("Decimal(");
    let inner = value.split_once('(').and_then(|(_, rest)| rest.strip_suffix(')')).filter(|_| is_wrapped);
    if value == "None" {
        ""
    } else {
        unquoted(inner.unwrap_or(value.trim_start_matches("np.").trim_end_matches('_')))
    }
}
