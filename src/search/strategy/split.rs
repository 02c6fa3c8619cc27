//! Refines a hole by a `case`: on a variable, or on a term of its bank.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::sketch::{Focus, Position, Refinement};
use super::{Progress, Search};
use crate::eval::Val;
use crate::lang::{Con, DataId, Ty, Tys};
use crate::search::bank::{Halt, Shape};
use crate::search::space::{Descent, EntryId, Role, Scope, Slot, Tree, Trees};
use crate::search::weights::{self, Cost, cost, effort};

/// A `case` on anything but a variable is not tried for types with more constructors.
const MOST_ARMS: usize = 6;

#[derive(Clone, Copy)]
pub(super) enum Scrutinee {
    Variable(usize),
    Term(EntryId),
    /// A number that is a parameter, and which way of counting it down.
    Countdown(usize, usize),
}

#[derive(Default)]
pub(super) struct Split {
    /// Only the splits that offer recursive calls.
    only_descents: bool,
    /// The cost of the scrutinees so far.
    cost: Cost,
    pending: VecDeque<Scrutinee>,
    /// How the conditions so far divide the rows.
    partitions: FxHashSet<u64>,
    survivors: u32,
    types: Vec<Ty>,
}

impl Split {
    pub fn descents() -> Split {
        Split { only_descents: true, ..Split::default() }
    }
}

