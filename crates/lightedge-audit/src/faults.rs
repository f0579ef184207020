//! Planted faults: realistic mistakes, to show that the checks can fail.
//!
//! The shipped code has no switch for them. A fault runs the shipped level-3 algorithm with one
//! structure replaced: by a broken one, or by one bent so that the algorithm behaves as a mistaken
//! version of itself would. The faults of routes come after a sound search: the shipped A* on a bent
//! weight, two shipped searches under a wrong rule, and a hierarchy that lacks its shortcuts.
//!
//! ```
//! let fault = lightedge_audit::faults::named("prim-adds-distances").unwrap();
//! let catch = fault.smallest()?.unwrap();
//! assert_eq!(catch.input().to_string(), "a b 1, b c 1");
//! # Ok::<(), lightedge_audit::Error>(())
//! ```

mod catalogue;
mod maps;
mod partition;
mod queue;
mod routes;
mod tree;
mod weight;
mod work;

use lightedge::backend::{Backend, Packed};

use crate::lockstep::{self, Observer, Outcome};
use crate::parts::Parts;
use crate::teaching::by_name::ByName;
use crate::teaching::tape::{Snapshot, Tape};
use crate::{Error, Exact, Input, Ledger, Plan, Task, Violation};
pub use catalogue::ALL;

/// The search for a smallest graph goes no further.
const MOST_EDGES: usize = 4;

/// One planted mistake.
#[derive(Debug)]
pub struct Fault {
    name: &'static str,
    algorithm: &'static str,
    mistake: &'static str,
    misconception: Option<&'static str>,
    flaw: Flaw,
    /// The weights among which a smallest graph is sought.
    weights: &'static [i128],
}

/// What is replaced.
#[derive(Clone, Copy, Debug)]
enum Flaw {
    /// A queue bent to act out a mistake in the algorithm.
    Loop(queue::Flaw),
    Queue(queue::Flaw),
    Tree(tree::Flaw),
    RadixQueue,
    Map(maps::Flaw),
    Graph(GraphFlaw),
    Partition(partition::Flaw),
    Work(work::Flaw),
    StopsEarly,
    Weight(weight::Flaw),
    /// The search is sound, and the routes that are asked for after it are not.
    Routes(routes::Flaw),
}

#[derive(Clone, Copy, Debug)]
enum GraphFlaw {
    SkipsLast,
    OneWay,
    ZeroIsAbsent,
    FirstParallelOnly,
}

/// A fault caught on a graph.
#[derive(Clone, Debug)]
pub struct Catch {
    input: Input,
    violation: Violation,
    right_anyway: bool,
}

/// The fault of this name.
pub fn named(name: &str) -> Option<&'static Fault> {
    ALL.iter().find(|fault| fault.name == name)
}

impl Fault {
    /// What `--fault` calls it.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// `prim`, `dijkstra` or `kruskal`.
    pub fn algorithm(&self) -> &'static str {
        self.algorithm
    }

    /// The mistake, in a sentence.
    pub fn mistake(&self) -> &'static str {
        self.mistake
    }

    /// What to tell a student whose run is this fault's. `None` for a mistake that only a program makes.
    pub fn misconception(&self) -> Option<&'static str> {
        self.misconception
    }

    /// The lockstep audit of a faulty run. It passes if this graph does not show the fault.
    ///
    /// # Errors
    /// If the plan is for another algorithm, or a weight does not fit the fault's type: `u8` for
    /// the faults of overflow, `i64` for those of radix keys.
    pub fn lockstep(&self, plan: &Plan, progress: &mut dyn FnMut()) -> Result<Ledger, Error> {
        Ok(self.run(plan, &mut Observer { each_step: progress, play_out: false }, &Tape::default())?.ledger)
    }

    /// A graph with the fewest edges, and then the fewest nodes, on which the fault is caught, from
    /// its first node and with weights from a small set. `None` if there is none of up to 4 edges.
    ///
    /// # Errors
    /// Only if the library refuses one of these graphs.
    pub fn smallest(&self) -> Result<Option<Catch>, Error> {
        let task = match self.algorithm {
            "prim" => Task::Prim { root: Some(0), maximum: false },
            "dijkstra" => Task::paths_from(0),
            _ => Task::Kruskal { maximum: false },
        };
        smallest_catch(self.weights, &|input| {
            let observer = &mut Observer { each_step: &mut || (), play_out: true };
            self.run(&Plan::new(input, task.clone())?, observer, &Tape::default())
        })
    }

    pub(crate) fn run(&self, plan: &Plan, observer: &mut Observer, tape: &Tape) -> Result<Outcome, Error> {
        let mut outcome = self.planted(plan, tape, None, |parts| lockstep::run(plan, parts, observer))?;
        if let Flaw::Routes(flaw) = self.flaw {
            routes::judge(flaw, plan, &mut outcome.ledger)?;
        }
        Ok(outcome)
    }

    /// The states of a whole faulty run. Of tied nodes, the queue gives the one that is first in `ties`.
    pub(crate) fn states(&self, plan: &Plan, ties: &[usize]) -> Result<Vec<Snapshot>, Error> {
        self.planted(plan, &Tape::default(), Some(ties), |parts| lockstep::states(plan, parts))
    }

    fn planted<T>(
        &self,
        plan: &Plan,
        tape: &Tape,
        ties: Option<&[usize]>,
        run: impl FnOnce(Parts<'_, weight::Bent>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        if plan.task.algorithm() != self.algorithm {
            return Err(Error::WrongAlgorithm { fault: self.name, algorithm: self.algorithm });
        }
        let bend = if let Flaw::Weight(flaw) = self.flaw { Some(flaw) } else { None };
        let concrete = plan.concrete_by(|number| weight::Bent::new(number, bend))?;
        let (packed, nodes) = (Packed::least_thresholds(), plan.input.nodes());
        let mut parts = match bend {
            Some(weight::Flaw::SignBlindKey | weight::Flaw::LowByteKey) => {
                Parts { tape: tape.clone(), ..Parts::of(&packed, &concrete, &plan.task) }
            }
            _ => Parts::persistent(&concrete, plan, tape),
        };
        let list = |flaw| tape.film(queue::Queue::new(flaw, ties.unwrap_or_default()));
        if ties.is_some() && bend.is_none() {
            parts.queue = list(queue::Flaw::None);
        }
        match self.flaw {
            Flaw::Loop(flaw) => (parts.queue, parts.laws) = (list(flaw), false),
            Flaw::Queue(flaw) => parts.queue = list(flaw),
            Flaw::Tree(flaw) => {
                parts.queue = tape.film(ByName::new(&plan.input).keyed(tree::Queue::new(flaw)))
            }
            Flaw::RadixQueue => {
                (parts.queue, parts.monotone) = (Box::new(packed.monotone_queue(nodes)), true)
            }
            Flaw::Map(flaw) => maps::plant(flaw, &mut parts),
            Flaw::Graph(flaw) => {
                let sound = parts.graph;
                parts.graph = Box::new(move |node| flaw.bend(plan, node, sound(node)));
            }
            Flaw::Partition(flaw) => parts.partition = tape.film(partition::Partition::new(flaw, nodes)),
            Flaw::Work(flaw) => parts.work = Box::new(work::List::new(flaw, parts.work.remaining())),
            Flaw::StopsEarly => parts.classes = nodes.saturating_sub(1),
            Flaw::Weight(_) | Flaw::Routes(_) => {}
        }
        run(parts)
    }
}

