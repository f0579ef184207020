//! Places for a forest whose nodes have no coordinates, by Felsenstein's equal-angle method. Each branch gets a wedge in
//! proportion to its leaves and stays within it, so no two edges cross.

use std::f64::consts::TAU;

use lightedge_formats::EdgeList;

use super::places::{Place, extent};

/// The pixels of an edge of median weight, unless the picture would then be wider or higher than `LARGEST`.
const UNIT: f64 = 75.0;
const LARGEST: f64 = 2400.0;
/// In such edges: what stays free around each tree, and about what stays free between two leaves.
const BETWEEN_TREES: f64 = 1.3;
const BETWEEN_LEAVES: f64 = 0.4;

/// For each node, its neighbours and the edges to them.
struct Neighbours(Vec<Vec<(u32, u32)>>);

/// A node of a tree in breadth-first order, with the position of its parent there and the edge from it.
#[derive(Clone, Copy)]
struct Branch {
    node: u32,
    parent: usize,
    edge: u32,
}

impl Neighbours {
    fn new(graph: &EdgeList, edges: &[u32]) -> Self {
        let mut lists = vec![Vec::new(); graph.names().len()];
        for &edge in edges {
            let [from, to] = graph.ends()[edge as usize];
            lists[from as usize].push((to, edge));
            lists[to as usize].push((from, edge));
        }
        Self(lists)
    }

    fn tree(&self, root: u32) -> Vec<Branch> {
        let (mut tree, mut parent) = (vec![Branch { node: root, parent: 0, edge: u32::MAX }], 0);
        while let Some(&Branch { node, edge: inward, .. }) = tree.get(parent) {
            let outward = self.0[node as usize].iter().filter(|(_, edge)| *edge != inward);
            tree.extend(outward.map(|&(node, edge)| Branch { node, parent, edge }));
            parent += 1;
        }
        tree
    }

    /// The same tree from the middle of its longest path.
    fn centred(&self, any: u32) -> Vec<Branch> {
        let from_an_end = self.tree(self.tree(any).last().map_or(any, |last| last.node));
        let towards_root = |&position: &usize| (position > 0).then(|| from_an_end[position].parent);
        let longest = Vec::from_iter(std::iter::successors(Some(from_an_end.len() - 1), towards_root));
        self.tree(from_an_end[longest[longest.len() / 2]].node)
    }
}

/// For each node, the number of its tree.
pub(super) fn components(graph: &EdgeList, edges: &[u32]) -> Vec<usize> {
    let neighbours = Neighbours::new(graph, edges);
    let (mut numbers, mut count) = (vec![usize::MAX; graph.names().len()], 0);
    for node in 0..numbers.len() {
        if numbers[node] == usize::MAX {
            neighbours.tree(node as u32).iter().for_each(|branch| numbers[branch.node as usize] = count);
            count += 1;
        }
    }
    numbers
}

/// A place for each of the graph's nodes. Only those of `nodes` count.
pub(super) fn layout(graph: &EdgeList, edges: &[u32], nodes: &[u32]) -> Vec<Place> {
    let size = |edge: u32| graph.weights().get(edge as usize).to_f64().abs();
    let mut sizes = Vec::from_iter(edges.iter().map(|&edge| size(edge)));
    sizes.sort_by(f64::total_cmp);
    let median = sizes.get(sizes.len() / 2).copied().unwrap_or(1.0).max(f64::MIN_POSITIVE);
    let length = |edge: u32| (size(edge) / median).sqrt().clamp(0.7, 2.0);

    let (neighbours, mut is_placed, mut trees) =
        (Neighbours::new(graph, edges), vec![false; graph.names().len()], Vec::new());
    for &node in nodes {
        if !is_placed[node as usize] {
            let tree = neighbours.centred(node);
            tree.iter().for_each(|branch| is_placed[branch.node as usize] = true);
            trees.push(Drawing::new(&tree, fanned_out(&tree, length)));
        }
    }
    in_rows(trees, graph.names().len())
}

