//! Spreads a long search over threads, with the same result on any number of them.
//!
//! A search that has gone on for a while is split into a fixed number of *shards*: copies that each keep a
//! part of its tasks. They work in *rounds* of a fixed amount of work, and only between rounds do they tell
//! each other what they have found. So it makes no difference which thread runs a shard, or when.

use std::sync::{Mutex, PoisonError};
use std::thread;

use super::bank::Halt;
use super::strategy::{Quota, Search, quotas};
use super::weights::work;
use super::{MEMORY_LIMIT, Statistics, Threads};

const SHARDS: usize = 4;

pub(super) struct Team<'a> {
    /// The first is the leader, which makes the choice.
    shards: Vec<Search<'a>>,
    threads: Threads,
    /// What each shard had done before the split.
    shared_work: u64,
    shared_statistics: Statistics,
}

impl<'a> Team<'a> {
    pub fn new(search: Search<'a>, threads: Threads) -> Self {
        Team { shards: vec![search], threads, shared_work: 0, shared_statistics: Statistics::default() }
    }

    /// Works until nothing is left that could matter.
    pub fn run(&mut self) -> Result<(), Halt> {
        self.shards.iter_mut().for_each(Search::take_up_again);
        if let [only] = &mut self.shards[..] {
            if only.run_until_worth_splitting()? {
                return Ok(());
            }
            self.split();
        }
        while self.round()? {}
        Ok(())
    }

    #[cold]
    fn split(&mut self) {
        let first = &mut self.shards[0];
        (self.shared_work, self.shared_statistics) = (first.space.work(), first.statistics());
        let others = first.split_off(SHARDS - 1);
        self.shards.extend(others);
    }

    /// False if no shard has anything left to do.
    #[cold]
    fn round(&mut self) -> Result<bool, Halt> {
        let left = self.shards[0].patience.map_or(u64::MAX, |patience| patience.saturating_sub(self.work()));
        if left == 0 {
            return Err(Halt::Enough);
        }
        let Some(quotas) = quotas(&self.shards, left.clamp(work::ROUND / 8, work::ROUND)) else {
            return Ok(false);
        };
        let spare = MEMORY_LIMIT.saturating_sub(self.shards.iter().map(Search::memory).sum());
        for shard in &mut self.shards {
            shard.banks.room = shard.memory() + spare / 2;
        }
        let mut jobs: Vec<Job<'_, 'a>> = self
            .shards
            .iter_mut()
            .zip(quotas)
            .map(|(shard, quota)| Job { shard, quota, end: Ok(()) })
            .collect();
        run_all(&mut jobs, &self.threads);
        let end = jobs.iter().try_for_each(|job| job.end);
        self.exchange();
        end.map(|()| true)
    }

    /// Gives each shard the solutions that the others have found to shared goals, and the best filling.
    fn exchange(&mut self) {
        for from in 0..self.shards.len() {
            let news = self.shards[from].take_news();
            for to in 0..self.shards.len() {
                if let Ok([source, target]) = self.shards.get_disjoint_mut([from, to]) {
                    target.learn(source, &news, to == 0);
                }
            }
        }
        let now = self.work();
        self.shards[0].renew_patience(now);
    }

    fn work(&self) -> u64 {
        self.shards.iter().map(|shard| shard.space.work() - self.shared_work).sum::<u64>() + self.shared_work
    }

    /// Gives the leader all fillings that could matter, the best first.
    pub fn choose(&mut self) {
        let (first, others) = self.shards.split_at_mut(1);
        for other in others {
            other.vary_best();
            first[0].adopt(other, usize::MAX);
        }
        first[0].vary_best();
    }

    pub fn leader(&mut self) -> &mut Search<'a> {
        &mut self.shards[0]
    }

    /// Lets the search go on to dearer fillings. False if none are asked for.
    pub fn widen(&mut self) -> bool {
        let patience = self.work() + work::ALTERNATIVE_PATIENCE;
        self.shards.iter_mut().all(|shard| shard.widen(patience))
    }

    pub fn statistics(&self) -> Statistics {
        let shared = self.shared_statistics;
        self.shards.iter().map(Search::statistics).fold(
            Statistics { memory_bytes: 0, ..shared },
            |all, one| Statistics {
                candidates: all.candidates + one.candidates - shared.candidates,
                sketches: all.sketches + one.sketches - shared.sketches,
                pruned: all.pruned + one.pruned - shared.pruned,
                memory_bytes: all.memory_bytes + one.memory_bytes,
            },
        )
    }
}

/// One shard's part of a round.
struct Job<'s, 'a> {
    shard: &'s mut Search<'a>,
    quota: Quota,
    end: Result<(), Halt>,
}

/// Not on the pool's threads: one that waits there takes up another search, while this one's time runs on.
fn run_all(jobs: &mut [Job<'_, '_>], threads: &Threads) {
    let mut order: Vec<&mut Job<'_, '_>> = jobs.iter_mut().filter(|job| job.quota.total() > 0).collect();
    order.sort_by_key(|job| job.quota.total());
    let helpers = threads.take_idle(order.len().saturating_sub(1));
    let pending = Mutex::new(order);
    let next = || pending.lock().unwrap_or_else(PoisonError::into_inner).pop();
    let work = || {
        while let Some(job) = next() {
            job.end = job.shard.run_quota(job.quota);
        }
    };
    thread::scope(|scope| {
        for _ in 0..helpers.count() {
            // If a thread can't be started, the others do its share.
            drop(thread::Builder::new().stack_size(threads.stack_size).spawn_scoped(scope, work));
        }
        work();
    });
}