impl GraphFlaw {
    fn bend<W: Exact>(self, plan: &Plan, node: u32, mut edges: Vec<(u32, W, u32)>) -> Vec<(u32, W, u32)> {
        let mut seen = std::collections::BTreeSet::new();
        match self {
            Self::SkipsLast => drop(edges.pop()),
            Self::OneWay => edges
                .retain(|&(.., id)| plan.edge(id as usize).is_some_and(|edge| edge.from == node as usize)),
            Self::ZeroIsAbsent => edges.retain(|(_, weight, _)| weight.exact() != 0),
            Self::FirstParallelOnly => edges.retain(|&(to, ..)| seen.insert(to)),
        }
        edges
    }
}

/// The first graph with these weights, by its number of edges and then of nodes, on which `run` breaks a check.
pub(crate) fn smallest_catch(
    weights: &[i128],
    run: &dyn Fn(&Input) -> Result<Outcome, Error>,
) -> Result<Option<Catch>, Error> {
    let base = weights.len();
    for shape in (0..=MOST_EDGES).flat_map(shapes) {
        for code in 0..base.pow(shape.len() as u32 / 2) {
            let weights = (0..).map(|place| weights[code / base.pow(place) % base]);
            let input = Input::lettered(
                1,
                shape.chunks(2).zip(weights).map(|(ends, weight)| (ends[0], ends[1], weight)),
            );
            let outcome = run(&input)?;
            if let Some(violation) = outcome.ledger.violations().first().cloned() {
                return Ok(Some(Catch { input, violation, right_anyway: outcome.right_anyway }));
            }
        }
    }
    Ok(None)
}

/// The ends of `edges` edges, in every arrangement up to the naming of the nodes after the first.
/// Those with fewer nodes come first, and among them those without self-loops.
fn shapes(edges: usize) -> Vec<Vec<usize>> {
    let nodes = |ends: &Vec<usize>| ends.iter().max().map_or(1, |last| last + 1);
    let extend = |ends: Vec<usize>| (0..=nodes(&ends)).map(move |end| [ends.as_slice(), &[end]].concat());
    let mut shapes =
        (0..2 * edges).fold(vec![Vec::new()], |shapes, _| shapes.into_iter().flat_map(extend).collect());
    shapes.sort_by_key(|ends| (nodes(ends), ends.chunks(2).any(|edge| edge[0] == edge[1])));
    shapes
}

impl Catch {
    /// The graph. The run starts at its first node.
    pub fn input(&self) -> &Input {
        &self.input
    }

    /// Of the checks that fail at the first wrong step, the one that was evaluated first.
    pub fn violation(&self) -> &Violation {
        &self.violation
    }

    /// Whether the run's final answer would have been right, so that only a check of steps sees the fault.
    pub fn answer_is_right(&self) -> bool {
        self.right_anyway
    }
}
