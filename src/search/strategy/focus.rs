//! The hole of a sketch that is worked on next: choosing it, what is known of it, and starting its generators.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use smallvec::SmallVec;

use super::sketch::{Gap, MOST_ROWS, Owner, Position, Sketch};
use super::{Generator, Search, calls, scan, split};
use crate::eval::{Propagation, Val, Vals};
use crate::search::bank::{Source, WIDEST_BANK};
use crate::search::space::{GoalId, Role};

pub(super) struct FocusRow {
    pub source: Source,
    /// The levels whose values are not known.
    pub unknown: u64,
    /// The patterns of which the result must fit one.
    pub expected: SmallVec<[Val; 2]>,
}

/// A hole of a sketch, with what is known of it.
pub(super) struct Focus {
    pub sketch: Sketch,
    pub gap: Gap,
    pub bank: u32,
    pub rows: Vec<FocusRow>,
    /// The goal, if this is its own hole. The rows are then all there is to satisfy.
    pub goal: Option<GoalId>,
    /// Evaluation waits for it, so a constructor here would only make a redex.
    pub blocking: bool,
    /// The rows give its value wherever it can be reached, so all terms that fit them do the same.
    pub is_settled: bool,
    /// What its rows add to the effort of all of its tasks. Its refinements don't inherit that.
    pub effort: f32,
    /// It is settled, and has its term. All of its tasks are in one shard.
    pub is_closed: AtomicBool,
}

impl Focus {
    pub fn new(sketch: Sketch, gap: Gap, bank: u32, rows: Vec<FocusRow>) -> Focus {
        let is_closed = AtomicBool::new(false);
        Focus {
            sketch,
            gap,
            bank,
            rows,
            goal: None,
            blocking: false,
            is_settled: false,
            effort: 0.0,
            is_closed,
        }
    }
}

