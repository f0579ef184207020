//! Each way to ask for one route or many. The case's sources are the starts, and every node is an end.

use std::collections::BTreeMap;

use lightedge::{
    Additive, Digraph, DistanceQuery, Edge, Error, Graph, Path, RouteIndex, UndirectedRouteIndex, Weight,
};
use lightedge_spec as spec;
use petgraph::visit::EdgeRef;

use crate::case::{PathCase, Shape, reopened};
use crate::judge::Context;
use crate::weights::Tested;

/// A weight that level 1 can hold, exactly or on a scale.
pub trait Measured: Tested + Additive {
    /// How far apart, relative to their size, two sums may be and count as equal.
    const ROUNDING: f64 = 0.0;

    /// `None` for an extreme that level 1 cannot hold beside the other weights.
    fn measure(&self) -> Option<i128>;

    /// The greatest measure of a distance.
    fn limit() -> i128;
}

impl Measured for u8 {
    fn measure(&self) -> Option<i128> {
        Some((*self).into())
    }

    fn limit() -> i128 {
        Self::MAX.into()
    }
}

impl Measured for i64 {
    fn measure(&self) -> Option<i128> {
        Some((*self).into())
    }

    fn limit() -> i128 {
        Self::MAX.into()
    }
}

impl Measured for f64 {
    const ROUNDING: f64 = 1e-8;

    fn measure(&self) -> Option<i128> {
        (*self == 0.0 || (0.1..1e17).contains(self)).then(|| (self * 2f64.powi(60)) as i128)
    }

    fn limit() -> i128 {
        i128::MAX
    }
}

/// What an entry point shows of one route. The ids are absent if it gives only distances.
pub type Shown<W> = Result<Option<(W, Option<Vec<usize>>)>, Error>;
/// Asks for the route between two nodes.
type Ask<'a, W> = &'a dyn Fn(usize, usize) -> Shown<W>;
/// Is given each entry point's name and call.
type Judge<'a, W> = &'a mut dyn FnMut(&str, Ask<W>);

type Route<'g, V, W> = Path<&'g usize, Edge<'g, usize, V>, W>;

fn shown<V, W: Weight>(path: Result<Option<Route<V, W>>, Error>, id: &dyn Fn(usize) -> usize) -> Shown<W> {
    Ok(path?.map(|path| {
        let ends = path.edges().iter().map(|edge| [edge.from(), edge.to()]);
        assert!(ends.eq(path.nodes().windows(2).map(|hop| [hop[0], hop[1]])));
        (path.distance(), Some(path.into_owned().edges().iter().map(|&edge| id(edge)).collect()))
    }))
}

fn bare<W>(distance: Option<W>) -> Option<(W, Option<Vec<usize>>)> {
    distance.map(|distance| (distance, None))
}

fn tables<W: Additive>(query: &DistanceQuery<usize, W>, nodes: &[usize], judge: Judge<W>) {
    let column = |to: usize| nodes.iter().position(|&node| node == to).unwrap();
    judge("a tall table", &|from, to| Ok(bare(query.table(&[to, from, from], [&to])?.remove(2).remove(0))));
    judge("a very tall table", &|from, to| Ok(bare(query.table(&[from; 5], [&to])?.remove(4).remove(0))));
    judge("a row to all", &|from, to| Ok(bare(query.to_all(&[from, from])?.remove(1).remove(column(to)))));
    judge("a wide table", &|from, to| Ok(bare(query.table([&from], &[from, to, to])?.remove(0).remove(1))));
    judge("pairs", &|from, to| Ok(bare(query.pairs([(&to, &to), (&from, &to), (&from, &from)])?.remove(1))));
}

/// The calls that `Graph` and `Digraph` share.
macro_rules! stored_entries {
    ($graph:expr, $estimate:expr, $judge:expr) => {{
        let (graph, same) = ($graph, &|id| id);
        $judge("route", &|from, to| shown(graph.route(&from, &to), same));
        $judge("verified search", &|from, to| {
            let route = shown(graph.route(&from, &to), same)?;
            let ids = || route.iter().flat_map(|(_, ids)| ids.clone()).flatten();
            for query in [graph.paths().from(&from).to(&to), graph.paths_backwards().from(&to).to(&from)] {
                match query.verify_route(ids()) {
                    Err(Error::Certificate(_)) if route.is_none() => {}
                    verdict => assert!(verdict.map(|()| route.is_some())?),
                }
            }
            Ok(route)
        });
        $judge("astar", &|from, to| {
            shown(graph.astar(&from, |&node| $estimate(node, to), |&node| node == to), same)
        });
        let weighed = graph.weighed(|edge| Some(edge.weight()));
        $judge("weighed route", &|from, to| shown(weighed.route(&from, &to), same));
        $judge("weighed astar", &|from, to| {
            shown(weighed.astar(&from, |&node| $estimate(node, to), |&node| node == to), same)
        });
        $judge("weighed search", &|from, to| {
            shown(weighed.clone().search([&from])?.until(|&&node| node == to), same)
        });
        $judge("nearest search", &|from, to| shown(graph.paths().from(&from).nearest([&to]), same));
        $judge("backward search", &|from, to| {
            let paths = graph.paths_backwards().from(&to).to(&from).run()?;
            assert_eq!(paths.verify(), Ok(()));
            assert!(graph.shortest_paths_to(&to).ok().is_none_or(|all| all.path(&from) == paths.path(&from)));
            shown(Ok(paths.path(&from)), same)
        });
        tables(&graph.distances(), graph.nodes(), $judge);
    }};
}

