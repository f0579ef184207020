//! The route index, against fast_paths, RoutingKit and petgraph.

#[expect(dead_code, reason = "only some of the graphs are raced here")]
#[path = "graphs/cases.rs"]
mod cases;
#[path = "graphs/table.rs"]
mod table;

use std::hint::black_box;
use std::path::PathBuf;

use cases::Case;
use clap::Parser;
use fastrand::Rng;
use lightedge::{Digraph, RouteIndex};
use lightedge_bench::{Race, against, race, race_timed, timed};
use petgraph::csr::Csr;
use routingkit_cch::{CCH, CCHMetric, CCHOneToMany, CCHQuery};
use table::Table;

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench index")]
struct Args {
    /// Road graphs in DIMACS form [default: two generated stand-ins]
    roads: Vec<PathBuf>,
    /// Leave out the grid, and the graphs that have no small separators
    #[arg(long)]
    only_roads: bool,
}

const VALID: &str = "the graph is valid, and no sum overflows";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let args = Args::parse();
    race_on(cases::one_way_roads(&args.roads)?)?;
    if args.only_roads {
        return Ok(());
    }
    let both_ways = |case: Case<u32>| Case { edges: case.arcs(), ..case };
    race_on(vec![both_ways(cases::grid(200))])?;

    let mut table = Table::default();
    for case in [cases::random(200_000), cases::dense(1000), cases::scale_free(200_000), cases::grid(200)] {
        table.column(&case.name);
        where_it_may_not_pay(&mut table, &both_ways(case))?;
    }
    table.print();
    Ok(())
}

fn race_on(cases: Vec<Case<u32>>) -> Result<(), Box<dyn std::error::Error>> {
    let mut table = Table::default();
    for case in &cases {
        table.column(&case.name);
        let contest = Contest::prepare(&mut table, case)?;
        contest.new_costs(&mut table);
        contest.routes(&mut table);
        contest.sweeps(&mut table);
        contest.tables(&mut table);
    }
    table.print();
    Ok(())
}

fn note(table: &mut Table, job: &str, peer: &str, Race { ours, theirs }: Race) {
    table.ratio(&format!("{job}, against {peer}"), ours, theirs);
    table.time(job, ours);
}

fn sum(rows: Vec<Vec<Option<u32>>>) -> u128 {
    rows.iter()
        .map(|row| row.iter().map(|&cell| u64::from(cell.unwrap_or(0))).sum::<u64>())
        .map(u128::from)
        .sum()
}

fn random_nodes(case: &Case<u32>, seed: u64, count: usize) -> Vec<u32> {
    let mut random = Rng::with_seed(seed);
    (0..count).map(|_| random.u32(..case.nodes)).collect()
}

/// One graph, as each contender has prepared it.
struct Contest<'a> {
    case: &'a Case<u32>,
    index: RouteIndex<u32, u32>,
    input: fast_paths::InputGraph,
    fast: fast_paths::FastGraph,
    kit: CCH,
    sources: Vec<u32>,
    targets: Vec<u32>,
}

impl<'a> Contest<'a> {
    fn prepare(table: &mut Table, case: &'a Case<u32>) -> Result<Self, Box<dyn std::error::Error>> {
        let graph = Digraph::from_indexed(0..case.nodes, case.edges.iter().copied())?;
        let mut input = fast_paths::InputGraph::new();
        for &(from, to, weight) in &case.edges {
            input.add_edge(from as usize, to as usize, weight as usize);
        }
        input.freeze();
        let (mut index, mut fast) = (None, None);
        let ours = &mut || {
            index = Some(RouteIndex::new(graph.clone()).expect(VALID));
            0
        };
        let theirs = &mut || {
            fast = Some(fast_paths::prepare(&input));
            0
        };
        let times = race(3, &mut [ours, theirs]);
        note(table, "Preparing", "fast_paths", Race { ours: times[0], theirs: times[1] });
        let (index, fast) = index.zip(fast).expect("each has run");
        table.time("Certifying", timed(|| index.verify().expect("the certificate holds"), |()| 0).0);
        eprintln!("{index:?}");

        // RoutingKit's own order needs coordinates, so it is given ours.
        let ranks: Vec<u32> = serde_json::from_value(serde_json::to_value(&index)?["ranks"].take())?;
        let mut order = Vec::from_iter(0..case.nodes);
        order.sort_by_key(|&node| ranks.get(node as usize));
        let (tails, heads): (Vec<u32>, Vec<u32>) = case.edges.iter().map(|&(from, to, _)| (from, to)).unzip();
        let kit = CCH::new(&order, &tails, &heads, |_| {}, true);
        let [sources, targets] = [11, 12].map(|seed| random_nodes(case, seed, 1000));
        Ok(Self { case, index, input, fast, kit, sources, targets })
    }

