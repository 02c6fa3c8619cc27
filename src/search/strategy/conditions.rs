//! Learns conditionals for a goal from the sets of rows that terms fit and that conditions hold on.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Search;
use super::focus::Focus;
use crate::eval::Val;
use crate::search::bank::Halt;
use crate::search::space::{EntryId, GoalId, Slot, Tree};
use crate::search::weights::{self, Cost, cost};

const MOST_COVERS: usize = 96;
const MOST_TESTS: usize = 128;
const DEEPEST_CHAIN: u32 = 3;
/// Conditions are enumerated this far behind the terms of the branches.
const TEST_LAG: Cost = 1;

/// A term and the rows on which it is right.
#[derive(Clone)]
struct Cover {
    rows: u64,
    cost: Cost,
    tree: Arc<Tree>,
}

#[derive(Clone)]
struct Test {
    holds: u64,
    fails: u64,
    entry: EntryId,
    cost: Cost,
}

#[derive(Clone, Default)]
pub(super) struct Conditions {
    all: u64,
    /// Cheapest first. None is right only where a cheaper one is.
    covers: Vec<Cover>,
    seen: FxHashSet<u64>,
    covered: u64,
    tests: Vec<Test>,
    /// The sets that a test picks out, or the complements if those hold the first row.
    partitions: FxHashSet<u64>,
    tested_up_to: Cost,
    changed: bool,
    best: Option<Cost>,
}

/// How to be right on a set of rows: a cover, or a test whose one side is a cover.
#[derive(Clone, Copy)]
struct Plan {
    cost: Cost,
    test: Option<usize>,
}

type Plans = FxHashMap<(u64, u32), Option<Plan>>;

impl Conditions {
    pub fn cover(&mut self, rows: u64, cost: Cost, tree: impl FnOnce() -> Arc<Tree>) {
        let outdone =
            |covers: &[Cover]| covers.iter().any(|other| other.cost <= cost && rows & !other.rows == 0);
        if rows == 0 || self.all == 0 || !self.seen.insert(rows) || outdone(&self.covers) {
            return;
        }
        if self.covers.len() < MOST_COVERS || rows.count_ones() * 3 > self.all.count_ones() {
            let place = self.covers.partition_point(|other| other.cost <= cost);
            self.covers.insert(place, Cover { rows, cost, tree: tree() });
            (self.covered, self.changed) = (self.covered | rows, true);
        }
    }

    fn leaf(&self, rows: u64) -> Option<&Cover> {
        self.covers.iter().find(|cover| rows & !cover.rows == 0)
    }

    fn plan(&self, rows: u64, depth: u32, plans: &mut Plans, work: &mut u64) -> Option<Plan> {
        if let Some(&known) = plans.get(&(rows, depth)) {
            return known;
        }
        let thinness = weights::thin_branch(rows.count_ones() as usize);
        let mut best = self.leaf(rows).map(|cover| Plan { cost: cover.cost + thinness, test: None });
        *work += 2 + self.covers.len() as u64 / 8;
        for (index, test) in self.tests.iter().enumerate().filter(|_| depth > 0 && rows.count_ones() > 2) {
            let (yes, no, own) = (rows & test.holds, rows & test.fails, cost::CONDITIONAL + test.cost);
            if best.is_some_and(|best| best.cost <= own + 2 * cost::VARIABLE) {
                break;
            }
            *work += 2;
            if yes == 0 || no == 0 || yes | no != rows {
                continue;
            }
            for (near, far) in [(yes, no), (no, yes)] {
                let Some(near) = self.plan(near, 0, plans, work) else { continue };
                if best.is_none_or(|best| own + near.cost < best.cost) {
                    let cost = self.plan(far, depth - 1, plans, work).map(|far| own + near.cost + far.cost);
                    let plan = cost.map(|cost| Plan { cost, test: Some(index) });
                    best = best.into_iter().chain(plan).min_by_key(|plan| plan.cost);
                }
            }
        }
        plans.insert((rows, depth), best);
        best
    }
}

