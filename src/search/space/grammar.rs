//! What one hole of the source may be built from: its variables, its functions and its recursive calls.

use std::sync::Arc;

use super::component::{Component, Source};
use super::literals::Literals;
use super::universe::Universe;
use super::{Descent, Head, Production, ProductionId, Role, Scope, ScopeId, Slot, Space, Tree};
use crate::eval::{Codes, Op, Site};
use crate::lang::{
    Callee, ClassId, Clause, DataId, Dict, GlobalId, Hole, HoleId, Pattern, Scalar, Term, Ty, Tys, VarId,
};
use crate::search::offers::Offer;
use crate::search::weights::{self, Cost, cost};
use crate::search::{Reach, Vocabulary};

/// Leaves room in a scope for the binders of a filling. The innermost locals are kept.
const MOST_LOCALS: usize = 28;

#[derive(Clone)]
pub(in crate::search) struct Grammar {
    pub hinted: bool,
    pub lists_itself: bool,
    pub forbidden: Vec<Term>,
    /// Where the search fills the hole: inside the lambda that its type calls for, if any.
    pub site: Site,
    pub scope: ScopeId,
    pub ty: Ty,
    /// The variables of the source at the first levels. The lambda's parameters follow them.
    pub variables: Vec<VarId>,
    pub parameters: Tys,
    /// The levels of the arguments that only the filling can use.
    pub unused: u64,
    pub recursion: Option<Arc<Recursion>>,
    pub literals: Literals,
    /// The code around the hole has a number, which may be a base case.
    pub has_numbers_around: bool,
    /// No banked term that is cheaper has a lambda.
    pub least_higher_order: Cost,
    pub(super) hidden_constructors: Vec<DataId>,
    pub(super) givens: Vec<(ClassId, Ty)>,
    pub(super) components: Arc<[Component]>,
    pub(super) universe: Arc<Universe>,
    /// By type and `Order`.
    pub(super) productions: Vec<[Option<Arc<[ProductionId]>>; 3]>,
}

impl Grammar {
    pub fn offers(&self, global: GlobalId) -> bool {
        self.components.iter().any(|component| matches!(component.source, Source::Global(it) if it == global))
    }

    /// The levels of the dictionaries.
    pub fn dictionaries(&self) -> u64 {
        (1 << self.givens.len()) - 1
    }
}

/// How the function around the hole calls itself.
pub(in crate::search) struct Recursion {
    pub call: ProductionId,
    pub parameters: Vec<Parameter>,
}

pub(in crate::search) struct Parameter {
    pub ty: Ty,
    /// Its value in the current call, unless the clause's pattern drops a part of it.
    pub current: Option<Arc<Tree>>,
}

