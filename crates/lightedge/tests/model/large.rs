//! Large and awkward shapes, at the default thresholds. The certificates judge them over the test's own
//! lists, since a fault in the library's arrays would fool a certificate that read those too.

use std::collections::BTreeMap;

use fastrand::Rng;
use lightedge::{Algorithm, Digraph, RouteIndex};
use lightedge_certificate::{forest, paths as certificate};
use lightedge_generic::{Adjacency, Map, Structure};

use crate::case::{PathCall, PathCase, Shape, TreeCall, TreeCase, Triple};
use crate::judge::{Context, by_stable_kruskal, ranked_edges};
use crate::paths::{self, Seen};
use crate::trees;
use crate::weights::Tested;

/// Past what 16 bits can count.
const MANY: usize = (1 << 16) + 500;

#[test]
fn a_star_whose_degree_is_past_16_bits() {
    let mut random = Rng::with_seed(1);
    put_to_all(MANY, (1..MANY).map(|leaf| (0, leaf, random.i64(0..1 << 40))).collect());
}

#[test]
fn a_chain_whose_length_and_distances_are_past_16_bits() {
    put_to_all(MANY, (1..MANY).map(|node| (node - 1, node, node as i64 % 3)).collect());
}

#[test]
fn parallel_edges_past_16_bits_each_lighter_than_the_last() {
    put_to_all(3, (0..MANY).map(|id| (0, 1, (MANY - id) as i64)).chain([(1, 2, 0)]).collect());
}

#[test]
fn thousands_of_equal_keys() {
    let mut random = Rng::with_seed(2);
    put_to_all(6000, (0..30_000).map(|_| (random.usize(..6000), random.usize(..6000), 7i64)).collect());
}

/// Each hub lowers most of the leaves, and thousands of leaves have the same key, or keys close together.
#[test]
fn many_decrease_keys() {
    let mut random = Rng::with_seed(4);
    for spread in [1, 1000] {
        let (hubs, leaves) = (8, 3000);
        let chain = (1..hubs).map(|hub| (hub - 1, hub, 1));
        let spokes = (0..hubs * leaves).filter(|_| random.u8(..10) > 0).map(|spoke| {
            let (hub, leaf) = (spoke / leaves, spoke % leaves);
            (hub, hubs + leaf, (1_000_000 * (hubs - hub) + leaf % spread) as i64)
        });
        put_to_all(hubs + leaves, chain.chain(spokes).collect());
    }
}

#[test]
fn floats_of_every_magnitude_in_many_components() {
    let mut random = Rng::with_seed(3);
    let mut edge = |_| {
        let from = random.usize(..9000);
        let to = if from < 6000 { random.usize(..6000) } else { from ^ 1 };
        (from, to, random.f64() * 2f64.powi(random.i32(-300..300)))
    };
    put_to_all(10_000, (0..24_000).map(&mut edge).collect());
}

#[test]
fn sources_past_16_bits() {
    let shape = Shape {
        nodes: MANY + 1,
        edges: vec![(MANY - 1, MANY, 5i64), (0, MANY, 6)],
        directed: true,
        bad_edge: None,
    };
    put_paths(&PathCase { shape, calls: (0..MANY).map(PathCall::From).collect(), watched: vec![MANY] });
}

/// Long enough for the turns of a search from both ends to grow, with ties, free edges and a hub.
#[test]
fn routes_in_a_town_with_a_hub() {
    let (mut random, side) = (Rng::with_seed(5), 24);
    let streets = (0..side * (side - 1))
        .flat_map(|at| [(at, at + 1, 4), (at + side, at, 4), (at + 1, at, 900), (at, at + side, 9)]);
    let spokes = (1..side * side).step_by(3).flat_map(|at| [(0, at, 90), (at, 0, 90)]);
    let edges = streets.chain(spokes).map(|(from, to, heaviest)| {
        (from, to, heaviest / 2 * i64::from(heaviest == 90) + random.i64(0..heaviest))
    });
    let shape = Shape { nodes: side * side, edges: edges.collect(), directed: true, bad_edge: None };
    let arcs = lightedge_spec::Edge::list(shape.listed().map(|(from, to, weight)| (from, to, weight.into())));
    let graph = lightedge_spec::Digraph::new([], arcs);
    let distances = [30, 300, 550].map(|from| (from, graph.distances(&[from].into()))).into();
    let pairs = Vec::from_iter((0..24).map(|nth| ([30, 300, 550][nth % 3], nth * 23)));
    assert!(crate::routes::judge(&shape, &pairs, &distances)[0] > 300);
}

