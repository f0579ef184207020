//! The part of the index that does not depend on costs. `proofs/index/shape.mlw` proves it.

use alloc::vec;
use alloc::vec::Vec;

/// It stands for no node and no arc.
pub(super) const NOTHING: u32 = u32::MAX;
/// The most nodes, and the most arcs. Twice as many still fit a `u32`.
const MOST: usize = 1_000_000_000;

/// Whether an arc is travelled from its lower node or towards it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From the lower node to the upper.
    Up,
    /// From the upper node to the lower.
    Down,
}

impl Direction {
    pub(super) fn opposite(self) -> Self {
        match self {
            Direction::Up => Direction::Down,
            Direction::Down => Direction::Up,
        }
    }
}

/// Two things are kept for each arc, and two for each node. This is the position of the one for `direction`.
#[inline]
pub(super) fn directed(position: usize, direction: Direction) -> usize {
    match direction {
        Direction::Up => 2 * position,
        Direction::Down => 2 * position + 1,
    }
}

/// For each node, its neighbours of higher rank. An *arc* is a position in `heads`.
#[derive(Clone, Debug)]
pub(super) struct Rows {
    starts: Vec<u32>,
    heads: Vec<u32>,
}

impl Rows {
    #[inline]
    pub(super) fn nodes(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub(super) fn arcs(&self) -> usize {
        self.heads.len()
    }

    /// The node's first arc, and the one after its last.
    #[inline]
    pub(super) fn row(&self, node: usize) -> (usize, usize) {
        (self.starts[node] as usize, self.starts[node + 1] as usize)
    }

    /// The upper node of an arc.
    #[inline]
    pub(super) fn head(&self, arc: usize) -> usize {
        self.heads[arc] as usize
    }

    /// The first arc from `from` on that leads to `upper`. The caller knows that there is one.
    #[inline]
    pub(super) fn seek(&self, from: usize, upper: usize) -> usize {
        let mut arc = from;
        while self.head(arc) != upper {
            arc += 1;
        }
        arc
    }

    /// The arc between two nodes, by a binary search.
    fn find(&self, lower: usize, upper: usize) -> Option<usize> {
        let (first, after) = self.row(lower);
        let mut low = first;
        let mut high = after;
        while low < high {
            let middle = low + (high - low) / 2;
            if self.head(middle) == upper {
                return Some(middle);
            } else if self.head(middle) < upper {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        None
    }

    /// Whether the rows follow one another, and take up all the arcs.
    fn is_laid_out(&self) -> bool {
        if self.starts.is_empty() || self.nodes() > MOST || self.arcs() > MOST {
            return false;
        }
        for node in 0..self.nodes() {
            let (first, after) = self.row(node);
            if after < first {
                return false;
            }
        }
        self.starts[0] == 0 && self.starts[self.nodes()] as usize == self.arcs()
    }

    /// Whether each row has nodes above its own, in rising order.
    fn is_rising(&self) -> bool {
        for node in 0..self.nodes() {
            let (first, after) = self.row(node);
            let mut previous = node;
            for arc in first..after {
                if self.head(arc) <= previous || self.head(arc) >= self.nodes() {
                    return false;
                }
                previous = self.head(arc);
            }
        }
        true
    }

    /// Whether each node's lowest upper neighbour is joined to all the others. Then any two of them are joined.
    fn is_closed(&self) -> bool {
        for node in 0..self.nodes() {
            let (first, after) = self.row(node);
            for arc in first + 1..after {
                if self.find(self.head(first), self.head(arc)).is_none() {
                    return false;
                }
            }
        }
        true
    }

    /// The directed arc along which an edge runs. A self-loop has none, and needs none.
    fn home(&self, from: usize, to: usize) -> Option<u32> {
        if from >= self.nodes() || to >= self.nodes() {
            None
        } else if from == to {
            Some(NOTHING)
        } else if from < to {
            Some(directed(self.find(from, to)?, Direction::Up) as u32)
        } else {
            Some(directed(self.find(to, from)?, Direction::Down) as u32)
        }
    }
}

/// A closed shape: arcs between the nodes, such that any two upper neighbours of a node are joined too.
///
/// A node's lowest upper neighbour is its *parent*, and the parents form the *elimination tree*. Each upper neighbour
/// of a node is one of its ancestors, and a node has one ancestor at each depth. So a search that only goes up keeps
/// its lengths in an array by depth, and needs no queue.
#[derive(Clone, Debug)]
pub struct Shape {
    pub(super) rows: Rows,
    /// Each node's parent, and its depth.
    tree: Vec<(u32, u32)>,
    /// A number above every depth.
    pub(super) height: usize,
    /// The directed arc of each edge.
    pub(super) homes: Vec<u32>,
}

impl Shape {
    /// Checks a shape for a graph with these `edges`, in O(m log m) time for m arcs and edges. The upper neighbours of
    /// node `v` are `heads[starts[v]..starts[v + 1]]`, in rising order.
    ///
    /// It gives `None` unless the rows are of that form and closed, and join the ends of each edge that is no
    /// self-loop. There may be up to 10⁹ nodes, and as many arcs.
    pub fn new(starts: Vec<u32>, heads: Vec<u32>, edges: &[(u32, u32)]) -> Option<Self> {
        let rows: Rows = Rows { starts, heads };
        if !(rows.is_laid_out() && rows.is_rising() && rows.is_closed()) {
            return None;
        }
        let mut homes = Vec::with_capacity(edges.len());
        for &(from, to) in edges {
            homes.push(rows.home(from as usize, to as usize)?);
        }
        let (tree, height) = elimination_tree(&rows);
        Some(Self { rows, tree, height, homes })
    }

    /// How many nodes there are.
    pub fn nodes(&self) -> usize {
        self.rows.nodes()
    }

    /// A node's upper neighbours, in rising order.
    ///
    /// # Panics
    /// If there is no such node.
    pub fn uppers(&self, node: u32) -> &[u32] {
        let (first, after) = self.rows.row(node as usize);
        &self.rows.heads[first..after]
    }

    /// How many ancestors a node has in the elimination tree, besides itself.
    ///
    /// # Panics
    /// If there is no such node.
    #[inline]
    pub fn depth(&self, node: u32) -> usize {
        self.tree[node as usize].1 as usize
    }

    #[inline]
    pub(super) fn parent(&self, node: u32) -> u32 {
        self.tree[node as usize].0
    }
}

/// Each node's parent and depth, and a number above every depth.
fn elimination_tree(rows: &Rows) -> (Vec<(u32, u32)>, usize) {
    let mut tree: Vec<(u32, u32)> = vec![(NOTHING, 0); rows.nodes()];
    let mut height: usize = 1;
    for node in (0..rows.nodes()).rev() {
        let (first, after) = rows.row(node);
        if first < after {
            let parent = rows.head(first);
            let depth = tree[parent].1 + 1;
            tree[node] = (parent as u32, depth);
            height = height.max(depth as usize + 1);
        }
    }
    (tree, height)
}
