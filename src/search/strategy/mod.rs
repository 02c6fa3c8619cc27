//! The best-first search over sketches.
//!
//! A *sketch* is a filling with holes. The examples are propagated through it: a conflict prunes it, and if
//! what arrives at its holes is exact, each hole becomes a *goal* that is solved apart and remembered.
//! Otherwise one hole is put in *focus*. Three generators then refine the focus, a step at a time: a scan of
//! its bank, `case` splits, and calls. One queue orders all generators by effort and by the work they have had.

mod calls;
mod conditions;
mod goal;
mod invert;
mod recursion;
mod scan;
mod sketch;
mod split;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::bank::{Banks, Halt};
use super::choice::Shortlist;
use super::examples::Examples;
use super::space::{GoalId, Space};
use super::weights::{Cost, work};
use super::{Problem, Statistics};
use crate::eval::{Unevaluator, Vals};
use crate::lang::GlobalId;
use goal::Goal;
use sketch::Focus;

pub(super) struct Search<'a> {
    pub space: Space<'a>,
    pub banks: Banks,
    pub examples: Examples,
    pub shortlist: Shortlist,
    goals: Vec<Goal>,
    goal_handles: FxHashMap<goal::Statement, GoalId>,
    /// Priorities, each with its place in `tasks`, which also breaks ties in favour of the older.
    queue: BinaryHeap<Reverse<(u32, u32)>>,
    tasks: Vec<Option<Box<Task>>>,
    /// Tasks whose fillings are too dear to be the best, but not to be alternatives.
    set_aside: Vec<Box<Task>>,
    /// The hole as the user wrote it, if it is the only one and a goal.
    first_goal: Option<GoalId>,
    /// The functions through which propagation has diverged, or told nothing.
    unyielding: Vec<GlobalId>,
    unevaluator: Unevaluator,
    /// For each grammar, the values that the examples give its hole's variables.
    seeds: Vec<Vec<Vals>>,
    /// The index of the constraint that the last candidate failed.
    last_failure: usize,
    propagation: bool,
    statistics: Statistics,
}

/// A generator at work on a focus.
struct Task {
    focus: Rc<Focus>,
    generator: Generator,
    /// Added to the effort of the focus's sketch.
    effort: f32,
    spent: u64,
}

enum Generator {
    Scan(scan::Scan),
    Split(split::Split),
    Calls(calls::Calls),
    /// One refinement, which waits its turn.
    Deferred(Option<sketch::Refinement>),
}

/// What a generator says after a step.
enum Progress {
    /// Its next refinement costs at least this much, and will take about this much work.
    More(Cost, u64),
    /// Its next refinement has this effort.
    Later(f32),
    Done,
}

impl<'a> Search<'a> {
    pub fn new(problem: &Problem<'a>, space: Space<'a>, examples: Examples) -> Self {
        let shortlist = Shortlist::new(problem);
        let mut banks = Banks::default();
        banks.margin = shortlist.margin;
        banks.set_scale(examples.scale);
        Search {
            seeds: vec![Vec::new(); space.grammars.len()],
            space,
            banks,
            examples,
            shortlist,
            goals: Vec::new(),
            goal_handles: FxHashMap::default(),
            queue: BinaryHeap::new(),
            tasks: Vec::new(),
            set_aside: Vec::new(),
            unevaluator: Unevaluator::default(),
            last_failure: 0,
            first_goal: None,
            unyielding: Vec::new(),
            propagation: problem.settings.propagation,
            statistics: Statistics::default(),
        }
    }

    /// Works until nothing is left that could matter.
    pub fn run(&mut self) -> Result<(), Halt> {
        for task in std::mem::take(&mut self.set_aside) {
            self.enqueue(task);
        }
        while let Some(Reverse((_, place))) = self.queue.pop() {
            let Some(mut task) = self.tasks[place as usize].take() else { continue };
            let before = self.space.work();
            self.space.overhead += 15;
            let progress = match &mut task.generator {
                Generator::Scan(scan) => self.scan(&task.focus, scan)?,
                Generator::Split(split) => self.split(&task.focus, split)?,
                Generator::Calls(calls) => self.call(&task.focus, calls),
                Generator::Deferred(refinement) => {
                    refinement
                        .take()
                        .map(|refinement| self.refine(&task.focus.sketch, &task.focus.gap, refinement));
                    Progress::Done
                }
            };
            task.spent += self.space.work() - before;
            match progress {
                Progress::More(cost, work) if self.could_matter(&task.focus.sketch, cost) => {
                    self.queue.push(Reverse((task.priority(work), place)));
                    self.tasks[place as usize] = Some(task);
                }
                Progress::Later(effort) => {
                    (task.effort, task.spent) = (effort, task.spent / 2);
                    self.queue.push(Reverse((task.priority(0), place)));
                    self.tasks[place as usize] = Some(task);
                }
                Progress::More(..) if self.shortlist.may_widen() => self.set_aside.push(task),
                _ => self.banks.bytes -= task.bytes(),
            }
            self.banks.watch(&self.space)?;
        }
        self.banks.watch(&self.space)
    }

    fn spawn(&mut self, focus: &Rc<Focus>, generator: Generator, effort: f32) {
        let task = Box::new(Task { focus: focus.clone(), generator, effort, spent: 0 });
        self.banks.bytes += task.bytes() + 16;
        self.enqueue(task);
    }

    fn enqueue(&mut self, task: Box<Task>) {
        self.queue.push(Reverse((task.priority(0), self.tasks.len() as u32)));
        self.tasks.push(Some(task));
    }

    pub fn statistics(&self) -> Statistics {
        let candidates = self.statistics.candidates + self.statistics.sketches + self.banks.candidates;
        Statistics { candidates, memory_bytes: self.banks.memory(&self.space), ..self.statistics }
    }
}

impl Task {
    /// Levin's rule: a line of search with one more bit of effort gets half of the work.
    fn priority(&self, next: u64) -> u32 {
        let work = (self.spent + next + work::FIRST_STEP) as f32;
        (16.0 * (8.0 + self.focus.sketch.effort + self.effort + work.log2())) as u32
    }

    fn bytes(&self) -> usize {
        size_of::<Task>() + 300 + 24 * self.focus.rows.len()
    }
}
