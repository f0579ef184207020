//! One lockstep run, written down at every level.

mod choices;
mod code;
mod dijkstra;
mod frame;
mod kruskal;
mod prim;

use lightedge_generic::Reversed;
use lightedge_spec::{Mention, Names};
use serde::Serialize;

use crate::faults::Fault;
use crate::lockstep::{self, Observer, Outcome};
use crate::parts::Parts;
use crate::plan::Level2;
use crate::teaching::by_name::ByName;
use crate::teaching::tape::{Reel, Shot, Snapshot, Tape};
use crate::{Error, Exact, Ledger, Plan, Violation, shipped};
use frame::{Failed, Frame, Kind, Level4, Scene};

/// The audit's own run on the persistent backend, with the state of every level after each step.
///
/// Serialize it to read it: `docs/teaching.md` lists the keys. Each step holds whole states, so a trace takes
/// O(steps × (n + m)) memory.
///
/// ```
/// use lightedge_audit::{Input, Plan, Task, Trace, faults};
///
/// let input = Input::new(3, [(0, 1, 4), (1, 2, 3), (0, 2, 5)])?;
/// let plan = Plan::new(&input, Task::Prim { root: Some(0), maximum: false })?;
/// assert!(Trace::record(&plan, None)?.ledger().passed());
///
/// let faulty = Trace::record(&plan, faults::named("prim-max-heap"))?;
/// assert_eq!(faulty.ledger().violations()[0].check().name(), "light_edge");
/// # Ok::<(), lightedge_audit::Error>(())
/// ```
#[derive(Clone, Debug, Serialize)]
pub struct Trace {
    algorithm: &'static str,
    directed: bool,
    fault: Option<Planted>,
    passed: bool,
    violation: Option<Failed>,
    nodes: Vec<String>,
    edges: Vec<Link>,
    code: &'static [&'static str],
    checks: Vec<Evaluated>,
    steps: Vec<Frame>,
    #[serde(skip)]
    ledger: Ledger,
}

#[derive(Clone, Debug, Serialize)]
struct Planted {
    name: &'static str,
    mistake: &'static str,
}

#[derive(Clone, Debug, Serialize)]
struct Link {
    from: usize,
    to: usize,
    weight: String,
}

#[derive(Clone, Debug, Serialize)]
struct Evaluated {
    name: &'static str,
    level: u8,
    meaning: &'static str,
    evaluated: u64,
}

impl Trace {
    /// Runs the plan as [`Plan::lockstep`] does, or with a fault as [`Fault::lockstep`] does. The search tree is
    /// ordered by the nodes' names. The trace ends at the first step that fails.
    ///
    /// # Errors
    /// As for those two.
    pub fn record(plan: &Plan, fault: Option<&Fault>) -> Result<Self, Error> {
        let tape = Tape::recording(plan.input.nodes());
        let observer = &mut Observer { each_step: &mut || (), play_out: false };
        let Outcome { mut ledger, answer, .. } = match fault {
            Some(fault) => fault.run(plan, observer, &tape)?,
            None if plan.task.maximum() => run::<Reversed<i128>>(plan, observer, &tape)?,
            None => run::<i128>(plan, observer, &tape)?,
        };
        if fault.is_none() && ledger.passed() {
            shipped::judge::<i128>(plan, &ByName::new(&plan.input), answer.as_deref(), &mut ledger)?;
        }

        let names = plan.names();
        let link = |edge: lightedge_spec::Edge| Link {
            from: edge.from,
            to: edge.to,
            weight: names.show(edge.weight),
        };
        let checks = ledger.evaluated().iter().map(|&(check, evaluated)| Evaluated {
            name: check.name(),
            level: check.level(),
            meaning: check.meaning(),
            evaluated,
        });
        Ok(Self {
            algorithm: plan.task.algorithm(),
            directed: !plan.both_ways(),
            fault: fault.map(|fault| Planted { name: fault.name(), mistake: fault.mistake() }),
            passed: ledger.passed(),
            violation: ledger.violations().first().map(|violation| Failed::new(plan, violation)),
            nodes: (0..plan.input.nodes()).map(|node| names.show(node)).collect(),
            edges: plan.edges().map(link).collect(),
            code: code::listing(&plan.task),
            checks: checks.collect(),
            steps: frames(plan, tape.rewind(), &ledger, answer.is_some()),
            ledger,
        })
    }

