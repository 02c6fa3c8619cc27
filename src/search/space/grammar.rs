//! What one hole of the source may be built from: its variables, its functions and its recursive calls.

use std::sync::Arc;

use super::component::{Component, Source};
use super::literals::Literals;
use super::universe::Universe;
use super::{
    Descent, Head, Offer, Order, Production, ProductionId, Role, Scope, ScopeId, Slot, Space, Standing, Tree,
};
use crate::eval::{CodeHole, Codes, Op};
use crate::lang::{
    Callee, ClassId, Clause, DataId, Dict, GlobalId, Hole, HoleId, Name, Pattern, RecipeId, Scalar, Scheme,
    Term, Ty, TypeHead, Tys, VarId,
};
use crate::search::limits::{MOST_LOCALS, USUAL_BREADTH};
use crate::search::problem::{self, Reach, Vocabulary};

#[derive(Clone)]
pub(in crate::search) struct Grammar {
    pub source: HoleId,
    pub shuns_recursion: bool,
    pub forbidden: Vec<Term>,
    /// Where the search fills the hole: inside the lambda that its type calls for, if any.
    pub hole: CodeHole,
    pub scope: ScopeId,
    pub ty: Ty,
    /// The variables of the source at the first levels. The lambda's parameters follow them.
    pub variables: Vec<VarId>,
    pub parameters: Tys,
    /// The levels of the arguments that only the filling can use.
    pub unused: u64,
    /// The levels of those that nothing could use, as the `b` of `a -> b -> a`.
    pub inert: u64,
    /// It is all of a function that has no other hole.
    pub is_whole_body: bool,
    pub recursion: Option<Arc<Recursion>>,
    pub literals: Literals,
    /// The code around the hole has a number, which may be a base case.
    pub has_numbers_around: bool,
    /// Of its functions, the share that take a function.
    pub share_of_schemes: f32,
    pub lists_fold: bool,
    pub hidden_constructors: Vec<DataId>,
    pub(super) givens: Vec<(ClassId, Ty)>,
    pub components: Arc<[Component]>,
    pub(super) universe: Arc<Universe>,
    /// By type and `Order`.
    pub(super) productions: Vec<[Option<Arc<[ProductionId]>>; Order::ALL.len()]>,
}

impl Grammar {
    /// `None` unless the function is one of its components.
    pub fn standing_of(&self, global: GlobalId) -> Option<Standing> {
        let is_it = |component: &&Component| matches!(component.source, Source::Global(it) if it == global);
        self.components.iter().find(is_it).map(|component| component.standing)
    }

    /// Of the functions that a `USE` line lists, the share that a filling doesn't call.
    pub fn share_unused(&self, filling: &Term) -> f32 {
        let listed = self.components.iter().filter(|it| it.standing.reach == Reach::Listed);
        let is_unused = |component: &&Component| matches!(component.source, Source::Global(global) if !filling.any(&mut |part| *part == Term::Global(global)));
        listed.clone().filter(is_unused).count() as f32 / listed.count().max(1) as f32
    }

    /// Whether the local function at a level has just one type.
    pub fn is_monomorphic(&self, level: usize) -> bool {
        self.components
            .iter()
            .any(|it| matches!(it.source, Source::Slot(other) if other == level) && it.vars.is_empty())
    }

    /// How many bits it takes to name one of its functions.
    pub fn breadth(&self) -> u32 {
        (self.components.len() + 1).ilog2()
    }

