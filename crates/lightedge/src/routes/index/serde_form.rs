//! The index's stored form, which the crate's front page describes.

use std::fmt::Debug;
use std::hash::Hash;

use lightedge_certificate::index::Fault;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::RouteIndex;
use crate::routes::contraction::Contracted;
use crate::routes::hierarchy::Hierarchy;
use crate::{Additive, Digraph, Error, Violation};

#[derive(Serialize, Deserialize)]
struct Form<G, R, S> {
    graph: G,
    ranks: R,
    shortcuts: S,
}

impl<N: Serialize, W: Serialize> Serialize for RouteIndex<N, W> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Contracted { ranks, halves, .. } = &self.hierarchy.contracted;
        Form { graph: &self.graph, ranks, shortcuts: halves }.serialize(serializer)
    }
}

impl<'de, N, W> Deserialize<'de> for RouteIndex<N, W>
where
    N: Deserialize<'de> + Hash + Eq + Debug,
    W: Deserialize<'de> + Additive,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Form { graph, ranks, shortcuts } = Form::deserialize(deserializer)?;
        open(graph, ranks, shortcuts).map_err(D::Error::custom)
    }
}

/// A shortcut's ends and weight follow from its halves, so they are worked out and not stored.
fn open<N: Hash + Eq + Debug, W: Additive>(
    graph: Digraph<N, W>,
    ranks: Vec<u32>,
    halves: Vec<[u32; 2]>,
) -> Result<RouteIndex<N, W>, Error> {
    let mut arcs = graph.both_ways().searchable()?.forward.table.edges();
    if ranks.len() != graph.nodes().len() {
        return Err(Violation::new("ranks", "the index has not one rank for each node".into()).into());
    }
    for pair in &halves {
        let position = crate::error::narrow(arcs.len())? as usize;
        let [down, up] = pair.map(|half| arcs.get(half as usize));
        let whole = down.zip(up).and_then(|(down, up)| Some((down.0, up.1, down.2.plus(&up.2)?)));
        arcs.push(whole.ok_or_else(|| Violation::new("shortcuts", Fault::Shortcut(position).to_string()))?);
    }
    let index = RouteIndex { graph, hierarchy: Hierarchy::new(Contracted { ranks, arcs, halves }) };
    match index.verify() {
        // An earlier release compared saturated sums, and so may have left out a shortcut. The graph is whole.
        Err(violation) if violation.check() == "valleys" && Hierarchy::<W>::may_saturate() => {
            RouteIndex::new(index.graph)
        }
        verdict => Ok(verdict.map(|()| index)?),
    }
}
