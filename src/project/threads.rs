//! The threads that the pipeline runs on.

use std::num::NonZeroUsize;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::fill::STACK_SIZE;

/// Beyond its stack, glibc sets aside this much address space for each thread's heap.
const ARENA_SIZE: usize = 64 << 20;
const MAX_THREADS: usize = 256;

/// A pool of `jobs` threads, or one for each core. Under a cap on address space it has fewer, so that most of
/// that space is left for the search: the limits on nesting rely on the size of a stack, and no result
/// depends on the number of threads.
pub(crate) fn thread_pool(jobs: Option<NonZeroUsize>) -> Result<ThreadPool, String> {
    let wanted = jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let share = address_space_cap().map_or(usize::MAX, |cap| cap / 3);
    let threads = wanted.min(MAX_THREADS).min(share / (STACK_SIZE + ARENA_SIZE)).max(1);
    let build =
        |threads| ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_SIZE.min(share)).build();
    build(threads).or_else(|_| build(1)).map_err(|error| format!("cannot start a thread: {error}"))
}

/// `ulimit -v` in bytes, which only Linux enforces.
fn address_space_cap() -> Option<usize> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    limits.split_once("Max address space")?.1.split_whitespace().next()?.parse().ok()
}
