//! What the tactics share: sketches, the propagation of examples through them, and goals.
//!
//! A *sketch* is a filling with holes. The examples are propagated through it, and a conflict prunes it (the
//! paper's section 3.4). If what arrives at its holes is exact, each becomes a *goal* that is solved apart and
//! remembered. Otherwise one hole is put in *focus*. Each focus and each finished filling goes in the outbox.

mod arguments;
mod cases;
mod effort;
mod focus;
mod goal;
mod levels;
mod recursive_calls;
mod refine;
mod sketch;
mod twins;

use std::sync::Arc;

use la_arena::Arena;
use rustc_hash::FxHashMap;

pub(super) use arguments::Given;
pub(super) use cases::Scrutinee;
#[cfg(feature = "fit")]
pub(crate) use effort::Entry;
pub(in crate::search) use effort::{Effort, Turn};
pub(in crate::search) use focus::Focus;
pub(super) use focus::{Aim, FocusRow};
pub(super) use goal::GoalId;
pub(super) use levels::Levels;
pub(super) use sketch::{Hole, Position, Refinement};

use crate::eval::{Unevaluator, Vals};
use crate::lang::GlobalId;
use crate::search::bank::Banks;
use crate::search::prior::{Cost, Prior};
use crate::search::problem::{Problem, Statistics};
use crate::search::space::{Examples, Space, Tree};
use effort::{Efforts, Turns};
use goal::{Goal, Solution};

#[derive(Clone)]
pub(in crate::search) struct Workshop<'a> {
    problem: &'a Problem<'a>,
    pub space: Space<'a>,
    pub banks: Banks<'a>,
    pub examples: Examples,
    pub efforts: Efforts<'a>,
    /// The step under way.
    pub turn: Turn,
    /// The most that a filling may cost and still matter.
    pub bound: Cost,
    pub outbox: Outbox,
    goals: Arena<Goal>,
    goal_handles: FxHashMap<goal::Statement, GoalId>,
    /// In a shard, how many goals it has in common with the others.
    shared_goals: usize,
    /// The functions through which propagation has diverged, or told nothing.
    pub(super) unyielding: Vec<GlobalId>,
    unevaluator: Unevaluator,
    /// For each grammar, the values that the examples give its hole's variables.
    seeds: Vec<Vec<Vals>>,
    /// The index of the constraint that the last candidate failed.
    last_failure: usize,
    statistics: Statistics,
}

#[derive(Clone, Default)]
pub(in crate::search) struct Outbox {
    pub foci: Vec<Arc<Focus>>,
    pub finished: Vec<Finished>,
    /// Of goals that other shards have too.
    solutions: Vec<(GoalId, Solution)>,
}

/// A tree for each hole of the problem, which together meet all examples.
#[derive(Clone)]
pub(in crate::search) struct Finished {
    pub trees: Vec<Arc<Tree>>,
    /// The steps that made them.
    pub turns: Turns,
}

impl Outbox {
    /// What other shards can learn from.
    pub fn take_solutions(&mut self) -> Outbox {
        Outbox { solutions: std::mem::take(&mut self.solutions), ..Outbox::default() }
    }
}

impl<'a> Workshop<'a> {
    pub fn new(problem: &'a Problem<'a>, space: Space<'a>, prior: Prior<'a>, examples: Examples) -> Self {
        Workshop {
            problem,
            seeds: vec![Vec::new(); space.grammars.len()],
            efforts: Efforts::new(prior.model, space.broadest().narrowness()),
            space,
            banks: Banks::new(prior, examples.scale),
            examples,
            turn: Turn::FIRST,
            bound: Cost::MAX,
            outbox: Outbox::default(),
            goals: Arena::new(),
            goal_handles: FxHashMap::default(),
            shared_goals: 0,
            unyielding: Vec::new(),
            unevaluator: Unevaluator::default(),
            last_failure: 0,
            statistics: Statistics::default(),
        }
    }

    pub fn memory(&self) -> usize {
        self.banks.memory(&self.space)
    }

    pub fn statistics(&self) -> Statistics {
        let candidates = self.statistics.candidates + self.statistics.sketches + self.banks.candidates;
        Statistics { candidates, work: self.space.work(), memory_bytes: self.memory(), ..self.statistics }
    }
}
