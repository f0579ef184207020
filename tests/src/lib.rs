//! The Rust samples of the docs, run as doctests.

#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    mod project {}
    #[doc = include_str!("../../crates/lightedge/README.md")]
    mod library {}
    #[doc = include_str!("../../docs/priority-map.md")]
    mod priority_map {}
    #[doc = include_str!("../../docs/clusters.md")]
    mod clusters {}
    #[doc = include_str!("../../docs/routes.md")]
    mod routes {}
}

#[cfg(doctest)]
mod course {
    #[doc = include_str!("../../docs/course/1-specification.md")]
    mod specification {}
    #[doc = include_str!("../../docs/course/3-queue.md")]
    mod queue {}
    #[doc = include_str!("../../docs/course/4-interfaces.md")]
    mod interfaces {}
    #[doc = include_str!("../../docs/course/5-structures.md")]
    mod structures {}
    #[doc = include_str!("../../docs/course/solutions.md")]
    mod solutions {}
}
