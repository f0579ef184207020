//! `lightedge mst` on a CSV file, from start to certified answer written, against pandas with SciPy.
//!
//! `csv LIGHTEDGE` runs both on 4 million edges. `csv LIGHTEDGE --large` measures the growth to ten times that,
//! and `--formats` that of GraphML and node-link JSON.

use std::error::Error;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use lightedge_bench::median;
use wait4::Wait4;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const EDGES: u64 = 4_000_000;
const DEGREE: u64 = 4;
const ROUNDS: usize = 3;
const PEER: &str = include_str!("peer.py");
const MEBIBYTE: f64 = (1 << 20) as f64;

#[derive(Clone, Copy, Debug)]
enum Format {
    Csv,
    GraphMl,
    Json,
}

impl Format {
    fn head_and_foot(self) -> [&'static str; 2] {
        match self {
            Self::Csv => ["from,to,weight", ""],
            Self::GraphMl => [
                r#"<graphml><key id="w" attr.name="weight"/><graph edgedefault="undirected">"#,
                "</graph></graphml>",
            ],
            Self::Json => [r#"{"directed": false, "links": ["#, "]}"],
        }
    }

    fn row(self, [from, to, weight]: [String; 3], is_last: bool) -> String {
        match self {
            Self::Csv => format!("{from},{to},{weight}"),
            Self::GraphMl => {
                format!(r#"<edge source="{from}" target="{to}"><data key="w">{weight}</data></edge>"#)
            }
            Self::Json => format!(
                r#"{{"source": "{from}", "target": "{to}", "weight": {weight}}}{}"#,
                if is_last { "" } else { "," }
            ),
        }
    }
}

/// Each node has `DEGREE` edges to random others, with weights in cents. The rows are scattered.
fn write_graph(path: &Path, format: Format, edges: u64, prefix: &str) -> Result<()> {
    let (mut out, mut random) = (BufWriter::new(File::create(path)?), fastrand::Rng::with_seed(6));
    let nodes = edges / DEGREE;
    let band = (nodes - 1) / DEGREE;
    let [head, foot] = format.head_and_foot();
    writeln!(out, "{head}")?;
    for row in 0..edges {
        // The factor is prime, so this visits every edge once.
        let edge = row * 2_654_435_761 % edges;
        let from = edge / DEGREE;
        // A band of its own for each of a node's edges rules out two with the same direction and ends.
        let to = (from + 1 + edge % DEGREE * band + random.u64(..band)) % nodes;
        let cents = random.u64(1..1_000_000);
        let cells = [
            format!("{prefix}{from}"),
            format!("{prefix}{to}"),
            format!("{}.{:02}", cents / 100, cents % 100),
        ];
        writeln!(out, "{}", format.row(cells, row + 1 == edges))?;
    }
    write!(out, "{foot}")?;
    // Writing the file back to the disk would else compete with the first run.
    Ok(out.into_inner()?.sync_all()?)
}

/// An answer's number of edges, and its total in cents.
fn digest(path: &Path) -> Result<(u64, u64)> {
    BufReader::new(File::open(path)?).lines().skip(1).try_fold((0, 0), |(edges, cents), line| {
        let weight: f64 = line?.split(',').nth(2).ok_or("a row lacks its weight")?.parse()?;
        Ok((edges + 1, cents + (weight * 100.0).round() as u64))
    })
}

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    /// Less the seconds that the peer says it spent writing.
    to_tree: f64,
    bytes: f64,
}

fn run(command: &mut Command) -> Result<Cost> {
    let program = command.get_program().display().to_string();
    let start = Instant::now();
    let mut child = command.stdout(Stdio::piped()).spawn().map_err(|error| format!("{program}: {error}"))?;
    let printed = io::read_to_string(child.stdout.take().ok_or("no pipe")?)?;
    let ended = child.wait4()?;
    let seconds = start.elapsed().as_secs_f64();
    if !ended.status.success() {
        return Err(format!("{program} ended with {}", ended.status).into());
    }
    let writing = if printed.is_empty() { 0.0 } else { printed.trim().parse()? };
    Ok(Cost { seconds, to_tree: seconds - writing, bytes: ended.rusage.maxrss as f64 })
}

/// The median cost of each command over interleaved rounds. Each writes `answer`, and all must agree.
fn race<const N: usize>(mut commands: [Command; N], answer: &Path, rounds: usize) -> Result<[Cost; N]> {
    let mut costs = [const { Vec::new() }; N];
    let mut agreed = None;
    for _ in 0..rounds {
        for (command, costs) in commands.iter_mut().zip(&mut costs) {
            costs.push(run(command)?);
            let digest = digest(answer)?;
            std::fs::remove_file(answer)?;
            if digest != *agreed.get_or_insert(digest) {
                return Err(format!("the answers differ: {digest:?} and {agreed:?}").into());
            }
        }
    }
    Ok(costs.map(|costs| {
        let middle = |part: fn(&Cost) -> f64| median(costs.iter().map(part).collect());
        Cost {
            seconds: middle(|cost| cost.seconds),
            to_tree: middle(|cost| cost.to_tree),
            bytes: middle(|cost| cost.bytes),
        }
    }))
}

struct Bench<'a> {
    binary: &'a str,
    graph: &'a Path,
    answer: &'a Path,
}

