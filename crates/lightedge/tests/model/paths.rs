//! Each way to ask for shortest paths, and all that it shows of the answer.

use lightedge::backend::{Packed, Persistent};
use lightedge::{
    Digraph, Edge, Error, Graph, Path, PathQuery, Paths, PersistentDigraph, Search, Searchable, lists,
};

use crate::case::{PathCall, PathCase, reopened};
use crate::petgraphs;
use crate::weights::Tested;

#[derive(Debug, PartialEq)]
pub struct Seen<W> {
    /// The nodes reached, in order, with their distances.
    pub rows: Vec<(usize, W)>,
    /// The edges of the path to each watched node. Empty if the entry point gives no paths.
    pub paths: Vec<(usize, Option<Vec<usize>>)>,
}

/// `None` if the entry point cannot take the case.
pub type Outcome<W> = Result<Option<Seen<W>>, Error>;

pub struct Entry<W> {
    pub name: &'static str,
    pub ask: fn(&PathCase<W>) -> Outcome<W>,
    /// Whether it is too slow for the large shapes, in a build that is not optimised.
    pub is_slow: bool,
    /// Whether an error gives a bad edge's id in the case's numbering.
    pub keeps_ids: bool,
}

impl<W> Entry<W> {
    pub fn new(name: &'static str, ask: fn(&PathCase<W>) -> Outcome<W>) -> Self {
        Self { name, ask, is_slow: false, keeps_ids: true }
    }

    pub fn slow(self) -> Self {
        Self { is_slow: true, ..self }
    }

    pub fn renumbering(self) -> Self {
        Self { keeps_ids: false, ..self }
    }
}

pub fn entries<W: Tested>() -> Vec<Entry<W>> {
    vec![
        Entry::new("run", |case| eager(case, Held::new(case)?, |query| query.run())),
        Entry::new("from_edges", |case| match case.shape.has_lone_node() {
            true => Ok(None),
            false => eager(case, Held::from_edges(case)?, |query| query.run()),
        })
        .slow(),
        Entry::new("from_indexed", |case| eager(case, Held::from_indexed(case)?, |query| query.run())).slow(),
        Entry::new("serde", |case| eager(case, Held::from_indexed(case)?.reopened(), |query| query.run()))
            .slow(),
        Entry::new("persistent", |case| eager(case, Held::new(case)?, |query| query.run_on(&Persistent)))
            .slow(),
        Entry::new("least thresholds", |case| {
            eager(case, Held::new(case)?, |query| query.run_on(&Packed::least_thresholds()))
        })
        .slow(),
        Entry::new("shortest_paths", shortest_paths).slow(),
        Entry::new("lazy", lazy),
        Entry::new("closure", closure).renumbering(),
        Entry::new("PersistentDigraph", |case| versioned(case, |graph| graph)).slow().renumbering(),
        Entry::new("PersistentDigraph by serde", |case| versioned(case, |graph| reopened(&graph)))
            .slow()
            .renumbering(),
        Entry::new("dijkstra_list", listed).slow(),
        Entry::new("petgraph", petgraphs::paths_on_graph),
    ]
}

enum Held<W> {
    Directed(Digraph<usize, W>),
    Undirected(Graph<usize, W>),
}

impl<W: Tested> Held<W> {
    fn new(case: &PathCase<W>) -> Result<Self, Error> {
        let (nodes, edges) = (0..case.shape.nodes, case.shape.listed());
        if case.shape.directed {
            Digraph::new(nodes, edges).map(Self::Directed)
        } else {
            Graph::new(nodes, edges).map(Self::Undirected)
        }
    }

    fn from_edges(case: &PathCase<W>) -> Result<Self, Error> {
        let edges = case.shape.listed();
        if case.shape.directed {
            Digraph::from_edges(edges).map(Self::Directed)
        } else {
            Graph::from_edges(edges).map(Self::Undirected)
        }
    }

    fn from_indexed(case: &PathCase<W>) -> Result<Self, Error> {
        let (nodes, edges) = case.shape.indexed();
        match case.shape.directed {
            true => Digraph::from_indexed(nodes, edges).map(Self::Directed),
            false => Graph::from_indexed(nodes, edges).map(Self::Undirected),
        }
    }

    fn reopened(&self) -> Self {
        match self {
            Self::Directed(graph) => Self::Directed(reopened(graph)),
            Self::Undirected(graph) => Self::Undirected(reopened(graph)),
        }
    }

