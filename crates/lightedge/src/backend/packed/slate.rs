//! Plain arrays for many short searches of one graph, wiped at the cost of what each search touched.

use std::sync::{Mutex, PoisonError};

use lightedge_generic::dijkstra::Dijkstra;
use lightedge_generic::{Adjacency, Map, MonotoneQueue, Structure};

use super::near::Near;
use crate::Weight;

/// All that one search needs. Its owner keeps it for the next.
pub(crate) struct Slate<W> {
    queue: Frontier<W>,
    parent: Cells<(u32, u32)>,
    finished: Cells<W>,
}

/// A search on a [`Slate`].
pub(crate) type SlateRun<'s, G, W> =
    Dijkstra<G, &'s mut Frontier<W>, &'s mut Cells<(u32, u32)>, &'s mut Cells<W>>;

impl<W: Weight> Slate<W> {
    pub fn new(nodes: usize) -> Self {
        let queue = Frontier { least: vec![None; nodes], touched: Vec::new(), heap: Near::new() };
        Self { queue, parent: Cells(vec![None; nodes]), finished: Cells(vec![None; nodes]) }
    }

    /// Wipes the last search, whose maps hold only nodes that it queued, and begins another.
    #[inline]
    pub fn search<G: Adjacency<Node = u32, Edge = u32, Weight = W>>(
        &mut self,
        graph: G,
        source: u32,
    ) -> SlateRun<'_, G, W> {
        for node in self.queue.touched.drain(..).map(|node| node as usize) {
            (self.queue.least[node], self.parent.0[node], self.finished.0[node]) = (None, None, None);
        }
        drop(self.queue.heap.drain());
        Dijkstra::new(graph, [source], &mut self.queue, &mut self.parent, &mut self.finished)
    }
}

/// Pairs of slates for searches from both ends of one graph: one for each thread that has searched at the same time.
#[expect(clippy::vec_box, reason = "each route takes a pair out and puts it back, and a pair is large")]
pub(crate) struct Slates<W>(Mutex<Vec<Box<[Slate<W>; 2]>>>);

impl<W> Slates<W> {
    pub fn new() -> Self {
        Self(Mutex::default())
    }

    pub fn lend<R>(&self, nodes: usize, work: impl FnOnce(&mut [Slate<W>; 2]) -> R) -> R
    where
        W: Weight,
    {
        let spare = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = spare().pop();
        let mut slates = kept.unwrap_or_else(|| Box::new([(); 2].map(|()| Slate::new(nodes))));
        let result = work(&mut slates);
        spare().push(slates);
        result
    }
}

impl<W> Clone for Slates<W> {
    fn clone(&self) -> Self {
        Self::new()
    }
}

pub(crate) struct Cells<V>(Vec<Option<V>>);

impl<V> Structure for &mut Cells<V> {}

impl<V> Map<u32, V> for &mut Cells<V> {
    #[inline]
    fn get(&self, node: &u32) -> Option<&V> {
        self.0[*node as usize].as_ref()
    }

    #[inline]
    fn insert(&mut self, node: u32, value: V) {
        self.0[node as usize] = Some(value);
    }
}

/// A queue that also knows the priority that a node had when it was popped.
pub(crate) trait Remembering<W>: MonotoneQueue<u32, W> {
    /// The least priority that `node` has had.
    fn least(&self, node: u32) -> Option<&W>;

    /// About how many nodes are queued.
    fn size(&self) -> usize;
}

/// A heap with lazy deletion: an entry counts if it has its node's least priority.
pub(crate) struct Frontier<W> {
    least: Vec<Option<W>>,
    touched: Vec<u32>,
    heap: Near<W>,
}

impl<W> Structure for &mut Frontier<W> {}

impl<W: Weight> Remembering<W> for &mut Frontier<W> {
    #[inline]
    fn least(&self, node: u32) -> Option<&W> {
        self.least[node as usize].as_ref()
    }

    #[inline]
    fn size(&self) -> usize {
        self.heap.entries().len()
    }
}

impl<W: Weight> MonotoneQueue<u32, W> for &mut Frontier<W> {
    /// It looks through the heap. No search asks.
    fn priority(&self, node: &u32) -> Option<&W> {
        self.least(*node).filter(|&least| self.heap.entries().contains(&(least.clone(), *node)))
    }

    #[inline]
    fn rules_out(&self, node: &u32, priority: &W) -> bool {
        self.least(*node).is_some_and(|least| least <= priority)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lower(&mut self, node: u32, priority: W) -> bool {
        if self.rules_out(&node, &priority) {
            return false;
        }
        if self.least[node as usize].replace(priority.clone()).is_none() {
            self.touched.push(node);
        }
        self.heap.push((priority, node));
        true
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop(&mut self) -> Option<(u32, W)> {
        loop {
            let (priority, node) = self.heap.pop()?;
            if self.least(node) == Some(&priority) {
                return Some((node, priority));
            }
        }
    }
}

#[test]
fn each_search_on_a_slate_takes_the_steps_of_one_on_new_structures() {
    use crate::backend::{Backend, Persistent, Table};

    let mut random = fastrand::Rng::with_seed(1);
    let edges = Vec::from_iter((0..90).map(|_| (random.u32(..30), random.u32(..30), random.u64(..1 << 40))));
    let (table, mut slate) = (Table::new(30, &edges, false), Slate::new(30));
    for source in 0..30 {
        let (queue, parent, finished) =
            (Persistent.monotone_queue(30), Persistent.map(30), Persistent.map(30));
        let (mut new, mut reused) =
            (Dijkstra::new(&table, [source], queue, parent, finished), slate.search(&table, source));
        for _ in 0..source {
            assert_eq!(reused.step(), new.step());
            for node in 0..30 {
                assert_eq!(reused.queue().priority(&node), new.queue().priority(&node));
                assert_eq!(reused.parent().get(&node), new.parent().get(&node));
                assert_eq!(reused.finished().get(&node), new.finished().get(&node));
            }
        }
    }
    let mut queue = &mut slate.queue;
    assert!(queue.rules_out(&29, &0) && !queue.lower(29, 0));
}
