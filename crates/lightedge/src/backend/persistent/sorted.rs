//! The persistent work list.

use std::sync::Arc;

use lightedge_generic::kruskal::Edge;
use lightedge_generic::{Structure, WorkList};

use crate::Weight;
use crate::backend::{numbered, order};

/// A list that was sorted once, and a place in it.
#[derive(Clone, Debug)]
pub(crate) struct SortedList<E> {
    elements: Arc<Vec<E>>,
    next: usize,
}

impl<E> SortedList<E> {
    pub fn new(lightest_first: Vec<E>) -> Self {
        Self { elements: Arc::new(lightest_first), next: 0 }
    }
}

impl<W: Weight> SortedList<Edge<W>> {
    /// These `(from, to, weight)` edges, each with its position for an id. Among equal weights the earlier comes first.
    pub fn of_edges(edges: &[(u32, u32, W)]) -> Self {
        let mut sorted = Vec::from_iter(edges.iter().enumerate().map(|(id, edge)| numbered(id, edge)));
        sorted.sort_by(|a, b| order(&a.weight, &b.weight));
        Self::new(sorted)
    }
}

impl<E: Clone> WorkList<E> for SortedList<E> {
    fn pop(&mut self) -> Option<E> {
        let element = self.elements.as_slice().get(self.next)?.clone();
        self.next += 1;
        Some(element)
    }

    fn clear(&mut self) -> bool {
        let had_any = self.next < self.elements.as_slice().len();
        self.next = self.elements.as_slice().len();
        had_any
    }

    fn remaining(&self) -> Vec<E> {
        self.elements[self.next..].to_vec()
    }
}

impl<E> Structure for SortedList<E> {}

#[test]
fn a_sorted_list_says_whether_clearing_removed_anything() {
    let mut list = SortedList::new(vec![1, 2]);
    assert_eq!((list.pop(), list.remaining()), (Some(1), vec![2]));
    assert_eq!((list.clear(), list.clear(), list.pop()), (true, false, None));
}
