//! A small set of nodes that splits a cell evenly. The method is the inertial flow of Schild and Sommer, with counts of
//! hops in place of coordinates: sort the nodes along a line, and find a least cut between the line's two ends.

use super::cell::{Cell, NO_NODE};

/// Each end of a line takes these percentages of the nodes in turn. A larger end gives a more even cut, and a larger one.
const END_PERCENTAGES: [usize; 3] = [15, 30, 40];
/// A cell of more nodes than this gets a line for each pair of `LANDMARKS` far nodes. A smaller one gets a single line.
const LARGE_CELL: usize = 200;
const LANDMARKS: usize = 4;
/// The search along one line ends once it has looked at each node and edge this many times.
const MOST_PASSES: usize = 200;

/// The best separator of at most `most` nodes that some line shows, if there is one. The cell must be connected, and
/// have at least three nodes.
pub(super) fn find(cell: &Cell, most: usize) -> Option<Vec<u32>> {
    let hops = hops_from_landmarks(cell, if cell.nodes() > LARGE_CELL { LANDMARKS } else { 2 });
    let (mut best, mut least_ratio) = (None, f64::INFINITY);
    for (one, other) in (0..hops.len()).flat_map(|one| (0..one).map(move |other| (one, other))) {
        let mut flow = Flow::new(cell, line(&hops[one], &hops[other]));
        for percentage in END_PERCENTAGES {
            // Even a perfectly even cut of more nodes than this would be no better than the best.
            let most = most.min((least_ratio * cell.nodes() as f64 / 2.0) as usize);
            let Some(cut) = flow.least_cut((cell.nodes() * percentage / 100).max(1), most) else { break };
            let ratio = cut.nodes.len() as f64 / (cut.smaller_side as f64 + 0.5);
            if ratio < least_ratio {
                (best, least_ratio) = (Some(cut.nodes), ratio);
            }
        }
    }
    best
}

/// The hops to each node from each of `count` nodes that lie far apart.
fn hops_from_landmarks(cell: &Cell, count: usize) -> Vec<Vec<u32>> {
    // A cell numbers its nodes breadth first, so the last is far from the first.
    let mut all = vec![cell.hops_from(cell.nodes() as u32 - 1)];
    let mut nearest = all[0].clone();
    while all.len() < count {
        let farthest = (0..).zip(&nearest).max_by_key(|&(_, hops)| hops).map_or(0, |(node, _)| node);
        let hops = cell.hops_from(farthest);
        nearest.iter_mut().zip(&hops).for_each(|(least, &more)| *least = more.min(*least));
        all.push(hops);
    }
    all
}

/// The nodes from one landmark's end to the other's, by a counting sort on the difference of their hops.
fn line(one: &[u32], other: &[u32]) -> Vec<u32> {
    let span = one.iter().chain(other).max().map_or(0, |&hops| hops as usize);
    let key = |node: usize| span + one[node] as usize - other[node] as usize;
    let mut starts = vec![0; 2 * span + 2];
    (0..one.len()).for_each(|node| starts[key(node) + 1] += 1);
    (1..starts.len()).for_each(|key| starts[key] += starts[key - 1]);
    let mut line = vec![0; one.len()];
    for node in 0..one.len() {
        line[starts[key(node)]] = node as u32;
        starts[key(node)] += 1;
    }
    line
}

struct Cut {
    nodes: Vec<u32>,
    /// How many nodes lie on the side that has fewer.
    smaller_side: usize,
}

/// A search passes each node in two steps, so that a node can carry one path. This is the first step.
fn entry(node: u32) -> u32 {
    2 * node
}

fn exit(node: u32) -> u32 {
    2 * node + 1
}

/// Paths from the start of a line to its end that share no node. By Menger's theorem, a least cut has one node of each
/// path in a greatest such set.
struct Flow<'a> {
    cell: &'a Cell,
    line: Vec<u32>,
    /// Each node's position in the line.
    places: Vec<u32>,
    paths: usize,
    /// The node before each on its path. A path's first node has itself, and a node on no path has `NO_NODE`.
    before: Vec<u32>,
    /// For each step that is marked, the step from which a search came there. `marked` lists those steps.
    came_from: Vec<u32>,
    marked: Vec<u32>,
    pending: Vec<u32>,
    work_left: usize,
}

