//! Shortest paths in a file that has negative weights.

use lightedge::{Digraph, Error};
use lightedge_formats::{Number, Reached};

use super::{Found, begin};
use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::question::{Backend, PathsQuestion};
use crate::weight::{FileWeight, with_weights};

/// A negative cycle: its edges in the direction of travel, each with the node that it leaves.
pub(crate) struct Cycle {
    pub(crate) steps: Vec<(u32, u32)>,
    pub(crate) total: Number,
}

pub(crate) fn bellman_ford(
    input: &Input,
    question: &PathsQuestion,
    verify: bool,
) -> Result<std::result::Result<Found, Cycle>> {
    with_weights!(input, |weights| on(input, weights, question, verify))
}

/// The search starts at one further node, which has an edge of weight zero to each source.
fn on<W: FileWeight>(
    input: &Input,
    weights: &[W],
    question: &PathsQuestion,
    verify: bool,
) -> Result<std::result::Result<Found, Cycle>> {
    let _progress = begin(input, weights, Backend::Packed, "Searching")?;
    let (arcs, start) = (Vec::from_iter(input.arcs(question.undirected)), input.graph.names().len() as u32);
    let to_sources = question.sources.iter().map(|&source| (start, source, W::zero()));
    let graph = Digraph::from_indexed(
        0..=start,
        arcs.iter().map(|&(edge, tail, head)| (tail, head, weights[edge])).chain(to_sources),
    )?;
    let paths = match graph.bellman_ford(&start) {
        Err(Error::NegativeCycle(cycle)) => {
            return Ok(Err(cycle_of(input, cycle.edges().iter().map(|&arc| arcs[arc]).collect())));
        }
        Err(Error::DistanceOverflow(node)) => {
            let name =
                node.parse().ok().filter(|&node| node < start).map_or("a node", |node| input.name(node));
            return Err(Failure::refused(format!(
                "the distance of {name} is past the limit of the weights' type"
            )));
        }
        outcome => outcome?,
    };
    if verify {
        paths.verify()?;
    }
    let row = |node: u32, distance: W, arc: usize| {
        Reached::new(
            node,
            distance.to_number(input.graph.weights().scale()),
            arcs.get(arc).map(|&(edge, ..)| edge as u32),
        )
    };
    let reached =
        paths.reached().filter_map(|step| Some(row(*step.node(), step.distance(), step.via()?.id())));
    let route = question.target.and_then(|target| paths.path(&target)).map_or(Vec::new(), |path| {
        path.edges()
            .iter()
            .filter_map(|arc| Some(row(*arc.to(), paths.distance(arc.to())?, arc.id())))
            .collect()
    });
    Ok(Ok(Found { reached: reached.collect(), route }))
}

/// `arcs` are each an edge, its tail and its head, as the search took them.
fn cycle_of(input: &Input, mut arcs: Vec<(usize, u32, u32)>) -> Cycle {
    if input.is_reversed {
        arcs = arcs.into_iter().rev().map(|(edge, tail, head)| (edge, head, tail)).collect();
    }
    let first = (0..arcs.len()).min_by_key(|&position| arcs[position].0).unwrap_or(0);
    arcs.rotate_left(first);
    let (weights, scale) =
        (|| arcs.iter().map(|&(edge, ..)| input.graph.weights().get(edge)), input.graph.weights().scale());
    let exact = weights()
        .try_fold(0i128, |total, weight| total.checked_add(weight.to_scaled(scale)?))
        .filter(|_| input.graph.weights().is_exact());
    let rounded = || Number::rounded(weights().map(Number::to_f64).sum::<f64>().max(f64::MIN));
    Cycle {
        total: exact.map_or_else(rounded, |total| Number::scaled(total, scale)),
        steps: arcs.iter().map(|&(edge, tail, _)| (tail, edge as u32)).collect(),
    }
}
