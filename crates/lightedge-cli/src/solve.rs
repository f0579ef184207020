//! Puts a file's graph to the `lightedge` crate, in the type that its weights are held in.

mod clusters;
mod distances;
mod negative;
pub(crate) mod points;
mod route;
mod routes;

use std::hash::{Hash, Hasher};
use std::path::Path;
use std::sync::OnceLock;
use std::{fmt, thread};

use clap::ValueEnum;
use indicatif::ProgressBar;
use lightedge::backend::Persistent;
use lightedge::{Algorithm, Digraph, Error, ForestQuery, Graph, PathQuery, Violation};
use lightedge_formats::{Names, Number, Reached};

pub(crate) use self::clusters::{Clustering, Cut, clusters};
pub(crate) use self::distances::{Wanted, distances};
pub(crate) use self::negative::{Cycle, bellman_ford};
pub(crate) use self::route::judge_route;
pub(crate) use self::routes::{Route, RouteQuestion, routes};
use crate::failure::{Failure, Result};
use crate::input::{Input, InputArgs};
use crate::question::{Backend, ForestQuestion, PathsQuestion};
use crate::terminal;
use crate::weight::{FileWeight, with_weights};

/// A smaller graph is solved before a spinner could be seen.
const LONG_WORK: usize = 500_000;
/// About what a node costs in a search on the packed structures.
pub(crate) const NODE_BYTES: usize = 96;

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum TreeAlgorithm {
    Kruskal,
    Prim,
}

/// Compares as its index, and prints in errors and witnesses as its bare name.
#[derive(Clone, Copy)]
struct Node<'a> {
    index: u32,
    names: &'a Names,
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

impl Eq for Node<'_> {}

impl Hash for Node<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.names.get(self.index))
    }
}

fn node(input: &Input, index: u32) -> Node<'_> {
    Node { index, names: input.graph.names() }
}

fn nodes(input: &Input) -> impl Iterator<Item = Node<'_>> {
    (0..input.graph.names().len() as u32).map(|index| node(input, index))
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::DistanceOverflow(node) => {
                Self::refused(format!("the distance of {node} is past the limit of 1.7e308"))
            }
            Error::TotalOverflow => Self::refused("the total is past the limit of 1.7e308"),
            Error::TableTooLarge(..) => {
                Self::refused(format!("{error}; ask for less with --from, --to or --pairs"))
            }
            Error::Certificate(violation) => violation.into(),
            error => Self::refused(error),
        }
    }
}

impl From<Violation> for Failure {
    fn from(violation: Violation) -> Self {
        Self::Uncertified(violation.to_string())
    }
}

/// Reads the graph at `path`. Points get an edge for each pair.
pub(crate) fn load(args: &InputArgs, path: &Path) -> Result<Input> {
    points::with_all_pairs(args.load(path)?, args.metric())
}

/// Refuses work that the memory available cannot hold, since a failed allocation later would abort.
pub(crate) fn refuse_past_memory(input: &Input, bytes: usize) -> Result<()> {
    // The reservation is never touched, so it costs no time.
    let mut reservation = Vec::<u8>::new();
    reservation.try_reserve_exact(bytes).map_err(|_| {
        let (label, megabytes) = (&input.label, bytes >> 20);
        Failure::refused(format!(
            "{label} needs about {megabytes} MiB more, which is past the limit of the memory available"
        ))
    })?;
    std::hint::black_box(&reservation);
    Ok(())
}

/// Makes sure of the memory, and shows a spinner if the work is long.
fn begin<W>(input: &Input, weights: &[W], backend: Backend, message: &'static str) -> Result<ProgressBar> {
    let (per_node, per_edge) = if backend == Backend::Packed { (NODE_BYTES, 3) } else { (320, 6) };
    let edge_bytes = per_edge * size_of::<(u32, u32, W)>();
    refuse_past_memory(input, input.graph.names().len() * per_node + weights.len() * edge_bytes)?;
    Ok(if weights.len() < LONG_WORK { ProgressBar::hidden() } else { terminal::progress(message, None) })
}

fn directed<'a, W: FileWeight>(
    input: &'a Input,
    weights: &[W],
    both_ways: bool,
) -> Result<Digraph<Node<'a>, W>> {
    let arcs = input.arcs(both_ways).map(|(edge, tail, head)| (tail, head, weights[edge]));
    Ok(Digraph::from_indexed(nodes(input), arcs)?)
}

fn undirected<'a, W: FileWeight>(input: &'a Input, weights: &[W]) -> Result<Graph<Node<'a>, W>> {
    let edges = input.graph.ends().iter().zip(weights).map(|(&[from, to], &weight)| (from, to, weight));
    Ok(Graph::from_indexed(nodes(input), edges)?)
}

fn ask<'g, 'a, W: FileWeight>(
    graph: &'g Graph<Node<'a>, W>,
    question: &ForestQuestion,
) -> ForestQuery<'g, Node<'a>, W> {
    let query = if question.maximum { graph.forest().maximum() } else { graph.forest() };
    match question.root {
        Some(root) => query.root(&graph.nodes()[root as usize]),
        None => query,
    }
}

