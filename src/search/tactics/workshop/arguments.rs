//! The arguments of a call in a sketch: variables, and new holes in η-long form (the paper's section 3.3).

use std::sync::Arc;

use smallvec::SmallVec;

use super::{Hole, Position, Workshop};
use crate::lang::{Ty, Tys};
use crate::search::space::{Production, Role, Scope, Slot, Tree, Trees};

/// The variable for each argument that is not left a hole.
pub(in crate::search::tactics) type Given = SmallVec<[Option<usize>; 4]>;

impl Workshop<'_> {
    /// `None` if the scope would grow too large.
    pub(in crate::search::tactics) fn arguments(
        &mut self,
        outer: &Scope,
        production: Option<&Production>,
        types: &Tys,
        given: &Given,
    ) -> Option<(Trees, Vec<Hole>)> {
        let mut scope = outer.clone();
        if production.is_some_and(Production::is_fold) {
            // Hiding what a fold walks makes its steps comparable from one example to the next.
            given.iter().flatten().for_each(|&level| scope.slots[level].role = Role::Hidden);
            scope
                .slots
                .iter_mut()
                .filter(|slot| slot.role == Role::Derived)
                .for_each(|slot| slot.role = Role::Value);
            scope.recursive = false;
        }
        let (mut arguments, mut holes) = (Trees::new(), Vec::new());
        for (index, &ty) in types.iter().enumerate() {
            if let Some(&Some(level)) = given.get(index) {
                arguments.push(Arc::new(Tree::Slot(level)));
                continue;
            }
            let (parameters, result) = self.space.types.uncurry(ty);
            let mut inner = scope.clone();
            inner.slots.iter_mut().for_each(|slot| slot.invariant |= !parameters.is_empty());
            for (at, &parameter) in parameters.iter().enumerate() {
                let dependent = production.is_some_and(|production| production.accumulates(index, at));
                inner.slots.push(Slot { dependent, ..self.bound_slot(parameter) });
            }
            let derived = self.derive(&mut inner, scope.slots.len(), None);
            (!inner.is_too_large()).then_some(())?;
            let inner = self.space.intern_scope(inner);
            let mut hole = self.hole(
                inner,
                result,
                if parameters.is_empty() { Position::Argument } else { Position::Body },
            );
            hole.accepts_endless =
                production.is_some_and(|production| production.standing.offer.accepts_endless(index));
            let tree = Tree::with(derived, hole.tree());
            arguments.push(if parameters.is_empty() {
                tree
            } else {
                Arc::new(Tree::Lambda(parameters, tree))
            });
            holes.push(hole);
        }
        Some((arguments, holes))
    }

    /// For a variable that a lambda or a pattern of the filling binds.
    pub(super) fn bound_slot(&self, ty: Ty) -> Slot {
        Slot::new(ty, if self.space.types.is_function(ty) { Role::Opaque } else { Role::Value })
    }
}
