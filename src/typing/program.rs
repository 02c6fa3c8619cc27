//! The program as the rest of the tool sees it: a root module, its imports and the library, behind one lock.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::answers::*;
use super::declared::Reader;
use super::infer::Infer;
use super::scope::{Entity, ModuleId, Resolution, Scope, parse_chunk};
use super::state::State;
use crate::lang::*;
use crate::library::{self, Namespace};
use crate::syntax::{self, QName, Span};

/// Everything is worked out when it is first asked for, a declaration at a time.
pub(crate) struct Program {
    state: Mutex<State>,
}

impl Program {
    /// `stubs` are the spans of the root's stub bodies that count as holes.
    pub fn new(file: FileId, root: Arc<syntax::Module>, loader: Arc<dyn Loader>, stubs: &[Span]) -> Program {
        Program { state: Mutex::new(State::new(file, root, loader, stubs)) }
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn fault(&self, fault: FaultId) -> Fault {
        self.lock()[fault].clone()
    }

    /// What it means for the root that the parser gave up here.
    pub fn problem(&self, problem: &syntax::Problem) -> Fault {
        self.lock().problem(Scope::ROOT, problem)
    }

    /// The root's top-level binding, instance method or default method around this span.
    pub fn owner_at(&self, span: Span) -> Option<GlobalId> {
        self.lock().owner_at(span).ok()
    }

    /// Types the declaration around a span of the root. `Ok(None)` if that is no hole, as a bound `_name` is
    /// not. `Err` if the declaration can't be typed far enough to get there.
    pub fn hole_at(&self, span: Span) -> Result<Option<TypedHole>, Fault> {
        let mut state = self.lock();
        let owner = state.owner_at(span)?;
        let body = state.body(owner);
        let id = state.place(Scope::ROOT, span).and_then(|place| state.hole_ids.get(&place));
        match (id.and_then(|id| state.holes.get(id)), &*body) {
            (Some((typed, _)), _) => Ok(Some(typed.clone())),
            // A `_name` that is bound was seen to be so only if inference got to the body at all.
            (None, Body::Code { expr: Expr::Fault(fault), .. }) if !state[owner].was_inferred => {
                Err(state[*fault].clone())
            }
            (None, _) => Ok(None),
        }
    }

    /// Also for a hole in an imported module.
    pub fn typed_hole(&self, hole: HoleId) -> TypedHole {
        self.lock().holes[&hole].0.clone()
    }

    /// Every fault in the body of a global. A type error comes first, and stands for the whole body.
    pub fn faults_in(&self, global: GlobalId) -> Vec<Fault> {
        let mut state = self.lock();
        state.body(global);
        state[global].faults.iter().map(|&fault| state[fault].clone()).collect()
    }

    /// Whether GHC would warn of a defaulted type for a constraint that arises in this span of the root.
    pub fn defaults_within(&self, span: Span) -> bool {
        let mut state = self.lock();
        if let Ok(owner) = state.owner_at(span) {
            state.body(owner);
        }
        let later = state.defaulted.range(Span { end: span.start, ..span }..);
        later.take_while(|it| it.start <= span.end).any(|it| span.contains(*it))
    }

    /// The type of an expression or a name in a function of the root that has a signature and has been typed,
    /// and what a name stands for.
    #[cfg(feature = "fit")]
    pub fn noted(&self, span: Span) -> Option<(Type, Option<Expr>)> {
        self.lock().noted.get(&span).cloned()
    }

    pub fn has_overloaded_strings(&self) -> bool {
        self.lock().has_extension(Scope::ROOT, "OverloadedStrings")
    }

    /// The root's nth example. `Ok(None)` for a line that checks nothing, such as a doctest's `let`.
    /// A name that is unknown is an `Err` if the example itself has it.
    pub fn example(&self, index: usize) -> Result<Option<TypedExample>, Fault> {
        Infer::new(&mut self.lock(), Scope::ROOT, None).example(index)
    }

    /// The indices of the lines whose `let`s, imports and settings hold for the root's nth example, in order.
    pub fn scene_of(&self, index: usize) -> Vec<usize> {
        let mut state = self.lock();
        let tree = state[ModuleId::ROOT].tree.clone();
        state.prompt.scene_of(&tree, index)
    }

    /// An expression in the root's scope. The spans of its faults are its own.
    pub fn expression(&self, expr: &syntax::Expr) -> Result<TypedExpr, Fault> {
        Infer::new(&mut self.lock(), Scope::ROOT, None).expression(expr)
    }

    /// One entry of a `USE` line. `Ok(None)` for a constructor, which is always allowed.
    pub fn used(
        &self,
        name: &QName,
        ty: Option<&syntax::Type>,
    ) -> Result<Option<(GlobalId, Option<Scheme>)>, Fault> {
        Infer::new(&mut self.lock(), Scope::ROOT, None).used(name, ty)
    }

    /// A `FORBID` shape. Its names may be those of the hole's locals.
    pub fn forbidden(&self, shape: &syntax::Expr, hole: HoleId) -> Result<Term, Fault> {
        let hole = self.hole(hole);
        Infer::new(&mut self.lock(), Scope::ROOT, None).forbidden(shape, &hole)
    }

    /// The clauses of a recipe, as the one declaration of a module. Spans count from their start.
    pub fn recipe_source(&self, id: RecipeId) -> Arc<syntax::Module> {
        parse_chunk(library::book::recipe(id).clauses()).tree
    }

    /// What a function or constructor that a recipe does not bind means there.
    pub fn named_in_recipe(&self, id: RecipeId, name: &QName) -> Option<Named> {
        match self.lock().resolve(Scope::Recipe(id), Namespace::Value, name) {
            Resolution::Known(Entity::Value(global)) => Some(Named::Value(global)),
            Resolution::Known(Entity::Con(con)) => Some(Named::Con(con)),
            _ => None,
        }
    }

    pub fn type_in_recipe(&self, id: RecipeId, ty: &syntax::Type) -> Option<Type> {
        Reader::new(&mut self.lock(), Scope::Recipe(id), Vec::new()).value_type(ty).ok()
    }

    /// The root's own values, then those that it imports from project modules, in source order.
    /// Selectors and methods are among them. Nothing is inferred.
    pub fn project_values(&self) -> Vec<(GlobalId, Route)> {
        self.lock().project_values()
    }

    /// The classes that the root declares, in order.
    pub fn own_classes(&self) -> Vec<ClassId> {
        let state = self.lock();
        (0..state.classes.len() as u32)
            .map(ClassId)
            .filter(|&class| state[class].scope == Scope::ROOT)
            .collect()
    }

    /// How the root can write it, with no qualifier if that is unambiguous and no local of the hole hides it.
    /// `None` if some CPP configuration has it out of scope. The constructors of lists and tuples are always in scope.
    pub fn spelling(&self, named: Named, hole: Option<HoleId>) -> Option<Spelling> {
        self.lock().spelling(named, hole)
    }

    /// How a module of the library exports it, if the root would get that module by importing it.
    pub fn export_of(&self, named: Named, module: &str) -> Option<&'static library::Export> {
        self.lock().export_of(named, module)
    }

