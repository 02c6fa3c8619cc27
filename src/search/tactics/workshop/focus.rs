//! The hole of a sketch that is worked on next: choosing it, and what is known of it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use smallvec::SmallVec;

use super::sketch::{Hole, Owner, Position, Sketch};
use super::{Effort, GoalId, Workshop};
use crate::eval::{Propagation, Val, Vals};
use crate::search::bank::{BankId, Source};
use crate::search::limits::{WIDEST_BANK, work};
use crate::search::prior::{Sign, Signs};
use crate::search::space::{EntryId, Role, Slot};

/// Sets of rows are one word. Further rows are left to the check of the whole filling.
pub(super) const MOST_ROWS: usize = u64::BITS as usize;

pub(in crate::search::tactics) struct FocusRow {
    pub source: Source,
    /// The levels whose values are not known.
    pub unknown: u64,
    /// The patterns of which the result must fit one.
    pub expected: SmallVec<[Val; 2]>,
}

/// What is wanted of the hole in focus.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::search::tactics) enum Aim {
    Filling,
    /// That it may call the function around it.
    Recursion,
    /// Something smaller to call that function on.
    Descent,
}

/// A hole of a sketch, with what is known of it.
pub(in crate::search) struct Focus {
    pub(in crate::search::tactics) sketch: Sketch,
    pub(in crate::search::tactics) hole: Hole,
    pub(in crate::search::tactics) aim: Aim,
    pub bank: BankId,
    pub(in crate::search::tactics) rows: Vec<FocusRow>,
    /// The goal, if this is its own hole. The rows are then all there is to satisfy.
    pub(in crate::search::tactics) goal: Option<GoalId>,
    /// It is a hole as the user wrote it.
    pub is_root: bool,
    /// Evaluation waits for it, so a constructor here would only make a redex.
    pub blocking: bool,
    /// The rows give its value wherever it can be reached, so all terms that fit them do the same.
    pub is_settled: bool,
    /// What all steps here have in common.
    pub signs: Signs,
    /// It is settled, and has its term. All of its tasks are in one shard.
    pub(super) is_closed: AtomicBool,
}

impl Focus {
    pub(super) fn new(sketch: Sketch, hole: Hole, bank: BankId, rows: Vec<FocusRow>) -> Focus {
        Focus {
            is_root: sketch.is_unrefined(),
            sketch,
            hole,
            aim: Aim::Filling,
            bank,
            rows,
            goal: None,
            blocking: false,
            is_settled: false,
            signs: Signs::default(),
            is_closed: AtomicBool::new(false),
        }
    }

    pub fn effort(&self) -> Effort {
        self.sketch.effort
    }

    pub fn is_closed(&self) -> bool {
        self.is_closed.load(Ordering::Relaxed)
    }

    pub fn close(&self) {
        self.is_closed.store(true, Ordering::Relaxed);
    }

    /// The set of all of its rows.
    pub fn all_rows(&self) -> u64 {
        u64::MAX.checked_shr((MOST_ROWS - self.rows.len()) as u32).unwrap_or(0)
    }

    /// Whether a `case` may stand here.
    pub fn may_branch(&self) -> bool {
        !(self.hole.position.is_argument() || self.goal.is_some() && self.rows.is_empty())
    }

    pub fn bytes(&self) -> usize {
        size_of::<Focus>() + size_of_val(&self.rows[..])
    }
}

