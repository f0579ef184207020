//! Judges a run that was worked by hand, by level 1's own step rule. So every legal run passes, whatever its
//! tie-breaks.
//!
//! ```
//! use lightedge_audit::grade::{Move, grade};
//! use lightedge_audit::{Input, Plan, Task};
//!
//! let input = Input::new(3, [(0, 1, 1), (1, 2, 1), (0, 2, 5)])?;
//! let plan = Plan::new(&input, Task::Kruskal { maximum: false })?;
//! assert!(grade(&plan, &[Move::edge(2, 1), Move::edge(0, 1)]).is_ok());
//!
//! let mistake = grade(&plan, &[Move::edge(0, 1), Move::edge(0, 2)]).unwrap_err();
//! assert_eq!((mistake.check().name(), mistake.step()), ("take_lightest", 2));
//! # Ok::<(), lightedge_audit::Error>(())
//! ```

mod dijkstra;
mod kruskal;
mod like;
mod prim;

use lightedge_refine::{Check, Ledger, Level};
use lightedge_spec::{Edge, EdgeSet, Mention, Node};

use crate::plan::Level2;
use crate::teaching::allowed;
use crate::{Plan, Task, Violation};
pub use like::like;

/// The one rule of the grader that is no level's.
static TOTAL: Check = Check::new("total", 1, "The total is the sum of the weights of the edges added.");

/// One step as a student writes it down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    first: Node,
    second: Option<Node>,
    value: Option<String>,
    via: Option<Node>,
    is_rejected: bool,
}

impl Move {
    /// Prim or Kruskal adds an edge between these nodes, in either order. Of parallel edges the best is meant.
    pub fn edge(one: usize, other: usize) -> Self {
        Self { second: Some(other), ..Self::node(one) }
    }

    /// Dijkstra finishes this node, or Prim adds it to the tree.
    pub fn node(node: usize) -> Self {
        Self { first: node, second: None, value: None, via: None, is_rejected: false }
    }

    /// Also claims the node's parent.
    #[must_use]
    pub fn via(self, parent: usize) -> Self {
        Self { via: Some(parent), ..self }
    }

    /// The opposite move: the edge is turned down, or the node is said to be out of reach.
    #[must_use]
    pub fn rejected(self) -> Self {
        Self { is_rejected: true, ..self }
    }

    /// Also claims the edge's weight or the node's distance, written as witnesses write it: a plain decimal with
    /// no trailing zeros. It is text because a wrong claim may fit no weight's type.
    #[must_use]
    pub fn at(self, value: impl ToString) -> Self {
        Self { value: Some(value.to_string()), ..self }
    }
}

/// An illegal or missing step of a run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{}` fails at step {step}: {witness}", check.name())]
pub struct Mistake {
    check: &'static Check,
    step: usize,
    witness: String,
    allowed: Vec<String>,
}

impl Mistake {
    /// The level-1 check that fails.
    pub fn check(&self) -> &'static Check {
        self.check
    }

    /// The move, counted from 1. A run that stops too soon fails at the move after its last.
    pub fn step(&self) -> usize {
        self.step
    }

    /// What is wrong, in the graph's own names.
    pub fn witness(&self) -> &str {
        &self.witness
    }

    /// Each move that level 1 allows there, in words. Empty if the run was complete.
    pub fn allowed(&self) -> &[String] {
        &self.allowed
    }
}

/// How a run fared, step by step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marks {
    legal_steps: usize,
    mistakes: Vec<Mistake>,
}

impl Marks {
    /// How many moves were legal in the state that the student had then.
    pub fn legal_steps(&self) -> usize {
        self.legal_steps
    }

    /// Each illegal move, and then a missing one or a wrong total. Empty if the run passes.
    pub fn mistakes(&self) -> &[Mistake] {
        &self.mistakes
    }
}

/// Judges `moves` as a whole run of the plan's task. Each move takes O((n + m) log n).
///
/// The steps that add no edge need not be written down: Kruskal's discards, and the roots of Prim's forest, which
/// may be any nodes.
///
/// # Errors
/// The first mistake.
pub fn grade(plan: &Plan, moves: &[Move]) -> Result<(), Mistake> {
    mark(plan, moves, None).mistakes.into_iter().next().map_or(Ok(()), Err)
}

/// As [`grade`], but a mistaken move is made all the same, and the run goes on from the state that it leaves.
///
/// `total` is the weight that the student claims for the tree, written as for [`Move::at`].
pub fn mark(plan: &Plan, moves: &[Move], total: Option<&str>) -> Marks {
    match &plan.level {
        Level2::Prim(level) => {
            let is_forest = matches!(plan.task, Task::Prim { root: None, .. });
            follow(plan, prim::Run::new(plan, &level.0, is_forest), moves, total)
        }
        Level2::Dijkstra(level) => follow(plan, dijkstra::Run::new(level), moves, total),
        Level2::Kruskal(level) => follow(plan, kruskal::Run::new(plan, &level.0), moves, total),
    }
}

