//! Each starter fails as its lesson shows, each solution passes, and likely mistakes get the intended words.

use std::collections::BTreeMap;

use lightedge_exercises::{self as judge, Tree, Verdict};
use lightedge_generic::{MonotoneQueue, PriorityQueue, Structure};
use lightedge_pst::red_black::Colour::{Black, Red};
use lightedge_queue::prim::State;
use lightedge_spec::sets::subsets;
use lightedge_spec::tree::{connected, cycle_free, is_subset_mst};
use lightedge_spec::{EdgeSet, Graph, Node, weight};

#[path = "../starters"]
mod starters {
    pub mod invariant;
    pub mod queue;
    pub mod round;
    pub mod specification;
    pub mod step;
    pub mod tree;
}

#[path = "../solutions"]
mod solutions {
    pub mod invariant;
    pub mod queue;
    pub mod round;
    pub mod specification;
    pub mod step;
    pub mod tree;
}

#[track_caller]
fn says(verdict: Verdict, words: &str) {
    let verdict = verdict.to_string();
    assert!(verdict.starts_with("Not yet.") && verdict.contains(words), "{verdict}");
}

#[test]
fn each_starter_fails_as_its_lesson_shows() {
    for (name, verdict, lesson) in [
        ("specification", starters::specification::main(), include_str!("../../1-specification.md")),
        ("invariant", starters::invariant::main(), include_str!("../../2-invariants.md")),
        ("step", starters::step::main(), include_str!("../../3-queue.md")),
        ("queue", starters::queue::main(), include_str!("../../4-interfaces.md")),
        ("tree", starters::tree::main(), include_str!("../../5-structures.md")),
        ("round", starters::round::main(), include_str!("../../7-boruvka.md")),
    ] {
        assert!(lesson.contains(&format!("$ cargo exercise {name}\n{verdict}\n```")), "{verdict}");
        says(verdict, "");
    }
}

#[test]
fn each_solution_passes_as_the_solutions_show() {
    for (name, verdict) in [
        ("specification", solutions::specification::main()),
        ("invariant", solutions::invariant::main()),
        ("step", solutions::step::main()),
        ("queue", solutions::queue::main()),
        ("tree", solutions::tree::main()),
        ("round", solutions::round::main()),
    ] {
        let shown =
            include_str!("../../solutions.md").contains(&format!("$ cargo exercise {name}\n{verdict}\n"));
        assert!(shown && verdict.to_string().starts_with("Passed"), "{verdict}");
    }
}

#[test]
fn a_specification_is_shown_a_wrong_answer_that_it_accepts_or_a_right_one_that_it_refuses() {
    use solutions::specification::{is_right, is_spanning_tree};

    let lightest_of = |kind: fn(&Graph, &EdgeSet) -> bool| {
        judge::specification(move |graph, answer| {
            let beats = |rival: &EdgeSet| weight(rival) < weight(answer) && kind(graph, rival);
            answer.is_subset(graph.edges())
                && kind(graph, answer)
                && !subsets(graph.edges()).iter().any(beats)
        })
    };
    says(judge::specification(is_spanning_tree), "is lighter");
    says(lightest_of(|graph, edges| connected(&graph.restrict_edges(edges))), "closes a cycle");
    says(lightest_of(|graph, edges| edges.len() + 1 == graph.nodes().len()), "closes a cycle");
    says(
        judge::specification(|graph, answer| is_right(graph, &(answer & graph.edges()))),
        "not an edge of the graph",
    );
    let is_the_only = |graph: &Graph, answer: &EdgeSet| {
        is_right(graph, answer)
            && subsets(graph.edges()).iter().filter(|rival| is_right(graph, rival)).count() == 1
    };
    says(judge::specification(is_the_only), "You refuse {a–b (1), a–c (1)}");
    says(judge::specification(|_, _| todo!()), "one node, a.\nYour code panics");
}

#[test]
fn an_invariant_is_shown_the_obligation_that_it_misses() {
    use solutions::specification::is_right;

    says(judge::invariant(|graph, state| is_right(graph, &state.tree)), "false at the start");
    says(
        judge::invariant(|graph, state| is_subset_mst(graph, &state.tree)),
        "yet it does not connect a and b.\nIt rightly rules out chosen edges that no minimum",
    );
    let is_tree = judge::invariant(|graph, state| {
        let chosen = graph.restrict_edges(&state.tree);
        cycle_free(&chosen) && chosen.reachable(&state.roots) == state.nodes()
    });
    says(is_tree, "is lighter.\nIt rightly rules out chosen edges that other");
    let are_the_lightest = judge::invariant(|graph, state| {
        let is_lightest = |weight| graph.edges().difference(&state.tree).all(|other| weight <= other.weight);
        solutions::invariant::invariant(graph, state)
            && state.tree.iter().all(|edge| is_lightest(edge.weight))
    });
    says(are_the_lightest, "and that breaks it");
}

