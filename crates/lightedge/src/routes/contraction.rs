//! Prepares a contraction hierarchy: takes nodes out one at a time, and adds shortcuts that keep the distances.
//!
//! Nothing here is trusted. It may use any heuristic, since the certificate judges what it makes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use lightedge_certificate::index::Arc;
use lightedge_generic::Adjacency;
use lightedge_generic::dijkstra::Dijkstra;

use crate::backend::order;
use crate::backend::packed::{NodeMap, Packed, Queue, Room};
use crate::driver::{Halt, drive};
use crate::sums::exact_sum;
use crate::view::Plain;
use crate::{Additive, Weight};

/// The rank of the nodes that are never taken out.
pub(super) const CORE: u32 = u32::MAX;

/// A node with more arcs than this in one direction is a hub: no witness is sought through it, and its lists are
/// tidied only now and then. If it still is one when its turn comes, it stays in the core.
const HUB: usize = 96;
/// Nodes that one search for witnesses may finish: to rate a node at first, and to take it out.
const WITNESS_STEPS: [usize; 2] = [4, 200];
/// A node stays in the core if it needs more than this many shortcuts for each of its arcs.
const MOST_GROWTH: usize = 2;
/// All the nodes left stay in the core once there are this many shortcuts for each edge.
const MOST_SHORTCUTS: usize = 4;
/// They also stay once this many have stayed, and one for each this many taken out. Finding that a node must stay is
/// the dearest work, and in a random graph most must.
const PATIENCE: u32 = 64;

/// What the certificate is shown.
#[derive(Clone)]
pub(super) struct Contracted<W> {
    pub ranks: Vec<u32>,
    /// The graph's edges by id, and then the shortcuts.
    pub arcs: Vec<Arc<W>>,
    /// For each shortcut, the two arcs that it stands for.
    pub halves: Vec<[u32; 2]>,
}

/// An arc, seen from one of its ends.
#[derive(Clone)]
struct Link<W> {
    end: u32,
    weight: W,
    arc: u32,
    /// How many edges it stands for.
    edges: u32,
}

/// A node that has not been taken out.
#[derive(Clone)]
struct Node<W> {
    /// The arcs that leave it, and those that enter. Only a hub's may lead to a node that is out, or be parallel.
    links: [Vec<Link<W>>; 2],
    /// Neighbours taken out since it was tidied.
    stale: usize,
    /// The longest chain of neighbours taken out below it.
    depth: u32,
}

impl<W> Node<W> {
    fn longest(&self) -> usize {
        self.links[0].len().max(self.links[1].len())
    }

    #[inline]
    fn is_hub(&self) -> bool {
        self.longest() > HUB
    }
}

/// Of a shortcut: its start, its link, and its halves.
type Shortcut<W> = (u32, Link<W>, [u32; 2]);

type Structures<W> = (Queue<W>, NodeMap<(u32, ())>, NodeMap<W>);

struct Contraction<W> {
    made: Contracted<W>,
    nodes: Vec<Node<W>>,
    /// The queue and maps of the last search for witnesses, wiped. Those searches are so short that new ones would
    /// cost more. The parents are never read, so they need no wiping.
    spare: Option<Structures<W>>,
    /// The nodes that the search has finished.
    finished: Vec<u32>,
    /// What the node last rated needs.
    needed: Vec<Shortcut<W>>,
    /// Its leaving arcs that have no witness yet, lightest first.
    open: Vec<Link<W>>,
}

