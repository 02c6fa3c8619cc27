//! Refines a hole by a constructor or a function, applied to new holes in η-long form.

use std::collections::VecDeque;
use std::sync::Arc;

use smallvec::SmallVec;

use super::focus::Focus;
use super::sketch::{Gap, Position, Refinement, Sketch};
use super::{Next, Search};
use crate::eval::{Propagation, Store, Val};
use crate::lang::{Con, Tys};
use crate::search::efforts::{self, Efforts};
use crate::search::space::{Head, Order, Production, ProductionId, Role, Scope, Slot, Tree, Trees};
use crate::search::weights::{self, Cost, cost};

/// Ways to give one recursion scheme its variables.
const MOST_CHOICES: usize = 12;

/// The variable for each argument that is not left a hole.
type Given = SmallVec<[Option<usize>; 4]>;

#[derive(Clone)]
enum Callee {
    Production(ProductionId),
    /// A function that the filling binds.
    Variable(usize),
    /// Stands for the folds at function types until their turn comes.
    Improvised,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Constructor,
    /// A higher-order function, with the structures that it walks given as variables.
    OverVariables,
    /// The same, with holes for them.
    OverComputed,
    FirstOrder,
    Recursive,
}

#[derive(Clone)]
struct Call {
    callee: Callee,
    kind: Kind,
    given: Given,
    effort: f32,
}

#[derive(Clone, Default)]
pub(super) struct Calls {
    pending: Option<VecDeque<Call>>,
    started: bool,
    survivors: u32,
}

