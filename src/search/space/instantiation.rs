//! Chooses the types at which a polymorphic function is worth calling.

use super::component::{Component, Source, Use, each_var};
use super::universe::Universe;
use super::{Head, Production, ProductionId, Space};
use crate::lang::{Bindings, DataId, Form, Ty, Type, Tys};
use crate::search::weights::{Cost, cost, work};

/// The most that the types in one call may be, together, away from the signature.
const FARTHEST_CALL: Cost = 4;
const MOST_INSTANTIATIONS: usize = 160;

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
        self.overhead += 3;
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

    fn choose_types(&mut self, work: &mut Instantiation<'_>, next: usize, bound: &Bindings, far: Cost) {
        if far > FARTHEST_CALL || work.found.len() >= MOST_INSTANTIATIONS {
            return;
        }
        let Some(pattern) = work.patterns.get(next) else {
            let production = self.instantiate(work, bound);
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

    fn instantiate(&mut self, work: &Instantiation<'_>, bound: &Bindings) -> Option<Production> {
        let component = work.component;
        bound.iter().all(|(_, ty)| ty.is_some()).then_some(())?;
        self.overhead += work::INSTANTIATION;
        let mut arguments: Tys =
            component.parameters.iter().map(|ty| self.types.instantiate(ty, bound)).collect();
        let mut general = bound.clone();
        if let Some(special) = &component.special {
            general = component.vars.iter().map(|&var| (var, None)).collect();
            let whole = self.types.instantiate(&special.ty, bound);
            self.types.fit(&component.ty, whole, &mut general).then_some(())?;
        }
        let mut cost = component.cost + work.universe.distance(work.result).unwrap_or(0);
        let mut dicts = Vec::new();
        let mut unusual = 0;
        for predicate in &component.context {
            let ty = self.types.instantiate(&predicate.ty, &general);
            if component.in_library {
                let class = self.machine.definitions.class(predicate.class);
                unusual = unusual.max(self.instance_cost(work, &class.name, ty)?);
            }
            dicts.push(self.evidence((work.grammar, predicate.class, ty))?);
        }
        cost += unusual;
        if component.offer.is("fromIntegral") && arguments[..] == [work.result] {
            return None;
        }
        let head = match component.source {
            Source::Global(global) => Head::Global(global, dicts),
            Source::Slot(level) => Head::Slot(level, dicts),
        };
        arguments.extend(work.passed);
        cost += work.passed.map_or(0, |_| cost::FUNCTION_FOLD);
        let mut production = Production::new(head, arguments, work.result, cost);
        (production.offer, production.in_library) = (component.offer, component.in_library);
        production.is_improvised = work.passed.is_some();
        if component.is_fold() {
            production.uses.clone_from(&component.analysis().uses);
            production.uses.extend(work.passed.map(|_| Use::Passed));
            production.accumulators.clone_from(&component.analysis().accumulators);
        }
        Some(production)
    }

    /// What it adds to use a class of the library at a type, or `None` if nobody would.
    fn instance_cost(&mut self, work: &Instantiation<'_>, class: &str, ty: Ty) -> Option<Cost> {
        let Some(data) = self.types.data_id(ty) else { return Some(0) };
        let hinted = self.grammars[work.grammar].hinted;
        let scalar = data.is_scalar();
        let declared = data.0 >= DataId::FIRST_DECLARED;
        let holds_one = data == DataId::MAYBE || data == DataId::EITHER;
        match class {
            "Enum" if scalar && data != DataId::CHAR && work.component.offer.avoids_numbers() && !hinted => {
                None
            }
            // The other types have plainer names for joining.
            "Semigroup" | "Monoid" if !hinted => {
                (declared && matches!(self.types.layout(ty).form, Form::Plain | Form::Text)).then_some(1)
            }
            "Foldable" | "Traversable" if data == DataId::LIST && work.component.offer.avoids_lists() => None,
            "Foldable" | "Traversable" => (data == DataId::LIST || declared).then_some(Cost::from(declared)),
            "Functor" | "Applicative" | "Monad" | "Alternative" if data == DataId::LIST => {
                (hinted || !work.component.offer.avoids_lists()).then_some(cost::UNUSUAL_INSTANCE)
            }
            "Functor" | "Applicative" | "Monad" | "Alternative" => (holds_one || declared).then_some(0),
            "Eq" | "Ord" | "Enum" | "Bounded"
                if data == DataId::BOOL || data == DataId::ORDERING && class != "Eq" =>
            {
                (hinted || class == "Eq" || work.component.offer.is("fromEnum"))
                    .then_some(cost::UNUSUAL_INSTANCE + 2)
            }
            "Eq" | "Ord" if hinted && self.types.depth(ty) > 0 => Some(cost::UNUSUAL_INSTANCE),
            _ if hinted || scalar && (data != DataId::CHAR || !matches!(class, "Show" | "Read")) => Some(0),
            "Bounded" | "Enum" if declared => Some(0),
            "Ord" if declared || self.types.is_string(ty) => {
                Some(Cost::from(work.component.offer.module == "Prelude"))
            }
            "Ord" if work.component.offer.module != "Prelude" => Some(1),
            "Show" if declared => Some(1),
            "Ord" | "Show" | "Enum" | "Bounded" => Some(cost::UNUSUAL_INSTANCE),
            "Read" => None,
            _ => Some(0),
        }
    }
}
