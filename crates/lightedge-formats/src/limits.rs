//! The largest input that is read. Past a limit, reading stops with [`ErrorKind::Limit`].

use crate::error::{Error, ErrorKind, Result, out_of_memory};

/// The most nodes in a graph.
pub const NODES: u64 = 100_000_000;
/// The most edges in a graph.
pub const EDGES: u64 = 500_000_000;
/// The most bytes in a line, or in a row whose quoted fields span lines.
pub const LINE_BYTES: usize = 1 << 20;
/// The most bytes in a node's name.
pub const NAME_BYTES: usize = 1 << 16;
/// The most bytes in one tag or text of an XML file.
pub const XML_PART_BYTES: u64 = 16 << 20;
/// The most bytes that a workbook unpacks to.
pub const WORKBOOK_BYTES: u64 = 256 << 20;
/// Beyond their first 64 MiB, packed GraphML and JSON may unpack to this many times their size.
pub const UNPACKING: u64 = 200;

/// The most points whose pairs are all listed as edges.
pub const PAIRED_POINTS: usize = 10_000;

pub(crate) fn past(limit: impl std::fmt::Display, unit: &str) -> Error {
    Error::new(ErrorKind::Limit, format!("the input is past the limit of {limit} {unit}"))
}

/// Holds the counts that a header declares against the limits.
pub(crate) fn check_declared(nodes: u64, edges: u64) -> Result<()> {
    if nodes > NODES {
        return Err(past(NODES, "nodes"));
    }
    if edges > EDGES {
        return Err(past(EDGES, "edges"));
    }
    Ok(())
}

/// `Vec::push` that reports a lack of memory, where `push` would abort.
#[inline]
pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    if items.len() == items.capacity() {
        items.try_reserve(1).map_err(out_of_memory)?;
    }
    items.push(item);
    Ok(())
}

/// `collect` that reports a lack of memory.
pub(crate) fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut all = Vec::new();
    all.try_reserve_exact(items.len()).map_err(out_of_memory)?;
    all.extend(items);
    Ok(all)
}
