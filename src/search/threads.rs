//! Counts the threads at work, so that a search borrows only those that would be idle.

use std::sync::atomic::{AtomicUsize, Ordering};

/// For the whole process, as the cores are.
static BUSY: AtomicUsize = AtomicUsize::new(0);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Threads {
    /// How many may search at once, in all searches together.
    pub most: usize,
    pub stack_size: usize,
}

/// Threads that count as busy until this is dropped.
pub(super) struct Taken(usize);

impl Threads {
    pub(super) fn take_this_one() -> Taken {
        BUSY.fetch_add(1, Ordering::Relaxed);
        Taken(1)
    }

    pub(super) fn take_idle(&self, wanted: usize) -> Taken {
        let idle = |busy: usize| self.most.saturating_sub(busy).min(wanted);
        let before = BUSY.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |busy| Some(busy + idle(busy)));
        Taken(before.map_or(0, idle))
    }
}

impl Taken {
    pub fn count(&self) -> usize {
        self.0
    }
}

impl Drop for Taken {
    fn drop(&mut self) {
        BUSY.fetch_sub(self.0, Ordering::Relaxed);
    }
}
