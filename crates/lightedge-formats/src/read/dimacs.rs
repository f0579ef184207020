//! The graph files of the 9th DIMACS Implementation Challenge: `c` comments, one `p sp NODES ARCS`, and
//! `a FROM TO WEIGHT`. The `p edge` and `e FROM TO` lines of the earlier challenges are read too.

use crate::doubt::Rival;
use crate::error::{Error, ErrorKind, Result, counted, no_edges, quoted};
use crate::graph::{Builder, EdgeList, Interner};
use crate::limits;
use crate::number::Number;
use crate::options::Options;
use crate::spelling::{count, is_digits, ungrouped};
use crate::text::{Lines, split_lines, trim};

fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with(['c', '#', '%'])
}

/// `a`, `c` and `p` are names too, so the test is for a problem line, or for arcs of four fields and nothing else.
pub(crate) fn is_likely(start: &str) -> bool {
    let lines = split_lines(start).map(trim).filter(|line| !is_comment(line));
    let lines: Vec<Vec<&str>> =
        lines.take(50).map(|line| line.split_ascii_whitespace().take(6).collect()).collect();
    let is_arc =
        |words: &Vec<&str>| matches!(words[..], ["a", from, to, _] if is_digits(from) && is_digits(to));
    let is_problem = |words: &Vec<&str>| match words[..] {
        ["p", kind, _, _, ..] => kind.bytes().all(|byte| byte.is_ascii_alphabetic()),
        _ => false,
    };
    lines.first().is_some_and(is_problem)
        || lines.iter().any(is_arc) && lines.iter().all(|words| matches!(words[..], ["a" | "p", ..]))
        || lines.len() > 1
            && lines
                .iter()
                .all(|words| matches!(words[..], ["e", from, to, _] if is_digits(from) && is_digits(to)))
}

struct Problem {
    nodes: u64,
    arcs: u64,
    line: u64,
    text: String,
}

struct Reader {
    builder: Builder,
    problem: Option<Problem>,
    /// Names the nodes of a file with no problem line.
    interner: Interner,
    /// Whether the arcs have weights, once one is read.
    weighted: Option<bool>,
}

pub(crate) fn read(mut lines: Lines, options: &Options) -> Result<EdgeList> {
    super::refuse_columns(options, "a DIMACS file")?;
    let builder = Builder::new(options);
    let mut reader = Reader { builder, problem: None, interner: Interner::default(), weighted: None };
    while let Some(range) = lines.advance()? {
        let text = trim(&lines.block()[range]);
        if !is_comment(text)
            && let Err(error) = reader.read(text, lines.number())
        {
            reader.builder.tolerate(error.at(lines.number(), text))?;
        }
    }
    let Reader { mut builder, problem, interner, weighted } = reader;
    if weighted == Some(false) {
        builder.set_unweighted();
    }
    let held = builder.rows();
    let Some(Problem { nodes, arcs, line, text }) = problem else {
        if held == 0 {
            return Err(no_edges("the file is empty, or holds only comments"));
        }
        builder.describe("DIMACS with no problem line");
        return builder.finish(interner.names, lines.describe());
    };
    let mismatch = format!("the file declares {} but holds {held}", counted(arcs, "arc"));
    if held < arcs {
        return Err(Error::malformed(format!("{mismatch}: it is cut short")).at(line, &text));
    }
    if held > arcs {
        builder.doubts().weigh([Rival::possible(format!("{mismatch}; all are read"))])?;
    }
    if nodes == 0 {
        return Err(no_edges("the file declares an empty graph").at(line, &text));
    }
    builder.describe("DIMACS");
    let names = builder.number_nodes(1..nodes as u32 + 1)?;
    builder.finish(names, lines.describe())
}

impl Reader {
    fn read(&mut self, text: &str, line: u64) -> Result<()> {
        let mut words = text.split_ascii_whitespace();
        match std::array::from_fn(|_| words.next()) {
            [Some("a"), Some(from), Some(to), weight @ Some(_), None] => {
                self.arc([from, to], weight, line, false)
            }
            [Some("e"), Some(from), Some(to), weight, None] => self.arc([from, to], weight, line, true),
            [Some("p"), Some("sp" | "edge" | "edges" | "col"), Some(nodes), Some(arcs), None] => {
                let (Some(nodes), Some(arcs)) = (count(nodes), count(arcs)) else {
                    return Err(Error::malformed(
                        "the problem line must be \"p sp NODES ARCS\", with two whole numbers",
                    ));
                };
                limits::check_declared(nodes, arcs)?;
                if self.problem.is_some() || self.builder.len() > 0 {
                    return Err(Error::malformed("there may be one problem line, before every arc"));
                }
                self.problem = Some(Problem { nodes, arcs, line, text: text.into() });
                Ok(())
            }
            // A node's value or colour, and the geometry and parameters that the graph was made from.
            [Some("n" | "f" | "d" | "v" | "x"), Some(_), ..]
                if self.problem.as_ref().is_some_and(|problem| !problem.text.contains("sp")) =>
            {
                Ok(())
            }
            [Some("p"), ..] => Err(Error::new(
                ErrorKind::Unsupported,
                "this is not a DIMACS graph for shortest paths, whose problem line is \"p sp NODES ARCS\"",
            )),
            _ => Err(Error::invalid_row(
                "a DIMACS arc is \"a FROM TO WEIGHT\", and this is not: is the file cut short?",
            )),
        }
    }

    fn arc(&mut self, ends: [&str; 2], weight: Option<&str>, line: u64, undirected: bool) -> Result<()> {
        if *self.weighted.get_or_insert(weight.is_some()) != weight.is_some() {
            return Err(Error::invalid_row("some edges have a weight and some have none"));
        }
        let ends = match &self.problem {
            Some(problem) => [node_number(ends[0], problem.nodes)?, node_number(ends[1], problem.nodes)?],
            None => {
                if let Some(name) = ends.iter().find(|name| !is_digits(name)) {
                    return Err(Error::invalid_row(format!("the node {} is not a number", quoted(name))));
                }
                let bare = ends.map(|name| &name[name.find(|c| c != '0').unwrap_or(name.len() - 1)..]);
                [self.interner.intern(bare[0])?, self.interner.intern(bare[1])?]
            }
        };
        if weight.is_some_and(|weight| self.builder.closes(weight)) {
            return Ok(());
        }
        self.builder.push(
            ends,
            weight.map_or(Ok(Number::ONE), |weight| ungrouped(weight, "weight"))?,
            line,
            undirected,
        )
    }
}

/// One of the numbers 1 to `nodes`, which is within the limit.
#[inline]
pub(super) fn node_number(text: &str, nodes: u64) -> Result<u32> {
    match count(text) {
        Some(number) if (1..=nodes).contains(&number) => Ok(number as u32),
        _ => Err(Error::invalid_row(format!(
            "the node {} is not one of the declared nodes, 1 to {nodes}",
            quoted(text)
        ))),
    }
}
