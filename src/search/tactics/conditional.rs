//! Learns conditionals for a goal from the sets of rows that terms fit and that conditions hold on.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::workshop::{Focus, GoalId, Levels, Workshop};
use super::{Outlook, Tactic};
use crate::eval::Val;
use crate::search::bank::Halt;
use crate::search::limits::{LONGEST_CHAIN, MOST_KEPT, work};
use crate::search::prior::{Cost, Form, VARIABLE, whole};
use crate::search::space::{EntryId, Tree};

/// Of covers, and of tests.
const MOST: usize = 2 * MOST_KEPT;

/// A term and the rows on which it is right.
struct Cover {
    rows: u64,
    cost: Cost,
    tree: Arc<Tree>,
}

struct Test {
    holds: u64,
    fails: u64,
    entry: EntryId,
    /// With that of the conditional.
    cost: Cost,
}

pub(super) struct Conditional {
    goal: GoalId,
    terms: Levels,
    conditions: Levels,
    /// Cheapest first. None is right only where a cheaper one is.
    covers: Vec<Cover>,
    seen: FxHashSet<u64>,
    covered: u64,
    tests: Vec<Test>,
    /// The sets that a test picks out, or the complements if those hold the first row.
    partitions: FxHashSet<u64>,
    changed: bool,
    best: Cost,
}

/// How to be right on a set of rows: a cover, or a test whose one side is a cover.
#[derive(Clone, Copy)]
struct Plan {
    cost: Cost,
    test: Option<usize>,
}

type Plans = FxHashMap<(u64, u32), Option<Plan>>;

impl Tactic for Conditional {
    /// With two rows, any test that tells them apart would do.
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let goal = focus.goal.filter(|_| focus.rows.len() > 2)?;
        let least = whole(shop.banks.prior.form(Form::Test)) + 2 * VARIABLE;
        Some(Conditional {
            goal,
            terms: Levels::new(focus.hole.ty, least),
            conditions: Levels::new(shop.space.bool, least),
            covers: Vec::new(),
            seen: FxHashSet::default(),
            covered: 0,
            tests: Vec::new(),
            partitions: FxHashSet::default(),
            changed: false,
            best: Cost::MAX,
        })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        Some(if self.needs_tests(focus) { &self.conditions } else { &self.terms }.outlook(focus, shop))
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        if self.needs_tests(focus) {
            self.add_tests(focus, shop)?;
        } else {
            self.add_covers(focus, shop)?;
        }
        if self.covered == focus.all_rows() && !self.tests.is_empty() && std::mem::take(&mut self.changed) {
            let mut plans = Plans::default();
            let longest = LONGEST_CHAIN - u32::from(self.tests.len() > MOST_KEPT);
            let depth = (focus.rows.len() as u32 / 2).min(longest);
            let plan = self.plan(self.covered, depth, &mut plans, &mut shop.space.overhead);
            if let Some(plan) = plan.filter(|plan| plan.cost < self.best && plan.test.is_some())
                && let Some(tree) = self.tree(self.covered, depth, &plans, shop)
            {
                self.best = plan.cost;
                shop.solve(self.goal, tree, plan.cost);
            }
        }
        Ok(())
    }
}

impl Conditional {
    /// Conditions keep pace with the branches, once each row has one and until they part the rows in all ways.
    fn needs_tests(&self, focus: &Focus) -> bool {
        self.covered == focus.all_rows()
            && self.conditions.cost <= self.terms.cost
            && self.tests.len() < MOST
            && (self.partitions.len() as u64) < focus.all_rows() / 2
    }

    fn add_covers(&mut self, focus: &Focus, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        if self.terms.cost == 0 && self.covers.is_empty() {
            self.add_literals(focus, shop);
        }
        self.terms.advance(focus, shop)?;
        while let Some(id) = self.terms.next(focus, shop) {
            let rows = shop.rows_where(focus, id, |row| row.expected[0]);
            if rows != focus.all_rows() && self.seen.insert(rows) {
                self.cover(focus, rows, shop.banks.entry(id).cost(), || shop.banks.tree(&shop.space, id));
            }
        }
        Ok(())
    }

    /// The literals that the rows expect, which no bank has, alone or in a constructor such as `Left`.
    fn add_literals(&mut self, focus: &Focus, shop: &mut Workshop<'_>) {
        let (grammar, ty) = (shop.space.scope(focus.hole.scope).grammar, focus.hole.ty);
        for value in focus.rows.iter().map(|row| row.expected[0]) {
            let rows =
                focus.rows.iter().rev().fold(0, |set, row| set << 1 | u64::from(row.expected[0] == value));
            if rows != focus.all_rows()
                && let Some(literal) = shop.space.constant(grammar, value, ty)
                && (shop.space.has_literals(grammar, ty) || is_wrapped_literal(&literal))
            {
                let cost = whole(shop.banks.prior.price(&mut shop.space, grammar, &literal).bits);
                self.cover(focus, rows, cost, || literal);
            }
        }
    }

