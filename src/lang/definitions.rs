//! What a program declares, behind a trait so that each part is elaborated only when it is asked for.

use std::sync::Arc;

use super::{
    ClassId, DataId, Dict, Expr, GlobalId, Hole, HoleId, InstanceId, Name, Predicate, RecipeId, Scheme, Type,
    TypeVar, VarId,
};

/// A whole program. Answers never depend on the order of the questions, though the ids in them may.
pub(crate) trait Definitions: Sync {
    /// Cheap where the source has a signature: the body is left alone.
    fn signature(&self, global: GlobalId) -> Arc<Signature>;
    fn body(&self, global: GlobalId) -> Arc<Body>;
    fn data(&self, data: DataId) -> Arc<DataType>;
    fn class(&self, class: ClassId) -> Arc<Class>;
    /// The instances of a class whose head is this type constructor.
    fn instances(&self, class: ClassId, data: DataId) -> Vec<InstanceId>;
    /// The one of them that type checking takes for a type, where they overlap.
    fn choose_instance(&self, class: ClassId, ty: &Type) -> Option<InstanceId>;
    fn instance(&self, instance: InstanceId) -> Arc<Instance>;
    /// An instance's code for the nth method of its class, be it written, derived, default or missing.
    /// It takes the dictionaries of the instance's context, then those of the method's own.
    fn method(&self, instance: InstanceId, index: usize) -> GlobalId;
    /// Known once the body that holds the hole has been asked for.
    fn hole(&self, hole: HoleId) -> Arc<Hole>;
    /// What a module of the library exports under this name, as in `("Data.List", "sort")`.
    fn library_value(&self, module: &str, name: &str) -> Option<GlobalId>;
    fn library_class(&self, module: &str, name: &str) -> Option<ClassId>;
    /// A recipe as a function that can be run. No module can name it.
    fn recipe(&self, id: RecipeId) -> GlobalId;
}

#[derive(Clone, Debug)]
pub(crate) struct Signature {
    pub name: Name,
    /// True of a recipe too.
    pub in_library: bool,
    pub recipe: Option<RecipeId>,
    /// `None` if the type cannot be read or inferred. A method's first predicate is its own class.
    pub scheme: Option<Scheme>,
    pub fixity: Fixity,
    /// The record type, if this is a selector.
    pub field_of: Option<DataId>,
}

#[derive(Clone, Debug)]
pub(crate) enum Body {
    /// `dicts` binds one dictionary for each predicate of the scheme.
    Code { dicts: Vec<VarId>, expr: Expr },
    /// The nth method of the class of the first dictionary.
    Method { index: usize },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fixity {
    pub precedence: u8,
    pub associativity: Associativity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Associativity {
    Left,
    Right,
    None,
}

impl Default for Fixity {
    fn default() -> Self {
        Fixity { precedence: 9, associativity: Associativity::Left }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct DataType {
    pub name: Name,
    pub in_library: bool,
    pub parameters: Vec<TypeVar>,
    /// Empty for a primitive type, and for one that is unknown or cannot be read.
    pub constructors: Vec<Constructor>,
    pub form: Form,
}

/// The library's abstract types are each one constructor around a normal form, so equal values look the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Plain,
    /// Around pairs in strictly ascending order of key.
    Map,
    /// Around elements in strictly ascending order.
    Set,
    /// Around a `String`.
    Text,
    /// Around a numerator and a positive denominator that have no common factor.
    Ratio,
    /// `IO`, whose constructors are no one's business but the library's.
    Action,
    /// One of QuickCheck's wrappers, around a value that keeps to this.
    Modified(Modifier),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Modifier {
    Positive,
    Negative,
    NonNegative,
    NonPositive,
    NonZero,
    NonEmpty,
    Sorted,
}

#[derive(Clone, Debug)]
pub(crate) struct Constructor {
    pub name: Name,
    pub fixity: Fixity,
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub ty: Type,
    pub strict: bool,
    pub selector: Option<GlobalId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Class {
    pub name: Name,
    pub superclasses: Vec<ClassId>,
    pub methods: Vec<GlobalId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub class: ClassId,
    pub vars: Vec<TypeVar>,
    pub head: Type,
    pub context: Vec<Predicate>,
    /// One variable for each predicate of the context.
    pub dicts: Vec<VarId>,
    /// Evidence for each superclass, in terms of `dicts`.
    pub superclasses: Vec<Dict>,
    pub source: InstanceSource,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InstanceSource {
    Library,
    Derived,
    /// Written out in the project, so it may mean anything.
    Written,
}