    /// What the run checked, and what failed.
    pub fn ledger(&self) -> &Ledger {
        &self.ledger
    }

    /// The states that level 1 can reach on the trace's `plan`, with the choices that lead from one to the next.
    /// They are what lets the page follow a student. Past about `limit` states the rest are left out.
    pub fn choices(&self, plan: &Plan, limit: usize) -> impl Serialize + use<> {
        choices::all(plan, &self.steps, limit)
    }
}

fn run<W: Exact>(plan: &Plan, observer: &mut Observer, tape: &Tape) -> Result<Outcome, Error> {
    lockstep::run(plan, Parts::persistent(&plan.concrete::<W>()?, plan, tape), observer)
}

/// The start, each step, and the end if the run got there. A frame's position is its step in a [`Violation`].
fn frames(plan: &Plan, Reel { mut shots, calls, .. }: Reel, ledger: &Ledger, answered: bool) -> Vec<Frame> {
    let end = shots.len();
    if let Some(last) = shots.last().filter(|last| last.ledger.passed()) {
        shots.push(Shot {
            state: last.state.clone(),
            calls,
            drawing: last.drawing.clone(),
            ledger: ledger.clone(),
        });
    }
    let frame = |(step, shot): (usize, &Shot)| {
        let before = &shots[step.saturating_sub(1)];
        let moment = if step == 0 {
            Moment::Start
        } else if step == end {
            Moment::End
        } else {
            Moment::Step
        };
        let mut scene = scene(plan, moment, &before.state, &shot.state)?;
        let violations = shot.ledger.violations();
        if moment == Moment::End && !answered {
            scene.why = "The search gives up: the next distance does not fit the type of the weights.".into();
        }
        let is_new = |count: &&_| step == 0 || !before.ledger.evaluated().contains(count);
        Some(Frame {
            step,
            kind: scene.kind,
            why: violations.first().map_or(scene.why, Violation::to_string),
            level1: scene.level1,
            level2: scene.level2,
            level3: code::calls(plan, moment, &shot.calls),
            level4: Level4::new(plan.names(), shot.drawing.as_ref()),
            checks: shot.ledger.evaluated().iter().filter(is_new).map(|(check, _)| check.name()).collect(),
            violations: violations.iter().map(|violation| Failed::new(plan, violation)).collect(),
        })
    };
    shots.iter().enumerate().filter_map(frame).collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Moment {
    Start,
    Step,
    End,
}

/// The words for the order of the weights.
struct Order {
    best: &'static str,
    better: &'static str,
}

impl Order {
    const LIGHTEST: Self = Self { best: "minimum", better: "lighter" };
    const HEAVIEST: Self = Self { best: "maximum", better: "heavier" };
}

fn scene(plan: &Plan, moment: Moment, from: &Snapshot, to: &Snapshot) -> Option<Scene> {
    let order = if plan.task.maximum() { Order::HEAVIEST } else { Order::LIGHTEST };
    let mut scene = match (&plan.level, from, to) {
        (Level2::Prim(level), Snapshot::Prim(from), Snapshot::Prim(to)) => {
            prim::scene(level, order, moment, from, to)
        }
        (Level2::Dijkstra(level), Snapshot::Dijkstra(from), Snapshot::Dijkstra(to)) => {
            dijkstra::scene(level, moment, from, to)
        }
        (Level2::Kruskal(level), Snapshot::Kruskal(from), Snapshot::Kruskal(to)) => {
            kruskal::scene(level, order, moment, from, to)
        }
        _ => return None,
    };
    scene.kind = match moment {
        Moment::Start => Kind::Start,
        Moment::Step => scene.kind,
        Moment::End => Kind::End,
    };
    Some(scene)
}

/// "1 edge", "2 edges".
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// ", of weight 9", unless the sum overflows.
fn of_weight(names: &Names, edges: &lightedge_spec::EdgeSet) -> String {
    let total = edges.iter().try_fold(0i128, |sum, edge| sum.checked_add(edge.weight));
    total.map(|total| format!(", of weight {}", names.show(Mention::from(total)))).unwrap_or_default()
}
