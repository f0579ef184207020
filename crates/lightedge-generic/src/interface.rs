//! The interfaces of §3.1, §4.2 and §5.5, and those that Kruskal's algorithm adds.
//!
//! A law speaks of the mathematical object that a structure stands for. Structures are handed to
//! an algorithm empty.

use alloc::string::String;
use alloc::vec::Vec;

use crate::Weight;

/// A data structure with an invariant of its own.
pub trait Structure {
    /// `invar`: checks the representation. Only audits call it, so it may be slow.
    ///
    /// # Errors
    /// Says what is broken.
    fn invariant(&self) -> Result<(), String> {
        Ok(())
    }
}

/// A graph, seen from one node at a time.
///
/// # Laws
/// - `adj`: [`adjacent`](Self::adjacent) lists each edge that leaves the node and nothing else, in
///   any order, repeats allowed. An undirected edge leaves both its ends.
pub trait Adjacency {
    /// What names a node.
    type Node: Clone + Eq;
    /// What tells an edge from the others that leave the same node.
    type Edge: Clone;
    /// The type of the weights.
    type Weight: Weight;

    /// The far end, weight and identity of each edge that leaves `node`.
    fn adjacent(&self, node: &Self::Node) -> impl Iterator<Item = (Self::Node, Self::Weight, Self::Edge)>;

    /// A hint that the edges of these nodes may be asked for soon: a chance to fetch them.
    fn prepare(&self, _nodes: &[Self::Node]) {}
}

impl<G: Adjacency> Adjacency for &G {
    type Node = G::Node;
    type Edge = G::Edge;
    type Weight = G::Weight;

    #[inline]
    fn adjacent(&self, node: &G::Node) -> impl Iterator<Item = (G::Node, G::Weight, G::Edge)> {
        G::adjacent(self, node)
    }

    #[inline]
    fn prepare(&self, nodes: &[G::Node]) {
        G::prepare(self, nodes);
    }
}

/// An entry of `π`: the node before, and the edge from there.
pub type Via<G> = (<G as Adjacency>::Node, <G as Adjacency>::Edge);

/// A map. With `()` for values it is a set.
///
/// # Laws
/// - `M_lookup`: `get(k)` is the value last inserted for `k`, and `contains(k)` says whether
///   there is one.
pub trait Map<K, V>: Structure {
    /// The value of `key`.
    fn get(&self, key: &K) -> Option<&V>;

    /// Sets the value of `key`.
    fn insert(&mut self, key: K, value: V);

    /// Whether `key` has a value.
    fn contains(&self, key: &K) -> bool {
        self.get(key).is_some()
    }
}

/// A priority map for callers that never go back, as Dijkstra's invariant guarantees and Prim's
/// does not. That lets it be a radix queue, and delete lazily (§6.3).
///
/// # Precondition
/// - `monotone`: [`lower`](Self::lower) is given no priority below the last one popped, and no key
///   that was popped.
///
/// # Laws
/// - `Q_update`: `lower(k, p)` sets the priority of `k` to `p`, and returns true, exactly if `k`
///   is absent or has a greater priority. Nothing else changes.
///   `rules_out(k, p)` holds only if `k` was popped, or is queued at `p` or lower.
/// - `Q_getmin`: `pop` removes and returns an entry of least priority; `None` only if there is none.
pub trait MonotoneQueue<K, P>: Structure {
    /// The priority of `key`, if it is queued.
    fn priority(&self, key: &K) -> Option<&P>;

    /// Inserts `key`, or lowers its priority. Returns whether that changed anything.
    fn lower(&mut self, key: K, priority: P) -> bool;

    /// `getmin`, then `delete`.
    fn pop(&mut self) -> Option<(K, P)>;

    /// A quick test that lets the caller skip an offer. It may always say no.
    fn rules_out(&self, _key: &K, _priority: &P) -> bool {
        false
    }

    /// Keys whose edges may be needed soon; some may have been popped already. It is only a hint for
    /// [`Adjacency::prepare`], read after each pop, so no answer depends on it.
    fn upcoming(&self) -> &[K] {
        &[]
    }
}

/// The priority map of §3.1: it keeps the laws of [`MonotoneQueue`] without the precondition.
pub trait PriorityQueue<K, P>: MonotoneQueue<K, P> {}

/// A partition of the nodes `0..n`, each alone at first.
///
/// # Laws
/// - `per_compare`: `find(a) == find(b)` exactly if the unions so far connect `a` and `b`.
/// - `per_union`: `union(a, b)` returns whether they were apart.
pub trait UnionFind: Structure + Sync {
    /// The node that stands for the class of `node`.
    fn find(&self, node: u32) -> u32;

    /// Unites the classes of two nodes. False if they were one already.
    fn union(&mut self, a: u32, b: u32) -> bool;
}

/// The elements that the greedy algorithm has yet to look at.
///
/// # Laws
/// - `pop` removes and returns a lightest element; `None` only if there is none.
/// - `filter` removes only elements that are `dependent`, and says whether it removed any.
/// - `clear` removes all elements, and says whether it removed any.
/// - `remaining` lists what has not been removed, each element once.
pub trait WorkList<E>: Structure {
    /// Takes a lightest element.
    fn pop(&mut self) -> Option<E>;

    /// Removes everything, and says whether there was anything.
    fn clear(&mut self) -> bool;

    /// The elements left, in any order. Only audits call it.
    fn remaining(&self) -> Vec<E>;

    /// Offered before every `pop`: a chance to drop elements without sorting them.
    fn filter(&mut self, _dependent: &(dyn Fn(&E) -> bool + Sync)) -> bool {
        false
    }
}

/// A growing independent set of some matroid, empty at first.
///
/// # Laws
/// - The sets that can be built form a matroid: the order of insertion does not matter, a subset
///   of one can be built too, and a smaller one accepts some element of any larger one.
/// - `try_insert` succeeds exactly if `accepts` holds, and changes nothing otherwise.
/// - `is_basis` holds only if no element is accepted.
pub trait IndependentSet<E>: Sync {
    /// Whether the set would stay independent with `element`.
    fn accepts(&self, element: &E) -> bool;

    /// Adds `element` if the set stays independent, and says whether it did.
    fn try_insert(&mut self, element: &E) -> bool;

    /// Whether the set is known to be full, which ends the run early.
    fn is_basis(&self) -> bool {
        false
    }
}
