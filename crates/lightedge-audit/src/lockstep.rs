//! Drives a level-3 algorithm one step at a time, and holds each state against levels 2 and 1.

mod dijkstra;
mod kruskal;
mod prim;

use lightedge::backend::Backend;
use lightedge_generic::Reversed;
use lightedge_refine::{Both, Ledger, Level, Refinement, Run};
use lightedge_spec::Edge;

use crate::laws::Log;
use crate::parts::Parts;
use crate::plan::Level2;
use crate::shipped::{self, Row};
use crate::teaching::tape::Snapshot;
use crate::{Error, Exact, Plan};

impl Plan {
    /// Drives the level-3 algorithm on the backend's structures, with weights of type `W`, and judges
    /// each step at every level. It stops after the first step that fails. If none does, the public
    /// API must then give the same answer, and its certificate must hold.
    ///
    /// Each step takes O((n + m) log n). `progress` is called at the start and after each step.
    ///
    /// # Errors
    /// If a weight does not fit `W`.
    pub fn lockstep<W: Exact>(
        &self,
        backend: &impl Backend,
        progress: &mut dyn FnMut(),
    ) -> Result<Ledger, Error> {
        let observer = &mut Observer { each_step: progress, play_out: false };
        let mut outcome = if self.task.maximum() {
            self.on_backend::<Reversed<W>>(backend, observer)?
        } else {
            self.on_backend::<W>(backend, observer)?
        };
        if outcome.ledger.passed() {
            shipped::judge::<W>(self, backend, outcome.answer.as_deref(), &mut outcome.ledger)?;
        }
        Ok(outcome.ledger)
    }

    fn on_backend<W: Exact>(
        &self,
        backend: &impl Backend,
        observer: &mut Observer,
    ) -> Result<Outcome, Error> {
        let concrete = self.concrete::<W>()?;
        run(self, Parts::of(backend, &concrete, &self.task), observer)
    }
}

/// A running level-3 algorithm, and its abstraction to level 2.
trait Subject {
    type Level: Refinement;
    const SNAPSHOT: fn(<Self::Level as Level>::State) -> Snapshot;

    fn step(&mut self) -> Progress;

    /// The level-2 state that the real structures stand for.
    fn state(&self) -> <Self::Level as Level>::State;

    /// Level 3: logs how each structure compares with its model.
    fn compare(&self, state: &<Self::Level as Level>::State);

    /// Level 4: checks each structure's own invariant.
    fn inspect(&self, ledger: &mut Ledger);

    /// The answer that a last state holds.
    fn answer(&self, state: &<Self::Level as Level>::State) -> Vec<Row>;
}

#[derive(PartialEq)]
enum Progress {
    Stepped,
    Ended,
    /// Ended with an error, so there is no answer to judge.
    Refused,
}

pub(crate) struct Observer<'a> {
    /// Called at the start and after each step.
    pub each_step: &'a mut dyn FnMut(),
    /// Whether to run on after a violation, unjudged, to learn if the answer would be right.
    pub play_out: bool,
}

pub(crate) struct Outcome {
    pub ledger: Ledger,
    /// The answer of a run that passed and has one.
    pub answer: Option<Vec<Row>>,
    /// Whether a run that failed was played out, and level 1 accepts its answer all the same.
    pub right_anyway: bool,
}

pub(crate) fn run<W: Exact>(
    plan: &Plan,
    parts: Parts<'_, W>,
    observer: &mut Observer,
) -> Result<Outcome, Error> {
    let log = &Log::new(plan.names(), plan.input.nodes(), parts.laws).onto(&parts.tape);
    let fuel = 4 * plan.most_steps();
    Ok(match &plan.level {
        Level2::Prim(level) => drive(level, prim::Subject::new(plan, level, parts, log), log, fuel, observer),
        Level2::Dijkstra(level) => {
            drive(level, dijkstra::Subject::new(plan, level, parts, log)?, log, fuel, observer)
        }
        Level2::Kruskal(level) => drive(level, kruskal::Subject::new(parts, log), log, fuel, observer),
    })
}

/// The states of a run that nothing judges.
pub(crate) fn states<W: Exact>(plan: &Plan, parts: Parts<'_, W>) -> Result<Vec<Snapshot>, Error> {
    fn all<S: Subject>(mut subject: S, fuel: usize) -> Vec<Snapshot> {
        let first = subject.state();
        let later = (0..fuel).map_while(|_| (subject.step() == Progress::Stepped).then(|| subject.state()));
        [first].into_iter().chain(later).map(S::SNAPSHOT).collect()
    }
    let (log, fuel) = (&Log::new(plan.names(), plan.input.nodes(), false), 4 * plan.most_steps());
    Ok(match &plan.level {
        Level2::Prim(level) => all(prim::Subject::new(plan, level, parts, log), fuel),
        Level2::Dijkstra(level) => all(dijkstra::Subject::new(plan, level, parts, log)?, fuel),
        Level2::Kruskal(_) => all(kruskal::Subject::new(parts, log), fuel),
    })
}

/// The measures bound the judged steps, and `fuel` the unjudged ones.
fn drive<S: Subject>(
    level: &S::Level,
    mut subject: S,
    log: &Log,
    fuel: usize,
    observer: &mut Observer,
) -> Outcome {
    let (both, mut ledger) = (Both(level), Ledger::new());
    let mut run = Run::start(&both, both.lift(subject.state()), &mut ledger);
    let progress = loop {
        subject.compare(&run.state().0);
        log.flush(&mut ledger);
        subject.inspect(&mut ledger);
        log.tape.end_step(|| S::SNAPSHOT(run.state().0.clone()), &ledger);
        (observer.each_step)();
        if !ledger.passed() {
            break Progress::Stepped;
        }
        match subject.step() {
            Progress::Stepped => run.advance(both.lift(subject.state()), &mut ledger),
            end => break end,
        }
    };
    if progress == Progress::Ended {
        run.finish(&mut ledger);
    }
    log.flush(&mut ledger);

    let mut answer = (progress == Progress::Ended).then(|| subject.answer(&run.state().0));
    answer.iter_mut().for_each(|rows| rows.sort_unstable());
    let right_anyway = observer.play_out && !ledger.passed() && ends_right(level, subject, fuel);
    Outcome { ledger, answer, right_anyway }
}

fn ends_right<S: Subject>(level: &S::Level, mut subject: S, fuel: usize) -> bool {
    let end = (0..=fuel).map(|_| subject.step()).find(|progress| *progress != Progress::Stepped);
    let mut ledger = Ledger::new();
    level.upper().finish(&level.abstraction(&subject.state()), &mut ledger);
    end == Some(Progress::Ended) && ledger.passed()
}

/// The edge that an entry of `π` names. If the graph has no such edge between these nodes, one
/// that no graph has, so that the levels object.
fn edge_between(plan: &Plan, from: usize, to: usize, id: u32) -> Edge {
    let real = plan.edge(id as usize).filter(|edge| edge.other(from) == Some(to));
    real.unwrap_or(Edge { id: usize::MAX, from, to, weight: 0 })
}
