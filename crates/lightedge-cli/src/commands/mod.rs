//! One module for each command, with its `Args` and its `run`.

pub(crate) mod audit;
pub(crate) mod clusters;
pub(crate) mod completions;
pub(crate) mod explain;
pub(crate) mod grade;
pub(crate) mod mst;
pub(crate) mod paths;
pub(crate) mod route;
pub(crate) mod table;
pub(crate) mod verify;