/// The calls that both kinds of index share. The graph that `closed` indexes has weights of zero, and each edge twice.
/// Its costs are the weights for the first of the two, and close the second.
macro_rules! index_entries {
    ($index:expr, $closed:expr, $id:expr, $judge:expr) => {{
        let (index, closed) = ($index, $closed);
        assert_eq!((index.verify(), closed.verify()), (Ok(()), Ok(())));
        for index in [&reopened(&index), &index.clone()] {
            $judge("index", &|from, to| shown(index.route(&from, &to), $id));
        }
        $judge("index distance", &|from, to| Ok(bare(index.distance(&from, &to)?)));
        tables(&index.distances(), index.graph().nodes(), $judge);

        let costs = closed.customize(|edge| Some(index.graph().edge(edge.id())?.weight())).unwrap();
        let customized = closed.with(&costs).unwrap();
        $judge("customized index", &|from, to| shown(customized.route(&from, &to), $id));
        $judge("customized distance", &|from, to| Ok(bare(customized.distance(&from, &to)?)));
        tables(&customized.distances(), closed.graph().nodes(), $judge);
    }};
}

/// Puts the shape to every entry point. The estimate is the lightest edge that leaves a node, which is consistent.
pub fn entries<W: Tested + Additive>(shape: &Shape<W>, judge: Judge<W>) {
    let (lists, weight) = (shape.successors(), |id: usize| shape.edges[id].2.clone());
    let lightest =
        |node: usize| lists[node].iter().map(|&(_, id)| weight(id)).reduce(|a, b| if b < a { b } else { a });
    let estimates = Vec::from_iter((0..shape.nodes).map(|node| lightest(node).unwrap_or(W::zero())));
    let estimate = |node: usize, to: usize| if node == to { W::zero() } else { estimates[node].clone() };
    let (nodes, edges) = shape.indexed();
    match shape.directed {
        true => stored_entries!(&Digraph::from_indexed(nodes, edges).unwrap(), estimate, judge),
        false => stored_entries!(&Graph::from_indexed(nodes, edges).unwrap(), estimate, judge),
    }

    let arcs = Vec::from_iter(shape.arcs());
    let id = &|arc: usize| arcs[arc].0;
    let edges = || arcs.iter().map(|&(id, from, to)| (from, to, weight(id)));
    let twice = edges().chain(edges()).map(|(from, to, _)| (from, to, 0u8));
    index_entries!(
        RouteIndex::new(Digraph::new(0..shape.nodes, edges()).unwrap()).unwrap(),
        RouteIndex::new(Digraph::new(0..shape.nodes, twice).unwrap()).unwrap(),
        id,
        judge
    );
    if !shape.directed {
        let twice = shape.edges.iter().chain(&shape.edges).map(|&(from, to, _)| (from, to, 0u8));
        index_entries!(
            UndirectedRouteIndex::new(Graph::new(0..shape.nodes, shape.edges.clone()).unwrap()).unwrap(),
            UndirectedRouteIndex::new(Graph::new(0..shape.nodes, twice).unwrap()).unwrap(),
            &|id| id,
            judge
        );
    }

    judge("astar by closure", &|from, to| {
        let successors = |&node: &usize| {
            assert_ne!(node, to);
            lists[node].iter().map(|&(end, id)| (end, weight(id)))
        };
        let path = lightedge::astar(from, successors, |&node| estimate(node, to), |&node| node == to)?;
        let ids = |path: &Path<usize, usize, W>| {
            path.nodes().iter().zip(path.edges()).map(|(&node, &at)| lists[node][at].1).collect()
        };
        Ok(path.map(|path| (path.distance(), Some(ids(&path)))))
    });
    let mut linked = petgraph::graph::DiGraph::<(), usize, usize>::default();
    (0..shape.nodes).for_each(|_| _ = linked.add_node(()));
    linked.extend_with_edges(arcs.iter().map(|&(id, from, to)| (from, to, id)));
    judge("astar on petgraph", &|from, to| {
        let path = lightedge::petgraph::astar(
            &linked,
            from.into(),
            |node| node.index() == to,
            |edge| weight(*EdgeRef::weight(&edge)),
            |node| estimate(node.index(), to),
        )?;
        Ok(path.map(|path| (path.distance(), Some(path.edges().iter().map(|edge| *edge.weight()).collect()))))
    });
}

