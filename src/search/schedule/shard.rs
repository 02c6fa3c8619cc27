//! One queue with its workshop: the loop that gives tactics their turns, and knows none of them.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::queue::{Queue, Task};
use crate::search::bank::{BankId, Halt};
use crate::search::limits::work;
use crate::search::prior::Sign;
use crate::search::tactics::{Outlook, TACTICS, Turn, Workshop};

pub(super) struct Shard<'a> {
    pub shop: Workshop<'a>,
    pub queue: Queue,
    /// The names of the tactics that are switched off.
    without: &'a [String],
    /// Tasks whose fillings are too dear to matter, unless the bound rises again.
    set_aside: Vec<Task>,
}

impl<'a> Shard<'a> {
    pub fn new(shop: Workshop<'a>, without: &'a [String]) -> Shard<'a> {
        Shard { shop, queue: Queue::default(), without, set_aside: Vec::new() }
    }

    pub fn set_bound(&mut self, bound: u32) {
        if std::mem::replace(&mut self.shop.bound, bound) < bound {
            std::mem::take(&mut self.set_aside).into_iter().for_each(|task| self.enqueue(task));
        }
    }

    /// Starts each tactic on each new focus.
    pub fn take_up_foci(&mut self) {
        for focus in std::mem::take(&mut self.shop.outbox.foci) {
            for &(name, start) in
                TACTICS.iter().filter(|(name, _)| self.without.iter().all(|other| other != name))
            {
                if let Some(tactic) = start(&focus, &mut self.shop) {
                    self.shop.banks.bytes += 2 * size_of::<Task>() + size_of_val(&*tactic);
                    let effort = focus.effort();
                    self.enqueue(Task { focus: focus.clone(), name, tactic, effort, fruitless: 0, claim: 0 });
                }
            }
        }
    }

    fn enqueue(&mut self, mut task: Task) {
        self.shop.space.overhead += work::CANDIDATE;
        let outlook = task.tactic.outlook(&task.focus, &mut self.shop).filter(|_| !task.focus.is_closed());
        let Some(Outlook { cost, work, rank, mut signs }) = outlook else { return };
        if !self.shop.could_matter(&task.focus, cost) {
            return self.set_aside.push(task);
        }
        signs.0.extend_from_slice(&task.focus.signs.0);
        let signs = signs.with(Sign::Cost, cost as f32).with(Sign::Rank, libm::log2f(rank as f32 + 1.0));
        let effort = self.shop.efforts.add(task.focus.effort(), task.name, signs);
        let claim = task.fruitless + work + work::TURN;
        #[cfg(feature = "fit")]
        self.shop.efforts.note_queued(effort, claim, (task.claim > 0).then_some(task.effort));
        (task.effort, task.claim) = (effort, claim);
        self.queue.push(task);
    }

    /// Gives the most urgent task its turn, which ends about when the work has come to `until`.
    pub fn step(&mut self, until: u64) -> Result<(), Halt> {
        let Some(mut task) = self.queue.pop().filter(|task| !task.focus.is_closed()) else { return Ok(()) };
        let before = self.shop.space.work();
        self.shop.turn = Turn { tactic: task.name, effort: task.effort };
        self.shop.banks.pause_at = until.min(before + task.claim);
        let end = task.tactic.step(&task.focus, &mut self.shop);
        let (spent, made) = (self.shop.space.work() - before, self.shop.outbox.foci.len());
        tracing::trace!(tactic = task.name, effort = task.effort.bits, work = spent, made, "step");
        #[cfg(feature = "fit")]
        self.shop.efforts.note_taken(task.effort, spent);
        // A step that gives a sketch is paid for by the rank of the next one.
        task.fruitless += if made == 0 { spent } else { 0 };
        self.take_up_foci();
        self.enqueue(task);
        match end {
            Ok(()) | Err(Halt::Pause) => self.shop.banks.watch(&self.shop.space),
            halt => halt,
        }
    }

    /// Makes so many more shards, and deals the tasks out among them and this one.
    pub fn split_off(&mut self, count: usize) -> Vec<Shard<'a>> {
        let (tasks, set_aside) = (self.queue.drain(), std::mem::take(&mut self.set_aside));
        self.shop.share_goals();
        let mut others: Vec<Shard<'a>> =
            (0..count).map(|_| Shard::new(self.shop.clone(), self.without)).collect();
        let homes = deal(&tasks, count + 1);
        let home = |task: &Task| homes.get(&task.focus.bank).copied().unwrap_or(0);
        let mut shards: Vec<&mut Shard<'a>> = std::iter::once(self).chain(&mut others).collect();
        tasks.into_iter().for_each(|task| shards[home(&task)].queue.push(task));
        set_aside.into_iter().for_each(|task| shards[home(&task)].set_aside.push(task));
        others
    }
}

/// A shard for each bank, since all that use it would else have to grow it. The busiest first, each to the
/// shard that has the least so far.
fn deal(tasks: &[Task], shards: usize) -> FxHashMap<BankId, usize> {
    let mut weights: FxHashMap<BankId, u64> = FxHashMap::default();
    tasks.iter().for_each(|task| *weights.entry(task.focus.bank).or_default() += task.claim);
    let mut order: Vec<(BankId, u64)> = weights.into_iter().collect();
    order.sort_by_key(|&(bank, weight)| (Reverse(weight), bank));
    let mut loads = vec![0; shards];
    let home = |(bank, weight): (BankId, u64)| {
        let lightest = (0..shards).min_by_key(|&shard| loads[shard]).unwrap_or(0);
        loads[lightest] += weight;
        (bank, lightest)
    };
    order.into_iter().map(home).collect()
}
