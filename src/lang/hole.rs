//! What type inference knows at a hole.

use super::{Con, Dict, GlobalId, Name, Predicate, Scalar, Scheme, Type, VarId};

/// Type variables that are free here are rigid: a filling must work for all types.
#[derive(Clone, Debug)]
pub(crate) struct Hole {
    pub ty: Type,
    /// The top-level binding or instance method that holds the hole.
    pub owner: GlobalId,
    /// The local names that are visible and not shadowed, outermost first.
    pub locals: Vec<Local>,
    /// The constraints of the enclosing signatures, with the variables that hold their evidence.
    pub givens: Vec<(VarId, Predicate)>,
    /// The function clauses around the hole, outermost first.
    pub enclosing: Vec<Clause>,
}

#[derive(Clone, Debug)]
pub(crate) struct Local {
    pub var: VarId,
    pub name: Name,
    /// With a context, the variable is a function of the dictionaries first.
    pub scheme: Scheme,
    /// Its definition holds this hole, or refers to a local binding that does.
    pub circular: bool,
    /// The program already uses it somewhere.
    pub used: bool,
}

/// One clause of a named function, as a recursive call in it needs to know it.
#[derive(Clone, Debug)]
pub(crate) struct Clause {
    pub callee: Callee,
    /// The evidence that a call at the same type passes.
    pub dicts: Vec<Dict>,
    pub parameters: Vec<(Pattern, Type)>,
    /// The type of the clause's body, which is a function if the clause names too few parameters.
    pub result: Type,
    /// The hole is the whole right-hand side, with no guard.
    pub is_whole_body: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Callee {
    Global(GlobalId),
    Local(VarId),
}

/// The shape of a parameter as the source has it. The variables are those of [`Local`], if still visible.
#[derive(Clone, Debug)]
pub(crate) enum Pattern {
    Var(VarId),
    /// `name@pattern`.
    As(VarId, Box<Pattern>),
    Con(Con, Vec<Pattern>),
    Literal(Scalar),
    /// A wildcard, or a form that says nothing about structure.
    Other,
}
