//! The untyped lazy language that Haskell is elaborated to, with explicit dictionaries.

use num_bigint::BigInt;

use super::{Con, FaultId, GlobalId, HoleId, InstanceId, Name, Prim, VarId};

/// A value of a primitive type. `Int` and `Integer` share a form; only the primitives tell them apart.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Scalar {
    Integer(BigInt),
    Double(f64),
    /// A code point. Haskell allows surrogates, so this is no `char`.
    Char(u32),
}

/// Evidence for a class constraint.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Dict {
    Var(VarId),
    /// An instance, given evidence for each predicate of its context.
    Instance(InstanceId, Vec<Dict>),
    /// The evidence for the class's nth superclass.
    Super(Box<Dict>, usize),
    /// An instance that could not be found or read. Calling one of its methods raises the fault.
    Fault(FaultId),
}

#[derive(Clone, Debug)]
pub(crate) enum Expr {
    Var(VarId),
    /// A global, given one dictionary for each predicate of its scheme.
    Global(GlobalId, Vec<Dict>),
    /// A constructor, as a curried function of its fields. The evaluator forces strict fields.
    /// A newtype's constructor is an ordinary lazy one, which patterns must match lazily.
    Con(Con),
    Scalar(Scalar),
    String(Vec<u32>),
    /// A curried primitive.
    Prim(Prim),
    /// A dictionary as an argument of a local function, whose `Lambda` binds it like any variable.
    Dict(Dict),
    App(Box<Expr>, Vec<Expr>),
    Lambda(Vec<VarId>, Box<Expr>),
    /// Lazy bindings that may all refer to each other.
    Let(Vec<(VarId, Expr)>, Box<Expr>),
    /// Forces the scrutinee and takes its constructor's arm, else the default.
    /// With no arms this is `seq`. With no default and no fitting arm it is an error.
    Case(Box<Expr>, Vec<Alt>, Option<Box<Expr>>),
    /// The first expression, or the second if the first ends in `Fail`.
    Try(Box<Expr>, Box<Expr>),
    /// Leaves the nearest `Try`. Only arms and defaults of `Case`, bodies of `Let` and the second halves
    /// of inner `Try`s may lie between the two.
    Fail,
    /// An exception with a fixed message, such as a failed pattern match.
    Raise(Name),
    /// Code that could not be read or typed. It matters only if evaluation gets here.
    Fault(FaultId),
    Hole(HoleId),
}

#[derive(Clone, Debug)]
pub(crate) struct Alt {
    pub con: Con,
    /// One variable for each field.
    pub fields: Vec<VarId>,
    pub body: Expr,
}

impl Expr {
    pub fn app(self, arguments: Vec<Expr>) -> Expr {
        if arguments.is_empty() { self } else { Expr::App(Box::new(self), arguments) }
    }

    /// Whether the expression or any part of it is wanted.
    pub fn any(&self, mut wanted: impl FnMut(&Expr) -> bool) -> bool {
        let mut pending = vec![self];
        std::iter::from_fn(|| pending.pop().inspect(|expr| expr.for_each_child(|child| pending.push(child))))
            .any(&mut wanted)
    }

    /// Calls `visit` on each direct subexpression.
    pub fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a Expr)) {
        match self {
            Expr::App(function, arguments) => std::iter::once(&**function).chain(arguments).for_each(visit),
            Expr::Lambda(_, body) => visit(body),
            Expr::Let(bindings, body) => {
                bindings.iter().map(|(_, bound)| bound).chain([&**body]).for_each(visit)
            }
            Expr::Case(scrutinee, alts, default) => {
                visit(scrutinee);
                alts.iter().map(|alt| &alt.body).chain(default.as_deref()).for_each(visit);
            }
            Expr::Try(first, second) => [&**first, &**second].into_iter().for_each(visit),
            _ => {}
        }
    }
}
