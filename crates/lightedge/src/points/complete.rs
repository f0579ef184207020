//! Prim's algorithm on a complete graph whose weights are computed and never stored.

use std::cell::RefCell;

use lightedge_generic::Adjacency;

use crate::backend::Packed;
use crate::{Error, Weight, prim};

/// It keeps the weaker law under which Prim's algorithm is proved: it leaves out the edges to the nodes that have been asked
/// about. So each distance is computed once.
struct Complete<'a, F> {
    distance: F,
    /// The nodes that have not been asked about, in rising order.
    unasked: RefCell<Vec<u32>>,
    /// About the first distance that was no weight. From then on no edges are listed, and the run ends soon.
    failure: RefCell<Option<Error>>,
    report: &'a dyn Fn(usize),
}

impl<W: Weight, F: Fn(u32, u32) -> W> Adjacency for Complete<'_, F> {
    type Node = u32;
    type Edge = (u32, u32, W);
    type Weight = W;

    #[inline]
    fn adjacent(&self, &node: &u32) -> impl Iterator<Item = (u32, W, Self::Edge)> {
        let mut unasked = self.unasked.borrow_mut();
        if self.failure.borrow().is_some() {
            unasked.clear();
        } else if let Ok(position) = unasked.binary_search(&node) {
            unasked.remove(position);
            (self.report)(unasked.len());
        }
        (0..unasked.len()).map_while(move |position| {
            let other = unasked[position];
            let weight = (self.distance)(node, other);
            if !weight.is_valid() {
                self.failure.replace(Some(Error::InvalidDistance(
                    node.min(other) as usize,
                    node.max(other) as usize,
                )));
                return None;
            }
            Some((other, weight.clone(), (node, other, weight)))
        })
    }
}

/// The edges of a minimum spanning tree of the nodes `0..count`. `report` gets how much of the work is done, and how
/// much there is.
pub(super) fn tree<W: Weight>(
    count: u32,
    distance: impl Fn(u32, u32) -> W,
    report: &dyn Fn(usize, usize),
) -> Result<Vec<(u32, u32, W)>, Error> {
    let nodes = count as usize;
    let report =
        &|left: usize| report(nodes - (left as u64 * left as u64 / u64::from(count)) as usize, nodes);
    let graph =
        Complete { distance, unasked: RefCell::new((0..count).collect()), failure: None.into(), report };
    let edges = prim::run(&Packed::default(), &graph, nodes, 0..count.min(1));
    graph.failure.into_inner().map_or(Ok(edges), Err)
}
