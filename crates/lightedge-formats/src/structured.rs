//! Formats whose own syntax tells rows and columns apart. Each hands its rows to the logic of edge lists.

#[cfg(feature = "graphml")]
mod graphml;
mod networkx;
mod node_link;
mod records;
#[cfg(feature = "xlsx")]
mod workbook;

#[cfg(feature = "graphml")]
pub(crate) use graphml::read as graphml;
pub(crate) use networkx::{is_likely as is_networkx, read as networkx};
pub(crate) use node_link::{json_text, read as node_link};
#[cfg(feature = "xlsx")]
pub(crate) use workbook::read as workbook;

#[cfg(not(all(feature = "graphml", feature = "xlsx")))]
fn needs_feature(what: &str, feature: &str) -> crate::Error {
    let message =
        format!("this is {what}, which is read only with the feature `{feature}` of lightedge-formats");
    crate::Error::new(crate::ErrorKind::Unsupported, message)
}

#[cfg(not(feature = "graphml"))]
pub(crate) fn graphml(_: crate::text::Bytes) -> crate::error::Result<records::Records> {
    Err(needs_feature("GraphML", "graphml"))
}

#[cfg(not(feature = "xlsx"))]
pub(crate) fn workbook(
    _: crate::text::Bytes,
    _: crate::read::columns::Purpose,
    _: &crate::Options,
) -> crate::error::Result<crate::EdgeList> {
    Err(needs_feature("a workbook or another zip archive", "xlsx"))
}