impl<'a> Flow<'a> {
    fn new(cell: &'a Cell, line: Vec<u32>) -> Self {
        let mut places = vec![0; line.len()];
        (0..).zip(&line).for_each(|(place, &node)| places[node as usize] = place);
        Self {
            before: vec![NO_NODE; line.len()],
            came_from: vec![NO_NODE; 2 * line.len()],
            marked: Vec::with_capacity(2 * line.len()),
            pending: Vec::new(),
            work_left: MOST_PASSES.saturating_mul(cell.nodes() + cell.edges()),
            paths: 0,
            cell,
            line,
            places,
        }
    }

    /// A least cut between the first and the last `ends` nodes of the line, unless it has more than `most` nodes. The
    /// paths that were found for smaller ends are kept.
    fn least_cut(&mut self, ends: usize, most: usize) -> Option<Cut> {
        self.unmark_from(0);
        for place in 0..ends {
            self.mark(entry(self.line[place]), entry(self.line[place]));
        }
        // Steps from which a search failed stay marked, since no later path can pass them. So one try for each source
        // is enough, and the marked steps end up as all that the sources reach.
        for place in (0..ends).rev() {
            let first_mark = self.marked.len();
            if let Some(last) = self.search(self.line[place], (self.line.len() - ends) as u32) {
                self.add_path(last);
                self.unmark_from(first_mark);
            }
            if self.paths > most || self.work_left == 0 {
                return None;
            }
        }
        let is_marked = |step: u32| self.came_from[step as usize] != NO_NODE;
        let entered = self.marked.iter().filter(|&&step| step == entry(step / 2)).map(|step| step / 2);
        let nodes = Vec::from_iter(entered.filter(|&node| !is_marked(exit(node))));
        let near_side = self.marked.iter().filter(|&&step| step == exit(step / 2)).count();
        let far_side = self.line.len() - near_side - nodes.len();
        Some(Cut { nodes, smaller_side: near_side.min(far_side) })
    }

    /// Searches depth first for one more path, which may reroute the others, to a node whose place is `first_sink` or later.
    fn search(&mut self, source: u32, first_sink: u32) -> Option<u32> {
        self.pending.clear();
        self.pending.push(entry(source));
        while let Some(step) = self.pending.pop() {
            let (node, before) = (step / 2, self.before[step as usize / 2]);
            if step == entry(node) {
                // At a node that is taken, the new path can only take over the rest of the old one.
                if before == NO_NODE {
                    self.go(step, exit(node));
                } else if before != node {
                    self.go(step, exit(before));
                }
            } else if self.places[node as usize] >= first_sink {
                return Some(step);
            } else {
                if before != NO_NODE {
                    self.go(step, entry(node));
                }
                self.leave(node);
            }
        }
        None
    }

    /// Goes on to a node's neighbours, so that the one farthest along the line is tried first.
    #[inline]
    fn leave(&mut self, node: u32) {
        let (neighbours, first) = (self.cell.neighbours(node), self.pending.len());
        self.work_left = self.work_left.saturating_sub(neighbours.len());
        for &neighbour in neighbours {
            self.go(exit(node), entry(neighbour));
        }
        let place = |position: &usize| self.places[self.pending[*position] as usize / 2];
        if let Some(farthest) = (first..self.pending.len()).max_by_key(place) {
            let top = self.pending.len() - 1;
            self.pending.swap(farthest, top);
        }
    }

    #[inline]
    fn go(&mut self, from: u32, to: u32) {
        if self.came_from[to as usize] == NO_NODE {
            self.mark(from, to);
            self.pending.push(to);
        }
    }

    #[inline]
    fn mark(&mut self, from: u32, to: u32) {
        self.came_from[to as usize] = from;
        self.marked.push(to);
    }

    fn unmark_from(&mut self, first: usize) {
        self.marked.drain(first..).for_each(|step| self.came_from[step as usize] = NO_NODE);
    }

    /// Follows the search back from its last step, and makes that way a path.
    fn add_path(&mut self, mut step: u32) {
        self.paths += 1;
        loop {
            let (node, from) = (step / 2, self.came_from[step as usize]);
            if step == entry(node) {
                self.before[node as usize] = if from == exit(node) { NO_NODE } else { from / 2 };
            }
            if from == step {
                return;
            }
            step = from;
        }
    }
}
