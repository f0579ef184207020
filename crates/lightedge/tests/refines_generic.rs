//! Level 4 refines level 3: each backend's structures keep the laws of their traits, alone and
//! under each algorithm, whose every step is also held against levels 2 and 1.

use std::collections::BTreeMap;

use lightedge::backend::{Backend, Packed, Persistent, persistent};
use lightedge_audit::{Exact, Input, Plan, Question, Task};
use lightedge_generic::{Map, MonotoneQueue, UnionFind, WorkList};
use lightedge_testkit::{Sample, assert_passes, for_multigraphs, quickcheck};

fn on_every_backend<W: Exact>(input: &Input, task: Task) {
    let plan = Plan::new(input, task).unwrap();
    for packed in [Packed::default(), Packed::least_thresholds()] {
        assert_passes(&plan.lockstep::<W>(&packed, &mut || ()).unwrap());
    }
    assert_passes(&plan.lockstep::<W>(&Persistent, &mut || ()).unwrap());
}

fn input(sample: &Sample) -> Input {
    Input::new(sample.nodes, sample.edges.iter().copied()).unwrap()
}

fn question(sample: &Sample, farthest: usize) -> Question {
    let sometimes = |index, bound| (sample.pick(index, 3) == 0).then(|| sample.pick(index + 1, bound));
    Question {
        sources: sometimes(0, sample.nodes).into_iter().chain([sample.pick(2, sample.nodes)]).collect(),
        target: sometimes(3, sample.nodes),
        within: sometimes(5, farthest).map(|within| within as i128),
    }
}

#[test]
fn every_step_of_prim_is_allowed() {
    for_multigraphs(200, (14, 40), -2..=4, |sample| {
        let root = (sample.pick(0, 2) == 0).then(|| sample.pick(1, sample.nodes));
        on_every_backend::<i64>(&input(sample), Task::Prim { root, maximum: sample.pick(2, 2) == 0 });
    });
}

#[test]
fn every_step_of_kruskal_is_allowed() {
    for_multigraphs(200, (12, 30), -2..=4, |sample| {
        on_every_backend::<i64>(&input(sample), Task::Kruskal { maximum: sample.pick(0, 2) == 0 });
    });
}

#[test]
fn every_step_of_dijkstra_is_allowed() {
    for_multigraphs(200, (14, 40), 0..=4, |sample| {
        let input = if sample.pick(7, 2) == 0 { input(sample) } else { input(sample).undirected() };
        on_every_backend::<i64>(&input, Task::Dijkstra(question(sample, 8)));
    });
}

#[test]
fn every_step_is_allowed_while_sums_overflow() {
    for_multigraphs(300, (6, 10), 0..=5, |sample| {
        let edges = sample.edges.iter().map(|&(from, to, weight)| (from, to, weight * 51));
        on_every_backend::<u8>(
            &Input::new(sample.nodes, edges).unwrap(),
            Task::Dijkstra(question(sample, 256)),
        );
    });
}

#[test]
fn every_step_is_allowed_with_weights_spread_over_bytes() {
    for_multigraphs(100, (14, 60), 0..=7, |sample| {
        let spread = |(id, &(from, to, byte))| (from, to, (sample.pick(id, 255) as i128) << (7 * byte));
        let input = Input::new(sample.nodes, sample.edges.iter().enumerate().map(spread)).unwrap();
        on_every_backend::<i64>(&input, Task::paths_from(0));
        on_every_backend::<i64>(&input, Task::Kruskal { maximum: false });
    });
}

const NODES: usize = 200;

/// A call is a pop if its first part is a multiple of 3, and else a `lower`.
fn queue_agrees(mut queue: impl MonotoneQueue<u32, u64>, monotone: bool, calls: &[(u8, u8, u32)]) -> bool {
    let (mut model, mut popped, mut floor) = (BTreeMap::new(), Vec::new(), 0);
    calls.iter().all(|&(kind, node, step)| {
        let (node, priority) = (u32::from(node) % 64, floor + u64::from(step >> (kind % 32)));
        let replied = if kind % 3 == 0 {
            let (least, entry) = (model.values().min().copied(), queue.pop());
            if let Some((node, priority)) = entry.filter(|_| monotone) {
                popped.push(node);
                floor = priority;
            }
            entry.map(|entry| entry.1) == least && entry.and_then(|entry| model.remove(&entry.0)) == least
        } else if popped.contains(&node) {
            true
        } else {
            let due = model.get(&node).is_none_or(|&known| priority < known);
            model.extend(due.then_some((node, priority)));
            !(due && queue.rules_out(&node, &priority)) && queue.lower(node, priority) == due
        };
        replied && queue.priority(&node) == model.get(&node) && queue.invariant().is_ok()
    })
}

fn each_packed(property: impl Fn(&Packed) -> bool) -> bool {
    [Packed::default(), Packed::least_thresholds()].iter().all(property)
}

