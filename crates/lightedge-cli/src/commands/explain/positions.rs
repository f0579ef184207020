//! The file of `--positions`.

use std::io::Read;
use std::path::Path;

use crate::failure::{Failure, Result};
use crate::input::{self, Input};

/// Far more than a drawing's nodes need.
const MOST_BYTES: u64 = 1 << 20;
const SEPARATORS: [char; 6] = [' ', '\t', ',', ';', '(', ')'];

/// For each node of the graph, its `x` and `y`.
pub(super) fn read(path: &Path, input: &Input) -> Result<Vec<[f64; 2]>> {
    let refuse = |cause: String| Failure::refused(format!("{}: {cause}", input::label(path)));
    let mut text = String::new();
    input::open(path)?
        .take(MOST_BYTES + 1)
        .read_to_string(&mut text)
        .map_err(|error| refuse(error.to_string()))?;
    if text.len() as u64 > MOST_BYTES {
        return Err(refuse("it is past the limit of 1 MiB".into()));
    }
    let names = input.graph.names();
    let mut places = vec![None; names.len()];
    let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines().map(str::trim));
    for (row, (number, line)) in lines.filter(|(_, line)| !line.is_empty()).enumerate() {
        let refuse = |cause: String| refuse(format!("line {number}: {cause}"));
        let with_node = |(name, place)| {
            let unquoted = str::trim_end_matches(name, ':').trim_matches('"');
            (names.find(name).or_else(|| names.find(unquoted)), name, place)
        };
        let readings = || without_comment(line).filter_map(split).map(with_node);
        let found = readings().find(|(node, ..)| node.is_some()).or_else(|| readings().next());
        match found {
            Some((Some(node), name, _)) if places[node as usize].is_some() => {
                return Err(refuse(format!("{name} has a position already")));
            }
            Some((Some(_), name, place)) if places.contains(&Some(place)) => {
                return Err(refuse(format!("{name} has the position of another node")));
            }
            Some((Some(node), _, place)) => places[node as usize] = Some(place),
            _ if line.starts_with('#') || line.starts_with("//") => {}
            Some((None, name, _)) => {
                return Err(refuse(format!("the graph has no node \"{name}\"{}", input.suggestion(name))));
            }
            // A header.
            None if row == 0 => {}
            None => return Err(refuse("a line is a node, and then its x and y".into())),
        }
    }
    let placed =
        |(place, name): (Option<_>, &str)| place.ok_or_else(|| refuse(format!("{name} has no position")));
    places.into_iter().zip(names.iter()).map(placed).collect()
}

/// The line up to each mark that may begin a comment, and then all of it, since a name may hold such a mark too.
fn without_comment(line: &str) -> impl Iterator<Item = &str> {
    let marks = line.match_indices('#').chain(line.match_indices("//"));
    marks.map(|(start, _)| &line[..start]).chain([line])
}

/// From the right, since a name may hold any separator.
fn split(line: &str) -> Option<(&str, [f64; 2])> {
    fn last_number(text: &str) -> Option<(&str, f64)> {
        let (rest, last) = text.trim_end_matches(SEPARATORS).rsplit_once(SEPARATORS)?;
        Some((rest, last.parse().ok().filter(|number: &f64| number.abs() < 1e100)?))
    }
    let (rest, y) = last_number(line)?;
    let (name, x) = last_number(rest)?;
    Some((name.trim_end_matches([' ', '\t', ',', ';']), [x, y]))
}
