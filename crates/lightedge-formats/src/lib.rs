//! Files to edges, and answers to files.
//!
//! An ordinary file gives the same edges as a clean one. An ambiguous one gives an [`Error`] that names the
//! line, the cause and the `lightedge` flag that settles it; each flag is a field of [`Options`], and a [`Message`]
//! lets you word it in your own way.
//!
//! ```
//! use lightedge_formats::{Options, read_graph};
//!
//! let graph = read_graph("von;nach;km\nKöln;Düren;41,5\n".as_bytes(), &Options::default())?;
//! assert_eq!(graph.names().get(1), "Düren");
//! assert_eq!(graph.weights().get(0).to_string(), "41.5");
//! assert_eq!(graph.line(0), 2);
//! # Ok::<(), lightedge_formats::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Read a graph | [`read_graph`], which gives an [`EdgeList`] |
//! | Make a graph of the crate `lightedge` | `EdgeList::to_digraph` or `to_graph`, with the feature `lightedge` |
//! | Read an answer | [`read_forest`], [`read_distances`] |
//! | Read a list of pairs | [`read_pairs`] |
//! | Read a run worked by hand | [`read_run`], or its plain steps alone by [`read_steps`] |
//! | Write an answer | [`ForestReport`], [`PathsReport`], [`DistancesReport`], [`ClustersReport`] |
//!
//! A table of text is read in one streaming pass: bytes to text, text to rows, rows to edges. The layout is decided
//! from the first rows, and every later row is held to it. The features `graphml` and `xlsx` add those formats.

mod answers;
mod cell;
mod doubt;
mod error;
mod format;
mod graph;
pub mod limits;
mod message;
mod number;
mod options;
mod read;
mod spelling;
mod structured;
mod text;
mod write;

pub use answers::{
    DistanceAnswer, DistanceRow, ForestAnswer, Run, Step, StepKind, read_distances, read_forest, read_run,
    read_steps,
};
pub use error::{Error, ErrorKind};
pub use format::{read_graph, read_pairs};
pub use graph::{EdgeList, Geometry, Names, PointList, Values, Weights};
pub use message::{Message, Setting};
pub use number::Number;
pub use options::{DecimalMark, Format, Options, Separator};
pub use write::{
    ClustersReport, DistancesReport, ForestReport, Output, PathsReport, Reached, visible, write_texts,
};
