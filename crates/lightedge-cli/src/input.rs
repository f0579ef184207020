//! The flags that say how to read a graph, and the graph once it is read.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use lightedge::points::Metric;
use lightedge_formats::{
    DecimalMark, EdgeList, Error, Format, Geometry, Message, Options, Separator, read_graph,
};
use serde_json::json;

use crate::failure::{Failure, Result, about_second_file};
use crate::terminal::{self, counted};

/// A smaller file is read before a bar could be seen.
const LONG_FILE: u64 = 16 << 20;

/// Flatten this into a command, beside a positional `GRAPH`.
#[derive(clap::Args)]
#[command(next_help_heading = "Reading the graph")]
pub(crate) struct InputArgs {
    /// The file's format [default: told from the content]
    #[arg(long, value_enum)]
    format: Option<FormatArg>,
    /// The columns to read, by name or by number from 1; without WEIGHT every weight is 1. For points, the coordinates
    #[arg(long, value_name = "FROM,TO,WEIGHT", value_delimiter = ',')]
    columns: Vec<String>,
    /// The distance between points [default: great-circle for latitude and longitude, else euclidean]
    #[arg(long, value_enum)]
    metric: Option<MetricArg>,
    /// The decimal mark of the weights
    #[arg(long, value_enum)]
    decimal: Option<DecimalArg>,
    /// The text's encoding, such as utf-16le, windows-1251 or shift_jis
    #[arg(long, value_name = "LABEL")]
    encoding: Option<String>,
    /// What stands between the fields
    #[arg(long, value_enum)]
    separator: Option<SeparatorArg>,
    /// Whether the first row holds names or counts, and not data
    #[arg(long, value_enum)]
    header: Option<HeaderArg>,
    /// The weight that means "no edge"; with it, 0 is a weight unless it is that one
    #[arg(long, value_name = "VALUE|none", allow_hyphen_values = true)]
    no_edge: Option<String>,
    /// The sheet of a workbook, by name or by number from 1
    #[arg(long)]
    sheet: Option<String>,
    /// Drop and count the rows that cannot be read, and keep their nodes
    #[arg(long)]
    skip_invalid: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatArg {
    Edges,
    Dimacs,
    Mtx,
    Matrix,
    Points,
    Tsplib,
    Phylip,
}

#[derive(Clone, Copy, ValueEnum)]
enum MetricArg {
    Euclidean,
    Manhattan,
    GreatCircle,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum DecimalArg {
    Point,
    Comma,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum SeparatorArg {
    #[value(alias = "\t")]
    Tab,
    #[value(alias = ";")]
    Semicolon,
    #[value(alias = "|")]
    Bar,
    #[value(alias = ",")]
    Comma,
    #[value(alias = " ")]
    Blanks,
    Aligned,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum HeaderArg {
    Yes,
    No,
}

impl From<DecimalArg> for DecimalMark {
    fn from(mark: DecimalArg) -> Self {
        match mark {
            DecimalArg::Point => Self::Point,
            DecimalArg::Comma => Self::Comma,
        }
    }
}

impl From<SeparatorArg> for Separator {
    fn from(separator: SeparatorArg) -> Self {
        match separator {
            SeparatorArg::Tab => Self::Tab,
            SeparatorArg::Semicolon => Self::Semicolon,
            SeparatorArg::Bar => Self::Bar,
            SeparatorArg::Comma => Self::Comma,
            SeparatorArg::Blanks => Self::Blanks,
            SeparatorArg::Aligned => Self::Aligned,
        }
    }
}

impl InputArgs {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.format = self.format.map(|format| match format {
            FormatArg::Edges => Format::Edges,
            FormatArg::Dimacs => Format::Dimacs,
            FormatArg::Mtx => Format::MatrixMarket,
            FormatArg::Matrix => Format::Matrix,
            FormatArg::Points => Format::Points,
            FormatArg::Tsplib => Format::Tsplib,
            FormatArg::Phylip => Format::Phylip,
        });
        options.columns = self.columns.clone();
        options.decimal = self.decimal.map(Into::into);
        options.encoding = self.encoding.clone();
        options.separator = self.separator.map(Into::into);
        options.header = self.header.map(|header| header == HeaderArg::Yes);
        options.no_edge = self.no_edge.clone();
        options.sheet = self.sheet.clone();
        options.skip_invalid = self.skip_invalid;
        options.keep_points = true;
        options
    }

    pub(crate) fn metric(&self) -> Option<Metric> {
        self.metric.map(|metric| match metric {
            MetricArg::Euclidean => Metric::Euclidean,
            MetricArg::Manhattan => Metric::Manhattan,
            MetricArg::GreatCircle => Metric::GreatCircle,
        })
    }

    /// Reads the graph at `path`, and says on standard error how it was read. Points have no edges yet.
    pub(crate) fn load(&self, path: &Path) -> Result<Input> {
        self.load_with(path, &self.options())
    }

    /// The same, but a 0 in a matrix is a distance.
    pub(crate) fn load_distances(&self, path: &Path) -> Result<Input> {
        let mut options = self.options();
        options.zero_is_distance = true;
        self.load_with(path, &options)
    }

    fn load_with(&self, path: &Path, options: &Options) -> Result<Input> {
        let label = label(path);
        let graph = read_graph(open(path)?, options).map_err(|error| Failure::in_graph(&label, &error))?;
        let contents = match (graph.points(), self.metric) {
            (Some(points), metric) => {
                let unit = if points.geometry() == Geometry::Globe && metric.is_none() {
                    ", with great-circle distances in km"
                } else {
                    ""
                };
                format!(
                    "{} in {}{unit}",
                    counted(graph.node_count(), "point"),
                    counted(points.dimensions(), "dimension")
                )
            }
            (None, None) => {
                format!("{}, {}", counted(graph.node_count(), "node"), counted(graph.ends().len(), "edge"))
            }
            (None, Some(_)) => {
                return Err(Failure::refused(
                    "--metric measures between points, so it needs --format points",
                ));
            }
        };
        terminal::summary(format!("Read {label}: {contents} ({}).", graph.description()));
        graph.warnings().iter().for_each(terminal::warning);
        Ok(Input { graph, label, path: path.into(), is_reversed: false })
    }
}

pub(crate) fn warn_of_second_file(label: &str, warnings: &[Message], prefix: &str) {
    warnings
        .iter()
        .for_each(|warning| terminal::warning(format!("{label}: {}", about_second_file(warning, prefix))));
}

/// What messages call the file at `path`.
pub(crate) fn label(path: &Path) -> String {
    if is_stdin(path) { "standard input".into() } else { path.display().to_string() }
}

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// The file at `path`, or standard input for `-`, with a progress bar if it may be long.
pub(crate) fn open(path: &Path) -> Result<Box<dyn Read>> {
    if is_stdin(path) {
        let stdin = io::stdin().lock();
        let is_typed = stdin.is_terminal();
        return Ok(if is_typed {
            Box::new(stdin)
        } else {
            Box::new(terminal::progress("Reading", None).wrap_read(stdin))
        });
    }
    let refuse = |error: io::Error| Failure::in_file(&label(path), &Error::from(error));
    let file = File::open(path).map_err(refuse)?;
    Ok(match file.metadata().map_err(refuse)?.len() {
        length @ LONG_FILE.. => Box::new(terminal::progress("Reading", Some(length)).wrap_read(file)),
        _ => Box::new(file),
    })
}

/// A graph, and where it came from.
pub(crate) struct Input {
    pub(crate) graph: EdgeList,
    pub(crate) label: String,
    pub(crate) path: PathBuf,
    /// Searches follow each arc from its head to its tail.
    pub(crate) is_reversed: bool,
}

impl Input {
    /// The node that `flag` names, by its id or else by its label. Answers give ids, so the summary names a label's.
    pub(crate) fn node(&mut self, flag: &str, name: &str) -> Result<u32> {
        let (node, labelled) = (self.find_node(flag, name)?, self.graph.nodes_labelled(name));
        let ids = self.ids(&labelled);
        if labelled == [node] && self.name(node) != name {
            terminal::summary(format!("{flag}: \"{name}\" is the label of the node {ids}."));
        } else if !labelled.is_empty() && !labelled.contains(&node) {
            terminal::warning(format!("{flag}: \"{name}\" is read as an id, but is also the label of {ids}"));
        }
        Ok(node)
    }

    /// The same without remarks, for a name at some `place` in a list. An unknown one is refused with the nearest names.
    pub(crate) fn find_node(&mut self, place: &str, name: &str) -> Result<u32> {
        if let Some(node) = self.graph.resolve(name) {
            return Ok(node);
        }
        let fault = match &self.graph.nodes_labelled(name)[..] {
            &[node] => return Ok(node),
            [] => format!("{} has no node \"{name}\"{}", self.label, self.suggestion(name)),
            several => format!(
                "several nodes have the label \"{name}\"; give one of their ids: {}",
                self.ids(several)
            ),
        };
        Err(Failure::refused(format!("{place}: {fault}")))
    }

    /// The first few of the nodes, in quotes.
    fn ids(&self, nodes: &[u32]) -> String {
        Vec::from_iter(nodes.iter().take(8).map(|&node| format!("\"{}\"", self.name(node)))).join(", ")
    }

    /// The nearest names, or else a few of any, as the end of a sentence.
    pub(crate) fn suggestion(&self, name: &str) -> String {
        let list = |names: Vec<&str>, joint| {
            names.iter().map(|name| format!("\"{name}\"")).collect::<Vec<_>>().join(joint)
        };
        match self.graph.names().nearest(name) {
            nearest if nearest.is_empty() => {
                format!("; its nodes include {}", list(self.graph.names().iter().take(3).collect(), ", "))
            }
            nearest => format!("; did you mean {}?", list(nearest, " or ")),
        }
    }

    pub(crate) fn name(&self, node: u32) -> &str {
        self.graph.names().get(node)
    }

    /// The members `read` and `warnings` of a JSON verdict.
    pub(crate) fn reading_json(&self) -> String {
        format!(
            "\"read\": {}, \"warnings\": {}",
            json!(self.graph.description()),
            json!(terminal::warnings())
        )
    }

    /// Refuses what no search can take, and gives the warnings that matter where edges have a direction.
    pub(crate) fn prepare_search(&self, undirected: bool) -> Result<()> {
        self.refuse_negative_weights().map(|()| self.warn_of_directions(undirected))
    }

    pub(crate) fn warn_of_directions(&self, undirected: bool) {
        if !undirected {
            self.graph.direction_warnings().iter().for_each(terminal::warning);
        }
    }

    /// Shortest paths need weights of zero or more.
    pub(crate) fn refuse_negative_weights(&self) -> Result<()> {
        let weights = self.graph.weights();
        let Some(edge) = (0..self.graph.ends().len()).find(|&edge| weights.get(edge).is_negative()) else {
            return Ok(());
        };
        let [from, to] = self.graph.ends()[edge].map(|end| self.name(end));
        Err(Failure::refused(format!(
            "{}: line {}: the edge from {from} to {to} has the negative weight {}, \
             and Dijkstra's algorithm needs weights of zero or more; `paths --allow-negative` takes such weights",
            self.label,
            self.graph.line(edge),
            weights.get(edge)
        )))
    }

    /// Each arc as its edge, tail and head. An undirected edge gives two, one after the other.
    pub(crate) fn arcs(&self, undirected: bool) -> impl Iterator<Item = (usize, u32, u32)> {
        self.graph.ends().iter().enumerate().flat_map(move |(edge, &[from, to])| {
            let (from, to) = if self.is_reversed { (to, from) } else { (from, to) };
            let is_both_ways = undirected || self.graph.is_undirected(edge);
            [(edge, from, to), (edge, to, from)].into_iter().take(1 + usize::from(is_both_ways))
        })
    }

    /// How a search takes the edges, for the summary.
    pub(crate) fn direction(&self, undirected: bool) -> &'static str {
        match self.graph.undirected_count() {
            _ if undirected => "undirected",
            0 => "directed",
            count if count == self.graph.ends().len() => "undirected, as the file says",
            _ => "directed, except where the file says otherwise",
        }
    }
}
