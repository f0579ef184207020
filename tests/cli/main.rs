//! The `lightedge` command, run as a user runs it.

mod answers;
mod audit;
mod clusters;
#[cfg(unix)]
mod course;
mod files;
mod index;
mod manners;
mod readings;
mod round_trip;
mod routes;
mod run;
mod saved_forms;
mod tables;
mod teaching;
mod threads;
mod verify;
