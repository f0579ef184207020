//! Puts another tool's route to the library's `verify_route`.

use std::cmp::Ordering;
use std::fmt::{self, Debug};

use lightedge::{Additive, Digraph, Error, Violation, Weight};

use super::{begin, node, nodes};
use crate::failure::Result;
use crate::input::Input;
use crate::question::{Backend, PathsQuestion};
use crate::weight::{FileWeight, with_weights};

/// What is wrong with the route that takes these of [`Input::arcs`], by position, to `end`. It may be longer than a
/// shortest one by the relative `tolerance`.
pub(crate) fn judge_route(
    input: &Input,
    question: &PathsQuestion,
    (arcs, end): (&[usize], u32),
    tolerance: f64,
) -> Result<Option<Violation>> {
    let scale = input.graph.weights().scale();
    with_weights!(input, |weights| {
        let tolerant = |value| Tolerant { value, scale, tolerance };
        let weights = Vec::from_iter(weights.iter().copied().map(tolerant));
        let _progress = begin(input, &weights, Backend::Packed, "Checking the route")?;
        let edges = input.arcs(question.undirected).map(|(edge, tail, head)| (tail, head, weights[edge]));
        let graph = Digraph::from_indexed(nodes(input), edges)?;
        let mut query = graph.paths().to(&node(input, end));
        for &source in &question.sources {
            query = query.from(&node(input, source));
        }
        if let Some(within) = question.within {
            query = query.within(tolerant(FileWeight::at_most(within, scale)));
        }
        match query.verify_route(arcs.iter().copied()) {
            Ok(()) => Ok(None),
            Err(Error::Certificate(violation)) => Ok(Some(violation)),
            Err(error) => Err(error.into()),
        }
    })
}

/// A file's weight, whose difference forgives the tolerance as a float's forgives rounding. It compares exactly, and
/// prints as the file's number.
#[derive(Clone, Copy)]
struct Tolerant<W> {
    value: W,
    scale: u16,
    tolerance: f64,
}

impl<W: FileWeight> PartialEq for Tolerant<W> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<W: FileWeight> PartialOrd for Tolerant<W> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }
}

impl<W: FileWeight> Debug for Tolerant<W> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.value.to_number(self.scale))
    }
}

impl<W: FileWeight> Weight for Tolerant<W> {
    fn zero() -> Self {
        Self { value: W::zero(), scale: 0, tolerance: 0.0 }
    }

    /// A sum takes its scale and its tolerance from the edge, since zero has neither.
    fn plus(&self, edge: &Self) -> Option<Self> {
        Some(Self { value: self.value.plus(&edge.value)?, ..*edge })
    }

    fn radix_key(&self) -> Option<u64> {
        self.value.radix_key()
    }
}

impl<W: FileWeight> Additive for Tolerant<W> {
    fn minus(&self, other: &Self) -> Option<Self> {
        if self >= other {
            return Some(Self { value: self.value.minus(&other.value)?, ..*self });
        }
        other.value.to_number(0).is_close_to(self.value.to_number(0), other.tolerance).then(Self::zero)
    }
}
