//! The best-first search over sketches.
//!
//! A *sketch* is a filling with holes. The examples are propagated through it: a conflict prunes it, and if
//! what arrives at its holes is exact, each hole becomes a *goal* that is solved apart and remembered.
//! Otherwise one hole is put in *focus*. Three generators then refine the focus, a step at a time: a scan of
//! its bank, `case` splits, and calls. One queue orders all generators by effort and by the work they have had.

mod calls;
mod conditions;
mod focus;
mod goal;
mod invert;
mod queue;
mod recursion;
mod scan;
mod shard;
mod sketch;
mod split;

use std::sync::Arc;
use std::sync::atomic::Ordering;

use rustc_hash::FxHashMap;

use super::bank::{Banks, Halt};
use super::choice::Shortlist;
use super::efforts::Efforts;
use super::examples::Examples;
use super::space::{GoalId, Space};
use super::weights::{Cost, work};
use super::{Problem, Statistics};
use crate::eval::{Unevaluator, Vals};
use crate::lang::GlobalId;
use focus::Focus;
use goal::Goal;
use queue::{Lane, Queue, Task};
pub(super) use shard::{Quota, quotas};

#[derive(Clone)]
pub(super) struct Search<'a> {
    pub space: Space<'a>,
    pub banks: Banks,
    pub examples: Examples,
    pub shortlist: Shortlist,
    effort: &'static Efforts,
    goals: Vec<Goal>,
    goal_handles: FxHashMap<goal::Statement, GoalId>,
    queue: Queue,
    /// Tasks whose fillings are too dear to be the best, but not to be alternatives.
    set_aside: Vec<Task>,
    /// The hole as the user wrote it, if it is the only one and a goal.
    first_goal: Option<GoalId>,
    /// The functions through which propagation has diverged, or told nothing.
    unyielding: Vec<GlobalId>,
    unevaluator: Unevaluator,
    /// For each grammar, the values that the examples give its hole's variables.
    seeds: Vec<Vec<Vals>>,
    /// The index of the constraint that the last candidate failed.
    last_failure: usize,
    /// How many sketches the examples have allowed.
    survivors: u64,
    propagation: bool,
    statistics: Statistics,
    /// The work at which it has looked far enough.
    pub patience: Option<u64>,
    /// In a shard, how many goals it has in common with the others.
    shared_goals: Option<usize>,
    pub news: shard::News,
}

#[derive(Clone)]
enum Generator {
    Scan(scan::Scan),
    Split(split::Split),
    Calls(calls::Calls),
    /// Lets the hole call the function around it, when the turn of that comes.
    Recursion,
}

/// What a generator expects of its next step, if it has one.
struct Next {
    /// The least that its refinement costs.
    cost: Cost,
    work: u64,
    /// What it adds to the task's effort.
    effort: f32,
}

impl<'a> Search<'a> {
    pub fn new(problem: &Problem<'a>, space: Space<'a>, examples: Examples) -> Self {
        let shortlist = Shortlist::new(problem);
        let effort = Efforts::of(shortlist.hinted);
        let mut banks = Banks::default();
        (banks.margin, banks.room) = (shortlist.margin, super::MEMORY_LIMIT);
        banks.set_scale(examples.scale);
        Search {
            seeds: vec![Vec::new(); space.grammars.len()],
            space,
            banks,
            examples,
            shortlist,
            effort,
            goals: Vec::with_capacity(8),
            goal_handles: FxHashMap::with_capacity_and_hasher(14, Default::default()),
            queue: Queue::new(effort.first_step),
            set_aside: Vec::new(),
            unevaluator: Unevaluator::default(),
            last_failure: 0,
            survivors: 0,
            first_goal: None,
            unyielding: Vec::new(),
            propagation: problem.settings.propagation,
            statistics: Statistics::default(),
            patience: None,
            shared_goals: None,
            news: shard::News::default(),
        }
    }

    /// Queues the tasks whose fillings were too dear, in case more is asked for now.
    pub fn take_up_again(&mut self) {
        for task in std::mem::take(&mut self.set_aside) {
            self.queue.push(Box::new(task), 0.0, 0);
        }
    }

    /// True if nothing is left that could matter.
    pub fn run_until_worth_splitting(&mut self) -> Result<bool, Halt> {
        loop {
            self.banks.patience = self.patience;
            self.banks.watch(&self.space)?;
            let now = self.space.work();
            if now > work::ALONE && self.patience.is_none_or(|patience| patience > now + 2 * work::ALONE) {
                return Ok(false);
            }
            let Some(task) = self.queue.pop() else { return Ok(true) };
            self.step(task)?;
        }
    }

    pub fn is_shard(&self) -> bool {
        self.shared_goals.is_some()
    }

    /// Gives a task its turn, and queues it again if it has more to offer.
    fn step(&mut self, mut task: Box<Task>) -> Result<(), Halt> {
        let (before, survivors) = (self.space.work(), self.survivors);
        self.space.overhead += 15;
        let next = match &mut task.generator {
            _ if task.focus.is_closed.load(Ordering::Relaxed) => None,
            Generator::Scan(scan) => Some(self.scan(&task.focus, scan)?),
            Generator::Split(split) => self.split(&task.focus, split)?,
            Generator::Calls(calls) => self.call(&task.focus, calls),
            Generator::Recursion => {
                self.start_recursion(&task.focus);
                None
            }
        };
        self.queue.charge(task.lane, self.space.work() - before);
        // A step that gives a sketch is paid for by the rank of the next one.
        if self.survivors == survivors
            || task.focus.goal.is_some() && matches!(task.generator, Generator::Scan(_))
        {
            task.fruitless += self.space.work() - before;
        }
        match next {
            Some(next) if self.could_matter(&task.focus.sketch, next.cost) => {
                self.queue.push(task, next.effort, next.work)
            }
            Some(_) if self.shortlist.may_widen() => self.set_aside.push(*task),
            _ => self.banks.bytes -= task.bytes(),
        }
        Ok(())
    }

    pub fn memory(&self) -> usize {
        self.banks.memory(&self.space)
    }

    fn spawn(&mut self, focus: &Arc<Focus>, generator: Generator, effort: f32) {
        let is_first = focus.sketch.is_unrefined() && (focus.goal.is_none() || focus.goal == self.first_goal);
        let lane = match generator {
            _ if self.space.grammar(focus.gap.scope).hinted => Lane::First,
            Generator::Scan(_) if is_first => Lane::First,
            Generator::Recursion => Lane::Recursion,
            _ if focus.sketch.recursive => Lane::Recursion,
            _ if focus.goal.is_some() => Lane::Goals,
            _ => Lane::Sketches,
        };
        let effort = effort + focus.effort;
        let task = Box::new(Task { focus: focus.clone(), generator, lane, effort, fruitless: 0 });
        self.banks.bytes += task.bytes();
        self.queue.push(task, 0.0, 0);
    }

    pub fn statistics(&self) -> Statistics {
        let candidates = self.statistics.candidates + self.statistics.sketches + self.banks.candidates;
        Statistics { candidates, memory_bytes: self.memory(), ..self.statistics }
    }
}
