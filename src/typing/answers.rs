//! What the rest of the tool gives to type checking, and what it gets back.

use std::sync::Arc;

use crate::lang::{self, ClassId, Con, DataId, FaultId, GlobalId, HoleId, Name, Type};
use crate::syntax::{self, Span};

/// A file of the project. The loader chooses the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct FileId(pub u32);

/// Finds the modules of the project. It is asked before the library is, and only when a name is needed.
pub(crate) trait Loader: Send + Sync {
    /// For the root's own file, the tree is ignored.
    fn load(&self, importer: FileId, module: &str) -> Located<(FileId, Arc<syntax::Module>)>;
}

/// Where an import leads.
#[derive(Clone, Debug)]
pub(crate) enum Located<T> {
    Project(T),
    /// To another package's module of this name, which a mixin may have changed.
    Outside(Name),
    /// To no one module that can be read. The text says why, as a clause.
    Unreadable(String),
}

impl<T> Located<T> {
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Located<U> {
        match self {
            Located::Project(found) => Located::Project(change(found)),
            Located::Outside(name) => Located::Outside(name),
            Located::Unreadable(why) => Located::Unreadable(why),
        }
    }

    pub fn in_project(self) -> Option<T> {
        if let Located::Project(found) = self { Some(found) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub file: FileId,
    pub span: Span,
}

/// Something that could not be read or typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    /// `None` inside the library.
    pub place: Option<Place>,
    pub kind: FaultKind,
    pub message: String,
    /// The declaration that holds it.
    pub owner: Option<GlobalId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FaultKind {
    Syntax,
    /// GHC would reject it.
    Type,
    /// Nothing that the module imports has this name.
    NotInScope,
    /// A name or instance that may come from a package that the tool does not know.
    Unknown,
    Unsupported,
    /// An extension that is on for the whole module.
    Extension,
    Limit,
}

/// A hole that inference has come across.
#[derive(Clone, Debug)]
pub(crate) struct TypedHole {
    pub id: HoleId,
    pub place: Place,
    /// It is a `_name` that an import which can't be read may bind.
    pub is_doubtful: bool,
    /// Why its declaration does not type. The hole's own type is then a guess, and evaluation never gets to it.
    pub error: Option<FaultId>,
}

#[derive(Clone, Debug)]
pub(crate) struct TypedExample {
    pub example: lang::Example,
    /// Present whenever `example.call` is.
    pub call: Option<CallSpans>,
    /// The two sides of an `Equal`, or else the subject alone.
    pub subject: Span,
    pub expected: Option<Span>,
    /// The indices of the earlier lines that it needs, in order.
    pub scene: Vec<usize>,
    /// It runs an `IO` action.
    pub is_action: bool,
    /// It calls a function of a `let` or `where`, which GHCi's prompt can't see.
    pub calls_helper: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct CallSpans {
    pub function: Span,
    pub arguments: Vec<ArgumentSpan>,
}

/// A span has the argument's parentheses, if there are any.
#[derive(Clone, Debug)]
pub(crate) enum ArgumentSpan {
    /// The next of the call's arguments.
    Input(Span),
    /// A part of the call's function.
    Fixed(Span),
    Call(CallSpans),
}

/// A closed expression, typed as GHCi would.
#[derive(Clone, Debug)]
pub(crate) struct TypedExpr {
    pub expr: lang::Expr,
    pub ty: Type,
    /// `show` of it, if its type has an instance. For an action, the lines that it prints.
    pub shown: Option<lang::Expr>,
    pub is_action: bool,
}

/// How a value has come into scope. The nearest way counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Route {
    Own,
    /// An import list names it, or its type or class with `(..)`.
    ByName,
    WholeModule,
    Prelude,
}

/// Something that code can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Named {
    Value(GlobalId),
    Con(Con),
    Type(DataId),
    Class(ClassId),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Spelling {
    pub qualifier: Option<Name>,
    pub name: Name,
    pub route: Route,
    /// Not every supported GHC has it under this name.
    pub is_versioned: bool,
    /// It is a field with no function that could be named, and so is written `record.field`.
    pub is_dotted: bool,
}
