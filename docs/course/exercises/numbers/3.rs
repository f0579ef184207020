//! `cargo exercise 3`

#[path = "../starters/step.rs"]
pub mod starter;

fn main() -> lightedge_exercises::Verdict {
    starter::main()
}
