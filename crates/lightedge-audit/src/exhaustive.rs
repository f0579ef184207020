//! Every small graph, under every free choice of levels 1 and 2, and on each backend.

use lightedge::backend::{Packed, Persistent};
use rayon::prelude::*;

use crate::{Error, Input, Ledger, Plan, Task};

/// The most nodes that a [`Family`] can have.
pub const MOST_NODES: usize = 4;

/// Weights that keep their ranks' order, but differ in sign and in different bytes.
const SPREAD: [i128; 6] = [-(1 << 56) - 3, -0x0102, 0, 0xFF, 0x01_0000, (1 << 58) + 0x80];

/// A set of small graphs, each with the tasks to audit on it.
#[derive(Clone, Debug)]
pub struct Family {
    nodes: usize,
    directed: bool,
    /// Each pair of nodes is absent, or has one of these weights.
    weights: &'static [i128],
}

/// What a sweep of a [`Family`] covered and found.
#[derive(Clone, Debug, Default)]
pub struct Sweep {
    graphs: u64,
    states: [u64; 2],
    runs: u64,
    ledger: Ledger,
    failure: Option<(Input, Task)>,
}

impl Family {
    /// What the orderings of the undirected families say about other weights.
    pub const ORDERINGS: &str = "The orderings of the edges include ties, and so cover all weights for code that only \
        compares them. The radix sort does more: it gets the ranks, and one spread of them across bytes and signs.";

    /// The families of up to `nodes` nodes, at most [`MOST_NODES`]: trees first, then paths.
    pub fn up_to(nodes: usize) -> Vec<Self> {
        let sizes = 1..=nodes.min(MOST_NODES);
        let trees = sizes.clone().map(|nodes| Self {
            nodes,
            directed: false,
            weights: &[0, 1, 2, 3, 4, 5][..nodes * (nodes - 1) / 2],
        });
        let paths = sizes.map(|nodes| Self {
            nodes,
            directed: true,
            weights: if nodes < 4 { &[0, 1, 2] } else { &[1, 2] },
        });
        trees.chain(paths).collect()
    }

    /// Exactly what the family holds, in a sentence.
    pub fn scope(&self) -> String {
        let nodes = format!("{} node{}", self.nodes, if self.nodes == 1 { "" } else { "s" });
        if self.directed {
            let weights = Vec::from_iter(self.weights.iter().map(i128::to_string)).join(", ");
            return format!(
                "Dijkstra, from each node, and routes, with an index in every order of the nodes: every simple digraph on {nodes} with arcs from {{absent, {weights}}}"
            );
        }
        format!(
            "Prim, from each root and as a forest, and Kruskal: every ordering of every simple graph on {nodes}"
        )
    }

    /// Whether it is for Dijkstra, and not for Prim and Kruskal.
    pub fn is_directed(&self) -> bool {
        self.directed
    }

    /// How many graphs it holds. Takes a pass over them.
    pub fn size(&self) -> u64 {
        (0..self.codes()).filter(|&code| self.edges(code).is_some()).count() as u64
    }

    /// Audits them all, on all cores. `progress` is called after each graph. The outcome is the
    /// same on any number of threads, and keeps the violations of the first failing graph only.
    ///
    /// # Errors
    /// Only if the library refuses one of these graphs.
    pub fn sweep(&self, progress: &(dyn Fn() + Sync)) -> Result<Sweep, Error> {
        let audit = |code| self.edges(code).map(|edges| self.audit(&edges).inspect(|_| progress()));
        let on_all_cores = || {
            let audited = (0..self.codes()).into_par_iter().filter_map(audit);
            audited.try_reduce(Sweep::default, |earlier, later| Ok(earlier.and(later)))
        };
        if rayon::current_thread_index().is_some() {
            return on_all_cores();
        }
        // A pool of its own, since rayon's global one panics where the system refuses a thread.
        match rayon::ThreadPoolBuilder::new().build() {
            Ok(pool) => pool.install(on_all_cores),
            Err(_) => {
                (0..self.codes()).filter_map(audit).try_fold(Sweep::default(), |all, next| Ok(all.and(next?)))
            }
        }
    }

    /// The simple digraphs on so many nodes whose arcs have these weights.
    pub(crate) fn of_digraphs(nodes: usize, weights: &'static [i128]) -> Self {
        Self { nodes, directed: true, weights }
    }

    pub(crate) fn inputs(&self) -> Vec<Input> {
        (0..self.codes()).filter_map(|code| Some(Input::lettered(self.nodes, self.edges(code)?))).collect()
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        let all = (0..self.nodes).flat_map(|from| (0..self.nodes).map(move |to| (from, to)));
        all.filter(|(from, to)| if self.directed { from != to } else { from < to })
    }

