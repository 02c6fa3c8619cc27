//! The ways to build a term of a given type: each function, constructor and literal at particular types.

use std::sync::Arc;

use la_arena::Idx;
use smallvec::SmallVec;

use super::component::Use;
use super::{Space, Standing};
use crate::eval::{FunctionId, Val};
use crate::lang::{Con, DataId, Dict, Expr, GlobalId, Scalar, Ty, Tys, VarId};
use crate::search::limits::work;
use crate::search::problem::Reach;

pub(in crate::search) type ProductionId = Idx<Production>;

/// The groups of a type's productions. Each is made when it is first asked for, which for the last is seldom.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::search) enum Order {
    /// Literals, constructors, and functions that take no function.
    First,
    Higher,
    /// Folds whose result is a function, at types that no `USE` line gives.
    Improvised,
}

impl Order {
    pub const ALL: [Order; 3] = [Order::First, Order::Higher, Order::Improvised];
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
    /// Means nothing for a constructor or a literal.
    pub standing: Standing,
    /// The type of its first constraint that is not its result's, as `[]` is for `length`.
    pub chosen: Option<Ty>,
    /// The levels that the head refers to.
    pub levels: u64,
    /// For a recursion scheme, what it does with each argument. Else empty.
    pub uses: SmallVec<[Use; 4]>,
    /// For each argument, which of its parameters receive the results of a recursion scheme.
    pub accumulators: SmallVec<[u32; 4]>,
    /// It is of `Order::Improvised`.
    pub is_improvised: bool,
    /// A literal that is only compared with.
    pub is_threshold: bool,
    pub(super) function: Option<FunctionId>,
}

impl Production {
    pub fn new(head: Head, arguments: Tys, result: Ty) -> Production {
        let (levels, uses, accumulators) = (head.levels(), SmallVec::new(), SmallVec::new());
        Production {
            head,
            arguments,
            result,
            standing: Standing::new(Reach::InScope),
            chosen: None,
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
        parameter < u32::BITS as usize
            && self.accumulators.get(argument).is_some_and(|set| set >> parameter & 1 == 1)
    }
}

impl Space<'_> {
    pub fn add_production(&mut self, production: Production) -> ProductionId {
        self.overhead += work::OBJECT;
        self.productions.alloc(production)
    }

    /// The function that the production calls, if that is the same for all examples.
    pub fn closed_function(&mut self, id: ProductionId) -> Option<FunctionId> {
        let production = &mut self.productions[id];
        if let (None, Head::Global(global, dicts), 0) =
            (production.function, &production.head, production.levels)
        {
            let dicts = self.machine.dictionary_list(dicts, &|_| None)?;
            production.function = Some(self.machine.specialise(*global, dicts));
        }
        production.function
    }

    /// The library's function of this name, if the grammar has it at these types.
    pub fn operator(
        &mut self,
        grammar: usize,
        name: &str,
        arguments: &[Ty],
        result: Ty,
    ) -> Option<ProductionId> {
        let components = self.grammars[grammar].components.clone();
        let mut named = components.iter().filter(|it| it.standing.offer.name == name);
        named.find_map(|component| self.call_at(grammar, component, arguments, result))
    }

    /// The types that a `case` might take apart, nearest first.
    pub fn scrutinee_types(&mut self, grammar: usize) -> Vec<Ty> {
        let mut types = self.grammars[grammar].universe.types.clone();
        types.retain(|&(ty, _)| self.can_construct(grammar, ty));
        types.sort_by_key(|&(ty, distance)| (ty != self.bool, distance));
        types.into_iter().map(|(ty, _)| ty).collect()
    }

    /// How many type constructors it has that the hole's signature lacks.
    pub fn distance(&self, grammar: usize, ty: Ty) -> u32 {
        self.grammars[grammar].universe.distance(ty).unwrap_or(0)
    }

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
        let mut found = Vec::new();
        if order == Order::First {
            found = self.literal_productions(grammar, ty);
            found.extend(self.constructors(grammar, ty));
        }
        for component in self.grammars[grammar].components.clone().iter() {
            if order != Order::Improvised {
                if component.is_higher_order() == (order == Order::Higher) {
                    found.extend(self.instantiations(grammar, &universe, component, ty, None));
                }
            } else if component.special.is_none() && component.is_fold() && self.distance(grammar, ty) == 0 {
                for &(passed, distance) in &universe.types {
                    if distance == 0 && passed != self.bool {
                        found.extend(self.instantiations(grammar, &universe, component, ty, Some(passed)));
                    }
                }
            }
        }
        found
    }

    pub fn constructors(&mut self, grammar: usize, ty: Ty) -> Vec<ProductionId> {
        let count =
            if self.can_construct(grammar, ty) { self.types.layout(ty).constructors.len() } else { 0 };
        (0..count).map(|tag| self.constructor(ty, tag)).collect()
    }

    pub fn constructor(&mut self, ty: Ty, tag: usize) -> ProductionId {
        let con = Con { data: self.types.data_id(ty).unwrap_or(DataId::UNIT), tag: tag as u16 };
        let fields = self.types.layout(ty).constructors.get(tag).cloned().unwrap_or_default();
        self.add_production(Production::new(Head::Con(con), fields, ty))
    }
}
