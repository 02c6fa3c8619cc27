//! Shares the work out among the generators.
//!
//! Within a lane, a task with one more bit of effort gets half of the work (Levin's rule). With no hint there
//! are so many sketches that they would starve the banks, so each kind of task has a lane with a fixed share.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::Generator;
use super::focus::Focus;
use crate::search::efforts::log2;
use crate::search::weights::work;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lane {
    /// The bank of the hole as the user wrote it. Under a hint, everything.
    First,
    Goals,
    Sketches,
    Recursion,
}

pub(super) const LANES: [Lane; 4] = [Lane::First, Lane::Goals, Lane::Sketches, Lane::Recursion];

impl Lane {
    pub fn share(self) -> u64 {
        [work::FIRST_SHARE, work::GOALS_SHARE, work::SKETCHES_SHARE, work::RECURSION_SHARE][self as usize]
    }
}

/// A generator at work on a focus.
#[derive(Clone)]
pub(super) struct Task {
    pub focus: Arc<Focus>,
    pub generator: Generator,
    pub lane: Lane,
    /// Added to the effort of the focus's sketch.
    pub effort: f32,
    /// The work of its steps that gave no sketch.
    pub fruitless: u64,
}

#[derive(Clone)]
pub(super) struct Waiting {
    /// The priority, then the order of arrival.
    pub rank: (u32, u64),
    /// The work that its next step is expected to take.
    next: u64,
    pub task: Box<Task>,
}

impl Ord for Waiting {
    fn cmp(&self, other: &Self) -> Ordering {
        other.rank.cmp(&self.rank)
    }
}

impl PartialOrd for Waiting {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Waiting {
    fn eq(&self, other: &Self) -> bool {
        self.rank == other.rank
    }
}

impl Eq for Waiting {}

#[derive(Clone, Default)]
pub(super) struct Queue {
    lanes: [BinaryHeap<Waiting>; 4],
    spent: [u64; 4],
    /// In a shard, how far each lane may go in this round.
    allowed: [u64; 4],
    arrivals: u64,
    first_step: f32,
}

impl Queue {
    pub fn new(first_step: f32) -> Queue {
        Queue { first_step, ..Queue::default() }
    }

    /// The task's next step has this further effort, and is expected to take `next` work.
    pub fn push(&mut self, task: Box<Task>, effort: f32, next: u64) {
        let work = (task.fruitless + next) as f32 + self.first_step;
        let priority = (16.0 * (8.0 + task.focus.sketch.effort + task.effort + effort + log2(work))) as u32;
        self.arrivals += 1;
        self.lanes[task.lane as usize].push(Waiting { rank: (priority, self.arrivals), next, task });
    }

    pub fn pop(&mut self) -> Option<Box<Task>> {
        let load = |lane: Lane| {
            let next = self.lanes[lane as usize].peek()?.next;
            Some(((self.spent[lane as usize] + next) / lane.share(), lane as usize))
        };
        let (_, lane) = LANES.into_iter().filter_map(load).min()?;
        self.lanes[lane].pop().map(|waiting| waiting.task)
    }

    /// What a lane has overrun counts against its next round, but what it has left over is lost.
    pub fn allow(&mut self, quota: [u64; 4]) {
        for (lane, more) in quota.into_iter().enumerate() {
            self.allowed[lane] = self.allowed[lane].min(self.spent[lane]) + more;
        }
    }

    /// A task of a lane that may still work in this round, and how much.
    pub fn pop_allowed(&mut self) -> Option<(Box<Task>, u64)> {
        (0..LANES.len()).find_map(|lane| {
            let left = self.allowed[lane].checked_sub(self.spent[lane]).filter(|&left| left > 0)?;
            Some((self.lanes[lane].pop()?.task, left))
        })
    }

    pub fn next_priority(&self, lane: Lane) -> Option<u32> {
        self.lanes[lane as usize].peek().map(|waiting| waiting.rank.0)
    }

    pub fn into_waiting(self) -> Vec<Waiting> {
        self.lanes.into_iter().flatten().collect()
    }

    pub fn restore(&mut self, waiting: Waiting) {
        self.arrivals = self.arrivals.max(waiting.rank.1);
        self.lanes[waiting.task.lane as usize].push(waiting);
    }

    pub fn charge(&mut self, lane: Lane, work: u64) {
        self.spent[lane as usize] += work;
    }
}

impl Task {
    pub fn bytes(&self) -> usize {
        size_of::<Task>() + 300 + 24 * self.focus.rows.len()
    }
}
