//! Explicit recursion. A call on a part of a parameter is offered as one more variable, so that it plainly
//! ends, and its value comes from the other examples or from running the sketch.

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use super::focus::Focus;
use super::sketch::{Gap, Position, Refinement, Sketch};
use super::split::Scrutinee;
use super::{Generator, Search};
use crate::eval::Val;
use crate::lang::{DataId, Ty};
use crate::search::space::{Descent, ProductionId, Recursion, Role, Scope, ScopeId, Slot, Tree, Trees};
use crate::search::weights::{Cost, cost};

const MOST_CALLS: usize = 10;

/// A way to count a number down: the test for the base case, and the steps that lead towards it.
struct Countdown {
    /// `None` leaves the base case to the code around the hole.
    base: Option<(&'static str, i64)>,
    steps: &'static [(&'static str, i64)],
}

const COUNTDOWNS: [Countdown; 4] = [
    Countdown { base: None, steps: &[("-", 1), ("-", 2), ("div", 2), ("div", 10)] },
    Countdown { base: Some(("<=", 0)), steps: &[("-", 1), ("div", 10), ("div", 2)] },
    Countdown { base: Some(("<=", 1)), steps: &[("-", 1), ("-", 2), ("div", 2)] },
    Countdown { base: Some(("<", 10)), steps: &[("div", 10)] },
];

/// An argument for a recursive call.
#[derive(Clone)]
struct Argument {
    tree: Arc<Tree>,
    cost: Cost,
    /// It is a part of the parameter that has only just been bound.
    fresh: bool,
}

