//! Refines a hole by a `case`, with a new hole in each arm.

use std::sync::Arc;

use super::{Aim, Focus, Hole, Position, Refinement, Workshop};
use crate::eval::{Propagation, Store, Val};
use crate::search::prior::{Cost, Prior, Sign, Signs};
use crate::search::space::{Descent, EntryId, Role, Scope, Slot, Tree, Trees};

#[derive(Clone, Copy)]
pub(in crate::search::tactics) enum Scrutinee {
    Variable(usize),
    Term(EntryId),
}

impl Workshop<'_> {
    /// False if the examples rule it out, or it doesn't serve the aim of the focus.
    pub(in crate::search::tactics) fn branch_on(&mut self, focus: &Focus, scrutinee: Scrutinee) -> bool {
        self.case_on(focus, scrutinee).is_some_and(|refinement| self.refine_by_case(focus, refinement))
    }

    /// For a refinement whose holes are arms.
    pub(in crate::search::tactics) fn refine_by_case(
        &mut self,
        focus: &Focus,
        refinement: Refinement,
    ) -> bool {
        self.refine_and_judge(
            focus,
            refinement,
            true,
            |arms: &mut [Hole], propagation: &Propagation, store: &Store| {
                let rows = |arm: &Hole| {
                    let id = arm.id;
                    propagation.rows.iter().filter(move |row| row.hole == id).map(|row| &row.expected[..])
                };
                let idle = arms.iter().filter(|arm| rows(arm).next().is_none()).count();
                let tells = !ask_alike(arms.iter().flat_map(rows), store)
                    && arms.iter().all(|arm| ask_alike(rows(arm), store));
                Signs::default().with(Sign::IdleArms, idle as f32).when(tells, Sign::Telling)
            },
        )
    }

    /// With that of its scrutinee.
    pub(in crate::search::tactics) fn cost_of_case(&mut self, scope: &Scope, scrutinee: Scrutinee) -> Cost {
        let (ty, cost, is_plain) = match scrutinee {
            Scrutinee::Variable(level) => {
                let slot = &scope.slots[level];
                (slot.ty, Prior::variable(slot), slot.role != Role::Derived)
            }
            Scrutinee::Term(id) => (self.banks.entry(id).ty, self.banks.entry(id).cost(), false),
        };
        cost + self.banks.prior.case(&mut self.space, ty, is_plain).round() as Cost
    }

    fn case_on(&mut self, focus: &Focus, scrutinee: Scrutinee) -> Option<Refinement> {
        let scope = self.space.scope(focus.hole.scope).clone();
        let (ty, tree, variable, dependent) = match scrutinee {
            Scrutinee::Variable(level) => (
                scope.slots[level].ty,
                Arc::new(Tree::Slot(level)),
                Some(level),
                scope.slots[level].dependent,
            ),
            Scrutinee::Term(id) => {
                let entry = self.banks.entry(id);
                (
                    entry.ty,
                    self.banks.tree(&self.space, id),
                    None,
                    entry.uses & scope.levels(|slot| slot.dependent) != 0,
                )
            }
        };
        let whole = variable.map(|level| scope.slots[level]);
        let descent = whole.and_then(|slot| slot.descent).map(|descent| Descent { smaller: true, ..descent });
        let nesting = |field| whole.filter(|slot| slot.ty == field).map_or(0, |slot| slot.nesting + 1);
        let (mut parts, mut holes, mut descends): (Trees, _, _) =
            (smallvec::smallvec![tree], Vec::new(), false);
        for fields in &self.space.types.layout(ty).constructors {
            let mut inner = Scope::clone(&scope);
            if let Some(slot) = variable.map(|level| &mut inner.slots[level]) {
                // With no fields, the constructor says it better. A derived variable may be all that settles others.
                slot.role = if fields.is_empty() && !slot.dependent { Role::Hidden } else { slot.role };
                (slot.examined, slot.spent) = (true, true);
            }
            inner.slots.extend(fields.iter().map(|&ty| Slot {
                descent,
                dependent,
                nesting: nesting(ty),
                ..self.bound_slot(ty)
            }));
            let derived = self.derive(&mut inner, scope.slots.len(), variable.filter(|_| !fields.is_empty()));
            descends |= !derived.is_empty();
            (!inner.is_too_large()).then_some(())?;
            let inner = self.space.intern_scope(inner);
            let mut hole =
                Hole { tested: focus.hole.tested.clone(), ..self.hole(inner, focus.hole.ty, Position::Arm) };
            hole.tested.extend(if let Scrutinee::Term(id) = scrutinee { Some(id) } else { None });
            parts.push(Tree::with(derived, hole.tree()));
            holes.push(hole);
        }
        let cost = self.cost_of_case(&scope, scrutinee);
        (descends || focus.aim != Aim::Descent).then(|| Refinement {
            tree: Arc::new(Tree::Case(ty, parts)),
            holes,
            cost,
        })
    }
}

/// Whether all rows that ask for one value ask for the same constructor.
fn ask_alike<'r>(rows: impl Iterator<Item = &'r [Val]>, store: &Store) -> bool {
    let mut constructors = rows.filter(|row| row.len() == 1).map(|row| store.constructor(row[0]));
    constructors.next().is_none_or(|first| constructors.all(|other| other == first))
}
