//! The graphs' stored forms, which the crate's front page describes.

use std::fmt::Debug;
use std::hash::Hash;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Digraph, Graph, PersistentDigraph, Weight};

#[derive(Serialize, Deserialize)]
struct Indexed<N, W> {
    directed: bool,
    nodes: Vec<N>,
    edges: Vec<(u32, u32, W)>,
}

impl<'de, N: Deserialize<'de>, W: Deserialize<'de>> Indexed<N, W> {
    fn read<D: Deserializer<'de>>(deserializer: D, directed: bool) -> Result<Self, D::Error> {
        match Self::deserialize(deserializer)? {
            stored if stored.directed == directed => Ok(stored),
            _ if directed => Err(D::Error::custom("the stored graph is undirected: read it as a Graph")),
            _ => Err(D::Error::custom("the stored graph is directed: read it as a Digraph")),
        }
    }
}

impl<N: Serialize, W: Serialize> Serialize for Graph<N, W> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let edges = self.edges.iter().map(|(from, to, weight)| (*from, *to, weight)).collect();
        Indexed { directed: false, nodes: self.nodes().iter().collect(), edges }.serialize(serializer)
    }
}

impl<'de, N: Deserialize<'de> + Hash + Eq + Debug, W: Deserialize<'de> + Weight> Deserialize<'de>
    for Graph<N, W>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Indexed::read(deserializer, false)?;
        Self::from_indexed(stored.nodes, stored.edges).map_err(D::Error::custom)
    }
}

impl<N: Serialize, W: Serialize> Serialize for Digraph<N, W> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let table = self.stored().table;
        let links = table.links_by_id();
        let edges =
            links.into_iter().map(|(from, link)| (from, table.end(link).0, &table.end(link).1)).collect();
        Indexed { directed: true, nodes: self.nodes().iter().collect(), edges }.serialize(serializer)
    }
}

impl<'de, N: Deserialize<'de> + Hash + Eq + Debug, W: Deserialize<'de> + Weight> Deserialize<'de>
    for Digraph<N, W>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Indexed::read(deserializer, true)?;
        Self::from_indexed(stored.nodes, stored.edges).map_err(D::Error::custom)
    }
}

#[derive(Serialize, Deserialize)]
struct Versioned<N, W> {
    nodes: Vec<N>,
    edges: Vec<(usize, N, N, W)>,
    next_id: usize,
}

impl<N: Serialize, W: Serialize> Serialize for PersistentDigraph<N, W> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let edges = self.edges().map(|edge| (edge.id, edge.from, edge.to, edge.weight)).collect();
        Versioned { nodes: self.nodes().collect(), edges, next_id: self.next_id }.serialize(serializer)
    }
}

impl<'de, N, W> Deserialize<'de> for PersistentDigraph<N, W>
where
    N: Deserialize<'de> + Ord + Clone + Debug,
    W: Deserialize<'de> + Weight,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Versioned::deserialize(deserializer)?;
        let mut graph = Self::new(stored.nodes, []).map_err(D::Error::custom)?;
        for (id, from, to, weight) in stored.edges {
            if !(graph.next_id..stored.next_id).contains(&id) {
                return Err(D::Error::custom(format_args!(
                    "edge id {id} is out of order, or not below next_id"
                )));
            }
            graph.next_id = id;
            graph.add_edge(from, to, weight).map_err(D::Error::custom)?;
        }
        graph.next_id = stored.next_id;
        Ok(graph)
    }
}
