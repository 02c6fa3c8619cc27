//! The threads that the pipeline runs on.

use std::num::NonZeroUsize;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::fill::STACK_SIZE;

/// What a thread needs to reach a limit on memory rather than abort: its stack, its tables with their spare
/// room, a second copy of the one that is growing, and what the allocator sets aside.
const ADDRESS_SPACE_PER_THREAD: usize = 2560 << 20;
const MAX_THREADS: usize = 256;

/// A pool of `jobs` threads, or one for each core. Under a cap on address space it has only as many as can
/// all reach their limits at once. No result depends on the number of threads.
pub(crate) fn thread_pool(jobs: Option<NonZeroUsize>) -> Result<ThreadPool, String> {
    let wanted = jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let cap = address_space_cap().unwrap_or(usize::MAX);
    let threads = wanted.min(MAX_THREADS).min(cap / ADDRESS_SPACE_PER_THREAD).max(1);
    let stack_size = STACK_SIZE.min(cap / 3);
    let build = |threads| ThreadPoolBuilder::new().num_threads(threads).stack_size(stack_size).build();
    build(threads).or_else(|_| build(1)).map_err(|error| format!("cannot start a thread: {error}"))
}

/// `ulimit -v` in bytes, which only Linux enforces.
fn address_space_cap() -> Option<usize> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    limits.split_once("Max address space")?.1.split_whitespace().next()?.parse().ok()
}