impl Search<'_> {
    /// The blocking hole first. Then base cases, since the variables of the others depend on them.
    pub(super) fn choose_gap<'s>(&self, sketch: &'s Sketch, propagation: &Propagation) -> Option<&'s Gap> {
        sketch.open.iter().rev().max_by_key(|gap| {
            let rows = || propagation.rows.iter().filter(|row| row.site == gap.site);
            let telling = || rows().filter(|row| !row.expected.is_empty());
            let slots = &self.space.scope(gap.scope).slots;
            let independent = !slots.iter().any(|slot| slot.dependent);
            let is_data = gap.position.is_argument();
            let blocking =
                propagation.blocking == Some(gap.site) && (is_data || sketch.is_unrefined()) && independent;
            let known = telling().filter(|row| !row.variables.contains(&Val::UNKNOWN)).count();
            let settled = rows().all(|row| !row.variables.contains(&Val::UNKNOWN)) && rows().next().is_some();
            (
                blocking || gap.position == Position::Data,
                independent && (settled || !sketch.is_unrefined()),
                known,
                telling().count(),
                is_data,
            )
        })
    }

    pub(super) fn focus(&mut self, sketch: Sketch, gap: Gap, propagation: &Propagation) -> Arc<Focus> {
        let rows = || propagation.rows.iter().filter(|row| row.site == gap.site);
        let variables = || rows().map(|row| &row.variables);
        let outer = self.outer_bank(sketch.owner, &gap);
        let inherited = || {
            self.bank_of(sketch.owner)
                .filter(|&bank| self.banks.serves(&self.space, bank, gap.scope, variables()))
        };
        let bank = outer.or_else(inherited).unwrap_or_else(|| self.sampled_bank(&sketch, &gap, variables()));
        let mut known = Vec::new();
        for row in rows().filter(|row| !row.expected.is_empty()).take(MOST_ROWS) {
            let unknown =
                row.variables.iter().rev().fold(0, |set, &value| set << 1 | u64::from(value == Val::UNKNOWN));
            known.push(FocusRow {
                source: self.banks.source(bank, &row.variables),
                unknown,
                expected: row.expected.clone(),
            });
        }
        known.sort_by_key(|row| (row.unknown.count_ones(), row.expected.len()));
        self.space.overhead += 8 * known.len() as u64;
        let blocking = propagation.blocking == Some(gap.site) && gap.position.is_argument();
        let settles = |index: usize| {
            known.iter().any(|row| {
                row.source == Source::Own(index)
                    && matches!(row.expected[..], [only] if !self.space.machine.store.is_partial(only))
            })
        };
        let is_settled = outer.is_some() && !gap.accepts_endless && (0..self.banks.width(bank)).all(settles);
        let (sure, all) =
            (known.iter().filter(|row| row.unknown == 0).count(), rows().count().min(MOST_ROWS));
        let unknown = if known.is_empty() { 0.0 } else { 1.0 - sure as f32 / all as f32 };
        let effort = self.effort.unknown_rows * unknown;
        Arc::new(Focus { blocking, is_settled, effort, ..Focus::new(sketch, gap, bank, known) })
    }

    /// For a hole under no binder of its sketch: its variables have the values that the goal's rows give them.
    fn outer_bank(&mut self, owner: Owner, gap: &Gap) -> Option<u32> {
        let Owner::Goal(goal) = owner else { return None };
        let (goal, slots) = (&self.goals[goal.0 as usize], &self.space.scope(gap.scope).slots);
        if gap.position == Position::Arm
            || slots.len() != self.space.scope(goal.gap.scope).slots.len()
            || self.space.outline(gap.scope) == self.space.outline(goal.gap.scope)
            || goal.constraints.len() > WIDEST_BANK
        {
            return None;
        }
        let mut rows: Vec<Vals> = Vec::new();
        for constraint in &goal.constraints {
            let mut row = constraint.variables.clone();
            for (value, slot) in row.iter_mut().zip(slots) {
                if slot.role == Role::Hidden {
                    *value = Val::BOTTOM;
                }
            }
            if !rows.contains(&row) {
                rows.push(row);
            }
        }
        (!rows.is_empty()).then(|| self.banks.exact(&mut self.space, gap.scope, rows.iter()))
    }

    /// The further effort of any refinement but a constructor, where a goal's rows are too few to bear it out.
    pub(super) fn thinness(&self, focus: &Focus) -> f32 {
        match focus.rows.len() {
            _ if focus.goal.is_none()
                || focus.goal == self.first_goal
                || focus.sketch.effort <= 1.0 && !self.shortlist.hinted =>
            {
                0.0
            }
            1 => self.effort.one_row,
            2 => self.effort.two_rows,
            3 => self.effort.three_rows,
            _ => 0.0,
        }
    }

    fn sampled_bank<'r>(&mut self, sketch: &Sketch, gap: &Gap, rows: impl Iterator<Item = &'r Vals>) -> u32 {
        if let Some(known) = self.banks.known_sampled(&self.space, gap.scope) {
            return known;
        }
        let mut seeds: Vec<Vals> = rows.cloned().collect();
        if seeds.is_empty() {
            seeds = match sketch.owner {
                Owner::Goal(goal) => {
                    self.goals[goal.0 as usize].constraints.iter().map(|row| row.variables.clone()).collect()
                }
                _ => self.seeds[self.space.scope(gap.scope).grammar].clone(),
            };
        }
        self.banks.sampled(&mut self.space, gap.scope, &seeds)
    }

    /// Sets the generators to work on a focus, which may be the `first`: the hole as the user wrote it.
    pub(super) fn work_on(&mut self, focus: &Arc<Focus>, first: bool) {
        let scan_effort = match focus.goal {
            _ if first => self.effort.first_scan,
            Some(_) => self.effort.goal_scan,
            None if focus.is_settled => self.effort.settled_scan,
            None if focus.gap.position.is_argument() => self.effort.argument_scan,
            None => self.effort.sketch_scan,
        };
        if focus.gap.position != Position::Guessed {
            self.spawn(focus, Generator::Scan(scan::Scan::default()), scan_effort);
        }
        if focus.goal.is_some() && focus.rows.is_empty() {
            return;
        }
        if !focus.gap.position.is_argument() {
            for cases in [split::Cases::Variables, split::Cases::Tests, split::Cases::Terms] {
                self.spawn(
                    focus,
                    Generator::Split(split::Split::new(cases)),
                    self.split_effort(focus, cases),
                );
            }
        }
        self.spawn(focus, Generator::Calls(calls::Calls::default()), self.known_constructor(focus));
    }
}
