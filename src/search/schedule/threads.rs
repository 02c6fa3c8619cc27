//! Runs jobs side by side, on only those threads that would else be idle.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::thread;

use crate::search::problem::Threads;

/// For the whole process, as the cores are.
static BUSY: AtomicUsize = AtomicUsize::new(0);

/// So many threads count as busy until this is dropped.
pub(super) struct Busy(usize);

impl Busy {
    pub fn this_thread() -> Busy {
        BUSY.fetch_add(1, Ordering::Relaxed);
        Busy(1)
    }

    fn idle_threads(most: usize, wanted: usize) -> Busy {
        let idle = |busy: usize| most.saturating_sub(busy).min(wanted);
        let before = BUSY.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |busy| Some(busy + idle(busy)));
        Busy(before.map_or(0, idle))
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        BUSY.fetch_sub(self.0, Ordering::Relaxed);
    }
}

/// The first error in the order of the jobs. Not on the pool's threads: one that waits there takes up another
/// search, while this one's time runs on.
pub(super) fn run_all<J: Send, E: Send>(
    jobs: Vec<&mut J>,
    threads: &Threads,
    run: impl Fn(&mut J) -> Result<(), E> + Sync,
) -> Result<(), E> {
    let helpers = Busy::idle_threads(threads.most, jobs.len().saturating_sub(1));
    let mut ends: Vec<Result<(), E>> = jobs.iter().map(|_| Ok(())).collect();
    let pending = Mutex::new(jobs.into_iter().zip(&mut ends));
    let next = || pending.lock().unwrap_or_else(PoisonError::into_inner).next();
    let work = || {
        while let Some((job, end)) = next() {
            *end = run(job);
        }
    };
    thread::scope(|scope| {
        for _ in 0..helpers.0 {
            // If a thread can't be started, the others do its share.
            drop(thread::Builder::new().stack_size(threads.stack_size).spawn_scoped(scope, work));
        }
        work();
    });
    ends.into_iter().collect()
}
