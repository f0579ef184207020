//! Single-linkage clusters of a file's graph.

use lightedge::{Dendrogram, Error};
use lightedge_formats::Number;

use super::{begin, undirected};
use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::question::Backend;
use crate::terminal::counted;
use crate::weight::{FileWeight, with_weights};

/// Where the dendrogram is cut.
#[derive(Clone, Copy)]
pub(crate) enum Cut {
    Into(usize),
    At(Number),
    /// Its merges are wanted.
    Nowhere,
}

pub(crate) struct Clustering {
    /// The edges of the minimum spanning forest.
    pub(crate) forest: Vec<u32>,
    /// The cluster of each node that has an index.
    pub(crate) labels: Vec<usize>,
    /// The rows of SciPy's `linkage`, if there is no cut.
    pub(crate) merges: Vec<(usize, usize, Number, usize)>,
}

pub(crate) fn clusters(input: &Input, cut: Cut, verify: bool) -> Result<Clustering> {
    with_weights!(input, |weights| {
        let _progress = begin(input, weights, Backend::Packed, "Finding the clusters")?;
        let graph = undirected(input, weights)?;
        let forest = graph.minimum_spanning_forest();
        if verify {
            forest.verify()?;
        }
        let (edges, dendrogram) =
            (forest.edges().map(|edge| edge.id() as u32).collect(), forest.dendrogram());
        drop(forest);
        drop(graph);
        apply(input, cut, edges, &dendrogram)
    })
}

fn apply<W: FileWeight>(
    input: &Input,
    cut: Cut,
    forest: Vec<u32>,
    dendrogram: &Dendrogram<W>,
) -> Result<Clustering> {
    let (nodes, scale) = (input.graph.node_count(), input.graph.weights().scale());
    let unlisted = nodes - input.graph.names().len();
    let (labels, merges) = match cut {
        Cut::Into(count) => (dendrogram.cut_into(count.saturating_sub(unlisted)), Vec::new()),
        Cut::At(distance) => (dendrogram.cut_at(W::at_most(distance, scale)), Vec::new()),
        Cut::Nowhere => (Ok(Vec::new()), dendrogram.linkage()),
    };
    let labels = labels.map_err(|error| match error {
        Error::TooFewClusters(..) => Failure::refused(format!(
            "--count: {} has {}, which no edge joins, so there are at least as many clusters",
            input.label,
            counted(nodes - forest.len(), "component")
        )),
        Error::TooManyClusters(..) => {
            Failure::refused(format!("--count: {} has only {}", input.label, counted(nodes, "node")))
        }
        error => error.into(),
    })?;
    let merges =
        merges.into_iter().map(|(one, other, height, size)| (one, other, height.to_number(scale), size));
    Ok(Clustering { forest, labels, merges: merges.collect() })
}