/// The weights must be zero or more.
pub(super) fn contract<W: Additive>(nodes: usize, edges: Vec<Arc<W>>) -> Contracted<W> {
    // It leaves room to number the shortcuts of one more node.
    let most_arcs = edges.len().saturating_mul(1 + MOST_SHORTCUTS).min(i32::MAX as usize - HUB * HUB);
    let mut work = Contraction::new(nodes, edges);
    let rated = |node| Reverse((work.rate(node, WITNESS_STEPS[0]).unwrap_or(u32::MAX), node));
    let (mut turns, mut rank) = (BinaryHeap::from_iter((0..nodes as u32).map(rated)), 0);
    let mut stayed = 0;
    while work.made.arcs.len() <= most_arcs
        && stayed <= PATIENCE + rank / PATIENCE
        && let Some(Reverse((_, node))) = turns.pop()
    {
        match work.rate(node, WITNESS_STEPS[1]) {
            Some(rating) if turns.peek().is_some_and(|next| next.0.0 < rating) => {
                turns.push(Reverse((rating, node)))
            }
            Some(_) => {
                work.take_out(node, rank);
                rank += 1;
            }
            None => stayed += 1,
        }
    }
    work.made.arcs.shrink_to_fit();
    work.made.halves.shrink_to_fit();
    work.made
}

impl<W: Additive> Contraction<W> {
    fn new(count: usize, edges: Vec<Arc<W>>) -> Self {
        let mut nodes = vec![Node { links: [Vec::new(), Vec::new()], stale: 0, depth: 0 }; count];
        for (arc, (from, to, weight)) in (0..).zip(&edges).filter(|(_, edge)| edge.0 != edge.1) {
            connect(&mut nodes, *from, Link { end: *to, weight: weight.clone(), arc, edges: 1 });
        }
        let made = Contracted { ranks: vec![CORE; count], arcs: edges, halves: Vec::new() };
        Self { made, nodes, spare: None, finished: Vec::new(), needed: Vec::new(), open: Vec::new() }
    }

    /// Drops a node's arcs to nodes that are out, and all but the lightest of parallel ones.
    fn tidy(&mut self, node: u32) {
        let node = &mut self.nodes[node as usize];
        node.stale = 0;
        for links in &mut node.links {
            let was_hub = links.len() > HUB;
            links.retain(|link| self.made.ranks[link.end as usize] == CORE);
            if was_hub {
                links.sort_by(|a, b| a.end.cmp(&b.end).then(order(&a.weight, &b.weight)));
                links.dedup_by_key(|link| link.end);
            }
        }
    }

    /// Finds the shortcuts that taking `node` out needs, and rates that: the lower, the sooner. `None` if it
    /// should stay in the core.
    fn rate(&mut self, node: u32, steps: usize) -> Option<u32> {
        if self.nodes[node as usize].stale > 0 {
            self.tidy(node);
        }
        if self.nodes[node as usize].is_hub() {
            return None;
        }
        let Node { links: [leaving, entering], depth, .. } = &self.nodes[node as usize];
        let (depth, arcs) = (*depth, leaving.len() + entering.len());
        let edges: u64 = leaving.iter().chain(entering).map(|link| u64::from(link.edges)).sum();
        self.needed.clear();
        for nth in 0..entering.len() {
            self.bypass(node, nth, steps).filter(|()| self.needed.len() <= MOST_GROWTH * arcs)?;
        }
        let added_edges: u64 = self.needed.iter().map(|(_, link, _)| u64::from(link.edges)).sum();
        let growth = 256 * self.needed.len() / arcs.max(1) + (256 * added_edges / edges.max(1)) as usize;
        Some(depth.saturating_mul(128).saturating_add(growth as u32))
    }

    /// Notes a shortcut for each way over the `nth` arc that enters `node`, unless a search finds a witness: a way
    /// round `node` that is no longer. `None` if a shortcut would overflow, or stand for too many edges.
    fn bypass(&mut self, node: u32, nth: usize, steps: usize) -> Option<()> {
        let [leaving, entering] = &self.nodes[node as usize].links;
        let down = entering[nth].clone();
        self.open.clear();
        self.open.extend(leaving.iter().filter(|up| up.end != down.end).cloned());
        if !self.open.is_empty() {
            self.drop_witnessed(node, &down, steps);
        }
        for up in &self.open {
            let edges =
                down.edges.checked_add(up.edges).filter(|&edges| edges as usize <= self.nodes.len())?;
            let link = Link { end: up.end, weight: exact_sum(&down.weight, &up.weight)?, arc: 0, edges };
            self.needed.push((down.end, link, [down.arc, up.arc]));
        }
        Some(())
    }