/// A run that takes its choices from a student.
trait Guided {
    /// Makes the move if level 1 allows it.
    fn make(&mut self, step: &Move) -> Result<(), Objection>;

    /// Makes as much as has a meaning of a move that level 1 does not allow.
    fn force(&mut self, step: &Move);

    /// Whether level 1 lets the run end here.
    fn end(&self) -> Result<(), Objection>;

    fn allowed(&self) -> Vec<String>;

    /// The edges added, if the run builds a tree.
    fn tree(&self) -> Option<&EdgeSet>;
}

struct Objection(&'static Check, String);

impl From<&Violation> for Objection {
    fn from(violation: &Violation) -> Self {
        Self(violation.check(), violation.witness().to_string())
    }
}

fn follow(plan: &Plan, mut run: impl Guided, moves: &[Move], total: Option<&str>) -> Marks {
    let mistake = |step, Objection(check, witness), allowed| Mistake { check, step, witness, allowed };
    let mut mistakes = Vec::new();
    for (step, made) in (1..).zip(moves) {
        if let Err(objection) = run.make(made) {
            mistakes.push(mistake(step, objection, run.allowed()));
            run.force(made);
        }
    }
    let (legal_steps, after) = (moves.len() - mistakes.len(), moves.len() + 1);
    let allowed = run.allowed();
    // After a mistake the answer is seldom right, which is no news. That a step is missing is.
    if let Some(Objection(check, witness)) =
        run.end().err().filter(|_| mistakes.is_empty() || !allowed.is_empty())
    {
        let witness = if mistakes.is_empty() { witness } else { "a step is still allowed".to_owned() };
        mistakes.push(mistake(
            after,
            Objection(check, format!("the run stops too soon: {witness}")),
            allowed,
        ));
    } else if let Some(objection) =
        total.zip(run.tree()).and_then(|(claim, tree)| wrong_total(plan, claim, tree))
    {
        mistakes.push(mistake(after, objection, Vec::new()));
    }
    Marks { legal_steps, mistakes }
}

fn wrong_total(plan: &Plan, claim: &str, tree: &EdgeSet) -> Option<Objection> {
    let sum = plan.names().show(tree.iter().try_fold(0i128, |sum, edge| sum.checked_add(edge.weight))?);
    (sum != claim).then(|| Objection(&TOTAL, format!("the edges added weigh {sum} in all, not {claim}")))
}

fn judge_step<L: Level>(level: &L, from: &L::State, to: &L::State) -> Result<(), Objection> {
    allowed::objection(level, from, to).map_or(Ok(()), |violation| Err((&violation).into()))
}

fn judge_end<L: Level>(level: &L, state: &L::State) -> Result<(), Objection> {
    let mut ledger = Ledger::new();
    level.finish(state, &mut ledger);
    ledger.violations().first().map_or(Ok(()), |violation| Err(violation.into()))
}

/// The edge that a move means: the lightest between its nodes that is not yet `chosen` and has the weight claimed.
fn meant(plan: &Plan, step: &Move, chosen: &EdgeSet) -> Result<Edge, String> {
    let (names, one) = (plan.names(), step.first);
    let other =
        step.second.ok_or_else(|| format!("{} is a node, and a step adds an edge", names.show(one)))?;
    let mut between: Vec<Edge> = plan.edges().filter(|edge| edge.other(one) == Some(other)).collect();
    between.sort_by_key(|edge| edge.weight);
    let pair = format!("{} and {}", names.show(one), names.show(other));
    if between.is_empty() {
        return Err(format!("the graph has no edge between {pair}"));
    }
    if let Some(claim) = &step.value {
        let weights = Vec::from_iter(between.iter().map(|edge| names.show(edge.weight))).join(" or ");
        between.retain(|edge| names.show(edge.weight) == *claim);
        if between.is_empty() {
            return Err(format!("the edge between {pair} weighs {weights}, not {claim}"));
        }
    }
    let unused = between.into_iter().find(|edge| !chosen.contains(edge));
    unused.ok_or_else(|| format!("the edge between {pair} has been added already"))
}

/// As [`meant`], but whatever weight is claimed.
fn nearly_meant(plan: &Plan, step: &Move, chosen: &EdgeSet) -> Option<Edge> {
    meant(plan, step, chosen).or_else(|_| meant(plan, &Move { value: None, ..step.clone() }, chosen)).ok()
}

fn in_words(plan: &Plan, choices: Vec<Mention>) -> Vec<String> {
    choices.into_iter().map(|choice| plan.names().show(choice)).collect()
}
