//! Runs as students write them, partial credit, misconceptions, and a class at once.

use std::fs;

use serde_json::{Value, json};

use crate::run::{Run, Scratch};

const LETTERS: &str = "p q 4\np r 2\nq r 3\nr s 5\n";
const NUMBERS: &str = "1 2 4\n1 3 2\n2 3 3\n3 4 5\n";
const TOWNS: &str = "from,to,km\nAsh,New Bay,4.5\nAsh,St. Cove-on-Sea,2\nNew Bay,St. Cove-on-Sea,3.25\n";

fn grade(graph: &str, steps: &str, flags: &str) -> Run {
    Scratch::new(graph).with("steps", steps).run(&format!("grade graph steps --algorithm {flags}"))
}

fn verdict(graph: &str, steps: &str, flags: &str) -> Value {
    grade(graph, steps, &format!("{flags} --json")).json()
}

/// Each spelling passes, with that many steps and no warning.
#[track_caller]
fn all_pass(graph: &str, flags: &str, count: usize, spellings: &[&str]) {
    let faults = spellings.iter().filter_map(|steps| {
        let run = grade(graph, steps, &format!("{flags} --json -q"));
        let is_right = run.code == Some(0) && run.json()["legal_steps"] == count && run.stderr.is_empty();
        (!is_right).then(|| format!("\n{steps:?}: {}{}", run.stdout, run.stderr))
    });
    let faults = String::from_iter(faults);
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn edges_are_read_however_they_are_listed_numbered_and_decorated() {
    let spellings = [
        "(p,r), (r,q), (r,s)",
        "(p, r) (r, q) (r, s)",
        "[(p, r, 2), (r, q, 3), (r, s, 5)]",
        "[('p', 'r'), ('r', 'q'), ('r', 's')]",
        "{p,r}, {r,q}, {r,s}",
        "{p, r}, {r, q}, {r, s}",
        "p-r, r-q, r-s.",
        "p-r r-q r-s",
        "p r; r q; r s",
        "p r r q r s",
        "p,r r,q r,s",
        "pr rq rs",
        "PR, RQ and RS",
        "PR(2), RQ(3), RS(5)",
        "PR = 2\nQR = 3\nRS = 5\n",
        "pr -> rq -> rs",
        "MST = {pr, rq, rs}, total weight 10",
        "Edges: p-r, r-q, r-s (total: 10)",
        "My answer: p-r, r-q, r-s",
        "1. p-r\n2. r-q\n3. r-s\nTotal: 10\n",
        "1) p→r 2) r→q 3) r→s",
        "(1) p -- r\n(2) r -- q\n(3) r -- s\nSum = 2 + 3 + 5 = 10\n",
        "Step 1: P-R = 2\nStep 2: R - Q : 3  # the lightest\nStep 3: R-S // last\n",
        "- p to r, weight 2\n- r to q, weight 3\n- r to s, weight 5\n\nMST weight: 10.\n",
        "* add edge (p,r) with cost 2\n* add edge (r,q) (lighter than the other)\n* Add r-s because it is the last\n",
        "Name: P Q\nHomework 3\nPrim's algorithm from p\n-----\n\np-r(2)\nr-q(3)\nr-s(5)\nDone.\n",
        "| Step | Edge | Weight |\n|---|---|---|\n| 1 | p-r | 2 |\n| 2 | r-q | 3 |\n| 3 | r-s | 5 |\n| Total | | 10 |\n",
        "step,from,to,weight\r\n1,p,r,2\r\n2,r,q,3\r\n3,r,s,5\r\n",
        "from,to,weight,line\np,r,2,2\nq,r,3,3\nr,s,5,4\n",
        "Start at p\np-r 2 (total 2)\nr-q 3 (total 5)\nr-s 5 (total 10)\n",
        "Total cost: 10\np\np r\nr q\nr s\n",
    ];
    for flags in ["prim --from p", "prim", "kruskal"] {
        all_pass(LETTERS, flags, 3, &spellings);
    }
}

#[test]
fn a_number_is_a_node_a_weight_or_a_numbering_by_where_it_stands() {
    let edges = [
        "1-3, 3-2, 3-4",
        "1 3 2\n3 2 3\n3 4 5\n",
        "1. 1-3\n2. 3-2\n3. 3-4\nTotal 10\n",
        "1: 1-3 (2)\n2: 3-2 (3)\n3: 3-4 (5)\n",
        "(1,3), (3,2), (3,4)",
        "(1, 3)\n(3, 2)\n(3, 4)\n",
        "1.0,3.0,2.0\n3.0,2.0,3.0\n3.0,4.0,5.0\n",
        "Step\tEdge\tWeight\n1\t1-3\t2\n2\t3-2\t3\n3\t3-4\t5\n",
    ];
    all_pass(NUMBERS, "prim --from 1", 3, &edges);
    let nodes = [
        "1, 3, 2, 4",
        "1 3 2 4",
        "1: 0\n3: 2\n2: 4\n4: 7\n",
        "1,0,\n3,2,1\n2,4,1\n4,7,3\n",
        "1. 1\n2. 3\n3. 2\n4. 4\n",
    ];
    all_pass(NUMBERS, "dijkstra --from 1", 4, &nodes);
}

#[test]
fn names_keep_their_blanks_and_dashes() {
    let spellings = [
        "ash - st. cove-on-sea, St. Cove-on-Sea - new  bay",
        "1. Ash-St. Cove-on-Sea 2 km\n2. New Bay St. Cove-on-Sea 3,25\nTotal: 5,25 km\n",
    ];
    all_pass(TOWNS, "kruskal", 2, &spellings);
}

#[test]
fn nodes_are_read_with_their_distances_and_parents() {
    all_pass(
        LETTERS,
        "prim --from p",
        4,
        &["p\nr\nq\ns\n", "p, r, q, s", "P -> R -> Q -> S", "p 0\nr 2\nq 3\ns 5\n"],
    );
    let spellings = [
        "p, r, q, s",
        "Order: p r q s",
        "p-r-q-s",
        "p(0), r(2), q(4), s(7)",
        "p 0 r 2 q 4 s 7",
        "{p: 0, r: 2, q: 4, s: 7}",
        "p 0 -\nr 2 p\nq 4 p\ns 7 r\n",
        "1. visit P, distance 0\n2. visit R, distance 2 via P\n3. Q (4, P)\n4. S = 7 (from R)\n",
        "d(p) = 0\nd(r) = 2\ndist[q] = 4\ns: d=7\n",
        "p 0 none\nr 2 p->r\nq 4 p->q\ns 7 path: p->r->s\n",
        "Source: p\nr 2\nq 4\ns 7\n",
        "node,distance,via,line\np,0,,\nr,2,p,2\nq,4,p,1\ns,7,r,4\n",
    ];
    all_pass(LETTERS, "dijkstra --from p", 4, &spellings);
    all_pass(
        LETTERS,
        "dijkstra",
        4,
        &["q 0\nr 3\ns 8\np ∞\n", "q 0, r 3, s 8, p inf", "q\nr\ns\np: unreachable\n"],
    );
}

#[test]
fn a_rejection_is_a_step_that_is_judged_too() {
    let spellings = [
        "p r\nq r\np q rejected\nr s\n",
        "p-r ✓\nq-r ✓\np-q ✗\nr-s ✓\n",
        "pr 2 yes\nqr 3 no cycle, add\npq 4 no, it would close a cycle\nrs 5 add\n",
        "add p-r, add q-r, skip p-q, add r-s",
        "p-r, q-r, p-q (forms a cycle), r-s",
        "Accepted: pr, qr, rs\nRejected: pq\n",
    ];
    all_pass(LETTERS, "kruskal", 4, &spellings);
    let wrong = verdict(LETTERS, "p r\nq r rejected\np q\nr s\n", "kruskal");
    assert_eq!(
        (&wrong["violation"]["check"], &wrong["legal_steps"]),
        (&json!("discard_dependent"), &json!(3))
    );
}

#[test]
fn each_claim_can_be_wrong() {
    for (steps, flags, step, line, words) in [
        ("p r\nr q\nr s\nTotal: 11\n", "prim", 4, 4, "weigh 10 in all, not 11"),
        ("p-r, r-q, r-s, total = 2+3+5 = 9", "kruskal", 4, 1, "not 9"),
        ("p-r(2), r-q(4), r-s(5)", "kruskal", 2, 1, "weighs 3, not 4"),
        ("p\nq\nr\ns\n", "prim", 2, 2, "also crosses"),
        ("p\ns\n", "prim", 2, 2, "no edge leads from the tree to s"),
        ("p 0\nr 2 p\nq 4 r\ns 7 r\n", "dijkstra", 3, 3, "cannot be the parent"),
        ("p 0\nr 2\nq 4 via r\ns 7\n", "dijkstra --undirected", 3, 3, "over r it would be at 5"),
        ("p 0\nr 2\nq 4\ns ∞\n", "dijkstra", 4, 4, "a path of 7"),
    ] {
        let violation = &verdict(LETTERS, steps, flags)["violation"];
        assert_eq!((&violation["step"], &violation["line"]), (&json!(step), &json!(line)), "{steps}");
        assert!(violation["witness"].as_str().unwrap().contains(words), "{violation}");
    }
}

#[test]
fn what_cannot_be_read_is_named_and_no_step_is_lost() {
    for (graph, steps, words) in [
        (LETTERS, "1. p-z\n", "line 1: the graph has no node \"z\""),
        (LETTERS, "p-r, r-z, r-s\n", "no node \"z\""),
        (LETTERS, "p-r\n2.\n", "line 2: cannot read \"2.\""),
        (LETTERS, "p-r\nr-q perhaps\n", "cannot read \"perhaps\""),
        (LETTERS, "p-r\nI gave up\n", "line 2"),
        (LETTERS, "p-r skip, q-z\n", "no node \"z\""),
        (LETTERS, "Dear teacher\n", "line 1"),
        (NUMBERS, "1 3\n3 9\n", "line 2: the graph has no node \"9\""),
        (NUMBERS, "1 3\n9 3\n", "line 2: the graph has no node \"9\""),
        (TOWNS, "Ash - New Bey\n", "did you mean \"New Bay\""),
    ] {
        grade(graph, steps, "prim").was_refused(&[words]);
    }
    let signed = verdict(LETTERS, "Maria Lopez\npr\nrq\nrs\n", "prim");
    assert!(
        signed["passed"] == true && signed["warnings"][0].as_str().unwrap().contains("Maria"),
        "{signed}"
    );
}

#[test]
fn after_a_mistake_the_run_goes_on_from_the_students_own_state() {
    for (steps, flags, legal) in [
        ("p q\np r\nr s\n", "prim --from p", 2),
        ("p r 9\nr q\nr s\n", "prim --from p", 2),
        ("p r\nq r\np q\nr s\n", "kruskal", 3),
        ("p 0\nr 3\nq 4\ns 8\n", "dijkstra", 3),
        ("p 0\nr 3\nq 4\ns 7\n", "dijkstra", 2),
    ] {
        let verdict = verdict(LETTERS, steps, flags);
        assert_eq!((&verdict["passed"], &verdict["legal_steps"]), (&json!(false), &json!(legal)), "{steps}");
    }
    assert_eq!(verdict("a b 0.25\nb c 10.5\n", "a 0\nb 9.75\nc 20.25\n", "dijkstra")["legal_steps"], 2);
}

#[test]
fn a_run_that_a_planted_fault_would_give_is_named_whatever_its_ties() {
    const FORK: &str = "p q 4\np r 2\nq r 3\nr s 2\n";
    for (graph, steps, flags, fault) in [
        (FORK, "pr rs pq", "prim --from p", "prim-adds-distances"),
        (FORK, "pr pq rs", "prim", "prim-adds-distances"),
        (FORK, "p 0\nr 2\ns 2\nq 3\n", "dijkstra --undirected", "dijkstra-forgets-distance"),
        ("p q 9\np r 1\nr q 1\n", "p 0\nr 1\nq 2 p\n", "dijkstra", "dijkstra-stale-parent"),
        (FORK, "rs pr qr", "prim --from p", ""),
        (FORK, "pr rs qr\nTotal 8", "kruskal", ""),
        (FORK, "pq pr rs", "kruskal", "unsorted-work-list"),
        (FORK, "rs pr", "kruskal", "stops-one-edge-early"),
    ] {
        let like = verdict(graph, steps, flags)["like"].take();
        assert!(
            if fault.is_empty() {
                like == json!([])
            } else {
                like.as_array().unwrap().contains(&json!(fault))
            },
            "{steps}: {like}"
        );
    }
    assert!(grade(FORK, "pr rs pq", "prim").stdout.contains("This is Dijkstra's rule, not Prim's"));
}

#[test]
fn a_folder_gives_a_row_for_each_run_even_for_one_that_cannot_be_read() {
    let scratch = Scratch::new(LETTERS);
    fs::create_dir_all(scratch.path("class/late")).unwrap();
    fs::create_dir(scratch.path("empty")).unwrap();
    let scratch = scratch.with("class/b", "pq pr rs").with("class/a", "pr rq rs").with("class/.hidden", "?");
    let scratch = scratch.with("class/late/c", b"\x7fELF\0\0\0").with("=x", "pr rq rs");
    let grade = |words| scratch.run(&format!("grade graph --algorithm prim --from p {words}"));

    let all = grade("class --json").exits(1).json();
    let column =
        |key: &str| json!(Vec::from_iter(all["results"].as_array().unwrap().iter().map(|row| &row[key])));
    assert_eq!(column("file"), json!(["class/a", "class/b", "class/late/c"]));
    assert_eq!((column("passed"), column("legal_steps")), (json!([true, false, false]), json!([3, 2, null])));
    assert!(all["passed"] == false && all["results"][2]["error"].as_str().unwrap().contains("binary"));

    let csv = grade("class/a =x --output csv").exits(0).stdout;
    assert_eq!(
        csv,
        "file,passed,steps,legal_steps,failed_at,like,why\nclass/a,true,3,3,,,\n'=x,true,3,3,,,\n"
    );
    assert!(grade("class/a missing").exits(1).stdout.contains("missing  false"));
    grade("empty").was_refused(&["no run"]);
    grade("class -o class/a").was_refused(&["input"]);
}
