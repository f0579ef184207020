//! Times `PriorityMap` against its peers.
//!
//! With no argument it runs every case. Otherwise it runs the cases named: `large`, `small` and `strings`.

mod queues;

use std::hash::{BuildHasher, Hash};
use std::hint::black_box;
use std::process::ExitCode;

use lightedge_bench::race;
use lightedge_pst::PriorityMap;
use lightedge_pst::red_black::PrioritySearchTree;
use queues::{ImblPair, Mutable, Queue, RpdsPair};
use rustc_hash::FxBuildHasher;

const CASES: [&str; 3] = ["large", "small", "strings"];

/// The order in which `survey` times them. The last two have an O(n) clone, and take no snapshots.
const CONTENDERS: [&str; 6] = [
    "PriorityMap",
    "PrioritySearchTree",
    "imbl pair",
    "rpds pair",
    "priority-queue",
    "priority-queue, FxHash",
];
const OURS: usize = 0;
const IMBL: usize = 2;
const MUTABLE: usize = 4;

/// Median seconds, by contender.
struct Times {
    plain: Vec<f64>,
    snapshots: Vec<f64>,
}

fn main() -> ExitCode {
    let asked: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = asked.iter().find(|name| !CASES.contains(&name.as_str())) {
        eprintln!("error: no case `{unknown}`; the cases are {}", CASES.join(", "));
        return ExitCode::from(2);
    }
    let [large, small, strings] = CASES.map(|case| asked.is_empty() || asked.iter().any(|name| name == case));
    if small {
        survey("10,000 u64 keys", &script(10_000, |id| id), 11);
    }
    if strings {
        survey("50,000 String keys", &script(50_000, |id| format!("{id:016x}")), 3);
    }
    if large {
        print_ratios(&survey("200,000 u64 keys", &script(200_000, |id| id), 3));
    }
    ExitCode::SUCCESS
}

/// Every key three times, to be inserted and changed twice. Each pass has its own random order,
/// and the priorities are random, so a change is as often up as down.
fn script<K>(keys: usize, name: impl Fn(u64) -> K) -> Vec<(K, u64)> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut ids: Vec<u64> = (0..keys).map(|_| random.u64(..)).collect();
    let mut script = Vec::new();
    for _ in 0..3 {
        random.shuffle(&mut ids);
        script.extend(ids.iter().map(|&id| (name(id), random.u64(..))));
    }
    script
}

/// Plays the script, pops everything, and gives a digest of the entries in the order popped.
/// With `SNAPSHOTS`, a clone taken before each operation lives until that operation is over.
fn play<K: Hash + Clone, Q: Queue<K>, const SNAPSHOTS: bool>(script: &[(K, u64)]) -> u128 {
    let mut queue = Q::default();
    for (key, priority) in script {
        let snapshot = SNAPSHOTS.then(|| queue.clone());
        queue.set(key.clone(), *priority);
        black_box(&snapshot);
    }
    let mut digest = 0;
    loop {
        let snapshot = SNAPSHOTS.then(|| queue.clone());
        let Some(entry) = queue.take() else {
            return digest.into();
        };
        digest = FxBuildHasher.hash_one((digest, entry));
        black_box::<&Option<Q>>(&snapshot);
    }
}

/// Times every contender on one script, and prints a table.
fn survey<K: Ord + Hash + Clone + Default>(title: &str, script: &[(K, u64)], rounds: usize) -> Times {
    let plain = race(
        rounds,
        &mut [
            &mut || play::<_, PriorityMap<_, _>, false>(script),
            &mut || play::<_, PrioritySearchTree<_, _>, false>(script),
            &mut || play::<_, ImblPair<_>, false>(script),
            &mut || play::<_, RpdsPair<_>, false>(script),
            &mut || play::<_, Mutable<_>, false>(script),
            &mut || play::<_, Mutable<_, FxBuildHasher>, false>(script),
        ],
    );
    let snapshots = race(
        rounds,
        &mut [
            &mut || play::<_, PriorityMap<_, _>, true>(script),
            &mut || play::<_, PrioritySearchTree<_, _>, true>(script),
            &mut || play::<_, ImblPair<_>, true>(script),
            &mut || play::<_, RpdsPair<_>, true>(script),
        ],
    );
    let cell = |time: Option<&f64>| time.map_or(String::new(), |time| format!("{:.1}", time * 1e3));
    println!("\n| {title} | ms | With snapshots, ms |\n|---|--:|--:|");
    for (row, name) in CONTENDERS.into_iter().enumerate() {
        println!("| {name} | {} | {} |", cell(plain.get(row)), cell(snapshots.get(row)));
    }
    Times { plain, snapshots }
}

fn print_ratios(Times { plain, snapshots }: &Times) {
    println!("\n| PriorityMap against | Times as fast |\n|---|--:|");
    for (peer, ratio) in [
        ("imbl pair", plain[IMBL] / plain[OURS]),
        ("imbl pair, with snapshots", snapshots[IMBL] / snapshots[OURS]),
        ("priority-queue", plain[MUTABLE] / plain[OURS]),
    ] {
        println!("| {peer} | {ratio:.2} |");
    }
}