#[test]
fn queues_agree_with_a_map() {
    fn agree(backend: &impl Backend, calls: &[(u8, u8, u32)]) -> bool {
        queue_agrees(backend.priority_queue(NODES), false, calls)
            && queue_agrees(backend.monotone_queue(NODES), true, calls)
    }
    fn property(calls: Vec<(u8, u8, u32)>) -> bool {
        each_packed(|packed| agree(packed, &calls)) && agree(&Persistent, &calls)
    }
    quickcheck(150).quickcheck(property as fn(_) -> _);
}

#[test]
fn maps_agree_with_a_map() {
    fn agrees(mut map: impl Map<u32, u8>, inserts: &[(u8, u8)]) -> bool {
        let mut model = BTreeMap::new();
        inserts.iter().all(|&(key, value)| {
            map.insert(key.into(), value);
            model.insert(u32::from(key), value);
            let same =
                |key| (map.get(&key), map.contains(&key)) == (model.get(&key), model.contains_key(&key));
            (0..300).all(same) && map.invariant().is_ok()
        })
    }
    fn property(inserts: Vec<(u8, u8)>) -> bool {
        each_packed(|packed| agrees(packed.map(NODES), &inserts)) && agrees(Persistent.map(NODES), &inserts)
    }
    quickcheck(30).quickcheck(property as fn(_) -> _);
}

#[test]
fn a_map_for_a_large_graph_agrees_while_it_is_a_list_and_after() {
    fn property(inserts: Vec<(u16, u8)>) -> bool {
        let (mut map, mut model) = (Packed::default().map(3000), BTreeMap::new());
        inserts.into_iter().map(|(key, value)| (u32::from(key % 3000), value)).all(|(key, value)| {
            map.insert(key, value);
            model.insert(key, value);
            [key ^ 1, key ^ 16, key ^ 1024]
                .iter()
                .chain(model.keys())
                .all(|key| map.get(key) == model.get(key))
        })
    }
    quickcheck(150).quickcheck(property as fn(_) -> _);
}

#[test]
fn union_finds_agree_with_labels() {
    fn agrees(mut partition: impl UnionFind, unions: &[(u8, u8)]) -> bool {
        let mut labels = Vec::from_iter(0..32);
        unions.iter().map(|&(a, b)| (u32::from(a % 32), u32::from(b % 32))).all(|(a, b)| {
            let (old, new) = (labels[a as usize], labels[b as usize]);
            labels.iter_mut().filter(|label| **label == old).for_each(|label| *label = new);
            partition.union(a, b) == (old != new)
                && (0..32)
                    .all(|node| (partition.find(node) == partition.find(a)) == (labels[node as usize] == new))
                && partition.invariant().is_ok()
        })
    }
    fn property(unions: Vec<(u8, u8)>) -> bool {
        agrees(Packed::default().union_find(32), &unions) && agrees(Persistent.union_find(32), &unions)
    }
    quickcheck(60).quickcheck(property as fn(_) -> _);
}

#[test]
fn work_lists_agree_with_a_stable_sort() {
    fn agrees(backend: &impl Backend, weights: &[(i64, u8)]) -> bool {
        let edges = Vec::from_iter(weights.iter().map(|&(weight, shift)| (0, 1, weight >> (shift % 64))));
        let mut sorted = Vec::from_iter(0..edges.len() as u32);
        sorted.sort_by_key(|&id| edges[id as usize].2);
        let mut work = backend.work_list(2, &edges);
        std::iter::from_fn(|| work.pop()).map(|edge| edge.id).eq(sorted)
    }
    fn property(weights: Vec<(i64, u8)>) -> bool {
        each_packed(|packed| agrees(packed, &weights)) && agrees(&Persistent, &weights)
    }
    quickcheck(500).quickcheck(property as fn(_) -> _);
}

#[test]
fn old_versions_of_persistent_structures_stay_as_they_were() {
    type Version = (persistent::Queue<u8>, persistent::Tree<u32, u8>, persistent::Partition);
    fn contents((queue, map, partition): &Version) -> Vec<(Option<u8>, Option<u8>, u32)> {
        (0..16)
            .map(|node| (queue.priority(&node).copied(), map.get(&node).copied(), partition.find(node)))
            .collect()
    }
    fn property(changes: Vec<(usize, u8, u8)>) -> bool {
        let mut versions = vec![(Version::default(), contents(&Version::default()))];
        for (base, node, value) in changes {
            let (mut version, node) = (versions[base % versions.len()].0.clone(), u32::from(node % 16));
            if !version.0.lower(node, value) {
                version.0.pop();
            }
            version.1.insert(node, value);
            version.2.union(node, u32::from(value % 16));
            versions.push((version.clone(), contents(&version)));
        }
        versions.iter().all(|(version, then)| contents(version) == *then)
    }
    quickcheck(40).quickcheck(property as fn(_) -> _);
}
