//! Two runs of Dijkstra's algorithm, one from each end of a route, and the best node at which they meet.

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
    pub fn opposite(self) -> Self {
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

/// Searches a whole graph. The run with the shorter queue goes on, until the radii add up to the best meeting. An
/// exhausted run has finished the other end, if any route fits.
pub(super) fn across<G: Rows>(
    packed: &Packed,
    forward: Run<G>,
    backward: Run<G>,
) -> Result<Option<Way<G>>, Unmet<G>> {
    let may_stop = |own: &G::Weight, other: &G::Weight, best: &G::Weight| {
        own.plus(other).is_none_or(|both| both >= *best)
    };
    take_turns(packed, forward, backward, may_stop, |forward, backward, last| {
        (!forward.is_done && !backward.is_done).then(|| match forward.queued().cmp(&backward.queued()) {
            std::cmp::Ordering::Less => Direction::Forward,
            std::cmp::Ordering::Equal => last.opposite(),
            std::cmp::Ordering::Greater => Direction::Backward,
        })
    })
}

/// Searches a hierarchy, where each run has only the arcs that go up, and so must itself reach the best meeting.
/// The nearer run goes on.
pub(super) fn upward<G: Rows>(
    packed: &Packed,
    forward: Run<G>,
    backward: Run<G>,
) -> Result<Option<Way<G>>, Unmet<G>> {
    let next = |forward: &End<G>, backward: &End<G>, _| match (forward.is_done, backward.is_done) {
        (true, true) => None,
        (true, false) => Some(Direction::Backward),
        (false, false) if backward.radius < forward.radius => Some(Direction::Backward),
        (false, _) => Some(Direction::Forward),
    };
    take_turns(packed, forward, backward, |own, _, best| own >= best, next)
}

/// A run is done once it is exhausted, or `may_stop` holds of its radius, the other's and the best meeting.
/// `next` is told which end had the last turn, and says which has the next, if any.
#[inline]
fn take_turns<G: Rows>(
    packed: &Packed,
    forward: Run<G>,
    backward: Run<G>,
    may_stop: impl Fn(&G::Weight, &G::Weight, &G::Weight) -> bool,
    next: impl Fn(&End<G>, &End<G>, Direction) -> Option<Direction>,
) -> Result<Option<Way<G>>, Unmet<G>> {
    let end = |run| End { run, radius: Weight::zero(), finished: 0, is_done: false };
    let (mut forward, mut backward) = (end(forward), end(backward));
    let mut met = Meetings { best: None, has_overflowed: false, is_in_doubt: false };
    // Turns grow longer, since changing ends at each step costs more than the few steps that it saves.
    let (mut turn, mut steps) = (Some(Direction::Forward), 0);
    while let Some(direction) = turn {
        steps = packed.longest_turn.min(steps + 1);
        match direction {
            Direction::Forward => forward.take_turn(&backward, &mut met, steps, &may_stop),
            Direction::Backward => backward.take_turn(&forward, &mut met, steps, &may_stop),
        }
        .map_err(|halt| Unmet::Halted(direction, halt))?;
        turn = next(&forward, &backward, direction);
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
        may_stop: impl Fn(&G::Weight, &G::Weight, &G::Weight) -> bool,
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
            self.is_done = met.best.as_ref().is_some_and(|(best, _)| may_stop(distance, &other.radius, best));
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
