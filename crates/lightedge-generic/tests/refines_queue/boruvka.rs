//! Borůvka's algorithm over the traits against the one over a partition and a list.

use lightedge_generic::boruvka::{Boruvka, LightEdges, Step};
use lightedge_queue::boruvka::{self as level2, State};
use lightedge_spec::boruvka::light_picks;
use lightedge_spec::safe_edge::SafeEdge;
use lightedge_spec::{self as spec, Edge, EdgeSet, Graph};
use lightedge_testkit::{Sample, for_multigraphs};

use super::models::Classes;
use crate::lockstep;

/// The sample breaks the ties, and orders the picks.
struct Scan<'a>(&'a Graph, &'a Sample);

impl LightEdges<Edge> for Scan<'_> {
    fn light_edges(&mut self, component: &[u32]) -> Vec<(u32, u32, Edge)> {
        let mut picks = Vec::new();
        for (class, light) in light_picks(self.0, |node| component[node] as usize) {
            let (inner, edge) = light[self.1.pick(class, light.len())];
            let pick = (inner as u32, edge.other(inner).unwrap() as u32, edge);
            picks.insert(self.1.pick(class + 9, picks.len() + 1), pick);
        }
        picks
    }
}

#[test]
fn each_step_of_boruvka_refines_level_2() {
    for_multigraphs(300, (9, 16), -1..=2, |sample| {
        let (graph, nodes) =
            (Graph::new(0..sample.nodes, Edge::list(sample.edges.clone())), sample.nodes as u32);
        let level = level2::Boruvka(spec::boruvka::Boruvka(SafeEdge::new(graph.clone()).unwrap()));
        let abstraction = |run: &Boruvka<Scan, Classes, Edge>, chosen: &EdgeSet| State {
            picks: run.picks().iter().map(|&(inner, _, edge)| (inner as usize, edge)).collect(),
            partition: run.partition().0.iter().map(|&class| class as usize).enumerate().collect(),
            chosen: chosen.clone(),
        };
        let (mut run, mut chosen) =
            (Boruvka::new(Scan(&graph, sample), Classes((0..nodes).collect()), nodes), EdgeSet::new());
        let (first, mut rounds) = (abstraction(&run, &chosen), 0);
        let mut step = || {
            match run.step()? {
                Step::Chose(.., edge) => assert!(chosen.insert(edge)),
                Step::Picked => rounds += 1,
                Step::Dropped => {}
            }
            Some(abstraction(&run, &chosen))
        };
        lockstep(&level, first, &mut step, &|| true);
        assert!(rounds <= nodes.ilog2(), "each round halves the components that an edge leaves");
    });
}
