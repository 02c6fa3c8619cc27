//! Refines a hole by a `case`: on a variable, or on a term of its bank.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::focus::Focus;
use super::sketch::{Gap, Position, Refinement, Sketch};
use super::{Next, Search};
use crate::eval::{Propagation, Store, Val};
use crate::lang::{Con, DataId, Ty, Tys};
use crate::search::bank::{Halt, Shape};
use crate::search::efforts;
use crate::search::space::{Descent, EntryId, Role, Scope, Slot, Tree, Trees};
use crate::search::weights::{self, Cost, cost};

/// A `case` on anything but a variable is not tried for types with more constructors.
const MOST_ARMS: usize = 6;

#[derive(Clone, Copy)]
pub(super) enum Scrutinee {
    Variable(usize),
    Term(EntryId),
    /// A number that is a parameter, and which way of counting it down.
    Countdown(usize, usize),
}

/// What a generator takes apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cases {
    Variables,
    /// Only the variables whose parts can be recursed on.
    Descents,
    /// Conditions and comparisons.
    Tests,
    /// Terms of the other types.
    Terms,
}

#[derive(Clone)]
pub(super) struct Split {
    cases: Cases,
    /// The cost of the scrutinees so far.
    cost: Cost,
    pending: VecDeque<Scrutinee>,
    /// How the tests so far divide the rows.
    partitions: FxHashSet<u64>,
    survivors: u32,
    types: Vec<Ty>,
}

impl Split {
    pub fn new(cases: Cases) -> Split {
        Split {
            cases,
            cost: 0,
            pending: VecDeque::new(),
            partitions: FxHashSet::default(),
            survivors: 0,
            types: Vec::new(),
        }
    }
}

