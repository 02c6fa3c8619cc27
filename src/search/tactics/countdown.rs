//! Recursion on a number: `if n <= 0 then _ else _`, with calls on smaller numbers in the second branch.

use std::sync::Arc;

use smallvec::smallvec;

use super::workshop::{Aim, Focus, Position, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::lang::DataId;
use crate::search::bank::Halt;
use crate::search::prior::{Cost, Form, VARIABLE, whole};
use crate::search::space::{Descent, Role, Scope, Slot, Tree, Trees};

/// The test for the base case, and the steps that are sure to lead towards it, the commonest first.
struct Way {
    /// `None` leaves the base case to the code around the hole.
    base: Option<(&'static str, i64)>,
    steps: &'static [(&'static str, i64)],
}

const WAYS: [Way; 4] = [
    Way { base: None, steps: &[("-", 1), ("-", 2), ("div", 2), ("div", 10)] },
    Way { base: Some(("<=", 0)), steps: &[("-", 1), ("div", 10), ("div", 2)] },
    Way { base: Some(("<=", 1)), steps: &[("-", 1), ("-", 2), ("div", 2)] },
    Way { base: Some(("<", 10)), steps: &[("div", 10)] },
];

pub(super) struct Countdown {
    /// A level and a way for each that is yet to be tried, the last first.
    pending: Vec<(usize, &'static Way)>,
    survivors: u32,
}

impl Tactic for Countdown {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let scope = shop.space.scope(focus.hole.scope);
        (scope.recursive && focus.aim != Aim::Recursion && focus.may_branch()).then_some(())?;
        let is_counter = |slot: &Slot| {
            slot.is_atom()
                && !slot.examined
                && slot.descent.is_some_and(|descent| !descent.smaller)
                && matches!(shop.space.types.data_id(slot.ty), Some(DataId::INT | DataId::INTEGER))
        };
        let levels = || (0..scope.slots.len()).filter(|&level| is_counter(&scope.slots[level]));
        // Where the clause walks a structure, that has the base case, and a number is only carried along.
        let may_have_base = shop.space.grammars[scope.grammar].has_numbers_around && !scope.has_parts();
        let ways = WAYS.iter().filter(|way| may_have_base || way.base.is_some());
        let pending: Vec<_> = ways.flat_map(|way| levels().map(move |level| (level, way))).rev().collect();
        (!pending.is_empty()).then_some(Countdown { pending, survivors: 0 })
    }

    fn outlook(&self, _: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        let cost =
            if self.pending.last()?.1.base.is_some() { whole(shop.banks.prior.form(Form::Test)) } else { 0 };
        Some(Outlook { cost: cost + VARIABLE, rank: self.survivors, ..Outlook::default() })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let refinement = self.pending.pop().and_then(|(level, way)| count_down(focus, level, way, shop));
        self.survivors +=
            u32::from(refinement.is_some_and(|refinement| shop.refine_by_case(focus, refinement)));
        Ok(())
    }
}

fn count_down(focus: &Focus, level: usize, way: &Way, shop: &mut Workshop<'_>) -> Option<Refinement> {
    let mut base = Scope::clone(shop.space.scope(focus.hole.scope));
    let (number, variable, bool) = (base.slots[level], Arc::new(Tree::Slot(level)), shop.space.bool);
    let test = match way.base {
        Some(test) => Some(shop.arithmetic(&base, test, variable.clone(), number.ty, bool)?),
        None => None,
    };
    base.slots[level].examined = true;
    let (mut step, mut derived) = (base.clone(), Trees::new());
    for (rank, &smaller) in way.steps.iter().enumerate() {
        // A `USE` line may list only some of the operators.
        let Some((tree, _)) = shop.arithmetic(&base, smaller, variable.clone(), number.ty, number.ty) else {
            continue;
        };
        derived.push(tree);
        let descent = number.descent.map(|descent| Descent { smaller: true, ..descent });
        step.slots.push(Slot {
            descent,
            surcharge: rank as Cost,
            examined: true,
            ..Slot::new(number.ty, Role::Hidden)
        });
    }
    let derived = shop.derive_from(&mut step, base.slots.len(), derived);
    (!derived.is_empty() && !step.is_too_large()).then_some(())?;
    let [step, base] = [step, base].map(|scope| shop.space.intern_scope(scope));
    let step = shop.hole(step, focus.hole.ty, Position::Arm);
    let stepping = Tree::with(derived, step.tree());
    let Some((test, cost)) = test else {
        return Some(Refinement { tree: stepping, holes: vec![step], cost: VARIABLE });
    };
    let base = shop.hole(base, focus.hole.ty, Position::Arm);
    let tree = Arc::new(Tree::Case(bool, smallvec![test, stepping, base.tree()]));
    Some(Refinement {
        tree,
        holes: vec![base, step],
        cost: cost + whole(shop.banks.prior.form(Form::Test)) + 2 * VARIABLE,
    })
}
