//! The command as a Unix tool: its streams, its files, and its refusals.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::process::{Command, Stdio};

use crate::run::{BINARY, Run, Scratch, TOWNS};

#[test]
fn the_answer_is_on_standard_output_and_the_summary_on_standard_error() {
    let scratch = Scratch::new("a b\nb c\n");
    let run =
        Run::of(scratch.command(BINARY).args(["mst", "-"]).stdin(File::open(scratch.path("graph")).unwrap()));
    assert_eq!(run.stdout, "from,to,weight,line\na,b,1,1\nb,c,1,2\n");
    for words in ["edge list", "every weight is 1", "undirected", "total 2", "certificate held"] {
        assert!(run.stderr.contains(words), "{run:?}");
    }
    assert_eq!(scratch.run("mst graph --quiet").stderr, "");
    assert_eq!(scratch.run("mst graph --no-verify --json").json()["verified"], false);
}

#[test]
fn a_failed_run_leaves_an_existing_file_as_it_was() {
    let scratch = Scratch::new("a b 1\nb c x\n").with("out", "kept");
    scratch.run("mst graph -o out").was_refused(&["line 2"]);
    scratch.run("mst graph --skip-invalid -o graph").was_refused(&["input"]);
    scratch.run("mst graph --skip-invalid -o nowhere/out").was_refused(&["nowhere"]);
    assert_eq!(fs::read_to_string(scratch.path("out")).unwrap(), "kept");
    assert_eq!(scratch.run("mst graph --skip-invalid -o out").exits(0).stdout, "");
    assert_eq!(fs::read_to_string(scratch.path("out")).unwrap(), "from,to,weight,line\na,b,1,1\n");
    assert_eq!(fs::read_dir(scratch.path(".")).unwrap().count(), 2);
}

