//! A search as one shard of a team: its part of the tasks and of each round's work, and what it passes on.

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Search;
use super::goal::Goal;
use super::queue::{LANES, Lane, Queue, Task, Waiting};
use crate::search::bank::Halt;
use crate::search::space::{GoalId, Tree};
use crate::search::weights::{Cost, work};

/// A shard whose next task is this much less urgent than another's gets half as much of a lane's work.
const HALVING_LAG: u32 = 4;
/// What a task is expected to take, beside as much again as it has had.
const TASK_WEIGHT: u64 = 8 * work::SKETCH;

/// The work that one shard may do in each lane in one round.
#[derive(Clone, Copy, Default)]
pub(in crate::search) struct Quota([u64; LANES.len()]);

impl Quota {
    pub fn total(&self) -> u64 {
        self.0.iter().sum()
    }
}

/// What a shard has found since the last round that the others can use.
#[derive(Clone, Default)]
pub(in crate::search) struct News {
    pub(super) solutions: Vec<(GoalId, Cost, Arc<Tree>)>,
    pub has_best: bool,
}

/// Shares a round out among the lanes, and a lane's part among the shards so that none falls behind in it.
/// `None` if no shard has a task.
pub(in crate::search) fn quotas(shards: &[Search<'_>], round: u64) -> Option<Vec<Quota>> {
    let most_urgent = |lane: Lane| shards.iter().filter_map(|shard| shard.queue.next_priority(lane)).min();
    let lanes: Vec<(Lane, u32)> =
        LANES.into_iter().filter_map(|lane| Some((lane, most_urgent(lane)?))).collect();
    let shares: u64 = lanes.iter().map(|(lane, _)| lane.share()).sum();
    let mut quotas = vec![Quota::default(); shards.len()];
    for &(lane, least) in &lanes {
        let weight = |shard: &Search<'_>| {
            let lag = shard.queue.next_priority(lane).map_or(u32::MAX, |priority| priority - least);
            256u64.checked_shr(lag / HALVING_LAG).unwrap_or(0)
        };
        let weights: u64 = shards.iter().map(weight).sum();
        for (quota, shard) in quotas.iter_mut().zip(shards) {
            quota.0[lane as usize] = round * lane.share() * weight(shard) / (shares * weights);
        }
    }
    (!lanes.is_empty()).then_some(quotas)
}

/// The tasks of one focus stay together. With no hint so do all that scan one bank, or each of their shards
/// would have to grow it.
fn family(task: &Task, hinted: bool) -> usize {
    if hinted { Arc::as_ptr(&task.focus).addr() } else { task.focus.bank as usize }
}

/// A shard for each family: the heaviest first, each to the shard that has the least so far.
fn deal(waiting: &[Waiting], shards: usize, hinted: bool) -> FxHashMap<usize, usize> {
    let mut weights: FxHashMap<usize, u64> = FxHashMap::default();
    for entry in waiting {
        *weights.entry(family(&entry.task, hinted)).or_default() += entry.task.fruitless + TASK_WEIGHT;
    }
    // Never in the order of the map, whose keys may be addresses.
    let mut order: Vec<&Waiting> = waiting.iter().collect();
    order.sort_by_key(|entry| (Reverse(weights[&family(&entry.task, hinted)]), entry.rank));
    let (mut homes, mut loads) = (FxHashMap::default(), vec![0; shards]);
    for entry in order {
        homes.entry(family(&entry.task, hinted)).or_insert_with_key(|family| {
            let lightest = (0..shards).min_by_key(|&shard| loads[shard]).unwrap_or(0);
            loads[lightest] += weights[family];
            lightest
        });
    }
    homes
}

impl<'a> Search<'a> {
    /// Makes so many more shards, and deals the tasks out among them and this one.
    pub fn split_off(&mut self, count: usize) -> Vec<Search<'a>> {
        let waiting = std::mem::replace(&mut self.queue, Queue::new(self.effort.first_step)).into_waiting();
        let set_aside = std::mem::take(&mut self.set_aside);
        self.shared_goals = Some(self.goals.len());
        self.goals.iter_mut().for_each(Goal::mark_waiters_shared);
        self.banks.patience = None;
        let mut others: Vec<Search<'a>> = (0..count).map(|_| self.clone()).collect();

        let hinted = self.shortlist.hinted;
        let homes = deal(&waiting, count + 1, hinted);
        let home = |task: &Task| homes.get(&family(task, hinted)).copied().unwrap_or(0);
        let mut shards: Vec<&mut Search<'a>> = std::iter::once(self).chain(&mut others).collect();
        waiting.into_iter().for_each(|entry| shards[home(&entry.task)].queue.restore(entry));
        set_aside.into_iter().for_each(|task| shards[home(&task)].set_aside.push(task));
        others
    }

    pub fn run_quota(&mut self, quota: Quota) -> Result<(), Halt> {
        self.queue.allow(quota.0);
        while let Some((task, left)) = self.queue.pop_allowed() {
            self.banks.pause_at = Some(self.space.work() + left);
            self.step(task)?;
            self.banks.watch(&self.space)?;
        }
        Ok(())
    }

    pub fn take_news(&mut self) -> News {
        std::mem::take(&mut self.news)
    }

    /// Sketches from before the split are in every shard, so only one that `leads` goes on with them.
    pub fn learn(&mut self, source: &Search<'_>, news: &News, leads: bool) {
        if news.has_best {
            self.adopt(source, 1);
        }
        for (goal, cost, tree) in &news.solutions {
            let tree = self.space.import(&source.space, tree);
            self.take_over(*goal, tree, *cost, leads);
        }
        if let Some(first) = self.first_goal.filter(|first| Some(first.0 as usize) < self.shared_goals) {
            let scanned = &mut self.goals[first.0 as usize].scanned;
            *scanned = source.goals[first.0 as usize].scanned.max(*scanned);
        }
    }
}
