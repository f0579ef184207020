//! Our own certified answer, which another tool's distances are held against within a tolerance.

use lightedge_formats::{DistanceRow, Number};

use super::decimal;
use crate::failure::Result;
use crate::input::Input;
use crate::question::{Backend, PathsQuestion};
use crate::solve;

/// For each node, its row if that gives a distance.
pub(super) type Claims<'a> = Vec<Option<DistanceRow<'a>>>;

pub(super) struct Truth<'a> {
    pub(super) input: &'a Input,
    pub(super) question: &'a PathsQuestion,
    pub(super) tolerance: f64,
    /// For each node whose distance fits, whatever the target and the cut-off.
    distances: Vec<Option<Number>>,
}

impl<'a> Truth<'a> {
    /// Fails where `paths` would: if the question needs a distance that overflows.
    pub(super) fn find(
        input: &'a Input,
        question: &'a PathsQuestion,
        tolerance: Option<f64>,
    ) -> Result<Self> {
        // Under any cut-off a sum that overflows is no error.
        let stops = question.target.is_some() || question.within.is_some();
        let within = stops.then_some(Number::rounded(f64::MAX));
        let everywhere = PathsQuestion { target: None, within, ..question.clone() };
        let mut distances = vec![None; input.graph.names().len()];
        for reached in solve::paths(input, &everywhere, Backend::Packed, true)?.reached {
            distances[reached.node() as usize] = Some(reached.distance());
        }
        if question.within.is_none()
            && question.target.is_some_and(|target| distances[target as usize].is_none())
        {
            solve::paths(input, question, Backend::Packed, false)?;
        }
        let tolerance = tolerance.unwrap_or(decimal::default_tolerance(input.graph.weights()));
        Ok(Self { input, question, tolerance, distances })
    }

    pub(super) fn distance(&self, node: u32) -> Option<Number> {
        self.distances[node as usize]
    }

    /// A node's distance, unless it is unreachable or past the cut-off.
    pub(super) fn in_range(&self, node: u32) -> Option<Number> {
        let weights = self.input.graph.weights();
        let is_within = |&distance: &Number| {
            self.question.within.is_none_or(|within| decimal::is_within(weights, distance, within))
        };
        self.distance(node).filter(is_within)
    }
}