    /// Also checks that the graph shows what it was given.
    fn query(&self, case: &PathCase<W>) -> PathQuery<'_, usize, W> {
        let (nodes, mut edges, query) = match self {
            Self::Directed(graph) => (graph.nodes(), Vec::from_iter(graph.edges()), graph.paths()),
            Self::Undirected(graph) => (graph.nodes(), Vec::from_iter(graph.edges()), graph.paths()),
        };
        edges.sort_by_key(Edge::id);
        assert!(edges.iter().map(|edge| (*edge.from(), *edge.to(), edge.weight())).eq(case.shape.listed()));
        assert_eq!(nodes.len(), case.shape.nodes);
        case.calls.iter().fold(query, |query, call| match call {
            PathCall::From(node) => query.from(node),
            PathCall::To(node) => query.to(node),
            PathCall::Within(distance) => query.within(distance.clone()),
        })
    }
}

/// The id of an edge of a path, once its ends and weight are seen to be those of that edge.
fn id_of<W: Tested>(case: &PathCase<W>, from: usize, edge: &Edge<'_, usize, W>) -> usize {
    assert!(*edge.from() == from && case.shape.leads(edge.id(), from, *edge.to()));
    assert_eq!(edge.weight(), case.shape.edges[edge.id()].2);
    edge.id()
}

/// The ids of a path's edges, once they are seen to join its nodes, which end at `end`.
fn edges_of<N, E, W: Tested>(
    case: &PathCase<W>,
    path: &Path<N, E, W>,
    (end, distance): (usize, Option<W>),
    node: impl Fn(&N) -> usize,
    edge: impl Fn(usize, &E) -> usize,
) -> Vec<usize> {
    let nodes = Vec::from_iter(path.nodes().iter().map(node));
    assert_eq!(
        (nodes.len(), nodes.last(), Some(path.distance())),
        (path.edges().len() + 1, Some(&end), distance)
    );
    let ids = Vec::from_iter(nodes.iter().zip(path.edges()).map(|(&from, shown)| edge(from, shown)));
    assert!(nodes.windows(2).zip(&ids).all(|(hop, &id)| case.shape.leads(id, hop[0], hop[1])));
    ids
}

/// Lookups must show the rows and nothing else, even for a node that the graph lacks.
fn assert_shows_only<W: Tested>(
    case: &PathCase<W>,
    rows: &[(usize, W)],
    distance: impl Fn(usize) -> Option<W>,
) {
    assert!(rows.iter().all(|(node, shown)| distance(*node).as_ref() == Some(shown)));
    assert_eq!((0..=case.shape.nodes).filter_map(distance).count(), rows.len());
}

fn look_at<W: Tested>(case: &PathCase<W>, answer: &Paths<'_, usize, W>) -> Seen<W> {
    assert_eq!(answer.verify(), Ok(()));
    let rows = Vec::from_iter(answer.reached().map(|row| (*row.node(), row.distance())));
    assert_shows_only(case, &rows, |node| answer.distance(&node));
    let path = |&end: &usize| {
        let edges = |path| {
            edges_of(
                case,
                &path,
                (end, answer.distance(&end)),
                |node: &&usize| **node,
                |from, edge| id_of(case, from, edge),
            )
        };
        (end, answer.path(&end).map(edges))
    };
    for row in answer.reached().filter(|row| case.watched.contains(row.node())) {
        assert_eq!(row.via().as_ref(), answer.path(row.node()).unwrap().edges().last());
    }
    Seen { rows, paths: case.watched.iter().map(path).collect() }
}

type Run<W> = for<'g> fn(&PathQuery<'g, usize, W>) -> Result<Paths<'g, usize, W>, Error>;

fn eager<W: Tested>(case: &PathCase<W>, graph: Held<W>, run: Run<W>) -> Outcome<W> {
    let query = graph.query(case);
    let answer = run(&query)?;
    let rows = Vec::from_iter(
        answer.reached().map(|row| (row.node(), row.distance(), row.via().map(|edge| edge.id()))),
    );
    assert_eq!(query.verify(rows.into_iter().rev()), Ok(()));
    Ok(Some(look_at(case, &answer)))
}

fn shortest_paths<W: Tested>(case: &PathCase<W>) -> Outcome<W> {
    let [PathCall::From(source)] = &case.calls[..] else { return Ok(None) };
    Ok(Some(match Held::new(case)? {
        Held::Directed(graph) => look_at(case, &graph.clone().shortest_paths(source)?.clone()),
        Held::Undirected(graph) => look_at(case, &graph.clone().shortest_paths(source)?.clone()),
    }))
}

/// How a lazy search names the case's nodes and edges.
pub struct Naming<'a, G: Searchable> {
    pub key: &'a dyn Fn(usize) -> G::Key,
    pub node: &'a dyn Fn(&G::Shown) -> usize,
    /// From the node that the edge leaves, and the edge.
    pub edge: &'a dyn Fn(usize, &G::ShownEdge) -> usize,
}

