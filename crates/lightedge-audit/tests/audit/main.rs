//! The audit covers what it claims to, and each of its checks can fail.

mod broken_parts;
mod faults;
mod further;
mod small_graphs;