impl Workshop<'_> {
    /// The blocking hole first (the paper's section 3.2). Then base cases, on which the others' variables depend.
    pub(super) fn choose_hole<'s>(&self, sketch: &'s Sketch, propagation: &Propagation) -> Option<&'s Hole> {
        sketch.open.iter().rev().max_by_key(|hole| {
            let rows = || propagation.rows.iter().filter(|row| row.hole == hole.id);
            let telling = || rows().filter(|row| !row.expected.is_empty());
            let independent = !self.space.scope(hole.scope).slots.iter().any(|slot| slot.dependent);
            let is_data = hole.position.is_argument();
            let blocking =
                propagation.blocking == Some(hole.id) && (is_data || sketch.is_unrefined()) && independent;
            let known = telling().filter(|row| !row.variables.contains(&Val::UNKNOWN)).count();
            let settled = rows().all(|row| !row.variables.contains(&Val::UNKNOWN)) && rows().next().is_some();
            (
                blocking || hole.position == Position::Data,
                independent && (settled || !sketch.is_unrefined()),
                known,
                telling().count(),
                is_data,
            )
        })
    }

    pub(super) fn put_in_focus(&mut self, sketch: Sketch, hole: Hole, propagation: &Propagation, aim: Aim) {
        if aim != Aim::Filling {
            // These aims take no terms from a bank.
            let scope = self.space.grammar(hole.scope).scope;
            let bank = self.banks.exact(&mut self.space, scope, [].iter());
            return self.post(Focus { aim, ..Focus::new(sketch, hole, bank, Vec::new()) }, 0.0);
        }
        let rows = || propagation.rows.iter().filter(|row| row.hole == hole.id);
        let variables = || rows().map(|row| &row.variables);
        let outer = self.outer_bank(sketch.owner, &hole);
        let inherited = || {
            self.bank_of(sketch.owner)
                .filter(|&it| self.banks.serves(&self.space, it, hole.scope, variables()))
        };
        let bank =
            outer.or_else(inherited).unwrap_or_else(|| self.sampled_bank(sketch.owner, &hole, variables()));
        let mut known = Vec::new();
        for row in rows().filter(|row| !row.expected.is_empty()).take(MOST_ROWS) {
            let unknown =
                row.variables.iter().rev().fold(0, |set, &value| set << 1 | u64::from(value == Val::UNKNOWN));
            let source = self.banks.source(bank, &row.variables);
            known.push(FocusRow { source, unknown, expected: row.expected.clone() });
        }
        known.sort_by_key(|row| (row.unknown.count_ones(), row.expected.len()));
        self.space.overhead += work::CANDIDATE * known.len() as u64;
        let blocking = propagation.blocking == Some(hole.id) && hole.position.is_argument();
        let settles = |index: usize| {
            known.iter().any(|row| {
                row.source == Source::Own(index)
                    && matches!(row.expected[..], [only] if !self.space.machine.store.is_partial(only))
            })
        };
        let is_settled = outer.is_some() && !hole.accepts_endless && (0..self.banks.width(bank)).all(settles);
        let (sure, all) =
            (known.iter().filter(|row| row.unknown == 0).count(), rows().count().min(MOST_ROWS));
        let unknown = if known.is_empty() { 0.0 } else { 1.0 - sure as f32 / all as f32 };
        self.post(Focus { blocking, is_settled, ..Focus::new(sketch, hole, bank, known) }, unknown);
    }

    /// `unknown` is the share of its rows that depend on a hole or ask for nothing.
    pub(super) fn post(&mut self, focus: Focus, unknown: f32) {
        let (scope, position) = (self.space.scope(focus.hole.scope).clone(), focus.hole.position);
        let is_unopened = |slot: &Slot| {
            slot.is_atom() && !slot.examined && self.space.types.layout(slot.ty).constructors.len() == 1
        };
        let is_independent = !scope.slots.iter().any(|slot| slot.dependent);
        let signs = Signs::default()
            .when(scope.slots.iter().any(is_unopened), Sign::Unopened)
            .with(Sign::Always, 1.0)
            .with(Sign::Schemes, self.space.grammars[scope.grammar].share_of_schemes)
            .when(self.space.grammars[scope.grammar].lists_fold && is_independent, Sign::FoldListed)
            .when(focus.is_root, Sign::Root)
            .when(focus.goal.is_some(), Sign::Goal)
            .when(focus.is_settled, Sign::Settled)
            .when(position == Position::Argument, Sign::InArgument)
            .when(position == Position::Data, Sign::InData)
            .when(position == Position::Arm, Sign::InArm)
            .when(focus.rows.is_empty(), Sign::NoRows)
            .with(Sign::FewRows, if focus.rows.is_empty() { 0.0 } else { (focus.rows.len() as f32).recip() })
            .with(Sign::UnknownRows, unknown)
            .when(!is_independent, Sign::Dependent)
            .when(focus.sketch.recursive, Sign::InRecursion)
            .with(Sign::OtherHoles, (focus.sketch.open.len() - 1) as f32);
        self.banks.bytes += focus.bytes();
        self.outbox.foci.push(Arc::new(Focus { signs, ..focus }));
    }

    /// For a hole under no binder of its sketch: its variables have the values that the goal's rows give them.
    fn outer_bank(&mut self, owner: Owner, hole: &Hole) -> Option<BankId> {
        let Owner::Goal(goal) = owner else { return None };
        let (goal, slots) = (&self.goals[goal], &self.space.scope(hole.scope).slots);
        if hole.position == Position::Arm
            || slots.len() != self.space.scope(goal.hole.scope).slots.len()
            || self.space.outline(hole.scope) == self.space.outline(goal.hole.scope)
            || goal.constraints.len() > WIDEST_BANK
        {
            return None;
        }
        let mut rows: Vec<Vals> = Vec::new();
        for constraint in &goal.constraints {
            let visible =
                |(&value, slot): (&Val, &Slot)| if slot.role == Role::Hidden { Val::BOTTOM } else { value };
            let row = constraint.variables.iter().zip(slots).map(visible).collect();
            if !rows.contains(&row) {
                rows.push(row);
            }
        }
        (!rows.is_empty()).then(|| self.banks.exact(&mut self.space, hole.scope, rows.iter()))
    }

    pub(super) fn sampled_bank<'r>(
        &mut self,
        owner: Owner,
        hole: &Hole,
        rows: impl Iterator<Item = &'r Vals>,
    ) -> BankId {
        if let Some(known) = self.banks.known_sampled(&self.space, hole.scope) {
            return known;
        }
        let mut seeds: Vec<Vals> = rows.cloned().collect();
        if seeds.is_empty() {
            seeds = match owner {
                Owner::Goal(goal) => {
                    self.goals[goal].constraints.iter().map(|row| row.variables.clone()).collect()
                }
                _ => self.seeds[self.space.scope(hole.scope).grammar].clone(),
            };
        }
        self.banks.sampled(&mut self.space, hole.scope, &seeds)
    }

    /// The rows of a focus on which a term is known to have the value that `wanted` gives for the row.
    pub(in crate::search::tactics) fn rows_where(
        &mut self,
        focus: &Focus,
        id: EntryId,
        wanted: impl Fn(&FocusRow) -> Val,
    ) -> u64 {
        let uses = self.banks.entry(id).uses;
        self.space.overhead += 1 + focus.rows.len() as u64 / work::CANDIDATE;
        focus.rows.iter().rev().fold(0, |set, row| {
            let is_so =
                row.unknown & uses == 0 && self.banks.value(&mut self.space, id, row.source) == wanted(row);
            set << 1 | u64::from(is_so)
        })
    }

    /// A term's value on each row of a focus.
    pub(in crate::search::tactics) fn values(&mut self, focus: &Focus, id: EntryId) -> Vals {
        focus.rows.iter().map(|row| self.banks.value(&mut self.space, id, row.source)).collect()
    }
}