/// Takes the first nodes by `next`, and the rest by `until`, which stops at `goal`.
pub fn drive<W: Tested, G: Searchable<Weight = W>>(
    case: &PathCase<W>,
    search: &mut Search<G>,
    goal: Option<usize>,
    naming: &Naming<G>,
) -> Outcome<W> {
    let (mut order, distance) = (Vec::new(), |search: &Search<G>, node| search.distance(&(naming.key)(node)));
    let mut take_all = || {
        for step in search.by_ref().take(case.shape.nodes / 2) {
            let (node, shown) = step?;
            order.push(((naming.node)(&node), Some(shown)));
            if Some((naming.node)(&node)) == goal {
                return Ok(());
            }
        }
        let path = search.until(|node| {
            order.push(((naming.node)(node), None));
            Some((naming.node)(node)) == goal
        })?;
        let end = path.and_then(|path| path.nodes().last().map(naming.node));
        assert_eq!(end, goal.filter(|&goal| distance(search, goal).is_some()));
        Ok(())
    };
    if let Err(error) = take_all() {
        assert!(
            search.next().is_none() && (0..case.shape.nodes).all(|node| distance(search, node).is_none())
        );
        return Err(error);
    }
    let row = |(node, shown): (usize, Option<W>)| (node, shown.or_else(|| distance(search, node)).unwrap());
    let rows = Vec::from_iter(order.into_iter().map(row));
    assert_shows_only(case, &rows, |node| distance(search, node));
    let path = |&end: &usize| {
        let edges = |path| edges_of(case, &path, (end, distance(search, end)), naming.node, naming.edge);
        (end, search.path(&(naming.key)(end)).map(edges))
    };
    Ok(Some(Seen { paths: case.watched.iter().map(path).collect(), rows }))
}

fn lazy<W: Tested>(case: &PathCase<W>) -> Outcome<W> {
    let graph = Held::from_indexed(case)?;
    let naming = Naming {
        key: &|node| node,
        node: &|node: &&usize| **node,
        edge: &|from, edge| id_of(case, from, edge),
    };
    drive(case, &mut graph.query(case).search()?, None, &naming)
}

/// It meets a bad weight only if it comes to it, so it takes such a case only if it does.
fn closure<W: Tested>(case: &PathCase<W>) -> Outcome<W> {
    let (lists, sources) = (case.shape.successors(), case.sources());
    let comes_to = |id: usize| sources.contains(&case.shape.edges[id].0) && case.target().is_none();
    if case.within().is_some() || case.shape.bad_edge.is_some_and(|id| !comes_to(id)) {
        return Ok(None);
    }
    let successors =
        |node: &usize| lists[*node].iter().map(|&(end, id)| (end, case.shape.edges[id].2.clone()));
    let naming = Naming {
        key: &|node| node,
        node: &|node: &usize| *node,
        edge: &|from, &position: &usize| lists[from][position].1,
    };
    drive(case, &mut lightedge::search(sources, successors), case.target(), &naming)
}

/// Builds the graph with a node and edges that are taken out again, and searches a fork.
fn versioned<W: Tested>(
    case: &PathCase<W>,
    then: fn(PersistentDigraph<usize, W>) -> PersistentDigraph<usize, W>,
) -> Outcome<W> {
    if case.within().is_some() {
        return Ok(None);
    }
    let (spare, mut ids) = (case.shape.nodes, Vec::new());
    let mut graph = PersistentDigraph::new(0..spare, [])?;
    for (id, from, to) in case.shape.arcs() {
        let passing = graph.add_edge(from, to, W::zero())?;
        graph.add_edge(from, to, case.shape.edges[id].2.clone())?;
        graph.add_edge(from, spare, W::zero())?;
        graph.add_edge(spare, to, W::zero())?;
        assert_eq!(graph.remove_edge(passing), Some((from, to, W::zero())));
        ids.push(id);
    }
    let before = graph.clone();
    assert_eq!(graph.remove_node(&spare), !ids.is_empty());
    assert_eq!((before.edges().len(), graph.edges().len()), (3 * ids.len(), ids.len()));
    let naming =
        Naming { key: &|node| node, node: &|node: &usize| *node, edge: &|_, id: &usize| ids[id / 4] };
    let search = then(graph).search(case.sources())?;
    search.clone().for_each(drop);
    drive(case, &mut search.clone(), case.target(), &naming)
}

fn listed<W: Tested>(case: &PathCase<W>) -> Outcome<W> {
    let [PathCall::From(source)] = &case.calls[..] else { return Ok(None) };
    if !case.shape.directed || !case.shape.is_simple() {
        return Ok(None);
    }
    Ok(Some(Seen { rows: lists::dijkstra_list(&case.shape.edges, source)?, paths: Vec::new() }))
}
