//! Refines a hole by a constructor that its rows allow, with a new hole for each field.

use std::sync::Arc;

use super::workshop::{Aim, Focus, Given, Position, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::eval::Val;
use crate::search::bank::Halt;
use crate::search::prior::{Cost, VARIABLE};
use crate::search::space::Tree;

pub(super) struct Constructor {
    /// The tags that are yet to be tried, the last first.
    pending: Vec<usize>,
    survivors: u32,
}

impl Tactic for Constructor {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let (ty, grammar) = (focus.hole.ty, shop.space.scope(focus.hole.scope).grammar);
        let is_taken_apart =
            matches!(focus.hole.position, Position::Guessed | Position::Data) || focus.blocking;
        let is_free = focus.goal.is_some() && focus.rows.is_empty();
        (focus.aim == Aim::Filling && !is_taken_apart && !is_free && shop.space.can_construct(grammar, ty))
            .then_some(())?;
        let (layout, store) = (shop.space.types.layout(ty), &shop.space.machine.store);
        let is_allowed = |&tag: &usize| {
            let allows = |&it: &Val| {
                it == Val::UNKNOWN || store.constructor(it).is_some_and(|con| usize::from(con.tag) == tag)
            };
            !layout.constructors[tag].is_empty()
                && focus.rows.iter().all(|row| row.expected.iter().any(allows))
        };
        let pending: Vec<usize> = (0..layout.constructors.len()).rev().filter(is_allowed).collect();
        (!pending.is_empty()).then_some(Constructor { pending, survivors: 0 })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        let fields = shop.space.types.layout(focus.hole.ty).constructors[*self.pending.last()?].len();
        Some(Outlook { cost: (1 + fields as Cost) * VARIABLE, rank: self.survivors, ..Outlook::default() })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let Some(tag) = self.pending.pop() else { return Ok(()) };
        let (scope, id) =
            (shop.space.scope(focus.hole.scope).clone(), shop.space.constructor(focus.hole.ty, tag));
        let types = shop.space.productions[id].arguments.clone();
        if let Some((fields, holes)) = shop.arguments(&scope, None, &types, &Given::new()) {
            let cost = shop.banks.prior.cost(&mut shop.space, scope.grammar, id);
            let refinement = Refinement { tree: Arc::new(Tree::Apply(id, fields)), holes, cost };
            self.survivors += u32::from(shop.refine(focus, refinement));
        }
        Ok(())
    }
}
