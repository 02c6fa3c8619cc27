//! How much an evaluation may use, and the ways in which it can use too much.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

/// When to give up from outside. Results never depend on it, only whether there is one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Budget {
    pub deadline: Option<Instant>,
    pub cancelled: Option<Arc<AtomicBool>>,
}

impl Budget {
    pub fn is_spent(&self) -> bool {
        self.cancelled.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
            || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Limit {
    #[error("evaluation takes more than the limit of {} steps", Limit::STEPS)]
    Steps,
    #[error("evaluation takes more than the limit of {} MB of memory", Limit::HEAP_BYTES >> 20)]
    Memory,
    #[error("a number is larger than the limit of {} bits", Limit::NUMBER_BITS)]
    Number,
    #[error("a value is larger than the limit of {} constructors", Limit::VALUE_SIZE)]
    ValueSize,
    /// The deadline passed, or the work was cancelled.
    #[error("evaluation ran out of time")]
    Time,
}

impl Limit {
    pub const STEPS: u64 = 50_000_000;
    pub const HEAP_BYTES: usize = 512 << 20;
    pub const NUMBER_BITS: u64 = crate::library::primitive::MOST_BITS;
    pub const VALUE_SIZE: usize = 1_000_000;
}
