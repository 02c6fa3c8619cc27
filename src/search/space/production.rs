//! The ways to build a term of a given type: each function, constructor and literal at particular types.

use std::rc::Rc;

use smallvec::SmallVec;

use super::Space;
use super::component::{Component, Source, Use, each_var};
use super::universe::Universe;
use crate::eval::{FunctionId, Val};
use crate::lang::{Bindings, Con, DataId, Dict, Expr, Form, GlobalId, Scalar, Ty, Type, Tys, VarId};
use crate::search::offers::Offer;
use crate::search::weights::{Cost, cost};

/// The most that the types in one call may be, together, away from the signature.
const FARTHEST_CALL: Cost = 4;
const MOST_INSTANTIATIONS: usize = 160;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) struct ProductionId(pub u32);

/// The variables of its dictionaries are levels.
#[derive(Clone, Debug)]
pub(in crate::search) enum Head {
    Global(GlobalId, Vec<Dict>),
    Slot(usize, Vec<Dict>),
    Con(Con),
    Literal(Val),
    /// `fromInteger` of a number, at a type that is known only to be a `Num`.
    Number(i64, GlobalId, Dict),
}

impl Head {
    /// The head as an expression whose variables are levels. A literal has none.
    pub fn expression(&self) -> Expr {
        match self {
            Head::Global(global, dicts) => Expr::Global(*global, dicts.clone()),
            Head::Slot(level, dicts) => {
                Expr::Var(VarId(*level as u32)).app(dicts.iter().cloned().map(Expr::Dict).collect())
            }
            Head::Con(con) => Expr::Con(*con),
            Head::Literal(_) => Expr::Fail,
            Head::Number(number, convert, dict) => Expr::Global(*convert, vec![dict.clone()])
                .app(vec![Expr::Scalar(Scalar::Integer((*number).into()))]),
        }
    }

    /// The levels that it refers to.
    fn levels(&self) -> u64 {
        fn of(dict: &Dict) -> u64 {
            match dict {
                Dict::Var(level) => 1 << level.0,
                Dict::Super(inner, _) => of(inner),
                Dict::Instance(_, context) => context.iter().map(of).fold(0, |all, one| all | one),
                Dict::Fault(_) => 0,
            }
        }
        match self {
            Head::Global(_, dicts) => dicts.iter().map(of).fold(0, |all, one| all | one),
            Head::Slot(level, dicts) => dicts.iter().map(of).fold(1 << level, |all, one| all | one),
            Head::Number(_, _, dict) => of(dict),
            Head::Con(_) | Head::Literal(_) => 0,
        }
    }
}

#[derive(Clone, Debug)]
pub(in crate::search) struct Production {
    pub head: Head,
    pub arguments: Tys,
    pub result: Ty,
    pub cost: Cost,
    pub offer: Offer,
    pub in_library: bool,
    /// The levels that the head refers to.
    pub levels: u64,
    /// For a recursion scheme, what it does with each argument. Else empty.
    pub uses: SmallVec<[Use; 4]>,
    /// For each argument, which of its parameters receive the results of a recursion scheme.
    pub accumulators: SmallVec<[u32; 4]>,
    /// A fold at a function type that no hint asked for.
    pub is_improvised: bool,
    /// A literal that is only compared with.
    pub is_threshold: bool,
    function: Option<FunctionId>,
}

impl Production {
    pub fn new(head: Head, arguments: Tys, result: Ty, cost: Cost) -> Production {
        let (levels, uses, accumulators) = (head.levels(), SmallVec::new(), SmallVec::new());
        let offer = Offer::default();
        Production {
            head,
            arguments,
            result,
            cost,
            offer,
            in_library: false,
            levels,
            uses,
            accumulators,
            is_improvised: false,
            is_threshold: false,
            function: None,
        }
    }

    pub fn is_fold(&self) -> bool {
        !self.uses.is_empty()
    }

    pub fn walks(&self, argument: usize) -> bool {
        self.uses.get(argument) == Some(&Use::Walked)
    }

    pub fn consumes(&self, argument: usize) -> bool {
        self.uses.get(argument).is_some_and(|&how| how != Use::Plain)
    }

    pub fn accumulates(&self, argument: usize, parameter: usize) -> bool {
        parameter < 32 && self.accumulators.get(argument).is_some_and(|set| set >> parameter & 1 == 1)
    }
}

/// The instantiations of one component for one result type.
struct Instantiation<'c> {
    grammar: usize,
    universe: &'c Universe,
    component: &'c Component,
    /// The parameters whose types are yet to be chosen, the most telling first.
    patterns: Vec<&'c Type>,
    result: Ty,
    /// What the result of a recursion scheme is applied to.
    passed: Option<Ty>,
    found: Vec<ProductionId>,
}

