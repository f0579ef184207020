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
    /// The edge's position among those that the graph was given, from zero.
    pub fn id(&self) -> usize {
        self.id
    }

    /// The node at which the edge starts. On a path, it is the end nearer to the path's start.
    pub fn from(&self) -> &'g N {
        self.from
    }

    /// The node at which the edge ends.
    pub fn to(&self) -> &'g N {
        self.to
    }

    /// The weight.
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
