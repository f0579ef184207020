//! The graphs. Each is seeded, and simple, since petgraph's fastest graph type holds no parallel edges.

use std::path::{Path, PathBuf};

use fastrand::Rng;

pub type Edges<W> = Vec<(u32, u32, W)>;

/// An undirected graph. Searches take each edge both ways, from node 0.
pub struct Case<W> {
    pub name: String,
    pub nodes: u32,
    pub edges: Edges<W>,
}

impl<W: Copy> Case<W> {
    /// Keeps the first edge between two nodes, and the edges' order.
    fn new(name: &str, nodes: u32, edges: impl Iterator<Item = (u32, u32, W)>) -> Self {
        let mut seen = rustc_hash::FxHashSet::default();
        let edges = edges.filter(|&(a, b, _)| a != b && seen.insert((a.min(b), a.max(b)))).collect();
        Self { name: name.into(), nodes, edges }
    }

    pub fn map<V>(&self, name: &str, mut weight: impl FnMut(usize, W) -> V) -> Case<V> {
        let edges = self.edges.iter().enumerate().map(|(id, &(a, b, old))| (a, b, weight(id, old))).collect();
        Case { name: name.into(), nodes: self.nodes, edges }
    }

    /// Both directions of each edge, sorted by their ends.
    pub fn arcs(&self) -> Edges<W> {
        let mut arcs = Vec::from_iter(self.edges.iter().flat_map(|&(a, b, w)| [(a, b, w), (b, a, w)]));
        arcs.sort_unstable_by_key(|&(a, b, _)| (a, b));
        arcs
    }
}

pub fn grid(side: u32) -> Case<u32> {
    let mut random = Rng::with_seed(1);
    let right = |node: u32| (node % side + 1 < side).then_some((node, node + 1));
    let down = |node: u32| (node / side + 1 < side).then_some((node, node + side));
    let pairs = (0..side * side).flat_map(|node| right(node).into_iter().chain(down(node)));
    let edges = pairs.map(|(a, b)| (a, b, random.u32(1..=10_000))).collect();
    Case { name: "grid".into(), nodes: side * side, edges }
}

/// A stand-in for a road map: a grid that has lost many of its streets, with a skewed spread of lengths.
pub fn roads(side: u32) -> Case<u32> {
    let (mut random, grid) = (Rng::with_seed(8), grid(side));
    let is_main = |a: u32, b: u32| {
        b == a + 1 && (a / side).is_multiple_of(4) || b > a + 1 && (a % side).is_multiple_of(4)
    };
    let kept =
        Vec::from_iter(grid.edges.into_iter().filter(|&(a, b, _)| is_main(a, b) || random.u32(..100) < 55));
    let edges =
        kept.into_iter().map(|(a, b, _)| (a, b, 10 + random.u32(..4000) / random.u32(1..20))).collect();
    Case { name: format!("roads of {}", side * side), nodes: side * side, edges }
}

pub fn random(nodes: u32) -> Case<u32> {
    let mut random = Rng::with_seed(2);
    let edges = (0..4 * nodes).map(|_| (random.u32(..nodes), random.u32(..nodes), random.u32(1..=1_000_000)));
    Case::new("random", nodes, edges)
}

/// With the quadrant shares of the Graph 500: 0.57, 0.19, 0.19, 0.05.
pub fn rmat() -> Case<u32> {
    let mut random = Rng::with_seed(3);
    let edge = |_| {
        let (a, b) = (0..18).fold((0, 0), |(a, b), _| match random.u32(..100) {
            0..57 => (2 * a, 2 * b),
            57..76 => (2 * a, 2 * b + 1),
            76..95 => (2 * a + 1, 2 * b),
            _ => (2 * a + 1, 2 * b + 1),
        });
        (a, b, random.u32(1..=255))
    };
    Case::new("R-MAT", 1 << 18, (0..16 << 18).map(edge))
}

fn pairs(nodes: u32) -> impl Iterator<Item = (u32, u32)> {
    (0..nodes).flat_map(move |a| (a + 1..nodes).map(move |b| (a, b)))
}

