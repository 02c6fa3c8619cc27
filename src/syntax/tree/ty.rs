//! Types as they are written.

use super::{Ident, Problem, QName, Span};
use crate::lang::Name;

#[derive(Clone, Debug)]
pub(crate) struct Type {
    pub span: Span,
    pub kind: TypeKind,
}

/// Parentheses, kind annotations and strictness marks leave no node.
#[derive(Clone, Debug)]
pub(crate) enum TypeKind {
    Var(Name),
    /// Also `[]`, `(,)` and `->` on their own.
    Con(QName),
    /// The head is no `App`. A single infix operator is read as its prefix form.
    App(Box<Type>, Vec<Type>),
    Function(Box<Type>, Box<Type>),
    List(Box<Type>),
    /// `()` has no components.
    Tuple(Vec<Type>),
    Forall(Vec<Ident>, Box<Type>),
    /// Constraints, each a class applied to types, and the type that they qualify.
    Context(Vec<Type>, Box<Type>),
    Wildcard,
    Unsupported(Box<Problem>),
}
