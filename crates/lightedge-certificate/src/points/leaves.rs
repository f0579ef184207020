//! The points in the order of the leaves of a tree's dendrogram.

use alloc::vec::Vec;
use core::cmp::Ordering;

use lightedge_generic::Weight;

use super::Fault;

pub(super) struct Leaves<W> {
    pub points: Vec<u32>,
    /// For each place but the last, the weight of the edge that merged its cluster with that of the next place.
    pub merges: Vec<W>,
}

/// A point in its cluster's list.
#[derive(Clone, Copy)]
struct Link {
    /// A point that is nearer the head of the list, or the head itself.
    towards_head: u32,
    /// Of a head: the last point of its list.
    last: u32,
    /// The next point, and the position of the edge that put it there.
    next: (u32, u32),
}

fn head_of(links: &mut [Link], mut point: u32) -> u32 {
    loop {
        let nearer = links[point as usize].towards_head;
        if nearer == point {
            return point;
        }
        let still_nearer = links[nearer as usize].towards_head;
        links[point as usize].towards_head = still_nearer;
        point = still_nearer;
    }
}

impl<W: Weight> Leaves<W> {
    /// Takes the edges lightest first, and has each one append a cluster's list to another's. It fails unless they are a
    /// spanning tree of the points `0..count`.
    pub fn of(
        count: u32,
        edges: impl Iterator<Item = (u32, u32)>,
        distance: impl Fn(u32, u32) -> W,
    ) -> Result<Self, Fault> {
        let mut weighed = Vec::with_capacity(count as usize);
        for (position, (a, b)) in edges.enumerate() {
            if a >= count || b >= count {
                return Err(Fault::Foreign(position));
            }
            weighed.push((Some(distance(a, b)).filter(W::is_valid).ok_or(Fault::Input)?, a, b, position));
        }
        weighed.sort_by(|one, other| one.0.partial_cmp(&other.0).unwrap_or(Ordering::Equal));
        let alone = |point| Link { towards_head: point, last: point, next: (point, 0) };
        let (mut links, mut head) = (Vec::from_iter((0..count).map(alone)), 0);
        for (merge, &(_, a, b, position)) in (0..).zip(&weighed) {
            let heads = (head_of(&mut links, a), head_of(&mut links, b));
            if heads.0 == heads.1 {
                return Err(Fault::Cycle(position));
            }
            let (first, second) = (heads.0.min(heads.1) as usize, heads.0.max(heads.1));
            let end_of_first = links[first].last as usize;
            links[end_of_first].next = (second, merge);
            links[first].last = links[second as usize].last;
            links[second as usize].towards_head = first as u32;
        }
        if weighed.len() + 1 < count as usize {
            return Err(Fault::Unspanned);
        }
        let mut leaves =
            Self { points: Vec::with_capacity(links.len()), merges: Vec::with_capacity(weighed.len()) };
        leaves.points.extend((count > 0).then_some(head));
        for _ in &weighed {
            let merge;
            (head, merge) = links[head as usize].next;
            leaves.points.push(head);
            leaves.merges.push(weighed[merge as usize].0.clone());
        }
        Ok(leaves)
    }
}
