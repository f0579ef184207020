//! `cargo exercise 5`

#[path = "../starters/tree.rs"]
pub mod starter;

fn main() -> lightedge_exercises::Verdict {
    starter::main()
}
