//! The edges that each arc stands for. `proofs/index/pieces.mlw` proves it.

use alloc::vec::Vec;

/// A piece of up to this many edges is written out. More would make routes faster and the index larger.
const LONGEST_RUN: u32 = 16;
/// No two pieces are written out once this many edges are, so that their positions fit a `u32`.
const MOST_WRITTEN: usize = 1_000_000_000;
/// No piece has this number or a greater one.
const RUN: u32 = 4_000_000_000;

/// Numbered lists of edges, each of which is one edge or two earlier lists.
#[derive(Clone, Debug)]
pub(super) struct Pieces {
    /// A piece is either the numbers of its two halves, or a *run*: a position in `written`, and `RUN` plus the count of
    /// its edges. An enum would take half as much memory again.
    list: Vec<(u32, u32)>,
    written: Vec<u32>,
}

impl Pieces {
    pub(super) fn with_room(count: usize) -> Self {
        Self { list: Vec::with_capacity(count), written: Vec::with_capacity(count) }
    }

    pub(super) fn shrink(&mut self) {
        self.written.shrink_to_fit();
    }

    #[inline]
    pub(super) fn add_edge(&mut self, edge: u32) {
        self.list.push((self.written.len() as u32, RUN + 1));
        self.written.push(edge);
    }

    #[inline]
    pub(super) fn add_halves(&mut self, first: u32, second: u32) {
        let (one, other) = (self.list[first as usize], self.list[second as usize]);
        if one.1 > RUN && other.1 > RUN && self.may_write((one.1 - RUN) + (other.1 - RUN)) {
            self.list.push((self.written.len() as u32, one.1 + (other.1 - RUN)));
            self.written.extend_from_within(one.0 as usize..end_of_run(one));
            self.written.extend_from_within(other.0 as usize..end_of_run(other));
        } else {
            self.list.push((first, second));
        }
    }

    #[inline]
    fn may_write(&self, count: u32) -> bool {
        count <= LONGEST_RUN && self.written.len() < MOST_WRITTEN
    }

    /// Empties the stack of `pending` pieces, and adds their edges to `edges`. It gives up, and says false, if that
    /// makes more than `most` edges.
    #[inline]
    pub(super) fn unpack(&self, pending: &mut Vec<u32>, edges: &mut Vec<u32>, most: usize) -> bool {
        while let Some(&number) = pending.last() {
            pending.truncate(pending.len() - 1);
            let piece = self.list[number as usize];
            if piece.1 > RUN {
                edges.extend_from_slice(&self.written[piece.0 as usize..end_of_run(piece)]);
            } else {
                pending.push(piece.1);
                pending.push(piece.0);
            }
            if edges.len() > most {
                return false;
            }
        }
        true
    }
}

#[inline]
fn end_of_run(run: (u32, u32)) -> usize {
    (run.0 + (run.1 - RUN)) as usize
}