    fn cover(&mut self, focus: &Focus, rows: u64, cost: Cost, tree: impl FnOnce() -> Arc<Tree>) {
        let is_outdone = self.covers.iter().any(|other| other.cost <= cost && rows & !other.rows == 0);
        let is_wide = rows.count_ones() * LONGEST_CHAIN > focus.rows.len() as u32;
        if rows != 0 && !is_outdone && (self.covers.len() < MOST || is_wide) {
            let place = self.covers.partition_point(|other| other.cost <= cost);
            self.covers.insert(place, Cover { rows, cost, tree: tree() });
            (self.covered, self.changed) = (self.covered | rows, true);
        }
    }

    fn add_tests(&mut self, focus: &Focus, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        self.conditions.advance(focus, shop)?;
        let own = whole(shop.banks.prior.form(Form::Test));
        while let Some(entry) = self.conditions.next(focus, shop) {
            let [holds, fails] =
                [Val::TRUE, Val::FALSE].map(|truth| shop.rows_where(focus, entry, |_| truth));
            let partition = if holds & 1 == 1 && holds | fails == focus.all_rows() { fails } else { holds };
            if holds != 0 && fails != 0 && self.tests.len() < MOST && self.partitions.insert(partition) {
                self.tests.push(Test { holds, fails, entry, cost: own + shop.banks.entry(entry).cost() });
                self.changed = true;
            }
        }
        Ok(())
    }

    fn leaf(&self, rows: u64) -> Option<&Cover> {
        self.covers.iter().find(|cover| rows & !cover.rows == 0)
    }

    fn plan(&self, rows: u64, depth: u32, plans: &mut Plans, spent: &mut u64) -> Option<Plan> {
        if let Some(&known) = plans.get(&(rows, depth)) {
            return known;
        }
        let mut best = self.leaf(rows).map(|cover| Plan { cost: cover.cost, test: None });
        *spent += 2 + self.covers.len() as u64 / work::CANDIDATE;
        for (index, test) in self.tests.iter().enumerate().filter(|_| depth > 0 && rows.count_ones() > 2) {
            let (yes, no) = (rows & test.holds, rows & test.fails);
            if best.is_some_and(|best| best.cost <= test.cost + 2 * VARIABLE) {
                break;
            }
            *spent += 2;
            if yes == 0 || no == 0 || yes | no != rows {
                continue;
            }
            for (near, far) in [(yes, no), (no, yes)] {
                let Some(near) = self.plan(near, 0, plans, spent) else { continue };
                if best.is_none_or(|best| test.cost + near.cost < best.cost) {
                    let cost =
                        self.plan(far, depth - 1, plans, spent).map(|far| test.cost + near.cost + far.cost);
                    let plan = cost.map(|cost| Plan { cost, test: Some(index) });
                    best = best.into_iter().chain(plan).min_by_key(|plan| plan.cost);
                }
            }
        }
        plans.insert((rows, depth), best);
        best
    }

    fn tree(&self, rows: u64, depth: u32, plans: &Plans, shop: &Workshop<'_>) -> Option<Arc<Tree>> {
        let plan = |rows: u64, depth: u32| plans.get(&(rows, depth)).copied().flatten();
        let Some(test) = plan(rows, depth)?.test.map(|index| &self.tests[index]) else {
            return Some(self.leaf(rows)?.tree.clone());
        };
        let (yes, no) = (rows & test.holds, rows & test.fails);
        let cost = |(on_no, on_yes): (u32, u32)| Some(plan(no, on_no)?.cost + plan(yes, on_yes)?.cost);
        let (on_no, on_yes) = [(depth - 1, 0), (0, depth - 1)]
            .into_iter()
            .min_by_key(|&depths| cost(depths).unwrap_or(Cost::MAX))?;
        let arms = [self.tree(no, on_no, plans, shop)?, self.tree(yes, on_yes, plans, shop)?];
        let parts = std::iter::once(shop.banks.tree(&shop.space, test.entry)).chain(arms);
        Some(Arc::new(Tree::Case(shop.space.bool, parts.collect())))
    }
}

fn is_wrapped_literal(constant: &Tree) -> bool {
    matches!(constant.children(), [only] if matches!(**only, Tree::Literal(..)))
}
