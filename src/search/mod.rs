//! The synthesizer: a [`Problem`] in, an [`Outcome`] out. Knows nothing of files or spans.
//!
//! Its spine is that of *Program Synthesis Using Example Propagation*, whose sections the comments cite. Each of
//! these parts uses only those below it:
//!
//! - `verdict` ranks the fillings that fit, and says when there has been enough of looking for better ones;
//! - `schedule` gives the tactics their turns, on one thread or several;
//! - `tactics` refine the holes of sketches, through which the examples are propagated;
//! - `bank` enumerates small terms, one for each behaviour;
//! - `prior` says how likely a piece of code is;
//! - `space` says what may be written at a hole.

mod bank;
mod inhabitant;
mod limits;
mod parametric;
mod prior;
mod problem;
#[cfg(feature = "fit")]
pub(crate) mod record;
mod schedule;
mod space;
mod tables;
mod tactics;
mod verdict;

use std::time::{Duration, Instant};

pub(crate) use limits::MOST_MEMORY;
pub use problem::Confidence;
pub(crate) use problem::*;
pub(crate) use space::library_offers;
pub(crate) use tables::tables;

use crate::eval::Budget;
use limits::{MOST_CHOICES, SLACK, work};
use prior::{Model, Prior};
use schedule::{Arrival, Schedule};
use space::{Examples, Extent, Space};
use tactics::{Finished, Workshop};
use verdict::{Court, Verdict};

pub(crate) fn tactic_names() -> impl Iterator<Item = &'static str> {
    tactics::TACTICS.iter().map(|tactic| tactic.0)
}

pub(crate) fn solve(problem: &Problem<'_>) -> Outcome {
    static MODEL: Model = Model::FITTED;
    let started = Instant::now();
    let failed = |failure: Failure| Outcome {
        result: Err(failure),
        smaller: Vec::new(),
        statistics: Statistics::default(),
        time: started.elapsed(),
    };
    if problem.examples.is_empty() {
        return Outcome { result: inhabitant::settled_by_type(problem), ..failed(Failure::Undetermined) };
    }
    let mut extent = Extent::Short;
    loop {
        let (outcome, is_abridged) = match Search::start(problem, &MODEL, extent) {
            Ok(search) => search.run(started),
            Err(failure) => return failed(failure),
        };
        if outcome.result.is_ok() || !is_abridged || problem.settings.budget.is_spent() {
            return outcome;
        }
        extent = Extent::Whole;
    }
}

struct Search<'a> {
    settings: &'a Settings,
    schedule: Schedule<'a>,
    verdict: Verdict<'a>,
    /// By the numbers that the verdict knows them by.
    arrivals: Vec<Arrival>,
}

