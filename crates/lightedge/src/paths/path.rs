//! One shortest path.

use crate::Edge;

/// A shortest path: its nodes of type `N`, its edges of type `E`, and its distance.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Path<N, E, W> {
    pub(crate) nodes: Vec<N>,
    pub(crate) edges: Vec<E>,
    pub(crate) distance: W,
}

impl<N, E, W: Clone> Path<N, E, W> {
    /// The path's nodes, from the source to the end, both included.
    pub fn nodes(&self) -> &[N] {
        &self.nodes
    }

    /// The path's edges. There is one fewer than there are nodes, and edge `i` leaves node `i`.
    pub fn edges(&self) -> &[E] {
        &self.edges
    }

    /// The sum of its weights.
    pub fn distance(&self) -> W {
        self.distance.clone()
    }
}

impl<'g, N, W, D> Path<&'g N, Edge<'g, N, W>, D> {
    pub(crate) fn along(start: &'g N, edges: Vec<Edge<'g, N, W>>, distance: D) -> Self {
        Self { nodes: [start].into_iter().chain(edges.iter().map(Edge::to)).collect(), edges, distance }
    }

    /// Copies the path so that it can outlive its graph. The copy owns its nodes, and has [ids](Edge::id) in place
    /// of edges.
    ///
    /// ```
    /// let roads = lightedge::Digraph::from_edges([('s', 't', 9), ('s', 'a', 1), ('a', 't', 2)])?;
    /// let route = roads.route(&'s', &'t')?.unwrap().into_owned();
    /// drop(roads);
    /// assert_eq!((route.nodes(), route.edges()), (&['s', 'a', 't'][..], &[1, 2][..]));
    /// # Ok::<(), lightedge::Error>(())
    /// ```
    pub fn into_owned(self) -> Path<N, usize, D>
    where
        N: Clone,
    {
        let (nodes, edges) =
            (self.nodes.into_iter().cloned().collect(), self.edges.iter().map(Edge::id).collect());
        Path { nodes, edges, distance: self.distance }
    }
}

#[cfg(feature = "serde")]
impl<'de, N, E, W> serde::Deserialize<'de> for Path<N, E, W>
where
    N: serde::Deserialize<'de>,
    E: serde::Deserialize<'de>,
    W: serde::Deserialize<'de>,
{
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(serde::Deserialize)]
        #[serde(rename = "Path")]
        struct Form<N, E, W> {
            nodes: Vec<N>,
            edges: Vec<E>,
            distance: W,
        }

        let Form { nodes, edges, distance } = Form::deserialize(deserializer)?;
        if nodes.len() != edges.len() + 1 {
            return Err(serde::de::Error::custom("a path has one node more than it has edges"));
        }
        Ok(Self { nodes, edges, distance })
    }
}