impl Bench<'_> {
    fn ours(&self) -> Command {
        let mut command = Command::new(self.binary);
        command.args(["mst", "--quiet"]).arg(self.graph).arg("-o").arg(self.answer);
        command
    }

    fn growth(&self, formats: &[Format], sizes: [u64; 3]) -> Result<()> {
        println!(
            "| Format | Edges | Time | Peak memory | Time an edge | Memory an edge |\n|---|--:|--:|--:|--:|--:|"
        );
        for (format, edges) in formats.iter().flat_map(|&format| sizes.map(|edges| (format, edges))) {
            let rounds = if edges > EDGES { 1 } else { ROUNDS };
            write_graph(self.graph, format, edges, "")?;
            let [Cost { seconds, bytes, .. }] = race([self.ours()], self.answer, rounds)?;
            let (millions, mebibytes) = (edges / 1_000_000, bytes / MEBIBYTE);
            let (nanoseconds, bytes) = (seconds * 1e9 / edges as f64, bytes / edges as f64);
            println!(
                "| {format:?} | {millions} million | {seconds:.2} s | {mebibytes:.0} MiB | {nanoseconds:.0} ns | {bytes:.0} B |"
            );
        }
        Ok(())
    }

    /// Our time includes checking and writing.
    fn against_peer(&self) -> Result<()> {
        println!("| Node names | lightedge | Peer, to its tree | Peer, answer written | Peak memory |");
        println!("|---|--:|--:|--:|--:|");
        for (names, prefix) in [("Numbers", ""), ("Text", "town")] {
            write_graph(self.graph, Format::Csv, EDGES, prefix)?;
            let mut peer = Command::new("python3");
            peer.args(["-c", PEER]).args([self.graph, self.answer]);
            let [ours, peer] = race([self.ours(), peer], self.answer, ROUNDS)?;
            let [to_tree, written] =
                [peer.to_tree, peer.seconds].map(|time| format!("{time:.2} s ({:.1}×)", time / ours.seconds));
            let memory = format!("{:.0} against {:.0} MiB", ours.bytes / MEBIBYTE, peer.bytes / MEBIBYTE);
            println!("| {names} | {:.2} s | {to_tree} | {written} | {memory} |", ours.seconds);
        }
        Ok(())
    }
}

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let folder = tempfile::tempdir()?;
    let (graph, answer) = (&folder.path().join("graph.csv"), &folder.path().join("answer.csv"));
    match &arguments[..] {
        [binary] => Bench { binary, graph, answer }.against_peer(),
        [binary, flag] if flag == "--large" => {
            Bench { binary, graph, answer }.growth(&[Format::Csv], [EDGES, 3 * EDGES, 10 * EDGES])
        }
        [binary, flag] if flag == "--formats" => Bench { binary, graph, answer }
            .growth(&[Format::GraphMl, Format::Json], [EDGES / 4, EDGES / 2, EDGES]),
        _ => Err("usage: csv LIGHTEDGE [--large | --formats]".into()),
    }
}