pub fn complete() -> Case<u32> {
    dense(2000)
}

pub fn dense(nodes: u32) -> Case<u32> {
    let mut random = Rng::with_seed(4);
    let edges = pairs(nodes).map(|(a, b)| (a, b, random.u32(1..=1_000_000))).collect();
    Case { name: "complete".into(), nodes, edges }
}

/// By the preferential attachment of Barabási and Albert, with three edges for each node.
pub fn scale_free(nodes: u32) -> Case<u32> {
    let (mut random, mut ends, mut edges) = (Rng::with_seed(9), vec![0], Vec::new());
    for node in (1..nodes).flat_map(|node| [node; 3]) {
        let other = ends[random.usize(..ends.len())];
        ends.extend([node, other]);
        edges.push((node, other, random.u32(1..=1000)));
    }
    Case::new("scale-free", nodes, edges.into_iter())
}

pub fn file(path: &Path) -> Result<Case<u32>, Box<dyn std::error::Error>> {
    let Case { name, nodes, edges } = as_written(path)?;
    Ok(Case::new(&name, nodes, edges.into_iter()))
}

/// Directed road graphs, or without files two stand-ins. fast_paths takes no zero weight, so those become 1.
pub fn one_way_roads(paths: &[PathBuf]) -> Result<Vec<Case<u32>>, Box<dyn std::error::Error>> {
    let mut cases = paths.iter().map(|path| as_written(path)).collect::<Result<Vec<_>, _>>()?;
    if cases.is_empty() {
        cases.extend([56, 316].map(roads).map(|case| Case { edges: case.arcs(), ..case }));
    }
    for Case { edges, .. } in &mut cases {
        *edges = edges
            .iter()
            .filter(|edge| edge.0 != edge.1)
            .map(|&(a, b, weight)| (a, b, weight.max(1)))
            .collect();
        edges.sort_unstable();
        edges.dedup_by_key(|edge| (edge.0, edge.1));
    }
    Ok(cases)
}

fn as_written(path: &Path) -> Result<Case<u32>, Box<dyn std::error::Error>> {
    let graph = lightedge_formats::read_graph(std::fs::File::open(path)?, &Default::default())?;
    let edge = |(id, &[a, b]): (usize, &[u32; 2])| {
        Some((a, b, graph.weights().get(id).to_scaled(0)?.try_into().ok()?))
    };
    let edges: Option<Edges<u32>> = graph.ends().iter().enumerate().map(edge).collect();
    let name = path.file_name().unwrap_or_default().to_string_lossy().into();
    Ok(Case { name, nodes: graph.names().len() as u32, edges: edges.ok_or("the weights must fit u32")? })
}

/// Inputs that could trouble a radix sort, a pivot, a lazy queue or a union-find.
pub fn awkward() -> Vec<Case<u64>> {
    let (base, mut random) = (random(250_000), Rng::with_seed(5));
    let million = |name: &str, from: fn(u32) -> u32| {
        let mut random = Rng::with_seed(6);
        let edges = (1..1_000_000).map(|node| (from(node), node, random.u64(1..=1_000_000))).collect();
        Case { name: name.into(), nodes: 1_000_000, edges }
    };
    // Each node that is finished lowers the priority of every later one.
    let lowering = pairs(2000).map(|(a, b)| (a, b, if b == a + 1 { 1 } else { 2 * u64::from(2000 - a) }));
    vec![
        base.map("random weights", |_, weight| weight.into()),
        base.map("equal weights", |_, _| 7),
        base.map("sorted weights", |id, _| id as u64),
        base.map("reversed weights", |id, _| (base.edges.len() - id) as u64),
        // The top bits stay clear, because the peers' sums would wrap.
        base.map("weights of 0 to 61 bits", |_, _| random.u64(..) >> random.u32(3..64)),
        million("star", |_| 0),
        million("chain", |node| node - 1),
        Case { name: "decrease-keys".into(), nodes: 2000, edges: lowering.collect() },
    ]
}
