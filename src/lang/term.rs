//! A filling as the synthesizer hands it over: no dictionaries, no names and no layout.

use super::{Con, GlobalId, Scalar, Type, VarId};

/// Fillings are η-long: `filter even xs` arrives as `filter (\x -> even x) xs`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Term {
    /// One of the hole's locals, or a binder of the filling.
    Local(VarId),
    Global(GlobalId),
    Con(Con),
    /// A literal of the given type. An integer may stand at any `Num` type.
    Scalar(Scalar, Type),
    /// A literal of the given type: `String`, or `Text` where the module has `OverloadedStrings`.
    String(Vec<u32>, Type),
    App(Box<Term>, Vec<Term>),
    Lambda(Vec<Binder>, Box<Term>),
    /// Arms are in declaration order. `if` is a case on a `Bool`. Only a partial filling lacks an arm.
    Case(Box<Term>, Vec<Arm>),
    /// Any term at all, in a `FORBID` shape.
    Wildcard,
}

/// Every binder of a filling has an id of its own.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Binder {
    pub var: VarId,
    pub ty: Type,
    /// It receives what a fold has computed so far, like the `acc` of `foldr (\x acc -> ...)`.
    pub accumulates: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Arm {
    pub con: Con,
    pub fields: Vec<Binder>,
    pub body: Term,
}

impl Term {
    /// Whether the term or any part of it is wanted.
    pub fn any(&self, wanted: &mut dyn FnMut(&Term) -> bool) -> bool {
        wanted(self)
            || match self {
                Term::App(head, arguments) => {
                    head.any(wanted) || arguments.iter().any(|part| part.any(wanted))
                }
                Term::Lambda(_, body) => body.any(wanted),
                Term::Case(scrutinee, arms) => {
                    scrutinee.any(wanted) || arms.iter().any(|arm| arm.body.any(wanted))
                }
                _ => false,
            }
    }

    pub fn mentions(&self, var: VarId) -> bool {
        self.any(&mut |part| matches!(part, Term::Local(other) if *other == var))
    }

    pub fn app(self, arguments: Vec<Term>) -> Term {
        if arguments.is_empty() { self } else { Term::App(Box::new(self), arguments) }
    }
}