    /// Whether its unqualified name means something else in the root, with any GHC or CPP flags.
    pub fn has_namesake(&self, named: Named) -> bool {
        self.lock().has_namesake(named)
    }

    /// Whether a value of this unqualified name is in scope in the root, or is a local of the hole.
    pub fn is_taken(&self, name: &str, hole: Option<HoleId>) -> bool {
        self.lock().is_taken(name, hole)
    }

    /// Whether the root imports all of a module that can't be read, so that any new unqualified name may clash.
    pub fn has_unreadable_open_import(&self) -> bool {
        self.lock().has_unreadable_open_import()
    }

    /// The type as Haskell, with the root's qualifiers.
    pub fn show_type(&self, ty: &Type) -> String {
        self.lock().show_type(ty)
    }

    pub fn show_scheme(&self, scheme: &Scheme) -> String {
        self.lock().show_scheme(scheme)
    }
}

impl Definitions for Program {
    fn signature(&self, global: GlobalId) -> Arc<Signature> {
        self.lock().signature(global)
    }

    fn body(&self, global: GlobalId) -> Arc<Body> {
        self.lock().body(global)
    }

    fn data(&self, data: DataId) -> Arc<DataType> {
        self.lock().data(data).ty.clone()
    }

    fn class(&self, class: ClassId) -> Arc<Class> {
        self.lock().class(class)
    }

    fn instances(&self, class: ClassId, data: DataId) -> Vec<InstanceId> {
        self.lock().instances_for(class, Some(data)).to_vec()
    }

    fn choose_instance(&self, class: ClassId, ty: &Type) -> Option<InstanceId> {
        Infer::new(&mut self.lock(), Scope::ROOT, None).instance_at(class, ty)
    }

    fn instance(&self, instance: InstanceId) -> Arc<Instance> {
        self.lock().instance(instance)
    }

    fn method(&self, instance: InstanceId, index: usize) -> GlobalId {
        self.lock().instance_method(instance, index)
    }

    fn hole(&self, hole: HoleId) -> Arc<Hole> {
        self.lock().holes[&hole].1.clone()
    }

    fn library_value(&self, module: &str, name: &str) -> Option<GlobalId> {
        match self.lock().embedded_export(module, Namespace::Value, name)? {
            Entity::Value(global) => Some(global),
            _ => None,
        }
    }

    fn library_class(&self, module: &str, name: &str) -> Option<ClassId> {
        match self.lock().embedded_export(module, Namespace::Type, name)? {
            Entity::Class(class) => Some(class),
            _ => None,
        }
    }

    fn recipe(&self, id: RecipeId) -> GlobalId {
        self.lock().recipe(id)
    }
}
