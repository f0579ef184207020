//! The generic algorithm of §5.1: add safe edges until there is none. Prim's, Kruskal's and
//! Borůvka's algorithms are all cases of it. A graph of several components gets a tree in each.

use lightedge_refine::{Check, Ledger, Level, Witness, checks};

use crate::edge::sums_fit;
use crate::forest::{unsafe_edge, unspanned_edge};
use crate::sets::{one_more, with};
use crate::{EdgeSet, Error, Graph, say};

checks! { level 1;
    START "generic_start" "The run begins with no edges.";
    SAFE_EDGE "safe_edge" "A step adds one edge, and some minimum spanning tree still holds all the chosen edges.";
    IS_SUBSET_MST "is_subset_MST" "Some minimum spanning tree holds all the chosen edges.";
    MEASURE "generic_measure" "Each step leaves fewer edges to choose from.";
    IS_MST "is_MST" "The chosen edges span each component in question, and no spanning tree is lighter.";
}

/// The generic algorithm on one graph. Its state is the edge set `A`.
#[derive(Clone, Debug)]
pub struct SafeEdge {
    graph: Graph,
}

impl SafeEdge {
    /// # Errors
    /// If sums of the weights could overflow.
    pub fn new(graph: Graph) -> Result<Self, Error> {
        sums_fit(graph.edges())?;
        Ok(Self { graph })
    }

    /// The graph to be spanned.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Against `is_subset_MST`.
    pub(crate) fn not_subset_mst(&self, chosen: &EdgeSet) -> Option<Witness> {
        let edge = unsafe_edge(&self.graph, chosen)?;
        Some(say!(self.graph, "no optimal tree holds {} together with the other chosen edges", edge))
    }
}

impl Level for SafeEdge {
    type State = EdgeSet;
    const START: &Check = &START;
    const MEASURE: &Check = &MEASURE;

    fn initial(&self) -> EdgeSet {
        EdgeSet::new()
    }

    fn steps(&self, chosen: &EdgeSet) -> Vec<EdgeSet> {
        let larger = self.graph.edges().difference(chosen).map(|&edge| with(chosen, edge));
        larger.filter(|edges| unsafe_edge(&self.graph, edges).is_none()).collect()
    }

    fn step(&self, from: &EdgeSet, to: &EdgeSet, ledger: &mut Ledger) {
        let fault = match one_more(from, to) {
            Some(_) => self.not_subset_mst(to),
            None => Some(Witness::new("the step does not add exactly one edge")),
        };
        ledger.record(&SAFE_EDGE, fault);
    }

    fn invariant(&self, chosen: &EdgeSet, ledger: &mut Ledger) {
        ledger.record(&IS_SUBSET_MST, self.not_subset_mst(chosen));
    }

    fn measure(&self, chosen: &EdgeSet) -> usize {
        self.graph.edges().difference(chosen).count()
    }

    fn finish(&self, chosen: &EdgeSet, ledger: &mut Ledger) {
        let apart = unspanned_edge(&self.graph, chosen)
            .map(|edge| say!(self.graph, "the chosen edges leave the ends of {} apart", edge));
        ledger.record(&IS_MST, apart.or_else(|| self.not_subset_mst(chosen)));
    }
}
