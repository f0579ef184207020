//! The lengths of the arcs, from the costs of the edges. `proofs/index/customize.mlw` proves it.
//!
//! A *triangle* is a node and two of its upper neighbours. Its arcs are called `near` and `far`, from that node to the
//! lower and the higher neighbour, and `across`, between the neighbours.

use alloc::vec;
use alloc::vec::Vec;

use super::length::{Length, is_path, least};
use super::shape::Direction::{Down, Up};
use super::shape::{NOTHING, Rows, Shape, directed};

/// For each directed arc, the length of the shortest path between its ends that passes only lower nodes.
pub(super) struct Customized<L> {
    pub(super) lengths: Vec<L>,
    /// What gave each length: two directed arcs through a lower node, or an edge and `NOTHING`.
    pub(super) origins: Vec<(u32, u32)>,
}

impl<L: Length> Customized<L> {
    /// Takes the edges, and then the triangles from the lowest node up.
    pub(super) fn new(shape: &Shape, costs: &[L]) -> Self {
        let size = 2 * shape.rows.arcs();
        let mut customized = Self { lengths: vec![L::none(); size], origins: vec![(NOTHING, NOTHING); size] };
        for (edge, &home) in shape.homes.iter().enumerate() {
            if home != NOTHING {
                customized.offer(home as usize, costs[edge].clone(), (edge as u32, NOTHING));
            }
        }
        for node in 0..shape.rows.nodes() {
            let (first, after) = shape.rows.row(node);
            for near in first..after {
                customized.shorten_across(&shape.rows, near, after);
            }
        }
        customized
    }

    #[inline]
    fn offer(&mut self, arc: usize, length: L, origin: (u32, u32)) {
        if length.is_less(&self.lengths[arc]) {
            self.lengths[arc] = length;
            self.origins[arc] = origin;
        }
    }

    /// Offers the way down one arc and up the other to the third arc, in each triangle of `near` with a later arc.
    #[inline]
    fn shorten_across(&mut self, rows: &Rows, near: usize, after: usize) {
        let (near_up, near_down) = (directed(near, Up), directed(near, Down));
        let (up, down) = (self.lengths[near_up].clone(), self.lengths[near_down].clone());
        let mut across = rows.row(rows.head(near)).0;
        for far in near + 1..after {
            across = rows.seek(across, rows.head(far));
            let (far_up, far_down) = (directed(far, Up), directed(far, Down));
            let (rising, falling) = (down.plus(&self.lengths[far_up]), self.lengths[far_down].plus(&up));
            self.offer(directed(across, Up), rising, (near_down as u32, far_up as u32));
            self.offer(directed(across, Down), falling, (far_down as u32, near_up as u32));
        }
    }

    /// Which directed arcs to keep: those that no shorter path is known to replace, and the halves of each that is
    /// kept. With exact lengths such halves are kept anyway, but rounding can make one look too long.
    pub(super) fn needed(&self, rows: &Rows) -> Vec<bool> {
        let shortest = shortest_lengths(rows, self.lengths.clone());
        let mut needed = vec![false; self.lengths.len()];
        for arc in (0..self.lengths.len()).rev() {
            let is_replaced = shortest[arc].is_less(&self.lengths[arc]) && !shortest[arc].is_in_doubt();
            if needed[arc] || is_path(&self.lengths[arc]) && !is_replaced {
                needed[arc] = true;
                let (first, second) = self.origins[arc];
                if second != NOTHING {
                    needed[first as usize] = true;
                    needed[second as usize] = true;
                }
            }
        }
        needed
    }
}

/// Lets the paths pass higher nodes too, by taking the triangles from the highest node down. That gives each arc the
/// distance between its ends. The proof needs only that each length is still that of a real path.
fn shortest_lengths<L: Length>(rows: &Rows, mut lengths: Vec<L>) -> Vec<L> {
    for node in (0..rows.nodes()).rev() {
        let (first, after) = rows.row(node);
        for near in (first..after).rev() {
            shorten_sides(rows, &mut lengths, near, after);
        }
    }
    lengths
}

/// Offers each of the two lower arcs the way round the other two, in each triangle of `near` with a later arc.
#[inline]
fn shorten_sides<L: Length>(rows: &Rows, lengths: &mut [L], near: usize, after: usize) {
    let (near_up, near_down) = (directed(near, Up), directed(near, Down));
    let mut up = lengths[near_up].clone();
    let mut down = lengths[near_down].clone();
    let mut across = rows.row(rows.head(near)).0;
    for far in near + 1..after {
        across = rows.seek(across, rows.head(far));
        let (far_up, far_down) = (directed(far, Up), directed(far, Down));
        let (rising, falling) =
            (lengths[directed(across, Up)].clone(), lengths[directed(across, Down)].clone());
        let (up_to_far, down_from_far) = (up.plus(&rising), falling.plus(&down));
        up = least(&up, lengths[far_up].plus(&falling));
        down = least(&down, rising.plus(&lengths[far_down]));
        lower(lengths, far_up, up_to_far);
        lower(lengths, far_down, down_from_far);
    }
    lower(lengths, near_up, up);
    lower(lengths, near_down, down);
}

#[inline]
fn lower<L: Length>(lengths: &mut [L], arc: usize, offer: L) {
    lengths[arc] = least(&lengths[arc], offer);
}