    fn kit_metric(&self) -> CCHMetric<'_> {
        CCHMetric::new(&self.kit, self.case.edges.iter().map(|edge| edge.2).collect())
    }

    fn new_costs(&self, table: &mut Table) {
        let order = self.fast.get_node_ordering();
        let times = race_timed(7, 3, |contender| match contender {
            0 => timed(|| self.index.customize(|edge| Some(edge.weight())).expect(VALID), |_| 0),
            1 => timed(|| fast_paths::prepare_with_order(&self.input, &order), |_| 0),
            _ => timed(|| self.kit_metric(), |_| 0),
        });
        note(table, "New costs", "fast_paths with its old order", Race { ours: times[0], theirs: times[1] });
        table.ratio("New costs, against RoutingKit", times[0], times[2]);
    }

    fn routes(&self, table: &mut Table) {
        let total = |distance: &mut dyn FnMut(u32, u32) -> Option<u32>| {
            let pairs = self.sources.iter().zip(&self.targets).filter(|(from, to)| from != to);
            pairs.filter_map(|(&from, &to)| distance(from, to)).map(u128::from).sum()
        };
        let (mut calculator, metric) = (fast_paths::create_calculator(&self.fast), self.kit_metric());
        let mut by_fast_paths = |from, to| {
            Some(black_box(calculator.calc_path(&self.fast, from as usize, to as usize)?).get_weight() as u32)
        };
        let mut query = CCHQuery::new(&metric);
        let mut by_kit = |from, to| {
            query.add_source(from, 0);
            query.add_target(to, 0);
            let found = query.run();
            found.distance().inspect(|_| drop(black_box(found.arc_path())))
        };
        let times = race(
            15,
            &mut [
                &mut || {
                    total(&mut |from, to| Some(black_box(self.index.route(&from, &to).ok()??).distance()))
                },
                &mut || total(&mut by_fast_paths),
                &mut || total(&mut by_kit),
                &mut || total(&mut |from, to| self.index.distance(&from, &to).ok()?),
            ],
        );
        let race = Race { ours: times[0], theirs: times[1].min(times[2]) };
        note(table, "1,000 routes", "the faster of fast_paths and RoutingKit", race);
        table.time("1,000 distances", times[3]);
    }

    /// Only the calls are timed, and not the sums by which their answers are compared.
    fn sweeps(&self, table: &mut Table) {
        let (csr, sources) =
            (Csr::<(), u32>::from_sorted_edges(&self.case.edges).expect(VALID), &self.sources[..16]);
        let ours = |sources: &[u32]| timed(|| self.index.distances().to_all(sources).expect(VALID), sum);
        let theirs = |&source: &u32| {
            let search = || petgraph::algo::dijkstra(&csr, source, None, |edge| *edge.weight());
            timed(search, |distances| distances.values().map(|&distance| u128::from(distance)).sum())
        };
        let add = |all: (f64, u128), one: (f64, u128)| (all.0 + one.0, all.1 + one.1);
        let times = race_timed(9, 3, |contender| match contender {
            0 => sources.chunks(1).map(ours).fold((0.0, 0), add),
            1 => ours(sources),
            _ => sources.iter().map(theirs).fold((0.0, 0), add),
        });
        note(
            table,
            "One source to every node",
            "petgraph",
            Race { ours: times[0] / 16.0, theirs: times[2] / 16.0 },
        );
        note(table, "Sixteen sources to every node", "petgraph", Race { ours: times[1], theirs: times[2] });
    }

    fn tables(&self, table: &mut Table) {
        let (metric, Self { index, sources, targets, .. }) = (self.kit_metric(), self);
        let by_kit = || {
            let mut pinned = CCHOneToMany::new(&metric, targets);
            sources.iter().map(|&source| pinned.distances_from(source)).collect()
        };
        let times = race_timed(7, 3, |contender| match contender {
            0 => timed(|| index.distances().table(sources, targets).expect(VALID), sum),
            1 => timed(by_kit, sum),
            _ => timed(|| index.graph().distances().table(sources, targets).expect(VALID), sum),
        });
        note(table, "A table of 1,000 by 1,000", "RoutingKit", Race { ours: times[0], theirs: times[1] });
        table.time("That table from the graph, with preparing and certifying", times[2]);
    }
}

/// Ratios to our own plain searches, on graphs whose separators are large.
fn where_it_may_not_pay(table: &mut Table, case: &Case<u32>) -> Result<(), lightedge::Error> {
    let graph = Digraph::from_indexed(0..case.nodes, case.edges.iter().copied())?;
    let [sources, targets] = [11, 12].map(|seed| random_nodes(case, seed, 1000));
    let times = race_timed(3, 2, |contender| {
        let copy = graph.clone();
        match contender {
            0 => timed(|| RouteIndex::new(copy), |_| 0),
            _ => timed(|| (0..50).for_each(|node| drop(black_box(graph.shortest_paths(&node)))), |()| 0),
        }
    });
    note(table, "Preparing or giving up", "50 full searches", Race { ours: times[0], theirs: times[1] });

    let index = RouteIndex::new(graph)?;
    eprintln!("{index:?}");
    let (graph, pairs) = (index.graph(), || sources.iter().zip(&targets).take(50));
    let routes = against(
        || pairs().filter_map(|(from, to)| Some(u128::from(index.route(from, to).ok()??.distance()))).sum(),
        || pairs().filter_map(|(from, to)| Some(u128::from(graph.route(from, to).ok()??.distance()))).sum(),
    );
    note(table, "50 routes by the index", "`route`", routes);

    // A table first thinks of an index at 200 sources.
    let time = |rows: usize| timed(|| graph.distances().table(&sources[..rows], &targets), |_| 0);
    let times = race_timed(1, 2, |contender| time(200 - contender));
    note(table, "A table of 200 sources", "one of 199", Race { ours: times[0], theirs: times[1] });
    Ok(())
}
