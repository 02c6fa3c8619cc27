//! The synthesizer: a [`Problem`] in, an [`Outcome`] out. Knows nothing of files or spans.
//!
//! `space` says what fillings there are, `bank` enumerates the small ones, `strategy` searches for the rest
//! by propagating examples through sketches, and `choice` picks among those that fit. `team` spreads
//! a long search over threads.

mod bank;
mod choice;
mod efforts;
mod examples;
mod inhabitant;
mod offers;
mod parametric;
mod problem;
mod space;
mod strategy;
mod tables;
mod team;
mod threads;
mod weights;

pub(crate) use offers::{is_partial, library_offers};
pub(crate) use problem::*;
pub(crate) use tables::tables;
pub(crate) use threads::Threads;

use std::time::Instant;

use bank::Halt;
use examples::Examples;
use space::Space;
use strategy::Search;
use team::Team;

/// The most memory that one search may hold, in bytes.
pub(crate) const MEMORY_LIMIT: usize = 768 << 20;

pub(crate) fn solve(problem: &Problem<'_>) -> Outcome {
    let started = Instant::now();
    let outcome = |result: Result<Found, Failure>, statistics: Statistics| Outcome {
        result,
        statistics,
        time: started.elapsed(),
    };
    if problem.examples.is_empty() {
        return outcome(inhabitant::settled_by_type(problem), Statistics::default());
    }
    let mut space = Space::new(problem);
    let examples = match Examples::compile(&problem.examples, &mut space) {
        Ok(examples) => examples,
        Err(failure) => return outcome(Err(failure), Statistics::default()),
    };
    let mut search = Search::new(problem, space, examples);
    let _busy = Threads::take_this_one();
    if let Err(failure) = start(problem, &mut search) {
        return outcome(Err(failure), search.statistics());
    }
    let mut team = Team::new(search, problem.settings.threads);
    let end = team.run();
    team.choose();
    let time = started.elapsed();
    Outcome { result: conclude(problem, &mut team, end), statistics: team.statistics(), time }
}

fn start(problem: &Problem<'_>, search: &mut Search<'_>) -> Result<(), Failure> {
    search.start().map_err(|conflict| search.examples.failure(conflict, &mut search.space.machine))?;
    search.patience = problem.settings.most_work.or(search.patience);
    if problem.settings.brief {
        search.patience.get_or_insert(weights::work::BRIEF);
    }
    parametric::check(problem, &search.examples.subjects, &mut search.space)
}

/// The chosen filling with its question and alternatives, which never change the choice.
fn conclude(problem: &Problem<'_>, team: &mut Team<'_>, end: Result<(), Halt>) -> Result<Found, Failure> {
    let found = team.leader().chosen();
    // An evaluation that the clock cut short looks like a failed one, so nothing that follows it counts.
    if problem.settings.budget.is_spent() {
        return Err(Failure::Timeout);
    }
    let mut found = found.ok_or(match end {
        Ok(()) => Failure::Exhausted,
        Err(Halt::Memory) => Failure::OutOfMemory,
        Err(Halt::Time | Halt::Enough | Halt::Pause) => Failure::Timeout,
    })?;
    if team.widen() && team.run() != Err(Halt::Time) {
        team.choose();
        found.alternatives = team.leader().alternatives(&found.best);
    }
    Ok(found)
}