fn chain(edges: usize) -> String {
    (0..edges).map(|node| format!("{node} {} 1\n", node + 1)).collect()
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let scratch = Scratch::new(chain(50_000));
    let mut command = scratch.command(BINARY);
    let mut child =
        command.args(["mst", "graph", "-q"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 4]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_large_answer_is_written_while_a_second_thread_checks_it() {
    let scratch = Scratch::new(chain(500_000));
    assert!(scratch.run("mst graph -o out").exits(0).stderr.contains("total 500000"));
    assert_eq!(fs::read_to_string(scratch.path("out")).unwrap().lines().count(), 500_001);
}

#[test]
fn paths_warns_of_edges_that_seem_to_go_both_ways() {
    let scratch = Scratch::new("# Undirected graph: roads\n1 2\n");
    assert!(scratch.run("paths graph --from 1 -q").exits(0).stderr.contains("--undirected"));
    assert_eq!(
        scratch.run("paths graph --from 1 --undirected -q").stderr + &scratch.run("mst graph -q").stderr,
        ""
    );
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let scratch = Scratch::new("a b \u{1b}[31m\n");
    let is_coloured = |variables: &[(&str, &str)]| {
        Run::of(scratch.command(BINARY).args(["mst", "graph"]).envs(variables.iter().copied()))
            .stderr
            .contains('\u{1b}')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&[("CLICOLOR_FORCE", "1")]));
    assert!(!is_coloured(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn help_has_examples_and_completions_have_the_flags() {
    let scratch = Scratch::new("");
    for command in ["", "mst", "paths", "verify", "verify mst", "verify paths"] {
        assert!(scratch.run(&format!("{command} --help")).exits(0).stdout.contains("Examples:"), "{command}");
    }
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(scratch.run(&format!("completions {shell}")).exits(0).stdout.contains("skip-invalid"));
    }
}

#[test]
fn dot_has_every_edge_and_highlights_the_answer() {
    let scratch = Scratch::new(TOWNS);
    for (line, strong) in [("mst graph", 8), ("paths graph --from Alderby --to Elmstow", 2)] {
        let dot = scratch.run(&format!("{line} --output dot")).exits(0).stdout;
        let edges = dot.lines().filter(|line| line.contains(" -- ") || line.contains(" -> "));
        assert_eq!(
            (edges.clone().count(), edges.filter(|edge| edge.contains("penwidth")).count()),
            (14, strong)
        );
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_renders_names_as_text() {
    let dot = Scratch::new("\"a\"\"];\\N\",<b>&lt;\\,1\n").run("mst graph --output dot").exits(0).stdout;
    let mut child =
        Command::new("dot").arg("-Tsvg").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(dot.as_bytes()).unwrap();
    let svg = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    assert!(svg.contains(">a&quot;];\\N<") && svg.contains(">&lt;b&gt;&amp;lt;\\<"), "{svg}");
}

#[cfg(target_os = "linux")]
mod limited {
    use super::*;

    fn run(scratch: &Scratch, limit: &str, line: &str) -> Run {
        Run::of(scratch.command("sh").args(["-c", &format!("{limit}; exec \"$0\" {line}"), BINARY]))
    }

    const ONE_GIB: &str = "ulimit -v 1048576";

    #[test]
    fn bad_input_was_refused_within_one_gib() {
        for (graph, words) in [
            ("".into(), "empty"),
            ("\u{7f}ELF\0\0\0\0\0\0\0\0\0\0".into(), "binary"),
            ("p sp 90000000 400000000\na 1 2 3\n".into(), "cut short"),
            ("%%MatrixMarket matrix array real general\n20000 20000\n1\n".into(), "cut short"),
            ("a b 1e999999999\n".into(), "out of range"),
            ("p sp 100000001 1\n".into(), "limit of 100000000 nodes"),
            ("5 500000001\n1 2 3\n".into(), "limit of 500000000 edges"),
            ("x".repeat(3 << 20), "bytes in a line"),
            (format!("a {} 1", "x".repeat(70_000)), "bytes in a name"),
        ] {
            run(&Scratch::new(graph), ONE_GIB, "mst graph").was_refused(&[words]);
        }
        run(&Scratch::new(""), ONE_GIB, "mst .").was_refused(&["folder"]);
        run(&Scratch::new(""), ONE_GIB, "mst missing").was_refused(&["missing"]);
        run(&Scratch::new(""), ONE_GIB, "mst /dev/zero").was_refused(&["binary"]);
    }

    #[test]
    fn a_header_alone_reserves_no_memory() {
        let answer =
            run(&Scratch::new("p sp 100000000 1\na 1 2 4\n"), ONE_GIB, "mst graph --json").exits(0).json();
        assert_eq!((&answer["nodes"], &answer["components"]), (&100_000_000.into(), &99_999_999.into()));
    }

    #[test]
    fn a_graph_too_large_for_memory_was_refused() {
        run(&Scratch::new(chain(600_000)), "ulimit -v 80000", "mst graph").was_refused(&["memory"]);
    }

    #[test]
    fn a_table_near_the_limit_of_memory_is_written_or_refused() {
        let (mut written, mut refused) = (0, 0);
        for nodes in [500, 2400, 2500, 2600, 2700, 2800] {
            // Nothing reads the table, so it is not written for long.
            let line = "table graph 2> said | head -c 1; cat said >&2";
            let said =
                run(&Scratch::new(format!("p sp {nodes} 1\na 1 2 4\n")), "ulimit -v 150000", line).stderr;
            written += usize::from(said.contains("Found"));
            refused += usize::from(said.contains("past the limit of the memory available"));
        }
        assert!(written > 0 && refused > 0 && written + refused == 6, "{written} and {refused}");
    }

    #[test]
    fn a_file_that_the_shell_opened_is_added_to_and_not_replaced() {
        let scratch = Scratch::new("a b 1\n").with("log", "kept\n");
        std::os::unix::fs::symlink("/dev/stdout", scratch.path("link")).unwrap();
        let answer = scratch.run("mst graph").stdout;
        let places = ["/dev/stdout >>", "link >>", "/proc/self/fd/1 >>", "/dev/stderr 2>>", "/dev/fd/3 3>>"];
        for (before, place) in places.into_iter().enumerate() {
            run(&scratch, ":", &format!("mst graph --quiet -o {place} log")).exits(0);
            let log = fs::read_to_string(scratch.path("log")).unwrap();
            assert_eq!(log, format!("kept\n{}", answer.repeat(before + 1)));
        }
    }

    #[test]
    fn an_input_is_not_overwritten_by_any_of_its_names() {
        let scratch = Scratch::new("a b 1\n");
        for line in
            ["mst - -o graph < graph", "mst /dev/stdin -o graph < graph", "mst graph -o /dev/stdout >> graph"]
        {
            run(&scratch, ":", line).was_refused(&["it is an input"]);
            assert_eq!(fs::read_to_string(scratch.path("graph")).unwrap(), "a b 1\n");
        }
        run(&scratch, ":", "mst - -o other < graph").exits(0);
    }

    #[test]
    fn a_run_that_is_killed_while_it_writes_leaves_no_draft() {
        let scratch = Scratch::new(chain(20_000)).with("out", "kept");
        assert_eq!(run(&scratch, "ulimit -c 0; ulimit -f 8", "mst graph -o out").code, None);
        assert_eq!(fs::read_to_string(scratch.path("out")).unwrap(), "kept");
        assert_eq!(fs::read_dir(scratch.path(".")).unwrap().count(), 2);
    }

    #[test]
    fn a_write_that_fails_halfway_leaves_the_old_file() {
        let scratch = Scratch::new(chain(20_000)).with("out", "kept");
        run(&scratch, "trap '' XFSZ; ulimit -f 8", "mst graph -o out").was_refused(&["cannot write"]);
        assert_eq!(fs::read_to_string(scratch.path("out")).unwrap(), "kept");
        assert_eq!(fs::read_dir(scratch.path(".")).unwrap().count(), 2);
    }
}
