//! What a teacher needs beside the audit: recordings of a run, and the grading of one worked by hand.

mod allowed;
pub(crate) mod by_name;
pub mod grade;
pub(crate) mod tape;
pub(crate) mod trace;
