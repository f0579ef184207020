//! Two runs of Dijkstra's algorithm, one from each end of a route, and the best node at which they meet.

use std::cmp::Ordering;

use lightedge_generic::Via;

use crate::Weight;
use crate::backend::packed::Packed;
use crate::dijkstra::Run;
use crate::driver::{Halt, HaltOf, drive};
use crate::sums::hides_saturation;
use crate::view::{Rows, View};

/// Whether a search follows the edges from a route's start, or goes against them from its end.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    fn opposite(self) -> Self {
        if self == Self::Forward { Self::Backward } else { Self::Forward }
    }
}

/// The steps of each run, from its own end to where they meet.
pub(super) struct Way<G: Rows> {
    pub out: Vec<Via<G>>,
    pub back: Vec<Via<G>>,
}

/// Why the runs say neither which way is shortest nor that there is none.
pub(super) enum Unmet<G: Rows> {
    /// A sum overflowed or saturated, and it may matter.
    Overflow,
    /// One run met a bad weight, or its graph failed.
    Halted(Direction, HaltOf<G>),
}

/// The run with the shorter queue goes on, until the two radii add up to the best meeting. An exhausted run has
/// finished the other end, if any route fits.
pub(super) fn across<G: Rows>(
    packed: &Packed,
    forward: Run<G>,
    backward: Run<G>,
) -> Result<Option<Way<G>>, Unmet<G>> {
    let end = |run| End { run, radius: Weight::zero(), finished: 0, is_done: false };
    let (mut forward, mut backward) = (end(forward), end(backward));
    let mut met = Meetings { best: None, has_overflowed: false, is_in_doubt: false };
    // Turns grow longer, since changing ends at each step costs more than the few steps that it saves.
    let (mut direction, mut steps) = (Direction::Forward, 0);
    while !forward.is_done && !backward.is_done {
        steps = packed.longest_turn.min(steps + 1);
        match direction {
            Direction::Forward => forward.take_turn(&backward, &mut met, steps),
            Direction::Backward => backward.take_turn(&forward, &mut met, steps),
        }
        .map_err(|halt| Unmet::Halted(direction, halt))?;
        direction = match forward.queued().cmp(&backward.queued()) {
            Ordering::Less => Direction::Forward,
            Ordering::Equal => direction.opposite(),
            Ordering::Greater => Direction::Backward,
        };
    }
    match met.best {
        Some((length, node)) if !met.is_in_doubt && !length.is_saturated() => {
            Ok(Some(Way { out: forward.steps_to(node), back: backward.steps_to(node) }))
        }
        None if !met.has_overflowed && !met.is_in_doubt => Ok(None),
        _ => Err(Unmet::Overflow),
    }
}

/// What the runs know of the ways from one end to the other.
struct Meetings<W> {
    /// The least sum of a node's distance from one end and its estimate from the other, and that node.
    best: Option<(W, u32)>,
    /// Some way was too long for the type. That matters only if no other is found.
    has_overflowed: bool,
    /// Some way had a length that cannot be compared.
    is_in_doubt: bool,
}

impl<W: Weight> Meetings<W> {
    #[inline]
    fn add(&mut self, node: u32, distance: &W, rest: &W) {
        let Some(length) = distance.plus(rest) else { return self.has_overflowed = true };
        self.is_in_doubt |= hides_saturation(&length, rest);
        if self.best.as_ref().is_none_or(|(best, _)| length < *best) {
            self.best = Some((length, node));
        }
    }
}

struct End<G: Rows> {
    run: Run<G>,
    /// The distance last finished.
    radius: G::Weight,
    finished: u32,
    is_done: bool,
}

impl<G: Rows> End<G> {
    fn queued(&self) -> u32 {
        self.run.graph().numbers.count() - self.finished
    }

    fn steps_to(&self, node: u32) -> Vec<Via<G>> {
        self.run.graph().path(self.run.parent(), &self.run.graph().numbers.number(node))
    }

    /// Inlined, it would choose between the two ends at every read of a field.
    #[inline(never)]
    fn take_turn(
        &mut self,
        other: &Self,
        met: &mut Meetings<G::Weight>,
        steps: u32,
    ) -> Result<(), HaltOf<G>> {
        let last_step = self.finished + steps;
        let last = drive(&mut self.run, |run, number, distance| {
            let node = run.graph().node(number);
            // The other end may only have queued the node. Its estimate then counts each edge to a node finished there.
            let number_there = other.run.graph().find(node);
            if let Some(rest) = number_there.and_then(|number| other.run.queue().least(number)) {
                met.add(node, distance, rest);
            }
            self.finished += 1;
            let may_stop = |best: &G::Weight| distance.plus(&other.radius).is_none_or(|both| both >= *best);
            self.is_done = met.best.as_ref().is_some_and(|(best, _)| may_stop(best));
            self.is_done || self.finished == last_step
        });
        match last {
            Ok(Some((_, distance))) => self.radius = distance,
            Ok(None) => self.is_done = true,
            Err(Halt::TooFar(_)) => (self.is_done, met.has_overflowed) = (true, true),
            Err(Halt::Saturated(_)) => (self.is_done, met.is_in_doubt) = (true, true),
            Err(halt) => return Err(halt),
        }
        Ok(())
    }
}