/// Calls `then` with the edges of an optimal forest, their total, and a wait for the certificate, which is
/// checked meanwhile.
pub(crate) fn forest<T>(
    input: &Input,
    question: &ForestQuestion,
    algorithm: TreeAlgorithm,
    backend: Backend,
    verify: bool,
    then: impl FnOnce(&[u32], Number, &dyn Fn() -> Result<()>) -> Result<T>,
) -> Result<T> {
    with_weights!(input, |weights| {
        let progress = begin(input, weights, backend, "Finding the forest")?;
        let graph = undirected(input, weights)?;
        let query = ask(&graph, question).algorithm(match algorithm {
            TreeAlgorithm::Kruskal => Algorithm::Kruskal,
            TreeAlgorithm::Prim => Algorithm::Prim,
        });
        let forest = if backend == Backend::Packed { query.run() } else { query.run_on(&Persistent) }?;
        progress.set_message("Checking the certificate");
        let verdict = OnceLock::new();
        let certified = || {
            let verdict = verdict.get_or_init(|| if verify { forest.verify() } else { Ok(()) });
            progress.finish_and_clear();
            Ok(verdict.clone()?)
        };
        thread::scope(|scope| {
            if weights.len() >= LONG_WORK {
                // Without a second thread, the first to wait does the check.
                let _ = thread::Builder::new().spawn_scoped(scope, certified);
            }
            let total = forest.total()?.to_number(input.graph.weights().scale());
            then(&Vec::from_iter(forest.edges().map(|edge| edge.id() as u32)), total, &certified)
        })
    })
}

/// Runs the certificate on someone else's forest, and gives what is wrong with it.
pub(crate) fn judge_forest(
    input: &Input,
    question: &ForestQuestion,
    edges: &[usize],
) -> Result<Option<Violation>> {
    with_weights!(input, |weights| {
        let _progress = begin(input, weights, Backend::Packed, "Checking the certificate")?;
        match ask(&undirected(input, weights)?, question).verify(edges.iter().copied()) {
            Ok(()) => Ok(None),
            Err(Error::Certificate(violation)) => Ok(Some(violation)),
            Err(error) => Err(error.into()),
        }
    })
}

/// What a search found.
pub(crate) struct Found {
    /// Nearest first.
    pub(crate) reached: Vec<Reached>,
    /// From a source to the target. Empty without a target or a path.
    pub(crate) route: Vec<Reached>,
}

pub(crate) fn paths(
    input: &Input,
    question: &PathsQuestion,
    backend: Backend,
    verify: bool,
) -> Result<Found> {
    let search = Search { input, question, backend, verify };
    with_weights!(input, |weights| search.on(weights))
}

struct Search<'a> {
    input: &'a Input,
    question: &'a PathsQuestion,
    backend: Backend,
    verify: bool,
}

impl<'a> Search<'a> {
    fn on<W: FileWeight>(&self, weights: &[W]) -> Result<Found> {
        let input = self.input;
        let _progress = begin(input, weights, self.backend, "Searching")?;
        let both_ways = input.graph.undirected_count();
        if self.question.undirected || both_ways == weights.len() {
            return self.run(undirected(input, weights)?.paths(), &|edge| edge);
        }
        let graph = directed(input, weights, false)?;
        if both_ways == 0 {
            return self.run(graph.paths(), &|edge| edge);
        }
        let edge_of_arc: Vec<usize> = input.arcs(false).map(|(edge, ..)| edge).collect();
        self.run(graph.paths(), &|arc| edge_of_arc[arc])
    }

    fn run<W: FileWeight>(
        &self,
        mut query: PathQuery<'_, Node<'a>, W>,
        edge_of: &dyn Fn(usize) -> usize,
    ) -> Result<Found> {
        let (input, scale) = (self.input, self.input.graph.weights().scale());
        for &source in &self.question.sources {
            query = query.from(&node(input, source));
        }
        let target = self.question.target.map(|target| node(input, target));
        if let Some(target) = &target {
            query = query.to(target);
        }
        if let Some(within) = self.question.within {
            query = query.within(W::at_most(within, scale));
        }
        let paths = if self.backend == Backend::Packed { query.run() } else { query.run_on(&Persistent) }?;
        if self.verify {
            paths.verify()?;
        }
        let row = |node: &Node, distance: W, arc: Option<usize>| {
            Reached::new(node.index, distance.to_number(scale), arc.map(|arc| edge_of(arc) as u32))
        };
        let reached =
            paths.reached().map(|step| row(step.node(), step.distance(), step.via().map(|arc| arc.id())));
        let route = target.and_then(|target| paths.path(&target)).map(|path| {
            let arcs = [None].into_iter().chain(path.edges().iter().map(|arc| Some(arc.id())));
            path.nodes()
                .iter()
                .zip(arcs)
                .filter_map(|(node, arc)| Some(row(node, paths.distance(*node)?, arc)))
                .collect()
        });
        Ok(Found { reached: reached.collect(), route: route.unwrap_or_default() })
    }
}