/// A ring of one-way streets, each with a longer one beside it. The distance is a difference of two sums.
fn ring(nodes: usize) -> (Shape<i64>, impl Fn(usize, usize) -> i64) {
    let weight = |node: usize| (node * 7 % 5) as i64;
    let streets = (0..nodes).map(|node| (node, (node + 1) % nodes, weight(node)));
    let bypasses = (0..nodes).step_by(50).map(|node| (node, (node + 2) % nodes, 9));
    let sums = Vec::from_iter(
        (0..2 * nodes).scan(0, |sum, node| Some(std::mem::replace(sum, *sum + weight(node % nodes)))),
    );
    let shape = Shape { nodes, edges: streets.chain(bypasses).collect(), directed: true, bad_edge: None };
    (shape, move |from, to| sums[if to < from { to + nodes } else { to }] - sums[from])
}

fn put_to_routes(nodes: usize, pairs: &[(usize, usize)]) {
    let ((shape, distance), mut distances) = (ring(nodes), BTreeMap::<_, BTreeMap<_, _>>::new());
    for &(from, to) in pairs {
        distances.entry(from).or_default().insert(to, distance(from, to).into());
    }
    assert!(crate::routes::judge(&shape, pairs, &distances)[0] > 15 * pairs.len());
}

/// Each search finds the arrays as a long one left them, over the same nodes.
#[test]
fn many_long_routes_in_a_row_on_one_graph() {
    let mut random = Rng::with_seed(6);
    put_to_routes(3000, &Vec::from_iter((0..12).map(|_| (random.usize(..3000), random.usize(..3000)))));
}

#[test]
fn routes_whose_nodes_and_edges_are_past_16_bits() {
    put_to_routes(MANY, &[(100, MANY - 100), (MANY - 600, 300), (MANY - 2, MANY - 1), (90, 700)]);
}

#[test]
fn tables_whose_positions_are_past_16_bits() {
    let (shape, distance) = ring(60);
    let index = RouteIndex::new(Digraph::new(0..60, shape.listed()).unwrap()).unwrap();
    let (many, few) = (Vec::from_iter((0..MANY).map(|at| at % 59)), vec![3, 59]);
    for query in [index.graph().distances(), index.distances()] {
        for (sources, targets) in [(&many, &few), (&few, &many)] {
            let row = |&from: &usize| Vec::from_iter(targets.iter().map(|&to| Some(distance(from, to))));
            assert!(query.table(sources, targets).unwrap().into_iter().eq(sources.iter().map(row)));
        }
        let pairs = || many.iter().zip(few.iter().cycle());
        assert!(
            query
                .pairs(pairs())
                .unwrap()
                .into_iter()
                .eq(pairs().map(|(&from, &to)| Some(distance(from, to))))
        );
    }
}

fn put_to_all<W: Tested>(nodes: usize, edges: Vec<Triple<W>>) {
    let shape = Shape { nodes, edges, directed: false, bad_edge: None };
    let (last, watched) = (nodes - 1, vec![0, nodes / 3, nodes / 2, nodes - 1]);
    let whole = vec![PathCall::From(0)];
    put_paths(&PathCase {
        shape: Shape { directed: true, ..shape.clone() },
        calls: whole,
        watched: watched.clone(),
    });
    put_paths(&PathCase {
        shape: shape.clone(),
        calls: vec![PathCall::From(last), PathCall::To(nodes / 3)],
        watched,
    });
    for calls in [
        vec![],
        vec![TreeCall::Root(0)],
        vec![TreeCall::Maximum],
        vec![TreeCall::By(Algorithm::Prim), TreeCall::Maximum],
    ] {
        put_trees(&TreeCase { shape: shape.clone(), calls });
    }
}