#[test]
fn a_step_is_shown_what_level_1_has_against_it() {
    use solutions::step::{abstraction, visit};

    let never_lowers = |graph: &Graph, before: State, node: Node| {
        let mut after = visit(graph, before.clone(), node);
        after.queue.extend(before.queue.into_iter().filter(|entry| entry.0 != node));
        after.parent.extend(before.parent);
        after
    };
    says(judge::step(never_lowers, abstraction), "also crosses the cut");
    says(judge::step(starters::step::visit, abstraction), "Level 1 allows no step");
    says(judge::step(|_, state, _| state, abstraction), "a is visited again");
    says(judge::step(visit, |_| EdgeSet::new()), "The run is over, yet it does not connect a and b");
}

/// A queue with one of four mistakes.
#[derive(Default)]
struct Mistaken<const WAY: u8>(BTreeMap<u32, i64>);

impl<const WAY: u8> MonotoneQueue<u32, i64> for Mistaken<WAY> {
    fn priority(&self, key: &u32) -> Option<&i64> {
        self.0.get(key)
    }

    fn lower(&mut self, key: u32, priority: i64) -> bool {
        let is_lower =
            self.0.get(&key).is_none_or(|&known| priority < known || WAY == 0 && priority == known);
        if is_lower && (WAY != 1 || !self.0.contains_key(&key)) {
            self.0.insert(key, priority);
        }
        is_lower
    }

    fn pop(&mut self) -> Option<(u32, i64)> {
        let looked_at = self.0.iter().take(if WAY < 2 { usize::MAX } else { usize::from(WAY) - 1 });
        let (&key, _) = looked_at.min_by_key(|entry| entry.1)?;
        self.0.remove_entry(&key)
    }
}

impl<const WAY: u8> PriorityQueue<u32, i64> for Mistaken<WAY> {}
impl<const WAY: u8> Structure for Mistaken<WAY> {}

#[test]
fn a_queue_is_shown_the_fewest_calls_that_break_a_law() {
    says(
        judge::queue::<Mistaken<0>>(),
        "Call lower(0, 10), then lower(0, 10) on an empty queue.\n`Q_update`",
    );
    says(judge::queue::<Mistaken<1>>(), "it now holds {0: 20}, and should hold {0: 10}");
    says(
        judge::queue::<Mistaken<2>>(),
        "pop() gives Some((0, 20)), which is no least entry of {0: 20, 1: 10}",
    );
    says(judge::queue::<Mistaken<5>>(), "Every short series of calls is right, but `Q_getmin` fails");
}

#[test]
fn a_tree_is_shown_with_the_node_that_is_wrong() {
    use solutions::tree::{node, open, rotate};

    says(judge::tree(node, |tree| tree), "b is red and has a red child");
    let keeps_old_notes = |tree| {
        let (below, c, t4) = open(tree);
        let (a, b, t3) = open(below);
        let (t1, a, t2) = open(a);
        starters::tree::node(node(t1, a, Black, t2), b, Red, node(t3, c, Black, t4))
    };
    says(judge::tree(node, keeps_old_notes), "The note at b is not the least entry");
    let loses_a_subtree = |tree| {
        let (left, b, right) = open(rotate(tree));
        let (_, c, t4) = open(right);
        node(left, b, Red, node(Tree::Leaf, c, Black, t4))
    };
    says(judge::tree(node, loses_a_subtree), "does not hold just those entries");
}

#[test]
fn a_round_is_shown_an_edge_that_it_loses_or_invents() {
    says(judge::round(|chosen, _| chosen.clone()), "leaves the ends of a–b (1) apart");
    says(judge::round(|_, picks| picks.iter().copied().take(1).collect()), "apart");
    let invents = |_: &EdgeSet, _: &[_]| lightedge_spec::Edge::list([(1, 0, 9)]).into_iter().collect();
    says(judge::round(invents), "was neither chosen nor picked");
}

#[test]
fn a_lessons_number_runs_its_starter() {
    for (program, verdict) in [
        (env!("CARGO_BIN_EXE_1"), starters::specification::main()),
        (env!("CARGO_BIN_EXE_2"), starters::invariant::main()),
        (env!("CARGO_BIN_EXE_3"), starters::step::main()),
        (env!("CARGO_BIN_EXE_4"), starters::queue::main()),
        (env!("CARGO_BIN_EXE_5"), starters::tree::main()),
        (env!("CARGO_BIN_EXE_7"), starters::round::main()),
    ] {
        let printed = std::process::Command::new(program).output().unwrap().stdout;
        assert_eq!(String::from_utf8(printed).unwrap(), format!("{verdict}\n"));
    }
}