impl Space<'_> {
    /// Whether fillings may build and take apart values of this type.
    pub fn can_construct(&mut self, grammar: usize, ty: Ty) -> bool {
        let layout = self.types.layout(ty);
        let hidden = &self.grammars[grammar].hidden_constructors;
        layout.form == crate::lang::Form::Plain
            && !layout.constructors.is_empty()
            && self.types.data_id(ty).is_some_and(|data| !hidden.contains(&data))
    }

    pub(super) fn add_grammar(&mut self, id: HoleId, vocabulary: &Vocabulary, among_others: bool) {
        let hole = self.machine.definitions.hole(id);
        let index = self.grammars.len();
        let givens: Vec<(ClassId, Ty)> = hole
            .givens
            .iter()
            .take(MOST_LOCALS / 2)
            .map(|(_, given)| (given.class, self.types.intern(&given.ty)))
            .collect();
        let mut variables: Vec<VarId> = hole.givens.iter().take(givens.len()).map(|given| given.0).collect();
        let mut slots: Vec<Slot> = vec![Slot::new(self.bool, Role::Fixed); givens.len()];
        let mut components = self.components(vocabulary);
        let mut unused = 0;
        let locals = &hole.locals[hole.locals.len().saturating_sub(MOST_LOCALS)..];
        for (position, local) in locals.iter().enumerate() {
            let ty = self.types.intern(&local.scheme.ty);
            let role = match local {
                _ if local.circular => Role::Hidden,
                _ if self.types.is_function(ty) || !local.scheme.vars.is_empty() => Role::Fixed,
                _ => Role::Value,
            };
            if role == Role::Fixed {
                components.push(Component::new(
                    Source::Slot(slots.len()),
                    &local.scheme,
                    cost::LOCAL_FUNCTION,
                ));
            }
            unused |=
                u64::from(role != Role::Hidden && !local.used && !local.name.starts_with('_')) << slots.len();
            variables.push(local.var);
            // A hole is there for what the code has not used yet: its own parameters, or later locals.
            let outshone =
                hole.ty.as_function().is_some() || locals[position..].iter().any(|later| !later.used);
            let cost =
                cost::VARIABLE + Cost::from(local.used) * (Cost::from(outshone) + Cost::from(among_others));
            slots.push(Slot { cost, invariant: local.used && outshone, ..Slot::new(ty, role) });
        }
        let whole = self.types.intern(&hole.ty);
        let (mut parameters, mut ty) = self.types.uncurry(whole);
        if parameters.len() > MOST_LOCALS / 2 {
            (parameters, ty) = (Tys::new(), whole);
        }
        for &parameter in &parameters {
            let role = if self.types.is_function(parameter) { Role::Fixed } else { Role::Value };
            if role == Role::Fixed {
                let scheme =
                    crate::lang::Scheme { vars: vec![], context: vec![], ty: self.types.to_type(parameter) };
                components.push(Component::new(Source::Slot(slots.len()), &scheme, cost::LOCAL_FUNCTION));
            }
            unused |= 1 << slots.len();
            slots.push(Slot::new(parameter, role));
        }
        let recursion =
            hole.enclosing.last().and_then(|clause| self.recursion(clause, &variables, &mut slots));
        let visible = slots[givens.len()..].iter().filter(|slot| slot.role != Role::Hidden);
        let near: Vec<Ty> = std::iter::once(ty).chain(visible.map(|slot| slot.ty)).collect();
        let universe = Universe::around(&near, &components, vocabulary.hinted, &mut self.types);
        let scope = self.intern_scope(Scope { grammar: index, slots, recursive: false });
        let site = self.new_site(scope);
        self.connect(id, &hole, &variables, parameters.len(), site);
        let least_call = |component: &Component| {
            component.cost
                + component.parameters.len() as Cost * cost::VARIABLE
                + weights::banked_lambda(vocabulary.hinted)
        };
        let higher_order = components.iter().filter(|component| component.is_higher_order());
        self.grammars.push(Grammar {
            least_higher_order: higher_order.map(least_call).min().unwrap_or(Cost::MAX),
            hinted: vocabulary.hinted,
            lists_itself: vocabulary.lists_itself,
            forbidden: vocabulary.forbidden.clone(),
            site,
            scope,
            ty,
            variables,
            parameters,
            unused,
            recursion: recursion.map(Arc::new),
            literals: Literals::of_code(vocabulary, &mut self.machine.store),
            has_numbers_around: vocabulary.scalars.iter().any(|it| matches!(it, Scalar::Integer(_))),
            hidden_constructors: vocabulary.hidden_constructors.clone(),
            givens,
            components: components.into(),
            universe: Arc::new(universe),
            productions: Vec::new(),
        });
    }

    /// Fills the hole of the source with the way to `site`, whose environment is the grammar's scope.
    fn connect(&mut self, id: HoleId, hole: &Hole, variables: &[VarId], parameters: usize, site: Site) {
        let code = &mut self.machine.code;
        let all = || hole.givens.iter().map(|given| given.0).chain(hole.locals.iter().map(|local| local.var));
        let index = |var: &VarId| all().rev().position(|other| other == *var).unwrap_or(0) as u32;
        let mut inner = code.emit(Op::Hole(site));
        if parameters > 0 {
            inner = code.emit(Op::Lambda(parameters as u32, inner));
        }
        if all().count() > variables.len() {
            let kept: Codes = variables.iter().map(|var| code.emit(Op::Var(index(var)))).collect();
            let kept = code.operands(&kept);
            inner = code.emit(Op::Rebind(kept, inner));
        }
        let source = code.source_site(id);
        code.fill(source, Some(inner));
    }

    fn components(&mut self, vocabulary: &Vocabulary) -> Vec<Component> {
        let definitions = self.machine.definitions;
        let is_own = |given: &&crate::search::Component| {
            given.reach != Reach::Hinted && !definitions.signature(given.global).in_library
        };
        let crowding = weights::crowding(vocabulary.components.iter().filter(is_own).count());
        let component = |given: &crate::search::Component| {
            let signature = definitions.signature(given.global);
            let offer =
                signature.in_library.then(|| Offer::of(given.global, &signature.name, definitions)).flatten();
            let cost: Cost = match signature.field_of {
                Some(_) if given.reach != Reach::Hinted && !signature.in_library => cost::SELECTOR,
                _ => weights::component(given.reach, offer) + if is_own(&given) { crowding } else { 0 },
            };
            let mut component =
                Component::new(Source::Global(given.global), signature.scheme.as_ref()?, cost);
            (component.offer, component.in_library) = (offer.unwrap_or_default(), signature.in_library);
            Some(match &given.special {
                Some(special) => component.specialised(special),
                None => component,
            })
        };
        vocabulary.components.iter().filter_map(component).collect()
    }

    /// Also marks the slots that are parameters of the clause, or parts of them.
    fn recursion(&mut self, clause: &Clause, variables: &[VarId], slots: &mut [Slot]) -> Option<Recursion> {
        let level = |var: VarId| variables.iter().rposition(|&other| other == var);
        let mut parameters = Vec::new();
        for (pattern, ty) in &clause.parameters {
            let ty = self.types.intern(ty);
            let descent = Descent { parameter: parameters.len(), smaller: false };
            parameters
                .push(Parameter { ty, current: self.pattern_value(pattern, ty, descent, &level, slots) });
        }
        let mut result = self.types.intern(&clause.result);
        if self.types.is_function(result) {
            let (more, rest) = self.types.uncurry(result);
            (clause.is_whole_body && variables.len() + more.len() == slots.len()).then_some(())?;
            for (level, &ty) in (variables.len()..).zip(&more) {
                slots[level].descent = Some(Descent { parameter: parameters.len(), smaller: false });
                parameters.push(Parameter { ty, current: Some(Arc::new(Tree::Slot(level))) });
            }
            result = rest;
        }
        let dicts = clause.dicts.iter().map(|dict| at_levels(dict, &level)).collect::<Option<Vec<Dict>>>()?;
        let head = match clause.callee {
            Callee::Global(global) => Head::Global(global, dicts),
            Callee::Local(var) => Head::Slot(level(var)?, dicts),
        };
        let arguments = parameters.iter().map(|parameter| parameter.ty).collect();
        let call = self.add_production(Production::new(head, arguments, result, cost::RECURSIVE_CALL));
        Some(Recursion { call, parameters })
    }

    fn pattern_value(
        &mut self,
        pattern: &Pattern,
        ty: Ty,
        descent: Descent,
        level: &dyn Fn(VarId) -> Option<usize>,
        slots: &mut [Slot],
    ) -> Option<Arc<Tree>> {
        match pattern {
            Pattern::Other => None,
            Pattern::Literal(scalar) => Some(Arc::new(Tree::Literal(self.machine.store.scalar(scalar), ty))),
            Pattern::Var(var) => {
                slots[level(*var)?].descent = Some(descent);
                Some(Arc::new(Tree::Slot(level(*var)?)))
            }
            Pattern::As(var, inner) => {
                let rebuilt = self.pattern_value(inner, ty, descent, level, slots);
                level(*var).map(|level| Arc::new(Tree::Slot(level))).or(rebuilt)
            }
            Pattern::Con(con, patterns) => {
                let fields = self.types.layout(ty).constructors.get(usize::from(con.tag))?.clone();
                let part = Descent { smaller: true, ..descent };
                let values = patterns
                    .iter()
                    .zip(&fields)
                    .map(|(inner, &ty)| self.pattern_value(inner, ty, part, level, slots));
                let values: Vec<Option<Arc<Tree>>> = values.collect();
                let constructor =
                    self.add_production(Production::new(Head::Con(*con), fields, ty, cost::CONSTRUCTOR));
                Some(Arc::new(Tree::Apply(constructor, values.into_iter().collect::<Option<_>>()?)))
            }
        }
    }
}

fn at_levels(dict: &Dict, level: &dyn Fn(VarId) -> Option<usize>) -> Option<Dict> {
    Some(match dict {
        Dict::Var(var) => Dict::Var(VarId(level(*var)? as u32)),
        Dict::Super(inner, index) => Dict::Super(Box::new(at_levels(inner, level)?), *index),
        Dict::Instance(instance, context) => Dict::Instance(
            *instance,
            context.iter().map(|dict| at_levels(dict, level)).collect::<Option<_>>()?,
        ),
        Dict::Fault(_) => dict.clone(),
    })
}
