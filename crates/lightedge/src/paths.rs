//! Questions about shortest paths, their answers, and lazy searches.

mod answer;
pub(crate) mod certify;
mod closure;
mod forkable;
mod path;
mod query;
mod search;
pub(crate) mod signed;
mod space;

pub use answer::{Paths, Reached};
pub use closure::{Closure, search};
pub use path::Path;
pub use query::PathQuery;
pub use search::Search;
pub use space::Searchable;
pub(crate) use space::{Finds, PathIn, Space, explain, spell};
