//! A function that a filling may call, with its type taken apart.

use std::sync::OnceLock;

use smallvec::SmallVec;

use super::Offer;
use crate::lang::{DataId, Definitions, GlobalId, Predicate, RecipeId, Scheme, Type, TypeVar};
use crate::search::problem::Reach;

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

/// What a function is to the hole, which is all that the prior needs to know of it.
#[derive(Clone, Copy, Debug)]
pub(in crate::search) struct Standing {
    pub reach: Reach,
    /// Blank unless it is one of the library's offers.
    pub offer: Offer,
    pub in_library: bool,
    /// The description of the function around the hole refers to it, or only has its name for a word.
    pub is_mentioned: bool,
    pub is_word: bool,
    /// Its offer's twin may be called too.
    pub has_twin: bool,
}

impl Standing {
    pub fn new(reach: Reach) -> Standing {
        Standing {
            reach,
            offer: Offer::default(),
            in_library: false,
            is_mentioned: false,
            is_word: false,
            has_twin: false,
        }
    }
}

pub(in crate::search) struct Component {
    pub(super) source: Source,
    pub vars: Vec<TypeVar>,
    pub context: Vec<Predicate>,
    pub ty: Type,
    pub parameters: Vec<Type>,
    pub result: Type,
    /// The more special type that a `USE` line gives it.
    pub special: Option<Scheme>,
    pub standing: Standing,
    analysis: OnceLock<Analysis>,
}

/// What a function's type says of it, worked out when it is first instantiated.
pub(super) struct Analysis {
    /// The types of its arguments, and of theirs, the most telling first.
    pub patterns: Vec<Type>,
    /// For a recursion scheme, what it does with each argument. Else empty.
    pub uses: SmallVec<[Use; 4]>,
    /// For each argument, which of its parameters receive the function's own results.
    pub accumulators: SmallVec<[u32; 4]>,
}

impl Component {
    pub(super) fn new(source: Source, scheme: &Scheme, standing: Standing) -> Component {
        let (parameters, result) = scheme.ty.uncurry();
        Component {
            source,
            vars: scheme.vars.clone(),
            context: scheme.context.clone(),
            ty: scheme.ty.clone(),
            parameters: parameters.into_iter().cloned().collect(),
            result: result.clone(),
            special: None,
            standing,
            analysis: OnceLock::new(),
        }
    }

    pub fn of_recipe(recipe: RecipeId, definitions: &dyn Definitions) -> Option<Component> {
        let global = definitions.recipe(recipe);
        let standing = Standing::new(Reach::Recipe(recipe));
        Some(Component::new(Source::Global(global), definitions.signature(global).scheme.as_ref()?, standing))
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

    pub fn is_higher_order(&self) -> bool {
        self.parameters.iter().any(|parameter| parameter.as_function().is_some())
    }

    /// A recursion scheme (the paper's section 3.3) hands its own results back to a function that computes the next one.
    pub fn is_fold(&self) -> bool {
        !self.analysis().uses.is_empty()
    }

    pub(super) fn analysis(&self) -> &Analysis {
        self.analysis.get_or_init(|| self.analyse())
    }

    fn analyse(&self) -> Analysis {
        let (mut patterns, mut uses, mut accumulators) = (Vec::new(), SmallVec::new(), SmallVec::new());
        let mut feeds_back = false;
        for parameter in &self.parameters {
            let (inputs, output) = parameter.uncurry();
            let mut receivers = 0;
            for (position, &input) in inputs.iter().enumerate() {
                patterns.push(input.uncurry().1.clone());
                let receives = self.yields_result(input) || is_list_of(input, &self.result);
                receivers |= u32::from(receives).checked_shl(position as u32).unwrap_or(0);
            }
            patterns.push(output.clone());
            for input in &inputs {
                patterns.extend(input.uncurry().0.into_iter().cloned());
            }
            feeds_back |= receivers != 0 && self.yields_result(parameter);
            accumulators.push(receivers);
            uses.push(match parameter {
                _ if !inputs.is_empty() || self.yields_result(parameter) => Use::Plain,
                Type::Var(..) => Use::Passed,
                _ => Use::Walked,
            });
        }
        if !feeds_back || !uses.contains(&Use::Walked) {
            uses.clear();
        }
        patterns.sort_by_key(|pattern| matches!(pattern, Type::Var(..)));
        Analysis { patterns, uses, accumulators }
    }

    /// Whether a type is what the function computes, or a function that gives it.
    fn yields_result(&self, mut ty: &Type) -> bool {
        while let Some((_, result)) = ty.as_function() {
            ty = result;
        }
        matches!(self.result, Type::Var(var, _) if self.open_vars().contains(&var)) && *ty == self.result
    }
}

fn is_list_of(ty: &Type, element: &Type) -> bool {
    matches!(ty, Type::App(pair) if pair.0 == Type::Con(DataId::LIST) && pair.1 == *element)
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
