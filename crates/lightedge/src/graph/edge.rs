//! An edge of a stored graph.

/// An edge of a graph or of an answer. Its [`id`](Self::id) leads back to your own data.
#[derive(Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Edge<'g, N, W> {
    pub(crate) id: usize,
    pub(crate) from: &'g N,
    pub(crate) to: &'g N,
    pub(crate) weight: &'g W,
}

impl<'g, N, W> Edge<'g, N, W> {
    /// O(1). The edge's position among those that the graph was given, from zero.
    pub fn id(&self) -> usize {
        self.id
    }

    /// O(1). The first end, as given. On a path, the end nearer its start.
    pub fn from(&self) -> &'g N {
        self.from
    }

    /// O(1). The other end.
    pub fn to(&self) -> &'g N {
        self.to
    }

    /// O(1). The weight.
    pub fn weight(&self) -> W
    where
        W: Clone,
    {
        self.weight.clone()
    }
}

impl<N, W> Clone for Edge<'_, N, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<N, W> Copy for Edge<'_, N, W> {}
