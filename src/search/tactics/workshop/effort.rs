//! What orders the work: a line of search with one more bit of *effort* gets half as much of it.
//!
//! Efforts decide how soon a filling is found, and never which one is chosen. Each step adds to its sketch's
//! effort what the prior makes of its signs.

use smallvec::SmallVec;

use crate::search::prior::{Key, Model, Signs, purpose};

#[derive(Clone, Copy, Default)]
pub(in crate::search) struct Effort {
    pub bits: f32,
    /// Its place in the log, from 1.
    #[cfg(feature = "fit")]
    pub entry: usize,
}

/// One step of one tactic.
#[derive(Clone, Copy)]
pub(in crate::search) struct Turn {
    pub tactic: &'static str,
    pub effort: Effort,
}

pub(in crate::search) type Turns = SmallVec<[Turn; 4]>;

impl Turn {
    /// What stands for a tactic before any has had a turn, and where a goal is taken up.
    pub const FIRST: Turn = Turn {
        tactic: purpose::START,
        effort: Effort {
            bits: 0.0,
            #[cfg(feature = "fit")]
            entry: 0,
        },
    };
}

/// How an effort came about, so that it can be worked out again under other weights.
#[cfg(feature = "fit")]
#[derive(Clone)]
pub(crate) struct Entry {
    pub earlier: usize,
    /// The place of the same task's step before it, or 0.
    pub previous: usize,
    pub tactic: &'static str,
    pub signs: Signs,
    /// If it is a step's: the work that it was queued with, and the work that it took if its turn came.
    pub step: Option<(u64, Option<u64>)>,
}

#[derive(Clone)]
pub(in crate::search) struct Efforts<'a> {
    model: &'a Model,
    narrowness: f32,
    #[cfg(feature = "fit")]
    /// Kept only under a model that is being fitted.
    pub log: Option<Vec<Entry>>,
}

impl<'a> Efforts<'a> {
    pub fn new(model: &'a Model, narrowness: f32) -> Efforts<'a> {
        Efforts {
            model,
            narrowness,
            #[cfg(feature = "fit")]
            log: matches!(model.weights.0, std::borrow::Cow::Owned(_)).then(Vec::new),
        }
    }

    pub fn weigh(&self, tactic: &str, signs: &Signs) -> f32 {
        self.model.weigh(Key::of(tactic), signs, self.narrowness)
    }

    pub fn add(&mut self, earlier: Effort, tactic: &'static str, signs: Signs) -> Effort {
        Effort {
            bits: earlier.bits + self.weigh(tactic, &signs),
            #[cfg(feature = "fit")]
            entry: self.log.as_mut().map_or(0, |log| {
                log.push(Entry { earlier: earlier.entry, previous: 0, tactic, signs, step: None });
                log.len()
            }),
        }
    }

    #[cfg(feature = "fit")]
    pub fn note_queued(&mut self, effort: Effort, claim: u64, previous: Option<Effort>) {
        if let Some(entry) = self.log.as_mut().map(|log| &mut log[effort.entry - 1]) {
            (entry.step, entry.previous) = (Some((claim, None)), previous.map_or(0, |it| it.entry));
        }
    }

    #[cfg(feature = "fit")]
    pub fn note_taken(&mut self, effort: Effort, work: u64) {
        if let Some((_, taken)) = self.log.as_mut().and_then(|log| log[effort.entry - 1].step.as_mut()) {
            *taken = Some(work);
        }
    }
}