/// The places of a tree's nodes, in its order.
fn fanned_out(tree: &[Branch], length: impl Fn(u32) -> f64) -> Vec<Place> {
    let mut leaves = vec![0u32; tree.len()];
    for (position, branch) in tree.iter().enumerate().skip(1).rev() {
        leaves[position] = leaves[position].max(1);
        leaves[branch.parent] += leaves[position];
    }
    // For each node, the angle at which its next child's wedge begins.
    let (mut places, mut unused) = (vec![Place::default(); tree.len()], vec![0.0; tree.len()]);
    for (position, &Branch { parent, edge, .. }) in tree.iter().enumerate().skip(1) {
        let wedge = TAU * f64::from(leaves[position]) / f64::from(leaves[0]);
        let has_sibling = leaves[position] < leaves[parent];
        let length = length(edge).max(if has_sibling { (BETWEEN_LEAVES / wedge).min(5.0) } else { 0.0 });
        unused[position] = unused[parent];
        unused[parent] += wedge;
        let (sine, cosine) = (unused[position] + wedge / 2.0).sin_cos();
        places[position] =
            Place { x: places[parent].x + length * cosine, y: places[parent].y + length * sine };
    }
    places
}

/// One tree, with its upper left corner at the origin.
struct Drawing {
    places: Vec<(u32, Place)>,
    width: f64,
    height: f64,
}

impl Drawing {
    /// Turns the tree so that it spreads most from left to right.
    fn new(tree: &[Branch], mut places: Vec<Place>) -> Self {
        let mean =
            |value: &dyn Fn(&Place) -> f64| places.iter().map(value).sum::<f64>() / places.len() as f64;
        let centre = Place { x: mean(&|place| place.x), y: mean(&|place| place.y) };
        let skew = mean(&|place| (place.x - centre.x) * (place.y - centre.y));
        let stretch = mean(&|place| (place.x - centre.x).powi(2) - (place.y - centre.y).powi(2));
        let (sine, cosine) = ((2.0 * skew).atan2(stretch) / 2.0).sin_cos();
        places
            .iter_mut()
            .for_each(|Place { x, y }| (*x, *y) = (*x * cosine + *y * sine, *y * cosine - *x * sine));
        let ((left, right), (top, bottom)) =
            (extent(places.iter().map(|place| place.x)), extent(places.iter().map(|place| place.y)));
        let moved = tree
            .iter()
            .zip(places)
            .map(|(branch, Place { x, y })| (branch.node, Place { x: x - left, y: y - top }));
        Self {
            places: moved.collect(),
            width: right - left + BETWEEN_TREES,
            height: bottom - top + BETWEEN_TREES / 2.0,
        }
    }
}

/// Sets the trees side by side in rows, the highest first, and scales the whole to pixels.
fn in_rows(mut trees: Vec<Drawing>, nodes: usize) -> Vec<Place> {
    trees.sort_by(|a, b| b.height.total_cmp(&a.height));
    let area: f64 = trees.iter().map(|tree| tree.width * tree.height).sum();
    let width = trees.iter().map(|tree| tree.width).fold((2.0 * area).sqrt(), f64::max);
    let (mut places, mut corner, mut bottom) = (vec![Place::default(); nodes], Place::default(), 0.0f64);
    for tree in trees {
        if corner.x + tree.width > width {
            corner = Place { x: 0.0, y: bottom };
        }
        for (node, Place { x, y }) in tree.places {
            places[node as usize] = Place { x: corner.x + x, y: corner.y + y };
        }
        (corner.x, bottom) = (corner.x + tree.width, bottom.max(corner.y + tree.height));
    }
    let scale = UNIT.min(LARGEST / width.max(bottom));
    places.into_iter().map(|Place { x, y }| Place { x: x * scale, y: y * scale }).collect()
}
