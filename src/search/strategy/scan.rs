//! Closes a hole with a term of its bank.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::conditions::Conditions;
use super::focus::{Focus, FocusRow};
use super::invert::Inversions;
use super::sketch::{Position, Refinement};
use super::{Next, Search};
use crate::eval::Val;
use crate::lang::Tys;
use crate::search::bank::{Halt, Shape};
use crate::search::efforts;
use crate::search::space::{EntryId, GoalId, Head, Production, Tree, Trees};
use crate::search::weights::{Cost, cost};

/// A scan gives the queue a turn after this much work.
const WORK_PER_STEP: u64 = 4000;

#[derive(Clone, Default)]
pub(super) struct Scan {
    cost: Cost,
    /// The terms of that cost that are yet to be tried.
    positions: Range<u32>,
    /// How many have fitted.
    survivors: u32,
    /// The one field-less constructor that fits has been tried.
    has_constant: bool,
    /// For a goal: what the terms that fit only in part may still be good for.
    near_misses: Option<Box<(Conditions, Inversions)>>,
}

impl Search<'_> {
    pub(super) fn scan(&mut self, focus: &Arc<Focus>, scan: &mut Scan) -> Result<Next, Halt> {
        let (bank, ty) = (focus.bank, focus.gap.ty);
        if scan.positions.is_empty() {
            if !self.could_matter(&focus.sketch, scan.cost + 1) {
                return Ok(Next { cost: scan.cost + 1, work: 0, effort: 0.0 });
            }
            if !self.banks.grow_in_parts(&mut self.space, bank, ty, scan.cost + 1)? {
                return Ok(self.next_of(focus, scan));
            }
            scan.cost += 1;
            if scan.cost == cost::VARIABLE {
                self.try_constant(focus, scan);
            }
            scan.positions = self.banks.level(&mut self.space, bank, ty, scan.cost)?;
            if scan.cost == cost::MISSING_ARM && focus.gap.position == Position::Arm && focus.rows.is_empty()
            {
                let missing = Refinement::closed(
                    Arc::new(Tree::Missing),
                    scan.cost,
                    self.effort.term_rank * efforts::rank(scan.survivors),
                );
                self.refine(&focus.sketch, &focus.gap, missing);
            }
        }
        match focus.goal {
            Some(goal) => self.scan_goal(focus, goal, scan)?,
            None => self.scan_sketch(focus, scan),
        }
        let may_skip = focus.goal.is_none() && !focus.rows.is_empty();
        while may_skip && scan.positions.is_empty() && self.banks.has_none(bank, ty, scan.cost + 1) {
            scan.cost += 1;
        }
        Ok(self.next_of(focus, scan))
    }

    fn next_of(&self, focus: &Focus, scan: &Scan) -> Next {
        let cost = scan.cost + Cost::from(scan.positions.is_empty());
        // Under a hint, sketches find all but the simplest fillings sooner than a bank does.
        let yields = focus.goal.is_some() && focus.goal == self.first_goal && cost > cost::SIMPLE_CALL;
        let depth = match focus.goal {
            Some(_) => self.effort.goal_depth,
            None if focus.is_settled => self.effort.goal_depth,
            None if focus.gap.position.is_argument() => self.effort.argument_depth,
            None => self.effort.sketch_depth,
        };
        let effort = self.effort.term_rank * efforts::rank(scan.survivors)
            + depth * cost as f32
            + if yields { self.effort.long_first_scan } else { 0.0 };
        Next { cost, work: self.banks.estimate(focus.bank, focus.gap.ty, cost), effort }
    }

    /// Where all rows ask for one field-less constructor, that says it better than a variable that happens
    /// to hold it, so it comes first and costs no more.
    fn try_constant(&mut self, focus: &Focus, scan: &mut Scan) {
        let Some(&[value]) = focus.rows.first().map(|row| &row.expected[..]) else { return };
        let Some(con) =
            self.space.machine.store.constructor(value).filter(|&con| Val::constant(con) == value)
        else {
            return;
        };
        let (ty, grammar) = (focus.gap.ty, self.space.scope(focus.gap.scope).grammar);
        let is_branch = (focus.gap.position == Position::Arm || focus.goal.is_some())
            && self.space.can_construct(grammar, ty);
        if is_branch && focus.rows.iter().all(|row| row.expected[..] == [value]) {
            let constant =
                self.space.add_production(Production::new(Head::Con(con), Tys::new(), ty, cost::VARIABLE));
            let refinement =
                Refinement::closed(Arc::new(Tree::Apply(constant, Trees::new())), cost::VARIABLE, 0.0);
            scan.has_constant = self.refine(&focus.sketch, &focus.gap, refinement);
            scan.survivors += u32::from(scan.has_constant);
        }
    }

    /// Tries terms until one survives. The rows only filter: it takes a run of the sketch to tell.
    fn scan_sketch(&mut self, focus: &Focus, scan: &mut Scan) {
        let end = self.space.work() + WORK_PER_STEP;
        for position in scan.positions.by_ref() {
            let id = self.banks.shelved(focus.bank, focus.gap.ty, position);
            let entry = self.banks.entry(id);
            self.space.overhead += 1;
            let is_data = focus.gap.position == Position::Data;
            let fits = match entry.endless {
                true => focus.gap.accepts_endless,
                false
                    if scan.has_constant && entry.constructed && scan.cost == cost::CONSTANT_CONSTRUCTOR =>
                {
                    false
                }
                false
                    if (focus.blocking || is_data) && entry.constructed
                        || is_data && self.repeats_variable(focus, id) =>
                {
                    false
                }
                false => focus.rows.iter().all(|row| self.may_fit(id, row)),
            };
            let effort = self.effort.term_rank * efforts::rank(scan.survivors);
            let refinement = match fits {
                true => Some(self.banked(id, effort)),
                false => self.offset(focus, id, effort),
            };
            let survives =
                refinement.is_some_and(|refinement| self.refine(&focus.sketch, &focus.gap, refinement));
            scan.survivors += u32::from(survives);
            if survives && focus.is_settled {
                focus.is_closed.store(true, Ordering::Relaxed);
            }
            if survives || self.space.work() > end {
                return;
            }
        }
    }

    fn banked(&self, id: EntryId, effort: f32) -> Refinement {
        Refinement::closed(self.banks.tree(&self.space, id), self.banks.price(&self.space, id), effort)
    }

    /// Whether the term is a variable and no other structure of the call can be computed.
    fn repeats_variable(&self, focus: &Focus, id: EntryId) -> bool {
        let alone = focus.sketch.open.iter().filter(|gap| gap.position == Position::Data).count() == 1;
        alone && focus.sketch.is_fresh(&focus.gap) && matches!(self.banks.entry(id).shape, Shape::Slot(_))
    }

    #[inline]
    fn may_fit(&mut self, id: EntryId, row: &FocusRow) -> bool {
        if self.banks.entry(id).uses & row.unknown != 0 {
            return true;
        }
        let value = self.banks.value(&mut self.space, id, row.source);
        value == Val::EXCESSIVE
            || value != Val::BOTTOM
                && row.expected.iter().any(|&pattern| self.space.machine.store.agree(pattern, value))
    }

    /// Tries all terms of one cost. Here the rows are the whole truth.
    fn scan_goal(&mut self, focus: &Arc<Focus>, goal: GoalId, scan: &mut Scan) -> Result<(), Halt> {
        let (conditions, inversions) = &mut **match &mut scan.near_misses {
            Some(known) => known,
            none => none.insert(Box::new((self.start_conditions(focus, goal), self.start_inversions(focus)))),
        };
        let all = u64::MAX.checked_shr(64 - focus.rows.len() as u32).unwrap_or(0);
        for position in scan.positions.by_ref() {
            let id = self.banks.shelved(focus.bank, focus.gap.ty, position);
            let (mut fitted, mut unfinished) = (0, 0);
            for (index, row) in focus.rows.iter().enumerate() {
                let value = self.banks.value(&mut self.space, id, row.source);
                fitted |= u64::from(value == row.expected[0]) << index;
                unfinished |= u64::from(value == Val::EXCESSIVE) << index;
            }
            self.space.overhead += 1 + focus.rows.len() as u64 / 4;
            if self.banks.entry(id).endless {
                continue;
            }
            if unfinished != 0 && fitted | unfinished == all {
                self.refine(&focus.sketch, &focus.gap, self.banked(id, 0.0));
            } else if fitted != all {
                conditions.cover(fitted, scan.cost, || self.banks.tree(&self.space, id));
                self.invert(focus, goal, inversions, id);
            } else if self.is_wanted(goal, self.banks.price(&self.space, id)) {
                self.solve(goal, self.banks.tree(&self.space, id), self.banks.price(&self.space, id));
            }
            if position % 1024 == 1023 {
                self.banks.watch(&self.space)?;
            }
        }
        self.goals[goal.0 as usize].scanned = scan.cost;
        self.learn_conditions(focus, goal, conditions, scan.cost)
    }
}
