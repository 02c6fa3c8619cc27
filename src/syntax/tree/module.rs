//! A whole file: its header, imports, declarations, holes, examples and hints.

use super::{Decl, Example, Hint, Ident, Problem, QName, Span};
use crate::lang::Name;
use crate::syntax::Extensions;

#[derive(Clone, Debug, Default)]
pub(crate) struct Module {
    pub header: Option<Header>,
    /// The package's defaults and the file's own pragmas together.
    pub extensions: Extensions,
    /// With those of the undecided CPP branches that are not taken.
    pub imports: Vec<Import>,
    pub decls: Vec<Decl>,
    /// In source order, as are the examples, hints and comments.
    pub holes: Vec<WrittenHole>,
    pub examples: Vec<Example>,
    pub hints: Vec<Hint>,
    /// Every comment and pragma. A line comment's span stops before its line ending.
    pub comments: Vec<Span>,
    /// Syntax errors. Those in a declaration are also in the tree.
    pub errors: Vec<Problem>,
    pub literate: Option<Literate>,
}

impl Module {
    /// The export list, which is empty where there is none.
    pub fn listed_exports(&self) -> &[Item] {
        self.header.as_ref().and_then(|header| header.exports.as_ref()).map_or(&[], |list| &list.items)
    }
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

/// In which CPP configurations something is a part of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Presence {
    Always,
    /// In some, and among them the one that the module is read in.
    Taken,
    /// Only in others.
    Skipped,
}

#[derive(Clone, Debug)]
pub(crate) struct Import {
    pub span: Span,
    pub presence: Presence,
    /// As in `import "base" Data.List`.
    pub package: Option<Name>,
    pub module: Ident,
    pub is_qualified: bool,
    pub alias: Option<Ident>,
    pub is_hiding: bool,
    pub items: Option<ItemList>,
}

impl Import {
    /// `import M`
    pub fn whole(module: Ident) -> Import {
        Import {
            span: module.span,
            presence: Presence::Always,
            package: None,
            module,
            is_qualified: false,
            alias: None,
            is_hiding: false,
            items: None,
        }
    }

    /// What stands before the dot in the qualified names that it brings.
    pub fn qualifier(&self) -> &Name {
        &self.alias.as_ref().unwrap_or(&self.module).name
    }

    /// It brings only what it lists.
    pub fn is_selective(&self) -> bool {
        self.items.is_some() && !self.is_hiding
    }

    pub fn listed(&self) -> &[Item] {
        self.items.as_ref().map_or(&[], |list| &list.items)
    }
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
    pub presence: Presence,
    pub kind: ItemKind,
}

impl Item {
    /// The one that names this value, or this type with all of its members.
    pub fn naming(name: QName, presence: Presence) -> Item {
        let (span, members) = (name.span, Some(Members { all: true, names: Vec::new() }));
        let kind = if name.is_constructor() { ItemKind::Type(name, members) } else { ItemKind::Value(name) };
        Item { span, presence, kind }
    }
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

/// A hole as written in the source, or what may be one. Its span is that of the expression or operator
/// name in the tree.
#[derive(Clone, Debug)]
pub(crate) struct WrittenHole {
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