    /// The share of those bits that a `USE` line saves.
    pub fn narrowness(&self) -> f32 {
        (1.0 - self.breadth() as f32 / USUAL_BREADTH as f32).max(0.0)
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

    /// What the source calls one of the holes' variables.
    pub fn name_of(&self, var: VarId) -> Option<Name> {
        let named = |grammar: &Grammar| {
            let hole = self.machine.definitions.hole(grammar.source);
            hole.locals.iter().find(|local| local.var == var).map(|local| local.name.clone())
        };
        self.grammars.iter().find_map(named)
    }

    /// Where the type is a variable that no other type mentions.
    fn inert_levels(&self, slots: &[Slot], result: Ty) -> u64 {
        let is_inert = |&level: &usize| {
            let own = slots[level].ty;
            let all = slots.iter().map(|slot| slot.ty).chain([result]);
            let mentions = |ty: &Ty| self.types.to_type(*ty).contains(&self.types.to_type(own));
            matches!(self.types.head(own), TypeHead::Var(_)) && all.filter(mentions).count() == 1
        };
        (0..slots.len()).filter(is_inert).fold(0, |levels, level| levels | 1 << level)
    }

    pub(super) fn add_grammar(
        &mut self,
        id: HoleId,
        vocabulary: &Vocabulary,
        recipes: &[RecipeId],
        among_others: bool,
    ) {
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
        components
            .extend(recipes.iter().filter_map(|&id| Component::of_recipe(id, self.machine.definitions)));
        let local_function = |level: usize, scheme: &Scheme| {
            Component::new(Source::Slot(level), scheme, Standing::new(Reach::Local))
        };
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
                components.push(local_function(slots.len(), &local.scheme));
            }
            unused |=
                u64::from(role != Role::Hidden && !local.used && !local.name.starts_with('_')) << slots.len();
            variables.push(local.var);
            // A hole is there for what the code has not used yet: its own parameters, or later locals.
            let outshone =
                hole.ty.as_function().is_some() || locals[position..].iter().any(|later| !later.used);
            let spent = local.used && (outshone || among_others);
            slots.push(Slot { spent, invariant: local.used && outshone, ..Slot::new(ty, role) });
        }
        let whole = self.types.intern(&hole.ty);
        let (mut parameters, mut ty) = self.types.uncurry(whole);
        if parameters.len() > MOST_LOCALS / 2 {
            (parameters, ty) = (Tys::new(), whole);
        }
        for &parameter in &parameters {
            let role = if self.types.is_function(parameter) { Role::Fixed } else { Role::Value };
            if role == Role::Fixed {
                let scheme = Scheme { vars: vec![], context: vec![], ty: self.types.to_type(parameter) };
                components.push(local_function(slots.len(), &scheme));
            }
            unused |= 1 << slots.len();
            slots.push(Slot::new(parameter, role));
        }
        let recursion =
            hole.enclosing.last().and_then(|clause| self.recursion(clause, &variables, &mut slots));
        let visible = slots[givens.len()..].iter().filter(|slot| slot.role != Role::Hidden);
        let near: Vec<Ty> = std::iter::once(ty).chain(visible.map(|slot| slot.ty)).collect();
        let universe = Universe::around(&near, &components, &mut self.types);
        let inert = if givens.is_empty() { self.inert_levels(&slots, ty) } else { 0 };
        let scope = self.intern_scope(Scope { grammar: index, slots, recursive: false });
        let inner = self.new_hole(scope);
        self.connect(id, &hole, &variables, parameters.len(), inner);
        self.grammars.push(Grammar {
            source: id,
            shuns_recursion: vocabulary.shuns_recursion,
            forbidden: vocabulary.forbidden.clone(),
            hole: inner,
            scope,
            ty,
            variables,
            parameters,
            unused,
            inert,
            is_whole_body: !among_others && matches!(&hole.enclosing[..], [only] if only.is_whole_body),
            recursion: recursion.map(Arc::new),
            literals: Literals::of_code(vocabulary, &mut self.machine.store),
            has_numbers_around: vocabulary.scalars.iter().any(|it| matches!(it, Scalar::Integer(_))),
            share_of_schemes: components.iter().filter(|it| it.is_higher_order()).count() as f32
                / components.len().max(1) as f32,
            lists_fold: components.iter().any(|it| it.standing.reach == Reach::Listed && it.is_fold()),
            hidden_constructors: vocabulary.hidden_constructors.clone(),
            givens,
            components: components.into(),
            universe: Arc::new(universe),
            productions: Vec::new(),
        });
    }

    /// Fills the hole of the source with the way to `inner`, whose environment is the grammar's scope.
    fn connect(&mut self, id: HoleId, hole: &Hole, variables: &[VarId], parameters: usize, inner: CodeHole) {
        let code = &mut self.machine.code;
        let all = || hole.givens.iter().map(|given| given.0).chain(hole.locals.iter().map(|local| local.var));
        let index = |var: &VarId| all().rev().position(|other| other == *var).unwrap_or(0) as u32;
        let mut inner = code.emit(Op::Hole(inner));
        if parameters > 0 {
            inner = code.emit(Op::Lambda(parameters as u32, inner));
        }
        if all().count() > variables.len() {
            let kept: Codes = variables.iter().map(|var| code.emit(Op::Var(index(var)))).collect();
            let kept = code.operands(&kept);
            inner = code.emit(Op::Rebind(kept, inner));
        }
        let source = code.hole_for(id);
        code.fill(source, Some(inner));
    }

    fn components(&self, vocabulary: &Vocabulary) -> Vec<Component> {
        let definitions = self.machine.definitions;
        let [mentions, words] = [problem::Description::mentions, problem::Description::words]
            .map(|names| vocabulary.description.as_ref().map(names).unwrap_or_default());
        let component = |given: &problem::Component| {
            let signature = definitions.signature(given.global);
            let in_library = signature.in_library;
            let offer = in_library.then(|| Offer::of(given.global, &signature.name, definitions)).flatten();
            let [is_mentioned, is_word] =
                [&mentions, &words].map(|names| names.iter().any(|name| **name == *signature.name));
            let standing = Standing {
                offer: offer.unwrap_or_default(),
                in_library,
                is_mentioned,
                is_word,
                ..Standing::new(given.reach)
            };
            let component =
                Component::new(Source::Global(given.global), signature.scheme.as_ref()?, standing);
            Some(match &given.special {
                Some(special) => component.specialised(special),
                None => component,
            })
        };
        let mut all: Vec<Component> = vocabulary.components.iter().filter_map(component).collect();
        for index in 0..all.len() {
            let Standing { offer, reach, .. } = all[index].standing;
            all[index].standing.has_twin = !offer.twin.is_empty()
                && (reach != Reach::Listed || offer.has_mirror_image())
                && all.iter().any(|other| other.standing.offer.is(offer.twin));
        }
        all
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
        let standing = Standing::new(Reach::Enclosing);
        let call = self.add_production(Production { standing, ..Production::new(head, arguments, result) });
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
                let constructor = self.add_production(Production::new(Head::Con(*con), fields, ty));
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
