//! Files that can be read in two ways. Each gets the answer that it means, a warning or a refusal, and a clean
//! one gets no warning.

use serde_json::{Value, json};

use crate::run::{Scratch, refuses};

/// What is asked of a file, and what must come of it.
enum Outcome {
    /// The total of `mst` or the distance of `z`, with no warning.
    Quiet(f64),
    /// The same, with a warning that holds these words.
    Warned(f64, &'static str),
    Refused(&'static str),
}
use Outcome::{Quiet, Refused, Warned};

/// The distance of the node `z` or `9`, or else the total.
fn number(answer: &Value) -> Option<f64> {
    let Some(reached) = answer["reached"].as_array() else { return answer["total"].as_f64() };
    reached.iter().find(|row| row["node"] == "z" || row["node"] == "9")?["distance"].as_f64()
}

#[track_caller]
fn all(cases: &[(&str, &str, Outcome)]) {
    let faults = cases.iter().filter_map(|(text, line, outcome)| {
        let run = Scratch::new(text).run(&format!("{line} graph --json -q"));
        let gives = |wanted: f64| run.code == Some(0) && number(&run.json()) == Some(wanted);
        let holds = match *outcome {
            Quiet(wanted) => gives(wanted) && run.stderr.is_empty() && run.json()["warnings"] == json!([]),
            Warned(wanted, words) => {
                gives(wanted)
                    && run.stderr.contains(words)
                    && run.json()["warnings"][0].as_str().is_some_and(|warning| warning.contains(words))
            }
            Refused(words) => run.code == Some(2) && run.stdout.is_empty() && run.stderr.contains(words),
        };
        let got = (run.code == Some(0)).then(|| number(&run.json()));
        (!holds).then(|| format!("\n{line} on {text:?}\n  gave {got:?} {}", run.stderr))
    });
    let faults = String::from_iter(faults);
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn which_cell_is_no_edge() {
    const CLONES: &str = ",p,q,r,s\np,0,6,6,8\nq,6,0,0,3\nr,6,0,0,3\ns,8,3,3,0\n";
    const SPARSE: &str = "0 2 0 0 7\n2 0 5 0 0\n0 5 0 1 0\n0 0 1 0 6\n7 0 0 6 0\n";
    all(&[
        (CLONES, "mst", Warned(12.0, "--no-edge none")),
        (CLONES, "mst --no-edge none", Quiet(9.0)),
        (",p,q,r\np,1,0,0.5\nq,0,1,-0.4\nr,0.5,-0.4,1\n", "mst --maximum", Warned(0.1, "--no-edge")),
        (SPARSE, "mst", Quiet(14.0)),
        (SPARSE, "mst --no-edge none", Quiet(0.0)),
        (",p,q,r,m\np,0,0,0,4\nq,0,0,0,4\nr,0,0,0,4\nm,4,4,4,0\n", "mst", Warned(12.0, "--no-edge")),
        (",p,q,r,s\np,0,1,0,1\nq,1,0,1,0\nr,0,1,0,1\ns,1,0,1,0\n", "mst", Quiet(3.0)),
        (",p,q,r\np,0,-1,0\nq,-1,0,6\nr,0,6,0\n", "mst --no-edge=-1", Quiet(6.0)),
        (",p,q,r\np,0,NA,2\nq,NA,0,6\nr,2,6,0\n", "mst", Quiet(8.0)),
        ("p q 9999\nq r 2\nr s 6\n", "mst --no-edge 9999", Quiet(8.0)),
        ("id,source,target,cost\n1,5,6,-1\n2,6,7,2\n3,5,7,8\n", "mst --no-edge=-1", Quiet(10.0)),
    ]);
}

#[test]
fn a_skipped_row_loses_its_edge_and_keeps_its_nodes() {
    for weight in ["NaN", "Inf", "closed"] {
        let scratch = Scratch::new(format!("from,to,km\np,q,5\nq,r,1\nr,s,{weight}\n"));
        let forest = scratch.run("mst graph --skip-invalid --json").json();
        assert_eq!((&forest["nodes"], &forest["components"]), (&json!(4), &json!(2)));
        assert_eq!(
            scratch.run("paths graph --from p --skip-invalid --json").json()["unreachable"],
            json!(["s"])
        );
    }
}

#[test]
fn which_way_an_edge_goes() {
    let (paths, numbered) = ("paths --from p", "paths --from 5");
    all(&[
        ("from,to,km,bidirectional\nq,p,2,true\nq,z,3,false\np,z,30,false\n", paths, Quiet(5.0)),
        (
            "link_id,from_node_id,to_node_id,directed,length\n1,6,5,0,2\n2,6,9,1,3\n3,5,9,1,30\n",
            numbered,
            Quiet(5.0),
        ),
        ("u,v,oneway,length\nq,p,False,2\nz,q,True,1\nq,z,True,3\n", paths, Quiet(5.0)),
        ("u,v,oneway,length\np,z,-1,1\nq,p,-1,2\nq,z,yes,3\n", paths, Quiet(5.0)),
        ("u,v,oneway,minutes\nz,p,no,1\np,z,no,5\n", paths, Quiet(5.0)),
        ("Source,Target,Type,Weight\nz,p,Ungerichtet,5\np,z,Gerichtet,30\n", paths, Quiet(5.0)),
        ("Source,Target,Type,Weight\nz,p,Oriktad,5\np,z,Riktad,30\n", paths, Warned(30.0, "Type")),
        ("id,source,target,cost,reverse_cost\n1,6,5,7,2\n2,9,5,1,-8\n3,6,9,3,-1\n", numbered, Quiet(5.0)),
        ("id,source,target,cost,reverse_cost\n1,5,6,2,2\n2,6,9,-1,-1\n3,5,9,3,3\n", "mst", Quiet(5.0)),
        ("stop1,stop2,minutes\np,q,1\nz,q,4\np,z,30\n", paths, Warned(30.0, "--undirected")),
    ]);
}

#[test]
fn what_the_first_row_is() {
    all(&[
        ("5 4 2\n1 2 10\n2 3 20\n3 4 30\n4 5 40\n", "mst", Warned(62.0, "--header")),
        ("4 3 1 4\n1 2 10\n2 3 20\n3 4 30\n", "mst --header yes", Quiet(60.0)),
        ("3 2.0\n0 1 10\n1 2 20\n", "mst --header yes", Quiet(30.0)),
        ("0,1,2\n1,3,10\n0,3,20\n3,4,30\n", "mst", Warned(42.0, "--header")),
        ("0,1,2\n1,3,10\n0,3,20\n3,4,30\n", "mst --header no", Quiet(42.0)),
        (",0,1,2\n0,0,2,1.5\n1,2,1,2.5\n2,0,1,8.5\n", "mst --format edges", Quiet(4.0)),
        ("#,Node 1,Node 2\n1,5,6\n2,6,7\n3,7,8\n4,5,8\n", "mst", Quiet(3.0)),
    ]);
}

#[test]
fn what_a_column_means() {
    let slip =
        "from,to,metres\np,q,\"2,300\"\nq,r,\"1,75\"\nr,s,610\ns,t,\"1,040\"\nt,u,\"3,125\"\nu,v,\"1,900\"\n";
    all(&[
        (
            "source,target,timestamp\n5,6,1500000001\n7,6,1500000002\n",
            "mst",
            Warned(3000000003.0, "--columns"),
        ),
        (
            "from_id,to_id,d,d_weighted,time\np,q,7,21,2\nq,z,7,21,2\n",
            "paths --from p",
            Warned(4.0, "d_weighted"),
        ),
        (
            "u,v,key,oneway,speed_kph\np,z,0,True,50\nz,q,0,True,70\n",
            "paths --from p",
            Warned(50.0, "speed_kph"),
        ),
        ("town_a,town_b,departure,arrival,km\np,q,10:05,10:30,2\nq,r,11:00,11:10,6\n", "mst", Quiet(8.0)),
        ("stop,to,km,source\np,q,2,map\nq,r,6,map\np,r,9,guide\n", "mst", Warned(17.0, "\"stop\" has some")),
        ("From_Stop,To_Stop,Distance_KM,Data_Source\np,q,2,map\nq,r,6,map\n", "mst", Quiet(8.0)),
        (slip, "mst", Refused("line 3")),
        ("x,y\n3,8\n15,2\n27,31\n44,9\n60,75\n", "mst", Warned(5.0, "coordinates")),
        ("1 33 80\n2 15 21\n3 27 31\n4 44 90\n5 60 75\n", "mst", Warned(297.0, "coordinates")),
        ("1.5,0.25\n3.75,2.5\n0.5,4.5\n2.25,1.75\n", "mst", Warned(4.0, "coordinates")),
        ("1 2 8\n2 3 3\n3 4 6\n4 5 1\n", "mst", Quiet(18.0)),
    ]);
}

#[test]
fn the_habits_of_other_writers() {
    all(&[
        (
            "\"from\" \"to\" \"weight\"\n\"1\" \"p\" \"Old \\\"Mill\\\"\" 2\n\"2\" \"Old \\\"Mill\\\"\" \"z\" 3\n",
            "paths --from p",
            Quiet(5.0),
        ),
        ("p edge 4 3\nn 2 9\ne 1 2\ne 2 3\ne 3 4\n", "mst", Quiet(3.0)),
        (",ELM,FEN,GAP\nElm,0,2,9\nFen,2,0,6\nGap,9,6,0\n", "mst", Quiet(8.0)),
        ("p q {'weight': 2}\nq z {'kind': 'foot path', 'weight': 3}\n", "mst", Quiet(5.0)),
        (
            r#"{"directed": false, "edges": [{"source": "z", "target": "p", "weight": 5}]}"#,
            "paths --from p",
            Quiet(5.0),
        ),
    ]);
    refuses("from,to,km,note\np,q,1,ok\n#2,q,3,\"ask\nr,s,5,later\"\n", "paths --from r", &["no node"]);
}

#[test]
fn an_answer_is_read_as_its_writer_meant_it() {
    let infinite = r#"{"reached": [{"node": "0", "distance": 0}, {"node": "2", "distance": 1}, {"node": "1", "distance": 5}, {"node": "3", "distance": Infinity}]}"#;
    for (graph, answer, code) in [
        ("0 2 1\n2 1 4\n", ",id,distance\n0,0,0\n1,2,1\n2,1,5\n", 0),
        ("0 1 1\n1 2 4\n", ",id,distance\n0,0,0\n1,2,1\n2,1,5\n", 1),
        ("0 2 1\n2 1 4\n", "node,distance,via,line\n0,0,,\n2,1,0.0,1.0\n1,5,2.0,2.0\n", 0),
        ("0 2 1\n2 1 4\n3 0 1\n", infinite, 0),
    ] {
        Scratch::new(graph).with("answer", answer).run("verify paths graph answer --from 0").exits(code);
    }
}

#[test]
fn a_node_is_asked_for_by_its_label_if_no_other_has_it() {
    let text = r#"{"directed": true, "nodes": [{"id": "a", "label": "Ash"}, {"id": "b", "label": "Bay"},
        {"id": "z", "label": "Bay"}], "links": [{"source": "a", "target": "z", "weight": 4}]}"#;
    all(&[(text, "paths --from Ash", Quiet(4.0)), (text, "paths --from Bay", Refused("\"b\", \"z\""))]);
}

#[test]
fn a_column_of_no_weights_asks_for_other_columns_and_not_for_skipping() {
    let run = Scratch::new("from,to,weight\np,q,heavy\nq,r,light\nr,s,light\n").run("mst graph").exits(2);
    assert!(run.stderr.contains("--columns") && !run.stderr.contains("--skip-invalid"), "{}", run.stderr);
}