impl<'a> Search<'a> {
    fn start(problem: &'a Problem<'a>, model: &'a Model, extent: Extent) -> Result<Search<'a>, Failure> {
        let prior = Prior::new(problem, model);
        let favourites =
            |hole: usize| prior.matches[hole].favourites.iter().copied().take(2 * MOST_CHOICES).collect();
        let mut space = Space::new(problem, favourites);
        let examples = Examples::compile(&problem.examples, extent, &mut space)?;
        let mut shop = Workshop::new(problem, space, prior, examples);
        shop.start().map_err(|conflict| shop.examples.failure(conflict, &mut shop.space.machine))?;
        parametric::check(problem, &shop.examples.subjects, &mut shop.space)?;
        let (settings, verdict) =
            (&problem.settings, Verdict::new(model, shop.space.broadest().narrowness()));
        Ok(Search { settings, schedule: Schedule::new(shop, settings), verdict, arrivals: Vec::new() })
    }

    /// With whether it has searched on less than the whole of the examples.
    fn run(mut self, started: Instant) -> (Outcome, bool) {
        let is_abridged = self.schedule.leader().examples.is_abridged();
        let stop = self.search(Self::patience);
        let time: Duration = started.elapsed();
        let result = self.conclude(stop);
        tracing::debug!(?stop, work = self.schedule.work(), "stopped");
        let gave_up = matches!(result, Err(Failure::Timeout | Failure::OutOfMemory));
        let smaller =
            if gave_up { verdict::smaller_calls(&mut court(self.schedule.leader())) } else { Vec::new() };
        (Outcome { result, smaller, statistics: self.schedule.statistics(), time }, is_abridged)
    }

    /// The work at which to stop, as things stand.
    fn patience(&mut self) -> u64 {
        let is_brief = self.settings.brief || self.schedule.leader().examples.is_abridged();
        let first_limit = if is_brief { work::PATIENCE / 2 } else { u64::MAX };
        let least = if self.settings.lingers { work::ROUND } else { 0 };
        self.verdict.patience(&court(self.schedule.leader())).unwrap_or(first_limit).max(least)
    }

    /// Goes on to the work that `limit` gives, then tries the twins of the best fillings.
    fn search(&mut self, mut limit: impl FnMut(&mut Self) -> u64) -> StopReason {
        let stop = loop {
            let until = limit(self).min(self.settings.most_work.unwrap_or(u64::MAX));
            let end = self.schedule.advance(self.verdict.bound(), until);
            // An evaluation that the clock cuts short looks like one that doesn't end.
            if self.settings.budget.is_spent() {
                self.schedule.set_budget(&Budget::default());
                self.take_arrivals();
                return StopReason::Time;
            }
            self.take_arrivals();
            if let Err(stop) = end {
                break stop;
            }
        };
        self.try_twins();
        if self.settings.budget.is_spent() { StopReason::Time } else { stop }
    }

    fn try_twins(&mut self) {
        for _ in 0..2 * SLACK {
            let Some(number) = self.verdict.next_to_vary() else { break };
            self.schedule.send_twins(&self.arrivals[number]);
            self.take_arrivals();
        }
    }

    fn take_arrivals(&mut self) {
        while let Some(new) = Some(self.schedule.arrivals()).filter(|new| !new.is_empty()) {
            let (fillings, now) = (new.iter().map(|arrival| arrival.trees.clone()), self.schedule.work());
            self.verdict.consider(fillings, now, &mut court(self.schedule.leader()));
            self.arrivals.extend(new);
            for (number, trees) in std::mem::take(&mut self.verdict.shrunk) {
                self.schedule.leader().finish(&Finished { trees, ..self.arrivals[number].original.clone() });
            }
        }
    }

    /// The chosen filling with its question and alternatives, which never change the choice.
    fn conclude(&mut self, stop: StopReason) -> Result<Found, Failure> {
        self.schedule.set_budget(&Budget::default());
        let found = self.verdict.conclude(
            stop,
            &|number| tactics_of(&self.arrivals[number]),
            &mut court(self.schedule.leader()),
        );
        let mut found = found.ok_or(match stop {
            StopReason::Exhausted => Failure::Exhausted,
            StopReason::Memory => Failure::OutOfMemory,
            StopReason::Time | StopReason::Enough => Failure::Timeout,
        })?;
        if self.settings.alternatives > 0 {
            if stop != StopReason::Time {
                self.widen();
                let until = self.schedule.work() + work::PATIENCE / 2;
                found.stop = if self.search(|_| until) == StopReason::Time { StopReason::Time } else { stop };
            }
            let tactics = |number: usize| tactics_of(&self.arrivals[number]);
            found.alternatives =
                self.verdict.alternatives(&found.best, &tactics, &mut court(self.schedule.leader()));
            found.alternatives.truncate(self.settings.alternatives);
        }
        Ok(found)
    }

    fn widen(&mut self) {
        self.verdict.widen();
        self.schedule.set_margin(self.verdict.margin);
        self.schedule.set_budget(&self.settings.budget);
    }
}

fn court<'c, 'a>(shop: &'c mut Workshop<'a>) -> Court<'c, 'a> {
    Court { space: &mut shop.space, prior: &shop.banks.prior, examples: &mut shop.examples }
}

fn tactics_of(arrival: &Arrival) -> Vec<&'static str> {
    tactic_names().filter(|name| arrival.original.turns.iter().any(|turn| turn.tactic == *name)).collect()
}
