//! The judges of finished answers: [`forest::check`] and [`paths::check`].
//!
//! They see a graph and its weights through the traits of [`lightedge_generic`], and use none of its
//! algorithms. So an answer that passes is right, whatever computed it. Every right answer passes.
#![no_std]

extern crate alloc;

pub mod forest;
pub mod paths;
