//! A certificate's verdict on a wrong answer.

/// What is wrong with an answer.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("`{check}` fails: {witness}")]
pub struct Violation {
    check: &'static str,
    witness: String,
    swap: Option<(usize, usize)>,
}

impl Violation {
    pub(crate) fn new(check: &'static str, witness: String) -> Self {
        Self { check, witness, swap: None }
    }

    pub(crate) fn with_swap(self, out: usize, into: usize) -> Self {
        Self { swap: Some((out, into)), ..self }
    }

    /// The clause that fails. For a forest: `graph_edges`, `acyclic`, `spanning`, `cycle_property` or `total`. For
    /// paths: `one_row_each`, `nearest_first`, `sources_at_zero`, `tight_parents`, `parents_reach_source`,
    /// `no_shortcut` or `extent`. For one route: `route`. For a cycle: `negative_cycle`. For an index: `shortcuts`
    /// or `valleys`.
    pub fn check(&self) -> &'static str {
        self.check
    }

    /// The evidence, in a sentence.
    pub fn witness(&self) -> &str {
        &self.witness
    }

    /// For `cycle_property`, the [ids](crate::Edge::id) of an edge to take out and a better one to put in.
    pub fn swap(&self) -> Option<(usize, usize)> {
        self.swap
    }
}
