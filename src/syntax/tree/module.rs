//! A whole file: its header, imports, declarations, holes, examples and hints.

use super::{Decl, Example, Hint, Ident, Problem, QName, Span};
use crate::lang::Name;
use crate::syntax::Extensions;

#[derive(Clone, Debug, Default)]
pub(crate) struct Module {
    pub header: Option<Header>,
    /// The package's defaults and the file's own pragmas together.
    pub extensions: Extensions,
    pub imports: Vec<Import>,
    pub decls: Vec<Decl>,
    /// In source order, as are the examples, hints and comments.
    pub holes: Vec<HoleSite>,
    pub examples: Vec<Example>,
    pub hints: Vec<Hint>,
    /// Every comment and pragma. A line comment's span stops before its line ending.
    pub comments: Vec<Span>,
    /// Syntax errors. Those in a declaration are also in the tree.
    pub errors: Vec<Problem>,
    pub literate: Option<Literate>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Literate {
    /// Each line of code starts with `>`.
    Bird,
    /// Code stands between `\begin{code}` and `\end{code}`.
    Latex,
}

#[derive(Clone, Debug)]
pub(crate) struct Header {
    /// From `module` to the end of `where`.
    pub span: Span,
    pub name: Ident,
    pub exports: Option<ItemList>,
}

#[derive(Clone, Debug)]
pub(crate) struct Import {
    pub span: Span,
    pub module: Ident,
    pub is_qualified: bool,
    pub alias: Option<Ident>,
    pub is_hiding: bool,
    pub items: Option<ItemList>,
}

#[derive(Clone, Debug)]
pub(crate) struct ItemList {
    /// With the parentheses.
    pub span: Span,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug)]
pub(crate) struct Item {
    pub span: Span,
    pub kind: ItemKind,
}

#[derive(Clone, Debug)]
pub(crate) enum ItemKind {
    /// A variable, an operator, or `pattern P`.
    Value(QName),
    /// A type or class, with what its parentheses list.
    Type(QName, Option<Members>),
    /// `module M`, in exports.
    Module(Name),
}

#[derive(Clone, Debug)]
pub(crate) struct Members {
    /// It has `..`.
    pub all: bool,
    pub names: Vec<Ident>,
}

/// A place that is or may be a hole. Its span is that of the expression or operator name in the tree.
#[derive(Clone, Debug)]
pub(crate) struct HoleSite {
    pub span: Span,
    pub kind: HoleKind,
    /// The index in [`Module::decls`] of the declaration that holds it.
    pub decl: Option<usize>,
    /// The top-level function or instance method that holds it, if that can be told.
    pub function: Option<Name>,
    /// Why the tree has no node for it: it lies in unsupported or damaged code, or in a CPP branch not taken.
    pub obstacle: Option<Problem>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum HoleKind {
    /// `_`, also between backticks.
    Bare,
    /// `_name`, which is a hole only if nothing binds it. Scope is not checked here.
    Named(Name),
    /// The whole body of an unguarded clause, being `undefined` or `error "…"`.
    Stub,
}

impl HoleKind {
    /// Of a name that starts with an underscore.
    pub(in crate::syntax) fn of(name: &str) -> HoleKind {
        if name == "_" { HoleKind::Bare } else { HoleKind::Named(name.into()) }
    }
}
