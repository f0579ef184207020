//! `cargo exercise 2`

#[path = "../starters/invariant.rs"]
pub mod starter;

fn main() -> lightedge_exercises::Verdict {
    starter::main()
}
