//! The counts of nodes and edges that an edge list may open with.

use super::sample::SampleRow;
use crate::doubt::Rival;
use crate::error::{Error, Result, counted};
use crate::graph::{Builder, Names, canonical_number};
use crate::limits;
use crate::message::HEADER;
use crate::spelling::count;

pub(super) struct Counts {
    nodes: u64,
    edges: Option<u64>,
    on_one_line: bool,
    row: SampleRow,
}

/// The numbers of a row that holds one or two and nothing else.
pub(super) fn numbers(row: &SampleRow) -> Option<Vec<u64>> {
    whole_numbers(row).filter(|numbers| matches!(numbers.len(), 1 | 2))
}

fn whole_numbers(row: &SampleRow) -> Option<Vec<u64>> {
    row.cells
        .iter()
        .flat_map(|cell| cell.split(' '))
        .map(|word| count(word.strip_suffix(".0").unwrap_or(word)))
        .collect()
}

impl Counts {
    /// The counts that a header of numbers opens with, if they fit the edges below it.
    pub(super) fn in_header(row: &SampleRow, builder: &Builder) -> Option<Self> {
        let [nodes, edges, ..] = whole_numbers(row)?[..] else { return None };
        let fits = edges == builder.rows() && !row.counts_from(0, 0) && nodes <= limits::NODES;
        fits.then(|| Self { nodes, edges: Some(edges), on_one_line: true, row: row.clone() })
    }

    /// Takes `row` as counts if it can be, and says whether it did. One that `is_wide`r than the data may go on with
    /// further numbers, such as a source and a target.
    pub(super) fn absorb(counts: &mut Option<Self>, row: &SampleRow, is_wide: bool) -> Result<bool> {
        let new =
            |nodes, edges: Option<u64>| Self { nodes, edges, on_one_line: edges.is_some(), row: row.clone() };
        let counts = match (whole_numbers(row).as_deref(), counts) {
            (Some(&[nodes]), counts @ None) => counts.insert(new(nodes, None)),
            (Some(&[nodes, edges]), counts @ None) => counts.insert(new(nodes, Some(edges))),
            (Some(&[nodes, edges, ..]), counts @ None) if is_wide => counts.insert(new(nodes, Some(edges))),
            (Some(&[edges]), Some(counts @ Self { edges: None, .. })) => {
                counts.edges = Some(edges);
                counts
            }
            _ => return Ok(false),
        };
        let advice = format!("if this row holds no counts, pass {HEADER} no");
        limits::check_declared(counts.nodes, counts.edges.unwrap_or(0))
            .map_err(|error| row.blame(error.advise(advice)))?;
        Ok(true)
    }

    /// An answer may open with its total or its size. Two numbers on a line may also be an edge, though.
    pub(super) fn pass_over(&self, builder: &mut Builder) -> Result<()> {
        let rows = builder.len() as u64;
        if self.on_one_line && self.nodes != rows && self.edges != Some(rows) {
            let message = "this row neither counts the edges below it, nor has a weight as they do";
            return Err(self.row.blame(Error::malformed(message)));
        }
        builder.doubts().weigh([self
            .row
            .against(Rival::possible("the answer opens with numbers, which are not checked"))])
    }

    /// Holds the edges that were read against the counts, and adds the declared nodes that have none.
    pub(super) fn apply(&self, names: Names, builder: &mut Builder) -> Result<Names> {
        let rows = builder.rows();
        let refuse = |message: String| {
            let advice = format!("if this row is an edge, mend it or pass {HEADER} no");
            let error = Error::malformed(message);
            Err(self.row.blame(if self.on_one_line { error.advise(advice) } else { error }))
        };
        match self.edges {
            Some(edges) if edges != rows => {
                let cause = if rows < edges { ": it is cut short" } else { "" };
                return refuse(format!(
                    "the file declares {} but holds {rows}{cause}",
                    counted(edges, "edge")
                ));
            }
            None if rows == 0 => {
                return refuse("a lone number is no graph: the file has no edges".into());
            }
            _ => {}
        }
        let numbers: Option<Vec<u32>> = names.iter().map(canonical_number).collect();
        let has_zero = numbers.iter().flatten().any(|&number| number == 0);
        let largest = numbers.iter().flatten().max().map_or(0, |&largest| u64::from(largest));
        if names.len() as u64 > self.nodes {
            if self.edges.is_none() && self.nodes == rows {
                builder.describe("opening with its count of edges");
                return Ok(names);
            }
            return refuse(format!(
                "the file declares {} but names {}",
                counted(self.nodes, "node"),
                names.len()
            ));
        }
        builder.describe("opening with counts");
        let Some(numbers) = numbers.filter(|_| largest + u64::from(has_zero) <= self.nodes) else {
            if (names.len() as u64) < self.nodes {
                let (line, declared, named) = (self.row.line, self.nodes, names.len());
                builder.doubts().weigh([Rival::possible(format!(
                    "line {line} declares {declared} nodes, but the names are not numbers up to that; \
                     only the {named} that have edges are kept"
                ))])?;
            }
            return Ok(names);
        };
        // Where neither 0 nor the count is a node, follow the custom of each form.
        let first =
            u32::from(!has_zero && (largest == self.nodes || self.on_one_line || self.edges.is_none()));
        if !has_zero && largest < self.nodes {
            builder.describe(format!("nodes taken to count from {first}"));
        }
        builder.ends().as_flattened_mut().iter_mut().for_each(|end| *end = numbers[*end as usize]);
        builder.number_nodes(first..first + self.nodes as u32)
    }
}
