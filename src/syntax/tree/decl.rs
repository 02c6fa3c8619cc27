//! Declarations, at the top level and in `let`, `where`, classes and instances.

use super::{Ident, Pat, Problem, ProblemKind, QName, Rhs, Span, Type};

#[derive(Clone, Debug)]
pub(crate) struct Decl {
    pub span: Span,
    pub kind: DeclKind,
}

#[derive(Clone, Debug)]
pub(crate) enum DeclKind {
    Signature(Vec<Ident>, Type),
    /// `default method :: Type`, in a class.
    DefaultSignature(Vec<Ident>, Type),
    Fixity(Fixity, Vec<Ident>),
    /// All adjacent clauses of one function. `x = 1` is one clause with no patterns.
    Function(Function),
    /// A binding whose left side is more than a variable.
    Pattern(Pat, Rhs),
    Data(Box<Data>),
    Synonym(Box<Synonym>),
    Class(Box<Class>),
    /// Standalone deriving too.
    Instance(Box<Instance>),
    /// `default (Int, Double)`
    Default(Vec<Type>),
    Unsupported(Box<Opaque>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fixity {
    pub associativity: Associativity,
    pub precedence: u8,
}

impl Fixity {
    /// Of an operator with no fixity declaration.
    pub const DEFAULT: Fixity = Fixity { associativity: Associativity::Left, precedence: 9 };
    pub const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub name: Ident,
    pub clauses: Vec<Clause>,
}

impl Function {
    /// Whether the monomorphism restriction is about it: it has no parameter and is no pattern synonym.
    pub fn is_simple_binding(&self) -> bool {
        self.clauses.iter().all(|clause| clause.patterns.is_empty())
            && !self.name.name.starts_with(char::is_uppercase)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Clause {
    /// With its `where` block.
    pub span: Span,
    /// The name and the patterns.
    pub head: Span,
    /// The name stands between the first two patterns.
    pub is_infix: bool,
    pub patterns: Vec<Pat>,
    pub rhs: Rhs,
}

#[derive(Clone, Debug)]
pub(crate) struct Data {
    pub is_newtype: bool,
    pub name: Ident,
    pub parameters: Vec<Ident>,
    /// Those in GADT syntax are rewritten to use `parameters`. A true GADT is an `Unsupported` declaration.
    pub constructors: Vec<Constructor>,
    pub deriving: Vec<Derived>,
}

#[derive(Clone, Debug)]
pub(crate) struct Constructor {
    pub name: Ident,
    pub form: ConstructorForm,
    pub fields: Vec<Field>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ConstructorForm {
    Prefix,
    Infix,
    Record,
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub name: Option<Ident>,
    /// It has a `!`, or `StrictData` is on and it has no `~`.
    pub is_strict: bool,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub(crate) struct Derived {
    pub class: QName,
    pub strategy: Strategy,
}

#[derive(Clone, Debug)]
pub(crate) enum Strategy {
    Unstated,
    Stock,
    Newtype,
    Anyclass,
    Via,
}

#[derive(Clone, Debug)]
pub(crate) struct Synonym {
    pub name: Ident,
    pub parameters: Vec<Ident>,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub(crate) struct Class {
    pub context: Vec<Type>,
    pub name: Ident,
    /// Any number, as written.
    pub parameters: Vec<Ident>,
    pub decls: Vec<Decl>,
}

#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub context: Vec<Type>,
    pub class: QName,
    /// Any number, as written.
    pub arguments: Vec<Type>,
    pub decls: Vec<Decl>,
    /// Set for standalone deriving.
    pub derived: Option<Strategy>,
}

/// A declaration that is unsupported or damaged, with the names that it binds as far as they can be told.
#[derive(Clone, Debug)]
pub(crate) struct Opaque {
    pub problem: Problem,
    /// Variables, constructors, fields and methods.
    pub values: Vec<Ident>,
    /// Types and classes. If there is one, the values belong to it, as `T(..)` needs to know.
    pub types: Vec<Ident>,
    /// It is an instance of this class, for a type with this head if that can be told.
    pub instance: Option<(QName, Option<QName>)>,
    /// It may bind names that are not listed, as a Template Haskell splice does.
    pub binds_unknown: bool,
}

impl Opaque {
    pub(in crate::syntax) const SPLICE: &str = "a Template Haskell splice";
    pub(in crate::syntax) const QUASI_QUOTE: &str = "a quasi-quote";

    /// At the top level, it hides all that is declared below it from the code above it.
    pub fn is_splice(&self) -> bool {
        matches!(self.problem.kind, ProblemKind::Unsupported(Opaque::SPLICE | Opaque::QUASI_QUOTE))
    }

    /// One that binds nothing.
    pub fn new(problem: Problem) -> Opaque {
        Opaque { problem, values: Vec::new(), types: Vec::new(), instance: None, binds_unknown: false }
    }
}

/// The index of the declaration that holds a span, among declarations in source order.
pub(crate) fn decl_around(decls: &[Decl], inner: Span) -> Option<usize> {
    let index = decls.partition_point(|decl| decl.span.start <= inner.start).checked_sub(1)?;
    decls[index].span.contains(inner).then_some(index)
}
