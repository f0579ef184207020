//! The judges of finished answers: [`forest::check`], [`paths::check`], for negative weights [`signed::check`], for trees of points [`points::check`], and for an
//! index of routes [`index::check`].
//!
//! They see a graph and its weights through the traits of [`lightedge_generic`], and use none of its
//! algorithms. An answer that passes is right, whatever computed it: for forests and paths that is proved
//! from this source, given the traits' laws. That every right answer passes is tested.
#![no_std]

extern crate alloc;

pub mod forest;
pub mod index;
pub mod paths;
pub mod points;
pub mod signed;