impl Search<'_> {
    /// Starts from the literals that the rows expect. One that fits all of them solves the goal.
    pub(super) fn start_conditions(&mut self, focus: &Focus, goal: GoalId) -> Conditions {
        let (grammar, ty) = (self.space.scope(focus.gap.scope).grammar, focus.gap.ty);
        let all = u64::MAX.checked_shr(64 - focus.rows.len() as u32).unwrap_or(0);
        let mut conditions =
            Conditions { all: if focus.rows.len() > 2 { all } else { 0 }, ..Conditions::default() };
        for (index, row) in focus.rows.iter().enumerate() {
            let value = row.expected[0];
            let rows = focus
                .rows
                .iter()
                .rev()
                .fold(0, |set, other| set << 1 | u64::from(other.expected[0] == value));
            let Some(cost) = self.space.literal_cost_in(grammar, value, ty) else { continue };
            let literal = || Arc::new(Tree::Literal(value, ty));
            if rows == all && index == 0 {
                // With no variable left to make it from, as in an arm for a constant, a text can only be copied.
                let is_copy = focus.rows.len() == 1
                    && self.space.machine.store.size(value, 4) > 3
                    && self.space.scope(focus.gap.scope).slots.iter().any(Slot::is_atom);
                self.solve(goal, literal(), cost + Cost::from(is_copy) * cost::COPIED_OUTPUT);
            } else if rows != all {
                conditions.cover(rows, cost, literal);
            }
        }
        conditions.seen.clear();
        conditions
    }

    pub(super) fn learn_conditions(
        &mut self,
        focus: &Focus,
        goal: GoalId,
        known: &mut Conditions,
        level: Cost,
    ) -> Result<(), Halt> {
        let least = cost::CONDITIONAL + 2 * cost::VARIABLE;
        if known.all == 0 || known.covered != known.all {
            return Ok(());
        }
        while known.tested_up_to + TEST_LAG < level && known.tests.len() < MOST_TESTS {
            let possible = 1u64.checked_shl(focus.rows.len() as u32 - 1).map_or(u64::MAX, |count| count - 1);
            if known.partitions.len() as u64 >= possible
                || !self.is_wanted(goal, least + known.tested_up_to + 1)
            {
                break;
            }
            known.tested_up_to += 1;
            let bool = self.space.bool;
            for position in self.banks.level(&mut self.space, focus.bank, bool, known.tested_up_to)? {
                let entry = self.banks.shelved(focus.bank, bool, position);
                let (holds, fails) = self.truth_sets(focus, entry);
                let partition = if holds & 1 == 1 && holds | fails == known.all { fails } else { holds };
                if holds != 0
                    && fails != 0
                    && known.tests.len() < MOST_TESTS
                    && known.partitions.insert(partition)
                {
                    known.tests.push(Test { holds, fails, entry, cost: known.tested_up_to });
                    known.changed = true;
                }
            }
        }
        if !std::mem::take(&mut known.changed) {
            return Ok(());
        }
        let mut plans = Plans::default();
        let depth = (focus.rows.len() as u32 / 2).min(if known.tests.len() > MOST_TESTS / 2 {
            DEEPEST_CHAIN - 1
        } else {
            DEEPEST_CHAIN
        });
        let plan = known.plan(known.all, depth, &mut plans, &mut self.space.overhead);
        if let Some(plan) = plan.filter(|plan| known.best.is_none_or(|best| plan.cost < best)) {
            known.best = Some(plan.cost);
            if let Some(tree) = self.conditional(known, known.all, depth, &plans) {
                self.solve(goal, tree, plan.cost);
            }
        }
        Ok(())
    }

    /// The rows of a focus on which a condition is known to hold, and those on which it is known to fail.
    pub(super) fn truth_sets(&mut self, focus: &Focus, entry: EntryId) -> (u64, u64) {
        let uses = self.banks.entry(entry).uses;
        self.space.overhead += 2 + focus.rows.len() as u64 / 4;
        focus.rows.iter().enumerate().filter(|(_, row)| row.unknown & uses == 0).fold(
            (0, 0),
            |(holds, fails), (index, row)| {
                let value = self.banks.value(&mut self.space, entry, row.source);
                (
                    holds | u64::from(value == Val::TRUE) << index,
                    fails | u64::from(value == Val::FALSE) << index,
                )
            },
        )
    }

    fn conditional(&self, known: &Conditions, rows: u64, depth: u32, plans: &Plans) -> Option<Arc<Tree>> {
        let plan = |rows: u64, depth: u32| plans.get(&(rows, depth)).copied().flatten();
        let Some(test) = plan(rows, depth)?.test.map(|index| &known.tests[index]) else {
            return Some(known.leaf(rows)?.tree.clone());
        };
        let (yes, no) = (rows & test.holds, rows & test.fails);
        let cost = |(on_no, on_yes): (u32, u32)| Some(plan(no, on_no)?.cost + plan(yes, on_yes)?.cost);
        let (on_no, on_yes) = [(depth - 1, 0), (0, depth - 1)]
            .into_iter()
            .min_by_key(|&depths| cost(depths).unwrap_or(Cost::MAX))?;
        let arms = [self.conditional(known, no, on_no, plans)?, self.conditional(known, yes, on_yes, plans)?];
        let parts = std::iter::once(self.banks.tree(&self.space, test.entry)).chain(arms);
        Some(Arc::new(Tree::Case(self.space.bool, parts.collect())))
    }
}
