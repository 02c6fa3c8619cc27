//! The ways to build a term of a given type: each function, constructor and literal at particular types.

use std::sync::Arc;

use smallvec::SmallVec;

use super::Space;
use super::component::Use;
use crate::eval::{FunctionId, Val};
use crate::lang::{Con, DataId, Dict, Expr, GlobalId, Scalar, Ty, Tys, VarId};
use crate::search::offers::Offer;
use crate::search::weights::{Cost, cost};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) struct ProductionId(pub u32);

/// How many of a type's productions are asked for. Each takes in those before it, and most searches end
/// before they need the last.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::search) enum Order {
    /// Literals, constructors, and functions that take no function.
    First,
    Higher,
    /// Folds at function types that no hint asked for.
    Improvised,
}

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
    pub(super) function: Option<FunctionId>,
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
        let order =
            if arguments.iter().any(|&ty| self.types.is_function(ty)) { Order::Higher } else { Order::First };
        self.productions_for(grammar, result, order).iter().copied().find(|&id| fits(self.production(id)))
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

    /// The productions of a type, cheapest first.
    pub fn productions_for(&mut self, grammar: usize, ty: Ty, order: Order) -> Arc<[ProductionId]> {
        let known = &mut self.grammars[grammar].productions;
        if known.len() <= ty.0 as usize {
            known.resize(ty.0 as usize + 1, Default::default());
        }
        if let Some(known) = &known[ty.0 as usize][order as usize] {
            return known.clone();
        }
        let found = self.find_productions(grammar, ty, order);
        self.grammars[grammar].productions[ty.0 as usize][order as usize].insert(found.into()).clone()
    }

    fn find_productions(&mut self, grammar: usize, ty: Ty, order: Order) -> Vec<ProductionId> {
        let universe = self.grammars[grammar].universe.clone();
        let distance = universe.distance(ty).unwrap_or(0);
        let mut found = match order {
            Order::First => self.literal_productions(grammar, ty),
            Order::Higher => self.productions_for(grammar, ty, Order::First).to_vec(),
            Order::Improvised => self.productions_for(grammar, ty, Order::Higher).to_vec(),
        };
        if order == Order::First && self.can_construct(grammar, ty) {
            found.extend(self.constructors(ty, distance));
        }
        for component in self.grammars[grammar].components.clone().iter() {
            if order != Order::Improvised {
                if component.is_higher_order() == (order == Order::Higher) {
                    found.extend(self.instantiations(grammar, &universe, component, ty, None));
                }
            } else if component.special.is_none() && component.is_fold() && distance == 0 {
                for &(passed, far) in &universe.types {
                    if far == 0 && passed != self.bool {
                        found.extend(self.instantiations(grammar, &universe, component, ty, Some(passed)));
                    }
                }
            }
        }
        found.sort_by_key(|&id| (self.production(id).cost, self.production(id).offer.place));
        found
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
}
