//! A function that a filling may call, with its type taken apart.

use crate::lang::{GlobalId, Predicate, Scheme, Type, TypeVar};
use crate::search::offers::Offer;
use crate::search::weights::Cost;

#[derive(Clone, Copy, Debug)]
pub(super) enum Source {
    Global(GlobalId),
    Slot(usize),
}

/// What a function does with one of its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::search) enum Use {
    Plain,
    /// The structure that a recursion scheme walks.
    Walked,
    /// What a recursion scheme whose result is a function applies that function to.
    Passed,
}

pub(super) struct Component {
    pub source: Source,
    pub vars: Vec<TypeVar>,
    pub context: Vec<Predicate>,
    pub ty: Type,
    pub parameters: Vec<Type>,
    pub result: Type,
    /// The more special type that a `USE` line gives it.
    pub special: Option<Scheme>,
    pub cost: Cost,
    pub offer: Offer,
    pub in_library: bool,
}

impl Component {
    pub fn new(source: Source, scheme: &Scheme, cost: Cost) -> Component {
        let (parameters, result) = scheme.ty.uncurry();
        Component {
            source,
            vars: scheme.vars.clone(),
            context: scheme.context.clone(),
            ty: scheme.ty.clone(),
            parameters: parameters.into_iter().cloned().collect(),
            result: result.clone(),
            special: None,
            cost,
            offer: Offer::default(),
            in_library: false,
        }
    }

    /// The same function at a more special type. Its constraints are found from `ty` at each use.
    pub fn specialised(self, special: &Scheme) -> Component {
        let (parameters, result) = special.ty.uncurry();
        let parameters = parameters.into_iter().cloned().collect();
        Component { parameters, result: result.clone(), special: Some(special.clone()), ..self }
    }

    /// The variables of `parameters` and `result`.
    pub fn open_vars(&self) -> &[TypeVar] {
        self.special.as_ref().map_or(&self.vars, |special| &special.vars)
    }

    /// Whether a type is what the function computes, or a function that gives it.
    pub fn yields_result(&self, ty: &Type) -> bool {
        matches!(self.result, Type::Var(var, _) if self.open_vars().contains(&var))
            && *ty.uncurry().1 == self.result
    }

    /// A recursion scheme hands its own results back to a function that computes the next one.
    pub fn is_fold(&self) -> bool {
        let feeds_back = |step: &Type| {
            let receives = |ty: &&Type| self.yields_result(ty) || is_list_of(ty, &self.result);
            self.yields_result(step) && step.uncurry().0.iter().any(receives)
        };
        self.parameters.iter().any(feeds_back) && self.uses().any(|how| how == Use::Walked)
    }

    /// What it would do with each argument, if it is a recursion scheme.
    pub fn uses(&self) -> impl Iterator<Item = Use> + '_ {
        self.parameters.iter().map(|ty| match ty {
            _ if self.yields_result(ty) || ty.as_function().is_some() => Use::Plain,
            Type::Var(..) => Use::Passed,
            _ => Use::Walked,
        })
    }
}

fn is_list_of(ty: &Type, element: &Type) -> bool {
    *ty == Type::list(element.clone())
}

/// Calls `visit` on each variable of a type.
pub(super) fn each_var(ty: &Type, visit: &mut impl FnMut(TypeVar)) {
    match ty {
        Type::Var(var, _) => visit(*var),
        Type::Con(_) => {}
        Type::App(pair) => {
            each_var(&pair.0, visit);
            each_var(&pair.1, visit);
        }
    }
}
