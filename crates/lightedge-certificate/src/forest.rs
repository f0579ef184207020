//! The certificate of a spanning forest: its edges are the graph's, acyclic and spanning, and no
//! edge is better than the worst tree edge on the path between its ends.
//!
//! ```
//! use lightedge_certificate::forest::{Fault, Question, check};
//!
//! let (triangle, minimum) = ([(0, 1, 4), (1, 2, 8), (0, 2, 5)], Question::new(None, false));
//! assert_eq!(check(3, &triangle, &minimum, &[0, 2]), Ok(()));
//! assert_eq!(check(3, &triangle, &minimum, &[0, 1]), Err(Fault::Swap { worse: 1, better: 2 }));
//! ```

mod merges;

use alloc::vec::Vec;

use lightedge_generic::Weight;

use merges::{Merges, NEVER};

/// Which forest is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Question {
    root: Option<u32>,
    maximum: bool,
}

impl Question {
    /// The tree of the component of `root`, or without one the whole forest: the lightest, or with
    /// `maximum` the heaviest.
    pub fn new(root: Option<u32>, maximum: bool) -> Self {
        Self { root, maximum }
    }

    fn prefers<W: Weight>(&self, one: &W, other: &W) -> bool {
        if self.maximum { *other < *one } else { *one < *other }
    }

    /// Whether the forest must span `node`.
    fn asks_for(&self, merges: &Merges, node: u32) -> bool {
        match self.root {
            Some(root) => merges.top(root) == merges.top(node),
            None => true,
        }
    }
}

/// What is wrong with a forest. An edge is named by its position in the graph's list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// The answer names an edge past the end of the list.
    #[error("the graph has no edge {0}")]
    Foreign(usize),
    /// This edge of the answer joins nodes that earlier ones connect.
    #[error("edge {0} closes a cycle")]
    Cycle(usize),
    /// This edge of the answer is outside the root's tree.
    #[error("edge {0} is not connected to the root")]
    Stray(usize),
    /// The answer should connect the ends of this edge, and does not.
    #[error("the ends of edge {0} are not connected")]
    Unspanned(usize),
    /// The forest improves if one edge replaces another.
    #[error("edge {better} is better than edge {worse}, and can replace it")]
    Swap {
        /// The edge to take out.
        worse: usize,
        /// The edge to put in.
        better: usize,
    },
    /// This edge of the answer is better than the one before it.
    #[error("edge {0} is out of order")]
    Unsorted(usize),
    /// The root or an edge's end is no node, a weight is not [valid](Weight::is_valid), or the
    /// answer has 2³² − 1 edges or more.
    #[error("a node, a weight or the length of the answer is out of range")]
    OutOfRange,
}

/// Checks that `chosen` is a best forest of the graph with the nodes `0..nodes` and these `(from, to, weight)`
/// edges. `chosen` holds positions in `edges`, sorted with the best weight first. It takes O((n + m) log n) time.
///
/// # Errors
/// The first fault found.
pub fn check<W: Weight>(
    nodes: u32,
    edges: &[(u32, u32, W)],
    question: &Question,
    chosen: &[usize],
) -> Result<(), Fault> {
    if question.root.is_some_and(|root| root >= nodes) || chosen.len() >= NEVER as usize {
        return Err(Fault::OutOfRange);
    }
    let tree = look_up(nodes, edges, question, chosen)?;
    let merges = join_all(nodes, &tree, chosen)?;
    for (time, (from, _, _)) in tree.iter().enumerate() {
        if !question.asks_for(&merges, *from) {
            return Err(Fault::Stray(chosen[time]));
        }
    }
    for (id, edge) in edges.iter().enumerate() {
        if !is_in_range(nodes, edge) {
            return Err(Fault::OutOfRange);
        }
        let (from, to, weight) = edge;
        if *from == *to {
            continue;
        }
        // The edge joined at that time is the worst on the tree's path between the two.
        let time = merges.time_joined(*from, *to);
        if time == NEVER {
            if question.asks_for(&merges, *from) || question.asks_for(&merges, *to) {
                return Err(Fault::Unspanned(id));
            }
            continue;
        }
        let (_, _, worst) = &tree[time as usize];
        if question.prefers(weight, worst) {
            return Err(Fault::Swap { worse: chosen[time as usize], better: id });
        }
    }
    Ok(())
}

fn is_in_range<W: Weight>(nodes: u32, edge: &(u32, u32, W)) -> bool {
    let (from, to, weight) = edge;
    *from < nodes && *to < nodes && weight.is_valid()
}

/// The chosen edges themselves, if they are the graph's and in order.
fn look_up<W: Weight>(
    nodes: u32,
    edges: &[(u32, u32, W)],
    question: &Question,
    chosen: &[usize],
) -> Result<Vec<(u32, u32, W)>, Fault> {
    let mut tree: Vec<(u32, u32, W)> = Vec::with_capacity(chosen.len());
    for &id in chosen {
        let Some(edge) = edges.get(id) else {
            return Err(Fault::Foreign(id));
        };
        if !is_in_range(nodes, edge) {
            return Err(Fault::OutOfRange);
        }
        let (_, _, weight) = edge;
        if tree.last().is_some_and(|(_, _, last)| question.prefers(weight, last)) {
            return Err(Fault::Unsorted(id));
        }
        tree.push(edge.clone());
    }
    Ok(tree)
}

/// Joins the ends of each edge of `tree` in turn, if none closes a cycle.
fn join_all<W: Weight>(nodes: u32, tree: &[(u32, u32, W)], chosen: &[usize]) -> Result<Merges, Fault> {
    let mut merges = Merges::new(nodes);
    for (time, (from, to, _)) in tree.iter().enumerate() {
        if !merges.join(*from, *to, time as u32) {
            return Err(Fault::Cycle(chosen[time]));
        }
    }
    Ok(merges)
}