fn put_trees<W: Tested>(case: &TreeCase<W>) {
    let edges =
        Vec::from_iter(case.shape.listed().map(|(from, to, weight)| (from as u32, to as u32, weight)));
    let question = forest::Question::new(case.root().map(|root| root as u32), case.is_maximum());
    let ranked = ranked_edges(case);
    for entry in trees::entries::<W>().iter().filter(|entry| !entry.is_slow) {
        let _context = Context(entry.name, &case.calls);
        let Some(mut ids) = (entry.ask)(case).unwrap() else { continue };
        assert!(!case.is_by_kruskal() || ids == by_stable_kruskal(&ranked));
        ids.sort_by_key(|&id| ranked[id].weight);
        assert_eq!(forest::check(case.shape.nodes as u32, &edges, &question, &ids), Ok(()));
    }
}

fn put_paths<W: Tested>(case: &PathCase<W>) {
    let lists = Lists { shape: &case.shape, successors: case.shape.successors() };
    for entry in paths::entries::<W>().iter().filter(|entry| !entry.is_slow) {
        let _context = Context(entry.name, &case.target());
        lists.certify(case, &(entry.ask)(case).unwrap().unwrap());
    }
}

struct Lists<'a, W> {
    shape: &'a Shape<W>,
    successors: Vec<Vec<(usize, usize)>>,
}

impl<W: Tested> Lists<'_, W> {
    /// All paths together are quadratic, so the watched ones are judged, and other nodes get any tight edge.
    fn certify(&self, case: &PathCase<W>, seen: &Seen<W>) {
        assert!(seen.rows.is_sorted_by(|a, b| a.1 <= b.1));
        let (mut distance, mut parent, mut rank) = (self.array(), self.array(), self.array());
        for (position, (node, shown)) in (0..).zip(&seen.rows) {
            assert!(!rank.contains(node));
            distance.insert(*node, shown.clone());
            rank.insert(*node, position);
        }
        let mut sources = case.sources();
        sources.sort_unstable();
        for (from, start) in seen.rows.iter().rev() {
            let is_tight =
                |(to, weight, _): &(usize, W, usize)| start.sum(weight).as_ref() == distance.get(to);
            for (to, _, id) in
                self.adjacent(from).filter(is_tight).filter(|edge| sources.binary_search(&edge.0).is_err())
            {
                parent.insert(to, (*from, id));
            }
        }
        for (end, path) in &seen.paths {
            assert_eq!(path.is_some(), distance.contains(end));
            let mut node = *end;
            for &id in path.iter().flatten().rev() {
                let from = self.shape.edges[id].0 + self.shape.edges[id].1 - node;
                parent.insert(std::mem::replace(&mut node, from), (from, id));
            }
            assert!(path.is_none() || sources.binary_search(&node).is_ok());
        }
        let finished = Vec::from_iter(seen.rows.iter().map(|row| row.0));
        let question = certificate::Question::new(&sources, case.target(), case.within().cloned());
        let answer = certificate::Answer::new(&finished, &distance, &parent, &rank);
        assert_eq!(certificate::check(self, &question, &answer), Ok(()));
    }

    fn array<V: Clone>(&self) -> Array<V> {
        Array(vec![None; self.shape.nodes])
    }
}

impl<W: Tested> Adjacency for Lists<'_, W> {
    type Node = usize;
    type Edge = usize;
    type Weight = W;

    fn adjacent(&self, node: &usize) -> impl Iterator<Item = (usize, W, usize)> {
        self.successors[*node].iter().map(|&(end, id)| (end, self.shape.edges[id].2.clone(), id))
    }
}

impl<W: Tested> certificate::Graph for Lists<'_, W> {
    fn follow(&self, &from: &usize, &id: &usize) -> Option<(usize, W)> {
        let (one, other, weight) = self.shape.edges[id].clone();
        [other, one].into_iter().find(|&to| self.shape.leads(id, from, to)).map(|to| (to, weight))
    }
}

struct Array<V>(Vec<Option<V>>);

impl<V> Structure for Array<V> {}

impl<V> Map<usize, V> for Array<V> {
    fn get(&self, node: &usize) -> Option<&V> {
        self.0[*node].as_ref()
    }

    fn insert(&mut self, node: usize, value: V) {
        self.0[node] = Some(value);
    }
}
