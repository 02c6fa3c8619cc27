//! How a run of the pipeline is steered and watched.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use super::source::Place;
use super::workspace::ModuleSettings;
use crate::eval::Budget;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(5);
/// Any longer is as good as none, and might overflow the clock.
const LONGEST_TIMEOUT: Duration = Duration::from_secs(1 << 30);

type Listener = dyn Fn(Progress<'_>) + Send + Sync;

#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// For each group of holes. `None` means the project's setting, or else five seconds.
    pub timeout: Option<Duration>,
    /// How many further fillings that behave differently to list.
    pub alternatives: usize,
    /// Also fill a whole body that is `undefined` or `error "…"`, if an example reaches it.
    pub stubs: bool,
    /// Also offer fillings that are probably coincidences.
    pub guess: bool,
    /// Propagate examples through sketches. Turning it off only serves to measure what it saves.
    pub propagation: bool,
    /// Once this is set, the pipeline soon returns, and the holes that are left have timed out.
    pub cancelled: Option<Arc<AtomicBool>>,
    /// For each search, in units of about one step of the evaluator.
    pub(crate) most_work: Option<u64>,
    /// The tactics that are switched off, by name.
    pub(crate) without: Vec<String>,
    /// Say why each filling won.
    pub(crate) explains: bool,
    /// Fill only the group of the hole that touches this byte offset.
    pub(crate) only_at: Option<usize>,
    /// Called from any thread.
    pub(crate) progress: Option<Arc<Listener>>,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            timeout: None,
            alternatives: 0,
            stubs: false,
            guess: false,
            propagation: true,
            cancelled: None,
            most_work: None,
            without: Vec::new(),
            explains: false,
            only_at: None,
            progress: None,
        }
    }
}

impl Options {
    pub(in crate::fill) fn timeout_in(&self, settings: &ModuleSettings) -> Duration {
        self.timeout.or(settings.timeout).unwrap_or(DEFAULT_TIMEOUT).min(LONGEST_TIMEOUT)
    }

    /// A budget that starts now.
    pub(in crate::fill) fn budget(&self, time: Duration) -> Budget {
        Budget { deadline: Instant::now().checked_add(time), cancelled: self.cancelled.clone() }
    }

    pub(in crate::fill) fn report(&self, progress: Progress<'_>) {
        if let Some(listener) = &self.progress {
            listener(progress);
        }
    }
}

/// A group of holes is named by the place and the function of its first hole.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Progress<'a> {
    SearchStarted { place: &'a Place, function: &'a str },
    SearchEnded { place: &'a Place },
    FileDone,
}
