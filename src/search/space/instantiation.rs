//! Chooses the types at which a polymorphic function is worth calling.

use super::component::{Component, Source, Use, each_var};
use super::universe::Universe;
use super::{Head, Production, ProductionId, Space};
use crate::lang::{Bindings, DataId, Ty, Type, Tys};
use crate::search::limits::{FARTHEST_CALL, MOST_TYPES, work};

/// The instantiations of one component for one result type.
struct Instantiation<'c> {
    grammar: usize,
    universe: &'c Universe,
    component: &'c Component,
    /// The parameters whose types are yet to be chosen, the most telling first.
    patterns: &'c [Type],
    result: Ty,
    /// What the result of a recursion scheme is applied to.
    passed: Option<Ty>,
    found: Vec<ProductionId>,
}

impl Space<'_> {
    pub(super) fn instantiations(
        &mut self,
        grammar: usize,
        universe: &Universe,
        component: &Component,
        result: Ty,
        passed: Option<Ty>,
    ) -> Vec<ProductionId> {
        self.overhead += 1;
        let mut bound: Bindings = component.open_vars().iter().map(|&var| (var, None)).collect();
        let target = passed.map_or(result, |passed| self.types.data(DataId::ARROW, &[passed, result]));
        if !self.types.fit(&component.result, target, &mut bound) {
            return Vec::new();
        }
        let patterns = &component.analysis().patterns;
        let mut work =
            Instantiation { grammar, universe, component, patterns, result, passed, found: Vec::new() };
        self.choose_types(&mut work, 0, &bound, universe.distance(result).unwrap_or(0));
        work.found
    }

    fn choose_types(&mut self, work: &mut Instantiation<'_>, next: usize, bound: &Bindings, far: u32) {
        if far > FARTHEST_CALL || work.found.len() >= MOST_TYPES {
            return;
        }
        let Some(pattern) = work.patterns.get(next) else {
            let production = self.instantiate(work.grammar, work.component, bound, work.result, work.passed);
            return work.found.extend(production.map(|production| self.add_production(production)));
        };
        let mut open = false;
        each_var(pattern, &mut |var| open |= bound.contains(&(var, None)));
        if !open {
            let ty = self.types.instantiate(pattern, bound);
            let is_result = work.passed.is_some() && self.types.is_function(ty);
            if is_result || work.universe.distance(ty).is_some() {
                self.choose_types(work, next + 1, bound, far);
            }
            return;
        }
        for &(ty, distance) in &work.universe.types {
            let mut bound = bound.clone();
            self.overhead += 1;
            // A type that only a function's result decides, such as a sort key, stays near the signature.
            let near = distance == 0
                || !matches!(pattern, Type::Var(..))
                || work.patterns.iter().all(|other| matches!(other, Type::Var(..)));
            if near && self.types.fit(pattern, ty, &mut bound) {
                self.choose_types(work, next + 1, &bound, far + distance);
            }
        }
    }

    /// The call of a function on arguments of just these types, if it has one.
    pub fn call_at(
        &mut self,
        grammar: usize,
        component: &Component,
        arguments: &[Ty],
        result: Ty,
    ) -> Option<ProductionId> {
        let mut bound: Bindings = component.open_vars().iter().map(|&var| (var, None)).collect();
        let mut pairs = component.parameters.iter().zip(arguments).chain([(&component.result, &result)]);
        pairs.all(|(pattern, &ty)| self.types.fit(pattern, ty, &mut bound)).then_some(())?;
        let production = self.instantiate(grammar, component, &bound, result, None)?;
        Some(self.add_production(production))
    }

    /// Whether a function can give a value of this type.
    pub fn can_give(&mut self, component: &Component, result: Ty) -> bool {
        let mut bound: Bindings = component.open_vars().iter().map(|&var| (var, None)).collect();
        self.types.fit(&component.result, result, &mut bound)
    }

    fn instantiate(
        &mut self,
        grammar: usize,
        component: &Component,
        bound: &Bindings,
        result: Ty,
        passed: Option<Ty>,
    ) -> Option<Production> {
        bound.iter().all(|(_, ty)| ty.is_some()).then_some(())?;
        self.overhead += work::OBJECT;
        let mut arguments: Tys =
            component.parameters.iter().map(|ty| self.types.instantiate(ty, bound)).collect();
        let mut general = bound.clone();
        if let Some(special) = &component.special {
            general = component.vars.iter().map(|&var| (var, None)).collect();
            let whole = self.types.instantiate(&special.ty, bound);
            self.types.fit(&component.ty, whole, &mut general).then_some(())?;
        }
        let (mut dicts, mut chosen) = (Vec::new(), None);
        for predicate in &component.context {
            let ty = self.types.instantiate(&predicate.ty, &general);
            if dicts.is_empty() && self.yields_to_twin(component, ty) {
                return None;
            }
            chosen = chosen.or((predicate.ty != component.result).then_some(ty));
            dicts.push(self.evidence((grammar, predicate.class, ty))?);
        }
        if component.standing.offer.is("fromIntegral") && arguments[..] == [result] {
            return None;
        }
        let head = match component.source {
            Source::Global(global) => Head::Global(global, dicts),
            Source::Slot(level) => Head::Slot(level, dicts),
        };
        arguments.extend(passed);
        let (standing, is_improvised) = (component.standing, passed.is_some());
        let mut production =
            Production { standing, chosen, is_improvised, ..Production::new(head, arguments, result) };
        if component.is_fold() {
            production.uses.clone_from(&component.analysis().uses);
            production.uses.extend(passed.map(|_| Use::Passed));
            production.accumulators.clone_from(&component.analysis().accumulators);
        }
        Some(production)
    }

    /// Whether another function says the same more plainly at this instance.
    fn yields_to_twin(&self, component: &Component, instance: Ty) -> bool {
        let offer = component.standing.offer;
        component.standing.has_twin
            && match self.types.data_id(instance) {
                Some(DataId::LIST) => offer.avoids_lists(),
                Some(DataId::INT | DataId::INTEGER | DataId::DOUBLE) => offer.avoids_numbers(),
                _ => false,
            }
    }
}
