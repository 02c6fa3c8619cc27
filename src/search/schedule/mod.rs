//! Shares the work out among the tactics, and a long search among threads, with the same result on any number.
//!
//! A search that has gone on for a while is split into a fixed number of *shards*: copies that each keep a
//! part of its tasks. They work in *rounds* of a fixed amount of work, and only between rounds do they tell
//! each other what they have found. So it makes no difference which thread runs a shard, or when.

mod queue;
mod shard;
mod threads;

use std::sync::Arc;

use super::bank::Halt;
use super::limits::{MOST_MEMORY, SHARDS, work};
use super::prior::Cost;
use super::problem::{Settings, Statistics, StopReason};
use super::space::Tree;
use super::tactics::{Finished, Workshop};
use crate::eval::Budget;
use shard::Shard;
use threads::Busy;

pub(super) struct Schedule<'a> {
    /// The first is the leader, in whose space fillings are handed over.
    shards: Vec<Shard<'a>>,
    settings: &'a Settings,
    /// What each shard had done before the split.
    shared: Statistics,
    _busy: Busy,
}

/// A filling with the shard that found it.
pub(super) struct Arrival {
    /// In the leader's space.
    pub trees: Vec<Arc<Tree>>,
    pub original: Finished,
    shard: usize,
}

impl<'a> Schedule<'a> {
    pub fn new(shop: Workshop<'a>, settings: &'a Settings) -> Self {
        let mut leader = Shard::new(shop, &settings.without);
        leader.take_up_foci();
        Schedule { shards: vec![leader], settings, shared: Statistics::default(), _busy: Busy::this_thread() }
    }

    pub fn leader(&mut self) -> &mut Workshop<'a> {
        &mut self.shards[0].shop
    }

    /// How much dearer than the best so far a term may be and still be remembered.
    pub fn set_margin(&mut self, margin: Cost) {
        self.shards.iter_mut().for_each(|shard| shard.shop.banks.margin = margin);
    }

    /// Works on fillings that cost at most `bound`, until one has arrived or there is a reason to stop.
    pub fn advance(&mut self, bound: Cost, until: u64) -> Result<(), StopReason> {
        self.shards.iter_mut().for_each(|shard| shard.set_bound(bound));
        while self.shards.iter().all(|shard| shard.shop.outbox.finished.is_empty()) {
            let now = self.work();
            let next =
                self.shards.iter().filter_map(|shard| shard.queue.next_priority()).min_by(f32::total_cmp);
            let urgent = next.ok_or(StopReason::Exhausted)?;
            let left = until.checked_sub(now).filter(|&left| left > 0).ok_or(StopReason::Enough)?;
            let end = match &mut self.shards[..] {
                [only] if now < work::ROUND || left < 2 * work::ROUND => only.step(until),
                _ => self.round(urgent, left),
            };
            end.map_err(|halt| if halt == Halt::Memory { StopReason::Memory } else { StopReason::Time })?;
        }
        Ok(())
    }

    /// Each shard works until it is a bit ahead of the most urgent task of all, or has had its share.
    #[cold]
    fn round(&mut self, urgent: f32, left: u64) -> Result<(), Halt> {
        if let [only] = &mut self.shards[..] {
            self.shared = only.shop.statistics();
            let others = only.split_off(SHARDS - 1);
            self.shards.extend(others);
        }
        let spare = MOST_MEMORY.saturating_sub(self.shards.iter().map(|shard| shard.shop.memory()).sum());
        let is_due =
            |shard: &Shard<'_>| shard.queue.next_priority().is_some_and(|priority| priority <= urgent + 1.0);
        let due: Vec<&mut Shard<'a>> = self.shards.iter_mut().filter(|shard| is_due(shard)).collect();
        let (share, room) =
            (left.clamp(work::TURN, work::ROUND) / due.len().max(1) as u64, spare / due.len().max(1));
        let end = threads::run_all(due, &self.settings.threads, |shard| {
            let until = shard.shop.space.work() + share;
            shard.shop.banks.room = shard.shop.memory() + room;
            while is_due(shard) && shard.shop.space.work() < until {
                shard.step(until)?;
            }
            Ok(())
        });
        self.exchange();
        end
    }

    /// Gives each shard the solutions that the others have found to shared goals.
    fn exchange(&mut self) {
        for from in 0..self.shards.len() {
            let news = self.shards[from].shop.outbox.take_solutions();
            for to in 0..self.shards.len() {
                if let Ok([source, target]) = self.shards.get_disjoint_mut([from, to]) {
                    target.shop.learn(&source.shop.space, &news, to == 0);
                    target.take_up_foci();
                }
            }
        }
    }

    /// The fillings that have come since the last call.
    pub fn arrivals(&mut self) -> Vec<Arrival> {
        let mut arrivals = Vec::new();
        for shard in 0..self.shards.len() {
            for original in std::mem::take(&mut self.shards[shard].shop.outbox.finished) {
                let trees = match self.shards.get_disjoint_mut([0, shard]) {
                    Ok([leader, source]) => original
                        .trees
                        .iter()
                        .map(|tree| leader.shop.space.import(&source.shop.space, tree))
                        .collect(),
                    Err(_) => original.trees.clone(),
                };
                arrivals.push(Arrival { trees, original, shard });
            }
        }
        arrivals
    }

    /// Has the other ways to write a filling's parts arrive too.
    pub fn send_twins(&mut self, arrival: &Arrival) {
        self.shards[arrival.shard].shop.finish_twins(&arrival.original);
    }

    /// With no deadline, evaluation goes on for as long as it takes to conclude.
    pub fn set_budget(&mut self, budget: &Budget) {
        self.shards.iter_mut().for_each(|shard| shard.shop.space.machine.budget = budget.clone());
    }

    pub fn work(&self) -> u64 {
        self.shards.iter().map(|shard| shard.shop.space.work() - self.shared.work).sum::<u64>()
            + self.shared.work
    }

    pub fn statistics(&self) -> Statistics {
        let shared = self.shared;
        self.shards.iter().map(|shard| shard.shop.statistics()).fold(
            Statistics { memory_bytes: 0, ..shared },
            |all, one| Statistics {
                candidates: all.candidates + one.candidates - shared.candidates,
                sketches: all.sketches + one.sketches - shared.sketches,
                pruned: all.pruned + one.pruned - shared.pruned,
                work: all.work + one.work - shared.work,
                memory_bytes: all.memory_bytes + one.memory_bytes,
            },
        )
    }
}
