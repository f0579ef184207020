//! Each planted fault is caught, and only where it should be.

use std::collections::BTreeSet;

use lightedge_audit::faults::{ALL, Catch, Fault, named};
use lightedge_audit::{Error, Input, Plan, Task};

fn catch(fault: &Fault) -> Catch {
    fault.smallest().unwrap().unwrap_or_else(|| panic!("{} is not caught", fault.name()))
}

#[test]
fn every_fault_is_caught_and_they_span_the_algorithms_and_levels() {
    let catches = Vec::from_iter(ALL.iter().map(catch));
    assert_eq!(BTreeSet::from_iter(ALL.iter().map(Fault::name)).len(), ALL.len());
    assert_eq!(BTreeSet::from_iter(ALL.iter().map(Fault::algorithm)), ["dijkstra", "kruskal", "prim"].into());
    assert_eq!(
        BTreeSet::from_iter(catches.iter().map(|catch| catch.violation().check().level())),
        [1, 2, 3, 4].into()
    );
    assert_eq!((catches.len(), catches.iter().filter(|catch| catch.answer_is_right()).count()), (48, 16));
}

#[test]
fn a_step_check_sees_a_fault_whose_answer_is_right() {
    let catch = catch(named("dijkstra-fifo-queue").unwrap());
    assert_eq!((catch.input().to_string().as_str(), catch.answer_is_right()), ("a b 2, a c 1", true));
    assert_eq!(
        catch.violation().to_string(),
        "`pop_min` fails at step 2: finished b at 2, but c is nearer, at 1"
    );
}

#[test]
fn a_fault_runs_only_under_its_own_algorithm() {
    let plan = Plan::new(&Input::new(2, [(0, 1, 1)]).unwrap(), Task::paths_from(0)).unwrap();
    assert!(matches!(
        named("red-root").unwrap().lockstep(&plan, &mut || ()),
        Err(Error::WrongAlgorithm { .. })
    ));
}

/// A fault may bend a structure in any way, and the audit must still end with a verdict.
#[test]
fn no_fault_makes_the_audit_panic_or_hang() {
    lightedge_testkit::for_multigraphs(40, (8, 16), 0..=4, |sample| {
        let input = Input::new(sample.nodes, sample.edges.iter().copied()).unwrap();
        for task in
            [Task::Prim { root: None, maximum: false }, Task::paths_from(0), Task::Kruskal { maximum: false }]
        {
            let plan = Plan::new(&input, task.clone()).unwrap();
            for fault in ALL.iter().filter(|fault| fault.algorithm() == task.algorithm()) {
                assert!(!fault.lockstep(&plan, &mut || ()).unwrap().evaluated().is_empty());
            }
        }
    });
}