    fn codes(&self) -> usize {
        (self.weights.len() + 1).pow(self.pairs().count() as u32)
    }

    /// The graph whose pairs' weights are the digits of `code`. For trees, `None` unless the
    /// weights are ranks without a gap, so that each ordering comes once.
    fn edges(&self, code: usize) -> Option<Vec<(usize, usize, i128)>> {
        let base = self.weights.len() + 1;
        let digits = std::iter::successors(Some(code), |rest| Some(rest / base)).map(|rest| rest % base);
        let weighed = |((from, to), digit): (_, usize)| Some((from, to, self.weights[digit.checked_sub(1)?]));
        let edges: Vec<_> = self.pairs().zip(digits).filter_map(weighed).collect();
        let follows = |rank| rank == 0 || edges.iter().any(|edge| edge.2 == rank - 1);
        (self.directed || edges.iter().all(|edge| follows(edge.2))).then_some(edges)
    }

    fn audit(&self, edges: &[(usize, usize, i128)]) -> Result<Sweep, Error> {
        let input = Input::lettered(self.nodes, edges.iter().copied());
        if self.directed {
            // Any start is the first node of some graph of the family.
            let (plan, mut ledger) = (Plan::new(&input, Task::paths_from(0))?, Ledger::new());
            plan.routes(&mut ledger)?;
            plan.routes_in_every_order(&mut ledger)?;
            let routes = Sweep { runs: 0, ..Sweep::of_run(&plan, ledger) };
            return Ok(Sweep::of(&input, (0..self.nodes).map(Task::paths_from))?.and(routes));
        }
        let roots = (0..self.nodes).map(Some).chain([None]);
        let kruskal = Task::Kruskal { maximum: false };
        let sweep = Sweep::of(
            &input,
            roots.map(|root| Task::Prim { root, maximum: false }).chain([kruskal.clone()]),
        )?;
        let spread = Input::lettered(
            self.nodes,
            edges.iter().map(|&(from, to, rank)| (from, to, SPREAD[rank as usize])),
        );
        let plan = Plan::new(&spread, kruskal)?;
        Ok(sweep.and(Sweep::of_run(&plan, plan.lockstep::<i64>(&Packed::least_thresholds(), &mut || ())?)))
    }
}

impl Sweep {
    /// Audits one small graph: each task under every free choice, and on `Packed`, on `Packed`
    /// with its least thresholds, and on `Persistent`.
    ///
    /// # Errors
    /// If a task does not suit the graph, or a weight does not fit `i64`.
    pub fn of(input: &Input, tasks: impl IntoIterator<Item = Task>) -> Result<Self, Error> {
        let mut sweep = Self { graphs: 1, ..Self::default() };
        for task in tasks {
            let (plan, mut ledger) = (Plan::new(input, task)?, Ledger::new());
            let states = plan.explore(&mut ledger).map(|states| states as u64);
            sweep = sweep.and(Self { states, runs: 0, ..Self::of_run(&plan, ledger) });
            for packed in [Packed::default(), Packed::least_thresholds()] {
                sweep = sweep.and(Self::of_run(&plan, plan.lockstep::<i64>(&packed, &mut || ())?));
            }
            sweep = sweep.and(Self::of_run(&plan, plan.lockstep::<i64>(&Persistent, &mut || ())?));
        }
        Ok(sweep)
    }

    fn of_run(plan: &Plan, ledger: Ledger) -> Self {
        let failure = (!ledger.passed()).then(|| (plan.input.clone(), plan.task.clone()));
        Self { runs: 1, ledger, failure, ..Self::default() }
    }

    /// Adds a later sweep to this one. Nothing after a failure counts.
    #[must_use]
    pub fn and(mut self, later: Self) -> Self {
        if self.failure.is_none() {
            self.graphs += later.graphs;
            self.states = [0, 1].map(|level| self.states[level] + later.states[level]);
            self.runs += later.runs;
            self.ledger.absorb(later.ledger);
            self.failure = later.failure;
        }
        self
    }

    /// How many graphs were audited.
    pub fn graphs(&self) -> u64 {
        self.graphs
    }

    /// How many states of level 1, and of level 2, were explored.
    pub fn states(&self) -> [u64; 2] {
        self.states
    }

    /// How many runs of the shipped code were held in lockstep.
    pub fn runs(&self) -> u64 {
        self.runs
    }

    /// The checks evaluated, and any violations.
    pub fn ledger(&self) -> &Ledger {
        &self.ledger
    }

    /// The graph and task that the violations are about.
    pub fn failure(&self) -> Option<&(Input, Task)> {
        self.failure.as_ref()
    }
}
