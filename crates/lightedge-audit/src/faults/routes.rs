//! Mistakes in what routes add to Dijkstra's algorithm.

use std::collections::BTreeMap;

use lightedge::{Additive, Digraph, Weight};
use lightedge_refine::Ledger;
use lightedge_spec::Node;
use lightedge_spec::routes::{Hierarchy, Meeting, STOPPING_RULE, VALLEYS};

use crate::routes::Asked;
use crate::{Error, Plan};

#[derive(Clone, Copy, Debug)]
pub(super) enum Flaw {
    TrustsEstimate,
    StopsAtFirstMeeting,
    NoShortcuts,
}

/// Judges the faulty routes from the plan's source, up to the first that fails.
pub(super) fn judge(flaw: Flaw, plan: &Plan, ledger: &mut Ledger) -> Result<(), Error> {
    let Some(asked) = Asked::of(plan) else { return Ok(()) };
    match flaw {
        Flaw::TrustsEstimate => {
            let graph = asked.shipped(Trusting)?;
            until_failure(&asked, ledger, |to, ledger| asked.astar(&graph, to, Trusting, ledger))
        }
        Flaw::StopsAtFirstMeeting => {
            let graph = asked.shipped(|weight| weight)?;
            until_failure(&asked, ledger, |to, ledger| first_meeting(&asked, &graph, to, ledger))
        }
        Flaw::NoShortcuts => {
            let ranks = (0..asked.graph.nodes().len()).rev().collect();
            ledger.record(&VALLEYS, Hierarchy::new(asked.graph, ranks).open_valley());
            Ok(())
        }
    }
}

fn until_failure(
    asked: &Asked,
    ledger: &mut Ledger,
    route: impl Fn(Node, &mut Ledger) -> Result<(), Error>,
) -> Result<(), Error> {
    asked.targets().into_iter().try_for_each(|to| if ledger.passed() { route(to, ledger) } else { Ok(()) })
}

/// Drives the shipped searches from both ends, and takes the route over the first node that both have finished.
fn first_meeting(
    asked: &Asked,
    graph: &Digraph<Node, i128>,
    to: Node,
    ledger: &mut Ledger,
) -> Result<(), Error> {
    let mut searches =
        [graph.paths().from(&asked.from).search()?, graph.paths_backwards().from(&to).search()?];
    let (mut finished, mut found) = ([BTreeMap::new(), BTreeMap::new()], None);
    for side in [0, 1].into_iter().cycle() {
        let Some((&node, distance)) = searches[side].next().transpose()? else { break };
        finished[side].insert(node, distance);
        found = finished[1 - side].get(&node).map(|rest| distance + rest);
        if found.is_some() {
            break;
        }
    }
    ledger.record(&STOPPING_RULE, Meeting::new(asked.graph, [asked.from, to], finished).stops_early(found));
    Ok(())
}

/// A weight whose difference stops at zero, so that the shipped A* never finds an estimate inconsistent.
#[derive(Clone, Debug, PartialEq, PartialOrd)]
struct Trusting(i128);

impl Weight for Trusting {
    fn zero() -> Self {
        Self(0)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        self.0.plus(&other.0).map(Self)
    }
}

impl Additive for Trusting {
    fn minus(&self, other: &Self) -> Option<Self> {
        Some(Self(self.0.minus(&other.0).unwrap_or(0)))
    }
}
