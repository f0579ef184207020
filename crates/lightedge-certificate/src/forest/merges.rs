//! The history of joining a tree's edges, best first.

use alloc::vec;
use alloc::vec::Vec;

/// The time of what has not happened.
pub(super) const NEVER: u32 = u32::MAX;

/// A union-find in which no link is ever moved, so that times rise on the way up. The lower part
/// goes under the higher, so the depth is logarithmic.
pub(super) struct Merges {
    /// For each node: the node it went under, and when. `NEVER` for a top.
    links: Vec<(u32, u32)>,
    /// For a top: the length of the longest chain of links below it.
    heights: Vec<u8>,
}

impl Merges {
    pub fn new(nodes: u32) -> Self {
        Self { links: vec![(0, NEVER); nodes as usize], heights: vec![0; nodes as usize] }
    }

    /// The node that stands for the part of `node`.
    #[inline]
    pub fn top(&self, node: u32) -> u32 {
        let mut top = node;
        while self.links[top as usize].1 != NEVER {
            top = self.links[top as usize].0;
        }
        top
    }

    /// Joins the parts of two nodes, at a time later than any before. False if they are one part.
    #[inline]
    pub fn join(&mut self, a: u32, b: u32, time: u32) -> bool {
        let (top_a, top_b) = (self.top(a), self.top(b));
        if top_a == top_b {
            return false;
        }
        let (height_a, height_b) = (self.heights[top_a as usize], self.heights[top_b as usize]);
        let (lower, higher) = if height_a < height_b { (top_a, top_b) } else { (top_b, top_a) };
        self.links[lower as usize] = (higher, time);
        if height_a == height_b {
            self.heights[higher as usize] = height_a.saturating_add(1);
        }
        true
    }

    /// When two different nodes became connected, or `NEVER`.
    #[inline]
    pub fn time_joined(&self, a: u32, b: u32) -> u32 {
        let mut left = a;
        let mut right = b;
        loop {
            let (above_left, left_time) = self.links[left as usize];
            let (above_right, right_time) = self.links[right as usize];
            let time = left_time.min(right_time);
            if time == NEVER {
                return NEVER;
            }
            if time == left_time {
                left = above_left;
            } else {
                right = above_right;
            }
            if left == right {
                return time;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chain_joined_in_either_direction_stays_shallow() {
        for ends in [|node| (node, node + 1), |node| (node + 1, node)] {
            let mut merges = Merges::new(64);
            assert!((0..63).all(|node: u32| merges.join(ends(node).0, ends(node).1, node)));
            let top = merges.top(0);
            assert!(merges.links.iter().all(|&(above, time)| above == top || time == NEVER));
            assert_eq!(merges.heights[top as usize], 1);
        }
    }
}
