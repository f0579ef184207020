//! The shortest routes between two nodes of a file's graph.

use std::collections::HashSet;

use lightedge::{Digraph, Edge, Error, Path};
use lightedge_formats::Number;

use super::{Node, begin, node, nodes};
use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::question::Backend;
use crate::weight::{FileWeight, with_weights};

/// Tied routes are listed unasked only up to this many nodes in all.
const MOST_LISTED: usize = 10_000_000;

pub(crate) struct RouteQuestion {
    pub(crate) from: u32,
    pub(crate) to: u32,
    pub(crate) avoided: HashSet<u32>,
    pub(crate) undirected: bool,
    pub(crate) count: Option<usize>,
    pub(crate) only_ties: bool,
}

pub(crate) struct Route {
    pub(crate) distance: Number,
    pub(crate) nodes: Vec<u32>,
    /// The file's edges.
    pub(crate) edges: Vec<u32>,
}

type Found<'g, 'a, W> = Path<&'g Node<'a>, Edge<'g, Node<'a>, W>, W>;

pub(crate) fn routes(input: &Input, question: &RouteQuestion, verify: bool) -> Result<Vec<Route>> {
    with_weights!(input, |weights| {
        let _progress = begin(input, weights, Backend::Packed, "Searching")?;
        let is_open = |&(_, tail, head): &(usize, u32, u32)| {
            !question.avoided.contains(&tail) && !question.avoided.contains(&head)
        };
        let arcs = Vec::from_iter(input.arcs(question.undirected).filter(is_open));
        let graph = Digraph::from_indexed(
            nodes(input),
            arcs.iter().map(|&(edge, tail, head)| (tail, head, weights[edge])),
        )?;
        let (from, to) = (node(input, question.from), node(input, question.to));
        let found = find(&graph, (&from, &to), question)?;
        if verify {
            certify(&graph, (&from, &to), &found)?;
        }
        let route = |path: &Found<_>| Route {
            distance: FileWeight::to_number(path.distance(), input.graph.weights().scale()),
            nodes: path.nodes().iter().map(|node| node.index).collect(),
            edges: path.edges().iter().map(|arc| arcs[arc.id()].0 as u32).collect(),
        };
        Ok(found.iter().map(route).collect())
    })
}

fn find<'g, 'a, W: FileWeight>(
    graph: &'g Digraph<Node<'a>, W>,
    (from, to): (&Node<'a>, &Node<'a>),
    question: &RouteQuestion,
) -> Result<Vec<Found<'g, 'a, W>>> {
    if !question.only_ties {
        return Ok(match question.count {
            None | Some(1) => Vec::from_iter(graph.route(from, to)?),
            Some(count) => {
                graph.shortest_simple_paths(from, to)?.take(count).collect::<std::result::Result<_, _>>()?
            }
        });
    }
    let Some(ties) = graph.all_shortest_paths(from, to)? else { return Ok(Vec::new()) };
    if let Some(count) = question.count {
        return Ok(ties.paths().take(count).collect());
    }
    let most = MOST_LISTED / ties.paths().next().map_or(1, |first| first.nodes().len());
    let number = match ties.count() {
        Ok(count) if count <= most as u128 => return Ok(ties.paths().collect()),
        Ok(count) => count.to_string(),
        Err(Error::TooManyPaths) => "2^128 or more".into(),
        Err(_) if ties.paths().nth(most).is_none() => return Ok(ties.paths().collect()),
        Err(_) => format!("more than {most}"),
    };
    Err(Failure::refused(format!(
        "{number} routes tie, which is too many to list; add --count K for the first K"
    )))
}

/// The first route must be a shortest one, or else a certified search must find none. Each must be real, and repeat no node.
fn certify<'a, W: FileWeight>(
    graph: &Digraph<Node<'a>, W>,
    (from, to): (&Node<'a>, &Node<'a>),
    routes: &[Found<'_, 'a, W>],
) -> Result<()> {
    let query = graph.paths().from(from).to(to);
    let Some(first) = routes.first() else {
        let paths = query.run()?;
        paths.verify()?;
        return paths
            .distance(to)
            .map_or(Ok(()), |_| Err(Failure::Uncertified("a search finds a route".into())));
    };
    query.verify_route(first.edges().iter().map(Edge::id))?;
    let is_real = |route: &Found<'_, 'a, W>| {
        let follow = |(here, sum): (Node<'a>, W), (arc, next): (&Edge<Node<'a>, W>, &&Node<'a>)| {
            let edge = graph.edge(arc.id()).filter(|edge| *edge.from() == here && edge.to() == *next)?;
            Some((**next, sum.plus(&edge.weight())?))
        };
        let end = route.edges().iter().zip(route.nodes().iter().skip(1)).try_fold((*from, W::zero()), follow);
        end == Some((*to, route.distance()))
            && HashSet::<&&Node>::from_iter(route.nodes()).len() == route.edges().len() + 1
    };
    match routes.iter().position(|route| !is_real(route)) {
        Some(position) => {
            Err(Failure::Uncertified(format!("route {} is no path of its distance", position + 1)))
        }
        None => Ok(()),
    }
}
