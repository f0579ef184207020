//! The only place where threads start. Results come in the order of the parts, so the number of
//! threads never shows.

/// Applies `work` to each part, on several cores if they hold more than `grain` edges in all, and
/// there are threads to be had.
pub(crate) fn each<T: Send, R: Send>(
    parts: Vec<T>,
    edges: usize,
    grain: usize,
    work: impl Fn(T) -> R + Sync + Send,
) -> Vec<R> {
    #[cfg(feature = "threads")]
    if edges > grain && has_pool() {
        use rayon::prelude::*;
        return parts.into_par_iter().map(work).collect();
    }
    let _ = (edges, grain);
    parts.into_iter().map(work).collect()
}

/// Whether rayon has a pool to run on. It panics if it must start its own and the system refuses a
/// thread, as a container's limit does, so this starts that pool first.
///
/// A process has only one try at that. Where there are no threads at all, rayon would use it for a pool of just the
/// caller's thread, so there the try is left to the program.
#[cfg(feature = "threads")]
fn has_pool() -> bool {
    use std::error::Error;

    fn has_threads() -> bool {
        std::thread::Builder::new().spawn(|| ()).is_ok_and(|thread| thread.join().is_ok())
    }

    fn start_pool() -> bool {
        match rayon::ThreadPoolBuilder::new().build_global() {
            Ok(()) => true,
            Err(refused) if refused.source().is_some() => false,
            // The program has tried already, and only a panic tells that it failed.
            Err(_) => std::panic::catch_unwind(rayon::current_num_threads).is_ok(),
        }
    }

    static GLOBAL: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| has_threads() && start_pool());
    rayon::current_thread_index().is_some() || *GLOBAL
}

#[cfg(feature = "threads")]
#[test]
fn only_enough_work_leaves_the_callers_thread() {
    let on_a_pool = |edges| each(vec![(), ()], edges, 10, |()| rayon::current_thread_index().is_some());
    assert_eq!((on_a_pool(10), on_a_pool(11)), (vec![false; 2], vec![true; 2]));
}
