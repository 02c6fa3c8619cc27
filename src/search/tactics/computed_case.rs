//! Refines a hole by a `case` on a term of its bank: a *test* of a condition or a comparison, or a *view* of
//! any other type. Unlike a conditional, it needs no term that is right on some rows already.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::workshop::{Aim, Focus, Levels, Scrutinee, Workshop};
use super::{Outlook, Tactic};
use crate::eval::Vals;
use crate::lang::DataId;
use crate::search::bank::{Halt, Shape};
use crate::search::limits::{MOST_CHOICES, work};
use crate::search::prior::{Cost, Form, Sign, Signs, VARIABLE, whole};
use crate::search::space::{EntryId, Slot};

/// For each row, the tag of the arm that it takes. Arms are numbered in the order of their first rows.
type Partition = SmallVec<[u8; 16]>;

#[derive(Default)]
pub(super) struct ComputedCase<const TESTS: bool> {
    /// One for each type, once it has had a turn.
    scrutinees: Option<Vec<Levels>>,
    pending: VecDeque<EntryId>,
    /// How the tests so far divide the rows.
    partitions: FxHashSet<Partition>,
    survivors: u32,
}

impl<const TESTS: bool> Tactic for ComputedCase<TESTS> {
    /// With two rows, any test that tells them apart would do, unless the function is given one to make.
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let is_test = |slot: &Slot| {
            let types = &shop.space.types;
            types.is_function(slot.ty) && types.uncurry(slot.ty).1 == shop.space.bool
        };
        let is_given_test = || shop.space.scope(focus.hole.scope).slots.iter().any(is_test);
        let has_rows = !TESTS
            || focus.goal.is_none()
            || focus.rows.len() > 2
            || focus.rows.len() == 2 && is_given_test();
        (focus.aim == Aim::Filling && focus.may_branch() && has_rows).then(Self::default)
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        let scope = shop.space.scope(focus.hole.scope).clone();
        let outlook = match (self.pending.front(), &self.scrutinees) {
            (Some(&id), _) => {
                let is_blind = shop.banks.entry(id).uses & scope.levels(|slot| slot.dependent) != 0;
                let cost = shop.cost_of_case(&scope, Scrutinee::Term(id));
                Outlook { cost, signs: Signs::default().when(is_blind, Sign::OnResult), ..Outlook::default() }
            }
            (None, Some(all)) => {
                all.iter().map(|levels| levels.outlook(focus, shop)).min_by_key(|it| it.cost)?
            }
            (None, None) => Outlook { cost: self.own_cost(shop) + 2 * VARIABLE, ..Outlook::default() },
        };
        Some(Outlook { rank: self.survivors, ..outlook })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        if self.pending.is_empty() {
            self.find_scrutinees(focus, shop)?;
        }
        while let Some(id) = self.pending.pop_front() {
            if self.tells_something_new(focus, id, shop) {
                self.survivors += u32::from(shop.branch_on(focus, Scrutinee::Term(id)));
                break;
            }
        }
        Ok(())
    }
}

impl<const TESTS: bool> ComputedCase<TESTS> {
    fn own_cost(&self, shop: &Workshop<'_>) -> Cost {
        whole(shop.banks.prior.form(if TESTS { Form::Test } else { Form::ComputedCase }))
    }

    /// Takes in the next level of the type whose turn it is.
    fn find_scrutinees(&mut self, focus: &Focus, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let (scope, own) = (shop.space.scope(focus.hole.scope).clone(), self.own_cost(shop));
        let all = self.scrutinees.get_or_insert_with(|| {
            let mut types = shop.space.scrutinee_types(scope.grammar);
            types.retain(|&ty| {
                TESTS == (ty == shop.space.bool || shop.space.types.is(ty, DataId::ORDERING))
                    && shop.space.types.layout(ty).constructors.len() <= MOST_CHOICES / 2
            });
            types
                .into_iter()
                .map(|ty| Levels::new(ty, own + shop.space.distance(scope.grammar, ty)))
                .collect()
        });
        let Some(levels) = all.iter_mut().min_by_key(|levels| levels.outlook(focus, shop).cost) else {
            return Ok(());
        };
        levels.advance(focus, shop)?;
        while let Some(id) = levels.next(focus, shop) {
            let entry = shop.banks.entry(id);
            let is_plain = entry.closed || entry.constructed || matches!(entry.shape, Shape::Slot(_));
            if !(is_plain || entry.endless || focus.hole.tested.contains(&id)) {
                self.pending.push_back(id);
            }
        }
        // A test on a value that is known tells the rows apart; one on a result yet to be found does not.
        let dependent = scope.levels(|slot| slot.dependent);
        self.pending.make_contiguous().sort_by_key(|&id| shop.banks.entry(id).uses & dependent != 0);
        Ok(())
    }

    fn tells_something_new(&mut self, focus: &Focus, id: EntryId, shop: &mut Workshop<'_>) -> bool {
        let values: Vals =
            if focus.goal.is_some() { shop.values(focus, id) } else { shop.banks.values(id).into() };
        shop.space.overhead += work::CANDIDATE;
        let layout = shop.space.types.layout(shop.banks.entry(id).ty);
        let mut arms: SmallVec<[_; 4]> = SmallVec::new();
        let arm = |&value| {
            let con = shop.space.machine.store.constructor(value);
            arms.extend((!arms.contains(&con)).then_some(con));
            arms.iter().position(|&arm| arm == con).unwrap_or(0) as u8
        };
        let partition: Partition = values.iter().map(arm).collect();
        let binds_nothing = layout.constructors.iter().all(|fields| fields.is_empty());
        arms.iter().flatten().count() >= layout.constructors.len().min(2)
            && !(focus.goal.is_some() && arms.contains(&None))
            && (!binds_nothing || self.partitions.insert(partition))
    }
}
