//! Lets a hole call the function around it, on the parts of its parameters.

use std::sync::Arc;

use super::workshop::{Aim, Focus, Position, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::search::bank::Halt;
use crate::search::prior::{Cost, Sign, Signs};
use crate::search::space::{Scope, Tree};

pub(super) struct Recursion {
    /// `None` once it has had its one turn.
    cost: Option<Cost>,
}

impl Tactic for Recursion {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let bits = || shop.banks.prior.recursion(&shop.space, shop.space.scope(focus.hole.scope).grammar);
        (focus.aim == Aim::Recursion).then(|| Recursion { cost: Some(bits().round() as Cost) })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        let signs =
            Signs::default().when(shop.space.grammar(focus.hole.scope).shuns_recursion, Sign::Shunned);
        Some(Outlook { cost: self.cost?, signs, ..Outlook::default() })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        let mut scope = Scope { recursive: true, ..Scope::clone(shop.space.scope(focus.hole.scope)) };
        let mut parts = shop.derive(&mut scope, 0, None);
        if let Some(cost) = self.cost.take().filter(|_| !scope.is_too_large()) {
            let scope = shop.space.intern_scope(scope);
            let inner = shop.hole(scope, focus.hole.ty, Position::Body);
            parts.push(inner.tree());
            shop.refine(focus, Refinement { tree: Arc::new(Tree::With(parts)), holes: vec![inner], cost });
        }
        Ok(())
    }
}