/// Judges every entry point on these pairs, given each start's distances by the weights' measures. Says how many
/// routes were found, missing, and too long.
pub fn judge<W: Measured>(
    shape: &Shape<W>,
    pairs: &[(usize, usize)],
    distances: &BTreeMap<usize, BTreeMap<usize, i128>>,
) -> [usize; 3] {
    let mut seen = [0; 3];
    entries(shape, &mut |name, ask| {
        for &(from, to) in pairs {
            let _context = Context(name, &(from, to, (shape.nodes < 10).then_some(shape)));
            let (least, outcome) = (distances[&from].get(&to).copied(), ask(from, to));
            if name.ends_with("to all") && distances[&from].values().any(|&far| far > W::limit()) {
                assert!(matches!(outcome, Err(Error::DistanceOverflow(_))), "{outcome:?}");
                continue;
            }
            let Some(least) = least.filter(|&least| least <= W::limit()) else {
                // Only a search that goes on from both ends, or a table, tells an overflow from no route at all.
                let may_err = least.is_some()
                    || W::ROUNDING == 0.0 && (name.contains("astar") || name.contains("search"));
                let is_right = match &outcome {
                    Ok(route) => route.is_none() && least.is_none(),
                    Err(error) => may_err && matches!(error, Error::DistanceOverflow(_)),
                };
                assert!(is_right, "{outcome:?} for {least:?}");
                seen[1 + usize::from(least.is_some())] += 1;
                continue;
            };
            let (distance, ids) = outcome.unwrap().unwrap();
            assert!(
                distance.measure().unwrap().abs_diff(least) as f64 <= W::ROUNDING * least as f64,
                "{distance:?}"
            );
            ids.inspect(|ids| assert_is_route(shape, [from, to], ids, name.contains("backward"), &distance));
            seen[0] += 1;
        }
    });
    seen
}

/// The edges lead from one end to the other, visit no node twice, and sum to the distance.
fn assert_is_route<W: Measured>(
    shape: &Shape<W>,
    [from, to]: [usize; 2],
    ids: &[usize],
    is_backward: bool,
    distance: &W,
) {
    let mut nodes = vec![from];
    for &id in ids {
        let here = nodes[nodes.len() - 1];
        nodes.push(shape.edges[id].0 + shape.edges[id].1 - here);
        assert!(shape.leads(id, here, nodes[nodes.len() - 1]));
    }
    assert_eq!(nodes.last(), Some(&to));
    nodes.sort_unstable();
    assert!(nodes.windows(2).all(|pair| pair[0] != pair[1]), "{ids:?}");
    let mut weights = Vec::from_iter(ids.iter().map(|&id| &shape.edges[id].2));
    if is_backward {
        weights.reverse();
    }
    assert_eq!(
        weights.into_iter().try_fold(<W as Weight>::zero(), |total, weight| total.sum(weight)).as_ref(),
        Some(distance)
    );
}

/// Holds seeded cases against level 1's distances.
pub fn put_cases<W: Measured>(cases: u64) -> [usize; 3] {
    let mut seen = [0; 3];
    for seed in 0..cases {
        let case = PathCase::<W>::draw(&mut fastrand::Rng::with_seed(seed));
        let arc = |(id, from, to): (usize, usize, usize)| {
            Some(spec::Edge { id, from, to, weight: case.shape.edges[id].2.measure()? })
        };
        let (Some(arcs), None) =
            (case.shape.arcs().map(arc).collect::<Option<Vec<_>>>(), case.shape.bad_edge)
        else {
            continue;
        };
        let graph = spec::Digraph::new(0..case.shape.nodes, arcs);
        let distances = BTreeMap::from_iter(
            case.sources().into_iter().map(|from| (from, graph.distances(&[from].into()))),
        );
        let pairs = Vec::from_iter(
            distances.keys().flat_map(|&from| (0..case.shape.nodes).map(move |to| (from, to))),
        );
        let more = judge(&case.shape, &pairs, &distances);
        seen = [0, 1, 2].map(|kind| seen[kind] + more[kind]);
    }
    seen
}
