//! Refines a hole by a `case` on a variable.

use std::sync::Arc;

use super::workshop::{Aim, Focus, Scrutinee, Workshop};
use super::{Outlook, Tactic};
use crate::lang::DataId;
use crate::search::bank::Halt;
use crate::search::prior::{Sign, Signs};
use crate::search::space::{Scope, Slot};

pub(super) struct Pattern {
    /// The levels that are yet to be tried, the likeliest last.
    pending: Vec<usize>,
    survivors: u32,
}

impl Tactic for Pattern {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        (focus.aim != Aim::Recursion && focus.may_branch()).then_some(())?;
        let scope = shop.space.scope(focus.hole.scope).clone();
        let mut pending: Vec<usize> = (0..scope.slots.len()).collect();
        pending.retain(|&level| {
            let slot = &scope.slots[level];
            (focus.aim == Aim::Filling || slot.descent.is_some()) && is_worth_opening(slot, &scope, shop)
        });
        // Of equals, the innermost is the likeliest.
        let doubts =
            |slot: &Slot| u32::from(slot.spent) + u32::from(slot.invariant) + slot.nesting + slot.surcharge;
        pending.sort_by_key(|&level| std::cmp::Reverse(doubts(&scope.slots[level])));
        (!pending.is_empty()).then_some(Pattern { pending, survivors: 0 })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        let (scope, level) = (shop.space.scope(focus.hole.scope).clone(), *self.pending.last()?);
        let slot = &scope.slots[level];
        let signs = Signs::default()
            .on(slot)
            .when(focus.aim == Aim::Descent, Sign::Descent)
            .when(slot.ty == shop.space.bool, Sign::OnTruth)
            .when(shop.space.types.is_recursive(slot.ty), Sign::OnRecursiveType)
            .when(shop.space.types.layout(slot.ty).constructors.len() == 1, Sign::OnSingle);
        let cost = shop.cost_of_case(&scope, Scrutinee::Variable(level));
        Some(Outlook { cost, work: 0, rank: self.survivors, signs })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        if let Some(level) = self.pending.pop() {
            self.survivors += u32::from(shop.branch_on(focus, Scrutinee::Variable(level)));
        }
        Ok(())
    }
}

/// A record is read through its selectors where they are on offer, and `()` holds nothing.
fn is_worth_opening(slot: &Slot, scope: &Scope, shop: &mut Workshop<'_>) -> bool {
    let is_open = slot.is_atom() && !slot.examined && shop.space.can_construct(scope.grammar, slot.ty);
    let Some(data) = shop.space.types.data_id(slot.ty).filter(|_| is_open) else { return false };
    let grammar = &shop.space.grammars[scope.grammar];
    let has_selectors = match &shop.space.machine.data(data).constructors[..] {
        [only] => only.fields.iter().all(|field| {
            field.selector.is_some_and(|selector| grammar.standing_of(selector).is_some())
                && field.ty.as_data().is_none_or(|(inner, _)| inner != data)
        }),
        _ => false,
    };
    data != DataId::UNIT && (scope.recursive || !has_selectors)
}
