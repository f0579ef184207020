//! The only place where threads start. Results come in the order of the parts, so the number of
//! threads never shows.

/// Applies `work` to each part, on several cores if `worth_it` and there are threads to be had.
pub(super) fn each<T: Send, R: Send>(
    parts: Vec<T>,
    worth_it: bool,
    work: impl Fn(T) -> R + Sync + Send,
) -> Vec<R> {
    #[cfg(feature = "threads")]
    if worth_it && has_pool() {
        use rayon::prelude::*;
        return parts.into_par_iter().map(work).collect();
    }
    let _ = worth_it;
    parts.into_iter().map(work).collect()
}

/// Whether rayon has a pool to run on. It panics if it must start its own and the system refuses a
/// thread, as a container's limit does, so this starts that pool first.
#[cfg(feature = "threads")]
fn has_pool() -> bool {
    use std::error::Error;

    static GLOBAL: std::sync::LazyLock<bool> =
        std::sync::LazyLock::new(|| match rayon::ThreadPoolBuilder::new().build_global() {
            Ok(()) => true,
            Err(refused) if refused.source().is_some() => false,
            // The program has tried already, and only a panic tells that it failed.
            Err(_) => std::panic::catch_unwind(rayon::current_num_threads).is_ok(),
        });
    rayon::current_thread_index().is_some() || *GLOBAL
}
