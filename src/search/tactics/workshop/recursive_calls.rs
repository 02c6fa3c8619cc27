//! Recursive calls. A call on a part of a parameter is offered as one more variable, so that it plainly ends,
//! and its value comes from the other examples or from running the sketch.

use std::sync::Arc;

use smallvec::smallvec;

use super::{Given, Hole, Position, Workshop};
use crate::eval::Val;
use crate::lang::{DataId, Ty};
use crate::search::limits::{MOST_CHOICES, MOST_KEPT};
use crate::search::prior::{Cost, Form, VARIABLE, whole};
use crate::search::space::{
    Descent, Parameter, ProductionId, Recursion, Role, Scope, ScopeId, Slot, Tree, Trees,
};

/// An argument for a recursive call.
#[derive(Clone)]
struct Argument {
    tree: Arc<Tree>,
    cost: Cost,
    /// It is a part of the parameter that has only just been bound.
    fresh: bool,
}

impl Workshop<'_> {
    pub(super) fn without_recursion(&mut self, id: ScopeId) -> ScopeId {
        match self.space.scope(id) {
            scope if scope.recursive => {
                self.space.intern_scope(Scope { recursive: false, ..Scope::clone(scope) })
            }
            _ => id,
        }
    }

    pub(super) fn can_recur(&self, hole: &Hole) -> bool {
        let scope = self.space.scope(hole.scope);
        scope.recursive && scope.slots.iter().any(|slot| slot.role == Role::Derived)
    }

    /// Whether the hole is the start of a recursive sketch that has nothing yet to recurse on.
    pub(super) fn awaits_descent(&self, hole: &Hole) -> bool {
        let scope = self.space.scope(hole.scope);
        scope.recursive
            && scope.slots == self.space.scope(self.space.grammar(hole.scope).scope).slots
            && hole.position == Position::Body
    }

    /// Adds to a scope the derived variables that its slots from `fresh` on make possible, and gives their terms.
    /// `opened` is a variable that has just been found to have fields.
    pub(in crate::search::tactics) fn derive(
        &mut self,
        scope: &mut Scope,
        fresh: usize,
        opened: Option<usize>,
    ) -> Trees {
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

    /// As `derive`, after these terms for slots that are there already.
    #[inline(never)]
    pub(in crate::search::tactics) fn derive_from(
        &mut self,
        scope: &mut Scope,
        fresh: usize,
        mut derived: Trees,
    ) -> Trees {
        let mut calls = self.applications(scope, fresh);
        let recursion = self.space.grammars[scope.grammar].recursion.clone().filter(|_| scope.recursive);
        if let Some(recursion) = &recursion {
            calls.extend(self.recursive_calls(scope, recursion, fresh));
        }
        calls.sort_by_key(|call| call.2);
        calls.truncate(MOST_CHOICES);
        let lambda_level = scope.slots.len() + calls.len();
        for (tree, ty, cost) in calls {
            derived.push(bind_element(&tree, lambda_level));
            scope.slots.push(Slot {
                surcharge: cost - VARIABLE,
                dependent: true,
                ..Slot::new(ty, Role::Derived)
            });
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
                        whole(self.banks.prior.form(Form::Local)),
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
                let surcharge = self.banks.prior.cost(&mut self.space, scope.grammar, drop);
                scope.slots.push(Slot {
                    descent,
                    surcharge,
                    examined: true,
                    ..Slot::new(list.ty, Role::Hidden)
                });
            }
        }
    }

    fn parts(&self, scope: &Scope, parameter: usize, ty: Ty, fresh: usize) -> Vec<Argument> {
        let part = Some(Descent { parameter, smaller: true });
        let parts = scope.slots.iter().enumerate().filter(|(_, slot)| slot.descent == part && slot.ty == ty);
        let argument = |(level, slot): (usize, &Slot)| Argument {
            tree: Arc::new(Tree::Slot(level)),
            cost: slot.surcharge,
            fresh: level >= fresh,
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
        let result = self.space.productions[recursion.call].result;
        let call_cost = whole(self.banks.prior.form(Form::Enclosing));
        let mut tuples: Vec<Vec<Argument>> = vec![Vec::new()];
        let mut mapped = Vec::new();
        for (index, parameter) in recursion.parameters.iter().enumerate() {
            let mut options = self.parts(scope, index, parameter.ty, fresh);
            if let Some(current) = &parameter.current {
                for name in ["-", "+"].into_iter().filter(|_| options.is_empty()).collect::<Vec<_>>() {
                    let tree = self.arithmetic(scope, (name, 1), current.clone(), parameter.ty, parameter.ty);
                    options.extend(tree.map(|(tree, cost)| Argument { tree, cost, fresh: false }));
                }
                // Once it is known to be a constant, people give the answer and do not pass it on.
                let is_spent =
                    matches!(**current, Tree::Slot(level) if scope.slots[level].role == Role::Hidden);
                let cost = Cost::from(is_spent) * call_cost;
                options.insert(0, Argument { tree: current.clone(), cost, fresh: false });
            }
            let extend = |tuple: &Vec<Argument>| {
                options
                    .iter()
                    .map(|option| [&tuple[..], std::slice::from_ref(option)].concat())
                    .collect::<Vec<_>>()
            };
            tuples = tuples.iter().flat_map(extend).take(MOST_KEPT).collect();
            mapped.extend(self.mapped_calls(scope, recursion, index, fresh));
        }
        tuples.retain(|tuple| tuple.iter().any(|argument| argument.fresh));
        let call = |tuple: Vec<Argument>| {
            let cost = call_cost + tuple.iter().map(|argument| argument.cost).sum::<Cost>();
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
        let (ty, result) = (recursion.parameters[index].ty, self.space.productions[recursion.call].result);
        let (list, results) = (self.space.types.list(ty), self.space.types.list(result));
        let children = self.parts(scope, index, list, fresh).into_iter().filter(|part| part.fresh);
        let call = |children: Argument| {
            let function = self.space.types.data(DataId::ARROW, &[ty, result]);
            let map = self.space.operator(scope.grammar, "map", &[function, list], results)?;
            let argument = |(at, other): (usize, &Parameter)| {
                if at == index { Some(Arc::new(Tree::Missing)) } else { other.current.clone() }
            };
            let arguments =
                recursion.parameters.iter().enumerate().map(argument).collect::<Option<Trees>>()?;
            let step =
                Arc::new(Tree::Lambda(smallvec![ty], Arc::new(Tree::Apply(recursion.call, arguments))));
            Some((
                Arc::new(Tree::Apply(map, smallvec![step, children.tree])),
                results,
                whole(self.banks.prior.form(Form::Enclosing)) + VARIABLE,
            ))
        };
        children.filter_map(call).collect()
    }

    /// Recursive calls on a part, with holes for the other arguments: the way to an accumulator.
    pub(in crate::search::tactics) fn tail_calls(&self, scope: &Scope, ty: Ty) -> Vec<(ProductionId, Given)> {
        let recursion = self.space.grammars[scope.grammar].recursion.as_ref().filter(|_| scope.recursive);
        let Some(recursion) = recursion.filter(|recursion| {
            recursion.parameters.len() > 1 && self.space.productions[recursion.call].result == ty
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

    /// An operator of the library applied to a whole number and a literal, with the cost of the operator.
    pub(in crate::search::tactics) fn arithmetic(
        &mut self,
        scope: &Scope,
        (name, number): (&str, i64),
        operand: Arc<Tree>,
        ty: Ty,
        result: Ty,
    ) -> Option<(Arc<Tree>, Cost)> {
        [DataId::INT, DataId::INTEGER].contains(&self.space.types.data_id(ty)?).then_some(())?;
        let operator = self.space.operator(scope.grammar, name, &[ty, ty], result)?;
        let tree =
            Tree::Apply(operator, smallvec![operand, Arc::new(Tree::Literal(Val::small(number)?, ty))]);
        Some((Arc::new(tree), self.banks.prior.cost(&mut self.space, scope.grammar, operator)))
    }
}

/// Puts a lambda's variable where `Tree::Missing` stood in for it, now that its level is known.
fn bind_element(tree: &Arc<Tree>, level: usize) -> Arc<Tree> {
    match **tree {
        Tree::Missing => Arc::new(Tree::Slot(level)),
        _ => tree.with_children(tree.children().iter().map(|child| bind_element(child, level))),
    }
}