impl Search<'_> {
    pub(super) fn call(&mut self, focus: &Focus, calls: &mut Calls) -> Option<Next> {
        let pending = calls.pending.get_or_insert_with(|| self.callees(focus, Order::Higher).into());
        let (weight, first) = (self.effort.call_rank, self.known_constructor(focus));
        let rank = |survivors: u32| weight * efforts::rank(survivors);
        // The first step only learns what the first call is worth.
        let is_due = calls.started || pending.front().is_some_and(|call| call.effort <= first);
        match is_due.then(|| pending.pop_front()).flatten() {
            Some(Call { callee: Callee::Improvised, .. }) => {
                pending.extend(self.callees(focus, Order::Improvised));
                sort_by_effort(pending.make_contiguous());
            }
            Some(call) => {
                let counts = call.kind != Kind::Constructor;
                let effort = call.effort + if counts { rank(calls.survivors) } else { 0.0 };
                calls.survivors += u32::from(self.try_call(focus, Call { effort, ..call }) && counts);
            }
            None => {}
        }
        calls.started = true;
        let effort = pending.front()?.effort + rank(calls.survivors) - first;
        Some(Next { cost: cost::CONSTRUCTOR, work: 0, effort })
    }

    fn try_call(&mut self, focus: &Focus, call: Call) -> bool {
        let scope = self.space.scope(focus.gap.scope).clone();
        let (production, types, cost) = match call.callee {
            Callee::Production(id) => {
                let production = self.space.production(id).clone();
                let (types, cost) = (production.arguments.clone(), production.cost);
                (Some(production), types, cost)
            }
            Callee::Variable(level) => {
                (None, self.space.types.uncurry(scope.slots[level].ty).0, cost::RECURSIVE_CALL)
            }
            Callee::Improvised => return false,
        };
        if !self.could_matter(&focus.sketch, cost + types.len() as Cost) {
            return false;
        }
        let Some((arguments, mut gaps)) = self.arguments(&scope, production.as_ref(), &types, &call.given)
        else {
            return false;
        };
        if call.kind == Kind::OverComputed {
            let data = gaps
                .iter_mut()
                .filter(|gap| gap.position == Position::Argument && self.space.types.depth(gap.ty) > 0);
            data.for_each(|gap| gap.position = Position::Data);
        }
        let tree = Arc::new(match call.callee {
            Callee::Production(id) => Tree::Apply(id, arguments),
            Callee::Variable(level) => Tree::Invoke(level, arguments),
            Callee::Improvised => return false,
        });
        let lambdas = types.iter().filter(|&&ty| self.space.types.is_function(ty)).count() as Cost;
        let cost = cost
            + lambdas * weights::lambda(self.space.grammars[scope.grammar].hinted)
            + call.given.iter().flatten().map(|&level| scope.slots[level].cost).sum::<Cost>();
        let new = gaps.len();
        let efforts = self.effort;
        let exact = if production.as_ref().is_some_and(Production::is_fold) {
            efforts.exact_fold
        } else {
            efforts.exact_call
        };
        let global = match production.map(|production| production.head) {
            Some(Head::Global(global, _)) if matches!(call.kind, Kind::OverComputed | Kind::FirstOrder) => {
                Some(global)
            }
            _ => None,
        };
        let guessing = global.is_none_or(|global| !self.unyielding.contains(&global));
        let mut yields = true;
        let adjust = |sketch: &mut Sketch, propagation: &Propagation, _: &Store| {
            yields = propagation.rows.iter().any(|row| !row.expected.is_empty());
            match call.kind {
                Kind::FirstOrder => judge_first_order(sketch, new, propagation, efforts),
                Kind::OverVariables if propagation.exact => sketch.effort += exact,
                _ => {}
            }
        };
        let refinement = Refinement { tree, gaps, cost, effort: call.effort };
        let survives = self.refine_and_adjust(&focus.sketch, &focus.gap, refinement, guessing, adjust);
        self.unyielding.extend(global.filter(|_| guessing && !yields && focus.goal.is_some()));
        survives
    }

    /// All calls worth trying, the likeliest first.
    fn callees(&mut self, focus: &Focus, order: Order) -> Vec<Call> {
        let scope = self.space.scope(focus.gap.scope).clone();
        let hinted = self.space.grammars[scope.grammar].hinted;
        let nested =
            if scope.slots.iter().any(|slot| slot.dependent) { self.effort.nested_call } else { 0.0 };
        let base = self.effort.call
            + self.thinness(focus)
            + match focus.gap.position {
                Position::Body | Position::Arm | Position::Guessed => 0.0,
                Position::Argument => self.effort.argument_call,
                Position::Data => self.effort.data_call,
            };
        let mut found: Vec<Call> = Vec::new();
        for (level, slot) in scope.slots.iter().enumerate().filter(|(_, slot)| slot.role == Role::Opaque) {
            if self.space.types.uncurry(slot.ty).1 == focus.gap.ty {
                found.push(Call {
                    callee: Callee::Variable(level),
                    kind: Kind::Recursive,
                    given: Given::new(),
                    effort: self.effort.tail_call,
                });
            }
        }
        let mut add = |id: ProductionId, kind: Kind, given: Given, effort: f32| {
            found.push(Call { callee: Callee::Production(id), kind, given, effort })
        };
        for (call, given) in self.tail_calls(&scope, focus.gap.ty) {
            add(call, Kind::Recursive, given, self.effort.tail_call);
        }
        if order == Order::Improvised {
            found.clear();
        } else if hinted {
            let effort = base + nested + self.effort.improvised_fold;
            found.push(Call {
                callee: Callee::Improvised,
                kind: Kind::OverVariables,
                given: Given::new(),
                effort,
            });
        }
        let mut add = |id: ProductionId, kind: Kind, given: Given, effort: f32| {
            found.push(Call { callee: Callee::Production(id), kind, given, effort })
        };
        let takes_structure =
            matches!(focus.gap.position, Position::Guessed | Position::Data) || focus.blocking;
        let is_unopened = |slot: &Slot| {
            slot.is_atom() && !slot.examined && self.space.types.layout(slot.ty).constructors.len() == 1
        };
        let early = if scope.slots.iter().any(is_unopened) { self.effort.early_constructor } else { 0.0 };
        for &id in self.space.productions_for(scope.grammar, focus.gap.ty, order).iter() {
            let (production, types) = (self.space.production(id), &self.space.types);
            let effort = base
                + nested
                + self.effort.rarity * production.cost.saturating_sub(cost::OWN_FUNCTION) as f32;
            match production.head {
                _ if production.is_improvised != (order == Order::Improvised) => {}
                _ if production.arguments.is_empty() || production.offer.is_endless() => {}
                Head::Con(con) => {
                    let effort = self.constructor_effort(focus, con).filter(|_| !takes_structure);
                    effort
                        .into_iter()
                        .for_each(|effort| add(id, Kind::Constructor, Given::new(), effort + early));
                }
                _ if production.arguments.iter().any(|&ty| types.is_function(ty)) => {
                    let fold = match (production.is_improvised, production.is_fold()) {
                        (true, _) => {
                            self.effort.improvised_fold - self.effort.rarity * cost::FUNCTION_FOLD as f32
                        }
                        (false, true) => self.effort.fold,
                        (false, false) => 0.0,
                    };
                    for given in self.variables_for(&scope, production) {
                        let walking = self.effort_of_walking(&scope, production, &given);
                        add(id, Kind::OverVariables, given, effort + fold + walking);
                    }
                    if !production.is_fold() {
                        add(id, Kind::OverComputed, Given::new(), effort + self.effort.computed_data);
                    }
                }
                // With no examples to invert, a first-order call is no better here than in the bank.
                _ if focus.goal.is_none() => {}
                _ if hinted
                    || !production.in_library
                    || matches!(production.arguments[..], [only] if types.depth(only) > 0) =>
                {
                    add(id, Kind::FirstOrder, Given::new(), effort + self.effort.first_order_call);
                }
                _ => {}
            }
            self.space.overhead += 2;
        }
        sort_by_effort(&mut found);
        found
    }

    pub(super) fn known_constructor(&self, focus: &Focus) -> f32 {
        let lone = if focus.rows.len() == 1 { self.effort.lone_constructor } else { 0.0 };
        lone + if focus.goal.is_some() {
            self.effort.goal_constructor
        } else {
            self.effort.sketch_constructor
        }
    }

    /// What it adds that a higher-order function is given these variables, or none where it could be.
    fn effort_of_walking(&self, scope: &Scope, production: &Production, given: &Given) -> f32 {
        let one = |(index, level): (usize, &Option<usize>)| match level.map(|level| &scope.slots[level]) {
            None if production.consumes(index) => self.effort.computed_accumulator,
            Some(slot) if slot.examined => self.effort.examined_data,
            Some(slot) if slot.nesting > 0 => self.effort.part_data,
            Some(slot) if slot.dependent => self.effort.result_data,
            Some(slot) if slot.invariant => self.effort.invariant_data,
            _ => 0.0,
        };
        given.iter().enumerate().map(one).sum()
    }

    /// `None` if some row rules the constructor out.
    fn constructor_effort(&self, focus: &Focus, con: Con) -> Option<f32> {
        let allows = |&pattern: &Val| {
            pattern == Val::UNKNOWN || self.space.machine.store.constructor(pattern) == Some(con)
        };
        let effort = if focus.rows.is_empty() {
            self.effort.guessed_constructor
        } else {
            self.known_constructor(focus)
        };
        focus.rows.iter().all(|row| row.expected.iter().any(allows)).then_some(effort)
    }

    /// The ways to give a higher-order function variables for the structures that it walks.
    /// A recursion scheme is applied to nothing else.
    fn variables_for(&self, scope: &Scope, production: &Production) -> Vec<Given> {
        let mut choices: Vec<Given> = vec![Given::new()];
        for (index, &ty) in production.arguments.iter().enumerate() {
            let is_structure =
                !production.is_fold() && !self.space.types.is_function(ty) && self.space.types.depth(ty) > 0;
            let (needed, wanted) =
                (is_structure || production.walks(index), is_structure || production.consumes(index));
            let fits =
                |level: &usize| wanted && scope.slots[*level].is_atom() && scope.slots[*level].ty == ty;
            let mut longer = Vec::new();
            for given in &choices {
                let before = longer.len();
                let with = |option: Option<usize>| given.iter().copied().chain([option]).collect::<Given>();
                let unused =
                    (0..scope.slots.len()).rev().filter(fits).filter(|level| !given.contains(&Some(*level)));
                longer.extend(unused.map(Some).map(with));
                longer.extend((!needed && longer.len() == before).then(|| with(None)));
            }
            longer.truncate(MOST_CHOICES);
            choices = longer;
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
            let mut tree = Arc::new(Tree::Hole(gap.site));
            if !derived.is_empty() {
                derived.push(tree);
                tree = Arc::new(Tree::With(derived));
            }
            arguments.push(if parameters.is_empty() {
                tree
            } else {
                Arc::new(Tree::Lambda(parameters, tree))
            });
            gaps.push(gap);
        }
        Some((arguments, gaps))
    }
}

/// Decides what becomes of a first-order call whose arguments are the first `new` holes. If the examples
/// say nothing of them it is a guess, from which only a higher-order function can lead back to them.
fn judge_first_order(sketch: &mut Sketch, new: usize, propagation: &Propagation, efforts: &Efforts) {
    let informed =
        |gap: &Gap| propagation.rows.iter().any(|row| row.site == gap.site && !row.expected.is_empty());
    match &mut sketch.open[..new] {
        _ if propagation.exact => {}
        [only] => only.position = Position::Guessed,
        gaps if gaps.iter().any(informed) => sketch.effort += efforts.partly_guessed_call,
        _ => sketch.effort += efforts.guessed_call,
    }
}

fn sort_by_effort(calls: &mut [Call]) {
    calls.sort_by(|one, other| one.effort.total_cmp(&other.effort));
}
