//! Decides a file's format, and hands it to that format's reader.

use std::io::Read;

use crate::error::{Error, Result};
use crate::graph::{EdgeList, Names};
use crate::message::SHEET;
use crate::options::{Format, Options};
use crate::read::columns::Purpose;
use crate::read::{self, dimacs, market, phylip, tsplib};
use crate::structured;
use crate::text::{Bytes, Lines, Opening, refuse_foreign_text};

/// Reads a graph in time and memory linear in its edges: in any of the [`Format`]s, as node-link JSON or
/// NetworkX's edge list, or with the features of those names as GraphML or xlsx.
///
/// # Errors
/// If the input is not a graph, is ambiguous, has an unreadable row or is past a limit.
pub fn read_graph(input: impl Read, options: &Options) -> Result<EdgeList> {
    read(Bytes::open(input, options.encoding.as_deref())?, Purpose::Graph, options)
}

/// Reads a list of pairs of nodes, as leniently as an edge list. They are the edges of what is returned, under its
/// own node indexes. `graph` has the names that the list speaks of.
///
/// # Errors
/// As [`read_graph`]. A name that the graph lacks is no error.
pub fn read_pairs(input: impl Read, graph: &Names, options: &Options) -> Result<EdgeList> {
    read(Bytes::open(input, options.encoding.as_deref())?, Purpose::Pairs(graph), options)
}

pub(crate) fn read(mut bytes: Bytes, purpose: Purpose, options: &Options) -> Result<EdgeList> {
    match bytes.opening()? {
        Opening::Zip => return structured::workbook(bytes, purpose, options),
        _ if options.sheet.is_some() => {
            return Err(Error::malformed(format!("{SHEET} is for workbooks, and this is none")));
        }
        Opening::GraphMl if options.format.is_none() => {
            return structured::graphml(bytes)?.read(purpose, options);
        }
        Opening::Json if options.format.is_none() => {
            return structured::node_link(bytes)?.read(purpose, options);
        }
        _ => {}
    }
    let lines = Lines::open(bytes)?;
    let is_open = options.format.is_none() && purpose.is_graph();
    match options.format {
        Some(Format::Points) if tsplib::is_announced(lines.block()) => tsplib::read(lines, options),
        Some(Format::MatrixMarket) => market::read(lines, options),
        Some(Format::Dimacs) => dimacs::read(lines, options),
        Some(Format::Edges | Format::Matrix) => read::table(lines, purpose, options),
        Some(Format::Points) => {
            refuse_foreign_text(lines.block()).and_then(|()| read::table(lines, purpose, options))
        }
        Some(Format::Tsplib) => tsplib::read(lines, options),
        Some(Format::Phylip) => phylip::read(lines, None, options),
        _ if is_open && tsplib::is_announced(lines.block()) => tsplib::read(lines, options),
        _ if let Some(style) = is_open
            .then(|| phylip::detect(lines.block()))
            .flatten()
            .filter(|_| options.columns.is_empty()) =>
        {
            phylip::read(lines, Some(style), options)
        }
        _ if is_open && market::is_announced(lines.block()) => market::read(lines, options),
        _ if structured::is_networkx(lines.block()) => structured::networkx(lines)?.read(purpose, options),
        _ if is_open && options.columns.is_empty() && dimacs::is_likely(lines.block()) => {
            dimacs::read(lines, options)
        }
        _ => {
            refuse_foreign_text(lines.block())?;
            let advice = phylip::advice_if_damaged(lines.block()).filter(|_| is_open);
            read::table(lines, purpose, options)
                .map_err(|error| advice.into_iter().fold(error, Error::advise))
        }
    }
}