impl Search<'_> {
    /// Queues, for each hole in turn, a sketch in which it may call the function around it.
    pub(super) fn queue_recursion(&mut self, root: &Sketch) {
        for gap in &root.open {
            if self.space.grammar(gap.scope).recursion.is_some() {
                let focus = Arc::new(Focus::new(root.clone(), gap.clone(), 0, Vec::new()));
                self.spawn(
                    &focus,
                    Generator::Recursion,
                    self.price_of_recursion(gap).1 + self.effort.deferral,
                );
            }
        }
    }

    fn price_of_recursion(&self, gap: &Gap) -> (Cost, f32) {
        let grammar = self.space.grammar(gap.scope);
        if grammar.hinted && !grammar.lists_itself {
            (cost::LAST_RESORT, self.effort.last_resort)
        } else if self.space.scope(gap.scope).has_parts() {
            (cost::PREPARED_RECURSION, self.effort.recursion)
        } else {
            (cost::RECURSION, self.effort.recursion)
        }
    }

    pub(super) fn start_recursion(&mut self, Focus { sketch, gap, .. }: &Focus) {
        let mut scope = Scope { recursive: true, ..Scope::clone(self.space.scope(gap.scope)) };
        let mut derived = self.derive(&mut scope, 0, None);
        let scope = self.space.intern_scope(scope);
        let inner = self.gap(scope, gap.ty, Position::Body);
        derived.push(Arc::new(Tree::Hole(inner.site)));
        let (cost, effort) = self.price_of_recursion(gap);
        self.refine(
            sketch,
            gap,
            Refinement { tree: Arc::new(Tree::With(derived)), gaps: vec![inner], cost, effort },
        );
    }

    pub(super) fn without_recursion(&mut self, id: ScopeId) -> ScopeId {
        match self.space.scope(id) {
            scope if scope.recursive => {
                self.space.intern_scope(Scope { recursive: false, ..Scope::clone(scope) })
            }
            _ => id,
        }
    }

    pub(super) fn can_recur(&self, gap: &Gap) -> bool {
        let scope = self.space.scope(gap.scope);
        scope.recursive && scope.slots.iter().any(|slot| slot.role == Role::Derived)
    }

    /// Whether the hole is the start of a recursive sketch that has nothing yet to recurse on.
    pub(super) fn awaits_descent(&self, gap: &Gap) -> bool {
        let scope = self.space.scope(gap.scope);
        scope.recursive
            && scope.slots == self.space.scope(self.space.grammar(gap.scope).scope).slots
            && gap.position == Position::Body
    }

    /// Adds to a scope the derived variables that its slots from `fresh` on make possible, and gives their terms.
    /// `opened` is a variable that has just been found to have fields.
    pub(super) fn derive(&mut self, scope: &mut Scope, fresh: usize, opened: Option<usize>) -> Trees {
        let mut derived = Trees::new();
        if !scope.recursive && scope.slots.iter().all(|slot| slot.role != Role::Opaque) {
            return derived;
        }
        let recursion = self.space.grammars[scope.grammar].recursion.clone().filter(|_| scope.recursive);
        if let (Some(recursion), Some(level)) = (&recursion, opened) {
            self.drop_prefixes(scope, recursion, level, &mut derived);
        }
        self.derive_from(scope, fresh, derived)
    }

    #[inline(never)]
    fn derive_from(&mut self, scope: &mut Scope, fresh: usize, mut derived: Trees) -> Trees {
        let mut calls = self.applications(scope, fresh);
        let recursion = self.space.grammars[scope.grammar].recursion.clone().filter(|_| scope.recursive);
        if let Some(recursion) = &recursion {
            calls.extend(self.recursive_calls(scope, recursion, fresh));
        }
        calls.sort_by_key(|call| call.2);
        calls.truncate(MOST_CALLS);
        let lambda_level = scope.slots.len() + calls.len();
        for (tree, ty, cost) in calls {
            derived.push(bind_element(&tree, lambda_level));
            scope.slots.push(Slot { cost, dependent: true, ..Slot::new(ty, Role::Derived) });
        }
        derived
    }

    /// The functions that the filling binds, each applied to each variable that fits, where either is fresh.
    fn applications(&self, scope: &Scope, fresh: usize) -> Vec<(Arc<Tree>, Ty, Cost)> {
        let mut calls = Vec::new();
        for (function, slot) in scope.slots.iter().enumerate().filter(|(_, slot)| slot.role == Role::Opaque) {
            let (parameters, result) = self.space.types.uncurry(slot.ty);
            for (level, argument) in
                scope.slots.iter().enumerate().filter(|&(level, _)| level.max(function) >= fresh)
            {
                if argument.role == Role::Value && parameters[..] == [argument.ty] {
                    calls.push((
                        Arc::new(Tree::Invoke(function, smallvec![Arc::new(Tree::Slot(level))])),
                        result,
                        cost::LOCAL_FUNCTION,
                    ));
                }
            }
        }
        calls
    }

    /// What is left of a list that is not empty once another parameter's worth is dropped.
    fn drop_prefixes(&mut self, scope: &mut Scope, recursion: &Recursion, level: usize, derived: &mut Trees) {
        let list = scope.slots[level];
        let Some(descent) = list.descent.filter(|descent| !descent.smaller) else { return };
        for count in &recursion.parameters {
            if let (Some(drop), Some(current)) =
                (self.space.operator(scope.grammar, "drop", &[count.ty, list.ty], list.ty), &count.current)
            {
                derived.push(Arc::new(Tree::Apply(
                    drop,
                    smallvec![current.clone(), Arc::new(Tree::Slot(level))],
                )));
                let descent = Some(Descent { smaller: true, ..descent });
                let cost = cost::VARIABLE + 2 * cost::CHANGED_ARGUMENT;
                scope.slots.push(Slot { descent, cost, examined: true, ..Slot::new(list.ty, Role::Hidden) });
            }
        }
    }

    fn parts(&self, scope: &Scope, parameter: usize, ty: Ty, fresh: usize) -> Vec<Argument> {
        let part = Some(Descent { parameter, smaller: true });
        let parts = scope.slots.iter().enumerate().filter(|(_, slot)| slot.descent == part && slot.ty == ty);
        let argument = |(level, slot): (usize, &Slot)| {
            let cost = if slot.role == Role::Hidden { slot.cost - cost::VARIABLE } else { 0 };
            Argument { tree: Arc::new(Tree::Slot(level)), cost, fresh: level >= fresh }
        };
        parts.map(argument).collect()
    }

    /// The calls in which no parameter grows but a counter, and a fresh part stands for its parameter.
    fn recursive_calls(
        &mut self,
        scope: &Scope,
        recursion: &Recursion,
        fresh: usize,
    ) -> Vec<(Arc<Tree>, Ty, Cost)> {
        let result = self.space.production(recursion.call).result;
        let mut tuples: Vec<Vec<Argument>> = vec![Vec::new()];
        let mut mapped = Vec::new();
        for (index, parameter) in recursion.parameters.iter().enumerate() {
            let mut options = self.parts(scope, index, parameter.ty, fresh);
            if let Some(current) = &parameter.current {
                for name in ["-", "+"].into_iter().filter(|_| options.is_empty()).collect::<Vec<_>>() {
                    let tree = self.arithmetic(scope, (name, 1), current.clone(), parameter.ty, parameter.ty);
                    options.extend(tree.map(|tree| Argument {
                        tree,
                        cost: 2 * cost::CHANGED_ARGUMENT,
                        fresh: false,
                    }));
                }
                // Once it is known to be a constant, people give the answer and do not pass it on.
                let is_spent =
                    matches!(**current, Tree::Slot(level) if scope.slots[level].role == Role::Hidden);
                let cost = Cost::from(is_spent) * 2 * cost::CHANGED_ARGUMENT;
                options.insert(0, Argument { tree: current.clone(), cost, fresh: false });
            }
            let extend = |tuple: &Vec<Argument>| {
                options
                    .iter()
                    .map(|option| [&tuple[..], std::slice::from_ref(option)].concat())
                    .collect::<Vec<_>>()
            };
            tuples = tuples.iter().flat_map(extend).take(8 * MOST_CALLS).collect();
            mapped.extend(self.mapped_calls(scope, recursion, index, fresh));
        }
        tuples.retain(|tuple| tuple.iter().any(|argument| argument.fresh));
        let call = |tuple: Vec<Argument>| {
            let cost = cost::RECURSIVE_CALL + tuple.iter().map(|argument| argument.cost).sum::<Cost>();
            (
                Arc::new(Tree::Apply(
                    recursion.call,
                    tuple.into_iter().map(|argument| argument.tree).collect(),
                )),
                result,
                cost,
            )
        };
        tuples.into_iter().map(call).chain(mapped).collect()
    }

    /// The function mapped over a fresh list of parts, such as the children of a rose tree.
    fn mapped_calls(
        &mut self,
        scope: &Scope,
        recursion: &Recursion,
        index: usize,
        fresh: usize,
    ) -> Vec<(Arc<Tree>, Ty, Cost)> {
        let (ty, result) = (recursion.parameters[index].ty, self.space.production(recursion.call).result);
        let (list, results) = (self.space.types.list(ty), self.space.types.list(result));
        let children = self.parts(scope, index, list, fresh).into_iter().filter(|part| part.fresh);
        let call = |children: Argument| {
            let function = self.space.types.data(DataId::ARROW, &[ty, result]);
            let map = self.space.operator(scope.grammar, "map", &[function, list], results)?;
            let argument = |(at, other): (usize, &crate::search::space::Parameter)| {
                if at == index { Some(Arc::new(Tree::Missing)) } else { other.current.clone() }
            };
            let arguments =
                recursion.parameters.iter().enumerate().map(argument).collect::<Option<Trees>>()?;
            let step =
                Arc::new(Tree::Lambda(smallvec![ty], Arc::new(Tree::Apply(recursion.call, arguments))));
            Some((
                Arc::new(Tree::Apply(map, smallvec![step, children.tree])),
                results,
                cost::RECURSIVE_CALL + cost::VARIABLE,
            ))
        };
        children.filter_map(call).collect()
    }

    /// Recursive calls on a part, with holes for the other arguments: the way to an accumulator.
    pub(super) fn tail_calls(
        &self,
        scope: &Scope,
        ty: Ty,
    ) -> Vec<(ProductionId, SmallVec<[Option<usize>; 4]>)> {
        let recursion = self.space.grammars[scope.grammar].recursion.as_ref().filter(|_| scope.recursive);
        let Some(recursion) = recursion.filter(|recursion| {
            recursion.parameters.len() > 1 && self.space.production(recursion.call).result == ty
        }) else {
            return Vec::new();
        };
        // If two parameters took turns to shrink while the other grew, the recursion would not end.
        let parts = || {
            scope.slots.iter().enumerate().filter_map(|(level, slot)| {
                let descent = slot.descent.filter(|descent| {
                    descent.smaller && recursion.parameters[descent.parameter].ty == slot.ty
                })?;
                Some((descent.parameter, level))
            })
        };
        let first = parts().next().map(|(parameter, _)| parameter);
        let call = |(parameter, level): (usize, usize)| {
            (
                recursion.call,
                (0..recursion.parameters.len()).map(|index| (index == parameter).then_some(level)).collect(),
            )
        };
        parts().filter(|part| Some(part.0) == first).map(call).collect()
    }

    fn arithmetic(
        &mut self,
        scope: &Scope,
        (name, number): (&str, i64),
        operand: Arc<Tree>,
        ty: Ty,
        result: Ty,
    ) -> Option<Arc<Tree>> {
        [DataId::INT, DataId::INTEGER].contains(&self.space.types.data_id(ty)?).then_some(())?;
        let operator = self.space.operator(scope.grammar, name, &[ty, ty], result)?;
        Some(Arc::new(Tree::Apply(
            operator,
            smallvec![operand, Arc::new(Tree::Literal(Val::small(number)?, ty))],
        )))
    }

    pub(super) fn countdowns(&self, scope: &Scope) -> Vec<Scrutinee> {
        let is_number =
            |ty: Ty| [DataId::INT, DataId::INTEGER].iter().any(|&data| self.space.types.is(ty, data));
        let is_counter = |slot: &Slot| {
            slot.is_atom()
                && !slot.examined
                && slot.descent.is_some_and(|descent| !descent.smaller)
                && is_number(slot.ty)
        };
        let levels =
            || (0..scope.slots.len()).filter(|&level| scope.recursive && is_counter(&scope.slots[level]));
        // Where the clause walks a structure, that has the base case, and a number is only carried along.
        let may_have_base = self.space.grammars[scope.grammar].has_numbers_around && !scope.has_parts();
        (usize::from(!may_have_base)..COUNTDOWNS.len())
            .flat_map(|way| levels().map(move |level| Scrutinee::Countdown(level, way)))
            .collect()
    }

    /// `if n <= 0 then _ else _`, with calls on smaller numbers in the second branch.
    pub(super) fn countdown(
        &mut self,
        focus: &Focus,
        scope: &Scope,
        level: usize,
        way: usize,
    ) -> Option<Refinement> {
        let (number, variable, bool) = (scope.slots[level], Arc::new(Tree::Slot(level)), self.space.bool);
        let test = match COUNTDOWNS[way].base {
            Some(test) => Some(self.arithmetic(scope, test, variable.clone(), number.ty, bool)?),
            None => None,
        };
        let mut base = scope.clone();
        base.slots[level].examined = true;
        let (mut step, mut derived) = (base.clone(), Trees::new());
        for (index, &smaller) in COUNTDOWNS[way].steps.iter().enumerate() {
            // A hint may list only some of the operators.
            let Some(tree) = self.arithmetic(scope, smaller, variable.clone(), number.ty, number.ty) else {
                continue;
            };
            derived.push(tree);
            let descent = number.descent.map(|descent| Descent { smaller: true, ..descent });
            let cost = cost::VARIABLE + cost::CHANGED_ARGUMENT * index.min(1) as Cost;
            step.slots.push(Slot { descent, cost, examined: true, ..Slot::new(number.ty, Role::Hidden) });
        }
        let mut derived = self.derive_from(&mut step, base.slots.len(), derived);
        (!derived.is_empty() && step.slots.len() <= Scope::MOST_SLOTS).then_some(())?;
        let [step, base] = [step, base].map(|scope| self.space.intern_scope(scope));
        let Some(test) = test else {
            let gap = self.gap(step, focus.gap.ty, Position::Arm);
            derived.push(Arc::new(Tree::Hole(gap.site)));
            let (tree, cost) = (Arc::new(Tree::With(derived)), cost::CHANGED_ARGUMENT);
            return Some(Refinement { tree, gaps: vec![gap], cost, effort: 0.0 });
        };
        let gaps =
            vec![self.gap(base, focus.gap.ty, Position::Arm), self.gap(step, focus.gap.ty, Position::Arm)];
        derived.push(Arc::new(Tree::Hole(gaps[1].site)));
        let parts = smallvec![test, Arc::new(Tree::With(derived)), Arc::new(Tree::Hole(gaps[0].site))];
        let cost = cost::CONDITIONAL + cost::PLAINEST_NUMBER + 2 * cost::CHANGED_ARGUMENT + way as Cost - 1;
        Some(Refinement { tree: Arc::new(Tree::Case(bool, parts)), gaps, cost, effort: 0.5 })
    }
}

/// Puts a lambda's variable where `Tree::Missing` stood in for it, now that its level is known.
fn bind_element(tree: &Arc<Tree>, level: usize) -> Arc<Tree> {
    match **tree {
        Tree::Missing => Arc::new(Tree::Slot(level)),
        _ => tree.with_children(tree.children().iter().map(|child| bind_element(child, level))),
    }
}
