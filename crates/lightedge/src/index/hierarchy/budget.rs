//! How large an index may grow before plain searches are the better choice.

/// The limits admit graphs whose separators are no larger than those of a grid, and every small graph. A road map
/// needs about two to fifteen arcs for each node. A random graph would need arcs between most of its nodes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// The most nodes in one separator.
    pub(super) separator: usize,
    /// Memory is linear in the arcs.
    pub(super) arcs: u64,
    /// The time to take new costs is linear in the triangles.
    pub(super) triangles: u64,
}

impl Budget {
    pub fn for_nodes(nodes: usize) -> Self {
        let (count, side) = (nodes as u64, nodes.isqrt() as u64);
        Self {
            separator: 100 + 3 * nodes.isqrt(),
            arcs: 100_000 + 40 * count,
            triangles: 4_000_000 + count * (20 * side).min(5000),
        }
    }

    /// The budget for an index that is only worth as much as searches that finish this many nodes in all.
    pub fn in_place_of(self, finished: usize) -> Self {
        const TRIANGLES_FOR_A_NODE: u64 = 8;
        Self { triangles: self.triangles.min(TRIANGLES_FOR_A_NODE.saturating_mul(finished as u64)), ..self }
    }

    /// What is left after a separator of this many nodes, which elimination joins to one another.
    pub(super) fn after_separator(self, size: usize) -> Option<Self> {
        let pairs = pairs_among(size as u64);
        let triples = pairs.saturating_mul((size as u64).saturating_sub(2)) / 3;
        Some(Self {
            arcs: self.arcs.checked_sub(pairs)?,
            triangles: self.triangles.checked_sub(triples)?,
            ..self
        })
    }

    /// What is left after one more arc from a node that has this many.
    #[inline]
    pub(super) fn after_arc(self, earlier: u32) -> Option<Self> {
        let triangles = self.triangles.checked_sub(earlier.into())?;
        Some(Self { arcs: self.arcs.checked_sub(1)?, triangles, ..self })
    }
}

fn pairs_among(count: u64) -> u64 {
    count * count.saturating_sub(1) / 2
}
