//! The tasks in the order of their urgency: the paper's priority queue (section 3.1), by Levin's rule.
//!
//! A task with one more bit of effort gets half of the work.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::sync::Arc;

use crate::search::tactics::{Effort, Focus, Tactic};

/// A tactic at work on a focus.
pub(super) struct Task {
    pub focus: Arc<Focus>,
    pub name: &'static str,
    pub tactic: Box<dyn Tactic>,
    /// Of its next step.
    pub effort: Effort,
    /// The work of its steps that gave no sketch.
    pub fruitless: u64,
    /// That, and the work that its next step is expected to take.
    pub claim: u64,
}

pub(super) struct Waiting {
    /// The least goes first, and of equals the one that came first.
    pub priority: f32,
    pub arrival: u64,
    pub task: Task,
}

impl Ord for Waiting {
    fn cmp(&self, other: &Self) -> Ordering {
        other.priority.total_cmp(&self.priority).then(other.arrival.cmp(&self.arrival))
    }
}

impl PartialOrd for Waiting {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Waiting {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Waiting {}

#[derive(Default)]
pub(super) struct Queue {
    waiting: BinaryHeap<Waiting>,
    arrivals: u64,
}

impl Queue {
    pub fn push(&mut self, task: Task) {
        self.arrivals += 1;
        let priority = task.effort.bits + libm::log2f(task.claim as f32);
        self.waiting.push(Waiting { priority, arrival: self.arrivals, task });
    }

    pub fn pop(&mut self) -> Option<Task> {
        self.waiting.pop().map(|waiting| waiting.task)
    }

    pub fn next_priority(&self) -> Option<f32> {
        self.waiting.peek().map(|waiting| waiting.priority)
    }

    /// The most urgent first.
    pub fn drain(&mut self) -> Vec<Task> {
        std::iter::from_fn(|| self.pop()).collect()
    }
}
