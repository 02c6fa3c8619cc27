//! Refines a hole by a constructor or a function, applied to new holes in η-long form.

use std::collections::VecDeque;
use std::rc::Rc;

use smallvec::SmallVec;

use super::sketch::{Focus, Gap, Position, Refinement, Sketch};
use super::{Progress, Search};
use crate::eval::{Propagation, Val};
use crate::lang::{Con, Ty, Tys};
use crate::search::space::{Head, Production, ProductionId, Role, Scope, Slot, Tree, Trees};
use crate::search::weights::{self, Cost, cost, effort};

/// Ways to give one recursion scheme its variables.
const MOST_CHOICES: usize = 12;

/// The variable for each argument that is not left a hole.
type Given = SmallVec<[Option<usize>; 4]>;

enum Callee {
    Production(ProductionId),
    /// A function that the filling binds.
    Variable(usize),
}

#[derive(Default)]
pub(super) struct Calls {
    pending: Option<VecDeque<(Callee, Given, f32)>>,
    survivors: u32,
}

impl Search<'_> {
    pub(super) fn call(&mut self, focus: &Focus, calls: &mut Calls) -> Progress {
        let pending = calls.pending.get_or_insert_with(|| self.callees(focus));
        let Some((callee, given, effort)) = pending.pop_front() else { return Progress::Done };
        let scope = self.space.scope(focus.gap.scope).clone();
        let (production, types, cost) = match callee {
            Callee::Production(id) => (
                Some(self.space.production(id).clone()),
                self.space.production(id).arguments.clone(),
                self.space.production(id).cost,
            ),
            Callee::Variable(level) => {
                (None, self.space.types.uncurry(scope.slots[level].ty).0, cost::RECURSIVE_CALL)
            }
        };
        if self.could_matter(&focus.sketch, cost + types.len() as Cost)
            && let Some((arguments, gaps)) = self.arguments(&scope, production.as_ref(), &types, &given)
        {
            let tree = Rc::new(match callee {
                Callee::Production(id) => Tree::Apply(id, arguments),
                Callee::Variable(level) => Tree::Invoke(level, arguments),
            });
            let cost = cost + given.iter().flatten().map(|&level| scope.slots[level].cost).sum::<Cost>();
            let is_constructor =
                production.as_ref().is_some_and(|production| matches!(production.head, Head::Con(_)));
            let is_plain = production.is_some()
                && !is_constructor
                && given.iter().all(Option::is_none)
                && !self.is_higher_order(&types);
            let effort = effort + if is_constructor { 0.0 } else { weights::rank(calls.survivors) };
            let new = gaps.len();
            let accept = |sketch: &mut Sketch, propagation: &Propagation| {
                !is_plain || judge_plain_call(sketch, new, propagation)
            };
            let survives =
                self.refine_if(&focus.sketch, &focus.gap, Refinement { tree, gaps, cost, effort }, accept);
            calls.survivors += u32::from(survives && !is_constructor);
        }
        match pending.front() {
            // The queue has the task at a constructor's effort, so the rest is counted as work to come.
            Some(&(_, _, effort)) => Progress::More(
                cost::CONSTRUCTOR,
                (weights::work::SKETCH as f32 * (effort + weights::rank(calls.survivors)).exp2()) as u64,
            ),
            None => Progress::Done,
        }
    }

    fn is_higher_order(&self, arguments: &[Ty]) -> bool {
        arguments.iter().any(|&ty| self.space.types.is_function(ty))
    }

    /// All calls worth trying, the likeliest first.
    fn callees(&mut self, focus: &Focus) -> VecDeque<(Callee, Given, f32)> {
        let scope = self.space.scope(focus.gap.scope).clone();
        let hinted = self.space.grammars[scope.grammar].hinted;
        let guessed = focus.gap.position == Position::Guessed;
        let mut found: Vec<(Callee, Given, f32)> = Vec::new();
        for (level, slot) in scope.slots.iter().enumerate().filter(|(_, slot)| slot.role == Role::Opaque) {
            if self.space.types.uncurry(slot.ty).1 == focus.gap.ty {
                found.push((Callee::Variable(level), Given::new(), effort::CALL + 1.0));
            }
        }
        found.extend(
            self.tail_calls(&scope, focus.gap.ty)
                .into_iter()
                .map(|(call, given)| (Callee::Production(call), given, effort::CALL)),
        );
        for &id in self.space.productions_for(scope.grammar, focus.gap.ty).iter() {
            let production = self.space.production(id);
            let mut rarity = 0.3 * production.cost.saturating_sub(cost::OWN_FUNCTION) as f32 + focus.thinness();
            if production.is_improvised {
                rarity += effort::FUNCTION_FOLD;
            }
            let effort = match production.head {
                _ if production.arguments.is_empty() || production.offer.is_endless() => None,
                Head::Con(con) => self.constructor_effort(focus, con).filter(|_| !focus.blocking && !guessed),
                _ if production.is_fold() => {
                    let choices = self.variables_for(&scope, production);
                    found.extend(
                        choices
                            .into_iter()
                            .map(|given| (Callee::Production(id), given, effort::CALL + rarity)),
                    );
                    None
                }
                _ if self.is_higher_order(&production.arguments) => Some(effort::CALL + rarity),
                // With no examples to invert, a first-order call is no better here than in the bank.
                _ if guessed
                    || focus.blocking
                    || focus.goal.is_none() && !(hinted && focus.sketch.cost > 0) =>
                {
                    None
                }
                _ if hinted
                    || !production.in_library
                    || production.arguments.len() == 1
                        && self.space.types.depth(production.arguments[0]) > 0 =>
                {
                    Some(effort::CALL + rarity + effort::PLAIN_CALL)
                }
                _ => None,
            };
            found.extend(effort.map(|effort| (Callee::Production(id), Given::new(), effort)));
            self.space.overhead += 2;
        }
        found.sort_by(|one, other| one.2.total_cmp(&other.2));
        found.into()
    }

    /// `None` if some row rules the constructor out.
    fn constructor_effort(&self, focus: &Focus, con: Con) -> Option<f32> {
        let allows = |&pattern: &Val| {
            pattern == Val::UNKNOWN || self.space.machine.store.constructor(pattern) == Some(con)
        };
        let effort =
            if focus.rows.is_empty() { effort::GUESSED_CONSTRUCTOR } else { effort::KNOWN_CONSTRUCTOR };
        focus.rows.iter().all(|row| row.expected.iter().any(allows)).then_some(effort)
    }

    /// A recursion scheme is applied to variables only, each of which it uses up.
    fn variables_for(&self, scope: &Scope, production: &Production) -> Vec<Given> {
        let mut choices: Vec<Given> = vec![Given::new()];
        for (index, &ty) in production.arguments.iter().enumerate() {
            let fitting = || {
                (0..scope.slots.len())
                    .rev()
                    .filter(|&level| scope.slots[level].is_atom() && scope.slots[level].ty == ty)
            };
            let extend = |given: &Given| {
                let unused = fitting()
                    .filter(|level| production.consumes(index) && !given.contains(&Some(*level)))
                    .map(Some);
                let mut options: Vec<Option<usize>> = unused.collect();
                options.extend((!production.walks(index) && options.is_empty()).then_some(None));
                options
                    .into_iter()
                    .map(|option| given.iter().copied().chain([option]).collect())
                    .collect::<Vec<Given>>()
            };
            choices = choices.iter().flat_map(extend).take(MOST_CHOICES).collect();
        }
        choices
    }

    fn arguments(
        &mut self,
        outer: &Scope,
        production: Option<&Production>,
        types: &Tys,
        given: &Given,
    ) -> Option<(Trees, Vec<Gap>)> {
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
        let (mut arguments, mut gaps) = (Trees::new(), Vec::new());
        for (index, &ty) in types.iter().enumerate() {
            if let Some(&Some(level)) = given.get(index) {
                arguments.push(Rc::new(Tree::Slot(level)));
                continue;
            }
            let (parameters, result) = self.space.types.uncurry(ty);
            let mut inner = scope.clone();
            inner.slots.iter_mut().for_each(|slot| slot.invariant |= !parameters.is_empty());
            for (at, &parameter) in parameters.iter().enumerate() {
                let dependent = production.is_some_and(|production| production.accumulates(index, at));
                inner.slots.push(Slot { dependent, ..self.bound_slot(parameter) });
            }
            let mut derived = self.derive(&mut inner, scope.slots.len(), None);
            (inner.slots.len() <= Scope::MOST_SLOTS).then_some(())?;
            let inner = self.space.intern_scope(inner);
            let mut gap = self.gap(
                inner,
                result,
                if parameters.is_empty() { Position::Argument } else { Position::Body },
            );
            gap.accepts_endless =
                production.is_some_and(|production| production.offer.accepts_endless(index));
            let mut tree = Rc::new(Tree::Hole(gap.site));
            if !derived.is_empty() {
                derived.push(tree);
                tree = Rc::new(Tree::With(derived));
            }
            arguments.push(if parameters.is_empty() {
                tree
            } else {
                Rc::new(Tree::Lambda(parameters, tree))
            });
            gaps.push(gap);
        }
        Some((arguments, gaps))
    }
}

/// Decides what becomes of a first-order call whose arguments are the first `new` holes. If the examples
/// say nothing of them it is a guess, from which only a higher-order function can lead back to them.
fn judge_plain_call(sketch: &mut Sketch, new: usize, propagation: &Propagation) -> bool {
    if propagation.exact {
        return true;
    }
    let gaps = &mut sketch.open[..new];
    let informed =
        |gap: &Gap| propagation.rows.iter().any(|row| row.site == gap.site && !row.expected.is_empty());
    match gaps {
        [only] => only.position = Position::Guessed,
        _ if gaps.iter().any(informed) => {}
        _ => sketch.effort += effort::GUESSED_CALL,
    }
    sketch.effort += effort::GUESSED_CALL / 2.0;
    true
}
