//! The stored form of an index, which the crate's front page describes.

use std::fmt::Debug;
use std::hash::Hash;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::prepared::Prepared;
use super::{RouteIndex, UndirectedRouteIndex};
use crate::graph::BothWays;
use crate::{Additive, Digraph, Error, Graph};

/// Formats without names for the fields need all three, in this order.
#[derive(Serialize, Deserialize)]
struct Form<G, R> {
    graph: G,
    /// They are empty if the index answers by plain searches.
    ranks: R,
    /// They are empty, except in the older form, whose ranks were for another kind of hierarchy.
    shortcuts: Vec<[u32; 2]>,
}

impl<'a, G> Form<&'a G, &'a [u32]> {
    fn of<W>(graph: &'a G, prepared: &'a Prepared<W>) -> Self {
        let ranks = prepared.hierarchy.as_ref().map_or(&[][..], |hierarchy| &hierarchy.ranks);
        Self { graph, ranks, shortcuts: Vec::new() }
    }
}

impl<G> Form<G, Vec<u32>> {
    /// Every order of the nodes gives right answers, so nothing but the graph needs to be trusted.
    fn open<N, W: Additive>(&self, graph: BothWays<'_, N, W>) -> Result<Prepared<W>, Error> {
        if !self.shortcuts.is_empty() {
            Prepared::new(graph, &|_, _| {})
        } else if self.ranks.is_empty() {
            Prepared::of(graph, None)
        } else {
            Prepared::with_ranks(graph, &self.ranks)
        }
    }
}

impl<N: Serialize, W: Serialize> Serialize for RouteIndex<N, W> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Form::of(&self.graph, &self.prepared).serialize(serializer)
    }
}

impl<'de, N, W> Deserialize<'de> for RouteIndex<N, W>
where
    N: Deserialize<'de> + Hash + Eq + Debug,
    W: Deserialize<'de> + Additive,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let form = Form::<Digraph<N, W>, _>::deserialize(deserializer)?;
        Ok(Self { prepared: form.open(form.graph.both_ways()).map_err(D::Error::custom)?, graph: form.graph })
    }
}

impl<N: Serialize, W: Serialize> Serialize for UndirectedRouteIndex<N, W> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Form::of(&self.graph, &self.prepared).serialize(serializer)
    }
}

impl<'de, N, W> Deserialize<'de> for UndirectedRouteIndex<N, W>
where
    N: Deserialize<'de> + Hash + Eq + Debug,
    W: Deserialize<'de> + Additive,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let form = Form::<Graph<N, W>, _>::deserialize(deserializer)?;
        Ok(Self { prepared: form.open(form.graph.both_ways()).map_err(D::Error::custom)?, graph: form.graph })
    }
}
