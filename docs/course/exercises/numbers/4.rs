//! `cargo exercise 4`

#[path = "../starters/queue.rs"]
pub mod starter;

fn main() -> lightedge_exercises::Verdict {
    starter::main()
}
