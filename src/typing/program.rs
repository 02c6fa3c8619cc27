//! The program as the rest of the tool sees it: a root module, its imports and the library, behind one lock.

use std::sync::Arc;

use super::answers::*;
use crate::lang::*;
use crate::syntax::{self, QName, Span};

/// Everything is worked out when it is first asked for, a declaration at a time.
pub(crate) struct Program {}

impl Program {
    /// `stubs` are the spans of the root's stub bodies that count as holes.
    pub fn new(file: FileId, root: Arc<syntax::Module>, loader: Arc<dyn Loader>, stubs: &[Span]) -> Program {
        todo!()
    }

    pub fn fault(&self, fault: FaultId) -> Fault {
        todo!()
    }

    /// The root's top-level binding, instance method or default method around this span.
    pub fn owner_at(&self, span: Span) -> Option<GlobalId> {
        todo!()
    }

    /// Types the declaration around a span of the root. `Ok(None)` if that is no hole, as a bound `_name` is
    /// not. `Err` if the declaration can't be typed far enough to get there.
    pub fn hole_at(&self, span: Span) -> Result<Option<HoleSite>, Fault> {
        todo!()
    }

    /// Also for a hole in an imported module.
    pub fn hole_site(&self, hole: HoleId) -> HoleSite {
        todo!()
    }

    /// Every fault in the body of a global. A type error comes first, and stands for the whole body.
    pub fn faults_in(&self, global: GlobalId) -> Vec<Fault> {
        todo!()
    }

    /// Whether GHC would warn of a defaulted type for a constraint that arises in this span of the root.
    pub fn defaults_within(&self, span: Span) -> bool {
        todo!()
    }

    pub fn has_overloaded_strings(&self) -> bool {
        todo!()
    }

    /// The root's nth example. `Ok(None)` for a line that checks nothing, such as a doctest's `let`.
    /// A name that is unknown is an `Err` if the example itself has it.
    pub fn example(&self, index: usize) -> Result<Option<TypedExample>, Fault> {
        todo!()
    }

    /// An expression in the root's scope. The spans of its faults are its own.
    pub fn expression(&self, expr: &syntax::Expr) -> Result<TypedExpr, Fault> {
        todo!()
    }

    /// One entry of a `USE` line. `Ok(None)` for a constructor, which is always allowed.
    pub fn used(&self, name: &QName, ty: Option<&syntax::Type>) -> Result<Option<(GlobalId, Option<Scheme>)>, Fault> {
        todo!()
    }

    /// A `FORBID` shape. Its names may be those of the hole's locals.
    pub fn forbidden(&self, shape: &syntax::Expr, hole: HoleId) -> Result<Term, Fault> {
        todo!()
    }

    /// The root's own values, then those that it imports from project modules, in source order.
    /// Selectors and methods are among them. Nothing is inferred.
    pub fn project_values(&self) -> Vec<(GlobalId, Route)> {
        todo!()
    }

    /// How the root can write it, with no qualifier if that is unambiguous and no local of the hole hides it.
    /// `None` if it is out of scope. The constructors of lists and tuples are always in scope.
    pub fn spelling(&self, named: Named, hole: Option<HoleId>) -> Option<Spelling> {
        todo!()
    }

    /// Whether a value of this unqualified name is in scope in the root, or is a local of the hole.
    pub fn is_taken(&self, name: &str, hole: Option<HoleId>) -> bool {
        todo!()
    }

    /// The module of the project that defines a global, and its first binding there.
    pub fn definition(&self, global: GlobalId) -> Option<(Name, Place)> {
        todo!()
    }

    /// The type as Haskell, with the root's qualifiers.
    pub fn show_type(&self, ty: &Type) -> String {
        todo!()
    }

    pub fn show_scheme(&self, scheme: &Scheme) -> String {
        todo!()
    }

    /// Whether the constructor is declared between its two fields, which derived `Show` follows.
    pub fn is_declared_infix(&self, con: Con) -> bool {
        todo!()
    }
}

impl Definitions for Program {
    fn signature(&self, global: GlobalId) -> Arc<Signature> {
        todo!()
    }

    fn body(&self, global: GlobalId) -> Arc<Body> {
        todo!()
    }

    fn data(&self, data: DataId) -> Arc<DataType> {
        todo!()
    }

    fn class(&self, class: ClassId) -> Arc<Class> {
        todo!()
    }

    fn instances(&self, class: ClassId, data: DataId) -> Vec<InstanceId> {
        todo!()
    }

    fn instance(&self, instance: InstanceId) -> Arc<Instance> {
        todo!()
    }

    fn method(&self, instance: InstanceId, index: usize) -> GlobalId {
        todo!()
    }

    fn hole(&self, hole: HoleId) -> Arc<Hole> {
        todo!()
    }

    fn library_value(&self, module: &str, name: &str) -> Option<GlobalId> {
        todo!()
    }

    fn library_class(&self, module: &str, name: &str) -> Option<ClassId> {
        todo!()
    }
}
