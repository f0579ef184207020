//! `cargo exercise 1`

#[path = "../starters/specification.rs"]
pub mod starter;

fn main() -> lightedge_exercises::Verdict {
    starter::main()
}
