//! `cargo exercise 7`

#[path = "../starters/round.rs"]
pub mod starter;

fn main() -> lightedge_exercises::Verdict {
    starter::main()
}