impl Search<'_> {
    pub(super) fn split_effort(&self, focus: &Focus, cases: Cases) -> f32 {
        let is_thin = focus.goal.is_none() && focus.rows.len() < 2 && cases != Cases::Descents;
        let effort = match (cases, focus.goal) {
            (Cases::Descents, _) => self.effort.descent,
            (Cases::Variables, Some(_)) if focus.goal == self.first_goal => self.effort.first_case,
            (Cases::Variables, Some(_)) => self.effort.goal_case,
            (Cases::Variables, None) => self.effort.sketch_case,
            (Cases::Terms, Some(_)) => self.effort.goal_term,
            (Cases::Terms, None) => self.effort.sketch_term,
            (Cases::Tests, Some(_)) => self.effort.goal_test,
            (Cases::Tests, None) => self.effort.sketch_test,
        };
        effort + if is_thin { self.effort.thin_case } else { 0.0 }
    }

    pub(super) fn split(&mut self, focus: &Focus, split: &mut Split) -> Result<Option<Next>, Halt> {
        match split.cases {
            _ if !split.pending.is_empty() => {}
            Cases::Tests | Cases::Terms => self.find_terms(focus, split)?,
            Cases::Variables | Cases::Descents => split.pending = self.find_variables(focus),
        }
        let effort = self.split_effort(focus, split.cases);
        let weight = self.effort.split_rank;
        let rank = |survivors: u32| weight * efforts::rank(survivors);
        while let Some(scrutinee) = split.pending.pop_front() {
            if let Some(mut refinement) = self.case_on(focus, scrutinee, split) {
                refinement.effort += effort + rank(split.survivors);
                split.survivors += u32::from(self.try_case(focus, refinement));
                break;
            }
        }
        let level = split.cost + Cost::from(split.pending.is_empty());
        let estimate = |&ty: &Ty| self.banks.estimate(focus.bank, ty, level.saturating_sub(self.lag(ty)));
        let work = split.types.iter().map(estimate).sum();
        let unlikeliness = match split.pending.front() {
            Some(&Scrutinee::Variable(level)) => {
                self.effort_of_opening(&self.space.scope(focus.gap.scope).slots[level])
            }
            _ => self.effort.scrutinee_depth * level as f32,
        };
        let next = Next {
            cost: cost::CASE + level,
            work,
            effort: rank(split.survivors) + unlikeliness + self.thinness(focus),
        };
        Ok((!split.pending.is_empty() || !split.types.is_empty()).then_some(next))
    }

    fn try_case(&mut self, focus: &Focus, refinement: Refinement) -> bool {
        let (arms, efforts) = (refinement.gaps.len(), self.effort);
        let adjust = |sketch: &mut Sketch, propagation: &Propagation, store: &Store| {
            let rows = |arm: &Gap| {
                let site = arm.site;
                propagation.rows.iter().filter(move |row| row.site == site).map(|row| &row.expected[..])
            };
            let arms = &sketch.open[..arms];
            let idle = arms.iter().filter(|arm| rows(arm).next().is_none()).count();
            let tells = !ask_alike(arms.iter().flat_map(rows), store)
                && arms.iter().all(|arm| ask_alike(rows(arm), store));
            sketch.effort += efforts.idle_arm * idle as f32 + if tells { efforts.telling_case } else { 0.0 };
        };
        self.refine_and_adjust(&focus.sketch, &focus.gap, refinement, true, adjust)
    }

    /// The innermost are the likeliest to be taken apart, but for the results of recursive calls.
    fn find_variables(&mut self, focus: &Focus) -> VecDeque<Scrutinee> {
        let scope = self.space.scope(focus.gap.scope).clone();
        let mut levels: Vec<usize> = (0..scope.slots.len()).rev().collect();
        levels.retain(|&level| {
            let slot = scope.slots[level];
            slot.is_atom() && !slot.examined && self.space.can_construct(scope.grammar, slot.ty)
        });
        levels.sort_by_key(|&level| self.cost_of_opening(&scope.slots[level]));
        levels.into_iter().map(Scrutinee::Variable).chain(self.countdowns(&scope)).collect()
    }

    fn cost_of_opening(&self, slot: &Slot) -> Cost {
        let is_test = slot.ty == self.space.bool;
        let computed = slot.role == Role::Derived && !is_test;
        cost::CASE
            + slot.cost
            + Cost::from(slot.invariant) * cost::INVARIANT_CASE
            + Cost::from(computed) * cost::COMPUTED_SCRUTINEE
            + slot.nesting * cost::NESTED_CASE
            + Cost::from(slot.dependent && !is_test) * cost::RESULT_CASE
            - Cost::from(is_test)
    }

    fn effort_of_opening(&self, slot: &Slot) -> f32 {
        let when = |applies: bool, effort: f32| if applies { effort } else { 0.0 };
        when(slot.invariant, self.effort.invariant_case)
            + when(slot.dependent, self.effort.result_case)
            + when(slot.ty == self.space.bool, self.effort.truth_case)
            + when(self.space.types.is_recursive(slot.ty), self.effort.recursive_case)
    }

    /// How much cheaper than a condition a scrutinee of this type must be to be as likely.
    fn lag(&self, ty: Ty) -> Cost {
        if ty == self.space.bool || self.space.types.is(ty, DataId::ORDERING) {
            0
        } else {
            cost::COMPUTED_SCRUTINEE
        }
    }

    fn find_terms(&mut self, focus: &Focus, split: &mut Split) -> Result<(), Halt> {
        if split.cost == 0 {
            split.types = self.space.scrutinee_types(self.space.scope(focus.gap.scope).grammar);
            split.types.retain(|&ty| self.space.types.layout(ty).constructors.len() <= MOST_ARMS);
            split.types.retain(|&ty| (self.lag(ty) == 0) == (split.cases == Cases::Tests));
            split.cost = cost::LOCAL_FUNCTION;
        }
        split.cost += 1;
        for &ty in &split.types {
            let cost = split.cost.saturating_sub(self.lag(ty));
            for position in self.banks.level(&mut self.space, focus.bank, ty, cost)? {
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
        // A test on a value that is known tells the rows apart; one on a result yet to be found does not.
        let dependent = self.space.scope(focus.gap.scope).levels(|slot| slot.dependent);
        let is_blind = |scrutinee: &Scrutinee| matches!(*scrutinee, Scrutinee::Term(id) if self.banks.entry(id).uses & dependent != 0);
        split.pending.make_contiguous().sort_by_key(is_blind);
        Ok(())
    }

    fn case_on(&mut self, focus: &Focus, scrutinee: Scrutinee, split: &mut Split) -> Option<Refinement> {
        let scope = self.space.scope(focus.gap.scope).clone();
        self.space.overhead += 4;
        let (ty, tree, mut cost, variable) = match scrutinee {
            Scrutinee::Countdown(level, way) => return self.countdown(focus, &scope, level, way),
            Scrutinee::Variable(level) => {
                let slot = scope.slots[level];
                if !self.is_worth_opening(&scope, level)
                    || split.cases == Cases::Descents && slot.descent.is_none()
                {
                    return None;
                }
                (slot.ty, Arc::new(Tree::Slot(level)), self.cost_of_opening(&slot), Some(level))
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
            let nesting =
                |field: Ty| whole.filter(|slot| slot.ty == field).map_or(0, |slot| slot.nesting + 1);
            inner.slots.extend(fields.iter().map(|&ty| Slot {
                descent,
                dependent,
                nesting: nesting(ty),
                ..self.bound_slot(ty)
            }));
            let mut derived = self.derive(&mut inner, depth, variable.filter(|_| !fields.is_empty()));
            descends |= !derived.is_empty();
            (inner.slots.len() <= Scope::MOST_SLOTS).then_some(())?;
            let inner = self.space.intern_scope(inner);
            let mut gap = self.gap(inner, focus.gap.ty, Position::Arm);
            gap.tested = focus.gap.tested.clone();
            gap.tested.extend(if let Scrutinee::Term(id) = scrutinee { Some(id) } else { None });
            let hole = Arc::new(Tree::Hole(gap.site));
            parts.push(if derived.is_empty() {
                hole
            } else {
                Arc::new(Tree::With({
                    derived.push(hole);
                    derived
                }))
            });
            gaps.push(gap);
        }
        if split.cases == Cases::Descents && !descends {
            return None;
        }
        if let Some(level) = variable.filter(|_| focus.goal.is_some()) {
            cost += self.thin_arms(focus, level, &layout.constructors);
        }
        let learnt = focus.goal.is_some() && variable.is_none() && ty == self.space.bool;
        let own = match scrutinee {
            Scrutinee::Term(id) => self.effort.scrutinee_cost * f32::from(self.banks.entry(id).cost),
            _ => variable.map_or(0.0, |level| self.effort_of_opening(&scope.slots[level])),
        };
        let effort = own
            + if learnt { self.effort.exact_conditional } else { 0.0 }
            + if layout.constructors.len() > 1 { self.thinness(focus) } else { 0.0 };
        Some(Refinement { tree: Arc::new(Tree::Case(ty, parts)), gaps, cost, effort })
    }

    pub(super) fn bound_slot(&self, ty: Ty) -> Slot {
        Slot::new(ty, if self.space.types.is_function(ty) { Role::Opaque } else { Role::Value })
    }

    /// A record is read through its selectors, and `()` holds nothing.
    fn is_worth_opening(&mut self, scope: &Scope, level: usize) -> bool {
        let Some(data) = self.space.types.data_id(scope.slots[level].ty) else { return false };
        let grammar = &self.space.grammars[scope.grammar];
        let has_selectors = match &self.space.machine.data(data).constructors[..] {
            [only] => only.fields.iter().all(|field| {
                field.selector.is_some_and(|selector| grammar.offers(selector))
                    && field.ty.as_data().is_none_or(|(inner, _)| inner != data)
            }),
            _ => false,
        };
        data != DataId::UNIT && !(has_selectors && !scope.recursive && !grammar.hinted)
    }

    /// What it costs that few of a goal's rows reach the arms of a case on a variable.
    fn thin_arms(&self, focus: &Focus, level: usize, arms: &[Tys]) -> Cost {
        let rows = || focus.goal.iter().flat_map(|goal| &self.goals[goal.0 as usize].constraints);
        let thinness = |(tag, fields): (usize, &Tys)| {
            let reaches = |con: Con| usize::from(con.tag) == tag;
            let count = rows()
                .filter(|row| self.space.machine.store.constructor(row.variables[level]).is_some_and(reaches))
                .count();
            cost::THIN_ARM
                .get(count)
                .copied()
                .filter(|_| count == 0 || !fields.is_empty() && arms.len() > 1)
                .unwrap_or(0)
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
        let layout = self.space.types.layout(entry.ty);
        let like_first = tags().rev().fold(0u64, |set, con| set << 1 | u64::from(con == Some(first)));
        if layout.constructors.iter().all(|fields| fields.is_empty()) {
            let second = tags().flatten().find(|&con| con != first);
            let like_second = tags().rev().fold(0u64, |set, con| set << 1 | u64::from(con == second));
            split.partitions.insert(like_first | like_second << 32).then_some(())?;
        }
        if entry.ty != self.space.bool {
            return Some(cost::CASE + self.lag(entry.ty) + Cost::from(entry.cost));
        }
        let sides = [like_first.count_ones() as usize, values.len() - like_first.count_ones() as usize];
        let thinness =
            if focus.goal.is_some() { sides.into_iter().map(weights::thin_branch).sum() } else { 0 };
        (focus.goal.is_none() || values.len() > 2)
            .then_some(cost::CONDITIONAL + Cost::from(entry.cost) + thinness)
    }
}

/// Whether all rows that ask for one value ask for the same constructor.
fn ask_alike<'r>(rows: impl Iterator<Item = &'r [Val]>, store: &Store) -> bool {
    let mut constructors = rows.filter(|row| row.len() == 1).map(|row| store.constructor(row[0]));
    constructors.next().is_none_or(|first| constructors.all(|other| other == first))
}
