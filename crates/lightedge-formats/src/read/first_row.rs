//! Holds what the first row was taken for against the rest of the file, once all of it is read.

use super::columns::Columns;
use super::sample::SampleRow;
use super::vocabulary::{self, Role};
use crate::doubt::Rival;
use crate::error::quoted;
use crate::graph::{Names, canonical_number, clean};
use crate::message::{Advice, COLUMNS, FORMAT, HEADER};
use crate::options::Separator;
use crate::spelling::{count, is_number};

const SETTLE: Advice = Advice("settle it with", HEADER, "yes|no");

pub(super) enum FirstRow {
    Header(SampleRow),
    Edge(SampleRow),
    /// `--header yes` has made it a header, though it may hold counts.
    Told(SampleRow),
}

/// A header whose words are also nodes may be an edge.
pub(super) fn rival_of_header(header: &SampleRow, columns: &Columns, names: &Names) -> Option<Rival> {
    let name = |column: usize| columns.names.get(column).map_or("", String::as_str);
    let names_weight =
        columns.weight.is_some_and(|weight| vocabulary::rank(name(weight), Role::Weight).is_some());
    if names_weight
        || vocabulary::names_both_ends(&columns.names) && columns.names.len() > 2
        || header.is_indexed_frame()
    {
        return None;
    }
    let words = columns.ends.map(|end| clean(name(end)));
    let node = quoted(names.iter().find(|node| words.iter().any(|word| word == node))?);
    Some(header.against(Rival::equal(format!(
        "this row may be a header or an edge, since {node} is also a node; {SETTLE}"
    ))))
}

/// The first edge, and the others.
pub(super) struct Edges<'a> {
    pub(super) row: &'a SampleRow,
    pub(super) names: &'a Names,
    pub(super) first: [u32; 2],
    pub(super) later: &'a [[u32; 2]],
}

impl Edges<'_> {
    /// A first row that was read as an edge may be counts, a header or a title.
    pub(super) fn rival(&self, is_weighted: bool, separator: Separator) -> Option<Rival> {
        let rival = self
            .as_counts()
            .or_else(|| self.as_header(is_weighted))
            .or_else(|| self.as_default_names(separator))?;
        Some(self.row.against(rival))
    }

    fn are_later_numbers_up_to(&self, most: u64) -> bool {
        let is_within =
            |&end: &u32| canonical_number(self.names.get(end)).is_some_and(|node| u64::from(node) <= most);
        self.later.as_flattened().iter().all(is_within)
    }

    fn as_counts(&self) -> Option<Rival> {
        let numbers: Vec<u64> = self.row.filled().map(count).collect::<Option<_>>()?;
        let (&nodes, rest) = numbers.split_first()?;
        let edges = self.later.len() as u64;
        let rival = if rest == [edges] {
            let advice =
                format!("pass {HEADER} yes for counts, or {HEADER} no (or {COLUMNS} 1,2) for an edge");
            Rival::equal(format!(
                "this row may be an edge, or the counts of {nodes} nodes and {edges} edges; {advice}"
            ))
        } else if rest == [nodes, edges] {
            taken_for_edge(format!("the size line of a Matrix Market file, pass {FORMAT} mtx"))
        } else if rest.first() == Some(&edges) && edges > 2 {
            taken_for_edge(format!("the counts of nodes and edges and a further number, pass {HEADER} yes"))
        } else {
            return None;
        };
        self.are_later_numbers_up_to(nodes).then_some(rival)
    }

    /// Only a row whose ends stand in no other.
    fn as_header(&self, is_weighted: bool) -> Option<Rival> {
        let later = self.later.as_flattened();
        if later.iter().any(|end| self.first.contains(end)) {
            return None;
        }
        let are_words = |ends: &[u32]| !ends.iter().any(|&end| is_number(self.names.get(end)));
        let is_words_over_numbers = are_words(&self.first) && self.are_later_numbers_up_to(u64::MAX);
        let is_numbers_over_words = self.row.counts_from(0, 0) && are_words(later);
        let is_of_another_kind = self.later.len() > 1
            && self.first[0] != self.first[1]
            && (is_words_over_numbers || is_numbers_over_words);
        if is_of_another_kind || vocabulary::surely_names_both_ends(&self.row.cells) {
            return Some(Rival::equal(format!("this row may be a header or an edge; {SETTLE}")));
        }
        // Where the other edges share their nodes, one that shares none stands out.
        let stands_out = !is_weighted || self.later.len() > 1 && self.names.len() <= self.later.len() + 3;
        (stands_out && are_words(&self.first))
            .then(|| taken_for_edge(format!("a header or a title, pass {HEADER} yes")))
    }

    /// pandas heads columns that have no names with `0,1,2`.
    fn as_default_names(&self, separator: Separator) -> Option<Rival> {
        let is_default = self.row.len() > 2 && self.row.counts_from(0, 0) && separator.byte().is_some();
        is_default.then(|| {
            taken_for_edge(format!("the numbers of the columns, pass {HEADER} yes, and else {HEADER} no"))
        })
    }
}

fn taken_for_edge(rival: String) -> Rival {
    Rival::possible(format!("this row is read as an edge; if it is {rival}"))
}