impl Space<'_> {
    pub fn add_production(&mut self, production: Production) -> ProductionId {
        self.overhead += 30;
        self.productions.push(production);
        ProductionId(self.productions.len() as u32 - 1)
    }

    /// The function that the production calls, if that is the same for all examples.
    pub fn closed_function(&mut self, id: ProductionId) -> Option<FunctionId> {
        let production = &mut self.productions[id.0 as usize];
        if let (None, Head::Global(global, dicts), 0) =
            (production.function, &production.head, production.levels)
        {
            let dicts = self.machine.dictionary_list(dicts, &|_| None)?;
            production.function = Some(self.machine.specialise(*global, dicts));
        }
        production.function
    }

    /// The function of this name from `base`, if the grammar has it at these types.
    pub fn operator(
        &mut self,
        grammar: usize,
        name: &str,
        arguments: &[Ty],
        result: Ty,
    ) -> Option<ProductionId> {
        let fits =
            |production: &Production| production.offer.is(name) && production.arguments[..] == *arguments;
        self.productions_for(grammar, result).iter().copied().find(|&id| fits(self.production(id)))
    }

    /// The types that a `case` might take apart, nearest first.
    pub fn scrutinee_types(&mut self, grammar: usize) -> Vec<Ty> {
        let universe = self.grammars[grammar].universe.clone();
        let hinted = self.grammars[grammar].hinted;
        let mut types: Vec<(Ty, Cost)> = universe.types.clone();
        types.retain(|&(ty, distance)| {
            let worthwhile = match self.types.data_id(ty) {
                Some(DataId::ORDERING) => hinted || distance == 0,
                Some(DataId::LIST) => distance <= 1,
                _ => true,
            };
            worthwhile && self.can_construct(grammar, ty)
        });
        types.sort_by_key(|&(ty, distance)| (ty != self.bool, distance));
        types.into_iter().map(|(ty, _)| ty).collect()
    }

    /// All productions of a type, cheapest first.
    pub fn productions_for(&mut self, grammar: usize, ty: Ty) -> Rc<[ProductionId]> {
        if let Some(known) = self.grammars[grammar].productions.get(&ty) {
            return known.clone();
        }
        let universe = self.grammars[grammar].universe.clone();
        let distance = universe.distance(ty).unwrap_or(0);
        let mut found = self.literal_productions(grammar, ty);
        if self.can_construct(grammar, ty) {
            found.extend(self.constructors(ty, distance));
        }
        for component in self.grammars[grammar].components.clone().iter() {
            found.extend(self.instantiations(grammar, &universe, component, ty, None));
            if self.grammars[grammar].hinted
                && component.special.is_none()
                && component.is_fold()
                && distance == 0
            {
                for &(passed, _) in universe
                    .types
                    .iter()
                    .filter(|&&(passed, far)| far == 0 && passed != self.bool)
                    .collect::<Vec<_>>()
                {
                    found.extend(self.instantiations(grammar, &universe, component, ty, Some(passed)));
                }
            }
        }
        found.sort_by_key(|&id| (self.production(id).cost, self.production(id).offer.place));
        self.grammars[grammar].productions.entry(ty).or_insert(found.into()).clone()
    }

    fn constructors(&mut self, ty: Ty, distance: Cost) -> Vec<ProductionId> {
        let (layout, data) = (self.types.layout(ty), self.types.data_id(ty).unwrap_or(DataId::UNIT));
        let constructor = |(tag, fields): (usize, &Tys)| {
            let cost = if fields.is_empty() { cost::CONSTANT_CONSTRUCTOR } else { cost::CONSTRUCTOR };
            let head = Head::Con(Con { data, tag: tag as u16 });
            let far = if data.tuple_width().is_some() { distance } else { 2 * distance };
            self.add_production(Production::new(head, fields.clone(), ty, cost + far))
        };
        layout.constructors.iter().enumerate().map(constructor).collect()
    }

    fn instantiations(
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
        let mut patterns: Vec<&Type> = Vec::new();
        for parameter in &component.parameters {
            let (inputs, output) = parameter.uncurry();
            patterns.extend(inputs.into_iter().map(|input| input.uncurry().1).chain([output]));
            patterns.extend(parameter.uncurry().0.into_iter().flat_map(|input| input.uncurry().0));
        }
        patterns.sort_by_key(|pattern| matches!(pattern, Type::Var(..)));
        let mut work =
            Instantiation { grammar, universe, component, patterns, result, passed, found: Vec::new() };
        self.choose_types(&mut work, 0, &bound, universe.distance(result).unwrap_or(0));
        work.found
    }

    fn choose_types(&mut self, work: &mut Instantiation<'_>, next: usize, bound: &Bindings, far: Cost) {
        if far > FARTHEST_CALL || work.found.len() >= MOST_INSTANTIATIONS {
            return;
        }
        let Some(&pattern) = work.patterns.get(next) else {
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
            production.uses = component.uses().chain(work.passed.map(|_| Use::Passed)).collect();
            let receives =
                |ty: &Type| component.yields_result(ty) || *ty == Type::list(component.result.clone());
            let set = |step: &Type| {
                step.uncurry().0.iter().take(32).rev().fold(0, |set, ty| set << 1 | u32::from(receives(ty)))
            };
            production.accumulators = component.parameters.iter().map(set).collect();
        }
        Some(production)
    }

    /// What it adds to use a class of the library at a type, or `None` if nobody would.
    fn instance_cost(&mut self, work: &Instantiation<'_>, class: &str, ty: Ty) -> Option<Cost> {
        let Some(data) = self.types.data_id(ty) else { return Some(0) };
        let hinted = self.grammars[work.grammar].hinted;
        let scalar = [DataId::INT, DataId::INTEGER, DataId::DOUBLE, DataId::CHAR].contains(&data);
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
