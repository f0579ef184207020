//! What a file shows of its nodes to people, where that differs from their ids.

use std::sync::OnceLock;

use super::{Names, clean};
use crate::error::Result;
use crate::limits::{self, NAME_BYTES};

#[derive(Debug, Default)]
pub(crate) struct Labels {
    texts: Names,
    nodes: Vec<u32>,
    /// The positions of the texts in their order, once a label has been asked for.
    sorted: OnceLock<Vec<u32>>,
}

impl Labels {
    /// A node's labels must come one after another.
    pub(crate) fn add(&mut self, node: u32, label: &str) -> Result<()> {
        let label = clean(label);
        if label.is_empty() || label.len() > NAME_BYTES {
            return Ok(());
        }
        self.texts.push(&label)?;
        limits::push(&mut self.nodes, node)
    }

    pub(super) fn nodes_with(&self, label: &str) -> Vec<u32> {
        let label = clean(label);
        let sorted = self.sorted.get_or_init(|| {
            let mut positions = Vec::from_iter(0..self.nodes.len() as u32);
            positions.sort_by_key(|&position| self.texts.get(position));
            positions
        });
        let first = sorted.partition_point(|&position| self.texts.get(position) < &*label);
        let equal = sorted[first..].iter().take_while(|&&position| self.texts.get(position) == label);
        let mut nodes = Vec::from_iter(equal.map(|&position| self.nodes[position as usize]));
        nodes.dedup();
        nodes
    }
}