impl Search<'_> {
    pub(super) fn split(&mut self, focus: &Focus, split: &mut Split) -> Result<Progress, Halt> {
        if split.pending.is_empty() {
            self.find_scrutinees(focus, split)?;
        }
        while let Some(scrutinee) = split.pending.pop_front() {
            if let Some(mut refinement) = self.case_on(focus, scrutinee, split) {
                refinement.effort += if split.only_descents { effort::DESCENT } else { effort::SPLIT } + weights::rank(split.survivors);
                split.survivors += u32::from(self.refine(&focus.sketch, &focus.gap, refinement));
                break;
            }
        }
        let least = cost::CASE + cost::VARIABLE + split.cost;
        Ok(match split.pending.is_empty() {
            false => Progress::More(least, 0),
            true if split.only_descents => Progress::Done,
            true => Progress::More(
                least + 1,
                split.types.iter().map(|&ty| self.banks.estimate(focus.bank, ty, split.cost + 1)).sum(),
            ),
        })
    }

    fn find_scrutinees(&mut self, focus: &Focus, split: &mut Split) -> Result<(), Halt> {
        let scope = self.space.scope(focus.gap.scope).clone();
        split.cost += 1;
        if split.cost == 1 {
            // The innermost variables are the likeliest to be taken apart.
            for (level, slot) in
                scope.slots.iter().enumerate().rev().filter(|(_, slot)| slot.is_atom() && !slot.examined)
            {
                if self.space.can_construct(scope.grammar, slot.ty) {
                    split.pending.push_back(Scrutinee::Variable(level));
                }
            }
            split.pending.extend(self.countdowns(&scope));
            if !split.only_descents {
                split.types = self.space.scrutinee_types(scope.grammar);
                split.types.retain(|&ty| self.space.types.layout(ty).constructors.len() <= MOST_ARMS);
            }
            return Ok(());
        }
        for &ty in &split.types {
            let lag = if ty == self.space.bool { 0 } else { cost::COMPUTED_SCRUTINEE };
            for position in
                self.banks.level(&mut self.space, focus.bank, ty, split.cost.saturating_sub(lag))?
            {
                let id = self.banks.shelved(focus.bank, ty, position);
                let entry = self.banks.entry(id);
                let is_variable = matches!(entry.shape, Shape::Slot(_));
                if !(entry.closed
                    || entry.constructed
                    || entry.endless
                    || is_variable
                    || focus.gap.tested.contains(&id))
                {
                    split.pending.push_back(Scrutinee::Term(id));
                }
            }
        }
        Ok(())
    }

    fn case_on(&mut self, focus: &Focus, scrutinee: Scrutinee, split: &mut Split) -> Option<Refinement> {
        let scope = self.space.scope(focus.gap.scope).clone();
        self.space.overhead += 4;
        let (ty, tree, mut cost, variable) = match scrutinee {
            Scrutinee::Countdown(level, way) => return self.countdown(focus, &scope, level, way),
            Scrutinee::Variable(level) => {
                let slot = scope.slots[level];
                if !self.is_worth_opening(&scope, level) || split.only_descents && slot.descent.is_none() {
                    return None;
                }
                (slot.ty, Rc::new(Tree::Slot(level)), cost::CASE + slot.cost + Cost::from(slot.invariant) * cost::INVARIANT_CASE, Some(level))
            }
            Scrutinee::Term(id) => {
                let cost = self.cost_of_testing(focus, id, split)?;
                (self.banks.entry(id).ty, self.banks.tree(&self.space, id), cost, None)
            }
        };
        let layout = self.space.types.layout(ty);
        let (mut parts, mut gaps): (Trees, _) = (smallvec::smallvec![tree], Vec::new());
        let mut descends = false;
        for fields in &layout.constructors {
            let mut inner = Scope::clone(&scope);
            let depth = inner.slots.len();
            let whole = variable.map(|level| inner.slots[level]);
            let dependent = match scrutinee {
                Scrutinee::Term(id) => self.banks.entry(id).uses & scope.levels(|slot| slot.dependent) != 0,
                _ => whole.is_some_and(|slot| slot.dependent),
            };
            let descent =
                whole.and_then(|slot| slot.descent).map(|descent| Descent { smaller: true, ..descent });
            if let Some(slot) = variable.map(|level| &mut inner.slots[level]) {
                // With no fields, the constructor says it better. A derived variable may be all that settles others.
                slot.role = if fields.is_empty() && !slot.dependent { Role::Hidden } else { slot.role };
                (slot.examined, slot.cost) = (true, slot.cost.max(cost::EXAMINED_VARIABLE));
            }
            inner.slots.extend(fields.iter().map(|&ty| Slot { descent, dependent, ..self.bound_slot(ty) }));
            let mut derived = self.derive(&mut inner, depth, variable.filter(|_| !fields.is_empty()));
            descends |= !derived.is_empty();
            (inner.slots.len() <= Scope::MOST_SLOTS).then_some(())?;
            let inner = self.space.intern_scope(inner);
            let mut gap = self.gap(inner, focus.gap.ty, Position::Arm);
            gap.tested = focus.gap.tested.clone();
            gap.tested.extend(if let Scrutinee::Term(id) = scrutinee { Some(id) } else { None });
            let hole = Rc::new(Tree::Hole(gap.site));
            parts.push(if derived.is_empty() {
                hole
            } else {
                Rc::new(Tree::With({
                    derived.push(hole);
                    derived
                }))
            });
            gaps.push(gap);
        }
        if split.only_descents && !descends {
            return None;
        }
        if let Some(level) = variable.filter(|_| focus.goal.is_some()) {
            cost += self.thin_arms(focus, level, &layout.constructors);
        }
        let learnt = focus.goal.is_some() && variable.is_none() && ty == self.space.bool;
        let effort = if learnt { effort::EXACT_CONDITIONAL } else { 0.0 } + if layout.constructors.len() > 1 { focus.thinness() } else { 0.0 };
        Some(Refinement { tree: Rc::new(Tree::Case(ty, parts)), gaps, cost, effort })
    }

    pub(super) fn bound_slot(&self, ty: Ty) -> Slot {
        Slot::new(ty, if self.space.types.is_function(ty) { Role::Opaque } else { Role::Value })
    }

    /// A record is read through its selectors, and `()` holds nothing.
    fn is_worth_opening(&mut self, scope: &Scope, level: usize) -> bool {
        let Some(data) = self.space.types.data_id(scope.slots[level].ty) else { return false };
        let has_selectors = match &self.space.machine.data(data).constructors[..] {
            [only] => only.fields.iter().all(|field| {
                field.selector.is_some() && field.ty.as_data().is_none_or(|(inner, _)| inner != data)
            }),
            _ => false,
        };
        data != DataId::UNIT
            && !(has_selectors && !scope.recursive && !self.space.grammars[scope.grammar].hinted)
    }

    /// What it costs that few of a goal's rows reach the arms of a case on a variable.
    fn thin_arms(&self, focus: &Focus, level: usize, arms: &[Tys]) -> Cost {
        let rows = || focus.goal.iter().flat_map(|goal| &self.goals[goal.0 as usize].constraints);
        let thinness = |(tag, fields): (usize, &Tys)| {
            let reaches = |con: Con| usize::from(con.tag) == tag;
            let count = rows().filter(|row| self.space.machine.store.constructor(row.variables[level]).is_some_and(reaches)).count();
            cost::THIN_ARM.get(count).copied().filter(|_| count == 0 || !fields.is_empty() && arms.len() > 1).unwrap_or(0)
        };
        arms.iter().enumerate().map(thinness).sum()
    }

    /// What a `case` on a term costs, or `None` if it would tell nothing new.
    fn cost_of_testing(&mut self, focus: &Focus, id: EntryId, split: &mut Split) -> Option<Cost> {
        let entry = *self.banks.entry(id);
        let values: crate::eval::Vals = match focus.goal {
            Some(_) => {
                focus.rows.iter().map(|row| self.banks.value(&mut self.space, id, row.source)).collect()
            }
            None => self.banks.values(id).into(),
        };
        let store = &self.space.machine.store;
        let tags = || values.iter().map(|&value| store.constructor(value));
        let first = tags().flatten().next()?;
        let single = self.space.types.layout(entry.ty).constructors.len() == 1;
        if !single && tags().flatten().all(|con| con == first)
            || focus.goal.is_some() && tags().any(|con| con.is_none())
        {
            return None;
        }
        if entry.ty != self.space.bool {
            return Some(cost::CASE + cost::COMPUTED_SCRUTINEE + Cost::from(entry.cost));
        }
        let like_first =
            values.iter().rev().fold(0u64, |set, &value| set << 1 | u64::from(value == Val::constant(first)));
        split.partitions.insert(like_first).then_some(())?;
        let sides = [like_first.count_ones() as usize, values.len() - like_first.count_ones() as usize];
        let thinness =
            if focus.goal.is_some() { sides.into_iter().map(weights::thin_branch).sum() } else { 0 };
        (focus.goal.is_none() || values.len() > 2)
            .then_some(cost::CONDITIONAL + Cost::from(entry.cost) + thinness)
    }
}