    /// Drops each open arc that has a witness among the first `steps` nodes of a search round `node`.
    #[inline]
    fn drop_witnessed(&mut self, node: u32, down: &Link<W>, steps: usize) {
        let (open, finished, room) = (&mut self.open, &mut self.finished, Room::exactly(self.nodes.len()));
        open.sort_unstable_by(|a, b| order(&a.weight, &b.weight));
        // A saturated way is no witness. A saturated sum over `node` still compares with an exact one as it should.
        let is_shorter = |way: &W, up: &Link<W>| {
            !way.is_saturated() && down.weight.plus(&up.weight).is_none_or(|over| *way <= over)
        };
        let has_witness =
            |queue: &Queue<W>, up: &Link<W>| queue.least(up.end).is_some_and(|way| is_shorter(way, up));
        let new = || (Queue::new(&Packed::default(), room), NodeMap::new(room), NodeMap::new(room));
        let (queue, parent, distance) = self.spare.take().unwrap_or_else(new);
        let mut run =
            Dijkstra::new(Plain(Without { nodes: &self.nodes, node }), [down.end], queue, parent, distance);
        let ending = drive(&mut run, |run, &last, distance| {
            finished.push(last);
            while open.pop_if(|up| has_witness(run.queue(), up)).is_some() {}
            finished.len() == steps || open.last().is_none_or(|heaviest| !is_shorter(distance, heaviest))
        });
        if let Err(Halt::Saturated(last)) = ending {
            finished.push(last);
        }
        let (queue, _, distance) = self.spare.insert(run.into_parts());
        open.retain(|up| !has_witness(queue, up));
        queue.clear(finished);
        finished.drain(..).for_each(|node| distance.forget(node));
    }

    /// The node must have been rated last.
    fn take_out(&mut self, node: u32, rank: u32) {
        self.made.ranks[node as usize] = rank;
        let (links, depth) =
            (std::mem::take(&mut self.nodes[node as usize].links), self.nodes[node as usize].depth);
        for link in links.iter().flatten() {
            let neighbour = &mut self.nodes[link.end as usize];
            (neighbour.depth, neighbour.stale) = (neighbour.depth.max(depth + 1), neighbour.stale + 1);
            if !neighbour.is_hub() || 2 * neighbour.stale > neighbour.longest() {
                self.tidy(link.end);
            }
        }
        for (from, link, halves) in self.needed.drain(..) {
            let arc = self.made.arcs.len() as u32;
            self.made.arcs.push((from, link.end, link.weight.clone()));
            self.made.halves.push(halves);
            connect(&mut self.nodes, from, Link { arc, ..link });
        }
    }
}

/// Enters an arc at both its ends, unless a parallel one there is no heavier.
fn connect<W: Weight>(nodes: &mut [Node<W>], from: u32, link: Link<W>) {
    for (near, side, link) in [(link.end, 1, Link { end: from, ..link.clone() }), (from, 0, link)] {
        let links = &mut nodes[near as usize].links[side];
        match links.iter_mut().take(HUB + 1).find(|known| known.end == link.end) {
            Some(known) if known.weight <= link.weight => {}
            Some(known) => *known = link,
            None => links.push(link),
        }
    }
}

/// The nodes that are left, but for one.
struct Without<'a, W> {
    nodes: &'a [Node<W>],
    node: u32,
}

impl<W: Weight> Adjacency for Without<'_, W> {
    type Node = u32;
    type Edge = ();
    type Weight = W;

    #[inline]
    fn adjacent(&self, from: &u32) -> impl Iterator<Item = (u32, W, ())> {
        let from = &self.nodes[*from as usize];
        let links = if from.is_hub() { &[] } else { from.links[0].as_slice() };
        links.iter().filter(|link| link.end != self.node).map(|link| (link.end, link.weight.clone(), ()))
    }
}
